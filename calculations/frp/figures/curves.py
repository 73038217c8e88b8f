"""Charts whose curves are named in a column on the right."""

from collections.abc import Sequence

from calcnote.calculations.core import Calculation, Formula, Symbol, Text, neutral
from calcnote.calculations.core.chart import Chart
from calcnote.calculations.core.drawing import Drawing, Point, Stroke, spread
from calcnote.calculations.core.units import System

from ..wrap_inputs import c

CORNERS = (24.0, 10.0), (128.0, 68.0)
_STEPS = 48


def name_on_the_right(drawing: Drawing, chart: Chart, labels: Sequence[tuple[Point, object]]) -> None:
    """Each label stands beside the chart, on a leader from its point of the paper."""
    right, bottom = chart.corners[1]
    for (at, content), y in zip(labels, spread([at[1] for at, _ in labels], last=bottom - 4), strict=True):
        drawing.line(at, (right, at[1]), stroke="grid")
        drawing.callout((right, at[1]), (right + 6, y), content)


def against_projection(
    calc: Calculation,
    formulas: Sequence[Formula],
    shown: tuple[Symbol, Symbol, Symbol],
    span: tuple[float, float],
    marked: Sequence[Symbol],
    system: System,
) -> Drawing:
    """`shown` are the demand, the bare capacity and the strengthened one; `marked` are the checked projections."""

    def at(projection: float) -> Calculation:
        trial = calc.trial({c: projection})
        trial.compute_all(*formulas)
        return trial

    trials = [at(span[0] + (span[1] - span[0]) * step / _STEPS) for step in range(_STEPS + 1)]
    values = [trial[symbol] for trial in trials for symbol in shown]
    drawing = Drawing(height=CORNERS[1][1] + 8)
    chart = Chart(drawing, CORNERS, (c, 0, span[1]), (shown[0], min(0, *values), 1.02 * max(values)), system)
    strokes: tuple[Stroke, ...] = "main", "dashed", "accent"
    for symbol, stroke in zip(shown, strokes, strict=True):
        chart.curve([(trial[c], trial[symbol]) for trial in trials], stroke)
    name_on_the_right(drawing, chart, [(chart.at(span[1], trials[-1][symbol]), symbol) for symbol in shown])
    places = [chart.x(calc[symbol]) for symbol in marked]
    for symbol, x, label_x in zip(marked, places, spread([max(x, 42) for x in places], 6), strict=True):
        drawing.line((x, CORNERS[1][1]), (x, CORNERS[0][1]), (label_x, CORNERS[0][1] - 2), stroke="axis")
        drawing.label((label_x, CORNERS[0][1] - 3.5), symbol, "middle")
        for value in (at(calc[symbol])[own] for own in shown[::2]):
            drawing.circle((x, chart.y(value)), 0.8)
    drawing.key.append(Text("Штриховая линия — прочность без усиления", "The dashed line is the bare capacity"))
    drawing.key += [neutral("{length}", length=calc.show(symbol)) for symbol in marked]
    return drawing
