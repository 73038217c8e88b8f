"""Numerical methods, each able to say what it did."""

from collections.abc import Callable
from typing import NamedTuple

from .refusal import out_of_range
from .sources import Source
from .text import Text

_BRENT = Text(
    "Корень найден методом Брента с относительной точностью 10⁻¹⁰.",
    "The root is found by Brent's method to a relative 10⁻¹⁰.",
)
_ITERATED = Text(
    "Применён метод последовательных приближений; число итераций — {count}.",
    "Successive approximation converged in {count} iterations.",
)
_NO_ROOT = Text("уравнение не имеет решения в допустимой области", "the equation has no admissible root")
_DIVERGED = Text("последовательные приближения не сошлись", "the successive approximation did not converge")


class Solution(NamedTuple):
    value: float
    method: Text


def find_root(function: Callable[[float], float], low: float, high: float, source: Source) -> Solution:
    from scipy.optimize import brentq

    try:
        root = brentq(function, low, high, xtol=1e-14 * abs(high - low), rtol=1e-10)
    except (ValueError, RuntimeError, ArithmeticError):
        raise out_of_range(_NO_ROOT, source) from None
    return Solution(float(root), _BRENT)


def iterate(improve: Callable[[float], float], start: float, tolerance: float, rounds: int, source: Source) -> Solution:
    value = start
    for count in range(1, rounds + 1):
        previous, value = value, improve(value)
        if abs(value - previous) < tolerance:
            return Solution(value, _ITERATED(count=count))
    raise out_of_range(_DIVERGED, source)
