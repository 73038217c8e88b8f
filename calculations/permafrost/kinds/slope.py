"""Stability of a thawing or frozen slope along one given surface (14.5-14.8)."""

from functools import partial

from calcnote.calculations.core import (
    DERIVED,
    ELEMENTARY,
    LOST,
    NOT_NEGATIVE,
    READ,
    RECALLED,
    Calculation,
    Check,
    Formula,
    Input,
    Kind,
    Number,
    Range,
    Sum,
    Symbol,
    Text,
    bad_value,
    compare,
    cos,
    entry,
    greatest,
    out_of_range,
    quantity,
    sin,
    tan,
)
from calcnote.calculations.core.refusal import KeyPath
from calcnote.calculations.core.units import ONE

from ..inputs import Responsibility
from ..norm import SP22, SP25
from ..symbols import gamma, gamma_c, gamma_n
from ..thermal import keys, slope_figures
from ..thermal.slope_figures import LINE_FORCE, F, F_u, W, alpha, h, l, q, theta
from ..thermal.slope_strength import Strength, c, look_up_strength, phi
from ..thermal.steps import importance_factor

F_i = Symbol("F_i", LINE_FORCE, "сдвигающая сила отсека", "driving force of the slice")
F_ui = Symbol("F_u,i", LINE_FORCE, "сила сопротивления отсека", "resisting force of the slice")
k_st = Symbol("k_st", ONE, "коэффициент устойчивости", "factor of safety")
k = Symbol("k", ONE, "требуемый коэффициент устойчивости", "required factor of safety")
k_u = Symbol("k_u", ONE, "степень использования сопротивления сдвигу", "share of the resistance that is used")
E = Symbol("E", LINE_FORCE, "оползневое давление", "landslide thrust")


class Slide(Input):
    angle: float = quantity(theta, range=Range(at_least=0, at_most=89), usual=(1, 60))
    thickness: float = quantity(h, range=keys.SIZE, usual=(0.1, 30))
    length: float = quantity(l, range=keys.SIZE, usual=(0.5, 2000))
    unit_weight: float = quantity(gamma, usual=(8, 28))
    surcharge: float = quantity(q, "0 kPa", NOT_NEGATIVE, usual=(0.5, 500))
    strength: Strength = entry("прочность грунта", "strength of the soil")


class Slice(Input):
    weight: float = quantity(W, range=NOT_NEGATIVE, usual=(0.5, 100_000))
    angle: float = quantity(alpha, range=Range(at_least=-89, at_most=89))
    length: float = quantity(l, range=keys.SIZE, usual=(0.1, 500))
    strength: Strength = entry("прочность грунта", "strength of the soil")


class Factors(Input):
    gamma_c: float = quantity(gamma_c, usual=(0.6, 1.2))


class Slope(Input):
    responsibility: Responsibility = entry("уровень ответственности сооружения", "responsibility level", "II")
    preliminary: bool = entry("предварительный расчёт", "preliminary calculation", False)
    factors: Factors = entry("заданные коэффициенты", "given factors")
    slide: Slide | None = entry("плоский оползень", "planar slide", None)
    slices: list[Slice] | None = entry(
        "отсеки по порядку вдоль поверхности скольжения", "slices, in order along the slip surface", None
    )

    def verify(self) -> None:
        if not self.slices:
            self.need("slide")
        elif self.slide is not None:
            raise bad_value(Text("задайте либо slide, либо slices", "give either slide or slices"), "slices")


_FACTORS = SP25.clause("14.8", READ)
_SLICES = SP25.addition("slope-slices", DERIVED)
_STRENGTH = SP25.formula("14.1", READ).using(_SLICES)
_CONDITION = SP22.part("slope-stability", Text("условие устойчивости", "the condition of stability"), RECALLED)

WEIGHT = Formula(W, (gamma * h + q) * l * cos(theta), ELEMENTARY)
DRIVING = Formula(F_i, W * sin(alpha), _SLICES)
RESISTING = Formula(F_ui, W * cos(alpha) * tan(phi) + c * l, _STRENGTH)
SUMS = Formula(F, Sum(F_i), _SLICES), Formula(F_u, Sum(F_ui), _STRENGTH)
SAFETY = Formula(k_st, F_u / F, ELEMENTARY)
REQUIRED = Formula(
    k,
    gamma_n / gamma_c,
    _CONDITION.using(_FACTORS.but("gamma-c", LOST), SP25.convention("slope-margin")),
    at_least=Number(1),
)
UTILISATION = Formula(k_u, k * F / F_u, ELEMENTARY)
THRUST = Formula(E, greatest(0, k * F - F_u), _SLICES)
STABILITY = Check("stability", Text("Устойчивость склона", "Stability of the slope"), k * F <= F_u, _CONDITION)


def calculate(calc: Calculation, task: Slope) -> None:
    calc.section(Text("Силы на поверхности скольжения", "Forces on the slip surface"))
    if task.slide is not None:
        _planar(calc, task, task.slide)
    else:
        _by_slices(calc, task, task.slices or [])
    calc.section(Text("Проверка устойчивости", "Check of the stability"))
    importance_factor(calc, task.responsibility, _FACTORS)
    calc.compute_all(REQUIRED, SAFETY)
    calc.check(STABILITY)
    calc.compute_all(UTILISATION, THRUST)
    limited = Text(
        "Проверена только заданная поверхность скольжения; наиболее опасная не отыскивалась. Фильтрационные и "
        "сейсмические силы не учтены",
        "Only the given slip surface is checked; the worst one is not searched for. Seepage and earthquake forces are "
        "left out",
    )
    calc.warn(limited)
    if compare(calc[k], "<=", 1):
        no_margin = Text(
            "Требуемый коэффициент {required} не оставляет запаса; фактический {actual}",
            "The required {required} leaves no margin; the slope has {actual}",
        )
        calc.warn(no_margin(required=calc.show(k), actual=calc.show(k_st)), _FACTORS)


def _planar(calc: Calculation, task: Slope, slide: Slide) -> None:
    _strength(calc, task, slide.strength, ("slide", "strength"))
    if not slide.surcharge:
        calc.omit(q)
    calc.compute_all(WEIGHT, DRIVING.of({F_i: F, alpha: theta}), RESISTING.of({F_ui: F_u, alpha: theta}))
    _require_forces(calc, ("slide", "angle"), ("slide", "strength"))
    calc.scheme(
        Text(
            "Плоский оползень и силы на 1\u00a0м его ширины",
            "The planar slide, with the forces on 1\u00a0m of its width",
        ),
        partial(slope_figures.sliding_layer, calc),
    )


def _by_slices(calc: Calculation, task: Slope, slices: list[Slice]) -> None:
    rows = calc.repeat(
        "slices", Text("Силы по отсекам", "Forces by slices"), Text("Отсек", "Slice"), W, alpha, l, c, phi, F_i, F_ui
    )
    for index, piece in enumerate(slices):
        row = rows.add()
        row.given(piece, "slices", index)
        _strength(row, task, piece.strength, ("slices", index, "strength"))
        row.compute_all(DRIVING, RESISTING)
    for formula in SUMS:
        calc.compute(formula, rows)
    _require_forces(calc, ("slices",), ("slices",))
    calc.scheme(
        Text("Поверхность скольжения и отсеки", "The slip surface and its slices"), partial(slope_figures.slices, rows)
    )


def _strength(calc: Calculation, task: Slope, strength: Strength, path: KeyPath) -> None:
    if strength.tested:
        return
    if task.responsibility is not Responsibility.III and not task.preliminary:
        untested = Text(
            "прочность по таблицам допускается только для уровня III и предварительных расчётов; задайте cohesion и "
            "friction_angle по испытаниям или preliminary: true",
            "tabulated strength is only for level III and preliminary calculations; give cohesion and friction_angle "
            "from tests, or preliminary: true",
        )
        raise out_of_range(untested, _FACTORS, *path)
    look_up_strength(calc, strength, *path)


def _require_forces(calc: Calculation, geometry: KeyPath, strength: KeyPath) -> None:
    if calc[F] <= 0:
        still = Text(
            "сдвигающая сила не положительна; угол задаётся положительным там, где вес грунта сдвигает",
            "the driving force is not positive; an angle is positive where the weight drives the slide",
        )
        raise out_of_range(still, _SLICES, *geometry)
    if calc[F_u] <= 0:
        liquid = Text(
            "грунт не сопротивляется сдвигу: склон неустойчив при любой крутизне",
            "the soil has no shear strength: the slope fails at any angle",
        )
        raise out_of_range(liquid, _STRENGTH, *strength)


KIND = Kind(
    title=Text("Устойчивость оттаивающего или мёрзлого склона", "Stability of a thawing or frozen slope"),
    task=Text(
        "Проверяется устойчивость склона, сложенного многолетнемёрзлыми или оттаивающими грунтами, по заданной "
        "поверхности скольжения, и определяется оползневое давление.",
        "A slope of frozen or thawing soil is checked for stability along a given slip surface, and the landslide "
        "thrust is found.",
    ),
    premises=Text(
        "Задача плоская; силы отнесены к 1\u00a0м ширины склона. Расчёт ведётся в полных напряжениях, без сил "
        "взаимодействия между отсеками. Угол наклона поверхности скольжения положителен там, где вес грунта сдвигает "
        "массив.",
        "The problem is plane; forces are per metre of the slope's width. Stresses are total, and there are no forces "
        "between slices. The slip surface's angle is positive where the weight drives the slide.",
    ),
    norm=SP25,
    input=Slope,
    procedure=calculate,
    results={
        "driving_force": F,
        "resisting_force": F_u,
        "safety_factor": k_st,
        "required_safety_factor": k,
        "utilisation": k_u,
        "landslide_thrust": E,
    },
    checks=(STABILITY,),
    headline=(k_st, k, E),
)
