"""The bearing capacity on the soil of one pile of a wall that carries vertical load (9.8)."""

from collections.abc import Sequence
from functools import partial

from calcnote.calculations.core import (
    CONFIRMED,
    DERIVED,
    ELEMENTARY,
    NOT_NEGATIVE,
    READ,
    RECALLED,
    Amount,
    Bands,
    Calculation,
    Check,
    Choice,
    Formula,
    Input,
    Kind,
    Number,
    Range,
    Symbol,
    Table,
    Text,
    bad_value,
    compare,
    entry,
    in_percent,
    out_of_range,
    pi,
    quantity,
)
from calcnote.calculations.core.units import ONE, kN, kPa, m, mm
from calcnote.calculations.piles import SP24

from .. import properties
from ..norm import ODM, PACKAGE
from ..pipe import Pipe
from ..symbols import D, D_i, D_o, L, a, h, t, w
from ..works import resistances
from ..works.resistances import R_0, R, S_f, S_in
from ..works.soil_column import PileView, soil_column

P = Symbol("P", kN / m, "расчётная вертикальная нагрузка на метр стенки", "design vertical load per metre of wall")
n_p = Symbol("n_p", ONE, "число несущих труб", "number of bearing piles")
h_r = Symbol("h_r", m, "высота кольца усиления", "height of the ring")
t_r = Symbol("t_r", mm, "толщина кольца усиления", "thickness of the ring")
D_r = Symbol("D_r", mm, "внутренний диаметр кольца", "inner diameter of the ring")
u_l = Symbol("u_l", m, "добавка к периметру от замков", "perimeter added by the locks")
u = Symbol("u", m, "наружный периметр сваи", "outer perimeter of the pile")
A = Symbol("A", m**2, "площадь опирания сваи на грунт", "bearing area of the tip")
F_f = Symbol("F_f", kN, "сопротивление грунта на боковой поверхности", "side resistance of the pile")
gamma_a = Symbol("gamma_a", ONE, "коэффициент взаимного влияния труб", "factor for the spacing of the pipes")
gamma_c = Symbol("gamma_c", ONE, "коэффициент условий работы сваи", "service factor of the pile")
gamma_R = Symbol("gamma_R,R", ONE, "коэффициент условий работы грунта под нижним концом", "service factor at the tip")
gamma_f = Symbol(
    "gamma_R,f", ONE, "коэффициент условий работы грунта на боковой поверхности", "service factor along the side"
)
gamma_n = Symbol("gamma_n", ONE, "коэффициент надёжности по ответственности", "importance factor")
gamma_cg = Symbol("gamma_c,g", ONE, "коэффициент надёжности по грунту", "reliability factor of the soil")
F_d = Symbol("F_d", kN, "несущая способность сваи по грунту", "bearing capacity of the pile")
F_adm = Symbol("F_adm", kN, "допускаемая нагрузка на сваю", "allowable load on the pile")
w_0 = Symbol("w_0", kN / m, "заданный нормативный вес метра сваи", "given characteristic weight of a metre of pile")
N = Symbol("N", kN, "расчётная нагрузка на сваю с её весом", "design load on the pile, with its weight")

_OPEN, _CLOSED, _STANDING = (ODM.clause(number, READ) for number in ("9.8.1", "9.8.2", "9.8.3"))
_CAPACITY = resistances.EXAMPLE
_CONDITION = ODM.formula("В32", CONFIRMED)
_LOAD = ODM.part("pile-load", Text("формула\u00a0(13), п.\u00a0В6", "(13), clause\u00a0В6"), CONFIRMED)
_EXAMPLE_FACTORS = ODM.table("В12", READ)
_ON_ROCK = SP24.clause("7.2.1", RECALLED)

RELIABILITY = Table(PACKAGE, "pile-count", ODM.clause("9.8.4", READ).but("steps", RECALLED), ONE, Bands(ONE))
STANDING_TIP = Formula(R, R_0, _ON_ROCK, at_most=Number(20000, kPa))
FULL_AREA = Formula(A, pi * D**2 / 4, _CAPACITY)
RING_THICKNESS = Formula(t_r, t, ODM.clause("7.11", READ))
RING_DIAMETER = Formula(D_r, D_i - 2 * t_r, ELEMENTARY)
RING_AREA = Formula(A, pi * (D_o**2 - D_r**2) / 4, _OPEN)
PERIMETER = Formula(u, pi * D + u_l, _CAPACITY)
SIDE = Formula(F_f, u * S_f, _CAPACITY)
SIDE_WITH_RING = Formula(F_f, u * S_f + pi * D_r * S_in, _OPEN)
SPACING = Formula(gamma_a, 0.8 + 0.1 * a / D, ODM.formula("12", DERIVED), at_most=Number(1))
CAPACITY = Formula(F_d, gamma_a * gamma_c * (gamma_R * R * A + gamma_f * F_f), _CAPACITY)
ALLOWABLE = Formula(F_adm, F_d / (gamma_n * gamma_cg), _CONDITION)
LOAD = Formula(N, P * (D + a) + 1.1 * w * (h + L), _LOAD)

BEARING = Check("bearing", Text("Несущая способность по грунту", "Bearing capacity"), N <= F_adm, _CONDITION)


class Tip(Choice):
    open_filled = "открытый, труба заполнена бетоном", "open, the pipe filled with concrete"
    open_ring = "открытый, с кольцом усиления", "open, with a ring"
    closed = "закрытый", "closed"
    end_bearing = "на скальном или слабодеформируемом грунте", "on rock or barely deformable soil", "свая-стойка"

    @property
    def open(self) -> bool:
        return self in (Tip.open_filled, Tip.open_ring)


class LoadedPile(Input):
    pipe: Pipe = entry("труба", "pipe")
    tip: Tip = entry("нижний конец сваи", "tip of the pile")
    height: float = quantity(h, usual=(0.5, 15))
    embedment: float = quantity(L, range=resistances.EMBEDMENT, usual=(3, 45))
    axial_force: float = quantity(P, range=NOT_NEGATIVE, usual=(5, 5000))
    pile_count: int = quantity(n_p, range=Range(at_least=1), usual=(1, 1000))
    layers: list[resistances.Layer] | None = entry("грунты, сверху вниз", "soils, top down", None)
    tip_resistance: float | None = quantity(R_0, None, usual=(200, 100000))
    ring_height: float | None = quantity(h_r, None, usual=(0.1, 3))
    ring_thickness: float | None = quantity(t_r, None, usual=(6, 40))
    lock_perimeter: float = quantity(u_l, "0 m", NOT_NEGATIVE, usual=(0.05, 2))
    pile_weight: float | None = quantity(w_0, None, usual=(0.5, 60))
    gamma_c: float | None = quantity(gamma_c, None, usual=(0.5, 1))
    gamma_tip: float | None = quantity(gamma_R, None, usual=(0.5, 1.3))
    gamma_side: float | None = quantity(gamma_f, None, usual=(0.4, 1))
    gamma_n: float = quantity(gamma_n, 1, usual=(0.8, 1.2))
    gamma_cg: float | None = quantity(gamma_cg, None, usual=(1.2, 1.75))

    def verify(self) -> None:
        if self.tip in (Tip.open_filled, Tip.end_bearing) and not self.pipe.concreted:
            message = Text(
                "такая свая опирается всем сечением, только если заполнена бетоном на полную высоту; задайте "
                "заполнение concrete или reinforced_concrete либо другой нижний конец",
                "such a pile bears on its whole section only if it is filled with concrete throughout; choose the fill "
                "concrete or reinforced_concrete, or another tip",
            )
            raise out_of_range(message, _OPEN if self.tip.open else _STANDING, "pipe", "fill")
        if self.tip is not Tip.end_bearing:
            resistances.require_to_toe(self.need("layers"), self.embedment)


def calculate(calc: Calculation, pile: LoadedPile) -> None:
    _find_tip(calc, pile)
    slices = _find_side(calc, pile)
    _find_capacity(calc, pile)
    _check_load(calc, pile)
    _describe(calc, pile, slices)
    if pile.tip.open and pile.tip_resistance is None:
        _warn_of_shallow_entry(calc, pile)


def _find_tip(calc: Calculation, pile: LoadedPile) -> None:
    calc.section(Text("Сопротивление под нижним концом", "Tip resistance"))
    if pile.tip is Tip.end_bearing:
        calc.compute(STANDING_TIP)
    elif pile.tip_resistance is not None:
        calc.compute(resistances.GIVEN_TIP)
    else:
        (resistances.open_tip if pile.tip.open else resistances.driven_tip)(calc, pile.need("layers"))
    if pile.tip is not Tip.open_ring:
        calc.compute(FULL_AREA)
        return
    calc.compute_all(properties.OUTSIDE_DIAMETER, properties.INSIDE_DIAMETER)
    if t_r not in calc:
        calc.compute(
            RING_THICKNESS, lead=Text("Кольцо выполняется из той же трубы", "The ring is cut from the same pipe")
        )
    if calc.compute(RING_DIAMETER) <= 0:
        closed = Text(
            "кольцо такой толщины закрывает трубу; уменьшите толщину или задайте tip: closed",
            "so thick a ring closes the pipe; make it thinner, or give tip: closed",
        )
        raise bad_value(closed, "ring_thickness")
    calc.compute(RING_AREA)


def _find_side(calc: Calculation, pile: LoadedPile) -> Sequence[Calculation]:
    if pile.tip is Tip.end_bearing:
        calc.adopt(F_f, 0, _STANDING, Text("у сваи-стойки не учитывается", "is not counted for an end-bearing pile"))
        calc.omit(F_f)
        return ()
    calc.section(Text("Сопротивление на боковой поверхности", "Side resistance"))
    slices = resistances.side_resistance(calc, pile.need("layers"))
    if not pile.lock_perimeter:
        calc.omit(u_l)
    elif not pile.tip.open:
        only_open = Text(
            "Замки включены в периметр закрытой сваи; ОДМ допускает это только для свай с открытым нижним концом.",
            "The locks are counted in the perimeter of a closed pile; the ODM permits this for open piles only.",
        )
        calc.warn(only_open, _OPEN)
    calc.compute(PERIMETER)
    if pile.tip is Tip.open_ring:
        resistances.inner_resistance(calc, slices, h_r, _OPEN)
    calc.compute(SIDE_WITH_RING if pile.tip is Tip.open_ring else SIDE)
    return slices


def _find_capacity(calc: Calculation, pile: LoadedPile) -> None:
    calc.section(Text("Несущая способность сваи", "Bearing capacity of the pile"))
    if pile.tip is Tip.closed:
        calc.compute(SPACING)
    else:
        only_closed = Text("вводится только для закрытых висячих свай", "applies to closed friction piles only")
        calc.adopt(gamma_a, 1, _CLOSED, only_closed)
    for_open = {gamma_c: 0.8, gamma_R: 1.0, gamma_f: 0.7}
    wanted = [gamma_c, gamma_R] if pile.tip is Tip.end_bearing else list(for_open)
    left_out = [symbol for symbol in wanted if symbol not in calc]
    for symbol in left_out:
        if pile.tip.open:
            calc.adopt(symbol, for_open[symbol], _EXAMPLE_FACTORS)
        else:
            calc.adopt(symbol, 1, ODM.convention("pile-factors"))
    if left_out and pile.tip.open:
        confirm = Text(
            "Коэффициенты условий работы, которые не заданы, приняты по примеру расчёта из ОДМ; их следует "
            "подтвердить для принятого способа погружения.",
            "The service factors that are not given follow the ODM's worked example; confirm them for the method of "
            "driving.",
        )
        calc.warn(confirm, _EXAMPLE_FACTORS)
    calc.compute(CAPACITY)
    if gamma_cg not in calc:
        calc.look_up(gamma_cg, RELIABILITY, n_p)
    calc.compute(ALLOWABLE)


def _check_load(calc: Calculation, pile: LoadedPile) -> None:
    calc.section(Text("Нагрузка на сваю и проверка", "Load on the pile, and the check"))
    if pile.pile_weight is None:
        properties.pile_weight(calc, pile.pipe)
    calc.compute(LOAD if pile.pile_weight is None else LOAD.of({w: w_0}))
    calc.check(BEARING)


def _warn_of_shallow_entry(calc: Calculation, pile: LoadedPile) -> None:
    stratum = resistances.strata(pile.need("layers"), calc[L])[-1]
    entered, needed = stratum.bottom - stratum.top, max(calc[D], 2.0)
    if compare(entered, "<", needed):
        share = calc[gamma_c] * calc[gamma_R] * calc[R] * calc[A] / calc[F_d]
        shallow = Text(
            "Нижний конец входит в слой {layer} лишь на {entered}, а сопротивление {tip} дано для заглубления не "
            "менее {needed} и потому не обеспечено. На нижний конец приходится {share} несущей способности.",
            "The tip enters layer {layer} by only {entered}, but {tip} assumes at least {needed} and is not assured. "
            "The tip gives {share} of the bearing capacity.",
        )
        depths = {"entered": Amount(entered, m), "needed": Amount(needed, m)}
        calc.warn(
            shallow(layer=stratum.index + 1, tip=calc.show(R), share=in_percent(share), **depths), resistances.OPEN_TIP
        )


def _describe(calc: Calculation, pile: LoadedPile, slices: Sequence[Calculation]) -> None:
    key = [Text("нижний конец {tip}", "the tip is {tip}")(tip=pile.tip)]
    if pile.tip is not Tip.open_filled:
        key.append(Text("заполнение трубы — {fill}", "the fill is {fill}")(fill=pile.pipe.fill))
    view = PileView(
        exposed=pile.height,
        action=calc.show(N),
        core=pile.height + pile.embedment,
        core_fill="concrete" if pile.pipe.concreted else "shade",
        key=key,
        closed=pile.tip is Tip.closed,
        ring=calc[h_r] if pile.tip is Tip.open_ring else 0.0,
    )
    title = Text("Свая и расчётные сопротивления грунта", "The pile and the design resistances of the soil")
    calc.scheme(title, partial(soil_column, calc, pile.layers or [], slices, view))


KIND = Kind(
    title=Text("Несущая способность трубошпунтовой сваи по грунту", "Bearing capacity of a tubular sheet pile"),
    task=Text(
        "Проверяется несущая способность по грунту одной сваи стенки из трубчатого сварного шпунта, воспринимающей "
        "вертикальную нагрузку.",
        "One pile of a wall of welded tubular sheet piles that carries vertical load is checked for its bearing "
        "capacity on the soil.",
    ),
    premises=Text(
        "Погонная нагрузка собирается на сваю с шага несущих труб; к ней добавляется вес сваи с коэффициентом "
        "надёжности 1,1. Глубины отсчитываются от планировочной поверхности перед стенкой; грунт выше неё не "
        "учитывается. Точка на границе слоёв относится к верхнему слою.",
        "Each pile takes the load of one spacing of the bearing pipes, and its own weight with a load factor of 1.1. "
        "Depths run from the ground level in front of the wall; the soil above it is ignored. A point on a boundary "
        "belongs to the upper layer.",
    ),
    norm=ODM,
    input=LoadedPile,
    procedure=calculate,
    results={
        "tip_resistance": R,
        "tip_area": A,
        "spacing_factor": gamma_a,
        "bearing_capacity": F_d,
        "allowable_load": F_adm,
        "pile_load": N,
    },
    checks=(BEARING,),
    headline=(F_d,),
)
