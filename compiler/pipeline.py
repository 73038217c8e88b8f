"""Takes one document through every pure stage. What comes back is plain data, so a worker process can send it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import NamedTuple

from calcnote.calculations.core import Refusal, joined
from calcnote.calculations.core.record import CheckStep, Verdict

from .calculate import Outcome, calculate
from .messages import Message, message_of
from .read.documents import Document
from .read.problem import Problem
from .read.schema import Settings
from .results import Json, document_json, results_text
from .typeset.conditions import check_amounts, utilisation_text
from .typeset.inline import flat, inlines, plain
from .typeset.math import RELATIONS
from .typeset.style import Style
from .write.formats import Output, write_files

FORMATS = ("pdf", "html", "json", "md", "tex", "docx")


class CheckLine(NamedTuple):
    """A check as the terminal shows it."""

    calculation: str
    title: str
    comparison: str
    utilisation: str
    passed: bool


@dataclass
class Report:
    results: Json
    checks: list[CheckLine]
    messages: list[Message]
    has_files: bool
    files: dict[str, bytes] = field(default_factory=dict)
    failures: list[str] = field(default_factory=list)  # of the environment

    @property
    def id(self) -> str:
        return str(self.results["id"])

    @property
    def verdict(self) -> Verdict:
        verdict: Verdict = self.results["verdict"]
        return verdict


def compile_documents(
    documents: Sequence[Document], settings: Settings, style: Style, output: Output, jobs: int = 1
) -> Iterator[Report]:
    """Reports come in the documents' order, whatever the number of workers."""
    work = partial(compile_document, settings=settings, style=style, output=output)
    if min(jobs, len(documents)) <= 1:
        yield from map(work, documents)
        return
    from concurrent.futures import ProcessPoolExecutor
    from multiprocessing import get_context

    with ProcessPoolExecutor(min(jobs, len(documents)), get_context("spawn")) as pool:
        yield from pool.map(work, documents)


def compile_document(document: Document, settings: Settings, style: Style, output: Output) -> Report:
    outcome = calculate(document, settings)
    files: dict[str, bytes] = {}
    failures: list[str] = []
    if outcome.verdict != "refused" and set(output.formats) - {"json"}:
        from .compose.note import compose

        try:
            files, reasons = write_files(compose(outcome, style), document.id, output)
            failures = [plain(reason, style) for reason in reasons]
        except Refusal as refusal:
            outcome.problems.append(_located(refusal, outcome))
    results = document_json(outcome, style)
    if "json" in output.formats:
        files[f"{document.id}.json"] = results_text([results]).encode()
    checks = [_check_line(item.task.id, step, style) for item in outcome.calculated for step in item.record.checks]
    name = None if document.row is None else document.id
    messages = [message_of(problem, style, name) for problem in outcome.all_problems]
    messages += [message_of(notice, style, name, warning=True) for notice in outcome.notices]
    return Report(results, checks, messages, document.has_files, files, failures)


def _check_line(calculation: str, step: CheckStep, style: Style) -> CheckLine:
    left, right = check_amounts(step, style)
    words = joined(f" {RELATIONS[step.relation].text} ", left, replace(right, bare=False))
    comparison, ratio = flat(inlines(words, style, running=False)), utilisation_text(step, style) or "—"
    return CheckLine(calculation, plain(step.title, style), comparison, ratio, step.passed)


def _located(refusal: Refusal, outcome: Outcome) -> Problem:
    """A field of the title block is the document's own, or else the project's."""
    document = outcome.document
    key = refusal.path[0] if refusal.path else None
    own = key in (None, "title") or (key in ("designation", "changes") and getattr(document, str(key)))
    return document.tree.locate(refusal, *(document.path if own else ("project",)))
