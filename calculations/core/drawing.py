"""Drawing primitives, in millimetres of paper from the top left. Labels stay text."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Literal

from .amount import Amount
from .text import Text, neutral
from .units import System, Unit

Point = tuple[float, float]
Stroke = Literal["main", "thin", "dashed", "axis", "grid", "heavy", "accent", "accent-dashed", "none"]
Fill = Literal[
    "none", "white", "black", "tint", "shade", "concrete", "timber", "ground",
    "sand", "gravel", "sandy-loam", "loam", "clay", "peat",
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

    def _tick(self, at: Point) -> None:
        self.line((at[0] - 0.9, at[1] + 0.9), (at[0] + 0.9, at[1] - 0.9), stroke="main")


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
    return neutral("{name}, {unit}", name=name, unit=unit)
