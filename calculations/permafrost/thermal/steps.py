"""Small steps that several kinds take."""

from collections.abc import Iterator
from contextlib import contextmanager

from calcnote.calculations.core import ELEMENTARY, Calculation, Refusal, Source, Symbol, Text, joined, out_of_range

from .. import symbols as s
from ..inputs import Responsibility

_IMPORTANCE = {Responsibility.I: 1.2, Responsibility.II: 0.95, Responsibility.III: 0.9}


def order_sides(calc: Calculation, width: Symbol, length: Symbol) -> None:
    """The width is the lesser side, whichever way the two were given."""
    first, second = calc[width], calc[length]
    if first > second:
        calc.adopt(width, second, ELEMENTARY, Text("принята равной меньшей стороне", "is the lesser side"))
        calc.adopt(length, first, ELEMENTARY, Text("принята равной большей стороне", "is the greater side"))


def importance_factor(calc: Calculation, level: Responsibility, source: Source) -> None:
    """The values of 7.3.5 and 14.8, which are not those of the bearing capacity."""
    calc.adopt(s.gamma_n, _IMPORTANCE[level], source, Text("(уровень {level})", "(level {level})")(level=level))


@contextmanager
def remedy(advice: Text, *path: str | int) -> Iterator[None]:
    """Gives a table's refusal the key at fault, and says what to do."""
    try:
        yield
    except Refusal as refusal:
        if refusal.path:
            raise
        raise out_of_range(joined("; ", refusal.message, advice), refusal.source, *path) from None


def warn_unused(calc: Calculation, *symbols: Symbol) -> None:
    """For inputs that belong to another branch of the method, and would otherwise seem to count."""
    unused = Text(
        "Заданное значение {value} ({meaning}) к этому расчётному случаю не относится и не использовано",
        "The given {value} ({meaning}) does not belong to this case and is not used",
    )
    for symbol in symbols:
        if symbol in calc:
            calc.warn(unused(value=calc.show(symbol), meaning=symbol.meaning))
