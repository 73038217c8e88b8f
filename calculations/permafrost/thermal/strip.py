"""Thaw under an endless strip or trench by Porkhaev's quasi-steady method, for the lost charts К.1, К.3, К.4."""

import math

from calcnote.calculations.core import DERIVED, ELEMENTARY, Calculation, Formula, Symbol, Text, atan, cot, pi
from calcnote.calculations.core.solvers import find_root
from calcnote.calculations.core.units import ONE, m

from ..norm import SP25
from ..symbols import B
from .bowl import alpha_R, beta, psi
from .front import F, Front, integrate, u

H = Symbol("H", m, "заглубление сооружения", "depth of the basement")
n_H = Symbol("n_H", ONE, "относительное заглубление", "relative depth of the basement")
mu = Symbol("m", ONE, "параметр конформного отображения", "parameter of the conformal map")
w_1 = Symbol("w_1", ONE, "значение $w$($m$)", "the value of $w$($m$)")
w_2 = Symbol("w_2", ONE, "значение $w$(1 − $m$)", "the value of $w$(1 − $m$)")
C = Symbol("C", ONE, "масштаб отображения", "scale of the map")
g = Symbol(
    "g",
    ONE,
    "доля перепада температуры между полом и фронтом",
    "share of the temperature drop between the floor and the front",
)
s_0 = Symbol("s_0", ONE, "начальная координата фронта", "initial coordinate of the front")
y_0 = Symbol("y_0", ONE, "значение $y$($s_0$)", "the value of $y$($s_0$)")
s_t = Symbol("s", ONE, "координата фронта оттаивания", "coordinate of the thaw front")
s_max = Symbol("s_max", ONE, "предельная координата фронта", "limiting coordinate of the front")
xi = Symbol("xi", ONE, "относительная глубина оттаивания под полосой", "relative thaw depth under a strip")
xi_max = Symbol("xi_max", ONE, "предельная относительная глубина оттаивания", "limiting relative thaw depth")

CHARTS = SP25.addition("bowl-charts", DERIVED)

EMBEDMENT = Formula(n_H, H / B, ELEMENTARY)
MAP_SCALE = Formula(C, 0.5 / w_1, CHARTS)
START = Formula(s_0, 2 * alpha_R, CHARTS)
LIMIT = Formula(s_max, cot(pi * beta / (2 * (1 + beta))), CHARTS)
DEPTH = Formula(xi, s_t / 2, CHARTS)
NO_THAW = Formula(xi, alpha_R, CHARTS)
SHARE = Formula(g, 2 / pi * atan(u), CHARTS)
_STEFAN = g * (1 - g) / (1 - g - beta * g)
STRIP_RATE = Formula(F, pi / 8 * (u**2 + 1) * _STEFAN, CHARTS)
TRENCH_RATE = Formula(F, pi / 2 * C**2 * (u**2 + mu) * _STEFAN, CHARTS)
_STRIP, _TRENCH = (Front(s_t, s_0, psi, (SHARE, rate), CHARTS, s_max) for rate in (STRIP_RATE, TRENCH_RATE))

_BY_QUADRATURE = Text(
    "Эллиптический интеграл вычислен адаптивной квадратурой.", "The elliptic integral is taken by adaptive quadrature."
)


def steady_field(calc: Calculation) -> None:
    """The front's start and, where the permafrost draws heat off, its limit."""
    if s_0 in calc:
        return
    replaced = Text(
        "Графики рисунков К.1, К.3 и К.4 в доступном тексте нормы утрачены. Вместо отсчёта по ним применён "
        "квазистационарный метод Порхаева: фронт оттаивания совпадает с изотермой стационарного поля бесконечно "
        "длинного сооружения, а пол заменён уже оттаявшим слоем грунта",
        "The charts of Figures К.1, К.3 and К.4 are lost in the available text. In their place Porkhaev's "
        "quasi-steady method is used: the thaw front is an isotherm of the steady field of an endless structure, and "
        "the floor acts as a soil layer that is already thawed",
    )
    calc.say(replaced, CHARTS)
    if calc[H]:
        _map_the_trench(calc)
    else:
        calc.compute(START)
    if calc[beta]:
        calc.compute(LIMIT)
        _depth_at(calc, xi_max, s_max)


def thaw_front(calc: Calculation) -> None:
    steady_field(calc)
    thaws = Text("мерзлота под сооружением оттаивает", "the permafrost under the structure thaws")
    stays = Text("многолетнего оттаивания нет", "there is no perennial thaw")
    if s_max in calc and not calc.holds(s_0 < s_max, CHARTS, "thaws", thaws, stays):
        calc.compute(NO_THAW)
        insulated = Text(
            "При заданном сопротивлении пола многолетнего оттаивания под серединой сооружения нет; сезонное "
            "оттаивание рассчитывается отдельно",
            "With this floor there is no perennial thaw under the middle of the structure; seasonal thaw is a "
            "separate calculation",
        )
        calc.warn(insulated, CHARTS)
        return
    (_TRENCH if calc[H] else _STRIP).advance(calc)
    _depth_at(calc, xi, s_t)


def _depth_at(calc: Calculation, depth: Symbol, coordinate: Symbol) -> None:
    if not calc[H]:
        calc.compute(DEPTH.of({xi: depth, s_t: coordinate}))
        return
    statement = Text("{meaning} {depth} = $y$({at})", "{meaning} {depth} = $y$({at})")
    found = {depth: _mapped(calc, calc[coordinate])}
    calc.solved(found, CHARTS, statement(meaning=depth.meaning, depth=depth, at=coordinate), _BY_QUADRATURE)


def _map_the_trench(calc: Calculation) -> None:
    from scipy.special import elliprd

    def side(rest: float) -> float:
        """w(1 - rest), in Carlson's form: the difference of E and K loses its digits at either end."""
        return float(rest * (1 - rest) * elliprd(0, 1, rest) / 3)

    ratio = calc[n_H]
    root, method = find_root(lambda at: side(at) - 2 * ratio * side(1 - at), 1e-3, 1 - 1e-15, CHARTS)
    statement = Text(
        "Контур котлована конформно отображается на полуплоскость. Параметр $m$ находится из уравнения $w$(1 − "
        "$m$)/(2·$w$($m$)) = $n_H$, где $w$($m$) = $E$($m$) − (1 − $m$)·$K$($m$), а $K$ и $E$ — полные эллиптические "
        "интегралы",
        "The outline of the pit is mapped conformally on to a half-plane. The parameter $m$ follows from $w$(1 − "
        "$m$)/(2·$w$($m$)) = $n_H$, where $w$($m$) = $E$($m$) − (1 − $m$)·$K$($m$), and $K$ and $E$ are the complete "
        "elliptic integrals",
    )
    calc.solved({mu: root, w_1: side(1 - root), w_2: side(root)}, CHARTS, statement, method)
    calc.balance(w_2 / (2 * w_1), n_H, CHARTS, "m.balance")
    calc.compute(MAP_SCALE)
    # y(s) lies between C*sqrt(m)*s and C*s.
    farthest = 2 * calc[alpha_R] / (calc[C] * math.sqrt(root)) or 1
    start, method = find_root(lambda at: _mapped(calc, at) - calc[alpha_R], 0, farthest, CHARTS)
    statement = Text(
        "Координате $s$ отвечает относительная глубина под полом $y$($s$), равная интегралу функции $C$·√(($u$² + "
        "$m$)/($u$² + 1)) от 0 до $s$. Начальная координата фронта $s_0$ находится из уравнения $y$($s_0$) = "
        "$alpha_R$",
        "A coordinate $s$ lies at the relative depth $y$($s$) below the floor, the integral of $C$·√(($u$² + "
        "$m$)/($u$² + 1)) from 0 to $s$. The initial coordinate of the front $s_0$ follows from $y$($s_0$) = "
        "$alpha_R$",
    )
    calc.solved({s_0: start, y_0: _mapped(calc, start)}, CHARTS, statement, method)
    calc.balance(y_0, alpha_R, CHARTS, "s_0.balance")


def _mapped(calc: Calculation, coordinate: float) -> float:
    parameter = calc[mu]
    return calc[C] * integrate(lambda at: math.sqrt((at**2 + parameter) / (at**2 + 1)), coordinate)
