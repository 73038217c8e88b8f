"""What every kind is written with. It imports nothing else of ours."""

from .amount import Amount, in_percent
from .calculation import Calculation, Rows
from .evaluation import compare
from .expression import (
    Greatest,
    Least,
    Number,
    Sum,
    Symbol,
    absolute,
    brackets,
    ceil,
    greatest,
    least,
    ln,
    pi,
    ratio,
    sqrt,
)
from .formula import Check, Equation, Formula
from .inputs import ANY, FRACTION, NOT_NEGATIVE, POSITIVE, REQUIRED, Input, Range, entry, quantity
from .kind import Kind
from .refusal import Refusal, bad_value, out_of_range
from .sources import CONFIRMED, CONVENTION, DERIVED, ELEMENTARY, GIVEN, LOST, READ, RECALLED, Norm, Source
from .tables import Bands, Linear, Named, NoValue, Table
from .text import Choice, Text, aside, joined, neutral

__all__ = [
    "ANY",
    "CONFIRMED",
    "CONVENTION",
    "DERIVED",
    "ELEMENTARY",
    "FRACTION",
    "GIVEN",
    "LOST",
    "NOT_NEGATIVE",
    "POSITIVE",
    "READ",
    "RECALLED",
    "REQUIRED",
    "Amount",
    "Bands",
    "Calculation",
    "Check",
    "Choice",
    "Equation",
    "Formula",
    "Greatest",
    "Input",
    "Kind",
    "Least",
    "Linear",
    "Named",
    "NoValue",
    "Norm",
    "Number",
    "Range",
    "Refusal",
    "Rows",
    "Source",
    "Sum",
    "Symbol",
    "Table",
    "Text",
    "absolute",
    "aside",
    "bad_value",
    "brackets",
    "ceil",
    "compare",
    "entry",
    "greatest",
    "in_percent",
    "joined",
    "least",
    "ln",
    "neutral",
    "out_of_range",
    "pi",
    "quantity",
    "ratio",
    "sqrt",
]  # fmt: skip
