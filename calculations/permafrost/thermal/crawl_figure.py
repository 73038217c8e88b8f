"""A cross-section of a building over a ventilated crawl space."""

from calcnote.calculations.core import Calculation, Text
from calcnote.calculations.core.drawing import Drawing, bare
from calcnote.calculations.core.units import m

from ..symbols import B, T_air
from .keys import R_0, T_in
from .ventilation import A_v, CrawlSpace, T_ca, V_a, h_c

LEFT, RIGHT, EDGES = 40.0, 140.0, (16.0, 164.0)
_ROOF, _FLOOR, _SLAB = 12.0, 27.0, 30.5
_LOWEST, _HIGHEST = 10.0, 30.0
_PILES = (LEFT + 5, LEFT + 32, RIGHT - 32, RIGHT - 5)


def on_paper(calc: Calculation, length: float) -> float:
    """To the scale of the building's width."""
    return (RIGHT - LEFT) * length / calc[B]


def ground_level(calc: Calculation) -> float:
    return _SLAB + min(max(on_paper(calc, calc[h_c]), _LOWEST), _HIGHEST)


def draw_building(drawing: Drawing, calc: Calculation, space: CrawlSpace, tips: float) -> None:
    """Over a ground that is already drawn; the supports end at `tips`."""
    ground, centre = ground_level(calc), (LEFT + RIGHT) / 2
    middle = (_SLAB + ground) / 2
    drawing.box((LEFT, _ROOF), (RIGHT, _FLOOR), "none", "warm")
    drawing.box((LEFT, _SLAB), (RIGHT, ground), "none", "water")
    drawing.line((EDGES[0], ground), (EDGES[1], ground), stroke="heavy")
    for x in _PILES:
        drawing.box((x - 1.2, _SLAB), (x + 1.2, tips), "main", "shade")
    drawing.box((LEFT, _FLOOR), (RIGHT, _SLAB), "main", "insulation")
    for outer, inner in ((LEFT, LEFT + 2.5), (RIGHT, RIGHT - 2.5)):
        drawing.box((outer, _ROOF), (inner, _FLOOR), "main", "masonry")
        if not space.open:
            for top, bottom in ((_SLAB, middle - 2.2), (middle + 2.2, ground)):
                drawing.box((outer, top), (inner, bottom), "main", "concrete")
    drawing.line((LEFT - 2, _ROOF), (RIGHT + 2, _ROOF), stroke="axis")
    drawing.dimension_x(LEFT, RIGHT, _ROOF - 6, calc.show(B), _ROOF - 1)
    drawing.dimension_y(_SLAB, ground, RIGHT + 22, bare(calc[h_c], m), RIGHT + 1)
    drawing.label((centre, _ROOF + 6), calc.show(T_in), "middle")
    drawing.label((centre, _FLOOR - 2), calc.show(R_0), "middle")
    drawing.label((centre, middle + 1.2), calc.show(T_ca), "middle")
    drawing.label((LEFT - 4, _SLAB - 7), calc.show(T_air), "end")
    drawing.label((LEFT - 4, _SLAB - 1), calc.show(V_a), "end")
    for start, end in (
        (LEFT - 18, LEFT + 2),
        (LEFT + 10, LEFT + 28),
        (RIGHT - 28, RIGHT - 10),
        (RIGHT - 2, RIGHT + 14),
    ):
        drawing.arrow((start, middle), (end, middle), "accent")
    kind = Text("открытое подполье", "open crawl space") if space.open else Text("цоколь с продухами", "vented plinth")
    drawing.key.append(
        Text("стрелки — путь воздуха; {kind}, {area}", "arrows are the air path; {kind}, {area}")(
            kind=kind, area=calc.show(A_v)
        )
    )
    if not _LOWEST <= on_paper(calc, calc[h_c]) <= _HIGHEST:
        drawing.key.append(Text("высота подполья показана не в масштабе", "the crawl space's height is not to scale"))
    for index in range(min(len(space.pipes), 4)):
        drawing.circle((LEFT + 12 + 4.4 * index, _SLAB + 2.1), 1.3, "main", "warm")
    if space.pipes:
        drawing.key.append(Text("кружки — трубопроводы", "circles are pipes"))
