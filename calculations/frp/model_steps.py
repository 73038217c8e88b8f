"""The deformation model in a note. The model finds a curvature and a depth; every force then follows by formula."""

from itertools import pairwise

from calcnote.calculations.concrete import E_b, E_s, R_b, R_s, R_sc
from calcnote.calculations.core import (
    CONFIRMED,
    DERIVED,
    ELEMENTARY,
    READ,
    RECALLED,
    Amount,
    Calculation,
    Formula,
    Rows,
    Sum,
    Symbol,
    Text,
    compare,
    greatest,
    least,
    neutral,
    out_of_range,
)
from calcnote.calculations.core.units import ONE, MPa, kN, mm

from .deformation_model import ELASTIC_SHARE, PLATEAU_STRAIN, Bonded, Limit, SectionModel, State
from .inputs import BentMember
from .norm import GUIDE
from .symbols import (
    M_0,
    A_f,
    A_s,
    A_sc,
    E_f,
    M_ult,
    M_ult0,
    a_c,
    b,
    b_f,
    b_ov,
    eps_b,
    eps_bi,
    eps_fi,
    eps_s,
    h,
    h_0,
    h_f,
    kappa,
    sigma_b,
    sigma_f,
    sigma_s,
    sigma_sc,
    x,
)

eps_b0 = Symbol(
    "epsilon_b0",
    ONE,
    "деформация бетона в начале горизонтального участка диаграммы",
    "strain of the concrete at the start of the plateau",
)
eps_b1 = Symbol(
    "epsilon_b1",
    ONE,
    "деформация бетона в конце упругого участка диаграммы",
    "strain of the concrete at the end of the elastic line",
)
eps_b2 = Symbol("epsilon_b2", ONE, "предельная деформация сжатого бетона", "limiting strain of the concrete")
eps_s2 = Symbol("epsilon_s2", ONE, "предельная деформация арматуры", "limiting strain of the steel")
eps_sc = Symbol("epsilon_sc", ONE, "деформация сжатой арматуры", "strain of the compression bars")
y_0 = Symbol(
    "y_0",
    mm,
    "глубина, до которой напряжение в бетоне равно $R_b$",
    "depth down to which the concrete stress is $R_b$",
)
y_1 = Symbol(
    "y_1",
    mm,
    "глубина, на которой напряжение в бетоне равно 0,6$R_b$",
    "depth at which the concrete stress is 0.6$R_b$",
)
y_t = Symbol("y_i", mm, "глубина начала участка", "depth of the top of the strip")
y_e = Symbol("y_j", mm, "глубина конца участка", "depth of the bottom of the strip")
b_i = Symbol("b_i", mm, "ширина сечения на участке", "width of the strip")
eps_h = Symbol("epsilon_h", ONE, "деформация бетона у низа полки", "strain of the concrete under the flange")
sigma_h = Symbol("sigma_h", MPa, "напряжение в бетоне у низа полки", "stress in the concrete under the flange")
sigma_t = Symbol("sigma_i", MPa, "напряжение в начале участка", "stress at the top of the strip")
sigma_e = Symbol("sigma_j", MPa, "напряжение в конце участка", "stress at the bottom of the strip")
N_i = Symbol("N_i", kN, "усилие на участке", "force on the strip")
z_i = Symbol("z_i", mm, "расстояние от сжатой грани до этого усилия", "depth of that force")
N_b = Symbol("N_b", kN, "равнодействующая сжатия в бетоне", "resultant of the compression in the concrete")
z_b = Symbol("z_b", mm, "расстояние от сжатой грани до равнодействующей", "depth of the resultant")

CONCRETE_LIMIT, STEEL_LIMIT = 0.0035, 0.025
LIMIT_STRAINS = GUIDE.formulas("4.43", "4.45", READ)
USUAL_STEEL_LIMIT = LIMIT_STRAINS.but("steel", RECALLED)
DIAGRAMS = GUIDE.clause("4.1.24", CONFIRMED)
EQUILIBRIUM = GUIDE.formulas("4.25", "4.41", DERIVED)
TWO_STAGES = GUIDE.clauses("4.1.31–4.1.33", READ)

KNEE = Formula(eps_b1, ELASTIC_SHARE * R_b / E_b, DIAGRAMS)
FACE_STRAIN = Formula(eps_b, kappa * x, DIAGRAMS)
FLANGE_STRAIN = Formula(eps_h, kappa * (x - h_f), DIAGRAMS)
ELASTIC_STRESS = Formula(sigma_b, E_b * eps_b, DIAGRAMS)
RISING_STRESS = Formula(sigma_b, R_b * (0.6 + 0.4 * (eps_b - eps_b1) / (eps_b0 - eps_b1)), DIAGRAMS)
PLATEAU_STRESS = Formula(sigma_b, R_b, DIAGRAMS)
PLATEAU_DEPTH = Formula(y_0, x - eps_b0 / kappa, ELEMENTARY)
ELASTIC_DEPTH = Formula(y_1, x - eps_b1 / kappa, ELEMENTARY)
STRIP = (
    Formula(N_i, b_i * (y_e - y_t) * (sigma_t + sigma_e) / 2, ELEMENTARY),
    Formula(z_i, y_t + (y_e - y_t) * (sigma_t + 2 * sigma_e) / (3 * (sigma_t + sigma_e)), ELEMENTARY),
)
RESULTANT = (Formula(N_b, Sum(N_i), ELEMENTARY), Formula(z_b, Sum(N_i * z_i) / N_b, ELEMENTARY))
TENSION_BARS = (
    Formula(eps_s, kappa * (h_0 - x), DIAGRAMS),
    Formula(sigma_s, least(E_s * eps_s, R_s), DIAGRAMS, at_least=-R_sc),
)
COMPRESSION_BARS = (
    Formula(eps_sc, kappa * (x - a_c), DIAGRAMS),
    Formula(sigma_sc, least(E_s * eps_sc, R_sc), DIAGRAMS, at_least=-R_s),
)
COMPOSITE = (
    Formula(eps_fi, greatest(kappa * (h - x) - eps_bi, 0), GUIDE.formulas("4.35", "4.36", READ)),
    Formula(sigma_f, E_f * eps_fi, DIAGRAMS),
)
INTERNAL_MOMENT = Formula(
    M_ult, sigma_s * A_s * h_0 + sigma_f * A_f * h - sigma_sc * A_sc * a_c - N_b * z_b, EQUILIBRIUM
)
INITIAL_STRAIN = Formula(eps_bi, kappa * (h - x), TWO_STAGES)

METHOD = Text(
    "Кривизна и положение нейтральной оси найдены методом Брента с относительной точностью 10⁻¹⁰.",
    "The curvature and the neutral axis are found by Brent's method to a relative 10⁻¹⁰.",
)
AT_BONDING = Text(
    "Состояние при наклейке определяется из условий равновесия сечения без ФАС под моментом $M_0$",
    "The state at bonding follows from the equilibrium of the bare section under $M_0$",
)
AT_BARE_LIMIT = Text(
    "Предельное состояние определяется из условия равновесия продольных сил при кривизне, когда деформация бетона "
    "достигает $epsilon_b2$ или деформация арматуры — $epsilon_s2$",
    "The ultimate state follows from the balance of axial forces at the curvature where the concrete reaches "
    "$epsilon_b2$ or the bars reach $epsilon_s2$",
)
AT_LIMIT = Text(
    "Предельное состояние определяется из условия равновесия продольных сил при кривизне, когда одна из деформаций "
    "достигает предела: $epsilon_b2$ в бетоне, $epsilon_s2$ в арматуре или {limit} в ФАС",
    "The ultimate state follows from the balance of axial forces at the curvature where a strain reaches its limit: "
    "$epsilon_b2$ in the concrete, $epsilon_s2$ in the bars or {limit} in the FRP",
)


def section_model(calc: Calculation, member: BentMember, concrete_limit: float, steel_limit: float) -> SectionModel:
    flange = [(calc[b_ov], calc[h_f])] if member.section.flanged else []
    top_bars = [(calc[A_sc], calc[a_c])] if member.compression_bars else []
    model = SectionModel(
        source=EQUILIBRIUM,
        height=calc[h],
        widths=((calc[b], calc[h]), *flange),
        bars=((calc[A_s], calc[h_0]), *top_bars),
        concrete_strength=calc[R_b],
        concrete_modulus=calc[E_b],
        steel_modulus=calc[E_s],
        steel_tension=calc[R_s],
        steel_compression=calc[R_sc],
        concrete_limit=concrete_limit,
        steel_limit=steel_limit,
    )
    if compare(model.knee, ">=", PLATEAU_STRAIN):
        soft = Text(
            "при заданных $R_b$ и $E_b$ диаграмму бетона построить нельзя",
            "the given $R_b$ and $E_b$ make no concrete diagram",
        )
        raise out_of_range(soft, DIAGRAMS, "concrete")
    return model


def bare_limit(calc: Calculation, model: SectionModel) -> State:
    """The ultimate state before strengthening, which the moment at bonding must stay below."""
    state = model.ultimate()
    if compare(calc[M_0], ">=", state.moment):
        fails = Text(
            "по деформационной модели сечение без усиления не воспринимает момент при наклейке ({moment}; {capacity})",
            "by the deformation model the bare section does not carry the moment at bonding ({moment}; {capacity})",
        )
        capacity = Amount(state.moment, M_ult0.unit, M_ult0)
        raise out_of_range(fails(moment=calc.show(M_0), capacity=capacity), TWO_STAGES, "initial_moment")
    return state


def bonded(calc: Calculation, limit: Symbol) -> Bonded:
    return Bonded(calc[E_f] * calc[A_f], calc[eps_bi], calc[limit])


def governing_limit(model: SectionModel, state: State, frp: Bonded | None) -> Limit:
    usage = model.usage(state, frp)
    return max(usage, key=usage.__getitem__)


def describe_diagrams(calc: Calculation) -> None:
    calc.say(
        Text(
            "Для сжатого бетона принята трёхлинейная диаграмма с переломами при напряжениях 0,6$R_b$ и $R_b$, для "
            "арматуры — двухлинейная, для ФАС — линейная; растянутый бетон не учитывается",
            "The compressed concrete follows a three-line diagram with knees at the stresses 0.6$R_b$ and $R_b$, the "
            "steel a two-line one and the FRP a straight line; concrete takes no tension",
        ),
        DIAGRAMS,
    )
    calc.compute(KNEE)
    calc.adopt(eps_b0, PLATEAU_STRAIN, DIAGRAMS)


def show_state(
    calc: Calculation,
    member: BentMember,
    state: State,
    statement: Text,
    names: tuple[Symbol, Symbol],
    with_frp: bool,
    in_full: bool = True,
) -> None:
    """Puts a state back into the equilibrium. `names` are its depth and its moment.

    Unless `in_full`, the strips of concrete are only tabulated, as an earlier state has shown how they are worked.
    """
    depth, moment = names
    calc.solved({depth: state.depth, kappa: state.curvature}, EQUILIBRIUM, statement, METHOD)
    strips = _strips(calc, member, depth, in_full)
    for formula in RESULTANT:
        calc.compute(formula, strips)
    layers = (*TENSION_BARS, *(COMPRESSION_BARS if member.compression_bars else ()), *(COMPOSITE if with_frp else ()))
    calc.compute_all(*(formula.of({x: depth}) for formula in layers))
    if not with_frp:
        calc.omit(A_f)
    balanced = Text("продольные силы уравновешены", "the axial forces balance")
    calc.balance(N_b + sigma_sc * A_sc, sigma_s * A_s + sigma_f * A_f, EQUILIBRIUM, "balance", balanced)
    calc.compute(INTERNAL_MOMENT.of({M_ult: moment}))


def _stress_profile(calc: Calculation, member: BentMember, depth: Symbol) -> dict[float, float]:
    """The stress at each depth where the diagram bends or the section narrows."""
    strain = calc.compute(FACE_STRAIN.of({x: depth}))
    stresses = {0.0: _concrete_stress(calc, eps_b, sigma_b), calc[depth]: 0.0}
    for knee, formula, share in ((eps_b0, PLATEAU_DEPTH, 1), (eps_b1, ELASTIC_DEPTH, ELASTIC_SHARE)):
        if compare(strain, ">", calc[knee]):
            stresses[calc.compute(formula.of({x: depth}))] = share * calc[R_b]
    if member.section.flanged and compare(calc[h_f], "<", calc[depth]):
        calc.compute(FLANGE_STRAIN.of({x: depth}))
        stresses[calc[h_f]] = _concrete_stress(calc, eps_h, sigma_h)
    return stresses


def _concrete_stress(calc: Calculation, strain: Symbol, stress: Symbol) -> float:
    if compare(calc[strain], "<=", calc[eps_b1]):
        formula, line = ELASTIC_STRESS, neutral("{at} ≤ $epsilon_b1$")
    elif compare(calc[strain], "<", calc[eps_b0]):
        formula, line = RISING_STRESS, neutral("$epsilon_b1$ < {at} < $epsilon_b0$")
    else:
        formula, line = PLATEAU_STRESS, neutral("{at} ≥ $epsilon_b0$")
    lead = Text("{stress} при {line}", "{stress}, for {line}")(stress=stress.meaning, line=line(at=strain))
    return calc.compute(formula.of({eps_b: strain, sigma_b: stress}), lead=lead)


def _strips(calc: Calculation, member: BentMember, depth: Symbol, in_full: bool) -> Rows:
    stresses = _stress_profile(calc, member, depth)
    if in_full:
        calc.say(
            Text(
                "Сжатая зона делится на участки по переломам эпюры и уступам сечения. В пределах участка эпюра "
                "напряжений — трапеция, поэтому интегрирование точное",
                "The compression zone is cut at the knees of the diagram and at the steps of the section. On each "
                "strip the stresses form a trapezoid, so the integration is exact",
            )
        )
    flange = calc[h_f] if member.section.flanged else 0.0
    title = Text("Усилия в сжатом бетоне при {depth}", "Forces in the compressed concrete at {depth}")(
        depth=calc.show(depth)
    )
    rows = calc.repeat("strips", title, Text("Участок", "Strip"), y_t, y_e, b_i, sigma_t, sigma_e, N_i, z_i)
    for top, bottom in pairwise(sorted(stresses)):
        row = rows.add()
        width = calc[b_f if top < flange else b]
        row.put({y_t: top, y_e: bottom, b_i: width, sigma_t: stresses[top], sigma_e: stresses[bottom]})
        work = row if in_full else row.trial()
        row.put({formula.symbol: work.compute(formula) for formula in STRIP})
    return rows
