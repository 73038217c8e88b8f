"""The force that FRP wraps and steel stirrups carry across an inclined crack."""

import math

from calcnote.calculations.concrete import TRANSVERSE
from calcnote.calculations.concrete.bars import bar_area
from calcnote.calculations.core import (
    CONFIRMED,
    DERIVED,
    READ,
    RECALLED,
    Amount,
    Calculation,
    Formula,
    Named,
    Symbol,
    Table,
    Text,
    bad_value,
    compare,
    cos,
    cot,
    floor,
    in_percent,
    sin,
)
from calcnote.calculations.core.units import ONE, kN, mm

from . import bond, materials
from .norm import ACI, GUIDE, PACKAGE
from .symbols import E_f, L_f, eps_fe, h_0, h_f, n, sigma_f, t_f
from .wrap_inputs import A_sw, R_sw, Scheme, Stirrups, SupportZone, alpha, c, d_f, q_sw, s_f, s_w, w_s

A_fsh = Symbol("A_f,sh", mm**2, "площадь двух ветвей хомута ФАС", "area of the two legs of a wrap")
Q_f = Symbol("Q_f", kN, "усилие, воспринимаемое хомутами ФАС", "force carried by the wraps")
psi_f = Symbol("psi_f", ONE, "коэффициент запаса, зависящий от схемы наклейки", "reduction factor for the layout")
V_f = Symbol("V_f", kN, "расчётное усилие в хомутах ФАС", "design force of the wraps")
n_c = Symbol("m", ONE, "среднее число полос, пересекаемых трещиной", "mean number of strips that a crack crosses")
delta_s = Symbol(
    "delta_s",
    ONE,
    "доля усилия хомутов ФАС, которая может быть потеряна из-за редкого шага",
    "share of the wraps' force that the wide pitch may lose",
)
delta_c = Symbol(
    "delta_c",
    ONE,
    "доля усилия хомутов ФАС, которая может быть потеряна из-за короткой трещины",
    "share of the wraps' force that the short crack may lose",
)

_FORCE = GUIDE.formula("4.54", CONFIRMED)
_LAYOUT = GUIDE.formula("4.62", CONFIRMED)
_CRACK = GUIDE.addition("strips-crossed", DERIVED)
_PITCH = ACI.part("pitch", Text("наибольший шаг полос", "greatest pitch of strips"), RECALLED)
_TO_THE_FLANGE = GUIDE.convention("wrap-depth")

SCHEME_FACTOR = Table(PACKAGE, "wrap-scheme", GUIDE.table("4.1", READ), ONE, Named())

WHOLE_DEPTH = Formula(d_f, h_0, _TO_THE_FLANGE)
WEB_DEPTH = Formula(d_f, h_0 - h_f, _TO_THE_FLANGE)
LAYOUT_FACTOR = {
    Scheme.u: Formula(bond.k_2, (d_f - L_f) / d_f, _LAYOUT),
    Scheme.sides: Formula(bond.k_2, (d_f - 2 * L_f) / d_f, _LAYOUT),
}
FORCE = (
    Formula(sigma_f, E_f * eps_fe, GUIDE.formula("4.56", CONFIRMED)),
    Formula(A_fsh, 2 * n * t_f * w_s, GUIDE.formula("4.55", CONFIRMED)),
    Formula(Q_f, A_fsh * sigma_f * (sin(alpha) + cos(alpha)) * d_f / s_f, _FORCE),
)
DESIGN_FORCE = Formula(V_f, psi_f * Q_f, GUIDE.formula("4.48", READ))
WIDE_PITCH = (
    Formula(n_c, d_f * (1 + cot(alpha)) / s_f, _CRACK),
    Formula(delta_s, 1 - floor(n_c) / n_c, _CRACK),
)
SHORT_CRACK = Formula(delta_c, 1 - c / d_f, _CRACK)
STIRRUP_FORCE = Formula(q_sw, R_sw * A_sw / s_w, GUIDE.formula("4.53", CONFIRMED))

RESULTS = {**bond.RESULTS, "frp_stress": sigma_f, "frp_shear": V_f}
PREMISES = Text(
    "Бетон тяжёлый, арматура без предварительного напряжения; высота элемента постоянна, продольной силы нет. "
    "Наклонное сечение начинается у грани опоры; усилия записаны по абсолютной величине.",
    "The concrete is normal-weight and there is no prestress; the depth is constant and there is no axial force. "
    "The inclined section starts at the face of the support; forces are positive magnitudes.",
)
NO_STIRRUPS = Text("при отсутствии хомутов", "when there are none")
_OVERLAP = 1.001  # lets the pitch of a continuous sheet be rounded


def stirrup_force(calc: Calculation, stirrups: Stirrups) -> None:
    if R_sw not in calc:
        calc.look_up(R_sw, TRANSVERSE, stirrups.rebar.grade)
    bar_area(calc, A_sw, stirrups.bars, stirrups.rebar.grade, "stirrups")
    calc.compute(STIRRUP_FORCE)


def wrap_force(calc: Calculation, zone: SupportZone) -> None:
    materials.describe_composite(calc, zone.frp, zone.exposure, with_strength=False)
    calc.section(Text("Усилие в хомутах ФАС", "Force of the wraps"))
    _lay_out(calc, zone)
    scheme = zone.wraps.scheme
    if scheme is Scheme.full:
        calc.compute(bond.STRAIN_OF_CLOSED)
    else:
        calc.compute_all(*bond.BOND_LENGTH, bond.CONCRETE_FACTOR, LAYOUT_FACTOR[scheme])
        enough = Text("высоты наклейки достаточно для сцепления", "the wraps are deep enough to bond")
        short = Text(
            "высоты наклейки не хватает для сцепления; увеличьте её или примените замкнутые хомуты",
            "the wraps are too shallow to bond; deepen them or close them",
        )
        calc.require(bond.k_2 > 0, _LAYOUT, "bonded", enough, short, "wraps", "depth")
        calc.compute_all(*bond.STRAIN_BY_BOND)
    calc.compute_all(*FORCE)
    calc.look_up(psi_f, SCHEME_FACTOR, scheme)
    calc.compute(DESIGN_FORCE)
    _warn_of_pitch(calc)


def _lay_out(calc: Calculation, zone: SupportZone) -> None:
    if zone.wraps.depth is None:
        calc.compute(WEB_DEPTH if zone.section.flange_thickness else WHOLE_DEPTH)
    elif compare(calc[d_f], ">", calc[h_0]):
        deep = Text(
            "высота наклейки отсчитывается от растянутой арматуры и не может быть больше {depth}",
            "the depth of the wraps is measured from the tension bars and cannot exceed {depth}",
        )
        raise bad_value(deep(depth=calc.show(h_0)), "wraps", "depth")
    if compare(calc[w_s], ">", _OVERLAP * calc[s_f] * math.sin(calc[alpha])):
        overlap = Text(
            "полосы находят друг на друга; шаг должен быть не меньше {pitch}, что отвечает сплошной наклейке",
            "the strips overlap; the pitch must be at least {pitch}, which makes a continuous sheet",
        )
        raise bad_value(overlap(pitch=Amount(calc[w_s] / math.sin(calc[alpha]), mm)), "wraps", "spacing")
    crossed = Text("трещина под углом 45° пересекает хомуты", "a crack at 45° crosses the wraps")
    missed = Text(
        "трещина под углом 45° может пройти между полосами; уменьшите шаг",
        "a crack at 45° can pass between the strips; reduce the pitch",
    )
    calc.require(s_f <= d_f * (1 + cot(alpha)), _CRACK, "crossed", crossed, missed, "wraps", "spacing")


def _warn_of_pitch(calc: Calculation) -> None:
    close = Text("полосы стоят достаточно часто", "the strips are close enough")
    wide = Text("шаг полос больше рекомендуемого", "the pitch is wider than recommended")
    if calc.holds(s_f <= w_s + d_f / 4, _PITCH, "pitch", close, wide):
        return
    calc.compute_all(*WIDE_PITCH)
    lost = Text(
        "Шаг хомутов ФАС больше рекомендуемого в {norm}. Трещина пересекает целое число полос, поэтому их усилие "
        "может оказаться меньше расчётного на величину до {share}",
        "The pitch of the wraps is wider than {norm} recommends. A crack crosses whole strips, so up to {share} of "
        "their force may be missing",
    )
    calc.warn(lost(norm=ACI.designation, share=in_percent(calc[delta_s])), _CRACK)


def warn_of_short_crack(calc: Calculation) -> None:
    if compare(calc[c], "<", calc[d_f]):
        lost = Text(
            "Проекция наклонного сечения меньше высоты наклейки. Формула (4.54) Руководства этого не учитывает, "
            "поэтому усилие хомутов ФАС может оказаться меньше расчётного на величину до {share}.",
            "The projection of the inclined section is shorter than the depth of the wraps. Formula (4.54) of the "
            "Guide does not allow for that, so up to {share} of their force may be missing.",
        )
        calc.warn(lost(share=in_percent(calc.compute(SHORT_CRACK))))
