"""Moment capacity of a pipe filled with reinforced concrete: a round section whose tube counts as reinforcement."""

from calcnote.calculations.core import (
    ELEMENTARY,
    READ,
    RECALLED,
    Calculation,
    Check,
    Equation,
    Formula,
    Symbol,
    Text,
    absolute,
    pi,
    ratio,
    sin,
)
from calcnote.calculations.core.units import ONE, kN, m, mm

from . import symbols as s
from .norm import ODM, SP63

r_c = Symbol("r_c", mm, "радиус бетонного ядра", "radius of the concrete core")
N_b = Symbol("N_b", kN, "предельное усилие в бетонном ядре", "ultimate force in the concrete core")
N_t = Symbol("N_t", kN, "предельное усилие в трубе", "ultimate force in the tube")
N_a = Symbol("N_a", kN, "предельное усилие в арматуре каркаса", "ultimate force in the bars")
N_s = Symbol("N_s", kN, "предельное усилие во всей стали сечения", "ultimate force in all the steel")
r_s = Symbol("r_s", mm, "приведённый радиус расположения стали", "mean radius of the steel")
N_1 = Symbol("N_1", kN, "продольная сила в одной свае", "axial force in one pile")
xi = Symbol("xi", ONE, "относительная площадь сжатой зоны бетона", "relative area of the compressed concrete")
phi_s = Symbol("phi_s", ONE, "коэффициент, учитывающий работу растянутой стали", "factor for the steel in tension")
M_b = Symbol("M_b", kN * m, "момент, воспринимаемый бетоном одной сваи", "moment taken by the concrete of one pile")
M_s = Symbol("M_s", kN * m, "момент, воспринимаемый сталью одной сваи", "moment taken by the steel of one pile")

_DELEGATED = ODM.clause("В5.5", READ)
_ROUND = SP63.part("round-section", Text("расчёт круглых сечений", "round sections"), RECALLED)
_ENDS = 1e-12, 1 - 1e-12

ULTIMATE_FORCES = (
    Formula(r_c, s.D_i / 2, ELEMENTARY),
    Formula(N_b, s.R_b * pi * r_c**2, ELEMENTARY),
    Formula(N_t, s.R_y * s.A_D, ELEMENTARY),
    Formula(N_a, s.R_s * s.A_tot, ELEMENTARY),
    Formula(N_s, N_t + N_a, ELEMENTARY),
    Formula(r_s, (N_t * ((s.D_o + s.D_i) / 4) + N_a * s.r) / N_s, ELEMENTARY),
)
PILE_FORCE = Formula(N_1, s.N * s.b, ELEMENTARY)
_CORE = N_b * (sin(2 * pi * xi) / (2 * pi))
WITH_TENSION = Equation(xi, xi * (N_b + 2.55 * N_s), N_1 + N_s + _CORE, _ROUND)
WITHOUT_TENSION = Equation(xi, xi * (N_b + N_s), N_1 + _CORE, _ROUND)
TENSION_FACTOR = Formula(phi_s, 1.6 * (1 - 1.55 * xi) * xi, _ROUND)  # it peaks at 0.26, far below the code's cap of 1
MOMENT_CAPACITY = (
    Formula(M_b, ratio(2, 3) * N_b * r_c * (sin(pi * xi) ** 3 / pi), _ROUND),
    Formula(M_s, N_s * r_s * (sin(pi * xi) / pi + phi_s), _ROUND),
    Formula(s.M_lim, (M_b + M_s) / s.b, _ROUND),
)

MOMENT = Check("moment", Text("Прочность по изгибающему моменту", "Bending"), absolute(s.M) <= s.M_lim, _DELEGATED)
# A crushed section must fail even under no moment, where 0 <= 0 would pass.
CRUSHING = Check("moment", Text("Прочность при сжатии с изгибом", "Compression with bending"), N_1 < N_b + N_s, _ROUND)


def ultimate_forces(calc: Calculation) -> None:
    calc.say(
        Text(
            "Свая рассчитывается как железобетонный элемент круглого сечения, в котором труба служит внешней арматурой",
            "The pile is a round reinforced-concrete member, whose tube acts as external reinforcement",
        ),
        _DELEGATED,
    )
    calc.compute_all(*ULTIMATE_FORCES)


def moment_capacity(calc: Calculation) -> bool:
    """At the axial force N. False if that force alone crushes the section."""
    calc.compute(PILE_FORCE)
    stands = calc.holds(
        CRUSHING.condition,
        _ROUND,
        "not-crushed",
        Text("сечение воспринимает продольную силу", "the section carries the axial force"),
        Text("прочность сечения исчерпана одной продольной силой", "the axial force alone exhausts the section"),
    )
    if not stands:
        calc.adopt(s.M_lim, 0, _ROUND)
        return False
    if calc.holds(
        N_1 <= 0.77 * N_b + 0.645 * N_s,
        _ROUND,
        "steel-in-tension",
        Text("работа растянутой стали учитывается", "the steel in tension is counted"),
        Text("работа растянутой стали не учитывается", "the steel in tension is not counted"),
    ):
        calc.solve(WITH_TENSION, *_ENDS)
        calc.compute(TENSION_FACTOR)
    else:
        calc.solve(WITHOUT_TENSION, *_ENDS)
        calc.omit(phi_s)
    calc.compute_all(*MOMENT_CAPACITY)
    return True
