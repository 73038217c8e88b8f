"""What the family's sections share: a hatched column of layers, and a scale beside it."""

from collections.abc import Sequence

from calcnote.calculations.core import Symbol
from calcnote.calculations.core.drawing import Drawing, Point, Scale, axis_title, bare, scale, ticks
from calcnote.calculations.core.units import System, m

from .strata import LayerExtent, Stretch


def draw_log(drawing: Drawing, strata: Sequence[Stretch[LayerExtent]], left: float, right: float, down: Scale) -> None:
    """Numbers the layers, names them in the key, and writes the depths of their tops on the left."""
    for stratum in strata:
        drawing.box((left, down(stratum.top)), (right, down(stratum.bottom)), "thin", stratum.layer.soil.hatch)
        drawing.key.append(stratum.label)
    # The numbers of thin layers step sideways, so that each stays at its own depth.
    free_from = dict.fromkeys((left + 3.5, right - 3.5, left + 9, right - 9), 0.0)
    labelled = 0.0
    for stratum in strata:
        top, middle = down(stratum.top), down((stratum.top + stratum.bottom) / 2)
        if (x := next((x for x, y in free_from.items() if y <= middle), None)) is not None:
            drawing.circle((x, middle), 2.5, "thin", "white")
            drawing.label((x, middle + 1.2), stratum.index + 1, "middle")
            free_from[x] = middle + 5.2
        if top - labelled >= 3.4:
            drawing.callout((left, top), (left - 3.5, top), bare(stratum.top, m))
            labelled = top
    drawing.line((left, down(0)), (right, down(0)), stroke="heavy")


def draw_scale(
    drawing: Drawing, symbol: Symbol, values: Sequence[float], corners: tuple[Point, Point], system: System
) -> Scale:
    """The axis of a diagram against depth, ruled along its top; it takes in zero."""
    (left, top), (right, bottom) = corners
    marks = ticks(min(0, *values), max(0, *values), symbol.unit, system, 3)
    across = scale((marks[0], marks[-1]), (left, right))
    for mark in marks:
        drawing.line((across(mark), top), (across(mark), bottom), stroke="grid" if mark else "main")
        drawing.label((across(mark), top - 1.8), bare(mark, symbol.unit), "middle")
    drawing.line((left, top), (right, top), stroke="main")
    drawing.label(((left + right) / 2, top - 8), axis_title(symbol, symbol.unit), "middle")
    return across
