"""The dimensioned section of a wall with its loads, beside the beam that stands for it."""

from calcnote.calculations.core import Amount, Calculation, Symbol, Text, neutral
from calcnote.calculations.core.drawing import Drawing, bare
from calcnote.calculations.core.units import System

from .. import symbols as s
from . import symbols as w
from .inputs import Abutment, RoadWall, Wall
from .profile import BELOW_TOE, Profile, draw_profile, fit, full_rise, layer_key, slab_end

_BEAM = 149.0
_NAMED_SIZE = 16.0  # mm: a shorter dimension has no room for its symbol
_PITCH = 5.0  # mm between the signs of forces and of springs


def scheme(calc: Calculation, wall: Wall, embedment: float, _: System) -> Drawing:
    profile = fit(wall, embedment, (22, 50, 116), (20, 110), run=38)
    drawing = Drawing(height=profile.toe + BELOW_TOE + 2)
    draw_profile(drawing, profile)
    drawing.label((22, 4), Text("а)", "(a)"))
    drawing.label((132, 4), Text("б)", "(b)"))
    drawing.dimension_y(profile.top, profile.ground, 7, _size(s.h, wall.height))
    drawing.dimension_y(profile.ground, profile.toe, 7, _size(s.L, embedment))
    if rise := full_rise(wall):
        symbol = s.d if isinstance(wall, RoadWall) else w.h_0
        label = _size(symbol, rise) if profile.factor * profile.rise > _NAMED_SIZE else bare(rise, symbol.unit)
        drawing.dimension_y(profile.y(-profile.rise), profile.top, 124, label, profile.right)
    drawing.key.append(
        Text("а — разрез, размеры и отметки в метрах", "(a) The section, with sizes and levels in metres")
    )
    drawing.key.append(layer_key(profile))
    drawing.key.append(Text("за стенкой — {soil}", "behind the wall: {soil}")(soil=wall.retained.type))
    if wall.reinforced_zone:
        drawing.key.append(
            Text("горизонтальными линиями показан армогрунт", "the horizontal lines are the reinforced soil")
        )
    if wall.anchors:
        drawing.key.append(Text("длина анкеров условна", "the length of the anchors is schematic"))
    if profile.rise < rise:
        drawing.key.append(
            Text("высота над стенкой показана не в масштабе", "the height above the wall is not to scale")
        )
    if isinstance(wall, RoadWall):
        _draw_road(drawing, profile, wall, calc)
    elif isinstance(wall, Abutment):
        _draw_slab(drawing, profile, wall)
    _draw_beam(drawing, profile)
    drawing.key.append(
        Text(
            "б — балка на пружинах; узлы показаны условно",
            "(b) the beam on springs, with its nodes shown schematically",
        )
    )
    return drawing


def _size(symbol: Symbol, value: float) -> Amount:
    return Amount(value, symbol.unit, symbol, bare=True)


def _draw_road(drawing: Drawing, profile: Profile, wall: RoadWall, calc: Calculation) -> None:
    crest, level = profile.crest
    if calc[s.q]:
        drawing.spread_load((crest + 1, level), (profile.right - 1, level))
        drawing.label(((crest + profile.right) / 2, level - 6.8), calc.show(s.q), "middle")
    if wall.slope_height:
        middle = (profile.back + crest) / 2 - 1.5, (profile.top + level) / 2 - 1
        drawing.label(middle, neutral("1:{ratio}", ratio=wall.slope_ratio), "end")


def _draw_slab(drawing: Drawing, profile: Profile, wall: Abutment) -> None:
    if not wall.slab_length:
        return
    level, end = profile.y(-profile.rise) - 1.8, slab_end(profile, wall)
    drawing.dimension_x(profile.back, end, level - 9, _size(w.l_pp, wall.slab_length), level)
    if any(case.slab_traffic for case in wall.cases):
        drawing.spread_load(((profile.back + end) / 2, level), (end, level))
        drawing.label((end + 2, level - 2.5), Text("Н{number}", "H{number}")(number=wall.load_class))


def _draw_beam(drawing: Drawing, profile: Profile) -> None:
    wall, top, ground, toe = profile.wall, profile.top, profile.ground, profile.toe
    drawing.line((_BEAM, top), (_BEAM, toe), stroke="heavy")
    drawing.line((_BEAM - 17, ground), (_BEAM + 19, ground), stroke="dashed")
    for y in _levels(top, ground):
        depth = (y - top) / profile.factor
        drawing.circle((_BEAM, y), 0.6)
        if not (wall.shielded and wall.shielded[0] <= depth <= wall.shielded[1]):
            drawing.arrow((_BEAM + 5 + 7 * depth / wall.height, y), (_BEAM + 0.6, y), "thin")
    drawing.label((_BEAM + 13.5, (top + 2 * ground) / 3), w.F_a)
    levels = _levels(ground, toe)
    yielded = levels[: len(levels) // 4]
    for y in levels:
        drawing.circle((_BEAM, y), 0.6)
        if y in yielded:
            drawing.arrow((_BEAM - 9, y), (_BEAM - 0.6, y), "thin")
        else:
            _support(drawing, y)
    if yielded:
        drawing.label(
            (_BEAM + 2.5, (yielded[0] + yielded[-1]) / 2 + 2), neutral("{load}·{length}", load=w.P_lim, length=w.t_e)
        )
    drawing.label((_BEAM + 2.5, levels[len(yielded) + (len(levels) - len(yielded)) // 2] + 2), w.B)
    for anchor in wall.anchors:
        _support(drawing, profile.y(anchor.depth))
    if wall.anchors:
        drawing.label((_BEAM - 11, profile.y(wall.anchors[0].depth) + 1), w.k_an, "end")
    if any(case.axial_force or case.shear or case.moment for case in wall.cases):
        drawing.arrow((_BEAM, top - 13), (_BEAM, top - 0.5))
        drawing.label((_BEAM + 1.5, top - 11), w.P)
        drawing.arrow((_BEAM + 13, top), (_BEAM + 0.5, top))
        drawing.label((_BEAM + 10.5, top - 1.5), w.H)
        drawing.moment((_BEAM, top - 1), 6, clockwise=False)
        drawing.label((_BEAM - 6, top - 6), w.M_0, "end")


def _levels(top: float, bottom: float) -> list[float]:
    count = max(1, round((bottom - top) / _PITCH))
    return [top + (bottom - top) * (index + 0.5) / count for index in range(count)]


def _support(drawing: Drawing, y: float) -> None:
    drawing.spring((_BEAM - 9, y), (_BEAM, y))
    drawing.line((_BEAM - 9, y - 1.5), (_BEAM - 9, y + 1.5), stroke="main")
