"""Schemes that are not a block on its base: the model of two masses, and the section of a drop yard."""

from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from calcnote.calculations.core import Amount, Calculation, Symbol, Text, joined
from calcnote.calculations.core.drawing import Drawing, Fill, bare, scale, spread
from calcnote.calculations.core.units import System, m
from calcnote.calculations.soils import Soil

from .. import blow
from ..symbols import K_z, Q, xi_z

_AXIS = 62.0


class Stratum(NamedTuple):
    """A layer of a drop yard. One whose thickness is only sketched is not `measured`."""

    name: Text
    thickness: float
    fill: Fill
    measured: bool = True


def two_masses(calc: Calculation, machine: Symbol, pad: Symbol, _: System) -> Drawing:
    drawing = Drawing(height=64)
    drawing.arrow((_AXIS, 2), (_AXIS, 11.5), "heavy")
    drawing.label((_AXIS + 3, 7), calc.show(blow.V))
    drawing.box((_AXIS - 11, 12), (_AXIS + 11, 22), "main", "shade")
    drawing.spring((_AXIS, 22), (_AXIS, 34), 2.2)
    drawing.box((_AXIS - 22, 34), (_AXIS + 22, 47), "main", "concrete")
    drawing.spring((_AXIS + 9, 47), (_AXIS + 9, 60), 2.2)
    dashpot = _AXIS - 9
    drawing.line((dashpot, 47), (dashpot, 54))
    drawing.line((dashpot - 1.8, 54), (dashpot + 1.8, 54), stroke="main")
    drawing.line((dashpot - 2.6, 51.5), (dashpot - 2.6, 56), (dashpot + 2.6, 56), (dashpot + 2.6, 51.5))
    drawing.line((dashpot, 56), (dashpot, 60))
    drawing.label((dashpot - 4.5, 55), calc.show(xi_z), "end")
    drawing.ground((_AXIS - 24, 60), (_AXIS + 24, 60))
    for x, y, name, symbol in (
        (11, 17, Text("машина", "machine"), machine),
        (2.5, 28, Text("прокладка", "pad"), pad),
        (22, 40.5, Text("фундамент", "foundation"), Q),
        (11.5, 53.5, Text("основание", "ground"), K_z),
    ):
        drawing.callout((_AXIS + x, y), (_AXIS + 30, y), joined(", ", name, calc.show(symbol)))
    return drawing


def drop_yard(
    strata: Sequence[Stratum], anvil_side: float | None, walls: bool, pit: float, soil: Soil, ram: object, _: System
) -> Drawing:
    """`strata` begin with the anvil, whose top is level with the ground; `pit` is 0 where it is not checked."""
    depth = max(sum(stratum.thickness for stratum in strata), pit)
    width = anvil_side or 1.1 * depth
    size = min(56 / depth, 52 / width)
    y, half, anvil_half = scale((0, 1), (34, 34 + size)), max(0.7 * width * size, 12), width * size / 2
    drawing = Drawing(height=max(y(depth) + 9, 36 + 5 * len(strata)))
    drawing.box((_AXIS - half - 11, y(0)), (_AXIS + half + 11, y(depth) + 7), "none", soil.hatch)
    drawing.line((_AXIS - half - 11, y(0)), (_AXIS + half + 11, y(0)), stroke="main")
    drawing.box((_AXIS - half, y(0)), (_AXIS + half, y(depth)), "thin", "white")
    if walls:
        for side in (-1, 1):
            drawing.box((_AXIS + side * half, y(0) - 9), (_AXIS + side * (half + 4), y(depth)), "main", "concrete")
        drawing.callout((_AXIS + half + 2, y(0) - 6), (_AXIS + half + 17, y(0) - 10), Text("ограждение", "enclosure"))
    tops = list(accumulate((stratum.thickness for stratum in strata), initial=0.0))
    middles = [y((top + bottom) / 2) for top, bottom in pairwise(tops)]
    for stratum, top, middle, level in zip(strata, tops, middles, spread(middles, 5, drawing.height - 3), strict=False):
        own = anvil_half if stratum is strata[0] else half
        drawing.box((_AXIS - own, y(top)), (_AXIS + own, y(top + stratum.thickness)), "main", stratum.fill)
        label = joined(", ", stratum.name, Amount(stratum.thickness, m)) if stratum.measured else stratum.name
        drawing.callout((_AXIS + 0.85 * own, middle), (_AXIS + half + 17, level), label)
    if pit:
        drawing.dimension_y(y(0), y(pit), _AXIS - half - 17, bare(pit, m), _AXIS - half)
    drawing.circle((_AXIS, 8), 5.5, "main", "steel")
    drawing.arrow((_AXIS, 15), (_AXIS, y(0) - 1), "heavy")
    drawing.label((_AXIS + 8, 9), ram)
    drawing.key.append(
        Text(
            "Указанные толщины слоёв изображены в масштабе; ширина площадки, высота падения и слои без размера "
            "показаны условно",
            "The stated thicknesses are to scale; the width of the yard, the drop and the layers without a size are "
            "schematic",
        )
    )
    drawing.key.append(Text("основание — {soil}", "the ground is {soil}")(soil=soil))
    return drawing
