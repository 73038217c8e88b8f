"""A hammer's blow: its velocity, the amplitudes that it causes, and the stress in the anvil pad."""

from calcnote.calculations.core import (
    CONFIRMED,
    READ,
    RECALLED,
    Formula,
    Greatest,
    Named,
    Symbol,
    Table,
    absolute,
    sqrt,
)
from calcnote.calculations.core.units import ONE, kN, kPa, m, s

from .norm import GUIDE, PACKAGE
from .symbols import AMPLITUDE, A, A_i, A_rot, A_z, Q, beta, g, h_2, l, lambda_phi, lambda_z, xi_phi, xi_z

Q_0 = Symbol("Q_0", kN, "вес падающих частей", "weight of the falling parts")
V = Symbol("V", m / s, "скорость падающих частей в начале удара", "velocity of the falling parts at the blow")
E_n = Symbol("E_n", kN * m, "энергия удара", "energy of the blow")
h = Symbol("h", m, "рабочая высота падения", "height of the drop")
p_s = Symbol("p_s", kPa, "давление пара или воздуха на поршень", "pressure of steam or air on the piston")
f = Symbol("f", m**2, "площадь поршня", "area of the piston")
epsilon = Symbol("epsilon", ONE, "коэффициент восстановления скорости удара", "coefficient of restitution")
e = Symbol("e", m, "эксцентриситет удара", "eccentricity of the blow")
A_rot_i = Symbol(
    "A'_z,i", AMPLITUDE, "амплитуда от поворота при ударе одного молота", "amplitude due to rocking under one hammer"
)
Q_1 = Symbol(
    "Q_1",
    kN,
    "вес шабота (у штамповочных молотов — со станиной)",
    "weight of the anvil (with the frame of a stamping hammer)",
)
F_1 = Symbol("F_1", m**2, "опорная площадь шабота", "bearing area of the anvil")
b_p = Symbol("b_p", m, "толщина подшаботной прокладки", "thickness of the anvil pad")
E_p = Symbol("E_p", kPa, "модуль упругости прокладки", "elastic modulus of the pad")
sigma = Symbol("sigma", kPa, "динамическое давление на прокладку", "dynamic pressure on the pad")
R_p = Symbol(
    "R_p",
    kPa,
    "расчётное сопротивление древесины сжатию поперёк волокон",
    "design resistance of the timber across the grain",
)

_PAD = GUIDE.clause("4.14", READ)
PAD_MODULUS = Table(PACKAGE, "timber-pads/modulus", _PAD, kPa.printed_in("tf"), Named())
PAD_RESISTANCE = Table(PACKAGE, "timber-pads/resistance", _PAD, kPa.printed_in("tf"), Named())

FREE_FALL = Formula(V, 0.9 * sqrt(2 * g * h), GUIDE.formula("120", CONFIRMED))
DRIVEN_FALL = Formula(V, 0.65 * sqrt(2 * g * h * (p_s * f + Q_0) / Q_0), GUIDE.formula("121", CONFIRMED))
FROM_ENERGY = Formula(V, sqrt(2 * g * E_n / Q_0), GUIDE.formula("122", RECALLED))
TRANSLATION = Formula(
    A_z, (1 + epsilon) * V * Q_0 / ((1 + 1.67 * xi_z) * lambda_z * Q), GUIDE.formula("123", CONFIRMED)
)
ROTATION = Formula(
    A_rot,
    (1 + epsilon) * V * Q_0 * absolute(e) * l * beta / (2 * Q * h_2**2 * lambda_phi * (1 + beta) * (1 + 1.67 * xi_phi)),
    GUIDE.formula("126", CONFIRMED),
)
OF_LONE_HAMMER = Formula(A, A_z + A_rot, GUIDE.formula("125", CONFIRMED))
ROTATION_BY_ONE, OF_ONE_OF_SEVERAL = (formula.of({A: A_i, A_rot: A_rot_i}) for formula in (ROTATION, OF_LONE_HAMMER))
LARGEST_ROTATION = Formula(A_rot, Greatest(A_rot_i), ROTATION.source)
PAD_STRESS = Formula(
    sigma, 0.5 * Q_0 * V * sqrt(E_p / (Q_1 * F_1 * b_p)), GUIDE.formula("127", CONFIRMED), holds_in="tf"
)
