"""Diagrams of pressure with their ordinates, and arrows of forces."""

import math
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise

from calcnote.calculations.core import Symbol, Text
from calcnote.calculations.core.drawing import (
    Drawing,
    Fill,
    Point,
    Scale,
    axis_title,
    bare,
    between,
    point_at_y,
    spread,
)
from calcnote.calculations.core.units import Unit, kPa, m

from ..earth import Segment, p_1, p_2
from ..symbols import y_1, y_2
from .labels import label_near, width_of

Arrow = tuple[object, Point, float, float]  # a name, a point on the paper, and the components to the left and down

SIZES = Text("Размеры в метрах", "Sizes in metres")
NOT_TO_SCALE = Text("стрелки сил — без масштаба", "the arrows of forces are not to scale")
DIAGRAM_IN = Text("Эпюра показана на рисунке\u00a0{number}.", "The diagram is in Figure\u00a0{number}.")
DIAGRAMS_IN = Text("Эпюры показаны на рисунке\u00a0{number}.", "The diagrams are in Figure\u00a0{number}.")
FORCES_IN = Text(
    "Силы и эпюры показаны на рисунке\u00a0{number}.", "The forces and diagrams are in Figure\u00a0{number}."
)
_ROW, _HALF_DIGIT = 4.1, 1.4  # mm between the ordinates of a diagram, and from the middle of one to its top
ARROW, _LEAST_GAP, _MOST_IN_CHAIN = 11.0, 1.5, 9


def name(symbol: str, unit: Unit = kPa) -> Text:
    return axis_title(Symbol(symbol, unit, "", ""), unit)


def ordinates_of(segments: Iterable[Segment]) -> list[Point]:
    """Levels with their pressures, from above, without the negative parts."""
    points = []
    for *_, row in segments:
        top, bottom, upper, lower = row[y_1], row[y_2], row[p_1], row[p_2]
        zero = [(top + (bottom - top) * upper / (upper - lower), 0.0)] if upper < 0 < lower else []
        points += [(top, max(upper, 0)), *zero, (bottom, max(lower, 0))]
    return points


def greatest_of(*diagrams: Sequence[Point]) -> float:
    return max((abs(value) for diagram in diagrams for _, value in diagram), default=0)


def upright_diagram(
    drawing: Drawing,
    axis: float,
    y_of: Scale,
    points: Sequence[Point],
    scale: float,
    title: object,
    fill: Fill = "warm",
) -> None:
    """`points` are levels with their pressures, from above; a negative `scale` draws them to the left."""
    side = math.copysign(1, scale)
    outline = [(axis + scale * value, y_of(level)) for level, value in points]
    drawing.diagram([(axis, y) for _, y in outline], outline, fill)
    drawing.label((axis + side * 4, outline[0][1] - 4.5), title, "middle")
    breaks = _breaks(points)
    wanted, last = [outline[index][1] for index in breaks], outline[-1][1]
    lowered, raised = spread(wanted, _ROW, last), spread([-y for y in reversed(wanted)], _ROW)
    for index, low, high in zip(breaks, lowered, reversed(raised), strict=True):
        (x, y), row = outline[index], (low - high) / 2
        clear = axis + side * max(_reach(outline, axis, row), abs(x - axis))
        drawing.line((axis, y), (x, y))
        if math.dist((x, y), (clear, row)) > _ROW:
            drawing.line((x, y), (clear + side * 0.8, row))
        drawing.label((clear + side * 1.2, row + 1.1), bare(points[index][1], kPa, 3), "start" if side > 0 else "end")


def _reach(outline: Sequence[Point], axis: float, row: float) -> float:
    """How far the diagram stands from its axis beside a label."""
    reaches = [abs(x - axis) for x, y in outline if abs(y - row) < _HALF_DIGIT]
    for edge in (row - _HALF_DIGIT, row + _HALF_DIGIT):
        crossing = ((upper, lower) for upper, lower in pairwise(outline) if upper[1] < edge < lower[1])
        reaches += [abs(point_at_y(a, b, edge)[0] - axis) for a, b in crossing]
    return max(reaches, default=0)


def level_diagram(
    drawing: Drawing,
    axis: float,
    x_of: Scale,
    points: Sequence[Point],
    depth: float,
    title: object,
    fill: Fill = "tint",
    unit: Unit = kPa,
) -> None:
    """`points` are offsets with their pressures; the greatest hangs `depth` below the axis."""
    scale = depth / (greatest_of(points) or 1)
    outline = [(x_of(offset), axis + scale * value) for offset, value in points]
    drawing.diagram([(x, axis) for x, _ in outline], outline, fill)
    for index in _breaks(points):
        (x, y), number = outline[index], bare(points[index][1], unit)
        if index in (0, len(points) - 1):
            drawing.label((x + (1.2 if index else -1.2), y + 1.2), number, "start" if index else "end")
        else:
            drawing.line((x, axis), (x, y))
            label_near(drawing, (x, y + 1.5), number)
    drawing.label((outline[-1][0] + 14, axis + depth / 2), title)


def _breaks(points: Sequence[Point]) -> list[int]:
    """The points that have an ordinate of their own to show."""
    return [
        index
        for index, point in enumerate(points)
        if point[1] and not (index and all(map(math.isclose, point, points[index - 1])))
    ]


def force_arrows(drawing: Drawing, forces: Iterable[Arrow]) -> None:
    tails = []
    for label, (x, y), horizontal, vertical in forces:
        if size := math.hypot(horizontal, vertical):
            tail = x + ARROW * horizontal / size, y - ARROW * vertical / size
            tails.append((tail, (x, y), label))
    for tail, head, _ in tails:
        _clear_ground(drawing, tail, head)
    for tail, head, _ in tails:
        drawing.arrow(tail, head, "heavy")
    for tail, _, label in tails:
        label_near(drawing, tail, label)


def _clear_ground(drawing: Drawing, tail: Point, head: Point) -> None:
    """A white margin, without which an arrow is lost in hatching or on an edge."""
    across = (tail[1] - head[1]) / ARROW, (head[0] - tail[0]) / ARROW
    profile = (0, 0.8), (0.68, 0.8), (0.68, 1.4), (0.97, 0.4)  # shares of the length, and half-widths in mm
    points = [
        (x + side * half * across[0], y + side * half * across[1])
        for side in (1, -1)
        for share, half in profile[::side]
        for x, y in [between(tail, head, share)]
    ]
    drawing.polygon(*points, stroke="none", fill="white")


def size_x(drawing: Drawing, ends: Point, y: float, content: object, reach: float | None = None) -> None:
    """A horizontal dimension whose label stands beside it if it does not fit between the ticks."""
    left, right = sorted(ends)
    fits = width_of(content) < right - left - 1.5
    drawing.dimension_x(left, right, y, content if fits else "", reach)
    if not fits:
        drawing.label((right + 2.5, y + 1), content)


def chain_x(drawing: Drawing, x_of: Scale, offsets: Iterable[float], y: float, reach: float) -> bool:
    """A chain of dimensions, if the offsets make more than one link and few enough to read."""
    links = _links(offsets, x_of)
    for start, end in links:
        size, left, right = bare(end - start, m, 4 if end - start >= 10 else 3), x_of(start), x_of(end)
        outer = width_of(size) > right - left - 1 and (start == links[0][0] or end == links[-1][1])
        drawing.dimension_x(left, right, y, "" if outer else size, reach)
        if outer:
            first = start == links[0][0]
            drawing.label((left - 1.5 if first else right + 1.5, y - 1.2), size, "end" if first else "start")
    return bool(links)


def chain_y(drawing: Drawing, y_of: Scale, levels: Iterable[float], x: float, reach: float) -> bool:
    links = _links(levels, y_of)
    for low, high in links:
        drawing.dimension_y(y_of(high), y_of(low), x, bare(high - low, m), reach)
    return bool(links)


def _links(values: Iterable[float], on_paper: Callable[[float], float]) -> list[tuple[float, float]]:
    kept: list[float] = []
    for value in sorted(values):
        if not kept or abs(on_paper(value) - on_paper(kept[-1])) > _LEAST_GAP:
            kept.append(value)
    return list(pairwise(kept)) if 2 < len(kept) <= _MOST_IN_CHAIN else []
