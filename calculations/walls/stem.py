"""A tapered stem that bends into springs which take no tension, by the flexibility method."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

ELEMENTS = 300
FULL_STIFFNESS_DEPTH = 1.0  # m
_MOST_ROUNDS = 100


@dataclass(frozen=True)
class Stem:
    height: float
    thicknesses: tuple[float, float]  # at the bottom and at the top
    elastic_modulus: float
    subgrade_modulus: float
    water_level: float
    water_unit_weight: float
    top_force: float
    thermal_strain: float  # of the front face over the back
    base_flexibility: float  # the rotation under a unit moment

    def springs(self, level: Array) -> Array:
        return self.subgrade_modulus * np.minimum((self.height - level) / FULL_STIFFNESS_DEPTH, 1)


class Bent(NamedTuple):
    """At the middles of the elements, from the bottom up; the moments are also at their ends."""

    level: Array
    displacement: Array
    reaction: Array
    end_moments: Array
    top_displacement: float
    peak: tuple[float, float, float]  # the level of the greatest reaction, the displacement there, and the reaction
    top_shares: Array  # what the curvature of each element adds to it


def bend(stem: Stem) -> Bent | None:
    """None if the contact does not settle."""
    step = stem.height / ELEMENTS
    ends = np.linspace(0, stem.height, ELEMENTS + 1, dtype=np.float64)
    level = ends[:-1] + step / 2
    thickness = np.interp(level, (0, stem.height), stem.thicknesses)
    bending = step * 12 / (stem.elastic_modulus * thickness**3)
    springs = stem.springs(level)

    def arms(of: Array, about: Array) -> Array:
        return np.maximum(of[None, :] - about[:, None], 0)

    def applied(at: Array) -> Array:
        water = stem.water_unit_weight * np.maximum(stem.water_level - at, 0) ** 3 / 6
        return np.asarray(water + stem.top_force * (stem.height - at))

    # Mohr's integral: the moments of unit forces at the elements and at the top, against the curvature.
    points = np.append(level, stem.height)
    unit = arms(points, level)
    thermal = step * stem.thermal_strain / thickness
    free = unit.T @ (bending * applied(level) + thermal)
    free += points * stem.base_flexibility * applied(ends[:1])
    yielding = step * (unit.T @ (bending[:, None] * unit) + stem.base_flexibility * np.outer(points, points))[:, :-1]

    touching = free[:-1] > 0
    for _ in range(_MOST_ROUNDS):
        reaction = np.zeros(ELEMENTS)
        system = yielding[:-1][np.ix_(touching, touching)] + np.diag(1 / springs[touching])
        reaction[touching] = np.linalg.solve(system, free[:-1][touching])
        displacement = free - yielding @ reaction
        if np.array_equal(touching, now := np.where(touching, reaction, displacement[:-1]) > 0):
            moments = applied(ends) - np.asarray(arms(level, ends) @ reaction) * step
            turns = bending * (applied(level) - step * (unit[:, :-1] @ reaction)) + thermal
            peak = _peak(stem, points, displacement)
            return Bent(level, displacement[:-1], reaction, moments, float(displacement[-1]), peak, turns * unit[:, -1])
        touching = now
    return None


def _peak(stem: Stem, levels: Array, displacements: Array) -> tuple[float, float, float]:
    """It is often just where the springs reach their full stiffness, between two elements."""
    tried = np.append(levels, max(stem.height - FULL_STIFFNESS_DEPTH, levels[0]))
    moved = np.interp(tried, levels, displacements)
    reactions = stem.springs(tried) * np.maximum(moved, 0)
    best = reactions.argmax()
    return float(tried[best]), float(moved[best]), float(reactions[best])
