"""The second stage: each calculation of a document gives a record, or is refused."""

import hashlib
import json
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from calcnote.calculations.core import Amount, Choice, Input, Kind, Refusal, Text, bad_value
from calcnote.calculations.core.record import Record, Result, Verdict
from calcnote.calculations.core.spelling import excerpt, find_name, hint
from calcnote.calculations.core.units import K
from calcnote.calculations.registry import load_kind

from .read.documents import Document
from .read.problem import Problem
from .read.references import Awaited
from .read.schema import Settings, read_date
from .read.tasks import Task, input_of

_SEVERITY: tuple[Verdict, ...] = ("none", "pass", "fail", "refused")
_PRINTING = ("language", "units", "layout", "logo", "templates")
_SOURCE_REFUSED = Text(
    "значение берётся из расчёта «{id}», а он не выполнен; исправьте сначала его",
    "the value comes from the calculation “{id}”, which is refused; mend that first",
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
        added = [part for part in (document.changes, inserts) if part]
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
    data = input_of(task, document.tree, lambda awaited: _written(awaited, source_of(awaited, earlier)))
    if isinstance(data, list):
        return Refused(task, data)
    kind = load_kind(task.kind)
    try:
        return Calculated(task, kind, data, kind.calculate(data))
    except Refusal as refusal:
        return Refused(task, [document.tree.locate(refusal, *task.path, "input")])


def _written(awaited: Awaited, source: Calculated | Refused | None) -> str | Refusal | None:
    """As text with its unit, so that it passes the same tests as a typed value."""
    if source is None:
        return None
    if isinstance(source, Refused):
        return bad_value(_SOURCE_REFUSED(id=excerpt(awaited.calculation)))
    result = result_of(awaited, source)
    if result is None:
        message = _NOT_COMPUTED if awaited.key in source.kind.results else _NO_RESULT
        advice = hint(awaited.key, source.record.results)
        return bad_value(message(id=excerpt(awaited.calculation), key=excerpt(awaited.key), hint=advice))
    unit = result.symbol.unit
    # A difference in K must not be taken for an absolute temperature.
    return f"{result.value / unit.factor!r} {'degC' if unit == K else unit.ascii}"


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
