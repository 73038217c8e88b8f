"""Reads the sheets of an OpenDocument spreadsheet.

calamine gives the values. It passes an error or an uncalculated formula as an empty cell, drops number formats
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
from .shown import PERCENT, PLAIN, look_of_text
from .workbook import Sheet

_MOST_TAGS = 4 * limits.CELLS
_MOST_PIECES = 8


@dataclass
class _Marks:
    """Of one sheet, by row and column."""

    states: dict[tuple[int, int], str] = field(default_factory=dict)
    shown: dict[tuple[int, int], list[str]] = field(default_factory=dict)  # the text of each number, in pieces
    merges: list[tuple[int, int, int, bool]] = field(default_factory=list)


def ods_sheets(content: bytes, xml: bytes, file: str) -> list[Sheet]:
    if xml.count(b"<") > _MOST_TAGS:
        raise unreadable(too_large("cells", limits.CELLS), Cell(file))
    scan = _Scan(file)
    parser = expat.ParserCreate(namespace_separator=" ")
    parser.StartElementHandler = scan.start
    parser.CharacterDataHandler = scan.text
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
        self._shown: list[str] | None = None

    def text(self, piece: str) -> None:
        if self._shown is not None and len(self._shown) < _MOST_PIECES:
            self._shown.append(piece)

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        name = tag.rpartition(" ")[2]
        if name in ("table", "table-cell", "covered-table-cell"):
            self._shown = None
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
        elif state == "float":
            self._shown = []
            marks.shown.update(((row, column), self._shown) for row in self._rows for column in columns)
        span, wide = _count(own, "rows-spanned"), _count(own, "columns-spanned") > 1
        if span > 1 or wide:
            marks.merges.append((self._rows.start, self._rows.start + span - 1, columns.start, wide))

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
            elif isinstance(value, int | float) and (shown := marks.shown.get((row, column))):
                grid.put(row, column, value, look_of_text("".join(shown), value))
            else:
                grid.put(row, column, value, PERCENT if state == "percentage" else PLAIN)
    for (row, column), state in marks.states.items():
        if state == "error":
            grid.put_error(row, column, "")
        elif state == "uncalculated" and column not in grid.rows.get(row, ()):
            grid.put_uncalculated(row, column)
    for merge in marks.merges:
        grid.merge(*merge)
    return grid
