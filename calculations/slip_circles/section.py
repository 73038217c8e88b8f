"""A section of ground. `x` runs towards the high side and `y` up; the mass slides towards lesser `x`."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from calcnote.calculations.core.drawing import Fill, Point


class Stratum(NamedTuple):
    """A horizontal layer down to the level `bottom`. One that the water table crosses is given as two."""

    bottom: float
    unit_weight: float
    friction_angle: float
    cohesion: float
    added_stress: float = 0.0  # felt below its top, as the water above an aquiclude is
    fill: Fill = "ground"
    name: object = None


class Strip(NamedTuple):
    """A vertical load on the surface; either end may be infinite."""

    start: float
    end: float
    intensity: float
    name: object = None


class Circle(NamedTuple):
    """A slip surface: the lower arc between the two offsets at which it leaves the ground."""

    x: float
    y: float
    radius: float
    front: float
    back: float

    def level_at(self, x: float) -> float:
        return self.y - math.sqrt(max(self.radius**2 - (x - self.x) ** 2, 0))


@dataclass(frozen=True)
class Section:
    """Both polylines are level beyond their ends. The first stratum has no top, and the last no bottom."""

    surface: Sequence[Point]  # two points with one `x` make a step
    strata: Sequence[Stratum]
    loads: Sequence[Strip] = ()
    water: Sequence[Point] = ()  # `x` and a pressure on the surface that drives the mass but adds no friction
    thrust: float = 0.0  # a horizontal force towards the front, at `y` = 0

    def level_at(self, x: float) -> float:
        for (left, low), (right, high) in pairwise(self.surface):
            if left <= x < right:
                return low + (high - low) * (x - left) / (right - left)
        return self.surface[0 if x < self.surface[0][0] else -1][1]
