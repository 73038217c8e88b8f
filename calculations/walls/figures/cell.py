"""A cell with its fill, and the pressures in it."""

from calcnote.calculations.core import Amount, Calculation, Formula, Symbol, Text
from calcnote.calculations.core.chart import Chart
from calcnote.calculations.core.drawing import Drawing
from calcnote.calculations.core.units import System, kPa

from ..symbols import gamma, q
from .labels import label_near, untangled

_PRESSURE = Symbol("sigma", kPa, "", "")
_WALL, _TOP = 2.5, 14.0


def cell_scheme(width: Amount, length: Amount, depth: Amount, surcharge: Amount, _: System) -> Drawing:
    scale = min(44 / width.value, 56 / max(depth.value, length.value))
    across = scale * width.value
    drawing = Drawing(height=_TOP + scale * max(depth.value, length.value) + 15)
    for middle, size, closed in ((50, depth, False), (122, length, True)):
        left, right, bottom = middle - across / 2, middle + across / 2, _TOP + scale * size.value
        rim = _WALL if closed else 0
        drawing.box((left - _WALL, _TOP - rim), (right + _WALL, bottom + rim), "main", "concrete")
        drawing.box((left, _TOP), (right, bottom), "main", "sand")
        drawing.dimension_y(_TOP, bottom, left - 10, size, left - 3.5)
        drawing.dimension_x(left, right, bottom + 11, width, bottom + 3.5)
        if surcharge.value and not closed:
            drawing.spread_load((left, _TOP), (right, _TOP))
            drawing.label((middle, _TOP - 6.5), surcharge, "middle")
    drawing.key.append(
        Text(
            "Слева — разрез, справа — план; толщина стенок условна", "Section left, plan right; the walls are schematic"
        )
    )
    return untangled(drawing)


def pressure_chart(calc: Calculation, depth: Symbol, vertical: Formula, horizontal: Formula, system: System) -> Drawing:
    levels = []
    for index in range(41):
        levels.append(calc.trial({depth: calc[depth] * index / 40}))
        levels[-1].compute_all(vertical, horizontal)
    free = [(calc[q] + calc[gamma] * z, z) for z in (0, calc[depth])]
    drawing, greatest = Drawing(height=76), max(free[-1][0], *(level[horizontal.symbol] for level in levels))
    chart = Chart(drawing, ((22, 8), (146, 68)), (_PRESSURE, 0, greatest), (depth, 0, calc[depth]), system, True)
    chart.curve(free, "dashed")
    for formula in (vertical, horizontal):
        chart.curve((level[formula.symbol], level[depth]) for level in levels)
    for formula in (vertical, horizontal):
        end = chart.at(calc[formula.symbol], calc[depth])
        drawing.circle(end, 0.7)
        label_near(drawing, end, calc.show(formula.symbol))
    drawing.key.append(
        Text(
            "Штриховая линия — вертикальное давление без трения о стенки",
            "The dashed line is the vertical pressure without wall friction",
        )
    )
    return untangled(drawing)
