"""A stem on the springs of its backfill, and its diagrams."""

from typing import TYPE_CHECKING

from calcnote.calculations.core import Amount, Text
from calcnote.calculations.core.drawing import Drawing, Fill, View, bare, scale
from calcnote.calculations.core.units import System, Unit, kPa, m

from ..symbols import MOMENT
from .diagrams import name, size_x
from .labels import untangled

if TYPE_CHECKING:
    from ..stem import Bent


def stem_scheme(
    height: Amount,
    thicknesses: tuple[Amount, Amount],
    water: Amount,
    force: Amount,
    warming: Amount,
    fixed: bool,
    _: System,
) -> Drawing:
    (bottom, top), tall = (own.value for own in thicknesses), height.value
    view = View((0, max(bottom, top)), (0, tall), ((66, 14), (110, 84)))
    (front, base), crest = view(0, 0), view.y(tall)
    behind = view.x(max(bottom, top)) + 13
    drawing = Drawing(height=base + 15)
    drawing.box((behind, crest), (behind + 16, base), "none", "sand")
    drawing.line((behind, base), (behind, crest), (behind + 16, crest), stroke="main")
    for index in range(8):
        share = (index + 0.5) / 8
        drawing.spring(view(bottom + (top - bottom) * share, tall * share), (behind, view.y(tall * share)))
    drawing.polygon(view(0, 0), view(0, tall), view(top, tall), view(bottom, 0), stroke="heavy", fill="concrete")
    drawing.ground((front - 34, base), (behind + 16, base))
    drawing.dimension_y(crest, base, behind + 24, height, behind + 17)
    size_x(drawing, (front, view.x(top)), crest - 5, thicknesses[1], crest - 1)
    size_x(drawing, (front, view.x(bottom)), base + 10, thicknesses[0], base + 2)
    if water.value:
        level = view.y(water.value)
        drawing.diagram([(front, level), (front, base)], [(front, level), (front - 20, base)], "water")
        drawing.line((front - 34, level), (front, level))
        drawing.water_level((front - 12, level))
        drawing.dimension_y(level, base, front - 30, water)
    if force.value:
        tail, head = (front - 15, front) if force.value > 0 else (front, front - 15)
        drawing.arrow((tail, crest), (head, crest), "heavy")
        drawing.label((front - 16, crest + 1), force, "end")
    support = Text("Стена жёстко защемлена в плите", "The stem is fixed in the slab")
    drawing.key.append(support if fixed else Text("Стена упруго защемлена в плите", "The base of the stem can rotate"))
    if warming.value:
        drawing.key.append(Text("перепад температуры граней {value}", "the faces differ by {value}")(value=warming))
    return untangled(drawing)


def stem_diagrams(bent: "Bent", height: float, displacement: Unit, _: System) -> Drawing:
    drawing, y_of = Drawing(height=84), scale((0, height), (78, 12))
    levels, last = [0, *bent.level[2::5].tolist(), height], len(bent.end_moments) - 1
    reaction = {0: 0, height: 0, bent.peak[0]: bent.peak[2]}
    reaction |= dict(zip(levels[1:-1], bent.reaction[2::5].tolist(), strict=True))
    diagrams: tuple[tuple[str, Unit, Fill, list[tuple[float, float]]], ...] = (
        (
            "w",
            displacement,
            "tint",
            list(zip(levels, [0, *bent.displacement[2::5].tolist(), bent.top_displacement], strict=True)),
        ),
        ("p", kPa, "warm", sorted(reaction.items())),
        (
            "M",
            MOMENT,
            "tint",
            [(height * index / last, value) for index, value in enumerate(bent.end_moments.tolist())],
        ),
    )
    for left, (symbol, unit, fill, points) in zip((26, 78, 128), diagrams, strict=True):
        low, high = min(0, *(value for _, value in points)), max(0, *(value for _, value in points))
        x_of = scale((low, high if high > low else 1), (left, left + 26))
        drawing.diagram([(x_of(0), y_of(y)) for y, _ in points], [(x_of(value), y_of(y)) for y, value in points], fill)
        drawing.label((left + 13, 7), name(symbol, unit), "middle")
        extremes = (pick(points, key=lambda point: point[1]) for pick in (min, max))
        for level, value in dict.fromkeys([points[0], *extremes]):
            if abs(value) > 0.01 * (high - low):
                at = x_of(value) + (1.2 if value > 0 else -1.2), y_of(level) + (1.1 if level else 3)
                drawing.label(at, bare(value, unit), "start" if value > 0 else "end")
    drawing.dimension_y(12, 78, 10, bare(height, m), 14)
    drawing.key.append(
        Text("Вправо — в сторону засыпки; высота в метрах", "The backfill is to the right; the height is in metres")
    )
    return untangled(drawing)
