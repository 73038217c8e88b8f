"""Water pressure on the base. A diagram is a list of offsets with their pressures."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from calcnote.calculations.core import (
    DERIVED,
    ELEMENTARY,
    FRACTION,
    READ,
    Calculation,
    Choice,
    Formula,
    Input,
    Range,
    Sum,
    Symbol,
    Text,
    absolute,
    aside,
    entry,
    least,
    out_of_range,
    quantity,
)
from calcnote.calculations.core.drawing import Point
from calcnote.calculations.core.units import ONE, kPa, m

from . import inputs
from .geometry import NEAR
from .norm import SNIP
from .symbols import FORCE, MOMENT, B, U, gamma_w, h_b, h_f, x, x_U

alpha_1 = Symbol("alpha_1", ONE, "доля напора, остающаяся за дренажем или завесой", "share of the head that remains")
alpha_2 = Symbol("alpha_2", ONE, "коэффициент площадной пористости", "share of the area on which the water acts")
x_d = Symbol("x_d", m, "абсцисса оси дренажа или завесы", "offset of the drain or curtain")
l = Symbol(
    "l",
    m,
    "расстояние от напорной грани до дренажа или завесы",
    "distance from the high-water face to the drain or curtain",
)
H_min = Symbol("H_min", m, "меньший из уровней воды", "lower of the water levels")
H_w = Symbol("H_w", m, "напор (разность уровней воды)", "head: the difference of the water levels")
U_b = Symbol("U_b", FORCE, "взвешивающее противодавление", "buoyant part of the uplift")
U_s = Symbol("U_s", FORCE, "фильтрационное противодавление", "seepage part of the uplift")
u_f = Symbol("u_f", kPa, "противодавление у лицевого ребра", "uplift pressure at the toe")
u_b = Symbol("u_b", kPa, "противодавление у тылового ребра", "uplift pressure at the heel")
u_d = Symbol("u_d", kPa, "противодавление по оси дренажа или завесы", "uplift pressure at the drain or curtain")
h_u = Symbol("h_u", m, "пьезометрический напор", "pressure head")
x_a = Symbol("x_a", m, "абсцисса начала участка", "offset of the start of the segment")
x_b = Symbol("x_b", m, "абсцисса конца участка", "offset of the end of the segment")
u_1 = Symbol("u_1", kPa, "противодавление в начале участка", "uplift pressure at the start of the segment")
u_2 = Symbol("u_2", kPa, "противодавление в конце участка", "uplift pressure at the end of the segment")
U_j = Symbol("U_j", FORCE, "сила противодавления на участке", "uplift force on the segment")
M_Uj = Symbol(
    "M_U,j",
    MOMENT,
    "момент противодавления на участке относительно начала координат",
    "moment of the segment's uplift about the origin",
)

ON_SOIL = SNIP.clause("1.25", READ)
BY_FLOW_NET = SNIP.clause("1.22", READ)
_PLAIN = SNIP.formula("1", READ)
_RELIEVED = SNIP.formulas("2", "3", DERIVED)

LOWER_LEVEL = Formula(H_min, least(h_b, h_f), ELEMENTARY)
HEAD = Formula(H_w, absolute(h_b - h_f), ELEMENTARY)
BUOYANT = Formula(U_b, alpha_2 * gamma_w * B * H_min, _PLAIN)
SEEPAGE = Formula(U_s, 0.5 * alpha_2 * gamma_w * B * H_w, _PLAIN)
FROM_HEEL = Formula(l, B - x_d, ELEMENTARY)
FROM_TOE = Formula(l, x_d, ELEMENTARY)
RELIEVED_SEEPAGE = Formula(U_s, 0.5 * alpha_2 * gamma_w * H_w * (l + alpha_1 * B), _RELIEVED)
TOTAL = Formula(U, U_b + U_s, _PLAIN)
AT_EDGE = Formula(u_f, alpha_2 * gamma_w * h_f, _PLAIN)
AT_RELIEF = Formula(u_d, alpha_2 * gamma_w * (H_min + alpha_1 * H_w), _RELIEVED)
LINEAR = Formula(U, gamma_w * B * (h_f + h_b) / 2, ON_SOIL)
LINEAR_OFFSET = Formula(x_U, B * (h_f + 2 * h_b) / (3 * (h_f + h_b)), ELEMENTARY)
FROM_HEAD = Formula(u_1, gamma_w * h_u, BY_FLOW_NET)
ON_SEGMENT = Formula(U_j, (u_1 + u_2) / 2 * (x_b - x_a), ELEMENTARY)
SEGMENT_MOMENT = Formula(M_Uj, (x_b - x_a) * (u_1 * (2 * x_a + x_b) + u_2 * (x_a + 2 * x_b)) / 6, ELEMENTARY)
SUMMED = Formula(U, Sum(U_j), ELEMENTARY)
OFFSET = Formula(x_U, Sum(M_Uj) / U, ELEMENTARY)

TITLE = Text("Противодавление", "Uplift")
TABLE = Text("Противодавление по участкам", "Uplift by segments")
SEGMENT = Text("Участок", "Segment")


class ReliefType(Choice):
    drain = "дренаж", "drain"
    curtain = "цементационная завеса", "grout curtain", "завеса"


_RESIDUALS = {ReliefType.drain: 0.4, ReliefType.curtain: 0.5}


class Relief(Input):
    type: ReliefType = entry("противофильтрационное устройство", "means of relief")
    offset: float = inputs.size(x_d)
    residual: float | None = quantity(alpha_1, None, FRACTION)


class Head(Input):
    offset: float = inputs.distance(x)
    head: float = inputs.distance(h_u)


def area_factor() -> Any:
    return quantity(alpha_2, 1, Range(above=0, at_most=1))


def limit_relief(relief: Relief | None, width: float, *path: str) -> None:
    if relief and relief.offset > width - NEAR:
        message = Text(
            "дренаж или завеса должны находиться в пределах подошвы", "the drain or curtain must lie within the base"
        )
        raise out_of_range(message, _RELIEVED, *path, "uplift_relief", "offset")


def on_rock(calc: Calculation, relief: Relief | None) -> list[Point]:
    calc.compute_all(LOWER_LEVEL, HEAD, BUOYANT)
    if relief is None:
        calc.compute_all(SEEPAGE, TOTAL)
        if calc[U]:
            calc.compute(LINEAR_OFFSET)
        return _linear_diagram(calc, calc[alpha_2])
    if alpha_1 not in calc:
        calc.adopt(alpha_1, _RESIDUALS[relief.type], _RELIEVED, aside(relief.type))
    calc.compute_all(FROM_HEEL if calc[h_b] > calc[h_f] else FROM_TOE, RELIEVED_SEEPAGE, TOTAL)
    calc.compute_all(AT_EDGE, AT_RELIEF, AT_EDGE.of({u_f: u_b, h_f: h_b}))
    diagram = [(0.0, calc[u_f]), (calc[x_d], calc[u_d]), (calc[B], calc[u_b])]
    if calc[U]:
        rows = calc.repeat("seepage", TABLE, SEGMENT, x_a, x_b, u_1, u_2, U_j, M_Uj)
        for (start, first), (end, second) in pairwise(diagram):
            row = rows.add()
            row.put({x_a: start, x_b: end, u_1: first, u_2: second})
            row.compute_all(ON_SEGMENT, SEGMENT_MOMENT)
        calc.compute(OFFSET, rows)
    return diagram


def linear(calc: Calculation, formula: Formula = LINEAR) -> list[Point]:
    lead = Text(
        "Сила противодавления при линейном изменении напора между уровнями воды",
        "The uplift force, with the head linear between the two water levels",
    )
    if calc.compute(formula, lead=lead):
        calc.compute(LINEAR_OFFSET)
    return _linear_diagram(calc, 1)


def _linear_diagram(calc: Calculation, share: float) -> list[Point]:
    return [(0.0, share * calc[gamma_w] * calc[h_f]), (calc[B], share * calc[gamma_w] * calc[h_b])]


def by_heads(calc: Calculation, heads: Sequence[Head]) -> list[Point]:
    rows = calc.repeat("seepage", TABLE, SEGMENT, x_a, x_b, u_1, u_2, U_j, M_Uj)
    diagram = []
    for start, end in pairwise(heads):
        if end.offset - start.offset > NEAR:
            row = rows.add()
            row.put({x_a: start.offset, x_b: end.offset})
            for symbol, point in ((u_1, start), (u_2, end)):
                row.put({h_u: point.head})
                diagram.append((point.offset, row.compute(FROM_HEAD.of({u_1: symbol}))))
            row.compute_all(ON_SEGMENT, SEGMENT_MOMENT)
    if calc.compute(SUMMED, rows):
        calc.compute(OFFSET, rows)
    return diagram


def absent(calc: Calculation, reason: Text) -> list[Point]:
    calc.adopt(U, 0, ELEMENTARY, reason)
    return [(0.0, 0.0), (calc[B], 0.0)]
