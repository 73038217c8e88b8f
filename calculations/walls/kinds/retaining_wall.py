"""A wall of any polygonal section on a horizontal base, through each of its load combinations."""

from collections.abc import Sequence
from functools import partial
from itertools import pairwise

from calcnote.calculations.core import (
    GIVEN,
    READ,
    Amount,
    Calculation,
    Check,
    Formula,
    Input,
    Kind,
    Symbol,
    Text,
    bad_value,
    compare,
    entry,
    neutral,
    out_of_range,
    quantity,
)
from calcnote.calculations.core.drawing import Point
from calcnote.calculations.core.refusal import KeyPath
from calcnote.calculations.core.units import kPa, m

from .. import design_back, earth, front_soil, heave, inputs, slab, soil_base, stability, uplift, weights
from .. import symbols as s
from ..backfill import FillLayer
from ..deep import DEEP_SLIDING, k_d
from ..design_back import FlatScheme, State
from ..figures.diagrams import FORCES_IN
from ..figures.loading import Loading, loading_figure
from ..figures.section import Site, wall_scheme
from ..forces import Forces
from ..foundation import ONLY_ON_ROCK, Foundation, eccentricity_limit, find_shear_parameters
from ..front_soil import FrontSoil, Resistance
from ..geometry import NEAR, cleaned
from ..inputs import Combination, Load, Material, Vertex
from ..norm import SNIP
from ..premises import WALL_PREMISES, state_premise
from ..slab import Slab
from ..uplift import Head, Relief, ReliefType
from ..wall import Wall, add_forces, outline_of, warn_of_surcharge, weigh_bodies

L = Symbol("L", m, "длина секции стены", "length of the wall between joints")
sigma_c = Symbol("sigma_c", kPa, "давление у ребра, ближайшего к завесе", "pressure at the edge nearer the curtain")

_CURTAIN = SNIP.clause("3.30", READ).using(SNIP.convention("curtain-contact"))
AT_CURTAIN = Formula(sigma_c, s.sigma_heel, _CURTAIN)
CURTAIN = Check(
    "curtain_contact", Text("Отсутствие растяжения у завесы", "No tension at the curtain"), sigma_c >= 0, _CURTAIN
)


class WallFoundation(Foundation):
    area_factor: float = uplift.area_factor()
    uplift_relief: Relief | None = entry("снижение противодавления", "relief of the uplift", None)

    def verify(self) -> None:
        super().verify()
        if not self.rock and (self.uplift_relief or self.area_factor != 1):
            raise bad_value(ONLY_ON_ROCK, "uplift_relief" if self.uplift_relief else "area_factor")


class Case(Input):
    name: str | None = entry("наименование", "name", None)
    type: Combination = entry("сочетание", "combination", "basic")
    water_back: float | None = inputs.distance(s.h_b, None)
    water_front: float | None = inputs.distance(s.h_f, None)
    surcharge: float = inputs.stress(s.q)
    surcharge_over_heel: bool = entry(
        "пригрузка приложена и над стеной",
        "the surcharge also stands over the wall",
        True,
        applies=lambda own: own.surcharge,
    )
    drain_failed: bool = entry("дренаж не работает", "the drain has failed", False, applies=lambda _: False)
    uplift_heads: list[Head] | None = entry("напоры по подошве", "pressure heads on the base", None)
    loads: list[Load] = entry("дополнительные нагрузки", "further loads", [])

    def verify(self) -> None:
        inputs.limit_length(self.loads, "loads")
        if self.uplift_heads is not None:
            inputs.limit_length(self.uplift_heads, "uplift_heads", least=2)

    @property
    def levels(self) -> dict[Symbol, float]:
        return {s.h_b: self.water_back or 0, s.h_f: self.water_front or 0}

    @property
    def head(self) -> float:
        return cleaned((self.water_back or 0) - (self.water_front or 0))

    @property
    def flooded(self) -> bool:
        return self.water_back is not None or self.water_front is not None


class RetainingWall(Input):
    structure_class: int = inputs.structure_class()
    material: Material = entry("материал стены", "material of the wall")
    wall_unit_weight: float | None = inputs.weight(s.gamma_b, None)
    length: float | None = inputs.size(L, None, usual=(1, 200))
    front_face: list[Vertex] = entry("лицевая грань", "front face")
    back_face: list[Vertex] = entry("тыловая грань", "back face")
    backfill_level: float = inputs.size(s.H)
    backfill_slope: float = quantity(s.alpha, "0 deg", inputs.SLOPE)
    layers: list[FillLayer] = entry("слои засыпки", "layers of the backfill")
    pressure_state: State | None = entry("вид давления грунта", "state of the earth pressure", None)
    flat_scheme: FlatScheme = entry(
        "схема для пологой грани",
        "scheme for a flat back",
        "inclined_plane",
        applies=lambda own: own.state is State.active,
    )
    water_unit_weight: float = inputs.water_unit_weight()
    eccentricity_limit: float | None = eccentricity_limit()
    front_soil: FrontSoil | None = entry("грунт с лицевой стороны", "soil in front", None)
    foundation: WallFoundation = entry("основание", "foundation")
    slab: Slab | None = entry("фундаментная плита", "base slab", None)
    combinations: list[Case] = entry("сочетания нагрузок", "load combinations")

    @property
    def state(self) -> State:
        return self.pressure_state or (State.at_rest if self.foundation.rock else State.active)

    @property
    def resistance(self) -> Resistance:
        return self.front_soil.passive_mode if self.front_soil and not self.foundation.rock else Resistance.none

    def verify(self) -> None:
        outline = outline_of(self.front_face, self.back_face, self.material)
        inputs.limit_length(self.combinations, "combinations", least=1)
        uplift.limit_relief(self.foundation.uplift_relief, outline.width, "foundation")
        if self.front_soil and self.front_soil.level > outline.height + NEAR:
            message = Text("грунт перед стеной выше её верха", "the soil in front is above the top of the wall")
            raise bad_value(message, "front_soil", "level")
        if self.slab and self.slab.toe_length + self.slab.heel_length > outline.width + NEAR:
            raise bad_value(Text("консоли вместе длиннее подошвы", "the toe and the heel exceed the base"), "slab")
        if self.slab and self.slab.thickness > self.backfill_level - NEAR:
            message = Text("верх плиты должен быть ниже уровня засыпки", "the slab must lie below the backfill level")
            raise bad_value(message, "slab", "thickness")
        for index, case in enumerate(self.combinations):
            inputs.limit_water(case.water_back, outline.height, "combinations", index, "water_back")
            inputs.limit_water(case.water_front, outline.height, "combinations", index, "water_front")
            self._verify_heads(case, outline.width, "combinations", index, "uplift_heads")

    def _verify_heads(self, case: Case, width: float, *path: str | int) -> None:
        if case.uplift_heads:
            offsets = [0, *(point.offset for point in case.uplift_heads), width]
            if offsets[1] > NEAR or offsets[-2] < width - NEAR or any(b < a - NEAR for a, b in pairwise(offsets)):
                message = Text(
                    "напоры задаются по порядку от лицевого ребра (0 м) до тылового ({width})",
                    "the heads run in order from the toe (0 m) to the heel ({width})",
                )
                raise bad_value(message(width=Amount(width, m)), *path)
        elif case.head and self.structure_class <= 2 and not self.foundation.rock:
            message = Text(
                "для стен I и II классов на нескальном основании задайте напоры по подошве из фильтрационного расчёта",
                "for a wall of class I or II on soil give the heads on the base from a seepage analysis",
            )
            raise out_of_range(message, uplift.BY_FLOW_NET, *path)


def calculate(calc: Calculation, data: RetainingWall) -> None:
    outline, cases = outline_of(data.front_face, data.back_face, data.material), data.combinations
    state_premise(calc, data.state, by_default=data.pressure_state is None)
    weight = weights.weigh_wall(calc, outline.figure, data.material)
    waters: dict[KeyPath, float] = {
        ("combinations", index, "water_back"): case.water_back or 0 for index, case in enumerate(cases)
    }
    wall = Wall(
        outline, design_back.build(calc, outline.back, data.layers, data.state, data.flat_scheme, waters), weight
    )
    front = data.front_soil
    site = Site(outline, wall.back, data.foundation.soil, front.level if front else 0, bool(front and front.cohesion))
    levels = [(case.water_front or 0, case.water_back or 0) for case in cases]
    relief = data.foundation.uplift_relief
    calc.scheme(
        Text("Поперечный разрез стены", "Cross-section of the wall"),
        partial(wall_scheme, site, levels, relief, any(case.surcharge for case in cases)),
    )
    _describe_foundation(calc, data, outline.width)
    worked = [_work(calc, data, wall, site, index) for index in range(len(cases))]
    if len(cases) > 1:
        _summarise(calc, cases, worked)
    if all(case.surcharge_over_heel for case in cases):
        warn_of_surcharge(calc, wall, max(case.surcharge for case in cases))
    if data.length and compare(data.length, "<=", 3 * outline.width):
        calc.warn(
            Text(
                "Длина секции не превышает трёх ширин подошвы: такую стену рассчитывают целой секцией, а не на 1 м.",
                "The wall is no longer than three widths of its base: it must be calculated whole, not by the metre.",
            ),
            SNIP.clause("3.1", READ),
        )


def _describe_foundation(calc: Calculation, data: RetainingWall, width: float) -> None:
    calc.section(Text("Основание", "Foundation"))
    calc.adopt(s.B, width, GIVEN)
    find_shear_parameters(calc, data.foundation)
    if not data.foundation.rock:
        soil_base.describe(calc)
        stability.limit_eccentricity(calc)
    if data.resistance is not Resistance.none:
        front_soil.find_coefficient(calc)


def _name_of(case: Case, index: int) -> object:
    return case.name or Text("сочетание {number}", "combination {number}")(number=index + 1)


def _work(parent: Calculation, data: RetainingWall, wall: Wall, site: Site, index: int) -> Calculation:
    case, ground = data.combinations[index], data.foundation
    heading = Text("Сочетание {number} ({type})", "Combination {number} ({type})")(number=index + 1, type=case.type)
    heading = neutral("{heading}: {name}", heading=heading, name=case.name) if case.name else heading
    calc = parent.case(f"c{index + 1}", _name_of(case, index), heading)
    calc.put({s.q: case.surcharge, **case.levels})
    plane = stability.Plane(ground.rock, case.type)

    calc.section(Text("Давление грунта засыпки", "Pressure of the backfill"))
    segments = earth.press(calc, wall.back)
    calc.section(Text("Вес грунта и воды", "Weight of soil and water"))
    bodies = weigh_bodies(calc, wall, front_soil.body(calc, wall.outline) if data.front_soil else None)
    in_front: list[earth.Segment] = []
    if data.resistance is not Resistance.none:
        calc.section(Text("Давление грунта с лицевой стороны", "Pressure of the soil in front"))
        in_front = front_soil.press(calc)
    diagram = _find_uplift(calc, case, ground) if case.uplift_heads or any(case.levels.values()) else []

    calc.section(Text("Силы и их равнодействующие", "Forces and their resultants"))
    diagram = diagram or uplift.absent(calc, Text("при отсутствии воды", "without water"))
    forces = Forces(calc)
    add_forces(forces, wall, bodies, case.surcharge_over_heel, case.loads)
    front_soil.add_force(forces, wall.outline)
    forces.add_uplift()
    stability.find_resultants(calc, forces, plane)
    if not ground.rock:
        front_soil.find_overburden(calc)
        front_soil.resist(calc, in_front, data.resistance)
    loading = Loading(calc, segments, forces, case.surcharge_over_heel, diagram, in_front)
    title = Text("Силы и эпюры давлений ({name})", "Forces and diagrams of pressure ({name})")
    calc.figure(title(name=_name_of(case, index)), partial(loading_figure, site, loading), FORCES_IN)

    stability.check_overturning(calc, forces, plane)
    if not stability.check_pressures(calc, forces, plane):
        return calc
    _check_gap(calc, case, ground.uplift_relief)
    calc.section(Text("Устойчивость на сдвиг", "Sliding"))
    stability.check_sliding(calc, plane)
    if not ground.rock:
        soil_base.check_heave(calc)
        soil_base.check_deep_shear(calc, wall.back, ground.soil, case.flooded, case.type)
    if data.slab:
        slab.find_slab_forces(calc, wall.back, segments, diagram)
    return calc


def _find_uplift(calc: Calculation, case: Case, ground: WallFoundation) -> list[Point]:
    calc.section(uplift.TITLE)
    if case.uplift_heads:
        return uplift.by_heads(calc, case.uplift_heads)
    if not ground.rock:
        return uplift.linear(calc)
    if case.drain_failed and ground.uplift_relief:
        words = Text(
            "Дренаж не работает, поэтому снижение противодавления не учитывается",
            "The drain has failed, so no relief of the uplift is counted",
        )
        calc.say(words, SNIP.clause("1.13", READ))
    return uplift.on_rock(calc, None if case.drain_failed else ground.uplift_relief)


def _check_gap(calc: Calculation, case: Case, relief: Relief | None) -> None:
    if stability.B_c in calc and case.head * calc[s.e] > 0:
        extra = 0.5 * calc[s.gamma_w] * abs(case.head) * (calc[s.B] - calc[stability.B_c])
        warning = Text(
            "Подошва раскрывается со стороны высокой воды. Давление воды в щели не учтено; без дренажа и завесы оно "
            "увеличило бы противодавление примерно на {force}",
            "The base opens on the high-water side. Water in the gap is not counted; without relief it would add about "
            "{force} to the uplift",
        )
        calc.warn(warning(force=Amount(extra, s.FORCE, digits=3)))
    if relief and relief.type is ReliefType.curtain and case.head:
        nearer_heel = compare(relief.offset, ">=", calc[s.B] / 2)
        calc.compute(AT_CURTAIN if nearer_heel else AT_CURTAIN.of({s.sigma_heel: s.sigma_toe}))
        calc.check(CURTAIN)


def _summarise(calc: Calculation, cases: Sequence[Case], worked: Sequence[Calculation]) -> None:
    calc.section(Text("Сводка по сочетаниям", "Summary of the combinations"))
    columns = s.N, s.T, s.e, s.sigma_max, stability.k_s, stability.k_o, heave.eta, k_d
    title = Text("Основные результаты по сочетаниям", "Main results by combination")
    rows = calc.repeat("summary", title, Text("Сочетание", "Combination"), *columns)
    for index, (case, own) in enumerate(zip(cases, worked, strict=True)):
        rows.add(_name_of(case, index)).put({symbol: own[symbol] for symbol in columns if symbol in own})


KIND = Kind(
    title=Text("Подпорная стена", "Retaining wall"),
    task=Text(
        "Для каждого сочетания нагрузок определяются давление грунта и воды на подпорную стену и противодавление, "
        "проверяются устойчивость стены и давление на основание.",
        "For each load combination the earth and water pressures on a retaining wall and the uplift are found, and the "
        "stability of the wall and the pressure on its foundation are checked.",
    ),
    premises=WALL_PREMISES,
    norm=SNIP,
    input=RetainingWall,
    procedure=calculate,
    results={
        "wall_weight": weights.G,
        "earth_horizontal": s.E_h,
        "earth_vertical": s.E_v,
        "soil_weight": weights.G_s,
        **stability.RESULTS,
        "heave_utilisation": heave.eta,
        "plane_shear_number": soil_base.N_sigma,
        "deep_factor": k_d,
        **slab.RESULTS,
    },
    checks=(*stability.CHECKS, CURTAIN, heave.HEAVE, *heave.PRECONDITIONS, DEEP_SLIDING),
    headline=(slab.M_toe, slab.M_heel),
)
