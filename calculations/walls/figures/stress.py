"""A horizontal section with its forces, and the stresses in it."""

import math

from calcnote.calculations.core import Calculation, Text
from calcnote.calculations.core.drawing import Drawing, Point, Scale, scale
from calcnote.calculations.core.units import MPa, System

from ..inputs import Material
from ..strength import A_0, A_req, M, N, Q, R, a, h, h_0, h_c, sigma_c
from .diagrams import force_arrows, level_diagram, name
from .labels import untangled

_LEFT, _RIGHT, _TOP, _CUT = 45.0, 115.0, 20.0, 32.0


def section_scheme(calc: Calculation, material: Material, _: System) -> Drawing:
    return untangled(_draw_section(calc, material, _CUT + 9)[0])


def stress_diagram(calc: Calculation, material: Material, _: System) -> Drawing:
    drawing, x_of = _draw_section(calc, material, _CUT + 34)
    if material is not Material.reinforced_concrete:
        points = _stresses(calc)
        axis = _CUT + 3 + 20 * max(0, -min(value for _, value in points)) / sum(abs(value) for _, value in points)
        level_diagram(drawing, axis, x_of, points, _CUT + 23 - axis, name("sigma", MPa), unit=MPa)
        drawing.key.append(Text("сжатие отложено вниз", "compression is drawn downwards"))
    elif A_req in calc:
        _draw_failure(drawing, x_of, calc)
    return untangled(drawing)


def _draw_section(calc: Calculation, material: Material, sizes: float) -> tuple[Drawing, Scale]:
    drawing, middle = Drawing(height=sizes + 4), (_LEFT + _RIGHT) / 2
    drawing.box((_LEFT, _TOP), (_RIGHT, _CUT), "none", material.hatch)
    drawing.line((_LEFT, _TOP), (_LEFT, _CUT), (_RIGHT, _CUT), (_RIGHT, _TOP), stroke="heavy")
    drawing.dimension_x(_LEFT, _RIGHT, sizes, calc.show(h), sizes - 5)
    drawing.line((middle, _TOP), (middle, _CUT + 2), stroke="axis")
    if calc[N]:
        drawing.arrow((middle, 6), (middle, _TOP), "heavy")
        drawing.label((middle, 4), calc.show(N), "middle")
    if calc[M]:
        drawing.moment((middle, _TOP), 8, clockwise=calc[M] < 0)
        drawing.label((middle + 10, _TOP - 6), calc.show(M))
    force_arrows(drawing, [(calc.show(Q), (_RIGHT if calc[Q] > 0 else _LEFT, _CUT - 4), calc[Q], 0)])
    drawing.key.append(Text("Лицевая грань слева", "The front face is on the left"))
    x_of = scale((0, calc[h]), (_LEFT, _RIGHT))
    if material is Material.reinforced_concrete:
        bars = x_of(_from_compressed_face(calc, calc[h] - calc[a]))
        drawing.line((bars, _TOP), (bars, _CUT), stroke="accent")
        drawing.key.append(Text("синей линией показана арматура", "the blue line is the steel"))
    return drawing, x_of


def _from_compressed_face(calc: Calculation, depth: float) -> float:
    return depth if calc[M] >= 0 else calc[h] - depth


def _stresses(calc: Calculation) -> list[Point]:
    peak = calc[sigma_c]
    rest = [(calc[h_c], 0.0), (calc[h], 0.0)] if h_c in calc else [(calc[h], 2 * calc[N] / calc[h] - peak)]
    return sorted((_from_compressed_face(calc, depth), value) for depth, value in [(0.0, peak), *rest])


def _draw_failure(drawing: Drawing, x_of: Scale, calc: Calculation) -> None:
    depth = (1 - math.sqrt(1 - 2 * calc[A_0])) * calc[h_0]
    face, edge, bars = (x_of(_from_compressed_face(calc, at)) for at in (0, depth, calc[h_0]))
    drawing.diagram([(face, _CUT), (edge, _CUT)], [(face, _CUT + 12), (edge, _CUT + 12)], gap=1.2)
    side = 1 if face < bars else -1
    drawing.label((face - 2 * side, _CUT + 8), calc.show(R), "end" if side > 0 else "start")
    drawing.arrow((bars, _CUT), (bars, _CUT + 14), "heavy")
    drawing.label((bars + 2 * side, _CUT + 12), calc.show(A_req), "start" if side > 0 else "end")
    drawing.dimension_x(min(face, bars), max(face, bars), _CUT + 24, calc.show(h_0), _CUT + 15)
