"""A base with its loads, its diagrams of pressure and the limiting curve of heave."""

from collections.abc import Mapping, Sequence

from calcnote.calculations.core import Amount, Calculation, Symbol, Text
from calcnote.calculations.core.chart import Chart
from calcnote.calculations.core.drawing import Drawing, Point, bare
from calcnote.calculations.core.units import System, kPa
from calcnote.calculations.soils import Soil

from .. import heave, slab
from ..contact import sigma_m
from ..symbols import Q_0, B, e, x
from .diagrams import force_arrows
from .labels import label_near, untangled

_PRESSURE = Symbol("sigma", kPa, "", "")


def base_scheme(calc: Calculation, soil: Soil, normal: Amount, moment: Amount, shear: Amount, _: System) -> Drawing:
    thickness = min(90 * calc.get(slab.t, calc[B] / 12) / calc[B], 45)
    left, right, top = 50.0, 140.0, 22.0
    middle, base = (left + right) / 2, top + thickness
    drawing = Drawing(height=base + 19)
    drawing.box((14, base), (156, base + 8), "none", soil.hatch)
    drawing.line((14, base), (156, base), stroke="main")
    drawing.box((left, top), (right, base), "heavy", "concrete")
    drawing.dimension_x(left, right, base + 15, calc.show(B), base + 9)
    drawing.arrow((middle, 6), (middle, base), "heavy")
    drawing.label((middle, 4), normal, "middle")
    if moment.value:
        drawing.moment((middle, top - 1), 8, clockwise=moment.value < 0)
        drawing.label((middle + 10, top - 6), moment)
    force_arrows(drawing, [(shear, (middle, base + 1.8), shear.value, 0)])
    if calc[Q_0]:
        drawing.spread_load((14, base), (left - 1, base))
        drawing.label((32, base - 6.5), calc.show(Q_0), "middle")
    drawing.key.append(
        Text("Лицевое ребро слева; основание — {soil}", "The toe is on the left; the foundation is {soil}")(soil=soil)
    )
    if slab.t not in calc:
        drawing.key.append(Text("толщина плиты условна", "the thickness of the slab is schematic"))
    return untangled(drawing)


def contact_chart(calc: Calculation, curved: Sequence[Point], elastic: bool, system: System) -> Drawing:
    width, swing = calc[B], 6 * calc[e] / calc[B]
    linear = [(0, calc[sigma_m] * (1 + swing)), (width, calc[sigma_m] * (1 - swing))]
    values = [value for _, value in (*linear, *curved)]
    drawing = Drawing(height=70)
    reach = _PRESSURE, min(0, *values), 1.1 * max(values)
    chart = Chart(drawing, ((24, 8), (146, 61)), (x, 0, width), reach, system, downward=True)
    drawing.diagram([chart.at(at, 0) for at, _ in linear], [chart.at(*point) for point in linear])
    drawing.key.append(
        Text(
            "Заштрихована линейная эпюра; $x$ — от лицевого ребра",
            "The linear diagram is hatched; $x$ is taken from the toe",
        )
    )
    if curved:
        chart.curve(curved)
        words = Text(
            "синяя — для жёсткой полосы на упругом основании", "the blue one is for a rigid strip on an elastic base"
        )
        drawing.key.append(words if elastic else Text("синяя — для песчаного основания", "the blue one is for sand"))
    peak = [curved[0] if elastic else max(curved, key=lambda point: point[1])] if curved else []
    for point in (*linear, *peak):
        drawing.circle(chart.at(*point), 0.6)
        label_near(drawing, chart.at(*point), bare(point[1], kPa))
    return untangled(drawing)


def heave_chart(states: Mapping[Symbol, Calculation], system: System) -> Drawing:
    """`states` are the checks that have a limiting point, by the symbols of their utilisations."""
    calc = next(iter(states.values()))
    curve, confinement = heave.limiting_curve(calc), calc[Q_0] + calc[heave.H_c]
    points = [
        ((own[heave.sigma] + own[heave.H_c]) / confinement, own[heave.tau] / confinement) for own in states.values()
    ]
    xs, ys = zip(*curve, *points, strict=True)
    drawing = Drawing(height=68)
    chart = Chart(drawing, ((22, 9), (146, 60)), (heave.D, 0, max(xs)), (heave.Gamma, 0, 1.1 * max(ys)), system)
    chart.curve([(0, 0), *curve])
    for (symbol, own), point in zip(states.items(), points, strict=True):
        limit = own[heave.D], own[heave.Gamma]
        chart.curve([(0, 0), max(limit, point)], "dashed")
        drawing.circle(chart.at(*limit), 0.9, "main", "white")
        drawing.circle(chart.at(*point), 0.9)
        label_near(drawing, chart.at(*point), own.show(symbol))
    drawing.key.append(
        Text(
            "Закрашенная точка — действующие напряжения, светлая — предельные на том же луче",
            "The solid dot is the acting stress, and the open one the limit on the same ray",
        )
    )
    return untangled(drawing)
