"""A table that a project names becomes a list of mappings, or such lists by the names in a column."""

import codecs
import os
from dataclasses import replace
from pathlib import Path
from typing import Any

from calcnote.calculations.core import Input, Text, bad_value, entry
from calcnote.calculations.core.inputs import validate
from calcnote.calculations.core.spelling import excerpt, find_name, fold, hint

from .. import limits
from ..decoding import read_bytes
from ..following import follow
from ..problem import Cell, Place, Unreadable, unreadable
from ..tree import Fault, Map, Seq, Tree, child, fault, walk
from .csv_file import read_csv
from .grid import Grid
from .groups import grouped
from .heading import Column, Heading, find_heading, require_distinct, require_one_table
from .rows import Rows
from .workbook import Sheet, guarded, is_workbook, sheets_of

SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")

_NO_FILE = Text(
    "файл «{file}» не найден рядом с проектом; {hint}", "the file “{file}” is not found beside the project; {hint}"
)
_CHECK_PATH = Text("проверьте путь", "check the path")
_NO_SHEET = Text("в книге нет листа «{name}»; {hint}", "the workbook has no sheet “{name}”; {hint}")
_WHICH_SHEET = Text(
    "в книге несколько листов с таблицами ({names}); выберите один ключом sheet",
    "several sheets have tables ({names}); choose one with `sheet`",
)
_NO_COLUMN = Text("в таблице нет столбца «{name}»; {hint}", "the table has no column “{name}”; {hint}")
_NO_ROWS = Text("в таблице нет строк с данными", "the table has no rows of data")
_ONE_OF = Text("задайте либо group_by, либо key_by", "give either `group_by` or `key_by`")
_CHARACTER = Text("допустимы: {marks}", "allowed: {marks}")
_ENCODING = Text(
    "кодировка неизвестна; например: utf-8, cp1251, cp866", "unknown encoding; for example: utf-8, cp1251, cp866"
)
_NUMBER = Text("здесь нужен номер строки", "a row number is needed here")
_NAMES = Text("здесь нужны пары «ключ: название столбца»", "pairs of a key and a column's name are needed here")
_DELIMITERS = {";": ";", ",": ",", "|": "|", "tab": "\t"}


class TableSource(Input):
    file: str = entry("файл CSV, XLSX, XLS или ODS", "a CSV, XLSX, XLS or ODS file")
    sheet: str | None = entry("название листа", "name of the sheet", None)
    group_by: str | None = entry(
        "столбец, по которому строки собираются в списки", "column that groups the rows into lists", None
    )
    key_by: str | None = entry("столбец с именами строк", "column that names each row", None)
    columns: Any = entry("ключи для столбцов с другими названиями", "keys for columns that have other names", None)
    ignore: list[str] | None = entry("столбцы, которые не читаются", "columns that are not read", None)
    heading_row: str | None = entry("номер строки с названиями столбцов", "number of the row of column names", None)
    decimal: str | None = entry("десятичный знак", "decimal mark", None)
    delimiter: str | None = entry("разделитель ячеек в CSV", "delimiter of a CSV file", None)
    encoding: str | None = entry("кодировка CSV", "encoding of a CSV file", None)

    @classmethod
    def accept(cls, raw: object) -> object:
        if isinstance(raw, dict) and isinstance(raw.get("ignore"), str):
            return {**raw, "ignore": [raw["ignore"]]}
        return {"file": raw} if isinstance(raw, str) else raw

    def verify(self) -> None:
        if self.group_by and self.key_by:
            raise bad_value(_ONE_OF, "key_by")
        if self.decimal not in (None, ",", "."):
            raise bad_value(_CHARACTER(marks='",", "."'), "decimal")
        if self.delimiter not in (None, *_DELIMITERS):
            raise bad_value(_CHARACTER(marks='";", ",", "|", tab'), "delimiter")
        if self.heading_row is not None and not (self.heading_row.isdecimal() and len(self.heading_row) < 8):
            raise bad_value(_NUMBER, "heading_row")
        renames = {} if self.columns is None else self.columns
        if not isinstance(renames, dict) or not all(isinstance(name, str) for name in renames.values()):
            raise bad_value(_NAMES, "columns")
        try:
            b"a\0a\0".decode(codecs.lookup(self.encoding or "utf-8").name, "replace")
        except (LookupError, ValueError):
            raise bad_value(_ENCODING, "encoding") from None

    @property
    def expected(self) -> list[str]:
        return [name for name in (self.group_by, self.key_by, *(self.columns or {}).values()) if name]


def names_a_table(value: object) -> bool:
    return child(value, "file") is not None or (isinstance(value, str) and value.strip().lower().endswith(SUFFIXES))


def load_table(spec: object, place: Place, folder: Path) -> Seq | Map | Fault:
    """`spec` is a file's name, or a mapping with `file`; `place` is where the project gives it."""
    if faults := [value for _, _, value in walk(spec) if isinstance(value, Fault)]:
        return faults[0]
    source = validate(TableSource, spec)
    if isinstance(source, list):
        holder = Map()
        holder.add("", spec, place)
        return Fault([(refusal, Tree(holder).locate(refusal, "").place) for refusal in source])
    path = folder / source.file.replace("\\", "/")
    follow(path)
    if not os.path.isfile(path):  # noqa: PTH113 (Path.is_file raises for a name that is too long)
        near = sorted(name for name in _names_in(path.parent) if names_a_table(name))
        advice = hint(path.name, near) if near else _CHECK_PATH
        return fault(bad_value(_NO_FILE(file=source.file[:200], hint=advice)), place)
    try:
        table = _table(source, _grid(source, read_bytes(path, limits.TABLE_BYTES, Cell(source.file))))
    except Unreadable as refused:
        return Fault([(problem.refusal, problem.place) for problem in refused.problems])
    if not isinstance(table, Fault):
        table.measured().file = source.file
    return table


def _names_in(folder: Path) -> list[str]:
    try:
        return [file.name for file in folder.iterdir()]
    except (OSError, ValueError):
        return []


def _grid(source: TableSource, content: bytes) -> Grid:
    if not is_workbook(content):
        return read_csv(content, source.file, source.encoding, _DELIMITERS.get(source.delimiter or ""))
    with guarded(source.file):
        sheets = sheets_of(content, source.file)
        if source.sheet is None:
            return _only_table(sheets, source)
        names = [sheet.name for sheet in sheets]
        if (name := find_name(source.sheet, names)) is None:
            message = _NO_SHEET(name=excerpt(source.sheet), hint=hint(source.sheet, names))
            raise unreadable(bad_value(message), Cell(source.file))
        return sheets[names.index(name)].read()


def _only_table(sheets: list[Sheet], source: TableSource) -> Grid:
    """Sheets of notes, and those without the expected columns, are no rivals."""
    grids = [grid for sheet in sheets if sheet.visible and (grid := sheet.read()).rows]
    tables = [grid for grid in grids if _could_be_meant(grid, source)] if len(grids) > 1 else []
    rivals = tables or grids
    if len(rivals) > 1:
        names = ", ".join(excerpt(grid.sheet) for grid in rivals[:10])
        raise unreadable(bad_value(_WHICH_SHEET(names=names)), Cell(source.file))
    return rivals[0] if rivals else Grid(source.file)


def _could_be_meant(grid: Grid, source: TableSource) -> bool:
    try:
        heading = find_heading(grid, source.expected)
        _renamed(heading, grid, source)
    except Unreadable:
        return False
    return len(heading.columns) > 1 and bool(heading.body)


def _table(source: TableSource, grid: Grid) -> Seq | Map | Fault:
    if not grid.rows:
        raise unreadable(bad_value(_NO_ROWS), grid.place())
    heading = find_heading(grid, source.expected, int(source.heading_row or 0))
    columns, naming = _renamed(heading, grid, source)
    require_distinct(replace(heading, columns=[*columns, *filter(None, [naming])]), grid)
    require_one_table(heading, grid)
    rows = Rows(grid, heading, columns, source.decimal)
    if next(rows.numbers(), None) is None:
        raise unreadable(bad_value(_NO_ROWS), grid.place(heading.row))
    if naming:
        return grouped(rows, grid, naming, one_row_each=bool(source.key_by))
    table = Seq()
    for number in rows.numbers():
        table.add(rows.shifted(number) or rows.row(number), grid.place(number))
    return table


def _renamed(heading: Heading, grid: Grid, source: TableSource) -> tuple[list[Column], Column | None]:
    """The columns that are read, and the one that names the groups."""

    def called(name: str, columns: list[Column]) -> list[Column]:
        return [column for column in columns if fold(name) in (fold(column.name), fold(column.written))]

    def named(name: str, columns: list[Column]) -> list[Column]:
        if found := called(name, columns) or called(name, heading.columns):
            return found
        message = _NO_COLUMN(name=excerpt(name), hint=hint(name, [column.name for column in heading.columns]))
        raise unreadable(bad_value(message), grid.place(heading.row))

    keys = {c.index: key for key, name in (source.columns or {}).items() for c in named(name, heading.columns)}
    skipped = {column.index for name in source.ignore or () for column in called(name, heading.columns)}
    columns = [replace(c, name=keys.get(c.index) or c.key) for c in heading.columns if c.index not in skipped]
    naming = named(name, columns)[0] if (name := source.group_by or source.key_by) else None
    return [column for column in columns if not naming or column.index != naming.index], naming
