"""Thaw depths under the middle and the edge of a heated building (appendix К)."""

from calcnote.calculations.core import (
    GIVEN,
    READ,
    RECALLED,
    Amount,
    Calculation,
    Formula,
    Linear,
    Number,
    Symbol,
    Table,
    Text,
    compare,
    greatest,
    ln,
    sqrt,
)
from calcnote.calculations.core.expression import Comparison
from calcnote.calculations.core.units import ONE, m

from ..norm import PACKAGE, SP25
from ..symbols import T_0, B, T_bf, d_th_n, lambda_f, lambda_th
from . import bowl, strip
from .bowl import advance_c, advance_e, alpha_R, beta, h_0, k_n, k_s, psi
from .keys import R_0, T_in
from .strip import H, xi, xi_max
from .trench import n_H

xi_c = Symbol("xi_c", ONE, "отсчёт по графику для середины сооружения", "chart reading for the middle")
k_c = Symbol("k_c", ONE, "отсчёт поправки для середины сооружения", "chart reading of the correction for the middle")
xi_e = Symbol("xi_e", ONE, "отсчёт по графику для края сооружения", "chart reading for the edge")
k_e = Symbol("k_e", ONE, "отсчёт поправки для края сооружения", "chart reading of the correction for the edge")
xi_d = Symbol("xi_d", ONE, "отсчёт по графику для заглублённого сооружения", "chart reading for a basement")
xi_c_max = Symbol("xi_c,max", ONE, "отсчёт по рисунку К.3 для середины", "reading of Figure К.3 for the middle")
xi_e_max = Symbol("xi_e,max", ONE, "отсчёт по рисунку К.3 для края", "reading of Figure К.3 for the edge")
xi_d_max = Symbol(
    "xi_d,max", ONE, "отсчёт по рисунку К.3 для заглублённого сооружения", "reading of Figure К.3 for a basement"
)
k_x = Symbol("k_x", ONE, "коэффициент модели", "model factor")
k_x_given = Symbol("k_x", ONE, "коэффициент модели", "model factor")
xi_x = Symbol("xi_x", ONE, "относительная глубина с учётом коэффициента модели", "relative depth with the model factor")
psi_0 = Symbol("psi_0", ONE, "параметр времени без учёта пола", "time parameter without the floor")
k_d = Symbol(
    "k_d", ONE, "отношение глубин оттаивания под краем и серединой", "thaw under the edge over that under the middle"
)
H_c = Symbol("H_c", m, "глубина оттаивания под серединой сооружения", "thaw depth under the middle")
H_e = Symbol("H_e", m, "глубина оттаивания под краем сооружения", "thaw depth under the edge")
H_e0 = Symbol("H'_e", m, "многолетнее оттаивание под краем сооружения", "perennial thaw under the edge")
H_c_max = Symbol("H_c,max", m, "предельная глубина оттаивания под серединой", "limiting thaw depth under the middle")
H_e_max = Symbol("H_e,max", m, "предельная глубина оттаивания под краем", "limiting thaw depth under the edge")

_MODEL, _EDGE_ROW = SP25.convention("bowl-model-factor"), SP25.convention("bowl-edge")
_NOT_LESS = SP25.convention("bowl-limit")
_K1, _K2, _K8 = SP25.formula("К.1", READ), SP25.formula("К.2", RECALLED), SP25.formula("К.8", READ)
_K11, _SEASONAL = SP25.formula("К.11", READ), SP25.clause("К.2", READ)
_NONE = Number(0)

EDGE_SHARE = Table(PACKAGE, "bowl-kd", SP25.table("К.3", READ), ONE, Linear(ONE), Linear(ONE, below="hold"))

FLOOR = Formula(alpha_R, lambda_th * R_0 / B, SP25.formula("К.3", READ))
TEMPERATURES = Formula(beta, lambda_f * (T_bf - T_0) / (lambda_th * (T_in - T_bf)), SP25.formula("К.4", READ))
MODEL_FACTOR = Formula(k_x, 1 + (0.15 + 0.1 * alpha_R) * greatest(0, 1 - beta / 1.2), _MODEL)
FACTORED = Formula(xi_x, k_x * xi, _MODEL)
FACTORED_TO_LIMIT = Formula(xi_x, k_x * xi, _MODEL, at_most=xi_max)
CENTRE = Formula(H_c, k_n * (xi_x - alpha_R) * B, _K1.using(bowl.CHARTS), at_least=_NONE)
CENTRE_READ = Formula(H_c, k_n * (xi_c - k_c) * B, _K1, at_least=_NONE)
BASEMENT_CENTRE = CENTRE.cited(_K8.using(bowl.CHARTS))
BASEMENT_CENTRE_READ = Formula(H_c, k_n * (xi_d - alpha_R) * B, _K8, at_least=_NONE)
BASEMENT_EDGE = Formula(H_e, k_d * H_c, SP25.formula("К.9", READ))
EDGE = Formula(H_e0, k_d * H_c, _EDGE_ROW)
EDGE_READ = Formula(H_e0, k_n * (xi_e - k_e - 0.1 * beta * sqrt(psi)) * B, _K2)
BARE_EDGE_READ = Formula(H_e0, k_n * xi_e * B, _SEASONAL)
EDGE_TAKEN = {True: Formula(H_e, H_e0, _SEASONAL), False: Formula(H_e, 1.5 * d_th_n, _SEASONAL)}
LIMIT_CENTRE = Formula(
    H_c_max, k_s * (xi_max - alpha_R) * B, SP25.formula("К.6", READ).using(bowl.CHARTS, _NOT_LESS), at_least=H_c
)
LIMIT_EDGE = Formula(H_e_max, k_d * H_c_max, _EDGE_ROW.using(_NOT_LESS), at_least=H_e)
LIMIT_CENTRE_READ = Formula(H_c_max, k_s * xi_c_max * B, SP25.formula("К.6", READ).using(_NOT_LESS), at_least=H_c)
LIMIT_EDGE_READ = Formula(H_e_max, k_s * xi_e_max * B, SP25.formula("К.7", READ).using(_NOT_LESS), at_least=H_e)
BASEMENT_LIMIT = LIMIT_CENTRE.cited(_K11.using(bowl.CHARTS, _NOT_LESS))
BASEMENT_LIMIT_READ = Formula(H_c_max, k_s * (xi_d_max - alpha_R) * B, _K11.using(_NOT_LESS), at_least=H_c)
BASEMENT_LIMIT_EDGE = LIMIT_EDGE.cited(SP25.formula("К.12", READ).using(_NOT_LESS))
DEEP_TIME = Formula(psi, psi_0 / (1 + 0.64 * alpha_R * ln(2.5 * B)), SP25.formula("К.15", RECALLED), holds_in="si")
DEEP_CENTRE = Formula(H_c, h_0 + k_n * advance_c * B, SP25.formulas("К.13", "К.16", READ))
DEEP_EDGE = Formula(H_e, h_0 + k_n * advance_e * B, DEEP_CENTRE.source)

_UNDER_CENTRE = Text("Глубина оттаивания под серединой сооружения", "Thaw depth under the middle")
_UNDER_EDGE = Text("Глубина оттаивания под краем сооружения", "Thaw depth under the edge")


def within_charts(calc: Calculation, condition: Comparison, key: str, *path: str) -> None:
    inside = Text("метод нормы применим", "the norm's method applies")
    outside = Text(
        "случай выходит за пределы графиков приложения К; по п.\u00a07.3.3 нужен численный теплотехнический расчёт",
        "the case is beyond the charts of appendix К; by 7.3.3 it needs a numerical model",
    )
    calc.require(condition, bowl.APPENDIX, key, inside, outside, *path)


def floor_parameter(calc: Calculation) -> None:
    calc.compute(FLOOR)
    within_charts(calc, alpha_R <= 0.6, "floor.range", "structure", "floor_resistance")


def in_merging_permafrost(calc: Calculation) -> None:
    """With the floor at ground level, or in a basement."""
    calc.compute(TEMPERATURES)
    within_charts(calc, beta <= 2, "temperatures.range", "site", "ground_temperature")
    calc.compute(bowl.TIME)
    within_charts(calc, psi <= 3.5, "time.range", "structure", "service_life")
    if calc[H]:
        calc.compute(strip.EMBEDMENT)
        within_charts(calc, n_H <= 1, "basement.range", "structure", "basement_depth")
    bowl.shape_factor(calc)
    calc.section(_UNDER_CENTRE)
    read = (xi_d if calc[H] else xi_c) in calc
    if read:
        calc.say(bowl.BY_READING)
        if k_c not in calc:
            calc.omit(k_c)
        calc.compute(BASEMENT_CENTRE_READ if calc[H] else CENTRE_READ)
    else:
        computed_centre(calc, calc.get(k_x_given) or None)
    calc.section(_UNDER_EDGE)
    _edge(calc)
    _limits(calc)
    _warn_of_model(calc, read)


def computed_centre(calc: Calculation, factor: float | None) -> float:
    """Without a `factor`, the fitted one is taken."""
    strip.thaw_front(calc)
    return _factored_centre(calc, factor)


def _factored_centre(calc: Calculation, factor: float | None) -> float:
    if factor is None:
        fitted = Text(
            "Квазистационарный метод занижает оттаивание, поэтому вводится коэффициент модели, подобранный по "
            "двумерным численным решениям; в норме его нет",
            "The quasi-steady method thaws too little, so a model factor is applied; it is fitted to two-dimensional "
            "numerical solutions and is not in the norm",
        )
        calc.compute(MODEL_FACTOR, lead=fitted)
    else:
        calc.adopt(k_x, factor, GIVEN)
    calc.compute(FACTORED_TO_LIMIT if xi_max in calc else FACTORED)
    return calc.compute(BASEMENT_CENTRE if calc[H] else CENTRE)


def _edge_share(calc: Calculation) -> None:
    if k_d in calc:
        return
    part = calc.part("edge")
    if not calc[H]:
        replaced = Text(
            "Графики для края сооружения (рисунки К.2 и К.3) в доступном тексте нормы утрачены. Глубина под краем "
            "определяется как доля глубины под серединой по таблице К.3 при нулевом заглублении. {own}",
            "The charts for the edge (Figures К.2 and К.3) are lost in the available text. The depth under the edge "
            "is found as a share of that under the middle, by Table К.3 for no basement. {own}",
        )
        calc.say(replaced(own=bowl.OWN_READING), _EDGE_ROW)
        part.put({n_H: 0})
    part.look_up(k_d, EDGE_SHARE, n_H, beta)
    part.export(k_d)


def _edge(calc: Calculation) -> None:
    if xi_e in calc and not calc[H]:
        calc.say(bowl.BY_READING)
        calc.compute(EDGE_READ if calc[alpha_R] else BARE_EDGE_READ)
    else:
        _edge_share(calc)
        calc.compute(BASEMENT_EDGE if calc[H] else EDGE)
    if not calc[H]:
        perennial = Text(
            "многолетнее оттаивание определяет глубину под краем", "the perennial thaw sets the depth under the edge"
        )
        seasonal = Text(
            "глубина под краем назначается по сезонному оттаиванию", "the seasonal thaw sets the depth under the edge"
        )
        calc.compute(EDGE_TAKEN[calc.holds(H_e0 >= d_th_n, _SEASONAL, "edge.seasonal", perennial, seasonal)])


def _limits(calc: Calculation) -> None:
    calc.section(Text("Предельные глубины оттаивания", "Limiting thaw depths"))
    steady = Text("определяется предельное (стационарное) положение чаши", "the limiting, steady bowl is found")
    untabled = Text("предельное положение чаши по таблице К.2 не определяется", "Table К.2 gives no limiting bowl")
    if not calc.holds(beta >= 0.2, bowl.APPENDIX, "steady", steady, untabled):
        return
    bowl.steady_shape_factor(calc)
    if (xi_d_max if calc[H] else xi_c_max) in calc:
        calc.say(bowl.BY_READING)
        calc.compute(BASEMENT_LIMIT_READ if calc[H] else LIMIT_CENTRE_READ)
    else:
        strip.steady_field(calc)
        calc.compute(BASEMENT_LIMIT if calc[H] else LIMIT_CENTRE)
    if xi_e_max in calc and not calc[H]:
        calc.compute(LIMIT_EDGE_READ)
    else:
        _edge_share(calc)
        calc.compute(BASEMENT_LIMIT_EDGE if calc[H] else LIMIT_EDGE)


def _warn_of_model(calc: Calculation, read: bool) -> None:
    if not read and compare(calc[k_x], ">", 1):
        added = Text(
            "Коэффициент модели {factor} является дополнением к норме; без него {bare}",
            "The model factor {factor} is an addition to the norm; without it {bare}",
        )
        calc.warn(added(factor=calc.show(k_x), bare=Amount(_factored_centre(calc.trial(), 1), m, H_c)), _MODEL)
    lowered = not read and compare(calc[k_x], "<", calc.trial().compute(MODEL_FACTOR))
    if (read or lowered or (xi_e in calc and not calc[H])) and compare(calc[beta], "<", 1.2):
        shallow = Text(
            "Квазистационарный метод приложения К может занижать глубину оттаивания на величину до 13\u00a0% при "
            "$alpha_R$ до 0,1, до 21\u00a0% при 0,3 и до 45\u00a0% при 0,6, сильнее всего на высокотемпературной "
            "мерзлоте; расчёт с коэффициентом модели даёт {depth}",
            "The quasi-steady method of appendix К can be too shallow by up to 13\u00a0% for $alpha_R$ up to 0.1, "
            "21\u00a0% at 0.3 and 45\u00a0% at 0.6, most on warm permafrost; with the model factor, {depth}",
        )
        calc.warn(shallow(depth=Amount(computed_centre(calc.trial(), None), m, H_c)), _MODEL)
    estimate = Text(
        "Глубина под краем {depth} является оценкой: её доля от $H_c$ может быть занижена на {error}\u00a0%, а при "
        "$alpha_R$ от 0,1 и $beta$ от 0,2 грунт под краем может не оттаять вовсе. Неравномерность осадок следует "
        "проверить и при оттаивании под краем только на сезонную глубину",
        "The depth under the edge, {depth}, is an estimate: its share of $H_c$ can be {error}\u00a0% too low, and with "
        "$alpha_R$ from 0.1 and $beta$ from 0.2 the edge may not thaw at all. Check differential settlement also with "
        "the edge thawed to the seasonal depth only",
    )
    calc.warn(estimate(depth=calc.show(H_e), error=24 if calc[H] else 12))


def below_a_deep_table(calc: Calculation) -> None:
    """Non-merging permafrost, or ground that was thawed or replaced beforehand."""
    within_charts(calc, B >= Number(1, m), "width.range", "structure")
    deep_time(calc)
    within_charts(calc, psi <= 7, "time.range", "structure", "service_life")
    bowl.deep_shape_factor(calc)
    for title, reading, advance, formula in (
        (_UNDER_CENTRE, xi_c, advance_c, DEEP_CENTRE),
        (_UNDER_EDGE, xi_e, advance_e, DEEP_EDGE),
    ):
        calc.section(title)
        if reading in calc:
            calc.say(bowl.BY_READING)
            calc.compute(formula.of({advance: reading}))
        else:
            bowl.lower_the_table(calc, advance)
            calc.compute(formula)
    estimate = Text(
        "Оттаивание ниже начальной кровли мерзлоты под краем сооружения ({depth}) может быть занижено на 9\u00a0%",
        "The thaw below the initial permafrost table under the edge ({depth}) can be 9\u00a0% too shallow",
    )
    calc.warn(estimate(depth=Amount(calc[H_e] - calc[h_0], m)))


def deep_time(calc: Calculation) -> None:
    calc.compute_all(bowl.TIME.of({psi: psi_0}), DEEP_TIME)


def centre_after(calc: Calculation, trial: Calculation) -> float:
    """The computed depth under the middle for the service life that `trial` holds."""
    if calc[h_0]:
        deep_time(trial)
        bowl.deep_shape_factor(trial)
        bowl.lower_the_table(trial, advance_c)
        return trial.compute(DEEP_CENTRE)
    trial.compute(bowl.TIME)
    bowl.shape_factor(trial)
    return computed_centre(trial, calc.get(k_x) or None)
