"""The borehole log with the pile, beside the temperature and the side resistance against depth."""

from collections.abc import Sequence

from calcnote.calculations.core import Calculation, Symbol, Text
from calcnote.calculations.core.drawing import Drawing, Scale, bare, scale
from calcnote.calculations.core.units import System, m

from ..borehole_log import IN_METRES, draw_bars, draw_curves, draw_frost_levels, draw_log, frost_levels
from ..strata import Extent, Stretch
from ..symbols import F, T_z, d, r
from ..temperatures import Temperatures
from .inputs import D_h, Installation, PileInGround, h_c

SURFACE, _HEIGHT = 24.0, 104.0
LOG, AXIS = (22.0, 70.0), 46.0
FIRST, SECOND = (94.0, 124.0), (136.0, 162.0)  # the places of two diagrams


def borehole(
    calc: Calculation, task: PileInGround, field: Temperatures, slices: Sequence[Calculation], system: System
) -> Drawing:
    drawing, down = pile_in_ground(calc, task)
    draw_curves(drawing, T_z, {"accent": field.sampled("z")}, FIRST, down, system)
    draw_bars(drawing, r, slices, SECOND, down, system)
    drawing.key.append(IN_METRES)
    return drawing


def pile_in_ground(calc: Calculation, task: PileInGround, deepest: float = 0) -> tuple[Drawing, Scale]:
    pile = task.pile
    in_hole = pile.hole_diameter is not None and pile.installation is not Installation.bored_driven
    drawing, down = pile_section(calc, task.strata(), pile.size, in_hole, deepest)
    if pile.grouted:
        hole = Text("скважина {hole}, {grout}", "hole {hole}, {grout}")
        drawing.key.append(hole(hole=calc.show(D_h), grout=pile.grout))
    draw_frost_levels(drawing, calc, LOG, SECOND[1], down)
    return drawing, down


def pile_section(
    calc: Calculation, strata: Sequence[Stretch[Extent]], size: Symbol, in_hole: bool, deepest: float = 0
) -> tuple[Drawing, Scale]:
    """The loaded pile in its layers, down to below its tip or `deepest`."""
    drawing, down, shown = blank_section(max(calc[d], deepest), calc.get(h_c))
    draw_log(
        drawing,
        [stratum.between(0, shown) for stratum in strata if stratum.top < shown],
        *LOG,
        down,
        frost_levels(calc),
    )
    draw_pile(drawing, calc, size, in_hole, down)
    return drawing, down


def blank_section(depth: float, below: float) -> tuple[Drawing, Scale, float]:
    """A sheet that takes in `below` under the depth; with its scale, and the depth that it shows."""
    shown = depth + max(below + 0.5, 0.14 * depth)
    return Drawing(height=SURFACE + _HEIGHT + 3), scale((0, shown), (SURFACE, SURFACE + _HEIGHT)), shown


def draw_pile(drawing: Drawing, calc: Calculation, size: Symbol, in_hole: bool, down: Scale) -> None:
    def half(width: Symbol) -> float:
        return min(14.0, (down(calc[width]) - SURFACE) / 2)

    tip, head, body = down(calc[d]), SURFACE - 7, half(size)
    hole = half(D_h) if in_hole else body
    drawing.box((AXIS - hole, SURFACE), (AXIS + hole, tip), "thin", "white")
    if cushion := calc.get(h_c):
        drawing.box((AXIS - hole, tip), (AXIS + hole, down(calc[d] + cushion)), "thin", "tint")
        drawing.key.append(Text("под сваей подушка, {size}", "a cushion under the pile, {size}")(size=calc.show(h_c)))
    drawing.box((AXIS - body, head), (AXIS + body, tip), "main", "shade")
    drawing.arrow((AXIS, head - 11), (AXIS, head - 0.5), "heavy")
    drawing.label((AXIS, head - 12.6), calc.show(F), "middle")
    drawing.callout((AXIS + body, head + 2), (AXIS + body + 6, head - 2), calc.show(size))
    drawing.dimension_y(SURFACE, tip, 6, bare(calc[d], m))
    drawing.line((4.5, tip), (9, tip))
    drawing.line((LOG[0], tip), (AXIS - hole, tip))
