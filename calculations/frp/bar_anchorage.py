"""The force that the tension bars can develop at a simple support."""

from calcnote.calculations.concrete import TRANSVERSE, ByClass, R_b, R_bt, R_s, RebarClass
from calcnote.calculations.concrete.bars import d_i, looks_like_bars, read_bars
from calcnote.calculations.concrete.service import ANCHORAGE, BOND_FACTOR, eta_1
from calcnote.calculations.core import (
    CONFIRMED,
    RECALLED,
    Calculation,
    Formula,
    Greatest,
    Input,
    Linear,
    Number,
    Symbol,
    Table,
    Text,
    bad_value,
    compare,
    entry,
    greatest,
    least,
    out_of_range,
    quantity,
)
from calcnote.calculations.core.evaluation import equal
from calcnote.calculations.core.units import ONE, MPa, kN, mm

from . import materials
from .inputs import TensionBars
from .norm import GUIDE, MANUAL, PACKAGE
from .symbols import A_s, b, d_s
from .wrap_inputs import Q_max

l_sup = Symbol("l_sup", mm, "длина площадки опирания", "length of the bearing")
l_s = Symbol("l_s", mm, "длина заделки стержней за грань опоры", "embedment of the bars past the face of the support")
eta_2 = Symbol("eta_2", ONE, "коэффициент, учитывающий диаметр арматуры", "factor for the diameter of the bars")
l_0 = Symbol("l_0,an", mm, "базовая длина анкеровки", "basic anchorage length")
nu = Symbol("nu", ONE, "относительное обжатие бетона на опоре", "bearing pressure over the strength of the concrete")
alpha_an = Symbol("alpha_an", ONE, "коэффициент, учитывающий обжатие бетона", "factor for the transverse pressure")
l_an = Symbol("l_an", mm, "длина зоны анкеровки", "anchorage length")
l_min = Symbol(
    "l_an,min",
    mm,
    "длина зоны анкеровки при наибольшем её сокращении, на 30 %",
    "anchorage length at its greatest reduction, 30 %",
)
n_w = Symbol("n_w", ONE, "число приваренных стержней в пределах заделки", "number of bars welded within the embedment")
d_w = Symbol("d_w", mm, "диаметр приваренных стержней", "diameter of the welded bars")
phi_w = Symbol("phi_w", ONE, "коэффициент анкеровки приваренных стержней", "anchorage factor of the welded bars")
R_sww = Symbol("R_sw,w", MPa, "расчётное сопротивление приваренных стержней", "design strength of the welded bars")
N_w = Symbol("N_w", kN, "усилие, воспринимаемое приваренными стержнями", "force held by the welded bars")
N_s = Symbol("N_s", kN, "усилие в продольной арматуре", "force in the tension bars")

EXAMPLE = GUIDE.part("example-6", Text("пример\u00a06", "example\u00a06"), CONFIRMED)
_PRESSURE = MANUAL.table("3.3", RECALLED)
_COVER = Number(10, mm)
_LEAST = 15 * d_s, Number(200, mm)

WELD_FACTOR = Table(PACKAGE, "weld-anchorage", MANUAL.table("3.4", RECALLED), ONE, Linear(mm.fixed()))

THICKEST_BAR = Formula(d_s, Greatest(d_i), GUIDE.convention("thickest-bar"))
EMBEDMENT = Formula(l_s, l_sup - _COVER, EXAMPLE)
BASIC_LENGTH = Formula(l_0, R_s * d_s / (4 * eta_1 * eta_2 * R_bt), ANCHORAGE)
PRESSURE = Formula(nu, Q_max / (b * l_sup * R_b), _PRESSURE)
LENGTH = Formula(l_an, greatest(alpha_an * l_0, *_LEAST), ANCHORAGE)
LEAST_LENGTH = Formula(l_min, greatest(0.7 * l_0, *_LEAST), ANCHORAGE)
WELD_FORCE = Formula(
    N_w, n_w * d_w**2 * least(0.7 * phi_w * R_bt, 0.8 * R_sww), EXAMPLE.using(EXAMPLE.but("weld-limit", RECALLED))
)
ANCHORED_FORCE = Formula(N_s, R_s * A_s, GUIDE.formula("4.64", CONFIRMED))
BONDED_FORCE = Formula(N_s, R_s * A_s * l_s / l_an, EXAMPLE, at_most=R_s * A_s)
WELDED_FORCE = Formula(N_s, least(R_s * A_s * l_s / l_an + N_w, R_s * A_s * l_s / l_min), EXAMPLE, at_most=R_s * A_s)


class WeldedSteel(ByClass):
    grade: RebarClass = entry("класс арматуры", "class of the steel", key="class")
    rsw: float | None = quantity(R_sww, None, usual=(100, 600))


class WeldedBars(Input):
    count: int = quantity(n_w, usual=(1, 30))
    diameter: float = quantity(d_w, usual=(3, 40))
    rebar: WeldedSteel = entry("сталь приваренных стержней", "steel of the welded bars", "A240")
    factor: float | None = quantity(phi_w, None, usual=(30, 300))

    @classmethod
    def accept(cls, raw: object) -> object:
        """`6Ø8` or `6Ø8 A240` stands for the whole mapping."""
        if not looks_like_bars(raw):
            return raw
        group, *others = read_bars(str(raw), "count")
        if others:
            raise bad_value(Text("приваренные стержни задаются одного диаметра", "welded bars are of one diameter"))
        grade = group.grade and group.grade.name
        return {"count": group.number, "diameter": f"{group.diameter / mm.factor:g} mm", "rebar": grade}


def embedment(calc: Calculation) -> None:
    if l_s not in calc and calc.compute(EMBEDMENT) <= 0:
        short = Text(
            "при такой длине опирания стержни не заходят за грань опоры; задайте их заделку (embedment)",
            "with this bearing the bars do not pass the face of the support; give their embedment",
        )
        raise out_of_range(short, EXAMPLE, "support_length")


def bonded_force(calc: Calculation, bars: TensionBars, grade: RebarClass, welded: WeldedBars | None) -> None:
    """Of bars without anchors."""
    materials.bar_diameter(calc, bars, THICKEST_BAR)
    embedment(calc)
    calc.look_up(eta_1, BOND_FACTOR, grade)
    thin = Text("диаметр стержней не снижает сцепления", "the diameter does not reduce the bond")
    thick = Text("сцепление снижается из-за большого диаметра", "the large diameter reduces the bond")
    calc.adopt(eta_2, 1 if calc.holds(d_s <= Number(32, d_s.unit), ANCHORAGE, "thin", thin, thick) else 0.9, ANCHORAGE)
    calc.compute_all(BASIC_LENGTH, PRESSURE)
    _pressure_factor(calc)
    calc.compute(LENGTH)
    if welded is None:
        calc.adopt(N_w, 0, EXAMPLE, Text("при их отсутствии", "when there are none"))
        calc.compute(BONDED_FORCE)
        return
    _weld_factor(calc)
    if R_sww not in calc:
        calc.look_up(R_sww, TRANSVERSE, welded.rebar.grade)
    calc.compute_all(WELD_FORCE, LEAST_LENGTH, WELDED_FORCE)


def _pressure_factor(calc: Calculation) -> None:
    helps = all(compare(calc[nu], relation, limit) for relation, limit in ((">=", 0.25), ("<=", 0.75)))
    inside = Text("при $nu$ от 0,25 до 0,75", "for $nu$ of 0.25 to 0.75")
    outside = Text("при $nu$ вне пределов от 0,25 до 0,75", "for $nu$ outside 0.25 to 0.75")
    calc.adopt(alpha_an, 0.75 if helps else 1, _PRESSURE, inside if helps else outside)


def _weld_factor(calc: Calculation) -> None:
    if phi_w in calc:
        return
    if not any(equal(calc[d_w], listed * mm.factor) for listed in WELD_FACTOR.values):
        unlisted = Text(
            "коэффициент приведён только для диаметров {listed} мм; задайте welded_bars.factor",
            "the factor is tabulated only for diameters of {listed} mm; give welded_bars.factor",
        )
        listed = ", ".join(map(str, WELD_FACTOR.values))
        raise out_of_range(unlisted(listed=listed), WELD_FACTOR.source, "welded_bars", "diameter")
    calc.look_up(phi_w, WELD_FACTOR, d_w)
