"""Strength of a horizontal section of a wall, from the part above it or from given forces."""

from functools import partial
from typing import Any

from calcnote.calculations.core import (
    ANY,
    ELEMENTARY,
    GIVEN,
    POSITIVE,
    READ,
    REQUIRED,
    Calculation,
    Formula,
    Input,
    Kind,
    Range,
    Sum,
    Symbol,
    Text,
    bad_value,
    compare,
    entry,
    out_of_range,
    quantity,
)
from calcnote.calculations.core.refusal import KeyPath

from .. import design_back, earth, inputs, stability, strength, uplift, weights
from .. import symbols as s
from ..backfill import FillLayer
from ..design_back import FlatScheme, State
from ..figures.diagrams import DIAGRAM_IN, FORCES_IN
from ..figures.loading import Loading, loading_figure
from ..figures.section import Site, wall_scheme
from ..figures.stress import section_scheme, stress_diagram
from ..forces import Forces, M_i, add_up
from ..inputs import Combination, H_i, Load, Material, V_i, Vertex
from ..norm import SNIP
from ..premises import state_premise
from ..strength import M, N, Q, h
from ..wall import Wall, add_forces, outline_of, warn_of_surcharge, weigh_bodies

_JOINT = SNIP.clause("3.29", READ).using(SNIP.convention("joint-uplift"))
_GEOMETRY = ["front_face", "back_face", "backfill_level", "layers"]
_ON_GEOMETRY = ["backfill_slope", "surcharge", "water_back", "water_front", "loads", "joint_uplift"]
_DIRECT = ["thickness", "axial_force", "moment", "shear"]

THICKNESS = Formula(h, s.B, ELEMENTARY)
AXIAL = Formula(N, Sum(V_i) - s.U, ELEMENTARY)
SHEAR = Formula(Q, Sum(H_i), ELEMENTARY)
MOMENT = Formula(M, N * h / 2 - Sum(M_i), ELEMENTARY)


def _factor(symbol: Symbol, default: object = None) -> Any:
    return quantity(symbol, default, Range(at_least=1, at_most=10))


def _by_geometry(own: "Section") -> bool:
    return own.thickness is None


class Section(Input):
    structure_class: int = inputs.structure_class()
    combination: Combination = entry("сочетание нагрузок", "load combination", "basic")
    material: Material = entry("материал стены", "material of the wall")
    compressive_strength: float = quantity(strength.R, range=POSITIVE, usual=(0.5, 80))
    safety_factor: float = _factor(strength.k, REQUIRED)
    tensile_strength: float | None = quantity(strength.R_t, None, POSITIVE, usual=(0.05, 6))
    tension_safety_factor: float | None = _factor(strength.k_t)
    crack_safety_factor: float | None = _factor(strength.k_cr)
    cover: float | None = inputs.size(strength.a, None, usual=(0.02, 0.5))
    steel_yield: float | None = quantity(strength.R_s, None, POSITIVE, usual=(200, 1000))
    steel_area: float | None = quantity(strength.A_s, None, POSITIVE, usual=(1, 1000))
    thickness: float | None = inputs.size(h, None)
    axial_force: float | None = inputs.force(N, None)
    moment: float | None = quantity(M, None, ANY, usual=(-5e5, 5e5))
    shear: float | None = inputs.force(Q, None)
    wall_unit_weight: float | None = inputs.weight(s.gamma_b, None)
    front_face: list[Vertex] | None = entry("лицевая грань выше сечения", "front face above the section", None)
    back_face: list[Vertex] | None = entry("тыловая грань выше сечения", "back face above the section", None)
    backfill_level: float | None = inputs.size(s.H, None)
    backfill_slope: float = quantity(s.alpha, "0 deg", inputs.SLOPE)
    layers: list[FillLayer] | None = entry("слои засыпки", "layers of the backfill", None)
    pressure_state: State = entry("вид давления грунта", "state of the earth pressure", "active", applies=_by_geometry)
    flat_scheme: FlatScheme = entry(
        "схема для пологой грани", "scheme for a flat back", "inclined_plane", applies=_by_geometry
    )
    water_back: float = inputs.distance(s.h_b, "0 m")
    water_front: float = inputs.distance(s.h_f, "0 m")
    water_unit_weight: float = inputs.water_unit_weight()
    surcharge: float = inputs.stress(s.q)
    surcharge_over_heel: bool = entry(
        "пригрузка приложена и над стеной",
        "the surcharge also stands over the wall",
        True,
        applies=lambda own: own.surcharge,
    )
    joint_uplift: bool = entry(
        "противодавление в строительном шве", "uplift in a construction joint", False, applies=_by_geometry
    )
    loads: list[Load] = entry("дополнительные нагрузки", "further loads", [])

    def verify(self) -> None:
        direct = [key for key in _DIRECT if getattr(self, key) is not None]
        if direct and any(getattr(self, key) for key in _GEOMETRY + _ON_GEOMETRY):
            message = Text(
                "задайте либо усилия в сечении, либо стену выше него с засыпкой и нагрузками",
                "give either the forces in the section, or the wall above it with its backfill and loads",
            )
            raise bad_value(message, direct[0])
        for key in ("thickness", "moment") if direct else _GEOMETRY:
            self.need(key)
        if not direct:
            height = outline_of(self.need("front_face"), self.need("back_face"), self.material).height
            inputs.limit_length(self.loads, "loads")
            for key in ("water_back", "water_front"):
                inputs.limit_water(getattr(self, key), height, key)
        if self.material is Material.reinforced_concrete:
            for key in ("cover", "steel_yield", "tensile_strength", "tension_safety_factor"):
                self.need(key)


def calculate(calc: Calculation, data: Section) -> None:
    forces = _find_forces(calc, data) if _by_geometry(data) else None
    if forces is None:
        _take_forces(calc, data)
    calc.assume(
        Text(
            "Для стены на скальном основании и другой неподвижной стены усилия в сечении также определяют при "
            "давлении покоя",
            "For a wall on rock, or one that is otherwise immovable, the section too is calculated for the pressure "
            "at rest",
        ),
        SNIP.clause("3.2", READ),
    )
    calc.assume(
        Text(
            "Прочность материалов и коэффициенты запаса заданы проектировщиком",
            "The strengths and the factors of safety are the designer's",
        ),
        strength.STRENGTHS,
    )
    calc.section(Text("Прочность сечения", "Strength of the section"))
    reinforced = data.material is Material.reinforced_concrete
    _limit_forces(calc, reinforced, "loads" if forces else "axial_force")
    if reinforced:
        strength.check_reinforced(calc)
        calc.figure(
            Text("Сечение в стадии разрушения", "The section at failure"),
            partial(stress_diagram, calc, data.material),
            DIAGRAM_IN,
        )
    else:
        _check_plain(calc, data, forces)
    if data.crack_safety_factor:
        strength.check_cracking(calc)


def _take_forces(calc: Calculation, data: Section) -> None:
    calc.scheme(Text("Усилия в сечении", "Forces in the section"), partial(section_scheme, calc, data.material))
    if N not in calc or Q not in calc:
        calc.section(Text("Усилия в сечении", "Forces in the section"))
    for symbol in (N, Q):
        if symbol not in calc:
            calc.adopt(symbol, 0, GIVEN, Text("не задана", "is not given"))


def _find_forces(calc: Calculation, data: Section) -> Forces:
    outline = outline_of(data.need("front_face"), data.need("back_face"), data.material)
    state_premise(calc, data.pressure_state)
    weight = weights.weigh_wall(calc, outline.figure, data.material)
    calc.adopt(s.B, outline.width, GIVEN, Text("(в расчётном сечении)", "(at the section)"))
    waters: dict[KeyPath, float] = {("water_back",): data.water_back}
    back = design_back.build(calc, outline.back, data.need("layers"), data.pressure_state, data.flat_scheme, waters)
    wall, site = Wall(outline, back, weight), Site(outline, back)
    scheme = partial(wall_scheme, site, [(data.water_front, data.water_back)], None, data.surcharge > 0)
    calc.scheme(Text("Часть стены выше расчётного сечения", "The part of the wall above the section"), scheme)

    calc.section(Text("Давление грунта засыпки", "Pressure of the backfill"))
    segments = earth.press(calc, back)
    calc.section(Text("Вес грунта и воды", "Weight of soil and water"))
    bodies = weigh_bodies(calc, wall)
    diagram = uplift.linear(calc, uplift.LINEAR.cited(_JOINT)) if data.joint_uplift else []
    calc.section(Text("Усилия в сечении", "Forces in the section"))
    forces = Forces(calc)
    add_forces(forces, wall, bodies, data.surcharge_over_heel, data.loads)
    if calc.get(s.U):
        forces.add_uplift()
    else:
        calc.omit(s.U)
    draw = partial(loading_figure, site, Loading(calc, segments, forces, data.surcharge_over_heel, diagram))
    calc.figure(Text("Силы и эпюры давлений", "Forces and diagrams of pressure"), draw, FORCES_IN)
    calc.compute(THICKNESS)
    add_up(calc, AXIAL, [force for force in forces.active if force.vertical])
    add_up(calc, SHEAR, [force for force in forces.active if force.horizontal])
    add_up(calc, MOMENT, [*forces.active, *forces.uplift])
    if data.surcharge_over_heel:
        warn_of_surcharge(calc, wall, data.surcharge)
    return forces


def _limit_forces(calc: Calculation, reinforced: bool, key: str) -> None:
    if calc[N] < 0 or not (calc[N] or reinforced):
        message = Text(
            "бетонное и каменное сечения должны быть сжаты, а железобетонное — не растянуто; здесь {force}",
            "a section of concrete or masonry must be compressed, and a reinforced one not in tension; here {force}",
        )
        raise out_of_range(message(force=calc.show(N)), strength.CONCRETE_RULE, key)
    if reinforced and compare(calc[strength.a], ">=", calc[h] / 2):
        message = Text("арматура должна лежать в растянутой половине сечения", "the bars must lie in the tension half")
        raise bad_value(message, "cover")


def _check_plain(calc: Calculation, data: Section, forces: Forces | None) -> None:
    calc.compute(strength.ECCENTRICITY)
    concrete = data.material is Material.concrete
    if not concrete:
        calc.check(strength.MASONRY_ECCENTRICITY)
    calc.warn(Text("Прочность сечения на сдвиг не проверена.", "The section is not checked for shear."))
    if concrete and data.structure_class > 2:
        strength.check_with_tension(calc)
        calc.warn(
            Text(
                "В строительных швах бетонных стен III и IV классов необходима расчётная арматура",
                "Construction joints of concrete walls of classes III and IV need calculated steel",
            ),
            strength.CONCRETE_RULE,
        )
    elif not strength.check_without_tension(calc):
        if concrete and forces and calc[s.e] > 0:
            strength.check_overturning(calc, forces, data.combination)
        return
    calc.figure(
        Text("Эпюра напряжений в сечении", "Stresses in the section"),
        partial(stress_diagram, calc, data.material),
        DIAGRAM_IN,
    )
    if concrete and strength.h_c in calc and calc[s.e] > 0:
        if forces is None:
            message = Text(
                "тыловая грань растянута, и нужна проверка на опрокидывание по отдельным силам; вместо усилий задайте "
                "стену выше сечения",
                "the back face cracks, and overturning must be checked force by force; give the wall above the "
                "section instead of its forces",
            )
            raise out_of_range(message, SNIP.clause("3.31", READ), "moment")
        strength.check_overturning(calc, forces, data.combination)


KIND = Kind(
    title=Text("Прочность сечения стены", "Strength of a section of a wall"),
    task=Text(
        "Проверяется прочность горизонтального сечения бетонной, каменной или железобетонной подпорной стены; для "
        "железобетонной подбирается растянутая арматура.",
        "A horizontal section of a concrete, masonry or reinforced concrete retaining wall is checked for strength; "
        "for reinforced concrete the tension steel is sized.",
    ),
    premises=Text(
        "Расчёт ведётся на 1 м длины стены. Ось $x$ направлена от лицевой грани сечения в сторону засыпки, ось $y$ — "
        "вверх от сечения. Положительный момент сжимает лицевую грань; сжимающая сила положительна. Нагрузки приняты "
        "без коэффициентов надёжности.",
        "The wall is calculated per metre. $x$ runs from the front of the section towards the backfill, and $y$ "
        "upwards from the section. A positive moment compresses the front face; a compressive force is positive. "
        "Loads are unfactored.",
    ),
    norm=SNIP,
    input=Section,
    procedure=calculate,
    results={
        "axial_force": N,
        "moment": M,
        "shear": Q,
        "eccentricity": s.e,
        "stress_max": strength.sigma_c,
        "stress_tension": strength.sigma_t,
        "pivot_distance": strength.b_0,
        "overturning_factor": stability.k_o,
        "moment_ratio": strength.A_0,
        "steel_required": strength.A_req,
        "principal_tension": strength.sigma_mt,
    },
    checks=(
        strength.CONTACT,
        strength.COMPRESSION,
        strength.TENSION,
        strength.MASONRY_ECCENTRICITY,
        stability.OVERTURNING,
        strength.COMPRESSION_ZONE,
        strength.STEEL_CHECK,
        strength.SHEAR,
        strength.CRACKING,
    ),
    headline=(N, M, Q, strength.A_req),
)
