"""A value inside a sentence or on a drawing."""

from dataclasses import dataclass

from .expression import Symbol
from .units import ONE, Unit, percent


@dataclass(frozen=True, slots=True)
class Amount:
    """Printed as `3,5 м`, or with a symbol as `d = 3,5 м`, in the note's language and units."""

    value: float
    unit: Unit = ONE
    symbol: Symbol | None = None
    bare: bool = False  # the number alone, as on a dimension line or an axis
    digits: int = 4


def in_percent(fraction: float) -> Amount:
    return Amount(fraction, percent, digits=2)
