"""Cuts the text of a formula into numbers with their units, names and signs."""

import re
from collections.abc import Container, Iterator
from dataclasses import dataclass
from typing import Literal

from calcnote.calculations.core import Number, Text, bad_value
from calcnote.calculations.core.numerals import split_number
from calcnote.calculations.core.spelling import excerpt
from calcnote.calculations.core.units import ONE
from calcnote.calculations.core.written_units import in_si, unit_of

from .names import LETTER, NAME, identity

SMALLEST, LARGEST = 1e-60, 1e60  # of any value, in base units

_SIGNS = {
    spelling: sign
    for sign, spellings in {
        **dict.fromkeys("+();,|=<>√", ""),
        "^": "**",
        "-": "− – — ‒",
        "*": "· × ∙ ⋅ •",
        "/": "÷",
        "(": "[",
        ")": "]",
        "<=": "≤ ⩽ =<",
        ">=": "≥ ⩾ =>",
        "Σ": "∑",
    }.items()
    for spelling in (sign, *spellings.split())
}
_SIGN = re.compile("|".join(map(re.escape, sorted(_SIGNS, key=len, reverse=True))))
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_SUPERSCRIPT = re.compile(f"⁻?[{_RAISED}]{{1,3}}")
_LOWERED = str.maketrans(f"{_RAISED}⁻", "0123456789-")
_MANTISSA = r"(?:[1-9][0-9]{0,2}(?: [0-9]{3})+(?![0-9])|[0-9]+)(?:[.,][0-9]+)?|\.[0-9]+"
_PLAIN = re.compile(rf"(?:{_MANTISSA})(?:[eEеЕ][-−+]?[0-9]+)?")
_POWERED = re.compile(rf"(?:(?:{_MANTISSA}) ?[·×*∙⋅] ?)?10(?:\^[-−]?[0-9]+|\^\([-−]?[0-9]+\)|⁻?[{_RAISED}]+)")
_ATOM = rf"(?:°?[{LETTER}]+(?:\^[-−]?[0-9](?![0-9.,])|⁻?[¹²³⁴]|[234])?(?![{LETTER}0-9_'′’(₀-₉])|[°º%℃])"
_FIRST_UNIT = re.compile(rf" ?(об/мин|{_ATOM})")
_NEXT_UNIT = re.compile(rf"[·*∙⋅/](?:{_ATOM}|\({_ATOM}(?:[·*∙⋅]{_ATOM})+\))")
_BRACKETED_UNIT = re.compile(r" ?\[([^\[\]]*)\]")

_STRANGE = Text(
    "знак «{sign}» в формуле не допускается; действия: + − · / ^, сравнения: ≤ < ≥ >, пояснения пишутся в name",
    "“{sign}” cannot stand in a formula; the operations are + − * / ^, the comparisons <= < >= >, "
    "and a remark goes in `name`",
)
_UNIT_OR_SYMBOL = Text(
    "в записи «{text}» не понять, «{word}» — единица или обозначение; единицу возьмите в квадратные скобки, "
    "как 2 [кН/м], а перед обозначением поставьте знак действия с пробелами, как 2 · h",
    "in “{text}”, “{word}” may be a unit or a symbol; put a unit in square brackets, as in 2 [kN/m], "
    "or a sign with spaces before a symbol, as in 2 * h",
)
_NOT_A_UNIT = Text(
    "«{text}» после числа — не единица; для умножения поставьте перед скобкой знак ·",
    "“{text}” after a number is not a unit; for a product, put * before the bracket",
)
_MAGNITUDE = Text("число {text} неправдоподобно; проверьте его порядок", "{text} is implausible; check its exponent")


@dataclass(frozen=True, slots=True)
class Token:
    kind: Literal["number", "name", "sign", "superscript", "end"]
    start: int
    end: int
    word: str = ""  # a name as typed, or a sign in its plain spelling
    number: Number | None = None


def tokens_of(text: str, symbols: Container[str]) -> Iterator[Token]:
    """`symbols` are the identities of those that exist: they tell a unit from a factor."""
    position = 0
    while position < len(text):
        if text[position] == " ":
            position += 1
            continue
        token = _token(text, position, symbols)
        position = token.end
        yield token
    yield Token("end", position, position)


def _token(text: str, start: int, symbols: Container[str]) -> Token:
    if plain := _PLAIN.match(text, start):
        # 2·10^5 MPa is one constant. Without a unit it is arithmetic, as a/2·10^5 has to be.
        powered = _POWERED.match(text, start)
        if powered and (token := _constant(text, powered, symbols)).end > powered.end():
            return token
        return _constant(text, plain, symbols)
    if name := NAME.match(text, start):
        word = name[0]
        while "," in word and "{" not in word and identity(word) not in symbols:  # max(a_1,b)
            word = word.rpartition(",")[0]
        word = word if identity(word) in symbols else name[0]
        return Token("name", start, start + len(word), word)
    if sign := _SIGN.match(text, start):
        return Token("sign", start, sign.end(), _SIGNS[sign[0]])
    if power := _SUPERSCRIPT.match(text, start):
        return Token("superscript", start, power.end(), number=Number(int(power[0].translate(_LOWERED))))
    raise bad_value(_STRANGE(sign=text[start]))


def _constant(text: str, digits: re.Match[str], symbols: Container[str]) -> Token:
    split = split_number(digits[0].lstrip("0") if re.match("0[0-9]", digits[0]) and digits[0].strip("0") else digits[0])
    written, end = _unit_after(text, digits, symbols)
    unit = unit_of(written)
    if unit is None:
        raise bad_value(_NOT_A_UNIT(text=excerpt(written)))
    value = split[0] * unit.factor if split else LARGEST * 10
    if not (SMALLEST <= value <= LARGEST or not re.search("[1-9]", digits[0])):
        raise bad_value(_MAGNITUDE(text=excerpt(digits[0])))
    printed = in_si(unit) if value else ONE
    magnitude = split[0] if split and printed == unit else value / printed.factor
    return Token("number", digits.start(), end, digits[0], Number(magnitude, printed))


def _unit_after(text: str, digits: re.Match[str], symbols: Container[str]) -> tuple[str, int]:
    """The unit's text and its end. It goes on through · and / for as long as it is a unit and no space comes."""
    if bracketed := _BRACKETED_UNIT.match(text, digits.end()):
        return bracketed[1], bracketed.end()
    written, end = "", digits.end()
    piece = _FIRST_UNIT.match(text, end)
    while piece and unit_of(longer := (written + piece[0]).strip()) is not None:
        for word in re.findall(f"(?<![°{LETTER}])[{LETTER}]+[0-9]?", piece[0]):
            if identity(word) in symbols:
                raise bad_value(_UNIT_OR_SYMBOL(text=excerpt(text[digits.start() : piece.end()]), word=word))
        written, end = longer, piece.end()
        piece = _NEXT_UNIT.match(text, end)
    return written, end
