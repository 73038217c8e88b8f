"""A kind of calculation: its input, its procedure and what it reports."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Generic, TypeVar

from .calculation import Calculation
from .expression import Symbol
from .formula import Check
from .inputs import Input
from .plausibility import unusual_values
from .record import Record
from .refusal import out_of_range
from .sources import Norm
from .text import Text

_Input = TypeVar("_Input", bound=Input)

_ABSURD = Text(
    "при таких значениях расчёт невозможен (деление на ноль или переполнение); проверьте порядок величин и единицы",
    "these values cannot be calculated with (a division by zero or an overflow); check their magnitudes and units",
)


@dataclass(frozen=True, eq=False)
class Kind(Generic[_Input]):
    """A result is reported under its key whenever a step has given its symbol a value."""

    title: Text
    task: Text
    premises: Text  # the model, and its axes and signs
    norm: Norm | None  # None for a method that is its author's own
    input: type[_Input]
    procedure: Callable[[Calculation, _Input], None]
    results: Mapping[str, Symbol]
    checks: tuple[Check, ...]
    headline: tuple[Symbol, ...] = ()  # results that the conclusion repeats beside the checks; without checks, all do
    references: tuple[Text, ...] = ()  # full titles of documents that are cited in plain words
    tailor: "Callable[[_Input], Kind[_Input]] | None" = None  # for an input that holds the method itself

    def for_input(self, data: _Input) -> "Kind[_Input]":
        return self.tailor(data) if self.tailor else self

    def calculate(self, data: _Input) -> Record:
        """Raises a Refusal if the method does not cover the input."""
        calc = Calculation({symbol: key for key, symbol in self.for_input(data).results.items()})
        calc.given(data)
        try:
            self.procedure(calc, data)
        except ArithmeticError:
            raise out_of_range(_ABSURD, None) from None
        warnings = [*unusual_values(data), *calc.record.warnings]
        # A figure reads the calculation later; that must not change which inputs count as used.
        return replace(calc.record, warnings=warnings, results=calc.results(), used=set(calc.record.used))
