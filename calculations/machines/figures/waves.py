"""The source of ground vibration with the point of interest, and the amplitude between them."""

from collections.abc import Iterator, Sequence

from calcnote.calculations.core import Amount, Calculation, Symbol, Text, joined
from calcnote.calculations.core.chart import Chart
from calcnote.calculations.core.drawing import Drawing, bare, scale, ticks
from calcnote.calculations.core.units import System, m

from ..propagation import A_0, ATTENUATION, RELATIVE_DISTANCE, A_r, a_adm, omega_0, r, r_0
from ..symbols import AMPLITUDE, A_adm
from .charts import CORNERS, draw_limits

_SURFACE = 26.0
_BY_ACCELERATION = Symbol(
    "A_a", AMPLITUDE, "амплитуда при допускаемом ускорении", "amplitude at the allowable acceleration"
)


def section(calc: Calculation, _: System) -> Drawing:
    radius, distance = calc[r_0], calc[r]
    x, drawing = scale((-radius, distance), (16, 140)), Drawing(height=64)
    drawing.box((6, _SURFACE), (164, _SURFACE + 16), "none", "sand")
    drawing.line((6, _SURFACE), (164, _SURFACE), stroke="main")
    drawing.box((x(-radius), _SURFACE - 3), (x(radius), _SURFACE + 10), "main", "concrete")
    drawing.line((x(0), 7), (x(0), _SURFACE + 19), stroke="axis")
    places = _distances(radius, distance)
    heights = [13 * amplitude / calc[A_0] for amplitude in _amplitudes(calc, places)]
    outline = [(x(place), _SURFACE - height) for place, height in zip(places, heights, strict=True)]
    drawing.diagram([(x(place), _SURFACE) for place in places], outline)
    drawing.circle((x(distance), _SURFACE), 0.9)
    drawing.callout(outline[0], (x(radius) + (6 if x(radius) < 110 else -6), 5), calc.show(A_0))
    drawing.line(outline[-1], (x(distance), 12.5))
    drawing.label((x(distance), 11), calc.show(A_r), "middle")
    drawing.dimension_x(x(0), x(radius), _SURFACE + 25, "", _SURFACE + 10)
    narrow = x(radius) - x(0) < 10
    drawing.label((x(radius) + 6 if narrow else x(radius / 2), _SURFACE + 23.8), bare(radius, m, 3), "middle")
    drawing.dimension_x(x(0), x(distance), _SURFACE + 34, bare(distance, m), _SURFACE)
    drawing.key.append(
        Text(
            "Разрез; расстояния в метрах; слева — фундамент-источник приведённого радиуса $r_0$, его высота условна; "
            "над поверхностью — эпюра амплитуд",
            "Section; distances in metres; on the left is the source of equivalent radius $r_0$, whose height is "
            "schematic; the amplitudes are drawn above the surface",
        )
    )
    return drawing


def attenuation_chart(calc: Calculation, system: System) -> Drawing:
    limits = {A_adm: calc[A_adm]} if A_adm in calc else {}
    if a_adm in calc:
        limits[_BY_ACCELERATION] = calc[a_adm] / calc[omega_0] ** 2
    # A limit far above the source would flatten the curve.
    limits = {symbol: limit for symbol, limit in limits.items() if limit < 3 * calc[A_0]}
    places = _distances(calc[r_0], ticks(0, 1.4 * calc[r], m, system, 8)[-1])
    drawing = Drawing(height=64)
    top = 1.15 * max([calc[A_0], *limits.values()])
    chart = Chart(drawing, CORNERS, (r, 0, places[-1]), (A_r, 0, top), system)
    chart.curve([(0, calc[A_0]), *zip(places, _amplitudes(calc, places), strict=True)])
    draw_limits(drawing, chart, limits)
    drawing.circle(chart.at(calc[r], calc[A_r]), 0.8)
    drawing.line(chart.at(calc[r], 0), chart.at(calc[r], calc[A_r]))
    point = Text(
        "Отмечена расчётная точка: {distance}; {amplitude}", "The dot is the point of interest: {distance}; {amplitude}"
    )
    drawing.key.append(point(distance=calc.show(r), amplitude=calc.show(A_r)))
    drawing.key += [joined(" — ", Amount(limit, AMPLITUDE, symbol), symbol.meaning) for symbol, limit in limits.items()]
    return drawing


def _distances(near: float, far: float) -> list[float]:
    """Closer together near the source, where the curve bends."""
    return [near * (far / near) ** (index / 60) for index in range(61)]


def _amplitudes(calc: Calculation, distances: Sequence[float]) -> Iterator[float]:
    for distance in distances:
        trial = calc.trial({r: distance})
        trial.compute_all(RELATIVE_DISTANCE, *ATTENUATION)
        yield trial[A_r]
