"""The resistance along a pile: slices of its frozen length, and the talik above them."""

import math
from collections.abc import Sequence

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
    Rows,
    Sum,
    Symbol,
    Text,
    aside,
    compare,
    greatest,
    least,
    out_of_range,
)
from calcnote.calculations.core.units import ONE, degC, kN, kPa, m

from ..layers import Group, Layer, State, Stratum
from ..norm import SP25
from ..resistances import ADFREEZE, NO_VALUE, SEISMIC_FACTOR, SURFACE_FACTOR, Resistances, gamma_eq
from ..symbols import (
    R_af_test,
    T_bf_i,
    T_e,
    d,
    d_0,
    d_th,
    depth,
    f_i,
    gamma_af,
    h_d,
    h_i,
    intensity,
    lower,
    u,
    upper,
    z,
)
from ..temperatures import ALPHA, INFLUENCE, Temperatures
from .inputs import Grout, Pile, PileInGround, R_g_test, h_max

T_i = Symbol(
    "T_z,i",
    degC,
    "расчётная температура грунта в середине участка",
    "design ground temperature at the middle of the slice",
)
R_g_tab = Symbol(
    "R_g,tab",
    kPa,
    "табличное сопротивление раствора сдвигу по поверхности смерзания",
    "tabulated adfreeze resistance of the grout",
)
R_g = Symbol(
    "R_af,g", kPa, "сопротивление раствора сдвигу по поверхности сваи", "adfreeze resistance of the grout on the pile"
)
r = Symbol("r_i", kPa, "расчётное сопротивление по боковой поверхности", "design side resistance")
h_eq = Symbol("h_eq", m, "часть участка, работающая при землетрясении", "part of the slice that works in an earthquake")
F_i = Symbol("F_i", kN, "сила смерзания на участке", "adfreeze force of the slice")
F_af = Symbol("F_af", kN, "сила смерзания по боковой поверхности сваи", "adfreeze force along the pile")
m_i = Symbol("m_i", ONE, "понижающий коэффициент для талого грунта", "reduction factor of thawed soil")
F_th = Symbol("F_th", kN, "сопротивление талого грунта по боковой поверхности", "side resistance of thawed soil")

CAPACITY = SP25.formula("7.2", READ)
RULES = SP25.clause("7.2.3", READ)
_TALIK = SP25.part("clause-7.2.2-note-2", Text("п.\u00a07.2.2, примечание 2", "clause\u00a07.2.2, note 2"), READ)
_SEISMIC = SP25.clause("11.5", READ)
_SLICES = SP25.convention("slices")
_PEATY_TALIK = SP25.convention("peaty-talik")
_SEISMIC_TALIK = SP25.convention("seismic-talik")
_NO_ADFREEZE = SP25.formula("11.1", LOST)

THICKNESS = Formula(h_i, lower - upper, ELEMENTARY)
MIDDLE = (Formula(depth, (upper + lower) / 2, ELEMENTARY), Formula(z, depth - d_0, ELEMENTARY))
GROUT_ON_SURFACE = Formula(R_g, gamma_af * R_g_tab, SP25.clause("В.3", READ))
WORKING_PART = Formula(h_eq, lower - greatest(upper, h_d), _NO_ADFREEZE, at_least=Number(0))
FORCE = Formula(F_i, r * u * h_i, CAPACITY)
SEISMIC_FORCE = Formula(F_i, gamma_eq * r * u * h_i, _SEISMIC)
SEISMIC_PLASTIC_FORCE = SEISMIC_FORCE.of({h_i: h_eq})
SHAFT_FORCE = Formula(F_af, Sum(F_i), CAPACITY)
TALIK_FORCE = Formula(F_th, u * Sum(m_i * f_i * h_i), _TALIK)

_GROUT_ROWS = {Grout.clay: Group.clayey, Grout.sand: Group.sandy, Grout.lime_sand: Group.lime_sand}
_LAYER, _TABLE = Text("Слой", "Layer"), Text("Таблица", "Table")
_NOTABLE_EXCESS = 0.05


class Shaft:
    """Making it computes F_af and F_th."""

    def __init__(self, calc: Calculation, task: PileInGround, field: Temperatures) -> None:
        self.task, self.field = task, field
        self.strata = task.strata(calc[d_0], calc[d])
        self.states: set[State] = set()
        for stratum in self.strata:
            require_not_ice_rich(stratum)
        calc.look_up(gamma_af, SURFACE_FACTOR, task.pile.surface)
        if len(self.strata) > 1:
            sliced = Text(
                "Мёрзлая часть сваи делится на участки толщиной не более {limit}, каждый при температуре своей "
                "середины",
                "The frozen length is cut into slices no thicker than {limit}, each at the temperature of its middle",
            )
            calc.say(sliced(limit=calc.show(h_max)), _SLICES)
            self.slices = self._slices(calc, self._cut(), self.states)
        else:
            uniform = Text(
                "Мёрзлая часть сваи лежит в одном слое, поэтому сопротивление принимается при эквивалентной "
                "температуре",
                "The frozen length lies in one layer, so the resistance is taken at the equivalent temperature",
            )
            calc.say(uniform, RULES)
            self.slices = self._slices(calc, self.strata, self.states, T_e)
            self._compare_with_slices(calc)
        self._talik(calc)

    def _cut(self) -> list[Stratum]:
        slices = []
        for stratum in self.strata:
            count = max(1, math.ceil(stratum.thickness / self.task.max_slice - 1e-9))
            size = stratum.thickness / count
            slices += [stratum.between(stratum.top + i * size, stratum.top + (i + 1) * size) for i in range(count)]
        return slices

    def _slices(
        self, calc: Calculation, slices: Sequence[Stratum], states: set[State], temperature: Symbol = T_i
    ) -> Rows:
        title = Text("Сопротивление по участкам мёрзлой части сваи", "Resistance by slices of the frozen length")
        columns = (_LAYER, upper, lower, z, ALPHA["z"], INFLUENCE["z"], T_i, _TABLE, r, gamma_eq, h_eq, F_i)
        rows = calc.repeat("slices", title, Text("Участок", "Slice"), *columns)
        for piece in slices:
            row = rows.add()
            row.given(piece.layer, *piece.path)
            row.put({upper: piece.top, lower: piece.bottom, T_bf_i: self.field.freezing_points[piece.index]})
            row.note(_LAYER, piece.index + 1)
            row.say(Text("Грунт участка: слой {layer}", "The soil of the slice: layer {layer}")(layer=piece.label))
            row.compute(THICKNESS)
            if temperature is T_i:
                row.compute_all(*MIDDLE)
                self.field.at(row, T_i, "z", z, depth)
            soil = Resistances(row, piece, temperature)
            _side_resistance(soil, self.task.pile)
            row.note(_TABLE, ", ".join(soil.tables) or None)
            states.add(state := soil.state())
            self._force(row, state)
        calc.compute(SHAFT_FORCE, rows)
        return rows

    def _force(self, row: Calculation, state: State) -> None:
        if self.task.seismic is None:
            row.compute(FORCE)
            return
        row.look_up(gamma_eq, SEISMIC_FACTOR, state, intensity)
        row.compute_all(*((WORKING_PART, SEISMIC_PLASTIC_FORCE) if state is State.plastic else (SEISMIC_FORCE,)))

    def _compare_with_slices(self, calc: Calculation) -> None:
        trial = calc.trial()
        try:
            self._slices(trial, self._cut(), set())
        except Refusal:
            return
        if trial[F_af] < (1 - _NOTABLE_EXCESS) * calc[F_af]:
            overstated = Text(
                "Расчёт по эквивалентной температуре, как требует норма, даёт силу смерзания {whole}; при делении слоя "
                "на участки получается лишь {sliced}.",
                "The equivalent temperature, which the norm prescribes, gives an adfreeze force of {whole}; slicing "
                "the layer gives only {sliced}.",
            )
            calc.warn(overstated(whole=Amount(calc[F_af], kN), sliced=Amount(trial[F_af], kN)))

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
        rows = calc.repeat(
            "talik", Text("Талые слои вдоль сваи", "Thawed layers along the pile"), _LAYER, h_i, f_i, m_i
        )
        for stratum in thawed:
            row = stratum.row_in(rows)
            layer = stratum.layer
            row.adopt(m_i, _talik_factor(layer), _PEATY_TALIK if layer.organic else _TALIK, aside(layer.soil))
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


def _talik_factor(layer: Layer) -> float:
    if layer.organic:
        return 0
    if layer.soil.clayey:
        return 0.8
    return 0.9 if layer.soil.sandy and (layer.saturation is None or compare(layer.saturation, ">", 0.8)) else 1


def _least_of(*resistances: Symbol) -> Formula:
    return Formula(r, least(*resistances) if len(resistances) > 1 else resistances[0], RULES)


def _side_resistance(soil: Resistances, pile: Pile) -> None:
    calc = soil.calc
    try:
        soil.require_frozen()
        if pile.grouted:
            limits = [
                _grout(soil, pile),
                soil.shear(antifreeze=False),
                *([soil.adfreeze()] if soil.layer.saline else []),
            ]
        else:
            limits = [soil.shear(pile.antifreeze) if pile.cast else soil.adfreeze()]
    except NoValue as nothing:
        calc.adopt(r, 0, NO_VALUE, aside(nothing.message))
        lost = Text(
            "В слое {layer} есть участки без сопротивления: грунт там слишком тёплый.",
            "Layer {layer} has slices with no resistance: the soil there is too warm.",
        )
        calc.warn(lost(layer=soil.stratum.index + 1), NO_VALUE)
        return
    calc.compute(_least_of(*dict.fromkeys(limits)))
    if pile.grouted and R_af_test not in limits and soil.layer.adfreeze_resistance is not None:
        _warn_of_unused_test(soil)


def _grout(soil: Resistances, pile: Pile) -> Symbol:
    if pile.grout_adfreeze is not None:
        return soil.tested(R_g_test, pile.grout_adfreeze)
    if pile.grout is Grout.soil:
        return soil.adfreeze()
    soil.look_up(R_g_tab, ADFREEZE, _GROUT_ROWS[pile.grout])
    soil.calc.compute(GROUT_ON_SURFACE)
    return R_g


def _warn_of_unused_test(soil: Resistances) -> None:
    calc, trial = soil.calc, soil.calc.trial()
    try:
        tested = trial[Resistances(trial, soil.stratum, soil.temperature).adfreeze()]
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
