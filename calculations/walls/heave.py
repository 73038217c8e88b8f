"""Local heave of the foundation soil from under the toe."""

import math

from calcnote.calculations.core import (
    DERIVED,
    READ,
    Calculation,
    Check,
    Formula,
    Symbol,
    Text,
    asin,
    atan,
    cos,
    exp,
    pi,
    sin,
    tan,
)
from calcnote.calculations.core.units import ONE, kPa, rad

from .norm import SNIP
from .symbols import Q_0, c_0, phi_0

sigma = Symbol("sigma", kPa, "нормальное напряжение у лицевого ребра", "normal stress at the toe")
tau = Symbol("tau", kPa, "касательное напряжение по подошве", "shear stress on the base")
H_c = Symbol("H_c", kPa, "давление связности", "cohesive pressure")
omega = Symbol("omega", rad, "угол отклонения приведённого давления от нормали", "obliquity of the reduced pressure")
psi = Symbol("psi", rad, "угол, задающий наклон линий скольжения", "angle that sets the slope of the slip lines")
D = Symbol(
    "D", ONE, "коэффициент предельного нормального напряжения (величина Д)", "factor of the limiting normal stress"
)
Gamma = Symbol("Gamma", ONE, "коэффициент предельного касательного напряжения", "factor of the limiting shear stress")
sigma_lim = Symbol("sigma_lim", kPa, "предельное нормальное напряжение", "limiting normal stress")
tau_lim = Symbol("tau_lim", kPa, "предельное касательное напряжение", "limiting shear stress")
eta = Symbol("eta", ONE, "степень приближения к местному выпору", "utilisation against local heave")
eta_e = Symbol(
    "eta_e", ONE, "степень приближения к выпору по упругой эпюре", "utilisation against heave, by the elastic diagram"
)

RULE = SNIP.clause("3.18", READ)
_CURVE = SNIP.appendix("2А", READ).but("curve", DERIVED)
_RAY = SNIP.convention("heave-ray")
_GROWTH = exp((pi / 2 + psi) * tan(phi_0))

COHESIVE_PRESSURE = Formula(H_c, c_0 / tan(phi_0), SNIP.appendix("2А", READ))
OBLIQUITY = Formula(omega, atan(tau / (sigma + H_c)), _RAY)
SLIP_LINES = Formula(psi, pi / 2 - omega - asin(sin(omega) / sin(phi_0)), _RAY)
NORMAL_FACTOR = Formula(D, (1 + sin(phi_0) * sin(psi)) / (1 - sin(phi_0)) * _GROWTH, _CURVE)
SHEAR_FACTOR = Formula(Gamma, sin(phi_0) * cos(psi) / (1 - sin(phi_0)) * _GROWTH, _CURVE)
LIMITING_NORMAL = Formula(sigma_lim, D * (Q_0 + H_c) - H_c, SNIP.formula("37", READ))
LIMITING_SHEAR = Formula(tau_lim, Gamma * (Q_0 + H_c), SNIP.formula("36", READ))
UTILISATION = Formula(eta, (sigma + H_c) / (sigma_lim + H_c), _RAY)

_TITLE = Text("Местный выпор грунта", "Local heave")
HEAVE = Check("heave", _TITLE, eta <= 1, RULE)
ELASTIC_HEAVE = Check("heave_elastic", Text("Местный выпор по упругой эпюре", "Local heave, elastic"), eta_e <= 1, RULE)
# No limiting point lies on the ray unless these hold; one that does not is reported as the failed check.
PRECONDITIONS = (
    Check("heave", Text("Местный выпор: пригрузка или сцепление", "Local heave: confinement"), Q_0 + H_c > 0, RULE),
    Check("heave", Text("Местный выпор: сжатие у ребра", "Local heave: compression"), sigma + H_c > 0, RULE),
    Check("heave", Text("Местный выпор: сдвиг у ребра", "Local heave: shear"), tau <= (sigma + H_c) * tan(phi_0), RULE),
)


def check_heave(calc: Calculation, check: Check = HEAVE, with_shear: bool = False) -> bool:
    """At the stresses `sigma` and `tau`. Returns whether a limiting point, and so a utilisation, exists."""
    for precondition in PRECONDITIONS:
        if not calc.trial().check(precondition):
            calc.check(precondition, check.id, None if check is HEAVE else Text("упругая эпюра", "elastic diagram"))
            return False
    calc.compute_all(OBLIQUITY, SLIP_LINES, NORMAL_FACTOR, LIMITING_NORMAL)
    if with_shear:
        calc.compute_all(SHEAR_FACTOR, LIMITING_SHEAR)
    calc.compute(UTILISATION if check is HEAVE else UTILISATION.of({eta: eta_e}))
    calc.check(check)
    return True


def limiting_curve(calc: Calculation, count: int = 60) -> list[tuple[float, float]]:
    """Pairs of the two factors over the whole range of the slip lines."""
    points = []
    for index in range(count + 1):
        trial = calc.trial({psi: -calc[phi_0] + (math.pi / 2 + calc[phi_0]) * index / count})
        points.append((trial.compute(NORMAL_FACTOR), trial.compute(SHEAR_FACTOR)))
    return points
