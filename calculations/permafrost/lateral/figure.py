"""The design scheme of a laterally loaded pile, and its diagrams."""

from calcnote.calculations.core import Calculation, Symbol, Text
from calcnote.calculations.core.drawing import Drawing, Scale, axis_title, bare, scale
from calcnote.calculations.core.units import System, m

from ..borehole_log import IN_METRES, TABLE_LINE, draw_log, frost_levels
from ..symbols import d, d_th
from .bending import M, p, w, y
from .inputs import M_0, GroundState, H, LateralPile, N
from .model import Model

_HEAD, _HEIGHT = 24.0, 80.0
_LOG, _AXIS, _MODEL_AXIS = (22.0, 70.0), 46.0, 122.0


def scheme(calc: Calculation, task: LateralPile, model: Model, system: System) -> Drawing:
    shown = 1.06 * calc[d]
    down = scale((-model.free_length, shown), (_HEAD, _HEAD + _HEIGHT))
    drawing = Drawing(height=_HEAD + _HEIGHT + 3)
    ground, tip, end = down(0), down(calc[d]), down(model.length)
    if strata := task.strata(0, shown):
        draw_log(drawing, strata, *_LOG, down, frost_levels(calc))
    if task.ground is GroundState.hard:
        table = down(calc[d_th])
        described = down(strata[-1].bottom) if strata else ground
        drawing.box((_LOG[0], described), (_LOG[1], max(described, table)), "thin", "warm")
        drawing.box((_LOG[0], max(described, table)), (_LOG[1], down(shown)), "thin", "tint")
        drawing.line((_LOG[0], table), (_MODEL_AXIS + 12, table), stroke="accent-dashed")
        drawing.key.append(TABLE_LINE(depth=calc.show(d_th)))
    elif not strata:
        drawing.box((_LOG[0], ground), (_LOG[1], down(shown)), "thin", "ground")
    half = min(12.0, (down(calc[task.pile.size]) - ground) / 2)
    drawing.box((_AXIS - half, _HEAD), (_AXIS + half, tip), "main", "shade")
    drawing.callout((_AXIS + half, _HEAD), (_AXIS + half + 6, _HEAD - 5), calc.show(task.pile.size))
    drawing.dimension_y(ground, tip, 6, bare(calc[d], m) if tip - ground > 9 else "", 9)
    drawing.line((_LOG[0], tip), (_AXIS - half, tip))
    drawing.line((_LOG[1], ground), (_MODEL_AXIS + 28, ground))
    _draw_model(drawing, calc, model, down)
    drawing.dimension_y(
        ground, end, _MODEL_AXIS + 28, bare(model.length, m) if end - ground > 9 else "", _MODEL_AXIS + 13
    )
    if model.free_length:
        size = bare(model.free_length, m) if ground - _HEAD > 7 else ""
        drawing.dimension_y(_HEAD, ground, _MODEL_AXIS + 28, size, _MODEL_AXIS + 13)
    drawing.key += [Text("справа — расчётная модель", "the design model is on the right"), IN_METRES]
    return drawing


def _draw_model(drawing: Drawing, calc: Calculation, model: Model, down: Scale) -> None:
    axis, ground, end = _MODEL_AXIS, down(0), down(model.length)
    drawing.line((axis, _HEAD), (axis, end), stroke="heavy")
    if model.beds:
        count = max(1, round((end - ground) / 6))
        for index in range(count):
            level = ground + (end - ground) * (index + 0.5) / count
            drawing.spring((axis, level), (axis + 11, level))
        drawing.line((axis + 11, ground), (axis + 11, end), stroke="main")
    if model.clamped:
        drawing.ground((axis - 7, end), (axis + 7, end))
    if model.fixed_head:
        drawing.box((axis - 5, _HEAD - 1.2), (axis + 5, _HEAD), "main", "black")
        drawing.key.append(Text("голова закреплена от поворота", "the head cannot turn"))
    elif calc[M_0]:
        drawing.moment((axis, _HEAD - 1), 6)
        drawing.label((axis + 7, _HEAD - 6), calc.show(M_0))
    drawing.arrow((axis - 20, _HEAD), (axis - (5.5 if model.fixed_head else 0.5), _HEAD), "heavy")
    drawing.label((axis - 9, _HEAD - 2.5), calc.show(H), "end")
    if calc[N]:
        drawing.arrow((axis, _HEAD - 16), (axis, _HEAD - 1.5), "heavy")
        drawing.label((axis, _HEAD - 17.6), calc.show(N), "middle")


def diagrams(calc: Calculation, model: Model, system: System) -> Drawing:
    solution = model.solve(calc[H], calc.get(M_0))
    stations = sorted(
        {*solution.stations[:: max(2, len(solution.stations) // 120)], solution.stations[-1], solution.most_bent}
    )
    top, height = 16.0, 84.0
    down = scale((-model.free_length, model.length), (top, top + height))
    drawing = Drawing(height=top + height + 8)
    labelled = -top
    for depth in model.round_depths:
        drawing.line((17, down(depth)), (166, down(depth)), stroke="grid" if depth else "thin")
        if down(depth) - labelled > 4:
            drawing.label((15.5, down(depth) + 1), bare(depth, m, 3), "end")
            labelled = down(depth)
    drawing.label((15.5, top - 9), axis_title(y, m), "end")
    symbols = [w, M, p] if model.beds else [w, M]
    width = 148 / len(symbols)
    levels = [down(station.depth) for station in stations]
    rules = [down(depth) for depth in model.round_depths]
    for index, symbol in enumerate(symbols):
        span = 18 + width * index + 13, 18 + width * (index + 1) - 13
        _draw_diagram(drawing, symbol, levels, [station[index + 1] for station in stations], span, rules)
    return drawing


def _draw_diagram(
    drawing: Drawing,
    symbol: Symbol,
    levels: list[float],
    values: list[float],
    span: tuple[float, float],
    rules: list[float],
) -> None:
    """The extremes are written clear of the lines that are ruled at `rules`."""
    low, high = min(0, *values), max(0, *values)
    across = scale((low, high) if high > low else (-1, 1), span)
    outline = [(across(value), level) for value, level in zip(values, levels, strict=True)]
    drawing.diagram([(across(0), level) for level in levels], outline)
    drawing.label((sum(span) / 2, levels[0] - 9), axis_title(symbol, symbol.unit), "middle")
    for extreme in (low, high):
        if abs(extreme) > 0.03 * (high - low):
            x, level = outline[values.index(extreme)]
            baseline = next((rule - 0.8 for rule in rules if abs(rule - level) < 2.2), level + 1)
            drawing.label(
                (x + (1 if extreme > 0 else -1), baseline),
                bare(extreme, symbol.unit, 3),
                "start" if extreme > 0 else "end",
            )
