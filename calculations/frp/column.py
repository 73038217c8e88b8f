"""A round or rectangular column and the pressure that a hoop jacket puts on its concrete."""

from calcnote.calculations.concrete import E_b, R_b
from calcnote.calculations.core import (
    CONFIRMED,
    DERIVED,
    ELEMENTARY,
    NOT_NEGATIVE,
    READ,
    RECALLED,
    Calculation,
    Formula,
    Input,
    Number,
    Symbol,
    Text,
    bad_value,
    compare,
    least,
    pi,
    quantity,
    sqrt,
)
from calcnote.calculations.core.units import ONE, MPa, mm

from . import bond
from .norm import GUIDE
from .symbols import A_tot, E_f, eps_fe, n, t_f

D = Symbol("D", mm, "диаметр сечения", "diameter of the section")
b = Symbol("b", mm, "ширина сечения", "width of the section")
h = Symbol("h", mm, "высота сечения", "height of the section")
r = Symbol("r", mm, "радиус скругления углов", "radius of the corners")
A = Symbol("A", mm**2, "площадь сечения", "area of the section")
h_min = Symbol("h_min", mm, "наименьший размер сечения", "least size of the section")
mu = Symbol("mu", ONE, "коэффициент армирования", "reinforcement ratio")
rho_f = Symbol("rho_f", ONE, "объёмный коэффициент армирования обоймой", "volumetric ratio of the jacket")
k_a = Symbol("k_a", ONE, "коэффициент эффективности обоймы", "efficiency factor of the jacket")
p = Symbol("p", MPa, "боковое давление обоймы на бетон", "confining pressure")
R_bc = Symbol("R_bc", MPa, "сопротивление сжатию бетона в обойме", "strength of the confined concrete")
eps_cc = Symbol("epsilon_cc", ONE, "предельная деформация бетона в обойме", "ultimate strain of the confined concrete")

_PROPORTIONS = GUIDE.clause("4.3.6", READ)
_ARCHES = GUIDE.formula("4.82", DERIVED)
_CONFINED = GUIDE.formula("4.76", CONFIRMED)
_SIZES = (100, 3000)

CIRCLE = (
    Formula(A, pi * D**2 / 4, ELEMENTARY),
    Formula(h_min, 0.866 * D, GUIDE.addition("equivalent-side", DERIVED)),
)
RECTANGLE = (Formula(A, b * h, ELEMENTARY), Formula(h_min, least(b, h), ELEMENTARY))
HOOP_STRAIN = bond.STRAIN_OF_CLOSED.cited(GUIDE.formula("4.78", READ).using(GUIDE.convention("hoop-strain")))
ROUND_JACKET = Formula(rho_f, 4 * n * t_f / D, GUIDE.formula("4.79", DERIVED))
RECTANGULAR_JACKET = (
    Formula(rho_f, 2 * n * t_f * (b + h) / A, GUIDE.formula("4.81", DERIVED)),
    Formula(mu, A_tot / A, ELEMENTARY),
    Formula(k_a, 1 - ((b - 2 * r) ** 2 + (h - 2 * r) ** 2) / (3 * A * (1 - mu)), _ARCHES),
)
PRESSURE = Formula(p, k_a * rho_f * eps_fe * E_f / 2, GUIDE.formula("4.77", DERIVED))
CONFINED = (
    Formula(R_bc, R_b * (2.25 * sqrt(1 + 7.9 * p / R_b) - 2 * p / R_b - 1.25), _CONFINED),
    Formula(eps_cc, 1.71 * (5 * R_bc - 4 * R_b) / E_b, GUIDE.formula("4.80", RECALLED)),
)


class ColumnSection(Input):
    diameter: float | None = quantity(D, None, usual=_SIZES)
    width: float | None = quantity(b, None, usual=_SIZES)
    height: float | None = quantity(h, None, usual=_SIZES)
    corner_radius: float = quantity(r, "10 mm", NOT_NEGATIVE, usual=(3, 450))

    def verify(self) -> None:
        if self.diameter is None:
            if compare(2 * self.corner_radius, ">", min(self.need("width"), self.need("height"))):
                wide = Text(
                    "радиус скругления не может быть больше половины меньшей стороны",
                    "the radius of the corners cannot exceed half the shorter side",
                )
                raise bad_value(wide, "corner_radius")
        elif extra := sorted(self.model_fields_set - {"diameter"}):
            both = Text(
                "задайте либо диаметр, либо стороны сечения с радиусом углов",
                "give either the diameter, or the sides with the radius of the corners",
            )
            raise bad_value(both, extra[0])


def describe_section(calc: Calculation, section: ColumnSection) -> None:
    if section.diameter is None:
        _require_compact(calc)
        calc.compute_all(*RECTANGLE)
    else:
        calc.compute(CIRCLE[0])
        side = Text("сторона квадрата с тем же радиусом инерции", "side of the square with the same radius of gyration")
        calc.compute(CIRCLE[1], lead=side)
    if compare(calc[A_tot], ">=", calc[A]):
        crowded = Text(
            "арматура не умещается в сечении ({steel}; {area})", "the bars do not fit the section ({steel}; {area})"
        )
        raise bad_value(crowded(steel=calc.show(A_tot), area=calc.show(A)), "steel_area")


def _require_compact(calc: Calculation) -> None:
    neglected = Text(
        "{why}; действием обоймы в таком сечении пренебрегают", "{why}; a jacket is neglected on such a section"
    )
    longer, shorter = (h, b) if calc[h] >= calc[b] else (b, h)
    compact = Text("соотношение сторон позволяет учитывать обойму", "the proportions allow the jacket to count")
    oblong = Text("отношение сторон больше 1,5", "the ratio of the sides exceeds 1.5")
    calc.require(longer <= 1.5 * shorter, _PROPORTIONS, "compact", compact, neglected(why=oblong), "section")
    small = Text("размеры сечения позволяют учитывать обойму", "the size allows the jacket to count")
    large = Text("сторона сечения больше 900 мм", "a side exceeds 900 mm")
    calc.require(longer <= Number(900, mm), _PROPORTIONS, "small", small, neglected(why=large), "section")


def confine(calc: Calculation, section: ColumnSection) -> None:
    calc.section(Text("Бетон в обойме", "The confined concrete"))
    calc.compute(HOOP_STRAIN)
    if section.diameter is None:
        calc.compute_all(*RECTANGULAR_JACKET)
        core = Text("в сечении есть обжатое ядро", "the section has a confined core")
        none = Text("при таком армировании обжатого ядра не остаётся", "so much steel leaves no confined core")
        calc.require(k_a > 0, _ARCHES, "core", core, none, "steel_area")
    else:
        calc.compute(ROUND_JACKET)
        calc.adopt(k_a, 1, GUIDE.clause("4.3.5", READ), Text("для круглого сечения", "for a round section"))
    calc.compute(PRESSURE)
    rising = Text("формула прочности обжатого бетона применима", "the formula of the confined strength applies")
    falling = Text(
        "давление обоймы выходит за область формулы прочности; уменьшите число слоёв",
        "the pressure is beyond the range of the strength formula; use fewer plies",
    )
    calc.require(p <= 2 * R_b, GUIDE.convention("greatest-pressure"), "pressure", rising, falling, "frp", "plies")
    calc.compute_all(*CONFINED)
