"""Rules that compare one measured input with a limit; a check has the id of its input key."""

from typing import NamedTuple

from calcnote.calculations.core import Amount, Calculation, Check, Input, Number, Source, Symbol, Text
from calcnote.calculations.core.expression import Comparison

_NEARER = Text(
    "{what} допускается от {low} до {high}; проверяется ближайшая граница",
    "{what} may be {low} to {high}; the nearer limit is checked",
)


def rule(key: str, condition: Comparison, source: Source) -> Check:
    """It is named after the quantity on its left."""
    assert isinstance(condition.left, Symbol)
    return Check.of_rule(key, condition.left.meaning, condition, source)


class Between(NamedTuple):
    """A rule with two limits, which are in the symbol's unit."""

    symbol: Symbol
    limits: tuple[Number, Number]
    checks: tuple[Check, Check]

    @classmethod
    def of(cls, key: str, symbol: Symbol, least: float, greatest: float, source: Source) -> "Between":
        low, high = Number(least, symbol.unit), Number(greatest, symbol.unit)
        return cls(symbol, (low, high), (rule(key, symbol >= low, source), rule(key, symbol <= high, source)))

    def check(self, calc: Calculation) -> None:
        low, high = (Amount(limit.value, limit.unit) for limit in self.limits)
        calc.say(_NEARER(what=self.symbol.meaning, low=low, high=high))
        calc.check(self.checks[2 * calc[self.symbol] >= low.value + high.value])


def check_given(calc: Calculation, data: Input, heading: Text, *checks: Check) -> None:
    """Makes, under one heading, the checks whose input is given."""
    if given := [check for check in checks if dict(data)[check.id] is not None]:
        calc.section(heading)
    for check in given:
        calc.check(check)
