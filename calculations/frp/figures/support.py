"""The support zone of a wrapped beam: its side, and its section with a wrap."""

import math
from typing import NamedTuple

from calcnote.calculations.core import Calculation, Symbol, Text, neutral
from calcnote.calculations.core.drawing import Drawing, Point, between, scale
from calcnote.calculations.core.evaluation import equal
from calcnote.calculations.core.units import System

from ..symbols import b, h, h_0, h_f
from ..wrap_inputs import Q_max, Scheme, SupportZone, alpha, c, d_f, s_f, s_w, w_s
from .parts import break_line
from .section import FRP_THICKNESS, SIZES, TOP, SectionView, named

_LEFT, _RIGHT, _TALLEST = 18.0, 106.0, 44.0
_MOST_DRAWN = 60  # strips or stirrups; more would merge on paper


class Loading(NamedTuple):
    """The symbols of the uniform load and, where a kind has them, of the bearing and the embedment."""

    load: Symbol
    bearing: Symbol | None = None
    embedment: Symbol | None = None


class _Side:
    """Lengths run along the span from the face of the support, depths down from the top."""

    def __init__(self, calc: Calculation, loading: Loading) -> None:
        self.calc = calc
        self.bearing = calc[loading.bearing] if loading.bearing else 0.4 * calc[h]
        self.embedment = calc.get(loading.embedment, self.bearing) if loading.embedment else 0.9 * self.bearing
        self.start = -max(self.bearing, 1.03 * self.embedment)
        self.strip = calc[w_s] / math.sin(calc[alpha])
        self.end = max(1.15 * calc[c], calc[s_f] + 1.2 * self.strip, 1.5 * calc[h])
        size = min((_RIGHT - _LEFT) / (self.end - self.start), _TALLEST / calc[h])
        self.end = self.start + (_RIGHT - _LEFT) / size
        self.x, self.y = scale((self.start, self.end), (_LEFT, _RIGHT)), scale((0, 1), (TOP, TOP + size))
        self.soffit = self.y(calc[h])

    def __call__(self, along: float, depth: float) -> Point:
        return self.x(along), self.y(depth)


def support_zone(calc: Calculation, zone: SupportZone, loading: Loading, _: System) -> Drawing:
    side, view = _Side(calc, loading), SectionView(calc, zone, 146, (26, _TALLEST))
    drawing = Drawing(height=max(side.soffit + 25, view.soffit + 12))
    _draw_strips(drawing, side, zone)
    _draw_beam(drawing, side, zone)
    _draw_loads(drawing, side, loading)
    view.draw(drawing)
    _draw_wrap(drawing, calc, zone.wraps.scheme, view)
    view.dimension(drawing)
    drawing.key += [SIZES, Text("полосы ФАС затенены", "the strips are shaded")]
    if not equal(view.soffit, side.soffit):
        drawing.key.append(Text("сечение дано в другом масштабе", "the section is to another scale"))
    if zone.stirrups:
        drawing.key.append(Text("стальные хомуты показаны штрихами", "the steel stirrups are dashed"))
    sizes = [w_s, s_f, alpha, d_f, *([s_w] if zone.stirrups else []), c, loading.bearing, loading.embedment]
    drawing.key += [neutral("{size}", size=calc.show(size)) for size in sizes if size and size in calc]
    return drawing


def _draw_beam(drawing: Drawing, side: _Side, zone: SupportZone) -> None:
    calc = side.calc
    drawing.line((_RIGHT, TOP), (_LEFT, TOP), (_LEFT, side.soffit), (_RIGHT, side.soffit), stroke="main")
    break_line(drawing, (_RIGHT, TOP), (_RIGHT, side.soffit))
    if zone.section.flanged:
        drawing.line(side(side.start, calc[h_f]), side(side.end, calc[h_f]))
    drawing.line(side(-side.embedment, calc[h_0]), side(side.end, calc[h_0]), stroke="heavy")
    if zone.stirrups and (count := side.end / calc[s_w]) <= _MOST_DRAWN:
        for index in range(math.ceil(count - 0.5)):
            along = (index + 0.5) * calc[s_w]
            drawing.line(side(along, 0.08 * calc[h]), side(along, calc[h_0]), stroke="dashed")
    drawing.line(side(0, calc[h]), side(calc[c], 0), stroke="accent")
    _dimension(drawing, calc, c, (side.x(0), side.x(calc[c])), side.soffit + 15, side.soffit + 9)
    drawing.line(side(calc[c], 0), (side.x(calc[c]), side.soffit + 9), stroke="axis")
    top, bars = side.y(calc[h_0] - calc[d_f]), side.y(calc[h_0])
    drawing.dimension_y(top, bars, _RIGHT + 8, named(calc, d_f) if bars - top > 17 else d_f, _RIGHT + 2)


def _draw_strips(drawing: Drawing, side: _Side, zone: SupportZone) -> None:
    """Inclined fibres lean towards the support, across the crack."""
    calc = side.calc
    top = 0 if zone.wraps.scheme is Scheme.full else calc[h_0] - calc[d_f]
    lean = (calc[h] - top) / math.tan(calc[alpha])
    count = math.ceil((side.end + lean) / calc[s_f])
    if count > _MOST_DRAWN:
        drawing.box(side(0, top), side(side.end, calc[h]), "thin", "shade")
        return
    for foot in (index * calc[s_f] for index in range(count)):
        corners = [(foot, calc[h]), (foot + side.strip, calc[h]), (foot + side.strip - lean, top), (foot - lean, top)]
        if inside := _cut(_cut(corners, 0, 1), side.end, -1):
            drawing.polygon(*(side(*corner) for corner in inside), stroke="thin", fill="shade")
    first, edge, second = side.x(0), side.x(side.strip), side.x(calc[s_f])
    _dimension(drawing, calc, s_f, (first, second), side.soffit + 7.5, side.soffit + 1)
    if equal(side.strip, calc[w_s]) and side.strip + calc[s_f] < side.end:  # an inclined strip is cut wider
        _dimension(drawing, calc, w_s, (second, second + edge - first), side.soffit + 7.5, side.soffit + 1)


def _cut(polygon: list[Point], at: float, keep: int) -> list[Point]:
    """The part on one side of a vertical line: the right if `keep` is 1, the left if it is -1."""
    kept = []
    for start, end in zip(polygon, polygon[1:] + polygon[:1], strict=True):
        here, there = keep * (start[0] - at), keep * (end[0] - at)
        if here >= 0:
            kept.append(start)
        if here * there < 0:
            kept.append(between(start, end, here / (here - there)))
    return kept


def _draw_loads(drawing: Drawing, side: _Side, loading: Loading) -> None:
    calc, face = side.calc, side.x(0)
    drawing.box((side.x(-side.bearing), side.soffit), (face, side.soffit + 4), "main", "concrete")
    reaction = side.x(-side.bearing / 3)
    drawing.arrow((reaction, side.soffit + 18), (reaction, side.soffit + 4))
    drawing.label((max(reaction, 17), side.soffit + 22.5), calc.show(Q_max), "middle")
    if loading.embedment and loading.embedment in calc and side.embedment * (side.x(1) - face) > 17:
        bars = side.y(calc[h_0])
        _dimension(drawing, calc, loading.embedment, (side.x(-side.embedment), face), max(TOP + 5, bars - 5), bars)
    if calc[loading.load]:
        drawing.spread_load((_LEFT, TOP), (_RIGHT, TOP))
        drawing.label(((_LEFT + _RIGHT) / 2, TOP - 7), calc.show(loading.load), "middle")


def _dimension(drawing: Drawing, calc: Calculation, size: Symbol, ends: Point, y: float, reach: float) -> None:
    """Where its value does not fit, the key of the figure gives it."""
    if (room := ends[1] - ends[0]) > 4:
        drawing.dimension_x(*ends, y, named(calc, size) if room > 17 else size, reach)


def _draw_wrap(drawing: Drawing, calc: Calculation, scheme: Scheme, view: SectionView) -> None:
    left, right, gap = view.across(-calc[b] / 2), view.across(calc[b] / 2), 0.9 * FRP_THICKNESS
    top = TOP - gap if scheme is Scheme.full else view.down(calc[h_0] - calc[d_f])
    foot = view.soffit + (0 if scheme is Scheme.sides else gap)
    legs = [((left - gap, top), (left, foot)), ((right, top), (right + gap, foot))]
    across = [((left, view.soffit), (right, foot)), ((left, top), (right, TOP))]
    for corners in legs + across[: {Scheme.sides: 0, Scheme.u: 1, Scheme.full: 2}[scheme]]:
        drawing.box(*corners, "none", "black")
