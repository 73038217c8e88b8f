"""Deep sliding on a circle through the foundation, by the ordinary method of slices."""

import math
from collections.abc import Sequence
from functools import partial
from itertools import pairwise
from typing import TYPE_CHECKING

from calcnote.calculations.core import (
    DERIVED,
    ELEMENTARY,
    READ,
    Calculation,
    Check,
    Formula,
    Sum,
    Symbol,
    Text,
    absolute,
    asin,
    cos,
    sin,
    tan,
)
from calcnote.calculations.core.units import ONE, deg, kPa, m
from calcnote.calculations.slip_circles import Circle, Section, Stratum, Strip

from .columns import column_down_to
from .figures.slip import deep_slip
from .foundation import k_s_req, require_against_sliding
from .inputs import Combination
from .norm import SNIP
from .symbols import FORCE, Q_0, B, N, T, c, e, gamma_j, gamma_w, h_b, h_f, h_j, phi

if TYPE_CHECKING:
    from calcnote.calculations.slip_circles.slices import Slices

Q_b = Symbol("Q_b", kPa, "пригрузка основания за стеной", "overburden behind the wall")
B_e = Symbol(
    "B_e", m, "ширина, на которую равномерно распределена нормальная сила", "width that carries the normal force"
)
p_e = Symbol("p_e", kPa, "давление стены на этой ширине", "pressure of the wall on that width")
x_back = Symbol(
    "x_in", m, "абсцисса выхода окружности за стеной", "offset at which the circle leaves the ground behind"
)
x_front = Symbol("x_out", m, "абсцисса выхода окружности перед стеной", "offset at which it leaves the ground in front")
z_s = Symbol("z_s", m, "наибольшая глубина окружности", "greatest depth of the circle")
R = Symbol("R_c", m, "радиус окружности", "radius of the circle")
x_c = Symbol("x_c", m, "абсцисса центра окружности", "offset of the centre")
y_c = Symbol("y_c", m, "высота центра окружности над подошвой", "height of the centre above the base")
b = Symbol("b", m, "ширина отсека", "width of a slice")
x_s = Symbol("x_s", m, "абсцисса середины отсека", "offset of the middle of the slice")
alpha_s = Symbol("alpha_s", deg, "угол наклона подошвы отсека", "slope of the bottom of the slice")
z = Symbol("h_s", m, "глубина подошвы отсека", "depth of the bottom of the slice")
sigma_g = Symbol("sigma_g", kPa, "давление от веса грунта в отсеке", "pressure of the soil in the slice")
F_s = Symbol("F_s", FORCE, "нагрузка на отсек от стены и пригрузок", "load of the wall and overburden on the slice")
u_s = Symbol("u_s", kPa, "давление воды над отсеком на уровне подошвы", "water pressure over the slice at base level")
W_s = Symbol("W_s", FORCE, "вес отсека с нагрузкой", "weight of the slice with its load")
R_s = Symbol("R_s", FORCE, "удерживающая сила отсека", "holding force of the slice")
T_s = Symbol("T_s", FORCE, "сдвигающая сила отсека", "driving force of the slice")
x_from = Symbol("x'_j", m, "абсцисса начала группы", "offset of the start of the group")
x_to = Symbol("x''_j", m, "абсцисса конца группы", "offset of the end of the group")
z_j = Symbol("z_j", m, "глубина окружности в середине группы", "depth of the circle at the middle of the group")
alpha_j = Symbol(
    "alpha_j", deg, "наклон окружности в середине группы", "slope of the circle at the middle of the group"
)
W_j = Symbol("W_j", FORCE, "сумма весов отсеков группы", "sum of the weights in the group")
R_j = Symbol("R_j", FORCE, "сумма удерживающих сил отсеков группы", "sum of the holding forces in the group")
T_j = Symbol("T_j", FORCE, "сумма сдвигающих сил отсеков группы", "sum of the driving forces in the group")
R_sum = Symbol("R_Sigma", FORCE, "сумма удерживающих сил", "sum of the holding forces")
T_sum = Symbol("T_Sigma", FORCE, "сумма сдвигающих сил", "sum of the driving forces")
k_d = Symbol("k_d", ONE, "коэффициент запаса устойчивости на глубинный сдвиг", "factor of safety against deep sliding")

RULE = SNIP.clause("3.6", READ)
METHOD = SNIP.addition("slices", DERIVED)
_GROUPS, _SHOWN_SLICE = 10, 150

LOADED_WIDTH = Formula(B_e, B - 2 * absolute(e), METHOD)
WALL_PRESSURE = Formula(p_e, N / B_e, METHOD)
RADIUS = Formula(R, (x_back - x_front) ** 2 / (8 * z_s) + z_s / 2, ELEMENTARY)
CENTRE_OFFSET = Formula(x_c, (x_back + x_front) / 2, ELEMENTARY)
CENTRE_LEVEL = Formula(y_c, R - z_s, ELEMENTARY)
SLICE_WIDTH = Formula(b, (x_back - x_front) / 200, METHOD)
SLOPE = Formula(alpha_s, asin((x_s - x_c) / R), ELEMENTARY)
DEPTH = Formula(z, R * cos(alpha_s) - y_c, ELEMENTARY)
SOIL_STRESS = Formula(sigma_g, Sum(gamma_j * h_j), ELEMENTARY)
WEIGHT = Formula(W_s, sigma_g * b + F_s, METHOD)
HOLDING = Formula(R_s, W_s * cos(alpha_s) * tan(phi) + c * b / cos(alpha_s), METHOD)
DRIVING = Formula(T_s, (W_s + u_s * b) * sin(alpha_s), METHOD)
ALL_HOLDING = Formula(R_sum, Sum(R_j), METHOD)
ALL_DRIVING = Formula(T_sum, Sum(T_j), METHOD)
FACTOR = Formula(k_d, R_sum / (T_sum + T * y_c / R), METHOD)

DEEP_SLIDING = Check("deep_sliding", Text("Устойчивость на глубинный сдвиг", "Deep sliding"), k_d >= k_s_req, RULE)


def check_deep_sliding(calc: Calculation, strata: Sequence[Stratum], combination: Combination) -> None:
    """Takes the base, its resultants, both overburdens and the water levels from `calc`."""
    from calcnote.calculations.slip_circles.slices import cut

    from .deep_search import REACH, SLICES, critical_circle

    calc.compute_all(LOADED_WIDTH, WALL_PRESSURE)
    section, width = section_of(calc, strata), calc[B]
    found = critical_circle(section, width, width - 2 * max(calc[e], 0), [-stratum.bottom for stratum in strata])
    if found is None:
        calc.warn(
            Text(
                "Ни на одной из рассмотренных окружностей силы не сдвигают грунт в лицевую сторону, поэтому глубинный "
                "сдвиг не проверен; сдвиг в сторону засыпки не рассматривался.",
                "On none of the circles tried do the forces drive the ground towards the front, so deep sliding is not "
                "checked; sliding towards the backfill was not considered.",
            ),
            RULE,
        )
        return
    circle = found.circle
    calc.solved(
        {x_back: circle.back, x_front: circle.front, z_s: found.sag},
        RULE.using(METHOD),
        Text(
            "Отыскивается окружность скольжения с наименьшим коэффициентом запаса",
            "The slip circle with the least factor of safety is sought",
        ),
        Text(
            "Окружности перебраны по сетке, и лучшая в каждом слое уточнена с уменьшением шага до 0,001 ширины "
            "подошвы.",
            "Circles are tried on a grid, and the best in each layer is refined down to a step of 0.001 of the width.",
        ),
    )
    calc.compute_all(RADIUS, CENTRE_OFFSET, CENTRE_LEVEL, SLICE_WIDTH)
    slices = cut(section, circle, SLICES)
    edges = [circle.front + (circle.back - circle.front) * index / _GROUPS for index in range(_GROUPS + 1)]
    draw = partial(deep_slip, section, circle, edges, width, calc.show(R))
    mention = Text("Окружность показана на рисунке\u00a0{number}.", "The circle is shown in Figure\u00a0{number}.")
    calc.figure(Text("Наиболее опасная окружность скольжения", "The critical slip circle"), draw, mention)
    _show_slice(calc.part("slice"), slices, strata)
    rows = _tabulate(calc, slices, circle, edges)
    calc.compute(ALL_HOLDING, rows)
    calc.compute(ALL_DRIVING, rows)
    calc.compute(FACTOR)
    require_against_sliding(calc, combination)
    calc.check(DEEP_SLIDING)
    if max(circle.back, -circle.front) >= REACH * width * (1 - 1e-9):
        calc.warn(
            Text(
                "Наиболее опасная окружность вышла на границу области поиска (пять ширин подошвы); окружности большего "
                "размера могут дать меньший коэффициент запаса.",
                "The critical circle reaches the edge of the search, five widths of the base; larger circles may give "
                "a lower factor.",
            ),
            METHOD,
        )


def section_of(calc: Calculation, strata: Sequence[Stratum]) -> Section:
    width, middle, half = calc[B], calc[B] / 2 - calc[e], calc[B_e] / 2
    water = calc[gamma_w] if calc[h_f] or calc[h_b] else 0.0
    loads = (
        Strip(-math.inf, 0, calc[Q_0], calc.show(Q_0)),
        Strip(middle - half, middle + half, calc[p_e], calc.show(p_e)),
        Strip(width, math.inf, calc[Q_b], calc.show(Q_b)),
    )
    return Section([(0, 0)], strata, loads, [(0, water * calc[h_f]), (width, water * calc[h_b])], calc[T])


def _show_slice(calc: Calculation, slices: "Slices", strata: Sequence[Stratum]) -> None:
    index = _SHOWN_SLICE - 1
    soil = strata[slices.stratum[0, index]]
    columns = {x_s: slices.x, F_s: slices.load, u_s: slices.water}
    calc.put({symbol: float(column[0, index]) for symbol, column in columns.items()})
    calc.put({phi: soil.friction_angle, c: soil.cohesion})
    words = Text(
        "Массив разбит на 200 отсеков, считая от лицевой стороны; ниже полностью рассчитан отсек {number}. Нагрузка "
        "$F_s$ собирается с его ширины; давление воды $u_s$ меняется под подошвой линейно и входит только в "
        "сдвигающую силу",
        "The mass is cut into 200 slices, counted from the front; slice {number} is worked in full. The load "
        "$F_s$ is that on its width; the water pressure $u_s$ is linear under the base and enters only the driving "
        "force",
    )
    calc.say(words(number=index + 1), METHOD)
    calc.compute_all(SLOPE, DEPTH)
    calc.compute(SOIL_STRESS, column_down_to(calc, calc[z], [(-own.bottom, own.unit_weight) for own in strata]))
    calc.compute_all(WEIGHT, HOLDING, DRIVING)


def _tabulate(calc: Calculation, slices: "Slices", circle: Circle, edges: Sequence[float]) -> list[Calculation]:
    from calcnote.calculations.slip_circles.slices import grouped

    calc.say(
        Text(
            "Остальные отсеки рассчитаны так же, и их силы сложены по группам из 20 отсеков",
            "The other slices are worked in the same way, and their forces are added in groups of 20",
        )
    )
    title = Text("Силы по группам отсеков", "Forces by groups of slices")
    rows = calc.repeat("groups", title, Text("Группа", "Group"), x_from, x_to, z_j, alpha_j, W_j, R_j, T_j)
    sums = (grouped(values, _GROUPS) for values in (slices.weight, slices.ordinary_holding, slices.driving))
    for (start, end), weight, holding, driving in zip(pairwise(edges), *sums, strict=True):
        middle = (start + end) / 2
        row = rows.add()
        row.put({x_from: start, x_to: end, z_j: -circle.level_at(middle), W_j: weight, R_j: holding, T_j: driving})
        row.put({alpha_j: math.asin((middle - circle.x) / circle.radius)})
    return rows
