"""Steady vibration of a rigid block under harmonic loads."""

from calcnote.calculations.core import (
    CONFIRMED,
    DERIVED,
    ELEMENTARY,
    READ,
    Calculation,
    Formula,
    Source,
    Symbol,
    Text,
    absolute,
    sqrt,
)
from calcnote.calculations.core.expression import Expr
from calcnote.calculations.core.units import ONE, kN

from .modes import s_r
from .norm import GUIDE
from .symbols import (
    A,
    A_rot,
    A_t,
    A_x,
    K_x,
    K_z,
    M,
    P_x,
    P_z,
    beta,
    e_P,
    h_1,
    h_2,
    l,
    lambda_x,
    lambda_z,
    omega,
    xi_phi,
    xi_x,
    xi_z,
)

eta_z = Symbol(
    "eta_z", ONE, "коэффициент динамичности при вертикальных колебаниях", "dynamic factor of vertical vibration"
)
r = Symbol(
    "r",
    ONE,
    "отношение рабочей частоты к частоте горизонтальных колебаний",
    "ratio of the working frequency to the horizontal one",
)
t = Symbol("t", ONE, "параметр демпфирования", "damping parameter")
q = Symbol("q", ONE, "отношение коэффициентов демпфирования", "ratio of the damping ratios")
u = Symbol("u", ONE, "параметр положения верхней грани", "parameter of the level of the top face")
Omega_1 = Symbol(
    "Omega_1",
    ONE,
    "упругая часть определителя системы уравнений движения",
    "elastic part of the determinant of the equations of motion",
)
Omega_2 = Symbol("Omega_2", ONE, "вязкая часть определителя", "viscous part of the determinant")
D = Symbol("D", ONE, "модуль определителя", "modulus of the determinant")
N = Symbol("N", kN, "сила, эквивалентная моменту", "force equivalent to the moment")
S_1 = Symbol("S_1", kN, "грузовой член сдвига, упругая часть", "load term of sliding, elastic part")
S_2 = Symbol("S_2", kN, "грузовой член сдвига, вязкая часть", "load term of sliding, viscous part")
S_3 = Symbol("S_3", kN, "грузовой член поворота, упругая часть", "load term of rocking, elastic part")
S_4 = Symbol("S_4", kN, "грузовой член поворота, вязкая часть", "load term of rocking, viscous part")


def dynamic_factor(natural: Symbol, damping: Symbol) -> Expr:
    """Of one degree of freedom."""
    return 1 / sqrt((1 - (omega / natural) ** 2) ** 2 + 4 * damping**2 * (omega / natural) ** 2)


_VERTICAL = GUIDE.formula("39", CONFIRMED)
COUPLED = GUIDE.formulas("20", "28", DERIVED)

VERTICAL_FACTOR = Formula(eta_z, dynamic_factor(lambda_z, xi_z), _VERTICAL)
TRANSLATION = Formula(A_t, eta_z * absolute(P_z) / K_z, _VERTICAL)
DETERMINANT = (
    Formula(r, omega / lambda_x, ELEMENTARY),
    Formula(t, 2 * xi_x * r, COUPLED),
    Formula(q, xi_phi / xi_x, ELEMENTARY),
    Formula(Omega_1, r**4 + (1 + beta) * (s_r**2 - r**2 * (1 + s_r**2 + 4 * xi_x * xi_phi * s_r)), COUPLED),
    Formula(Omega_2, (1 + beta) * (s_r**2 + q * s_r - r**2 * (1 + q * s_r)), COUPLED),
    Formula(D, sqrt(Omega_1**2 + t**2 * Omega_2**2), COUPLED),
)
TOP_FACE = Formula(u, beta * h_1 / h_2, COUPLED)
EQUIVALENT_FORCE = Formula(N, M / h_2, COUPLED)
SLIDING_TERMS = (
    Formula(S_1, ((1 + beta) * s_r**2 + beta - r**2) * P_x + beta * N, COUPLED),
    Formula(S_2, ((1 + beta) * q * s_r + beta) * P_x + beta * N, COUPLED),
)
ROCKING_TERMS = Formula(S_3, P_x + (1 - r**2) * N, COUPLED), Formula(S_4, P_x + N, COUPLED)
HORIZONTAL = Formula(A_x, sqrt((S_1 + u * S_3) ** 2 + t**2 * (S_2 + u * S_4) ** 2) / (K_x * D), COUPLED)
AT_EDGE = Formula(A_rot, beta * l * sqrt(S_3**2 + t**2 * S_4**2) / (2 * K_x * h_2 * D), GUIDE.formula("40", DERIVED))
ECCENTRIC_MOMENT = Formula(M, P_z * absolute(e_P), ELEMENTARY)
VERTICAL_TOTAL = Formula(A, A_t + A_rot, GUIDE.formula("38", READ))


def find_determinant(calc: Calculation) -> None:
    calc.say(
        Text(
            "Сдвиг и поворот фундамента связаны, так как его центр тяжести лежит выше подошвы. Амплитуды находятся "
            "из двух уравнений установившихся колебаний: сначала вычисляется определитель этой системы, затем её "
            "грузовые члены",
            "Sliding and rocking are coupled, as the centre of gravity lies above the base. The amplitudes follow "
            "from the two equations of steady vibration: first comes the determinant of that system, then its load "
            "terms",
        )
    )
    calc.compute_all(*DETERMINANT)


def sway(calc: Calculation, amplitude: Symbol = A_x) -> float:
    """The top face under P_x and M. The determinant and `u` must be known."""
    calc.compute_all(EQUIVALENT_FORCE, *SLIDING_TERMS, *ROCKING_TERMS)
    return calc.compute(HORIZONTAL.of({A_x: amplitude}))


def under_vertical_force(calc: Calculation, eccentricity: Symbol) -> None:
    """A_z and A'_z under P_z alone. An eccentric force needs `modes.couple` first."""
    calc.compute_all(VERTICAL_FACTOR, TRANSLATION)
    if not calc[eccentricity]:
        adopt_no_rocking(calc, VERTICAL_TOTAL.source)
        return
    calc.omit(P_x)
    calc.compute(ECCENTRIC_MOMENT.of({e_P: eccentricity}))
    find_determinant(calc)
    calc.compute_all(EQUIVALENT_FORCE, *ROCKING_TERMS, AT_EDGE)


def adopt_no_rocking(calc: Calculation, source: Source) -> None:
    calc.adopt(A_rot, 0, source, Text("при центральной нагрузке", "under a central load"))
    calc.omit(A_rot)
