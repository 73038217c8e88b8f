"""How much input is read. Each limit is far above real use, and is tested before the work that it bounds."""

from calcnote.calculations.core import Refusal, Text, bad_value

MEGABYTE = 2**20
PROJECT_BYTES = 16 * MEGABYTE
TABLE_BYTES = 32 * MEGABYTE
UNPACKED_BYTES = 100 * MEGABYTE
VALUES = 1_000_000
EXPANDED_VALUES = 5_000_000
INPUT_VALUES = 50_000
DEPTH = 40
TEXT_LENGTH = 10_000
ROWS = 100_000
COLUMNS = 256
CELLS = 2_000_000

_WHAT = {
    "bytes": Text("файл больше {limit} МБ", "the file is larger than {limit} MB"),
    "unpacked": Text("книга после распаковки больше {limit} МБ", "the workbook unpacks to over {limit} MB"),
    "values": Text("в файле больше {limit} значений", "the file has over {limit} values"),
    "expanded": Text(
        "после подстановки ссылок получается больше {limit} значений", "references expand to over {limit} values"
    ),
    "input": Text("в исходных данных расчёта больше {limit} значений", "the input has over {limit} values"),
    "depth": Text("вложенность больше {limit} уровней", "the nesting is over {limit} levels deep"),
    "text": Text("текст длиннее {limit} знаков", "the text is longer than {limit} characters"),
    "rows": Text("в таблице больше {limit} строк", "the table has over {limit} rows"),
    "columns": Text("в таблице больше {limit} столбцов", "the table has over {limit} columns"),
    "cells": Text("в таблице больше {limit} ячеек", "the table has over {limit} cells"),
}
_PAST_LIMIT = Text(
    "{what} — это предел программы; уберите лишнее или разделите данные",
    "{what}, which is the program's limit; remove what is not needed or split the data",
)


def too_large(what: str, limit: int) -> Refusal:
    number = limit // MEGABYTE if what in ("bytes", "unpacked") else limit
    return bad_value(_PAST_LIMIT(what=_WHAT[what](limit=f"{number:,}".replace(",", " "))))
