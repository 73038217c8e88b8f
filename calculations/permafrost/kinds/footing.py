"""A column footing on permafrost that is kept frozen (principle I)."""

from functools import partial

from calcnote.calculations.core import (
    ELEMENTARY,
    READ,
    Calculation,
    Check,
    Formula,
    Kind,
    NoValue,
    Number,
    Sum,
    Symbol,
    Text,
    aside,
    compare,
    greatest,
    least,
)
from calcnote.calculations.core.units import m

from .. import bearing, heave
from .. import symbols as s
from ..footing import capacity, figure, resistance
from ..footing.inputs import FootingInGround, b_c, h_c
from ..layers import Layer
from ..norm import SP25
from ..resistances import SURFACE_FACTOR, Resistances, require_tables_allowed
from ..seasonal import seasonal_depths
from ..slices import RULES, frozen_slices
from ..stress_factors import a, b
from ..temperature_factor import temperature_factor
from ..temperatures import Temperatures

d_min = Symbol("d_min", m, "наименьшая глубина заложения", "least depth of the footing")
h_min = Symbol("h_c,min", m, "наименьшая толщина песчаной подушки", "least thickness of the sand cushion")

_DEPTH = SP25.table("6.1", READ)
_CUSHION = SP25.clauses("6.3.13, 10.2", READ)
_HOLDING = SP25.formula("7.30", READ).using(SP25.convention("holding-force"))

PERIMETERS = Formula(s.u, 4 * b_c, ELEMENTARY), Formula(heave.u_p, 2 * (a + b), ELEMENTARY)
HOLDING_FORCE = Formula(heave.F_r, heave.u_p * Sum(s.r * s.h_i), _HOLDING)
LEAST_DEPTH = Formula(d_min, s.d_th + Number(1, m), _DEPTH)
LEAST_DEPTH_UNDER_TALIK = Formula(d_min, s.d_0 + Number(2, m), SP25.clause("6.3.6", READ))
CUSHION_ON_PEAT = Formula(h_min, least(a, b) / 2, SP25.clause("10.2", READ))
CUSHION_ON_ICY_PEAT = Formula(h_min, greatest(Number(0.2, m), least(a, b) / 2), _CUSHION)

MIN_DEPTH = Check("min_depth", Text("Глубина заложения", "Depth of the footing"), s.d >= d_min, _DEPTH, True)
CUSHION = Check("cushion", Text("Толщина подушки", "Thickness of the cushion"), h_c >= h_min, _CUSHION, True)


def calculate(calc: Calculation, task: FootingInGround) -> None:
    calc.omit(s.G)
    seasonal_depths(calc, task)
    field = Temperatures(calc, task, footing=True)
    field.at(calc, s.T_m, "m", s.z_d, s.d)
    base = task.strata(calc[s.d])[0]
    temperature_factor(calc, field, base.layer.soil)
    resistance.base_resistance(calc, task, field, base)
    resistance.step_adfreeze(calc, task, field)
    capacity.capacity(calc, task)
    bearing.check_bearing(calc, task)
    calc.scheme(Text("Разрез фундамента", "Section of the footing"), partial(figure.section, calc, task))
    calc.scheme(
        Text("План подошвы", "Plan of the base"),
        partial(figure.plan, calc),
        Text("План подошвы показан на рисунке {number}", "The plan of the base is shown in Figure {number}"),
    )
    if task.load.shear is not None:
        capacity.check_sliding(calc)
    step_top = task.footing.depth - task.footing.step_height
    _check_heave(calc, task, field, step_top)
    _check_detailing(calc, task, base.layer)
    require_tables_allowed(calc, task)
    resistance.warn_of_weak_layers(calc, task, field)
    heave.warn_of_talik(calc, task, step_top)
    _warn(calc, task)


def _check_heave(calc: Calculation, task: FootingInGround, field: Temperatures, step_top: float) -> None:
    calc.section(Text("Морозное пучение", "Frost heave"))
    calc.compute(PERIMETERS[0], lead=Text("Периметр стойки $u$", "Perimeter of the column $u$"))
    calc.compute(PERIMETERS[1])
    if s.gamma_af not in calc:
        calc.look_up(s.gamma_af, SURFACE_FACTOR, task.footing.surface)
    heave.heave_demand(calc, task, step_top=step_top)
    if task.footing.moist_backfill:
        anchored = Text(
            "Фундамент удерживается силами смерзания по контуру ступени, на всю его глубину в мерзлоте.",
            "The footing is held by adfreeze along the outline of the step, over its whole depth in permafrost.",
        )
        calc.say(anchored)
        if len(field.freezing_points) == 1:
            field.equivalent()
        calc.compute(HOLDING_FORCE, frozen_slices(calc, field, _adfreeze))
    else:
        calc.adopt(heave.F_r, 0, resistance.DRY_BACKFILL, aside(resistance.WITHOUT_MOISTURE))
    heave.check_heave(calc, bridge=False)
    heave.check_tear(calc)


def _adfreeze(soil: Resistances) -> None:
    try:
        soil.require_frozen()
        soil.calc.compute(Formula(s.r, soil.adfreeze(), RULES))
    except NoValue as nothing:
        soil.nothing_on_side(s.r, nothing)


def _check_detailing(calc: Calculation, task: FootingInGround, base: Layer) -> None:
    on_fill, icy = task.footing.on_fill, compare(base.ice_content, ">", 0.2)
    if on_fill and not (icy or base.organic):
        return
    calc.section(Text("Конструктивные требования", "Detailing"))
    if not on_fill:
        calc.compute(LEAST_DEPTH_UNDER_TALIK if compare(calc[s.d_0], ">", calc[s.d_th]) else LEAST_DEPTH)
        calc.check(MIN_DEPTH)
    if base.organic:
        calc.compute(CUSHION_ON_ICY_PEAT if icy else CUSHION_ON_PEAT)
    elif icy:
        reason = Text("при льдистости более 0,2", "for an ice content over 0.2")
        calc.adopt(h_min, 0.2, SP25.clause("6.3.13", READ), reason)
    if h_min in calc:
        calc.check(CUSHION)


def _warn(calc: Calculation, task: FootingInGround) -> None:
    if any(compare(stratum.layer.ice_content, ">", 0.4) for stratum in task.strata(calc[s.d])):
        creep = Text(
            "Под подошвой есть сильнольдистый грунт: необходим расчёт осадки с учётом ползучести",
            "There is ice-rich soil below the base: its creep settlement must be checked",
        )
        calc.warn(creep, SP25.clause("8.8", READ))
    if task.seismic:
        directions = Text(
            "Каждое направление сейсмической нагрузки рассчитывается отдельно",
            "Each direction of the seismic load needs a calculation of its own",
        )
        calc.warn(directions, SP25.clause("11.7", READ))
    if s.h_d in calc:
        for_piles = Text(
            "Заданная глубина {depth} не использована: она относится только к сваям.",
            "The given depth {depth} is not used: it applies to piles only.",
        )
        calc.warn(for_piles(depth=calc.show(s.h_d)))


KIND = Kind(
    title=Text("Столбчатый фундамент на многолетнемёрзлом грунте", "Column footing on permafrost"),
    task=Text(
        "Проверяется столбчатый фундамент на многолетнемёрзлых грунтах, используемых по принципу I: несущая "
        "способность основания, устойчивость против касательных сил морозного пучения и конструктивные требования.",
        "A column footing on permafrost used by principle I is checked for the bearing capacity of its base, for "
        "stability against the tangential forces of frost heave, and for detailing.",
    ),
    premises=Text(
        "Многолетнемёрзлые грунты сохраняются мёрзлыми весь срок эксплуатации. Глубины отсчитываются вниз от "
        "планировочной отметки, $z$ — вниз от кровли мерзлоты. Вдавливающая нагрузка включает вес фундамента и грунта "
        "на его уступах; моменты заданы в уровне подошвы. Табличные значения интерполируются линейно и не "
        "экстраполируются.",
        "The permafrost stays frozen throughout the service life. Depths run down from the finished ground, and $z$ "
        "down from the permafrost table. The compression includes the footing and the soil on its steps; moments are "
        "taken at the level of the base. Tables are interpolated linearly and never extrapolated.",
    ),
    norm=SP25,
    input=FootingInGround,
    procedure=calculate,
    results={
        "thaw_depth": s.d_th,
        "ground_temperature": s.T_0,
        "top_temperature": s.T_top,
        "frozen_length": s.z_d,
        "base_temperature": s.T_m,
        "base_resistance": resistance.R,
        "adfreeze_resistance": resistance.R_step,
        "gamma_t": s.gamma_t,
        "gamma_c": s.gamma_c,
        "gamma_n": s.gamma_n,
        "adfreeze_moment": capacity.M_af,
        "eccentricity_along_length": capacity.e_a,
        "eccentricity_along_width": capacity.e_b,
        "capacity": s.F_u,
        "allowable_load": bearing.F_adm,
        "design_load": s.F,
        "utilisation": bearing.k_u,
        "sliding_capacity": capacity.Q_adm,
        "heave_force": heave.F_fh,
        "heave_demand": heave.F_net,
        "holding_force": heave.F_r,
        "heave_capacity": heave.F_r_adm,
        "tear_force": heave.F_tear,
    },
    checks=(bearing.BEARING, capacity.SLIDING, heave.FROST_HEAVE, heave.TEAR, MIN_DEPTH, CUSHION),
    headline=(resistance.R, s.F_u),
)
