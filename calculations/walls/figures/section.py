"""The cross-section of a wall with its soils and water, to scale."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from calcnote.calculations.core import Amount, Text, aside, joined
from calcnote.calculations.core.drawing import (
    LINE_HEIGHT,
    Drawing,
    Fill,
    Point,
    View,
    bare,
    between,
    point_at_y,
    spread,
)
from calcnote.calculations.core.units import System, m
from calcnote.calculations.soils import Soil

from ..design_back import DesignBack, Surface
from ..geometry import NEAR, Line, offset_at, split, up_to
from ..inputs import hatch_of
from ..symbols import alpha, c, gamma, h_b, h_f, phi, q
from ..uplift import Relief, ReliefType
from ..wall import Outline
from .diagrams import SIZES, chain_x, chain_y, size_x
from .labels import untangled

GROUND_DEPTH = 7.0  # mm of foundation under the base
DESIGN_BACK = Text("синей линией показана расчётная плоскость", "the blue line is the design back")
_MOST_DESCRIBED = 6  # layers


class Site(NamedTuple):
    outline: Outline
    back: DesignBack
    foundation: Soil | None = None  # without one, the base is a section through the wall
    front_level: float = 0.0
    front_cohesive: bool = False
    schematic: bool = False  # only the back of the wall is known


class Frame(NamedTuple):
    view: View
    left: float
    right: float

    @property
    def base(self) -> float:
        return self.view.y(0)


def frame_of(site: Site, corners: tuple[Point, Point], margin: float, shown: Sequence[Point] = ()) -> Frame:
    """`margin` is the least ground on each side, as a share of the wall's greater size; a slender wall gets more."""
    xs, ys = zip(*site.outline.polygon, *site.back.line, *shown, strict=True)
    size, (start, end) = max(max(xs) - min(xs), site.outline.height), corners
    spare = max(ys) * (end[0] - start[0]) / (end[1] - start[1]) - (max(xs) - min(xs))
    ground = max(margin * size, min(spare / 2, 0.45 * size))
    left, right = min(xs) - (0.02 * size if site.schematic else ground), max(xs) + ground
    return Frame(View((left, right), (0, max(*ys, site.back.surface_at(right))), corners), left, right)


def draw_site(drawing: Drawing, frame: Frame, site: Site, front_water: float = 0, back_water: float = 0) -> None:
    view, outline, back = frame.view, site.outline, site.back
    _fill_beside(drawing, view, outline.front, frame.left, (0, front_water), "water")
    _fill_beside(drawing, view, outline.back, frame.right, (back.face[-1][1], back_water), "water")
    _draw_backfill(drawing, frame, back)
    if site.front_level:
        _fill_beside(
            drawing, view, outline.front, frame.left, (0, site.front_level), hatch_of(None, site.front_cohesive)
        )
        edge = offset_at(outline.front, site.front_level)
        drawing.line(view(frame.left, site.front_level), view(edge, site.front_level), stroke="main")
    if site.foundation:
        corner = view.x(frame.right), frame.base + GROUND_DEPTH
        drawing.box(view(frame.left, 0), corner, "none", site.foundation.hatch)
        drawing.line(view(frame.left, 0), view(frame.right, 0))
    polygon = [view(*point) for point in outline.polygon]
    drawing.polygon(*polygon, stroke="none" if site.schematic else "heavy", fill=outline.material.hatch)
    if site.schematic:
        drawing.line(*(view(*point) for point in outline.back), stroke="heavy")
    if not site.foundation:
        drawing.line((view.x(frame.left) - 2, frame.base), (view.x(frame.right) + 2, frame.base), stroke="axis")
    for lower, upper, surface in back.facets:
        drawing.line(view(*lower), view(*upper), stroke="accent" if surface is Surface.face else "accent-dashed")


def _fill_beside(drawing: Drawing, view: View, face: Line, edge: float, levels: Point, fill: Fill) -> None:
    low, high = levels
    pieces = [piece for piece in split(up_to(face, high), [low]) if piece[0][1] >= low - NEAR] if high > low else []
    if pieces:
        points = [(edge, low), *(point for piece in pieces for point in piece), (edge, high)]
        drawing.polygon(*(view(*point) for point in points), stroke="none", fill=fill)


def surface_of(frame: Frame, back: DesignBack) -> tuple[Point, Point]:
    """A falling surface is drawn no further than the bottom of the top layer, and is level from there."""
    edge, floor, end = back.face[-1], back.strata[0].bottom, (frame.right, back.surface_at(frame.right))
    return edge, end if end[1] >= floor else point_at_y(edge, end, floor)


def _draw_backfill(drawing: Drawing, frame: Frame, back: DesignBack) -> None:
    view, (edge, end), top = frame.view, surface_of(frame, back), back.strata[0]
    face = [point for piece in split(back.face, [top.bottom]) if piece[0][1] >= top.bottom - NEAR for point in piece]
    outline = [*face, end, (frame.right, end[1]), (frame.right, top.bottom)]
    drawing.polygon(*(view(*point) for point in outline), stroke="none", fill=top.fill)
    for stratum in back.strata[1:]:
        _fill_beside(drawing, view, back.face, frame.right, (stratum.bottom, stratum.top), stratum.fill)
        drawing.line(view(offset_at(back.face, stratum.top), stratum.top), view(frame.right, stratum.top))
    drawing.line(view(*edge), view(*end), stroke="main")


def draw_water(drawing: Drawing, frame: Frame, face: Line, level: float, behind: bool, label: object = None) -> None:
    edge, y = frame.view.x(frame.right if behind else frame.left), frame.view.y(level)
    drawing.line((edge, y), frame.view(offset_at(face, level), level), stroke="dashed")
    inward = -1 if behind else 1
    drawing.water_level((edge + 3 * inward, y))
    if label is not None:
        drawing.label((edge + 5.2 * inward, y - 1.1), label, "end" if behind else "start")


def wall_scheme(site: Site, levels: Sequence[Point], relief: Relief | None, loaded: bool, _: System) -> Drawing:
    """`levels` are those of the water in front and behind, for each combination."""
    frame = frame_of(site, ((20, 13), (129, 102)), 0.26)
    view, outline = frame.view, site.outline
    below = frame.base + (GROUND_DEPTH if site.foundation else 1) + (9 if relief else 0)
    drawing = Drawing(height=below + 18, key=[SIZES, DESIGN_BACK])
    draw_site(drawing, frame, site, *(max(side) for side in zip(*levels, strict=True)))
    if relief and site.foundation:
        drawing.box((view.x(frame.left), frame.base + GROUND_DEPTH), (view.x(frame.right), below), "none", "rock")
        draw_relief(drawing, (view.x(relief.offset), frame.base), relief, 14)
    if loaded:
        start, end = (view(*point) for point in surface_of(frame, site.back))
        drawing.spread_load(between(start, end, min(3 / math.dist(start, end), 0.5)), end, 4.5)
        drawing.label((end[0] - 3, end[1] - 6.5), q, "end")
    _draw_sizes(drawing, frame, site, below, [relief.offset] if relief else [])
    for side, (symbol, face) in enumerate(((h_f, outline.front), (h_b, outline.back))):
        for level in sorted({pair[side] for pair in levels} - {0}):
            numbers = [number for number, pair in enumerate(levels, 1) if pair[side] == level]
            label = joined(" ", bare(level, m), aside(*numbers[:4])) if len(levels) > 1 else Amount(level, m, symbol)
            draw_water(drawing, frame, face, level, bool(side), label)
    if len(levels) > 1 and any(map(any, levels)):
        drawing.key.append(Text("у уровней воды в скобках — номера сочетаний", "brackets give the combinations"))
    _describe_layers(drawing, frame, site)
    return untangled(drawing)


def draw_relief(drawing: Drawing, top: Point, relief: Relief, depth: float) -> None:
    x, y = top
    drawing.box((x - 0.8, y), (x + 0.8, y + depth), "thin", "shade" if relief.type is ReliefType.curtain else "white")
    drawing.label((x - 2, y + depth - 1), relief.type, "end")


def _draw_sizes(drawing: Drawing, frame: Frame, site: Site, below: float, marked: Sequence[float]) -> None:
    view, outline, back = frame.view, site.outline, site.back
    vertices = outline.back if site.schematic else outline.polygon
    (near, _), (far, top) = view(*outline.front[-1]), view(*outline.back[-1])
    topped = not site.schematic and far - near > 1 and len({x for x, _ in vertices}) > 2
    if topped:
        size_x(drawing, (near, far), top - 8, bare((far - near) / view.factor, m), top - 1)
    offsets = [point[0] for point in vertices if not (topped and point is outline.back[-1])]
    chained = chain_x(drawing, view.x, [*offsets, *marked], below + 7, below + 1)
    first, last = (min(x for x, _ in vertices), max(x for x, _ in vertices)) if site.schematic else (0, outline.width)
    if last - first > NEAR:
        drawing.dimension_x(view.x(first), view.x(last), below + 7 + 8 * chained, bare(last - first, m), below + 1)
    drawing.height = below + 10 + 8 * chained
    left, right = view.x(frame.left), view.x(frame.right)
    chained = chain_y(drawing, view.y, [*(y for _, y in vertices), site.front_level], left - 5, left - 1)
    crest = view(*outline.front[-1])
    drawing.dimension_y(crest[1], frame.base, left - 5 - 8 * chained, bare(outline.height, m), left - 1)
    drawing.line((left - 1, crest[1]), (crest[0] - 1, crest[1]), stroke="grid")
    for stratum in back.strata if len(back.strata) <= _MOST_DESCRIBED else ():
        size = bare(stratum.top - stratum.bottom, m)
        drawing.dimension_y(view.y(stratum.top), view.y(stratum.bottom), right + 6, size, right + 1)
    if back.slope:
        edge, end = surface_of(frame, back)
        drawing.line(view(*edge), view(end[0], edge[1]), stroke="dashed")
        x, y = view((edge[0] + end[0]) / 2, edge[1])
        drawing.label((x, y + (4.5 if back.slope > 0 else -5.5)), Amount(back.slope, alpha.unit, alpha), "middle")


def _describe_layers(drawing: Drawing, frame: Frame, site: Site) -> None:
    strata, x = site.back.strata, frame.view.x(frame.right) + 9
    if len(strata) <= _MOST_DESCRIBED:
        drawing.height = max(drawing.height, 4.2 * LINE_HEIGHT * len(strata) + 2)
        wanted = [frame.view.y((stratum.top + stratum.bottom) / 2) - LINE_HEIGHT for stratum in strata]
        for stratum, y in zip(strata, spread(wanted, 4.2 * LINE_HEIGHT, drawing.height - 16), strict=True):
            lines = [stratum.values.show(symbol) for symbol in (gamma, phi, c) if stratum.values[symbol]]
            for row, line in enumerate([Text("Слой {number}", "Layer {number}")(number=stratum.number), *lines]):
                drawing.label((x, y + row * LINE_HEIGHT), line)
    drawing.key += [
        Text("слой {number} — {name}", "layer {number}: {name}")(number=stratum.number, name=stratum.name)
        for stratum in strata
        if stratum.name
    ]
    if site.foundation:
        drawing.key.append(Text("основание — {soil}", "the foundation is {soil}")(soil=site.foundation))
