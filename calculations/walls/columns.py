"""Columns of soil, as rows for the sum of their unit weights times their heights."""

from collections.abc import Callable, Iterable, Sequence

from calcnote.calculations.core import Calculation

from .geometry import spans
from .symbols import gamma_j, h_j


def column_between(
    calc: Calculation, low: float, high: float, cuts: Iterable[float], unit_weight: Callable[[float], float]
) -> list[Calculation]:
    """From above; `unit_weight` is by level, and changes only at the cuts."""
    rows = []
    for bottom, top in reversed(spans(low, high, cuts)):
        rows.append(calc.part("column"))
        rows[-1].put({gamma_j: unit_weight((bottom + top) / 2), h_j: top - bottom})
    return rows


def column_down_to(calc: Calculation, depth: float, layers: Sequence[tuple[float, float]]) -> list[Calculation]:
    """`layers` are the depths of their bottoms, with their unit weights."""

    def unit_weight(level: float) -> float:
        return next((own for bottom, own in layers if -level <= bottom), layers[-1][1])

    return column_between(calc, -depth, 0, [-bottom for bottom, _ in layers], unit_weight)
