"""Checklists: each key that the user gives is held against one rule of the norm."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

from pydantic import create_model

from calcnote.calculations.core import (
    GIVEN,
    NOT_NEGATIVE,
    READ,
    Amount,
    Calculation,
    Check,
    Choice,
    Input,
    Number,
    Range,
    Source,
    Symbol,
    Text,
    entry,
    joined,
    quantity,
)
from calcnote.calculations.core.expression import Comparison
from calcnote.calculations.core.units import ONE

from ..norm import ODM

n_made = Symbol("n_ch", ONE, "число проведённых проверок", "number of checks made")
n_failed = Symbol("n_f", ONE, "число проверок, условие которых не выполнено", "number of checks that fail")
RESULTS = {"checks_made": n_made, "checks_failed": n_failed}

_NEARER = Text(
    "{meaning}: допускаются значения от {low} до {high}; проверяется ближайшая граница",
    "{meaning} may be from {low} to {high}; the nearer bound is checked",
)
_NOT_VERIFIED = Text("Не проверены, так как данные не заданы: {rules}.", "Not verified, for want of data: {rules}.")


class Structure(Choice):
    road_wall = "дорожная подпорная стенка", "road retaining wall"
    abutment_separate = "устой с раздельными функциями", "abutment with separate functions"
    abutment_combined = "устой с совмещёнными функциями", "abutment with combined functions"


class Checklist(Input):
    structure: Structure = entry("вид сооружения", "structure")


def clause(number: str) -> Source:
    return ODM.clause(number, READ)


@dataclass(frozen=True)
class Rule:
    """The input `key`, and the check of the same id. Two checks are the two ends of an interval.

    `prepare` shows the steps that give the limit; `applies` tells whether the norm has the rule for the structure.
    """

    key: str
    name: Text
    declaration: tuple[Any, Any]  # the type and the field of the input
    checks: tuple[Check, ...]
    prepare: Callable[[Calculation, Any], None] | None = None
    applies: Callable[[Structure], bool] = field(default=lambda _: True)
    judge: Callable[[Calculation, Any], bool] | None = None  # makes the check of a rule that has no numbers

    def apply(self, calc: Calculation, data: Checklist) -> bool:
        if self.judge:
            return self.judge(calc, data)
        if self.prepare:
            self.prepare(calc, data)
        if len(self.checks) == 1:
            return calc.check(self.checks[0])
        lower, upper = self.checks
        value = getattr(data, self.key)
        low, high = (_amount(check) for check in self.checks)
        calc.say(_NEARER(meaning=self.name, low=low, high=high), lower.source)
        # The geometric mean divides the interval where both bounds are used alike.
        return calc.check(lower if value**2 <= low.value * high.value else upper)


def _amount(check: Check) -> Amount:
    bound = check.condition.right
    assert isinstance(bound, Number)
    return Amount(bound.value, bound.unit)


def rule(
    key: str,
    symbol: Symbol,
    source: Source,
    usual: tuple[float, float],
    *conditions: Comparison,
    whole: bool = False,
    range: Range = NOT_NEGATIVE,
    prepare: Callable[[Calculation, Any], None] | None = None,
    applies: Callable[[Structure], bool] = lambda _: True,
) -> Rule:
    declaration = (int | None if whole else float | None), quantity(symbol, None, range, usual=usual)
    checks = tuple(Check.of_rule(key, symbol.meaning, condition, source) for condition in conditions)
    return Rule(key, symbol.meaning, declaration, checks, prepare, applies)


def fixed(
    key: str,
    symbol: Symbol,
    source: Source,
    usual: tuple[float, float],
    at_least: float | None = None,
    at_most: float | None = None,
    whole: bool = False,
    range: Range = NOT_NEGATIVE,
) -> Rule:
    """A rule whose bounds are numbers, in the symbol's unit."""
    conditions = [] if at_least is None else [symbol >= Number(at_least, symbol.unit)]
    conditions += [] if at_most is None else [symbol <= Number(at_most, symbol.unit)]
    return rule(key, symbol, source, usual, *conditions, whole=whole, range=range)


class Rules:
    """The rules of a kind under their headings, with the input model and the procedure that follow from them."""

    def __init__(self, companions: type[Checklist], *groups: tuple[Text, Sequence[Rule]]) -> None:
        self._groups = groups
        rules = [item for _, group in groups for item in group]
        fields: dict[str, Any] = {item.key: item.declaration for item in rules}
        self.input: type[Checklist] = create_model(f"{companions.__name__}Rules", __base__=companions, **fields)
        self.checks = tuple(check for item in rules for check in item.checks)

    def check(self, calc: Calculation, data: Checklist) -> None:
        verdicts: list[bool] = []
        left_out: list[Text] = []
        for heading, group in self._groups:
            given = [item for item in group if getattr(data, item.key) is not None]
            left_out += [item.name for item in group if item not in given and item.applies(data.structure)]
            if given:
                calc.section(heading)
            for item in given:
                if item.applies(data.structure):
                    verdicts.append(item.apply(calc, data))
                else:
                    free = Text(
                        "{name} для этого сооружения не нормируется", "{name} is not limited for this structure"
                    )
                    calc.say(free(name=item.name), item.checks[0].source)
        calc.section(Text("Итог проверок", "Tally of the checks"))
        calc.adopt(n_made, len(verdicts), GIVEN)
        calc.adopt(n_failed, verdicts.count(False), GIVEN)
        if left_out:
            calc.warn(_NOT_VERIFIED(rules=joined("; ", *left_out)))
