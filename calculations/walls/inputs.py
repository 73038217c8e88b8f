"""Keys, ranges and small models that several kinds take."""

import math
from collections.abc import Sequence, Sized
from itertools import pairwise
from typing import Any

from calcnote.calculations.core import (
    ANY,
    NOT_NEGATIVE,
    POSITIVE,
    READ,
    REQUIRED,
    Choice,
    Input,
    Range,
    Symbol,
    Text,
    bad_value,
    compare,
    entry,
    out_of_range,
    quantity,
)
from calcnote.calculations.core.drawing import Fill, Point
from calcnote.calculations.core.units import m
from calcnote.calculations.soils import Soil

from . import symbols as s
from .geometry import NEAR, cleaned
from .norm import SNIP

MOST_ITEMS = 50  # of any list

H_i = Symbol("H_i", s.FORCE, "горизонтальная составляющая силы", "horizontal component of the force")
V_i = Symbol("V_i", s.FORCE, "вертикальная составляющая силы", "vertical component of the force")
x_i = Symbol("x_i", m, "абсцисса точки приложения силы", "offset at which the force acts")
y_i = Symbol("y_i", m, "высота точки приложения силы", "level at which the force acts")

FRICTION = Range(at_least=0, at_most=50)
SLOPE = Range(at_least=-50, at_most=50)
OUTSIDE_THE_BASE = Text(
    "равнодействующая выходит за пределы подошвы; увеличьте её ширину", "the resultant falls outside the base; widen it"
)
WATER_RULE = SNIP.clause("1.15", READ)


def size(symbol: Symbol, default: object = REQUIRED, usual: tuple[float, float] = (0.1, 100)) -> Any:
    return quantity(symbol, default, Range(at_least=0.001, at_most=1000), usual=usual)


def distance(symbol: Symbol, default: object = REQUIRED) -> Any:
    return quantity(symbol, default, Range(at_least=0, at_most=1000), usual=(0, 100))


def coordinate(symbol: Symbol, default: object = REQUIRED) -> Any:
    return quantity(symbol, default, Range(at_least=-1000, at_most=1000), usual=(-100, 200))


def weight(symbol: Symbol, default: object = REQUIRED) -> Any:
    return quantity(symbol, default, Range(at_least=0.01, at_most=1000), usual=(5, 30))


def stress(symbol: Symbol, default: object = "0 kPa", usual: float = 500) -> Any:
    return quantity(symbol, default, NOT_NEGATIVE, usual=(0.5, usual))


def force(symbol: Symbol, default: object = "0 kN/m", range: Range = ANY) -> Any:
    return quantity(symbol, default, range, usual=(-5e4 if range is ANY else 0, 5e4))


def structure_class(default: object = REQUIRED) -> Any:
    return quantity(s.K, default, Range(at_least=1, at_most=4))


def water_unit_weight() -> Any:
    return quantity(s.gamma_w, "1 tf/m^3", POSITIVE, usual=(9.5, 12))


class Combination(Choice):
    basic = "основное", "basic"
    special = "особое", "special"


class Material(Choice):
    concrete = "бетон", "concrete"
    reinforced_concrete = "железобетон", "reinforced concrete"
    masonry = "каменная кладка", "masonry", "бутовая кладка"

    @property
    def hatch(self) -> Fill:
        return "masonry" if self is Material.masonry else "concrete"


class Vertex(Input):
    offset: float = coordinate(s.x)
    level: float = coordinate(s.y)


class Load(Input):
    """Horizontal towards the front, vertical downwards."""

    name: str | None = entry("наименование", "name", None)
    horizontal: float = force(H_i)
    vertical: float = force(V_i)
    offset: float = coordinate(x_i, "0 m")
    level: float = coordinate(y_i, "0 m")


class Layer(Input):
    name: str | None = entry("наименование", "name", None)
    soil: Soil | None = entry("вид грунта", "soil type", None)
    thickness: float | None = size(s.h, None)
    bottom: float | None = size(s.z_b, None)

    def verify(self) -> None:
        refuse_peat(self.soil)
        if self.soil is Soil.rock:
            message = Text("слои описывают только нескальный грунт", "the layers describe only soil, not rock")
            raise bad_value(message, "soil")
        if self.bottom is None:
            self.need("thickness")
        elif self.thickness is not None:
            message = Text(
                "задайте либо мощность слоя, либо глубину его подошвы", "give either the thickness or the bottom"
            )
            raise bad_value(message, "bottom")

    def hatch(self, cohesive: bool) -> Fill:
        return hatch_of(self.soil, cohesive)


def hatch_of(soil: Soil | None, cohesive: bool) -> Fill:
    return soil.hatch if soil else "loam" if cohesive else "sand"


def points_of(vertices: Sequence[Vertex]) -> list[Point]:
    return [(vertex.offset, vertex.level) for vertex in vertices]


def depths_of(layers: Sequence[Layer]) -> list[tuple[float, float]]:
    """Of the top and the bottom of each layer."""
    limit_length(layers, "layers", least=1)
    bottoms = [0.0]
    for index, layer in enumerate(layers):
        bottoms.append(layer.bottom or bottoms[-1] + (layer.thickness or 0))
        if bottoms[-1] <= bottoms[-2] + NEAR:
            message = Text(
                "подошва слоя должна лежать ниже подошвы предыдущего", "a layer must end below the one before it"
            )
            raise bad_value(message, "layers", index, "bottom")
    return list(pairwise(bottoms))


def face_of(vertices: Sequence[Vertex], key: str) -> list[Point]:
    limit_length(vertices, key, least=2)
    points = points_of(vertices)
    if cleaned(points[0][1]):
        message = Text("грань должна начинаться на высоте 0 м", "a face must start at the level 0 m")
        raise bad_value(message, key, 0, "level")
    for index, ((_, lower), (_, upper)) in enumerate(pairwise(points), 1):
        if upper < lower - NEAR or upper < 1e-3:
            message = Text(
                "точки грани перечисляются снизу вверх, и только первая лежит на высоте 0 м",
                "the points of a face run upwards, and only the first is at the level 0 m",
            )
            raise bad_value(message, key, index, "level")
    return points


def limit_length(items: Sized, key: str, least: int = 0) -> None:
    if not least <= len(items) <= MOST_ITEMS:
        message = Text(
            "число элементов списка должно быть от {least} до {most}", "the list must have {least} to {most} items"
        )
        raise bad_value(message(least=least, most=MOST_ITEMS), key)


def refuse_peat(soil: Soil | None) -> None:
    if soil is Soil.peat:
        message = Text(
            "торф не допускается ни в засыпке, ни в основании; предусмотрите его замену",
            "peat is allowed neither as backfill nor as a foundation; have it replaced",
        )
        raise out_of_range(message, None, "soil")


def limit_wall_friction(wall_friction: float | None, friction: float, *path: str | int) -> None:
    if wall_friction is not None and compare(wall_friction, ">", friction):
        message = Text(
            "угол трения о стену не может превышать угол внутреннего трения грунта",
            "the angle of wall friction cannot exceed the friction angle of the soil",
        )
        raise bad_value(message, *path, "wall_friction_angle")


def limit_water(level: float | None, top: float, *path: str | int) -> None:
    if (level or 0) > top + NEAR:
        message = Text(
            "уровень воды выше верха стены; перелив не рассматривается",
            "the water is above the top of the wall; overflow is not covered",
        )
        raise out_of_range(message, WATER_RULE, *path)


def is_positive(cosine: float) -> bool:
    """The cosine of a right angle is not quite zero in floats."""
    return cosine > math.ulp(1e6)
