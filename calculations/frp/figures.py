"""Drawings of strengthened sections."""

from calcnote.calculations.concrete import R_b
from calcnote.calculations.core import Amount, Calculation, Symbol, Text, neutral
from calcnote.calculations.core.drawing import Drawing, Scale, bare, scale, spread
from calcnote.calculations.core.units import System, mm

from .inputs import BentMember
from .symbols import A_f, A_s, A_sc, M_ult, a_c, b, b_f, h, h_0, h_f, sigma_f, sigma_s, sigma_sc, w_f, x

_TOP, _AXIS, _FACE = 17.0, 46.0, 118.0
_LEAST_DIAGRAM = 40.0
_FRP_THICKNESS = 1.1  # on paper; to scale it would be thinner than a line


def section_with_stress_block(calc: Calculation, member: BentMember, _: System) -> Drawing:
    widest = max(calc[b_f] if member.section.flanged else calc[b], calc[w_f])
    size = min(56 / widest, 66 / calc[h])
    across, down = scale((0, 1), (_AXIS, _AXIS + size)), scale((0, 1), (_TOP, _TOP + size))
    enlarged = calc[h] * size < _LEAST_DIAGRAM
    drawing = Drawing(height=max(down(calc[h]) + 20, _TOP + _LEAST_DIAGRAM + 6))
    _draw_section(drawing, calc, member, across, down)
    _draw_sizes(drawing, calc, member, across, down, widest)
    _draw_forces(drawing, calc, member, scale((0, calc[h]), (_TOP, _TOP + _LEAST_DIAGRAM)) if enlarged else down)
    drawing.key += [
        Text(
            "Размеры в {unit}; сжатая зона затенена, арматура и толщина ФАС показаны условно",
            "Sizes in {unit}; the compression zone is shaded, the bars and the thickness of the FRP are schematic",
        )(unit=mm),
        *(neutral("{area}", area=calc.show(area)) for area in (A_s, A_sc, A_f) if area in calc),
        neutral("{moment}", moment=calc.show(M_ult)),
    ]
    if enlarged:
        drawing.key.insert(
            1, Text("схема справа увеличена по высоте", "the diagram on the right is enlarged in height")
        )
    return drawing


def _draw_section(drawing: Drawing, calc: Calculation, member: BentMember, across: Scale, down: Scale) -> None:
    web = calc[b] / 2
    flange, thickness = (calc[b_f] / 2, calc[h_f]) if member.section.flanged else (web, 0)

    def outline(depth: float) -> list[tuple[float, float]]:
        half = [(flange, 0), (flange, min(thickness, depth)), (web, min(thickness, depth)), (web, depth)]
        return [(across(u), down(v)) for u, v in half + [(-u, v) for u, v in reversed(half)]]

    drawing.polygon(*outline(calc[x]), stroke="thin", fill="tint")
    drawing.polygon(*outline(calc[h]))
    soffit = down(calc[h])
    drawing.box((across(-calc[w_f] / 2), soffit), (across(calc[w_f] / 2), soffit + _FRP_THICKNESS), "none", "black")
    count = max(2, min(6, round((across(web) - _AXIS) / 4)))
    rows = [(calc[h_0], count, 1.1), *([(calc[a_c], max(2, count - 1), 0.8)] if member.compression_bars else [])]
    for depth, bars, radius in rows:
        for index in range(bars):
            drawing.circle(
                (across(0.72 * web * (2 * index / (bars - 1) - 1)), down(depth)), min(radius, (soffit - _TOP) / 16)
            )


def _draw_sizes(
    drawing: Drawing, calc: Calculation, member: BentMember, across: Scale, down: Scale, widest: float
) -> None:
    left, right, soffit = across(-widest / 2), across(widest / 2), down(calc[h])
    web = across(-calc[b] / 2), across(calc[b] / 2)
    if member.section.flanged:
        drawing.dimension_x(across(-calc[b_f] / 2), across(calc[b_f] / 2), _TOP - 7, bare(calc[b_f], mm), _TOP)
        drawing.dimension_x(*web, soffit + 16, _named(calc, b), soffit)
        drawing.dimension_y(_TOP, down(calc[h_f]), right + 7, bare(calc[h_f], mm), right)
    else:
        drawing.dimension_x(*web, _TOP - 7, bare(calc[b], mm), _TOP)
    drawing.dimension_x(across(-calc[w_f] / 2), across(calc[w_f] / 2), soffit + 9, _named(calc, w_f), soffit + 2)
    drawing.dimension_y(_TOP, soffit, left - 13, bare(calc[h], mm), web[0])
    drawing.dimension_y(_TOP, down(calc[h_0]), left - 6, bare(calc[h_0], mm), web[0])


def _draw_forces(drawing: Drawing, calc: Calculation, member: BentMember, down: Scale) -> None:
    soffit, zone, start = down(calc[h]), down(calc[x]), _FACE - 22
    drawing.line((start, _TOP), (_FACE, _TOP), (_FACE, soffit), (start, soffit), stroke="main")
    drawing.line((start, _TOP - 2), (start, soffit + 2), stroke="axis")
    drawing.box((start, soffit), (_FACE, soffit + _FRP_THICKNESS), "none", "black")
    drawing.box((_FACE, _TOP), (_FACE + 9, zone), "thin", "tint")
    drawing.line((start, zone), (_FACE, zone), stroke="dashed")
    drawing.line((start, down(calc[h_0])), (_FACE, down(calc[h_0])), stroke="heavy")
    fits = zone - _TOP > 17
    drawing.dimension_y(_TOP, zone, start - 3, _named(calc, x) if fits else "", start)
    if not fits:
        drawing.label((start - 3, _TOP - 4), _named(calc, x))
    forces = [(calc[x] / 2, R_b, True), (calc[h_0], sigma_s, False), (calc[h], sigma_f, False)]
    if member.compression_bars:
        drawing.line((start, down(calc[a_c])), (_FACE, down(calc[a_c])), stroke="main")
        forces.append((calc[a_c], sigma_sc, True))
    levels = [down(depth) + (_FRP_THICKNESS / 2 if stress is sigma_f else 0) for depth, stress, _ in forces]
    for (_, stress, pushes), y, label_y in zip(forces, levels, spread(levels), strict=True):
        near, far = (_FACE + (9 if stress is R_b else 0), y), (_FACE + 18, y)
        drawing.arrow(*((far, near) if pushes else (near, far)))
        drawing.callout((_FACE + 18.5, y), (_FACE + 23.5, label_y), calc.show(stress))


def _named(calc: Calculation, size: Symbol) -> Amount:
    return Amount(calc[size], mm, size, bare=True)
