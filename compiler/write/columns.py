"""Column widths for a table on a fixed page."""

from dataclasses import replace
from typing import NamedTuple

from ..compose.nodes import Table
from ..typeset.breaking import broken
from ..typeset.inline import Inlines, Math, flat
from ..typeset.widths import MM_PER_POINT, row_width, text_width

LINE_BREAK = "\n"  # as a part of a cell; no other text holds one

_SIZES = (11.0, 10.0, 9.0, 8.0, 7.0)
_PADDING = 3.1  # mm, both sides of a cell
_SAFETY = 1.04
_LONGEST_WORD = 14.0  # ems; a longer one is cut


class Column(NamedTuple):
    """In mm. `slack` is the room on each side of the widest cell, which centres a column of aligned numbers."""

    width: float
    slack: float


def fit_columns(table: Table, width: float) -> tuple[Table, float, list[Column]]:
    """The table with its long formulas broken, the largest font size at which no word overflows, and the columns."""
    table = replace(table, rows=[[_with_breaks(cell) for cell in row] for row in table.rows])
    full = [row for row in table.rows if len(row) == len(table.head)]
    columns = [[_words(cell) for cell in column] for column in zip(table.head, *full, strict=True)]
    least = [min(_LONGEST_WORD, max(word for cell in column for word in cell)) for column in columns]
    # A heading may wrap, so only the body asks for more than its longest word.
    bodies = [max((_unwrapped(row[index]) for row in full), default=0) for index in range(len(columns))]
    wanted = [max(pair) for pair in zip(least, bodies, strict=True)]
    room = width - _PADDING * len(columns)
    size = next((size for size in _SIZES if sum(least) * size * MM_PER_POINT <= room), _SIZES[-1])
    em = size * MM_PER_POINT
    spare = room / em - sum(wanted)
    if spare >= 0:
        chosen = [own + spare / len(wanted) for own in wanted]
    else:
        share = max(0.0, room / em - sum(least)) / (sum(wanted) - sum(least) or 1)
        chosen = [low + share * (high - low) for low, high in zip(least, wanted, strict=True)]
    return (
        table,
        size,
        [Column(own * em + _PADDING, max(0.0, own - body) * em / 2) for own, body in zip(chosen, bodies, strict=True)],
    )


def _with_breaks(cell: Inlines) -> Inlines:
    parts: Inlines = []
    for part in cell:
        if isinstance(part, Math) and len(part.row) > 1:
            first, *rest = map(Math, broken(part.row, _LONGEST_WORD / _SAFETY))
            parts += [first, *(piece for line in rest for piece in (LINE_BREAK, line))]
        else:
            parts.append(part)
    return parts


def _unwrapped(cell: Inlines) -> float:
    words = _words(cell)
    return max(words) if LINE_BREAK in cell else sum(words) + text_width(" ") * (len(words) - 1)


def _words(cell: Inlines) -> list[float]:
    """The widths of the runs between the places where a line may break."""
    widths = [0.0]
    for part in cell:
        if isinstance(part, Math):
            widths[-1] += row_width(part.row)
            continue
        first, *rest = flat([part]).replace(LINE_BREAK, " ").split(" ")
        widths[-1] += text_width(first)
        widths += map(text_width, rest)
    return [_SAFETY * width for width in widths]
