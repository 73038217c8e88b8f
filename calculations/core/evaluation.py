"""Makes an expression ready to work on floats."""

import math
import operator
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache, reduce

from .expression import Binary, Call, Expr, Number, Over, Symbol, rebuilt, symbols_of, without
from .units import ONE

Evaluator = Callable[[Sequence[float]], float]

TOLERANCE = 1e-9
_NOISE = 1e-13


def _add(left: float, right: float) -> float:
    # What is left of two equal floats is noise, and would print as 5,6·10⁻¹⁷.
    total = left + right
    return 0.0 if abs(total) < _NOISE * abs(left) else total


_OPERATORS: dict[str, Callable[[float, float], float]] = {
    "+": _add,
    "-": lambda left, right: _add(left, -right),
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
}
_FUNCTIONS: dict[str, Callable[..., float]] = {
    **{name: getattr(math, name) for name in ("sqrt", "exp", "sin", "cos", "tan")},
    **{name: getattr(math, name) for name in ("asin", "acos", "atan", "sinh", "cosh", "tanh")},
    "pi": lambda: math.pi,
    "-": operator.neg,
    "()": operator.pos,
    "ln": math.log,
    "lg": math.log10,
    "cot": lambda angle: 1 / math.tan(angle),
    "sum": lambda *terms: reduce(_add, terms),
    "abs": abs,
    "min": min,
    "max": max,
    "ceil": lambda value: math.ceil(value - TOLERANCE),
    "floor": lambda value: math.floor(value + TOLERANCE),
}


@dataclass(frozen=True, slots=True, eq=False)
class Slot(Expr):
    """The place of one operand in the substituted line."""

    index: int


@dataclass(frozen=True, slots=True, eq=False)
class Plan:
    """An expression as it is used in one step."""

    written: Expr
    expanded: Expr  # sums are written out, and slots stand for the operands
    operands: tuple[tuple[Symbol | Number, int | None], ...]  # with the row that each comes from
    symbols: tuple[Symbol, ...]
    evaluate: Evaluator


@lru_cache(maxsize=4096)
def plan_of(node: Expr, rows: int = 0, absent: frozenset[Symbol] = frozenset()) -> Plan:
    written = without(node, absent) if absent else node
    slots: dict[tuple[Symbol | Number, int | None], Slot] = {}

    def expand(part: Expr, row: int | None) -> Expr:
        if isinstance(part, Symbol) or (isinstance(part, Number) and part.unit != ONE):
            return slots.setdefault((part, row), Slot(len(slots)))
        if not isinstance(part, Over):
            return rebuilt(part, lambda child: expand(child, row))
        terms = [expand(part.body, index) for index in range(rows)]
        if not terms:
            raise ValueError("a sum needs the rows of a repeat")
        return terms[0] if rows == 1 else Call(part.function, tuple(terms))

    expanded = expand(written, None)
    if rows == 1:
        written = _without_sums(written)
    return Plan(written, expanded, tuple(slots), symbols_of(written), _evaluator(expanded))


def _without_sums(node: Expr) -> Expr:
    return node.body if isinstance(node, Over) else rebuilt(node, _without_sums)


def _evaluator(node: Expr) -> Evaluator:
    match node:
        case Slot():
            return operator.itemgetter(node.index)
        case Number():
            constant = node.value
            return lambda _: constant
        case Binary():
            apply, left, right = _OPERATORS[node.operator], _evaluator(node.left), _evaluator(node.right)
            return lambda values: apply(left(values), right(values))
        case Call():
            function, arguments = _FUNCTIONS[node.function], [_evaluator(part) for part in node.arguments]
            return lambda values: function(*[argument(values) for argument in arguments])
    raise TypeError(f"cannot evaluate {node!r}")


def equal(left: float, right: float) -> bool:
    """Values within a relative 1e-9 are equal, so a limit met exactly is met in any units."""
    return math.isclose(left, right, rel_tol=TOLERANCE)


def compare(left: float, relation: str, right: float) -> bool:
    if equal(left, right):
        return relation in ("<=", ">=")
    return left < right if relation in ("<=", "<") else left > right
