"""A sliding layer on a slope, and the slices of a given slip surface, with their forces."""

import math
from collections.abc import Sequence
from itertools import pairwise

from calcnote.calculations.core import Calculation, Symbol, Text
from calcnote.calculations.core.drawing import Drawing, Point, View, arc, bare, between
from calcnote.calculations.core.units import System, deg, kN, kPa, m

LINE_FORCE = kN / m

theta = Symbol("theta", deg, "крутизна склона", "angle of the slope")
h = Symbol("h", m, "толщина оползающего слоя по вертикали", "vertical thickness of the sliding layer")
q = Symbol("q", kPa, "пригрузка на единицу площади в плане", "surcharge per plan area")
alpha = Symbol("alpha", deg, "наклон подошвы отсека", "inclination of the slice's base")
l = Symbol("l", m, "длина поверхности скольжения", "length of the slip surface")
W = Symbol("W", LINE_FORCE, "вес грунта с нагрузками", "weight of the soil with its loads")
F = Symbol("F", LINE_FORCE, "сдвигающая сила", "driving force")
F_u = Symbol("F_u", LINE_FORCE, "сила предельного сопротивления", "resisting force")


def sliding_layer(calc: Calculation, _: System) -> Drawing:
    """To scale, but for a thickness that would not show or not fit."""
    angle = calc[theta]
    length = min(112 / math.cos(angle), 64 / math.sin(angle))
    run, rise = length * math.cos(angle), length * math.sin(angle)
    true = length * calc[h] / calc[l]
    thick = min(max(true, 7.5 / math.cos(angle)), 40)
    crest, toe = (78 - run / 2, 18 + thick), (78 + run / 2, 18 + thick + rise)
    drawing = Drawing(height=toe[1] + 17)
    surface = (crest[0], crest[1] - thick), (toe[0], toe[1] - thick)
    drawing.polygon(crest, toe, (toe[0], toe[1] + 14), (crest[0], toe[1] + 14), stroke="none", fill="tint")
    drawing.polygon(*surface, toe, crest, fill="warm")
    drawing.line(crest, toe, stroke="accent")
    drawing.dimension_y(surface[0][1], crest[1], crest[0] - 5, bare(calc[h], m), crest[0])
    if calc[q]:
        drawing.spread_load(*surface)
        drawing.label((crest[0] + 2, surface[0][1] - 7), calc.show(q))
    along = math.cos(angle), math.sin(angle)
    x, y = between(crest, toe, 0.3)
    drawing.arrow((x, y - thick / 2), (x, y + 9), "heavy")
    drawing.arrow((x, y - thick / 2), (x + 18 * along[0], y - thick / 2 + 18 * along[1]), "heavy")
    drawing.label((x - 1.5, y + 9), W, "end")
    drawing.label((x + 19.5 * along[0], y - thick / 2 + 19.5 * along[1] + 1), F)
    x, y = between(crest, toe, 0.68)
    drawing.arrow((x, y + 2.5), (x - 18 * along[0], y + 2.5 - 18 * along[1]), "heavy")
    drawing.label((x - 9 * along[0] - 1, y + 8 - 9 * along[1]), F_u, "end")
    drawing.line(toe, (toe[0] - 24, toe[1]))
    drawing.line(*arc(toe, 20, math.pi - angle, math.pi))
    drawing.label((toe[0] - 1, toe[1] + 5), calc.show(theta), "end")
    for row, symbol in enumerate((l, W, F, F_u)):
        drawing.label((138, 6 + 5.2 * row), calc.show(symbol))
    drawing.key.append(
        Text(
            "цветная линия — поверхность скольжения; толщина слоя в метрах",
            "the coloured line is the slip surface; the thickness is in metres",
        )
    )
    if thick != true:
        drawing.key.append(Text("она показана не в масштабе длины", "it is not to the scale of the length"))
    return drawing


def slices(rows: Sequence[Calculation], _: System) -> Drawing:
    """The bases join end to end in the given order; the input has no heights, so they stand for the weights."""
    downhill = 1 if rows[0][alpha] >= rows[-1][alpha] else -1
    nodes: list[Point] = [(0, 0)]
    for row in rows:
        x, y = nodes[-1]
        nodes.append((x + downhill * row[l] * math.cos(row[alpha]), y - downhill * row[l] * math.sin(row[alpha])))
    xs, ys = [x for x, _ in nodes], [y for _, y in nodes]
    view = View((min(xs), max(xs)), (min(ys) - 1e-3, max(ys)), ((14, 34), (156, 90)))
    drawing = Drawing(height=view.bottom + 14)
    loads = [row[W] / (row[l] * math.cos(row[alpha])) for row in rows]
    base = [view(*node) for node in nodes]
    drawing.polygon(*base, (base[-1][0], view.bottom + 11), (base[0][0], view.bottom + 11), stroke="none", fill="tint")
    heights = [0.2 * loads[0], *((left + right) / 2 for left, right in pairwise(loads)), 0.2 * loads[-1]]
    tops = [(x, y - 24 * load / max(loads)) for (x, y), load in zip(base, heights, strict=True)]
    for row, (start, end), (first, second) in zip(rows, pairwise(base), pairwise(tops), strict=True):
        (x, y), width = between(start, end, 0.5), abs(end[0] - start[0])
        drawing.polygon(start, end, second, first, stroke="thin", fill="warm")
        if width > 5:
            drawing.label((x, y + 7), row.label, "middle")
        if width > 11:
            tail = min((first[1] + second[1]) / 2 - 4, y - 6)
            drawing.arrow((x, tail), (x, y))
            drawing.label((x, tail - 1.5), bare(row[W], W.unit), "middle")
    drawing.line(*base, stroke="accent")
    drawing.key += [
        Text(
            "цветная линия — поверхность скольжения в масштабе, под ней номера отсеков",
            "the coloured line is the slip surface, to scale, with the slices' numbers below it",
        ),
        Text(
            "над отсеками — их вес $W$, {unit}; высота отсека условно отвечает весу на единицу ширины",
            "above the slices are their weights $W$, {unit}; a slice's height stands for its weight per width",
        )(unit=W.unit),
    ]
    return drawing
