"""Drawings of bending by limit forces."""

from collections.abc import Sequence

from calcnote.calculations.concrete import R_b
from calcnote.calculations.core import Amount, Calculation, Text, neutral
from calcnote.calculations.core.chart import Chart
from calcnote.calculations.core.drawing import Drawing, Point, Scale, spread
from calcnote.calculations.core.units import ONE, System

from ..inputs import BentMember
from ..symbols import M, M_ult, M_ult0, a_c, h, h_0, n, sigma_f, sigma_s, sigma_sc, w_f, x
from .curves import name_on_the_right
from .section import FRP_THICKNESS, TOP, SectionView, named

_FACE = 118.0


def section_with_stress_block(calc: Calculation, member: BentMember, _: System) -> Drawing:
    view = SectionView(calc, member, 46)
    drawing = view.drawing(calc[x])
    _draw_forces(drawing, calc, member, view.depth)
    drawing.key.append(neutral("{moment}", moment=calc.show(M_ult)))
    return drawing


def _draw_forces(drawing: Drawing, calc: Calculation, member: BentMember, down: Scale) -> None:
    soffit, zone, start = down(calc[h]), down(calc[x]), _FACE - 22
    drawing.line((start, TOP), (_FACE, TOP), (_FACE, soffit), (start, soffit), stroke="main")
    drawing.line((start, TOP - 2), (start, soffit + 2), stroke="axis")
    drawing.box((start, soffit), (_FACE, soffit + FRP_THICKNESS), "none", "black")
    drawing.box((_FACE, TOP), (_FACE + 9, zone), "thin", "tint")
    drawing.line((start, zone), (_FACE, zone), stroke="dashed")
    drawing.line((start, down(calc[h_0])), (_FACE, down(calc[h_0])), stroke="heavy")
    fits = zone - TOP > 17
    drawing.dimension_y(TOP, zone, start - 3, named(calc, x) if fits else "", start)
    if not fits:
        drawing.label((start - 3, TOP - 4), named(calc, x))
    forces = [(calc[x] / 2, R_b, True), (calc[h_0], sigma_s, False), (calc[h], sigma_f, False)]
    if member.compression_bars:
        drawing.line((start, down(calc[a_c])), (_FACE, down(calc[a_c])), stroke="main")
        forces.append((calc[a_c], sigma_sc, True))
    levels = [down(depth) + (FRP_THICKNESS / 2 if stress is sigma_f else 0) for depth, stress, _ in forces]
    for (_, stress, pushes), y, label_y in zip(forces, levels, spread(levels), strict=True):
        near, far = (_FACE + (9 if stress is R_b else 0), y), (_FACE + 18, y)
        drawing.arrow(*((far, near) if pushes else (near, far)))
        drawing.callout((_FACE + 18.5, y), (_FACE + 23.5, label_y), calc.show(stress))


def capacity_against_width(calc: Calculation, trials: Sequence[tuple[int, float, float]], system: System) -> Drawing:
    """`trials` are plies, width and ultimate moment."""
    curves: dict[int, list[Point]] = {}
    for plies, width, moment in sorted(trials):
        curves.setdefault(plies, []).append((width, moment))
    bottom = 10 + max(58, 4.6 * (len(curves) + 2))
    drawing, right = Drawing(height=bottom + 8), 130
    moments = [calc[M], calc[M_ult0], *(moment for *_, moment in trials)]
    widest, margin = max(width for _, width, _ in trials), 0.03 * max(moments)
    chart = Chart(
        drawing,
        ((24, 10), (right, bottom)),
        (w_f, 0, widest),
        (M_ult, max(0, min(moments) - margin), max(moments) + margin),
        system,
    )
    labels: list[tuple[Point, object]] = []
    for level in (M, M_ult0):
        drawing.line(
            (24, chart.y(calc[level])), (right, chart.y(calc[level])), stroke="main" if level is M else "dashed"
        )
        labels.append(((right, chart.y(calc[level])), named(calc, level)))
    for plies, points in curves.items():
        chart.curve(points)
        for point in points:
            drawing.circle(chart.at(*point), 0.7)
        labels.append((chart.at(*points[-1]), Amount(plies, ONE, n)))
    name_on_the_right(drawing, chart, labels)
    drawing.circle(chart.at(calc[w_f], calc[M_ult]), 1.9, "main", "none")
    drawing.key.append(Text("Кружком обведён вариант, рассчитанный ниже", "The trial that is worked below is circled"))
    return drawing
