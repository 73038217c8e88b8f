"""The pages of the preview: the list, a note, or the errors in its place, each under the same bar."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from html import escape
from urllib.parse import quote

from calcnote.calculations.core import Text

from ..compose.listing import verdict_text
from ..messages import Message, lines_of
from ..output.files import digest
from ..pipeline import Report
from ..review.marks import marked
from ..summary import Summary
from ..typeset.inline import plain
from ..write.environment import BUILT_IN, built_in, render
from ..write.index import write_index
from .reading import Reading

_MOST_NOTES, _MOST_LINES = 40, 100
_BODY = re.compile(r"<body\b[^>]*>", re.IGNORECASE)
_WORDS = {
    "list": Text("Все документы", "All documents"),
    "next": Text("Изменено мест:", "Places changed:"),
    "next_hint": Text("Перейти к следующему изменению", "Go to the next change"),
    "old": Text("прежние значения", "old values"),
    "offline": Text(
        "Нет связи с calcnote serve: страница может быть устаревшей",
        "calcnote serve does not answer: this page may be out of date",
    ),
    "messages": Text("Сообщения об исходных данных:", "Messages about the input:"),
    "waiting": Text(
        "Исправьте и сохраните файл: страница обновится сама.", "Mend the file and save it: this page will follow."
    ),
}
_PROGRESS = Text("рассчитано {done} из {total}…", "{done} of {total} calculated…")
_MORE = Text("и ещё {count}", "and {count} more")
_UNREADABLE = Text("Проект не читается", "The project cannot be read")
_REFUSED = Text("Документ «{id}» не рассчитан", "The document “{id}” is refused")
_NO_DOCUMENT = Text("В проекте сейчас нет документа «{id}»", "The project now has no document “{id}”")
_NO_PDF = Text("PDF документа «{id}» не собран", "The PDF of “{id}” could not be made")


@dataclass
class Page:
    html: str
    status: int = 200

    def live(self, version: str) -> str:
        """With the script that asks for whatever follows this version."""
        script = f'<script id="preview-script" data-version="{version}" data-digest="{self.digest}">'
        before, end, after = self.html.rpartition("</body>")
        return f"{before or after}{script}\n{built_in('preview.js')}</script>{end}{after if end else ''}"

    @property
    def digest(self) -> str:
        return digest(self.html.encode())


@dataclass
class _Seen:
    """A note as it was last shown."""

    key: str | None
    report: Report
    html: str
    with_marks: str


@dataclass
class Pages:
    """Remembers the notes that were opened, to mark what changes in them; an error in between does not count."""

    _seen: dict[str, _Seen] = field(default_factory=dict)

    def note(self, reading: Reading, name: str) -> Page:
        document = reading.notes.get(name)
        if document is None:
            return _absent(reading, name)
        key, seen = reading.key_of(document), self._seen.get(name)
        if not (seen and key and seen.key == key):
            report = reading.compile(document, "html")
            if not (isinstance(report, Report) and report.files):
                return _errors(reading, _REFUSED(id=name), [*_why(report), *reading.errors], name)
            html = report.files.pop(f"{name}.html").decode()
            marks = html if not seen else seen.with_marks if seen.html == html else marked(seen.html, html)
            seen = _Seen(key, report, html, marks)
        self._seen.pop(name, None)
        self._seen = dict([*self._seen.items(), (name, seen)][-_MOST_NOTES:])
        messages = [*reading.errors, *reading.warnings, *seen.report.messages(document, reading.job.style)]
        return Page(_under_bar(seen.with_marks, reading, messages, name, seen.report.summary))


def list_page(reading: Reading) -> Page:
    if not reading.documents:
        return _errors(reading, _UNREADABLE, reading.errors)
    done, total, job = reading.done, len(reading.documents), reading.job
    page = write_index(reading.listed(), job.settings, job.style, with_register=False)
    progress = _PROGRESS(done=str(done), total=str(total)) if done < total else ""
    return Page(_under_bar(page, reading, [*reading.errors_without_a_note(), *reading.warnings], progress=progress))


def pdf_or_page(reading: Reading, name: str) -> bytes | Page:
    document = reading.notes.get(name)
    if document is None:
        return Page(_absent(reading, name).html, 404)
    report = reading.compile(document, "pdf")
    if isinstance(report, Report) and report.files:
        return report.files[f"{name}.pdf"]
    return Page(_errors(reading, _NO_PDF(id=name), _why(report), name, waits=False).html, 422)


def _why(report: Report | Message) -> list[Message]:
    if isinstance(report, Message):
        return [report]
    return [*report.errors, *(Message(None, None, "", failure) for failure in report.failures)]


def _absent(reading: Reading, name: str) -> Page:
    if not reading.documents:
        return _errors(reading, _UNREADABLE, reading.errors, name)
    return Page(_errors(reading, _NO_DOCUMENT(id=name), reading.errors_without_a_note(), name).html, 404)


def _errors(reading: Reading, heading: Text, errors: Sequence[Message], name: str = "", waits: bool = True) -> Page:
    style = reading.job.style
    page = render(
        "preview-errors.html.jinja",
        BUILT_IN,
        escape,
        language=style.language,
        heading=plain(heading, style),
        lines=_lines(reading, errors),
        closing=plain(_WORDS["waiting"], style) if waits and errors else "",
    )
    return Page(_under_bar(page, reading, [], name))


def _under_bar(
    page: str,
    reading: Reading,
    messages: Sequence[Message],
    name: str = "",
    summary: Summary | None = None,
    progress: object = "",
) -> str:
    style = reading.job.style
    bar = render(
        "preview-bar.html.jinja",
        BUILT_IN,
        escape,
        words={key: plain(text, style) for key, text in _WORDS.items()},
        file=plain(reading.file.name, style),
        name=plain(name, style),
        pdf=f"./{quote(name)}.pdf",
        summary=summary,
        verdict=summary and plain(verdict_text(summary.verdict), style),
        progress=plain(progress, style),
        lines=_lines(reading, messages),
    )
    # An office's template may be any page at all.
    at = body.end() if (body := _BODY.search(page)) else len(page)
    return page[:at] + bar + page[at:]


def _lines(reading: Reading, messages: Sequence[Message]) -> list[str]:
    # The page itself says which document it is.
    lines = list(lines_of(reading.file, (own._replace(document=None) for own in messages), reading.job.style))
    more = len(lines) - _MOST_LINES
    return [*lines[:_MOST_LINES], plain(_MORE(count=str(more)), reading.job.style)] if more > 0 else lines
