"""The wall in its ground, in section: the front is on the left, the retained soil on the right."""

import math
from dataclasses import dataclass

from calcnote.calculations.core import Text, joined, neutral
from calcnote.calculations.core.drawing import LINE_HEIGHT, Drawing, Point, bare
from calcnote.calculations.core.units import m

from .inputs import Abutment, RoadWall, Wall
from .mesh import layer_bottoms

BELOW_TOE = 6.0  # mm of ground drawn under the wall
_THINNEST_NUMBERED = 5.0
_ROOT = 7.0  # mm: an anchor's root is a sign, as its length is not an input
_MOST_NAMED = 12


@dataclass(frozen=True)
class Profile:
    """`left`, `axis` and `right` are across the paper; `top` is the level of the top of the piles."""

    wall: Wall
    embedment: float
    left: float
    axis: float
    right: float
    top: float
    factor: float  # mm of paper to a metre
    rise: float  # of the slope or the head, as far as it is drawn

    def y(self, depth: float) -> float:
        return self.top + self.factor * depth

    @property
    def ground(self) -> float:
        return self.y(self.wall.height)

    @property
    def toe(self) -> float:
        return self.y(self.wall.height + self.embedment)

    @property
    def back(self) -> float:
        """The back face of the pipes."""
        return self.axis + min(4.0, max(0.6, self.factor * self.wall.pipe.diameter / 2))

    @property
    def front(self) -> float:
        return 2 * self.axis - self.back

    @property
    def crest(self) -> Point:
        run = self.wall.slope_ratio * self.rise if isinstance(self.wall, RoadWall) else 0.0
        return self.back + self.factor * run, self.y(-self.rise)

    def layers(self) -> list[tuple[float, float]]:
        """The top and the bottom, on paper, of each layer that is seen."""
        end = self.toe + BELOW_TOE
        bottoms = [self.ground + self.factor * bottom for bottom in layer_bottoms(self.wall)]
        return [
            (top, min(bottom, end)) for top, bottom in zip([self.ground, *bottoms], bottoms, strict=False) if top < end
        ]


def full_rise(wall: Wall) -> float:
    return wall.slope_height if isinstance(wall, RoadWall) else wall.head


def fit(
    wall: Wall, embedment: float, across: tuple[float, float, float], down: tuple[float, float], run: float
) -> Profile:
    """Fits the wall between the levels `down`. A slope is cut short where it would run further than `run` mm."""
    length = wall.height + embedment
    rise = min(full_rise(wall), 0.6 * length)
    if isinstance(wall, RoadWall):
        share = run / ((down[1] - down[0]) * wall.slope_ratio)
        rise = min(rise, share * length / (1 - share)) if share < 1 else rise
    factor = (down[1] - down[0]) / (length + rise)
    return Profile(wall, embedment, *across, down[0] + factor * rise, factor, rise)


def draw_profile(drawing: Drawing, profile: Profile) -> None:
    _draw_ground(drawing, profile)
    _draw_retained(drawing, profile)
    _draw_anchors(drawing, profile)
    if isinstance(profile.wall, Abutment):
        _draw_head(drawing, profile, profile.wall)
    drawing.box((profile.front, profile.top), (profile.back, profile.toe), "main", "shade")
    drawing.line((profile.axis, profile.top), (profile.axis, profile.toe + 2), stroke="axis")
    _mark_depths(drawing, profile)


def _draw_ground(drawing: Drawing, profile: Profile) -> None:
    wall = profile.wall
    for number, (layer, (top, bottom)) in enumerate(zip(wall.layers, profile.layers(), strict=False), 1):
        drawing.box((profile.left, top), (profile.right, bottom), "none", layer.hatch)
        drawing.line((profile.left, top), (profile.right, top))
        if bottom - top >= _THINNEST_NUMBERED:
            centre = profile.right - 4, (top + bottom) / 2
            drawing.circle(centre, 2.3, "thin", "white")
            drawing.label((centre[0], centre[1] + 1.15), number, "middle")
    drawing.line((profile.left, profile.ground), (profile.front, profile.ground), stroke="heavy")
    if wall.water_table is not None and (level := profile.y(wall.height + wall.water_table)) < profile.toe + 3:
        drawing.line((profile.left, level), (profile.right, level), stroke="accent-dashed")
        drawing.water_level(((profile.left + profile.front) / 2, level))


def _draw_retained(drawing: Drawing, profile: Profile) -> None:
    wall, (crest, level) = profile.wall, profile.crest
    surface = [(profile.back, profile.top), (crest, level), (profile.right, level)]
    corners = (profile.right, profile.ground), (profile.back, profile.ground)
    drawing.polygon(*surface, *corners, stroke="none", fill=wall.retained.hatch)
    drawing.line(*surface, stroke="heavy")
    drawing.line(*corners)
    if wall.shielded:
        top, bottom = max(profile.y(wall.shielded[0]), level), profile.y(min(wall.shielded[1], wall.height))
        end = profile.back + 0.6 * (profile.right - profile.back)
        count = max(1, round((bottom - top) / 2))
        for index in range(count + 1):
            y = top + (bottom - top) * index / count
            drawing.line((profile.back, y), (end, y), stroke="accent")


def _draw_anchors(drawing: Drawing, profile: Profile) -> None:
    for anchor in profile.wall.anchors:
        start, cos, sin = profile.y(anchor.depth), math.cos(anchor.inclination), math.sin(anchor.inclination)
        room = min((profile.right - 9 - profile.back) / cos, (profile.toe - start) / sin if sin else math.inf)
        root = min(_ROOT, room / 3)
        free = min(profile.factor * anchor.free_length, room - root)
        tie, end = ((profile.back + length * cos, start + length * sin) for length in (free, free + root))
        drawing.line((profile.back, start), tie, stroke="heavy")
        corners = ((tie, 1), (end, 1), (end, -1), (tie, -1))
        drawing.polygon(*((x - 0.8 * side * sin, y + 0.8 * side * cos) for (x, y), side in corners), fill="black")
        drawing.box((profile.front - 0.9, start - 1.3), (profile.front, start + 1.3), "none", "black")


def slab_end(profile: Profile, wall: Abutment) -> float:
    return min(profile.back + profile.factor * (wall.slab_length or 0), profile.right)


def _draw_head(drawing: Drawing, profile: Profile, wall: Abutment) -> None:
    level = profile.y(-profile.rise)
    if wall.head:
        seat, left = (level + profile.top) / 2, profile.front - 1.5
        outline = [
            (left, profile.top),
            (left, seat),
            (profile.axis, seat),
            (profile.axis, level),
            (profile.back, level),
        ]
        drawing.polygon(*outline, (profile.back, profile.top), fill="concrete")
    if wall.slab_length:
        drawing.box((profile.axis, level - 1.8), (slab_end(profile, wall), level), "main", "concrete")


def _mark_depths(drawing: Drawing, profile: Profile) -> None:
    """Levels from the front ground, in order of importance; one that would cover another is left out."""
    wall = profile.wall
    water = [] if wall.water_table is None else [wall.water_table]
    led = profile.embedment, -wall.height, *(anchor.depth - wall.height for anchor in wall.anchors)
    taken: list[float] = []
    for depth in (0, *led, *layer_bottoms(wall), *water):
        y = profile.y(wall.height + depth)
        if y < profile.toe + BELOW_TOE - 1 and all(abs(y - other) >= LINE_HEIGHT - 0.6 for other in taken):
            taken.append(y)
            drawing.line((profile.left - 1.2, y), (profile.front if depth in led else profile.left, y))
            level = joined("", "+" * (depth < 0), bare(round(-depth, 2) + 0.0, m))
            drawing.label((profile.left - 1.8, y + 1.1), level, "end")


def layer_key(profile: Profile) -> Text:
    """What the numbers in circles stand for."""
    seen = profile.wall.layers[: len(profile.layers())]
    named = [
        neutral("{number} —\u00a0{name}", number=number, name=layer.name or layer.soil)
        for number, layer in enumerate(seen, 1)
        if layer.name or layer.soil
    ]
    words = Text("в кружках — номера слоёв", "the circles number the layers")
    return joined(": ", words, joined(", ", *named)) if 0 < len(named) <= _MOST_NAMED else words
