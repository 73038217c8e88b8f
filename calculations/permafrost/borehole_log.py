"""What the family's sections share: a hatched column of layers, and a scale beside it."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from calcnote.calculations.core import Calculation, Symbol, Text
from calcnote.calculations.core.chart import draw_scale, draw_step
from calcnote.calculations.core.drawing import (
    Drawing,
    Fill,
    Scale,
    Stroke,
    bare,
    spread,
)
from calcnote.calculations.core.units import System, m

from .strata import Extent, Stretch
from .symbols import d, d_0, d_th, lower, upper

TABLE_LINE = Text(
    "цветная штриховая линия — кровля мерзлоты, {depth}",
    "the coloured dashed line is the permafrost table, {depth}",
)
IN_METRES = Text("глубины и размеры в метрах", "depths and sizes in metres")
_UNNAMED: tuple[Fill, Fill] = ("ground", "white")


def draw_log(
    drawing: Drawing,
    strata: Sequence[Stretch[Extent]],
    left: float,
    right: float,
    down: Scale,
    lines: Sequence[float] = (),
) -> None:
    """Numbers the layers, names them in the key, and writes the depths of their tops on the left.

    The numbers keep clear of the depths in `lines`, at which the caller rules across the log.
    """
    for stratum in strata:
        hatch = stratum.layer.soil.hatch if stratum.layer.soil else _UNNAMED[stratum.index % 2]
        drawing.box((left, down(stratum.top)), (right, down(stratum.bottom)), "thin", hatch)
        drawing.key.append(stratum.label)
    # The numbers of thin layers step sideways, so that each stays at its own depth.
    free_from = dict.fromkeys((left + 3.5, right - 3.5, left + 9, right - 9), 0.0)
    labelled = 0.0
    for stratum in strata:
        top, bottom = down(stratum.top), down(stratum.bottom)
        cuts = sorted([top, bottom, *(down(at) for at in lines if stratum.top < at < stratum.bottom)])
        middle = sum(max(pairwise(cuts), key=lambda gap: gap[1] - gap[0])) / 2
        if (x := next((x for x, y in free_from.items() if y <= middle), None)) is not None:
            drawing.circle((x, middle), 2.5, "thin", "white")
            drawing.label((x, middle + 1.2), stratum.index + 1, "middle")
            free_from[x] = middle + 5.2
        if top - labelled >= 3.4:
            drawing.callout((left, top), (left - 3.5, top), bare(stratum.top, m))
            labelled = top
    drawing.line((left, down(0)), (right, down(0)), stroke="heavy")


def draw_bars(
    drawing: Drawing,
    symbol: Symbol,
    slices: Sequence[Calculation],
    span: tuple[float, float],
    down: Scale,
    system: System,
) -> None:
    """A stepped diagram of a value that each slice has."""
    corners = (span[0], down(0)), (span[1], down(slices[-1][lower]))
    across = draw_scale(drawing, symbol, [piece[symbol] for piece in slices], corners, system)
    for piece in slices:
        top, bottom, end = down(piece[upper]), down(piece[lower]), across(piece[symbol])
        label = bare(piece[symbol], symbol.unit, 3) if bottom - top > 4.4 else None
        draw_step(drawing, (across(0), top), (end, bottom), label)


def draw_curves(
    drawing: Drawing,
    symbol: Symbol,
    curves: Mapping[Stroke, Sequence[tuple[float, float]]],
    span: tuple[float, float],
    down: Scale,
    system: System,
) -> None:
    """Each curve is values by depth; the last value of each is written under the diagram."""
    end = down(max(curve[-1][0] for curve in curves.values()))
    values = [value for curve in curves.values() for _, value in curve]
    across = draw_scale(drawing, symbol, values, ((span[0], down(0)), (span[1], end)), system)
    feet = spread([across(curve[-1][1]) for curve in curves.values()], 11, span[1])
    for (stroke, curve), foot in zip(curves.items(), feet, strict=True):
        drawing.line(*((across(value), down(at)) for at, value in curve), stroke=stroke)
        at, value = curve[-1]
        drawing.circle((across(value), down(at)), 0.7)
        drawing.label((foot, end + 5), bare(value, symbol.unit, 3), "middle")


def frost_levels(calc: Calculation) -> list[float]:
    return [calc[level] for level in (d_th, d_0, d) if level in calc]


def draw_frost_levels(drawing: Drawing, calc: Calculation, log: tuple[float, float], reach: float, down: Scale) -> None:
    """The permafrost table out to `reach`, and a chain of dimensions down to the depth d on the right of the log."""
    left, right = log
    levels = [0, *([calc[d_th]] if d_th in calc and calc[d_th] < calc[d_0] else []), calc[d_0], calc[d]]
    for top, bottom in pairwise(levels):
        size = bare(bottom - top, m, 3) if down(bottom) - down(top) > 7 else ""
        drawing.dimension_y(down(top), down(bottom), right + 7, size, right)
    drawing.line((left, down(calc[d_0])), (reach, down(calc[d_0])), stroke="accent-dashed")
    drawing.key.append(TABLE_LINE(depth=calc.show(d_0)))
    if len(levels) > 3:
        drawing.line((left, down(calc[d_th])), (right, down(calc[d_th])), stroke="dashed")
        seasonal = Text("чёрная — подошва сезонного слоя, {depth}", "the black one is the seasonal depth, {depth}")
        drawing.key.append(seasonal(depth=calc.show(d_th)))
