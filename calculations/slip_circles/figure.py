"""The section with its critical circle, to scale."""

import math
from collections.abc import Sequence
from itertools import pairwise

from calcnote.calculations.core import Text
from calcnote.calculations.core.drawing import Drawing, Point, View, bare, between, point_at_y, spread
from calcnote.calculations.core.units import m

from .section import Circle, Section

Segment = tuple[Point, Point]

_HALF_LABEL = 13.0  # mm, of a load with its symbol and unit
_LEFT, _RIGHT, _TOP, _BOTTOM = 14.0, 146.0, 18.0, 112.0
_NARROWEST_NUMBERED = 4.5  # mm of a group of slices


def slip_figure(
    section: Section, circle: Circle, edges: Sequence[float], shown: Sequence[Point] = ()
) -> tuple[Drawing, View]:
    """`edges` bound the numbered groups of slices. The family draws its structure, whose corners are `shown`."""
    span = circle.back - circle.front
    left = min([circle.front, *(x for x, _ in shown)]) - 0.12 * span
    right = max([circle.back, *(x for x, _ in shown)]) + 0.12 * span
    surface = [(left, section.level_at(left)), *(p for p in section.surface if left < p[0] < right)]
    surface.append((right, section.level_at(right)))
    lowest = min([circle.y - circle.radius, *(y for _, y in (*shown, *surface))]) - 0.08 * (right - left)
    highest = max(y for _, y in (*shown, *surface))
    centred = circle.y - highest < 0.7 * (right - left)
    top = max(highest, circle.y) if centred else highest
    view = View((left, right), (lowest, top), ((_LEFT, _TOP), (_RIGHT, _BOTTOM)))
    drawing = Drawing(height=view.bottom + 17)
    _draw_strata(drawing, view, section, surface, lowest)
    _draw_slip(drawing, view, section, circle, edges)
    ends = [view(x, circle.level_at(x)) for x in (circle.front, circle.back)] if centred else []
    radii = [(view(circle.x, circle.y), end) for end in ends]
    _draw_loads(drawing, view, section, (left, right), radii)
    if centred:
        for radius in radii:
            drawing.line(*radius, stroke="dashed")
        drawing.circle(view(circle.x, circle.y), 0.8)
        drawing.key.append(Text("точкой отмечен центр окружности", "the dot is the centre of the circle"))
    return drawing, view


def _draw_strata(drawing: Drawing, view: View, section: Section, surface: list[Point], lowest: float) -> None:
    left, right = surface[0][0], surface[-1][0]
    top, named, boundaries = max(y for _, y in surface), [], []
    for number, stratum in enumerate(section.strata, 1):
        bottom = lowest if number == len(section.strata) else max(stratum.bottom, lowest)
        if bottom < top:
            outline = [*_clipped(surface, bottom, top), (right, bottom), (left, bottom)]
            drawing.polygon(*(view(*point) for point in outline), stroke="none", fill=stratum.fill)
            if bottom > lowest:
                boundaries.append(_clipped(surface, -math.inf, bottom))
            if stratum.name is not None:
                named.append((view.y((top + bottom) / 2), stratum.name))
            top = bottom
    for boundary in boundaries:
        drawing.line(*(view(*point) for point in boundary))
    drawing.line(*(view(*point) for point in surface), stroke="main")
    levels = spread([y for y, _ in named], last=drawing.height - 3)
    for (y, name), level in zip(named, levels, strict=True):
        if level > 3:
            drawing.callout((view.x(right) - 2, y), (view.x(right) + 5, level), name)


def _clipped(line: Sequence[Point], low: float, high: float) -> list[Point]:
    """The polyline held between two levels."""
    points = [line[0]]
    for start, end in pairwise(line):
        rise = end[1] - start[1]
        shares = sorted((level - start[1]) / rise for level in (low, high)) if rise else []
        points += [*(between(start, end, share) for share in shares if 0 < share < 1), end]
    return [(x, min(max(y, low), high)) for x, y in points]


def _draw_slip(drawing: Drawing, view: View, section: Section, circle: Circle, edges: Sequence[float]) -> None:
    row = view.bottom + 5
    for x in edges:
        drawing.line(view(x, circle.level_at(x)), view(x, max(section.level_at(x), circle.level_at(x))))
        drawing.line((view.x(x), row - 3.5), (view.x(x), row + 0.5))
    for number, (start, end) in enumerate(pairwise(edges), 1):
        if view.x(end) - view.x(start) >= _NARROWEST_NUMBERED:
            drawing.label((view.x((start + end) / 2), row - 0.3), number, "middle")
    first, last = (math.asin(max(-1, min(1, (x - circle.x) / circle.radius))) for x in (circle.front, circle.back))
    offsets = [circle.x + circle.radius * math.sin(first + (last - first) * index / 72) for index in range(73)]
    drawing.line(*(view(x, circle.level_at(x)) for x in offsets), stroke="accent")
    drawing.dimension_x(view.x(circle.front), view.x(circle.back), row + 8, bare(circle.back - circle.front, m, 3), row)
    ground, deepest = section.level_at(circle.front), circle.y - circle.radius
    if circle.front < circle.x < circle.back:
        drawing.dimension_y(view.y(ground), view.y(deepest), _LEFT - 5, bare(ground - deepest, m, 3), view.x(circle.x))
    drawing.key.append(
        Text(
            "Размеры в метрах; под разрезом — номера групп отсеков",
            "Sizes in metres; the groups of slices are numbered under the section",
        )
    )


def _draw_loads(drawing: Drawing, view: View, section: Section, extent: Point, radii: Sequence[Segment]) -> None:
    left, right = extent
    heaviest = max((strip.intensity for strip in section.loads), default=0)
    for strip in section.loads:
        start, end = max(strip.start, left), min(strip.end, right)
        if strip.intensity > 0 and start < end:
            y, height = view.y(section.level_at((start + end) / 2)), 4 + 6 * strip.intensity / heaviest
            drawing.spread_load((view.x(start), y), (view.x(end), y), height)
            if strip.name is not None:
                row = y - height - 1.8
                drawing.label((_clear_of(radii, view.x(start), view.x(end), row), row), strip.name, "middle")


def _clear_of(radii: Sequence[Segment], start: float, end: float, row: float) -> float:
    """The place for a load's label that is nearest to its middle and that no radius crosses, if there is one."""
    crossed = [
        point_at_y(centre, foot, y)[0]
        for centre, foot in radii
        for y in (row - 3, row - 1, row + 1)
        if centre[1] < y < foot[1]
    ]
    middle = (start + end) / 2
    places = [middle, *(x + side * (_HALF_LABEL + 0.5) for x in crossed for side in (1, -1))]
    free = [x for x in places if start <= x <= end and all(abs(x - other) > _HALF_LABEL for other in crossed)]
    return min(free, key=lambda x: abs(x - middle), default=middle)
