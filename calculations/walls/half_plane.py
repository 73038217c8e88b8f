"""Vertical stress in an elastic half-plane under strip loads, sublayer by sublayer."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from calcnote.calculations.core.drawing import Point

Array = NDArray[np.float64]

_SUBLAYER = 0.02  # m
_STRATA = 8  # about so many rows of the note's table


@dataclass(frozen=True)
class Profile:
    """Values at the middles of the sublayers."""

    layer: NDArray[np.intp]
    depth: Array
    thickness: Array
    natural: Array
    added: Array  # a row for each vertical; the middle one is under the centre

    def compressed(self, ratio: float) -> int:
        """The number of sublayers down to the deepest one that is stressed enough."""
        stressed = np.flatnonzero(self.added[len(self.added) // 2] >= ratio * self.natural)
        return int(stressed[-1]) + 1 if len(stressed) else 0

    def strata(self, count: int) -> Iterator[tuple[int, float, float, list[float]]]:
        """Runs of the first `count` sublayers: the layer, both depths, and the mean compression on each vertical."""
        for layer in np.unique(self.layer[:count]):
            own = np.flatnonzero(self.layer[:count] == layer)
            for run in np.array_split(own, min(max(round(_STRATA * len(own) / count), 1), len(own))):
                half = self.thickness[run[0]] / 2
                stresses = np.maximum(self.added[:, run], 0).mean(axis=1).tolist()
                yield int(layer), float(self.depth[run[0]] - half), float(self.depth[run[-1]] + half), stresses


def stress_under(load: tuple[Point, Point], x: float, depth: Array) -> Array:
    """Flamant's solution, integrated over a strip whose pressure is linear between its two ends."""
    (start, first), (end, second) = load
    gradient = (second - first) / (end - start)

    def integral(edge: float) -> Array:
        angle = np.arctan((edge - x) / depth)
        uniform = (first + gradient * (x - start)) * (angle + np.sin(2 * angle) / 2)
        return np.asarray(uniform + gradient * depth * np.sin(angle) ** 2)

    return (integral(end) - integral(start)) / math.pi


def profile_of(
    loads: Sequence[tuple[Point, Point]],
    verticals: Sequence[float],
    layers: Sequence[tuple[float, float]],
    unit_weights: Sequence[float],
    overburden: float,
) -> Profile:
    counts = [math.ceil((bottom - top) / _SUBLAYER - 1e-9) for top, bottom in layers]
    layer = np.repeat(np.arange(len(layers)), counts)
    thickness = np.array([(bottom - top) / count for (top, bottom), count in zip(layers, counts, strict=True)])[layer]
    weight = np.array(unit_weights)[layer] * thickness
    depth = np.cumsum(thickness) - thickness / 2
    added = np.array([sum(stress_under(load, x, depth) for load in loads) for x in verticals])
    return Profile(layer, depth, thickness, overburden + np.cumsum(weight) - weight / 2, added)
