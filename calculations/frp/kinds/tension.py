"""A member in axial tension with strips bonded along it."""

from functools import partial

from calcnote.calculations.concrete import E_s, R_b, R_s, concrete_properties, steel_properties
from calcnote.calculations.concrete.bars import bar_area
from calcnote.calculations.core import (
    DERIVED,
    ELEMENTARY,
    NOT_NEGATIVE,
    READ,
    Amount,
    Calculation,
    Check,
    Choice,
    Formula,
    Kind,
    Number,
    Symbol,
    Text,
    compare,
    entry,
    quantity,
    ratio,
)
from calcnote.calculations.core.drawing import Drawing
from calcnote.calculations.core.units import ONE, MPa, System, kN

from .. import advice, bond, materials
from ..advice import l_df
from ..figures.axial import force_against_strain, tie_with_strips
from ..inputs import FORCES, AxialMember, Composite, frp_entry
from ..norm import GUIDE
from ..symbols import A_f, A_tot, E_f, L_f, N_d, N_ult, N_ult0, eps_fe, gain, l_b, sigma_s

N_0 = Symbol("N_0", kN, "продольная сила при наклейке", "axial force at the time of bonding")
N_f = Symbol("N_f", kN, "усилие в ФАС", "force in the FRP")
k_R = Symbol(
    "k_R", ONE, "наибольшее завышение усилия в ФАС при $k_1$ = 1", "greatest overstatement of that force with $k_1$ = 1"
)

_TENSION = GUIDE.clause("4.4", READ)
_COMPATIBILITY = _TENSION.but("compatibility", DERIVED)

BARE_CAPACITY = Formula(N_ult0, R_s * A_tot, ELEMENTARY)
LENGTH_FACTOR = Formula(bond.k_2, 1 - L_f / l_b, _TENSION.but("bond-length", DERIVED), at_least=Number(0))
CAPACITY = (
    Formula(N_f, A_f * E_f * eps_fe, _COMPATIBILITY),
    Formula(sigma_s, N_0 / A_tot + E_s * eps_fe, _COMPATIBILITY, at_most=R_s),
    Formula(N_ult, sigma_s * A_tot + N_f, _COMPATIBILITY, at_least=N_ult0),
)
OVERSTATEMENT = Formula(k_R, (27 / R_b) ** ratio(2, 3), ELEMENTARY, holds_in="si")

STRENGTH = Check("tension", Text("Прочность на растяжение", "Tensile strength"), N_d <= N_ult, _TENSION)
BONDED = Check("bond_length", Text("Длина сцепления", "Bonded length"), l_b >= 2 * L_f, _TENSION, detailing=True)


class ConcreteRule(Choice):
    unity = "не учитывается", "neglected", "единица"
    formula = "по формуле (4.61)", "by formula (4.61)", "по формуле"


class Tie(AxialMember):
    frp: Composite = frp_entry()
    bond_length: float = quantity(l_b, usual=(50, 3000))
    initial_force: float = quantity(N_0, "0 kN", NOT_NEGATIVE, usual=FORCES)
    k_1_rule: ConcreteRule = entry(
        "влияние прочности бетона на сцепление", "effect of the concrete on the bond", "unity"
    )


def calculate(calc: Calculation, tie: Tie) -> None:
    calc.scheme(Text("Растянутый элемент с полосами ФАС", "The tie with its strips"), partial(tie_with_strips, calc))
    calc.section(Text("Элемент без усиления", "The member before strengthening"))
    materials.require_substrate(calc, tie.concrete)
    concrete_properties(calc, tie.concrete, R_b, duration=tie.load_duration)
    steel_properties(calc, tie.rebar, R_s, E_s)
    bar_area(calc, A_tot, tie.bars, tie.rebar.grade, "bars")
    calc.compute(BARE_CAPACITY)
    if calc[N_0]:
        carried = Text("арматура при наклейке работает упруго", "the bars are elastic at bonding")
        fails = Text(
            "элемент без усиления не воспринимает силу при наклейке; его нужно разгрузить",
            "the bare member does not carry the force at bonding; unload it",
        )
        calc.require(N_0 <= N_ult0, _COMPATIBILITY, "carried", carried, fails, "initial_force")
    materials.describe_composite(calc, tie.frp, tie.exposure, with_strength=False)
    calc.compute(materials.FRP_AREA)
    _effective_strain(calc, tie)
    _capacity(calc, tie)
    _anchorage(calc)
    advice.remind_of_duration(calc, tie.load_duration)


def _effective_strain(calc: Calculation, tie: Tie) -> None:
    calc.section(Text("Деформация ФАС, допускаемая по сцеплению", "The strain that the bond allows"))
    calc.compute_all(*bond.BOND_LENGTH)
    if tie.k_1_rule is ConcreteRule.formula:
        calc.compute(bond.CONCRETE_FACTOR)
    else:
        calc.adopt(bond.k_1, 1, _TENSION)
    calc.compute_all(LENGTH_FACTOR, *bond.STRAIN_BY_BOND)
    if tie.k_1_rule is ConcreteRule.unity and compare(calc[R_b], "<", 27 * MPa.factor):
        optimistic = Text(
            "Коэффициент $k_1$ принят равным единице, как допускает Руководство. Для этого бетона усилие в ФАС "
            "получается до {times} раза больше, чем с формулой (4.61).",
            "The factor $k_1$ is taken as one, as the Guide allows. For this concrete the force in the FRP is up to "
            "{times} times that with formula (4.61).",
        )
        calc.warn(optimistic(times=Amount(calc.compute(OVERSTATEMENT), digits=3)))


def _capacity(calc: Calculation, tie: Tie) -> None:
    calc.section(Text("Прочность усиленного элемента", "Strength of the strengthened member"))
    calc.compute_all(*CAPACITY)
    if calc[eps_fe]:
        calc.figure(
            Text(
                "Продольная сила в зависимости от деформации после наклейки",
                "Axial force against the strain added after bonding",
            ),
            partial(_diagram, calc),
            Text(
                "Работа элемента до предельной деформации ФАС показана на рисунке\u00a0{number}.",
                "Figure\u00a0{number} follows the member up to the limiting strain of the FRP.",
            ),
        )
    advice.show_gain(calc, N_ult, N_ult0)
    calc.check(STRENGTH)
    advice.check_without_frp(calc, advice.FORCE_WITHOUT_FRP, tie.force_without_frp)


def _anchorage(calc: Calculation) -> None:
    calc.section(Text("Анкеровка ФАС", "Anchorage of the FRP"))
    calc.check(BONDED)
    calc.compute_all(advice.CYLINDER_STRENGTH, advice.DEVELOPMENT_LENGTH)
    if compare(calc[l_b], "<", calc[l_df]):
        short = Text(
            "Длина сцепления {given} меньше длины передачи усилия {needed}: по более поздней практике сцепление "
            "используется не полностью",
            "The bonded length {given} is below the development length {needed}: by later practice the bond is not "
            "developed",
        )
        calc.warn(short(given=calc.show(l_b), needed=calc.show(l_df)), advice.DEVELOPMENT_LENGTH.source)


def _diagram(calc: Calculation, system: System) -> Drawing:
    limit, stiffness = calc[eps_fe], calc[E_s] * calc[A_tot]
    strains = (0.0, min(limit, max(0.0, (calc[N_ult0] - calc[N_0]) / stiffness)), limit)
    bars = [(strain, min(calc[N_ult0], calc[N_0] + stiffness * strain)) for strain in strains]
    both = [(strain, force + calc[N_f] * strain / limit) for strain, force in bars]
    return force_against_strain(
        [
            (Text("арматура", "the bars"), bars, "dashed"),
            (Text("арматура и ФАС", "bars and FRP"), both, "accent"),
            (calc.show(N_d), [(0.0, calc[N_d]), (limit, calc[N_d])], "axis"),
        ],
        system,
    )


KIND = Kind(
    title=Text("Усиление растянутого элемента композитом", "A tension member with FRP strips"),
    task=Text(
        "Проверяется прочность центрально растянутого железобетонного элемента, усиленного продольными полосами "
        "фиброармированной системы (ФАС), и длина их сцепления с бетоном.",
        "The strength of a reinforced concrete member in axial tension with longitudinal strips of fibre-reinforced "
        "polymer (FRP) is checked, as is their bonded length.",
    ),
    premises=Text(
        "Бетон на растяжение не работает. Полосы расположены симметрично оси и после наклейки удлиняются вместе с "
        "арматурой. Растяжение положительно.",
        "Concrete takes no tension. The strips are symmetrical about the axis and, once bonded, stretch together "
        "with the bars. Tension is positive.",
    ),
    norm=GUIDE,
    input=Tie,
    procedure=calculate,
    results={
        "existing_capacity": N_ult0,
        **bond.RESULTS,
        "frp_force": N_f,
        "steel_stress": sigma_s,
        "tension_capacity": N_ult,
        "gain": gain,
        "development_length": l_df,
    },
    checks=(STRENGTH, advice.FORCE_WITHOUT_FRP, BONDED),
    headline=(N_ult0, N_f, N_ult),
)
