"""The critical wedge behind a plane back, and its thrust."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import TYPE_CHECKING

from calcnote.calculations.core import Amount, Calculation, Symbol, Text
from calcnote.calculations.core.chart import Chart
from calcnote.calculations.core.drawing import Drawing, Point, View, arc, bare, between, point_at_x
from calcnote.calculations.core.units import System, deg, kPa, m
from calcnote.calculations.slip_circles import Strip

from ..inputs import hatch_of
from ..symbols import FORCE, delta, epsilon, y_E
from ..wedge_inputs import TrialWedge
from .diagrams import SIZES, chain_x, force_arrows
from .labels import label_near, untangled

if TYPE_CHECKING:
    from ..wedge_search import Problem

_ANGLE, _DEPTH, _THRUST = Symbol("theta", deg, "", ""), Symbol("z", m, "", ""), Symbol("E", FORCE, "", "")
_WIDEST = 4  # heights of the wall


def wedge_scheme(
    calc: Calculation, data: TrialWedge, loads: Sequence[Strip], exits: Sequence[Point], angle: Amount, _: System
) -> Drawing:
    """`exits` are those of the critical plane, and of the slope of the pit if there is one."""
    height, foot = data.height, data.foot
    wanted = [*(x for x, _ in (*exits, *data.ground, foot)), *(strip.end for strip in loads[1:])]
    right = min(max(wanted), max(foot[0], 0) + _WIDEST * height) + 0.15 * height
    left = min(foot[0], 0) - 0.12 * height
    surface = [*(point for point in data.ground if point[0] < right), (right, data.level_at(right))]
    floor = min(y for _, y in (*surface, foot))
    view = View((left, right), (floor, max(y for _, y in surface)), ((18, 20), (164, 96)))
    drawing = Drawing(height=view.bottom + 12, key=[SIZES])
    soil = [*surface, (right, floor), (foot[0], floor), foot]
    drawing.polygon(*(view(*point) for point in soil), stroke="none", fill=hatch_of(None, data.cohesion > 0))
    drawing.polygon(view(left, 0), view(0, 0), view(*foot), view(left, -height), stroke="none", fill="concrete")
    drawing.line(view(0, 0), view(*foot), stroke="heavy")
    drawing.line(*(view(*point) for point in surface), stroke="main")
    drawing.dimension_y(view.y(0), view.y(-height), view.x(left) - 6, bare(height, m), view.x(left) - 1)
    marks = [0, foot[0], *(x for x, _ in surface[:-1]), *(x for x, _ in exits if x < right)]
    if not chain_x(drawing, view.x, marks, view.bottom + 8, view.bottom + 1) and exits[0][0] < right:
        drawing.dimension_x(view.x(0), view.x(exits[0][0]), view.bottom + 8, bare(exits[0][0], m), view.bottom + 1)
    _draw_planes(drawing, view, foot, [_within(foot, end, right) for end in exits], angle)
    _draw_loads(drawing, view, data, loads, right)
    if y_E in calc:
        at, turn = view(*between(foot, (0, 0), calc[y_E] / height)), calc[epsilon] + calc[delta]
        force_arrows(drawing, [(_THRUST, at, math.cos(turn), math.sin(turn))])
    return untangled(drawing)


def _within(start: Point, end: Point, right: float) -> Point:
    return end if end[0] <= right else point_at_x(start, end, right)


def _draw_planes(drawing: Drawing, view: View, foot: Point, ends: Sequence[Point], angle: Amount) -> None:
    x, y = view(*foot)
    drawing.line((x, y), view(*ends[0]), stroke="accent")
    drawing.line((x, y), (x, y - 16), stroke="dashed")
    sweep = arc((x, y), 13, math.pi / 2 - angle.value, math.pi / 2)
    drawing.line(*sweep)
    row = sweep[0][1] + 3
    beside = [x + (at[0] - x) * (y - row + 3) / (y - at[1]) for at in (view(*end) for end in ends[1:]) if at[1] < row]
    drawing.label((max(sweep[0][0] + 3, x + 3, *(own + 1.5 for own in beside)), row), replace(angle, digits=3))
    drawing.key.append(
        Text("сплошной синей линией показана плоскость обрушения", "the solid blue line is the slip plane")
    )
    for end in ends[1:]:
        drawing.line((x, y), view(*end), stroke="accent-dashed")
        drawing.key.append(Text("штриховой — откос котлована", "the dashed one is the slope of the pit"))


def _draw_loads(drawing: Drawing, view: View, data: TrialWedge, loads: Sequence[Strip], right: float) -> None:
    for index, strip in enumerate(loads):
        end = min(strip.end, right)
        if not strip.intensity or strip.start >= end:
            continue
        lift = 5 if index and loads[0].intensity else 0
        offsets = [strip.start, *(x for x, _ in data.ground if strip.start < x < end), end]
        points = [(view.x(x), view.y(data.level_at(x)) - lift) for x in offsets]
        for first, second in pairwise(points):
            drawing.spread_load(first, second, 8 if index else 4.5)
        x, y = between(points[-2], points[-1], 0.5 if index else 0.85)
        drawing.label((x, y - (9.8 if index else 6.3)), Amount(strip.intensity, kPa, digits=3), "middle")


def force_charts(
    problem: "Problem", height: float, angle: Amount, force: Amount, by_depth: Sequence[Point], system: System
) -> Drawing:
    angles = problem.angles[:: max(len(problem.angles) // 200, 1)].tolist()
    angles = sorted([*angles, angle.value])
    curve = [
        (at, max(value, 0)) for at, value in zip(angles, problem.wedges(height, angles).force.tolist(), strict=True)
    ]
    drawing, greatest = Drawing(height=68), 1.15 * (force.value or by_depth[-1][1])
    chart = Chart(
        drawing, ((14, 10), (76, 58)), (_ANGLE, angles[0], angles[-1]), (_THRUST, 0, greatest), system, False, (5, 6)
    )
    chart.curve(curve)
    drawing.circle(chart.at(angle.value, force.value), 0.7)
    label_near(drawing, chart.at(angle.value, force.value), force)
    reach = (_THRUST, 0, max(value for _, value in by_depth))
    chart = Chart(drawing, ((102, 10), (150, 58)), reach, (_DEPTH, 0, height), system, True, (3, 6))
    chart.curve((value, depth) for depth, value in by_depth)
    drawing.key.append(
        Text(
            "Слева — давление при разных углах плоскости обрушения; справа — давление на часть грани выше глубины $z$",
            "Left, the thrust at different angles of the slip plane; right, the thrust on the back above the depth $z$",
        )
    )
    return untangled(drawing)
