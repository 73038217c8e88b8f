"""Matches words as people type them: in any case, with look-alike letters and with what Word adds."""

import difflib
import re
import unicodedata
from collections.abc import Iterable, Mapping
from functools import cache, lru_cache
from typing import TypeVar

from .text import Choice, Text

_Choice = TypeVar("_Choice", bound=Choice)

_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]")
_QUOTED = re.compile(r"""[«“„”"'‘’](.*)[»”“"'’]""")
_SKELETON = str.maketrans("авеёкмнорстухі", "abeekmhopctyxi")
_SEPARATORS = re.compile(r"[\s_\-‐‑‒–—−]+")
_ADJECTIVE = re.compile("(?<=[а-я]{3})(ый|ий|ой|ая|яя|ое|ее|ые|ие|ей)$")
_GENERIC = {"грунт", "грунты", "крупности", "свая", "раствор", "волокно", "среда", "сочетание", "soil", "pile"}
_ROMAN = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X")
_LONGEST_QUOTE, _MOST_LISTED = 60, 30

_NEAREST = Text("возможно, имелось в виду «{key}»", "did you mean “{key}”?")
_ALLOWED = Text("допустимы: {keys}", "allowed: {keys}")
_NOTHING = Text("выбрать не из чего", "there is nothing to choose from")


def tidy(text: str) -> str:
    """Without invisible marks or quotes around it, and with plain single spaces."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", _INVISIBLE.sub("", text))
    text = " ".join(text.split())
    return quoted[1].strip() if (quoted := _QUOTED.fullmatch(text)) else text


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """Equal for names that a reader cannot tell apart: `С-1` in Cyrillic, `c–1` in Latin."""
    return _SEPARATORS.sub("_", tidy(text).casefold().translate(_SKELETON))


def find_name(word: str, names: Iterable[str]) -> str | None:
    """The name that is meant, if only one can be."""
    alike = [name for name in names if fold(name) == fold(word)]
    return word if word in alike else alike[0] if len(alike) == 1 else None


def find_choice(word: str, choices: type[_Choice]) -> _Choice | None:
    """By its key or by its name in either language, in any order of the words."""
    if word in choices.__members__:
        return choices[word]
    if word.isdecimal() and len(word) == 1 and word != "0" and _ROMAN[int(word) - 1] in choices.__members__:
        return choices[_ROMAN[int(word) - 1]]
    index = _index(choices)
    found = index.get(fold(word)) or index.get(_gist(word), [])
    return choices[found[0]] if len(found) == 1 else None


def roman(word: str) -> int | None:
    name = find_name(word, _ROMAN)
    return _ROMAN.index(name) + 1 if name else None


def excerpt(text: object) -> str:
    """As much of the user's text as a message can quote."""
    whole = str(text)
    return whole if len(whole) <= _LONGEST_QUOTE else f"{whole[:_LONGEST_QUOTE]}…"


def hint(word: str, allowed: Iterable[str], others: Mapping[str, str] | None = None) -> Text:
    """The nearest name, or else the list. `others` maps further spellings to what is offered for them."""
    names = list(allowed)
    offers = {fold(spelling): offer for spelling, offer in {**(others or {}), **{n: n for n in names}}.items()}
    if nearest := difflib.get_close_matches(fold(excerpt(word)), list(offers)[:1000], n=1, cutoff=0.75):
        return _NEAREST(key=offers[nearest[0]])
    listed = ", ".join(map(excerpt, names[:_MOST_LISTED])) + ", …" * (len(names) > _MOST_LISTED)
    return _ALLOWED(keys=listed) if names else _NOTHING


def _gist(phrase: str) -> frozenset[str]:
    words = re.findall(r"[^\W_]+|[<>≤≥+]", tidy(phrase).casefold().replace("ё", "е"))
    return frozenset(fold(_ADJECTIVE.sub("", word)) for word in words if word not in _GENERIC)


@cache
def _index(choices: type[Choice]) -> dict[object, list[str]]:
    index: dict[object, list[str]] = {}
    for choice in choices:
        spellings = {form for name in choice.names for form in (fold(name), _gist(name)) if form}
        for form in spellings:
            index.setdefault(form, []).append(choice.name)
    # A key wins over another choice's name.
    return index | {fold(choice.name): [choice.name] for choice in choices}
