"""Reads the sheets of an Excel 97-2003 workbook."""

import datetime
import io
from functools import partial
from typing import Any

import xlrd

from .grid import Grid
from .shown import look_of_format
from .workbook import Sheet


def xls_sheets(content: bytes, file: str) -> list[Sheet]:
    book = xlrd.open_workbook(file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
    return [Sheet(sheet.name, not sheet.visibility, partial(_grid, book, sheet, file)) for sheet in book.sheets()]


def _grid(book: Any, sheet: Any, file: str) -> Grid:
    grid = Grid(file, sheet.name)
    for row in range(1, sheet.nrows + 1):
        for column, cell in enumerate(sheet.row(row - 1)):
            if cell.ctype == xlrd.XL_CELL_ERROR:
                grid.put_error(row, column, xlrd.error_text_from_code.get(cell.value, "#"))
            elif cell.ctype == xlrd.XL_CELL_DATE:
                grid.put(row, column, _date(cell.value, book.datemode))
            elif cell.ctype == xlrd.XL_CELL_BOOLEAN:
                grid.put(row, column, bool(cell.value))
            elif cell.ctype == xlrd.XL_CELL_NUMBER:
                style = book.format_map.get(book.xf_list[cell.xf_index].format_key)
                grid.put(row, column, cell.value, look_of_format(style and style.format_str))
            else:
                grid.put(row, column, cell.value)
    for top, below, left, beyond in sheet.merged_cells:
        grid.merge(top + 1, below, left, wide=beyond > left + 1)
    return grid


def _date(serial: float, mode: Any) -> datetime.datetime:
    return xlrd.xldate_as_datetime(min(abs(serial), 2_900_000), mode)
