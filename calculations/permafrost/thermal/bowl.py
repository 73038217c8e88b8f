"""What the cases of appendix К share: the time parameter, the plan's shape, and thaw below a deep permafrost table."""

from calcnote.calculations.core import (
    CONFIRMED,
    DERIVED,
    ELEMENTARY,
    READ,
    Calculation,
    Formula,
    Linear,
    Symbol,
    Table,
    Text,
    compare,
    pi,
    tanh,
)
from calcnote.calculations.core.units import ONE, m

from ..norm import PACKAGE, SP25
from ..symbols import B, D_b, L, L_v, lambda_th, tau
from .front import F, Front, u
from .keys import T_in

alpha_R = Symbol("alpha_R", ONE, "параметр термического сопротивления пола", "parameter of the floor's resistance")
beta = Symbol("beta", ONE, "температурный параметр", "temperature parameter")
psi = Symbol("psi", ONE, "параметр времени", "time parameter")
n_L = Symbol("n_L", ONE, "отношение длины сооружения к ширине", "length of the structure over its width")
k_n = Symbol("k_n", ONE, "коэффициент формы сооружения в плане", "factor of the plan's shape")
k_n2 = Symbol("k_n,2", ONE, "коэффициент формы для отношения сторон 2", "shape factor for sides in the ratio 2")
k_s = Symbol("k_s", ONE, "коэффициент формы для предельного оттаивания", "shape factor of the limiting thaw")
k_s2 = Symbol("k_s,2", ONE, "значение $k_s$ для отношения сторон 2", "$k_s$ for sides in the ratio 2")
h_0 = Symbol(
    "h_0", m, "глубина кровли мерзлоты к началу эксплуатации", "depth of the permafrost table at the start of service"
)
x_0 = Symbol(
    "x_0", ONE, "начальная относительная глубина кровли мерзлоты", "initial relative depth of the permafrost table"
)
x_c = Symbol(
    "x_c",
    ONE,
    "относительная глубина фронта оттаивания под серединой",
    "relative depth of the thaw front under the middle",
)
x_e = Symbol(
    "x_e", ONE, "относительная глубина фронта оттаивания под краем", "relative depth of the thaw front under the edge"
)
advance_c = Symbol(
    "xi'_c",
    ONE,
    "относительное понижение кровли мерзлоты под серединой",
    "relative fall of the permafrost table under the middle",
)
advance_e = Symbol(
    "xi'_e",
    ONE,
    "относительное понижение кровли мерзлоты под краем",
    "relative fall of the permafrost table under the edge",
)

APPENDIX = SP25.appendix("К", READ)
OWN_READING = Text(
    "Отсчёт по графику официального издания, если он задан в исходных данных, заменяет это решение",
    "A reading of the official edition's chart, where the input gives one, overrides this solution",
)
CHARTS = SP25.addition("bowl-charts", DERIVED)
DEEP_CHARTS = SP25.addition("deep-table-charts", DERIVED)
_K1, _K2 = SP25.table("К.1", CONFIRMED), SP25.table("К.2", CONFIRMED)
BY_READING = Text(
    "Используется отсчёт по графику нормы, заданный в исходных данных", "The given reading of the norm's chart is used"
)
_HELD = Linear(ONE, "hold", "hold")

ROUND_SHAPE = Table(PACKAGE, "bowl-kn/round", _K1, ONE, _HELD, Linear(ONE))
SHAPE = Table(PACKAGE, "bowl-kn/rectangular", _K1, ONE, Linear(ONE), _HELD, Linear(ONE))
ROUND_STEADY_SHAPE = Table(PACKAGE, "bowl-ks/round", _K2, ONE, Linear(ONE))
STEADY_SHAPE = Table(PACKAGE, "bowl-ks/rectangular", _K2, ONE, _HELD, Linear(ONE, below="hold"))

TIME = Formula(psi, lambda_th * T_in * tau / (L_v * B**2), SP25.formula("К.5", READ))
SIDE_RATIO = Formula(n_L, L / B, ELEMENTARY)
LONG_SHAPE = Formula(k_n, k_n2 + (1 - k_n2) * ((k_s - k_s2) / (1 - k_s2)), SP25.addition("long-plan", DERIVED))
START = Formula(x_0, h_0 / B, DEEP_CHARTS)
CENTRE_RATE = Formula(F, u / tanh(pi / (4 * u)), DEEP_CHARTS)
EDGE_RATE = Formula(F, 2 * u / tanh(pi / (2 * u)), DEEP_CHARTS)
ADVANCE = {
    advance_c: (Front(x_c, x_0, psi, (CENTRE_RATE,), DEEP_CHARTS), Formula(advance_c, x_c - x_0, DEEP_CHARTS)),
    advance_e: (Front(x_e, x_0, psi, (EDGE_RATE,), DEEP_CHARTS), Formula(advance_e, x_e - x_0, DEEP_CHARTS)),
}


def shape_factor(calc: Calculation) -> None:
    if D_b in calc:
        calc.look_up(k_n, ROUND_SHAPE, psi, beta, lead=Text("(круг)", "(a circle)"))
        return
    if n_L not in calc:
        calc.compute(SIDE_RATIO)
    if compare(calc[n_L], "<=", 2):
        calc.look_up(k_n, SHAPE, n_L, psi, beta)
        return
    last = calc.part("ratio-2")
    last.put({n_L: 2})
    last.look_up(k_n2, SHAPE, n_L, psi, beta)
    last.look_up(k_s2, STEADY_SHAPE, n_L, beta)
    last.export(k_n2, k_s2)
    steady_shape_factor(calc)
    calc.compute(LONG_SHAPE)


def steady_shape_factor(calc: Calculation) -> None:
    if D_b in calc:
        calc.look_up(k_s, ROUND_STEADY_SHAPE, beta, lead=Text("(круг)", "(a circle)"))
    elif k_s not in calc:
        calc.look_up(k_s, STEADY_SHAPE, n_L, beta)


def deep_shape_factor(calc: Calculation) -> None:
    no_outflow = Text(
        "Отток тепла в мерзлоту под талым слоем не учитывается: $beta$ = 0",
        "Under a thawed layer no heat is taken as lost to the permafrost: $beta$ = 0",
    )
    calc.say(no_outflow, APPENDIX)
    part = calc.part("shape")
    part.put({beta: 0})
    shape_factor(part)
    part.export(k_n)


def lower_the_table(calc: Calculation, advance: Symbol) -> None:
    """Computes what the lost charts К.5 and К.6 would give."""
    if x_0 not in calc:
        replaced = Text(
            "Графики рисунков К.5 и К.6 в доступном тексте нормы утрачены. Вместо отсчёта по ним решается задача "
            "Стефана с точным потоком тепла через талый слой под нагретой полосой. {own}",
            "The charts of Figures К.5 and К.6 are lost in the available text. In their place Stefan's problem is "
            "solved with the exact heat flux through a thawed layer under a heated strip. {own}",
        )
        calc.say(replaced(own=OWN_READING), DEEP_CHARTS)
        calc.compute(START)
    front, formula = ADVANCE[advance]
    front.advance(calc)
    calc.compute(formula)
