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
    Rows,
    Sum,
    Symbol,
    Table,
    Text,
    aside,
    compare,
)
from calcnote.calculations.core.units import ONE, kN, kPa, m
from calcnote.calculations.soils import Soil

from .inputs import LoadedGround
from .layers import Heave, Stratum
from .norm import PACKAGE, SP25
from .symbols import I_L, F_min, F_up, G, S_r, d_0, d_th, fines, gamma_af, h_i, tau_fh, u

tau_tab = Symbol("tau_tab", kPa, "табличная касательная сила пучения для бетона", "tabulated heave stress on concrete")
F_fh = Symbol("F_fh", kN, "касательная сила морозного пучения", "tangential force of frost heave")
F_h = Symbol("F_h", kN, "нагрузка, препятствующая выпучиванию", "load that resists heave")
F_net = Symbol("F_net", kN, "выпучивающая сила за вычетом нагрузки", "heave force less the load")
F_r = Symbol("F_r", kN, "сила, удерживающая фундамент от выпучивания", "force that holds the foundation down")
F_r_adm = Symbol("F_r,adm", kN, "допускаемая выпучивающая сила", "allowable heave force")
gamma_ch = Symbol("gamma_c,h", ONE, "коэффициент условий работы при пучении", "working-condition factor for heave")
gamma_nh = Symbol("gamma_n,h", ONE, "коэффициент надёжности при пучении", "reliability factor for heave")

_CONDITION = SP25.formula("7.29", READ)
_T78 = SP25.table("7.8", READ)
_UPLIFT = SP25.convention("uplift")
_UNKNOWN = SP25.convention("heave-row")

STRESS = Table(PACKAGE, "heave-stress", _T78, kPa, Named(), Linear(m, "hold", "hold"))

ON_SURFACE = Formula(tau_fh, gamma_af * tau_tab, _T78)
FORCE = Formula(F_fh, u * Sum(tau_fh * h_i), _CONDITION)
HOLDING_LOAD = Formula(F_h, 0.9 * (F_min + G), _CONDITION)
HOLDING_LOAD_LESS_UPLIFT = Formula(F_h, 0.9 * (F_min + G) - F_up, _CONDITION.using(_UPLIFT))
DEMAND = Formula(F_net, F_fh - F_h, _CONDITION)
CAPACITY = Formula(F_r_adm, gamma_ch / gamma_nh * F_r, _CONDITION)

FROST_HEAVE = Check(
    "frost_heave",
    Text("Устойчивость против морозного пучения", "Stability against frost heave"),
    F_net <= F_r_adm,
    _CONDITION,
)

_ROW = Text("Пучинистость", "Frost susceptibility")


def check_heave(calc: Calculation, ground: LoadedGround, holding: Formula, slices: Rows) -> None:
    """`holding` gives F_r from the slices of the frozen length."""
    calc.section(Text("Морозное пучение", "Frost heave"))
    _heave_force(calc, ground.strata(0, calc[d_th]))
    calc.compute(HOLDING_LOAD_LESS_UPLIFT if ground.load.uplift else HOLDING_LOAD)
    calc.compute(DEMAND)
    calc.compute(holding, slices)
    calc.adopt(gamma_ch, 1, _CONDITION)
    bridge = ground.structure.is_bridge
    calc.adopt(
        gamma_nh, 1.3 if bridge else 1.1, _CONDITION, Text("для опор мостов", "for a bridge") if bridge else None
    )
    calc.compute(CAPACITY)
    calc.check(FROST_HEAVE)
    if talik := ground.strata(calc[d_th], calc[d_0]):
        extra = calc.trial()
        _heave_force(extra, talik)
        freezing = Text(
            "Промерзание талика снизу не учтено: норма требует его учёта, но не даёт метода. При полном промерзании "
            "сила пучения возрастёт на {force}",
            "The freezing of the talik from below is not counted: the norm asks for it but gives no method. Frozen "
            "through, it would add {force} to the heave force",
        )
        calc.warn(freezing(force=Amount(extra[F_fh], kN)), SP25.clause("7.4.1", READ))
    if ground.load.uplift:
        calc.warn(
            Text(
                "На выдёргивание фундамент проверен только по условию (7.29), в котором нет коэффициента $gamma_t$.",
                "Pull-out is checked by condition (7.29) alone, which has no factor $gamma_t$.",
            )
        )


def _heave_force(calc: Calculation, strata: list[Stratum]) -> None:
    title = Text("Силы пучения в слое сезонного оттаивания", "Heave stresses in the seasonal layer")
    rows = calc.repeat("heaving", title, Text("Слой", "Layer"), _ROW, h_i, tau_fh)
    for stratum in strata:
        row = stratum.row_in(rows)
        if tau_fh in row:
            row.note(_ROW, Text("по испытаниям", "tested"))
            continue
        heave = stratum.layer.heave or _susceptibility(row, stratum)
        row.note(_ROW, heave)
        if heave is Heave.none:
            row.adopt(tau_fh, 0, SP25.clause("7.4.1", READ), aside(heave))
        else:
            row.look_up(tau_tab, STRESS, heave, d_th)
            row.compute(ON_SURFACE)
    calc.compute(FORCE, rows)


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
