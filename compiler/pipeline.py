"""Takes one document through every pure stage. What comes back is plain data, so a worker process can send it."""

from dataclasses import dataclass, field, replace

from calcnote.calculations.core import Refusal, bad_value, neutral
from calcnote.calculations.core.refusal import KeyPath
from calcnote.calculations.plugins import blaming

from .calculate import Outcome, calculate
from .messages import Message, message_of
from .read.documents import Document
from .read.problem import Problem
from .read.schema import Settings
from .results import document_json, document_text, results_frame
from .summary import Summary, summarise
from .typeset.inline import plain
from .typeset.style import Style
from .write.formats import Output, write_files

FORMATS = ("pdf", "html", "json", "md", "tex", "docx")


@dataclass(frozen=True)
class Job:
    """With a document, all that its files depend on."""

    settings: Settings
    style: Style
    output: Output = field(default_factory=Output)
    with_results: bool = False  # in the report, besides any file
    linked: bool = False  # symbols lead to their steps; only for HTML that is not kept


@dataclass
class Report:
    summary: Summary
    errors: list[Message] = field(default_factory=list)
    notices: list[tuple[KeyPath, str]] = field(default_factory=list)  # by their keys in the document
    results: str = ""
    files: dict[str, bytes] = field(default_factory=dict)
    failures: list[str] = field(default_factory=list)  # of the environment

    def messages(self, document: Document, style: Style) -> list[Message]:
        """A notice is placed only now, as a kept report may be older than the lines of the file."""
        notices = [
            document.tree.locate(bad_value(neutral("{text}", text=text), *path), *document.path)
            for path, text in self.notices
        ]
        name = None if document.row is None else document.id
        return [*self.errors, *(message_of(notice, style, name, warning=True) for notice in notices)]


def compile_document(document: Document, job: Job) -> Report:
    outcome = calculate(document, job.settings)
    try:
        with blaming(item.task.kind for item in outcome.calculated):
            return _report(outcome, job)
    except Refusal as refusal:
        return _report(Outcome(document, job.settings, [], [document.tree.locate(refusal, *document.path)]), job)


def _report(outcome: Outcome, job: Job) -> Report:
    document, style, formats = outcome.document, job.style, job.output.formats
    files: dict[str, bytes] = {}
    failures: list[str] = []
    results = _results(outcome, job)
    if outcome.verdict != "refused" and set(formats) - {"json"}:
        from .compose.note import compose

        try:
            files, reasons = write_files(
                compose(outcome, style, job.linked), document.id, note_output(outcome, job, results)
            )
            failures = [plain(reason, style) for reason in reasons]
        except Refusal as refusal:
            outcome.problems.append(_located(refusal, outcome))
            results = _results(outcome, job)
    if "json" in formats:
        files[f"{document.id}.json"] = _results_file(outcome, results)
    name = None if document.row is None else document.id
    return Report(
        summarise(outcome, style),
        [message_of(problem, style, name) for problem in outcome.all_problems],
        [(notice.path[len(document.path) :], plain(notice.refusal.message, style)) for notice in outcome.notices],
        results if job.with_results else "",
        files,
        failures,
    )


def note_output(outcome: Outcome, job: Job, results: str) -> Output:
    """With what the note's PDF carries."""
    if "pdf" not in job.output.formats:
        return job.output
    from .review.attachments import attachments_of

    return replace(
        job.output, attachments=attachments_of(outcome, job.style, job.output, _results_file(outcome, results))
    )


def _results(outcome: Outcome, job: Job) -> str:
    wanted = job.with_results or not {"json", "pdf"}.isdisjoint(job.output.formats)
    return document_text(document_json(outcome, job.style)) if wanted else ""


def _results_file(outcome: Outcome, results: str) -> bytes:
    return results.join(results_frame([outcome.verdict], [])).encode()


def _located(refusal: Refusal, outcome: Outcome) -> Problem:
    """A field of the title block is the document's own, or else the project's."""
    document = outcome.document
    key = refusal.path[0] if refusal.path else None
    own = key in (None, "title") or (key in ("designation", "changes") and getattr(document, str(key)))
    return document.tree.locate(refusal, *(document.path if own else ("project",)))
