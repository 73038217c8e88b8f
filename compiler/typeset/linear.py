"""A row on one line: as text for people, and as Python for the results JSON."""

from calcnote.calculations.core.units import superscript

from . import math
from .math import Fenced, Fraction, Name, Node, Numeral, Power, Root, Row, Sign, Word

_PYTHON_SIGNS = {"−": "-", "·": "*"}


def unstacked(fraction: Fraction) -> Row:
    """The fraction with a slash. It keeps its value as any factor of a product."""
    above, below = fraction.above, fraction.below
    if math.has_sign(above, math.PLUS, math.MINUS) or _is_signed(above):
        above = (Fenced(above),)
    compound = isinstance(below[0], Fraction) or (isinstance(below[0], Numeral) and below[0].exponent)
    if len(below) > 1 or compound or _is_signed(below):
        below = (Fenced(below),)
    return (*above, math.SLASH, *below)


def as_text(row: Row) -> str:
    return "".join(map(_text, row))


def as_python(row: Row) -> str:
    """For a row of numbers that was laid out in English."""
    return "".join(map(_python, row))


def _is_signed(row: Row) -> bool:
    return row[0] is math.NEGATIVE or (isinstance(row[0], Numeral) and row[0].text.startswith("−"))


def _text(node: Node) -> str:
    match node:
        case Name(base, subscript):
            return f"{base}_{subscript}" if subscript else base
        case Numeral(text, exponent, degrees):
            return text + (f"·10{superscript(exponent)}" if exponent else "") + "°" * degrees
        case Sign(text, prefix):
            return text if prefix or text in "·×/" else f" {text} "
        case Word(text):
            return text
        case Fraction():
            return as_text(unstacked(node))
        case Power(base, (Numeral(text, 0, False),)) if text.isdigit():
            return as_text(base) + superscript(int(text))
        case Power(base, exponent):
            return f"{as_text(base)}^({as_text(exponent)})"
        case Root(body):
            return f"√({as_text(body)})"
        case Fenced(body, _, name, fences):
            return f"{name}{fences[0]}{as_text(body)}{fences[1]}"
    raise TypeError(f"cannot spell {node!r}")


def _python(node: Node) -> str:
    match node:
        case Numeral(text, exponent, degrees):
            number = text.replace("−", "-") + (f"e{exponent}" if exponent else "")
            return f"rad({number})" if degrees else number
        case Sign(text):
            return _PYTHON_SIGNS.get(text, text)
        case Fraction():
            return as_python(unstacked(node))
        case Power(base, exponent):
            power = as_python(exponent)
            return f"{as_python(base)}**{power if power.isdigit() else f'({power})'}"
        case Root(body):
            return f"sqrt({as_python(body)})"
        case Fenced(body, function):
            return f"{function}({as_python(body)})" + "**2" * node.squared
        case math.PI:
            return "pi"
        case math.SEMICOLON:
            return ","
    raise TypeError(f"not arithmetic: {node!r}")
