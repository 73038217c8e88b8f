"""What steps and columns share: a typed expression becomes a declared formula with the author's citation."""

from calcnote.calculations.core import Formula, Source, Symbol, Text, bad_value, verbatim
from calcnote.calculations.core.expression import Expr
from calcnote.calculations.core.sources import AUTHORS, AUTHORS_METHOD
from calcnote.calculations.core.spelling import tidy
from calcnote.calculations.core.units import deg

from .terms import Term, common_unit, runs_over_rows

UNNAMED = Text("расчётная величина", "calculated quantity")

_SUM_ELSEWHERE = Text(
    "сумму, наибольшее или наименьшее по строкам таблицы вычислите выше отдельной формулой",
    "calculate a sum, a greatest or a least over a table's rows in a formula of its own, above",
)
_NOT_AN_ANGLE = Text(
    "выражение даёт угол, а величина {name} объявлена безразмерной; задайте unit: °",
    "the expression gives an angle, but {name} is declared a plain number; give `unit: deg`",
)


def source_of(cite: str | None) -> Source:
    """Never one of our norms, whatever the text says: the program has not checked it."""
    if not cite or not tidy(cite):
        return AUTHORS_METHOD
    return Source(f"{AUTHORS_METHOD.id}.{cite}", verbatim(cite), AUTHORS)


def formula_of(symbol: Symbol, term: Term, source: Source) -> Formula:
    common_unit([Term(symbol, symbol.unit, symbol.name), term])
    if term.unit == deg and not symbol.unit.powers:
        raise bad_value(_NOT_AN_ANGLE(name=symbol.name))
    return Formula(symbol, term.expression, source)


def require_no_sum(*expressions: Expr) -> None:
    if any(map(runs_over_rows, expressions)):
        raise bad_value(_SUM_ELSEWHERE)
