"""The record: everything a calculation did, in order, free of language and printed units."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Literal

from .drawing import Drawing
from .evaluation import Plan
from .expression import Relation, Symbol
from .formula import Check, Formula
from .refusal import KeyPath
from .sources import Source, with_additions
from .tables import Reading, Table
from .text import Choice, Text
from .units import ONE, System, degC

Verdict = Literal["pass", "fail", "none", "refused"]


@dataclass(slots=True)
class Worked:
    """An expression with the values that its operands had at that moment."""

    plan: Plan
    operands: list[float]
    value: float


@dataclass(slots=True)
class Step:
    id: str
    source: Source

    def sources(self) -> Iterable[Source]:
        return (self.source,)


@dataclass(slots=True)
class GivenStep(Step):
    symbol: Symbol
    value: float


@dataclass(slots=True)
class FormulaStep(Step):
    formula: Formula
    worked: Worked
    lead: Text | None


@dataclass(slots=True)
class LimitStep(Step):
    """A limit acted on the formula before it."""

    symbol: Symbol
    unlimited: float
    relation: Relation
    limit: Worked


@dataclass(slots=True)
class LookupStep(Step):
    symbol: Symbol
    table: Table
    keys: tuple[Choice | str | tuple[Symbol, float], ...]
    reading: Reading
    lead: Text | None

    def sources(self) -> Iterable[Source]:
        return (self.source, *self.reading.doubts)


@dataclass(slots=True)
class RuleStep(Step):
    """A value that a rule of the norm sets."""

    symbol: Symbol
    value: float
    reason: Text | None


@dataclass(slots=True)
class ConditionStep(Step):
    """A branch: `relation` is the one that holds between the numbers, and `outcome` what follows."""

    left: Worked
    relation: Relation | Literal["="]
    right: Worked
    outcome: Text
    lead: Text | None = None  # of a balance


@dataclass(slots=True)
class CheckStep(Step):
    check: Check
    left: Worked
    relation: Relation
    right: Worked
    key: str  # its id in the results
    title: Text
    words: tuple[object, object] | None = None  # what is found and what is required, in place of the numbers

    @property
    def passed(self) -> bool:
        return self.relation == self.check.condition.relation

    @property
    def sides(self) -> tuple[Worked, Worked]:
        """The demand, then the capacity."""
        return (self.left, self.right) if "<" in self.check.condition.relation else (self.right, self.left)

    @property
    def utilisation(self) -> float | None:
        """None where a ratio says nothing: for temperatures, or without any capacity."""
        demand, capacity = self.sides
        units = [symbol.unit for symbol in demand.plan.symbols + capacity.plan.symbols] or [ONE]
        if capacity.value <= 0 or degC in units:
            return None
        return max(0.0, demand.value) / capacity.value


def governing(checks: Iterable[CheckStep]) -> CheckStep | None:
    """The worst failed check, or else the most used one that is not mere detailing."""

    def severity(step: CheckStep) -> tuple[bool, bool, float]:
        unmeasured = 0.0 if step.passed else float("inf")
        ratio = unmeasured if step.utilisation is None else step.utilisation
        return not step.passed, not step.check.detailing, ratio

    return max(checks, key=severity, default=None)


@dataclass(slots=True)
class SolveStep(Step):
    statement: Text
    equation: tuple[Plan, Plan] | None
    method: Text
    found: Mapping[Symbol, float]


@dataclass(slots=True)
class Heading:
    title: Text
    depth: int = 0  # 1 inside a case


@dataclass(slots=True)
class Remark:
    text: Text
    source: Source | None = None
    path: KeyPath = ()  # of the input that a warning is about


@dataclass(slots=True)
class Figure:
    """Drawn only when a note is composed."""

    title: Text
    draw: Callable[[System], Drawing]
    mention: Text | None = None  # the sentence that cites it by its `number`


@dataclass(slots=True)
class Row:
    label: object
    entries: list["Entry"]
    values: Mapping[Symbol, float]
    notes: Mapping[Text, object]
    group: object = None


@dataclass(slots=True)
class Repeat:
    """The same work done for several items. A Text column holds the rows' notes."""

    id: str
    title: Text
    item: Text  # what a row is: the heading of the first column
    columns: tuple[Symbol | Text, ...]
    rows: list[Row] = field(default_factory=list)
    earlier: tuple["Repeat", ...] = ()  # the same work in earlier cases or parts
    worded: bool = False  # whether the headings spell the symbols' meanings out
    totals: dict[Symbol, float] = field(default_factory=dict)

    def shown_rows(self) -> list[Row]:
        """The first row, and each later one that has a check, or a formula or a table not shown before."""
        before = (entry for repeat in self.earlier for row in repeat.rows for entry in row.entries)
        seen = {_method(entry) for entry in before if isinstance(entry, Step)}
        shown = []
        for row in self.rows:
            methods = {_method(entry) for entry in row.entries if isinstance(entry, Step)}
            if not methods <= seen:
                shown.append(row)
                seen |= methods
        return shown


Entry = Step | Heading | Remark | Figure | Repeat


def _method(step: Step) -> object:
    match step:
        case FormulaStep():
            return step.formula.symbol, step.formula.expression
        case LookupStep():
            return step.symbol, step.table.name
        case CheckStep():
            return step.id
        case RuleStep() | LimitStep():
            return step.symbol, step.source.id, type(step)
    return step.source.id


def flattened(entries: Iterable[Entry], shown_only: bool) -> Iterator[Entry]:
    for entry in entries:
        yield entry
        if isinstance(entry, Repeat):
            for row in entry.shown_rows() if shown_only else entry.rows:
                yield from flattened(row.entries, shown_only)


@dataclass(slots=True)
class Result:
    symbol: Symbol
    value: float
    step: str
    case: object = None  # the name of the case that it belongs to


@dataclass(slots=True)
class Record:
    scheme: list[Remark | Figure] = field(default_factory=list)
    entries: list[Entry] = field(default_factory=list)
    warnings: list[Remark] = field(default_factory=list)
    given: list[GivenStep] = field(default_factory=list)
    used: set[Symbol] = field(default_factory=set)  # tells the defaults that were taken from the rest
    results: dict[str, Result] = field(default_factory=dict)

    @property
    def checks(self) -> list[CheckStep]:
        return [entry for entry in flattened(self.entries, False) if isinstance(entry, CheckStep)]

    @property
    def verdict(self) -> Verdict:
        checks = self.checks
        if not checks:
            return "none"
        return "pass" if all(check.passed for check in checks) else "fail"

    @property
    def governing(self) -> CheckStep | None:
        return governing(self.checks)

    def sources(self) -> list[Source]:
        """All that the calculation rests on, each once, in order of use."""
        cited: list[Source] = []
        for entry in (*self.scheme, *flattened(self.entries, False), *self.warnings):
            if isinstance(entry, Step):
                cited += entry.sources()
            elif isinstance(entry, Remark) and entry.source:
                cited.append(entry.source)
        return list(with_additions(cited).values())
