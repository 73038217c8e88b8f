"""The borehole log with the pile, beside the temperature and the side resistance against depth."""

from collections.abc import Sequence

from calcnote.calculations.core import Calculation, Symbol, Text
from calcnote.calculations.core.drawing import Drawing, Scale, axis_title, bare, scale, ticks
from calcnote.calculations.core.units import System, m

from ..symbols import F, T_z, d, d_0, d_th, depth, lower, upper, z
from ..temperatures import Temperatures
from .inputs import D_h, Installation, PileInGround
from .shaft import T_i, r

_SURFACE, _HEIGHT = 24.0, 104.0
_LEFT, _AXIS, _RIGHT = 22.0, 46.0, 70.0
_TEMPERATURES, _RESISTANCES = (94.0, 124.0), (136.0, 162.0)


def borehole(
    calc: Calculation, task: PileInGround, field: Temperatures, slices: Sequence[Calculation], system: System
) -> Drawing:
    shown = calc[d] + max(task.pile.cushion_thickness + 0.5, 0.14 * calc[d])
    down = scale((0, shown), (_SURFACE, _SURFACE + _HEIGHT))
    drawing = Drawing(height=_SURFACE + _HEIGHT + 3)
    _draw_layers(drawing, task, down, shown)
    _draw_pile(drawing, calc, task, down)
    _draw_temperatures(drawing, calc, field, down, system)
    _draw_resistances(drawing, calc, slices, down, system)
    _draw_frost_levels(drawing, calc, down)
    drawing.key.append(Text("глубины и размеры в метрах", "depths and sizes in metres"))
    return drawing


def _draw_layers(drawing: Drawing, task: PileInGround, down: Scale, shown: float) -> None:
    strata = task.strata(0, shown)
    for stratum in strata:
        drawing.box((_LEFT, down(stratum.top)), (_RIGHT, down(stratum.bottom)), "thin", stratum.layer.soil.hatch)
        drawing.key.append(stratum.label)
    # The numbers of thin layers step sideways, so that each stays at its own depth.
    free_from = dict.fromkeys((_LEFT + 3.5, _RIGHT - 3.5, _LEFT + 9, _RIGHT - 9), 0.0)
    labelled = 0.0
    for stratum in strata:
        top, middle = down(stratum.top), down((stratum.top + stratum.bottom) / 2)
        if (x := next((x for x, y in free_from.items() if y <= middle), None)) is not None:
            drawing.circle((x, middle), 2.5, "thin", "white")
            drawing.label((x, middle + 1.2), stratum.index + 1, "middle")
            free_from[x] = middle + 5.2
        if top - labelled >= 3.4:
            drawing.callout((_LEFT, top), (_LEFT - 3.5, top), bare(stratum.top, m))
            labelled = top
    drawing.line((_LEFT, _SURFACE), (_RIGHT, _SURFACE), stroke="heavy")


def _draw_pile(drawing: Drawing, calc: Calculation, task: PileInGround, down: Scale) -> None:
    pile, tip, head = task.pile, down(calc[d]), _SURFACE - 7

    def half(size: Symbol) -> float:
        return min(14.0, (down(calc[size]) - _SURFACE) / 2)

    body = half(pile.size)
    hole = half(D_h) if pile.hole_diameter and pile.installation is not Installation.bored_driven else body
    drawing.box((_AXIS - hole, _SURFACE), (_AXIS + hole, tip), "thin", "white")
    if pile.cushion_thickness:
        drawing.box((_AXIS - hole, tip), (_AXIS + hole, down(calc[d] + pile.cushion_thickness)), "thin", "tint")
    drawing.box((_AXIS - body, head), (_AXIS + body, tip), "main", "shade")
    drawing.arrow((_AXIS, head - 11), (_AXIS, head - 0.5), "heavy")
    drawing.label((_AXIS, head - 12.6), calc.show(F), "middle")
    drawing.callout((_AXIS + body, head + 2), (_AXIS + body + 6, head - 2), calc.show(pile.size))
    drawing.dimension_y(_SURFACE, tip, 6, bare(calc[d], m))
    drawing.line((4.5, tip), (9, tip))
    drawing.line((_LEFT, tip), (_AXIS - hole, tip))
    if pile.grouted:
        drawing.key.append(
            Text("скважина {hole}, {grout}", "hole {hole}, {grout}")(hole=calc.show(D_h), grout=pile.grout)
        )


def _draw_frost_levels(drawing: Drawing, calc: Calculation, down: Scale) -> None:
    seasonal, table = down(calc[d_th]), down(calc[d_0])
    talik = calc[d_0] > calc[d_th]
    drawing.line((_LEFT, table), (_RESISTANCES[1], table), stroke="accent-dashed")
    drawing.dimension_y(
        _SURFACE, seasonal, _RIGHT + 7, bare(calc[d_th], m, 3) if seasonal - _SURFACE > 7 else "", _RIGHT
    )
    drawing.dimension_y(table, down(calc[d]), _RIGHT + 7, bare(calc[d] - calc[d_0], m, 3), _RIGHT)
    line = Text(
        "цветная штриховая линия — кровля мерзлоты, {depth}",
        "the coloured dashed line is the permafrost table, {depth}",
    )
    drawing.key.append(line(depth=calc.show(d_0)))
    if talik:
        drawing.line((_LEFT, seasonal), (_RIGHT, seasonal), stroke="dashed")
        drawing.dimension_y(
            seasonal, table, _RIGHT + 7, bare(calc[d_0] - calc[d_th], m, 3) if table - seasonal > 7 else ""
        )
        drawing.key.append(
            Text("чёрная — подошва сезонного слоя, {depth}", "the black one is the seasonal depth, {depth}")(
                depth=calc.show(d_th)
            )
        )


def _axis(
    drawing: Drawing, symbol: Symbol, values: Sequence[float], span: tuple[float, float], end: float, system: System
) -> Scale:
    marks = ticks(min(0, *values), max(0, *values), symbol.unit, system, 3)
    across = scale((marks[0], marks[-1]), span)
    for mark in marks:
        drawing.line((across(mark), _SURFACE), (across(mark), end), stroke="grid" if mark else "main")
        drawing.label((across(mark), _SURFACE - 1.8), bare(mark, symbol.unit), "middle")
    drawing.line((span[0], _SURFACE), (span[1], _SURFACE), stroke="main")
    drawing.label((sum(span) / 2, _SURFACE - 8), axis_title(symbol, symbol.unit), "middle")
    return across


def _draw_temperatures(drawing: Drawing, calc: Calculation, field: Temperatures, down: Scale, system: System) -> None:
    def temperature(at: float) -> float:
        trial = calc.trial()
        trial.put({depth: at, z: at - calc[d_0]})
        return field.at(trial, T_i, "z", z, depth)

    knots = [at for at in (field.profile.values if field.profile else ()) if calc[d_0] < at < calc[d]]
    depths = sorted([*knots, *(calc[d_0] + (calc[d] - calc[d_0]) * index / 24 for index in range(25))])
    values = [temperature(at) for at in depths]
    across = _axis(drawing, T_z, values, _TEMPERATURES, down(calc[d]), system)
    drawing.line(*((across(value), down(at)) for value, at in zip(values, depths, strict=True)), stroke="accent")
    drawing.circle((across(calc[T_z]), down(calc[d])), 0.7)
    drawing.label((across(calc[T_z]), down(calc[d]) + 5), bare(calc[T_z], T_z.unit, 3), "middle")


def _draw_resistances(
    drawing: Drawing, calc: Calculation, slices: Sequence[Calculation], down: Scale, system: System
) -> None:
    across = _axis(drawing, r, [piece[r] for piece in slices], _RESISTANCES, down(calc[d]), system)
    for piece in slices:
        top, bottom = down(piece[upper]), down(piece[lower])
        drawing.box((across(0), top), (across(piece[r]), bottom), "thin", "tint")
        if bottom - top > 4.4:
            inside = across(piece[r]) - across(0) > 11
            at = across(piece[r]) + (-1 if inside else 1), (top + bottom) / 2 + 1.2
            drawing.label(at, bare(piece[r], r.unit, 3), "end" if inside else "start")
