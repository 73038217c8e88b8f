"""Design properties of the member's materials and of the composite."""

from calcnote.calculations.concrete import (
    B,
    Concrete,
    E_b,
    E_s,
    R_b,
    R_s,
    R_sc,
    class_strength,
    concrete_properties,
    steel_properties,
)
from calcnote.calculations.concrete.bars import bar_area, bar_groups, need_steel, read_bars
from calcnote.calculations.core import (
    CONFIRMED,
    ELEMENTARY,
    GIVEN,
    READ,
    Calculation,
    Formula,
    Named,
    Number,
    Table,
    Text,
    aside,
    least,
)
from calcnote.calculations.core.units import ONE

from .inputs import BentMember, Exposure, Fibre, Material, ReinforcedBeam, TensionBars
from .norm import GUIDE, PACKAGE
from .symbols import (
    C_E,
    A_f,
    A_s,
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
    d_s,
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

SUBSTRATE = GUIDE.clause("6.2.8", READ)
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
)
FRP_AREA = Formula(A_f, n * t_f * w_f, ELEMENTARY)
EFFECTIVE_DEPTH = Formula(h_0, h - a, ELEMENTARY)
OVERHANGS = Formula(b_ov, b_f - b, ELEMENTARY)


MATERIALS = Text("Бетон, арматура и сечение", "Concrete, steel and section")


def require_substrate(calc: Calculation, concrete: Concrete, jacket: bool = False) -> None:
    """A closed jacket bears on the concrete and needs less of it than bonded FRP does."""
    least_strength, source = (10, SUBSTRATE) if jacket else (15, GUIDE.clause("1.4", READ))
    class_strength(calc, concrete)
    strong = Text("прочность бетона позволяет усиливать элемент наклейкой", "the concrete is strong enough for bonding")
    weak = Text(
        "для усиления наклейкой нужен бетон прочностью не менее {least} МПа",
        "bonding needs concrete of at least {least} MPa",
    )
    condition = B >= Number(least_strength, B.unit)
    calc.require(condition, source, "substrate", strong, weak(least=least_strength), "concrete")


def describe_member(calc: Calculation, member: BentMember) -> None:
    calc.section(MATERIALS)
    require_substrate(calc, member.concrete)
    concrete_properties(calc, member.concrete, R_b, E_b, duration=member.load_duration)
    steel_properties(calc, member.rebar, R_s, R_sc, E_s, duration=member.load_duration)
    describe_section(calc, member)


def describe_section(calc: Calculation, member: ReinforcedBeam) -> None:
    bar_area(calc, A_s, member.tension_bars.bars, member.rebar.grade, "tension_bars")
    if member.compression_bars is None:
        calc.omit(A_sc)
    else:
        need_steel(member.compression_bars, "area", "compression_bars")
        bar_area(calc, A_sc, member.compression_bars.bars, member.rebar.grade, "compression_bars")
    calc.compute(EFFECTIVE_DEPTH)
    if member.section.flanged:
        calc.compute(OVERHANGS)
        return
    calc.omit(b_ov)
    if member.section.flange_width and not member.section.flange_thickness:
        calc.warn(
            Text(
                "Толщина полки не задана, поэтому сечение рассчитано как прямоугольное.",
                "The flange has no thickness, so the section is taken as rectangular.",
            )
        )


def bar_diameter(calc: Calculation, bars: TensionBars, of_mixed: Formula) -> None:
    """Takes it from the written bars unless it is given; `of_mixed` serves bars of several diameters."""
    if bars.diameter is not None or bars.bars is None:
        bars.need("diameter", "tension_bars")
    elif len(diameters := {group.diameter for group in read_bars(bars.bars)}) == 1:
        calc.adopt(d_s, diameters.pop(), GIVEN, aside(bars.bars))
    else:
        calc.compute(of_mixed, bar_groups(calc, bars.bars))


def describe_composite(calc: Calculation, frp: Material, exposure: Exposure, with_strength: bool = True) -> None:
    calc.section(Text("Расчётные характеристики ФАС", "Design properties of the FRP"))
    if C_E not in calc:
        if frp.fibre is Fibre.basalt:
            frp.need("environment_factor", "frp")
        calc.look_up(C_E, ENVIRONMENT, exposure, frp.fibre, frp.form)
    strength = Text("для предельных состояний первой группы", "for the ultimate limit states")
    calc.adopt(gamma_f, 1.1, GUIDE.clause("3.9", READ), strength)
    if with_strength:
        calc.compute(DESIGN_STRENGTH)
    if eps_f in calc:
        calc.compute(DESIGN_STRAIN_OF_GIVEN)
    else:
        calc.compute_all(RUPTURE_STRAIN, DESIGN_STRAIN)


def debonding_limit(calc: Calculation) -> None:
    """Of longitudinal FRP whose plies and width are known."""
    calc.compute(STIFFNESS)
    first = Text("применяется первое выражение формулы", "the first expression of the formula applies")
    second = Text("применяется второе выражение формулы", "the second expression of the formula applies")
    thin = calc.holds(K <= Number(180000, K.unit), _DEBONDING, "thin-frp", first, second)
    calc.compute_all(DEBONDING_OF_THIN if thin else DEBONDING_OF_THICK, *LIMITS, FRP_AREA)
