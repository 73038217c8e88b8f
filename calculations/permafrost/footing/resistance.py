"""The resistance under the base of a footing, and the adfreeze on its bottom step."""

from functools import cache

from calcnote.calculations.core import (
    ELEMENTARY,
    READ,
    Calculation,
    Formula,
    NoValue,
    Refusal,
    Symbol,
    Text,
    compare,
    least,
    out_of_range,
)
from calcnote.calculations.core.units import degC, kPa, m

from ..layers import State, Stratum
from ..norm import SP25
from ..resistances import SEISMIC_FACTOR, SURFACE_FACTOR, Resistances, gamma_eq
from ..slices import RULES
from ..soil_properties import SoilProperties
from ..symbols import T_bf_i, T_m, d, d_0, depth, gamma_af, intensity, z, z_d
from ..temperatures import Temperatures
from .inputs import FootingInGround, h_p

R = Symbol("R", kPa, "расчётное давление на мёрзлый грунт под подошвой", "design pressure on the soil under the base")
R_weak = Symbol("R_w", kPa, "расчётное давление на подстилающий слой", "design pressure on the underlying layer")
R_step = Symbol(
    "R_af,p", kPa, "расчётное сопротивление смерзанию по граням ступени", "design adfreeze resistance on the step"
)
h_af = Symbol("h_af", m, "высота ступени в пределах мерзлоты", "height of the step within the permafrost")
T_step = Symbol(
    "T_m,p",
    degC,
    "максимальная за год температура грунта у середины ступени",
    "yearly maximum ground temperature at the middle of the step",
)

DRY_BACKFILL = SP25.part("clause-7.2.2-note-1", Text("п.\u00a07.2.2, примечание 1", "clause\u00a07.2.2, note 1"), READ)
WITHOUT_MOISTURE = Text("без засыпки пазух влажным грунтом", "without a moist backfill")
_NO_PRESSURE = Text("расчётного давления для него нет", "there is no design pressure for it")
_NO_DATA = Text("для него не хватает данных", "its data are incomplete")

FROZEN_HEIGHT = Formula(h_af, least(h_p, z_d), RULES)
STEP_MIDDLE = (Formula(depth, d - h_af / 2, ELEMENTARY), Formula(z, depth - d_0, ELEMENTARY))


def base_resistance(calc: Calculation, task: FootingInGround, field: Temperatures, base: Stratum) -> None:
    calc.section(Text("Давление под подошвой", "Pressure under the base"))
    calc.say(Text("Подошва опирается на слой {layer}.", "The base bears on layer {layer}.")(layer=base.label))
    part = calc.part("base")
    try:
        soil = _pressure(part, task, field, base, R)
    except NoValue as nothing:
        message = Text(
            "нет расчётного давления под подошвой в слое {layer}: {why}",
            "no design pressure under the base in layer {layer}: {why}",
        )
        raise out_of_range(message(layer=base.label, why=nothing.message), nothing.source, *base.path) from None
    part.export(R)
    if soil.state is State.plastic:
        plastic = Text(
            "Под подошвой пластичномёрзлый грунт: необходим расчёт по деформациям",
            "The soil under the base is plastic-frozen: its settlement must be checked",
        )
        calc.warn(plastic, SP25.clause("7.1.3", READ))


def step_adfreeze(calc: Calculation, task: FootingInGround, field: Temperatures) -> None:
    calc.section(Text("Смерзание по граням нижней ступени", "Adfreeze on the bottom step"))
    if not task.footing.moist_backfill:
        calc.adopt(R_step, 0, DRY_BACKFILL, WITHOUT_MOISTURE)
        calc.omit(R_step)
        return
    calc.look_up(gamma_af, SURFACE_FACTOR, task.footing.surface)
    calc.compute(FROZEN_HEIGHT)
    part = calc.part("step")
    middle = Text("Глубина середины этой высоты $d_i$", "Depth of the middle of this height $d_i$")
    part.compute(STEP_MIDDLE[0], lead=middle)
    part.compute(STEP_MIDDLE[1])
    field.at(part, T_step, "m", z, depth)
    soil = _soil(part, field, task.strata(part[depth])[0], T_step)
    try:
        soil.require_frozen()
        _design_value(soil, task, R_step, soil.adfreeze())
    except NoValue as nothing:
        soil.nothing_on_side(R_step, nothing)
    part.export(R_step)


def warn_of_weak_layers(calc: Calculation, task: FootingInGround, field: Temperatures) -> None:
    """Its figures are for information, so it comes after `require_tables_allowed`."""
    footing = task.footing
    weak = []
    for stratum in task.strata(calc[d], calc[d] + min(footing.length, footing.width))[1:]:
        trial = calc.trial()
        try:
            _pressure(trial, task, field, stratum, R_weak)
        except Refusal as refusal:
            unknown = Text(
                "Близко под подошвой залегает слой {layer}, который может оказаться слабее и не проверен ({why}).",
                "Layer {layer} lies close below the base, may be weaker, and is not checked ({why}).",
            )
            calc.warn(unknown(layer=stratum.label, why=_NO_PRESSURE if refusal.code != "missing" else _NO_DATA))
            continue
        if compare(trial[R_weak], "<", calc[R]):
            weak.append(stratum)
    if weak:
        calc.section(Text("Справочно: слабый подстилающий слой", "For information: a weak underlying layer"))
    for stratum in weak:
        part = calc.part(f"weak-{stratum.index + 1}")
        part.say(
            Text("Слой {layer}, при температуре подошвы.", "Layer {layer}, at the temperature of the base.")(
                layer=stratum.label
            )
        )
        _pressure(part, task, field, stratum, R_weak)
        weaker = Text(
            "Близко под подошвой залегает более слабый слой {layer}: {weak} против {own}. Он в этом расчёте не "
            "проверен.",
            "A weaker layer, {layer}, lies close below the base: {weak} against {own}. It is not checked here.",
        )
        calc.warn(weaker(layer=stratum.label, weak=part.show(R_weak), own=calc.show(R)))


def _soil(calc: Calculation, field: Temperatures, stratum: Stratum, temperature: Symbol) -> Resistances:
    calc.given(stratum.layer, *stratum.path)
    if stratum.index in field.freezing_points:
        calc.put({T_bf_i: field.freezing_points[stratum.index]})
    SoilProperties(calc, stratum).freezing_point()
    return Resistances(calc, stratum, temperature)


def _pressure(
    calc: Calculation, task: FootingInGround, field: Temperatures, stratum: Stratum, result: Symbol
) -> Resistances:
    soil = _soil(calc, field, stratum, T_m)
    soil.require_frozen()
    _design_value(soil, task, result, soil.under_footing())
    return soil


def _design_value(soil: Resistances, task: FootingInGround, result: Symbol, static: Symbol) -> None:
    if task.seismic:
        soil.calc.look_up(gamma_eq, SEISMIC_FACTOR, soil.state, intensity)
    soil.calc.compute(_taken(result, static, task.seismic is not None))


@cache
def _taken(result: Symbol, static: Symbol, seismic: bool) -> Formula:
    return Formula(result, gamma_eq * static, SP25.clause("11.5", READ)) if seismic else Formula(result, static, RULES)
