"""The second stage: each calculation of a document gives a record, or is refused."""

import hashlib
import json
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from calcnote.calculations.core import Choice, Input, Kind, Refusal
from calcnote.calculations.core.record import Record, Verdict
from calcnote.calculations.registry import load_kind

from .read.problem import Problem
from .read.project import Document, Task
from .read.schema import Settings

_SEVERITY: tuple[Verdict, ...] = ("none", "pass", "fail", "refused")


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
    def verdict(self) -> Verdict:
        return "refused" if self.all_problems else worst(item.record.verdict for item in self.calculated)

    @cached_property
    def input_hash(self) -> str:
        """SHA-256 of all that the note rests on, however it was spelled and whatever it is printed in."""
        document = self.document
        settings = {key: value for key, value in _given(self.settings).items() if key not in ("language", "units")}
        tasks = [(task.id, task.kind, task.title, task.input) for task in document.tasks]
        content = _canonical([settings, document.id, document.title, document.designation, tasks])
        return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()


def calculate(document: Document, settings: Settings) -> Outcome:
    return Outcome(document, settings, [_run(task, document) for task in document.tasks], list(document.problems))


def _run(task: Task, document: Document) -> Calculated | Refused:
    if task.problems or task.input is None:
        return Refused(task, task.problems)
    kind = load_kind(task.kind)
    try:
        return Calculated(task, kind, task.input, kind.calculate(task.input))
    except Refusal as refusal:
        return Refused(task, [document.lines.locate(refusal, *task.path, "input")])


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
        case Choice():
            return value.name
        case float():
            return f"{value + 0.0:.12g}"
    return value
