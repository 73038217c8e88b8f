"""The norms' tables: data in YAML, with axes and edge rules declared beside the formulas.

A file has `values`, nested one level an axis. The innermost level may be a list, which `columns` names.
`cells` lists the doubtful cells: `at` is the path to them (`*` matches any key).

A project may put its own values in place of a table's. They hold only inside `replacing`, so nothing that is read
from a table may be cached across calculations.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import Any, Literal

from .amount import Amount
from .data import package_data
from .evaluation import compare, equal
from .expression import Symbol
from .refusal import Refusal
from .sources import GIVEN, REPLACED, Provenance, Source
from .text import Choice, Text
from .units import Unit

Edge = Literal["hold", "refuse", "no-value"]
Key = Choice | str | float
Cell = tuple[str | float, ...]

_OUTSIDE = Text(
    "значение {value} выходит за пределы таблицы (от {low} до {high}); экстраполяция не допускается",
    "{value} is outside the table (from {low} to {high}), and tables are not extrapolated",
)
_NO_ROW = Text("в таблице нет строки «{row}»", "the table has no row “{row}”")
_DASH = Text("в таблице для этих условий стоит прочерк", "the table has a dash for these conditions")
_OFFICES = Text("{cite} (по файлу «{file}»)", "{cite} (from the file “{file}”)")
_REPLACED = Text(
    "Вместо таблицы программы использована таблица организации из файла «{file}»; {changes}.",
    "The office's table in the file “{file}” is used in place of the program's; {changes}.",
)
_CHANGES = Text("значений, отличных от принятых в программе: {count}", "values that differ from the program's: {count}")
_NO_CHANGES = Text("её значения совпадают с принятыми в программе", "its values are the same as the program's")


class NoValue(Refusal):
    """The table gives no value here. Unless the method catches it, it refuses the calculation."""


@dataclass(frozen=True, slots=True)
class Named:
    """An axis of named rows or columns."""


@dataclass(frozen=True, slots=True)
class Bands:
    """Steps: each key is the upper bound of its band."""

    unit: Unit


@dataclass(frozen=True, slots=True)
class Linear:
    """Linear interpolation, and what happens past the least and the greatest key."""

    unit: Unit
    below: Edge = "refuse"
    above: Edge = "refuse"


Axis = Named | Bands | Linear


@dataclass(frozen=True, slots=True)
class Interpolation:
    """One interpolation along an axis, between two cells or two earlier interpolations."""

    axis: int
    at: float
    keys: tuple[float, float]
    ends: tuple["Interpolation | float", "Interpolation | float"]
    value: float


@dataclass(frozen=True, slots=True)
class Reading:
    value: float
    interpolation: Interpolation | None
    held: Mapping[int, float]  # axis: the edge key that was taken for an argument beyond it
    bands: Mapping[int, tuple[float | None, float | None]]  # axis: the bounds of the band; None if open
    source: Source
    doubts: tuple[Source, ...]


def value_of(end: Interpolation | float) -> float:
    return end.value if isinstance(end, Interpolation) else end


@dataclass(frozen=True)
class Replacement:
    """An office's copy of a table: plain data, which travels with a document."""

    file: str
    values: dict[Any, Any]  # as `Table.values` has them


# The replacements in force, and the sources of those that were read.
_REPLACING: ContextVar[tuple[Mapping[str, Replacement], dict[str, Source]] | None] = ContextVar("tables", default=None)
_DECLARED: dict[str, "Table"] = {}


@contextmanager
def replacing(replacements: Mapping[str, Replacement]) -> Iterator[dict[str, Source]]:
    """For this block and this thread only. What it gives is filled with the replacements that are read."""
    used: dict[str, Source] = {}
    token = _REPLACING.set((replacements, used))
    try:
        yield used
    finally:
        _REPLACING.reset(token)


def declared_tables() -> dict[str, "Table"]:
    """Those of the modules imported so far, by id."""
    return dict(sorted(_DECLARED.items()))


def cells_of(values: object, at: Cell = ()) -> Iterator[tuple[Cell, Any]]:
    if not isinstance(values, dict):
        yield at, values
        return
    for key, inner in values.items():
        yield from cells_of(inner, (*at, key))


class Table:
    """`name` is a file of the `tables` folder in `package`; `file/part` is one table of several in it."""

    def __init__(self, package: str, name: str, source: Source, unit: Unit, *axes: Axis) -> None:
        self.package, self.name, self.source, self.unit, self.axes = package, name, source, unit, axes
        self.id = f"{package.removeprefix('calcnote.calculations.')}/{name}".replace("_", "-")
        if package:
            _DECLARED.setdefault(self.id, self)

    @classmethod
    def of_points(cls, points: Sequence[tuple[float, float]], unit: Unit, axis: Linear) -> "Table":
        """A curve that the user gave."""
        table = cls("", "input", GIVEN, unit, axis)
        table.data = {"values": {key / axis.unit.factor: value / unit.factor for key, value in points}}
        return table

    @cached_property
    def data(self) -> dict[str, Any]:
        file, _, part = self.name.partition("/")
        content = package_data(self.package, "tables", f"{file}.yaml")
        data: dict[str, Any] = content[part] if part else content
        return data

    @property
    def values(self) -> dict[Any, Any]:
        replacement = self._replacement()
        return replacement[0].values if replacement else self.own_values

    def _replacement(self) -> tuple[Replacement, Source] | None:
        active = _REPLACING.get()
        if active is None or self.id not in active[0]:
            return None
        replacement, used = active[0][self.id], active[1]
        if self.id not in used:
            ours, theirs = dict(cells_of(self.own_values)), dict(cells_of(replacement.values))
            count = sum(ours.get(cell) != theirs.get(cell) for cell in ours | theirs)
            statement = _REPLACED(file=replacement.file, changes=_CHANGES(count=count) if count else _NO_CHANGES)
            cite = _OFFICES(cite=self.source, file=replacement.file)
            used[self.id] = replace(self.source, id=self.id, cite=cite, provenance=REPLACED, statement=statement)
        return replacement, used[self.id]

    @cached_property
    def own_values(self) -> dict[Any, Any]:
        def named(node: Any) -> Any:
            if isinstance(node, list):
                return dict(zip(self.data["columns"], node, strict=True))
            return {key: named(inner) for key, inner in node.items()} if isinstance(node, dict) else node

        values: dict[Any, Any] = named(self.data["values"])
        return values

    @cached_property
    def doubts(self) -> list[tuple[Cell, Source]]:
        return [
            (tuple(at), self.source.but(cell["id"], Provenance[cell["provenance"]], Text(cell["ru"], cell["en"])))
            for cell in self.data.get("cells", ())
            for at in cell["at"]
        ]

    def read(self, keys: Sequence[Key], symbols: Sequence[Symbol | None] = ()) -> Reading:
        """`symbols` name the numeric keys in a refusal."""
        held: dict[int, float] = {}
        bands: dict[int, tuple[float | None, float | None]] = {}
        used: list[Cell] = []
        replacement = self._replacement()
        source = replacement[1] if replacement else self.source

        def descend(node: Any, cell: Cell) -> Interpolation | float:
            index = len(cell)
            if node is None:
                raise NoValue("out-of-range", _DASH, source=source)
            if index == len(self.axes):
                used.append(cell)
                return float(node) * self.unit.factor
            axis, key = self.axes[index], keys[index]
            if isinstance(key, Choice | str):
                row = key.name if isinstance(key, Choice) else key
                if row not in node:
                    raise Refusal("out-of-range", _NO_ROW(row=key), source=source)
                return descend(node[row], (*cell, row))
            assert not isinstance(axis, Named), f"{self.name}: axis {index} takes a name"
            at, factor = key / axis.unit.factor, axis.unit.factor
            around = self._around(axis, sorted(node), at, symbols[index] if symbols else None, source)
            if len(around) == 1:
                if isinstance(axis, Bands):
                    lower = max((bound * factor for bound in node if bound < around[0]), default=None)
                    bands[index] = lower, around[0] * factor if math.isfinite(around[0]) else None
                elif not equal(at, around[0]):
                    held[index] = around[0] * factor
                return descend(node[around[0]], (*cell, around[0]))
            first, second = sorted(around, key=abs)
            ends = descend(node[first], (*cell, first)), descend(node[second], (*cell, second))
            low, high = value_of(ends[0]), value_of(ends[1])
            value = low + (high - low) * (at - first) / (second - first)
            return Interpolation(index, key, (first * factor, second * factor), ends, value)

        found = descend(self.values, ())
        doubtful = [] if replacement else self.doubts  # the office's file is one item, as a whole
        doubts = {doubt.id: doubt for at, doubt in doubtful if any(_matches(at, cell) for cell in used)}
        interpolation = found if isinstance(found, Interpolation) else None
        return Reading(value_of(found), interpolation, held, bands, source, tuple(doubts.values()))

    def _around(
        self, axis: Bands | Linear, points: list[float], at: float, symbol: Symbol | None, source: Source
    ) -> list[float]:
        """The key that `at` falls on, or the two around it."""
        if isinstance(axis, Bands):
            inside = [point for point in points if compare(at, "<=", point)][:1]
        else:
            inside = [point for point in points if equal(at, point)][:1]
            inside = inside or next(([low, high] for low, high in pairwise(points) if low < at < high), [])
        if inside:
            return inside
        edge: Edge = "refuse"
        if isinstance(axis, Linear):
            edge = axis.below if at < points[0] else axis.above
        if edge == "hold":
            return [points[0] if at < points[0] else points[-1]]
        value, low, high = (number * axis.unit.factor for number in (at, points[0], points[-1]))
        message = _OUTSIDE(
            value=Amount(value, axis.unit, symbol), low=Amount(low, axis.unit), high=Amount(high, axis.unit)
        )
        raise (NoValue if edge == "no-value" else Refusal)("out-of-range", message, source=source)


def _matches(pattern: Cell, cell: Cell) -> bool:
    return all(wanted in ("*", key) for wanted, key in zip(pattern, cell, strict=False))
