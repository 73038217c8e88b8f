"""A jacketed column: its side, and its section with the confined core."""

import math

from calcnote.calculations.concrete.bars import read_bars
from calcnote.calculations.core import Calculation, Text, neutral
from calcnote.calculations.core.drawing import Drawing, Point, arc, bare
from calcnote.calculations.core.units import System, mm

from ..column import D, b, h, k_a, p, r
from ..inputs import AxialMember
from ..symbols import A_tot, N_d, l_0, n, t_f
from .section import FRP_THICKNESS, SCHEMATIC_BARS, SCHEMATIC_FRP, SIZES, named

_CENTRE, _SIZE = (102.0, 40.0), 52.0
_MOST_BARS = 40


def jacketed_column(calc: Calculation, member: AxialMember, _: System) -> Drawing:
    drawing, (x, y) = Drawing(height=82), _CENTRE
    width, height, radius = (calc[D], calc[D], calc[D] / 2) if D in calc else (calc[b], calc[h], calc[r])
    size = _SIZE / max(width, height)
    half, corner = (size * width / 2, size * height / 2), size * radius
    drawing.polygon(*_outline(half, corner, FRP_THICKNESS), stroke="none", fill="composite")
    drawing.polygon(*_outline(half, corner, 0), stroke="thin", fill="white")
    drawing.polygon(*_outline(half, corner, 0, arched=True), stroke="thin", fill="tint")
    _draw_bars(drawing, calc, member, half, corner, size)
    drawing.dimension_x(x - half[0], x + half[0], y + half[1] + 9, named(calc, D) if D in calc else bare(width, mm), y)
    if D not in calc:
        drawing.dimension_y(y - half[1], y + half[1], x - half[0] - 9, bare(height, mm), x - half[0] + corner)
        inset = corner * (1 - math.sqrt(0.5))
        drawing.callout((x + half[0] - inset, y - half[1] + inset), (x + half[0] + 9, y - half[1] - 4), named(calc, r))
    drawing.callout(
        (x + half[0] + 0.5, y), (x + half[0] + 9, y - 6), Text("обойма, {plies}", "jacket, {plies}")(plies=calc.show(n))
    )
    drawing.label((x + half[0] + 10, y), named(calc, t_f))
    _draw_side(drawing, calc, min(width, height))
    drawing.key += [SIZES, Text("обжатое ядро затенено", "the confined core is shaded"), SCHEMATIC_FRP, SCHEMATIC_BARS]
    drawing.key += [neutral("{value}", value=calc.show(symbol)) for symbol in (A_tot, k_a, p)]
    return drawing


def _outline(half: Point, corner: float, grown: float, arched: bool = False) -> list[Point]:
    """A rounded rectangle; if `arched`, its flats are the parabolas that leave them at 45°."""
    quarters = [
        arc(
            (_CENTRE[0] + across * (half[0] - corner), _CENTRE[1] - up * (half[1] - corner)),
            corner + grown,
            index * math.pi / 2,
            (index + 1) * math.pi / 2,
            12,
        )
        for index, (across, up) in enumerate(((1, 1), (-1, 1), (-1, -1), (1, -1)))
    ]
    points: list[Point] = []
    for quarter, following in zip(quarters, quarters[1:] + quarters[:1], strict=True):
        (x, y), (dx, dy) = quarter[-1], (following[0][0] - quarter[-1][0], following[0][1] - quarter[-1][1])
        shares = [step / 16 for step in range(1, 16)] if arched else []
        points += [*quarter, *((x + u * dx + u * (1 - u) * dy, y + u * dy - u * (1 - u) * dx) for u in shares)]
    return points


def _draw_bars(
    drawing: Drawing, calc: Calculation, member: AxialMember, half: Point, corner: float, size: float
) -> None:
    """Their number is true if they are written; their places are not an input."""
    count = sum(group.number for group in read_bars(member.bars)) if member.bars else 8 if D in calc else 4
    count = min(count, _MOST_BARS)
    radius = min(2.5, max(0.6, size * math.sqrt(calc[A_tot] / count / math.pi)))
    if D in calc:
        places = arc(_CENTRE, 0.78 * half[0], 0, math.tau, count)[1:]
    else:
        reach = [side - max(5.5, 0.45 * corner) for side in half]
        corners = [(1, 1), (-1, -1), (-1, 1), (1, -1)]
        on_side = [(count - 4 + 3 - side) // 4 for side in range(4)]
        offsets: list[Point] = list(corners[:count])
        for (across, up), number in zip(((0, 1), (0, -1), (1, 0), (-1, 0)), on_side, strict=True):
            shares = (2 * (index + 1) / (number + 1) - 1 for index in range(max(0, number)))
            offsets += [(across or share, up or share) for share in shares]
        places = [(_CENTRE[0] + u * reach[0], _CENTRE[1] + v * reach[1]) for u, v in offsets]
    for place in places:
        drawing.circle(place, radius)
    drawing.callout(
        max(places, key=lambda at: at[0] + at[1]),
        (_CENTRE[0] + half[0] + 9, _CENTRE[1] + half[1] - 2),
        member.bars or A_tot,
    )


def _draw_side(drawing: Drawing, calc: Calculation, width: float) -> None:
    """The pin-ended column, whose length is the effective one."""
    axis, top, bottom = 30, 18, 70
    half = min(10, max(2, (bottom - top) * width / calc[l_0] / 2)) if l_0 in calc else 4
    drawing.box((axis - half, top), (axis + half, bottom), "main", "shade")
    for y in range(top + 2, bottom, 2):
        drawing.line((axis - half, y), (axis + half, y))
    foot, head, wall = bottom + 0.9, top - 0.9, axis + half + 7
    drawing.polygon((axis, foot), (axis - 3, foot + 5), (axis + 3, foot + 5), fill="white")
    drawing.ground((axis - 6, foot + 5), (axis + 6, foot + 5))
    drawing.line((axis, head), (wall, head), stroke="main")
    drawing.ground((wall, head + 4), (wall, head - 4))
    for hinge in ((axis, foot), (axis, head), (wall - 0.9, head)):
        drawing.circle(hinge, 0.9, "main", "white")
    drawing.arrow((axis, top - 11), (axis, head - 0.9))
    drawing.label((axis, top - 13), calc.show(N_d), "middle")
    if l_0 in calc:
        drawing.dimension_y(top, bottom, axis - half - 9, calc.show(l_0), axis - half)
