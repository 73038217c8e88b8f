"""Stiffness and damping of the base, and the natural frequencies of the block on it."""

from calcnote.calculations.core import CONFIRMED, ELEMENTARY, Calculation, Formula, Named, Number, Table, Text, sqrt
from calcnote.calculations.core.units import m
from calcnote.calculations.soils import Soil

from .norm import GUIDE, PACKAGE
from .symbols import (
    C_phi,
    C_psi,
    C_x,
    C_z,
    E,
    F,
    J,
    J_psi,
    K_phi,
    K_phi_r,
    K_psi,
    K_x,
    K_z,
    Q,
    b,
    b_0,
    beta,
    h_2,
    l,
    lambda_phi,
    lambda_x,
    lambda_z,
    mass,
    p,
    theta,
    theta_0,
    xi_phi,
    xi_psi,
    xi_x,
    xi_z,
)

SOIL_COEFFICIENT = Table(PACKAGE, "soil-coefficients/b0", GUIDE.clause("1.41", CONFIRMED), m**-1, Named())

UNIFORM_COMPRESSION = Formula(C_z, b_0 * E * (1 + sqrt(Number(10, m**2) / F)), GUIDE.formula("49", CONFIRMED))
VERTICAL_STIFFNESS = Formula(K_z, C_z * F, GUIDE.formula("53", CONFIRMED))
IMPACT_DAMPING = Formula(xi_z, 2 * sqrt(E / (C_z * p)), GUIDE.formula("58", CONFIRMED), holds_in="tf")
STEADY_DAMPING = Formula(xi_z, 0.7 / sqrt(p), GUIDE.formula("57", CONFIRMED), holds_in="tf")
VERTICAL_FREQUENCY = Formula(lambda_z, sqrt(K_z / mass), GUIDE.formula("41", CONFIRMED))
FREQUENCY_AFTER_BLOW = VERTICAL_FREQUENCY.cited(GUIDE.formula("124", CONFIRMED))

_COEFFICIENTS, _STIFFNESSES, _DAMPING = (GUIDE.clause(number, CONFIRMED) for number in ("1.42", "1.43", "1.44"))
_ROCKING = GUIDE.formulas("29", "32", CONFIRMED)

BASE_INERTIA = Formula(J, b * l**3 / 12, ELEMENTARY)
ROCKING_STIFFNESS = Formula(C_phi, 2 * C_z, _COEFFICIENTS), Formula(K_phi, C_phi * J, _STIFFNESSES)
ROCKING_DAMPING = Formula(xi_phi, 0.5 * xi_z, _DAMPING)
REDUCED_STIFFNESS = Formula(K_phi_r, K_phi - Q * h_2, _ROCKING)
ROCKING = (
    Formula(theta_0, theta + mass * h_2**2, _ROCKING),
    Formula(lambda_phi, sqrt(K_phi_r / theta_0), _ROCKING),
    Formula(beta, mass * h_2**2 / theta, _ROCKING),
)

SLIDING = (
    Formula(C_x, 0.7 * C_z, _COEFFICIENTS),
    Formula(K_x, C_x * F, _STIFFNESSES),
    Formula(xi_x, 0.6 * xi_z, _DAMPING),
)
SLIDING_FREQUENCY = Formula(lambda_x, sqrt(K_x / mass), GUIDE.formula("31", CONFIRMED))

POLAR_INERTIA = Formula(J_psi, l * b * (l**2 + b**2) / 12, ELEMENTARY)
TWISTING = (
    Formula(C_psi, C_z, _COEFFICIENTS),
    Formula(K_psi, C_psi * J_psi, _STIFFNESSES),
    Formula(xi_psi, 0.3 * xi_z, _DAMPING),
)

RESULTS = {"compression_coefficient": C_z, "stiffness_vertical": K_z, "damping_ratio": xi_z}
ROCKING_RESULTS = {
    "gravity_centre_level": h_2,
    "inertia": theta,
    "inertia_ratio": beta,
    "frequency_rocking": lambda_phi,
}


def vertical(calc: Calculation, soil: Soil, damping: Formula) -> None:
    calc.section(Text("Жёсткость и демпфирование основания", "Stiffness and damping of the base"))
    resist_compression(calc, soil)
    damp(calc, damping)


def resist_compression(calc: Calculation, soil: Soil) -> None:
    if C_z not in calc:
        calc.look_up(b_0, SOIL_COEFFICIENT, soil)
        calc.compute(UNIFORM_COMPRESSION)
    calc.compute(VERTICAL_STIFFNESS)


def damp(calc: Calculation, damping: Formula) -> None:
    if xi_z not in calc:
        calc.compute(damping)


def resist_rocking(calc: Calculation) -> None:
    if J not in calc:
        calc.compute(BASE_INERTIA)
    calc.compute_all(*ROCKING_STIFFNESS)


def resist_twisting(calc: Calculation) -> None:
    if J_psi not in calc:
        calc.compute(POLAR_INERTIA)
    calc.compute_all(*TWISTING)


def rocking(calc: Calculation, heading: Text | None = None) -> None:
    calc.section(heading or Text("Вращательные колебания", "Rocking"))
    resist_rocking(calc)
    calc.compute(REDUCED_STIFFNESS)
    calc.require(
        K_phi_r > 0,
        _ROCKING,
        "stable",
        Text("установка устойчива на упругом основании", "the installation is stable on its elastic base"),
        Text(
            "установка неустойчива на упругом основании; увеличьте длину подошвы",
            "the installation is unstable on its elastic base; lengthen the base",
        ),
        "base",
    )
    calc.compute_all(*ROCKING, ROCKING_DAMPING)
