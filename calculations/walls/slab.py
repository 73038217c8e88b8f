"""Shear and moment at the roots of the toe and the heel of a base slab."""

from collections.abc import Callable, Sequence

from calcnote.calculations.core import (
    DERIVED,
    ELEMENTARY,
    Calculation,
    Formula,
    Input,
    Sum,
    Symbol,
    Text,
    greatest,
    tan,
)
from calcnote.calculations.core.drawing import Point
from calcnote.calculations.core.units import kPa, m

from . import earth, front_soil, inputs
from .design_back import DesignBack
from .earth import E_vj, Segment, y_j
from .geometry import offsets, spans
from .norm import SNIP, say_once
from .stability import contact_diagram
from .symbols import FORCE, MOMENT, B, alpha, gamma, gamma_1, gamma_b, gamma_j, gamma_w, h_b, h_f, h_j, q, x_0
from .uplift import u_1, u_2, x_a, x_b

l_t = Symbol("l_toe", m, "вылет лицевой консоли", "length of the toe")
l_h = Symbol("l_heel", m, "вылет тыловой консоли", "length of the heel")
t = Symbol("t", m, "толщина фундаментной плиты", "thickness of the base slab")
g_t = Symbol("g_toe", kPa, "нагрузка на лицевую консоль от грунта, воды и веса плиты", "load on the toe from above")
g_h = Symbol("g_heel", kPa, "нагрузка на тыловую консоль от грунта, воды и веса плиты", "load on the heel from above")
r_1 = Symbol("r_1", kPa, "реакция основания в начале участка", "reaction of the foundation at the start of the segment")
r_2 = Symbol("r_2", kPa, "реакция основания в конце участка", "reaction of the foundation at the end of the segment")
w_1 = Symbol("w_1", kPa, "суммарная нагрузка в начале участка", "net load at the start of the segment")
w_2 = Symbol("w_2", kPa, "суммарная нагрузка в конце участка", "net load at the end of the segment")
s_1 = Symbol(
    "s_1", m, "расстояние от корня консоли до начала участка", "distance from the root to the start of the segment"
)
s_2 = Symbol(
    "s_2", m, "расстояние от корня консоли до конца участка", "distance from the root to the end of the segment"
)
Q_j = Symbol("Q_j", FORCE, "равнодействующая нагрузки на участке", "resultant of the load on the segment")
M_j = Symbol(
    "M_Q,j",
    MOMENT,
    "момент нагрузки на участке относительно корня консоли",
    "moment of the segment's load about the root",
)
F_t = Symbol(
    "F_t", FORCE, "вертикальное давление грунта на торец плиты", "vertical earth pressure on the end of the slab"
)
Q_toe = Symbol("Q_toe", FORCE, "поперечная сила в корне лицевой консоли", "shear at the root of the toe")
M_toe = Symbol("M_toe", MOMENT, "момент в корне лицевой консоли", "moment at the root of the toe")
Q_heel = Symbol("Q_heel", FORCE, "поперечная сила в корне тыловой консоли", "shear at the root of the heel")
M_heel = Symbol("M_heel", MOMENT, "момент в корне тыловой консоли", "moment at the root of the heel")

STATICS = SNIP.addition("slab", DERIVED)

ON_TOE = Formula(g_t, gamma_b * t + Sum(gamma_j * h_j) + gamma_w * greatest(h_f - t, 0), STATICS)
ON_BARE_TOE = Formula(g_t, gamma_b * t + gamma_w * greatest(h_f - t, 0), STATICS)
ON_HEEL = Formula(g_h, gamma_b * t + q + Sum(gamma_j * h_j) + gamma_w * greatest(h_b - t, 0), STATICS)
UPWARD = Formula(w_1, r_1 + u_1 - g_t, STATICS)
DOWNWARD = Formula(w_1, g_h - r_1 - u_1, STATICS)
DOWNWARD_UNDER_SLOPE = Formula(w_1, g_h + gamma_1 * (x_a - x_0) * tan(alpha) - r_1 - u_1, STATICS)
RESULTANT = Formula(Q_j, (w_1 + w_2) / 2 * (x_b - x_a), ELEMENTARY)
ITS_MOMENT = Formula(M_j, (x_b - x_a) * (w_1 * (2 * s_1 + s_2) + w_2 * (s_1 + 2 * s_2)) / 6, ELEMENTARY)
TIP_LOAD = Formula(F_t, Sum(E_vj), STATICS)
TOE_SHEAR = Formula(Q_toe, Sum(Q_j), STATICS)
TOE_MOMENT = Formula(M_toe, Sum(M_j), STATICS)
HEEL_SHEAR = Formula(Q_heel, Sum(Q_j) + F_t, STATICS)
HEEL_MOMENT = Formula(M_heel, Sum(M_j) + F_t * l_h, STATICS)

RESULTS = {"toe_shear": Q_toe, "toe_moment": M_toe, "heel_shear": Q_heel, "heel_moment": M_heel}


class Slab(Input):
    toe_length: float = inputs.distance(l_t)
    heel_length: float = inputs.distance(l_h)
    thickness: float = inputs.size(t)


def find_slab_forces(calc: Calculation, back: DesignBack, segments: Sequence[Segment], uplift: Sequence[Point]) -> None:
    calc.section(Text("Усилия в фундаментной плите", "Forces in the base slab"))
    say_once(
        calc,
        Text(
            "Положительный момент растягивает лицевую консоль снизу, а тыловую — сверху. Реакция основания и "
            "противодавление на концах участков берутся с их эпюр. Сосредоточенные нагрузки на консоли не учитываются",
            "A positive moment puts the bottom of the toe and the top of the heel in tension. The reaction and the "
            "uplift at the ends of a segment are read from their diagrams. Point loads on the cantilevers are not "
            "counted",
        ),
        STATICS,
    )
    _load_toe(calc, uplift)
    _load_heel(calc, back, segments, uplift)


def _load_toe(calc: Calculation, uplift: Sequence[Point]) -> None:
    if not _exists(calc, l_t, Q_toe, M_toe):
        return
    part, soil = calc.part("toe"), front_soil.column_over(calc, calc[t])
    part.omit(*([] if calc[h_f] > calc[t] else [gamma_w]))
    part.compute(ON_TOE if soil else ON_BARE_TOE, soil)
    title = Text("Нагрузка на лицевую консоль (вверх)", "Load on the toe, upwards")
    rows = _segments(part, title, (0, calc[l_t]), lambda x: calc[l_t] - x, UPWARD, uplift)
    calc.compute(TOE_SHEAR, rows)
    calc.compute(TOE_MOMENT, rows)


def _load_heel(calc: Calculation, back: DesignBack, segments: Sequence[Segment], uplift: Sequence[Point]) -> None:
    if not _exists(calc, l_h, Q_heel, M_heel):
        return
    part, root = calc.part("heel"), calc[B] - calc[l_h]
    part.put({x_0: back.face[-1][0], gamma_1: back.strata[0].values[gamma]})
    part.omit(*([] if calc[h_b] > calc[t] else [gamma_w]))
    part.compute(ON_HEEL, earth.column_over(calc, back, calc[t]))
    title = Text("Нагрузка на тыловую консоль (вниз)", "Load on the heel, downwards")
    net = DOWNWARD_UNDER_SLOPE if back.slope else DOWNWARD
    rows = _segments(part, title, (root, calc[B]), lambda x: x - root, net, uplift)
    if on_tip := [row for *_, row in segments if row.get(E_vj) and row[y_j] < calc[t]]:
        calc.compute(TIP_LOAD, on_tip)
    else:
        calc.omit(F_t)
    calc.compute(HEEL_SHEAR, rows)
    calc.compute(HEEL_MOMENT, rows)


def _exists(calc: Calculation, length: Symbol, *forces: Symbol) -> bool:
    exists = bool(spans(0, calc[length], ()))
    for symbol in () if exists else forces:
        calc.adopt(symbol, 0, ELEMENTARY, Text("(консоли нет)", "(there is no cantilever)"))
    return exists


def _segments(
    calc: Calculation,
    title: Text,
    extent: tuple[float, float],
    from_root: Callable[[float], float],
    net: Formula,
    uplift: Sequence[Point],
) -> list[Calculation]:
    """The cantilever, divided wherever a diagram under it breaks."""
    reaction, water = ([(value, x) for x, value in diagram] for diagram in (contact_diagram(calc), uplift))
    rows = calc.repeat("load", title, Text("Участок", "Segment"), x_a, x_b, r_1, r_2, u_1, u_2, w_1, w_2, Q_j, M_j)
    for start, end in spans(*extent, [x for _, x in (*reaction, *water)]):
        row = rows.add()
        row.put({x_a: start, x_b: end, s_1: from_root(start), s_2: from_root(end)})
        row.put(
            dict(zip((r_1, r_2, u_1, u_2), offsets(reaction, start, end) + offsets(water, start, end), strict=True))
        )
        row.compute_all(net, net.of({w_1: w_2, r_1: r_2, u_1: u_2, x_a: x_b}), RESULTANT, ITS_MOMENT)
    return rows
