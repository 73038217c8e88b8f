"""The layers of a composite under a beam, each shorter than the one before."""

from collections.abc import Sequence

from calcnote.calculations.core import Calculation, Symbol, Text, neutral
from calcnote.calculations.core.drawing import Drawing, bare
from calcnote.calculations.core.units import System, mm

from ..symbols import n
from .parts import break_line, gap
from .section import SIZES, named

_LEFT, _RIGHT, _TOP, _SOFFIT = 6.0, 164.0, 12.0, 26.0
_WIDEST_STEP, _WIDEST_END = 18.0, 48.0


def staggered_layers(calc: Calculation, step: Symbol, zone: Symbol, lengths: Sequence[Symbol], _: System) -> Drawing:
    """The ends are to scale, and the middle of the zone is cut out. `lengths` starts with the extension."""
    plies, extension = int(calc[n]), lengths[0]
    pitch, thickness = min(_WIDEST_STEP, _WIDEST_END / plies), min(1.6, 9 / plies)
    start, end, foot = _LEFT + 6 + plies * pitch, _RIGHT - 6 - plies * pitch, _SOFFIT + plies * thickness
    drawing = Drawing(height=foot + 13)
    drawing.box((_LEFT, _TOP), (_RIGHT, _SOFFIT), "none", "concrete")
    for y in (_TOP, _SOFFIT):
        drawing.line((_LEFT, y), (_RIGHT, y), stroke="main")
    for layer in range(plies):
        reach, top = (plies - layer) * pitch, _SOFFIT + layer * thickness
        drawing.box((start - reach, top), (end + reach, top + thickness), "thin", "shade" if layer % 2 else "steel")
    gap(drawing, (_LEFT + _RIGHT) / 2, _TOP, foot)
    for edge, boundary in ((_LEFT, start), (_RIGHT, end)):
        break_line(drawing, (edge, _TOP), (edge, _SOFFIT))
        drawing.line((boundary, _TOP), (boundary, foot), stroke="axis")
    title = named(calc, zone) if zone in calc else Text("усиляемая зона", "the strengthened zone")
    drawing.dimension_x(start, end, _TOP - 5, title, _TOP)
    for layer in range(plies if pitch >= 9 else 1):
        size = bare(calc[step], mm) if pitch >= 9 else step
        drawing.dimension_x(
            start - (layer + 1) * pitch, start - layer * pitch, foot + 9, size, foot + 1 - layer * thickness
        )
    drawing.dimension_x(end, end + plies * pitch, foot + 9, named(calc, extension), _SOFFIT + thickness + 1)
    drawing.key += [
        SIZES,
        Text("толщина слоёв и высота элемента показаны условно", "the layers' thickness and the member are schematic"),
    ]
    drawing.key += [neutral("{value}", value=calc.show(symbol)) for symbol in (n, step, *lengths[1:]) if symbol in calc]
    return drawing
