"""Strength of the steel pipe. The fill is not counted."""

import math

from calcnote.calculations.core import (
    CONFIRMED,
    DERIVED,
    ELEMENTARY,
    GIVEN,
    READ,
    Calculation,
    Check,
    Formula,
    Symbol,
    Text,
    absolute,
    cos,
    sin,
    sqrt,
)
from calcnote.calculations.core.units import MPa, deg

from . import symbols as s
from .norm import ODM

sigma_N = Symbol("sigma_N", MPa, "напряжение от продольной силы", "stress due to the axial force")
sigma_M = Symbol("sigma_M", MPa, "краевое напряжение от изгиба", "bending stress at the extreme fibre")
tau = Symbol("tau", MPa, "касательное напряжение на нейтральной оси", "shear stress at the neutral axis")
theta = Symbol(
    "theta", deg, "угол от наиболее сжатого волокна до опасной точки", "angle from the extreme fibre to the worst point"
)

_NORMAL = ODM.formulas("В23", "В24", CONFIRMED)
_SHEAR = ODM.formula("В25", READ)
_EQUIVALENT = ODM.formula("В26", READ)
_SWEEP = ODM.addition("stress-sweep", DERIVED)
_ANGLES = [math.radians(angle) for angle in range(0, 91, 5)]

HALF_SECTION = Formula(s.S_D, (s.D_o**3 - s.D_i**3) / 12, ELEMENTARY)
MOMENT_CAPACITY = Formula(s.M_lim, s.kappa * s.W * s.R_y, _NORMAL)
SHEAR_CAPACITY = Formula(s.Q_lim, 0.58 * s.R_y * s.I_D * 2 * s.t_c / (s.S_D * s.b), _SHEAR)
GIVEN_SHEAR_CAPACITY = Formula(s.Q_lim, s.Q_given, GIVEN)
AXIAL_STRESS = Formula(sigma_N, s.N * s.b / s.A_D, _NORMAL)
BENDING_STRESS = Formula(sigma_M, absolute(s.M) * s.b / (s.kappa * s.W_D), _NORMAL)
NORMAL_STRESS = Formula(s.sigma, sigma_N + sigma_M, _NORMAL)
SHEAR_STRESS = Formula(tau, absolute(s.Q) * s.b * s.S_D / (2 * s.t_c * s.I_D), _SHEAR)
EQUIVALENT_STRESS = Formula(
    s.sigma_eq, sqrt((sigma_N + sigma_M * cos(theta)) ** 2 + 3 * (tau * sin(theta)) ** 2), _EQUIVALENT
)

NORMAL = Check("normal_stress", Text("Прочность по нормальным напряжениям", "Normal stress"), s.sigma <= s.R_y, _NORMAL)
EQUIVALENT = Check(
    "equivalent_stress",
    Text("Прочность по приведённым напряжениям", "Equivalent stress"),
    s.sigma_eq <= s.R_y,
    _EQUIVALENT,
)
SHEAR = Check("shear", Text("Прочность по поперечной силе", "Shear"), absolute(s.Q) <= s.Q_lim, _SHEAR)

_WORST_POINT = Text(
    "По контуру трубы нормальное напряжение от изгиба меняется как косинус, а касательное — как синус угла {theta}, "
    "отсчитанного от наиболее сжатого волокна",
    "Round the pipe the bending stress varies as the cosine, and the shear stress as the sine, of the angle {theta} "
    "from the most compressed fibre",
)(theta=theta)
_SWEPT = Text(
    "Опасная точка найдена перебором углов от 0° до 90° с шагом 5°.",
    "The worst point is found by trying the angles from 0° to 90° in steps of 5°.",
)


def shear_capacity(calc: Calculation) -> None:
    """Of the tube alone, whatever the fill; one that the input gives takes its place."""
    calc.compute(HALF_SECTION)
    calc.compute(GIVEN_SHEAR_CAPACITY if s.Q_given in calc else SHEAR_CAPACITY)


def normal_stress(calc: Calculation) -> None:
    calc.compute_all(AXIAL_STRESS, BENDING_STRESS, NORMAL_STRESS)


def equivalent_stress(calc: Calculation) -> None:
    """Follows `normal_stress` for the same forces."""
    shear, axial, bending = calc.compute(SHEAR_STRESS), calc[sigma_N], calc[sigma_M]
    worst = max(_ANGLES, key=lambda at: (axial + bending * math.cos(at)) ** 2 + 3 * (shear * math.sin(at)) ** 2)
    calc.solved({theta: worst}, _SWEEP, _WORST_POINT, _SWEPT)
    calc.compute(EQUIVALENT_STRESS)
