"""Turns the rows under a heading into mappings."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from calcnote.calculations.core import Refusal, Text, bad_value, joined
from calcnote.calculations.core.numerals import decimal_mark, doubtful_mark, split_number
from calcnote.calculations.core.quantities import Headed
from calcnote.calculations.core.spelling import excerpt, find_name, tidy

from ..problem import Cell, Place, column_letters
from ..tree import Fault, Map, fault
from .grid import Grid, Stored
from .heading import Column, Heading

_DASHES = ("-", "–", "—", "−")
_TOTAL = re.compile(r"(?i)(?:итого|всего|total)\b")
_NOTE = re.compile(r"(?i)(?:примечани[ея]|notes?)\b|[*#]")
_SIGNATURE = re.compile(
    r"(?i)(?:(?:составил|разработал|проверил|выполнил|утвердил)а?|исполнитель|разраб|гип|н\. ?контр)(?![\w-])|пров\."
)
_SECTION = re.compile(r"(?i)(?:секция|блок|захватка|корпус|участок|раздел|ось|оси|ряд|section|block)\b")
_REMARK = re.compile(
    r"(?i)примечани[ея]|комментарий|описание|(?:remark|note|comment)s?|description|(?:№+ ?|#)(?:п/?п)?"
)

_EXTRA_COLUMN = Text(
    "столбец можно переименовать ключом columns или пропустить ключом ignore",
    "`columns` renames a column, and `ignore` skips one",
)
_NO_NAME = Text(
    "у столбца нет названия; назовите его или удалите значение", "the column has no name; name it or delete the value"
)
_TOO_WIDE = Text(
    "в строке больше ячеек, чем в заголовке; уберите лишний разделитель, а число с десятичной запятой возьмите в "
    "кавычки",
    "the row has more cells than the heading; remove the stray delimiter, or quote a number with a decimal comma",
)
_THOUSANDS = Text(
    "в числе «{text}» знак «{mark}» может отделять и дробную часть, и тысячи; запишите его, как остальные числа, "
    'или задайте таблице ключ decimal: "," либо "."',
    "the “{mark}” of “{text}” may be decimal or may group thousands; write it like the other numbers, "
    'or give the table `decimal: ","` or `"."`',
)


@dataclass(frozen=True)
class Layout:
    """What all rows of a table share."""

    heading: Cell
    columns: dict[str, int]  # a nested mapping has the first of its columns


class Row(Map):
    """An empty cell has no key, nor has a remark, but both are still found by their column's name."""

    layout: Layout
    number: int
    remarks: Mapping[str, object] = {}

    def get(self, key: Any, default: Any = None, /) -> Any:
        return self[key] if key in self else self.remarks.get(key, default)

    def key_for(self, name: str | int) -> str | int | None:
        return name if name in self.layout.columns else find_name(str(name), self.layout.columns)

    def names(self) -> list[str]:
        return list(self.layout.columns)

    def place_of(self, key: str | int) -> Place:
        heading = self.layout.heading
        return Cell(heading.file, heading.sheet, self.number, self.layout.columns.get(str(key)))

    def problem_with(self, key: str | int, refusal: Refusal) -> tuple[Refusal, Place]:
        if refusal.code != "unknown-key" or isinstance(self.get(key), Map):
            return refusal, self.place_of(key)
        remedied = Refusal(refusal.code, joined("; ", refusal.message, _EXTRA_COLUMN), refusal.path)
        return remedied, self.layout.heading._replace(column=self.layout.columns[str(key)])


class Rows:
    """`columns` are those that are read, under their final names; a dotted name makes a nested mapping."""

    def __init__(self, grid: Grid, heading: Heading, columns: list[Column], decimal: str | None) -> None:
        self._grid, self._heading, self._columns, self._decimal = grid, heading, columns, decimal
        self._named = {column.index for column in heading.columns}
        self._layouts: dict[str, Layout] = {}
        self._marks: set[str | None] | None = None
        # Some programs end every row with a delimiter.
        usual = Counter(grid.widths.get(row, 0) for row in heading.body).most_common(1)
        self._width = max(
            grid.widths.get(heading.row, 0), usual[0][0] if usual and usual[0][1] == len(heading.body) else 0
        )

    def numbers(self) -> Iterator[int]:
        """Of the rows that hold data."""
        for number in self._heading.body:
            if not self._is_aside(number) and any(cell not in _DASHES for cell in self._grid.rows[number].values()):
                yield number

    def _is_aside(self, number: int) -> bool:
        """A total, a footnote, a signature, or the title of a section that is merged across the table."""
        cells = self._grid.rows[number]
        first = cells[min(cells)]
        if not isinstance(first, str):
            return False
        if _SIGNATURE.match(first):
            return not any(isinstance(cell, str) and split_number(cell) for cell in cells.values())
        title = _NOTE.match(first) or (number in self._grid.bands and _SECTION.match(first))
        return bool(_TOTAL.match(first) or (len(cells) == 1 and title))

    def shifted(self, number: int) -> Fault | None:
        """A stray delimiter moves every later cell, so nothing in such a row can be trusted."""
        grid = self._grid
        beyond = max(grid.rows[number]) > max(self._named, default=0)
        if grid.commas:
            shifted = beyond or grid.widths[number] > self._width
        else:
            shifted = beyond and grid.widths.get(number, 0) > grid.widths.get(self._heading.row, 0)
        return fault(bad_value(_TOO_WIDE), grid.place(number)) if shifted else None

    def row(self, number: int) -> Row:
        row = self._mapping(number, "", [(column.name, column) for column in self._columns])
        for index in self._grid.rows[number].keys() - self._named:
            row[column_letters(index)] = fault(bad_value(_NO_NAME), self._grid.place(number, index))
        return row.measured()

    def cell(self, number: int, column: Column) -> str | Fault | None:
        value = self._grid.rows[number].get(column.index)
        if not isinstance(value, str) or value in _DASHES:
            return value if isinstance(value, Fault) else None
        if not isinstance(value, Stored) and (mark := doubtful_mark(tidy(value))):
            if self._decimal is None and self._is_doubtful(mark):
                message = _THOUSANDS(text=excerpt(value), mark=mark)
                return fault(bad_value(message), self._grid.place(number, column.index))
            value = value if self._decimal in (None, mark) else value.replace(mark, "", 1)
        if not column.unit:
            return str(value)
        headed = Headed(value)
        headed.unit = column.unit
        return headed

    def _is_doubtful(self, mark: str) -> bool:
        """The table's other numbers show which mark is decimal."""
        if self._marks is None:
            cells = (cell for row in self._heading.body for cell in self._grid.rows[row].values())
            self._marks = {decimal_mark(tidy(c)) for c in cells if isinstance(c, str) and not isinstance(c, Stored)}
        # Where a comma parts the cells, or a workbook kept the number as text, the comma is not the usual decimal one.
        foreign = mark == "," and (self._grid.commas or self._grid.sheet is not None)
        return mark not in self._marks and (bool(self._marks - {None}) or foreign)

    def _mapping(self, number: int, prefix: str, columns: list[tuple[str, Column]]) -> Row:
        row = Row()
        nested: dict[str, list[tuple[str, Column]]] = {}
        indexes: dict[str, int] = {}
        for name, column in columns:
            first, dot, rest = (
                name.partition(".") if re.fullmatch(r"\w+(?:\.\w+){1,9}", name, re.ASCII) else (name, "", "")
            )
            indexes.setdefault(first, column.index)
            if dot:
                nested.setdefault(first, []).append((rest, column))
            elif (value := self.cell(number, column)) is None:
                continue
            elif _REMARK.fullmatch(name):
                row.remarks = {**row.remarks, name: value}
            else:
                row[name] = value
        for name, inner in nested.items():
            if mapping := self._mapping(number, f"{prefix}{name}.", inner):
                row[name] = mapping.measured()
        row.layout = self._layouts.setdefault(prefix, Layout(self._grid.place(self._heading.row), indexes))
        row.number, row.file = number, self._grid.file
        return row
