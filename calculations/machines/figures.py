"""Drawings of machine foundations and of their vibration."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from calcnote.calculations.core import Amount, Calculation, Symbol, Text, neutral
from calcnote.calculations.core.chart import Chart
from calcnote.calculations.core.drawing import Drawing, Fill, Scale, bare, scale, spread
from calcnote.calculations.core.units import System, m, s

from . import blow
from .inputs import Base, Foundation, Part
from .symbols import A_adm, A_z, Q, h_2, lambda_z, x_c, xi_z, y_c

_TIME = Symbol("tau", s, "время", "time")
_DISPLACEMENT = Symbol("z", A_z.unit, "перемещение", "displacement")
_CONCRETE_WEIGHT = 24e3  # only sizes the sketch of a block whose height is not given
_MIDDLE = 80.0


class _Box(NamedTuple):
    name: object
    x: float
    y: float
    bottom: float
    length: float
    width: float
    height: float
    fill: Fill


class _View(NamedTuple):
    """Metres to paper, at one scale for the section (x, z) and the plan (x, y)."""

    x: Scale
    y: Scale
    z: Scale
    half_length: float
    half_width: float
    top: float


def hammer_foundation(calc: Calculation, foundation: Foundation, blows: Sequence[float], _: System) -> Drawing:
    base, parts = foundation.base, foundation.installation.parts
    boxes = [_box(part) for part in parts] if parts else _sketch(calc, base, blows)
    view = _fit(boxes, base, calc.get(h_2))
    drawing = Drawing(height=view.y(-view.half_width) + 7)
    _draw_ground(drawing, view, foundation)
    drawing.box((view.x(-base.length / 2), view.y(base.width / 2)), (view.x(base.length / 2), view.y(-base.width / 2)))
    _draw_boxes(drawing, view, boxes)
    _draw_sizes(drawing, view, base)
    _draw_blows(drawing, view, blows)
    drawing.key.append(
        Text("Вверху — разрез, внизу — план; размеры в метрах", "Section above, plan below; sizes in metres")
    )
    drawing.key.append(Text("основание — {soil}", "the ground is {soil}")(soil=foundation.ground.soil))
    if h_2 in calc:
        x, y = view.x(calc.get(x_c)), view.y(calc.get(y_c))
        drawing.dimension_y(view.z(calc[h_2]), view.z(0), view.x(-view.half_length) - 12, bare(calc[h_2], m, 3), x)
        drawing.centre_of_gravity((x, view.z(calc[h_2])))
        drawing.centre_of_gravity((x, y))
        drawing.key.append(Text("кружком отмечен центр тяжести установки", "the target is the centre of gravity"))
    if not parts:
        drawing.key.append(
            Text("очертания блока и шабота условны", "the outlines of the block and anvil are schematic")
        )
    _name_boxes(drawing, view, boxes, numbered=bool(parts))
    return drawing


def decay(calc: Calculation, system: System) -> Drawing:
    frequency, damping, limit = calc[lambda_z], calc[xi_z], calc[A_adm]
    duration = 2 * 2 * math.pi / frequency

    def shape(time: float) -> float:
        return math.exp(-damping * frequency * time) * math.sin(frequency * time)

    peak_time = math.atan(1 / damping) / frequency
    times = sorted([peak_time, *(duration * index / 160 for index in range(161))])
    points = [(time, calc[A_z] * shape(time) / shape(peak_time)) for time in times]
    drawing = Drawing(height=64)
    reach = (_DISPLACEMENT, min(z for _, z in points), 1.15 * max(limit, calc[A_z]))
    chart = Chart(drawing, ((22, 8), (150, 56)), (_TIME, 0, duration), reach, system)
    chart.curve(points)
    chart.curve([(0, limit), (duration, limit)], "dashed")
    drawing.label((chart.x(duration), chart.y(limit) - 1.6), calc.show(A_adm), "end")
    x, y = chart.at(peak_time, calc[A_z])
    drawing.circle((x, y), 0.7)
    crowded = abs(y - chart.y(limit)) < 4
    drawing.callout((x, y), (x + 18, chart.y(limit) + 4.5 if crowded else y), calc.show(A_z))
    drawing.key.append(
        Text(
            "$z$ — перемещение фундамента; $tau$ — время после удара",
            "$z$ is the displacement; $tau$ is the time after the blow",
        )
    )
    return drawing


def _box(part: Part) -> _Box:
    fill: Fill = "white" if part.void else "concrete" if part.weight is None else "shade"
    bottom = part.level - part.height / 2
    return _Box(part.name, part.offset_x, part.offset_y, bottom, part.length, part.width, part.height, fill)


def _sketch(calc: Calculation, base: Base, blows: Sequence[float]) -> list[_Box]:
    """A block with its pads and anvils, where the input has no parts."""
    height = base.depth or min(calc[Q] / (_CONCRETE_WEIGHT * base.length * base.width), base.length)
    side, pad = math.sqrt(calc[blow.F_1]), calc[blow.b_p]
    seat, pit = max(height - pad - 0.4 * side, 0.4 * height), 1.12 * side
    boxes = [_Box(Text("фундамент", "foundation"), 0, 0, 0, base.length, base.width, height, "concrete")]
    for x in sorted(blows):
        named = x == max(blows)
        boxes += [
            _Box(None, x, 0, seat, pit, pit, height - seat, "white"),
            _Box(Text("прокладка", "pad") if named else None, x, 0, seat, pit, pit, pad, "timber"),
            _Box(Text("шабот", "anvil") if named else None, x, 0, seat + pad, side, side, 0.6 * side, "shade"),
        ]
    return boxes


def _fit(boxes: Sequence[_Box], base: Base, centre_level: float) -> _View:
    half_length = max(base.length / 2, *(abs(box.x) + box.length / 2 for box in boxes))
    half_width = max(base.width / 2, *(abs(box.y) + box.width / 2 for box in boxes))
    top = max(base.depth or 0, centre_level, 0.5, *(box.bottom + box.height for box in boxes))
    size = min(50 / half_length, 56 / top, 26 / half_width)
    sole = 18 + top * size
    centre = sole + 24 + half_width * size
    x, y, z = (scale((0, 1), (at, at + step)) for at, step in ((_MIDDLE, size), (centre, -size), (sole, -size)))
    return _View(x, y, z, half_length, half_width, top)


def _draw_ground(drawing: Drawing, view: _View, foundation: Foundation) -> None:
    base = foundation.base
    left, right = view.x(-view.half_length) - 7, view.x(view.half_length) + 7
    surface, sole = view.z(base.depth or 0), view.z(0)
    drawing.box((left, surface), (right, sole + 7), "none", foundation.ground.soil.hatch)
    drawing.line((left, surface), (right, surface), stroke="main")
    drawing.box((view.x(-base.length / 2), surface), (view.x(base.length / 2), sole), "thin", "white")


def _draw_boxes(drawing: Drawing, view: _View, boxes: Sequence[_Box]) -> None:
    for box in boxes:
        left, right = view.x(box.x - box.length / 2), view.x(box.x + box.length / 2)
        if not box.length * box.height:
            drawing.circle((view.x(box.x), view.z(box.bottom + box.height / 2)), 1.1)
            continue
        drawing.box((left, view.z(box.bottom + box.height)), (right, view.z(box.bottom)), "main", box.fill)
        front, back = view.y(box.y - box.width / 2), view.y(box.y + box.width / 2)
        drawing.box((left, back), (right, front), "thin", "shade" if box.fill == "shade" else "none")


def _name_boxes(drawing: Drawing, view: _View, boxes: Sequence[_Box], numbered: bool) -> None:
    named = [(number, box) for number, box in enumerate(boxes, 1) if numbered or box.name]
    targets = [
        (view.x(box.x + 0.46 * box.length), view.z(box.bottom + box.height * (0.7 if box.fill == "shade" else 0.15)))
        for _, box in named
    ]
    levels = spread([y - 3 for _, y in targets], last=max(view.z(0) + 6, 4.4 * len(targets)))
    for (number, box), target, y in zip(named, targets, levels, strict=True):
        drawing.callout(target, (view.x(view.half_length) + 14, y), number if numbered else box.name)
        if numbered and box.name:
            drawing.key.append(neutral("{number} — {name}", number=number, name=box.name))


def _draw_sizes(drawing: Drawing, view: _View, base: Base) -> None:
    left, right = view.x(-base.length / 2), view.x(base.length / 2)
    back, front = view.y(base.width / 2), view.y(-base.width / 2)
    drawing.dimension_x(left, right, view.y(view.half_width) - 8, bare(base.length, m), back)
    drawing.dimension_y(back, front, view.x(-view.half_length) - 12, bare(base.width, m), left)
    if base.depth:
        drawing.dimension_y(view.z(base.depth), view.z(0), view.x(-view.half_length) - 21, bare(base.depth, m), left)
    drawing.line((_MIDDLE, view.z(view.top) - 3), (_MIDDLE, view.z(0) + 9), stroke="axis")
    drawing.line((_MIDDLE, back - 4), (_MIDDLE, front + 4), stroke="axis")
    drawing.line((left - 4, view.y(0)), (right + 6, view.y(0)), stroke="axis")
    drawing.label((right + 7.5, view.y(0) + 1), Text("$x$", "$x$"))


def _draw_blows(drawing: Drawing, view: _View, blows: Sequence[float]) -> None:
    top = view.z(view.top)
    for eccentricity in sorted(set(blows)):
        x, y = view.x(eccentricity), view.y(0)
        drawing.arrow((x, top - 12), (x, top - 1), "heavy")
        drawing.line((x - 1.5, y - 1.5), (x + 1.5, y + 1.5), stroke="main")
        drawing.line((x - 1.5, y + 1.5), (x + 1.5, y - 1.5), stroke="main")
        if eccentricity:
            drawing.line((x, top), (x, view.z(0)), stroke="dashed")
        place = Amount(eccentricity, m, blow.e)
        drawing.label((x, top - 13.8), place if eccentricity or len(blows) > 1 else blow.Q_0, "middle")
