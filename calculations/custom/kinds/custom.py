"""A calculation by the author's own method: the input holds the formulas as well as the values."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from calcnote.calculations.core import (
    Calculation,
    Check,
    Formula,
    Input,
    Kind,
    Refusal,
    Rows,
    Text,
    bad_value,
    entry,
    joined,
    neutral,
    out_of_range,
    verbatim,
)
from calcnote.calculations.core.expression import Over, Symbol
from calcnote.calculations.core.inputs import FieldView, OwnQuantity, undeclared
from calcnote.calculations.core.record import Heading, Remark
from calcnote.calculations.core.refusal import KeyPath
from calcnote.calculations.core.sources import AUTHORS_METHOD
from calcnote.calculations.core.spelling import tidy

from ..fields import field_at
from ..formulas import source_of
from ..inputs import MOST_STEPS, Given, Step
from ..method import Action, Computed, Method, paragraphs, read_method
from ..table import OwnTable
from ..tokens import LARGEST, SMALLEST

_SOURCE = Text("Источник", "Source")
_TOO_LONG = Text(
    "в расчёте больше {limit} шагов или величин; разделите его на несколько",
    "the calculation has over {limit} steps or quantities; split it into several",
)(limit=MOST_STEPS)
_ABSURD = Text(
    "значение {symbol} получается неправдоподобно большим или малым; проверьте формулу и исходные данные",
    "{symbol} comes out implausibly large or small; check the formula and the input",
)


class Custom(Input):
    task: str | None = entry("задача расчёта", "the task", None, printed=False)
    premises: str | None = entry("расчётная схема и допущения", "the model and its premises", None, printed=False)
    given: dict[str, Given] = entry(
        "исходные величины",
        "given quantities",
        {},
        printed=False,
    )
    steps: list[Step] = entry("шаги расчёта", "the steps", printed=False)
    summary: list[str] = entry(
        "величины для заключения",
        "symbols for the conclusion",
        [],
        printed=False,
    )
    references: list[str] = entry(
        "полные названия документов, на которые есть ссылки", "full titles of the cited documents", [], printed=False
    )

    @classmethod
    def accept(cls, raw: object) -> object:
        """One symbol or document needs no list."""
        if not isinstance(raw, dict):
            return raw
        return raw | {key: [raw[key]] for key in ("summary", "references") if isinstance(raw.get(key), str)}

    @cached_property
    def method(self) -> Method:
        return read_method(self.given, self.steps, self.summary)

    def verify(self) -> None:
        if max(len(self.steps), len(self.given)) > MOST_STEPS:
            raise bad_value(_TOO_LONG, "steps" if len(self.steps) > MOST_STEPS else "given")
        _ = self.method

    def own_quantities(self) -> Iterator[OwnQuantity]:
        for key, symbol in self.method.given.items():
            given = self.given[key]
            source = source_of(given.cite)
            name = symbol.meaning if source is AUTHORS_METHOD else neutral("{a} [{b}]", a=symbol.meaning, b=source)
            yield OwnQuantity(("given", key), undeclared(key, name, symbol), given.value.value)

    @classmethod
    def own_field(cls, raw: object, path: KeyPath, sample: object = None) -> tuple[KeyPath, FieldView] | None:
        return field_at(raw, path, sample)


def tailor(custom: Custom) -> Kind[Custom]:
    task, premises = paragraphs(custom.task), paragraphs(custom.premises)
    method = custom.method
    return replace(
        KIND,
        task=joined(" ", *task) if task else KIND.task,
        premises=premises[0] if premises else KIND.premises,
        results=method.results,
        checks=tuple(action for _, action in method.actions if isinstance(action, Check)),
        headline=tuple(method.summary),
        references=tuple(verbatim(title) for title in custom.references if tidy(title)),
        tailor=None,
    )


def calculate(calc: Calculation, custom: Custom) -> None:
    for text in paragraphs(custom.premises)[1:]:
        calc.assume(text)
    tables: dict[OwnTable, Rows] = {}
    for path, action in custom.method.actions:
        try:
            _perform(calc, action, tables)
        except Refusal as refusal:
            raise Refusal(refusal.code, refusal.message, refusal.path or path) from None


def _perform(calc: Calculation, action: Action, tables: dict[OwnTable, Rows]) -> None:
    match action:
        case Heading():
            calc.section(action.title)
        case Remark():
            calc.say(action.text, action.source)
        case Check():
            calc.check(action)
        case OwnTable():
            tables[action] = _work_rows(calc, action)
        case Computed(formula, None):
            _compute(calc, formula)
        case Computed(formula, OwnTable() as table):
            value = _compute(calc, formula, tables[table])
            match formula.expression:
                case Over("sum", Symbol() as column):
                    tables[table].total(column, value)


def _work_rows(calc: Calculation, table: OwnTable) -> Rows:
    rows = calc.repeat(table.id, table.title, table.item, *table.columns.values(), _SOURCE, worded=True)
    for own in table.rows:
        row = rows.add(own.name, own.group)
        row.put(own.values)
        row.note(_SOURCE, own.cite)
        try:
            for formula in own.formulas.values():
                _compute(row, formula)
        except Refusal as refusal:
            raise Refusal(refusal.code, refusal.message, own.path) from None
    return rows


def _compute(calc: Calculation, formula: Formula, over: Sequence[Calculation] = ()) -> float:
    value = calc.compute(formula, over)
    if value and not SMALLEST <= abs(value) <= LARGEST:
        raise out_of_range(_ABSURD(symbol=formula.symbol), None)
    return value


KIND = Kind(
    title=Text("Расчёт по методике автора", "Calculation by the author's method"),
    task=Text(
        "Требуется определить величины и проверить условия, записанные автором расчёта.",
        "The task is to find the quantities and check the conditions that the author has written down.",
    ),
    premises=Text(
        "Расчётная модель задана формулами, которые приведены ниже в порядке вычисления.",
        "The model is set by the formulas, which follow in the order of calculation.",
    ),
    norm=None,
    input=Custom,
    procedure=calculate,
    results={},
    checks=(),
    tailor=tailor,
)
