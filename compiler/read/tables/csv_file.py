"""Reads delimited text."""

import csv
import io
import re
from itertools import islice

from calcnote.calculations.core import Text, bad_value
from calcnote.calculations.core.quantities import names_a_unit

from .. import limits
from ..decoding import decode
from ..limits import too_large
from ..problem import Cell, unreadable
from .grid import Grid

_SAMPLE = 200  # rows
_NONE = "\x1f"  # the delimiter of a single column; decoded text never has it
_QUOTES = Text(
    "кавычка не закрыта или стоит внутри ячейки; внутри кавычек её удваивают",
    "a quote is not closed, or stands inside a cell; within quotes it is doubled",
)
_MARKUP = Text(
    "это страница HTML или XML, а не таблица; откройте её в Excel и сохраните как XLSX или CSV",
    "this is HTML or XML, not a table; open it in Excel and save it as XLSX or CSV",
)


def read_csv(content: bytes, file: str, encoding: str | None, delimiter: str | None) -> Grid:
    text = decode(content, file, encoding)
    if re.match(r"\s*<(?:\?xml|!doctype|html|table|meta)", text, re.IGNORECASE):
        raise unreadable(bad_value(_MARKUP), Cell(file))
    if declared := re.match(r'(?i)"?sep=(.)"?[;,\t]*(?=\n)', text):
        delimiter, text = delimiter or declared[1], text[declared.end() :]
    if text.count("\n") > 11 * limits.ROWS:  # a sheet has no more rows, even empty ones
        raise unreadable(too_large("rows", limits.ROWS), Cell(file))
    delimiter = delimiter or _delimiter(text)
    grid, line = Grid(file, commas=delimiter == ","), 1
    # A space after a closing quote is a stray one, which the strict reader would refuse.
    mark = re.escape(delimiter)
    reader = csv.reader(
        io.StringIO(re.sub(rf'(?<=[^"\n{mark}]") +(?={mark}|\n|$)', "", text)),
        delimiter=delimiter,
        skipinitialspace=True,
        strict=True,
    )
    try:
        for cells in reader:
            grid.widths[line] = len(cells)
            for column, cell in enumerate(cells):
                if cell:
                    grid.put(line, column, as_text[1] if (as_text := re.fullmatch('="(.*)"', cell)) else cell)
            line = reader.line_num + 1
    except csv.Error:
        raise unreadable(bad_value(_QUOTES), Cell(file, row=line)) from None
    return grid


def _delimiter(text: str) -> str:
    """A comma comes last, as it also stands in numbers and before units."""
    unquoted = re.sub(r'"[^"]*"', "x", text[: 2**18])
    lines = [line for line in islice(unquoted.split("\n"), _SAMPLE) if re.search(r"\w", line)]
    counts = {mark: sum(mark in (line.strip() if mark == "\t" else line) for line in lines) for mark in ";\t|,"}
    best = max(";\t|", key=counts.__getitem__)
    if counts[best] and 2 * counts[best] >= counts[","]:
        return best
    return "," if any(map(_has_two_cells, lines)) else _NONE


def _has_two_cells(line: str) -> bool:
    """In a table of one column, a comma is decimal or stands before the unit."""
    before, comma, after = line.partition(",")
    decimal = before[-1:].isdigit() and after[:1].isdigit()
    return bool(comma) and ("," in after or not (decimal or (after[:1] == " " and names_a_unit(after.strip()))))
