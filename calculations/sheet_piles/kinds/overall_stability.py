"""The overall stability of a wall with the soil around it (appendix Г)."""

import math
from collections.abc import Sequence
from functools import partial
from itertools import accumulate

from calcnote.calculations import slip_circles
from calcnote.calculations.core import (
    NOT_NEGATIVE,
    READ,
    Amount,
    Calculation,
    Check,
    Choice,
    Formula,
    Input,
    Kind,
    Range,
    Refusal,
    Symbol,
    Text,
    aside,
    entry,
    joined,
    neutral,
    quantity,
)
from calcnote.calculations.core.drawing import Drawing, bare
from calcnote.calculations.core.units import ONE, System, m
from calcnote.calculations.slip_circles.figure import slip_figure

from .. import earth
from .. import symbols as s
from ..earth import LimitState
from ..ground import Layer, Retained, Traffic, c_n, require_few
from ..norm import ODM
from ..works import slip
from ..works.slip import BISHOP, H, k_st, q_d

k_fe = Symbol("k_FE", ONE, "коэффициент устойчивости по расчёту МКЭ", "factor of safety from finite elements")
k_req = Symbol("k_req", ONE, "требуемый коэффициент устойчивости", "required factor of safety")

_REQUIRED = ODM.clause("Г.5", READ)
_HEIGHTS = Range(above=0, at_most=100)

BY_ELEMENTS = Formula(k_st, k_fe, _REQUIRED)
STABILITY = Check("stability", Text("Общая устойчивость", "Overall stability"), k_st >= k_req, _REQUIRED)


class Structure(Choice):
    road_wall = "дорожная подпорная стенка", "road retaining wall"
    abutment = "устой моста", "bridge abutment"


class DesignLayer(Layer):
    """Only design values count here, so the default of the characteristic cohesion is not printed."""

    cohesion: float = quantity(c_n, "0 kPa", NOT_NEGATIVE, usual=(0.1, 300))


class WallInGround(Input):
    structure: Structure = entry("вид сооружения", "structure")
    fe_safety_factor: float | None = quantity(k_fe, None, usual=(0.5, 10))
    height: float | None = quantity(s.h, None, _HEIGHTS, usual=(1, 15))
    embedment: float | None = quantity(s.L, None, _HEIGHTS, usual=(3, 45))
    slope_height: float = quantity(s.d, "0 m", Range(at_least=0, at_most=100), usual=(0.1, 20))
    slope_ratio: float = quantity(s.m_s, 1.5, usual=(0.5, 10))
    surcharge: float | None = quantity(s.q, None, NOT_NEGATIVE, usual=(2, 150))
    traffic: Traffic | None = entry("временная нагрузка", "traffic", None)
    retained: Retained | None = entry("грунт за стенкой", "retained soil", None)
    water_table: float | None = quantity(s.z_w, None, NOT_NEGATIVE, usual=(0.05, 100))
    layers: list[DesignLayer] | None = entry("грунты основания, сверху вниз", "soils of the ground, top down", None)

    def verify(self) -> None:
        if self.fe_safety_factor is not None:
            return
        if self.height is None and self.layers is None:
            message = Text(
                "задайте результат расчёта МКЭ fe_safety_factor либо стенку и грунты: height, embedment, layers",
                "give the finite-element result fe_safety_factor, or the wall and its soils: height, embedment, layers",
            )
            raise Refusal("missing", message, ("fe_safety_factor",))
        self.need("height")
        require_few(self.need("layers"))
        earth.require_depth(self.need("layers"), self.need("embedment"))


def calculate(calc: Calculation, task: WallInGround) -> None:
    if task.fe_safety_factor is None:
        _analyse_circles(calc, task)
    else:
        external = Text(
            "Коэффициент устойчивости получен в отдельном расчёте методом конечных элементов со снижением прочностных "
            "характеристик грунтов. Сам этот расчёт здесь не проверяется.",
            "The factor of safety comes from a separate finite-element analysis with strength reduction. That "
            "analysis is not verified here.",
        )
        calc.warn(external, _REQUIRED)
        if task.layers:
            unused = Text(
                "Размеры стенки, нагрузки и грунты приведены для сведения и в проверке не участвуют.",
                "The sizes of the wall, its loads and the soils are for information and take no part in the check.",
            )
            calc.warn(unused)
    calc.section(Text("Проверка устойчивости", "Check of stability"))
    if task.fe_safety_factor is not None:
        calc.compute(BY_ELEMENTS)
    calc.adopt(k_req, 1.25 if task.structure is Structure.abutment else 1.2, _REQUIRED, aside(task.structure))
    calc.check(STABILITY)


def _analyse_circles(calc: Calculation, task: WallInGround) -> None:
    _state_limits(calc)
    layers: list[Layer] = task.need("layers")
    calc.section(Text("Нагрузки и грунты", "Loads and soils"))
    fill = _load(calc, task)
    depths = slip.depths_under_wall(calc[s.L], [layer.thickness for layer in layers])
    reach = math.ceil(slip.deepest_reach(calc[H], depths[-1]))
    deep = Text(
        "Пробные окружности не опускаются глубже {depth}; последний из заданных слоёв считается неограниченным",
        "No trial circle goes deeper than {depth}; the last layer that is given is taken as endless",
    )
    calc.say(deep(depth=Amount(reach, m)), BISHOP)
    strata = earth.weigh_strata(calc, layers, task.water_table, LimitState.uls, reach)
    section = _section(calc, fill, layers, strata)
    found = slip.find_slip(calc, section, strata, depths)
    title = Text("Разрез с опасной поверхностью скольжения", "The section with its critical slip surface")
    calc.scheme(title, partial(_draw, calc, task, section, found))


def _state_limits(calc: Calculation) -> None:
    axes = Text(
        "Сверх ОДМ: устойчивость рассчитывается упрощённым методом Бишопа по круглоцилиндрическим поверхностям, "
        "проходящим под нижним концом стенки. Начало координат лежит на оси стенки в уровне планировочной "
        "поверхности; ось $x$ направлена в сторону удерживаемого грунта, ось $y$ — вверх. Характеристики грунтов "
        "приняты для первой группы предельных состояний; вода учитывается только в весе грунтов",
        "Beyond the ODM: stability is found by Bishop's simplified method on circles that pass under the toe of the "
        "wall. The origin is on the wall at the front ground level; $x$ points into the retained soil and $y$ up. The "
        "soils have their ultimate-state values; water enters only through their weight",
    )
    calc.assume(axes, BISHOP)
    stand_in = Text(
        "Расчёт по окружностям выходит за рамки ОДМ и выполнен вместо расчёта методом конечных элементов по "
        "приложению Г. Нагрузки на оголовок и анкеры в нём не учтены.",
        "The slip circles go beyond the ODM, and stand in for the finite-element analysis of its appendix Г. They "
        "ignore head loads and anchors.",
    )
    calc.warn(stand_in, BISHOP)
    seam = Text(
        "Скольжение по тонкому слабому слою происходит не по окружности, и коэффициент устойчивости может оказаться "
        "ниже найденного на величину, которую этот метод не даёт. Такие основания рассчитывают по приложению Г ОДМ.",
        "A slide along a thin weak layer is not circular, and can have a lower factor by an amount that this method "
        "cannot give. Such ground needs appendix Г of the ODM.",
    )
    calc.warn(seam)


def _load(calc: Calculation, task: WallInGround) -> slip_circles.Stratum:
    """Computes the height and the traffic, and returns the retained soil."""
    retained = task.retained or Retained.model_validate({})
    if not task.slope_height:
        calc.omit(s.d)
    calc.compute(slip.WHOLE_HEIGHT)
    earth.traffic_load(calc, task.surcharge, task.traffic)
    if calc[s.q]:
        earth.traffic_factor(calc)
        calc.compute(slip.DESIGN_TRAFFIC)
    earth.characteristic_fill(calc, retained)
    weight = calc.compute(earth.retained_weights(retained, LimitState.uls)[0])
    friction, cohesion = earth.retained_strength(retained, LimitState.uls)
    strength = [calc.show(friction), *([calc.show(cohesion)] if retained.cut else [])]
    behind = Text("За стенкой — {soil}: {strength}", "Behind the wall is the {soil}: {strength}")
    if retained.cut or retained.friction_angle is not None:
        calc.say(behind(soil=retained.type, strength=joined("; ", *strength)))
    return slip_circles.Stratum(0, weight, calc[friction], calc[cohesion] if retained.cut else 0, fill=retained.hatch)


def _section(
    calc: Calculation, fill: slip_circles.Stratum, layers: Sequence[Layer], strata: Sequence[earth.Stratum]
) -> slip_circles.Section:
    ground, pressure, named = [fill], 0.0, set()
    for own in strata:
        strength, name = (own.friction_angle, own.cohesion), None if own.index in named else own.index + 1
        water = own.top_pressure - pressure
        ground.append(
            slip_circles.Stratum(-own.bottom, own.unit_weight, *strength, water, layers[own.index].hatch, name)
        )
        pressure = own.overburden(own.bottom)
        named.add(own.index)
    rise = calc[H] - calc[s.h]
    crest = calc[s.m_s] * rise if rise else 0.0
    surface = [(0.0, 0.0), (0.0, calc[s.h]), *([(crest, calc[H])] if rise else [])]
    loads = [slip_circles.Strip(crest, math.inf, calc[q_d])] if q_d in calc else []
    return slip_circles.Section(surface, ground, loads)


def _draw(calc: Calculation, task: WallInGround, section: slip_circles.Section, found: slip.Slip, _: System) -> Drawing:
    circle, top, toe = found.circle, calc[s.h], -calc[s.L]
    drawing, view = slip_figure(section, circle, found.edges, [(0, top), (0, toe)])
    margin = 0.12 * (circle.back - circle.front)
    right = circle.back + margin
    if task.water_table is not None and -task.water_table > circle.y - circle.radius:
        level, left = view.y(-task.water_table), view.x(circle.front - margin)
        drawing.line((left, level), (view.x(right), level), stroke="accent-dashed")
        drawing.water_level((left + 5, level))
    if q_d in calc:  # at the far end, clear of the radius
        label = calc.show(q_d)
        if section.loads[0].start < right:
            drawing.label((view.x(right), view.y(calc[H]) - 11.8), label, "end")
        else:
            drawing.key.append(joined("", label))
    wall = view.x(0)
    drawing.box((wall - 0.7, view.y(top)), (wall + 0.7, view.y(toe)), "thin", "black")
    for high, low, size in ((top, 0.0, top), (0.0, toe, -toe)):
        if view.y(low) - view.y(high) > 7:
            middle = (view.y(high) + view.y(low)) / 2
            drawing.box((wall - 9.6, middle - 4), (wall - 5.6, middle + 4), "none", "white")
            drawing.dimension_y(view.y(high), view.y(low), wall - 5, bare(size, m, 3), wall)
    layers: list[Layer] = task.need("layers")
    tops = accumulate((layer.thickness for layer in layers), initial=0.0)
    for number, (layer, depth) in enumerate(zip(layers, tops, strict=False), 1):
        if (layer.name or layer.soil) and view.y(-depth) < view.bottom:
            drawing.key.append(neutral("{number} —\u00a0{name}", number=number, name=layer.name or layer.soil))
    if task.slope_height:
        slope = Text("откос высотой {height} с крутизной 1:{ratio}", "the slope is {height} high, at 1:{ratio}")
        drawing.key.append(slope(height=Amount(task.slope_height, m), ratio=task.slope_ratio))
    drawing.key.append(joined("; ", *map(calc.show, (slip.x_c, slip.y_c, slip.r, k_st))))
    return drawing


KIND = Kind(
    title=Text("Общая устойчивость стенки из трубошпунта", "Overall stability of a tubular sheet-pile wall"),
    task=Text(
        "Проверяется общая устойчивость подпорной стенки или устоя из трубчатого сварного шпунта совместно с "
        "удерживаемым грунтом и основанием.",
        "A retaining wall or an abutment of welded tubular sheet piles is checked for overall stability together with "
        "the retained soil and the ground.",
    ),
    premises=Text(
        "Задача плоская; силы отнесены к одному метру стенки. Коэффициент устойчивости показывает, во сколько раз "
        "нужно снизить прочностные характеристики грунтов, чтобы массив пришёл в предельное равновесие.",
        "The problem is plane, and forces are per metre of wall. The factor of safety is the divisor of the soils' "
        "strength that brings the mass to limiting equilibrium.",
    ),
    norm=ODM,
    input=WallInGround,
    procedure=calculate,
    results={"safety_factor": k_st, "required_factor": k_req},
    checks=(STABILITY,),
)
