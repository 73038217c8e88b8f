"""The author's steps, read into the formulas and checks that any kind declares."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import count

from calcnote.calculations.core import Check, Formula, Symbol, Text, bad_value, verbatim
from calcnote.calculations.core.expression import Over, symbols_of, walk
from calcnote.calculations.core.record import Heading, Remark
from calcnote.calculations.core.refusal import KeyPath
from calcnote.calculations.core.spelling import excerpt, tidy
from calcnote.calculations.core.units import ONE

from .faults import Faults
from .formulas import UNNAMED, formula_of, require_no_sum, source_of
from .inputs import UNNAMED_GIVEN, Given, Step, read_unit
from .names import identity, symbol_of
from .parser import read_condition, read_expression
from .scope import Scope, nearest
from .table import OwnTable, read_table
from .terms import natural_unit

_CONDITION = Text("условие {number}", "condition {number}")
_NO_EQUALS = Text(
    "формула записывается как «обозначение = выражение», например A = b·h; условие пишется в шаге check",
    "a formula reads “symbol = expression”, such as A = b*h; a condition goes in a `check` step",
)
_SAME_ID = Text("ключ «{id}» уже занят; задайте другой id", "the key “{id}” is already taken; give another id")
_TWO_TABLES = Text(
    "в одной формуле можно суммировать столбцы только одной таблицы; разделите её на несколько",
    "one formula can sum the columns of only one table; split it into several",
)
_GAP = Text(
    "в строке № {row} таблицы «{table}» нет значения {name}; впишите его, хотя бы 0",
    "row {row} of the table “{table}” has no {name}; give it, if only as 0",
)
_NO_RESULT = Text("формулы не вычисляют величину «{name}»; {hint}", "no formula calculates “{name}”; {hint}")
_NOTHING = Text("нужна хотя бы одна формула, проверка или таблица", "give at least one formula, check or table")


@dataclass(frozen=True)
class Computed:
    formula: Formula
    table: OwnTable | None  # whose rows it sums


Action = Heading | Remark | Computed | Check | OwnTable


@dataclass
class Method:
    given: dict[str, Symbol] = field(default_factory=dict)  # by their keys in the input
    actions: list[tuple[KeyPath, Action]] = field(default_factory=list)
    results: dict[str, Symbol] = field(default_factory=dict)
    summary: list[Symbol] = field(default_factory=list)


def read_method(given: Mapping[str, Given], steps: Sequence[Step], summary: Sequence[str]) -> Method:
    """Raises a Refusal that carries every fault."""
    reader = _Reader()
    reader.scope.later = {identity(_sides(step.formula)[0]) for step in steps if step.formula}
    for typed, own in given.items():
        reader.take_given(typed, own)
    for index, step in enumerate(steps):
        reader.take_step(step, ("steps", index))
    for index, typed in enumerate(summary):
        with reader.faults.at("summary", index):
            reader.take_summary(typed)
    reader.faults.refuse_any()
    if all(isinstance(action, Heading | Remark) for _, action in reader.method.actions):
        raise bad_value(_NOTHING, "steps")
    return reader.method


def paragraphs(text: str | None) -> list[Text]:
    """A blank line starts a new one."""
    return [verbatim(" ".join(part.split())) for part in re.split(r"\n\s*\n", text or "") if tidy(part)]


def _sides(formula: str) -> tuple[str, str | None]:
    typed, equals, expression = formula.partition("=")
    return excerpt(" ".join(typed.split())), expression if equals and not re.search("[<>≤≥]", typed) else None


class _Reader:
    def __init__(self) -> None:
        self.method, self.scope, self.faults = Method(), Scope(), Faults()
        self._keys: set[str] = set()
        self._checks: set[str] = set()
        self._tables: list[OwnTable] = []

    def take_given(self, typed: str, given: Given) -> None:
        with self.faults.defining(typed, self.scope, "given", typed):
            key, unit = self.scope.claim(typed), given.value.unit
            self.scope.symbols[key] = self.method.given[typed] = symbol = symbol_of(
                typed, unit, given.name, UNNAMED_GIVEN
            )
            if unit == ONE:
                self.scope.bare.add(symbol)

    def take_step(self, step: Step, path: KeyPath) -> None:
        actions, where = self.method.actions, (*path, step.action)
        if step.formula is not None:
            with self.faults.defining(_sides(step.formula)[0], self.scope, *where):
                actions.append((where, self._formula(step)))
        elif step.check is not None:
            with self.faults.at(*where):
                actions.append((where, self._check(step)))
        elif step.table is not None:
            key = step.id or f"table-{len(self._tables) + 1}"
            self._tables.append(read_table(step, key, self.scope, self.faults, path))
            actions.append((where, self._tables[-1]))
            with self.faults.at(*where):
                _take_key(key, self._keys)
        elif step.section is not None:
            actions.append((where, Heading(verbatim(step.section))))
        else:
            *first, last = paragraphs(step.text)
            actions += [(where, Remark(text)) for text in first]
            actions.append((where, Remark(last, source_of(step.cite))))

    def take_summary(self, typed: str) -> None:
        results = {identity(symbol.name): symbol for symbol in self.method.results.values()}
        key = identity(excerpt(typed))
        if key in results or typed in self.method.results:
            self.method.summary.append(results.get(key) or self.method.results[typed])
        elif key not in self.scope.spoilt:
            raise bad_value(_NO_RESULT(name=excerpt(typed), hint=nearest(typed, self.method.results)))

    def _formula(self, step: Step) -> Computed:
        typed, expression = _sides(step.formula or "")
        if expression is None:
            raise bad_value(_NO_EQUALS)
        name, term = self.scope.claim(typed), read_expression(expression, self.scope)
        unit = natural_unit(term) if step.unit is None else read_unit(step.unit)
        symbol = symbol_of(typed, unit, step.name, UNNAMED)
        formula = formula_of(symbol, term, source_of(step.cite))
        computed = Computed(formula, self._table_of(formula))
        key = _take_key(step.id or re.sub("[{} ]", "", typed), self._keys)
        self.scope.symbols[name] = self.method.results[key] = symbol
        return computed

    def _check(self, step: Step) -> Check:
        condition = read_condition(step.check or "", self.scope)
        require_no_sum(condition.left, condition.right)
        # Named after its symbols, so that a step put before it changes no id.
        symbols = dict.fromkeys((*symbols_of(condition.left), *symbols_of(condition.right)))
        stem = "-".join(symbol.name for symbol in list(symbols)[:4]) or "check"
        free = next(key for n in count(1) if (key := f"{stem}-{n}" if n > 1 else stem) not in self._checks)
        key = _take_key(step.id or free, self._checks)
        title = verbatim(step.name) if step.name else _CONDITION(number=len(self._checks))
        return Check(key, title, condition, source_of(step.cite))

    def _table_of(self, formula: Formula) -> OwnTable | None:
        summed = [own for part in walk(formula.expression) if isinstance(part, Over) for own in symbols_of(part.body)]
        owners = {column: table for table in self._tables for column in table.columns.values()}
        tables = list(dict.fromkeys(owners[own] for own in summed if own in owners))
        if len(tables) > 1:
            raise bad_value(_TWO_TABLES)
        for table in (own for own in tables if own.sound):
            for number, row in enumerate(table.rows, 1):
                if gap := next((own for own in summed if own in table.columns.values() and not row.has(own)), None):
                    raise bad_value(_GAP(row=number, table=table.title, name=gap.name))
        return tables[0] if tables else None


def _take_key(key: str, taken: set[str]) -> str:
    if key in taken:
        raise bad_value(_SAME_ID(id=key))
    taken.add(key)
    return key
