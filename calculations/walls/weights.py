"""Weights of the wall, and of the soil and water that rest on it, by horizontal bands."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from calcnote.calculations.core import ELEMENTARY, READ, Calculation, Formula, Number, Sum, Symbol, Text, aside
from calcnote.calculations.core.units import m, tf

from .backfill import stratum_at
from .design_back import DesignBack
from .geometry import NEAR, Band, Line, bands, centre_level
from .inputs import Material
from .norm import SNIP, item
from .symbols import FORCE, MOMENT, gamma_b, gamma_j, h_j, y_1, y_2

b_1 = Symbol("b_1", m, "ширина полосы поверху", "width of the band at its top")
b_2 = Symbol("b_2", m, "ширина полосы понизу", "width of the band at its bottom")
a_1 = Symbol("a_1", m, "абсцисса середины верхней стороны полосы", "offset of the middle of the band's top")
a_2 = Symbol("a_2", m, "абсцисса середины нижней стороны полосы", "offset of the middle of the band's bottom")
G_j = Symbol("G_j", FORCE, "вес полосы", "weight of the band")
M_j = Symbol("M_j", MOMENT, "момент веса полосы относительно лицевого ребра", "moment of the band about the toe")
G = Symbol("G", FORCE, "собственный вес стены", "weight of the wall")
x_G = Symbol("x_G", m, "абсцисса центра тяжести стены", "offset of the centroid of the wall")
G_s = Symbol(
    "G_s", FORCE, "вес грунта между стеной и расчётной плоскостью", "weight of the soil inside the design back"
)

_SELF_WEIGHT = SNIP.clause("1.14", READ)
_USUAL_WEIGHTS = {Material.concrete: 2.4, Material.reinforced_concrete: 2.5}

BAND_WEIGHT = Formula(G_j, gamma_j * h_j * (b_1 + b_2) / 2, ELEMENTARY)
BAND_MOMENT = Formula(M_j, gamma_j * h_j * (a_1 * (2 * b_1 + b_2) + a_2 * (b_1 + 2 * b_2)) / 6, ELEMENTARY)
WALL_WEIGHT = Formula(G, Sum(G_j), _SELF_WEIGHT)
WALL_CENTROID = Formula(x_G, Sum(M_j) / G, ELEMENTARY)
SOIL_WEIGHT = Formula(G_s, Sum(G_j), item("1Б.2", READ))

SOIL_ON_WALL = Text("грунт на стене", "soil on the wall")


class Body(NamedTuple):
    name: Text
    figure: Sequence[Band]
    unit_weight: Callable[[float], float]  # by level


class Weighed(NamedTuple):
    rows: Sequence[Calculation]
    level: float  # where its arrow is drawn


def weigh(calc: Calculation, title: Text, *bodies: Body, key: str = "bands", moments: bool = True) -> list[Weighed]:
    """One table for all the bodies."""
    present = [body for body in bodies if body.figure]
    if not present:
        return [Weighed([], 0)] * len(bodies)
    what = Text("Нагрузка", "Load")
    columns = what, y_1, y_2, b_1, b_2, a_1, a_2, gamma_j, G_j, M_j
    rows = calc.repeat(key, title, Text("Полоса", "Band"), *columns)
    weighed = []
    for body in bodies:
        first = len(rows)
        for band in body.figure:
            row = rows.add()
            row.note(what, body.name if len(bodies) > 1 else None)
            row.put({y_1: band.top, y_2: band.bottom, h_j: band.top - band.bottom})
            row.put({b_1: band.widths[1], b_2: band.widths[0], gamma_j: body.unit_weight(band.middle)})
            row.compute(BAND_WEIGHT)
            if moments:
                row.put({a_1: (band.left[1] + band.right[1]) / 2, a_2: (band.left[0] + band.right[0]) / 2})
                row.compute(BAND_MOMENT)
        weighed.append(Weighed(rows[first:], centre_level(body.figure) if body.figure else 0))
    return weighed


def weigh_wall(calc: Calculation, figure: Sequence[Band], material: Material) -> Weighed:
    calc.section(Text("Собственный вес стены", "Weight of the wall"))
    if gamma_b not in calc and material in _USUAL_WEIGHTS:
        calc.adopt(gamma_b, Number(_USUAL_WEIGHTS[material], tf / m**3), _SELF_WEIGHT, aside(material))
    unit_weight = calc[gamma_b]
    calc.say(Text("Сечение разбито на горизонтальные полосы-трапеции", "The section is cut into horizontal trapezoids"))
    title = Text("Вес стены по полосам", "Weight of the wall by bands")
    (wall,) = weigh(calc, title, Body(title, figure, lambda _: unit_weight), key="wall")
    calc.compute(WALL_WEIGHT, wall.rows)
    calc.compute(WALL_CENTROID, wall.rows)
    return wall


def prism_sides(back: DesignBack) -> tuple[Line, Line]:
    """Of the soil between the wall and the design back; the surface closes whichever side is lower."""
    if back.top[1] > back.face[-1][1] + NEAR:
        return [*back.face, back.top], back.line
    return back.face, [*back.line, back.face[-1]]


def soil_on_wall(back: DesignBack, water: float) -> Body:
    left, right = prism_sides(back)
    figure = bands(left, right, left[-1][1], [water, *(stratum.bottom for stratum in back.strata)])
    return Body(SOIL_ON_WALL, figure, lambda level: stratum_at(back.strata, level).unit_weight(level, water))


def add_soil_weight(calc: Calculation, soil: Weighed) -> None:
    if soil.rows:
        calc.compute(SOIL_WEIGHT, soil.rows)
    else:
        calc.adopt(G_s, 0, SOIL_WEIGHT.source, Text("(она совпадает с гранью стены)", "(it is the back of the wall)"))
