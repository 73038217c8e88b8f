"""`register.xlsx`: one row a document. Numbers are numbers, and text is never a formula or a link."""

import datetime
import io
from collections.abc import Sequence
from typing import Any
from urllib.parse import quote

from ..compose.listing import Listed, input_headings, other_inputs, verdict_text
from ..read.schema import Settings, read_date
from ..resources import say
from ..typeset.inline import plain
from ..typeset.style import Style

REGISTER = "register.xlsx"
_NO_DATE = datetime.date(1980, 1, 1)
_MOST_LINKS = 65_000  # Excel takes no more on a sheet
_NARROWEST, _WIDEST = 12, 50  # characters


def write_register(rows: Sequence[Listed], settings: Settings, style: Style) -> bytes:
    import xlsxwriter  # type: ignore[import-untyped]

    def words(*keys: str) -> list[str]:
        return [plain(say(key), style) for key in keys]

    headings, with_others = input_headings(rows), any(map(other_inputs, rows))
    head = [*words("document", "document_title", "document_designation"), *headings]
    head += words(*["key_inputs"] * with_others, "governing_check", "check_actual", "check_limit", "unit")
    head += words("utilisation", "check_verdict", "file")
    verdicts = {verdict: plain(verdict_text(verdict), style) for verdict in {row.verdict for row in rows}}
    table = [[*_cells(row, headings, with_others), verdicts[row.verdict], _main_file(row)] for row in rows]

    content = io.BytesIO()
    book = xlsxwriter.Workbook(content, {"in_memory": True})
    created = datetime.datetime.combine(read_date(settings.date) or _NO_DATE, datetime.time())
    book.set_properties({"title": plain(settings.title, style), "created": created})
    sheet = book.add_worksheet(words("register")[0])
    frame = {"bold": True, "text_wrap": True, "valign": "vcenter", "bg_color": "#eef1f5", "bottom": 1}
    top, alarm = book.add_format(frame), book.add_format({"font_color": "#b00020", "bold": True})
    looks: dict[int, Any] = {len(head) - 3: book.add_format({"num_format": "0.000"})}
    for column, title in enumerate(head):
        longest = max((len(line[column]) for line in table if isinstance(line[column], str)), default=0)  # type: ignore[arg-type]
        sheet.set_column(column, column, min(_WIDEST, max(_NARROWEST, longest, len(title) // 3) + 2))
        sheet.write_string(0, column, title, top)
    for number, (row, line) in enumerate(zip(rows, table, strict=True), 1):
        looks[len(head) - 2] = alarm if row.verdict in ("fail", "refused") else None
        for column, value in enumerate(line):
            if isinstance(value, float):
                sheet.write_number(number, column, value, looks.get(column))
            elif value and column == len(head) - 1 and number <= _MOST_LINKS:
                sheet.write_url(number, column, f"external:{_address(value)}", string=value)
            elif value:
                _write_text(sheet, number, column, value, looks.get(column))
    sheet.set_row(0, 48)
    sheet.freeze_panes(1, 1)
    sheet.autofilter(0, 0, len(rows), len(head) - 1)
    sheet.set_landscape()
    sheet.set_paper(9)  # A4
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(0)
    book.close()
    return content.getvalue()


def _cells(row: Listed, headings: list[str], with_others: bool) -> list[str | float | None]:
    summary, inputs = row.summary, {} if row.batch is None else row.inputs
    cells: list[str | float | None] = [row.id, *((summary.title, summary.designation) if summary else ("", ""))]
    for figure in map(inputs.get, headings):
        cells.append(figure and (figure.shown if figure.number is None else figure.number))
    cells += ["; ".join(other_inputs(row))] * with_others
    if check := summary and summary.governing:
        return [*cells, check.title, check.actual, check.limit, check.unit, check.utilisation]
    return [*cells, row.problem, None, None, None, None]


def _main_file(row: Listed) -> str:
    return next(iter(row.files.values()), "")


def _address(name: str) -> str:
    """Letters stay as they are, which Excel needs in a path."""
    return "".join(letter if letter.isalnum() else quote(letter) for letter in name)


def _write_text(sheet: Any, row: int, column: int, text: str, look: object) -> None:
    """XlsxWriter would pass a text between these tags as its own XML."""
    sheet.write_string(row, column, f"{text} " if text.startswith("<r>") else text, look)
