"""Slices of many circles at once, and their factors of safety. An array has a row for each circle."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .section import Circle, Section

Array = NDArray[np.float64]

LEAST_BISHOP_DIVISOR = 0.2
_BISHOP_START, _BISHOP_ROUNDS, _BISHOP_TOLERANCE = 1.5, 200, 1e-10
_NOISE = 1e-9


class Circles(NamedTuple):
    """The fields of `Circle`, for many."""

    x: Array
    y: Array
    radius: Array
    front: Array
    back: Array

    def one(self, index: int) -> Circle:
        return Circle(*(float(column[index]) for column in self))


@dataclass(frozen=True)
class Slices:
    """Values at the middle of each slice, from the front to the back."""

    x: Array
    width: Array
    level: Array  # of the slip surface
    sine: Array  # of its slope
    cosine: Array
    stratum: NDArray[np.intp]  # in which it lies
    friction: Array  # the tangent of the angle
    cohesion: Array
    soil_stress: Array  # the weight of the column over a unit of width
    load: Array  # the part of the surface loads that lies on the slice
    water: Array
    thrust: Array  # its moment about the centre over the radius; one for each circle

    @property
    def weight(self) -> Array:
        return self.soil_stress * self.width + self.load

    @property
    def driving(self) -> Array:
        return (self.weight + self.water * self.width) * self.sine

    @property
    def ordinary_holding(self) -> Array:
        return self.weight * self.cosine * self.friction + self.cohesion * self.width / self.cosine

    def bishop_holding(self, factor: Array | float) -> Array:
        divisor = self.cosine + self.sine * self.friction / np.reshape(factor, (-1, 1))
        strength = self.cohesion * self.width + self.weight * self.friction
        return np.asarray(strength / np.maximum(divisor, LEAST_BISHOP_DIVISOR))


def cut(section: Section, circles: Circles | Circle, count: int, breaks: Sequence[float] = ()) -> Slices:
    """`count` equal slices in each span between the exits and the `breaks`, which must lie between the exits."""
    centre_x, centre_y, radius, front, back = (np.reshape(np.asarray(column, float), (-1, 1)) for column in circles)
    spans = list(pairwise([front, *(np.full_like(front, at) for at in breaks), back]))
    middles = (np.arange(count) + 0.5) / count
    x = np.hstack([start + (end - start) * middles for start, end in spans])
    width = np.hstack([np.repeat((end - start) / count, count, axis=1) for start, end in spans])
    sine = (x - centre_x) / radius
    cosine = np.sqrt(1 - sine**2)
    level = centre_y - radius * cosine
    top = _along(section.surface, x)
    stratum = _stratum_at(section, level)
    load = np.zeros_like(x)
    for strip in section.loads:
        covered = np.minimum(x + width / 2, strip.end) - np.maximum(x - width / 2, strip.start)
        load += strip.intensity * np.maximum(covered, 0)
    in_ground = level <= top
    return Slices(
        x=x,
        width=width,
        level=level,
        sine=sine,
        cosine=cosine,
        stratum=stratum,
        friction=np.tan([own.friction_angle for own in section.strata])[stratum],
        cohesion=np.array([own.cohesion for own in section.strata])[stratum] * in_ground,
        soil_stress=(_stress(section, level, stratum) - _stress(section, top, _stratum_at(section, top))) * in_ground,
        load=load * in_ground,
        water=_along(section.water or [(0, 0)], x),
        thrust=(section.thrust * centre_y / radius)[:, 0],
    )


def ordinary(slices: Slices) -> Array:
    """The factor by the ordinary method of slices; infinite for a circle that nothing drives."""
    factors: Array = slices.ordinary_holding.sum(axis=1) / _driving(slices)
    return np.where(np.isnan(factors), np.inf, factors)


def bishop(slices: Slices) -> Array:
    """The factor by Bishop's simplified method, by successive approximation; infinite as in `ordinary`."""
    driving = _driving(slices)
    factors = np.full_like(driving, _BISHOP_START)
    for _ in range(_BISHOP_ROUNDS):
        # Ground without strength has a factor of zero, which must not divide.
        previous, factors = factors, slices.bishop_holding(np.maximum(factors, _NOISE)).sum(axis=1) / driving
        if not np.any(np.abs(factors - previous) > _BISHOP_TOLERANCE * factors):
            break
    return np.where(np.isnan(factors), np.inf, factors)


def grouped(values: Array, groups: int) -> list[float]:
    """Sums of one circle's values over equal runs of slices, so that a table of them fits a page."""
    return [float(total) for total in values.reshape(groups, -1).sum(axis=1)]


def _driving(slices: Slices) -> Array:
    """NaN unless it is positive; what is left of a balanced mass is noise."""
    terms = slices.driving
    total = terms.sum(axis=1) + slices.thrust
    return np.where(total > _NOISE * np.abs(terms).sum(axis=1), total, np.nan)


def _along(points: Sequence[tuple[float, float]], x: Array) -> Array:
    return np.asarray(np.interp(x, [point[0] for point in points], [point[1] for point in points]))


def _stratum_at(section: Section, level: Array) -> NDArray[np.intp]:
    """A point on a boundary belongs to the upper stratum."""
    return np.searchsorted([-own.bottom for own in section.strata[:-1]], -level)


def _stress(section: Section, level: Array, stratum: NDArray[np.intp]) -> Array:
    """The vertical stress under level ground as high as the highest point of the surface."""
    tops = np.array([max(y for _, y in section.surface), *(own.bottom for own in section.strata[:-1])])
    weights = np.array([own.unit_weight for own in section.strata])
    at_tops = np.cumsum([own.added_stress for own in section.strata])
    at_tops = at_tops + np.concatenate([[0], np.cumsum(weights[:-1] * -np.diff(tops))])
    stress: Array = at_tops[stratum] + weights[stratum] * (tops[stratum] - level)
    return stress
