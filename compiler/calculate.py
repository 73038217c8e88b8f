"""The second stage: each calculation of a document gives a record, or is refused."""

import hashlib
import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from calcnote.calculations.core import Amount, Choice, Input, Kind, Refusal, Text, bad_value
from calcnote.calculations.core.quantities import written
from calcnote.calculations.core.record import Record, Remark, Result, Verdict
from calcnote.calculations.core.refusal import KeyPath
from calcnote.calculations.core.spelling import excerpt, find_name, fold, hint
from calcnote.calculations.core.tables import cells_of, replacing
from calcnote.calculations.plugins import blaming
from calcnote.calculations.registry import load_kind

from .read.candidates import candidates_of
from .read.documents import Document
from .read.problem import Problem
from .read.references import Awaited
from .read.schema import Settings, read_date
from .read.tasks import Task, input_of
from .read.tree import Origin
from .search import NO_CHECKS, Attempt, Search, search

FOUND = "found"

_SEVERITY: tuple[Verdict, ...] = ("none", "pass", "fail", "refused")
_PRINTING = ("language", "units", "layout", "logo", "templates")
_SOURCE_REFUSED = Text(
    "значение берётся из расчёта «{id}», а он не выполнен; исправьте сначала его",
    "the value comes from the calculation “{id}”, which is refused; mend that first",
)
_REPLACED = Text(
    "Табличные значения приняты по файлу организации, а не по таблице программы.",
    "Tabulated values are taken from the office's file, not from the program's table.",
)
_NOT_FOUND = Text(
    "подбор в расчёте «{id}» не дал результата; расширьте перечень значений",
    "the trials of the calculation “{id}” found nothing; give it more values to try",
)
_NO_RESULT = Text(
    "у расчёта «{id}» нет результата «{key}»; {hint}", "the calculation “{id}” has no result “{key}”; {hint}"
)
_NOT_COMPUTED = Text(
    "при своих исходных данных расчёт «{id}» не определяет «{key}»; задайте значение сами",
    "with its input, the calculation “{id}” does not find “{key}”; give the value yourself",
)


def worst(verdicts: Iterable[Verdict]) -> Verdict:
    return max(verdicts, key=_SEVERITY.index, default="none")


@dataclass
class Calculated:
    task: Task
    kind: Kind[Any]
    input: Input
    record: Record
    search: Search | None = None

    def sources(self) -> dict[KeyPath, Origin]:
        """Where each value came from that was not typed in its place."""
        return self.task.sources() | ({self.search.candidates.path: Origin("find", ())} if self.search else {})


@dataclass
class Refused:
    task: Task
    problems: list[Problem]


@dataclass
class Outcome:
    document: Document
    settings: Settings
    calculations: list[Calculated | Refused]
    problems: list[Problem] = field(default_factory=list)  # those of the document itself

    @property
    def calculated(self) -> list[Calculated]:
        return [item for item in self.calculations if isinstance(item, Calculated)]

    @property
    def all_problems(self) -> list[Problem]:
        return self.problems + [p for item in self.calculations if isinstance(item, Refused) for p in item.problems]

    @property
    def notices(self) -> list[Problem]:
        """The warnings that are about an input, each in its place."""
        return [
            self.document.tree.locate(bad_value(warning.text, *warning.path), *item.task.path, "input")
            for item in self.calculated
            for warning in item.record.warnings
            if warning.path
        ]

    @property
    def verdict(self) -> Verdict:
        return "refused" if self.all_problems else worst(item.record.verdict for item in self.calculated)

    @cached_property
    def input_hash(self) -> str:
        """SHA-256 of all that the note rests on, however it was spelled and whatever it is printed in."""
        document = self.document
        settings = {key: value for key, value in _given(self.settings).items() if key not in _PRINTING}
        settings["date"] = read_date(self.settings.date) and str(read_date(self.settings.date))
        tasks = [(item.task.id, item.task.kind, item.task.title, item.input) for item in self.calculated]
        inserts = [
            (item.task.id, key, insert, insert.image and hashlib.sha256(document.images[insert.image].data).hexdigest())
            for item in self.calculated
            for key, own in (("before", item.task.before), ("after", item.task.after))
            for insert in own
        ]
        searches = [
            (item.task.id, own.path, [candidate.shown for candidate in own.values])
            for item in self.calculated
            if item.search and (own := item.search.candidates)
        ]
        tables = {
            key: sorted(f"{cell} {value}" for cell, value in cells_of(own.values))
            for key, own in document.tables.items()
        }
        added = [part for part in (document.changes, inserts, searches, tables) if part]
        content = _canonical([settings, document.id, document.title, document.designation, tasks, *added])
        return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()


def calculate(document: Document, settings: Settings) -> Outcome:
    done: list[Calculated | Refused] = []
    for task in document.tasks:
        done.append(_run(task, document, done))
    return Outcome(document, settings, done, list(document.problems))


def source_of(awaited: Awaited, earlier: Iterable[Calculated | Refused]) -> Calculated | Refused | None:
    return next((item for item in earlier if item.task.id == awaited.calculation), None)


def result_of(awaited: Awaited, source: Calculated) -> Result | None:
    return source.record.results.get(find_name(awaited.key, source.record.results) or "")


def _run(task: Task, document: Document, earlier: list[Calculated | Refused]) -> Calculated | Refused:
    tree = document.tree

    def result(awaited: Awaited) -> object:
        return _written(awaited, source_of(awaited, earlier))

    def attempt(tried: Mapping[KeyPath, object] | None = None) -> Attempt:
        try:
            with blaming([task.kind]), replacing(document.tables) as replaced:
                data = input_of(task, tree, result, tried)
                if isinstance(data, list):
                    return data
                record = kind.calculate(data)
        except Refusal as refusal:
            return [tree.locate(refusal, *task.path, "input")]
        record.scheme += [Remark(_REPLACED, source) for source in replaced.values()]
        return data, record

    if task.raw is None:
        return Refused(task, task.problems)
    try:
        kind = load_kind(task.kind)
    except Refusal as refusal:  # a plug-in that this worker lacks
        return Refused(task, [tree.locate(refusal, *task.path, "kind")])
    done = None
    if task.find is None:
        outcome = attempt()
    else:
        try:
            candidates = candidates_of(task.find, kind.input, task.raw, result)
        except Refusal as refusal:
            return Refused(task, [*task.problems, tree.locate(refusal, *task.path, "find")])
        done, outcome = search(candidates, lambda candidate: attempt({candidates.path: candidate.raw}))
    if isinstance(outcome, list):
        return Refused(task, outcome)
    if done and not outcome[1].checks:
        return Refused(task, [tree.locate(bad_value(NO_CHECKS), *task.path, "find")])
    return Calculated(task, kind.for_input(outcome[0]), *outcome, done)


def _written(awaited: Awaited, source: Calculated | Refused | None) -> object:
    """As text with its unit, so that it passes the same tests as a typed value."""
    if source is None:
        return None
    name = excerpt(awaited.calculation)
    if isinstance(source, Refused):
        return bad_value(_SOURCE_REFUSED(id=name))
    if source.search and fold(awaited.key) == fold(FOUND):
        return source.search.found.raw if source.search.found else bad_value(_NOT_FOUND(id=name))
    result = result_of(awaited, source)
    if result is None:
        message = _NOT_COMPUTED if awaited.key in source.kind.results else _NO_RESULT
        return bad_value(message(id=name, key=excerpt(awaited.key), hint=hint(awaited.key, source.record.results)))
    return written(result.value, result.symbol.unit)


def _given(model: Input) -> dict[str, object]:
    """Defaults stay out, so that a key added in a later version changes no hash."""
    return {key: value for key, value in model if key in model.model_fields_set}


def _canonical(value: object) -> object:
    match value:
        case Input():
            return _canonical(_given(value))
        case dict():
            return {key: _canonical(item) for key, item in value.items() if item is not None}
        case list() | tuple():
            return [_canonical(item) for item in value]
        case Amount():
            return _canonical(value.value)
        case Choice():
            return value.name
        case float():
            return f"{value + 0.0:.12g}"
    return value
