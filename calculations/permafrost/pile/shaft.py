"""The resistance along a pile: slices of its frozen length, and the talik above them."""

from functools import cache, partial

from calcnote.calculations.core import (
    ELEMENTARY,
    LOST,
    READ,
    Amount,
    Calculation,
    Formula,
    NoValue,
    Number,
    Refusal,
    Sum,
    Symbol,
    Text,
    compare,
    greatest,
    least,
    out_of_range,
    pi,
)
from calcnote.calculations.core.units import kN, kPa, m

from ..heave import thawed_friction_factor
from ..layers import Group, State, Stratum
from ..norm import SP25
from ..resistances import ADFREEZE, SEISMIC_FACTOR, SURFACE_FACTOR, Resistances, gamma_eq
from ..slices import LAYER, RULES, cut_slices, frozen_slices
from ..symbols import R_af_test, d, d_0, d_th, f_i, gamma_af, h_d, h_i, intensity, lower, m_i, r, u, upper
from ..temperatures import Temperatures
from .inputs import D, Grout, Pile, PileInGround, R_g_test, b

R_g_tab = Symbol(
    "R_g,tab",
    kPa,
    "табличное сопротивление раствора сдвигу по поверхности смерзания",
    "tabulated adfreeze resistance of the grout",
)
R_g = Symbol(
    "R_af,g", kPa, "сопротивление раствора сдвигу по поверхности сваи", "adfreeze resistance of the grout on the pile"
)
h_eq = Symbol("h_eq", m, "часть участка, работающая при землетрясении", "part of the slice that works in an earthquake")
F_i = Symbol("F_i", kN, "сила смерзания на участке", "adfreeze force of the slice")
F_af = Symbol("F_af", kN, "сила смерзания по боковой поверхности сваи", "adfreeze force along the pile")
F_sliced = Symbol("F_af,s", kN, "сила смерзания при делении слоя на участки", "adfreeze force of the layer in slices")
F_th = Symbol("F_th", kN, "сопротивление талого грунта по боковой поверхности", "side resistance of thawed soil")

CAPACITY = SP25.formula("7.2", READ)
_TALIK = SP25.part("clause-7.2.2-note-2", Text("п.\u00a07.2.2, примечание 2", "clause\u00a07.2.2, note 2"), READ)
_SEISMIC = SP25.clause("11.5", READ)
_SEISMIC_TALIK = SP25.convention("seismic-talik")
_NO_ADFREEZE = SP25.formula("11.1", LOST)

PERIMETER = {b: Formula(u, 4 * b, ELEMENTARY), D: Formula(u, pi * D, ELEMENTARY)}
GROUT_ON_SURFACE = Formula(R_g, gamma_af * R_g_tab, SP25.clause("В.3", READ))
WORKING_PART = Formula(h_eq, lower - greatest(upper, h_d), _NO_ADFREEZE, at_least=Number(0))
FORCE = Formula(F_i, r * u * h_i, CAPACITY)
SEISMIC_FORCE = Formula(F_i, gamma_eq * r * u * h_i, _SEISMIC)
SEISMIC_PLASTIC_FORCE = SEISMIC_FORCE.of({h_i: h_eq})
SHAFT_FORCE = Formula(F_af, Sum(F_i), CAPACITY)
TALIK_FORCE = Formula(F_th, u * Sum(m_i * f_i * h_i), _TALIK)

_GROUT_ROWS = {Grout.clay: Group.clayey, Grout.sand: Group.sandy, Grout.lime_sand: Group.lime_sand}
_COLUMNS = R_af_test, gamma_eq, h_eq, F_i
_NOTABLE_EXCESS = 0.05


class Shaft:
    """Making it computes F_af and F_th."""

    def __init__(self, calc: Calculation, task: PileInGround, field: Temperatures) -> None:
        self.calc, self.task, self.field = calc, task, field
        self.strata = task.strata(calc[d_0], calc[d])
        self.states: set[State] = set()
        self.has_warm_slices = False
        for stratum in self.strata:
            require_not_ice_rich(stratum)
        calc.section(Text("Сопротивление по боковой поверхности", "Resistance along the shaft"))
        calc.compute(PERIMETER[task.pile.size])
        calc.look_up(gamma_af, SURFACE_FACTOR, task.pile.surface)
        self.slices = frozen_slices(calc, field, self._slice, *_COLUMNS)
        calc.compute(SHAFT_FORCE, self.slices)
        self._talik(calc)

    def compare_with_slices(self) -> None:
        """Its figure is for information, so it comes after `require_tables_allowed`."""
        calc = self.calc
        try:
            if len(self.strata) > 1 or self._sliced_force(calc.trial()) >= (1 - _NOTABLE_EXCESS) * calc[F_af]:
                return
        except Refusal:
            return
        calc.section(Text("Справочно: расчёт по участкам", "For information: the layer in slices"))
        overstated = Text(
            "Расчёт по эквивалентной температуре, как требует норма, даёт силу смерзания {whole}; при делении слоя "
            "на участки получается лишь {sliced}.",
            "The equivalent temperature, which the norm prescribes, gives an adfreeze force of {whole}; slicing "
            "the layer gives only {sliced}.",
        )
        sliced = self._sliced_force(calc.part("sliced"))
        calc.warn(overstated(whole=Amount(calc[F_af], kN), sliced=Amount(sliced, kN)))

    def _sliced_force(self, calc: Calculation) -> float:
        rows = cut_slices(calc, self.field, partial(self._slice, counted=False), *_COLUMNS)
        return calc.compute(SHAFT_FORCE.of({F_af: F_sliced}), rows)

    def _slice(self, soil: Resistances, counted: bool = True) -> None:
        row, pile = soil.calc, self.task.pile
        try:
            limits = _side_limits(soil, pile)
        except NoValue as nothing:
            soil.nothing_on_side(r, nothing, warn=counted)
            self.has_warm_slices |= counted
        else:
            row.compute(_least_of(*dict.fromkeys(limits)))
            if counted and pile.grouted and R_af_test not in limits and soil.layer.adfreeze_resistance is not None:
                _warn_of_unused_test(soil)
        state = soil.state
        if counted:
            self.states.add(state)
        if self.task.seismic is None:
            row.compute(FORCE)
            return
        row.look_up(gamma_eq, SEISMIC_FACTOR, state, intensity)
        row.compute_all(*((WORKING_PART, SEISMIC_PLASTIC_FORCE) if state is State.plastic else (SEISMIC_FORCE,)))

    def _talik(self, calc: Calculation) -> None:
        thawed = self.task.strata(calc[d_th], calc[d_0])
        if not thawed or self.task.seismic:
            reason = (
                Text("при землетрясении", "in an earthquake")
                if thawed
                else Text("в отсутствие талика", "where there is no talik")
            )
            calc.adopt(F_th, 0, _SEISMIC_TALIK if thawed else _TALIK, reason)
            calc.omit(F_th)
            return
        rows = calc.repeat("talik", Text("Талые слои вдоль сваи", "Thawed layers along the pile"), LAYER, h_i, f_i, m_i)
        for stratum in thawed:
            thawed_friction_factor(stratum.row_in(rows), stratum.layer, _TALIK)
        calc.compute(TALIK_FORCE, rows)
        stabilise = Text(
            "Талик учтён в несущей способности: необходимы меры по стабилизации кровли мерзлоты",
            "The talik is counted in the capacity: the permafrost table must be stabilised",
        )
        if calc[F_th] > 0:
            calc.warn(stabilise, _TALIK)


def require_not_ice_rich(stratum: Stratum) -> None:
    if compare(stratum.layer.ice_content, ">", 0.4):
        message = Text(
            "свая в сильнольдистом грунте (льдистость более 0,4) рассчитывается по разделу 8 "
            "(permafrost.ice-rich-pile)",
            "a pile in ice-rich soil (ice content over 0.4) is calculated by section 8 (permafrost.ice-rich-pile)",
        )
        raise out_of_range(message, SP25.clause("8.9", READ), *stratum.path, "ice_content")


@cache
def _least_of(*resistances: Symbol) -> Formula:
    return Formula(r, least(*resistances) if len(resistances) > 1 else resistances[0], RULES)


def _side_limits(soil: Resistances, pile: Pile) -> list[Symbol]:
    soil.require_frozen()
    if not pile.grouted:
        return [soil.shear(pile.antifreeze) if pile.cast else soil.adfreeze()]
    return [_grout(soil, pile), soil.shear(antifreeze=False), *([soil.adfreeze()] if soil.layer.saline else [])]


def _grout(soil: Resistances, pile: Pile) -> Symbol:
    if pile.grout_adfreeze is not None:
        return soil.tested(R_g_test, pile.grout_adfreeze)
    if pile.grout is Grout.soil:
        return soil.adfreeze()
    soil.look_up(R_g_tab, ADFREEZE, _GROUT_ROWS[pile.grout])
    soil.calc.compute(GROUT_ON_SURFACE)
    return R_g


def _warn_of_unused_test(soil: Resistances) -> None:
    calc = soil.calc
    try:
        tested = calc[soil.adfreeze()]
    except NoValue:
        return
    if compare(tested, "<", calc[r]):
        unused = Text(
            "Сопротивление смерзанию грунта слоя {layer} по испытаниям, {tested}, не использовано, так как свая "
            "смерзается с раствором; оно ниже принятого, {taken}.",
            "The tested adfreeze resistance of layer {layer}, {tested}, is not used because the pile freezes to the "
            "grout; it is below the value taken, {taken}.",
        )
        calc.warn(unused(layer=soil.stratum.index + 1, tested=Amount(tested, kPa), taken=Amount(calc[r], kPa)))
