"""The wedge of heave in front of a wall, and its pressure."""

import math

from calcnote.calculations.core import Amount, Calculation, Text
from calcnote.calculations.core.drawing import Drawing, View, arc, scale
from calcnote.calculations.core.units import System

from ..front_soil import S, d
from ..inputs import hatch_of
from ..symbols import E_p, c, delta, gamma, q
from .diagrams import force_arrows, name, upright_diagram
from .labels import untangled


def passive_scheme(calc: Calculation, slip_angle: Amount | None, _: System) -> Drawing:
    depth = calc[d]
    reach = depth / math.tan(slip_angle.value) if slip_angle else 1.5 * depth
    view = View((-reach - 0.2 * depth, 0), (0, depth), ((14, 16), (136, 56)))
    drawing = Drawing(height=view.bottom + 8)
    corner, (x, foot) = view(-reach - 0.2 * depth, depth), view(0, 0)
    drawing.box(corner, (x + 9, foot + 5), "none", hatch_of(None, calc[c] > 0))
    drawing.line(corner, (x, corner[1]), stroke="main")
    drawing.box((x, corner[1] - 11), (x + 9, foot), "heavy", "concrete")
    drawing.dimension_y(corner[1], foot, x + 17, calc.show(d), x + 10)
    if calc[q]:
        drawing.spread_load(corner, (x - 1, corner[1]))
        drawing.label(((corner[0] + x) / 2, corner[1] - 6.5), calc.show(q), "middle")
    friction = calc[delta] if slip_angle else 0
    force_arrows(drawing, [(E_p, view(0, depth * 0.38), -math.cos(friction), -math.sin(friction))])
    if slip_angle:
        drawing.line((x, foot), view(-reach, depth), stroke="accent")
        drawing.line((x - 28, foot), (x, foot), stroke="dashed")
        drawing.line(*arc((x, foot), 22, math.pi - slip_angle.value, math.pi))
        drawing.label((x - 23, foot - 2), slip_angle, "end")
        drawing.key.append(Text("Синей линией показана плоскость выпора", "The blue line is the slip plane"))
    return untangled(drawing)


def passive_diagram(calc: Calculation, force: Amount, of_cohesion: float, _: System) -> Drawing:
    """The part of the force that is due to weight follows the vertical stress; the rest is uniform."""
    depth = calc[d]
    of_weight = (force.value - of_cohesion * depth) / calc[S]
    points = [(depth - z, of_weight * (calc[q] + calc[gamma] * z) + of_cohesion) for z in (0, depth)]
    top, bottom = (pressure for _, pressure in points)
    drawing, y_of = Drawing(height=56), scale((0, depth), (52, 10))
    upright_diagram(drawing, 100, y_of, points, -45 / bottom, name("p"))
    level = y_of(depth * (2 * top + bottom) / (3 * (top + bottom)))
    drawing.arrow((50, level), (100, level), "heavy")
    drawing.label((49, level + 1), force, "end")
    drawing.dimension_y(10, 52, 110, calc.show(d), 101)
    drawing.key.append(
        Text("Распределение давления по высоте принято линейным", "The pressure is taken as linear over the height")
    )
    return untangled(drawing)
