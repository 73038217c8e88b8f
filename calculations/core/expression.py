"""Expression trees: what a formula is made of."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from .text import Text
from .units import ONE, Unit

Operator = Literal["+", "-", "*", "/", "^"]
Relation = Literal["<=", "<", ">=", ">"]


class Expr:
    """Arithmetic on an expression builds a larger one; nothing is reordered or simplified."""

    __slots__ = ()

    def __add__(self, other: Operand) -> Expr:
        return Binary("+", self, expression(other))

    def __radd__(self, other: float) -> Expr:
        return Binary("+", expression(other), self)

    def __sub__(self, other: Operand) -> Expr:
        return Binary("-", self, expression(other))

    def __rsub__(self, other: float) -> Expr:
        return Binary("-", expression(other), self)

    def __mul__(self, other: Operand) -> Expr:
        return Binary("*", self, expression(other))

    def __rmul__(self, other: float) -> Expr:
        return Binary("*", expression(other), self)

    def __truediv__(self, other: Operand) -> Expr:
        return Binary("/", self, expression(other))

    def __rtruediv__(self, other: float) -> Expr:
        return Binary("/", expression(other), self)

    def __pow__(self, other: Operand) -> Expr:
        return Binary("^", self, expression(other))

    def __rpow__(self, other: float) -> Expr:
        return Binary("^", expression(other), self)

    def __neg__(self) -> Expr:
        return Call("-", (self,))

    def __le__(self, other: Operand) -> Comparison:
        return Comparison(self, "<=", expression(other))

    def __lt__(self, other: Operand) -> Comparison:
        return Comparison(self, "<", expression(other))

    def __ge__(self, other: Operand) -> Comparison:
        return Comparison(self, ">=", expression(other))

    def __gt__(self, other: Operand) -> Comparison:
        return Comparison(self, ">", expression(other))


Operand = Expr | float


@dataclass(frozen=True, slots=True, eq=False)
class Symbol(Expr):
    """A named quantity. `name` spells Greek out and has one subscript: `gamma_t`, `R_af,i`, `T'_0`."""

    name: str
    unit: Unit
    ru: str
    en: str

    @property
    def meaning(self) -> Text:
        return Text(self.ru, self.en)


class _Compound(Expr):
    """Equal to any expression that is built alike, so one written inside a procedure is prepared only once."""

    @cached_property
    def _parts(self) -> tuple[int, tuple[object, ...]]:
        parts = (type(self), *vars(self).values())
        return hash(parts), parts

    def __hash__(self) -> int:
        return self._parts[0]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Compound) and self._parts == other._parts


@dataclass(frozen=True, eq=False)
class Number(_Compound):
    """A constant, written in `unit`."""

    magnitude: float
    unit: Unit = ONE

    @property
    def value(self) -> float:
        return self.magnitude * self.unit.factor


@dataclass(frozen=True, eq=False)
class Binary(_Compound):
    operator: Operator
    left: Expr
    right: Expr


@dataclass(frozen=True, eq=False)
class Call(_Compound):
    """A function; also `pi`, a minus sign `-`, and brackets written on purpose `()`."""

    function: str
    arguments: tuple[Expr, ...]


@dataclass(frozen=True, eq=False)
class Over(_Compound):
    """The sum, least or greatest of `body` over the rows of a repeat."""

    function: Literal["sum", "min", "max"]
    body: Expr


@dataclass(frozen=True, slots=True, eq=False)
class Comparison:
    left: Expr
    relation: Relation
    right: Expr

    def __bool__(self) -> bool:
        raise TypeError("a comparison has no truth value: branch with Calculation.holds")


def expression(operand: Operand) -> Expr:
    if isinstance(operand, Expr):
        return operand
    if isinstance(operand, bool) or not isinstance(operand, int | float) or not math.isfinite(operand):
        raise TypeError(f"{operand!r} cannot be shown in a formula")
    return Number(operand)


def _function(name: str) -> Callable[[Operand], Expr]:
    return lambda argument: Call(name, (expression(argument),))


pi = Call("pi", ())
brackets = _function("()")
sqrt, exp, ln, lg = map(_function, ("sqrt", "exp", "ln", "lg"))
absolute, ceil, floor = map(_function, ("abs", "ceil", "floor"))
sin, cos, tan, cot = map(_function, ("sin", "cos", "tan", "cot"))
asin, acos, atan = map(_function, ("asin", "acos", "atan"))
sinh, cosh, tanh = map(_function, ("sinh", "cosh", "tanh"))


def least(*operands: Operand) -> Expr:
    return Call("min", tuple(map(expression, operands)))


def greatest(*operands: Operand) -> Expr:
    return Call("max", tuple(map(expression, operands)))


def ratio(numerator: int, denominator: int) -> Expr:
    """A fraction that is printed as one, such as the exponent 1/3."""
    return Number(numerator) / denominator


def Sum(body: Expr) -> Expr:
    return Over("sum", body)


def Least(body: Expr) -> Expr:
    return Over("min", body)


def Greatest(body: Expr) -> Expr:
    return Over("max", body)


def children(node: Expr) -> tuple[Expr, ...]:
    match node:
        case Binary():
            return node.left, node.right
        case Call():
            return node.arguments
        case Over():
            return (node.body,)
    return ()


def rebuilt(node: Expr, change: Callable[[Expr], Expr]) -> Expr:
    """The node with `change` applied to each of its children."""
    match node:
        case Binary():
            return Binary(node.operator, change(node.left), change(node.right))
        case Call():
            return Call(node.function, tuple(map(change, node.arguments)))
        case Over():
            return replace(node, body=change(node.body))
    return node


def walk(node: Expr) -> Iterator[Expr]:
    yield node
    for child in children(node):
        yield from walk(child)


def symbols_of(node: Expr) -> tuple[Symbol, ...]:
    """In order of appearance, each once."""
    return tuple(dict.fromkeys(part for part in walk(node) if isinstance(part, Symbol)))


def substituted(node: Expr, changes: dict[Symbol, Symbol]) -> Expr:
    if isinstance(node, Symbol):
        return changes.get(node, node)
    return rebuilt(node, lambda child: substituted(child, changes))


def without(node: Expr, absent: frozenset[Symbol]) -> Expr:
    """The expression less the terms that have an absent symbol as a factor."""
    if _vanishes(node, absent):
        return Number(0)
    if isinstance(node, Binary) and node.operator in "+-":
        if _vanishes(node.right, absent):
            return without(node.left, absent)
        if _vanishes(node.left, absent):
            rest = without(node.right, absent)
            return rest if node.operator == "+" else -rest
    return rebuilt(node, lambda child: without(child, absent))


def _vanishes(node: Expr, absent: frozenset[Symbol]) -> bool:
    match node:
        case Binary("*", left, right):
            return _vanishes(left, absent) or _vanishes(right, absent)
        case Binary("+" | "-", left, right):
            return _vanishes(left, absent) and _vanishes(right, absent)
        case Binary("/", inner, _) | Call("()" | "-", (inner,)):
            return _vanishes(inner, absent)
    return node in absent
