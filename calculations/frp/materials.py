"""Design properties of the member's materials and of the composite."""

from calcnote.calculations.concrete import B, concrete_strengths, steel_strengths
from calcnote.calculations.core import (
    CONFIRMED,
    ELEMENTARY,
    READ,
    Calculation,
    Formula,
    Named,
    Number,
    Table,
    Text,
    least,
)
from calcnote.calculations.core.units import ONE

from .inputs import BentMember, Composite, Exposure, Fibre
from .norm import GUIDE, PACKAGE
from .symbols import (
    C_E,
    A_f,
    A_sc,
    E_f,
    K,
    R_f,
    R_ft,
    R_fu,
    a,
    b,
    b_f,
    b_ov,
    eps_f,
    eps_ft,
    eps_fu,
    gamma_f,
    h,
    h_0,
    k_m,
    n,
    t_f,
    w_f,
)

ENVIRONMENT = Table(PACKAGE, "environment", GUIDE.table("3.1", READ), ONE, Named(), Named(), Named())

_LESSER_STRAIN = GUIDE.convention("rupture-strain")
_DEBONDING = GUIDE.formula("4.1", CONFIRMED)

DESIGN_STRENGTH = Formula(R_ft, C_E * R_f / gamma_f, GUIDE.formula("3.1", CONFIRMED))
RUPTURE_STRAIN = Formula(eps_f, R_f / E_f, GUIDE.formula("3.3", CONFIRMED))
DESIGN_STRAIN = Formula(eps_ft, C_E * eps_f / gamma_f, GUIDE.formula("3.2", CONFIRMED))
DESIGN_STRAIN_OF_GIVEN = Formula(
    eps_ft, C_E * least(eps_f, R_f / E_f) / gamma_f, DESIGN_STRAIN.source.using(_LESSER_STRAIN)
)
STIFFNESS = Formula(K, n * E_f * t_f, _DEBONDING)
DEBONDING_OF_THIN = Formula(k_m, 1 / (60 * eps_ft) * (1 - K / 360000), _DEBONDING, at_most=Number(0.9), holds_in="si")
DEBONDING_OF_THICK = Formula(k_m, 1 / (60 * eps_ft) * (90000 / K), _DEBONDING, at_most=Number(0.9), holds_in="si")
LIMITS = (
    Formula(eps_fu, k_m * eps_ft, GUIDE.formula("4.2", CONFIRMED)),
    Formula(R_fu, E_f * eps_fu, GUIDE.formulas("4.4", "4.6", CONFIRMED)),
    Formula(A_f, n * t_f * w_f, ELEMENTARY),
)
EFFECTIVE_DEPTH = Formula(h_0, h - a, ELEMENTARY)
OVERHANGS = Formula(b_ov, b_f - b, ELEMENTARY)


def describe_member(calc: Calculation, member: BentMember) -> None:
    calc.section(Text("Бетон, арматура и сечение", "Concrete, steel and section"))
    concrete_strengths(calc, member.concrete, member.load_duration)
    calc.require(
        B >= Number(15, B.unit),
        GUIDE.clause("1.4", READ),
        "substrate",
        Text("прочность бетона позволяет усиливать элемент наклейкой", "the concrete is strong enough for bonding"),
        Text(
            "для усиления наклейкой нужен бетон прочностью не менее 15 МПа", "bonding needs concrete of at least 15 MPa"
        ),
        "concrete",
    )
    steel_strengths(calc, member.rebar, member.load_duration)
    calc.compute(EFFECTIVE_DEPTH)
    if member.section.flanged:
        calc.compute(OVERHANGS)
    else:
        calc.omit(b_ov)
        if member.section.flange_width and not member.section.flange_thickness:
            calc.warn(
                Text(
                    "Толщина полки не задана, поэтому сечение рассчитано как прямоугольное.",
                    "The flange has no thickness, so the section is taken as rectangular.",
                )
            )
    if member.compression_bars is None:
        calc.omit(A_sc)


def describe_composite(calc: Calculation, frp: Composite, exposure: Exposure) -> None:
    calc.section(Text("Расчётные характеристики ФАС", "Design properties of the FRP"))
    if C_E not in calc:
        if frp.fibre is Fibre.basalt:
            frp.need("environment_factor", "frp")
        calc.look_up(C_E, ENVIRONMENT, exposure, frp.fibre, frp.form)
    strength = Text("для предельных состояний первой группы", "for the ultimate limit states")
    calc.adopt(gamma_f, 1.1, GUIDE.clause("3.9", READ), strength)
    calc.compute(DESIGN_STRENGTH)
    if eps_f in calc:
        calc.compute(DESIGN_STRAIN_OF_GIVEN)
    else:
        calc.compute_all(RUPTURE_STRAIN, DESIGN_STRAIN)
    calc.compute(STIFFNESS)
    first = Text("применяется первое выражение формулы", "the first expression of the formula applies")
    second = Text("применяется второе выражение формулы", "the second expression of the formula applies")
    calc.compute(
        DEBONDING_OF_THIN
        if calc.holds(K <= Number(180000, K.unit), _DEBONDING, "thin-frp", first, second)
        else DEBONDING_OF_THICK
    )
    calc.compute_all(*LIMITS)
