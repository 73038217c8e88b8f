"""Finds a table's heading among the titles and notes above it, and reads its names and units."""

import re
from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from itertools import islice, pairwise

from calcnote.calculations.core import Text, bad_value
from calcnote.calculations.core.numerals import split_number
from calcnote.calculations.core.quantities import names_a_unit
from calcnote.calculations.core.spelling import excerpt, fold, tidy

from ..problem import Problem, Unreadable, unreadable
from .grid import Grid

_SEARCHED_ROWS = 100
_KEY = re.compile(r"[A-Za-z][A-Za-z0-9_. ]*")
_MARK = re.compile(r"[A-ZА-Я][A-Za-zА-Яа-я]*[-–−]?\d.*")
_WITH_UNIT = re.compile(r"(.+?),? ?\[(.*)\]|([^(,]+?),? ?\((.*)\)|(.+), ?(\D.*|1/.*)")

_NO_HEADING = Text(
    "не найдена строка с названиями столбцов; добавьте её или укажите её номер в heading_row",
    "no row of column names is found; add one, or give its number as `heading_row`",
)
_SECOND_HEADING = Text(
    "здесь начинается вторая таблица с другим заголовком; перенесите её на отдельный лист или в отдельный файл",
    "a second table with another heading starts here; move it to a sheet or a file of its own",
)
_SAME_COLUMN = Text("столбец «{name}» встречается дважды; оставьте один", "the column “{name}” comes twice; keep one")
_TWO_UNITS = Text(
    "у столбца две единицы: «{first}» и «{second}»; оставьте одну",
    "the column has two units, “{first}” and “{second}”; keep one",
)


@dataclass(frozen=True)
class Column:
    index: int
    name: str
    unit: str
    written: str  # the whole heading

    @property
    def key(self) -> str:
        """`Dry density` is `dry_density`."""
        return self.name.lower().replace(" ", "_") if _KEY.fullmatch(self.name) else self.name


@dataclass(frozen=True)
class Heading:
    row: int
    columns: list[Column]
    body: list[int]  # the rows under it


def find_heading(grid: Grid, wanted: Collection[str], given_row: int | None = None) -> Heading:
    """`wanted` are names that the project expects among the columns."""
    numbers = sorted(grid.rows)
    rated = {row: _rating(grid.rows[row], wanted) for row in islice(numbers, _SEARCHED_ROWS)}
    row = given_row or max(rated, key=lambda own: (rated[own], _units_in(grid.rows[own])), default=0)
    if row not in grid.rows or not (given_row or any(rated[row])):
        raise unreadable(bad_value(_NO_HEADING), grid.place(given_row))
    tops = (top for top in (row, row - 1) if top in grid.rows and top + 1 in grid.rows)
    top, columns = next(((top, own) for top in tops if (own := _two_tiers(grid, top))), (row, []))
    row = top + 1 if columns else row
    body = [number for number in numbers if number > row]
    if not columns:
        cells = {index: cell for index, cell in sorted(grid.rows[row].items()) if isinstance(cell, str)}
        if grid.commas and body:
            cells = _with_units_joined(cells, max(grid.widths[number] for number in body))
        columns = [_column(index, cell) for index, cell in cells.items()]
    # A heading that is merged over two rows comes again in the second.
    while body and (below := _new_cells(grid, body[0], row)) is not None:
        columns = [_with_unit(column, below.get(column.index, ""), grid, body[0]) for column in columns]
        body.pop(0)
    if body and len(columns) > 2 and _counts(grid.rows[body[0]], len(columns)):
        body.pop(0)  # the columns' numbers, as in a GOST table
    repeats = grid.rows[top], grid.rows[row]
    return Heading(row, columns, [number for number in body if grid.rows[number] not in repeats])


def _counts(cells: Mapping[int, object], last: int) -> bool:
    numbers = [split_number(cell) if isinstance(cell, str) else None for cell in cells.values()]
    return numbers == [(number, "") for number in range(1, last + 1)]


def _two_tiers(grid: Grid, row: int) -> list[Column]:
    """The columns, if this row has names such as `Нагрузка, кН` that each stand over several names in the next."""
    upper, lower = (
        {index: cell for index, cell in grid.rows[number].items() if isinstance(cell, str)} for number in (row, row + 1)
    )
    if not (any(_rating(grid.rows[row], ())) and any(_rating(grid.rows[row + 1], ()))) or min(lower) < min(upper):
        return []
    filled = {index for number in range(row + 2, row + _SEARCHED_ROWS) for index in grid.rows.get(number, ())}
    single, parts = [], []
    for start, end in pairwise([*sorted(upper), max(*upper, *lower) + 1]):
        over = _column(start, upper[start])
        under = {index: lower[index] for index in range(start, end) if lower.get(index, upper[start]) != upper[start]}
        units = all(_is_unit(cell) and not re.fullmatch("[A-Z]", cell) for cell in under.values())
        if units and not over.name.endswith(":"):
            single.append(_with_unit(over, _bare(under.get(start, "")), grid, row + 1))
        elif len(under) > 1 and start in under:
            parts += [(over, _column(index, cell)) for index, cell in under.items()]
        else:
            return []
    # A title over an ordinary heading spans it alone, or stands beside a label with nothing under it.
    if not parts or len(upper) < 2 or (single and not any(column.index in filled for column in single)):
        return []
    count = Counter(fold(column.name) for column in (*single, *(part for _, part in parts)))
    for over, part in parts:
        name = part.name if count[fold(part.name)] == 1 else f"{over.name} {part.name}"
        single.append(replace(part, name=name, unit=part.unit or over.unit))
    return sorted(single, key=lambda column: column.index)


def require_one_table(heading: Heading, grid: Grid) -> None:
    """Rows under a second heading, with other units or another order, would be read by the first."""
    names = {fold(column.name) for column in heading.columns}
    for number in heading.body:
        cells = [cell for cell in grid.rows[number].values() if isinstance(cell, str)]
        if len(cells) < 2 or any(cell[0].isdigit() for cell in cells if cell):
            continue
        if len(names & {fold(_column(0, cell).name) for cell in cells}) > 1:
            raise unreadable(bad_value(_SECOND_HEADING), grid.place(number))


def require_distinct(heading: Heading, grid: Grid) -> None:
    seen: set[str] = set()
    problems = []
    for column in heading.columns:
        name = fold(column.name)
        if any(f"{name}.".startswith(f"{other}.") or other.startswith(f"{name}.") for other in seen):
            refusal = bad_value(_SAME_COLUMN(name=excerpt(column.name)))
            problems.append(Problem(refusal, (), grid.place(heading.row, column.index)))
        seen.add(name)
    if problems:
        raise Unreadable(problems)


def _rating(cells: Mapping[int, object], wanted: Collection[str]) -> tuple[int, int, int]:
    """A heading has the names that are expected, no numbers, and as many cells as any row."""
    texts = [tidy(cell) for cell in cells.values() if isinstance(cell, str)]
    names = [_column(0, text).name for text in texts]
    expected = len({fold(name) for name in (*names, *texts)} & set(map(fold, wanted)))
    numeric = any(re.fullmatch(r"\W*\d[\d\W]*", text) or _is_quantity(text) for text in texts)
    if not expected and (numeric or len(texts) < len(cells)):
        return 0, 0, 0
    keys = sum(bool(_KEY.fullmatch(name)) and (name.islower() or name.isupper() or " " not in name) for name in names)
    return expected, len([name for name in names if not name.endswith(":")]), keys


def _units_in(cells: Mapping[int, object]) -> int:
    """They tell a heading from a title of as many cells."""
    names = (_column(0, cell) for cell in cells.values() if isinstance(cell, str))
    return sum(names_a_unit(column.unit) for column in names)


def _is_quantity(text: str) -> bool:
    split = split_number(text)
    return split is not None and names_a_unit(split[1].strip())


def _column(index: int, cell: str) -> Column:
    text = tidy(re.sub(r",?\s*\n\s*(?=[^\n]*$)", ", ", cell) if names_a_unit(_bare(cell.rpartition("\n")[2])) else cell)
    parts = _WITH_UNIT.fullmatch(text)
    name, unit = [part.strip() for part in parts.groups() if part is not None] if parts else (text, "")
    # What follows a key is its unit even if mistyped; what follows a Russian name may be more of the name.
    if unit and not names_a_unit(unit) and not _KEY.fullmatch(name):
        name, unit = text, ""
    return Column(index, name, "" if _is_symbol(unit, name) else unit, text)


def _is_symbol(unit: str, name: str) -> bool:
    """The N of `Нагрузка, N` is the force's letter, not newtons."""
    return unit == "N" and not name.isascii()


def _bare(unit: str) -> str:
    unit = tidy(unit)
    return unit[1:-1].strip() if unit[:1] + unit[-1:] in ("[]", "()") else unit


def _is_unit(cell: str) -> bool:
    """The marks С-1 and М2 would otherwise be с⁻¹ and м²."""
    return names_a_unit(_bare(cell)) and not _MARK.fullmatch(tidy(cell))


def _new_cells(grid: Grid, row: int, heading: int) -> dict[int, str] | None:
    """The units in a row that holds nothing else; None for a row of data."""
    cells = {index: cell for index, cell in grid.rows[row].items() if cell != grid.rows[heading].get(index)}
    units = {index: _bare(cell) for index, cell in cells.items() if isinstance(cell, str) and _is_unit(cell)}
    if units and all(re.fullmatch("[А-Я]", unit) for unit in units.values()):  # the axes К and М
        return None
    return units if len(units) == len(cells) and (len(grid.rows[heading]) > 1 or len(grid.rows) > 2) else None


def _with_unit(column: Column, unit: str, grid: Grid, row: int) -> Column:
    unit = "" if unit == "-" or _is_symbol(unit, column.name) else unit
    if column.unit and unit and unit != column.unit:
        raise unreadable(bad_value(_TWO_UNITS(first=column.unit, second=unit)), grid.place(row, column.index))
    return replace(column, unit=unit or column.unit)


def _with_units_joined(cells: dict[int, str], width: int) -> dict[int, str]:
    """Over rows of two cells, the unquoted heading `mark,load, kN` has two as well."""
    if max(cells, default=0) < width:
        return cells
    joined: list[str] = []
    for index in range(max(cells) + 1):
        cell = cells.get(index, "")
        if joined and names_a_unit(cell) and "," not in joined[-1]:
            joined[-1] += f", {cell}"
        else:
            joined.append(cell)
    return {index: cell for index, cell in enumerate(joined) if cell} if len(joined) >= width else cells
