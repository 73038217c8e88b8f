"""The choice of a vibrodriver for tubular sheet piles (10.6, with appendix Е of SP 45.13330)."""

from calcnote.calculations.core import (
    ELEMENTARY,
    LOST,
    RECALLED,
    Calculation,
    Check,
    Formula,
    Input,
    Kind,
    Symbol,
    Text,
    entry,
    greatest,
    quantity,
)
from calcnote.calculations.core.units import ONE, kg, kN, m, mm

from ..norm import ODM
from ..symbols import g
from ..works import driving
from ..works.driving import MASS, N, m_h, m_p
from ..works.norms import SP45

m_v = Symbol("m_v", MASS, "масса вибропогружателя", "mass of the vibrodriver")
F_v = Symbol("F_v", kN, "вынуждающая сила вибропогружателя", "driving force of the vibrodriver")
K_v = Symbol("K_v", kg * m, "статический момент дебалансов", "eccentric moment of the vibrodriver")
k_s = Symbol("k_s", ONE, "коэффициент снижения бокового сопротивления", "reduction factor of the side resistance")
A_0 = Symbol("A_0", mm, "необходимая амплитуда колебаний", "required amplitude")
M_c = Symbol("M_c", MASS, "суммарная масса вибросистемы", "mass of the vibrating system")
G = Symbol("G", kN, "вес вибросистемы", "weight of the vibrating system")
k_g = Symbol("k_g", ONE, "наименьшее отношение вынуждающей силы к весу", "least ratio of the force to the weight")
F_0 = Symbol("F_0", kN, "необходимая вынуждающая сила", "required driving force")
K_0 = Symbol("K_0", kg * m, "необходимый статический момент дебалансов", "required eccentric moment")

_CHOICE = SP45.appendix("Е", RECALLED)

SYSTEM_MASS = Formula(M_c, m_p + m_v + m_h, ELEMENTARY)
SYSTEM_WEIGHT = Formula(G, g * M_c, ELEMENTARY)
REQUIRED_FORCE = Formula(F_0, greatest((1.4 * N - 2.8 * G) / k_s, k_g * G), _CHOICE)
REQUIRED_MOMENT = Formula(K_0, M_c * A_0, _CHOICE)

FORCE = Check("force", Text("Вынуждающая сила", "Driving force"), F_0 <= F_v, _CHOICE)
MOMENT = Check("eccentric_moment", Text("Статический момент дебалансов", "Eccentric moment"), K_0 <= K_v, _CHOICE)


class Vibrator(Input):
    mass: float = quantity(m_v, usual=(0.5, 60))
    force: float = quantity(F_v, usual=(100, 10000))
    eccentric_moment: float = quantity(K_v, usual=(3, 1000))


class VibratedPile(driving.DrivenPile):
    vibrator: Vibrator = entry("вибропогружатель", "vibrodriver")
    core_removed: bool = entry("грунт извлекается из трубы", "the soil is removed from the pipe", False)
    friction_reduction: float = quantity(k_s, usual=(1, 10))
    amplitude: float = quantity(A_0, usual=(2, 25))


def calculate(calc: Calculation, task: VibratedPile) -> None:
    driving.find_demand(calc, task, calc.show(F_v))
    calc.section(Text("Вынуждающая сила", "Driving force"))
    calc.compute_all(SYSTEM_MASS, SYSTEM_WEIGHT)
    if task.core_removed:
        calc.adopt(k_g, 1.3, _CHOICE, Text("при извлечении грунта из трубы", "with the soil removed from the pipe"))
    else:
        calc.adopt(k_g, 2.5, _CHOICE, Text("без извлечения грунта из трубы", "with the soil left in the pipe"))
    calc.compute(REQUIRED_FORCE)
    calc.check(FORCE)
    calc.section(Text("Статический момент дебалансов", "Eccentric moment"))
    calc.compute(REQUIRED_MOMENT)
    calc.check(MOMENT)
    given = Text(
        "Значения $k_s$ и $A_0$ приняты по исходным данным; их соответствие грунтам и частоте вибропогружателя не "
        "проверено.",
        "$k_s$ and $A_0$ are taken from the input; that they suit the soil and the frequency is not verified.",
    )
    calc.warn(given, _CHOICE.but("tables", LOST))


KIND = Kind(
    title=Text("Выбор вибропогружателя для трубошпунта", "Choice of a vibrodriver for tubular sheet piles"),
    task=Text(
        "Проверяется пригодность вибропогружателя для погружения трубчатого сварного шпунта: по вынуждающей силе и "
        "статическому моменту дебалансов.",
        "A vibrodriver is checked for sinking welded tubular sheet piles: for its driving force and its eccentric "
        "moment.",
    ),
    premises=Text(
        "Рассматривается конец погружения сваи в замок ранее погружённой, без подмыва. Свая, наголовник и "
        "вибропогружатель колеблются как одно целое; сечение трубы принимается без потерь на коррозию.",
        "The pile is at the end of sinking, into the lock of the pile before it and without jetting. The pile, the "
        "helmet and the vibrodriver move as one body; the pipe has lost nothing to corrosion.",
    ),
    norm=ODM,
    input=VibratedPile,
    procedure=calculate,
    results={**driving.RESULTS, "system_weight": G, "required_force": F_0, "required_moment": K_0},
    checks=(FORCE, MOMENT),
    headline=(driving.F_d, N, m_p),
)
