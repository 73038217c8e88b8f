"""Active pressure by trial wedges: a broken surface, local loads, a cohesive slope, the slope of a pit."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import pairwise
from typing import TYPE_CHECKING

from calcnote.calculations.core import (
    DERIVED,
    ELEMENTARY,
    READ,
    Amount,
    Calculation,
    Formula,
    Kind,
    Number,
    Sum,
    Symbol,
    Text,
    aside,
    compare,
    cos,
    greatest,
    least,
    out_of_range,
    sin,
)
from calcnote.calculations.core.drawing import Point
from calcnote.calculations.core.units import deg, m
from calcnote.calculations.slip_circles import Strip

from .. import backfill, earth
from ..design_back import limit_overhang
from ..figures.wedge import force_charts, wedge_scheme
from ..geometry import NEAR, cleaned
from ..norm import SNIP, item
from ..symbols import FORCE, RIGHT, E_h, E_v, H, alpha, c, delta, epsilon, gamma, phi, q, y_E
from ..wedge_inputs import L, P, TrialWedge, VehicleType, b, beta_p, h_p, phi_p, q_k, x_f, x_s, x_v

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

    from ..wedge_search import Problem

a = Symbol("a", m, "длина площадки распределения нагрузки", "length over which the load is spread")
d = Symbol("d", m, "ширина площадки распределения нагрузки", "width over which the load is spread")
theta = Symbol("theta", deg, "угол наклона плоскости обрушения к вертикали", "angle of the slip plane to the vertical")
x_e = Symbol("x_e", m, "абсцисса выхода плоскости на поверхность", "offset at which the plane meets the surface")
y_e = Symbol("y_e", m, "высота этой точки над верхом грани", "its level above the top of the back")
x_m = Symbol("x_m", m, "абсцисса первой вершины треугольника", "offset of the first vertex of the triangle")
y_m = Symbol("y_m", m, "высота первой вершины", "level of the first vertex")
x_n = Symbol("x_n", m, "абсцисса второй вершины", "offset of the second vertex")
y_n = Symbol("y_n", m, "высота второй вершины", "level of the second vertex")
A_j = Symbol("A_j", m**2, "площадь треугольника", "area of the triangle")
A = Symbol("A", m**2, "площадь призмы обрушения", "area of the wedge")
l_k = Symbol("l_k", m, "ширина полосы в пределах призмы", "width of the strip on the wedge")
F_q = Symbol("F_q", FORCE, "полосовые нагрузки на призме", "strip loads on the wedge")
W = Symbol("W", FORCE, "вес призмы с нагрузками", "weight of the wedge with its loads")
L_s = Symbol("L_s", m, "длина плоскости обрушения", "length of the slip plane")
E_w = Symbol("E_w", FORCE, "давление призмы обрушения", "thrust of the wedge")
E_pit = Symbol("E_pit", FORCE, "давление при скольжении по откосу котлована", "thrust of sliding on the pit slope")
E = Symbol("E", FORCE, "активное давление грунта", "active earth pressure")
E_m = Symbol(
    "E_m", FORCE, "среднее по высоте давление на верхнюю часть грани", "mean thrust on the upper part of the back"
)

_VEHICLES = item("1А.9", READ)
_SEARCH = item("1А.8", READ)
_EQUILIBRIUM = SNIP.formula("29", READ).but("wedge", DERIVED)
_PIT = item("1А.11", READ)
_ARM = SNIP.addition("wedge-arm", DERIVED)
_SPREAD_LENGTHS = {VehicleType.wheeled: 3.6, VehicleType.tracked: 5.0}

TRUCK_LENGTH = Formula(a, least(H, Number(4, m)), _VEHICLES)
SPREAD_WIDTH = Formula(d, b + 2 * h_p, _VEHICLES)
INTENSITY = Formula(q_k, P / (a * d), _VEHICLES)
INTENSITY_ON_SHORT_WALL = Formula(q_k, P / (least(a, L) * d), _VEHICLES)
TRIANGLE = Formula(A_j, (x_n * y_m - x_m * y_n) / 2, ELEMENTARY)
AREA = Formula(A, Sum(A_j), ELEMENTARY)
STRIP_LOADS = Formula(F_q, Sum(q_k * l_k), ELEMENTARY)
WEIGHT = Formula(W, gamma * A + q * x_e + F_q, ELEMENTARY)
PLANE_LENGTH = Formula(L_s, (H + y_e) / cos(theta), ELEMENTARY)
THRUST = Formula(
    E_w,
    (W * cos(theta + phi) - c * L_s * cos(phi)) / sin(theta + phi + delta + epsilon),
    _EQUILIBRIUM,
    at_least=Number(0),
)
PIT_ANGLE = Formula(theta, RIGHT - beta_p, ELEMENTARY)
PIT_THRUST = Formula(E_pit, W * cos(theta + phi_p) / sin(theta + phi_p + delta + epsilon), _PIT.using(_EQUILIBRIUM))
ALONE = Formula(E, E_w, _SEARCH)
GREATER = Formula(E, greatest(E_w, E_pit), _PIT)
ARM = Formula(y_E, H * E_m / E, _ARM)


def calculate(calc: Calculation, data: TrialWedge) -> None:
    from ..wedge_search import Problem

    _require_a_wedge(calc, data)
    strips = [Strip(own.start, own.end, own.intensity) for own in data.strips] + _spread_vehicles(calc, data)
    loads = [Strip(0, math.inf, data.surcharge), *strips]
    problem = Problem(calc[epsilon], data.ground, calc[alpha], loads, calc[gamma], calc[phi], calc[c], calc[delta])
    calc.omit(*(symbol for symbol in (c, q, epsilon) if not calc[symbol]))

    calc.section(Text("Призма обрушения", "The critical wedge"))
    free = _find_wedge(calc, data, problem, strips)
    planes, governing, worst = [free], free, problem
    if data.pit_slope:
        calc.section(Text("Скольжение по откосу котлована", "Sliding on the slope of the pit"))
        on_pit = replace(problem, friction_angle=calc[phi_p], cohesion=0)
        if pit := _slide_on_pit(calc, data, on_pit, strips):
            planes.append(pit)
            if calc[E_pit] > calc[E_w]:
                governing, worst = pit, on_pit
    exits = [(own[x_e], own[y_e]) for own in planes]
    title = Text("Стена, засыпка и призма обрушения", "The wall, the backfill and the critical wedge")
    calc.scheme(title, partial(wedge_scheme, calc, data, loads, exits, free.show(theta)))

    calc.section(Text("Давление на стену", "Pressure on the wall"))
    calc.compute(GREATER if data.pit_slope else ALONE)
    calc.compute(earth.HORIZONTAL.of({earth.E_hj: E_h, earth.E_j: E}))
    calc.compute(earth.VERTICAL.of({earth.E_vj: E_v, earth.E_j: E}))
    if calc[E] > 0:
        governing.export(theta)
        by_depth = _find_arm(calc, worst, problem.angles if governing is free else calc[theta])
        draw = partial(force_charts, problem, data.height, free.show(theta), free.show(E_w), by_depth)
        calc.figure(
            Text("Давление в зависимости от угла и от глубины", "The thrust against the angle and the depth"), draw
        )
    if calc[c]:
        warning = Text(
            "Формула для призмы не учитывает трещину у поверхности связного грунта и поэтому занижает давление "
            "примерно на {force}",
            "The formula of the wedge has no tension crack at the surface of a cohesive soil, and so understates the "
            "thrust by about {force}",
        )
        calc.warn(warning(force=Amount(2 * calc[c] ** 2 / calc[gamma], FORCE, digits=3)), _EQUILIBRIUM)


def _require_a_wedge(calc: Calculation, data: TrialWedge) -> None:
    backfill.limit_slope(calc, "backfill_slope")
    limit_overhang(calc, "back_inclination")
    if data.wall_friction_angle is None or calc[epsilon] > 0:
        calc.section(Text("Трение о стену и наклон грани", "Wall friction and the angle of the back"))
    backfill.take_wall_friction(calc)
    if calc[epsilon] > 0:
        backfill.find_limiting_angle(calc)
        steep = Text("грань крутая, и грунт скользит по ней", "the back is steep, and the soil slides on it")
        flat = Text(
            "грань пологая; давление на неё определяет расчёт walls.earth-pressure",
            "the back is flat; use walls.earth-pressure",
        )
        if compare(calc[epsilon], ">", calc[backfill.epsilon_p]):
            raise out_of_range(flat, backfill.FLAT, "back_inclination")
        calc.holds(epsilon <= backfill.epsilon_p, backfill.FLAT, "steep", steep, flat)


def _spread_vehicles(calc: Calculation, data: TrialWedge) -> list[Strip]:
    if not data.vehicles:
        return []
    calc.section(Text("Транспортные нагрузки", "Vehicles"))
    title = Text("Полосовые нагрузки от транспорта", "Strip loads of the vehicles")
    rows = calc.repeat("vehicles", title, Text("Нагрузка", "Load"), P, a, d, x_s, x_f, q_k)
    for index, vehicle in enumerate(data.vehicles):
        row = rows.add()
        row.given(vehicle, "vehicles", index)
        if vehicle.type in _SPREAD_LENGTHS:
            row.adopt(a, _SPREAD_LENGTHS[vehicle.type], _VEHICLES, aside(vehicle.type))
        else:
            row.compute(TRUCK_LENGTH)
        row.compute_all(SPREAD_WIDTH, INTENSITY_ON_SHORT_WALL if data.length else INTENSITY)
        row.put({x_s: max(cleaned(row[x_v] - row[d] / 2), 0), x_f: row[x_v] + row[d] / 2})
    return [Strip(row[x_s], row[x_f], row[q_k]) for row in rows]


def _find_wedge(calc: Calculation, data: TrialWedge, problem: "Problem", strips: Sequence[Strip]) -> Calculation:
    wedge, angle = calc.part("wedge"), problem.worst_angle(data.height)
    found = problem.wedges(data.height, angle)
    wedge.solved(
        {theta: angle, x_e: float(found.x), y_e: cleaned(float(found.y))},
        _SEARCH,
        Text(
            "Из плоскостей, проходящих через низ грани, отыскивается та, при которой давление на стену наибольшее",
            "Of the planes through the foot of the back, the one with the greatest thrust is sought",
        ),
        Text(
            "Углы перебраны с шагом не более 0,05°, а вблизи наибольшего значения — с шагом 0,001°.",
            "The angles are scanned in steps of at most 0.05°, and of 0.001° near the greatest value.",
        ),
    )
    _weigh(wedge, data, strips)
    if calc[c]:
        wedge.compute(PLANE_LENGTH)
    wedge.compute(THRUST)
    wedge.export(E_w)
    return wedge


def _slide_on_pit(
    calc: Calculation, data: TrialWedge, problem: "Problem", strips: Sequence[Strip]
) -> Calculation | None:
    if compare(calc[beta_p], "<=", calc[phi_p]):
        calc.adopt(E_pit, 0, _PIT, Text("(откос не круче угла трения)", "(the slope is no steeper than its friction)"))
        return None
    pit = calc.part("pit")
    angle = pit.compute(PIT_ANGLE)
    found = problem.wedges(data.height, angle)
    if angle + calc[epsilon] <= NEAR or not math.isfinite(float(found.force)):
        message = Text(
            "откос котлована не отсекает призму между стеной и поверхностью засыпки; проверьте его угол",
            "the slope of the pit cuts off no wedge between the wall and the surface; check its angle",
        )
        raise out_of_range(message, _PIT, "pit_slope", "angle")
    pit.solved(
        {x_e: float(found.x), y_e: cleaned(float(found.y))},
        _PIT,
        Text("Откос проходит через низ грани", "The slope passes through the foot of the back"),
        Text("Найдено его пересечение с поверхностью засыпки.", "Its intersection with the surface is found."),
    )
    _weigh(pit, data, strips)
    pit.compute(PIT_THRUST)
    pit.export(E_pit)
    return pit


def _weigh(calc: Calculation, data: TrialWedge, strips: Sequence[Strip]) -> None:
    reach = calc[x_e]
    corners: list[Point] = [*(point for point in data.ground[1:] if point[0] < reach), (reach, calc[y_e]), data.foot]
    calc.say(
        Text(
            "Призма разбита на треугольники с общей вершиной в начале координат",
            "The wedge is cut into triangles with a common vertex at the origin",
        )
    )
    title = Text("Площадь призмы по треугольникам", "Area of the wedge by triangles")
    rows = calc.repeat("area", title, Text("Треугольник", "Triangle"), x_m, y_m, x_n, y_n, A_j)
    for first, second in pairwise(corners):
        row = rows.add()
        row.put({x_m: first[0], y_m: first[1], x_n: second[0], y_n: second[1]})
        row.compute(TRIANGLE)
    calc.compute(AREA, rows)
    loaded = []
    for strip in strips:
        if strip.start < reach - NEAR:
            loaded.append(calc.part("strip"))
            loaded[-1].put({q_k: strip.intensity, l_k: min(strip.end, reach) - strip.start})
    if loaded:
        calc.compute(STRIP_LOADS, loaded)
    else:
        calc.omit(F_q)
    calc.compute(WEIGHT)


def _find_arm(calc: Calculation, problem: "Problem", angles: "ArrayLike") -> list[Point]:
    by_depth = problem.forces_by_depth(calc[H], angles)
    calc.solved(
        {E_m: sum(force for _, force in by_depth) / len(by_depth)},
        _ARM,
        Text(
            "Среднее по высоте давление на верхнюю часть грани $E_m$ определяется численно",
            "The mean thrust $E_m$ on the upper part of the back follows from a numerical integration",
        ),
        Text(
            "Высота разбита на 50 равных частей, и для середины каждой давление найдено так же, как для всей грани.",
            "The height is cut into 50 equal parts, and the thrust down to the middle of each is found as for the "
            "whole back.",
        ),
    )
    calc.compute(
        ARM, lead=Text("Высота приложения давления над низом грани", "The height of the thrust above the foot")
    )
    return [(0, 0), *by_depth, (calc[H], calc[E])]


KIND = Kind(
    title=Text("Давление грунта по призме обрушения", "Earth pressure by trial wedges"),
    task=Text(
        "Подбором плоскости обрушения определяются активное давление грунта на плоскую тыловую грань при произвольной "
        "поверхности засыпки и местных нагрузках и точка его приложения.",
        "By trial slip planes, the active pressure on a plane back is found for any surface and local loads, with the "
        "point at which it acts.",
    ),
    premises=Text(
        "Засыпка однородна, грунтовых вод нет; расчёт ведётся на 1 м длины стены. Начало координат находится на верху "
        "тыловой грани; ось $x$ направлена в сторону засыпки, ось $y$ — вверх. Угол $alpha$ относится к поверхности "
        "за последней точкой перелома. Нагрузки приняты без коэффициентов надёжности.",
        "The backfill is uniform and has no groundwater; the wall is calculated per metre. From the top of the back, "
        "$x$ runs towards the backfill and $y$ upwards. The slope $alpha$ is that of the surface beyond its last "
        "point. Loads are unfactored.",
    ),
    norm=SNIP,
    input=TrialWedge,
    procedure=calculate,
    results={
        "earth_force": E,
        "earth_horizontal": E_h,
        "earth_vertical": E_v,
        "pit_force": E_pit,
        "slip_angle": theta,
        "earth_arm": y_E,
    },
    checks=(),
)
