"""A wall under one load combination: its forces, with the diagrams of pressure beside and below it."""

from collections.abc import Sequence
from typing import NamedTuple

from calcnote.calculations.core import Calculation, Symbol, Text
from calcnote.calculations.core.drawing import Drawing, Point, Scale, point_at_x
from calcnote.calculations.core.units import System

from ..earth import Segment
from ..forces import Force, Forces
from ..geometry import offset_at
from ..stability import contact_diagram
from ..symbols import B, E_h, N, U, e, gamma_w, h_b, h_f, q, sigma_max, x_U, y_E
from ..weights import G
from .diagrams import ARROW, NOT_TO_SCALE, force_arrows, greatest_of, level_diagram, name, ordinates_of, upright_diagram
from .labels import label_near, untangled
from .section import DESIGN_BACK, GROUND_DEPTH, Frame, Site, draw_site, draw_water, frame_of, surface_of

_ORDINATES, _BESIDE = 27.0, 12.5  # mm for all the diagrams at the sides, and for the numbers beside each
_DEPTH, _GAP = 11.0, 7.0


class Loading(NamedTuple):
    calc: Calculation
    segments: Sequence[Segment]
    forces: Forces | None = None
    over_heel: bool = True
    uplift: Sequence[Point] = ()
    in_front: Sequence[Segment] = ()


def loading_figure(site: Site, loading: Loading, _: System) -> Drawing:
    calc, forces = loading.calc, loading.forces
    acting = [*forces.active, *forces.front_active] if forces else []
    front_water, back_water = calc.get(h_f), calc[h_b]
    behind = [("p", ordinates_of(loading.segments)), ("p_w", _water(calc, back_water))]
    in_front = [("p", ordinates_of(loading.in_front)), ("p_w", _water(calc, front_water))]
    behind, in_front = ([own for own in side if greatest_of(own[1])] for side in (behind, in_front))
    totals = [sum(greatest_of(points) for _, points in side) for side in (behind, in_front)]
    scale = _ORDINATES / (sum(totals) or 1)
    left, right = (
        scale * total + _BESIDE * len(side) for total, side in zip(totals[::-1], (in_front, behind), strict=True)
    )
    reach = 2 * max(site.outline.height, site.outline.width)
    shown = [(x, max(y, 0)) for x, y in (force.at for force in acting) if max(abs(x), abs(y)) < reach]
    frame = frame_of(site, ((left + 3, 16), (167 - right, 104)), 0.14, shown)
    drawing = Drawing(height=frame.base + (GROUND_DEPTH if site.foundation else 1) + 2)
    draw_site(drawing, frame, site, front_water, back_water)
    for level, face, side in ((front_water, site.outline.front, False), (back_water, site.outline.back, True)):
        if level:
            draw_water(drawing, frame, face, level, side)
    _draw_surcharge(drawing, frame, site, loading)
    _draw_beside(drawing, frame, behind, frame.view.x(frame.right) + 4, scale)
    _draw_beside(drawing, frame, in_front, frame.view.x(frame.left) - 3, -scale)
    arrows = [
        (force.mark, frame.view(*_drawn_at(force, site, frame)), force.horizontal, force.vertical)
        for force in acting
        if max(map(abs, force.at)) < reach and force.at[1] >= 0
    ]
    if not forces and calc[E_h]:
        arrows.append((E_h, frame.view(offset_at(site.back.line, calc[y_E]), calc[y_E]), 1, 0))
    force_arrows(drawing, arrows)
    drawing.key += [_KEY[own] for own in dict(behind + in_front)]
    if forces:
        draw_under_base(drawing, frame.view.x, drawing.height + 2, calc, loading.uplift)
    drawing.key += [DESIGN_BACK, NOT_TO_SCALE]
    return untangled(drawing)


def _drawn_at(force: Force, site: Site, frame: Frame) -> Point:
    """The weight of the wall is slid down its line of action where its arrow would lie along a face."""
    (x, centroid), outline, scale = force.at, site.outline, frame.view.factor

    def is_clear(head: float) -> bool:
        levels = (min(head + share * ARROW / scale, outline.height) for share in (0, 0.3, 0.6))
        return all(abs(offset_at(face, y) - x) * scale > 2.5 for y in levels for face in (outline.front, outline.back))

    if force.mark is not G:
        return force.at
    return x, next(filter(is_clear, (centroid * step / 30 for step in range(30, 0, -1))), centroid)


_KEY = {
    "p": Text("$p$ — давление грунта на единицу высоты", "$p$ is the earth pressure per unit of height"),
    "p_w": Text("$p_w$ — давление воды", "$p_w$ is the water pressure"),
}


def _water(calc: Calculation, level: float) -> list[Point]:
    return [(level, 0), (0, calc[gamma_w] * level)] if level else []


def _draw_beside(
    drawing: Drawing, frame: Frame, diagrams: Sequence[tuple[str, list[Point]]], axis: float, scale: float
) -> None:
    for symbol, points in diagrams:
        upright_diagram(drawing, axis, frame.view.y, points, scale, name(symbol), "warm" if symbol == "p" else "water")
        axis += scale * greatest_of(points) + (_BESIDE if scale > 0 else -_BESIDE)


def _draw_surcharge(drawing: Drawing, frame: Frame, site: Site, loading: Loading) -> None:
    if not loading.calc[q]:
        return
    start, end = surface_of(frame, site.back)
    if not loading.over_heel and start[0] < site.outline.width < end[0]:
        start = point_at_x(start, end, site.outline.width)
    first, last = frame.view(*start), frame.view(*end)
    drawing.spread_load(first, last, 4.5)
    drawing.label((last[0] - 5, min(first[1], last[1]) - 6), loading.calc.show(q), "end")


def draw_under_base(drawing: Drawing, x_of: Scale, top: float, calc: Calculation, uplift: Sequence[Point]) -> None:
    """The diagrams of uplift and of contact pressure with their resultants; the drawing grows to hold them."""
    diagrams: list[tuple[str, Sequence[Point], Symbol, float]] = []
    if calc.get(U) and uplift:
        diagrams.append(("u", uplift, U, calc[x_U]))
        drawing.key.append(Text("$u$ — противодавление", "$u$ is the uplift pressure"))
    if sigma_max in calc:
        diagrams.append(("sigma", contact_diagram(calc), N, calc[B] / 2 - calc[e]))
        drawing.key.append(Text("$sigma$ — давление на основание", "$sigma$ is the pressure on the foundation"))
    for symbol, points, resultant, offset in diagrams:
        x = x_of(offset)
        drawing.line((x, top + _DEPTH + 4), (x, top), stroke="heavy")  # before the ordinates, which avoid it
        level_diagram(drawing, top, x_of, points, _DEPTH, name(symbol), "water" if resultant is U else "warm")
        drawing.arrow((x, top + _DEPTH + 4), (x, top), "heavy")
        label_near(drawing, (x, top + _DEPTH + 4), resultant)
        drawing.label((x_of(calc[B]) + 14, top + _DEPTH / 2 + 5), calc.show(resultant))
        top += _DEPTH + _GAP + 2
        drawing.height = top
