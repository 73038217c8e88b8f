"""Given forces on a plane, and the pressure under it."""

import math

from calcnote.calculations.core import Calculation, Text, neutral
from calcnote.calculations.core.drawing import Drawing, View, bare, scale
from calcnote.calculations.core.units import System, m
from calcnote.calculations.soils import Soil

from ..forces import Forces, beta
from ..stability import B_c
from ..symbols import B, E_p, U, e, x_U
from .diagrams import NOT_TO_SCALE, SIZES, Arrow, force_arrows, size_x
from .labels import untangled
from .loading import draw_under_base


def forces_on_plane(forces: Forces, soil: Soil, _: System) -> Drawing:
    calc, acting = forces.calc, [*forces.active, *forces.front_active]
    run, fall = calc[B] * math.cos(calc[beta]), calc[B] * math.sin(calc[beta])
    xs, ys = zip((0, 0.2 * run), (run, -fall), *(force.at for force in acting), strict=True)
    view = View((min(xs), max(xs)), (min(ys), max(ys)), ((36, 18), (134, 72)))
    drawing = Drawing(height=view.bottom + 26, key=[SIZES, NOT_TO_SCALE])
    toe, heel = view(0, 0), view(run, -fall)
    surface = [(toe[0] - 16, toe[1]), toe, heel, (heel[0] + 16, heel[1])]
    drawing.polygon(*surface, (heel[0] + 16, heel[1] + 7), (toe[0] - 16, heel[1] + 7), stroke="none", fill=soil.hatch)
    drawing.line(*surface)
    drawing.line(toe, heel, stroke="heavy")
    drawing.arrow(toe, (toe[0], 6), "thin")
    drawing.arrow(toe, (heel[0] + 26, toe[1]), "thin")
    drawing.label((toe[0] - 2, 7), Text("$y$", "$y$"), "end")
    drawing.label((heel[0] + 27, toe[1] + 1), Text("$x$", "$x$"))
    drawing.dimension_x(toe[0], heel[0], view.bottom + 22, bare(run, m), heel[1] + 8)
    arrows: list[Arrow] = []
    for force in acting:
        x, y = view(*force.at)
        drawing.circle((x, y), 0.5)
        drawing.line((toe[0], y), (x, y), (x, toe[1]), stroke="grid")
        arrows.append(
            (
                neutral("{mark} ({x}; {y})", mark=force.mark, x=bare(force.at[0], m), y=bare(force.at[1], m)),
                (x, y),
                force.horizontal,
                force.vertical,
            )
        )
    if calc[U]:
        arrows.append((U, view(calc[x_U], -fall * calc[x_U] / run), -fall, -run))
    if calc.get(E_p):
        arrows.append((E_p, (toe[0], toe[1] + 1.5), -1, 0))
    force_arrows(drawing, arrows)
    drawing.key.append(Text("в скобках — координаты точки приложения", "the point of action is given in brackets"))
    drawing.key.append(Text("основание — {soil}", "the foundation is {soil}")(soil=soil))
    if fall:
        drawing.label((heel[0] + 3, heel[1] + 11), calc.show(beta))
    return untangled(drawing)


def pressure_on_plane(calc: Calculation, _: System) -> Drawing:
    width = calc[B]
    x_of, drawing = scale((0, width), (30, 130)), Drawing(height=0)
    middle, resultant = x_of(width / 2), x_of(width / 2 - calc[e])
    drawing.dimension_x(x_of(0), x_of(width), 7, calc.show(B), 22)
    drawing.line((middle, 9), (middle, 33), stroke="axis")
    size_x(drawing, (middle, resultant), 16, calc.show(e), 22)
    draw_under_base(drawing, x_of, 22, calc, ())
    if B_c in calc:
        drawing.key.append(Text("ширина сжатой части {width}", "the compressed width is {width}")(width=calc.show(B_c)))
    return untangled(drawing)
