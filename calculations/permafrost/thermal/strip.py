"""Thaw under an endless strip or trench by Porkhaev's quasi-steady method, for the lost charts К.1, К.3, К.4."""

from calcnote.calculations.core import ELEMENTARY, Calculation, Formula, Symbol, Text, atan, cot, pi
from calcnote.calculations.core.units import ONE, m

from ..symbols import B
from . import trench
from .bowl import CHARTS, OWN_READING, alpha_R, beta, psi
from .front import F, Front, u
from .trench import C, mu, n_H, s_0

H = Symbol("H", m, "заглубление сооружения", "depth of the basement")
g = Symbol(
    "g",
    ONE,
    "доля перепада температуры между полом и фронтом",
    "share of the temperature drop between the floor and the front",
)
s_t = Symbol("s", ONE, "координата фронта оттаивания", "coordinate of the thaw front")
s_max = Symbol("s_max", ONE, "предельная координата фронта", "limiting coordinate of the front")
xi = Symbol("xi", ONE, "относительная глубина оттаивания под полосой", "relative thaw depth under a strip")
xi_max = Symbol("xi_max", ONE, "предельная относительная глубина оттаивания", "limiting relative thaw depth")

EMBEDMENT = Formula(n_H, H / B, ELEMENTARY)
START = Formula(s_0, 2 * alpha_R, CHARTS)
LIMIT = Formula(s_max, cot(pi * beta / (2 * (1 + beta))), CHARTS)
DEPTH = Formula(xi, s_t / 2, CHARTS)
NO_THAW = Formula(xi, alpha_R, CHARTS)
SHARE = Formula(g, 2 / pi * atan(u), CHARTS)
_STEFAN = g * (1 - g) / (1 - g - beta * g)
STRIP_RATE = Formula(F, pi / 8 * (u**2 + 1) * _STEFAN, CHARTS)
TRENCH_RATE = Formula(F, pi / 2 * C**2 * (u**2 + mu) * _STEFAN, CHARTS)
_STRIP, _TRENCH = (Front(s_t, s_0, psi, (SHARE, rate), CHARTS, s_max) for rate in (STRIP_RATE, TRENCH_RATE))


def steady_field(calc: Calculation) -> None:
    """The front's start and, where the permafrost draws heat off, its limit."""
    if s_0 in calc:
        return
    replaced = Text(
        "Графики рисунков {figures} в доступном тексте нормы утрачены. Вместо отсчёта по ним применён "
        "квазистационарный метод Порхаева: фронт оттаивания совпадает с изотермой стационарного поля бесконечно "
        "длинного сооружения, а пол заменён уже оттаявшим слоем грунта. {own}",
        "The charts of Figures {figures} are lost in the available text. In their place Porkhaev's "
        "quasi-steady method is used: the thaw front is an isotherm of the steady field of an endless structure, and "
        "the floor acts as a soil layer that is already thawed. {own}",
    )
    figures = Text("К.3 и К.4", "К.3 and К.4") if calc[H] else Text("К.1 и К.3", "К.1 and К.3")
    calc.say(replaced(figures=figures, own=OWN_READING), CHARTS)
    if calc[H]:
        trench.map_outline(calc)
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
    if calc[H]:
        trench.depth_at(calc, depth, coordinate)
    else:
        calc.compute(DEPTH.of({xi: depth, s_t: coordinate}))
