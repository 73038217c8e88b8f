"""Drawings of the deformation model."""

from calcnote.calculations.concrete import E_b, E_s, R_b, R_s
from calcnote.calculations.core import Amount, Calculation, Symbol, Text, neutral
from calcnote.calculations.core.chart import Chart
from calcnote.calculations.core.drawing import Drawing, Point, bare, scale, spread
from calcnote.calculations.core.units import ONE, MPa, System

from ..deformation_model import SectionModel, State
from ..inputs import BentMember
from ..model_steps import N_b, bonded, eps_b0, eps_b1, eps_b2, eps_s2, y_0, y_1, z_b
from ..symbols import (
    M_0,
    M,
    M_ult,
    M_ult0,
    R_fu,
    a_c,
    eps_b,
    eps_bi,
    eps_fi,
    eps_fu,
    eps_s,
    h,
    h_0,
    kappa,
    sigma_f,
    sigma_s,
    sigma_sc,
    x,
)
from .curves import name_on_the_right
from .section import TOP, SectionView, named

_STRAINS, _STRESSES = 88.0, 126.0  # where their axes stand on the paper


def material_diagrams(calc: Calculation, _: System) -> Drawing:
    drawing = Drawing(height=58)
    concrete = [(calc[eps_b1], calc[E_b] * calc[eps_b1]), (calc[eps_b0], calc[R_b]), (calc[eps_b2], calc[R_b])]
    yielding = min(calc[R_s] / calc[E_s], calc[eps_s2])
    steel = [(yielding, calc[E_s] * yielding), (calc[eps_s2], calc[E_s] * yielding)]
    _diagram(drawing, 13, Text("а) сжатый бетон", "a) compressed concrete"), concrete)
    _diagram(drawing, 70, Text("б) растянутая арматура", "b) steel in tension"), steel)
    _diagram(drawing, 127, Text("в) ФАС", "c) FRP"), [(calc[eps_fu], calc[R_fu])])
    drawing.key.append(Text("Напряжения в {unit}, деформации в ‰", "Stresses in {unit}, strains in ‰")(unit=MPa))
    return drawing


def _diagram(drawing: Drawing, left: float, title: Text, knees: list[Point]) -> None:
    base, (strain, stress) = 44.0, knees[-1]
    across, up = scale((0, strain), (left, left + 32)), scale((0, stress), (base, base - 30))
    drawing.arrow((left, base), (left + 40, base), "thin")
    drawing.arrow((left, base), (left, base - 39), "thin")
    drawing.label((left + 38, base - 2), neutral("$epsilon$"))
    drawing.label((left + 2, base - 36), neutral("$sigma$"))
    for (own, level), label_x in zip(knees, spread([across(own) for own, _ in knees], 8.5, left + 34), strict=True):
        drawing.line((left, up(level)), (across(own), up(level)), (across(own), base), stroke="grid")
        drawing.label((label_x, base + 4.6), bare(1000 * own, ONE, 3), "middle")
    for level in {round(level) for _, level in knees}:
        drawing.label((left - 1.2, up(level) + 1.1), bare(level, MPa), "end")
    drawing.line((left, base), *((across(own), up(level)) for own, level in knees), stroke="accent")
    drawing.label((left + 18, base + 11.5), title, "middle")


def strains_and_stresses(calc: Calculation, member: BentMember, model: SectionModel, _: System) -> Drawing:
    view = SectionView(calc, member, 36, (34, 60))
    drawing = view.drawing(calc[x], margin=16)
    drawing.line(
        (view.across(view.widest / 2) + 9, view.depth(calc[x])), (_STRESSES, view.depth(calc[x])), stroke="axis"
    )
    _draw_strains(drawing, calc, view)
    _draw_stresses(drawing, calc, member, model, view)
    drawing.key += [neutral("{value}", value=calc.show(symbol)) for symbol in (x, z_b)]
    return drawing


def _draw_strains(drawing: Drawing, calc: Calculation, view: SectionView) -> None:
    """Tension to the left of the axis."""
    soffit = calc[kappa] * (calc[h] - calc[x])
    size = 20 / max(soffit, 1.5 * calc[eps_b])
    face, foot = (_STRAINS + size * calc[eps_b], TOP), (_STRAINS - size * soffit, view.bottom)
    drawing.diagram([(_STRAINS, TOP), (_STRAINS, view.bottom)], [face, foot])
    drawing.label((_STRAINS + 3, TOP - 2.5), calc.show(eps_b), "middle")
    bars = view.depth(calc[h_0])
    drawing.line((_STRAINS - size * calc[eps_s], bars), (_STRAINS, bars), stroke="heavy")
    drawing.label((_STRAINS + 1.5, bars + 1), calc.show(eps_s))
    drawing.line(foot, (foot[0] + size * calc[eps_fi], view.bottom), stroke="accent")
    for row, symbol in enumerate((eps_fi, eps_bi) if calc[eps_bi] else (eps_fi,)):
        drawing.label((_STRAINS - 18, view.bottom + 5.5 + 4.8 * row), calc.show(symbol))


def _draw_stresses(
    drawing: Drawing, calc: Calculation, member: BentMember, model: SectionModel, view: SectionView
) -> None:
    depths = sorted({0.0, calc.get(y_0), calc.get(y_1), calc[x]})
    stresses = [model.concrete_stress(calc[kappa] * (calc[x] - depth)) for depth in depths]
    axis = [(_STRESSES, view.depth(depth)) for depth in depths]
    drawing.diagram(
        axis, [(_STRESSES - 12 * stress / stresses[0], y) for stress, (_, y) in zip(stresses, axis, strict=True)]
    )
    drawing.line((_STRESSES, TOP), (_STRESSES, view.bottom), stroke="main")
    drawing.label((_STRESSES - 6, TOP - 2.5), Amount(stresses[0], MPa), "middle")
    forces = [(calc[z_b], N_b, True), (calc[h_0], sigma_s, calc[sigma_s] < 0), (calc[h], sigma_f, False)]
    if member.compression_bars:
        forces.append((calc[a_c], sigma_sc, calc[sigma_sc] > 0))
    levels = [view.depth(depth) for depth, *_ in forces]
    for (_, symbol, pushes), y, label_y in zip(forces, levels, spread(levels), strict=True):
        near, far = (_STRESSES, y), (_STRESSES + 7, y)
        drawing.arrow(*((far, near) if pushes else (near, far)))
        drawing.callout((_STRESSES + 7.3, y), (_STRESSES + 11.5, label_y), calc.show(symbol))


def moment_against_curvature(
    calc: Calculation, model: SectionModel, bare_limit: State, at_bonding: State | None, limit: State, system: System
) -> Drawing:
    drawing, left, right, bottom = Drawing(height=80), 24, 132, 72
    curvatures = kappa, 0, max(bare_limit.curvature, limit.curvature)
    chart = Chart(
        drawing,
        ((left, 10), (right, bottom)),
        curvatures,
        (M, 0, 1.03 * max(limit.moment, bare_limit.moment, calc[M])),
        system,
        most_ticks=(6, 7),
    )

    def points(states: list[State]) -> list[Point]:
        return [(state.curvature, state.moment) for state in states]

    chart.curve([(0, 0), *points(model.curve(bare_limit))], "dashed")
    strengthened = points(model.curve(limit, bonded(calc, eps_fu), at_bonding.curvature if at_bonding else 0))
    chart.curve(strengthened if at_bonding else [(0, 0), *strengthened])
    drawing.line((left, chart.y(calc[M])), (right, chart.y(calc[M])), stroke="axis")
    marks: list[tuple[Symbol, Point]] = [(M, (right, chart.y(calc[M])))]
    for symbol, state in ((M_ult, limit), (M_ult0, bare_limit), (M_0, at_bonding)):
        if state:
            marks.append((symbol, chart.at(state.curvature, state.moment)))
            drawing.circle(marks[-1][1], 0.8)
    name_on_the_right(drawing, chart, [(at, named(calc, symbol)) for symbol, at in marks])
    drawing.key.append(
        Text(
            "Штриховая линия — без усиления, сплошная — после усиления",
            "The dashed line is the bare section, the solid one the strengthened section",
        )
    )
    return drawing
