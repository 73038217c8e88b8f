"""The choice of a hammer for tubular sheet piles (10.6, with appendix Д of SP 45.13330)."""

from calcnote.calculations.core import (
    CONFIRMED,
    DERIVED,
    ELEMENTARY,
    LOST,
    NOT_NEGATIVE,
    RECALLED,
    Calculation,
    Check,
    Choice,
    Formula,
    Input,
    Kind,
    Named,
    Number,
    Symbol,
    Table,
    Text,
    entry,
    greatest,
    pi,
    quantity,
)
from calcnote.calculations.core.units import MPa, kJ, kPa, m, mm

from ..norm import ODM, PACKAGE
from ..symbols import D, R_y
from ..works import driving
from ..works.driving import CLAUSE, MASS, F_d, N, m_h, m_p
from ..works.norms import SP45

m_1 = Symbol("m_1", MASS, "полная масса молота", "whole mass of the hammer")
m_f = Symbol("m_f", MASS, "масса подбабка", "mass of the follower")
m_2 = Symbol("m_2", MASS, "масса сваи с наголовником и подбабком", "mass of the pile, helmet and follower")
E_d = Symbol("E_d", kJ, "расчётная энергия удара молота", "design energy of a blow")
E_h = Symbol("E_h", kJ, "необходимая энергия удара", "required energy of a blow")
K_m = Symbol("K_m", MASS / kJ, "отношение массы системы к энергии удара", "ratio of the masses to the energy")
K_0 = Symbol("K_0", MASS / kJ, "табличный коэффициент применимости молота", "tabulated applicability of the hammer")
K = Symbol("K", MASS / kJ, "коэффициент применимости молота", "applicability coefficient of the hammer")
eta = Symbol("eta", kPa, "коэффициент материала сваи", "coefficient of the pile's material")
A = Symbol("A", m**2, "площадь сечения сваи по наружному контуру", "area within the outline of the pile")
s_a = Symbol("s_a", mm, "расчётный отказ", "design set")
s_0 = Symbol("s_0", mm, "наименьший отказ по паспорту молота", "least set stated by the hammer's maker")
s_min = Symbol("s_min", mm, "наименьший допускаемый отказ", "least permitted set")
sigma_d = Symbol("sigma_d", MPa, "наибольшее сжимающее напряжение при забивке", "greatest compression in driving")
sigma_u = Symbol("sigma_u", MPa, "предельное напряжение при забивке", "limit of the stress in driving")

_ENERGY = SP45.appendix("Д", CONFIRMED)
_APPLICABILITY, _SET = _ENERGY.but("applicability", RECALLED), _ENERGY.but("set", RECALLED)
_STRESS = ODM.formula("14", DERIVED)

APPLICABILITY = Table(PACKAGE, "hammer-applicability", _APPLICABILITY, MASS / kJ, Named())
REQUIRED_ENERGY = Formula(E_h, 0.045 * N, _ENERGY, holds_in="si")
DRIVEN_MASS = Formula(m_2, m_p + m_h + m_f, ELEMENTARY)
MASS_RATIO = Formula(K_m, (m_1 + m_2) / E_d, _APPLICABILITY)
OPEN_APPLICABILITY = Formula(K, 1.5 * K_0, _APPLICABILITY)
OUTLINE_AREA = Formula(A, pi * D**2 / 4, _SET)
SET = Formula(s_a, eta * A * E_d / (F_d * (F_d + eta * A)) * ((m_1 + 0.2 * m_2) / (m_1 + m_2)), _SET)
LEAST_SET = Formula(s_min, greatest(Number(5, mm), s_0), CLAUSE)
STRESS_LIMIT = Formula(sigma_u, 0.7 * R_y, _STRESS)

ENERGY_CHECK = Check("energy", Text("Энергия удара", "Energy of a blow"), E_h <= E_d, _ENERGY)
APPLICABILITY_CHECK = Check(
    "applicability", Text("Применимость молота", "Applicability of the hammer"), K_m <= K, _APPLICABILITY
)
SET_CHECK = Check("set", Text("Отказ", "Set"), s_a >= s_min, CLAUSE)
STRESS_CHECK = Check("driving_stress", Text("Напряжения при забивке", "Driving stress"), sigma_d <= sigma_u, _STRESS)


class HammerType(Choice):
    tubular_diesel = "трубчатый дизель-молот", "tubular diesel hammer"
    double_acting = "молот двойного действия", "double-acting hammer"
    single_acting = "молот одиночного действия", "single-acting hammer"
    rod_diesel = "штанговый дизель-молот", "rod diesel hammer"
    drop = "подвесной молот", "drop hammer"
    hydraulic = "гидравлический молот", "hydraulic hammer", "гидромолот"


class Hammer(Input):
    type: HammerType = entry("тип молота", "type of the hammer")
    mass: float = quantity(m_1, usual=(0.5, 80))
    energy: float = quantity(E_d, usual=(5, 1000))
    min_set: float = quantity(s_0, "0 mm", NOT_NEGATIVE, usual=(0.5, 20))


class HammeredPile(driving.DrivenPile):
    hammer: Hammer = entry("молот", "hammer")
    follower_mass: float = quantity(m_f, "0 t", NOT_NEGATIVE, usual=(0.05, 20))
    applicability_factor: float | None = quantity(K, None, usual=(0.1, 2))
    eta: float = quantity(eta, "1500 kPa", usual=(500, 10000))
    driving_stress: float | None = quantity(sigma_d, None, usual=(20, 600))


def calculate(calc: Calculation, task: HammeredPile) -> None:
    driving.find_demand(calc, task, calc.show(E_d))
    if not task.follower_mass:
        calc.omit(m_f)
    calc.compute(DRIVEN_MASS)
    calc.section(Text("Энергия удара и применимость молота", "Energy and applicability of the hammer"))
    calc.compute(REQUIRED_ENERGY)
    calc.check(ENERGY_CHECK)
    calc.compute(MASS_RATIO)
    if task.applicability_factor is None:
        _look_up_applicability(calc, task)
    calc.check(APPLICABILITY_CHECK)
    _check_set(calc, task)
    _check_stress(calc, task)


def _look_up_applicability(calc: Calculation, task: HammeredPile) -> None:
    if task.hammer.type is HammerType.hydraulic:
        task.need("applicability_factor")
    if task.tip is driving.Tip.closed:
        calc.look_up(K, APPLICABILITY, task.hammer.type)
        return
    calc.look_up(K_0, APPLICABILITY, task.hammer.type)
    raised = Text(
        "Для стальной трубы с открытым нижним концом он увеличивается в полтора раза",
        "For a steel pipe with an open tip it is half as large again",
    )
    calc.compute(OPEN_APPLICABILITY, lead=raised)


def _check_set(calc: Calculation, task: HammeredPile) -> None:
    calc.section(Text("Отказ", "Set"))
    calc.compute_all(OUTLINE_AREA, SET)
    if task.hammer.min_set:
        calc.compute(LEAST_SET)
    else:
        calc.adopt(s_min, Number(5, mm), CLAUSE)
    calc.check(SET_CHECK)
    only_for_choice = Text(
        "Расчётный отказ служит только для выбора молота. Для свай со значительной вертикальной нагрузкой "
        "контрольный отказ определяют по программам, основанным на волновой теории удара.",
        "The design set serves only to choose the hammer. For heavily loaded piles, the control set must come from a "
        "wave-equation program.",
    )
    calc.warn(only_for_choice, CLAUSE)
    if "eta" not in task.model_fields_set:
        stand_in = Text(
            "Коэффициент {eta} принят как для железобетонных свай; для стальной сваи он занижает отказ.",
            "The coefficient {eta} is that of concrete piles; it understates the set of a steel pile.",
        )
        calc.warn(stand_in(eta=calc.show(eta)))


def _check_stress(calc: Calculation, task: HammeredPile) -> None:
    if R_y in calc or task.driving_stress is not None:
        calc.section(Text("Напряжения при забивке", "Driving stress"))
        calc.compute(STRESS_LIMIT)
    if task.driving_stress is not None:
        calc.check(STRESS_CHECK)
        return
    unverified = Text(
        "Напряжения в свае при забивке не проверены: их следует определить расчётом по волновой теории удара.",
        "The driving stress is not verified: it must come from a wave-equation analysis.",
    )
    calc.warn(unverified, _ENERGY.but("stress", LOST))


KIND = Kind(
    title=Text("Выбор молота для погружения трубошпунта", "Choice of a hammer for tubular sheet piles"),
    task=Text(
        "Проверяется пригодность молота для забивки трубчатого сварного шпунта: по энергии удара, соотношению масс, "
        "отказу и напряжениям в свае.",
        "A hammer is checked for driving welded tubular sheet piles: for the energy of its blow, the ratio of the "
        "masses, the set and the stress in the pile.",
    ),
    premises=Text(
        "Рассматривается конец забивки сваи в замок ранее погружённой, без подмыва. Сопротивление погружению "
        "складывается из сопротивления грунта и трения в замке; сечение трубы принимается без потерь на коррозию.",
        "The pile is at the end of driving, into the lock of the pile before it and without jetting. The soil and the "
        "friction in the lock resist it; the pipe has lost nothing to corrosion.",
    ),
    norm=ODM,
    input=HammeredPile,
    procedure=calculate,
    results={**driving.RESULTS, "required_energy": E_h, "mass_ratio": K_m, "set": s_a, "stress_limit": sigma_u},
    checks=(ENERGY_CHECK, APPLICABILITY_CHECK, SET_CHECK, STRESS_CHECK),
    headline=(F_d, N, m_p),
)
