"""Amplitude against time, frequency or distance, with its limit."""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import partial

from calcnote.calculations.core import Amount, Calculation, Symbol, Text, joined, neutral
from calcnote.calculations.core.chart import Chart
from calcnote.calculations.core.drawing import Drawing, Stroke, axis_title, bare, scale, spread, ticks
from calcnote.calculations.core.units import System, s

from .. import response
from ..symbols import AMPLITUDE, FREQUENCY, A, A_adm, lambda_z, omega, xi_z

_TIME = Symbol("tau", s, "время", "time")
_DISPLACEMENT = Symbol("z", AMPLITUDE, "перемещение", "displacement")
_FREQUENCY = Symbol("lambda", FREQUENCY, "круговая частота", "circular frequency")
CORNERS = (22, 8), (150, 56)
_STROKES: tuple[Stroke, ...] = "accent", "accent-dashed"
_SAMPLES = 72
_ROOM_FOR_GAP = 16  # mm of paper that the dimension of a detuning needs

# Works the note's own formulas in a scope that has another frequency, and gives the value of each curve.
Response = Callable[[Calculation], Sequence[float]]


def add_decay(calc: Calculation, amplitude: Symbol, frequency: Symbol) -> None:
    title = Text(
        "Затухание вертикальных колебаний после центрального удара",
        "Decay of the vertical vibration after a central blow",
    )
    calc.figure(title, partial(_decay, calc, amplitude, frequency))


def add_resonance(
    calc: Calculation, curves: Sequence[Symbol], respond: Response, natural: Sequence[Symbol], lowest: float = 0
) -> None:
    """`curves` are at most two amplitudes of the calculation; `natural` are the frequencies to mark."""
    title = Text("Амплитуда колебаний в зависимости от частоты нагрузки", "Amplitude against the frequency of the load")
    mention = Text(
        "Положение рабочего режима относительно резонанса показано на рисунке\u00a0{number}.",
        "Figure\u00a0{number} shows where the working frequency lies against resonance.",
    )
    calc.figure(title, partial(_resonance, calc, curves, respond, natural, lowest), mention)


def add_vertical_resonance(calc: Calculation, eccentricity: Symbol, own: Symbol = A, lowest: float = 0) -> None:
    """Under a vertical force alone. `own` is the amplitude that the machine itself causes."""

    def respond(trial: Calculation) -> tuple[float]:
        response.under_vertical_force(trial, eccentricity)
        return (trial.compute(response.VERTICAL_TOTAL.of({A: own})),)

    add_resonance(calc, (own,), respond, (lambda_z,), lowest)


def _decay(calc: Calculation, amplitude: Symbol, natural: Symbol, system: System) -> Drawing:
    frequency, damping, limit, peak = calc[natural], calc[xi_z], calc[A_adm], calc[amplitude]
    duration = 2 * 2 * math.pi / frequency

    def shape(time: float) -> float:
        return math.exp(-damping * frequency * time) * math.sin(frequency * time)

    peak_time = math.atan(1 / damping) / frequency
    times = sorted([peak_time, *(duration * index / 160 for index in range(161))])
    points = [(time, peak * shape(time) / shape(peak_time)) for time in times]
    drawing = Drawing(height=64)
    reach = (_DISPLACEMENT, min(z for _, z in points), 1.15 * max(limit, peak))
    chart = Chart(drawing, CORNERS, (_TIME, 0, duration), reach, system)
    chart.curve(points)
    chart.curve([(0, limit), (duration, limit)], "dashed")
    drawing.label((chart.x(duration), chart.y(limit) - 1.6), calc.show(A_adm), "end")
    x, y = chart.at(peak_time, peak)
    drawing.circle((x, y), 0.7)
    crowded = abs(y - chart.y(limit)) < 4
    drawing.callout((x, y), (x + 18, chart.y(limit) + 4.5 if crowded else y), calc.show(amplitude))
    drawing.key.append(
        Text(
            "$z$ — перемещение фундамента; $tau$ — время после удара",
            "$z$ is the displacement; $tau$ is the time after the blow",
        )
    )
    return drawing


def _resonance(
    calc: Calculation,
    curves: Sequence[Symbol],
    respond: Response,
    natural: Sequence[Symbol],
    lowest: float,
    system: System,
) -> Drawing:
    working, peaks = calc[omega], [calc[symbol] for symbol in natural]
    highest = ticks(
        0, max(1.3 * working, 1.5 * min(peaks), min(1.15 * max(peaks), 2.5 * min(peaks))), FREQUENCY, system, 8
    )[-1]
    # A lightly damped peak is narrow, so it gets points of its own.
    near_peaks = [peak * (1 + step / 50) for peak in peaks for step in range(-4, 5)]
    even = [lowest + (highest - lowest) * index / _SAMPLES for index in range(_SAMPLES + 1)]
    frequencies = sorted({working, *even, *(value for value in near_peaks if lowest < value < highest)})
    values = [respond(calc.trial({omega: frequency})) for frequency in frequencies]
    drawing = Drawing(height=64)
    chart = Chart(drawing, CORNERS, (omega, 0, highest), (A, 0, 1.15 * max(calc[A_adm], *map(max, values))), system)
    marks = [omega, *(symbol for symbol in natural if calc[symbol] < highest)]
    for symbol, x in zip(marks, spread([max(chart.x(calc[mark]), 33) for mark in marks], 5.5, 160), strict=True):
        at = chart.x(calc[symbol])
        drawing.line((at, 56), (at, 8), (x, 6), stroke="thin" if symbol is omega else "axis")
        drawing.label((x, 4.6), symbol, "middle")
    for index, symbol in enumerate(curves):
        chart.curve(zip(frequencies, (value[index] for value in values), strict=True), _STROKES[index])
        drawing.circle(chart.at(working, calc[symbol]), 0.8)
    draw_limits(drawing, chart, {A_adm: calc[A_adm]})
    drawing.key.append(Text("Амплитуда нагрузки принята постоянной", "The amplitude of the load is held constant"))
    if lowest:
        drawing.key.append(
            Text(
                "кривая построена в области применимости формулы нагрузки",
                "the curve covers the range in which the formula of the load holds",
            )
        )
    drawing.key.append(Text("предел — {limit}", "the limit is {limit}")(limit=calc.show(A_adm)))
    if len(curves) > 1:
        lines = Text(
            "сплошная кривая — {first}, штриховая — {second}", "the solid curve is {first}, the dashed one {second}"
        )
        drawing.key.append(lines(first=curves[0], second=curves[1]))
    at_work = joined("; ", calc.show(omega), *map(calc.show, curves))
    drawing.key.append(
        Text("точкой отмечен рабочий режим: {values}", "the dot is the operating point: {values}")(values=at_work)
    )
    return drawing


def draw_limits(drawing: Drawing, chart: Chart, limits: Mapping[Symbol, float]) -> None:
    """Level lines, named in the margin, where no curve crosses their names."""
    (left, _), (right, bottom) = chart.corners
    levels = [chart.y(limit) for limit in limits.values()]
    for symbol, level, label_level in zip(limits, levels, spread(levels, last=bottom - 5), strict=True):
        drawing.line((left, level), (right, level), (right + 3, label_level), stroke="dashed")
        drawing.label((right + 4, label_level + 1), symbol)


def forbidden_band(
    calc: Calculation, centre: Symbol, share: float, natural: Sequence[Symbol], system: System
) -> Drawing:
    """A frequency axis with the natural frequencies, and the band around `centre` that they must avoid."""
    low, high = (1 - share) * calc[centre], (1 + share) * calc[centre]
    values = ticks(0, 1.1 * max(high, *(calc[symbol] for symbol in natural)), FREQUENCY, system, 10)
    x, drawing = scale((0, values[-1]), (14, 148)), Drawing(height=56)
    drawing.box((x(low), 21), (x(high), 40), "thin", "warm")
    drawing.line((x(0), 40), (x(values[-1]), 40), stroke="main")
    for value in values:
        drawing.line((x(value), 40), (x(value), 41.5))
        drawing.label((x(value), 45.5), bare(value, FREQUENCY), "middle")
    drawing.label((153, 41), axis_title(_FREQUENCY, FREQUENCY))
    marks = [centre, *natural]
    for symbol, label_x in zip(marks, spread([x(calc[mark]) for mark in marks], 23, 150), strict=True):
        at = x(calc[symbol])
        drawing.line((at, 40), (at, 10), stroke="dashed" if symbol is centre else "accent")
        drawing.line((at, 10), (label_x, 6.5))
        drawing.label((label_x, 4.8), calc.show(symbol), "middle")
        drawing.circle((at, 40), 0.8)
    nearest = min((calc[symbol] for symbol in natural), key=lambda value: abs(value - calc[centre]))
    left, right = sorted((x(nearest), x(calc[centre])))
    if right - left > _ROOM_FOR_GAP:
        drawing.dimension_x(left, right, 17, Amount(abs(nearest - calc[centre]), FREQUENCY))
    width = neutral("{low}·{centre} … {high}·{centre}", low=Amount(1 - share), high=Amount(1 + share), centre=centre)
    drawing.line((x(low), 48), (x(low), 50), (x(high), 50), (x(high), 48))
    drawing.label((max(x(calc[centre]), 18), 54), width, "middle")
    band = Text(
        "Закрашена недопустимая полоса частот: от {low} до {high}",
        "The shaded band, from {low} to {high}, must be avoided",
    )
    drawing.key.append(band(low=Amount(low, FREQUENCY), high=Amount(high, FREQUENCY)))
    drawing.key.append(
        Text(
            "сплошные линии — частоты фундамента, штриховая — частота вала",
            "the solid lines are the frequencies of the foundation, the dashed one that of the shaft",
        )
    )
    return drawing
