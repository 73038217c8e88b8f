"""The symbols that a formula may use at its place in the method."""

import difflib
from collections.abc import Iterable
from dataclasses import dataclass, field

from calcnote.calculations.core import Refusal, Symbol, Text, bad_value
from calcnote.calculations.core.spelling import excerpt, hint

from .names import identity, require_name

_TWICE = Text(
    "обозначение {name} уже занято; выберите другое, например с индексом",
    "the symbol {name} is already taken; choose another, perhaps with a subscript",
)
_LATER = Text(
    "величина {name} определяется не раньше этого места; переставьте шаги или столбцы",
    "{name} is not defined before this place; reorder the steps or the columns",
)
_UNKNOWN = Text(
    "величина «{name}» не задана; добавьте её в given или вычислите выше; {hint}",
    "“{name}” is not defined; add it to `given` or calculate it above; {hint}",
)
_PRODUCT = Text("произведение пишется со знаком: {product}", "a product needs its sign: {product}")
_ADVICE = {
    "e": Text("степень числа e пишется как exp(x)", "a power of e is written exp(x)"),
    "log": Text("логарифмы пишутся как ln(x) и lg(x)", "logarithms are written ln(x) and lg(x)"),
}
_OUTSIDE_SUM = Text(
    "{name} — столбец таблицы; вне её он входит в формулы как Σ{name}, Σ({name}·…), max({name}) или min({name})",
    "{name} is a column of a table; outside it, write sum({name}), sum({name}*…), max({name}) or min({name})",
)


class Spoilt(Exception):
    """The formula uses a symbol whose own fault is reported elsewhere."""


@dataclass
class Scope:
    """Its keys are the symbols' identities."""

    symbols: dict[str, Symbol] = field(default_factory=dict)
    columns: dict[str, Symbol] = field(default_factory=dict)  # of the tables above; the last one wins
    bare: set[Symbol] = field(default_factory=set)  # given as numbers without a unit
    spoilt: set[str] = field(default_factory=set)
    later: set[str] = field(default_factory=set)
    hidden: dict[str, Symbol] = field(default_factory=dict)  # columns above, which this table declares again

    def __contains__(self, key: object) -> bool:
        return any(key in known for known in (self.symbols, self.columns, self.spoilt, self.later))

    def inside_table(self, columns: Iterable[str]) -> "Scope":
        """Its columns hide those of the tables above."""
        own = set(columns)
        above = {key: symbol for key, symbol in self.columns.items() if key not in own}
        return Scope(dict(self.symbols), above, self.bare, set(self.spoilt), self.later | own, self.columns)

    def shared(self, column: Symbol) -> Symbol:
        """A column that is declared as in a table above is the same symbol, so the note explains it once."""
        above = self.hidden.get(identity(column.name))
        return (
            above if above and (above.name, above.unit, above.ru) == (column.name, column.unit, column.ru) else column
        )

    def claim(self, typed: str) -> str:
        """The identity of a new symbol."""
        require_name(typed)
        key = identity(typed)
        if key in self.symbols or key in self.columns:
            raise bad_value(_TWICE(name=typed))
        return key

    def find(self, typed: str) -> tuple[Symbol, bool]:
        """The symbol, and whether it is a column."""
        key = identity(typed)
        if key in self.symbols:
            return self.symbols[key], False
        if key in self.spoilt:
            raise Spoilt
        if key in self.columns:
            return self.columns[key], True
        if key in self.later:
            raise bad_value(_LATER(name=typed))
        raise bad_value(_UNKNOWN(name=excerpt(typed), hint=self._advice(typed)))

    def _advice(self, typed: str) -> Text:
        if typed in _ADVICE:
            return _ADVICE[typed]
        for cut in range(1, min(len(typed), 24)):
            if all(identity(part) in self.symbols or part == "π" for part in (typed[:cut], typed[cut:])):
                return _PRODUCT(product=f"{typed[:cut]}·{typed[cut:]}")
        return nearest(typed, (symbol.name for symbol in (*self.symbols.values(), *self.columns.values())))


def nearest(typed: str, known: Iterable[str]) -> Text:
    """Unlike other keys, symbols that differ in case are different."""
    names = list(known)
    close = difflib.get_close_matches(identity(excerpt(typed)), names, n=1, cutoff=0.7)
    return hint(close[0], close) if close else hint(typed, names)


def outside_sum(symbol: Symbol) -> Refusal:
    return bad_value(_OUTSIDE_SUM(name=symbol.name))
