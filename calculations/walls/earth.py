"""The diagram of earth pressure on the design back, and its resultant."""

from collections.abc import Sequence
from typing import NamedTuple

from calcnote.calculations.core import (
    DERIVED,
    ELEMENTARY,
    READ,
    Calculation,
    Formula,
    Sum,
    Symbol,
    Text,
    cos,
    sin,
    tan,
)
from calcnote.calculations.core.drawing import Point
from calcnote.calculations.core.units import kPa, m

from .backfill import stratum_at
from .columns import column_between
from .design_back import DesignBack
from .geometry import split
from .norm import SNIP, item, say_once
from .symbols import (
    FORCE,
    E_h,
    E_v,
    alpha,
    delta,
    epsilon,
    gamma,
    gamma_1,
    gamma_j,
    h_b,
    h_j,
    lambda_0,
    lambda_a,
    p_c,
    q,
    x_1,
    x_2,
    y_1,
    y_2,
    y_E,
)

sigma_1 = Symbol("sigma_1", kPa, "вертикальное напряжение в грунте вверху участка", "vertical stress at the top")
sigma_2 = Symbol("sigma_2", kPa, "вертикальное напряжение в грунте внизу участка", "vertical stress at the bottom")
p_1 = Symbol("p_1", kPa, "интенсивность давления грунта вверху участка", "intensity of the earth pressure at the top")
p_2 = Symbol("p_2", kPa, "интенсивность давления грунта внизу участка", "intensity of the earth pressure at the bottom")
h_c = Symbol("h_c", m, "высота положительной части эпюры", "height of the positive part of the diagram")
E_j = Symbol("E_j", FORCE, "давление грунта на участок", "earth pressure on the segment")
E_hj = Symbol("E_h,j", FORCE, "горизонтальная составляющая давления на участок", "horizontal component on the segment")
E_vj = Symbol("E_v,j", FORCE, "вертикальная составляющая давления на участок", "vertical component on the segment")
y_j = Symbol("y_j", m, "высота приложения давления на участке", "level at which the pressure on the segment acts")
x_j = Symbol("x_j", m, "абсцисса приложения давления на участке", "offset at which the pressure on the segment acts")
x_E = Symbol("x_E", m, "абсцисса приложения давления грунта", "offset at which the earth pressure acts")

LAYERED = SNIP.formula("21", READ)
UNDER_SLOPE = LAYERED.but("slope", DERIVED)
_ACTIVE = SNIP.formulas("20", "23", READ)
_AT_REST = SNIP.formula("34", READ)
_AT_REST_SURCHARGE = SNIP.formula("35", DERIVED)
_COHESIVE = item("1Г.2", DERIVED)
_SUM = item("1А.6", READ)

STRESS = Formula(sigma_2, sigma_1 + gamma_j * h_j, LAYERED)
STRESS_UNDER_SLOPE = Formula(sigma_2, sigma_1 + gamma_j * h_j + gamma_1 * (x_2 - x_1) * tan(alpha), UNDER_SLOPE)
ACTIVE = Formula(p_1, lambda_a * sigma_1, _ACTIVE)
ACTIVE_UNDER_SLOPE = Formula(p_1, lambda_a * sigma_1 / (1 + tan(epsilon) * tan(alpha)), _ACTIVE)
ACTIVE_WITH_COHESION = Formula(p_1, lambda_a * sigma_1 - p_c, _COHESIVE)
AT_REST = Formula(p_1, lambda_0 * sigma_1, _AT_REST)
TRAPEZOID = Formula(E_j, (p_1 + p_2) / 2 * h_j, ELEMENTARY)
TRAPEZOID_LEVEL = Formula(y_j, y_2 + h_j * (2 * p_1 + p_2) / (3 * (p_1 + p_2)), ELEMENTARY)
LOADED_HEIGHT = Formula(h_c, h_j * p_2 / (p_2 - p_1), _COHESIVE)
TRIANGLE = Formula(E_j, p_2 * h_c / 2, ELEMENTARY)
TRIANGLE_LEVEL = Formula(y_j, y_2 + h_c / 3, ELEMENTARY)
OFFSET = Formula(x_j, x_2 - (y_j - y_2) * tan(epsilon), ELEMENTARY)
HORIZONTAL = Formula(E_hj, E_j * cos(epsilon + delta), SNIP.formula("18", READ))
VERTICAL = Formula(E_vj, E_j * sin(epsilon + delta), SNIP.formula("19", READ))
TOTAL_HORIZONTAL = Formula(E_h, Sum(E_hj), _SUM)
TOTAL_AT_REST = Formula(E_h, Sum(E_j), _SUM)
TOTAL_VERTICAL = Formula(E_v, Sum(E_vj), _SUM)
LEVEL = Formula(y_E, Sum(E_hj * y_j) / E_h, ELEMENTARY)
TOTAL_OFFSET = Formula(x_E, Sum(E_vj * x_j) / E_v, ELEMENTARY)


class Segment(NamedTuple):
    """A part of a diagram of pressure; `row` holds its ordinates and its force."""

    lower: Point
    upper: Point
    row: Calculation


def press(calc: Calculation, back: DesignBack, with_offset: bool = True) -> list[Segment]:
    """Takes the surcharge and the water level from `calc`, and returns the segments from above."""
    water = calc[h_b]
    say_once(
        calc,
        Text(
            "Эпюра строится сверху вниз по участкам расчётной плоскости, с переломом на уровне воды. На поверхности "
            "$sigma_1$ = $q$, ниже $sigma_1$ равно $sigma_2$ предыдущего участка; давление отнесено к единице высоты",
            "The diagram is built downwards over the segments of the design back, with a break at the water level. At "
            "the surface $sigma_1$ = $q$, and below it $sigma_1$ is $sigma_2$ of the segment above; the pressure is "
            "per unit of height",
        ),
        _AT_REST_SURCHARGE if back.at_rest and calc[q] else _SUM,
    )
    columns = y_1, y_2, sigma_1, sigma_2, p_1, p_2, E_j, y_j, x_j, E_hj, E_vj
    title = Text("Давление грунта по участкам", "Earth pressure by segments")
    rows = calc.repeat("earth", title, Text("Участок", "Segment"), *columns)
    segments, stress = [], calc[q]
    for facet, values in zip(back.facets, back.coefficients, strict=True):
        for lower, upper in reversed(split((facet.lower, facet.upper), [water])):
            row, middle = rows.add(), (lower[1] + upper[1]) / 2
            row.put({x_1: upper[0], y_1: upper[1], x_2: lower[0], y_2: lower[1], h_j: upper[1] - lower[1]})
            row.put({sigma_1: stress, gamma_j: stratum_at(back.strata, middle).unit_weight(middle, water)})
            if back.at_rest:
                row.put({lambda_0: values[lambda_0]})
                stress = load_segment(row, STRESS, AT_REST)
            else:
                row.put({gamma_1: back.strata[0].values[gamma]})
                stress = _load_actively(row, values, with_offset)
            segments.append(Segment(lower, upper, row))
    _add_up(calc, rows, back.at_rest, with_offset)
    return segments


def load_segment(row: Calculation, stress: Formula, pressure: Formula) -> float:
    """The ordinates, the force and its level. Returns the vertical stress at the bottom."""
    row.compute_all(stress, pressure, pressure.of({p_1: p_2, sigma_1: sigma_2}))
    if row[p_2] <= 0 and row[p_1] <= 0:
        row.adopt(E_j, 0, _COHESIVE, Text("при отрицательных ординатах", "where the ordinates are negative"))
    elif row[p_1] < 0:
        lead = Text(
            "Отрицательная часть эпюры отбрасывается; высота оставшейся части",
            "The negative part of the diagram is dropped; the height of the rest",
        )
        row.compute(LOADED_HEIGHT, lead=lead)
        row.compute_all(TRIANGLE, TRIANGLE_LEVEL)
    else:
        row.compute_all(TRAPEZOID, TRAPEZOID_LEVEL)
    return row[sigma_2]


def _load_actively(row: Calculation, facet: Calculation, with_offset: bool) -> float:
    row.put({symbol: facet[symbol] for symbol in (epsilon, delta, lambda_a, p_c) if symbol in facet})
    if row[alpha] and row[epsilon]:
        stress = load_segment(row, STRESS_UNDER_SLOPE, ACTIVE_UNDER_SLOPE)
    else:
        stress = load_segment(row, STRESS, ACTIVE_WITH_COHESION if p_c in row else ACTIVE)
    if row[E_j]:
        row.compute_all(*([OFFSET] if with_offset else []), HORIZONTAL, VERTICAL)
    return stress


def _add_up(calc: Calculation, rows: Sequence[Calculation], at_rest: bool, with_offset: bool) -> None:
    loaded = [row for row in rows if row[E_j]]
    if not loaded:
        held = Text("при засыпке, которая держится сцеплением", "where cohesion holds the backfill")
        calc.adopt(E_h, 0, _COHESIVE, held)
        calc.adopt(E_v, 0, _COHESIVE)
    elif at_rest:
        calc.compute(TOTAL_AT_REST, loaded)
        calc.compute(LEVEL.of({E_hj: E_j}), loaded)
        calc.adopt(E_v, 0, _AT_REST, Text("в состоянии покоя", "at rest"))
    else:
        calc.compute(TOTAL_HORIZONTAL, loaded)
        calc.compute(LEVEL, loaded)
        if calc.compute(TOTAL_VERTICAL, loaded) and with_offset:
            calc.compute(TOTAL_OFFSET, loaded)


def column_over(calc: Calculation, back: DesignBack, level: float) -> list[Calculation]:
    """The layers from the backfill level down to `level`, as rows for a sum of their weights."""
    water, strata = calc[h_b], back.strata
    cuts = [water, *(stratum.bottom for stratum in strata)]
    return column_between(calc, level, strata[0].top, cuts, lambda at: stratum_at(strata, at).unit_weight(at, water))
