"""A typeset formula: a row of these nodes. Brackets are already decided, so a writer only spells them."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cache

_GREEK = dict(
    zip(
        [
            "alpha",
            "beta",
            "gamma",
            "delta",
            "epsilon",
            "zeta",
            "eta",
            "theta",
            "kappa",
            "lambda",
            "mu",
            "nu",
            "xi",
            "pi",
            "rho",
            "sigma",
            "tau",
            "phi",
            "chi",
            "psi",
            "omega",
            "Gamma",
            "Delta",
            "Theta",
            "Lambda",
            "Sigma",
            "Phi",
            "Psi",
            "Omega",
            "inf",
        ],
        "αβγδεζηθκλμνξπρστφχψωΓΔΘΛΣΦΨΩ∞",
        strict=True,
    )
)


@dataclass(frozen=True, slots=True)
class Name:
    """Latin letters are italic and Greek ones upright, as Russian norms print them."""

    base: str
    subscript: str
    italic: bool


@dataclass(frozen=True, slots=True)
class LinkedName(Name):
    """On a screen it leads to where the note gives its value."""

    anchor: str
    meaning: str


@dataclass(slots=True)
class Numeral:
    text: str
    exponent: int = 0
    degrees: bool = False


@dataclass(frozen=True, slots=True)
class Sign:
    """A relation, an operation between two operands, or a `prefix` such as a minus or a sum."""

    text: str
    prefix: bool = False


@dataclass(frozen=True, slots=True)
class Word:
    """Upright text: a unit with the space before it, or punctuation."""

    text: str


@dataclass(slots=True)
class Fraction:
    above: Row
    below: Row


@dataclass(slots=True)
class Power:
    base: Row
    exponent: Row


@dataclass(slots=True)
class Root:
    body: Row


@dataclass(slots=True)
class Fenced:
    """Brackets; with `function`, those of its arguments. `name` is printed before them."""

    body: Row
    function: str = ""
    name: str = ""
    fences: str = "()"
    squared: bool = False  # as in tg²(x); `name` then has the power


Node = Name | Numeral | Sign | Word | Fraction | Power | Root | Fenced
Row = tuple[Node, ...]

PLUS, MINUS, TIMES, SLASH, EQUALS = map(Sign, "+−·/=")
NEGATIVE, SUM = Sign("−", prefix=True), Sign("Σ", prefix=True)
SEMICOLON = Word("; ")
PI = Name("π", "", italic=False)
RELATIONS = {"<=": Sign("≤"), "<": Sign("<"), ">=": Sign("≥"), ">": Sign(">"), "=": EQUALS}


@cache
def name_of(spelled: str) -> Name:
    """`gamma_t`, `R_af,i` or `K'_phi` as it is printed."""
    base, _, subscript = spelled.partition("_")

    def greek(text: str) -> str:
        return re.sub("[A-Za-z]+", lambda word: _GREEK.get(word[0], word[0]), text)

    printed = greek(base).replace("'", "′")
    return Name(printed, greek(subscript), italic=printed[0].isascii())


def is_tall(row: Row) -> bool:
    """Whether brackets around it must grow."""
    for node in row:
        match node:
            case Fraction():
                return True
            case Root(inner) | Fenced(inner) | Power(inner) if is_tall(inner):
                return True
    return False


def has_sign(row: Row, *signs: Sign) -> bool:
    """Whether one of the signs stands in the row itself, outside brackets and fractions."""
    return any(node is sign for node in row for sign in signs)
