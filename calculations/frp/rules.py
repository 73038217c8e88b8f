"""Rules that compare one measured input with a limit; a check has the id of its input key."""

from typing import NamedTuple

from calcnote.calculations.core import Calculation, Check, Input, Number, Source, Symbol, Text


class Bounds(NamedTuple):
    """A value that must lie between two limits is checked against the nearer one."""

    lower: Check
    upper: Check

    def nearer(self, value: float | None) -> Check:
        low, high = (check.condition.right for check in self)
        assert isinstance(low, Number) and isinstance(high, Number)
        return self.lower if 2 * (value or 0) < low.value + high.value else self.upper


def between(key: str, title: Text, symbol: Symbol, low: float, high: float, source: Source) -> Bounds:
    """The limits are in the symbol's unit."""
    return Bounds(
        Check(key, title, symbol >= Number(low, symbol.unit), source),
        Check(key, title, symbol <= Number(high, symbol.unit), source),
    )


def check_given(calc: Calculation, data: Input, heading: Text, *checks: Check) -> None:
    """Makes, under one heading, the checks whose input is given."""
    if given := [check for check in checks if dict(data)[check.id] is not None]:
        calc.section(heading)
    for check in given:
        calc.check(check)
