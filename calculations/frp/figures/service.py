"""The transformed section in service, with its stresses."""

from calcnote.calculations.core import Calculation, Symbol, Text, neutral
from calcnote.calculations.core.drawing import Drawing, spread
from calcnote.calculations.core.units import System

from ..elastic import I_crc, I_red, y_c
from ..service import I_crc0, InService, M, M_crc, x_0, y_t
from ..symbols import M_0, h, h_0, sigma_b, sigma_f, sigma_s, x
from .section import TOP, SectionView, named

_AXIS, _WIDEST = 122.0, 20.0


def stresses_at_a_crack(calc: Calculation, member: InService, _: System) -> Drawing:
    """Each stage adds a triangle of its own to the diagram of the concrete."""
    view = SectionView(calc, member, 46)
    drawing = view.drawing(calc[x])
    stages = [(calc[M], calc[x], calc[I_crc])]
    if member.staged:
        stages = [(calc[M_0], calc[x_0], calc[I_crc0]), (calc[M] - calc[M_0], calc[x], calc[I_crc])]
    depths = sorted({0.0, *(depth for _, depth, _ in stages)})
    stresses = [sum(moment * max(0, zone - depth) / inertia for moment, zone, inertia in stages) for depth in depths]
    axis = [(_AXIS, view.depth(depth)) for depth in depths]
    drawing.diagram(
        axis, [(_AXIS - _WIDEST * own / stresses[0], y) for own, (_, y) in zip(stresses, axis, strict=True)]
    )
    drawing.line((_AXIS, TOP), (_AXIS, view.bottom), stroke="main")
    drawing.label((_AXIS - _WIDEST / 2, TOP - 2.5), calc.show(sigma_b), "middle")
    _neutral_axis(drawing, calc, view, x)
    pulled = [(view.depth(calc[h_0]), sigma_s), *([(view.bottom, sigma_f)] if member.frp else [])]
    for (y, stress), label_y in zip(pulled, spread([y for y, _ in pulled]), strict=True):
        drawing.arrow((_AXIS, y), (_AXIS + 11, y))
        drawing.callout((_AXIS + 11.3, y), (_AXIS + 16, label_y), calc.show(stress))
    drawing.key += [neutral("{value}", value=calc.show(symbol)) for symbol in (M, I_crc)]
    return drawing


def stresses_before_cracking(calc: Calculation, member: InService, _: System) -> Drawing:
    view = SectionView(calc, member, 46)
    drawing = view.drawing(calc[y_c])
    size = _WIDEST / max(calc[y_c], calc[y_t])
    axis = [(_AXIS, TOP), (_AXIS, view.bottom)]
    drawing.diagram(axis, [(_AXIS - size * calc[y_c], TOP), (_AXIS + size * calc[y_t], view.depth(calc[h]))])
    drawing.label((_AXIS - 8, TOP - 2.5), Text("сжатие", "compression"), "middle")
    drawing.label((_AXIS + 8, view.bottom + 5), Text("растяжение", "tension"), "middle")
    _neutral_axis(drawing, calc, view, y_c)
    drawing.key += [neutral("{value}", value=calc.show(symbol)) for symbol in (y_t, I_red, M_crc)]
    return drawing


def _neutral_axis(drawing: Drawing, calc: Calculation, view: SectionView, depth: Symbol) -> None:
    y = view.depth(calc[depth])
    drawing.line((_AXIS - _WIDEST - 8, y), (_AXIS + 9, y), stroke="axis")
    drawing.dimension_y(TOP, y, _AXIS + 7, "", _AXIS)
    drawing.label((_AXIS + 9.5, (TOP + y) / 2 + 1), named(calc, depth))
