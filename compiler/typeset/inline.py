"""Turns a phrase into inline nodes of one language. Users' text passes through untouched."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from calcnote.calculations.core import Amount, Choice, Source, Symbol, Text, joined
from calcnote.calculations.core.units import ONE, Unit, deg

from .linear import as_text
from .math import Row, name_of
from .numbers import rounded
from .style import Style

NBSP = "\u00a0"
_MARKUP = re.compile(r"(\{\w+\}|\$[^$]+\$)")
# A dash, a per cent sign, a degree sign or a number's unit never starts a line, and "см." or "№" never ends one.
_UNIT = r"(?:[смк]?м|[кМ]?(?:Н|Па|Дж)|тс?|кгс?|ч|сут|Гц|Вт|[cmk]?m|[kM]?(?:N|Pa|J)|tf?|kgf?|h|Hz|W)(?![^\W²³])"
_GLUED = re.compile(rf" (?=[—%°])|(?<=см\.) |(?<=\bп\.) |(?<=№) |(?<=\d) (?={_UNIT})")
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufeff\ufffe\uffff]+")
_MINUS = {"ru": f"минус{NBSP}", "en": f"minus{NBSP}"}


@dataclass(slots=True)
class Math:
    row: Row


@dataclass(slots=True)
class Link:
    text: str
    anchor: str


@dataclass(slots=True)
class Target(Link):
    """Marks the table cell that a linked symbol leads to; it has no text."""


@dataclass(slots=True)
class Strong:
    text: str
    alarming: bool = False


Inline = str | Math | Link | Strong
Inlines = list[Inline]


def inlines(content: object, style: Style, running: bool = True) -> Inlines:
    """Outside `running` text, in a table or a drawing, a negative number keeps its sign instead of a word."""
    merged: Inlines = []
    for part in _parts(content, style, running):
        if isinstance(part, str) and merged and isinstance(merged[-1], str):
            merged[-1] += part
        elif part:
            merged.append(part)
    return merged


def plain(content: object, style: Style) -> str:
    return flat(inlines(content, style))


def flat(parts: Inlines) -> str:
    return "".join(
        part if isinstance(part, str) else as_text(part.row) if isinstance(part, Math) else part.text for part in parts
    )


def capitalised(parts: Inlines) -> Inlines:
    """A Greek letter is a symbol, and keeps its case."""
    first = parts[0] if parts else None
    is_word = isinstance(first, str) and not "α" <= first[0] <= "ω"
    return [first[0].upper() + first[1:], *parts[1:]] if isinstance(first, str) and is_word else parts


def named_with_unit(name: object, unit: Unit, style: Style) -> object:
    """`name, unit`, as in the heading of a table."""
    label = unit_label(unit, style)
    return joined(f",{NBSP}", name, label) if label else name


def unit_label(unit: Unit, style: Style) -> str:
    return unit.printed_in(style.system).label(style.language)


def quantity_text(number: str, unit: Unit, style: Style) -> str:
    """`unit` is the printed one."""
    return number if unit == ONE else number + ("" if unit is deg else NBSP) + unit.label(style.language)


@lru_cache(maxsize=4096)
def _parsed(pattern: str) -> tuple[str | Math | tuple[str], ...]:
    """Plain runs, symbols, and the names of arguments in tuples."""
    return tuple(
        (piece[1:-1],) if piece[0] == "{" else Math((name_of(piece[1:-1]),)) if piece[0] == "$" else piece
        for piece in _MARKUP.split(_GLUED.sub(NBSP, pattern))
        if piece
    )


def _parts(content: object, style: Style, running: bool) -> Iterator[Inline]:
    match content:
        case Text():
            for piece in _parsed(content.pattern(style.language)):
                if isinstance(piece, tuple):
                    yield from _parts(content.arguments[piece[0]], style, running)
                else:
                    yield piece
        case str():
            yield _UNPRINTABLE.sub(" ", content)
        case Symbol():
            yield Math((name_of(content.name),))
        case Math() | Link() | Strong():
            yield content
        case list():
            yield from content
        case Amount():
            yield from _amount(content, style, running)
        case Choice():
            yield from _parts(content.text, style, running)
        case Source():
            yield from _parts(content.cite, style, running)
        case Unit():
            yield unit_label(content, style)
        case int() | float():
            yield rounded(content).text(style.language)
        case _:
            raise TypeError(f"cannot print {content!r}")


def _amount(amount: Amount, style: Style, running: bool) -> Iterator[Inline]:
    unit = amount.unit.printed_in(style.system)
    number = rounded(amount.value / unit.factor, amount.digits).text(style.language)
    if amount.symbol is not None:
        yield Math((name_of(amount.symbol.name),))
        yield f"{NBSP}={NBSP}"
    elif running and number.startswith("−"):
        number = _MINUS[style.language] + number[1:]
    yield number if amount.bare else quantity_text(number, unit, style)
