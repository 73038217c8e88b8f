"""Polylines that run upwards, and the bands between two of them."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from calcnote.calculations.core.drawing import Point, point_at_x

Line = Sequence[Point]

NEAR = 1e-7  # m: levels that differ by less are one level, reached by different sums


class Band(NamedTuple):
    """A trapezoid. Each side is its offsets at the bottom and at the top."""

    bottom: float
    top: float
    left: tuple[float, float]
    right: tuple[float, float]

    @property
    def middle(self) -> float:
        return (self.bottom + self.top) / 2

    @property
    def widths(self) -> tuple[float, float]:
        lower, upper = (cleaned(right - left) for left, right in zip(self.left, self.right, strict=True))
        return lower, upper


def cleaned(length: float) -> float:
    return 0.0 if abs(length) < NEAR else length


def spans(low: float, high: float, cuts: Iterable[float]) -> list[tuple[float, float]]:
    """The range divided at those of the cuts that lie inside it."""
    ends = [low]
    for cut in sorted(cuts):
        if ends[-1] + NEAR < cut < high - NEAR:
            ends.append(cut)
    return list(pairwise([*ends, high])) if high - low > NEAR else []


def offsets(line: Line, low: float, high: float) -> tuple[float, float]:
    """Of the line at two levels that have no vertex between them."""
    middle = (low + high) / 2
    rising = [(start, end) for start, end in pairwise(line) if end[1] > start[1]]
    (x_1, y_1), (x_2, y_2) = next((pair for pair in rising if middle <= pair[1][1]), rising[-1])
    lower, upper = (cleaned(x_1 + (x_2 - x_1) * (level - y_1) / (y_2 - y_1)) for level in (low, high))
    return lower, upper


def offset_at(line: Line, level: float) -> float:
    """Where the line first reaches the level."""
    return up_to(line, level)[-1][0]


def up_to(line: Line, level: float) -> list[Point]:
    """The part of the line below the level."""
    points = [line[0]]
    for start, end in pairwise(line):
        if start[1] >= level - NEAR:
            break
        points.append(end if end[1] <= level + NEAR else (offsets((start, end), start[1], level)[1], level))
    return points


def split(line: Line, levels: Sequence[float]) -> list[tuple[Point, Point]]:
    """Its segments, divided at the levels; each runs from its lower end."""
    segments = []
    for start, end in pairwise(line):
        if end[1] - start[1] > NEAR:
            for low, high in spans(start[1], end[1], levels):
                lower, upper = offsets((start, end), low, high)
                segments.append(((lower, low), (upper, high)))
        elif abs(end[0] - start[0]) > NEAR:
            segments.append((start, (end[0], start[1])))
    return segments


def bands(left: Line, right: Line, top: float, cuts: Iterable[float] = ()) -> list[Band]:
    """The figure between two lines from the base up to `top`, listed from above; empty bands are left out."""
    levels = spans(0, top, [*cuts, *(y for _, y in (*left, *right))])
    found = [Band(low, high, offsets(left, low, high), offsets(right, low, high)) for low, high in reversed(levels)]
    return [band for band in found if any(band.widths)]


def vertical(offset: float, top: float) -> list[Point]:
    return [(offset, 0.0), (offset, top)]


def not_before(line: Line, offset: float) -> list[Point]:
    """The line, moved to `offset` wherever it is nearer the front."""
    points = [line[0]]
    for start, end in pairwise(line):
        if (start[0] - offset) * (end[0] - offset) < 0:
            points.append(point_at_x(start, end, offset))
        points.append(end)
    return [(max(x, offset), y) for x, y in points]


def centre_level(figure: Sequence[Band]) -> float:
    """Roughly the level of the centroid, for the arrow of a weight."""
    areas = [(sum(map(abs, band.widths)) * (band.top - band.bottom), band.middle) for band in figure]
    return sum(area * level for area, level in areas) / sum(area for area, _ in areas)
