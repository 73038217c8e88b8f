"""Formulas, equations and checks: each declared once, as data."""

from dataclasses import KW_ONLY, dataclass, replace
from functools import lru_cache

from .dimensions import DimensionError, common_dimension
from .expression import Comparison, Expr, Number, Symbol, substituted
from .sources import Source
from .text import Text, aside, joined
from .units import System


@dataclass(frozen=True, slots=True, eq=False)
class Formula:
    """`symbol = expression`, optionally held between limits.

    An empirical formula names in `holds_in` the system whose printed units its numbers must have.
    """

    symbol: Symbol
    expression: Expr
    source: Source
    _: KW_ONLY
    at_least: Expr | None = None
    at_most: Expr | None = None
    holds_in: System | None = None
    origin: "Formula | None" = None  # the declaration that this one restates

    def __post_init__(self) -> None:
        limits = [limit for limit in (self.at_least, self.at_most) if limit is not None]
        checked = limits if self.holds_in else [self.expression, *limits]
        _require_alike(self.symbol.name, self.symbol, *checked)

    def of(self, changes: dict[Symbol, Symbol]) -> "Formula":
        """The same formula written for other symbols."""
        return _restated(self, tuple(changes.items()))

    def cited(self, source: Source) -> "Formula":
        return replace(self, source=source, origin=self)


@dataclass(frozen=True, slots=True, eq=False)
class Equation:
    """`left = right`, solved for `unknown`. `using` gives, in order, the symbols that depend on it."""

    unknown: Symbol
    left: Expr
    right: Expr
    source: Source
    using: tuple[Formula, ...] = ()

    def __post_init__(self) -> None:
        _require_alike(self.unknown.name, self.left, self.right)


@dataclass(frozen=True, slots=True, eq=False)
class Check:
    """A condition of the verdict. A `detailing` one does not govern while it passes."""

    id: str
    title: Text
    condition: Comparison
    source: Source
    detailing: bool = False

    def __post_init__(self) -> None:
        _require_alike(self.id, self.condition.left, self.condition.right)

    @classmethod
    def in_words(cls, id: str, title: Text, source: Source) -> "Check":
        """A rule with no numbers, for `Calculation.check_in_words`. The results count its breaches against zero."""
        return cls(id, title, Number(0) <= 0, source, detailing=True)

    @classmethod
    def of_rule(cls, id: str, name: Text, condition: Comparison, source: Source, scope: Text | None = None) -> "Check":
        """A detailing rule of a checklist, titled with the `name` of what it limits and where it applies."""
        ru, en = (words[0].upper() + words[1:] for words in (name.ru, name.en))
        title = Text(ru, en) if scope is None else joined(" ", Text(ru, en), aside(scope))
        return cls(id, title, condition, source, detailing=True)

    @property
    def is_in_words(self) -> bool:
        return isinstance(self.condition.left, Number) and isinstance(self.condition.right, Number)


@lru_cache(maxsize=4096)
def _restated(formula: Formula, pairs: tuple[tuple[Symbol, Symbol], ...]) -> Formula:
    changes = dict(pairs)
    limits = formula.at_least, formula.at_most
    at_least, at_most = (None if limit is None else substituted(limit, changes) for limit in limits)
    symbol, expression = changes.get(formula.symbol, formula.symbol), substituted(formula.expression, changes)
    return replace(formula, symbol=symbol, expression=expression, at_least=at_least, at_most=at_most, origin=formula)


def _require_alike(name: str, *parts: Expr) -> None:
    try:
        common_dimension(*parts)
    except DimensionError as error:
        raise DimensionError(f"{name}: {error}") from None
