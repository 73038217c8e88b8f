"""The detailing rules of a pile (6.2, 6.3, 11.3)."""

from functools import cache

from calcnote.calculations.core import READ, Calculation, Check, Formula, Number, Symbol, Text, greatest, sqrt
from calcnote.calculations.core.units import degC, m

from ..layers import Stratum
from ..norm import SP25
from ..symbols import T_w, d, d_0, d_pf, d_th
from ..temperatures import Temperatures
from .inputs import D, D_h, Installation, Pile, PileInGround, a, b

d_min = Symbol("d_min", m, "наименьшая глубина погружения сваи", "least depth of the pile")
D_max = Symbol("D_max", m, "наибольший размер сечения сваи", "largest dimension of the section")
D_min = Symbol("D_h,min", m, "наименьший диаметр скважины", "least diameter of the hole")
T_max = Symbol(
    "T_max", degC, "наивысшая температура грунта для этого способа погружения", "warmest ground for this installation"
)
a_min = Symbol("a_min", m, "наименьший шаг свай", "least spacing of the piles")

_DEPTH = SP25.table("6.1", READ)
_HOLES = SP25.clause("6.3.11", READ)
_SPACING = SP25.clause("6.3.12", READ)
_DIAGONAL = SP25.convention("diagonal")

LARGEST = {b: Formula(D_max, b * sqrt(2), _DIAGONAL), D: Formula(D_max, D, _HOLES)}
HOLE = Formula(D_min, D_max + Number(0.05, m), _HOLES)
WIDE_HOLE = Formula(D_min, D_max + Number(0.1, m), SP25.clauses("9.3, 10.2", READ))
DISPLACING_SPACING = Formula(a_min, 3 * D_max, _SPACING)
NARROW_SPACING = Formula(a_min, 2 * D, _SPACING)
WIDE_SPACING = Formula(a_min, D + Number(1, m), _SPACING)

MIN_DEPTH = Check("min_depth", Text("Глубина погружения", "Depth of the pile"), d >= d_min, _DEPTH, True)
HOLE_DIAMETER = Check("hole_diameter", Text("Диаметр скважины", "Diameter of the hole"), D_h >= D_min, _HOLES, True)
PILOT_DIAMETER = Check(
    "hole_diameter", Text("Диаметр лидерной скважины", "Diameter of the pilot hole"), D_h <= D_max, _HOLES, True
)
TEMPERATURE = Check(
    "installation_temperature",
    Text("Температура грунта при погружении", "Ground temperature at installation"),
    T_w <= T_max,
    _HOLES,
    True,
)
SPACING = Check("spacing", Text("Шаг свай", "Spacing of the piles"), a >= a_min, _SPACING, True)
CHECKS = (MIN_DEPTH, HOLE_DIAMETER, PILOT_DIAMETER, TEMPERATURE, SPACING)

_WARMEST = {Installation.bored_grouted: -0.5, Installation.sunk: -1.5}
_DISPLACING = (Installation.sunk, Installation.driven, Installation.bored_driven)


def check_detailing(calc: Calculation, task: PileInGround, field: Temperatures, frozen: list[Stratum]) -> None:
    calc.section(Text("Конструктивные требования", "Detailing"))
    pile = task.pile
    calc.compute(_least_depth(task.structure.is_bridge, d_pf in calc, task.seismic is not None))
    calc.check(MIN_DEPTH)
    if pile.grouted:
        calc.compute_all(LARGEST[pile.size], HOLE if all(stratum.layer.plain for stratum in frozen) else WIDE_HOLE)
        calc.check(HOLE_DIAMETER)
    if pile.installation is Installation.bored_driven:
        calc.compute(LARGEST[pile.size])
        calc.check(PILOT_DIAMETER)
    if pile.installation in _WARMEST:
        if T_w not in calc:
            field.undisturbed_equivalent(T_w)
        calc.adopt(T_max, _WARMEST[pile.installation], _HOLES)
        calc.check(TEMPERATURE)
    if pile.spacing is not None:
        calc.compute(_least_spacing(calc, pile))
        calc.check(SPACING)


@cache
def _least_depth(bridge: bool, talik: bool, seismic: bool) -> Formula:
    limits = [d_th + Number(4 if bridge else 2, m), *[d_0 + Number(2, m)] * talik, *[Number(4, m)] * seismic]
    if len(limits) == 1:
        return Formula(d_min, limits[0], _DEPTH)
    place = Text("таблица\u00a06.1, пп.\u00a06.3.6, 11.3", "Table\u00a06.1, clauses\u00a06.3.6, 11.3")
    return Formula(d_min, greatest(*limits), SP25.part("least-depth", place, READ))


def _least_spacing(calc: Calculation, pile: Pile) -> Formula:
    if pile.installation in _DISPLACING:
        if D_max not in calc:
            calc.compute(LARGEST[pile.size])
        return DISPLACING_SPACING
    size = pile.size if pile.hole_diameter is None else D_h
    narrow = Text("шаг должен быть не менее двух диаметров", "the spacing must be at least two diameters")
    wide = Text("просвет должен быть не менее 1 м", "the clear distance must be at least 1 m")
    is_narrow = calc.holds(size <= Number(1, m), _SPACING, "narrow-hole", narrow, wide)
    return (NARROW_SPACING if is_narrow else WIDE_SPACING).of({D: size})
