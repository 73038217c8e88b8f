"""Trial wedges behind a plane back, for many angles at once. The origin is the top of the back."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from calcnote.calculations.core.drawing import Point
from calcnote.calculations.slip_circles import Strip

Array = NDArray[np.float64]

STEP = math.radians(0.05)
DEPTHS = 50
_FINER = 101  # angles between the neighbours of the best one


class Wedges(NamedTuple):
    """Where each plane meets the surface, and the force on the wall; minus infinity where there is none."""

    x: Array
    y: Array
    force: Array


@dataclass(frozen=True)
class Problem:
    inclination: float
    surface: Sequence[Point]  # from the origin
    slope: float  # beyond its last point
    loads: Sequence[Strip]
    unit_weight: float
    friction_angle: float
    cohesion: float
    wall_friction: float

    @property
    def angles(self) -> Array:
        """Inside the open range in which a wedge exists and slides."""
        low, high = -self.inclination, math.pi / 2 - self.friction_angle
        return np.linspace(low, high, max(math.ceil((high - low) / STEP), 4) + 1)[1:-1]

    def wedges(self, depth: ArrayLike, angle: ArrayLike) -> Wedges:
        """Planes from the back at `depth`, at `angle` to the vertical; the two are broadcast."""
        depths, angles = np.asarray(depth, float), np.asarray(angle, float)
        foot_x, foot_y, sine, cosine = depths * math.tan(self.inclination), -depths, np.sin(angles), np.cos(angles)
        length = np.full(np.broadcast(depths, angles).shape, np.inf)
        area = np.zeros_like(length)
        swept, last = 0.0, self.surface[-1]  # twice the area of the fan from the origin over the earlier segments
        with np.errstate(divide="ignore", invalid="ignore"):
            for (x, y), (x_end, y_end) in pairwise([*self.surface, (last[0] + 1, last[1] + math.tan(self.slope))]):
                rise, endless = (y_end - y) / (x_end - x), x == last[0]
                along = (y + rise * (foot_x - x) - foot_y) / (cosine - rise * sine)
                exit_x, exit_y = foot_x + along * sine, foot_y + along * cosine
                first = (along > 0) & (along < length) & (exit_x >= x - 1e-9) & (endless | (exit_x <= x_end + 1e-9))
                doubled = swept + (exit_x * y - x * exit_y) + (foot_x * exit_y - exit_x * foot_y)
                length, area = np.where(first, along, length), np.where(first, doubled / 2, area)
                swept += x_end * y - x * y_end
            exit_x, exit_y = foot_x + length * sine, foot_y + length * cosine
            weight = self.unit_weight * area
            for strip in self.loads:
                weight = weight + strip.intensity * (np.clip(exit_x, strip.start, strip.end) - strip.start)
            divisor = np.sin(angles + self.friction_angle + self.wall_friction + self.inclination)
            pushing = weight * np.cos(angles + self.friction_angle)
            force = (pushing - self.cohesion * length * math.cos(self.friction_angle)) / divisor
        return Wedges(exit_x, exit_y, np.where(np.isfinite(length) & (divisor > 0), force, -np.inf))

    def worst_angle(self, height: float) -> float:
        """There can be several peaks, so the whole range is scanned before the best is refined."""
        angles = self.angles
        best = int(self.wedges(height, angles).force.argmax())
        finer = np.linspace(angles[max(best - 1, 0)], angles[min(best + 1, len(angles) - 1)], _FINER)
        # A peak is often at the edge of a load, which no even step would hit.
        edges = np.array([x for strip in self.loads for x in (strip.start, strip.end) if 0 < x < math.inf])
        xs, ys = zip(*self.surface, strict=True)
        levels = np.interp(edges, xs, ys) + np.maximum(edges - xs[-1], 0) * math.tan(self.slope)
        to_edges = np.arctan2(edges - height * math.tan(self.inclination), levels + height)
        finer = np.append(finer, to_edges[(to_edges > angles[0]) & (to_edges < angles[-1])])
        return float(finer[self.wedges(height, finer).force.argmax()])

    def forces_by_depth(self, height: float, angles: ArrayLike) -> list[Point]:
        """The greatest force on the upper part of the back, down to the middle of each of its equal steps."""
        depths = height * (np.arange(DEPTHS) + 0.5) / DEPTHS
        forces = np.maximum(self.wedges(depths[:, None], np.atleast_1d(angles)).force.max(axis=1), 0)
        return list(zip(depths.tolist(), forces.tolist(), strict=True))
