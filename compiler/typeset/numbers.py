"""The one number formatter, for formulas, sentences, tables and figures."""

import math
from collections.abc import Sequence
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from calcnote.calculations.core.text import Language
from calcnote.calculations.core.units import superscript

SIGNIFICANT = 4
MOST_SIGNIFICANT = 17
_EXACT = 5  # a value with no more digits than this is printed whole
# A half rounds up, as it does by hand, whatever its last bit.
_HALF_UP, _NUDGED_BELOW = 1 + 1e-14, 12


class Digits(NamedTuple):
    """A number as printed: `mantissa` times ten to `exponent`."""

    mantissa: str
    exponent: int = 0

    @property
    def python(self) -> str:
        return f"{self.mantissa}e{self.exponent}" if self.exponent else self.mantissa

    @property
    def value(self) -> float:
        return float(self.python)

    def local(self, language: Language) -> str:
        """The mantissa alone."""
        signed = self.mantissa.replace("-", "−")
        return signed.replace(".", ",") if language == "ru" else signed

    def text(self, language: Language) -> str:
        return self.local(language) + (f"·10{superscript(self.exponent)}" if self.exponent else "")


@lru_cache(maxsize=8192)
def rounded(value: float, significant: int = SIGNIFICANT) -> Digits:
    if value == 0:
        return Digits("0")
    if SIGNIFICANT <= significant < _EXACT and _is_short(value, _EXACT):
        significant = _EXACT
    value *= _HALF_UP if significant < _NUDGED_BELOW else 1
    mantissa, _, power = f"{value:.{significant - 1}e}".partition("e")
    magnitude = int(power)
    exponent = _exponent(magnitude)
    if not exponent:
        return Digits(_stripped(f"{value:.{max(0, significant - 1 - magnitude)}f}"))
    shift = magnitude - exponent
    return Digits(_stripped(f"{Decimal(mantissa).scaleb(shift):f}"), exponent)


def exact_digits(value: float) -> int:
    """The digits, at least the usual four, that print a typed value whole; MOST_SIGNIFICANT if it is endless."""
    return next((digits for digits in range(SIGNIFICANT, 10) if _is_short(value, digits)), MOST_SIGNIFICANT)


def distinct(left: float, right: float) -> int:
    """How many digits show that two unequal values differ."""
    for significant in range(SIGNIFICANT, MOST_SIGNIFICANT):
        first, second = rounded(left, significant).value, rounded(right, significant).value
        if first != second and (first < second) == (left < right):
            return significant
    return MOST_SIGNIFICANT


def column(values: Sequence[float]) -> list[Digits]:
    """A table column keeps one number of decimals, and no value in it prints as zero unless it is."""
    sizes = [abs(value) for value in values if value]
    if not sizes:
        return [Digits("0")] * len(values)
    largest, smallest = (math.floor(math.log10(size)) for size in (max(sizes), min(sizes)))
    if largest - smallest > 6:
        return [rounded(value) for value in values]
    exponent = _exponent(largest)
    scaled = [value / 10.0**exponent * _HALF_UP for value in values]
    most = max(0, SIGNIFICANT - 1 - max(smallest, largest - 1) + exponent, 1 - smallest + exponent)
    texts = [f"{value:.{most}f}" for value in scaled]
    decimals = max(len(_stripped(text).partition(".")[2]) for text in texts)
    return [Digits(f"{value + 0.0:.{decimals}f}", exponent if value else 0) for value in scaled]


def utilisation(ratio: float, passed: bool) -> Digits:
    """Two decimals, or as many as keep a failed check from reading 1,00 and a used one from reading 0,00."""
    if not 1e-4 <= ratio < 1e6:
        return rounded(ratio, 2)
    texts = (f"{ratio:.{decimals}f}" for decimals in range(2, 13))
    return Digits(next((text for text in texts if float(text) > (0 if passed else 1)), f"{ratio:.2f}"))


def _exponent(magnitude: int) -> int:
    if magnitude >= 6:
        return magnitude - magnitude % 3
    return magnitude if magnitude < -4 else 0


def _is_short(value: float, digits: int) -> bool:
    return abs(float(f"{value:.{digits}g}") - value) <= 1e-12 * abs(value)


def _stripped(text: str) -> str:
    return text.rstrip("0").rstrip(".") if "." in text else text
