"""Stiffness and damping of the base, and the natural frequencies of the block on it."""

from calcnote.calculations.core import CONFIRMED, ELEMENTARY, Calculation, Formula, Named, Number, Table, Text, sqrt
from calcnote.calculations.core.units import m
from calcnote.calculations.soils import Soil

from .norm import GUIDE, PACKAGE
from .symbols import (
    C_phi,
    C_z,
    E,
    F,
    J,
    K_phi,
    K_phi_r,
    K_z,
    Q,
    b,
    b_0,
    beta,
    h_2,
    l,
    lambda_phi,
    lambda_z,
    mass,
    p,
    theta,
    theta_0,
    xi_phi,
    xi_z,
)

SOIL_COEFFICIENT = Table(PACKAGE, "soil-coefficients/b0", GUIDE.clause("1.41", CONFIRMED), m**-1, Named())

UNIFORM_COMPRESSION = Formula(C_z, b_0 * E * (1 + sqrt(Number(10, m**2) / F)), GUIDE.formula("49", CONFIRMED))
VERTICAL_STIFFNESS = Formula(K_z, C_z * F, GUIDE.formula("53", CONFIRMED))
IMPACT_DAMPING = Formula(xi_z, 2 * sqrt(E / (C_z * p)), GUIDE.formula("58", CONFIRMED), holds_in="tf")
VERTICAL_FREQUENCY = Formula(lambda_z, sqrt(K_z / mass), GUIDE.formula("124", CONFIRMED))

_ROCKING = GUIDE.formulas("29", "32", CONFIRMED)
BASE_INERTIA = Formula(J, b * l**3 / 12, ELEMENTARY)
ROCKING_STIFFNESS = (
    Formula(C_phi, 2 * C_z, GUIDE.clause("1.42", CONFIRMED)),
    Formula(K_phi, C_phi * J, GUIDE.clause("1.43", CONFIRMED)),
    Formula(K_phi_r, K_phi - Q * h_2, _ROCKING),
)
ROCKING = (
    Formula(theta_0, theta + mass * h_2**2, _ROCKING),
    Formula(lambda_phi, sqrt(K_phi_r / theta_0), _ROCKING),
    Formula(beta, mass * h_2**2 / theta, _ROCKING),
    Formula(xi_phi, 0.5 * xi_z, GUIDE.clause("1.44", CONFIRMED)),
)


def vertical_under_impact(calc: Calculation, soil: Soil) -> None:
    calc.section(Text("Жёсткость и демпфирование основания", "Stiffness and damping of the base"))
    if C_z not in calc:
        calc.look_up(b_0, SOIL_COEFFICIENT, soil)
        calc.compute(UNIFORM_COMPRESSION)
    calc.compute(VERTICAL_STIFFNESS)
    if xi_z not in calc:
        calc.compute(IMPACT_DAMPING)
    calc.compute(VERTICAL_FREQUENCY)


def rocking(calc: Calculation) -> None:
    calc.section(Text("Вращательные колебания", "Rocking"))
    if J not in calc:
        calc.compute(BASE_INERTIA)
    calc.compute_all(*ROCKING_STIFFNESS)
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
    calc.compute_all(*ROCKING)
