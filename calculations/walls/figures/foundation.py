"""A layered foundation under a base and its loads."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from calcnote.calculations.core import Amount, Calculation, Symbol, Text
from calcnote.calculations.core.chart import Chart
from calcnote.calculations.core.drawing import Drawing, Point, Stroke, View, bare, between, spread
from calcnote.calculations.core.units import System, kPa, m
from calcnote.calculations.slip_circles import Strip

from ..inputs import Layer, depths_of
from ..symbols import B, N, T, e
from .diagrams import SIZES, force_arrows, size_x
from .labels import label_near, untangled

if TYPE_CHECKING:
    from ..half_plane import Profile

Load = tuple[Point, Point, Sequence[object]]  # both ends as an offset and a pressure, and one label or two

_STRESS, _DEPTH = Symbol("sigma", kPa, "", ""), Symbol("z", m, "", "")
_LEFT, _RIGHT, _SURFACE = 14.0, 140.0, 32.0
_DEEPEST = 2.2  # widths of the base
_MOST_NAMED = 12


def draw_layers(width: float, layers: Sequence[Layer], cohesive: Sequence[bool], rock: bool) -> tuple[Drawing, View]:
    depths = depths_of(layers)
    shown = min(depths[-1][1], _DEEPEST * width)
    view = View((-width, 2 * width), (-shown, 0), ((_LEFT, _SURFACE), (_RIGHT, _SURFACE + 66)))
    drawing = Drawing(height=view.bottom + 8, key=[SIZES])
    visible = [(top, min(bottom, shown), bottom - top) for top, bottom in depths if top < shown]
    levels = spread([view.y(-(top + bottom) / 2) for top, bottom, _ in visible], last=drawing.height - 2)
    for number, (layer, plastic, (top, bottom, thickness), y) in enumerate(
        zip(layers, cohesive, visible, levels, strict=False), 1
    ):
        drawing.box((_LEFT, view.y(-top)), (_RIGHT, view.y(-bottom)), "none", layer.hatch(plastic))
        drawing.line((_LEFT, view.y(-top)), (_RIGHT, view.y(-top)))
        if len(visible) <= _MOST_NAMED:
            drawing.dimension_y(view.y(-top), view.y(-bottom), _LEFT - 5, bare(thickness, m), _LEFT - 1)
            drawing.label((_RIGHT + 3, y + 1), Text("Слой {number}", "Layer {number}")(number=number))
        if layer.name or layer.soil:
            name = Text("слой {number} — {name}", "layer {number}: {name}")
            drawing.key.append(name(number=number, name=layer.name or layer.soil))
    if shown < depths[-1][1]:
        drawing.key.append(Text("нижняя часть разреза не показана", "the lower part of the section is cut off"))
    elif rock:
        drawing.box((_LEFT, view.bottom), (_RIGHT, view.bottom + 5), "none", "rock")
        drawing.line((_LEFT, view.bottom), (_RIGHT, view.bottom))
    drawing.box(view(0, 0), (view.x(width), _SURFACE + 0.8), "thin", "black")
    drawing.dimension_x(view.x(0), view.x(width), _SURFACE + 9, Amount(width, m, B), _SURFACE + 1)
    return drawing, view


def draw_loads(drawing: Drawing, view: View, loads: Sequence[Load]) -> None:
    scale = 10 / (max(max(start[1], end[1]) for start, end, _ in loads) or 1)
    for start, end, labels in loads:
        if not (start[1] or end[1]):
            continue
        (left, right), heights = (min(max(view.x(x), _LEFT), _RIGHT) for x, _ in (start, end)), (start[1], end[1])
        tops = [(x, _SURFACE - 3.2 - scale * pressure) for x, pressure in zip((left, right), heights, strict=True)]
        count = max(round((right - left) / 5), 1)
        for index in range(count + 1):
            x, y = between(tops[0], tops[1], index / count)
            drawing.arrow((x, y), (x, _SURFACE), "thin")
        drawing.line(*tops)
        if len(labels) > 1:
            drawing.label((left - 1.5, tops[0][1] + 1), labels[0], "end")
            drawing.callout(tops[1], (right + 4, _SURFACE - 22), labels[1])
        else:
            drawing.label(((left + right) / 2 + 4, tops[0][1] - 1.8), labels[0], "middle")


def loaded_foundation(
    calc: Calculation, strips: Sequence[Strip], layers: Sequence[Layer], cohesive: Sequence[bool], _: System
) -> Drawing:
    drawing, view = draw_layers(calc[B], layers, cohesive, rock=True)
    beside = [((strip.start, strip.intensity), (strip.end, strip.intensity), [strip.name]) for strip in strips[::2]]
    draw_loads(drawing, view, beside)
    middle, at = view.x(calc[B] / 2), view.x(calc[B] / 2 - calc[e])
    drawing.line((middle, 12), (middle, _SURFACE + 3), stroke="axis")
    drawing.arrow((at, 8), (at, _SURFACE), "heavy")
    drawing.label((at, 6), calc.show(N), "middle")
    if calc[e]:
        size_x(drawing, (at, middle), 15, calc.show(e))
    force_arrows(drawing, [(T, (at, _SURFACE - 1.5), calc[T], 0)])
    return untangled(drawing)


def settling_foundation(width: float, loads: Sequence[Load], layers: Sequence[Layer], rock: bool, _: System) -> Drawing:
    drawing, view = draw_layers(width, layers, [bool(index % 2) for index in range(len(layers))], rock)
    draw_loads(drawing, view, loads)
    return untangled(drawing)


def stress_chart(profile: "Profile", ratio: float, limit: Amount, system: System) -> Drawing:
    count = int((profile.depth <= (1.3 * limit.value or profile.depth[-1])).sum())
    shown = [*range(0, count, max(count // 120, 1)), count - 1]
    depths, added, natural = profile.depth[shown], profile.added[:, shown], ratio * profile.natural[shown]
    reach = _STRESS, min(0, float(added.min())), float(max(added.max(), natural.max()))
    drawing = Drawing(height=90)
    chart = Chart(drawing, ((22, 8), (146, 82)), reach, (_DEPTH, 0, float(depths[-1])), system, downward=True)
    strokes: tuple[Stroke, ...] = "thin", "accent", "accent-dashed", "main"
    for values, stroke in zip((*added, natural), strokes, strict=True):
        chart.curve(zip(values.tolist(), depths.tolist(), strict=True), stroke)
    if limit.value:
        drawing.line((22, chart.y(limit.value)), (146, chart.y(limit.value)), stroke="dashed")
        drawing.label((145, chart.y(limit.value) - 1.4), limit, "end")
    for label, values, share in zip("123", added, (0.25, 0.6, 0.15), strict=True):
        at = int(share * len(shown))
        label_near(drawing, chart.at(float(values[at]), float(depths[at])), label)
    label_near(drawing, chart.at(float(natural[len(shown) // 8]), float(depths[len(shown) // 8])), "4")
    drawing.key.append(
        Text(
            "1, 2, 3 — дополнительное напряжение под лицевым ребром, серединой подошвы и тыловым ребром; 4 — доля $k$ "
            "бытового давления",
            "1, 2, 3: the added stress under the toe, the centre and the heel; 4: the share $k$ of the natural "
            "pressure",
        )
    )
    return untangled(drawing)
