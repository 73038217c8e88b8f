"""A wall with its backfill, and the forces that they and the water put on it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from calcnote.calculations.core import ELEMENTARY, READ, Amount, Calculation, Formula, Symbol, Text, bad_value
from calcnote.calculations.core.drawing import Point
from calcnote.calculations.core.units import m

from . import earth, weights
from .design_back import DesignBack
from .forces import Forces, mark, sum_weight
from .geometry import NEAR, Band, Line, bands, cleaned, offset_at, vertical
from .inputs import WATER_RULE, H_i, Load, Material, V_i, Vertex, face_of, x_i, y_i
from .norm import SNIP, say_once
from .symbols import FORCE, B, E_h, E_v, gamma_w, h_b, h_f, q, x_0, x_t, y_E
from .weights import Body, G, G_s, Weighed, x_G

h_w = Symbol("h_w", m, "уровень воды у данной грани", "water level at this face")
W_h = Symbol("W_h", FORCE, "горизонтальное давление воды на грань", "horizontal force of the water on the face")
F_q = Symbol("F_q", FORCE, "снимаемая часть пригрузки", "part of the surcharge that is taken off")
x_q = Symbol("x_q", m, "абсцисса снимаемой части пригрузки", "offset of the part that is taken off")

_WORST_POSITION = SNIP.clause("3.2", READ)
_UNLOADED = SNIP.convention("surcharge-off-heel")

WATER_THRUST = Formula(W_h, gamma_w * h_w**2 / 2, WATER_RULE)
WATER_LEVEL = Formula(y_i, h_w / 3, ELEMENTARY)
SURCHARGE = Formula(V_i, q * (x_t - x_0), ELEMENTARY)
SURCHARGE_OFFSET = Formula(x_i, (x_0 + x_t) / 2, ELEMENTARY)
TAKEN_OFF = Formula(F_q, q * (B - x_t), _UNLOADED)
TAKEN_OFF_OFFSET = Formula(x_q, (x_t + B) / 2, ELEMENTARY)
UNLOADED = Formula(V_i, E_v - F_q, _UNLOADED)
UNLOADED_OFFSET = Formula(x_i, (E_v * earth.x_E - F_q * x_q) / V_i, ELEMENTARY)

_FRONT_WATER, _BACK_WATER = Text("вода перед стеной", "water in front"), Text("вода за стеной", "water behind")
FRONT_SOIL = Text("грунт перед стеной", "soil in front")


@dataclass(frozen=True)
class Outline:
    front: Line
    back: Line
    material: Material

    @property
    def width(self) -> float:
        return self.back[0][0]

    @property
    def height(self) -> float:
        return self.back[-1][1]

    @property
    def figure(self) -> list[Band]:
        return bands(self.front, self.back, self.height)

    @property
    def polygon(self) -> list[Point]:
        return [*self.front, *reversed(self.back)]


@dataclass(frozen=True)
class Wall:
    outline: Outline
    back: DesignBack
    weight: Weighed


class Bodies(NamedTuple):
    soil: Weighed
    back_water: Weighed
    front_water: Weighed
    front_soil: Weighed


def outline_of(front_face: Sequence[Vertex], back_face: Sequence[Vertex], material: Material) -> Outline:
    outline = Outline(face_of(front_face, "front_face"), face_of(back_face, "back_face"), material)
    if cleaned(outline.front[0][0]):
        message = Text("лицевая грань должна начинаться в начале координат", "the front face must start at the origin")
        raise bad_value(message, "front_face", 0, "offset")
    if cleaned(outline.front[-1][1] - outline.height):
        message = Text("обе грани должны заканчиваться на одной высоте", "both faces must end at one level")
        raise bad_value(message, "back_face", len(back_face) - 1, "level")
    figure = outline.figure
    widths = [width for band in figure for width in reversed(band.widths)]
    whole = abs(sum(band.top - band.bottom for band in figure) - outline.height) < NEAR
    # Only the crest may be a point.
    if not whole or widths[0] < 0 or min(widths[1:]) < 1e-3:
        message = Text(
            "грани стены пересекаются: тыловая грань должна всюду лежать за лицевой",
            "the faces cross: the back must lie behind the front at every level",
        )
        raise bad_value(message, "back_face")
    return outline


def weigh_bodies(calc: Calculation, wall: Wall, front_soil: Body | None = None) -> Bodies:
    outline, water = wall.outline, calc[gamma_w] if calc[h_b] or calc[h_f] else 0.0
    bodies = (
        weights.soil_on_wall(wall.back, calc[h_b]),
        Body(_BACK_WATER, bands(outline.back, vertical(outline.width, outline.height), calc[h_b]), lambda _: water),
        Body(_FRONT_WATER, bands(vertical(0, outline.height), outline.front, calc[h_f]), lambda _: water),
        front_soil or Body(FRONT_SOIL, [], float),
    )
    if bodies[1].figure or bodies[2].figure:
        say_once(
            calc,
            Text(
                "Вертикальная составляющая давления воды равна весу её столба над гранью; под нависающей гранью ширина "
                "столба отрицательна. Грунт ниже уровня воды взвешен",
                "The vertical component of the water pressure is the weight of the column over the face; under an "
                "overhang its width is negative. Soil below water is submerged",
            ),
            WATER_RULE,
        )
    weighed = Bodies(*weights.weigh(calc, Text("Вес грунта и воды по полосам", "Soil and water by bands"), *bodies))
    weights.add_soil_weight(calc, weighed.soil)
    return weighed


def add_forces(forces: Forces, wall: Wall, bodies: Bodies, over_heel: bool, loads: Sequence[Load]) -> None:
    calc, outline = forces.calc, wall.outline
    forces.open(Text("вес стены", "wall"), G).put({V_i: calc[G], x_i: calc[x_G]})
    forces.close((0, wall.weight.level))
    _add_earth(forces, wall.back, over_heel)
    forces.add_weight(weights.SOIL_ON_WALL, G_s, bodies.soil)
    (edge, _), (top, _) = wall.back.face[-1], wall.back.top
    if over_heel and calc[q] and top > edge + NEAR:
        row = forces.open(Text("пригрузка над стеной", "surcharge over the wall"), mark("G_q"))
        row.put({x_0: edge, x_t: top})
        row.compute_all(SURCHARGE, SURCHARGE_OFFSET)
        forces.close((0, wall.back.surface_at(row[x_i])))
    for name, symbol, level, direction, body, face in (
        (_BACK_WATER, "W_b", h_b, 1, bodies.back_water, outline.back),
        (_FRONT_WATER, "W_f", h_f, -1, bodies.front_water, outline.front),
    ):
        if calc[level]:
            row = forces.open(name, mark(symbol))
            row.put({h_w: calc[level]})
            row.put({H_i: direction * row.compute(WATER_THRUST)})
            row.compute(WATER_LEVEL)
            sum_weight(row, body)
            forces.close((offset_at(face, row[y_i]), 0))
    forces.add_weight(FRONT_SOIL, mark("G_f"), bodies.front_soil)
    for number, load in enumerate(loads, 1):
        forces.add_load(number, load)


def _add_earth(forces: Forces, back: DesignBack, over_heel: bool) -> None:
    calc = forces.calc
    unloaded = not over_heel and calc[q] and calc[B] > back.top[0] + NEAR
    if not (calc[E_h] or unloaded):
        return
    row = forces.open(Text("давление грунта", "earth pressure"), mark("E"))
    if calc[E_h]:
        row.put({H_i: calc[E_h], y_i: calc[y_E]})
    if unloaded:
        row.put({x_t: back.top[0]})
        if not calc[E_v]:
            row.omit(E_v)
        lead = Text(
            "Пригрузка над стеной отсутствует, поэтому снимается та её часть, которую передаёт давление грунта",
            "No surcharge stands over the wall, so the part of it that the earth pressure carries is taken off",
        )
        row.compute(TAKEN_OFF, lead=lead)
        row.compute_all(TAKEN_OFF_OFFSET, UNLOADED, UNLOADED_OFFSET)
    elif calc[E_v]:
        row.put({V_i: calc[E_v], x_i: calc[earth.x_E]})
    forces.close((offset_at(back.line, calc.get(y_E)), back.top[1]))


def warn_of_surcharge(calc: Calculation, wall: Wall, surcharge: float) -> None:
    """For a wall that is nowhere taken with its surcharge off the heel."""
    reach = wall.outline.width - wall.back.face[-1][0]
    if surcharge and reach > NEAR:
        warning = Text(
            "Пригрузка над стеной (до {force}) учтена как удерживающая сила. Временную нагрузку следует располагать "
            "невыгоднейшим образом: добавьте сочетание, в котором над стеной её нет.",
            "The surcharge over the wall (up to {force}) is counted as holding it. A movable load must stand in its "
            "worst position: add a combination with none of it over the wall.",
        )
        calc.warn(warning(force=Amount(surcharge * reach, FORCE)), _WORST_POSITION)
