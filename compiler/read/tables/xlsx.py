"""Reads the sheets of an XLSX workbook."""

import io
import re
import zipfile
from functools import partial
from typing import Any

import openpyxl
from openpyxl.utils.cell import range_boundaries

from .. import limits
from ..limits import too_large
from ..problem import unreadable
from .grid import Grid
from .shown import look_of_format
from .workbook import Sheet

_MOST_TAGS = 4 * limits.CELLS
_MOST_VISITED = 10 * limits.CELLS  # with the empty cells, which the reader makes up


def xlsx_sheets(content: bytes, archive: zipfile.ZipFile, file: str) -> list[Sheet]:
    for name in archive.namelist():
        if name.endswith(("sharedStrings.xml", "styles.xml")) and archive.read(name).count(b"<") > _MOST_TAGS:
            raise unreadable(too_large("cells", limits.CELLS), Grid(file).place())
    book = _opened(content, stored_values=True)
    return [
        Sheet(sheet.title, sheet.sheet_state == "visible", partial(_grid, sheet, content, archive, file))
        for sheet in book.worksheets
    ]


def _opened(content: bytes, stored_values: bool) -> Any:
    return openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=stored_values, keep_links=False)


def _grid(sheet: Any, content: bytes, archive: zipfile.ZipFile, file: str) -> Grid:
    grid = Grid(file, sheet.title)
    # The streaming reader gives neither merged cells nor a quick count of rows; the sheet's own XML does.
    xml = archive.read(sheet._worksheet_path)
    _require_small(xml, grid)
    formulas: set[tuple[int, int]] = set()
    if re.search(rb"<(?:\w+:)?f[ >/]", xml):
        cells = _cells(_opened(content, stored_values=False)[sheet.title], grid)
        formulas = {(cell.row, cell.column) for cell in cells if cell.data_type == "f"}
    # Libraries that cannot calculate store zeros, and ask Excel to calculate when it opens the file.
    zeros_are_stubs = bool(formulas) and any(
        re.search(rb'fullCalcOnLoad="(?:1|true)"', archive.read(name))
        for name in archive.namelist()
        if name.endswith("workbook.xml")
    )
    for cell in _cells(sheet, grid):
        row, column, value = cell.row, cell.column - 1, cell.value
        absent = (value is None and cell.data_type != "str") or (zeros_are_stubs and value == 0)
        if absent and (row, cell.column) in formulas:
            grid.put_uncalculated(row, column)
        elif cell.data_type == "e":
            grid.put_error(row, column, str(value))
        elif value is not None:
            grid.put(row, column, value, look_of_format(cell.number_format if cell.data_type == "n" else None))
    for span in re.finditer(rb'mergeCell ref="([A-Z]+\d+:[A-Z]+\d+)"', xml):
        left, top, right, bottom = (bound or 1 for bound in range_boundaries(span[1].decode()))
        grid.merge(top, bottom, left - 1, wide=right > left)
    return grid


def _require_small(xml: bytes, grid: Grid) -> None:
    if xml.count(b"<") > _MOST_TAGS or xml.count(b"</v>") + xml.count(b"</is>") > limits.CELLS:
        raise unreadable(too_large("cells", limits.CELLS), grid.place())
    if re.search(rb'<(?:\w+:)?row [^>]*\br="\d{8}', xml):  # the reader would make up every row before it
        raise unreadable(too_large("rows", limits.ROWS), grid.place())
    if xml.count(b"</row>") > limits.ROWS:
        filled = sum(b"</v>" in row or b"</is>" in row for row in xml.split(b"</row>"))
        if filled > limits.ROWS:
            raise unreadable(too_large("rows", limits.ROWS), grid.place())


def _cells(sheet: Any, grid: Grid) -> Any:
    sheet.reset_dimensions()  # some programs declare wrong ones
    visited = 0
    for number, row in enumerate(sheet.iter_rows(), 1):
        visited += len(row)
        if visited > _MOST_VISITED or number > 2**20:
            raise unreadable(too_large("cells", limits.CELLS), grid.place())
        yield from (cell for cell in row if hasattr(cell, "row"))
