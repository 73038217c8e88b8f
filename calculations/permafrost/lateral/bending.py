"""Displacements and moments of the pile: in closed form for a plain cantilever, and numerically otherwise."""

import math
import operator
from functools import reduce

from calcnote.calculations.core import (
    DERIVED,
    ELEMENTARY,
    Calculation,
    Formula,
    Symbol,
    Text,
    absolute,
    greatest,
)
from calcnote.calculations.core.expression import Expr
from calcnote.calculations.core.units import ONE, kN, m, mm

from ..norm import SP25
from .inputs import EI, M_0, H, N, l_0
from .model import Model, Solution
from .subgrade import d_fix

L = Symbol("L", m, "расчётная длина сваи от головы", "design length of the pile from its head")
u_p = Symbol("u_p", mm, "горизонтальное перемещение головы сваи", "displacement of the head")
psi_p = Symbol("psi_p", ONE, "угол поворота головы сваи в радианах", "rotation of the head in radians")
u_0 = Symbol("u_0", mm, "перемещение в уровне поверхности грунта", "displacement at ground level")
M_max = Symbol("M_max", kN * m, "наибольший изгибающий момент", "greatest bending moment")
N_cr = Symbol("N_cr", kN, "критическая продольная сила", "buckling load")
y = Symbol("y", m, "глубина от поверхности грунта", "depth below the ground")
w = Symbol("w", mm, "горизонтальное перемещение", "horizontal displacement")
M = Symbol("M", kN * m, "изгибающий момент", "bending moment")
p = Symbol("p", kN / m, "отпор грунта на единицу длины сваи", "reaction of the soil on a unit length")
P = Symbol("P", kN, "равнодействующая отпора грунта", "resultant of the soil's reaction")
M_P = Symbol(
    "M_P",
    kN * m,
    "момент отпора грунта относительно нижнего сечения",
    "moment of the soil's reaction about the lower end",
)
Q_f = Symbol("Q_fix", kN, "поперечная сила в заделке", "shear at the clamp")
M_f = Symbol("M_fix", kN * m, "момент в заделке", "moment at the clamp")
M_h = Symbol("M_h", kN * m, "момент в закреплённой голове сваи", "moment at the fixed head")
sway = Symbol("Delta", mm, "смещение головы относительно нижнего сечения", "sway of the head from the lower end")

_BEAM = SP25.addition("pile-beam", DERIVED)
_CANTILEVER = SP25.addition("cantilever", DERIVED)

LENGTH = Formula(L, l_0 + d_fix, ELEMENTARY)
FREE_CANTILEVER = (
    Formula(u_p, absolute(H * L**3 / (3 * EI) + M_0 * L**2 / (2 * EI)), _CANTILEVER),
    Formula(psi_p, absolute(H * L**2 / (2 * EI) + M_0 * L / EI), _CANTILEVER),
    Formula(u_0, absolute(H * d_fix**2 * (3 * L - d_fix) / (6 * EI) + M_0 * d_fix**2 / (2 * EI)), _CANTILEVER),
    Formula(M_max, greatest(absolute(M_0), absolute(M_0 + H * L)), _CANTILEVER),
)
GUIDED_CANTILEVER = (
    Formula(u_p, absolute(H) * L**3 / (12 * EI), _CANTILEVER),
    Formula(u_0, absolute(H) * d_fix**2 * (3 * L - 2 * d_fix) / (12 * EI), _CANTILEVER),
    Formula(M_max, absolute(H) * L / 2, _CANTILEVER),
)

_EQUATION = Text(
    "Изогнутая ось сваи находится из уравнения $EI$·$w$⁗ + $N$·$w$″ + $k$·$y$·$w$ = 0, где $w$ — перемещение на "
    "глубине $y$, а $k$ = 0 там, где отпора грунта нет. В голове приложена сила $H$ и {head}; {end}",
    "The deflected axis follows from $EI$·$w$⁗ + $N$·$w$″ + $k$·$y$·$w$ = 0, where $w$ is the displacement at the "
    "depth $y$, and $k$ = 0 where no soil resists. The head takes the force $H$ and {head}; {end}",
)
_HEADS = {False: Text("момент $M_0$", "the moment $M_0$"), True: Text("запрещён поворот", "cannot turn")}
_ENDS = {
    False: Text("на нижнем конце момент и поперечная сила равны нулю", "the tip has no moment and no shear"),
    True: Text("в заделке перемещение и поворот равны нулю", "the clamp neither moves nor turns"),
}
_LEADS = {
    "forces": Text("Горизонтальные силы", "The horizontal forces"),
    "moments": Text("Моменты относительно нижнего сечения", "The moments about the lower end"),
}
_METHOD = Text(
    "Подземная часть разбита на участки (их {count}), отпор грунта собран в пружины в их серединах; между пружинами "
    "уравнение решено точно. Ниже даны абсолютные значения.",
    "The embedded length is cut into {count} segments with a spring at the middle of each; between the springs the "
    "equation is solved exactly. Absolute values follow.",
)


def cantilever(calc: Calculation, fixed_head: bool) -> None:
    calc.say(Text("Свая работает как консоль без продольной силы.", "The pile is a cantilever with no axial force."))
    if fixed_head:
        calc.adopt(psi_p, 0, _CANTILEVER, Text("при закреплении от поворота", "for a fixed head"))
    calc.compute_all(*(GUIDED_CANTILEVER if fixed_head else FREE_CANTILEVER))


def require_stable(calc: Calculation, model: Model) -> None:
    statement = Text(
        "Критическая сила $N_cr$ — наименьшая, при которой принятая расчётная схема теряет устойчивость",
        "The buckling load $N_cr$ is the least at which the design scheme loses stability",
    )
    method = Text(
        "Она найдена делением пополам, по потере положительной определённости матрицы жёсткости.",
        "It is found by bisection, as the load at which the stiffness matrix stops being positive definite.",
    )
    calc.solved({N_cr: model.buckling_load()}, _BEAM, statement, method)
    stable = Text("свая устойчива", "the pile is stable")
    buckles = Text(
        "свая теряет устойчивость; уменьшите нагрузку или увеличьте сечение",
        "the pile buckles; lessen the load or enlarge the section",
    )
    calc.require(N < N_cr, _BEAM, "stable", stable, buckles, "load", "axial_force")


def on_springs(calc: Calculation, model: Model, solution: Solution) -> None:
    head, end = solution.stations[0], solution.stations[-1]
    found = {
        u_p: abs(head.displacement),
        psi_p: abs(solution.head_rotation),
        u_0: abs(solution.at(0).displacement),
        M_max: abs(solution.most_bent.moment),
    }
    statement = _EQUATION(head=_HEADS[model.fixed_head], end=_ENDS[model.clamped])
    calc.solved(found, _BEAM, statement, _METHOD(count=solution.segments))
    rows = calc.repeat(
        "stations",
        Text("Перемещения и усилия по длине сваи", "Displacements and forces along the pile"),
        Text("Сечение", "Section"),
        y,
        w,
        M,
        p,
    )
    for station in sorted({solution.most_bent, *map(solution.at, model.round_depths)}):
        rows.add().put(dict(zip((y, w, M), station, strict=False)) | ({p: station.reaction} if model.beds else {}))
    reactions = {P: solution.soil_force, M_P: solution.soil_moment} if model.beds else {}
    reactions |= {Q_f: solution.end_force, M_f: end.moment} if model.clamped else {}
    reactions |= {M_h: head.moment} if model.fixed_head else {}
    reactions |= {sway: head.displacement - end.displacement} if model.axial_force else {}
    _check_equilibrium(calc, reactions, M_h if model.fixed_head else M_0)


def _check_equilibrium(calc: Calculation, reactions: dict[Symbol, float], head_moment: Symbol) -> None:
    statement = Text(
        "Решение проверяется по равновесию сваи в целом", "The solution is checked by the equilibrium of the whole pile"
    )
    method = Text(
        "Реакции взяты из решения со своими знаками.", "The reactions come from the solution, with their signs."
    )
    calc.solved(reactions, _BEAM, statement, method)

    def terms(*products: tuple[Symbol, ...]) -> list[tuple[Expr, float]]:
        present = [factors for factors in products if all(factor in calc and calc[factor] for factor in factors)]
        return [(reduce(operator.mul, factors), math.prod(calc[factor] for factor in factors)) for factors in present]

    _balance(calc, terms((H,)), terms((P,), (Q_f,)), "forces")
    _balance(calc, terms((head_moment,), (H, L), (N, sway)), terms((M_P,), (M_f,)), "moments")


def _balance(calc: Calculation, loads: list[tuple[Expr, float]], reactions: list[tuple[Expr, float]], key: str) -> None:
    """Each term goes to the side where it counts as positive, so that neither side is a small difference."""
    left = [(term, 1) for term, value in loads if value > 0] + [(term, -1) for term, value in reactions if value < 0]
    right = [(term, 1) for term, value in reactions if value > 0] + [(term, -1) for term, value in loads if value < 0]
    if left and right:
        calc.balance(
            _added(left),
            _added(right),
            _BEAM,
            f"balance.{key}",
            Text("они уравновешены", "they balance"),
            lead=_LEADS[key],
        )


def _added(terms: list[tuple[Expr, int]]) -> Expr:
    total = terms[0][0] if terms[0][1] > 0 else -terms[0][0]
    for term, sign in terms[1:]:
        total = total + term if sign > 0 else total - term
    return total
