"""Drawings of strips along a column or a tie. The member's own sizes are no input, so it is schematic."""

from collections.abc import Sequence

from calcnote.calculations.core import Calculation, Symbol, Text, neutral
from calcnote.calculations.core.chart import Chart
from calcnote.calculations.core.drawing import Drawing, Point, Stroke
from calcnote.calculations.core.units import ONE, System, kN

from ..symbols import A_f, A_tot, L_f, N_d, l_b, n, t_f, w_f
from .curves import CORNERS, name_on_the_right
from .parts import break_line, gap
from .section import FRP_THICKNESS, SIZES, named

_STRAIN = Symbol("epsilon", ONE, "деформация", "strain")
_FORCE = Symbol("N", kN, "усилие", "force")
_SCHEMATIC = Text(
    "сечение элемента и толщина ФАС показаны условно", "the member and the thickness of the FRP are schematic"
)


def force_against_strain(curves: Sequence[tuple[object, Sequence[Point], Stroke]], system: System) -> Drawing:
    """Each curve has its name, its points and its stroke."""
    drawing = Drawing(height=CORNERS[1][1] + 8)
    strain, force = (max(point[axis] for _, points, _ in curves for point in points) for axis in (0, 1))
    chart = Chart(drawing, CORNERS, (_STRAIN, 0, strain), (_FORCE, 0, 1.03 * force), system, most_ticks=(6, 7))
    for _, points, stroke in curves:
        chart.curve(points, stroke)
    name_on_the_right(drawing, chart, [(chart.at(*points[-1]), name) for name, points, _ in curves])
    return drawing


def strip_on_a_column(calc: Calculation, required: Symbol, _: System) -> Drawing:
    """The tension face and the section; the given and the required widths are to one scale."""
    drawing, half, top, bottom = Drawing(height=72), 21, 8, 50
    size = 15 / max(calc[w_f], calc[required])
    strip, needed = size * calc[w_f], size * calc[required]
    face, section = 36, 104
    drawing.box((face - strip, top), (face + strip, bottom), "thin", "shade")
    for side in (-half, half):
        drawing.line((face + side, top), (face + side, bottom), stroke="main")
    for y in (top, bottom):
        break_line(drawing, (face - half, y), (face + half, y))
    drawing.line((face, top - 4), (face, bottom + 4), stroke="axis")
    drawing.label((face, bottom + 10), Text("растянутая грань", "the tension face"), "middle")
    drawing.box((section - half, top), (section + half, bottom), "main", "concrete")
    for x in (section - half + 6, section + half - 6):
        drawing.circle((x, top + 6), 1.4)
        drawing.circle((x, bottom - 6), 1.4)
    drawing.circle((section, bottom - 6), 1.4, "main", "white")
    drawing.callout((section + 1, bottom - 7), (section + half + 5, bottom - 22), Text("недостающая", "the missing"))
    drawing.label((section + half + 6, bottom - 16.5), Text("арматура", "bars"))
    drawing.box((section - strip, bottom), (section + strip, bottom + FRP_THICKNESS), "none", "black")
    for symbol, reach, y in ((w_f, strip, bottom + 9), (required, needed, bottom + 17)):
        drawing.dimension_x(section - reach, section + reach, y, "", bottom + 2)
        drawing.label((section + 19, y + 1), named(calc, symbol))
    drawing.key += [SIZES, _SCHEMATIC, *(neutral("{value}", value=calc.show(symbol)) for symbol in (n, t_f, A_f))]
    return drawing


def tie_with_strips(calc: Calculation, _: System) -> Drawing:
    """The bonded length and the effective bond length are to one scale."""
    drawing, left, right, top, bottom = Drawing(height=54), 22, 148, 16, 34
    size, middle = 30 / max(calc[l_b], 2 * calc[L_f]), (top + bottom) / 2
    bonded, zone = size * calc[l_b], (left + 36, right - 36)
    drawing.box((zone[0] - bonded, top + 5), (zone[1] + bonded, bottom - 5), "thin", "shade")
    for y, outward in ((top, -1), (bottom, 1)):
        drawing.line((left, y), (right, y), stroke="main")
        drawing.line((left, y - 2.5 * outward), (right, y - 2.5 * outward), stroke="dashed")
        drawing.box((zone[0] - bonded, y), (zone[1] + bonded, y + outward * FRP_THICKNESS), "none", "black")
    gap(drawing, (left + right) / 2, top - 1, bottom + 1)
    for end, start, outward in ((left, zone[0], -1), (right, zone[1], 1)):
        break_line(drawing, (end, top), (end, bottom))
        drawing.arrow((end + 3 * outward, middle), (end + 16 * outward, middle))
        drawing.label((end + 10 * outward, middle - 2.5), N_d, "middle")
        drawing.line((start, top), (start, bottom), stroke="axis")
        tip = start + outward * bonded
        drawing.dimension_x(
            min(start, tip), max(start, tip), bottom + 10, named(calc, l_b) if bonded > 16 else l_b, bottom + 2
        )
    drawing.dimension_x(zone[0], zone[1], bottom + 10, Text("усиляемая зона", "the strengthened zone"))
    tip = zone[0] - bonded
    drawing.dimension_x(tip, tip + size * 2 * calc[L_f], top - 7, "", top - 2)
    drawing.label((tip - 2.5, top - 6), neutral("2$L_f$"), "end")
    drawing.key += [SIZES, _SCHEMATIC]
    drawing.key += [neutral("{value}", value=calc.show(symbol)) for symbol in (N_d, A_tot, A_f, l_b, L_f)]
    return drawing
