"""A reviewer's pocket calculator. It knows nothing of the compiler's trees: it reads printed text."""

import math
import re
from decimal import Decimal
from itertools import pairwise

_FUNCTIONS = {
    **{
        name: getattr(math, name)
        for name in [
            "sqrt",
            "exp",
            "ceil",
            "floor",
            "sin",
            "cos",
            "tan",
            "asin",
            "acos",
            "atan",
            "sinh",
            "cosh",
            "tanh",
            "pi",
        ]
    },
    **{"ln": math.log, "lg": math.log10, "rad": math.radians, "deg": math.degrees, "cot": lambda x: 1 / math.tan(x)},
    **{"abs": abs, "min": min, "max": max, "tg": math.tan, "arctg": math.atan, "arctan": math.atan},
    **{"arcsin": math.asin, "arccos": math.acos},
}
_FUNCTIONS["ctg"] = _FUNCTIONS["cot"]
_FUNCTIONS |= {f"{name}_squared": lambda x, f=function: f(x) ** 2 for name, function in _FUNCTIONS.items()}
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_NUMBER = re.compile(r"−?\d+(?:[.,]\d+)?(?:·10[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+)?")
_ONLY_NUMBERS = re.compile(r"(?:[\d\s.,;+−·/()^|√π°⁰¹²³⁴⁵⁶⁷⁸⁹⁻]|min|max|ln|lg|exp|sin|cos|c?tg|tan|cot|arc)+")


def evaluate(python):
    return eval(python, {"__builtins__": {}}, _FUNCTIONS)


def evaluate_printed(text):
    """`0,5·(2 − √(3))²`, as Markdown prints it."""
    text = text.replace(",", ".").replace(";", ",").replace("−", "-").replace("·", "*").replace("^", "**")
    text = re.sub(r"([a-z]+)²\(", r"\1_squared(", text)
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda power: f"**({power[0].translate(_SUPERSCRIPTS)})", text)
    text = re.sub(r"([\d.]+(?:\*10\*\*\(-?\d+\))?)°", r"rad(\1)", text).replace("√", "sqrt").replace("π", "pi")
    # A bar opens after an operator, a bracket or nothing; any other bar closes.
    while (opened := re.sub(r"(^|[-+*/(,] ?)\|", r"\1abs(", text, count=1)) != text:
        text = opened
    return evaluate(text.replace("|", ")"))


def agrees(replayed, printed):
    """The promise of the results JSON: within 0.2 % or one unit of the last digit."""
    number = Decimal(printed)
    return abs(replayed - float(number)) <= max(0.002 * abs(float(number)), 10.0 ** number.as_tuple().exponent)


def printed_substitutions(markdown):
    """Each line of numbers in a Markdown note, with the result that is printed after it."""
    for formula in re.findall("`([^`]+)`", markdown):
        for side in re.split(" [≤≥<>] ", formula):
            links = side.split(" = ")
            for numbers, result in pairwise(links):
                if _ONLY_NUMBERS.fullmatch(numbers) and not _NUMBER.fullmatch(numbers):
                    # A table of angles is interpolated in plain degrees.
                    sign = "°?" if re.search("°|arc", numbers) else ""
                    yield numbers, re.match(_NUMBER.pattern + sign, result)[0]
