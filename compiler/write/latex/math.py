"""A formula's row in TeX."""

import re
from functools import lru_cache

from ...typeset.math import Fenced, Fraction, Name, Node, Numeral, Power, Root, Row, Sign, Word, is_tall
from .text import MATH_SYMBOLS, escaped

_SIGNS = {"·": r"\cdot", "×": r"\times", "−": "-", "Σ": r"{\textstyle\sum}"}
_PUNCTUATION = {",": ",", ".": ".", ";": ";", "; ": r";\ "}
_RUNS = re.compile(r"[A-Za-z]+|[А-Яа-яЁё]+|.")


def tex_of(row: Row, nested: bool = False) -> str:
    """A sign at an edge of the line gets an empty operand, which keeps its spacing."""
    parts = [_node(node, nested) for node in row]
    before, after = (isinstance(node, Sign) and not node.prefix for node in (row[0], row[-1]))
    return "{}" * before + " ".join(parts).replace(" ,", ",").replace(" .", ".").replace(" ;", ";") + "{}" * after


def _node(node: Node, nested: bool) -> str:
    """A `nested` fraction keeps its full size."""
    match node:
        case Name():
            return _name(node)
        case Numeral(text, exponent, degrees):
            number = text.replace(",", "{,}").replace("−", "{-}")
            return number + (rf" \cdot 10^{{{exponent}}}" if exponent else "") + r"\text{°}" * degrees
        case Sign(text, prefix):
            return "{-}" if prefix and text == "−" else _SIGNS.get(text) or MATH_SYMBOLS.get(text, text)
        case Word(text):
            return _PUNCTUATION.get(text) or rf"\text{{{escaped(text)}}}"
        case Fraction(above, below):
            return rf"\{'d' * nested}frac{{{tex_of(above, True)}}}{{{tex_of(below, True)}}}"
        case Power(base, exponent):
            spelled = tex_of(base, nested)
            primed = isinstance(base[-1], Name) and "′" in base[-1].base
            return (f"{{{spelled}}}" if primed else spelled) + f"^{{{tex_of(exponent)}}}"
        case Root(body):
            return rf"\sqrt{{{tex_of(body, nested)}}}"
        case Fenced(body, _, name, fences):
            left, right = (r"\lvert", r"\rvert") if fences == "||" else (MATH_SYMBOLS.get(f, f) for f in fences)
            if is_tall(body):
                left, right = rf"\left{left}", rf"\right{right}"
            gap = " " * (fences != "()")
            function = rf"\operatorname{{{name.rstrip('²')}}}" + "^{2}" * node.squared if name else ""
            return function + f"{left}{gap}{tex_of(body, nested)}{right}"
    raise TypeError(f"LaTeX has no spelling for {node!r}")


@lru_cache(maxsize=4096)
def _name(name: Name) -> str:
    return _letters(name.base, name.italic) + (f"_{{{_letters(name.subscript, False)}}}" if name.subscript else "")


def _letters(text: str, italic: bool) -> str:
    spelled = ""
    for run in _RUNS.findall(text):
        if run.isascii() and run.isalpha():
            letters = run if italic and len(run) == 1 else rf"\math{'it' if italic else 'rm'}{{{run}}}"
            spelled += " " * spelled[-1:].isalpha() + letters
        elif run.isascii() and run.isdigit():
            spelled += run
        else:
            spelled += {"′": "'", "'": "'", ",": "{,}"}.get(run) or MATH_SYMBOLS.get(run) or rf"\text{{{escaped(run)}}}"
    return spelled
