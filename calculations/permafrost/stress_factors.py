"""Stress in an elastic half-space under the centre of a loaded rectangle, as a share of the pressure."""

from calcnote.calculations.core import CONFIRMED, ELEMENTARY, Calculation, Formula, Symbol, atan, ln, pi, sqrt
from calcnote.calculations.core.units import ONE, m

from .norm import SP25

b = Symbol("b", m, "ширина подошвы фундамента", "width of the base")
a = Symbol("a", m, "длина подошвы фундамента", "length of the base")
n = Symbol("n", ONE, "отношение сторон подошвы", "ratio of the sides of the base")
x = Symbol("x", ONE, "относительная глубина от подошвы", "relative depth below the base")
q = Symbol("r", ONE, "относительное расстояние до угла подошвы", "relative distance to a corner of the base")
q_0 = Symbol("r_0", ONE, "относительная диагональ подошвы", "relative diagonal of the base")
alpha = Symbol("alpha", ONE, "коэффициент вертикального напряжения", "factor of the vertical stress")
alpha_w = Symbol("alpha_omega", ONE, "коэффициент среднего напряжения", "factor of the mean stress")
alpha_0 = Symbol("alpha_0", ONE, "коэффициент девиатора напряжений", "factor of the deviator stress")
omega = Symbol("omega", ONE, "коэффициент вязкого течения толщи льда", "factor of the viscous flow of the ice")
_level = Symbol("z", m, "глубина от подошвы фундамента", "depth below the base")

_MEAN = 1 - 2 / pi * atan(2 * x * q / n)
_DEVIATOR = 4 * n * x / (pi * q) * (1 / (n**2 + 4 * x**2) + 1 / (1 + 4 * x**2))
_CLOSED = SP25.convention("closed-stress-factors")

SIDE_RATIO = Formula(n, a / b, ELEMENTARY)
DIAGONAL = Formula(q_0, sqrt(1 + n**2), ELEMENTARY)
RELATIVE_DEPTH = Formula(x, _level / b, ELEMENTARY)
DISTANCE = Formula(q, sqrt(1 + n**2 + 4 * x**2), ELEMENTARY)
VERTICAL = Formula(alpha, _MEAN + _DEVIATOR, SP25.addition("boussinesq", CONFIRMED))
MEAN = Formula(alpha_w, _MEAN, SP25.table("И.1", CONFIRMED).using(_CLOSED))
DEVIATOR = Formula(alpha_0, _DEVIATOR, SP25.table("И.2", CONFIRMED).using(_CLOSED))
# Half the integral of alpha_0 over x.
FLOW = Formula(
    omega,
    n / (4 * pi) * ln((q - 1) * (q_0 + 1) / ((q + 1) * (q_0 - 1)))
    + 1 / (4 * pi) * ln((q - n) * (q_0 + n) / ((q + n) * (q_0 - n))),
    SP25.table("И.6", CONFIRMED).using(_CLOSED),
)


def stress_factor(calc: Calculation, formula: Formula, result: Symbol, level: Symbol, width: Symbol = b) -> float:
    """Gives `result` the formula's value at `level` below the base. `n` must be known, and for FLOW also `q_0`."""
    part = calc.part(f"at-{level.name}")
    part.compute(RELATIVE_DEPTH.of({_level: level, b: width}))
    part.compute(DISTANCE)
    part.compute(formula.of({formula.symbol: result}))
    part.export(result)
    return calc[result]
