"""What the terminal, the index, the register and a volume say of a document. Plain values, so a build can keep it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import islice
from typing import Any, NamedTuple

from calcnote.calculations.core import Amount, Choice, Input, aside, joined
from calcnote.calculations.core import record as r
from calcnote.calculations.core.inputs import FieldView
from calcnote.calculations.core.refusal import KeyPath

from .calculate import Calculated, Outcome
from .read.fields import fields_to, known_fields, value_along
from .read.tree import Node, walk
from .resources import say
from .results import json_number
from .search import in_words
from .typeset.conditions import check_amounts, utilisation_text
from .typeset.inline import NBSP, capitalised, flat, inlines, named_with_unit, plain, unit_label
from .typeset.math import RELATIONS
from .typeset.style import Style

_NEAREST_INPUTS, _MOST_INPUTS = 4, 24


class CheckLine(NamedTuple):
    calculation: str  # empty if the document has only one
    title: str
    comparison: str
    shown: str  # the utilisation as it is printed
    passed: bool
    governs: bool
    utilisation: float | None
    actual: float
    limit: float
    unit: str


class Figure(NamedTuple):
    """A key input."""

    heading: str  # with the unit
    shown: str
    number: float | None = None


@dataclass(frozen=True, slots=True)
class Summary:
    id: str
    title: str
    designation: str
    verdict: r.Verdict
    input_hash: str | None
    checks: list[CheckLine]  # of a batch's row, only the governing one and those that fail
    inputs: list[Figure]
    verified: list[str]  # the ids of `project.verified` that it uses

    @property
    def governing(self) -> CheckLine | None:
        return next((check for check in self.checks if check.governs), None)

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> "Summary":
        checks, inputs = stored.pop("checks"), stored.pop("inputs")
        return cls(**stored, checks=[CheckLine(*own) for own in checks], inputs=[Figure(*own) for own in inputs])


def summarise(outcome: Outcome, style: Style) -> Summary:
    document, refused = outcome.document, outcome.verdict == "refused"
    items = outcome.calculated
    worst = None if refused else r.governing(step for item in items for step in item.record.checks)
    checks = [
        _check_line(item.task.id if len(document.tasks) > 1 else "", step, step is worst, style)
        for item in items
        for step in item.record.checks
        if document.row is None or step is worst or not step.passed
    ]
    inputs = [figure for item in items for figure in _key_inputs(item, style, document.row is not None, worst)]
    wanted = {item.id for item in outcome.settings.verified or ()}
    used = {source.id for item in items for source in item.record.sources()} if wanted else set()
    first = next((item.task.title or item.kind.title for item in items), "")
    return Summary(
        document.id,
        plain(document.title or first, style),
        plain(document.designation or outcome.settings.designation, style),
        outcome.verdict,
        None if refused else outcome.input_hash,
        checks,
        list(islice({figure.heading: figure for figure in inputs}.values(), _MOST_INPUTS)),
        sorted(wanted & used),
    )


def _check_line(calculation: str, step: r.CheckStep, governs: bool, style: Style) -> CheckLine:
    left, right = check_amounts(step, style)
    words = joined(f" {RELATIONS[step.relation].text} ", left, replace(right, bare=False))
    factor = left.unit.printed_in(style.system).factor
    return CheckLine(
        calculation,
        plain(step.title, style),
        _in_cell(step.words[0] if step.words else words, style),
        utilisation_text(step, style) or "—",
        step.passed,
        governs,
        None if step.utilisation is None else json_number(step.utilisation),
        json_number(left.value / factor),
        json_number(right.value / factor),
        unit_label(left.unit, style),
    )


def _key_inputs(item: Calculated, style: Style, in_batch: bool, worst: r.CheckStep | None) -> Iterator[Figure]:
    """What the row gave and what was found; outside a batch, the inputs nearest to the governing check."""
    for path, origin in item.task.origins.items():
        yield from (Figure(_heading(column, style), plain(name, style)) for column, name in origin.picked)
        if origin.root == "row":
            for leaf in _leaves(item.task.raw, path):
                steps = fields_to(item.kind.input, item.task.raw, leaf)
                value = value_along(item.input, steps)
                if steps and not isinstance(value, list | dict | None):
                    yield _figure(steps, _raw_at(item.task.raw, leaf) if isinstance(value, Input) else value, style)
    if item.search:
        found = item.search.found
        figure = _figure(
            fields_to(item.kind.input, item.task.raw, item.search.candidates.path), found and found.shown, style
        )
        if found and found.parts:
            figure = figure._replace(shown=_in_cell(in_words(found, style), style))
        yield figure._replace(heading=plain(say("by_trials", name=figure.heading), style))
    if not in_batch and (worst is None or any(step is worst for step in item.record.checks)):
        for given in islice(_nearest(item, worst), _NEAREST_INPUTS):
            yield _amount(given.symbol.meaning, Amount(given.value, given.symbol.unit), style)


def _raw_at(raw: Any, path: KeyPath) -> object:
    for part in path:
        raw = raw[part]
    return raw


def _leaves(raw: object, path: KeyPath) -> list[KeyPath]:
    inner = _raw_at(raw, path)
    return [where for where, _, own in walk(inner, path) if not isinstance(own, Node)] or [path]


def _figure(steps: list[tuple[str | int, FieldView]], value: object, style: Style) -> Figure:
    spec = steps[-1][1].spec
    items = [say("numbered", number=part + 1) for part, _ in steps if isinstance(part, int)]
    name = joined(" ", spec.name, aside(*items)) if items else spec.name
    if spec.symbol and isinstance(value, int | float) and not isinstance(value, bool):
        value = Amount(value, spec.symbol.unit)
    if isinstance(value, Amount):
        return _amount(name, value, style)
    heading = named_with_unit(name, spec.symbol.unit, style) if spec.symbol and not isinstance(value, str) else name
    words = say("yes" if value else "no") if isinstance(value, bool) else value if isinstance(value, Choice) else None
    return Figure(_heading(heading, style), _in_cell(words or str(value or "—"), style))


def _amount(name: object, amount: Amount, style: Style) -> Figure:
    number = json_number(amount.value / amount.unit.printed_in(style.system).factor)
    heading = _heading(named_with_unit(name, amount.unit, style), style)
    return Figure(heading, _in_cell(replace(amount, bare=True), style), number)


def _nearest(item: Calculated, check: r.CheckStep | None) -> Iterator[r.GivenStep]:
    """The inputs that were typed, by how few steps part them from the check or, without one, from the results."""
    record = item.record
    typed = {path for _, path, _, _ in item.input.quantities() if _was_typed(item.input, path)}
    typed |= {own.path for own in item.input.own_quantities()}
    given = {step.symbol: step for step in record.given if tuple(step.id.split(".")[1:]) in typed}
    formulas = (entry for entry in r.flattened(record.entries, False) if isinstance(entry, r.FormulaStep))
    operands = {step.formula.symbol: step.worked.plan.symbols for step in formulas}
    start = (*check.left.plan.symbols, *check.right.plan.symbols) if check else item.kind.headline
    queue = list(dict.fromkeys(start or (result.symbol for result in record.results.values())))
    for symbol in queue:
        if symbol in given:
            yield given[symbol]
        queue += [own for own in operands.get(symbol, ()) if own not in queue]


def _was_typed(data: Input, path: KeyPath) -> bool:
    steps = known_fields(type(data), path)
    holder = value_along(data, steps[:-1])
    return bool(steps) and isinstance(holder, Input) and steps[-1][1].attribute in holder.model_fields_set


def _heading(name: object, style: Style) -> str:
    return flat(capitalised(inlines(name, style))).replace(NBSP, " ")


def _in_cell(content: object, style: Style) -> str:
    return flat(inlines(content, style, running=False))
