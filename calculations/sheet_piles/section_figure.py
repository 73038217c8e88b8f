"""The plan of two pipes, and the interaction curve of a pipe filled with reinforced concrete."""

import math

from calcnote.calculations.core import Calculation, Text, neutral
from calcnote.calculations.core.chart import Chart
from calcnote.calculations.core.drawing import Drawing, Fill, Point, View, arc, bare
from calcnote.calculations.core.units import System, mm

from . import reinforced
from . import symbols as s
from .pipe import Filling, Pipe

_MM = mm.fixed()
_FILLS: dict[Filling, Fill] = {Filling.sand_cement: "sand", Filling.soil_core: "loam"}
_LOCK = Text("замковое соединение (условно)", "lock (schematic)")
_INFILL = Text("замки и промежуточные элементы (условно)", "locks and intermediate members (schematic)")
_NARROWEST_PIPE = 0.53
_BARS = 16
_CURVE_POINTS = 40


def pipe_plan(pipe: Pipe, _: System) -> Drawing:
    radius, half = pipe.diameter / 2, (pipe.diameter + pipe.clear_gap) / 2
    view = View((-half - radius, half + radius), (-radius, radius), ((25, 20), (145, 58)))
    drawing = Drawing(height=view.bottom + 14)
    left, right, axis, size = view.x(-half), view.x(half), view.y(0), view.factor * radius
    for start, end in ((left - size - 7, left - size), (left + size, right - size), (right + size, right + size + 7)):
        drawing.box((start - 0.3, axis - 0.4), (end + 0.3, axis + 0.4), "none", "black")
    for x in ((left + right) / 2, left - size - 7, right + size + 7):
        drawing.circle((x, axis), min(1.5, view.factor * pipe.clear_gap / 3), "main", "white")
    for x in (left, right):
        _draw_pipe(drawing, pipe, (x, axis), view.factor)
    drawing.line((left - size - 14, axis), (right + size + 14, axis), stroke="axis")
    below = view.bottom + 10
    for x in (left, right):
        drawing.dimension_x(x - size, x + size, below, bare(pipe.diameter, _MM), axis + 2)
    narrow = right - left - 2 * size < 8
    drawing.dimension_x(left + size, right - size, below, "" if narrow else bare(pipe.clear_gap, _MM))
    if narrow:
        drawing.height += 3
        drawing.label(((left + right) / 2, below + 5.2), bare(pipe.clear_gap, _MM), "middle")
    drawing.dimension_x(left, right, 10, bare(2 * half, _MM), axis - size - 3)
    tube = Text("труба {diameter}×{thickness}", "pipe {diameter}×{thickness}")
    named: list[tuple[Point, Point, object]] = [
        (
            _on((left, axis), size, 135),
            (left - size - 6, 17),
            tube(diameter=bare(pipe.diameter, _MM), thickness=bare(pipe.thickness, _MM)),
        ),
        (_on((right, axis), 0.4 * size, 55), (right + size + 6, 17), pipe.fill),
        (
            (left - size - 7, axis + 1),
            (left - size - 13, axis + 10),
            _LOCK if pipe.clear_gap < _NARROWEST_PIPE else _INFILL,
        ),
    ]
    if pipe.reinforced and pipe.rebar:
        cage = Text("арматурный каркас радиусом {radius}", "cage of radius {radius}")
        target = _on((right, axis), view.factor * pipe.rebar.cage_radius, -45)
        named.append((target, (right + size + 6, axis + size), cage(radius=bare(pipe.rebar.cage_radius, _MM))))
    for number, (target, at, name) in enumerate(named, 1):
        drawing.callout(target, at, number)
        drawing.key.append(neutral("{number} — {name}", number=number, name=name))
    drawing.key.append(Text("размеры в миллиметрах", "sizes in millimetres"))
    return drawing


def _on(centre: Point, radius: float, degrees: float) -> Point:
    return centre[0] + radius * math.cos(math.radians(degrees)), centre[1] - radius * math.sin(math.radians(degrees))


def _draw_pipe(drawing: Drawing, pipe: Pipe, centre: Point, factor: float) -> None:
    (x, y), outside = centre, factor * pipe.diameter / 2
    drawing.circle(centre, outside, "main", "steel")
    drawing.circle(centre, outside - factor * pipe.thickness, "thin", _FILLS.get(pipe.fill, "concrete"))
    if pipe.reinforced and pipe.rebar:
        drawing.circle(centre, factor * pipe.rebar.cage_radius, "thin", "none")
        for bar in arc(centre, factor * pipe.rebar.cage_radius, 0, 2 * math.pi, _BARS)[1:]:
            drawing.circle(bar, 0.55)
    drawing.line((x, y - outside - 3), (x, y + outside + 3), stroke="axis")


def interaction(calc: Calculation, system: System) -> Drawing:
    squash = (calc[reinforced.N_b] + calc[reinforced.N_s]) / calc[s.b]
    curve = []
    for index in range(_CURVE_POINTS + 1):
        trial = calc.trial({s.N: squash * index / _CURVE_POINTS})
        reinforced.moment_capacity(trial)
        curve.append((trial[s.N], trial[s.M_lim]))
    point = calc[s.N], abs(calc[s.M])
    drawing = Drawing(height=70)
    reach = (s.M, 0, 1.05 * max(point[1], *(moment for _, moment in curve)))
    chart = Chart(drawing, ((24, 8), (144, 62)), (s.N, 0, max(squash, point[0])), reach, system, most_ticks=(7, 6))
    chart.curve(curve)
    drawing.circle(chart.at(*point), 0.9)
    drawing.key.append(
        Text(
            "Кривая — несущая способность сечения, точка — действующие усилия",
            "The curve is the capacity; the dot marks the design forces",
        )
    )
    return drawing
