"""Finds where a note gives the value that a step used.

A record keeps the operands of a step, but not who set them. A value passes from scope to scope as the same float
object, so that tells apart the rows and cases in which a symbol has equal values.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from calcnote.calculations.core import Symbol
from calcnote.calculations.core import record as r

from ..lineage import found_by
from ..typeset.math import Name, name_of

Cell = tuple[str, int | None, Symbol | None]  # a repeat's id, a row and a column; None for a heading


@dataclass(frozen=True, slots=True)
class Origin:
    symbol: Symbol
    value: float
    anchor: str | None  # None if the note does not print it
    scope: str = ""  # the start of the ids of the steps that see it
    computed: bool = False
    beside: tuple[tuple[Symbol, object], ...] = ()  # of an input: the others of its layer or other item


Targets = dict[Name, Origin | None]  # None for a symbol that must not be a link


class Trace:
    """Of one calculation. `prefix` makes an anchor of a step's id."""

    def __init__(self, record: r.Record, prefix: str, inputs: Iterable[Origin], cells: Mapping[Cell, str]) -> None:
        self.steps: dict[str, Targets] = {}  # by their anchors
        self.columns: dict[str, Targets] = {}  # of each repeat: the step that shows how a column is found
        self._prefix, self._cells = prefix, cells
        self._origins: dict[Symbol, list[Origin]] = defaultdict(list)
        self._by_object: dict[int, list[Origin]] = defaultdict(list)
        self._repeats: list[r.Repeat] = []
        self._untraced: set[Symbol] = set()
        self._row: Mapping[Symbol, float] = {}
        for origin in inputs:
            self._add(origin)
        self._walk(record.entries, None)

    def origin(self, symbol: Symbol, value: float | None, step_id: str) -> Origin | None:
        """Without a value, the latest that the step sees. Of equal inputs, that of the item most like this row."""

        def nearness(origin: Origin) -> tuple[bool, bool, int, int, bool]:
            seen = step_id.startswith(origin.scope)
            alike = sum(self._row.get(other) == own for other, own in origin.beside)
            return origin.value is value, seen, len(origin.scope) * seen, alike, origin is first_input

        equal = [origin for origin in reversed(self._origins[symbol]) if value is None or origin.value == value]
        first_input = next((origin for origin in reversed(equal) if origin.beside), None)
        return max(equal, key=nearness, default=None)

    def unambiguous(self) -> Targets:
        """The symbols that have one value in the whole calculation, and so can be traced from any text."""
        targets: Targets = {}
        for symbol, origins in self._origins.items():
            name = name_of(symbol.name)
            if origins or symbol in self._untraced:
                alone = len(origins) == 1 and name not in targets and symbol not in self._untraced
                targets[name] = origins[0] if alone else None
        return targets

    def _add(self, origin: Origin) -> None:
        self._origins[origin.symbol].append(origin)
        self._by_object[id(origin.value)].append(origin)

    def _walk(self, entries: Iterable[r.Entry], hidden_in: tuple[r.Repeat, int] | None) -> None:
        """The steps of a row that is not printed show only in its table."""
        for entry in entries:
            if isinstance(entry, r.Repeat):
                self._repeat(entry, hidden_in)
            elif isinstance(entry, r.Step):
                anchor, made = self._prefix + entry.id, dict(found_by(entry))
                if hidden_in is None:
                    self.steps[anchor] = self._used(entry) | {name_of(symbol.name): None for symbol in made}
                for symbol, value in made.items() if not entry.id.endswith(".unlimited") else ():
                    place = anchor if hidden_in is None else self._cell(*hidden_in, symbol, or_row=True)
                    self._add(Origin(symbol, value, place, entry.id[: entry.id.rfind(".") + 1], computed=True))

    def _repeat(self, repeat: r.Repeat, hidden_in: tuple[r.Repeat, int] | None) -> None:
        self._repeats.append(repeat)
        shown = set() if hidden_in else {id(row) for row in repeat.shown_rows()}
        columns = self.columns[repeat.id] = {}
        for index, row in enumerate(repeat.rows):
            steps = [entry for entry in r.flattened(row.entries, False) if isinstance(entry, r.Step)]
            made = {symbol for step in steps for symbol, _ in found_by(step)}
            for symbol, value in row.values.items():
                known = symbol in made or any(own.value is value for own in self._origins[symbol])
                if not known and (cell := self._cell(repeat, index, symbol)):
                    self._add(Origin(symbol, value, cell, f"{repeat.id}.{index + 1}."))
            outer, self._row = self._row, {**self._row, **row.values}
            self._walk(row.entries, hidden_in or (None if id(row) in shown else (repeat, index)))
            self._row = outer
            for step in steps:
                for symbol, value in found_by(step) if self._prefix + step.id in self.steps else ():
                    columns.setdefault(name_of(symbol.name), Origin(symbol, value, self._prefix + step.id))

    def _cell(self, repeat: r.Repeat, index: int, symbol: Symbol, or_row: bool = False) -> str | None:
        cell = self._cells.get((repeat.id, index, symbol))
        return cell or (self._cells.get((repeat.id, index, None)) if or_row else None)

    def _used(self, step: r.Step) -> Targets:
        values: dict[Symbol, dict[int | None, float | None]] = defaultdict(dict)
        for symbol, row, value in _operands(step):
            values[symbol][row] = value
        targets: Targets = {}
        for symbol, own in values.items():
            name, origin = name_of(symbol.name), self._traced(symbol, next(iter(own.values())), step)
            if name in targets:  # two symbols that print alike
                targets[name] = None
            else:
                targets[name] = (len(own) > 1 and self._column(symbol, own)) or origin
        return targets

    def _traced(self, symbol: Symbol, value: float | None, step: r.Step) -> Origin | None:
        origin = self.origin(symbol, value, step.id)
        if origin is None and value is not None:
            # A scope may take another's result under a symbol of its own.
            same = self._by_object.get(id(value), [])
            if len(same) == 1 and same[0].computed and value % 1:
                return Origin(symbol, value, same[0].anchor)
            self._untraced.add(symbol)
        return origin

    def _column(self, symbol: Symbol, values: Mapping[int | None, float | None]) -> Origin | None:
        """The table whose rows a sum ran over; it may have taken only some of them."""
        for repeat in reversed(self._repeats):
            anchor = self._cells.get((repeat.id, None, symbol))
            if anchor and {row.values.get(symbol) for row in repeat.rows}.issuperset(values.values()):
                return Origin(symbol, 0, anchor)
        return None


def _operands(step: r.Step) -> Iterator[tuple[Symbol, int | None, float | None]]:
    """Each with its row, if it stands under a sum."""
    worked: tuple[r.Worked, ...] = ()
    match step:
        case r.FormulaStep():
            worked = (step.worked,)
        case r.LimitStep():
            worked = (step.limit,)
        case r.ConditionStep() | r.CheckStep():
            worked = step.left, step.right
        case r.LookupStep():
            yield from ((key[0], None, key[1]) for key in step.keys if isinstance(key, tuple))
        case r.SolveStep():
            yield from ((symbol, None, None) for plan in step.equation or () for symbol in plan.symbols)
    for own in worked:
        pairs = zip(own.plan.operands, own.operands, strict=True)
        yield from ((leaf, row, value) for (leaf, row), value in pairs if isinstance(leaf, Symbol))
