"""Lays an expression out as a row. Brackets come from the tree and from nowhere else."""

from collections.abc import Callable
from dataclasses import replace
from enum import IntEnum

from calcnote.calculations.core.evaluation import Slot
from calcnote.calculations.core.expression import Binary, Call, Expr, Number, Over, Symbol
from calcnote.calculations.core.text import Language
from calcnote.calculations.core.units import ONE, Unit, deg

from . import math
from .math import Fenced, Fraction, Numeral, Power, Root, Row, Word
from .numbers import Digits, rounded
from .style import Style


class Binding(IntEnum):
    """How tightly a row holds together."""

    SIGNED = 0  # starts with a minus
    SUM = 1
    PRODUCT = 2
    STACKED = 3
    POWER = 4
    ATOM = 5


Laid = tuple[Row, Binding]

_RUSSIAN = {"tan": "tg", "cot": "ctg", "atan": "arctg", "sinh": "sh", "cosh": "ch", "tanh": "th"}
_NAMES = {"asin": "arcsin", "acos": "arccos", "atan": "arctan"}
_ANGULAR = ("sin", "cos", "tan", "cot")
_FENCES = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}
_SIGNS = {"+": math.PLUS, "-": math.MINUS}


def numeral(digits: Digits, language: Language, unit: Unit = ONE) -> Laid:
    """A bare number; only an angle keeps its unit."""
    row = (Numeral(digits.local(language), digits.exponent, unit is deg),)
    if digits.mantissa[0] == "-":
        return row, Binding.SIGNED
    return row, Binding.PRODUCT if digits.exponent else Binding.POWER if unit is deg else Binding.ATOM


def with_unit(digits: Digits, unit: Unit, language: Language) -> Row:
    row, _ = numeral(digits, language, unit)
    return row if unit is deg or not unit.powers else (*row, Word("\u00a0" + unit.label(language)))


def symbolic(node: Expr, style: Style) -> Row:
    def leaf(part: Expr) -> Laid:
        if isinstance(part, Symbol):
            return (math.name_of(part.name),), Binding.ATOM
        assert isinstance(part, Number)
        unit = part.unit.printed_in(style.system)
        row = with_unit(rounded(part.value / unit.factor), unit, style.language)
        return row, Binding.SIGNED if part.value < 0 else Binding.POWER

    return _Layout(leaf, style.language).lay(node, False)[0]


def substituted(node: Expr, operands: list[Laid], language: Language) -> Row:
    def leaf(part: Expr) -> Laid:
        assert isinstance(part, Slot)
        return operands[part.index]

    return _Layout(leaf, language).lay(node, False)[0]


def _bracketed(laid: Laid, unless: Binding) -> Row:
    row, binding = laid
    return row if binding >= unless else (Fenced(row),)


class _Layout:
    def __init__(self, leaf: Callable[[Expr], Laid], language: Language) -> None:
        self.leaf, self.language = leaf, language

    def lay(self, node: Expr, low: bool) -> Laid:
        """`low` is set inside a fraction or an exponent, where a simple fraction takes a slash."""
        if isinstance(node, Binary):
            return self._binary(node, low)
        if isinstance(node, Call):
            return self._call(node, low)
        if isinstance(node, Over):
            body = self.lay(node.body, low)
            if node.function == "sum":
                return (math.SUM, *_bracketed(body, Binding.POWER)), Binding.STACKED
            return (Fenced(body[0], node.function, node.function),), Binding.POWER
        if isinstance(node, Number) and not node.unit.powers:
            return numeral(rounded(node.value, 12), self.language)
        return self.leaf(node)

    def _binary(self, node: Binary, low: bool) -> Laid:
        operator = node.operator
        left = self.lay(node.left, low or operator == "/")
        right = self.lay(node.right, low or operator in "/^")
        if operator in _SIGNS:
            binding = Binding.SIGNED if left[1] == Binding.SIGNED else Binding.SUM
            return (*left[0], _SIGNS[operator], *_bracketed(right, Binding.PRODUCT)), binding
        if (
            operator == "^"
            and node.right == Number(2)
            and isinstance(node.left, Call)
            and node.left.function in _ANGULAR
        ):
            (call,) = left[0]
            assert isinstance(call, Fenced)
            return (replace(call, name=f"{call.name}²", squared=True),), Binding.POWER
        if operator == "^":
            return (Power(_bracketed(left, Binding.ATOM), right[0]),), Binding.POWER
        if operator == "/" and not (low and min(left[1], right[1]) >= Binding.POWER):
            return (Fraction(left[0], right[0]),), Binding.STACKED
        # A leading minus needs no brackets, but a sum that starts with one does.
        leads = left[1] == Binding.SIGNED and not math.has_sign(left[0], math.PLUS, math.MINUS)
        first = left[0] if leads else _bracketed(left, Binding.PRODUCT)
        # 2·10⁶ is one number, while a product on the right was bracketed on purpose.
        second = _bracketed(right, Binding.PRODUCT if len(right[0]) == 1 else Binding.STACKED)
        sign = math.TIMES if operator == "*" else math.SLASH
        return (*first, sign, *second), Binding.SIGNED if leads else Binding.PRODUCT

    def _call(self, node: Call, low: bool) -> Laid:
        function, arguments = node.function, [self.lay(argument, low) for argument in node.arguments]
        if function == "pi":
            return (math.PI,), Binding.ATOM
        if function == "-":
            return (math.NEGATIVE, *_bracketed(arguments[0], Binding.PRODUCT)), Binding.SIGNED
        if function == "sum":
            rest = (part for term in arguments[1:] for part in (math.PLUS, *_bracketed(term, Binding.PRODUCT)))
            return (*arguments[0][0], *rest), min(arguments[0][1], Binding.SUM)
        if function == "sqrt":
            return (Root(arguments[0][0]),), Binding.POWER
        body = tuple(part for row, _ in arguments for part in (math.SEMICOLON, *row))[1:]
        if function == "()":
            return (Fenced(body),), Binding.ATOM
        if function in _FENCES:
            return (Fenced(body, function, "", _FENCES[function]),), Binding.ATOM
        name = (_RUSSIAN.get(function) if self.language == "ru" else None) or _NAMES.get(function, function)
        return (Fenced(body, function, name),), Binding.POWER
