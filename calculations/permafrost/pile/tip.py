"""The resistance under a pile's tip."""

from functools import cache

from calcnote.calculations.core import (
    ELEMENTARY,
    READ,
    Calculation,
    Formula,
    Least,
    NoValue,
    Rows,
    Symbol,
    Text,
    compare,
    greatest,
    out_of_range,
    pi,
)
from calcnote.calculations.core.units import kN, kPa, m
from calcnote.calculations.soils import Soil

from ..layers import Group, State, Stratum
from ..norm import SP25
from ..resistances import SEISMIC_FACTOR, R_tab, Resistances, gamma_eq
from ..slices import RULES
from ..soil_properties import SoilProperties
from ..symbols import R_test, T_bf_i, T_z, d, d_0, i_i, intensity
from ..temperatures import Temperatures
from .inputs import A, D, D_h, Installation, Pile, PileInGround, b, h_c
from .shaft import CAPACITY, require_not_ice_rich

d_1 = Symbol("d_1", m, "глубина верха зоны у нижнего конца сваи", "depth of the top of the tip zone")
d_2 = Symbol("d_2", m, "глубина низа этой зоны", "depth of the bottom of the tip zone")
R_i = Symbol("R_i", kPa, "расчётное давление на грунт слоя", "design pressure on the layer")
R = Symbol(
    "R",
    kPa,
    "расчётное давление на мёрзлый грунт под нижним концом сваи",
    "design pressure on the frozen soil under the tip",
)
A_h = Symbol("A_h", m**2, "площадь забоя скважины", "area of the bottom of the hole")
F_R = Symbol("F_R", kN, "сопротивление под нижним концом сваи", "resistance under the tip")

_ZONE = SP25.convention("tip-zone")
_ICE = SP25.convention("ice-twice")
_CUSHION = SP25.convention("cushion")

ZONE = (Formula(d_1, greatest(d_0, d - D), _ZONE), Formula(d_2, d + 4 * D, _ZONE))
WEAKEST = Formula(R, Least(R_i), _ZONE)
AREA = {b: Formula(A, b**2, ELEMENTARY), D: Formula(A, pi * D**2 / 4, ELEMENTARY)}
HOLE_AREA = Formula(A_h, pi * D_h**2 / 4, ELEMENTARY)
FORCE = Formula(F_R, R * A, CAPACITY)
FORCE_ON_CUSHION = FORCE.of({A: A_h})

_BORED = (Installation.bored_grouted, Installation.bored_cased, Installation.cast_in_place)


def take_weakest(calc: Calculation, rows: Rows) -> None:
    lead = Text("Наименьшее давление $R$ даёт слой {layer}", "The least pressure $R$ is that of layer {layer}")
    calc.compute(WEAKEST, rows, lead(layer=min(rows, key=lambda row: row[R_i]).label))


class Tip:
    """Making it computes R and F_R."""

    def __init__(self, calc: Calculation, task: PileInGround, field: Temperatures) -> None:
        calc.section(Text("Сопротивление под нижним концом", "Resistance under the tip"))
        calc.compute_all(*(bound.of({D: task.pile.size}) for bound in ZONE))
        self.strata = task.strata(calc[d_1], calc[d_2])
        self.states: set[State] = set()
        self.cushioned = _cushion_counts(calc, task.pile, self.strata)
        title = Text("Слои у нижнего конца сваи", "Layers at the tip of the pile")
        rows = calc.repeat("tip", title, Text("Слой", "Layer"), T_bf_i, R_tab, R_test, gamma_eq, R_i)
        for stratum in self.strata:
            row = rows.add(stratum.label)
            row.given(stratum.layer, *stratum.path)
            if stratum.index in field.freezing_points:
                row.put({T_bf_i: field.freezing_points[stratum.index]})
            self._resistance(row, stratum, task)
        take_weakest(calc, rows)
        if self.cushioned:
            calc.compute_all(HOLE_AREA, FORCE_ON_CUSHION)
            return
        if task.pile.tip_area is None:
            calc.compute(AREA[task.pile.size])
        calc.compute(FORCE)

    def _resistance(self, row: Calculation, stratum: Stratum, task: PileInGround) -> None:
        require_not_ice_rich(stratum)
        if stratum.layer.soil is Soil.peat:
            message = Text("опирать сваю на торф не допускается", "a pile may not bear on peat")
            raise out_of_range(message, SP25.clause("10.2", READ), *stratum.path)
        SoilProperties(row, stratum).freezing_point()
        soil = Resistances(row, stratum, T_z)
        try:
            soil.require_frozen()
            pressure = soil.plain_tip(Group.sand_coarse_medium) if self.cushioned else soil.under_pile()
        except NoValue as nothing:
            message = Text(
                "нет расчётного давления под нижним концом в слое {layer}: {why}",
                "no design pressure under the tip in layer {layer}: {why}",
            )
            raise out_of_range(
                message(layer=stratum.label, why=nothing.message), nothing.source, *stratum.path
            ) from None
        self.states.add(state := soil.state)
        if task.seismic:
            row.look_up(gamma_eq, SEISMIC_FACTOR, state, intensity)
        row.compute(reduced_pressure(pressure, stratum.layer.icy, task.seismic is not None))


@cache
def reduced_pressure(pressure: Symbol, icy: bool, seismic: bool) -> Formula:
    for_ice = (1 - i_i) * pressure if icy else pressure
    source = SP25.clauses("7.2.3, 11.5", READ) if seismic else RULES
    return Formula(R_i, for_ice * gamma_eq if seismic else for_ice, source.using(_ICE) if icy else source)


def _cushion_counts(calc: Calculation, pile: Pile, zone: list[Stratum]) -> bool:
    if not pile.cushion_thickness:
        return False
    fault = _cushion_fault(calc, pile, zone)
    if fault:
        calc.warn(
            Text("Подушка под сваей не учтена: {fault}", "The cushion under the pile is not counted: {fault}")(
                fault=fault
            ),
            _CUSHION,
        )
    else:
        counts = Text(
            "Подушка толщиной {thickness} не тоньше трёх диаметров скважины, поэтому давление принимается как для "
            "крупного песка, а площадь опирания — по забою скважины",
            "The cushion, {thickness}, is at least three hole diameters thick, so the pressure is that of coarse sand "
            "and the bearing area that of the hole",
        )
        calc.say(counts(thickness=calc.show(h_c)), _CUSHION)
    return fault is None


def _cushion_fault(calc: Calculation, pile: Pile, zone: list[Stratum]) -> Text | None:
    if pile.installation not in _BORED:
        return Text("свая устраивается не в скважине", "the pile is not set in a bored hole")
    if pile.hole_diameter is None:
        return Text("не задан диаметр скважины", "the diameter of the hole is not given")
    if compare(calc[h_c], "<", 3 * pile.hole_diameter):
        return Text("она тоньше трёх диаметров скважины", "it is thinner than three hole diameters")
    areas = calc.trial()
    if compare(areas.compute(HOLE_AREA), ">", 2.25 * areas.compute(AREA[pile.size])):
        return Text("скважина шире полутора диаметров сваи", "the hole is wider than 1.5 pile diameters")
    if not all(stratum.layer.plain for stratum in zone):
        return Text(
            "у нижнего конца залегает засолённый или заторфованный грунт", "there is saline or peaty soil at the tip"
        )
    return None
