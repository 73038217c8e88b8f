"""The underground contour between two water levels, and the uplift on it."""

from collections.abc import Sequence

from calcnote.calculations.core import Calculation, Text
from calcnote.calculations.core.drawing import Drawing, Point, View, bare, scale
from calcnote.calculations.core.units import System, m
from calcnote.calculations.soils import Soil

from ..symbols import B, U, h_b, h_f, x_U
from ..uplift import Relief
from .diagrams import SIZES, chain_x, chain_y, level_diagram, name
from .labels import untangled
from .section import draw_relief


def contour_scheme(calc: Calculation, contour: Sequence[Point], soil: Soil, _: System) -> Drawing:
    drawing, view = _draw(calc, contour, soil, [])
    for point in dict.fromkeys(contour):
        drawing.circle(view(*point), 0.6)
    return untangled(drawing)


def rock_scheme(calc: Calculation, relief: Relief | None, _: System) -> Drawing:
    drawing, view = _draw(calc, [(0, 0), (calc[B], 0)], Soil.rock, [relief.offset] if relief else [])
    if relief:
        draw_relief(drawing, view(relief.offset, 0), relief, 10)
    return untangled(drawing)


def _draw(calc: Calculation, contour: Sequence[Point], soil: Soil, marked: Sequence[float]) -> tuple[Drawing, View]:
    xs, ys = zip(*contour, strict=True)
    span, (first, last) = max(xs) - min(xs), (contour[0], contour[-1])
    top = max(calc[h_b], calc[h_f], *ys) + 0.12 * span
    view = View((min(xs), max(xs)), (min(ys), top), ((50, 6), (126, 72)))
    left, right, floor = view.x(min(xs)) - 28, view.x(max(xs)) + 28, view.bottom + 12
    drawing = Drawing(height=floor + 18, key=[SIZES, Text("основание — {soil}", "the foundation is {soil}")(soil=soil)])
    line = [view(*point) for point in contour]
    for edge, (x, y), level in ((left, first, h_f), (right, last, h_b)):
        if calc[level] > y:
            drawing.box((edge, view.y(calc[level])), view(x, y), "none", "water")
        drawing.line((edge, view.y(calc[level])), view(x, calc[level]))
        drawing.water_level(((edge + view.x(x)) / 2 - 9, view.y(calc[level])))
        drawing.label(((edge + view.x(x)) / 2 - 6.5, view.y(calc[level]) - 1.2), calc.show(level))
    ground = [(left, line[0][1]), *line, (right, line[-1][1])]
    drawing.polygon(*ground, (right, floor), (left, floor), stroke="none", fill=soil.hatch)
    drawing.line(*ground, stroke="main")
    drawing.polygon(view(first[0], top), *line, view(last[0], top), stroke="thin", fill="concrete")
    drawing.line(*line, stroke="accent")
    chained = chain_x(drawing, view.x, [*xs, *marked], floor + 7, floor + 1)
    drawing.dimension_x(view.x(min(xs)), view.x(max(xs)), floor + 7 + 8 * chained, bare(span, m), floor + 1)
    if not chain_y(drawing, view.y, ys, left - 6, left - 1) and max(ys) > min(ys):
        drawing.dimension_y(view.y(max(ys)), view.y(min(ys)), left - 6, bare(max(ys) - min(ys), m), left - 1)
    drawing.key.append(
        Text(
            "синей линией показан подземный контур, очертание стены условно",
            "the contour is blue; the wall is schematic",
        )
    )
    return drawing, view


def uplift_diagram(calc: Calculation, diagram: Sequence[Point], _: System) -> Drawing:
    xs = [x for x, _ in diagram]
    x_of, drawing = scale((min(0, *xs), max(xs)), (30, 130)), Drawing(height=50)
    level_diagram(drawing, 12, x_of, diagram, 24, name("u"), "water")
    at = min(max(x_of(calc[x_U]), 5), 165)
    drawing.arrow((at, 46), (at, 12), "heavy")
    drawing.label((at + 1.5, 47), calc.show(U))
    drawing.dimension_x(x_of(0), at, 7, calc.show(x_U), 12)
    return untangled(drawing)
