"""Chooses the units and the digits of a substitution, so that the printed arithmetic holds."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from calcnote.calculations.core.dimensions import scale_of
from calcnote.calculations.core.evaluation import Plan
from calcnote.calculations.core.record import Worked
from calcnote.calculations.core.text import Language
from calcnote.calculations.core.units import BASES, Basis, System, Unit, deg

from . import layout
from .math import Row
from .numbers import MOST_SIGNIFICANT, SIGNIFICANT, Digits, rounded

_AGREEMENT = 0.001  # half of what the results JSON promises


@dataclass(slots=True)
class Substitution:
    worked: Worked
    operands: list[Digits]
    units: tuple[Unit, ...]
    result: Digits
    result_unit: Unit

    def row(self, language: Language) -> Row:
        laid = [layout.numeral(digits, language, unit) for digits, unit in zip(self.operands, self.units, strict=True)]
        return layout.substituted(self.worked.plan.expanded, laid, language)


def substitute(
    worked: Worked, unit: Unit, system: System, holds_in: System | None = None, significant: int = SIGNIFICANT
) -> Substitution:
    """`unit` is that of the result. Operands get more digits until they give the result again."""
    units, result_unit = _choose_units(worked.plan, unit, system, holds_in)
    numbers = [value / own.factor for value, own in zip(worked.operands, units, strict=True)]
    result = rounded(worked.value / result_unit.factor, significant)
    target = result.value * _angular(result_unit)
    for digits in range(significant, MOST_SIGNIFICANT + 1):
        operands = [rounded(number, digits) for number in numbers]
        try:
            replayed = worked.plan.evaluate(
                [printed.value * _angular(own) for printed, own in zip(operands, units, strict=True)]
            )
        except (ArithmeticError, ValueError):
            continue
        if abs(replayed - target) <= _AGREEMENT * abs(target):
            break
    return Substitution(worked, operands, units, result, result_unit)


def _angular(unit: Unit) -> float:
    """An angle is printed with its degree sign, so it enters the arithmetic in radians."""
    return deg.factor if unit is deg else 1.0


def _size(unit: Unit) -> float:
    return unit.factor / _angular(unit)


@lru_cache(maxsize=4096)
def _choose_units(plan: Plan, unit: Unit, system: System, holds_in: System | None) -> tuple[tuple[Unit, ...], Unit]:
    own = tuple(leaf.unit.printed_in(holds_in or system) for leaf, _ in plan.operands)
    result = unit.printed_in(holds_in or system)
    if holds_in:
        return own, result
    for units in _without_a_basis(own, result):
        sizes = {leaf: _size(chosen) for (leaf, _), chosen in zip(plan.operands, units, strict=True)}
        scale = scale_of(plan.written, lambda leaf: sizes.get(leaf, 1.0))  # noqa: B023
        if scale is None or math.isclose(scale, _size(result)):
            return units, result

    def in_basis(basis: Basis, printed: Unit) -> Unit:
        coherent = basis.unit_like(printed)
        return printed if math.isclose(coherent.factor, _size(printed)) else coherent

    def conversions(basis: Basis) -> tuple[int, bool]:
        return sum(in_basis(basis, printed) is not printed for printed in own), in_basis(basis, result) is not result

    best = min(BASES[system], key=conversions)
    return tuple(in_basis(best, printed) for printed in own), in_basis(best, result)


def _without_a_basis(own: tuple[Unit, ...], result: Unit) -> Iterator[tuple[Unit, ...]]:
    """The operands' own units; then one unit for each dimension, the result's where it has that dimension."""
    yield own
    first = {unit.dimension: unit for unit in reversed((result, *own)) if any(unit.dimension)}
    yield tuple(first.get(unit.dimension, unit) for unit in own)
