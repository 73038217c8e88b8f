"""Drawing primitives, in millimetres of paper from the top left. Labels stay text."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Literal

from .amount import Amount
from .text import Text, neutral
from .units import System, Unit

Point = tuple[float, float]
Stroke = Literal["main", "thin", "dashed", "axis", "grid", "heavy", "accent", "accent-dashed", "none"]
Fill = Literal[
    "none", "white", "black", "tint", "shade", "concrete", "timber", "ground",
    "sand", "gravel", "sandy-loam", "loam", "clay", "peat", "rock", "ice", "water",
    "steel", "masonry", "insulation", "composite", "warm",
]  # fmt: skip
Anchor = Literal["start", "middle", "end"]

WIDTH = 170.0
LABEL_SIZE = 3.5
LINE_HEIGHT = 4.4


@dataclass(frozen=True, slots=True)
class Path:
    points: Sequence[Point]
    stroke: Stroke
    fill: Fill = "none"
    closed: bool = False


@dataclass(frozen=True, slots=True)
class Circle:
    centre: Point
    radius: float
    stroke: Stroke
    fill: Fill


@dataclass(frozen=True, slots=True)
class Label:
    """`at` is on the baseline; an upright label reads from the bottom up."""

    at: Point
    content: object
    anchor: Anchor
    upright: bool


@dataclass(slots=True)
class Drawing:
    height: float
    width: float = WIDTH
    shapes: list[Path | Circle | Label] = field(default_factory=list)
    key: list[Text] = field(default_factory=list)  # printed between the drawing and its caption

    def line(self, *points: Point, stroke: Stroke = "thin") -> None:
        self.shapes.append(Path(points, stroke))

    def polygon(self, *points: Point, stroke: Stroke = "main", fill: Fill = "none") -> None:
        self.shapes.append(Path(points, stroke, fill, closed=True))

    def box(self, corner: Point, opposite: Point, stroke: Stroke = "main", fill: Fill = "none") -> None:
        (left, top), (right, bottom) = corner, opposite
        self.polygon(corner, (right, top), opposite, (left, bottom), stroke=stroke, fill=fill)

    def circle(self, centre: Point, radius: float, stroke: Stroke = "thin", fill: Fill = "black") -> None:
        self.shapes.append(Circle(centre, radius, stroke, fill))

    def label(self, at: Point, content: object, anchor: Anchor = "start", upright: bool = False) -> None:
        self.shapes.append(Label(at, content, anchor, upright))

    def arrow(self, tail: Point, head: Point, stroke: Stroke = "main") -> None:
        angle = math.atan2(head[1] - tail[1], head[0] - tail[0])

        def back(turn: float, length: float) -> Point:
            return head[0] - length * math.cos(angle + turn), head[1] - length * math.sin(angle + turn)

        self.line(tail, back(0, 2), stroke=stroke)
        self.polygon(head, back(0.26, 3), back(-0.26, 3), stroke="none", fill="black")

    def dimension_x(self, left: float, right: float, y: float, content: object, reach: float | None = None) -> None:
        """A horizontal dimension with ticks; extension lines run to `reach`."""
        self.line((left - 1.5, y), (right + 1.5, y))
        for x in (left, right):
            self._tick((x, y))
            if reach is not None:
                self.line((x, reach), (x, y + math.copysign(1.5, y - reach)))
        self.label(((left + right) / 2, y - 1.2), content, "middle")

    def dimension_y(self, top: float, bottom: float, x: float, content: object, reach: float | None = None) -> None:
        self.line((x, top - 1.5), (x, bottom + 1.5))
        for y in (top, bottom):
            self._tick((x, y))
            if reach is not None:
                self.line((reach, y), (x + math.copysign(1.5, x - reach), y))
        self.label((x - 1.4, (top + bottom) / 2), content, "middle", upright=True)

    def callout(self, target: Point, at: Point, content: object) -> None:
        """A label tied to a point by a leader; it reads away from the target."""
        away = 1 if at[0] >= target[0] else -1
        self.line(target, (at[0] - away * 3, at[1]), at)
        self.label((at[0] + away, at[1] + 1.1), content, "start" if away > 0 else "end")

    def centre_of_gravity(self, at: Point) -> None:
        x, y = at
        self.circle(at, 1.8, "main", "white")
        for sign in (1, -1):
            arc = [(x + sign * 1.8 * math.cos(a / 4), y + sign * 1.8 * math.sin(a / 4)) for a in range(7)]
            self.polygon(at, *arc, (x, y + sign * 1.8), stroke="none", fill="black")

    def level(self, at: Point, content: object, away: float = 8) -> None:
        """An elevation mark whose arrow stands on `at`; its shelf runs right, or left if `away` is negative."""
        x, y = at
        self.line((x - 1.5, y - 1.5), at, (x + 1.5, y - 1.5), stroke="main")
        self.line(at, (x, y - 3.5), (x + away, y - 3.5))
        self.label((x + math.copysign(0.6, away), y - 4.5), content, "start" if away > 0 else "end")

    def water_level(self, at: Point) -> None:
        x, y = at
        self.polygon(at, (x - 1.4, y - 2.4), (x + 1.4, y - 2.4), stroke="thin", fill="white")
        for row, half in enumerate((2.4, 1.6, 0.8), 1):
            self.line((x - half, y + 0.8 * row), (x + half, y + 0.8 * row))

    def moment(self, centre: Point, radius: float = 5, clockwise: bool = True) -> None:
        """An arrow that curls over `centre`."""
        points = arc(centre, radius, 0.9 * math.pi, 0.1 * math.pi)[:: 1 if clockwise else -1]
        self.line(*points[:-1], stroke="main")
        self.arrow(points[-8], points[-1], "none")

    def spread_load(self, start: Point, end: Point, height: float = 5) -> None:
        """Arrows down on to the line between the points, under one bar."""
        for x, y in _along(start, end, 5):
            self.arrow((x, y - height), (x, y), "thin")
        self.line((start[0], start[1] - height), (end[0], end[1] - height))

    def ground(self, start: Point, end: Point) -> None:
        """A ground surface or a fixed support: a line with short strokes below it."""
        self.line(start, end, stroke="main")
        for x, y in _along(start, end, 2)[1:]:
            self.line((x, y), (x - 1.5, y + 1.5))

    def spring(self, start: Point, end: Point, half_width: float = 1) -> None:
        length = math.dist(start, end)
        across = (start[1] - end[1]) * half_width / length, (end[0] - start[0]) * half_width / length
        swings = zip(_along(start, end, length / 9), (0, 0, 1, -1, 1, -1, 1, -1, 0, 0), strict=True)
        self.line(*((x + side * across[0], y + side * across[1]) for (x, y), side in swings))

    def diagram(self, axis: Sequence[Point], outline: Sequence[Point], fill: Fill = "tint", gap: float = 2.5) -> None:
        """An эпюра: each point of `outline` is the end of the ordinate at the same point of `axis`."""
        self.polygon(*axis, *reversed(outline), stroke="none", fill=fill)
        ahead = gap
        for (first, second), (near, far) in zip(pairwise(axis), pairwise(outline), strict=True):
            length = math.dist(first, second)
            while ahead < length:
                self.line(between(first, second, ahead / length), between(near, far, ahead / length), stroke="grid")
                ahead += gap
            ahead -= length
        self.line(axis[0], *outline, axis[-1], stroke="main")
        self.line(*axis)

    def _tick(self, at: Point) -> None:
        self.line((at[0] - 0.9, at[1] + 0.9), (at[0] + 0.9, at[1] - 0.9), stroke="main")


def between(start: Point, end: Point, share: float) -> Point:
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])


def point_at_x(start: Point, end: Point, x: float) -> Point:
    """Where the line through two points crosses a vertical."""
    return between(start, end, (x - start[0]) / (end[0] - start[0]))


def point_at_y(start: Point, end: Point, y: float) -> Point:
    return between(start, end, (y - start[1]) / (end[1] - start[1]))


def _along(start: Point, end: Point, gap: float) -> list[Point]:
    count = min(max(1, round(math.dist(start, end) / gap)), 200)
    return [between(start, end, index / count) for index in range(count + 1)]


def arc(centre: Point, radius: float, start: float, end: float, count: int = 24) -> list[Point]:
    """Angles run anticlockwise from the right, as the page is seen."""
    angles = (start + (end - start) * index / count for index in range(count + 1))
    return [(centre[0] + radius * math.cos(angle), centre[1] - radius * math.sin(angle)) for angle in angles]


class View:
    """Puts a part of the world, with y up, on a part of the paper: one scale for both axes, centred across."""

    def __init__(self, x: tuple[float, float], y: tuple[float, float], corners: tuple[Point, Point]) -> None:
        (left, top), (right, bottom) = corners
        self.factor = min((right - left) / (x[1] - x[0]), (bottom - top) / (y[1] - y[0]))
        self._origin = (left + right - self.factor * (x[0] + x[1])) / 2, top + self.factor * y[1]
        self.bottom = self.y(y[0])  # a drawing need be no taller than this and its margin

    def x(self, value: float) -> float:
        return self._origin[0] + self.factor * value

    def y(self, value: float) -> float:
        return self._origin[1] - self.factor * value

    def __call__(self, x: float, y: float) -> Point:
        return self.x(x), self.y(y)


Scale = Callable[[float], float]


def scale(values: tuple[float, float], paper: tuple[float, float]) -> Scale:
    """Maps the two values on to the two positions."""
    return lambda value: paper[0] + (value - values[0]) * (paper[1] - paper[0]) / (values[1] - values[0])


def ticks(low: float, high: float, unit: Unit, system: System, most: int = 5) -> list[float]:
    """Values that cover the range and are round in the printed unit."""
    factor = unit.printed_in(system).factor
    span = (high - low) / factor or 1.0
    decade = 10.0 ** math.floor(math.log10(span / most))
    step = factor * next(size * decade for size in (1, 2, 5, 10) if span / (size * decade) <= most)
    first = math.floor(low / step + 1e-9)
    return [index * step for index in range(first, max(math.ceil(high / step - 1e-9), first + 1) + 1)]


def spread(wanted: Sequence[float], gap: float = LINE_HEIGHT, last: float = math.inf) -> list[float]:
    """Positions for labels, as near the wanted ones as `gap` between them and `last` allow."""
    placed = list(wanted)
    order = sorted(range(len(placed)), key=placed.__getitem__)
    floor = -math.inf
    for index in order:
        placed[index] = max(placed[index], floor)
        floor = placed[index] + gap
    for index in reversed(order):
        placed[index] = min(placed[index], last)
        last = placed[index] - gap
    return placed


def bare(value: float, unit: Unit, digits: int = 4) -> Amount:
    return Amount(value, unit, bare=True, digits=digits)


def axis_title(name: object, unit: Unit) -> Text:
    return neutral("{name}, {unit}" if unit.powers else "{name}", name=name, unit=unit)
