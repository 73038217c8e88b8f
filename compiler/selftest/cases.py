"""Runs a case, and compares what it gives with what is expected."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from importlib import resources
from typing import Any

import yaml

from calcnote.calculations.core import Refusal, Symbol, Text
from calcnote.calculations.core.inputs import validate
from calcnote.calculations.core.quantities import read_quantity
from calcnote.calculations.core.record import Record
from calcnote.calculations.core.units import Unit
from calcnote.calculations.core.written_units import unit_of
from calcnote.calculations.registry import load_kind

from .wording import phrase

Case = dict[str, Any]

_DEFAULT_TOLERANCE = {"rel": 1e-4, "abs": 1e-9}


@dataclass(frozen=True)
class Erratum:
    words: Text
    key: str | None  # of the result that it is about


@dataclass(frozen=True)
class Compared:
    """The numbers are in `unit`, which is the one that the case is written in."""

    key: str
    symbol: Symbol
    case: object  # the name of its load combination, if it has one
    unit: Unit
    expected: float
    ours: float
    relative: float
    absolute: float
    printed: float | None  # differs from `expected` where the norm is wrong

    @property
    def agrees(self) -> bool:
        return abs(self.ours - self.expected) <= max(self.relative * abs(self.expected), self.absolute)

    def deviation(self, base: float) -> float | None:
        """As a fraction."""
        return (self.ours - base) / abs(base) if base else None


@dataclass
class Tried:
    name: str
    kind: str
    example: Text | None  # where the norm prints it; None for a case that is only computed
    errata: list[Erratum]
    values: list[Compared] = field(default_factory=list)
    faults: list[Text] = field(default_factory=list)  # mismatches other than those of the values

    @property
    def agrees(self) -> bool:
        return not self.faults and all(value.agrees for value in self.values)


def shipped_cases() -> dict[str, Case]:
    """By name. A file of a family's `cases` folder holds one case or, as several YAML documents, many."""
    found = {}
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    for family in sorted(resources.files("calcnote.calculations").iterdir(), key=lambda folder: folder.name):
        folder = family.joinpath("cases")
        for file in sorted(folder.iterdir(), key=lambda file: file.name) if folder.is_dir() else ():
            for case in yaml.load_all(file.read_text(encoding="utf-8"), loader) if file.name.endswith(".yaml") else ():
                found[f"{family.name.replace('_', '-')}/{case.get('name', file.name.removesuffix('.yaml'))}"] = case
    return found


def try_case(name: str, case: Case) -> Tried:
    printed = case.get("printed")
    errata = [Erratum(_words(own), own.get("key")) for own in printed.get("errata", ())] if printed else []
    tried = Tried(name, case["kind"], _words(printed) if printed else None, errata)
    try:
        record = _record_of(case)
    except Exception as error:  # such as a damaged installation; the report must say so, and go on
        tried.faults.append(phrase("crash", error=f"{type(error).__name__}: {error}"[:200]))
        return tried
    verdict = record.verdict if record else "refused"
    if verdict != case["verdict"]:
        tried.faults.append(phrase("verdict", ours=_verdict(verdict), expected=_verdict(case["verdict"])))
    if record is None:
        return tried
    checks = {step.key: "pass" if step.passed else "fail" for step in record.checks}
    if differing := sorted({key for key, _ in checks.items() ^ case.get("checks", checks).items()}):
        tried.faults.append(phrase("checks", keys=", ".join(differing)))
    if absent := [key for key in case.get("expect", ()) if key not in record.results]:
        tried.faults.append(phrase("absent", keys=", ".join(absent)))
    tried.values = list(_compared(case, record))
    return tried


def _record_of(case: Case) -> Record | None:
    kind = load_kind(case["kind"])
    data = validate(kind.input, case["input"])
    try:
        return None if isinstance(data, list) else kind.calculate(data)
    except Refusal:
        return None


def _compared(case: Case, record: Record) -> Iterator[Compared]:
    printed = case.get("printed")
    misprints = {own["key"]: own["printed"] for own in (printed or {}).get("errata", ()) if "printed" in own}
    for key, wanted in case.get("expect", {}).items():
        if (result := record.results.get(key)) is None:
            continue
        wanted = wanted if isinstance(wanted, dict) else {"value": wanted, **_DEFAULT_TOLERANCE}
        unit = _unit_of(str(wanted["value"]), result.symbol.unit)
        expected = _number(wanted["value"], result.symbol.unit, unit)
        in_print = expected if printed and key not in printed.get("computed", ()) else None
        in_print = _number(misprints[key], result.symbol.unit, unit) if key in misprints else in_print
        tolerances = float(wanted.get("rel", 0)), float(wanted.get("abs", 0))
        yield Compared(
            key, result.symbol, result.case, unit, expected, result.value / unit.factor, *tolerances, in_print
        )


def _unit_of(quantity: str, own: Unit) -> Unit:
    """The result's own unit wherever it is the same size, as its label is the note's."""
    unit = unit_of(quantity.partition(" ")[2])
    same = unit is None or unit.dimension != own.dimension or math.isclose(unit.factor, own.factor)
    return own if unit is None or same else unit


def _number(quantity: object, own: Unit, unit: Unit) -> float:
    number, _, written = str(quantity).partition(" ")
    if not written:
        return float(number) / unit.factor
    return float(number) * (own.factor if written == own.ascii else read_quantity(f"1 {written}", own)) / unit.factor


def _words(entry: Case) -> Text:
    return Text(entry["ru"], entry["en"])


def _verdict(verdict: str) -> Text:
    return phrase(f"verdict_{verdict}")
