"""The elastic pad under a jolt moulding machine, and the least sizes that the machine's capacity sets."""

from calcnote.calculations.core import (
    CONFIRMED,
    LOST,
    READ,
    RECALLED,
    Bands,
    Calculation,
    Check,
    Formula,
    Input,
    Range,
    Symbol,
    Table,
    Text,
    compare,
    entry,
    quantity,
    sqrt,
)
from calcnote.calculations.core.units import kN, kPa, m, mm, tf

from . import blow
from .blow import Q_0, R_p, V, sigma
from .inputs import Species
from .norm import GUIDE, PACKAGE

G = Symbol("G", kN, "грузоподъёмность машины", "capacity of the machine")
Q_m = Symbol("Q_m", kN, "вес частей машины, стоящих на прокладке", "weight of the parts that stand on the pad")
F_1 = Symbol("F_1", m**2, "опорная площадь станины", "bearing area of the machine frame")
b_t = Symbol("b_t", m, "толщина деревянной части прокладки", "thickness of the timber of the pad")
b_r = Symbol("b_r", m, "толщина резиновой части прокладки", "thickness of the rubber of the pad")
E_t = Symbol("E_t", kPa, "модуль упругости древесины", "elastic modulus of the timber")
E_r = Symbol("E_r", kPa, "модуль упругости резины", "elastic modulus of the rubber")
c = Symbol("c", kN / m, "коэффициент жёсткости прокладки", "stiffness of the pad")
H_m = Symbol(
    "H_m", m, "высота фундамента под встряхивающим механизмом", "height of the foundation under the jolting mechanism"
)
t_c = Symbol("t_c", m, "расстояние от дна каналов до подошвы", "distance from the bottom of the channels to the base")
b_t_min = Symbol("b_t,min", m, "наименьшая толщина древесины", "least thickness of timber")
b_r_min = Symbol("b_r,min", m, "наименьшая толщина резины", "least thickness of rubber")
H_min = Symbol("H_min", m, "наименьшая высота фундамента", "least height of the foundation")
t_min = Symbol(
    "t_min", m, "наименьшее расстояние от дна каналов до подошвы", "least distance from the channels to the base"
)


class Pad(Input):
    timber_thickness: float = quantity(b_t, usual=(0.08, 1.5))
    rubber_thickness: float = quantity(b_r, usual=(0.004, 0.2))
    species: Species = entry("порода древесины", "timber", "oak")
    rubber_modulus: float | None = quantity(E_r, None, usual=(500, 50_000))
    stiffness: float | None = quantity(c, None, usual=(2e4, 2e7))


MATERIALS = GUIDE.clause("5.3", READ)
_PAD = GUIDE.clause("5.8", READ)
_STIFFNESS = GUIDE.clause("5.12", READ).but("pad", CONFIRMED)
_RUBBER_CHART = GUIDE.part("figure-13", Text("рисунок\u00a013", "Figure\u00a013"), LOST)
_THICKNESSES = GUIDE.table("21", READ)
_SIZES = GUIDE.table("20", READ)
_BANDED_SIZES = _SIZES.using(_SIZES.but("bounds", RECALLED))

TIMBER, RUBBER = (Table(PACKAGE, f"moulding-pads/{part}", _THICKNESSES, mm, Bands(tf)) for part in ("timber", "rubber"))
HEIGHT, BELOW_CHANNELS = (
    Table(PACKAGE, f"moulding-sizes/{part}", _BANDED_SIZES, m, Bands(tf)) for part in ("height", "below-channels")
)

STIFFNESS = Formula(c, F_1 / (b_t / E_t + b_r / E_r), _STIFFNESS.using(_RUBBER_CHART))
STRESS = Formula(sigma, 0.5 * Q_0 * V / F_1 * sqrt(c / Q_m), GUIDE.formula("129", CONFIRMED), holds_in="tf")

_STRESS = Check("pad_stress", Text("Давление на надфундаментную прокладку", "Pressure on the pad"), sigma <= R_p, _PAD)
_TIMBER = Check(
    "pad_timber", Text("Толщина древесины в прокладке", "Thickness of the timber"), b_t >= b_t_min, _THICKNESSES, True
)
_RUBBER = Check(
    "pad_rubber", Text("Толщина резины в прокладке", "Thickness of the rubber"), b_r >= b_r_min, _THICKNESSES, True
)
_HEIGHT = Check(
    "height_under_machine", Text("Высота фундамента", "Height of the foundation"), H_m >= H_min, _SIZES, True
)
_BELOW = Check(
    "thickness_below_channels",
    Text("Толщина фундамента под каналами", "Thickness below the channels"),
    t_c >= t_min,
    _SIZES,
    True,
)
CHECKS = _STRESS, _TIMBER, _RUBBER, _HEIGHT, _BELOW


def check_pad(calc: Calculation, pad: Pad) -> None:
    if pad.stiffness is None:
        calc.look_up(E_t, blow.PAD_MODULUS, pad.species)
        calc.compute(STIFFNESS)
        if not Range(at_least=200, at_most=1000).admits(calc[E_r] / tf.factor):
            warning = Text(
                "Модуль упругости резины {value} лежит вне указанных в норме пределов 200–1000 тс/м².",
                "The modulus of the rubber, {value}, is outside the norm's range of 200–1000 tf/m².",
            )
            calc.warn(warning(value=calc.show(E_r)), _STIFFNESS)
    calc.compute(STRESS)
    calc.look_up(R_p, blow.PAD_RESISTANCE, pad.species)
    calc.check(_STRESS)


def check_sizes(calc: Calculation) -> None:
    calc.section(Text("Конструктивные требования", "Least sizes"))
    for size, smallest, table, check in (
        (b_t, b_t_min, TIMBER, _TIMBER),
        (b_r, b_r_min, RUBBER, _RUBBER),
        (H_m, H_min, HEIGHT, _HEIGHT),
        (t_c, t_min, BELOW_CHANNELS, _BELOW),
    ):
        if size in calc:
            calc.look_up(smallest, table, G)
            calc.check(check)
        else:
            calc.warn(
                Text("Не задано и не проверено: {size}.", "Not given and not checked: {size}.")(size=size.meaning)
            )
    in_doubtful_row = Range(above=2.5, at_most=5).admits(calc[G] / tf.factor)
    if in_doubtful_row and compare(calc.get(H_m), ">=", 1.5) and compare(calc[H_m], "<", 1.6):
        warning = Text(
            "Проверка высоты фундамента выполнена по сомнительной ячейке таблицы: принято 1,5 м, а в доступном "
            "тексте читается 1,6 м, и тогда высоты {height} недостаточно.",
            "The height passes on a doubtful cell: 1.5 m is taken, but the available text reads 1.6 m, for which "
            "{height} is not enough.",
        )
        calc.warn(warning(height=calc.show(H_m)), _SIZES)
