"""Families of trial circles, and the search for the least factor among them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise, product

import numpy as np
from numpy.typing import ArrayLike

from .section import Section
from .slices import Array, Circles, Slices, cut

_BATCH = 256  # circles at a time: the arrays then stay in the processor's cache
_FAR = 1e6
_LEAST_GAIN = 1e-6
_MOST_MOVES = 2000


def on_chords(front: Array, back: Array, sag: Array) -> Circles:
    """Circles that leave level ground, `y` = 0, at two offsets and dip `sag` below it."""
    radius = (((back - front) / 2) ** 2 + sag**2) / (2 * sag)
    return Circles((front + back) / 2, radius - sag, radius, front, back)


def through_points(section: Section, xs: ArrayLike, ys: ArrayLike, points: Sequence[tuple[float, float]]) -> Circles:
    """For each centre of the grid `xs` by `ys`, a circle through each point, if its lower half leaves the ground."""
    index, x, y = (grid.ravel() for grid in np.meshgrid(np.arange(len(points)), xs, ys, indexing="ij"))
    x, y, through = x.astype(float), y.astype(float), np.array(points)[index]
    radius = np.hypot(x - through[:, 0], y - through[:, 1])
    (first, low), (last, high) = section.surface[0], section.surface[-1]
    front, back = np.full_like(x, np.inf), np.full_like(x, -np.inf)
    for (x_1, y_1), (x_2, y_2) in pairwise([(first - _FAR, low), *section.surface, (last + _FAR, high)]):
        if x_1 == x_2:
            continue
        slope = (y_2 - y_1) / (x_2 - x_1)
        above = y_1 + slope * (x - x_1) - y  # the line over the centre
        square = radius**2 * (1 + slope**2) - above**2
        for sign in (-1, 1):
            across = (sign * np.sqrt(np.abs(square)) - slope * above) / (1 + slope**2)
            slack = 1e-9 * radius
            crosses = (square >= 0) & (above + slope * across <= slack)
            crosses &= (x + across >= x_1 - slack) & (x + across <= x_2 + slack)
            front = np.where(crosses, np.minimum(front, x + across), front)
            back = np.where(crosses, np.maximum(back, x + across), back)
    kept = front < back
    return Circles(x[kept], y[kept], radius[kept], front[kept], back[kept])


@dataclass
class Search:
    """Rates circles by `method`, `slices.ordinary` or `slices.bishop`, and counts them."""

    section: Section
    method: Callable[[Slices], Array]
    count: int  # slices, as in `cut`
    breaks: Sequence[float] = ()
    tried: int = 0

    def factors(self, circles: Circles) -> Array:
        self.tried += len(circles.x)
        batches = (
            Circles(*(column[start : start + _BATCH] for column in circles))
            for start in range(0, len(circles.x), _BATCH)
        )
        return np.concatenate([[], *(self.method(cut(self.section, own, self.count, self.breaks)) for own in batches)])


def descend(
    rate: Callable[[Array], Array], clip: Callable[[Array], Array], start: Array, step: float, least_step: float
) -> tuple[Array, float]:
    """A pattern search: moves to the best neighbour on a lattice, or else halves the lattice's step.

    `rate` and `clip` take rows of the parameters that define a circle.
    """
    moves = np.array([move for move in product((-1, 0, 1), repeat=len(start)) if any(move)])
    point, factor = start, float(rate(start[None])[0])
    for _ in range(_MOST_MOVES):
        if step <= least_step:
            break
        neighbours = clip(point + step * moves)
        factors = rate(neighbours)
        best = int(factors.argmin())
        if factors[best] < factor * (1 - _LEAST_GAIN):
            point, factor = neighbours[best], float(factors[best])
        else:
            step /= 2
    return point, factor
