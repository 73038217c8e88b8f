"""The section of a footing in its layers, and the plan of its base."""

from calcnote.calculations.core import Calculation, Symbol, Text
from calcnote.calculations.core.drawing import Drawing, View, bare, scale
from calcnote.calculations.core.units import System, m

from ..borehole_log import IN_METRES, draw_frost_levels, draw_log, frost_levels
from ..stress_factors import a, b
from ..symbols import F_c, d
from .capacity import a_r, b_r, e_a, e_b
from .inputs import FootingInGround, M_a, M_b, Q, b_c, h_c, h_p

_SURFACE, _TALLEST, _WIDEST = 26.0, 82.0, 56.0
_LOG, _AXIS = (30.0, 130.0), 80.0


def section(calc: Calculation, task: FootingInGround, system: System) -> Drawing:
    footing = task.footing
    shown = calc[d] + footing.cushion_thickness + max(0.3 * calc[d], 0.5 * min(footing.length, footing.width))
    factor = min(_TALLEST / shown, _WIDEST / footing.length)
    shown = max(shown, calc[d] + 16 / factor)
    down = scale((0, 1), (_SURFACE, _SURFACE + factor))
    drawing = Drawing(height=down(shown) + 12)
    draw_log(drawing, task.strata(0, shown), *_LOG, down, frost_levels(calc))
    base, half, column = down(calc[d]), factor * footing.length / 2, factor * footing.column_side / 2
    step = max(_SURFACE - 6, down(calc[d] - footing.step_height))
    if footing.cushion_thickness:
        drawing.box(
            (_AXIS - half - 2, base), (_AXIS + half + 2, down(calc[d] + footing.cushion_thickness)), "thin", "tint"
        )
    outline = [(column, _SURFACE - 7), (column, step), (half, step), (half, base)]
    right, left = [(_AXIS + x, y) for x, y in outline], [(_AXIS - x, y) for x, y in reversed(outline)]
    drawing.polygon(*right, *left, fill="shade")
    _draw_loads(drawing, calc, column)
    drawing.dimension_x(_AXIS - half, _AXIS + half, down(shown) + 8, calc.show(a), base)
    drawing.dimension_y(_SURFACE, base, 13, bare(calc[d], m))
    drawing.line((11.5, base), (16, base))
    drawing.line((_LOG[0], base), (_AXIS - half, base))
    draw_frost_levels(drawing, calc, _LOG, _LOG[1] + 7, down)
    drawing.key.append(Text("высота ступени {height}", "height of the step {height}")(height=calc.show(h_p)))
    if footing.cushion_thickness:
        drawing.key.append(
            Text("под подошвой подушка, {size}", "a cushion under the base, {size}")(size=calc.show(h_c))
        )
    if calc[M_b]:
        drawing.key.append(
            Text("из плоскости действует {moment}", "{moment} acts out of the plane")(moment=calc.show(M_b))
        )
    drawing.key += [
        Text("нагрузки приведены к уровню подошвы", "the loads are those at the level of the base"),
        IN_METRES,
    ]
    return drawing


def _draw_loads(drawing: Drawing, calc: Calculation, column: float) -> None:
    head = _SURFACE - 7
    drawing.arrow((_AXIS, head - 12), (_AXIS, head - 0.5), "heavy")
    drawing.label((_AXIS, head - 13.6), calc.show(F_c), "middle")
    drawing.callout((_AXIS + column, head + 4.5), (_AXIS + column + 7, head + 3), calc.show(b_c))
    if calc[M_a]:
        drawing.moment((_AXIS, head - 1), 7)
        drawing.label((_AXIS + 9, head - 4), calc.show(M_a))
    if calc.get(Q):
        drawing.arrow((_AXIS - column - 14, head + 3), (_AXIS - column - 0.5, head + 3), "heavy")
        drawing.label((_AXIS - column - 15, head + 4), calc.show(Q), "end")


def plan(calc: Calculation, system: System) -> Drawing:
    length, width = calc[a], calc[b]
    view = View((-length / 2, length / 2), (-width / 2, width / 2), ((45, 12), (125, 64)))
    drawing = Drawing(height=view.bottom + 13)
    (left, top), (right, bottom) = view(-length / 2, width / 2), view(length / 2, -width / 2)
    working = calc.get(a_r, length), calc.get(b_r, width)
    corner = view(length / 2 - working[0], width / 2 - working[1])
    drawing.box(corner, (right, top), "accent", "tint")
    drawing.box((left, top), (right, bottom))
    side = calc[b_c] / 2
    drawing.box(view(-side, side), view(side, -side), "dashed")
    drawing.line((left - 3, view.y(0)), (right + 3, view.y(0)), stroke="axis")
    drawing.line((view.x(0), top - 2), (view.x(0), bottom + 2), stroke="axis")
    drawing.dimension_x(left, right, bottom + 9, calc.show(a), bottom)
    drawing.dimension_y(top, bottom, left - 8, _fitting(calc, b, bottom - top), left)
    drawing.circle(view(min(calc[e_a], length / 2), min(calc[e_b], width / 2)), 0.9)
    if a_r in calc:
        drawing.dimension_x(corner[0], right, top - 6, _fitting(calc, a_r, right - corner[0]), top)
    if b_r in calc:
        drawing.dimension_y(top, corner[1], right + 10, _fitting(calc, b_r, corner[1] - top), right)
    point = Text("точка — равнодействующая: {along}; {across}", "the dot is the resultant: {along}; {across}")
    drawing.key += [
        Text("закрашена рабочая часть подошвы", "the working part of the base is tinted"),
        point(along=calc.show(e_a), across=calc.show(e_b)),
    ]
    return drawing


def _fitting(calc: Calculation, side: Symbol, room: float) -> object:
    """As much of a dimension's label as fits between its ticks."""
    return calc.show(side) if room > 23 else bare(calc[side], m, 3) if room > 9 else ""
