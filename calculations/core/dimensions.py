"""Checks on an expression's units: that it makes sense, and that it needs no hidden factor."""

import math
from collections.abc import Callable
from fractions import Fraction
from functools import lru_cache

from .expression import Binary, Call, Expr, Number, Over, Symbol, children
from .units import DIMENSIONLESS, Dimension

_SAME_AS_ARGUMENTS = {"-", "()", "abs", "min", "max", "sum"}


class DimensionError(TypeError):
    """A formula adds or compares unlike quantities: a fault of its author."""


def dimension_of(node: Expr) -> Dimension | None:
    """None stands for a plain zero, which fits any dimension."""
    match node:
        case Number(magnitude=0):
            return None
        case Number() | Symbol():
            return node.unit.dimension
        case Binary("*" | "/" as operator, left, right):
            sign = Fraction(1 if operator == "*" else -1)
            return _definite(left).times(_definite(right).power(sign))
        case Binary("^", base, exponent):
            _require_plain(exponent)
            if _definite(base) == DIMENSIONLESS:
                return DIMENSIONLESS
            return _definite(base).power(_constant(exponent))
        case Call("sqrt", (argument,)):
            return _definite(argument).power(Fraction(1, 2))
        case Call() if node.function not in _SAME_AS_ARGUMENTS:
            for argument in node.arguments:
                _require_plain(argument)
            return DIMENSIONLESS
    return common_dimension(*children(node))


@lru_cache(maxsize=4096)
def common_dimension(*nodes: Expr) -> Dimension | None:
    found = {dimension_of(node) for node in nodes} - {None}
    if len(found) > 1:
        raise DimensionError(f"unlike dimensions: {found}")
    return found.pop() if found else None


def _definite(node: Expr) -> Dimension:
    return dimension_of(node) or DIMENSIONLESS


def _require_plain(node: Expr) -> None:
    if _definite(node) != DIMENSIONLESS:
        raise DimensionError(f"a plain number is needed, not {_definite(node)}")


def _constant(node: Expr) -> Fraction:
    match node:
        case Number():
            return Fraction(node.value).limit_denominator(1000)
        case Binary("/", left, right):
            return _constant(left) / _constant(right)
    raise DimensionError("a dimensional quantity can only be raised to a constant power")


def scale_of(node: Expr, factor: Callable[[Symbol | Number], float]) -> float | None:
    """The size of the result's unit when each operand is a number of `factor`s.

    NaN if such numbers cannot be combined as they are (metres plus millimetres); None for a plain zero.
    """

    def definite(part: Expr) -> float:
        return scale_of(part, factor) or 1.0

    match node:
        case Number(magnitude=0):
            return None
        case Number() | Symbol():
            return factor(node)
        case Binary("*", left, right):
            return definite(left) * definite(right)
        case Binary("/", left, right):
            return definite(left) / definite(right)
        case Call("sqrt", (argument,)):
            return math.sqrt(definite(argument))
        case Binary("^", base, exponent) if _definite(base) != DIMENSIONLESS:
            return math.pow(definite(base), _constant(exponent))
        case Binary("+" | "-") | Call() | Over() if isinstance(node, Binary) or node.function in _SAME_AS_ARGUMENTS:
            scales = [scale for part in children(node) if (scale := scale_of(part, factor)) is not None]
            if not scales:
                return None
            return scales[0] if all(math.isclose(scale, scales[0]) for scale in scales) else math.nan
    return 1.0 if all(math.isclose(definite(part), 1) for part in children(node)) else math.nan
