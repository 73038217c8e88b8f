"""The section of a corroded pipe, alone and per metre of wall, and its weight."""

from calcnote.calculations.core import (
    CONFIRMED,
    ELEMENTARY,
    READ,
    Amount,
    Calculation,
    Formula,
    Number,
    Symbol,
    Text,
    aside,
    pi,
)
from calcnote.calculations.core.data import package_data
from calcnote.calculations.core.evaluation import equal
from calcnote.calculations.core.units import ONE, MPa, mm

from . import symbols as s
from .norm import ODM, PACKAGE
from .pipe import Filling, Pipe

E_s = Symbol("E_s", MPa, "модуль упругости стали", "modulus of the steel")
n = Symbol("n_sb", ONE, "отношение модулей упругости стали и бетона", "ratio of the moduli of steel and concrete")
gamma_st = Symbol("gamma_st", s.UNIT_WEIGHT, "удельный вес стали", "unit weight of steel")
gamma_fill = Symbol("gamma_fill", s.UNIT_WEIGHT, "удельный вес заполнения", "unit weight of the fill")

_CORROSION = ODM.formula("3", CONFIRMED)
_SORTAMENT = ODM.table("А1", CONFIRMED)
_HOLLOW = ODM.formula("4", CONFIRMED)
_FILLED = ODM.formula("5", CONFIRMED)
_TRANSFORMED = ODM.formula("6", CONFIRMED)
_WEIGHT = ODM.clause("В1.4", READ)
_FILL_WEIGHTS = {
    Filling.sand_cement: (19, _WEIGHT),
    Filling.soil_core: (19, ODM.convention("soil-core-weight")),
    Filling.concrete: (23.6, _WEIGHT),
    Filling.reinforced_concrete: (24.5, _WEIGHT),
}

SPACING = Formula(s.b, s.D + s.a, ELEMENTARY)
DESIGN_THICKNESS = Formula(s.t_c, s.t - s.delta_c, _CORROSION)
OUTSIDE_DIAMETER = Formula(s.D_o, s.D - 2 * s.delta_c, ODM.clause("8.3", READ))
INSIDE_DIAMETER = Formula(s.D_i, s.D - 2 * s.t, ELEMENTARY)
RING = (
    Formula(s.A_D, pi * (s.D_o**2 - s.D_i**2) / 4, ELEMENTARY),
    Formula(s.I_D, pi * (s.D_o**4 - s.D_i**4) / 64, ELEMENTARY),
    Formula(s.W_D, 2 * s.I_D / s.D_o, ELEMENTARY),
)
MODULAR_RATIO = Formula(n, E_s / s.E_b, _TRANSFORMED)
TRANSFORMED_AREA = Formula(s.A_red, pi * s.D_o**2 / (4 * n) + (n - 1) / n * s.A_D + s.A_tot, _TRANSFORMED)
TRANSFORMED_INERTIA = Formula(
    s.I_red, pi * s.D_o**4 / (64 * n) + (n - 1) / n * s.I_D + s.A_tot * s.r**2 / 2, _TRANSFORMED
)
STEEL_ALONE = Formula(s.A_red, s.A_D, _HOLLOW), Formula(s.I_red, s.I_D, _HOLLOW)
FILLED_AREA, FILLED_INERTIA = Formula(s.A, s.A_red / s.b, _FILLED), Formula(s.I, s.I_red / s.b, _FILLED)
HOLLOW_AREA, HOLLOW_INERTIA = Formula(s.A, s.A_D / s.b, _HOLLOW), Formula(s.I, s.I_D / s.b, _HOLLOW)
MODULUS_PER_METRE = Formula(s.W, s.W_D / s.b, _HOLLOW)
STIFFNESS = Formula(s.EI, E_s * s.I, ELEMENTARY)
STEEL_WEIGHT = Formula(s.w_st, gamma_st * (pi * (s.D**2 - s.D_i**2) / 4) + s.g * s.m_l, _WEIGHT)
PILE_WEIGHT = Formula(s.w, s.w_st + gamma_fill * (pi * s.D_i**2 / 4), _WEIGHT)

_WITHOUT_LOCKS = Text(
    "Погонный вес трубы (масса замков не задана)", "Weight of the pipe per metre (no lock mass is given)"
)
_UNUSED_MATERIALS = Text(
    "Заполнение трубы — {fill}; не относящиеся к нему данные о бетоне или арматуре в расчёте не учтены.",
    "The fill is {fill}; the data on concrete or bars that do not belong to it are not used.",
)
_LISTED = Text(
    "Труба {size} мм входит в сортамент, где при потере на коррозию 1 мм для неё указаны {area}, {inertia}, {modulus}",
    "The pipe {size} mm is in the range, which for a corrosion loss of 1 mm gives {area}, {inertia}, {modulus}",
)
_UNLISTED = Text(
    "Трубы {size} мм нет в рекомендуемом сортаменте; её характеристики вычислены по размерам.",
    "The pipe {size} mm is not in the recommended range; its properties are computed from its sizes.",
)


def section_properties(calc: Calculation, pipe: Pipe, complete: bool = False) -> None:
    """From the sizes to the stiffness of a metre of wall. `complete` adds what no wall uses, such as the areas."""
    _require_materials(pipe)
    if (pipe.concrete and not pipe.concreted) or (pipe.rebar and not pipe.reinforced):
        calc.warn(_UNUSED_MATERIALS(fill=pipe.fill))
    calc.section(Text("Геометрические характеристики сечения", "Properties of the section"))
    calc.compute_all(DESIGN_THICKNESS, OUTSIDE_DIAMETER, INSIDE_DIAMETER, *RING)
    _compare_with_sortament(calc, pipe)
    calc.compute(SPACING)
    calc.adopt(E_s, Number(206_000, MPa), ODM.clause("В6", READ))
    if pipe.concreted:
        if not pipe.reinforced:
            calc.omit(s.A_tot)
        areas = (TRANSFORMED_AREA, FILLED_AREA) if complete else ()
        calc.compute_all(MODULAR_RATIO, *areas, TRANSFORMED_INERTIA, FILLED_INERTIA)
    else:
        ignored = Text(
            "Заполнение ({fill}) в работе сечения не учитывается", "The fill ({fill}) adds nothing to the section"
        )
        calc.say(ignored(fill=pipe.fill), _HOLLOW)
        calc.compute_all(*((*STEEL_ALONE, HOLLOW_AREA) if complete else ()), HOLLOW_INERTIA)
    if complete or not pipe.reinforced:
        calc.compute(MODULUS_PER_METRE)
    calc.compute(STIFFNESS)


def steel_weight(calc: Calculation, pipe: Pipe) -> None:
    """Gives w_st, and on the way D_i if it is not yet known, and g if there are locks to weigh."""
    if s.D_i not in calc:
        calc.compute(INSIDE_DIAMETER)
    calc.adopt(gamma_st, Number(78.5, s.UNIT_WEIGHT), ELEMENTARY)
    if not pipe.lock_mass:
        calc.omit(s.m_l)
    elif s.g not in calc:
        calc.adopt(s.g, 9.81, ELEMENTARY)
    calc.compute(STEEL_WEIGHT, lead=None if pipe.lock_mass else _WITHOUT_LOCKS)


def pile_weight(calc: Calculation, pipe: Pipe) -> None:
    steel_weight(calc, pipe)
    weight, source = _FILL_WEIGHTS[pipe.fill]
    calc.adopt(gamma_fill, Number(weight, s.UNIT_WEIGHT), source, aside(pipe.fill))
    calc.compute(PILE_WEIGHT)


def _require_materials(pipe: Pipe) -> None:
    if pipe.concreted:
        pipe.need("concrete", "pipe").need("eb", "pipe", "concrete")
    if pipe.reinforced:
        pipe.need("concrete", "pipe").need("rb", "pipe", "concrete")
        pipe.need("rebar", "pipe")


def _compare_with_sortament(calc: Calculation, pipe: Pipe) -> None:
    diameter, thickness = pipe.diameter / mm.factor, pipe.thickness / mm.factor
    size = Text("{diameter}×{thickness}", "{diameter}×{thickness}")(diameter=diameter, thickness=thickness)
    for row in package_data(PACKAGE, "tables", "pipes.yaml")["values"]:
        if equal(row[0], diameter) and equal(row[1], thickness):
            area, inertia, modulus = (
                Amount(value * symbol.unit.factor, symbol.unit, symbol)
                for symbol, value in zip((s.A_D, s.I_D, s.W_D), row[2:], strict=True)
            )
            calc.say(_LISTED(size=size, area=area, inertia=inertia, modulus=modulus), _SORTAMENT)
            return
    calc.warn(_UNLISTED(size=size), _SORTAMENT)
