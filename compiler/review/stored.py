"""Stored results as they are compared: free of the language and the units that they were printed in.

Only the keys of the public contract are required. A later release's keys are passed over.
"""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from functools import lru_cache
from typing import Any, Literal, NamedTuple

from calcnote.calculations.core import Text
from calcnote.calculations.core.units import DIMENSIONLESS, ONE, Atom, Unit, named_units
from calcnote.calculations.core.written_units import unit_of

from ..lineage import INPUT, column_id
from ..results import FORMAT, Json
from ..typeset.style import Style
from .unusable import Unusable, malformed_as

NOT_RESULTS = Text(
    "это не результаты calcnote, либо они повреждены; соберите проект заново",
    "these are not calcnote's results, or they are damaged; build the project again",
)
_NEWER = Text(
    "результаты записаны в формате более новой версии calcnote; обновите программу",
    "the results are in the format of a newer calcnote; update it",
)
_FACTOR = re.compile(r"([^*/^()]+)(?:\^(\d(?:\.\d{1,3})?))?")
_RELATION = re.compile(" (?:[<>]=?|=) ")
VERDICTS = ("pass", "fail", "none", "refused")

Role = Literal["input", "step", "model", "branch", "column", "check"]


class Value(NamedTuple):
    """A number is held in base units, with the unit that it was stored in."""

    content: float | str | bool | None
    unit: Unit = ONE
    text: str = ""  # of a choice, or what a rule in words found


class Item(NamedTuple):
    """An input, a step, a column of a table or a check."""

    id: str
    role: Role
    name: str
    symbol: str
    values: tuple[Value, ...]  # a column's cells; both sides of a branch; demand and capacity
    state: str = ""  # the relation of a branch, or the verdict of a check
    formula: str = ""
    cite: str = ""
    uses: tuple[str, ...] = ()
    utilisation: float | None = None
    default: bool = False

    @property
    def key(self) -> str:
        return self.id.removeprefix(INPUT) if self.role == "input" else self.id

    @property
    def method(self) -> tuple[str, str]:
        return _RELATION.sub(" ", self.formula) if self.role == "branch" else self.formula, self.cite


@dataclass
class Calculation:
    id: str
    kind: str
    verdict: str
    method: dict[str, str]
    inputs: dict[str, Item]
    particulars: dict[str, Item]
    steps: dict[str, Item]  # with the columns, which follow the steps
    checks: dict[str, Item]
    results: dict[str, Item]
    result_steps: dict[str, str]
    anchors: dict[str, str]  # the steps of the checks
    tables: dict[str, tuple[str, int]]  # the name and the number of rows
    follows: dict[str, str] = field(default_factory=dict)  # input keys that `$result` or `find` fills, and from what
    warnings: list[str] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)


@dataclass
class Document:
    id: str
    verdict: str
    program: str
    style: Style
    input_hash: str
    particulars: dict[str, Item]
    calculations: list[Calculation]
    errors: list[str]


def is_results(content: object) -> bool:
    return isinstance(content, dict) and "verdict" in content and isinstance(content.get("documents"), list)


def documents_of(results: Any) -> list[tuple[str, Json]]:
    """Each document's id and its part of the results, with the program's name. Raises Unusable."""
    with malformed_as(NOT_RESULTS):
        if results["format"] > FORMAT:
            raise Unusable(_NEWER)
        return [(str(own["id"]), own | {"program": results.get("program", "")}) for own in results["documents"]]


def document_of(stored: Json) -> Document:
    """Raises Unusable."""
    with malformed_as(NOT_RESULTS):
        return Document(
            str(stored["id"]),
            _verdict(stored),
            str(stored.get("program", "")),
            Style("en" if stored.get("language") == "en" else "ru", "tf" if stored.get("units") == "tf" else "si"),
            str(stored.get("input_hash") or ""),
            _inputs(stored.get("particulars", {})),
            [_calculation(own) for own in stored["calculations"]],
            _errors(stored),
        )


def _calculation(stored: Json) -> Calculation:
    steps, tables = stored.get("steps", ()), stored.get("tables", ())
    given = {own["id"].removeprefix(INPUT): own for own in steps if own["type"] == "given"}
    worked = {str(own["id"]): _step(own) for own in steps if own["type"] != "given"}
    inputs, values = _inputs(stored.get("inputs", given)), stored["values"]
    follows = {
        str(own["key"]): str(own["from"]) for own in stored.get("references", ()) if own["from"][:8] == "$result."
    }
    return Calculation(
        str(stored["id"]),
        str(stored["kind"]),
        _verdict(stored),
        {str(key): str(value) for key, value in stored.get("method", {}).items()},
        inputs,
        _inputs(stored.get("particulars", {})),
        worked | {column.id: column for table in tables for column in _columns(table)},
        {str(own["id"]): _check(own) for own in stored["checks"]},
        {
            key: _result(key, own, worked.get(own.get("step")) or inputs.get(own.get("step")))
            for key, own in values.items()
        },
        {key: str(own.get("step")) for key, own in values.items()},
        {str(own["id"]): str(own.get("step", "")) for own in stored["checks"]},
        {str(own["id"]): (str(own.get("name", own["id"])), len(own["rows"])) for own in tables},
        follows | ({str(stored["find"]["key"]): "find"} if "find" in stored else {}),
        [str(own) for own in stored.get("warnings", ())],
        _errors(stored),
    )


def _verdict(stored: Json) -> str:
    return VERDICTS[VERDICTS.index(stored["verdict"])]


def _errors(stored: Json) -> list[str]:
    return [
        ": ".join(filter(None, (own["path"].rpartition("input.")[2], own["message"])))
        for own in stored.get("errors", ())
    ]


def _inputs(stored: Json) -> dict[str, Item]:
    items = (
        Item(INPUT + key, "input", *_names(own), (_value(own, "value"),), default=bool(own.get("default")))
        for key, own in stored.items()
    )
    return {item.id: item for item in items}


def _step(stored: Json) -> Item:
    name, symbol = _names(stored)
    if "relation" in stored:
        role: Role = "step" if stored["relation"] == "=" else "branch"
        sides = _value(stored, "left"), _value(stored, "right")
        return Item(
            str(stored["id"]),
            role,
            str(stored.get("outcome", "")),
            "",
            sides,
            str(stored["relation"]),
            *_working(stored),
        )
    found = tuple(_value(own, "value") for own in stored.get("found") or (stored,) if "value" in own)
    return Item(
        str(stored["id"]), "model" if stored["type"] == "solve" else "step", name, symbol, found, "", *_working(stored)
    )


def _check(stored: Json) -> Item:
    sides, ratio = (_value(stored, "demand"), _value(stored, "capacity")), stored.get("utilisation")
    ratio = None if ratio is None else _finite(ratio)
    (name, symbol), (formula, cite, uses) = _names(stored), _working(stored)
    if "found" in stored:  # a rule in words
        sides, formula = (sides[0]._replace(text=str(stored["found"])), sides[1]), ""
    return Item(str(stored["id"]), "check", name, symbol, sides, _verdict(stored), formula, cite, uses, ratio)


def _result(key: str, stored: Json, step: Item | None) -> Item:
    return Item(key, "step", step.name if step else "", step.symbol if step else "", (_value(stored, "value"),))


def _columns(table: Json) -> Iterator[Item]:
    for at, symbol in enumerate(table["columns"]):
        unit = unit_named(table["units"][at])
        cells = tuple(Value(None if row[at] is None else _finite(row[at] * unit.factor), unit) for row in table["rows"])
        name, uses = (table["names"][at], table["uses"][at]) if "uses" in table else ("", ())
        yield Item(column_id(table["id"], symbol), "column", str(name), str(symbol), cells, uses=tuple(map(str, uses)))


def _names(stored: Json) -> tuple[str, str]:
    return str(stored.get("name", "")), str(stored.get("symbol", ""))


def _working(stored: Json) -> tuple[str, str, tuple[str, ...]]:
    return str(stored.get("formula", "")), str(stored.get("cite", "")), tuple(map(str, stored.get("uses", ())))


def _value(stored: Json, key: str) -> Value:
    content = stored[key]
    if isinstance(content, str | bool | None):
        return Value(content, ONE, str(stored.get("text", "")))
    unit = unit_named(stored.get("unit", ""))
    return Value(_finite(content * unit.factor), unit)


def _finite(number: float) -> float:
    if not math.isfinite(number) or abs(number) > 1e200:
        raise ValueError(number)
    return float(number)


@lru_cache(maxsize=1024)
def unit_named(ascii: str) -> Unit:
    """Reads back `Unit.ascii`. A name that this version does not know is a unit of its own."""
    total = ONE
    for sign, part in zip((1, -1), ascii.partition("/")[::2], strict=True):
        for name, power in _FACTOR.findall(part):
            total *= ONE if name == "1" else _atom(name) ** (sign * Fraction(power or 1))
    return next((own for own in named_units() if own == total), total)


@lru_cache(maxsize=1024)
def _atom(name: str) -> Unit:
    known = next((unit for unit in named_units() if unit.ascii == name), None) or unit_of(name)
    return known or Unit(((Atom(name, name, name, 1, DIMENSIONLESS), Fraction(1)),))
