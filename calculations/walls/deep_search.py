"""The search for the critical circle under a base."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from calcnote.calculations.slip_circles import Circle, Section
from calcnote.calculations.slip_circles.search import Search, descend, on_chords
from calcnote.calculations.slip_circles.slices import Array, ordinary

SLICES = 200
REACH = 5  # widths of the base, each way
_STEEPEST = math.tan(math.radians(40))  # the sag over half the chord


class Found(NamedTuple):
    circle: Circle
    sag: float
    tried: int


def critical_circle(section: Section, width: float, nearest: float, depths: Sequence[float]) -> Found | None:
    """`nearest` is the back edge of the loaded width, and `depths` are those of the bottoms of the layers.

    A circle is a row of its back exit, its front exit and its sag.
    """
    search, shallowest = Search(section, ordinary, SLICES), width / 1000

    def rate(rows: Array) -> Array:
        return search.factors(on_chords(rows[:, 1], rows[:, 0], rows[:, 2]))

    def refine(start: Array, bottom: float) -> tuple[Array, float]:
        def clip(rows: Array) -> Array:
            back, front = np.clip(rows[:, 0], nearest, REACH * width), np.clip(rows[:, 1], -REACH * width, 0)
            sag = np.clip(rows[:, 2], shallowest, np.minimum((back - front) / 2 * _STEEPEST, bottom))
            return np.column_stack([back, front, sag])

        return descend(rate, clip, start, width / 8, width / 1000)

    grid = _grid(width, nearest, depths, shallowest)
    factors = rate(grid)
    refined = []
    for top, bottom in zip([0, *depths], depths, strict=False):
        within = np.where((grid[:, 2] > top) & (grid[:, 2] <= bottom), factors, np.inf)
        if np.isfinite(within).any():
            refined.append(refine(grid[within.argmin()], bottom))
    if not refined:
        return None
    best, _ = min(refined, key=lambda found: found[1])
    return Found(on_chords(best[1:2], best[:1], best[2:]).one(0), float(best[2]), search.tried)


def _grid(width: float, nearest: float, depths: Sequence[float], shallowest: float) -> Array:
    backs = np.unique([nearest, *(width * (1 + np.arange(9) / 4))])
    back, front = (axis.reshape(-1, 1) for axis in np.meshgrid(backs, -width * np.arange(31) / 10, indexing="ij"))
    half = (back - front) / 2
    sags = np.hstack([half * np.tan(np.radians(np.arange(5, 81, 5) / 2)), np.tile(depths, (len(half), 1))])
    kept = (sags >= shallowest) & (sags <= np.minimum(half * _STEEPEST * (1 + 1e-12), depths[-1]))
    return np.column_stack([np.broadcast_to(column, sags.shape)[kept] for column in (back, front, sags)])
