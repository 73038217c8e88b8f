"""Stability of a foundation against frost heave, with known resistances (7.4)."""

from functools import partial

from calcnote.calculations.core import (
    NOT_NEGATIVE,
    READ,
    Calculation,
    Check,
    Choice,
    Formula,
    Input,
    Kind,
    Range,
    Sum,
    Symbol,
    Text,
    bad_value,
    compare,
    entry,
    out_of_range,
    quantity,
)
from calcnote.calculations.core.drawing import Drawing, bare, scale
from calcnote.calculations.core.inputs import missing
from calcnote.calculations.core.units import System, kN, kPa, m

from .. import heave
from .. import symbols as s
from ..borehole_log import IN_METRES, draw_log
from ..inputs import Responsible, Surface
from ..layers import Borehole, Layer
from ..norm import SP25
from ..resistances import SURFACE_FACTOR, require_tables_allowed

A_f = Symbol("A_f", m**2, "площадь подошвы фундамента", "area of the base")
p_fh = Symbol("p_fh", kPa, "нормальное давление пучения по испытаниям", "tested normal pressure of heave")
N_fh = Symbol("N_fh", kN, "нормальная сила морозного пучения", "normal force of frost heave")
N_adm = Symbol("N_adm", kN, "допускаемая нормальная сила пучения", "allowable normal force of heave")

_NORMAL = SP25.formula("7.33", READ)
_THAWED = SP25.formula("7.31", READ)

FROZEN_HOLDING = Formula(heave.F_r, s.u * Sum(s.R_af_test * s.h_i), SP25.formula("7.30", READ))
THAWED_HOLDING = Formula(heave.F_r, s.u * Sum(s.m_i * s.f_i * s.h_i), _THAWED)
NORMAL_FORCE = Formula(N_fh, p_fh * A_f, _NORMAL)
NORMAL_CAPACITY = Formula(N_adm, heave.gamma_ch / heave.gamma_nh * heave.F_h, _NORMAL)

NORMAL_HEAVE = Check(
    "normal_heave",
    Text("Устойчивость против нормальных сил пучения", "Stability against the normal forces of heave"),
    N_fh <= N_adm,
    _NORMAL,
)


class Principle(Choice):
    I = "I", "I"
    II = "II", "II"


class Foundation(Input):
    perimeter: float = quantity(s.u, range=Range(above=0, at_most=1000), usual=(0.2, 15))
    depth: float = quantity(s.d, range=Range(at_least=0, at_most=200), usual=(0.1, 50))
    surface: Surface = entry("поверхность фундамента", "surface of the foundation", "concrete")
    anchor_perimeter: float | None = quantity(heave.u_p, None, Range(above=0, at_most=1000), usual=(0.8, 40))
    tensile_capacity: float | None = quantity(heave.N_t, None, NOT_NEGATIVE, usual=(10, 20000))
    base_area: float | None = quantity(A_f, None, usual=(0.02, 500))


class FreezingLoad(Input):
    holding: float = quantity(s.F_min, "0 kN", NOT_NEGATIVE, usual=(1, 50000))
    uplift: float = quantity(s.F_up, "0 kN", NOT_NEGATIVE, usual=(1, 10000))


class HeavedFoundation(Responsible, Borehole):
    principle: Principle = entry("принцип использования грунтов", "principle of using the ground")
    bridge: bool = entry("опора моста", "a bridge support", False)
    seasonal_depth: float = quantity(s.d_season, range=Range(at_least=0.001, at_most=200), usual=(0.2, 7))
    normal_pressure: float | None = quantity(p_fh, None, NOT_NEGATIVE, usual=(10, 3000))
    foundation: Foundation = entry("фундамент", "foundation")
    load: FreezingLoad = entry("нагрузки", "loads", {})

    @property
    def shallow(self) -> bool:
        return compare(self.foundation.depth, "<", self.seasonal_depth)


def calculate(calc: Calculation, task: HeavedFoundation) -> None:
    calc.omit(s.G)
    if compare(task.strata()[-1].bottom, "<", task.foundation.depth):
        message = Text("слои должны быть описаны до подошвы ({depth})", "the layers must reach the base ({depth})")
        raise out_of_range(message(depth=calc.show(s.d)), None, "layers")
    if task.shallow:
        _check_normal_forces(calc, task)
    else:
        _check_tangential_forces(calc, task)
    calc.scheme(
        Text("Силы, действующие на фундамент при промерзании", "Forces on the foundation while the ground freezes"),
        partial(draw_forces, calc, task),
    )


def _check_tangential_forces(calc: Calculation, task: HeavedFoundation) -> None:
    calc.section(Text("Выпучивающая сила", "Heave force"))
    calc.look_up(s.gamma_af, SURFACE_FACTOR, task.foundation.surface)
    heave.heave_demand(calc, task, s.d_season)
    calc.section(Text("Удерживающая сила и устойчивость", "Holding force and stability"))
    _holding_force(calc, task)
    heave.check_heave(calc, task.bridge)
    if heave.u_p in calc:
        calc.section(Text("Отрыв стойки от анкерной плиты", "Tearing of the column from the anchor plate"))
        heave.check_tear(calc)
    elif heave.N_t in calc:
        unanchored = Text(
            "Прочность на отрыв не проверена: периметр анкерной плиты не задан.",
            "The tensile capacity is not checked: no anchor perimeter is given.",
        )
        calc.warn(unanchored)
    require_tables_allowed(calc, task)


def _holding_force(calc: Calculation, task: HeavedFoundation) -> None:
    frozen = task.principle is Principle.I
    formula, strata = FROZEN_HOLDING if frozen else THAWED_HOLDING, task.strata(calc[s.d_season], calc[s.d])
    if not strata:
        calc.adopt(
            heave.F_r,
            0,
            formula.source,
            Text("(подошва не ниже сезонного слоя)", "(no depth below the seasonal layer)"),
        )
        return
    title = Text("Слои ниже сезонного", "Layers below the seasonal one")
    rows = calc.repeat("holding", title, Text("Слой", "Layer"), s.h_i, *((s.R_af_test,) if frozen else (s.f_i, s.m_i)))
    for stratum in strata:
        row, layer = stratum.row_in(rows), stratum.layer
        if frozen and isinstance(layer.adfreeze_resistance, list):
            message = Text(
                "в этом расчёте нет температур; задайте одно расчётное значение",
                "this calculation has no temperatures; give one design value",
            )
            raise bad_value(message, *stratum.path, "adfreeze_resistance")
        if not frozen:
            if "side_friction" not in layer.model_fields_set and not layer.organic:
                raise missing(Layer, (*stratum.path, "side_friction"))
            heave.thawed_friction_factor(row, layer, SP25.clause("7.3.1", READ))
    calc.compute(formula.of({s.u: heave.u_p}) if heave.u_p in calc else formula, rows)


def _check_normal_forces(calc: Calculation, task: HeavedFoundation) -> None:
    calc.section(Text("Нормальные силы пучения", "Normal forces of heave"))
    within = Text("подошва лежит в сезонном слое", "the base lies within the seasonal layer")
    calc.holds(s.d < s.d_season, SP25.clause("7.4.6", READ), "shallow", within, within)
    calc.compute(NORMAL_FORCE)
    heave.holding_load(calc)
    heave.heave_factors(calc, task.bridge)
    calc.compute(NORMAL_CAPACITY)
    calc.check(NORMAL_HEAVE)
    deformation = Text(
        "Необходим также расчёт по деформациям пучения; норма не даёт его метода, и он не выполнен",
        "The heave deformation must also be checked; the norm gives no method, and it is not checked here",
    )
    calc.warn(deformation, SP25.clause("7.4.6", READ))
    if strata := task.strata(0, calc[s.d]):
        calc.section(Text("Справочно: касательные силы пучения", "For information: the tangential forces of heave"))
        sides = calc.part("sides")
        sides.look_up(s.gamma_af, SURFACE_FACTOR, task.foundation.surface)
        heave.heave_force(sides, strata, heave.F_fh, s.d_season)
        omitted = Text(
            "Условие (7.33) не учитывает касательных сил пучения на боковых гранях, {force}; они могут превысить "
            "нормальную силу.",
            "Condition (7.33) leaves out the heave on the sides, {force}, which can exceed the normal force.",
        )
        calc.warn(omitted(force=sides.show(heave.F_fh)))


def draw_forces(calc: Calculation, task: HeavedFoundation, system: System) -> Drawing:
    surface, height, log, axis = 24.0, 84.0, (30.0, 110.0), 70.0
    shown = 1.2 * max(calc[s.d], calc[s.d_season])
    down = scale((0, shown), (surface, surface + height))
    drawing = Drawing(height=surface + height + 3)
    draw_log(drawing, task.strata(0, shown), *log, down, (calc[s.d_season], calc[s.d]))
    base, seasonal, head = down(calc[s.d]), down(calc[s.d_season]), surface - 6

    def half(side: float) -> float:
        return min(24.0, side * height / shown / 2)

    body = half(calc[A_f] ** 0.5 if task.shallow else calc[s.u] / 4)
    held = half(calc[heave.u_p] / 4) if heave.u_p in calc and not task.shallow else body
    if held != body:
        drawing.box((axis - held, seasonal), (axis + held, base), "dashed")
        drawing.box((axis - held, max(seasonal, base - 5)), (axis + held, base), "main", "shade")
    drawing.box((axis - body, head), (axis + body, base), "main", "shade")
    drawing.line((log[0], seasonal), (log[1], seasonal), stroke="accent-dashed")
    tail, point = (head - 11, head - 0.5) if calc[heave.F_h] >= 0 else (head, head - 11)
    drawing.arrow((axis, tail), (axis, point), "heavy")
    drawing.label((axis, head - 12.6), calc.show(heave.F_h), "middle")
    if task.shallow:
        drawing.spread_load((axis - body, base), (axis + body, base), -7)
        drawing.callout((axis + body, base + 5), (log[1] + 12, base + 5), calc.show(N_fh))
    else:
        _draw_side_forces(drawing, axis, body + 2, (seasonal, surface), log[1] + 12, calc.show(heave.F_fh))
        _draw_side_forces(drawing, axis, held + 2, (seasonal, base), log[1] + 12, calc.show(heave.F_r))
    drawing.dimension_y(
        surface, seasonal, log[1] + 7, bare(calc[s.d_season], m) if seasonal - surface > 9 else "", log[1]
    )
    drawing.dimension_y(surface, base, 13, bare(calc[s.d], m) if base - surface > 9 else "")
    drawing.line((log[0], base), (axis - held, base))
    line = Text(
        "цветная штриховая линия — подошва сезонного слоя, {depth}",
        "the coloured dashed line is the seasonal depth, {depth}",
    )
    square = Text(
        "фундамент показан условно, квадратным в плане", "the foundation is schematic, and drawn as if square"
    )
    drawing.key += [line(depth=calc.show(s.d_season)), square, IN_METRES]
    return drawing


def _draw_side_forces(
    drawing: Drawing, axis: float, offset: float, run: tuple[float, float], label_x: float, force: object
) -> None:
    """Arrows along both sides, which point from the first level of `run` to the second."""
    count = max(1, round(abs(run[1] - run[0]) / 8))
    size = (run[1] - run[0]) / count
    if abs(size) < 4:
        return
    for x in (axis - offset, axis + offset):
        for index in range(count):
            drawing.arrow((x, run[0] + (index + 0.15) * size), (x, run[0] + (index + 0.9) * size))
    level = run[0] + 0.8 * (run[1] - run[0])
    drawing.callout((axis + offset, level), (label_x, level), force)


KIND = Kind(
    title=Text("Устойчивость фундамента против морозного пучения", "Stability of a foundation against frost heave"),
    task=Text(
        "Проверяется устойчивость фундамента против сил морозного пучения: касательных, если подошва лежит ниже слоя "
        "сезонного промерзания-оттаивания, или нормальных, если она лежит в этом слое.",
        "A foundation is checked against the forces of frost heave: the tangential ones if its base lies below the "
        "seasonal layer, or the normal ones if it lies within that layer.",
    ),
    premises=Text(
        "Ниже сезонного слоя фундамент удерживают силы смерзания (принцип I) или трение талого грунта (принцип II); "
        "их расчётные значения заданы. Нагрузки относятся к периоду промерзания и включают вес фундамента. Глубины "
        "отсчитываются вниз от планировочной отметки.",
        "Below the seasonal layer the foundation is held by adfreeze (principle I) or by the friction of thawed soil "
        "(principle II); their design values are given. The loads are those of the freezing season and include the "
        "weight of the foundation. Depths run down from the finished ground.",
    ),
    norm=SP25,
    input=HeavedFoundation,
    procedure=calculate,
    results={
        "heave_force": heave.F_fh,
        "heave_demand": heave.F_net,
        "holding_force": heave.F_r,
        "heave_capacity": heave.F_r_adm,
        "tear_force": heave.F_tear,
        "normal_force": N_fh,
        "normal_capacity": N_adm,
    },
    checks=(heave.FROST_HEAVE, heave.TEAR, NORMAL_HEAVE),
)
