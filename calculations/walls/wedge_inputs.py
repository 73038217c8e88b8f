"""The input of a trial wedge: the back, the surface, its loads and the slope of the pit."""

import math
from itertools import pairwise

from calcnote.calculations.core import (
    POSITIVE,
    REQUIRED,
    Choice,
    Input,
    Range,
    Symbol,
    Text,
    bad_value,
    entry,
    quantity,
)
from calcnote.calculations.core.drawing import Point
from calcnote.calculations.core.units import deg, kN, kPa, m

from . import inputs
from . import symbols as s
from .geometry import NEAR
from .inputs import Vertex

x_s = Symbol("x_s", m, "начало полосы", "start of the strip")
x_f = Symbol("x_f", m, "конец полосы", "end of the strip")
q_k = Symbol("q_k", kPa, "интенсивность полосовой нагрузки", "intensity of the strip load")
P = Symbol("P", kN, "нагрузка на ряд колёс или гусеницу", "load on the line of wheels or the track")
b = Symbol("b", m, "ширина площадки контакта", "width of the contact")
h_p = Symbol("h_p", m, "толщина покрытия", "thickness of the pavement")
x_v = Symbol("x_v", m, "абсцисса оси ряда колёс или гусеницы", "offset of the line of wheels or the track")
L = Symbol("L", m, "длина участка стены", "length of the wall between joints")
beta_p = Symbol("beta_p", deg, "угол откоса котлована к горизонту", "angle of the pit slope to the horizontal")
phi_p = Symbol("phi_p", deg, "угол трения по откосу котлована", "friction angle on the pit slope")


class VehicleType(Choice):
    truck = "автомобиль", "truck"
    wheeled = "колёсная нагрузка", "wheeled load"
    tracked = "гусеничная нагрузка", "tracked load"


class StripLoad(Input):
    start: float = inputs.distance(x_s)
    end: float = inputs.size(x_f)
    intensity: float = inputs.stress(q_k, REQUIRED)

    def verify(self) -> None:
        if self.end <= self.start:
            raise bad_value(
                Text("конец полосы должен лежать за её началом", "a strip must end beyond its start"), "end"
            )


class Vehicle(Input):
    type: VehicleType = entry("вид нагрузки", "kind of vehicle")
    force: float = quantity(P, range=POSITIVE, usual=(5, 3000))
    contact_width: float = inputs.size(b, usual=(0.1, 3))
    pavement_thickness: float = inputs.distance(h_p, "0 m")
    offset: float = inputs.distance(x_v)


class PitSlope(Input):
    angle: float = quantity(beta_p, range=Range(at_least=1, at_most=90))
    friction_angle: float = quantity(phi_p, range=inputs.FRICTION)


class TrialWedge(Input):
    height: float = inputs.size(s.H)
    back_inclination: float = quantity(s.epsilon, "0 deg", Range(at_least=-89, at_most=89))
    unit_weight: float = inputs.weight(s.gamma)
    friction_angle: float = quantity(s.phi, range=inputs.FRICTION)
    cohesion: float = inputs.stress(s.c, usual=150)
    wall_friction_angle: float | None = quantity(s.delta, None, inputs.FRICTION)
    surface: list[Vertex] = entry("точки перелома поверхности", "points of the surface", [])
    backfill_slope: float = quantity(s.alpha, "0 deg", inputs.SLOPE)
    surcharge: float = inputs.stress(s.q)
    strips: list[StripLoad] = entry("полосовые нагрузки", "strip loads", [])
    vehicles: list[Vehicle] = entry("транспортные нагрузки", "vehicles", [])
    length: float | None = inputs.size(L, None, usual=(1, 200))
    pit_slope: PitSlope | None = entry("откос котлована", "slope of the pit", None)

    @property
    def ground(self) -> list[Point]:
        return [(0.0, 0.0), *inputs.points_of(self.surface)]

    @property
    def foot(self) -> Point:
        return self.height * math.tan(self.back_inclination), -self.height

    def level_at(self, offset: float) -> float:
        for (left, low), (right, high) in pairwise(self.ground):
            if offset <= right:
                return low + (high - low) * (offset - left) / (right - left)
        x, y = self.ground[-1]
        return y + (offset - x) * math.tan(self.backfill_slope)

    def verify(self) -> None:
        for key in ("surface", "strips", "vehicles"):
            inputs.limit_length(getattr(self, key), key)
        inputs.limit_wall_friction(self.wall_friction_angle, self.friction_angle)
        for index, ((left, _), (right, _)) in enumerate(pairwise(self.ground)):
            if right < left + 1e-3:
                message = Text(
                    "абсциссы точек поверхности должны возрастать, начиная от верха тыловой грани (0 м)",
                    "the offsets of the surface must increase from the top of the back (0 m)",
                )
                raise bad_value(message, "surface", index, "offset")
        run, depth = self.foot
        over_back = [x for x, _ in self.ground[1:] if x < run] + [run] * (run > NEAR)
        if any(self.level_at(x) < depth * x / run + NEAR for x in over_back):
            message = Text("поверхность засыпки пересекает тыловую грань", "the surface cuts the back of the wall")
            raise bad_value(message, "surface" if self.surface else "backfill_slope")
