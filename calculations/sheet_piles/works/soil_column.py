"""A pile in its soil column, beside the side resistance against depth."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcnote.calculations.core import Calculation, Text
from calcnote.calculations.core.chart import draw_scale, draw_step
from calcnote.calculations.core.drawing import Drawing, Fill, Scale, bare, scale, spread
from calcnote.calculations.core.units import System, m

from ..symbols import D, L
from .resistances import Layer, R, f_i, lower, strata, upper

_HEAD, _HEIGHT = 19.0, 104.0
_LEFT, _AXIS, _RIGHT = 27.0, 60.0, 93.0
_RESISTANCES = (116.0, 160.0)


@dataclass(frozen=True)
class PileView:
    exposed: float  # the length above the ground
    action: object  # the label of the arrow on the head
    core: float  # the height of what stands in the pipe, from the tip
    core_fill: Fill
    key: Sequence[Text]
    closed: bool = False
    ring: float = 0.0


def soil_column(
    calc: Calculation, layers: Sequence[Layer], slices: Sequence[Calculation], pile: PileView, system: System
) -> Drawing:
    shown = calc[L] + 0.15 * (calc[L] + pile.exposed)
    down = scale((-pile.exposed, shown), (_HEAD, _HEAD + _HEIGHT))
    drawing = Drawing(height=_HEAD + _HEIGHT + 3)
    if not slices:  # an end-bearing pile, which needs no layers
        drawing.width = _RIGHT + 15
        drawing.box((_LEFT, down(0)), (_RIGHT, down(calc[L])), "thin")
        drawing.box((_LEFT, down(calc[L])), (_RIGHT, down(shown)), "thin", "rock")
    _draw_layers(drawing, layers, down, shown if slices else calc[L])
    _draw_pile(drawing, calc, pile, down)
    if slices:
        _draw_resistances(drawing, slices, down, system)
    drawing.key += [*pile.key, Text("глубины и размеры в метрах", "depths and sizes in metres")]
    return drawing


def _draw_layers(drawing: Drawing, layers: Sequence[Layer], down: Scale, shown: float) -> None:
    found = strata(layers, shown)
    labelled = down(0)
    for stratum in found:
        top, soil = down(stratum.top), stratum.layer.soil
        drawing.box((_LEFT, top), (_RIGHT, down(stratum.bottom)), "thin", soil.hatch if soil else "ground")
        drawing.key.append(stratum.label)
        if top - labelled >= 3.4:
            drawing.callout((_LEFT, top), (_LEFT - 3.5, top), bare(stratum.top, m))
            labelled = top
    middles = [down((stratum.top + stratum.bottom) / 2) for stratum in found]
    if 5.2 * len(found) < _HEIGHT:
        for stratum, middle, at in zip(found, middles, spread(middles, 5.2, _HEAD + _HEIGHT), strict=True):
            drawing.line((_RIGHT - 4, middle), (_RIGHT + 6, at))
            drawing.circle((_RIGHT - 4, middle), 0.4)
            drawing.circle((_RIGHT + 6, at), 2.5, "thin", "white")
            drawing.label((_RIGHT + 6, at + 1.2), stratum.index + 1, "middle")
    drawing.line((_LEFT, down(0)), (_RIGHT, down(0)), stroke="heavy")


def _draw_pile(drawing: Drawing, calc: Calculation, pile: PileView, down: Scale) -> None:
    ground, tip = down(0), down(calc[L])
    half = min(14.0, (down(calc[D]) - ground) / 2)
    left, right = _AXIS - half, _AXIS + half
    drawing.box((left, _HEAD), (right, tip), "none", "white")
    drawing.box((left, max(_HEAD, down(calc[L] - pile.core))), (right, tip), "none", pile.core_fill)
    for x, inwards in ((left, 0.9), (right, -0.9)):
        drawing.line((x, _HEAD), (x, tip), stroke="heavy")
        if pile.ring:
            drawing.box((x, max(_HEAD, down(calc[L] - pile.ring))), (x + inwards, tip), "none", "black")
    drawing.line((left, _HEAD), (right, _HEAD))
    drawing.line((left, tip), (right, tip), stroke="heavy" if pile.closed else "thin")
    drawing.arrow((_AXIS, _HEAD - 11), (_AXIS, _HEAD - 0.5), "heavy")
    drawing.label((_AXIS, _HEAD - 12.6), pile.action, "middle")
    drawing.callout((right, _HEAD + 1), (right + 6, _HEAD - 4), calc.show(D))
    drawing.arrow((_AXIS, tip + 6), (_AXIS, tip + 0.4), "main")
    drawing.box((_AXIS - 15, tip + 6.3), (_AXIS + 15, tip + 11), "none", "white")
    drawing.label((_AXIS, tip + 9.8), calc.show(R), "middle")
    drawing.dimension_y(ground, tip, 8, bare(calc[L], m) if tip - ground > 9 else "")
    drawing.line((6.5, ground), (_LEFT, ground))
    drawing.line((6.5, tip), (11, tip))
    drawing.line((_LEFT, tip), (left, tip), stroke="dashed")
    if ground - _HEAD > 9:
        drawing.dimension_y(_HEAD, ground, 8, bare(pile.exposed, m))
        drawing.line((6.5, _HEAD), (left, _HEAD))


def _draw_resistances(drawing: Drawing, slices: Sequence[Calculation], down: Scale, system: System) -> None:
    corners = (_RESISTANCES[0], down(0)), (_RESISTANCES[1], down(slices[-1][lower]))
    across = draw_scale(drawing, f_i, [piece[f_i] for piece in slices], corners, system, most_ticks=4)
    for piece in slices:
        top, bottom = down(piece[upper]), down(piece[lower])
        label = bare(piece[f_i], f_i.unit) if bottom - top > 3.8 else None
        draw_step(drawing, (across(0), top), (across(piece[f_i]), bottom), label)
