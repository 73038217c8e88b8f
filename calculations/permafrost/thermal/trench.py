"""The conformal map of the ground round a basement, with each elliptic integral summed in the note."""

import math

from calcnote.calculations.core import Calculation, Formula, Sum, Symbol, Text, sqrt
from calcnote.calculations.core.solvers import find_root
from calcnote.calculations.core.units import ONE

from .bowl import CHARTS, alpha_R
from .front import as_function, gauss, integrate, tabulate, u, w

n_H = Symbol("n_H", ONE, "относительное заглубление", "relative depth of the basement")
mu = Symbol("m", ONE, "параметр конформного отображения", "parameter of the conformal map")
G_1 = Symbol("G_1", ONE, "подынтегральная функция для дна котлована", "integrand for the bottom of the pit")
G_2 = Symbol("G_2", ONE, "подынтегральная функция для стенки котлована", "integrand for the wall of the pit")
I_1 = Symbol("I_1", ONE, "эллиптический интеграл для дна котлована", "elliptic integral for the bottom of the pit")
I_2 = Symbol("I_2", ONE, "эллиптический интеграл для стенки котлована", "elliptic integral for the wall of the pit")
C = Symbol("C", ONE, "масштаб отображения", "scale of the map")
G = Symbol("G", ONE, "подынтегральная функция отображения", "integrand of the map")
s_0 = Symbol("s_0", ONE, "начальная координата фронта", "initial coordinate of the front")
y_0 = Symbol("y_0", ONE, "начальная относительная глубина фронта", "initial relative depth of the front")

# Integrated from 0 to 1, these give E - (1 - m)*K for the parameters m and 1 - m.
SIDES = (
    Formula(G_1, mu * sqrt((1 - u**2) / (1 - mu * u**2)), CHARTS),
    Formula(G_2, (1 - mu) * sqrt((1 - u**2) / (1 - (1 - mu) * u**2)), CHARTS),
)
BOTTOM, WALL = Formula(I_1, Sum(w * G_1), CHARTS), Formula(I_2, Sum(w * G_2), CHARTS)
SCALE = Formula(C, 0.5 / I_1, CHARTS)
STRETCH = Formula(G, sqrt((u**2 + mu) / (u**2 + 1)), CHARTS)
DEPTH = Formula(y_0, C * Sum(w * G), CHARTS)


def map_outline(calc: Calculation) -> None:
    """Gives m, C and the front's start."""
    from scipy.special import elliprd

    def side(rest: float) -> float:
        """For the parameter 1 - rest, in Carlson's form: the difference of E and K loses its digits at either end."""
        return float(rest * (1 - rest) * elliprd(0, 1, rest) / 3)

    root, method = find_root(lambda at: side(at) - 2 * calc[n_H] * side(1 - at), 1e-3, 1 - 1e-15, CHARTS)
    statement = Text(
        "Грунт вокруг котлована конформно отображается на полуплоскость. Параметр $m$ находится из уравнения "
        "$I_2$/(2·$I_1$) = $n_H$, где $I_1$ и $I_2$ — интегралы функций $G_1$($u$) и $G_2$($u$), приведённых ниже, в "
        "пределах от 0 до 1",
        "The ground round the pit is mapped conformally on to a half-plane. The parameter $m$ follows from "
        "$I_2$/(2·$I_1$) = $n_H$, where $I_1$ and $I_2$ are the integrals from 0 to 1 of $G_1$($u$) and $G_2$($u$), "
        "given below",
    )
    calc.solved({mu: root}, CHARTS, statement, method)
    exact = {as_function(calc, SIDES[0]): side(1 - root), as_function(calc, SIDES[1]): side(root)}
    nodes = gauss(math.pi / 2, math.sin, math.cos, exact)
    put_back = Text(
        "Решение проверяется подстановкой: интегралы вычисляются по формуле Гаусса с узлами, сгущёнными к единице",
        "The answer is put back: the integrals are taken by Gauss's rule, with the nodes crowded towards 1",
    )
    calc.say(put_back)
    rows = tabulate(calc, "sides", Text("Проверка значения $m$", "The check of $m$"), nodes, *SIDES)
    calc.compute(BOTTOM, rows)
    calc.compute(WALL, rows)
    calc.balance(I_2 / (2 * I_1), n_H, CHARTS, "m.balance")
    calc.compute(SCALE)
    _start(calc)


def _start(calc: Calculation) -> None:
    meaning = Text(
        "Координате $s$ отвечает относительная глубина под полом, равная произведению $C$ на интеграл функции "
        "$G$($u$), приведённой ниже, от 0 до $s$; интеграл вычисляется по формуле Гаусса с узлами, сгущёнными к нулю",
        "A coordinate $s$ lies below the floor at the relative depth $C$ times the integral from 0 to $s$ of "
        "$G$($u$), given below; it is taken by Gauss's rule, with the nodes crowded towards 0",
    )
    calc.say(meaning, CHARTS)
    if not calc[alpha_R]:
        calc.adopt(s_0, 0, CHARTS, Text("при $alpha_R$ = 0", "for $alpha_R$ = 0"))
        return
    stretch, length = as_function(calc, STRETCH), calc[alpha_R] / calc[C]
    # G is at least sqrt(m).
    start, method = find_root(lambda at: integrate(stretch, at) - length, 0, 2 * length / calc[mu] ** 0.5, CHARTS)
    statement = Text(
        "Начальная координата фронта $s_0$ находится из условия, что ей отвечает относительная глубина $alpha_R$",
        "The initial coordinate of the front $s_0$ is that at the relative depth $alpha_R$",
    )
    calc.solved({s_0: start}, CHARTS, statement, method)
    depth_at(calc, y_0, s_0)
    calc.balance(y_0, alpha_R, CHARTS, "s_0.balance")


def depth_at(calc: Calculation, depth: Symbol, coordinate: Symbol) -> None:
    stretch, knee, end = as_function(calc, STRETCH), math.sqrt(calc[mu]), calc[coordinate]
    nodes = gauss(
        math.asinh(end / knee),
        lambda v: knee * math.sinh(v),
        lambda v: knee * math.cosh(v),
        {stretch: integrate(stretch, end)},
    )
    part = calc.part(f"at-{coordinate.name}")
    title = Text("Интеграл отображения от 0 до {end}", "The integral of the map from 0 to {end}")
    part.compute(DEPTH.of({y_0: depth}), tabulate(part, "map", title(end=calc.show(coordinate)), nodes, STRETCH))
    part.export(depth)
