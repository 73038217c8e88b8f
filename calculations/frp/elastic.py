"""Transformed sections in the elastic stage, without and with a crack. Bars and FRP are point areas."""

from calcnote.calculations.concrete import E_b, E_s
from calcnote.calculations.core import DERIVED, ELEMENTARY, Calculation, Formula, Symbol, Text, sqrt
from calcnote.calculations.core.units import ONE, MPa, mm

from .norm import GUIDE
from .symbols import A_f, A_s, A_sc, E_f, a_c, b, b_f, b_ov, h, h_0, h_f, x

A_ov = Symbol("A_ov", mm**2, "площадь свесов полки", "area of the flange overhangs")
alpha = Symbol("alpha", ONE, "коэффициент приведения арматуры к бетону", "modular ratio of the steel")
alpha_f = Symbol("alpha_f", ONE, "коэффициент приведения ФАС к бетону", "modular ratio of the FRP")
A_red = Symbol("A_red", mm**2, "площадь приведённого сечения", "area of the transformed section")
S_red = Symbol(
    "S_red", mm**3, "её статический момент относительно сжатой грани", "its first moment about the compressed face"
)
y_c = Symbol("y_c", mm, "расстояние от сжатой грани до центра тяжести сечения", "depth of the centroid of the section")
I_red = Symbol("I_red", mm**4, "момент инерции приведённого сечения", "second moment of the transformed section")
E_red = Symbol(
    "E_b,red", MPa, "приведённый модуль деформации сжатого бетона", "reduced modulus of the compressed concrete"
)
alpha_s1 = Symbol(
    "alpha_s1", ONE, "коэффициент приведения арматуры в сечении с трещиной", "modular ratio of the steel at a crack"
)
alpha_s2 = Symbol(
    "alpha_s2",
    ONE,
    "коэффициент приведения растянутой арматуры с учётом работы бетона между трещинами",
    "modular ratio of the tension bars, stiffened by the concrete between cracks",
)
alpha_f1 = Symbol(
    "alpha_f1", ONE, "коэффициент приведения ФАС в сечении с трещиной", "modular ratio of the FRP at a crack"
)
A_t = Symbol("A_t", mm**2, "приведённая площадь армирования", "transformed area of the reinforcement")
S_t = Symbol(
    "S_t", mm**3, "её статический момент относительно сжатой грани", "its first moment about the compressed face"
)
I_crc = Symbol("I_crc", mm**4, "момент инерции сечения с трещиной", "second moment of the cracked section")

TRANSFORMED = GUIDE.formulas("5.1", "5.6", DERIVED)

OVERHANG_AREA = Formula(A_ov, b_ov * h_f, ELEMENTARY)
STEEL_RATIO = Formula(alpha, E_s / E_b, TRANSFORMED)
FRP_RATIO = Formula(alpha_f, E_f / E_b, TRANSFORMED)
UNCRACKED = (
    Formula(A_red, b * h + A_ov + alpha * (A_s + A_sc) + alpha_f * A_f, TRANSFORMED),
    Formula(
        S_red, b * h**2 / 2 + A_ov * h_f / 2 + alpha * A_s * h_0 + alpha * A_sc * a_c + alpha_f * A_f * h, ELEMENTARY
    ),
    Formula(y_c, S_red / A_red, ELEMENTARY),
    Formula(
        I_red,
        b * h**3 / 12
        + b * h * (h / 2 - y_c) ** 2
        + A_ov * (h_f**2 / 12 + (y_c - h_f / 2) ** 2)
        + alpha * A_s * (h_0 - y_c) ** 2
        + alpha * A_sc * (y_c - a_c) ** 2
        + alpha_f * A_f * (h - y_c) ** 2,
        TRANSFORMED,
    ),
)

REINFORCEMENT = (
    Formula(A_t, alpha_s2 * A_s + alpha_s1 * A_sc + alpha_f1 * A_f, ELEMENTARY),
    Formula(S_t, alpha_s2 * A_s * h_0 + alpha_s1 * A_sc * a_c + alpha_f1 * A_f * h, ELEMENTARY),
)
_OF_THE_BARS = (alpha_s2 * A_s * (h_0 - x) ** 2, alpha_s1 * A_sc * (x - a_c) ** 2, alpha_f1 * A_f * (h - x) ** 2)
RECTANGULAR_ZONE = (
    Formula(x, (sqrt(A_t**2 + 2 * b * S_t) - A_t) / b, TRANSFORMED),
    Formula(I_crc, sum(_OF_THE_BARS, b * x**3 / 3), TRANSFORMED),
)
FLANGED_ZONE = (
    Formula(x, sqrt(((A_t + A_ov) / b) ** 2 + (2 * S_t + A_ov * h_f) / b) - (A_t + A_ov) / b, TRANSFORMED),
    Formula(I_crc, sum(_OF_THE_BARS, b * x**3 / 3 + A_ov * (h_f**2 / 12 + (x - h_f / 2) ** 2)), TRANSFORMED),
)


def modular_ratios(calc: Calculation, with_frp: bool, names: dict[Symbol, Symbol]) -> None:
    """`names` restates them for another modulus of the concrete."""
    calc.compute_all(*(formula.of(names) for formula in (STEEL_RATIO, *[FRP_RATIO] * with_frp)))


def uncracked_section(calc: Calculation, names: dict[Symbol, Symbol]) -> None:
    calc.compute_all(*(formula.of(names) for formula in UNCRACKED))


def cracked_section(calc: Calculation, names: dict[Symbol, Symbol]) -> None:
    """The depth of the zone is the root of the balance of first moments about the neutral axis."""
    calc.compute_all(*(formula.of(names) for formula in REINFORCEMENT))
    zone = RECTANGULAR_ZONE
    if A_ov in calc:
        area, moment = (names.get(symbol, symbol) for symbol in (A_t, S_t))
        in_flange = Text("нейтральная ось проходит в полке", "the neutral axis lies in the flange")
        in_web = Text("нейтральная ось проходит в ребре", "the neutral axis lies in the web")
        if calc.holds(b_f * h_f**2 / 2 >= moment - area * h_f, ELEMENTARY, "in-flange", in_flange, in_web):
            names = {**names, b: b_f}
        else:
            zone = FLANGED_ZONE
    calc.compute_all(*(formula.of(names) for formula in zone))
