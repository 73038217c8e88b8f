"""The thaw bowl in section, and the growth of a thaw or frost depth with time."""

import math
from collections.abc import Callable

from calcnote.calculations.core import Calculation, Symbol, Text
from calcnote.calculations.core.chart import Chart
from calcnote.calculations.core.drawing import Drawing, Point, View, bare
from calcnote.calculations.core.units import System, m

from ..symbols import T_0, B, d_th_n, tau
from .bowl import h_0
from .keys import T_in
from .strip import H
from .thaw_bowl import H_c, H_c_max, H_e, H_e_max

_LEFT, _RIGHT, _SURFACE, _WALL = 22.0, 148.0, 24.0, 12.0
GROWTH = Text(
    "Изменение глубины во времени показано на рисунке\u00a0{number}.",
    "Figure\u00a0{number} shows how the depth grows with time.",
)
_SHARES = (0.1, 0.15, 0.2, 0.3, 0.4, 0.55, 0.7, 0.85, 1.0)


def bowl_section(calc: Calculation, _: System) -> Drawing:
    half, floor = calc[B] / 2, calc[H]
    deepest = floor + max(calc.get(depth) for depth in (H_c, H_e, H_c_max, H_e_max))
    bottom, reach = max(1.15 * deepest, deepest + 0.3 * half, 0.6 * half), 2.1 * half
    view = View((-reach, reach), (-bottom, 0), ((_LEFT, _SURFACE), (_RIGHT, _SURFACE + 78)))
    drawing = Drawing(height=view.bottom + 4)
    drawing.box((_LEFT, _SURFACE), (_RIGHT, view.bottom), "none", "tint")
    thawed = calc[h_0] or calc.get(d_th_n)
    if calc[h_0] or thawed < bottom:
        drawing.box((_LEFT, _SURFACE), (_RIGHT, view.y(-thawed)), "none", "sand")
    rim = _rim(floor + calc[H_c] - calc[h_0], floor + calc[H_e] - calc[h_0])
    outline = _outline(view, half, rim, calc[h_0], floor + calc[H_c], floor + calc[H_e])
    drawing.polygon(*outline, stroke="none", fill="warm")
    drawing.line(*outline, stroke="accent")
    drawing.key.append(
        Text(
            "сплошная линия — граница оттаивания к концу срока эксплуатации",
            "the solid line is the thaw front at the end of the service life",
        )
    )
    if H_c_max in calc:
        centre, edge = floor + calc[H_c_max], floor + calc[H_e_max]
        drawing.line(*_outline(view, half, max(rim, _rim(centre, edge)), 0, centre, edge), stroke="accent-dashed")
        steady = Text("штриховая — её предельное положение, {depth}", "the dashed one is its limit, {depth}")
        drawing.key.append(steady(depth=calc.show(H_c_max)))
    if calc[h_0]:
        drawing.line((_LEFT, view.y(-thawed)), (_RIGHT, view.y(-thawed)), stroke="dashed")
        initial = Text(
            "штриховая — начальная кровля мерзлоты, {depth}", "the dashed one is the initial permafrost table, {depth}"
        )
        drawing.key.append(initial(depth=calc.show(h_0)))
    elif 0 < thawed < bottom:
        seasonal = Text("крап — слой сезонного оттаивания, {depth}", "the stipple is the seasonal layer, {depth}")
        drawing.key.append(seasonal(depth=calc.show(d_th_n)))
    drawing.line((_LEFT, _SURFACE), (_RIGHT, _SURFACE), stroke="heavy")
    _draw_building(drawing, calc, view)
    _mark_depths(drawing, calc, view)
    if T_0 in calc:
        drawing.label((_LEFT + 1, view.bottom - 1.5), calc.show(T_0))
    drawing.key.append(
        Text(
            "между отмеченными расчётными точками очертание условно",
            "between the computed points, which are dotted, the outline is schematic",
        )
    )
    return drawing


def _mark_depths(drawing: Drawing, calc: Calculation, view: View) -> None:
    for depth, at, x in ((H_c, 0.0, _LEFT - 6), (H_e, calc[B] / 2, _RIGHT + 9)):
        top, point = view.y(-calc[H]), view(at, -calc[H] - calc[depth])
        drawing.line((view.x(math.copysign(calc[B] / 2, x - _LEFT)), top), (x, top))
        drawing.line(point, (x, point[1]))
        drawing.circle(point, 0.7)
        mark_depth(drawing, top, point[1], x, calc.show(depth), _SURFACE)


def mark_depth(drawing: Drawing, top: float, bottom: float, x: float, size: object, surface: float) -> None:
    """A dimension beside a section; where it is too short for its label, the label stands above the ground."""
    fits = bottom - top > 24
    drawing.dimension_y(top, bottom, x, size if fits else "")
    if not fits:
        drawing.line((x, top), (x, surface - 2))
        drawing.label((x, surface - 3), size, "middle")


def _draw_building(drawing: Drawing, calc: Calculation, view: View) -> None:
    left, right, floor = view.x(-calc[B] / 2), view.x(calc[B] / 2), view.y(-calc[H])
    top = _SURFACE - _WALL
    drawing.box((left, top), (right, floor), "none", "white")
    drawing.box((left, floor - 1.5), (right, floor), "main", "insulation")
    for outer, inner in ((left, left + 1.5), (right, right - 1.5)):
        drawing.box((outer, top), (inner, floor - 1.5), "main", "shade")
    drawing.line((left - 2, top), (right + 2, top), stroke="axis")
    drawing.dimension_x(left, right, top - 5, calc.show(B), top - 1)
    drawing.label((view.x(0), top + 6.5) if right - left > 24 else (right + 14, top + 6.5), calc.show(T_in), "middle")
    if calc[H]:
        drawing.dimension_y(_SURFACE, floor, left - 5, "", left)
        drawing.label((left - 3, _SURFACE - 2.5), calc.show(H), "end")


def _rim(centre: float, edge: float) -> float:
    """Where an ellipse through both depths comes up, in half-widths of the building."""
    return min(max(centre / math.sqrt(centre**2 - edge**2), 1.001), 2) if 0 < edge < centre else 1.3


def _outline(view: View, half: float, rim: float, top: float, centre: float, edge: float) -> list[Point]:
    """A smooth bowl that leaves the level `top` at `rim` and passes through both depths."""
    centre, edge = centre - top, edge - top
    turns = [math.pi * step / 80 for step in range(41)]
    if 0 < edge < centre:
        power = math.log(1 - (edge / centre) ** 2) / -math.log(rim)
        right = [(rim * x, centre * math.sqrt(max(0, 1 - x**power))) for x in map(math.sin, turns)]
    else:
        right = [(2 * turn / math.pi, centre + (edge - centre) * math.sin(turn) ** 2) for turn in turns]
        right += [(1 + (rim - 1) * math.sin(turn), edge * math.cos(turn)) for turn in turns]
    both = [(-x, depth) for x, depth in reversed(right)] + right
    return [view(half * x, -top - depth) for x, depth in both]


def growth(calc: Calculation, symbol: Symbol, depth_after: Callable[[Calculation], float], system: System) -> Drawing:
    """`depth_after` works on a trial that holds a shorter service life."""

    def point(share: float) -> Point:
        trial = calc.trial({tau: share * calc[tau]})
        return trial[tau], depth_after(trial)

    points = [point(share) for share in _SHARES]
    deepest = max(calc[symbol], *(depth for _, depth in points))
    drawing = Drawing(height=68)
    chart = Chart(
        drawing, ((26, 8), (146, 58)), (tau, 0, calc[tau]), (symbol, 0, 1.15 * deepest), system, downward=True
    )
    chart.curve(points)
    x, y = chart.at(calc[tau], calc[symbol])
    drawing.circle((x, y), 0.9)
    drawing.label((x - 1.5, y + 4.5), bare(calc[symbol], m), "end")
    drawing.key.append(
        Text(
            "линия — расчёт при меньших сроках эксплуатации; точка — принятый результат",
            "the line is computed for shorter service lives; the dot is the result taken",
        )
    )
    if max(depth for _, depth in points) > 1.005 * points[-1][1]:
        drawing.key.append(
            Text(
                "убывание глубины — следствие приближённых коэффициентов, а не промерзания",
                "the fall comes of the approximate factors, not of freezing",
            )
        )
    return drawing
