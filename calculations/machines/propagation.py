"""How the vibration of a foundation fades with distance in the ground."""

from calcnote.calculations.core import READ, RECALLED, Formula, Symbol, Text, pi, sqrt
from calcnote.calculations.core.units import ONE, m, s

from .norm import GUIDE
from .symbols import AMPLITUDE, FREQUENCY, g

A_0 = Symbol(
    "A_0",
    AMPLITUDE,
    "амплитуда вертикальных колебаний фундамента-источника",
    "vertical amplitude of the source foundation",
)
F_0 = Symbol("F_0", m**2, "площадь подошвы фундамента-источника", "area of the base of the source")
omega_0 = Symbol(
    "omega", FREQUENCY, "круговая частота колебаний источника", "circular frequency of the vibration of the source"
)
r = Symbol("r", m, "расстояние от оси фундамента-источника", "distance from the axis of the source")
r_0 = Symbol("r_0", m, "приведённый радиус подошвы", "equivalent radius of the base")
delta_r = Symbol("delta", ONE, "относительное расстояние", "relative distance")
k_r = Symbol("k_r", ONE, "коэффициент затухания колебаний с расстоянием", "attenuation factor")
A_r = Symbol("A_r", AMPLITUDE, "амплитуда вертикальных колебаний грунта", "vertical amplitude of the ground")
a = Symbol("a", m / s**2, "амплитуда ускорения грунта", "amplitude of the acceleration of the ground")
a_adm = Symbol(
    "a_adm",
    m / s**2,
    "допускаемое ускорение основания строительных конструкций",
    "allowable acceleration under building structures",
)

_SPREAD = GUIDE.part("section-1.propagation", Text("раздел\u00a01", "section\u00a01"), RECALLED)

RADIUS = Formula(r_0, sqrt(F_0 / pi), _SPREAD)
RELATIVE_DISTANCE = Formula(delta_r, r / r_0, _SPREAD)
ATTENUATION = (
    Formula(
        k_r,
        1 / (delta_r * (1 + (delta_r - 1) ** 2)) + (delta_r**2 - 1) / ((delta_r**2 + 1) * sqrt(3 * delta_r)),
        _SPREAD,
    ),
    Formula(A_r, k_r * A_0, _SPREAD),
)
ACCELERATION_LIMIT = Formula(a_adm, 0.2 * g, GUIDE.clause("5.10", READ))
