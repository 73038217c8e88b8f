"""The depth of thaw or frost under a pipeline (appendix Н)."""

import math

from calcnote.calculations.core import (
    DERIVED,
    ELEMENTARY,
    GIVEN,
    LOST,
    READ,
    Amount,
    Calculation,
    Formula,
    Symbol,
    Text,
    absolute,
    greatest,
    least,
    ln,
    out_of_range,
    pi,
    sqrt,
    tanh,
)
from calcnote.calculations.core.units import ONE, J, K, W, degC, kg, m

from ..norm import SP25
from ..symbols import CONDUCTIVITY, T_0, C_f, C_th, L_v, T_bf, W_tot, W_w, lambda_f, lambda_th, rho_d, tau
from .bowl import OWN_READING
from .front import F, Front, u

D = Symbol("D", m, "наружный диаметр трубы", "outer diameter of the pipe")
h_p = Symbol("h_p", m, "глубина заложения оси трубы", "depth of the pipe's axis")
delta = Symbol("delta", m, "толщина теплоизоляции", "thickness of the insulation")
lambda_ins = Symbol("lambda_ins", CONDUCTIVITY, "теплопроводность теплоизоляции", "conductivity of the insulation")
T_pr = Symbol("T_pr", degC, "среднегодовая температура продукта", "mean annual temperature of the product")
H_0 = Symbol("H_0", m, "глубина кровли несливающейся мерзлоты", "depth of the non-merging permafrost table")
alpha_p = Symbol("alpha_p", ONE, "первый коэффициент по рисунку Н.4", "first coefficient of Figure Н.4")
beta_p = Symbol("beta_p", ONE, "второй коэффициент по рисунку Н.4", "second coefficient of Figure Н.4")
xi = Symbol("xi", ONE, "отсчёт по рисунку Н.2 или Н.3", "reading of Figure Н.2 or Н.3")
k_x = Symbol("k_x", ONE, "коэффициент модели", "model factor")
k_x_given = Symbol("k_x", ONE, "коэффициент модели", "model factor")
r_p = Symbol("r_p", m, "радиус трубы", "radius of the pipe")
r = Symbol("r", m, "наружный радиус трубопровода", "outer radius of the pipeline")
n = Symbol("m", ONE, "относительная глубина заложения", "relative depth of the axis")
c = Symbol(
    "c",
    ONE,
    "относительная глубина полюса биполярных координат",
    "relative depth of the pole of the bipolar coordinates",
)
A = Symbol("A", ONE, "параметр формы температурного поля", "shape parameter of the temperature field")
R_T = Symbol(
    "R_T", m * K / W, "термическое сопротивление кольцевой теплоизоляции", "thermal resistance of the insulating ring"
)
K_T = Symbol("K", m * K / W, "приведённое сопротивление теплоизоляции", "reduced resistance of the insulation")
T_ins = Symbol(
    "T_ins", degC, "температура наружной поверхности трубопровода", "temperature of the pipeline's outer surface"
)
L_0 = Symbol("L_0", J / kg, "удельная теплота фазового перехода воды", "latent heat of water")
I_t = Symbol("I_t", ONE, "параметр времени", "time parameter")
beta = Symbol("beta", ONE, "температурный параметр", "temperature parameter")
f = Symbol("f", ONE, "относительная температура стационарного поля", "relative temperature of the steady field")
x_0 = Symbol("x_0", ONE, "начальная относительная глубина фронта", "initial relative depth of the front")
xi_0 = Symbol("xi_0", ONE, "относительная глубина фронта", "relative depth of the front")
xi_t = Symbol("xi_t", ONE, "относительная глубина с учётом коэффициента модели", "relative depth with the model factor")
xi_n = Symbol("xi_n", ONE, "предельная относительная глубина фронта", "limiting relative depth of the front")
S = Symbol("S", m, "толщина эквивалентного слоя", "thickness of the equivalent layer")
mu = Symbol("mu", ONE, "коэффициент оттока тепла в мёрзлый грунт", "factor of the heat lost to the frozen ground")
H_t = Symbol("H_t", m, "глубина фронта к концу срока эксплуатации", "depth of the front at the end of the service life")
H = Symbol(
    "H", m, "расчётная глубина ореола от поверхности грунта", "design depth of the bulb below the ground surface"
)

APPENDIX = SP25.appendix("Н", READ)
_CHARTS, _MODEL = SP25.addition("pipe-charts", DERIVED), SP25.convention("pipe-model-factor")
_N1, _N5, _COLD = SP25.formula("Н.1", READ), SP25.formula("Н.5", DERIVED), SP25.clause("Н.2", READ)
_NO_CHANGE = SP25.convention("pipe-no-bulb")
_ICE = L_0 * rho_d * (W_tot - W_w)

PIPE_RADIUS = Formula(r_p, D / 2, ELEMENTARY)
RADIUS = Formula(r, r_p + delta, ELEMENTARY)
BARE_RADIUS = PIPE_RADIUS.of({r_p: r})
FIELD = (
    Formula(n, h_p / r, SP25.formula("Н.2", READ)),
    Formula(c, sqrt(n**2 - 1), _CHARTS),
    Formula(A, ln(n + c), _CHARTS),
)
RING = (
    Formula(R_T, ln(r / r_p) / (2 * pi * lambda_ins), SP25.formula("Н.6", DERIVED)),
    Formula(K_T, 2 * pi * R_T / A, _N5),
)
BARE_SURFACE = Formula(T_ins, T_pr, ELEMENTARY)
WARM_SURFACE = Formula(T_ins, T_bf + (T_pr - T_bf + K_T * lambda_f * (T_0 - T_bf)) / (1 + K_T * lambda_th), _N5)
COLD_SURFACE = Formula(T_ins, T_bf + (T_pr - T_bf) / (1 + K_T * lambda_f), _N5)
THAW_HEAT = Formula(L_v, _ICE + 0.5 * C_th * T_ins - C_f * T_0, SP25.formula("Н.7", DERIVED))
FROST_HEAT = Formula(L_v, L_0 * rho_d * W_tot, _COLD)
THAW_TIME = Formula(I_t, lambda_th * (T_ins - T_bf) * tau / (4 * L_v * r**2), SP25.formula("Н.3", READ))
FROST_TIME = Formula(
    I_t,
    greatest(lambda_f * (T_bf - T_ins), lambda_th * (absolute(T_ins) - T_bf)) * (tau / (4 * L_v * r**2)),
    THAW_TIME.source.using(SP25.convention("pipe-frost")),
)
TEMPERATURES = Formula(beta, lambda_f * (T_bf - T_0) / (lambda_th * (T_ins - T_bf)), SP25.formula("Н.4", READ))
START = Formula(x_0, n + 1, _CHARTS)
DEEP_START = Formula(x_0, greatest(n + 1, H_0 / r), _CHARTS)
LIMIT = Formula(xi_n, c / tanh(A * beta / (2 * (1 + beta))), _CHARTS)
SHARE = Formula(f, 1 / A * ln((u + c) / (u - c)), _CHARTS)
RATE = Formula(F, A * (u**2 - c**2) / (8 * c) * (f * (1 - f) / (f - beta * (1 - f))), _CHARTS)
FREE_RATE = Formula(F, A * (u**2 - c**2) / (8 * c) * (1 - f), _CHARTS)
MODEL_FACTOR = Formula(k_x, 1 + 0.04 * ln(1 + I_t), _MODEL)
FACTORED = Formula(xi_t, k_x * xi_0, _MODEL)
FACTORED_TO_LIMIT = Formula(xi_t, k_x * xi_0, _MODEL, at_most=xi_n)
THAW_REACHED = Formula(H_t, r * xi_t, _N1)
FROST_REACHED = Formula(H_t, r * xi_t, _COLD, at_most=H_0)
TRANSIENT = Formula(H, H_t, _N1)
STEADY = Formula(H, r * xi_n, _N1.using(_CHARTS))
THAW_READ = Formula(H, r * xi, _N1)
FROST_READ = Formula(H, r * xi, _COLD, at_most=H_0)
NO_THAW = Formula(H, greatest(H_0, h_p + r), _NO_CHANGE)
NO_FROST = Formula(H, least(H_0, h_p + r), _NO_CHANGE)
SURFACE_HEAT = Formula(L_v, _ICE + 0.5 * C_th * T_pr - 2.4 * C_f * T_0, SP25.formula("Н.9", DERIVED))
COVER = Formula(S, delta * lambda_th / lambda_ins + H_0, SP25.formula("Н.10", READ))
OUTFLOW = Formula(mu, 1 + 0.033 * T_0, SP25.clause("Н.3", READ), holds_in="si")
UNDER_SURFACE_PIPE = Formula(
    H,
    H_0 + alpha_p * beta_p * (sqrt(mu**2 * (2 * lambda_th * T_pr * tau / L_v) + S**2) - S),
    SP25.formula("Н.8", DERIVED).using(SP25.part("figure-Н.4", Text("рисунок\u00a0Н.4", "Figure\u00a0Н.4"), LOST)),
)
_BOUNDED, _FREE = (Front(xi_0, x_0, I_t, (SHARE, rate), _CHARTS, xi_n) for rate in (RATE, FREE_RATE))
_BY_READING = Text(
    "Расчётная глубина ореола по заданному отсчёту с графика нормы",
    "The design depth of the bulb, from the given reading of the norm's chart",
)


def thaw_around(calc: Calculation) -> None:
    """A buried warm pipe."""
    _surface_temperature(calc, WARM_SURFACE)
    thaws = Text("вокруг трубопровода образуется ореол оттаивания", "a thaw bulb forms round the pipeline")
    if not calc.holds(
        T_ins > T_bf, APPENDIX, "thaws", thaws, Text("многолетнего оттаивания нет", "there is no perennial thaw")
    ):
        calc.compute(NO_THAW)
        return
    calc.section(Text("Глубина оттаивания", "Thaw depth"))
    _latent_heat(calc, THAW_HEAT)
    calc.compute(THAW_TIME)
    if calc[H_0]:
        calc.adopt(beta, 0, TEMPERATURES.source, Text("для несливающейся мерзлоты", "for non-merging permafrost"))
    else:
        calc.compute(TEMPERATURES)
    _prepare_front(calc, DEEP_START if calc[H_0] else START)
    advance(calc, THAW_REACHED)
    if xi in calc:
        calc.compute(THAW_READ, lead=_BY_READING)
    elif calc.holds(
        beta <= 0.1,
        _N1,
        "transient",
        Text(
            "расчётной является глубина к концу срока эксплуатации", "the depth at the end of the service life is taken"
        ),
        Text("расчётной является предельная глубина", "the limiting depth is taken"),
    ):
        calc.compute(TRANSIENT)
    else:
        calc.compute(STEADY)
        steady = Text(
            "При $beta$ более 0,1 принята предельная глубина {depth}, которая может оказаться больше, чем у более "
            "горячей трубы; к концу срока эксплуатации достигается {reached}",
            "With $beta$ over 0.1 the limiting depth {depth} is taken, which can exceed that of a hotter pipe; by the "
            "end of the service life the thaw reaches {reached}",
        )
        calc.warn(steady(depth=calc.show(H), reached=calc.show(H_t)), _N1)
    _warn_of_model(calc)


def freeze_around(calc: Calculation) -> None:
    """A cold pipe buried in a talik."""
    _surface_temperature(calc, COLD_SURFACE)
    freezes = Text("вокруг трубопровода образуется ореол промерзания", "a frost bulb forms round the pipeline")
    if not calc.holds(
        T_ins < T_bf, _COLD, "freezes", freezes, Text("грунт не промерзает", "the ground does not freeze")
    ):
        calc.compute(NO_FROST)
        return
    calc.section(Text("Глубина промерзания", "Frost depth"))
    _latent_heat(calc, FROST_HEAT)
    calc.compute(FROST_TIME)
    _prepare_front(calc, START)
    advance(calc, FROST_REACHED)
    if xi in calc:
        calc.compute(FROST_READ, lead=_BY_READING)
    else:
        calc.compute(TRANSIENT.cited(_COLD))
    _warn_of_model(calc, calc[H_0])


def thaw_below(calc: Calculation) -> None:
    """A warm pipe on the ground."""
    calc.section(Text("Глубина оттаивания", "Thaw depth"))
    _latent_heat(calc, SURFACE_HEAT)
    calc.omit(*(symbol for symbol in (delta, H_0) if not calc[symbol]))
    if calc[delta] or calc[H_0]:
        calc.compute(COVER)
    else:
        calc.adopt(S, 0, COVER.source, Text("без экрана и талого слоя", "without a screen or a thawed layer"))
    calc.compute(OUTFLOW)
    unread = Text(
        "Рисунок Н.4 в доступном тексте нормы утрачен; коэффициенты $alpha_p$ и $beta_p$ приняты по исходным данным",
        "Figure Н.4 is lost in the available text; the coefficients $alpha_p$ and $beta_p$ are those of the input",
    )
    calc.say(unread)
    calc.compute(UNDER_SURFACE_PIPE)
    restored = Text(
        "Формула глубины оттаивания восстановлена; без экрана она может занижать глубину на 5\u00a0% "
        "при $T_0$ = −3\u00a0°С и на 9\u00a0% при −5\u00a0°С",
        "The formula is restored; without a screen it may be 5\u00a0% too shallow at $T_0$ = −3\u00a0°C and 9\u00a0% "
        "at −5\u00a0°C",
    )
    calc.warn(restored, UNDER_SURFACE_PIPE.source)


def depth_after(cold: bool, trial: Calculation) -> float:
    """For the service life that `trial` holds."""
    if S in trial:
        return trial.compute(UNDER_SURFACE_PIPE)
    trial.compute(FROST_TIME if cold else THAW_TIME)
    return advance(trial, FROST_REACHED if cold else THAW_REACHED)


def _surface_temperature(calc: Calculation, insulated: Formula) -> None:
    calc.section(Text("Температура поверхности трубопровода", "Temperature of the pipeline's surface"))
    calc.compute_all(*((PIPE_RADIUS, RADIUS) if calc[delta] else (BARE_RADIUS,)))
    exposed = Text(
        "труба выступает над поверхностью; глубина задаётся до её оси",
        "the pipe stands out of the ground; the depth is that of its axis",
    )
    calc.require(
        h_p > r,
        ELEMENTARY,
        "buried",
        Text("трубопровод полностью заглублён", "the pipeline is fully buried"),
        exposed,
        "pipe",
        "depth",
    )
    calc.compute_all(*FIELD, *((*RING, insulated) if calc[delta] else (BARE_SURFACE,)))


def _latent_heat(calc: Calculation, formula: Formula) -> None:
    calc.adopt(L_0, 334_800, APPENDIX)
    if calc.compute(formula) <= 0:
        dry = Text(
            "теплота фазового перехода не положительна; проверьте влажность",
            "the latent heat is not positive; check the moisture",
        )
        raise out_of_range(dry, formula.source, "site", "moisture")


def _prepare_front(calc: Calculation, start: Formula) -> None:
    replaced = Text(
        "Графики рисунков Н.2 и Н.3 в доступном тексте нормы утрачены. Взамен применён "
        "квазистационарный метод: фронт совпадает с изотермой стационарного поля заглублённой трубы; глубины выражены "
        "в долях $r$. {own}",
        "The charts of Figures Н.2 and Н.3 are lost in the available text. In their place the quasi-steady method is "
        "used: the front is an isotherm of the steady field of a buried pipe, with depths in units of $r$. {own}",
    )
    calc.say(replaced(own=OWN_READING), _CHARTS)
    calc.compute(start)
    if calc.get(beta):
        calc.compute(LIMIT)


def advance(calc: Calculation, reached: Formula) -> float:
    (_BOUNDED if xi_n in calc else _FREE).advance(calc)
    if k_x_given in calc:
        calc.adopt(k_x, calc[k_x_given], GIVEN)
    else:
        fitted = Text(
            "Коэффициент модели, подобранный по двумерным численным решениям (в норме его нет)",
            "The model factor, fitted to two-dimensional numerical solutions (it is not in the norm)",
        )
        calc.compute(MODEL_FACTOR, lead=fitted)
    calc.compute(FACTORED_TO_LIMIT if xi_n in calc else FACTORED)
    return calc.compute(reached)


def _warn_of_model(calc: Calculation, deepest: float = math.inf) -> None:
    added = Text(
        "Коэффициент модели {factor} является дополнением к норме. Без него квазистационарный метод даёт {bare}; эта "
        "глубина, как и найденная по графикам нормы, может быть занижена на 16\u00a0%",
        "The model factor {factor} is an addition to the norm. Without it the quasi-steady method gives {bare}, "
        "which, like a depth from the norm's charts, can be 16\u00a0% too shallow",
    )
    calc.warn(added(factor=calc.show(k_x), bare=Amount(min(calc[r] * calc[xi_0], deepest), m)), _MODEL)
