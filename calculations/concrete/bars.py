"""Bars as engineers write them: `3Ø20`, `3d20`, `2Ø20 + 1Ø16 A400`."""

import re
from functools import lru_cache
from typing import NamedTuple

from calcnote.calculations.core import (
    ELEMENTARY,
    Calculation,
    Formula,
    Input,
    Sum,
    Symbol,
    Text,
    aside,
    bad_value,
    joined,
    pi,
)
from calcnote.calculations.core.spelling import excerpt, find_choice, tidy
from calcnote.calculations.core.units import ONE, mm

from . import RebarClass

n_i = Symbol("n_i", ONE, "число стержней одного диаметра", "number of bars of one diameter")
d_i = Symbol("d_i", mm.fixed(), "диаметр стержней", "diameter of the bars")
_AREA = Symbol("A", mm**2, "площадь стержней", "area of the bars")

AREA = Formula(_AREA, Sum(n_i * pi * d_i**2 / 4), ELEMENTARY)

# The letter, the two mathematical signs, their Cyrillic and Greek look-alikes, and the code that AutoCAD takes.
_SIGN = "(?:[ø⌀∅фφϕdд]|%%c)"
_MENTION = re.compile(rf"{_SIGN} ?\d|[ø⌀∅]", re.IGNORECASE)
_GROUP = re.compile(
    rf"(?:(\d{{1,9}}) ?(?:шт\.? ?)?[x×х*·]? ?)?{_SIGN} ?(\d{{1,9}}(?:[.,]\d{{1,3}})?)(?: ?(?:mm|мм))?(?: ?([aаbв].*))?",
    re.IGNORECASE,
)
_MOST_BARS, _MOST_GROUPS, _THINNEST, _THICKEST = 500, 6, 3, 80

_UNREADABLE = Text(
    "запись стержней «{text}» не читается; укажите число и диаметр в мм: 3Ø20, 3d20 или 2Ø20 + 1Ø16",
    "the bars “{text}” cannot be read; give their number and diameter in mm: 3Ø20, 3d20 or 2Ø20 + 1Ø16",
)
_IMPLAUSIBLE = Text(
    "в записи «{text}» допустимо до {groups} слагаемых, в каждом от 1 до {most} стержней диаметром от {thin} до "
    "{thick} мм",
    "“{text}” may have up to {groups} terms, each of 1 to {most} bars of {thin} to {thick} mm",
)(groups=_MOST_GROUPS, most=_MOST_BARS, thin=_THINNEST, thick=_THICKEST)
_TWICE = Text(
    "арматура задана дважды; оставьте либо стержни, либо площадь",
    "the steel is given twice; keep either the bars or the area",
)
_OTHER_CLASS = Text(
    "в записи «{text}» указан другой класс арматуры, чем в ключе rebar ({grade}); в расчёте класс один",
    "“{text}” names another class of steel than the key rebar ({grade}); a calculation has one class",
)


class Group(NamedTuple):
    number: int
    diameter: float
    grade: RebarClass | None


@lru_cache(maxsize=1024)
def read_bars(text: str, key: str = "bars") -> tuple[Group, ...]:
    groups: list[Group] = []
    for term in tidy(text).split("+"):
        found = _GROUP.fullmatch(term.strip())
        grade = find_choice(found[3], RebarClass) if found and found[3] else None
        if found is None or (found[3] and grade is None):
            raise bad_value(_UNREADABLE(text=excerpt(text)), key)
        number, diameter = int(found[1] or 1), float(found[2].replace(",", "."))
        if not (1 <= number <= _MOST_BARS and _THINNEST <= diameter <= _THICKEST) or len(groups) == _MOST_GROUPS:
            raise bad_value(_IMPLAUSIBLE(text=excerpt(text)), key)
        groups.append(Group(number, diameter * mm.factor, grade))
    return tuple(groups)


def looks_like_bars(raw: object) -> bool:
    return isinstance(raw, str) and bool(_MENTION.search(raw))


def accept_bars(raw: object, area_key: str = "area") -> object:
    """For `Input.accept` of a model with a key `bars`: bars may also stand in place of the area, or of the mapping."""
    if looks_like_bars(raw):
        raw = {"bars": raw}
    if not isinstance(raw, dict):
        return raw
    if raw.get("bars") is not None and raw.get(area_key) is not None:
        raise bad_value(_TWICE, area_key)
    key = area_key if looks_like_bars(raw.get(area_key)) else "bars"
    if raw.get(key) is None:
        return raw
    spelled = " + ".join(map(_spelled, read_bars(str(raw[key]), key)))
    return {**raw, area_key: None, "bars": spelled}


def need_steel(model: Input, area_key: str = "area", *path: str) -> None:
    """Refuses a model that has neither its bars nor their area."""
    if dict(model)["bars"] is None:
        model.need(area_key, *path)


def bar_area(calc: Calculation, area: Symbol, bars: str | None, grade: RebarClass, *path: str) -> None:
    """Shows the area of written bars, which are of steel `grade`; without them it is an input."""
    if bars is None:
        return
    if any(group.grade not in (None, grade) for group in read_bars(bars)):
        raise bad_value(_OTHER_CLASS(text=bars, grade=grade), *path)
    calc.compute(AREA.of({_AREA: area}), bar_groups(calc, bars), joined(" ", area.meaning, aside(bars)))


def bar_groups(calc: Calculation, bars: str) -> list[Calculation]:
    """A scope for each group, to sum over."""
    scopes = [calc.part("bars") for _ in read_bars(bars)]
    for scope, group in zip(scopes, read_bars(bars), strict=True):
        scope.put({n_i: group.number, d_i: group.diameter})
    return scopes


def _spelled(group: Group) -> str:
    size = f"{group.number}Ø{group.diameter / mm.factor:g}".replace(".", ",")
    return f"{size} {group.grade.name}" if group.grade else size
