"""Symbols as people type them: `gamma_f`, `γ_f`, `h0`, `R_{b,n}`, `Р_св`."""

import re
import unicodedata

from calcnote.calculations.core import Symbol, Text, bad_value, verbatim
from calcnote.calculations.core.spelling import excerpt
from calcnote.calculations.core.units import Unit

LETTER = "A-Za-zА-Яа-яЁёΑ-ΡΤ-Ωα-ωϕϑϵµ∆"  # without Σ, which is the sum
_INDEX = f"[{LETTER}0-9]+"
_PRIMES = "['′’]{0,2}"
# A comma goes on with the subscript, unless the reader of a formula knows better.
NAME = re.compile(
    rf"[{LETTER}][{LETTER}0-9]*{_PRIMES}(?:[₀-₉]+|_{_INDEX}(?:,{_INDEX})*|_\{{{_INDEX}(?:, ?{_INDEX})*\}})?{_PRIMES}"
)
FUNCTIONS = {
    spelling: function
    for function, spellings in {
        **dict.fromkeys(("sqrt", "exp", "ln", "abs", "ceil", "floor", "sin", "cos", "min", "max", "sum"), ""),
        "lg": "log10",
        "tan": "tg",
        "cot": "ctg",
        "asin": "arcsin",
        "acos": "arccos",
        "atan": "arctg arctan",
        "sinh": "sh",
        "cosh": "ch",
        "tanh": "th",
    }.items()
    for spelling in (function, *spellings.split())
}

_LONGEST = 24
_VARIANTS = str.maketrans("ϕϑϵµ∆′’₀₁₂₃₄₅₆₇₈₉", "φθεμΔ''0123456789", "{} ")
_LOOK_ALIKE = str.maketrans("АВЕКМНОРСТХаеорсухΑΒΕΖΗΙΚΜΝΟΡΤΥΧο", "ABEKMHOPCTXaeopcyxABEZHIKMNOPTYXo")
_GREEK = {
    unicodedata.name(letter).rpartition(" ")[2].lower().replace("lamda", "lambda"): letter
    for letter in "αβγδεζηθκλμνξπρστφχψω"
}
_GREEK |= {name.capitalize(): letter.upper() for name, letter in _GREEK.items() if letter in "γδθλφψω"}

_NOT_A_NAME = Text(
    "«{name}» не годится в обозначения: нужны буквы и, если требуется, индекс после _, всего до 24 знаков; "
    "например N, γ_f, gamma_f, R_b,n, Р_св",
    "“{name}” cannot be a symbol: it takes letters and perhaps a subscript after _, up to 24 characters; "
    "for example N, γ_f, gamma_f, R_b,n",
)
_RESERVED = Text(
    "«{name}» — имя функции или числа π; выберите другое обозначение",
    "“{name}” names a function or the number π; choose another symbol",
)


class OwnSymbol(Symbol):
    """Its meaning is the author's text, which is never searched for markup."""

    __slots__ = ()

    @property
    def meaning(self) -> Text:
        return verbatim(self.ru)


def spelled(typed: str) -> str:
    """With Greek letters, the prime before the subscript, and a trailing number as the subscript."""
    name = typed.translate(_VARIANTS)
    base, _, subscript = name.replace("'", "").partition("_")
    if not subscript and (numbered := re.fullmatch("(.*?)([0-9]+)", base)):
        base, subscript = numbered.groups()
    name = base + "'" * name.count("'") + (f"_{subscript}" if subscript else "")
    return re.sub("[A-Za-z]+", lambda word: _GREEK.get(word[0], word[0]), name)


def identity(typed: str) -> str:
    """Equal for symbols that print alike, such as a Latin and a Cyrillic `P`. Case matters."""
    return spelled(typed).translate(_LOOK_ALIKE)


def require_name(typed: str) -> None:
    if len(typed) > _LONGEST or not NAME.fullmatch(typed):
        raise bad_value(_NOT_A_NAME(name=excerpt(typed)))
    if typed in FUNCTIONS or spelled(typed) == "π":
        raise bad_value(_RESERVED(name=typed))


def symbol_of(typed: str, unit: Unit, name: str | None, unnamed: Text) -> Symbol:
    if name:
        return OwnSymbol(spelled(typed), unit, name, name)
    return Symbol(spelled(typed), unit, unnamed.ru, unnamed.en)
