"""Strength of a horizontal section of concrete, masonry or reinforced concrete, by overall factors of safety."""

from calcnote.calculations.core import (
    DERIVED,
    ELEMENTARY,
    LOST,
    READ,
    RECALLED,
    Calculation,
    Check,
    Formula,
    Number,
    Symbol,
    Text,
    absolute,
    sqrt,
)
from calcnote.calculations.core.units import ONE, MPa, cm, m, running_m

from . import stability
from .forces import Forces, M_i
from .foundation import require_against_overturning
from .inputs import Combination, V_i
from .norm import SNIP
from .stability import NO_TENSION
from .symbols import FORCE, MOMENT, U, e

STEEL = cm**2 / running_m

h = Symbol("h", m, "толщина сечения", "thickness of the section")
N = Symbol("N", FORCE, "продольная сила", "axial force")
M = Symbol("M", MOMENT, "изгибающий момент", "bending moment")
Q = Symbol("Q", FORCE, "поперечная сила", "shear force")
R = Symbol("R", MPa, "предел прочности при сжатии", "compressive strength")
R_t = Symbol("R_t", MPa, "предел прочности при растяжении", "tensile strength")
R_s = Symbol("R_s", MPa, "предел текучести арматуры", "yield strength of the steel")
k = Symbol("k", ONE, "коэффициент запаса прочности", "factor of safety")
k_t = Symbol("k_t", ONE, "коэффициент запаса прочности на растяжение", "factor of safety in tension")
k_cr = Symbol("k_cr", ONE, "коэффициент запаса по образованию трещин", "factor of safety against cracking")
a = Symbol("a", m, "расстояние от грани до центра арматуры", "cover to the centre of the bars")
A_s = Symbol("A_s", STEEL, "площадь растянутой арматуры", "area of the tension steel")
A_req = Symbol("A_s,req", STEEL, "требуемая площадь растянутой арматуры", "tension steel required")
h_0 = Symbol("h_0", m, "рабочая высота сечения", "effective depth")
A_0 = Symbol("A_0", ONE, "относительный момент", "moment ratio")
h_c = Symbol("h_c", m, "высота сжатой зоны", "depth of the compressed zone")
sigma_c = Symbol("sigma_c", MPa, "наибольшее сжимающее напряжение", "greatest compressive stress")
sigma_t = Symbol("sigma_t", MPa, "наибольшее растягивающее напряжение", "greatest tensile stress")
sigma_mt = Symbol("sigma_mt", MPa, "главное растягивающее напряжение", "principal tensile stress")
b_0 = Symbol("b_0", m, "расстояние от лицевой грани до оси поворота", "distance from the front face to the pivot")
M_pivot = Symbol("M'_i", MOMENT, "момент силы относительно оси поворота", "moment of the force about the pivot")

CONCRETE_RULE = SNIP.clause("3.24", READ)
STRENGTHS = SNIP.addition("strengths", LOST)
_ELASTIC = CONCRETE_RULE.but("stresses", DERIVED)
_BREAKING_STAGE = SNIP.addition("breaking-stage", RECALLED)
_PIVOT = SNIP.clause("3.31", READ)
_CRACKS = SNIP.clause("3.28", READ).but("elastic", DERIVED)

ECCENTRICITY = Formula(e, M / N, ELEMENTARY)
ELASTIC_COMPRESSION = Formula(sigma_c, N / h + 6 * absolute(M) / h**2, _ELASTIC)
ELASTIC_TENSION = Formula(sigma_t, 6 * absolute(M) / h**2 - N / h, _ELASTIC, at_least=Number(0))
COMPRESSED_DEPTH = Formula(h_c, 3 * (h / 2 - absolute(e)), NO_TENSION)
TRIANGLE_PEAK = Formula(sigma_c, 2 * N / h_c, NO_TENSION)
PIVOT = Formula(b_0, 2 * N / (3 * R), _PIVOT.but("pivot", DERIVED))
ABOUT_PIVOT = Formula(M_pivot, M_i - V_i * b_0, _PIVOT)
UPLIFT_ABOUT_PIVOT = Formula(M_pivot, M_i + U * b_0, _PIVOT)
EFFECTIVE_DEPTH = Formula(h_0, h - a, ELEMENTARY)
MOMENT_RATIO = Formula(A_0, k * (absolute(M) + N * (h_0 - h / 2)) / (R * h_0**2), _BREAKING_STAGE)
STEEL_AREA = Formula(A_req, ((1 - sqrt(1 - 2 * A_0)) * R * h_0 - k * N) / R_s, _BREAKING_STAGE, at_least=Number(0))
PRINCIPAL_TENSION = Formula(sigma_mt, absolute(Q) / (0.9 * h_0), _BREAKING_STAGE)

CONTACT = Check(
    "contact",
    Text("Равнодействующая в пределах сечения", "Resultant within the section"),
    absolute(e) < h / 2,
    NO_TENSION,
    True,
)
COMPRESSION = Check("compression", Text("Прочность на сжатие", "Compression"), sigma_c <= R / k, _ELASTIC)
TENSION = Check("tension", Text("Прочность на растяжение", "Tension"), sigma_t <= R_t / k_t, _ELASTIC)
MASONRY_ECCENTRICITY = Check(
    "eccentricity", Text("Эксцентриситет", "Eccentricity"), absolute(e) <= 0.4 * h, SNIP.clause("3.26", READ)
)
COMPRESSION_ZONE = Check(
    "compression_zone", Text("Прочность сжатой зоны", "Compression zone"), A_0 <= 0.4, _BREAKING_STAGE
)
STEEL_CHECK = Check("steel", Text("Площадь арматуры", "Area of the steel"), A_req <= A_s, _BREAKING_STAGE)
SHEAR = Check(
    "shear",
    Text("Поперечная сила без поперечной арматуры", "Shear without stirrups"),
    sigma_mt <= R_t / k_t,
    _BREAKING_STAGE,
)
CRACKING = Check("cracking", Text("Образование трещин", "Cracking"), sigma_t <= R_t / k_cr, _CRACKS)


def check_without_tension(calc: Calculation) -> bool:
    """Whether the resultant lies within the section."""
    if not calc.check(CONTACT):
        return False
    whole = Text("всё сечение сжато", "the whole section is compressed")
    opens = Text("растянутая зона выключается из работы", "the tension zone is left out")
    if calc.holds(absolute(e) <= h / 6, ELEMENTARY, "kern", whole, opens):
        calc.compute(ELASTIC_COMPRESSION)
    else:
        calc.compute_all(COMPRESSED_DEPTH, TRIANGLE_PEAK)
    calc.check(COMPRESSION)
    return True


def check_with_tension(calc: Calculation) -> None:
    calc.compute(ELASTIC_COMPRESSION)
    calc.check(COMPRESSION)
    calc.compute(ELASTIC_TENSION)
    calc.check(TENSION)


def check_overturning(calc: Calculation, forces: Forces, combination: Combination) -> None:
    calc.section(Text("Опрокидывание по сечению с трещиной", "Overturning on the cracked section"))
    calc.compute(PIVOT)
    title = Text("Моменты сил относительно оси поворота", "Moments of the forces about the pivot")
    rows = calc.repeat("pivot", title, Text("Сила", "Force"), V_i, U, M_i, M_pivot)
    moved = []
    for force in (*forces.active, *forces.uplift):
        row = rows.add(force.row.label)
        row.put({M_i: force.moment, **({U: calc[U]} if force.mark is U else {V_i: force.vertical})})
        row.compute(UPLIFT_ABOUT_PIVOT if force.mark is U else ABOUT_PIVOT)
        moved.append(force._replace(row=row))
    if stability.sum_moments(calc, moved, M_pivot):
        require_against_overturning(calc, combination)
        calc.check(stability.OVERTURNING)


def check_reinforced(calc: Calculation) -> None:
    calc.compute_all(EFFECTIVE_DEPTH, MOMENT_RATIO)
    if calc.check(COMPRESSION_ZONE):
        calc.compute(STEEL_AREA)
        if A_s in calc:
            calc.check(STEEL_CHECK)
    calc.compute(PRINCIPAL_TENSION)
    calc.check(SHEAR)
    calc.warn(Text("Наименьший процент армирования не проверен.", "The minimum ratio of steel is not checked."))


def check_cracking(calc: Calculation) -> None:
    calc.section(Text("Образование трещин", "Cracking"))
    if sigma_t not in calc:
        calc.compute(ELASTIC_TENSION)
    calc.check(CRACKING)
