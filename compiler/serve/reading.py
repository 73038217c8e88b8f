"""One reading of a project's files, and what is calculated from it, a document at a time."""

import logging
from collections.abc import Callable, Collection
from dataclasses import replace

from calcnote.calculations.core import Text

from ..batch.keys import Keys
from ..compose.listing import Listed
from ..messages import Message, message_of
from ..pipeline import Job, Report, compile_document
from ..read.documents import Document
from ..read.following import follow, following
from ..read.problem import Unreadable
from ..read.project import read_project
from ..read.schema import Settings
from ..request import Request
from ..typeset.inline import plain
from ..write.formats import Output

_CRASHED = Text(
    "внутренняя ошибка программы ({why}); подробности выведены в терминал",
    "the program failed ({why}); the terminal has the details",
)


class Reading:
    """A project that is refused as a whole has errors and no documents. With `wanted` ids, it is read only in part."""

    def __init__(
        self, request: Request, earlier: "Reading | None" = None, wanted: Collection[str] | None = None
    ) -> None:
        self.file = request.file
        self.documents: list[Document] = []
        self.errors: list[Message] = []
        self.warnings: list[Message] = []
        # A project that stops parsing keeps its title and its language.
        self.job: Job = earlier.job if earlier else Job(Settings(), request.style())
        with following() as self.followed:
            follow(request.file)
            try:
                self._read(request, wanted)
            except Unreadable as unreadable:
                if not earlier or unreadable.language == "en":
                    self.job = replace(self.job, style=request.style(unreadable.language))
                self.errors = [message_of(problem, self.job.style) for problem in unreadable.problems]
            except Exception as error:  # a fault of ours must not end the preview
                self.errors = [self._crashed(error)]
        self.notes = {document.id: document for document in self.documents if document.has_files}
        self._keys = Keys(self.job)
        self._reports: dict[int, Report | Message] = {}  # by the documents' places in the list
        self._kept: dict[str, Report] = earlier._kept if earlier else {}  # by their keys
        self._reused = False

    @property
    def done(self) -> int:
        """How many documents of the list are calculated."""
        return len(self._reports)

    def key_of(self, document: Document) -> str | None:
        """Equal keys mean equal notes. A fault is placed by its line, which no key covers."""
        return None if document.problems else self._keys.of(document)

    def compile(self, document: Document, *formats: str) -> Report | Message:
        """A message only for a fault of the program."""
        output = replace(self.job.output, formats=formats) if formats else Output()
        try:
            return compile_document(document, replace(self.job, output=output, linked=formats == ("html",)))
        except Exception as error:
            return self._crashed(error)

    def fill_list(self, interrupted: Callable[[], bool]) -> None:
        """Goes on with the documents that differ from those of the earlier readings."""
        for index, document in enumerate(self.documents) if not self._reused else ():
            if interrupted():
                return
            if index not in self._reports and (kept := self._kept.get(self.key_of(document) or "")):
                self._reports[index] = kept
        if not self._reused and self.documents:
            self._reused = True
            self._kept = {self._keys.of(self.documents[index]): own for index, own in self._sound()}
        for index, document in enumerate(self.documents):
            if index not in self._reports:
                if interrupted():
                    return
                report = self._reports[index] = self.compile(document)
                if isinstance(report, Report) and not report.errors:
                    self._kept[self._keys.of(document)] = report

    def listed(self) -> list[Listed]:
        return [self._listed(document, self._reports.get(index)) for index, document in enumerate(self.documents)]

    def errors_without_a_note(self) -> list[Message]:
        """Those of the project, and of the entries that gave no document to open, such as one whose table is gone."""
        lost = (document for document in self.documents if not document.has_files)
        return [*self.errors, *(message_of(own, self.job.style) for document in lost for own in document.problems)]

    def _read(self, request: Request, wanted: Collection[str] | None) -> None:
        project = read_project(request.file, wanted)
        self.job = request.job(project, ["html"])
        self.documents = project.documents
        self.errors = [message_of(problem, self.job.style) for problem in project.problems if wanted is None]
        self.warnings = [message_of(notice, self.job.style, warning=True) for notice in project.notices]

    def _sound(self) -> list[tuple[int, Report]]:
        return [(index, report) for index, report in self._reports.items() if isinstance(report, Report)]

    def _listed(self, document: Document, report: Report | Message | None) -> Listed:
        batch = None if document.row is None else int(document.path[-1])
        errors = report.errors if isinstance(report, Report) else [report] if report else []
        formats = () if not document.has_files else ("html",) if errors else ("html", "pdf")
        files = {format: f"{document.id}.{format}" for format in formats}
        summary = report.summary if isinstance(report, Report) else None
        return Listed(document.id, batch, summary, files, errors[0].text if errors else "")

    def _crashed(self, error: Exception) -> Message:
        logging.getLogger(__name__).error("%s", self.file, exc_info=error)
        return Message(None, None, "", plain(_CRASHED(why=f"{type(error).__name__}: {error}"[:200]), self.job.style))
