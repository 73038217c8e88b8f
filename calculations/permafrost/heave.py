"""Stability against the tangential forces of frost heave (7.4)."""

import math

from calcnote.calculations.core import (
    READ,
    Amount,
    Calculation,
    Check,
    Formula,
    Linear,
    Named,
    Number,
    Source,
    Sum,
    Symbol,
    Table,
    Text,
    aside,
    compare,
)
from calcnote.calculations.core.units import ONE, kN, kPa, m
from calcnote.calculations.soils import Soil

from .layers import Borehole, Heave, Layer, Stratum
from .norm import PACKAGE, SP25
from .symbols import I_L, F_min, F_up, G, S_r, d_0, d_th, fines, gamma_af, h_i, m_i, tau_fh, u

tau_tab = Symbol("tau_tab", kPa, "табличная касательная сила пучения для бетона", "tabulated heave stress on concrete")
F_fh = Symbol("F_fh", kN, "касательная сила морозного пучения", "tangential force of frost heave")
F_h = Symbol("F_h", kN, "нагрузка, препятствующая выпучиванию", "load that resists heave")
F_net = Symbol("F_net", kN, "выпучивающая сила за вычетом нагрузки", "heave force less the load")
F_r = Symbol("F_r", kN, "сила, удерживающая фундамент от выпучивания", "force that holds the foundation down")
F_r_adm = Symbol("F_r,adm", kN, "допускаемая выпучивающая сила", "allowable heave force")
F_talik = Symbol(
    "F_fh,t", kN, "сила пучения при полном промерзании талика", "heave force of the talik, once frozen through"
)
F_tear = Symbol("F_t", kN, "усилие, разрывающее заанкеренный фундамент", "force that tears the anchored foundation")
N_t = Symbol("N_t", kN, "прочность стойки фундамента на растяжение", "tensile capacity of the column")
u_p = Symbol("u_p", m, "периметр нижней ступени (анкерной плиты)", "perimeter of the bottom step (anchor plate)")
u_i = Symbol("u_i", m, "периметр фундамента на участке", "perimeter of the foundation in the stretch")
gamma_ch = Symbol("gamma_c,h", ONE, "коэффициент условий работы при пучении", "working-condition factor for heave")
gamma_nh = Symbol("gamma_n,h", ONE, "коэффициент надёжности при пучении", "reliability factor for heave")

_CONDITION = SP25.formula("7.29", READ)
_TEAR = SP25.formula("7.32", READ)
_T78 = SP25.table("7.8", READ)
_UPLIFT = SP25.convention("uplift")
_UNKNOWN = SP25.convention("heave-row")

STRESS = Table(PACKAGE, "heave-stress", _T78, kPa, Named(), Linear(m, "hold", "hold"))

ON_SURFACE = Formula(tau_fh, gamma_af * tau_tab, _T78)
FORCE = Formula(F_fh, u * Sum(tau_fh * h_i), _CONDITION)
STEPPED_FORCE = Formula(F_fh, Sum(u_i * tau_fh * h_i), _CONDITION)
HOLDING_LOAD = Formula(F_h, 0.9 * (F_min + G), _CONDITION)
HOLDING_LOAD_LESS_UPLIFT = Formula(F_h, 0.9 * (F_min + G) - F_up, _CONDITION.using(_UPLIFT))
DEMAND = Formula(F_net, F_fh - F_h, _CONDITION)
CAPACITY = Formula(F_r_adm, gamma_ch / gamma_nh * F_r, _CONDITION)
TEAR_FORCE = Formula(F_tear, F_fh - F_h, _TEAR, at_least=Number(0))

FROST_HEAVE = Check(
    "frost_heave",
    Text("Устойчивость против морозного пучения", "Stability against frost heave"),
    F_net <= F_r_adm,
    _CONDITION,
)
TEAR = Check("tear", Text("Прочность стойки на отрыв", "Tearing of the column"), F_tear <= N_t, _TEAR)

_ROW = Text("Пучинистость", "Frost susceptibility")
_SEASONAL = Text("Силы пучения в сезонном слое", "Heave stresses in the seasonal layer")


def heave_demand(calc: Calculation, ground: Borehole, seasonal: Symbol = d_th, step_top: float = math.inf) -> None:
    """Below `step_top` the foundation has the perimeter u_p."""
    heave_force(calc, ground.strata(0, calc[seasonal]), F_fh, seasonal, step_top)
    holding_load(calc)
    calc.compute(DEMAND)


def holding_load(calc: Calculation) -> None:
    calc.compute(HOLDING_LOAD_LESS_UPLIFT if calc[F_up] else HOLDING_LOAD)


def heave_factors(calc: Calculation, bridge: bool) -> None:
    calc.adopt(gamma_ch, 1, _CONDITION)
    reason = Text("для опор мостов", "for a bridge") if bridge else None
    calc.adopt(gamma_nh, 1.3 if bridge else 1.1, _CONDITION, reason)


def check_heave(calc: Calculation, bridge: bool) -> None:
    """Condition (7.29) for the F_net and F_r that are known."""
    heave_factors(calc, bridge)
    calc.compute(CAPACITY)
    calc.check(FROST_HEAVE)
    if calc[F_up]:
        calc.warn(
            Text(
                "На выдёргивание фундамент проверен только по условию (7.29), в котором нет коэффициента $gamma_t$.",
                "Pull-out is checked by condition (7.29) alone, which has no factor $gamma_t$.",
            )
        )


def check_tear(calc: Calculation) -> None:
    calc.compute(TEAR_FORCE)
    if N_t in calc:
        calc.check(TEAR)


def warn_of_talik(calc: Calculation, ground: Borehole, step_top: float = math.inf) -> None:
    """Its figure is for information, so it comes after `require_tables_allowed`."""
    talik = ground.strata(calc[d_th], calc[d_0])
    if not talik:
        return
    calc.section(Text("Справочно: промерзание талика", "For information: freezing of the talik"))
    part = calc.part("frozen-talik")
    heave_force(part, talik, F_talik, d_th, step_top, Text("Силы пучения в талике", "Heave stresses in the talik"))
    freezing = Text(
        "Промерзание талика снизу не учтено: норма требует его учёта, но не даёт метода. При полном промерзании "
        "сила пучения возрастёт на {force}",
        "The freezing of the talik from below is not counted: the norm asks for it but gives no method. Frozen "
        "through, it would add {force} to the heave force",
    )
    calc.warn(freezing(force=Amount(part[F_talik], kN)), SP25.clause("7.4.1", READ))


def heave_force(
    calc: Calculation,
    strata: list[Stratum],
    result: Symbol,
    seasonal: Symbol,
    step_top: float = math.inf,
    title: Text = _SEASONAL,
) -> None:
    stepped = compare(step_top, "<", strata[-1].bottom)
    if stepped:
        halves = (half for whole in strata for half in (whole.between(0, step_top), whole.between(step_top, math.inf)))
        strata = [half for half in halves if compare(half.bottom, ">", half.top)]
        wider = Text(
            "Ниже верха ступени силы пучения действуют по её периметру $u_p$, выше — по периметру стойки $u$.",
            "Below the top of the step the heave acts on its perimeter $u_p$; above it, on that of the column, $u$.",
        )
        calc.say(wider)
    rows = calc.repeat("heaving", title, Text("Слой", "Layer"), _ROW, h_i, u_i, tau_fh)
    for stratum in strata:
        row = stratum.row_in(rows)
        if stepped:
            row.put({u_i: calc[u if compare(stratum.top, "<", step_top) else u_p]})
        if tau_fh in row:
            row.note(_ROW, Text("по испытаниям", "tested"))
            continue
        heave = stratum.layer.heave or _susceptibility(row, stratum)
        row.note(_ROW, heave)
        if heave is Heave.none:
            row.adopt(tau_fh, 0, SP25.clause("7.4.1", READ), aside(heave))
        else:
            row.look_up(tau_tab, STRESS, heave, seasonal)
            row.compute(ON_SURFACE)
    calc.compute((STEPPED_FORCE if stepped else FORCE).of({F_fh: result}), rows)


def thawed_friction_factor(calc: Calculation, layer: Layer, source: Source) -> None:
    if layer.organic:
        factor = 0.0
    elif layer.soil.sandy:
        factor = 0.9 if layer.saturation is None or compare(layer.saturation, ">", 0.8) else 1
    else:
        factor = 0.8 if layer.soil.clayey else 1
    calc.adopt(m_i, factor, SP25.convention("peaty-talik") if layer.organic else source, aside(layer.soil))


def _susceptibility(calc: Calculation, stratum: Stratum) -> Heave:
    soil = stratum.layer.soil
    if soil.sandy and not soil.fine_sand:
        return Heave.none
    index = I_L if soil.clayey else S_r if soil.fine_sand else fines
    if soil is Soil.peat or index not in calc:
        worst = Heave.medium if soil is Soil.coarse else Heave.high
        unknown = Text(
            "Пучинистость слоя {layer} не задана; принята наибольшая для такого грунта.",
            "The frost susceptibility of layer {layer} is not given; the worst for this soil is taken.",
        )
        calc.warn(unknown(layer=stratum.index + 1), _UNKNOWN)
        return worst
    chosen = Text("Пучинистость определяется по значению {index}", "The frost susceptibility follows from {index}")
    calc.say(chosen(index=calc.show(index)))
    return _by_index(soil, calc[index])


def _by_index(soil: Soil, index: float) -> Heave:
    if soil is Soil.coarse:
        return Heave.medium if compare(index, ">", 0.3) else Heave.low if compare(index, ">=", 0.1) else Heave.none
    bounds = (0.5, 0.25, -math.inf) if soil.clayey else (0.95, 0.8, 0.6)
    return next((heave for heave, bound in zip(Heave, bounds, strict=False) if compare(index, ">", bound)), Heave.none)
