"""The wall and its soils beside the diagrams of pressure, moment, shear and displacement."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from calcnote.calculations.core import Amount, Symbol, Text, neutral
from calcnote.calculations.core.drawing import LINE_HEIGHT, WIDTH, Drawing, Fill, Point, axis_title, bare
from calcnote.calculations.core.units import System, Unit, m

from .. import symbols as s
from ..earth import p_a
from . import symbols as w
from .inputs import Mesh
from .model import Analysis
from .profile import BELOW_TOE, Profile, draw_profile, fit, layer_key

Ordinates = Sequence[tuple[float, float]]  # a depth below the top, and the value there

_PANELS = (45.0, 80.0), (83.0, 109.0), (112.0, 138.0), (141.0, 163.0)
_ONE_PANEL = 60.0, 150.0
_LABEL_ROOM = 10.0
_SHORTEST_DIMENSION = 8.0
_FIGURE = 1.75  # mm, the width of one
_SLIGHT = 0.03  # of a diagram's greatest ordinate: a lesser peak gets no number
_LIMIT_REACH = 1.6  # the limit load is drawn up to this many times the greatest load


@dataclass
class _Panel:
    """One diagram. A value is written across the axis from its ordinate, where the paper is clear."""

    drawing: Drawing
    profile: Profile
    axis: float
    system: System
    factor: float  # mm to a unit of the value; negative where positive values go to the left

    def at(self, depth: float, value: float) -> Point:
        return self.axis + self.factor * value, self.profile.y(depth)

    def plot(self, ordinates: Ordinates, fill: Fill = "tint") -> None:
        base = [self.at(depth, 0) for depth, _ in ordinates]
        self.drawing.diagram(base, [self.at(*ordinate) for ordinate in ordinates], fill, gap=2)

    def number(self, peaks: Sequence[tuple[float, float, Unit]], magnitudes: bool = False) -> None:
        """Peaks come in order of importance; one that would cover another is left out."""
        largest = max(abs(value) for _, value, _ in peaks)
        taken: list[Point] = []
        for depth, value, unit in peaks:
            x, y = self.at(depth, value)
            side = -1 if x >= self.axis else 1
            crowded = any(side == other and abs(y - level) < LINE_HEIGHT for other, level in taken)
            if abs(value) <= _SLIGHT * largest or crowded:
                continue
            taken.append((side, y))
            self.drawing.line((self.axis, y), (x, y), stroke="main")
            self.drawing.circle((x, y), 0.45)
            amount = bare(abs(value) if magnitudes else value, unit, 3)
            self._clear(amount, side, y)
            self.drawing.label((self.axis + side, y + 1.1), amount, "end" if side < 0 else "start")

    def _clear(self, amount: Amount, side: int, y: float) -> None:
        """Blanks the level lines behind a number."""
        number = amount.value / amount.unit.printed_in(self.system).factor
        figures = max(len(f"{number:.0f}"), len(f"{number:.3g}") if abs(number) < 100 else 0)
        self.drawing.box(
            (self.axis + 0.4 * side, y - 1.7), (self.axis + (1.4 + _FIGURE * figures) * side, y + 1.7), "none", "white"
        )


def _sheet(analysis: Analysis, bottom: float) -> tuple[Drawing, Profile]:
    """The section on the left, and its levels ruled across the paper."""
    profile = fit(analysis.loading.wall, analysis.embedment, (12.5, 23, 43), (12, bottom), run=16)
    drawing = Drawing(height=profile.toe + BELOW_TOE + 1)
    for level in (profile.top, *(top for top, _ in profile.layers() if top < profile.toe), profile.toe):
        drawing.line((profile.right, level), (WIDTH - 1, level), stroke="grid")
    drawing.line((profile.right, profile.ground), (WIDTH - 1, profile.ground))
    draw_profile(drawing, profile)
    drawing.key.append(Text("Слева — разрез с отметками в метрах", "On the left is the section, with levels in metres"))
    drawing.key.append(layer_key(profile))
    return drawing, profile


def limit_diagram(analysis: Analysis, system: System) -> Drawing:
    """All that is known of a wall that does not stand: what loads it, and the most that the ground can give."""
    drawing, profile = _sheet(analysis, 102)
    limits = [node.limit for node in analysis.embedded]
    _draw_pressures(drawing, profile, analysis, system, _ONE_PANEL, w.P_lim, limits)
    drawing.key.append(
        Text(
            "давление отложено с той стороны, откуда оно действует", "a pressure is drawn on the side that it acts from"
        )
    )
    return drawing


def diagrams(analysis: Analysis, system: System) -> Drawing:
    drawing, profile = _sheet(analysis, 122)
    _mark_fixed_part(drawing, profile, analysis)
    bending, depths = analysis.bending, analysis.depths
    _draw_pressures(drawing, profile, analysis, system, _PANELS[0], w.P_z, analysis.reactions)
    for edges, symbol, ordinates, direction in (
        (_PANELS[1], s.M, list(zip(depths, bending.moment, strict=True)), 1),
        (_PANELS[2], s.Q, list(_shear(analysis)), 1),
        (_PANELS[3], w.y, list(zip(depths, bending.displacement, strict=True)), -1),
    ):
        panel = _open(
            drawing, profile, edges, axis_title(symbol, symbol.unit), [v for _, v in ordinates], direction, system
        )
        panel.plot(ordinates)
        also = [ordinates[0], *([(profile.wall.height, _at_ground(analysis))] if symbol is w.y else [])]
        panel.number([(*peak, symbol.unit) for peak in (*_peaks(ordinates), *also)])
    drawing.key.append(
        Text(
            "давление отложено с той стороны, откуда оно действует, момент — со стороны растянутого волокна",
            "a pressure is drawn on the side that it acts from, the moment on the side in tension",
        )
    )
    drawing.key.append(
        Text("синий пунктир на эпюре давлений — $P_lim$", "the blue dashes beside the pressure are $P_lim$")
    )
    if analysis.boundary:
        drawing.key.append(
            Text("чёрный пунктир — граница защемлённой части", "the black dashes mark the top of the fixed part")
        )
    return drawing


def _mark_fixed_part(drawing: Drawing, profile: Profile, analysis: Analysis) -> None:
    level = profile.y(profile.wall.height + analysis.boundary)
    if analysis.boundary:
        drawing.line((profile.front - 3, level), (WIDTH - 1, level), stroke="dashed")
    if profile.toe - level > _SHORTEST_DIMENSION:
        length = Amount(analysis.embedment - analysis.boundary, m, w.L_I if analysis.ultimate else w.L_II, bare=True)
        drawing.dimension_y(level, profile.toe, WIDTH - 1.5, length)


def _shear(analysis: Analysis) -> Iterator[tuple[float, float]]:
    """A fine mesh stands for a spread load, so its diagram steps only at the top and at the anchors."""
    wall = analysis.loading.wall
    abrupt = {0, len(analysis.depths) - 1, *(analysis.place_of(anchor.depth) for anchor in wall.anchors)}
    for place, (top, bottom) in enumerate(pairwise(analysis.depths)):
        ends = [depth for depth, at in ((top, place), (bottom, place + 1)) if at in abrupt or wall.mesh is Mesh.coarse]
        for depth in sorted([*ends, (top + bottom) / 2]):
            yield depth, analysis.bending.shear[place]


def _open(
    drawing: Drawing,
    profile: Profile,
    edges: Point,
    title: object,
    values: Sequence[float],
    direction: int,
    system: System,
) -> _Panel:
    left, right = edges
    before, after = (max(0.0, *(side * direction * value for value in values)) for side in (-1, 1))
    width, larger = right - left, max(before, after)
    size = min(width / (before + after), (width - _LABEL_ROOM) / larger) if larger else 0.0
    axis = left + max(size * before, _LABEL_ROOM) if before <= after else right - max(size * after, _LABEL_ROOM)
    drawing.label(((left + right) / 2, 5), title, "middle")
    return _Panel(drawing, profile, axis, system, direction * size)


def _peaks(ordinates: Ordinates) -> list[tuple[float, float]]:
    ends = (end(ordinates, key=lambda ordinate: ordinate[1]) for end in (max, min))
    return sorted(ends, key=lambda ordinate: -abs(ordinate[1]))


def _at_ground(analysis: Analysis) -> float:
    place = analysis.first_embedded
    lever = analysis.depths[place] - analysis.loading.wall.height
    return analysis.bending.displacement[place] - analysis.bending.slope[place] * lever


def _draw_pressures(
    drawing: Drawing,
    profile: Profile,
    analysis: Analysis,
    system: System,
    edges: Point,
    symbol: Symbol,
    values: Sequence[float],
) -> None:
    """On a strip 1 m wide a pressure and a line load are one number, so both have one scale."""
    height = profile.wall.height
    active = [(node.segment.middle, -node.pressure) for node in analysis.exposed]
    depths = [height + node.segment.middle for node in analysis.embedded]
    loads = list(zip(depths, values, strict=True))
    limits = [node.limit for node in analysis.embedded]
    reach = min(max(limits), _LIMIT_REACH * max(abs(value) for _, value in (*active, *loads)))
    title = neutral("{above}; {below}", above=axis_title(p_a, p_a.unit), below=axis_title(symbol, symbol.unit))
    panel = _open(drawing, profile, edges, title, [reach, *(value for _, value in (*active, *loads))], -1, system)
    panel.plot([(0, active[0][1]), *active, (height, active[-1][1])], "warm")
    panel.plot([(height, loads[0][1]), *loads, (analysis.depths[-1], loads[-1][1])])
    run: list[Point] = []
    for depth, limit in (*zip(depths, limits, strict=True), (0, math.inf)):
        if limit <= reach and symbol is w.P_z:
            run.append(panel.at(depth, limit))
        elif run:
            drawing.line(*run, stroke="accent-dashed")
            run = []
    depth, pressure = min(active, key=lambda ordinate: ordinate[1])
    greater, lesser = ((*peak, symbol.unit) for peak in _peaks(loads))
    panel.number([greater, (depth, pressure, p_a.unit), lesser], magnitudes=True)
