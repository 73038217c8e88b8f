"""Reads the sheets of an OpenDocument spreadsheet.

calamine gives the values. It passes an error or an uncalculated formula as an empty cell, drops per cent signs
and merges, and lays every repeated cell out in memory, so one pass over the XML finds those first.
"""

import io
from dataclasses import dataclass, field
from functools import partial
from xml.parsers import expat

from python_calamine import CalamineWorkbook, SheetVisibleEnum

from .. import limits
from ..limits import too_large
from ..problem import Cell, unreadable
from .grid import Grid
from .workbook import Sheet

_MOST_TAGS = 4 * limits.CELLS


@dataclass
class _Marks:
    """Of one sheet, by row and column."""

    states: dict[tuple[int, int], str] = field(default_factory=dict)
    merges: list[tuple[int, int, int]] = field(default_factory=list)


def ods_sheets(content: bytes, xml: bytes, file: str) -> list[Sheet]:
    if xml.count(b"<") > _MOST_TAGS:
        raise unreadable(too_large("cells", limits.CELLS), Cell(file))
    scan = _Scan(file)
    parser = expat.ParserCreate(namespace_separator=" ")
    parser.StartElementHandler = scan.start
    parser.Parse(xml, True)
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    return [
        Sheet(sheet.name, sheet.visible == SheetVisibleEnum.Visible, partial(_grid, book, sheet.name, scan, file))
        for sheet in book.sheets_metadata
    ]


class _Scan:
    def __init__(self, file: str) -> None:
        self.sheets: dict[str, _Marks] = {}
        self._file, self._sheet = file, ""
        self._rows, self._column, self._counted = range(1, 1), 0, False
        self._width = self._area_before = self._area = self._filled_rows = self._spaces = 0

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        name = tag.rpartition(" ")[2]
        if name not in ("table", "table-row", "table-cell", "covered-table-cell", "s"):
            return
        own = {key.rpartition(" ")[2]: value for key, value in attributes.items()}
        if any(key.endswith(" value-type") and value == "error" for key, value in attributes.items()):
            own["value-type"] = "error"  # LibreOffice says so in an attribute of its own namespace
        if name == "s":  # a run of spaces
            self._spaces += abs(int(own.get("c", 1)))
            self._require("cells", self._spaces, 10 * limits.CELLS, limits.CELLS)
        elif name == "table":
            self._sheet, self._rows = own.get("name", ""), range(1, 1)
            self._width, self._filled_rows, self._area_before = 0, 0, self._area
            self.sheets[self._sheet] = _Marks()
        elif name == "table-row":
            self._rows, self._column = range(self._rows.stop, self._rows.stop + _count(own, "rows-repeated")), 0
            self._counted = False
        else:
            columns = range(self._column, self._column + _count(own, "columns-repeated"))
            self._column = columns.stop
            if own.keys() & {"value-type", "formula", "value", "string-value", "date-value", "boolean-value"}:
                self._cell(own, columns)

    def _cell(self, own: dict[str, str], columns: range) -> None:
        self._filled_rows += 0 if self._counted else len(self._rows)
        self._counted, self._width = True, max(self._width, columns.stop)
        self._area = self._area_before + self._width * (self._rows.stop - 1)
        self._require("columns", self._width, limits.COLUMNS)
        self._require("rows", self._filled_rows, limits.ROWS)
        self._require("cells", self._area, limits.CELLS)
        marks, state = self.sheets[self._sheet], own.get("value-type", "uncalculated")
        if state in ("error", "percentage", "uncalculated", "time"):
            marks.states.update(((row, column), state) for row in self._rows for column in columns)
        if (span := _count(own, "rows-spanned")) > 1:
            marks.merges.append((self._rows.start, self._rows.start + span - 1, columns.start))

    def _require(self, what: str, count: int, limit: int, stated: int = 0) -> None:
        if count > limit:
            raise unreadable(too_large(what, stated or limit), Cell(self._file, self._sheet))


def _count(attributes: dict[str, str], what: str) -> int:
    return max(1, int(attributes.get(f"number-{what}", 1)))


def _grid(book: CalamineWorkbook, name: str, scan: _Scan, file: str) -> Grid:
    grid, marks = Grid(file, name), scan.sheets[name]
    for row, values in enumerate(book.get_sheet_by_name(name).to_python(skip_empty_area=False), 1):
        for column, value in enumerate(values):
            state = marks.states.get((row, column))
            if state == "time":
                grid.put_date(row, column, str(value))
            else:
                grid.put(row, column, value, state == "percentage")
    for (row, column), state in marks.states.items():
        if state == "error":
            grid.put_error(row, column, "")
        elif state == "uncalculated" and column not in grid.rows.get(row, ()):
            grid.put_uncalculated(row, column)
    for merge in marks.merges:
        grid.merge(*merge)
    return grid
