"""What a hammer and a vibrodriver must overcome: the soil, the lock, and the mass of the pile (10.6)."""

from collections.abc import Sequence
from functools import partial

from calcnote.calculations.core import (
    DERIVED,
    ELEMENTARY,
    NOT_NEGATIVE,
    READ,
    RECALLED,
    Amount,
    Calculation,
    Choice,
    Formula,
    Input,
    Number,
    Refusal,
    Symbol,
    Text,
    compare,
    entry,
    greatest,
    out_of_range,
    pi,
    quantity,
)
from calcnote.calculations.core.units import kN, m, tonne
from calcnote.calculations.piles import SP24

from .. import properties
from ..norm import ODM
from ..pipe import Pipe
from ..symbols import D, D_i, L, g, l_p, w_st
from . import resistances
from .resistances import R_0, R, S_f, S_in
from .soil_column import PileView, soil_column

MASS = tonne.fixed()  # machines are rated in tonnes in any system

l_z = Symbol("l_z", m, "длина замка в зацеплении", "engaged length of the lock")
h_p = Symbol("h_p", m, "высота грунтовой пробки", "height of the soil plug")
m_h = Symbol("m_h", MASS, "масса наголовника", "mass of the helmet")
m_p = Symbol("m_p", MASS, "масса сваи", "mass of the pile")
A_t = Symbol("A_t", m**2, "площадь опирания сваи на грунт", "bearing area of the tip")
F_s = Symbol("F_s", kN, "сопротивление грунта погружению", "resistance of the soil to driving")
F_d = Symbol("F_d", kN, "полное сопротивление погружению с трением в замке", "resistance to driving, with the lock")
N_0 = Symbol("N_0", kN, "расчётная нагрузка на сваю по проекту", "load on the pile in the design")
N = Symbol("N", kN, "расчётная нагрузка для выбора оборудования", "design load for the choice of equipment")

RESULTS = {"driving_resistance": F_d, "design_load": N, "pile_mass": m_p}
CLAUSE = ODM.clause("10.6", READ)
_TIP = CLAUSE.but("tip", DERIVED)
_LOAD = SP24.clause("7.1.11", RECALLED).but("driving", RECALLED)

RING_AREA = Formula(A_t, pi * (D**2 - D_i**2) / 4, _TIP)
FULL_AREA = Formula(A_t, pi * D**2 / 4, _TIP)
OPEN_RESISTANCE = Formula(F_s, R * A_t + pi * D * S_f + pi * D_i * S_in, CLAUSE)
CLOSED_RESISTANCE = Formula(F_s, R * A_t + pi * D * S_f, CLAUSE)
WITH_LOCK = Formula(F_d, F_s + Number(25, kN / m) * l_z, CLAUSE)
LOAD = Formula(N, F_d / 1.4, _LOAD)
GREATER_LOAD = Formula(N, greatest(F_d / 1.4, N_0), _LOAD)
PILE_MASS = Formula(m_p, w_st * l_p / g, ELEMENTARY)


class Tip(Choice):
    open = "открытый", "open"
    closed = "закрытый", "closed"


class DrivenPile(Input):
    pipe: Pipe = entry("труба", "pipe")
    tip: Tip = entry("нижний конец сваи", "tip of the pile", "open")
    pile_length: float = quantity(l_p, usual=(3, 48))
    lock_length: float = quantity(l_z, range=NOT_NEGATIVE, usual=(0.5, 48))
    helmet_mass: float = quantity(m_h, range=NOT_NEGATIVE, usual=(0.05, 15))
    jetting: bool = entry("подмыв", "jetting", False)
    design_load: float | None = quantity(N_0, None, NOT_NEGATIVE, usual=(50, 20000))
    soil_resistance: float | None = quantity(F_s, None, usual=(100, 30000))
    embedment: float | None = quantity(L, None, resistances.EMBEDMENT, usual=(3, 45))
    layers: list[resistances.Layer] | None = entry("грунты, сверху вниз", "soils, top down", None)
    tip_resistance: float | None = quantity(R_0, None, usual=(200, 20000))
    plug_height: float | None = quantity(h_p, None, NOT_NEGATIVE, usual=(0.2, 45))

    def verify(self) -> None:
        if self.jetting:
            message = Text(
                "подмыв при погружении шпунта дорожных сооружений не допускается; примените лидерное бурение",
                "jetting is not permitted for the sheet piles of road structures; use pilot holes",
            )
            raise out_of_range(message, ODM.clause("10.10", READ), "jetting")
        if self.soil_resistance is not None:
            return
        if self.embedment is None and self.layers is None:
            message = Text(
                "задайте сопротивление грунта soil_resistance либо глубину погружения embedment и грунты layers",
                "give soil_resistance, or else embedment and layers",
            )
            raise Refusal("missing", message, ("soil_resistance",))
        resistances.require_to_toe(self.need("layers"), self.need("embedment"))


def find_demand(calc: Calculation, pile: DrivenPile, action: Amount) -> None:
    """Computes F_d, N and m_p. `action` is shown on the head of the pile."""
    calc.section(Text("Сопротивление погружению", "Resistance to driving"))
    if pile.soil_resistance is None:
        _describe(calc, pile, _resist(calc, pile), action)
    elif pile.layers:
        unused = Text(
            "Сопротивление грунта погружению задано, поэтому описание грунтов в расчёте не использовано.",
            "The resistance of the soil is given, so the layers are not used.",
        )
        calc.warn(unused)
    calc.compute(WITH_LOCK)
    calc.compute(LOAD if pile.design_load is None else GREATER_LOAD)
    calc.section(Text("Масса сваи", "Mass of the pile"))
    properties.steel_weight(calc, pile.pipe)
    if g not in calc:
        calc.adopt(g, 9.81, ELEMENTARY)
    calc.compute(PILE_MASS)
    if pile.embedment and compare(pile.embedment, ">", pile.pile_length):
        deep = Text(
            "Глубина погружения больше длины сваи; проверьте оба значения.",
            "The embedment exceeds the length of the pile; check both.",
        )
        calc.warn(deep)


def _resist(calc: Calculation, pile: DrivenPile) -> Sequence[Calculation]:
    unfactored = Text(
        "При выборе оборудования все коэффициенты условий работы принимаются равными 1",
        "For the choice of equipment, every service factor is 1",
    )
    calc.say(unfactored, CLAUSE)
    layers = pile.need("layers")
    if pile.tip_resistance is None:
        resistances.driven_tip(calc, layers)
    else:
        calc.compute(resistances.GIVEN_TIP)
    calc.compute_all(*((properties.INSIDE_DIAMETER, RING_AREA) if pile.tip is Tip.open else (FULL_AREA,)))
    slices = resistances.side_resistance(calc, layers)
    if pile.tip is Tip.open:
        resistances.inner_resistance(calc, slices, h_p if h_p in calc else L, CLAUSE)
    calc.compute(OPEN_RESISTANCE if pile.tip is Tip.open else CLOSED_RESISTANCE)
    return slices


def _describe(calc: Calculation, pile: DrivenPile, slices: Sequence[Calculation], action: Amount) -> None:
    plug = min(calc.get(h_p, calc[L]), calc[L]) if pile.tip is Tip.open else 0.0
    key = [Text("нижний конец {tip}", "the tip is {tip}")(tip=pile.tip)]
    key += [Text("серым показана грунтовая пробка", "the soil plug is grey")] if plug else []
    view = PileView(max(0.0, calc[l_p] - calc[L]), action, plug, "shade", key, closed=pile.tip is Tip.closed)
    title = Text(
        "Свая в конце погружения и сопротивления грунта", "The pile at its final depth, and the soil's resistances"
    )
    calc.scheme(title, partial(soil_column, calc, pile.need("layers"), slices, view))
