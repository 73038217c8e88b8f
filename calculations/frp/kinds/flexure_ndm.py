"""A beam or slab strip with a composite on its tension face, by the nonlinear deformation model."""

from functools import partial

from calcnote.calculations.concrete import E_s, R_s
from calcnote.calculations.core import READ, Calculation, Check, Formula, Kind, Range, Symbol, Text, greatest, quantity
from calcnote.calculations.core.units import ONE, mm

from .. import advice, bending, debonding, materials
from .. import model_steps as steps
from ..debonding import M_d
from ..deformation_model import Limit, SectionModel, State
from ..figures import model as figures
from ..figures.section import section_scheme
from ..inputs import BentMember, Composite, frp_entry
from ..limit_forces import STRENGTH
from ..model_steps import eps_b2, eps_s2
from ..norm import GUIDE
from ..symbols import (
    M_0,
    MOMENT,
    A_f,
    M,
    M_ult,
    M_ult0,
    eps_b,
    eps_bi,
    eps_fi,
    eps_fu,
    eps_s,
    gain,
    kappa,
    sigma_f,
    sigma_s,
    x,
    x_0,
)

x_i = Symbol("x_in", mm, "высота сжатой зоны при наклейке", "depth of the compression zone at bonding")
M_i = Symbol("M_in", MOMENT, "момент внутренних сил при наклейке", "internal moment at bonding")
x_d = Symbol("x_d", mm, "высота сжатой зоны в начале отслаивания", "depth of the compression zone as debonding starts")
eta = Symbol("eta", ONE, "наибольшее отношение деформации к её пределу", "greatest ratio of a strain to its limit")

BARE_USAGE = Formula(eta, greatest(eps_b / eps_b2, eps_s / eps_s2), steps.LIMIT_STRAINS)
USAGE = Formula(eta, greatest(eps_b / eps_b2, eps_s / eps_s2, eps_fi / eps_fu), steps.LIMIT_STRAINS)
DEBONDING_CAPACITY = Formula(debonding.M_fd, greatest(M_d, M_ult0), debonding.WITH_DEBONDING)

MOMENT_CHECK = Check("moment", STRENGTH, M <= M_ult, steps.LIMIT_STRAINS)

_GOVERNS: dict[Limit, Text] = {
    "concrete": Text("Прочность исчерпывается по сжатому бетону", "Crushing of the concrete governs"),
    "steel": Text("Прочность исчерпывается по растянутой арматуре", "The limiting strain of the bars governs"),
    "frp": Text("Прочность исчерпывается по ФАС", "The limiting strain of the FRP governs"),
}


class Flexure(BentMember):
    frp: Composite = frp_entry()
    concrete_limit_strain: float = quantity(eps_b2, steps.CONCRETE_LIMIT, Range(at_least=0.002, at_most=0.0056))
    steel_limit_strain: float = quantity(eps_s2, steps.STEEL_LIMIT, Range(above=0, at_most=1), usual=(0.005, 0.1))


def calculate(calc: Calculation, member: Flexure) -> None:
    calc.assume(
        Text(
            "Деформации бетона, арматуры и ФАС линейны по высоте, напряжения следуют диаграммам состояния. ФАС жёстко "
            "связана с бетоном и воспринимает только деформации, возникшие после наклейки",
            "The strains of concrete, steel and FRP are linear over the depth, and the stresses follow their "
            "diagrams. The FRP is rigidly bonded and takes only the strain that is added after bonding",
        ),
        steps.DIAGRAMS,
    )
    calc.scheme(Text("Усиленное сечение", "The strengthened section"), partial(section_scheme, calc, member))
    materials.describe_member(calc, member)
    materials.describe_composite(calc, member.frp, member.exposure)
    materials.debonding_limit(calc)
    model = _diagrams(calc, member)
    bare_state = steps.bare_limit(calc, model)
    _bare_section(calc, member, model, bare_state)
    at_bonding = _state_at_bonding(calc, member, model, bare_state)
    _strengthened_section(calc, member, model, bare_state, at_bonding)
    _debonding(calc, member, model)
    advice.remind_of_duration(calc, member.load_duration)
    advice.remind_of_shear(calc)


def _diagrams(calc: Calculation, member: Flexure) -> SectionModel:
    calc.section(Text("Диаграммы состояния материалов", "Stress–strain diagrams"))
    model = steps.section_model(calc, member, calc[eps_b2], calc[eps_s2])
    steps.describe_diagrams(calc)
    limits = Text(
        "Предельные деформации бетона и арматуры: {concrete}; {steel}",
        "The limiting strains of concrete and steel are {concrete} and {steel}",
    )
    source = steps.LIMIT_STRAINS if "steel_limit_strain" in member.model_fields_set else steps.USUAL_STEEL_LIMIT
    calc.say(limits(concrete=calc.show(eps_b2), steel=calc.show(eps_s2)), source)
    calc.figure(
        Text("Расчётные диаграммы состояния", "The design stress–strain diagrams"),
        partial(figures.material_diagrams, calc),
        Text("Диаграммы показаны на рисунке\u00a0{number}.", "The diagrams are shown in Figure\u00a0{number}."),
    )
    return model


def _bare_section(calc: Calculation, member: Flexure, model: SectionModel, state: State) -> None:
    calc.section(Text("Прочность сечения без усиления", "Strength before strengthening"))
    part = calc.part("bare")
    steps.show_state(part, member, state, steps.AT_BARE_LIMIT, (x_0, M_ult0), with_frp=False)
    part.compute(BARE_USAGE)
    part.say(_GOVERNS[steps.governing_limit(model, state, None)])
    part.export(x_0, M_ult0)


def _state_at_bonding(calc: Calculation, member: Flexure, model: SectionModel, bare_state: State) -> State | None:
    calc.section(Text("Состояние сечения при наклейке", "State of the section at bonding"))
    if not calc[M_0]:
        advice.take_as_unloaded(calc, steps.TWO_STAGES)
        return None
    part, state = calc.part("bonding"), model.under(calc[M_0], bare_state)
    steps.show_state(part, member, state, steps.AT_BONDING, (x_i, M_i), with_frp=False, in_full=False)
    part.say(
        Text("Он равен моменту при наклейке {moment}", "It equals the moment at bonding, {moment}")(
            moment=calc.show(M_0)
        )
    )
    part.compute(steps.INITIAL_STRAIN.of({x: x_i}))
    part.export(eps_bi)
    return state


def _strengthened_section(
    calc: Calculation, member: Flexure, model: SectionModel, bare_state: State, at_bonding: State | None
) -> None:
    calc.section(STRENGTH)
    frp = steps.bonded(calc, eps_fu)
    state = model.ultimate(frp)
    steps.show_state(calc, member, state, steps.AT_LIMIT(limit=eps_fu), (x, M_ult), with_frp=True, in_full=False)
    calc.compute(USAGE)
    calc.say(_GOVERNS[steps.governing_limit(model, state, frp)])
    yields = Text("растянутая арматура в предельном состоянии течёт", "the tension bars have yielded at the limit")
    elastic = Text(
        "растянутая арматура в предельном состоянии не достигает текучести: разрушение будет хрупким",
        "the tension bars have not yielded at the limit: the failure will be brittle",
    )
    ductility = GUIDE.clause("4.1.5", READ)
    if not calc.holds(eps_s >= R_s / E_s, ductility, "bars-yield", yields, elastic):
        calc.warn(elastic, ductility)
    calc.figure(
        Text(
            "Деформации и напряжения по высоте сечения в предельном состоянии",
            "Strains and stresses over the depth at the limit",
        ),
        partial(figures.strains_and_stresses, calc, member, model),
        Text("Эпюры показаны на рисунке\u00a0{number}.", "The strains and stresses are shown in Figure\u00a0{number}."),
    )
    calc.figure(
        Text(
            "Зависимость момента от кривизны до и после усиления",
            "Moment against curvature before and after strengthening",
        ),
        partial(figures.moment_against_curvature, calc, model, bare_state, at_bonding, state),
        Text(
            "Работа сечения вплоть до предельного состояния показана на рисунке\u00a0{number}.",
            "Figure\u00a0{number} follows the section up to its limit.",
        ),
    )
    advice.show_gain(calc, M_ult, M_ult0)
    calc.check(MOMENT_CHECK)
    advice.check_without_frp(calc, advice.MOMENT_WITHOUT_FRP, member.moment_without_frp)


def _debonding(calc: Calculation, member: Flexure, model: SectionModel) -> None:
    calc.section(Text("Справочная оценка отслаивания и анкеровки", "Debonding and anchorage, for information"))
    debonding.debonding_strain(calc)
    holds = Text("отслаивание не наступает раньше предельного состояния", "the FRP does not debond before the limit")
    debonds = Text(
        "расчёт повторяется с деформацией отслаивания в качестве предельной",
        "the model is run again with the debonding strain as the limit",
    )
    if calc.holds(eps_fi <= debonding.eps_fd, debonding.WITH_DEBONDING, "stays-bonded", holds, debonds):
        calc.compute(DEBONDING_CAPACITY.of({M_d: M_ult}))
    else:
        part, state = calc.part("debonding"), model.ultimate(steps.bonded(calc, debonding.eps_fd))
        steps.show_state(
            part, member, state, steps.AT_LIMIT(limit=debonding.eps_fd), (x_d, M_d), with_frp=True, in_full=False
        )
        part.export(M_d)
        calc.compute(DEBONDING_CAPACITY)
    debonding.warn_of_debonding(calc)
    debonding.warn_of_anchorage(calc)


KIND = Kind(
    title=Text(
        "Усиление изгибаемого элемента композитом: деформационная модель",
        "Flexural strengthening with a composite: the deformation model",
    ),
    task=Text(
        "Проверяется прочность нормального сечения изгибаемого железобетонного элемента, усиленного наклейкой "
        "фиброармированной системы (ФАС) на растянутую грань. Расчёт выполняется по нелинейной деформационной модели "
        "в два этапа: до усиления и после него.",
        "The bending strength of a reinforced concrete member with fibre-reinforced polymer (FRP) bonded to its "
        "tension face is checked by the nonlinear deformation model, in two stages: before and after strengthening.",
    ),
    premises=bending.PREMISES,
    norm=GUIDE,
    input=Flexure,
    procedure=calculate,
    results={
        "frp_limit_strain": eps_fu,
        "frp_area": A_f,
        "existing_depth": x_0,
        "existing_capacity": M_ult0,
        "initial_strain": eps_bi,
        "curvature": kappa,
        "compression_depth": x,
        "concrete_strain": eps_b,
        "steel_strain": eps_s,
        "steel_stress": sigma_s,
        "frp_strain": eps_fi,
        "frp_stress": sigma_f,
        "moment_capacity": M_ult,
        "gain": gain,
        "debonding_strain": debonding.eps_fd,
        "debonding_capacity": debonding.M_fd,
        "development_length": advice.l_df,
    },
    checks=(MOMENT_CHECK, advice.MOMENT_WITHOUT_FRP),
    headline=(M_ult0, M_ult, debonding.M_fd),
)
