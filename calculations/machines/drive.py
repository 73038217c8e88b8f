"""The drive of a mill: the torsional frequency of its shaft, which the foundation must avoid."""

from functools import partial

from calcnote.calculations.core import (
    CONFIRMED,
    READ,
    Calculation,
    Check,
    Formula,
    Input,
    Number,
    Symbol,
    Text,
    absolute,
    least,
    quantity,
    sqrt,
)
from calcnote.calculations.core.units import ONE, kN, kPa, m, tf, tonne

from .figures import charts
from .norm import GUIDE
from .symbols import FREQUENCY, g, lambda_1, lambda_2, lambda_psi, lambda_x

_LEAST_DETUNING = 0.25

d = Symbol("d", m, "диаметр барабана", "diameter of the drum")
Q_c = Symbol("Q_c", kN, "вес загрузки барабана", "weight of the charge")
Q_b = Symbol("Q_b", kN, "вес барабана без загрузки", "weight of the empty drum")
GD2 = Symbol(
    "W_m", kN * m**2, "маховой момент $GD$² ротора электродвигателя", "flywheel moment $GD$² of the rotor of the motor"
)
i = Symbol("i", ONE, "передаточное число зубчатой пары", "ratio of the gear pair")
l_s = Symbol("l_s", m, "длина вала", "length of the shaft")
d_s = Symbol("d_s", m, "диаметр вала", "diameter of the shaft")
G = Symbol("G", kPa, "модуль сдвига стали", "shear modulus of steel")
theta_1 = Symbol(
    "theta_1",
    tonne * m**2,
    "момент инерции массы барабана с загрузкой",
    "mass moment of inertia of the drum with its charge",
)
theta_2 = Symbol("theta_2", tonne * m**2, "момент инерции массы ротора", "mass moment of inertia of the rotor")
K_s = Symbol("K_s", kN * m, "крутильная жёсткость вала", "torsional stiffness of the shaft")
lambda_k = Symbol(
    "lambda_k",
    FREQUENCY,
    "собственная круговая частота крутильных колебаний вала",
    "natural circular frequency of torsion of the shaft",
)
Delta = Symbol(
    "Delta",
    ONE,
    "наименьшая относительная отстройка частот фундамента",
    "least relative detuning of the foundation's frequencies",
)


class Drive(Input):
    shaft_frequency: float | None = quantity(lambda_k, None, usual=(8, 300))
    flywheel_moment: float | None = quantity(GD2, None, usual=(2, 10_000))
    gear_ratio: float | None = quantity(i, None, usual=(2, 30))
    shaft_length: float | None = quantity(l_s, None, usual=(0.5, 15))
    shaft_diameter: float | None = quantity(d_s, None, usual=(0.08, 1))


_DETUNING = GUIDE.clause("9.10", READ)
_SHAFT = GUIDE.formula("164", CONFIRMED)

INERTIAS = (
    Formula(theta_1, 0.25 * ((Q_b + Q_c) / g) * d**2, GUIDE.formula("162", CONFIRMED)),
    Formula(theta_2, GD2 / (4 * g), GUIDE.formula("163", CONFIRMED)),
)
SHAFT_STIFFNESS = Formula(K_s, 0.1 * G * d_s**4 / l_s, _SHAFT)
SHAFT_FREQUENCY = Formula(
    lambda_k, sqrt(K_s * (theta_1 + theta_2 * i**2) / (theta_1 * theta_2)), GUIDE.formula("161", CONFIRMED)
)
DETUNING = Formula(Delta, least(absolute(lambda_1 - lambda_k), absolute(lambda_2 - lambda_k)) / lambda_k, _DETUNING)

DETUNED = Check(
    "detuning",
    Text("Отстройка от частоты колебаний вала", "Detuning from the frequency of the shaft"),
    Delta >= _LEAST_DETUNING,
    _DETUNING,
)


def check_detuning(calc: Calculation, drive: Drive | None, massive: bool) -> None:
    """`drive` is None where it has a gearbox."""
    calc.section(DETUNED.title)
    if drive is None:
        calc.say(
            Text(
                "Для привода с редуктором эту проверку допускается не выполнять",
                "A drive with a gearbox need not be checked",
            ),
            _DETUNING,
        )
        return
    if drive.shaft_frequency is None:
        calc.compute_all(*INERTIAS)
        calc.adopt(G, Number(8.1e6, tf / m**2), _SHAFT)
        calc.compute_all(SHAFT_STIFFNESS, SHAFT_FREQUENCY)
    natural = (lambda_1, lambda_2) if massive else (lambda_x, lambda_psi)
    calc.compute(DETUNING.of({lambda_1: natural[0], lambda_2: natural[1]}))
    calc.check(DETUNED)
    calc.figure(
        Text("Собственные частоты фундамента и вала привода", "Natural frequencies of the foundation and of the shaft"),
        partial(charts.forbidden_band, calc, lambda_k, _LEAST_DETUNING, natural),
        Text("Частоты сопоставлены на рисунке\u00a0{number}.", "The frequencies are compared in Figure\u00a0{number}."),
    )
