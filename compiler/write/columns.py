"""Column widths for a table on a fixed page."""

from ..compose.nodes import Table
from ..typeset.inline import Inlines, Math, flat
from ..typeset.widths import row_width, text_width

_SIZES = (11.0, 10.0, 9.0, 8.0, 7.0)
_MM_PER_POINT = 25.4 / 72
_PADDING = 3.2  # mm, both sides of a cell
_LONGEST_WORD = 9.0  # ems; a longer one is hyphenated or cut


def fit_columns(table: Table, width: float) -> tuple[float, list[float]]:
    """The largest font size at which no word overflows, and the widths in mm."""
    full = [row for row in table.rows if len(row) == len(table.head)]
    columns = list(zip(table.head, *full, strict=True))
    least = [max(map(_longest_word, column)) for column in columns]
    # A heading may wrap, so only the body asks for more than its longest word.
    wanted = [max([low, *map(_whole, column[1:])]) for low, column in zip(least, columns, strict=True)]
    room = width - _PADDING * len(columns)
    size = next((size for size in _SIZES if sum(least) * size * _MM_PER_POINT <= room), _SIZES[-1])
    ems = room / (size * _MM_PER_POINT)
    if sum(wanted) <= ems or sum(least) >= ems:
        chosen = [own + (ems - sum(wanted)) / len(wanted) for own in wanted] if sum(wanted) <= ems else least
    else:
        share = (ems - sum(least)) / (sum(wanted) - sum(least))
        chosen = [low + share * (high - low) for low, high in zip(least, wanted, strict=True)]
    return size, [own * size * _MM_PER_POINT + _PADDING for own in chosen]


def _whole(cell: Inlines) -> float:
    return 1.03 * sum(row_width(part.row) if isinstance(part, Math) else text_width(flat([part])) for part in cell)


def _longest_word(cell: Inlines) -> float:
    words = [
        min(_LONGEST_WORD, text_width(word))
        for part in cell
        if not isinstance(part, Math)
        for word in flat([part]).split(" ")
    ]
    return 1.05 * max([0.5, *words, *(row_width(part.row) + 0.3 for part in cell if isinstance(part, Math))])
