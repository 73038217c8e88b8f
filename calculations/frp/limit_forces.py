"""Bending strength by limit forces: the bare section, its state at bonding, and the strengthened one."""

from calcnote.calculations.concrete import E_b, E_s, R_b, R_s, R_sc
from calcnote.calculations.core import (
    CONFIRMED,
    DERIVED,
    ELEMENTARY,
    READ,
    RECALLED,
    Calculation,
    Equation,
    Formula,
    Number,
    Source,
    Symbol,
    Text,
    greatest,
    least,
)
from calcnote.calculations.core.units import ONE, MPa, mm

from . import advice
from .inputs import BentMember
from .norm import GUIDE, MANUAL
from .symbols import (
    M_0,
    A_f,
    A_s,
    A_sc,
    E_f,
    M_ult,
    M_ult0,
    R_fu,
    a_c,
    b,
    b_ov,
    eps_bi,
    eps_fu,
    h,
    h_0,
    h_f,
    sigma_f,
    sigma_s,
    sigma_sc,
    t,
    x,
    x_0,
)

xi_R = Symbol(
    "xi_R", ONE, "граничная относительная высота сжатой зоны", "limiting relative depth of the compression zone"
)
x_R = Symbol("x_R", mm, "граничная высота сжатой зоны", "limiting depth of the compression zone")
A_b = Symbol("A_b", mm**2, "площадь сжатой зоны бетона", "area of the compressed concrete")
S_b = Symbol(
    "S_b",
    mm**3,
    "статический момент сжатой зоны относительно сжатой грани",
    "first moment of the compressed concrete about the compressed face",
)
alpha = Symbol("alpha", ONE, "коэффициент приведения арматуры к бетону", "modular ratio")
x_e = Symbol("x_e", mm, "высота сжатой зоны в упругой стадии", "elastic depth of the compression zone")
I_red = Symbol(
    "I_red", mm**4, "момент инерции приведённого сечения с трещиной", "second moment of the cracked transformed section"
)
sigma_s0 = Symbol("sigma_s,0", MPa, "напряжение в арматуре при наклейке", "stress in the bars at bonding")
eps_b0 = Symbol("epsilon_be", ONE, "деформация сжатой грани при наклейке", "strain of the compressed face at bonding")
eps_bu1 = Symbol(
    "epsilon_bu1",
    ONE,
    "деформация бетона, принимаемая для предельного состояния",
    "reference strain of the concrete at the limit",
)
omega = Symbol("omega", ONE, "характеристика сжатой зоны бетона", "characteristic of the compression zone")
k = Symbol("k", ONE, "приведённая предельная деформация бетона", "effective ultimate strain of the concrete")
xi_Rf = Symbol("xi_Rf", ONE, "граничная относительная высота сжатой зоны по ФАС", "limiting relative depth for the FRP")
sigma_free = Symbol(
    "sigma_f,b",
    MPa,
    "напряжение в ФАС, отвечающее разрушению сжатого бетона",
    "stress in the FRP at crushing of the concrete",
)
sigma_sb = Symbol(
    "sigma_s,b",
    MPa,
    "напряжение в арматуре при разрушении сжатого бетона, вычисленное без учёта текучести",
    "stress in the bars at crushing of the concrete, were they not to yield",
)
xi = Symbol("xi", ONE, "относительная высота сжатой зоны", "relative depth of the compression zone")
xi_f = Symbol(
    "xi_f",
    ONE,
    "высота сжатой зоны, отнесённая к высоте сечения",
    "depth of the compression zone over the height of the section",
)
eps_s = Symbol(
    "epsilon_s",
    ONE,
    "деформация арматуры при достижении предела ФАС",
    "strain of the bars when the FRP reaches its limit",
)

_ZERO = Number(0)
_FLANGE = GUIDE.addition("flange", DERIVED)
_COMPRESSED_BARS = GUIDE.addition("compression-bars", DERIVED)
STRENGTH = Text("Прочность усиленного сечения", "Strength of the strengthened section")

_BARE = MANUAL.clauses("3.18, 3.20", CONFIRMED)
_BARE_LIMITED = _BARE.but("over-reinforced", RECALLED)
_STEEL_STRESS = GUIDE.formula("4.23", DERIVED)
_ELASTIC = GUIDE.clause("4.1.8", READ)
_XI_RF = GUIDE.formula("4.13", CONFIRMED)

# Concrete and compression bars above a depth x
FLANGE_DEPTH = Formula(t, least(x, h_f), _FLANGE)
COMPRESSED_AREA = Formula(A_b, b * x + b_ov * t, _FLANGE)
COMPRESSED_MOMENT = Formula(S_b, b * x**2 / 2 + b_ov * t**2 / 2, _FLANGE)
BAR_COMPRESSION = Formula(sigma_sc, E_s * 0.0035 * (1 - 0.8 * a_c / x), _COMPRESSED_BARS, at_least=_ZERO, at_most=R_sc)

# The bare section
LIMITING_RATIO = Formula(xi_R, 0.8 / (1 + R_s / (0.0035 * E_s)), GUIDE.formula("4.12", CONFIRMED))
LIMITING_DEPTH = Formula(x_R, xi_R * h_0, _BARE)
PLAIN_DEPTH = Formula(x_0, R_s * A_s / (R_b * b), _BARE)
_BAR_COUPLE = sigma_sc * A_sc * (h_0 - a_c)
BARE_RECTANGLE = Formula(M_ult0, R_b * b * x * (h_0 - 0.5 * x) + _BAR_COUPLE, _BARE)
BARE_FLANGED = Formula(M_ult0, R_b * (A_b * h_0 - S_b) + _BAR_COUPLE, _BARE)

# The state at bonding
MODULAR_RATIO = Formula(alpha, E_s / E_b, _ELASTIC)
CRACKED_INERTIA = Formula(
    I_red,
    b * x_e**3 / 3
    + b_ov * (t**3 / 12 + t * (x_e - t / 2) ** 2)
    + alpha * A_s * (h_0 - x_e) ** 2
    + (alpha - 1) * A_sc * (x_e - a_c) ** 2,
    GUIDE.formula("4.9", CONFIRMED),
)
BAR_STRESS_AT_BONDING = Formula(sigma_s0, alpha * M_0 * (h_0 - x_e) / I_red, ELEMENTARY)
INITIAL_STRAINS = (
    Formula(eps_b0, M_0 * x_e / (E_b * I_red), GUIDE.formula("4.8", CONFIRMED)),
    Formula(eps_bi, eps_b0 * (h - x_e) / x_e, GUIDE.formula("4.10", CONFIRMED)),
)

# The strengthened section
ZONE = (
    Formula(omega, 0.85 - 0.008 * R_b, GUIDE.clause("4.1.13", CONFIRMED), holds_in="si"),
    Formula(k, eps_bu1 / (1 - omega / 1.1), _XI_RF),
    Formula(xi_Rf, omega / (1 + eps_fu / k), _XI_RF),
)
STRESSES = (
    Formula(sigma_sb, E_s * k * (omega * h_0 / x - 1), _STEEL_STRESS),
    Formula(sigma_s, least(greatest(sigma_sb, 0), R_s), _STEEL_STRESS),
    Formula(sigma_free, E_f * (k * (omega * h / x - 1) - eps_bi), GUIDE.formula("4.24", CONFIRMED)),
    Formula(sigma_f, least(greatest(sigma_free, 0), R_fu), GUIDE.clause("4.1.4", CONFIRMED)),
)
RELATIVE_DEPTHS = (
    Formula(xi, x / h_0, GUIDE.clause("4.1.11", READ)),
    Formula(xi_f, x / h, ELEMENTARY),
)
BAR_STRAIN = Formula(eps_s, (eps_fu + eps_bi) * (h_0 - x) / (h - x), ELEMENTARY)
_COUPLES = A_f * sigma_f * (h - 0.5 * x) + A_s * sigma_s * (h_0 - 0.5 * x) + A_sc * sigma_sc * (0.5 * x - a_c)
_ABOUT_THE_FACE = sigma_f * A_f * h + sigma_s * A_s * h_0 - sigma_sc * A_sc * a_c - R_b * S_b
# For each way to fail: the formula of a rectangle, then the same equilibrium for a flanged section.
AT_FRP_LIMIT, AT_CRUSHING, OVER_REINFORCED = (
    (Formula(M_ult, _COUPLES, source), Formula(M_ult, _ABOUT_THE_FACE, source.using(_FLANGE)))
    for source in (GUIDE.formula("4.18", READ), GUIDE.formula("4.20", CONFIRMED), GUIDE.formula("4.22", READ))
)

_USE_MODEL = Text(
    "{why}; расчёт по предельным усилиям неприменим, нужна деформационная модель (frp.flexure-ndm)",
    "{why}; limit forces do not apply, use the deformation model (frp.flexure-ndm)",
)
_JUST_BELOW_THE_FACE = 1e-9


def _for_shape(source: Source, flanged: bool) -> Source:
    """The printed formulas are for a rectangle; the terms of a flange are an addition."""
    return source.using(_FLANGE) if flanged else source


def _compression_zone(depth: Symbol, flanged: bool, with_bars: bool) -> tuple[Formula, ...]:
    formulas = [FLANGE_DEPTH, COMPRESSED_AREA] * flanged + [BAR_COMPRESSION] * with_bars
    return tuple(formula.of({x: depth}) for formula in formulas)


def _equilibrium(depth: Symbol, flanged: bool, with_bars: bool) -> Equation:
    compression = (R_b * A_b if flanged else R_b * b * depth) + sigma_sc * A_sc
    zone = _compression_zone(depth, flanged, with_bars)
    if depth is x_0:
        return Equation(x_0, compression, R_s * A_s, _for_shape(_BARE, flanged), zone)
    source = _for_shape(GUIDE.formula("4.16", CONFIRMED), flanged)
    return Equation(x, compression, sigma_s * A_s + sigma_f * A_f, source, zone + STRESSES)


def _bare_moment(depth: Symbol, flanged: bool) -> tuple[Formula, ...]:
    source = _for_shape(_BARE if depth is x_0 else _BARE_LIMITED, flanged)
    moment = (BARE_FLANGED if flanged else BARE_RECTANGLE).cited(source)
    return tuple(formula.of({x: depth}) for formula in [COMPRESSED_MOMENT] * flanged + [moment])


def _elastic_equilibrium(flanged: bool) -> Equation:
    compression = b * x_e**2 / 2 + b_ov * t * (x_e - t / 2) + (alpha - 1) * A_sc * (x_e - a_c)
    using = (FLANGE_DEPTH.of({x: x_e}),) * flanged
    source = _for_shape(GUIDE.formula("4.7", CONFIRMED), flanged)
    return Equation(x_e, compression, alpha * A_s * (h_0 - x_e), source, using)


def bare_section(calc: Calculation, member: BentMember) -> None:
    calc.section(Text("Прочность сечения без усиления", "Strength before strengthening"))
    flanged, with_bars = member.section.flanged, member.compression_bars is not None
    calc.compute_all(LIMITING_RATIO, LIMITING_DEPTH)
    bare = calc.part("bare")
    if flanged or with_bars:
        deepest = calc[R_s] * calc[A_s] / (calc[R_b] * calc[b])
        bare.solve(_equilibrium(x_0, flanged, with_bars), _JUST_BELOW_THE_FACE, 1.01 * deepest)
    else:
        bare.compute(PLAIN_DEPTH)
    bare.export(x_0)
    yields = Text(
        "растянутая арматура достигает расчётного сопротивления", "the tension bars reach their design strength"
    )
    limited = Text(
        "сечение переармировано; момент определяется при $x_R$",
        "the section is over-reinforced; its moment is taken at $x_R$",
    )
    depth = x_0 if calc.holds(x_0 <= x_R, _BARE, "under-reinforced", yields, limited) else x_R
    if depth is x_R:
        bare = calc.part("bare-limited")
        bare.compute_all(*_compression_zone(x_R, flanged, with_bars))
    bare.compute_all(*_bare_moment(depth, flanged))
    bare.export(M_ult0)


def state_at_bonding(calc: Calculation, member: BentMember) -> None:
    calc.section(Text("Состояние сечения при наклейке", "State of the section at bonding"))
    calc.compute(MODULAR_RATIO)
    elastic = calc.part("elastic")
    elastic.solve(_elastic_equilibrium(member.section.flanged), 0, calc[h])
    elastic.export(x_e)
    if calc[M_0] > 0:
        carried = Text(
            "сечение без усиления воспринимает момент при наклейке", "the bare section carries the moment at bonding"
        )
        fails = Text("момент при наклейке больше предельного", "the moment at bonding exceeds the bare capacity")
        calc.require(M_0 <= M_ult0, _ELASTIC, "carried", carried, _USE_MODEL(why=fails), "initial_moment")
        inertia = CRACKED_INERTIA.cited(_for_shape(CRACKED_INERTIA.source, member.section.flanged))
        elastic.compute_all(inertia, BAR_STRESS_AT_BONDING)
        stays = Text("арматура при наклейке работает упруго", "the bars are elastic at bonding")
        yields = Text("арматура течёт уже при наклейке", "the bars have yielded at bonding")
        elastic.require(sigma_s0 <= R_s, _ELASTIC, "elastic", stays, _USE_MODEL(why=yields), "initial_moment")
    if eps_bi in calc:
        calc.say(
            Text(
                "Начальная деформация растянутой грани задана: {strain}.",
                "The initial strain of the tension face is given: {strain}.",
            )(strain=calc.show(eps_bi))
        )
    elif calc[M_0] > 0:
        elastic.compute_all(*INITIAL_STRAINS)
        elastic.export(eps_bi)
    else:
        advice.take_as_unloaded(calc, _ELASTIC)


def strengthened_section(calc: Calculation, member: BentMember) -> None:
    calc.section(STRENGTH)
    flanged = member.section.flanged
    calc.compute_all(*ZONE)
    calc.solve(_equilibrium(x, flanged, member.compression_bars is not None), _JUST_BELOW_THE_FACE, calc[h])
    calc.compute_all(*RELATIVE_DEPTHS)
    rectangle, with_flange = _failure_mode(calc)
    calc.compute_all(*((COMPRESSED_MOMENT, with_flange) if flanged else (rectangle,)))
    advice.show_gain(calc, M_ult, M_ult0)


def _failure_mode(calc: Calculation) -> tuple[Formula, Formula]:
    frp_first = Text("прочность сечения исчерпывается по ФАС", "the FRP limits the strength of the section")
    concrete_first = Text(
        "сжатый бетон разрушается раньше, чем ФАС достигает предела",
        "the concrete crushes before the FRP reaches its limit",
    )
    source = GUIDE.clause("4.1.17", READ)
    if calc.holds(sigma_free >= R_fu, source, "frp-limit", frp_first, concrete_first):
        calc.compute(BAR_STRAIN)
        yields = Text("арматура достигает текучести раньше", "the bars yield first")
        debonds = Text("ФАС отслаивается раньше, чем течёт арматура", "the FRP debonds before the bars yield")
        calc.require(eps_s >= R_s / E_s, source, "bars-yield", yields, _USE_MODEL(why=debonds), "frp")
        return AT_FRP_LIMIT
    yields = Text("растянутая арматура к этому моменту течёт", "the tension bars have yielded by then")
    elastic = Text(
        "арматура не достигает текучести: сечение переармировано",
        "the bars do not yield: the section is over-reinforced",
    )
    return (
        AT_CRUSHING
        if calc.holds(sigma_sb >= R_s, GUIDE.clause("4.1.18", READ), "bars-yield", yields, elastic)
        else OVER_REINFORCED
    )
