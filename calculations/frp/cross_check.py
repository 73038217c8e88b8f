"""Compares a limit-force design with the deformation model, and with later rules on debonding."""

from collections.abc import Callable
from functools import cache

from calcnote.calculations.concrete import B, E_b, E_s, R_b, R_s, R_sc
from calcnote.calculations.core import (
    CONFIRMED,
    DERIVED,
    READ,
    RECALLED,
    Calculation,
    Formula,
    Greatest,
    Number,
    Refusal,
    Symbol,
    Text,
    compare,
    in_percent,
    out_of_range,
    sqrt,
)
from calcnote.calculations.core.units import ONE, MPa, kN, m, mm

from .deformation_model import ELASTIC_SHARE, PLATEAU_STRAIN, Bonded, Limit, SectionModel, State
from .inputs import BentMember
from .norm import ACI, GUIDE
from .symbols import (
    M_0,
    MOMENT,
    A_f,
    A_s,
    A_sc,
    E_f,
    K,
    M,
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
)

eps_b2 = Symbol("epsilon_b2", ONE, "предельная деформация сжатого бетона", "limiting strain of the concrete")
eps_s2 = Symbol("epsilon_s2", ONE, "предельная деформация арматуры", "limiting strain of the steel")
kappa = Symbol("kappa", m**-1, "кривизна", "curvature")
x_n = Symbol("x_n", mm, "глубина нейтральной оси", "depth of the neutral axis")
N_b = Symbol("N_b", kN, "равнодействующая сжатия в бетоне", "resultant of the compression in the concrete")
z_b = Symbol("z_b", mm, "расстояние от сжатой грани до равнодействующей", "depth of the resultant")
eps_b = Symbol("epsilon_b", ONE, "деформация сжатой грани", "strain of the compressed face")
eps_fi = Symbol("epsilon_fi", ONE, "деформация ФАС", "strain of the FRP")
M_dm = Symbol("M_dm", MOMENT, "предельный момент по деформационной модели", "ultimate moment by the deformation model")
f_c = Symbol("f_c", MPa, "цилиндрическая прочность бетона", "cylinder strength of the concrete")
eps_fd = Symbol("epsilon_fd", ONE, "деформация ФАС при отслаивании", "debonding strain of the FRP")
M_fd = Symbol("M_fd", MOMENT, "предельный момент с учётом отслаивания", "ultimate moment limited by debonding")
l_df = Symbol("l_df", mm, "длина, необходимая для передачи усилия с ФАС на бетон", "development length of the FRP")

_DIAGRAMS = GUIDE.clause("4.1.24", CONFIRMED)
_MODEL = GUIDE.formulas("4.25", "4.41", DERIVED)
_STEEL_LIMIT = GUIDE.formulas("4.43", "4.45", READ).but("steel", RECALLED)
_CYLINDER = GUIDE.addition("cylinder", RECALLED)
_WITH_DEBONDING = GUIDE.addition("debonding-capacity", DERIVED)
_DEBONDING = ACI.part("debonding", Text("деформация отслаивания", "debonding strain"), CONFIRMED)
_DEVELOPMENT = ACI.part("development-length", Text("длина передачи усилия", "development length"), RECALLED)

_CONCRETE_STRAIN = Formula(eps_b, kappa * x_n, _DIAGRAMS)
_BAR_STRESS = Formula(sigma_s, E_s * kappa * (h_0 - x_n), _DIAGRAMS, at_least=-R_sc, at_most=R_s)
_TOP_BAR_STRESS = Formula(sigma_sc, E_s * kappa * (x_n - a_c), _DIAGRAMS, at_least=-R_s, at_most=R_sc)
_FRP_STATE = (
    Formula(eps_fi, kappa * (h - x_n) - eps_bi, _DIAGRAMS, at_least=Number(0)),
    Formula(sigma_f, E_f * eps_fi, _DIAGRAMS),
)
_COMPRESSION, _TENSION = N_b + sigma_sc * A_sc, sigma_s * A_s + sigma_f * A_f
INTERNAL_MOMENT = Formula(M_dm, sigma_s * A_s * h_0 + sigma_f * A_f * h - sigma_sc * A_sc * a_c - N_b * z_b, _MODEL)
INITIAL_STRAIN = Formula(eps_bi, kappa * (h - x_n), GUIDE.clauses("4.1.31–4.1.33", READ))
CYLINDER_STRENGTH = Formula(f_c, 0.8 * B, _CYLINDER)
DEBONDING_STRAIN = Formula(eps_fd, 0.41 * sqrt(f_c / K), _DEBONDING, at_most=eps_fu, holds_in="si")
DEBONDING_CAPACITY = Formula(M_fd, Greatest(M_dm), _WITH_DEBONDING)
DEVELOPMENT_LENGTH = Formula(l_df, sqrt(K / sqrt(f_c)), _DEVELOPMENT, holds_in="si")

_ANCHORAGE = 0.1
_METHOD = Text(
    "Эпюра напряжений в бетоне интегрируется точно; кривизна и положение нейтральной оси найдены методом Брента "
    "с относительной точностью 10⁻¹⁰.",
    "The concrete stresses are integrated exactly; the curvature and the neutral axis are found by Brent's method "
    "to a relative 10⁻¹⁰.",
)
_LIMITS: dict[Limit, Text] = {
    "concrete": Text("бетон", "concrete"),
    "steel": Text("арматура", "steel"),
    "frp": Text("ФАС", "FRP"),
}
_GOVERNS = Text("Предел", "Limit")


def cross_check(calc: Calculation, member: BentMember, strain_given: bool) -> None:
    calc.section(Text("Сопоставление с деформационной моделью", "Comparison with the deformation model"))
    calc.compute(CYLINDER_STRENGTH)
    # A trial comes first, so that a refusal leaves no half-shown steps; the shown run reuses its solutions.
    ultimate = cache(SectionModel.ultimate)
    try:
        _run_model(calc.trial(), member, strain_given, ultimate)
    except Refusal as refusal:
        not_run = Text(
            "Сопоставление с деформационной моделью и оценка отслаивания не выполнены: {why}.",
            "The comparison with the deformation model and the debonding estimate were not made: {why}.",
        )
        calc.say(not_run(why=refusal.message))
        calc.warn(not_run(why=refusal.message))
    else:
        _run_model(calc, member, strain_given, ultimate)
        _warn_of_model(calc)
    calc.compute(DEVELOPMENT_LENGTH)
    _warn_of_anchorage(calc)


def _run_model(
    calc: Calculation, member: BentMember, strain_given: bool, ultimate: Callable[[SectionModel, Bonded | None], State]
) -> None:
    calc.say(
        Text(
            "Для сжатого бетона принята трёхлинейная диаграмма с переломами при напряжении 0,6$R_b$ и при деформации "
            "0,002, для арматуры — двухлинейная, для ФАС — линейная; растянутый бетон не учитывается",
            "The compressed concrete follows a three-line diagram with knees at a stress of 0.6$R_b$ and a strain of "
            "0.002, the steel a two-line one and the FRP a straight line; concrete takes no tension",
        ),
        _DIAGRAMS,
    )
    calc.adopt(eps_b2, 0.0035, GUIDE.formulas("4.43", "4.45", READ))
    calc.adopt(eps_s2, 0.025, _STEEL_LIMIT)
    calc.compute(DEBONDING_STRAIN)
    model = _model(calc, member)
    bare = ultimate(model, None)
    if compare(calc[M_0], ">=", bare.moment):
        fails = Text(
            "по этой модели сечение без усиления не воспринимает момент при наклейке",
            "by this model the bare section does not carry the moment at bonding",
        )
        raise out_of_range(fails, _MODEL)
    scope = calc.part("model")
    if calc[M_0] > 0 and not strain_given:
        _strain_at_bonding(scope, model.under(calc[M_0], bare))
    rows = scope.repeat(
        "states",
        Text("Предельные состояния сечения по деформационной модели", "Ultimate states by the deformation model"),
        Text("Сечение", "Section"),
        *(_GOVERNS, x_n, eps_b, sigma_s, sigma_f, N_b, M_dm),
    )
    for label, limit in (
        (Text("усиленное", "strengthened"), eps_fu),
        (Text("до отслаивания", "until debonding"), eps_fd),
    ):
        frp = Bonded(calc[E_f] * calc[A_f], scope[eps_bi], calc[limit])
        _show_state(rows.add(label), model, ultimate(model, frp), frp, limit)
    _show_state(rows.add(Text("без усиления", "bare")), model, bare, None, eps_fu)
    rows[0].export(M_dm)
    scope.export(M_dm)
    lead = Text(
        "Предельный момент с учётом отслаивания $M_fd$ — больший из двух последних в таблице",
        "The ultimate moment limited by debonding $M_fd$ is the larger of the last two in the table",
    )
    calc.compute(DEBONDING_CAPACITY, rows[1:], lead)


def _model(calc: Calculation, member: BentMember) -> SectionModel:
    if compare(ELASTIC_SHARE * calc[R_b] / calc[E_b], ">=", PLATEAU_STRAIN):
        soft = Text(
            "при заданных $R_b$ и $E_b$ диаграмму бетона построить нельзя",
            "the given $R_b$ and $E_b$ make no concrete diagram",
        )
        raise out_of_range(soft, _DIAGRAMS)
    flange = [(calc[b_ov], calc[h_f])] if member.section.flanged else []
    top_bars = [(calc[A_sc], calc[a_c])] if member.compression_bars else []
    return SectionModel(
        source=_MODEL,
        height=calc[h],
        widths=((calc[b], calc[h]), *flange),
        bars=((calc[A_s], calc[h_0]), *top_bars),
        concrete_strength=calc[R_b],
        concrete_modulus=calc[E_b],
        steel_modulus=calc[E_s],
        steel_tension=calc[R_s],
        steel_compression=calc[R_sc],
        concrete_limit=calc[eps_b2],
        steel_limit=calc[eps_s2],
    )


def _strain_at_bonding(calc: Calculation, state: State) -> None:
    bonding = calc.part("bonding")
    statement = Text(
        "Состояние при наклейке определяется из условий равновесия сечения без ФАС под моментом $M_0$",
        "The state at bonding follows from the equilibrium of the bare section under $M_0$",
    )
    bonding.solved({kappa: state.curvature, x_n: state.depth}, _MODEL, statement, _METHOD)
    bonding.compute(INITIAL_STRAIN)
    bonding.export(eps_bi)


def _show_state(row: Calculation, model: SectionModel, state: State, frp: Bonded | None, limit: Symbol) -> None:
    statement = Text(
        "Предельное состояние определяется из условия равновесия продольных сил при кривизне, когда одна из "
        "деформаций достигает предела: $epsilon_b2$ в бетоне, $epsilon_s2$ в арматуре или {limit} в ФАС",
        "The ultimate state follows from the balance of axial forces at the curvature where a strain reaches its "
        "limit: $epsilon_b2$ in the concrete, $epsilon_s2$ in the bars or {limit} in the FRP",
    )
    found = {kappa: state.curvature, x_n: state.depth, N_b: state.concrete_force, z_b: state.concrete_depth}
    row.solved(found, _MODEL, statement(limit=limit), _METHOD)
    row.compute_all(_CONCRETE_STRAIN, _BAR_STRESS)
    if len(model.bars) > 1:
        row.compute(_TOP_BAR_STRESS)
    if frp:
        row.compute_all(*_FRP_STATE)
    else:
        row.omit(A_f)
    row.balance(_COMPRESSION, _TENSION, _MODEL, "balance", Text("силы уравновешены", "the forces balance"))
    row.compute(INTERNAL_MOMENT)
    usage = model.usage(state, frp)
    row.note(_GOVERNS, _LIMITS[max(usage, key=usage.__getitem__)])


def _warn_of_model(calc: Calculation) -> None:
    if compare(calc[M], ">", calc[M_dm]):
        exceeded = Text(
            "Расчётный момент на {excess} больше предельного по деформационной модели, {capacity}. Она является "
            "основным методом Руководства; расчёт по предельным усилиям обычно даёт большее значение.",
            "The design moment is {excess} above the capacity by the deformation model, {capacity}. That model is "
            "the Guide's primary method; limit forces usually give more.",
        )
        calc.warn(
            exceeded(excess=in_percent(calc[M] / calc[M_dm] - 1), capacity=calc.show(M_dm)), GUIDE.clause("4.1", READ)
        )
    if compare(calc[M], ">", calc[M_fd]):
        debonds = Text(
            "Расчётный момент на {excess} больше предельного с учётом отслаивания, {capacity}: решение опирается "
            "на деформацию ФАС, которую более поздняя практика не допускает.",
            "The design moment is {excess} above the capacity limited by debonding, {capacity}: the design relies "
            "on a bond strain that later practice no longer allows.",
        )
        calc.warn(debonds(excess=in_percent(calc[M] / calc[M_fd] - 1), capacity=calc.show(M_fd)), _DEBONDING)


def _warn_of_anchorage(calc: Calculation) -> None:
    if compare(calc[l_df], ">", _ANCHORAGE):
        short = Text(
            "Анкеровка концов ФАС в Руководстве не рассчитывается. Для передачи усилия нужна длина {length}, что "
            "больше конструктивных 100 мм",
            "The Guide does not calculate the ends of the FRP. Developing its force takes {length}, which is more "
            "than the 100 mm of the detailing rule",
        )
        calc.warn(short(length=calc.show(l_df)), GUIDE.clause("П1.3", READ))
