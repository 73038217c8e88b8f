"""The critical circle under a base."""

from collections.abc import Sequence

from calcnote.calculations.core import Amount, Text
from calcnote.calculations.core.drawing import Drawing
from calcnote.calculations.core.units import System, m
from calcnote.calculations.slip_circles import Circle, Section
from calcnote.calculations.slip_circles.figure import slip_figure

from ..symbols import B, T
from .diagrams import force_arrows
from .labels import untangled


def deep_slip(
    section: Section, circle: Circle, edges: Sequence[float], width: float, radius: Amount, _: System
) -> Drawing:
    drawing, view = slip_figure(section, circle, edges, [(0, 0), (width, 0)])
    drawing.box(view(0, 0), (view.x(width), view.y(0) + 0.8), "thin", "black")
    if section.thrust:
        x, y = view(width / 2, 0)
        force_arrows(drawing, [(T, (x - 5.5 * (1 if section.thrust > 0 else -1), y + 3), section.thrust, 0)])
    words = Text("чёрная полоса — подошва стены, {width}; {radius}", "the black bar is the base, {width}; {radius}")
    drawing.key.append(words(width=Amount(width, m, B), radius=radius))
    return untangled(drawing)
