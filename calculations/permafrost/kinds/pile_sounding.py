"""A driven pile in plastic-frozen clayey soil, from static sounding (appendix Л)."""

import math
from collections.abc import Sequence
from functools import partial

from calcnote.calculations.core import (
    ELEMENTARY,
    GIVEN,
    READ,
    Calculation,
    Formula,
    Input,
    Kind,
    Linear,
    Range,
    Rows,
    Sum,
    Symbol,
    Table,
    Text,
    bad_value,
    compare,
    entry,
    out_of_range,
    quantity,
)
from calcnote.calculations.core.drawing import Drawing, axis_title, bare, scale, ticks
from calcnote.calculations.core.units import ONE, MPa, System, kN, kPa, m

from .. import bearing
from .. import symbols as s
from ..borehole_log import IN_METRES, draw_bars
from ..inputs import Compression, Responsibility, Responsible, Surface
from ..norm import PACKAGE, SP25
from ..pile import figure
from ..pile.inputs import SECTION, A, D_h, PileSection
from ..pile.shaft import PERIMETER
from ..pile.tip import AREA, HOLE_AREA, A_h
from ..resistances import SURFACE_FACTOR, at_key

q_c = Symbol("q_cv", kPa, "среднее сопротивление грунта под конусом у острия сваи", "mean cone resistance at the tip")
f_s = Symbol("f_s", kPa, "сопротивление грунта по муфте зонда после вмерзания", "sleeve resistance after freeze-in")
d_h = Symbol("d_h", m, "глубина лидерной скважины", "depth of the pilot hole")
k = Symbol("k", ONE, "коэффициент перехода к расчётной температуре", "factor of transfer to the design temperature")
F_key = Symbol(
    "F_u,s", kN, "сопротивление сваи по зондированию на ключевом участке", "resistance by sounding at the key site"
)
F_test = Symbol(
    "F_u,n", kN, "сопротивление сваи по испытанию на ключевом участке", "resistance by test at the key site"
)
n_h = Symbol("n_h", ONE, "отношение площадей лидерной скважины и сваи", "area of the pilot hole over that of the pile")
beta_1 = Symbol("beta_1", ONE, "коэффициент перехода от конуса к острию сваи", "factor from the cone to the tip")
beta_2 = Symbol(
    "beta_2", ONE, "коэффициент перехода от муфты к боковой поверхности", "factor from the sleeve to the shaft"
)
R_c = Symbol("R_c", kPa, "предельно длительное сопротивление под нижним концом", "long-term resistance under the tip")
R_afc = Symbol(
    "R_afc", kPa, "предельно длительное сопротивление по боковой поверхности", "long-term resistance along the shaft"
)
F_ui = Symbol(
    "F_ui", kN, "частное значение сопротивления сваи в точке зондирования", "resistance of the pile at the point"
)
n = Symbol("n", ONE, "число точек зондирования", "number of sounding points")
F_mean = Symbol("F_u,m", kN, "среднее сопротивление сваи по точкам зондирования", "mean resistance over the points")
gamma_m = Symbol("gamma_m", ONE, "коэффициент надёжности метода", "reliability factor of the method")
q_mean = Symbol("q_cv,m", kPa, "среднее по точкам сопротивление под конусом", "mean cone resistance over the points")

_L1, _L7, _T2 = SP25.formula("Л.1", READ), SP25.clause("Л.7", READ), SP25.table("Л.2", READ)

COHESION = Table(PACKAGE, "sounding/equivalent_cohesion", SP25.table("Л.1", READ), kPa, Linear(kPa))
MODULUS = Table(PACKAGE, "sounding/modulus", SP25.table("Л.1", READ), MPa, Linear(kPa))
TO_TIP = Table(PACKAGE, "sounding/beta1", _T2, ONE, Linear(kPa))
TO_SHAFT = Table(PACKAGE, "sounding/beta2", SP25.table("Л.3", READ), ONE, Linear(kPa), Linear(ONE))

HOLE_RATIO = Formula(n_h, A_h / A, ELEMENTARY)
UNDER_TIP = Formula(R_c, beta_1 * q_c, SP25.formula("Л.3", READ))
ALONG_SHAFT = Formula(R_afc, beta_2 * f_s, SP25.formula("Л.4", READ))
AT_POINT = Formula(F_ui, k * (R_c * A + s.gamma_af * s.u * Sum(R_afc * s.h_i)), SP25.formula("Л.2", READ))
MEAN = Formula(F_mean, Sum(F_ui) / n, _L1)
MEAN_CONE = Formula(q_mean, Sum(q_c) / n, ELEMENTARY)
METHOD_FACTOR = Formula(gamma_m, F_key / F_test + 0.2, _L7)
CAPACITY = Formula(s.F_u, s.gamma_t * F_mean / (s.gamma_g * gamma_m), _L1)

_PLACE = Text("{layer} в точке {point}", "{layer} at point {point}")
_MOST_LAYERS, _MOST_BARS_LABELLED = 2000, 12


class DrivenPile(PileSection):
    depth: float = quantity(s.d, range=Range(above=0, at_most=200))
    surface: Surface = entry("поверхность сваи", "surface of the pile", "concrete")
    hole_diameter: float | None = quantity(D_h, None, SECTION, usual=(0.05, 1))
    hole_depth: float | None = quantity(d_h, None, usual=(0.5, 10))

    def verify(self) -> None:
        super().verify()
        if self.hole_diameter or self.hole_depth:
            self.need("hole_diameter")
            self.need("hole_depth")


class SoundedLayer(Input):
    thickness: float = quantity(s.h_i, usual=(0.05, 10))
    sleeve_resistance: float = quantity(f_s, usual=(50, 200))


class Point(Input):
    cone_resistance: float = quantity(q_c, usual=(5000, 20000))
    layers: list[SoundedLayer] = entry("мёрзлые слои вдоль сваи, сверху вниз", "frozen layers along the pile, top down")

    def verify(self) -> None:
        if not self.layers:
            raise bad_value(Text("нужен хотя бы один слой", "give at least one layer"), "layers")


class SoundingFactors(Input):
    gamma_t: float = quantity(s.gamma_t, usual=(0.2, 1.2))
    gamma_g: float = quantity(s.gamma_g, usual=(1, 2))
    transfer_factor: float = quantity(k, usual=(0.3, 2.5))
    gamma_n: float | None = quantity(s.gamma_n, None, usual=(1, 1.5))


class KeySite(Input):
    sounding_capacity: float = quantity(F_key, usual=(20, 10000))
    test_capacity: float = quantity(F_test, usual=(20, 10000))


class SoundedPile(Responsible):
    saline: bool = entry("грунты засолены", "the soil is saline", False)
    peaty: bool = entry("грунты заторфованы", "the soil is peaty", False)
    pile: DrivenPile = entry("свая", "pile")
    load: Compression = entry("нагрузки", "loads")
    factors: SoundingFactors = entry("заданные коэффициенты", "given factors")
    key_site: KeySite | None = entry("ключевой участок", "key site", None)
    points: list[Point] = entry("точки зондирования", "sounding points")

    def verify(self) -> None:
        if not 0 < sum(len(point.layers) for point in self.points) <= _MOST_LAYERS:
            message = Text(
                "нужна хотя бы одна точка и не более {limit} слоёв во всех",
                "give at least one point, and at most {limit} layers in all",
            )
            raise bad_value(message(limit=str(_MOST_LAYERS)), "points")
        if self.saline or self.peaty:
            message = Text(
                "таблицы приложения Л не распространяются на засолённые и заторфованные грунты",
                "the tables of appendix Л do not cover saline or peaty soil",
            )
            raise out_of_range(message, SP25.appendix("Л", READ), "saline" if self.saline else "peaty")
        if self.responsibility is not Responsibility.III and not (self.preliminary or self.key_site):
            message = Text(
                "при уровнях ответственности I и II зондирование сверяют с испытанием сваи: задайте key_site или, для "
                "предварительного расчёта, preliminary: true",
                "at levels I and II the sounding must be compared with a pile test: give key_site or, for a first "
                "estimate, preliminary: true",
            )
            raise out_of_range(message, SP25.clause("Л.3", READ), "responsibility")
        for index, point in enumerate(self.points):
            if compare(sum(layer.thickness for layer in point.layers), ">", self.pile.depth):
                message = Text(
                    "слои в сумме длиннее погружённой части сваи", "the layers are longer in all than the pile's depth"
                )
                raise bad_value(message, "points", index, "layers")


def calculate(calc: Calculation, task: SoundedPile) -> None:
    calc.omit(s.G)
    _pile(calc, task.pile)
    layers = _shaft(calc, task)
    calc.section(Text("Сопротивление сваи в точках зондирования", "Resistance of the pile at the points"))
    title = Text("Частные значения сопротивления сваи", "Resistance of the pile by points")
    points = calc.repeat("points", title, Text("Точка", "Point"), q_c, beta_1, R_c, F_ui)
    for index, point in enumerate(task.points):
        row = points.add()
        row.given(point, "points", index)
        with at_key("points", index, "cone_resistance"):
            row.look_up(beta_1, TO_TIP, q_c)
        row.compute(UNDER_TIP)
        row.compute(AT_POINT, layers[index])
    calc.adopt(n, len(points), GIVEN)
    calc.compute(MEAN, points)
    if len(points) > 1:
        calc.figure(
            Text("Сопротивление сваи по точкам зондирования", "Resistance of the pile by sounding points"),
            partial(_draw_points, calc, points),
            Text("Разброс значений показан на рисунке {number}", "Their scatter is shown in Figure {number}"),
        )
    _capacity(calc, task)
    calc.section(Text("Характеристики грунта у нижнего конца", "Properties of the soil at the tip"))
    calc.say(
        Text(
            "Характеристики относятся к температуре грунта при зондировании.",
            "They hold at the ground temperature of the sounding.",
        )
    )
    calc.compute(MEAN_CONE, points)
    calc.look_up(s.c_eq, COHESION, q_mean)
    calc.look_up(s.E_f, MODULUS, q_mean)
    weakest = min(range(len(points)), key=lambda index: points[index][F_ui])
    title = Text(
        "Свая и сопротивления в наименее благоприятной точке", "The pile and the resistances at the weakest point"
    )
    calc.scheme(title, partial(_draw_pile, calc, task.pile, points[weakest], layers[weakest]))


def _pile(calc: Calculation, pile: DrivenPile) -> None:
    calc.section(Text("Свая и область применения", "The pile and the scope of the method"))
    if compare(pile.depth, "<", 5) or compare(pile.depth, ">", 10):
        outside = Text(
            "таблица составлена для свай глубиной от 5 до 10 м ({depth})",
            "the table is for piles 5 to 10 m deep ({depth})",
        )
        raise out_of_range(outside(depth=calc.show(s.d)), _T2, "pile", "depth")
    covered = Text(
        "Глубина погружения {depth} лежит в пределах от 5 до 10\u00a0м, для которых даны коэффициенты перехода",
        "The depth {depth} is within the 5 to 10\u00a0m for which the factors are given",
    )
    calc.say(covered(depth=calc.show(s.d)), _T2)
    calc.compute_all(AREA[pile.size], PERIMETER[pile.size])
    if pile.hole_diameter is None:
        calc.adopt(n_h, 0, TO_SHAFT.source, Text("(скважины нет)", "(there is no hole)"))
    else:
        below = Text("свая достаточно заглублена ниже скважины", "the pile is far enough below the hole")
        near = Text(
            "свая должна быть погружена ниже забоя скважины не менее чем на четыре размера сечения",
            "the pile must go at least four sizes of its section below the hole",
        )
        calc.require(s.d - d_h >= 4 * pile.size, _T2, "below-hole", below, near, "pile", "hole_depth")
        calc.compute_all(HOLE_AREA, HOLE_RATIO)
        if compare(calc[n_h], ">", 1):
            wide = Text(
                "площадь скважины больше площади сечения сваи", "the hole is larger than the section of the pile"
            )
            raise out_of_range(wide, TO_SHAFT.source, "pile", "hole_diameter")
    calc.look_up(s.gamma_af, SURFACE_FACTOR, pile.surface)


def _shaft(calc: Calculation, task: SoundedPile) -> list[list[Calculation]]:
    """The rows of each point's layers."""
    calc.section(Text("Сопротивление по боковой поверхности", "Resistance along the shaft"))
    title = Text("Сопротивление по боковой поверхности по слоям", "Resistance along the shaft by layers")
    rows = calc.repeat("layers", title, Text("Слой", "Layer"), s.h_i, f_s, beta_2, R_afc)
    by_point = []
    for index, point in enumerate(task.points):
        top = calc[s.d] - sum(layer.thickness for layer in point.layers)
        for number, layer in enumerate(point.layers):
            row = rows.add(_PLACE(point=index + 1, layer=number + 1))
            row.given(layer, "points", index, "layers", number)
            row.put({s.upper: top, s.lower: (top := top + layer.thickness)})
            with at_key("points", index, "layers", number, "sleeve_resistance"):
                row.look_up(beta_2, TO_SHAFT, f_s, n_h)
            row.compute(ALONG_SHAFT)
        by_point.append(rows[-len(point.layers) :])
    return by_point


def _capacity(calc: Calculation, task: SoundedPile) -> None:
    calc.section(Text("Несущая способность", "Bearing capacity"))
    if task.key_site:
        calc.compute(METHOD_FACTOR)
    else:
        calc.adopt(gamma_m, 1.2, _L7, Text("без статических испытаний свай", "without static tests of piles"))
    calc.compute_all(CAPACITY, bearing.LOAD)
    bearing.check_design_load(calc, task.responsibility)


def _draw_pile(
    calc: Calculation, pile: DrivenPile, point: Calculation, layers: Sequence[Calculation], system: System
) -> Drawing:
    (left, right), size, depth, top = figure.LOG, calc[pile.size], calc[s.d], layers[0][s.upper]
    drawing, down, shown = figure.blank_section(depth, 4 * size)
    drawing.box((left, down(0)), (right, down(top)), "thin", "warm")
    drawing.box((left, down(top)), (right, down(shown)), "thin", "loam")
    drawing.line((left, down(0)), (right, down(0)), stroke="heavy")
    figure.draw_pile(drawing, calc, pile.size, False, down)
    drawing.box((left + 12, down(depth - size)), (right - 12, down(depth + 4 * size)), "accent")
    drawing.line((left, down(top)), (figure.SECOND[1], down(top)), stroke="accent-dashed")
    frozen = bare(depth - top, m) if down(depth) - down(top) > 9 else ""
    drawing.dimension_y(down(top), down(depth), right + 7, frozen, right)
    if pile.hole_depth:
        drawing.line((left, down(pile.hole_depth)), (right, down(pile.hole_depth)), stroke="dashed")
        hole = Text(
            "чёрная штриховая линия — забой скважины, {depth}", "the black dashed line is the hole's end, {depth}"
        )
        drawing.key.append(hole(depth=calc.show(d_h)))
    draw_bars(drawing, f_s, layers, figure.FIRST, down, system)
    draw_bars(drawing, R_afc, layers, figure.SECOND, down, system)
    drawing.key += [
        Text("точка {number}", "point {number}")(number=point.label),
        Text("ниже цветной штриховой линии — мёрзлая часть", "the frozen length is below the coloured dashed line"),
        Text("в рамке — зона осреднения, {cone}", "the frame is the zone of {cone}")(cone=point.show(q_c)),
        IN_METRES,
    ]
    return drawing


def _draw_points(calc: Calculation, points: Rows, system: System) -> Drawing:
    left, right, top, bottom = 24.0, 136.0, 10.0, 58.0
    marks = ticks(0, 1.1 * max(point[F_ui] for point in points), kN, system)
    up, width = scale((0, marks[-1]), (bottom, top)), (right - left) / len(points)
    drawing = Drawing(height=bottom + 8)
    for mark in marks:
        drawing.line((left, up(mark)), (right, up(mark)), stroke="grid" if mark else "main")
        drawing.label((left - 1.5, up(mark) + 1), bare(mark, kN), "end")
    drawing.label((left, top - 4), axis_title(F_ui, kN), "middle")
    for index, point in enumerate(points):
        x, half = left + width * (index + 0.5), min(8.0, 0.38 * width)
        drawing.box((x - half, up(point[F_ui])), (x + half, bottom), "thin", "tint")
        if index % math.ceil(7 / width) == 0:
            drawing.label((x, bottom + 4.5), point.label, "middle")
        if len(points) <= _MOST_BARS_LABELLED:
            drawing.label((x, bottom - 2), bare(point[F_ui], kN, 3), "middle")
    drawing.line((left, up(calc[F_mean])), (right + 2, up(calc[F_mean])), stroke="accent-dashed")
    drawing.label((right + 3, up(calc[F_mean]) + 1), calc.show(F_mean))
    drawing.label((right + 3, bottom + 4.5), Text("точка", "point"))
    return drawing


KIND = Kind(
    title=Text("Несущая способность сваи по статическому зондированию", "Capacity of a pile from static sounding"),
    task=Text(
        "Несущая способность основания забивной или бурозабивной висячей сваи в пластичномёрзлых глинистых грунтах "
        "определяется по данным статического зондирования и сравнивается с нагрузкой.",
        "The bearing capacity of a driven friction pile in plastic-frozen clayey soil, with or without a pilot hole, "
        "is found from static sounding and compared with the load.",
    ),
    premises=Text(
        "Грунты не засолены и не заторфованы. Сопротивление под конусом осреднено на участке от одного размера сечения "
        "выше острия до четырёх ниже. Слои описывают только мёрзлую часть длины сваи и заканчиваются у острия. "
        "Морозное пучение и осадка здесь не проверяются.",
        "The soil is neither saline nor peaty. The cone resistance is the mean from one pile size above the tip to "
        "four below it. The layers describe the frozen length only, and end at the tip. Frost heave and settlement "
        "are not checked here.",
    ),
    norm=SP25,
    input=SoundedPile,
    procedure=calculate,
    results={
        "mean_point_capacity": F_mean,
        "gamma_m": gamma_m,
        "capacity": s.F_u,
        "allowable_load": bearing.F_adm,
        "utilisation": bearing.k_u,
        "equivalent_cohesion": s.c_eq,
        "deformation_modulus": s.E_f,
    },
    checks=(bearing.BEARING,),
    headline=(s.F_u, s.c_eq, s.E_f),
)
