"""Slices of the ground under a footing, and the footing in its borehole log."""

from collections.abc import Sequence

from calcnote.calculations.core import ELEMENTARY, Calculation, Formula, Rows, Symbol, Text, compare
from calcnote.calculations.core.drawing import Drawing, Scale, Stroke, bare
from calcnote.calculations.core.units import m

from ..borehole_log import draw_log
from ..strata import LayerExtent, Stretch
from ..stress_factors import VERTICAL, b, stress_factor
from ..symbols import lower, upper
from .keys import d_f as d
from .keys import p

y_top = Symbol("y_top", m, "глубина верха участка от подошвы", "depth of the top of the stretch below the base")
y_bot = Symbol("y_bot", m, "глубина низа участка от подошвы", "depth of the bottom of the stretch below the base")

BELOW_BASE = {y_top: Formula(y_top, upper - d, ELEMENTARY), y_bot: Formula(y_bot, lower - d, ELEMENTARY)}
SURFACE, HEIGHT, LEFT, RIGHT = 22.0, 92.0, 20.0, 76.0


def slice_row(rows: Rows, stratum: Stretch[LayerExtent]) -> Calculation:
    row = stratum.row_in(rows)
    row.put({upper: stratum.top, lower: stratum.bottom})
    return row


def at_both_ends(rows: Rows, formula: Formula, top: Symbol, bottom: Symbol) -> None:
    """A stress factor at the ends of the last row; the top one is that of the row above, where they touch."""
    row = rows[-1]

    def work(factor: Symbol, level: Symbol) -> None:
        row.compute(BELOW_BASE[level])
        stress_factor(row, formula, factor, level)

    if len(rows) > 1 and compare(rows[-2][lower], ">=", row[upper]):
        row.put({top: rows[-2][bottom]})
    elif compare(row[upper], "<=", row[d]):
        row.adopt(top, 1 if formula is VERTICAL else 0, formula.source, Text("(на уровне подошвы)", "(at the base)"))
    else:
        work(top, y_top)
    work(bottom, y_bot)


def draw_footing(
    drawing: Drawing, calc: Calculation, strata: Sequence[Stretch[LayerExtent]], down: Scale, *levels: float
) -> None:
    """`levels` are the depths that the caller will rule."""
    draw_log(drawing, strata, LEFT, RIGHT, down, levels)
    axis, base = (LEFT + RIGHT) / 2, down(calc[d])
    true = (down(calc[b]) - SURFACE) / 2
    half = min(max(true, 2), 20)
    if half != true:
        drawing.key.append(Text("ширина подошвы показана не в масштабе", "the width of the base is not to scale"))
    stem, pad = min(2.5, half / 2), base - min(4, max(base - SURFACE, 2))
    right = [(stem, SURFACE - 6), (stem, pad), (half, pad), (half, base)]
    outline = [(axis + x, y) for x, y in right] + [(axis - x, y) for x, y in reversed(right)]
    drawing.polygon(*outline, fill="shade")
    drawing.arrow((axis, SURFACE - 15), (axis, SURFACE - 6.5), "heavy")
    drawing.label((axis, SURFACE - 16.5), calc.show(p), "middle")
    drawing.callout((axis + half, pad), (axis + max(half, 6) + 4, SURFACE - 6), calc.show(b))
    if calc[d]:
        drawing.dimension_y(SURFACE, base, RIGHT + 6, bare(calc[d], m) if base - SURFACE > 7 else "", axis + half)


def draw_level(drawing: Drawing, y: float, stroke: Stroke) -> None:
    """Across the log and the diagrams, but clear of the dimension between them."""
    for left, right in ((LEFT, RIGHT), (RIGHT + 12, 160)):
        drawing.line((left, y), (right, y), stroke=stroke)
