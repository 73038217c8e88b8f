"""A slip circle under the toe of the wall by Bishop's simplified method: our stand-in for appendix Г."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from calcnote.calculations import slip_circles
from calcnote.calculations.core import (
    DERIVED,
    ELEMENTARY,
    Amount,
    Calculation,
    Formula,
    Number,
    Sum,
    Symbol,
    Text,
    asin,
    compare,
    cos,
    least,
    out_of_range,
    sin,
    sqrt,
    tan,
)
from calcnote.calculations.core.units import ONE, deg, kN, kPa, m

from .. import earth
from .. import symbols as s
from ..norm import ODM

if TYPE_CHECKING:
    from calcnote.calculations.slip_circles.slices import Slices

k_st = Symbol("k_st", ONE, "коэффициент устойчивости", "factor of safety")
H = Symbol("H", m, "полная высота удерживаемого массива", "whole height of the retained soil")
q_d = Symbol("q_I", kPa, "расчётная временная нагрузка", "design traffic load")
z_0 = Symbol("z_0", m, "глубина, на которой окружность пересекает ось стенки", "depth of the circle under the wall")
x_c = Symbol("x_c", m, "абсцисса центра окружности", "abscissa of the centre")
y_c = Symbol("y_c", m, "ордината центра окружности", "ordinate of the centre")
r = Symbol("r", m, "радиус окружности", "radius of the circle")
x_b = Symbol("x_b", m, "абсцисса выхода окружности за стенкой", "abscissa of the circle's exit behind the wall")
number = Symbol("j", ONE, "номер отсека, считая от стенки", "number of the slice from the wall")
b_i = Symbol("b_i", m, "ширина отсека", "width of the slice")
x_i = Symbol("x_i", m, "абсцисса середины отсека", "abscissa of the middle of the slice")
z_i = Symbol("z_i", m, "глубина подошвы отсека", "depth of the base of the slice")
h_b = Symbol("h_b", m, "высота грунта за стенкой над отсеком", "height of the retained soil over the slice")
alpha = Symbol("alpha", deg, "угол наклона подошвы отсека", "slope of the base of the slice")
m_alpha = Symbol("m_alpha", ONE, "коэффициент метода Бишопа", "Bishop's divisor")
W_i = Symbol("W_i", kN / m, "вес отсека с нагрузкой на нём", "weight of the slice with its load")
T_i = Symbol("T_i", kN / m, "сдвигающая сила отсека", "driving force of the slice")
R_i = Symbol("R_i", kN / m, "удерживающая сила отсека", "holding force of the slice")
x_1 = Symbol("x_1", m, "начало группы", "start of the group")
x_2 = Symbol("x_2", m, "конец группы", "end of the group")
alpha_g = Symbol("alpha_g", deg, "наклон подошвы в середине группы", "slope of the base at the middle of the group")
W_g = Symbol("W_g", kN / m, "сумма весов отсеков группы", "sum of the weights in the group")
T_g = Symbol("T_g", kN / m, "сумма сдвигающих сил группы", "sum of the driving forces in the group")
R_g = Symbol("R_g", kN / m, "сумма удерживающих сил группы", "sum of the holding forces in the group")
T = Symbol("T", kN / m, "сумма сдвигающих сил", "sum of the driving forces")
R = Symbol("R", kN / m, "сумма удерживающих сил", "sum of the holding forces")

BISHOP = ODM.addition("slip-circle", DERIVED)
_SLICES, _CENTRES, _GROUPS = 100, 11, 20  # slices on each side of the wall; centres each way; rows of the table

WHOLE_HEIGHT = Formula(H, s.h + s.d, ELEMENTARY)
DESIGN_TRAFFIC = Formula(q_d, s.gamma_q * s.q, ELEMENTARY)
SLICE = (
    Formula(b_i, x_b / _SLICES, ELEMENTARY),
    Formula(x_i, (number - 0.5) * b_i, ELEMENTARY),
    Formula(alpha, asin((x_i - x_c) / r), ELEMENTARY),
    Formula(z_i, sqrt(r**2 - (x_i - x_c) ** 2) - y_c, ELEMENTARY),
    Formula(s.p_zg, earth.p_t + s.gamma * (z_i - earth.z_t), earth.AT_BOTTOM.source),
)
UNDER_SLOPE = Formula(h_b, s.h + least(s.d, x_i / s.m_s), ELEMENTARY)
UNDER_LEVEL = Formula(h_b, s.h, ELEMENTARY)
FORCES = (
    Formula(W_i, b_i * (s.p_zg + s.gamma_v * h_b + q_d), BISHOP),
    Formula(T_i, W_i * sin(alpha), BISHOP),
    Formula(m_alpha, cos(alpha) + sin(alpha) * tan(s.phi) / k_st, BISHOP, at_least=Number(0.2)),
    Formula(R_i, (s.c * b_i + W_i * tan(s.phi)) / m_alpha, BISHOP),
)
DRIVING = Formula(T, Sum(T_g), BISHOP)
HOLDING = Formula(R, Sum(R_g), BISHOP)

_SEARCH = Text(
    "Коэффициент устойчивости по окружности равен отношению суммы удерживающих сил отсеков к сумме сдвигающих; "
    "опасной считается окружность с наименьшим коэффициентом",
    "The factor of safety of a circle is the sum of its slices' holding forces over that of their driving forces; "
    "the critical circle has the least factor",
)
_METHOD = Text(
    "Удерживающие силы зависят от самого коэффициента, поэтому он найден последовательными приближениями от "
    "значения 1,5; число рассмотренных окружностей — {count}.",
    "The holding forces depend on the factor itself, so it is found by successive approximation from 1.5; {count} "
    "circles were tried.",
)


@dataclass(frozen=True)
class Slip:
    circle: slip_circles.Circle
    edges: Sequence[float]  # of the groups of slices


def depths_under_wall(embedment: float, thicknesses: Sequence[float]) -> list[float]:
    """Where the trial circles pass: at the toe, below it, and along the bottoms of the deeper layers."""
    depths, bottom = [embedment * times for times in (1, 1.25, 1.5)], 0.0
    for thickness in thicknesses[:-1]:
        bottom += thickness
        within = compare(bottom, ">", embedment) and compare(bottom, "<=", 3 * embedment)
        if within and not any(math.isclose(bottom, depth) for depth in depths):
            depths.append(bottom)
    return sorted(depths)


def deepest_reach(height: float, depth: float) -> float:
    """Of the circles through `depth`: that of the lowest centre farthest from the wall."""
    return math.hypot(height, height + depth) - height


def find_slip(
    calc: Calculation, section: slip_circles.Section, strata: Sequence[earth.Stratum], depths: Sequence[float]
) -> Slip:
    """Computes k_st, and shows it put back into the equilibrium of the critical circle."""
    from calcnote.calculations.slip_circles import slices

    circle = _search(calc, section, depths)
    cut = slices.cut(section, circle, _SLICES, [0])
    calc.section(Text("Равновесие по опасной окружности", "Equilibrium of the critical circle"))
    _show_slice(calc, circle, cut, strata)
    edges = _sum_groups(calc, circle, cut)
    calc.balance(k_st, R / T, BISHOP, "k_st.balance")
    return Slip(circle, edges)


def _search(calc: Calculation, section: slip_circles.Section, depths: Sequence[float]) -> slip_circles.Circle:
    import numpy as np

    from calcnote.calculations.slip_circles import search, slices

    calc.section(Text("Поиск опасной поверхности скольжения", "Search for the critical slip surface"))
    grid = Text(
        "Центры окружностей взяты на сетке {n}×{n} в пределах от −$H$ до $H$ по горизонтали и от $H$ до 3$H$ по "
        "высоте. Окружности проходят под стенкой на глубинах $L$; 1,25$L$; 1,5$L$ и по подошвам слоёв, лежащим на "
        "глубине от $L$ до 3$L$. Массив делится на {slices} равных отсеков перед стенкой и {slices} за ней",
        "The centres lie on a grid of {n}×{n}, from −$H$ to $H$ across and from $H$ to 3$H$ in height. The circles "
        "pass under the wall at the depths $L$, 1.25$L$ and 1.5$L$, and at the bottoms of the layers between $L$ and "
        "3$L$. The mass is cut into {slices} equal slices in front of the wall and {slices} behind it",
    )
    calc.say(grid(n=_CENTRES, slices=_SLICES), BISHOP)
    height, rater = calc[H], search.Search(section, slices.bishop, _SLICES, [0])
    xs, ys = np.linspace(-height, height, _CENTRES), np.linspace(height, 3 * height, _CENTRES)
    title = Text("Наименьший коэффициент устойчивости на каждой глубине", "The least factor of safety at each depth")
    rows = calc.repeat("depths", title, Text("Серия", "Series"), z_0, x_c, y_c, r, k_st)
    found: list[tuple[float, slip_circles.Circle]] = []
    for depth in depths:
        circles = search.through_points(section, xs, ys, [(0, -depth)])
        with np.errstate(all="ignore"):
            factors = rater.factors(circles)
        if np.isfinite(factors).any():
            factor, circle = float(factors.min()), circles.one(int(factors.argmin()))
            circle = circle._replace(x=round(circle.x, 9))  # the middle of the grid is not an exact zero
            rows.add().put({z_0: depth, x_c: circle.x, y_c: circle.y, r: circle.radius, k_st: factor})
            found.append((factor, circle))
    if not found or min(found)[0] < 1e-6:
        nothing = Text(
            "ни для одной окружности не получен положительный коэффициент устойчивости; проверьте размеры и "
            "прочность грунтов",
            "no circle gives a positive factor of safety; check the sizes and the strength of the soils",
        )
        raise out_of_range(nothing, BISHOP, "layers")
    factor, circle = min(found)
    answer = {k_st: factor, x_c: circle.x, y_c: circle.y, r: circle.radius, x_b: circle.back}
    calc.solved(answer, BISHOP, _SEARCH, _METHOD(count=rater.tried))
    return circle


def _show_slice(calc: Calculation, circle: slip_circles.Circle, cut: "Slices", strata: Sequence[earth.Stratum]) -> None:
    """The slice that drives most, of those that end in the ground and are loaded all over or not at all."""
    edge, half = calc[s.m_s] * calc[s.d] if calc.get(s.d) else 0.0, circle.back / _SLICES / 2
    x, driving = cut.x[0], cut.driving[0]
    plain = [
        index
        for index in range(_SLICES, 2 * _SLICES)
        if cut.level[0][index] < 0 and compare(abs(x[index] - edge), ">=", half)
    ]
    if not plain:
        return
    index = max(plain, key=driving.__getitem__)
    stratum = earth.stratum_at(strata, -cut.level[0][index])
    row = calc.part("slice")
    row.put({number: index - _SLICES + 1})
    row.put({symbol: stratum.row[symbol] for symbol in (earth.p_t, earth.z_t, s.gamma, s.phi, s.c)})
    shown = Text(
        "Ниже показан расчёт одного отсека за стенкой, {number}; его подошва лежит в слое {layer}",
        "One slice behind the wall is worked below, {number}; its base lies in layer {layer}",
    )
    row.say(shown(number=Amount(row[number], ONE, number), layer=stratum.index + 1))
    if x[index] < edge or not calc[s.q]:
        row.omit(q_d)
    row.compute_all(*SLICE, UNDER_SLOPE if edge else UNDER_LEVEL, *FORCES)


def _sum_groups(calc: Calculation, circle: slip_circles.Circle, cut: "Slices") -> list[float]:
    from calcnote.calculations.slip_circles.slices import grouped

    side = _GROUPS // 2
    edges = [circle.front * (side - index) / side for index in range(side)]
    edges += [circle.back * index / side for index in range(side + 1)]
    others = Text(
        "Остальные отсеки рассчитаны так же; для печати они объединены в группы по {count}",
        "The other slices are worked in the same way; for print, they are gathered in groups of {count}",
    )
    calc.say(others(count=_SLICES // side))
    title = Text("Силы по группам отсеков", "Forces by groups of slices")
    rows = calc.repeat("groups", title, Text("Группа", "Group"), x_1, x_2, alpha_g, W_g, T_g, R_g)
    sums = (grouped(values, _GROUPS) for values in (cut.weight, cut.driving, cut.bishop_holding(calc[k_st])))
    for start, end, weight, driving, holding in zip(edges[:-1], edges[1:], *sums, strict=True):
        slope = math.asin(((start + end) / 2 - circle.x) / circle.radius)
        rows.add().put({x_1: start, x_2: end, alpha_g: slope, W_g: weight, T_g: driving, R_g: holding})
    calc.compute(DRIVING, rows)
    calc.compute(HOLDING, rows)
    return edges
