"""A yard where a falling weight breaks scrap: its scheme, its anvil and its distance from buildings."""

import math
from functools import partial

from calcnote.calculations.core import (
    DERIVED,
    NOT_NEGATIVE,
    READ,
    RECALLED,
    Calculation,
    Check,
    Choice,
    Formula,
    Input,
    Kind,
    Named,
    Number,
    Symbol,
    Table,
    Text,
    compare,
    entry,
    joined,
    out_of_range,
    quantity,
)
from calcnote.calculations.core.drawing import Drawing
from calcnote.calculations.core.units import System, kN, kPa, m, tf
from calcnote.calculations.soils import Soil

from .. import pressure
from .. import yard_layers as layers
from ..figures import schemes
from ..inputs import Moisture, SoilState
from ..norm import GUIDE, PACKAGE
from ..symbols import R_0, R, m_1
from ..yard_layers import Q_0, Q_a, Scheme, h, t_a

Q_min = Symbol("Q_a,min", kN, "наименьший вес шабота", "least weight of the anvil")
r = Symbol("r", m, "расстояние до фундаментов зданий", "distance to the foundations of buildings")
r_min = Symbol(
    "r_min", m, "наименьшее расстояние до фундаментов зданий", "least distance to the foundations of buildings"
)
p_b = Symbol(
    "p_b",
    kPa,
    "среднее давление под фундаментом соседнего здания",
    "mean pressure under the foundation of a neighbouring building",
)
p_b_adm = Symbol("p_b,adm", kPa, "допускаемое давление под фундаментом здания", "allowable pressure under the building")


class GroundRow(Choice):
    rock = "скальные и полускальные грунты", "rock and semi-rock"
    dry = "крупнообломочные грунты, сухие пески, твёрдые глинистые грунты", "coarse soil, dry sand, hard clayey soil"
    moist = "влажные пески, пластичные глинистые грунты", "moist sand, plastic clayey soil"
    saturated = "водонасыщенные пески, текучие глинистые грунты", "saturated sand, liquid clayey soil"


class RamClass(Choice):
    light = "ударная часть легче 3 тс", "a ram under 3 tf"
    medium = "ударная часть от 3 до 7 тс", "a ram of 3 to 7 tf"
    heavy = "ударная часть 7 тс и более", "a ram of 7 tf or more"


class YardGround(SoilState):
    conventional_resistance: float | None = quantity(R_0, None, usual=(50, 1000))

    def verify(self) -> None:
        if self.soil is Soil.peat:
            raise out_of_range(
                Text("для торфа расстояния до зданий не нормируются", "the Guide gives no distances for peat"),
                _TABLE,
                "soil",
            )
        if self.soil.sandy:
            self.need("moisture")
        if self.soil.clayey:
            self.need("liquidity_index")

    @property
    def row(self) -> GroundRow:
        if self.soil is Soil.rock:
            return GroundRow.rock
        if self.saturated_sand or self.liquid_clay:
            return GroundRow.saturated
        moist_sand = self.soil.sandy and self.moisture is Moisture.moist
        return (
            GroundRow.moist if moist_sand or (self.soil.clayey and self.need("liquidity_index") >= 0) else GroundRow.dry
        )


class Building(Input):
    pressure: float = quantity(p_b, usual=(20, 3000))
    design_resistance: float = quantity(R, usual=(50, 6000))


class DropYard(Input):
    ram_weight: float = quantity(Q_0, usual=(3, 300))
    drop_height: float = quantity(h, usual=(2, 50))
    anvil_weight: float = quantity(Q_a, usual=(10, 8000))
    anvil_thickness: float = quantity(t_a, usual=(0.1, 3))
    distance: float = quantity(r, usual=(5, 2000))
    scrap_thickness: float = quantity(layers.t_sc, "0 m", NOT_NEGATIVE, usual=(0.2, 6))
    sand_thickness: float = quantity(layers.t_sd, "0 m", NOT_NEGATIVE, usual=(0.2, 6))
    pit_depth: float = quantity(layers.h_p, "0 m", NOT_NEGATIVE, usual=(0.5, 12))
    slab_thickness: float = quantity(layers.t_sl, "0 m", NOT_NEGATIVE, usual=(0.2, 4))
    chips_thickness: float | None = quantity(layers.b_c, None, usual=(0.01, 2))
    anvil_area: float | None = quantity(layers.F_1, None, usual=(1, 100))
    bloom_weight: float = quantity(layers.Q_b, "0 kN", NOT_NEGATIVE, usual=(5, 5000))
    ground: YardGround = entry("грунт основания", "ground")
    building: Building | None = entry("соседнее здание", "neighbouring building", None)


_ANVIL = GUIDE.clause("7.9", READ)
_TABLE = GUIDE.table("23", READ)
_BUILDING = GUIDE.formula("69", RECALLED)

DISTANCES = Table(PACKAGE, "drop-yard-distances", _TABLE.using(_TABLE.but("bounds", DERIVED)), m, Named(), Named())

LEAST_ANVIL = Formula(Q_min, 0.5 * Q_0 * h, GUIDE.formula("142", READ), holds_in="tf")
UNDER_BUILDING = Formula(p_b_adm, m_1 * R, _BUILDING)

ANVIL_WEIGHT = Check("anvil_weight", Text("Вес шабота", "Weight of the anvil"), Q_a >= Q_min, _ANVIL)
ANVIL_THICKNESS = Check(
    "anvil_thickness", Text("Толщина шабота", "Thickness of the anvil"), t_a >= Number(0.5, m), _ANVIL, True
)
DISTANCE = Check(
    "distance", Text("Расстояние до зданий", "Distance to buildings"), r >= r_min, GUIDE.clause("7.11", READ)
)
BUILDING = Check(
    "building_pressure",
    Text("Давление под фундаментом соседнего здания", "Pressure under the neighbouring building"),
    p_b <= p_b_adm,
    _BUILDING,
)


def calculate(calc: Calculation, yard: DropYard) -> None:
    scheme = layers.choose_scheme(calc, yard.ground.soil)
    calc.scheme(Text("Разрез бойной площадки", "Section of the yard"), partial(_draw, calc, yard, scheme))
    layers.check_layers(calc, scheme)
    calc.section(Text("Шабот", "The anvil"))
    calc.compute(LEAST_ANVIL)
    calc.check(ANVIL_WEIGHT)
    calc.check(ANVIL_THICKNESS)
    _check_neighbours(calc, yard)


def _draw(calc: Calculation, yard: DropYard, scheme: Scheme, system: System) -> Drawing:
    side = math.sqrt(yard.anvil_area) if yard.anvil_area else None
    ram = joined("; ", calc.show(Q_0), calc.show(h))
    pit = yard.pit_depth if layers.h_p in scheme.checks else 0
    return schemes.drop_yard(layers.strata(calc, scheme), side, scheme.number > 2, pit, yard.ground.soil, ram, system)


def _check_neighbours(calc: Calculation, yard: DropYard) -> None:
    calc.section(Text("Влияние на соседние здания", "Effect on neighbouring buildings"))
    calc.look_up(r_min, DISTANCES, yard.ground.row, _ram_class(yard.ram_weight))
    if not calc.check(DISTANCE) and yard.ground.row is GroundRow.saturated:
        calc.warn(
            Text(
                "На водонасыщенных песках и текучих глинистых грунтах основания фундаментов, расположенных ближе "
                "наименьшего расстояния, следует искусственно укрепить (примечание 2 к таблице).",
                "On saturated sand or liquid clayey soil, the ground under foundations that are nearer than the "
                "least distance must be strengthened (note 2 of the table).",
            ),
            _TABLE,
        )
    if yard.building is None:
        calc.warn(
            Text(
                "Давление под фундаментами соседних зданий не задано и не проверено.",
                "The pressure under neighbouring buildings is not given and not checked.",
            )
        )
        return
    pressure.adopt_saturated_soil_factor(calc, yard.ground, 0.8, GUIDE.clause("7.12", READ))
    calc.compute(UNDER_BUILDING)
    calc.check(BUILDING)


def _ram_class(weight: float) -> RamClass:
    if compare(weight, "<", 3 * tf.factor):
        return RamClass.light
    return RamClass.medium if compare(weight, "<", 7 * tf.factor) else RamClass.heavy


KIND = Kind(
    title=Text("Копровая бойная площадка", "Drop-weight scrap-breaking yard"),
    task=Text(
        "По энергии удара и грунту основания выбирается конструктивная схема копровой бойной площадки. Проверяются "
        "толщины её слоёв, вес и толщина шабота и расстояние до фундаментов зданий, а если задано — и давление под "
        "фундаментом соседнего здания.",
        "The energy of the blow and the ground decide the scheme of a yard where a falling weight breaks scrap. The "
        "thicknesses of its layers, the weight and thickness of the anvil and the distance to buildings are checked, "
        "and the pressure under a neighbouring building if it is given.",
    ),
    premises=Text(
        "Ударная часть свободно падает на шабот из стальных плит. Амплитуды колебаний не вычисляются: сохранность "
        "зданий обеспечивается расстоянием до них. Нагрузки приняты без коэффициентов перегрузки.",
        "The ram falls freely on to an anvil of steel plates. No amplitude is calculated: buildings are protected by "
        "their distance. Loads are unfactored.",
    ),
    norm=GUIDE,
    input=DropYard,
    procedure=calculate,
    results={
        "energy": layers.E_n,
        "scheme": layers.N,
        "min_chips_thickness": layers.b_c_min,
        "min_anvil_weight": Q_min,
        "min_distance": r_min,
        "building_allowable_pressure": p_b_adm,
    },
    checks=(*layers.CHECKS, ANVIL_WEIGHT, ANVIL_THICKNESS, DISTANCE, BUILDING),
    headline=(layers.E_n, layers.N),
)
