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
_NO_ROOT = Text("уравнение не имеет решения в допустимой области", "the equation has no admissible root")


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
