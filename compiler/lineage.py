"""What each step was worked from, and its formula as text that no language or system of units changes."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

from calcnote.calculations.core import Choice, Number, Symbol
from calcnote.calculations.core import record as r
from calcnote.calculations.core.expression import Binary, Call, Expr, Over

from .leaves import Leaf

INPUT = "input."

_BINDING = {"+": 1, "-": 1, "*": 2, "/": 2, "^": 3}
_ATOM = 4
_SPELLED = {"+": " + ", "-": " - ", "^": "**"}

Names = tuple[str, ...]


def column_id(table: str, symbol: str) -> str:
    return f"{table}:{symbol}"


class Lineage:
    """A record keeps the values of a step's operands, so an operand comes from what last gave its symbol that value.

    Inside repeated work the unit is a column of the table, as most rows have no steps in the note.
    """

    def __init__(self, record: r.Record, inputs: Sequence[Leaf]) -> None:
        self.uses: dict[str, dict[str, None]] = {}  # by the ids of steps and columns; the inner keys are a set in order
        self._givers: dict[object, Names] = {}
        self._latest: dict[Symbol, Names] = {}
        for leaf in inputs:
            name, symbol = (INPUT + leaf.key,), leaf.symbol
            if isinstance(leaf.value, Choice):
                self._givers[leaf.value] = self._givers.get(leaf.value, ()) + name
            elif symbol is not None:
                self._latest[symbol] = name
                for key in ((symbol, leaf.value), (symbol.unit, leaf.value)):
                    self._givers[key] = self._givers.get(key, ()) + name
        self._follow(record.entries, None)

    def of(self, name: str) -> list[str]:
        return [own for own in self.uses.get(name, ()) if own != name]

    def _follow(self, entries: Iterable[r.Entry], table: r.Repeat | None) -> None:
        solving: list[str] = []  # a root, and the steps that put it back: its equation is made of them
        for entry in entries:
            if isinstance(entry, r.Step):
                used = self.uses[entry.id] = dict.fromkeys(self._operands(entry))
                if solving:
                    self.uses[solving[0]] |= {name: None for name in used if name not in solving}
                    solving = [] if isinstance(entry, r.ConditionStep) else [*solving, entry.id]
                elif isinstance(entry, r.SolveStep) and entry.equation and table is None:
                    solving = [entry.id]
                for symbol, value in found_by(entry):
                    self._give(symbol, value, (entry.id,) if table is None else self._in_row(table, symbol, used))
            elif isinstance(entry, r.Repeat):
                for row in entry.rows:
                    worked = {
                        symbol for step in row.entries if isinstance(step, r.Step) for symbol, _ in found_by(step)
                    }
                    for symbol, value in row.values.items():
                        if symbol not in worked and symbol in entry.columns:
                            self._give(symbol, value, self._in_row(entry, symbol, self._giver(symbol, value)))
                    self._follow(row.entries, entry)

    def _in_row(self, table: r.Repeat, symbol: Symbol, used: Iterable[str]) -> Names:
        if symbol not in table.columns:
            return tuple(used)
        name = column_id(table.id, symbol.name)
        self.uses.setdefault(name, {}).update(dict.fromkeys(used))
        return (name,)

    def _give(self, symbol: Symbol, value: float, names: Names) -> None:
        self._givers[symbol, value] = self._givers[symbol.unit, value] = self._latest[symbol] = names

    def _giver(self, symbol: Symbol, value: float) -> Names:
        """A row may take a value under a symbol of its own; only 0 and 1 are too common to be told by that."""
        found = self._givers.get((symbol, value))
        return found if found is not None else () if value in (0, 1) else self._givers.get((symbol.unit, value), ())

    def _operands(self, step: r.Step) -> Iterator[str]:
        worked: Sequence[r.Worked] = ()
        match step:
            case r.FormulaStep():
                worked = (step.worked,)
            case r.ConditionStep() | r.CheckStep():
                worked = step.left, step.right
            case r.LimitStep():
                worked = (step.limit,)
                yield from self._giver(step.symbol, step.unlimited)
            case r.LookupStep():
                for key in step.keys:
                    yield from self._giver(*key) if isinstance(key, tuple) else self._givers.get(key, ())
            case r.SolveStep(equation=(left, right)):
                for symbol in (*left.symbols, *right.symbols):
                    yield from () if symbol in step.found else self._latest.get(symbol, ())
        for own in worked:
            for (leaf, _), value in zip(own.plan.operands, own.operands, strict=True):
                if isinstance(leaf, Symbol):
                    yield from self._giver(leaf, value)


def found_by(step: r.Step) -> Iterable[tuple[Symbol, float]]:
    match step:
        case r.FormulaStep():
            return ((step.formula.symbol, step.worked.value),)
        case r.LookupStep():
            return ((step.symbol, step.reading.value),)
        case r.RuleStep():
            return ((step.symbol, step.value),)
        case r.LimitStep():
            return ((step.symbol, step.limit.value),)
        case r.SolveStep():
            return step.found.items()
    return ()


@lru_cache(maxsize=4096)
def formula_text(node: Expr) -> str:
    """Stored results are compared by this text, so its spelling must not follow the note's typography."""
    return _spelled(node)[0]


def _spelled(node: Expr) -> tuple[str, int]:
    def held(part: Expr, binding: int) -> str:
        text, own = _spelled(part)
        return text if own >= binding else f"({text})"

    match node:
        case Symbol():
            return node.name, _ATOM
        case Number():
            text = f"{node.magnitude:.12g} {node.unit.ascii}".strip()
            return text, 0 if node.magnitude < 0 or node.unit.ascii else _ATOM
        case Binary(operator, left, right):
            binding = _BINDING[operator]
            sides = held(left, binding + (operator == "^")), held(right, binding + (operator in "-/^"))
            return _SPELLED.get(operator, operator).join(sides), binding
        case Call("-", (inner,)):
            return f"-{held(inner, 2)}", 1
        case Call("()", (inner,)):
            return _spelled(inner)
        case Call(function, arguments):
            return function + (f"({', '.join(map(formula_text, arguments))})" if arguments else ""), _ATOM
        case Over(function, body):
            return f"{function}({formula_text(body)})", _ATOM
    raise TypeError(f"cannot spell {node!r}")
