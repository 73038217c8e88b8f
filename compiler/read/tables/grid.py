"""A sheet as any reader gives it: the cells that are not empty, as text."""

import datetime
import unicodedata
from dataclasses import dataclass, field

from calcnote.calculations.core import Text, bad_value
from calcnote.calculations.core.spelling import excerpt

from .. import limits
from ..limits import too_large
from ..problem import Cell, unreadable
from ..tree import Fault, fault
from .shown import PLAIN, Look

_DATE = Text(
    "в ячейке дата или время ({text}): так Excel искажает записи вроде 2.5 и 1-2; "
    "задайте ячейке числовой или текстовый формат и введите значение заново",
    "the cell holds a date or a time ({text}), as Excel makes of entries such as 2.5 and 1-2; "
    "give it a number or text format and type the value again",
)
_ERROR = Text("формула в ячейке даёт ошибку{text}; исправьте её", "the cell's formula gives an error{text}; mend it")
_NOT_CALCULATED = Text(
    "у формулы в ячейке нет сохранённого значения; откройте книгу в Excel или LibreOffice, пересчитайте и сохраните",
    "the cell's formula has no stored value; open the workbook in Excel or LibreOffice, recalculate and save it",
)


class Stored(str):
    """A number that a workbook holds as a number, so its point can only be decimal."""


@dataclass
class Grid:
    """Rows count from 1 and columns from 0."""

    file: str
    sheet: str | None = None
    rows: dict[int, dict[int, str | Fault]] = field(default_factory=dict)
    commas: bool = False  # they part the cells, so a decimal one needs quotes
    widths: dict[int, int] = field(default_factory=dict)  # of a text file's rows, with their empty cells
    bands: set[int] = field(default_factory=set)  # rows with a cell that is merged across columns
    _count: int = 0

    def place(self, row: int | None = None, column: int | None = None) -> Cell:
        return Cell(self.file, self.sheet, row, column)

    def put(self, row: int, column: int, value: object, look: Look = PLAIN) -> None:
        """Takes a value as a reader typed it."""
        match value:
            case bool():
                self._put(row, column, str(value).lower())
            case int() | float():
                self._put(row, column, Stored(look.text(value)))
            case datetime.date() | datetime.time() | datetime.timedelta():
                self.put_date(row, column, str(value).removesuffix(" 00:00:00"))
            case str() if len(value) > limits.TEXT_LENGTH:
                self._put(row, column, fault(too_large("text", limits.TEXT_LENGTH), self.place(row, column)))
            case str() if text := value.strip("\u200b\u200e\u200f\ufeff").strip():
                self._put(row, column, unicodedata.normalize("NFC", text))

    def put_date(self, row: int, column: int, text: str) -> None:
        self._put(row, column, Fault([(bad_value(_DATE(text=text)), self.place(row, column))], text))

    def put_error(self, row: int, column: int, text: str) -> None:
        self._put(row, column, fault(bad_value(_ERROR(text=f" {excerpt(text)}".rstrip())), self.place(row, column)))

    def put_uncalculated(self, row: int, column: int) -> None:
        self._put(row, column, fault(bad_value(_NOT_CALCULATED), self.place(row, column)))

    def merge(self, first: int, last: int, column: int, wide: bool) -> None:
        """A cell merged over several rows speaks for each of them that has anything else."""
        value = self.rows.get(first, {}).get(column)
        if value is None:
            return
        if wide:
            self.bands.add(first)
        self._count += min(last - first, len(self.rows))
        self._require("cells", self._count, limits.CELLS, first)
        for row in range(first + 1, last + 1) if last - first < len(self.rows) else list(self.rows):
            if first < row <= last and row in self.rows:
                self.rows[row][column] = value

    def _put(self, row: int, column: int, value: str | Fault) -> None:
        self.rows.setdefault(row, {})[column] = value
        self._count += 1
        if column >= limits.COLUMNS or len(self.rows) > limits.ROWS or self._count > limits.CELLS:
            self._require("columns", column + 1, limits.COLUMNS, row)
            self._require("rows", len(self.rows), limits.ROWS, row)
            self._require("cells", self._count, limits.CELLS, row)

    def _require(self, what: str, count: int, limit: int, row: int) -> None:
        if count > limit:
            raise unreadable(too_large(what, limit), self.place(row))
