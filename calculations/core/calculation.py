"""What a kind works with: every method both computes and records."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence

from .amount import Amount
from .dimensions import common_dimension
from .drawing import Drawing
from .evaluation import compare, plan_of
from .expression import Comparison, Expr, Number, Relation, Symbol
from .formula import Check, Equation, Formula
from .inputs import Input, missing
from .record import (
    CheckStep,
    ConditionStep,
    Entry,
    Figure,
    FormulaStep,
    GivenStep,
    Heading,
    LimitStep,
    LookupStep,
    Record,
    Remark,
    Repeat,
    Result,
    Row,
    RuleStep,
    SolveStep,
    Worked,
)
from .refusal import KeyPath, Refusal, out_of_range
from .solvers import find_root
from .sources import GIVEN, Source
from .tables import Table
from .text import Choice, Text, aside, joined, neutral
from .units import System

_OPPOSITE: dict[Relation, Relation] = {"<=": ">", "<": ">=", ">=": "<", ">": "<="}
_UNDEFINED = Text(
    "выражение с величинами {values} не имеет значения (деление на ноль, корень из отрицательного "
    "числа или переполнение); проверьте исходные данные",
    "the expression in {values} has no value (a division by zero, the root of a negative number "
    "or an overflow); check the input",
)
_FROM_EQUATION = Text("{meaning} {symbol} определяется из уравнения", "{meaning} {symbol} follows from the equation")
_PUT_BACK = Text("уравнение удовлетворяется", "the equation is satisfied")


class Calculation:
    """A scope of symbols and their values. A part, a row or a trial sees the values of its parent."""

    def __init__(self, result_keys: Mapping[Symbol, str] | None = None) -> None:
        self.record = Record()
        self._entries = self.record.entries
        self._result_keys = result_keys or {}
        self._parent: Calculation | None = None
        self._prefix = ""
        self._ids: set[str] = set()
        self._values: dict[Symbol, float] = {}
        self._origins: dict[Symbol, str] = {}
        self._wanted: dict[Symbol, tuple[type[Input], KeyPath]] = {}
        self._absent: frozenset[Symbol] = frozenset()
        self._notes: dict[Text, object] = {}
        self._cases: list[Calculation] = []
        self._case_key = ""
        self._case_name: object = None
        self.label: object = None  # of a row

    # Values

    def __contains__(self, symbol: Symbol) -> bool:
        return any(symbol in scope._values for scope in self._scopes())

    def __getitem__(self, symbol: Symbol) -> float:
        """An input that was left out is refused as missing when it is first needed."""
        scope: Calculation | None = self
        while scope is not None:
            if symbol in scope._values:
                self.record.used.add(symbol)
                return scope._values[symbol]
            scope = scope._parent
        for scope in self._scopes():
            if symbol in scope._wanted:
                raise missing(*scope._wanted[symbol])
        raise LookupError(f"{symbol.name} is used before it is calculated")

    def get(self, symbol: Symbol, default: float = 0.0) -> float:
        return default if symbol not in self else self[symbol]  # noqa: SIM401

    def show(self, symbol: Symbol) -> Amount:
        """`symbol = value`, for a sentence or a label."""
        return Amount(self[symbol], symbol.unit, symbol)

    def given(self, model: Input, *path: str | int) -> None:
        """Takes the values of an input model, and of the models nested in it outside lists."""
        for owner, where, symbol, value in model.quantities(path):
            if value is None:
                self._wanted[symbol] = owner, where
                continue
            self._values[symbol] = value
            if self._parent is None:
                self._origins[symbol] = ".".join(map(str, ("input", *where)))
                self.record.given.append(GivenStep(self._origins[symbol], GIVEN, symbol, value))

    def put(self, values: Mapping[Symbol, float]) -> None:
        """Gives a row or a trial the values that define it, or that another scope has shown."""
        assert self._parent is not None, "a value of the calculation itself must come from a step"
        self._values.update(values)

    # Steps

    def compute(self, formula: Formula, over: Sequence["Calculation"] = (), lead: Text | None = None) -> float:
        """`over` gives the rows for a sum; `lead` replaces the sentence made of the symbol's meaning."""
        worked = self._work(formula.expression, formula.source, over, formula)
        symbol, step_id = formula.symbol, self._claim(formula.symbol)
        relation: Relation
        for relation, bound in (("<", formula.at_least), (">", formula.at_most)):
            if bound is not None and compare(worked.value, relation, (limit := self._work(bound)).value):
                self._entries.append(FormulaStep(f"{step_id}.unlimited", formula.source, formula, worked, lead))
                self._entries.append(LimitStep(step_id, formula.source, symbol, worked.value, relation, limit))
                return self._bind(symbol, limit.value, step_id)
        self._entries.append(FormulaStep(step_id, formula.source, formula, worked, lead))
        return self._bind(symbol, worked.value, step_id)

    def compute_all(self, *formulas: Formula) -> None:
        for formula in formulas:
            self.compute(formula)

    def look_up(self, symbol: Symbol, table: Table, *keys: Choice | str | Symbol, lead: Text | None = None) -> float:
        """One key for each axis of the table; a symbol stands for its value."""
        reading = table.read(
            [self[key] if isinstance(key, Symbol) else key for key in keys],
            [key if isinstance(key, Symbol) else None for key in keys],
        )
        shown = tuple((key, self[key]) if isinstance(key, Symbol) else key for key in keys)
        step = LookupStep(self._claim(symbol), reading.source, symbol, table, shown, reading, lead)
        self._entries.append(step)
        return self._bind(symbol, reading.value, step.id)

    def adopt(self, symbol: Symbol, value: float | Number, source: Source, reason: Text | None = None) -> float:
        """Takes the value that a rule sets. `reason` goes on from the symbol's name: "for a bridge"."""
        number = value.value if isinstance(value, Number) else value
        step = RuleStep(self._claim(symbol), source, symbol, number, reason)
        self._entries.append(step)
        return self._bind(symbol, number, step.id)

    def omit(self, *symbols: Symbol) -> None:
        """Says that these do not exist here, so later formulas leave out the terms they multiply."""
        self._absent |= set(symbols)

    def holds(self, condition: Comparison, source: Source, key: str, yes: Text, no: Text) -> bool:
        """A branch: prints the condition with its numbers, and what follows from it."""
        left, relation, right = self._compare(condition, source)
        held = relation == condition.relation
        self._entries.append(ConditionStep(self._claim(key), source, left, relation, right, yes if held else no))
        return held

    def require(self, condition: Comparison, source: Source, key: str, yes: Text, no: Text, *path: str | int) -> None:
        """A limit of the method: printed with `yes` where it holds, and refused with `no` where not."""
        if not self.holds(condition, source, key, yes, no):
            sides = (*plan_of(condition.left).symbols, *plan_of(condition.right).symbols)
            raise out_of_range(neutral("{why} ({at})", why=no, at=self._listed(sides)), source, *path)

    def check(self, check: Check, key: str | None = None, about: object = None) -> bool:
        """A check made for several items takes a `key` for each, and names the item in `about`."""
        return self._check(check, check.condition, key, about)

    def check_in_words(self, check: Check, passed: bool, found: object, required: object) -> bool:
        """`check` is a `Check.in_words`. The two phrases are short enough for the cells of a table."""
        return self._check(check, Number(int(not passed)) <= 0, None, None, (found, required))

    def _check(
        self,
        check: Check,
        condition: Comparison,
        key: str | None,
        about: object,
        words: tuple[object, object] | None = None,
    ) -> bool:
        left, relation, right = self._compare(condition, check.source)
        key, subjects = key or check.id, [name for name in (about, self._case_name) if name is not None]
        title = joined(" ", check.title, aside(*subjects)) if subjects else check.title
        step_id = self._claim(f"check.{key}")
        step = CheckStep(step_id, check.source, check, left, relation, right, self._case_key + key, title, words)
        self._entries.append(step)
        return step.passed

    def solve(self, equation: Equation, low: float, high: float) -> float:
        """Finds the root between `low` and `high`, then shows it put back into the equation."""
        unknown, source = equation.unknown, equation.source

        def residual(guess: float) -> float:
            trial = self.trial({unknown: guess})
            trial.compute_all(*equation.using)
            return trial._work(equation.left, source).value - trial._work(equation.right, source).value

        root, method = find_root(residual, low, high, source)
        sides = plan_of(equation.left, 0, self._absent), plan_of(equation.right, 0, self._absent)
        statement = _FROM_EQUATION(meaning=unknown.meaning, symbol=unknown)
        step = SolveStep(self._claim(unknown), source, statement, sides, method, {unknown: root})
        self._entries.append(step)
        self._bind(unknown, root, step.id)
        self.compute_all(*equation.using)
        self.balance(equation.left, equation.right, source, f"{unknown.name}.balance")
        return root

    def solved(self, found: Mapping[Symbol, float], source: Source, statement: Text, method: Text) -> None:
        """Records the answer of a search or a numerical model; later steps must put it back."""
        if not all(map(math.isfinite, found.values())):
            raise out_of_range(_UNDEFINED(values=self._listed(())), source)
        step = SolveStep(self._claim(next(iter(found))), source, statement, None, method, found)
        self._entries.append(step)
        for symbol, value in found.items():
            self._bind(symbol, value, step.id)

    def balance(
        self, left: Expr, right: Expr, source: Source, key: str, outcome: Text = _PUT_BACK, lead: Text | None = None
    ) -> None:
        """Shows that both sides of a solved equation agree; refuses if they do not."""
        first, second = self._work(left, source), self._work(right, source)
        if not math.isclose(first.value, second.value, rel_tol=1e-4):
            raise out_of_range(Text("решение не сошлось", "the solution did not converge"), source)
        self._entries.append(ConditionStep(self._claim(key), source, first, "=", second, outcome, lead))

    # Words and pictures

    def section(self, title: Text) -> None:
        self._entries.append(Heading(title, 1 if self._case_key else 0))

    def say(self, text: Text, source: Source | None = None) -> None:
        self._entries.append(Remark(text, source))

    def figure(self, title: Text, draw: Callable[[System], Drawing], mention: Text | None = None) -> None:
        """`mention` replaces the usual sentence before the figure; `{number}` in it is the figure's."""
        self._entries.append(Figure(title, draw, mention))

    def scheme(self, title: Text, draw: Callable[[System], Drawing], mention: Text | None = None) -> None:
        """A drawing for the part of the note that comes before the calculation."""
        self.record.scheme.append(Figure(title, draw, mention))

    def assume(self, text: Text, source: Source | None = None) -> None:
        """A premise or a sign convention, stated beside the scheme."""
        self.record.scheme.append(Remark(text, source))

    def warn(self, text: Text, source: Source | None = None) -> None:
        if self._case_name is not None:
            text = joined(" ", text, aside(self._case_name))
        if not any(_same_words(text, earlier.text) for earlier in self.record.warnings):
            self.record.warnings.append(Remark(text, source))

    # Scopes

    def part(self, key: str) -> "Calculation":
        """A scope whose steps are shown in line, but whose symbols stay its own until exported."""
        return self._child(self.record, self._entries, key)

    def case(self, key: str, name: object, heading: Text | None = None) -> "Calculation":
        """A part that is worked in full, such as a load combination, under a heading of its own.

        Its results and checks are reported with `key_` before their keys, and with its `name`.
        """
        if heading is not None:
            self.section(heading)
        case = self.part(key)
        case._case_key, case._case_name, case._result_keys = f"{key}_", name, self._result_keys
        self._cases.append(case)
        return case

    def export(self, *symbols: Symbol) -> None:
        assert self._parent is not None
        for symbol in symbols:
            self._parent._bind(symbol, self._values[symbol], self._origins[symbol])

    def trial(self, values: Mapping[Symbol, float] | None = None) -> "Calculation":
        """A scope with a record of its own, which no note shows; `values` are those to try."""
        record = Record()
        trial = self._child(record, record.entries, "trial")
        trial._ids = set()
        trial.put(values or {})
        return trial

    def repeat(self, key: str, title: Text, item: Text, *columns: Symbol | Text, worded: bool = False) -> "Rows":
        """Starts work done for each of several items: the note shows one in full, and all in a table.

        A `worded` table names its columns in words, and repeats no formula that any earlier table has shown.
        """
        repeat = Repeat(self._claim(key), title, item, columns, worded=worded)
        others = (entry for entry in self._entries if isinstance(entry, Repeat))
        repeat.earlier = tuple(other for other in others if worded or other.id.rpartition(".")[2] == key)
        self._entries.append(repeat)
        return Rows(self, repeat)

    def note(self, column: Text, content: object) -> None:
        """Fills a text cell of this row."""
        self._notes[column] = content

    def results(self) -> dict[str, Result]:
        return {
            scope._case_key + key: Result(symbol, scope._values[symbol], scope._origins[symbol], scope._case_name)
            for scope in (self, *self._cases)
            for symbol, key in self._result_keys.items()
            if symbol in scope._origins
        }

    def _child(self, record: Record, entries: list[Entry], key: str) -> "Calculation":
        child = Calculation()
        child.record, child._entries, child._parent = record, entries, self
        child._prefix, child._ids, child._absent = f"{self._prefix}{key}.", self._ids, self._absent
        child._case_key, child._case_name = self._case_key, self._case_name
        return child

    def _scopes(self) -> Iterator["Calculation"]:
        scope: Calculation | None = self
        while scope is not None:
            yield scope
            scope = scope._parent

    def _claim(self, name: Symbol | str) -> str:
        step_id = self._prefix + (name if isinstance(name, str) else self._result_keys.get(name, name.name))
        if step_id in self._ids:
            raise ValueError(f"step {step_id} is made twice; give it a part or a symbol of its own")
        self._ids.add(step_id)
        return step_id

    def _bind(self, symbol: Symbol, value: float, step_id: str) -> float:
        self._values[symbol] = value
        self._origins[symbol] = step_id
        return value

    def _work(
        self,
        node: Expr,
        source: Source | None = None,
        over: Sequence["Calculation"] = (),
        formula: Formula | None = None,
    ) -> Worked:
        plan = plan_of(node, len(over), self._absent)
        operands = [
            leaf.value if isinstance(leaf, Number) else (self if row is None else over[row])[leaf]
            for leaf, row in plan.operands
        ]
        try:
            if formula is not None and (system := formula.holds_in):
                units = [leaf.unit.printed_in(system) for leaf, _ in plan.operands]
                numbers = [value / unit.factor for value, unit in zip(operands, units, strict=True)]
                value = plan.evaluate(numbers) * formula.symbol.unit.printed_in(system).factor
            else:
                value = plan.evaluate(operands)
        except (ArithmeticError, ValueError):
            value = math.nan
        if not math.isfinite(value):
            raise Refusal("out-of-range", _UNDEFINED(values=self._listed(plan.symbols)), source=source)
        return Worked(plan, operands, float(value))

    def _compare(self, condition: Comparison, source: Source) -> tuple[Worked, Relation, Worked]:
        common_dimension(condition.left, condition.right)
        left, right = self._work(condition.left, source), self._work(condition.right, source)
        held = compare(left.value, condition.relation, right.value)
        return left, condition.relation if held else _OPPOSITE[condition.relation], right

    def _listed(self, symbols: Sequence[Symbol]) -> Text:
        return joined("; ", *(self.show(symbol) for symbol in symbols if symbol in self))


class Rows(list[Calculation]):
    """The rows of a repeat; pass them as `over` to a formula with a sum."""

    def __init__(self, parent: Calculation, repeat: Repeat) -> None:
        super().__init__()
        self._parent, self._repeat = parent, repeat

    def total(self, column: Symbol, value: float) -> None:
        """Repeats under the column the sum that a step has found."""
        self._repeat.totals[column] = value

    def add(self, label: object = None, group: object = None) -> Calculation:
        """A new row, labelled by its number unless told otherwise. A new `group` gets a subheading in the table."""
        number = len(self) + 1
        entries: list[Entry] = []
        row = self._parent._child(self._parent.record, entries, f"{self._repeat.id.rpartition('.')[2]}.{number}")
        row.label = number if label is None else label
        self._repeat.rows.append(Row(row.label, entries, row._values, row._notes, group))
        self.append(row)
        return row


def _same_words(first: object, second: object) -> bool:
    if not (isinstance(first, Text) and isinstance(second, Text)):
        return first == second
    mine, theirs = first.arguments, second.arguments
    return (first.ru, mine.keys()) == (second.ru, theirs.keys()) and all(_same_words(mine[k], theirs[k]) for k in mine)
