"""Prints a worked expression, and a comparison of two."""

from functools import lru_cache

from calcnote.calculations.core import Amount, Number, Symbol
from calcnote.calculations.core.dimensions import common_dimension
from calcnote.calculations.core.evaluation import Plan, equal
from calcnote.calculations.core.expression import Binary, Call
from calcnote.calculations.core.record import CheckStep, Worked
from calcnote.calculations.core.units import BASES, DIMENSIONLESS, ONE, Unit

from . import layout, math
from .math import Row
from .numbers import SIGNIFICANT, distinct, rounded, utilisation
from .style import Style
from .substitution import Substitution, substitute


@lru_cache(maxsize=4096)
def written(plan: Plan, style: Style) -> Row:
    return layout.symbolic(plan.written, style)


def chain(printed: Substitution, unit: Unit, style: Style, significant: int = SIGNIFICANT) -> Row:
    """Symbols = numbers = result, and the result again if it must be converted to `unit`."""
    plan, language, final = printed.worked.plan, style.language, unit.printed_in(style.system)
    links = [written(plan, style)]
    if isinstance(plan.expanded, Binary | Call):
        links.append(printed.row(language))
        if printed.result_unit != final:
            links.append(layout.with_unit(printed.result, printed.result_unit, language))
    result = layout.with_unit(rounded(printed.worked.value / final.factor, significant), final, language)
    if isinstance(plan.written, Number) and (
        plan.written.unit.printed_in(style.system) == final or not plan.written.value
    ):
        return result
    return tuple(node for link in (*links, result) for node in (math.EQUALS, *link))[1:]


def sides(left: Worked, right: Worked, style: Style, digits: int) -> tuple[Row, Row]:
    """Both sides of a comparison, in one unit."""
    unit = unit_of_sides(left, right)
    first, second = (
        chain(substitute(side, unit, style.system, None, digits), unit, style, digits) for side in (left, right)
    )
    return first, second


def comparison(left: Worked, relation: str, right: Worked, style: Style) -> Row:
    """With as many digits as show that the relation holds."""
    first, second = sides(left, right, style, digits_apart(left.value, right.value, unit_of_sides(left, right), style))
    return (*first, math.RELATIONS[relation], *second)


def check_amounts(step: CheckStep, style: Style) -> tuple[Amount, Amount]:
    """The two sides as bare numbers, for a table of checks."""
    unit = unit_of_sides(step.left, step.right)
    digits = digits_apart(step.left.value, step.right.value, unit, style)
    left, right = (Amount(side.value, unit, bare=True, digits=digits) for side in (step.left, step.right))
    return left, right


def utilisation_text(step: CheckStep, style: Style) -> str | None:
    return None if step.utilisation is None else utilisation(step.utilisation, step.passed).text(style.language)


def digits_apart(left: float, right: float, unit: Unit, style: Style) -> int:
    if equal(left, right):
        return SIGNIFICANT
    factor = unit.printed_in(style.system).factor
    return distinct(left / factor, right / factor)


def unit_of_sides(left: Worked, right: Worked) -> Unit:
    return _unit_of(left.plan, right.plan)


@lru_cache(maxsize=1024)
def _unit_of(*plans: Plan) -> Unit:
    """That of a side which is one symbol; else of a like symbol in them; else of the usual basis."""
    for plan in plans:
        if isinstance(plan.written, Symbol):
            return plan.written.unit
    dimension = common_dimension(*(plan.written for plan in plans)) or DIMENSIONLESS
    if dimension == DIMENSIONLESS:
        return ONE
    units = [symbol.unit for plan in plans for symbol in plan.symbols]
    like = next((unit for unit in units if unit.dimension == dimension), None)
    if like is not None:
        return like
    # A force found from MPa and mm is still read in kN, but a pure length keeps the section's scale.
    lengths = [basis for basis in BASES["si"] if basis.length in units and not dimension.force]
    return (lengths or BASES["si"])[0].unit_of(dimension)
