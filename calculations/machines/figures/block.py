"""The section and plan of a foundation, with its parts, centre of gravity and loads."""

from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple

from calcnote.calculations.core import Amount, Calculation, Symbol, Text, neutral
from calcnote.calculations.core.drawing import Drawing, Fill, Point, Scale, bare, scale, spread
from calcnote.calculations.core.units import m

from ..frame import Q_t
from ..inputs import Base, Foundation, Part
from ..symbols import H, h_2, l_max, x_c, y_c

_MIDDLE = 80.0
_MOST_LABELLED_LOADS = 7


class Box(NamedTuple):
    name: object
    x: float
    y: float
    bottom: float
    length: float
    width: float
    height: float
    fill: Fill
    shape: Literal["box", "drum", "spring"] = "box"  # in the section


class Loads(NamedTuple):
    """`down` maps the x of a vertical load to its label; `along` holds the y and level of each horizontal one.

    Each is drawn in its positive direction.
    """

    down: Mapping[float, object] = {}
    along: Sequence[Point] = ()
    along_name: object = ""
    moment: Symbol | None = None
    level_known: bool = True  # of the horizontal loads; one that is only sketched gets no dimension
    offset: Symbol | None = None  # names the y of a horizontal load
    bearing: float = 0  # the y of the farthest bearing, where twist is counted
    seat: float = 0  # the level on which the machine stands, where it is given apart from the top face


class _View(NamedTuple):
    """Metres to paper, at one scale for the section (x, z) and the plan (x, y)."""

    x: Scale
    y: Scale
    z: Scale
    half_length: float
    half_width: float
    top: float


def draw(calc: Calculation, foundation: Foundation, sketch: Sequence[Box], schematic: Text, loads: Loads) -> Drawing:
    """`sketch` stands in where the input has no parts, and `schematic` then says so."""
    base, parts = foundation.base, foundation.installation.parts
    boxes = [_box(part) for part in parts] if parts else sketch
    view = _fit(boxes, base, max(calc.get(h_2), calc.get(H)), loads)
    drawing = Drawing(height=view.y(-view.half_width) + 7)
    _draw_ground(drawing, view, foundation)
    drawing.box((view.x(-base.length / 2), view.y(base.width / 2)), (view.x(base.length / 2), view.y(-base.width / 2)))
    _draw_boxes(drawing, view, boxes)
    _draw_sizes(drawing, view, base)
    _draw_vertical_loads(drawing, view, loads)
    _draw_horizontal_loads(drawing, view, loads)
    drawing.key.append(
        Text("Вверху — разрез, внизу — план; размеры в метрах", "Section above, plan below; sizes in metres")
    )
    drawing.key.append(Text("основание — {soil}", "the ground is {soil}")(soil=foundation.ground.soil))
    _draw_levels(calc, drawing, view, base, loads)
    _draw_centres(calc, drawing, view)
    _name_offsets(calc, drawing, view, loads)
    if not parts:
        drawing.key.append(schematic)
    _name_boxes(drawing, view, boxes, numbered=bool(parts))
    return drawing


def _box(part: Part) -> Box:
    fill: Fill = "white" if part.void else "concrete" if part.weight is None else "shade"
    bottom = part.level - part.height / 2
    return Box(part.name, part.offset_x, part.offset_y, bottom, part.length, part.width, part.height, fill)


def _fit(boxes: Sequence[Box], base: Base, level: float, loads: Loads) -> _View:
    half_length = max(base.length / 2, *(abs(box.x) + box.length / 2 for box in boxes), *map(abs, loads.down))
    across = [loads.bearing, *(y for y, _ in loads.along)]
    half_width = max(base.width / 2, *(abs(box.y) + box.width / 2 for box in boxes), *map(abs, across))
    top = max(base.depth or 0, level, 0.5, *(box.bottom + box.height for box in boxes), *(z for _, z in loads.along))
    # A horizontal load brings two more dimensions on the left, and a base that is wide across it a deeper plan.
    room, depth = (40, 38) if loads.along or loads.moment or half_width > half_length else (50, 26)
    size = min(room / half_length, 56 / top, depth / half_width)
    sole = (18 if loads.down or loads.moment else 9) + top * size
    centre = sole + 24 + half_width * size
    x, y, z = (scale((0, 1), (at, at + step)) for at, step in ((_MIDDLE, size), (centre, -size), (sole, -size)))
    return _View(x, y, z, half_length, half_width, top)


def _draw_ground(drawing: Drawing, view: _View, foundation: Foundation) -> None:
    base = foundation.base
    left, right = view.x(-view.half_length) - 7, view.x(view.half_length) + 7
    surface, sole = view.z(base.depth or 0), view.z(0)
    drawing.box((left, surface), (right, sole + 7), "none", foundation.ground.soil.hatch)
    drawing.line((left, surface), (right, surface), stroke="main")
    drawing.box((view.x(-base.length / 2), surface), (view.x(base.length / 2), sole), "thin", "white")


def _draw_boxes(drawing: Drawing, view: _View, boxes: Sequence[Box]) -> None:
    for box in boxes:
        left, right = view.x(box.x - box.length / 2), view.x(box.x + box.length / 2)
        middle = view.x(box.x), view.z(box.bottom + box.height / 2)
        if not box.length * box.height:
            drawing.circle(middle, 1.1)
            continue
        if box.shape == "spring":
            drawing.spring(
                (middle[0], view.z(box.bottom)), (middle[0], view.z(box.bottom + box.height)), (right - left) / 2
            )
            continue
        if box.shape == "drum":
            drawing.circle(middle, (right - left) / 2, "main", box.fill)
        else:
            drawing.box((left, view.z(box.bottom + box.height)), (right, view.z(box.bottom)), "main", box.fill)
        front, back = view.y(box.y - box.width / 2), view.y(box.y + box.width / 2)
        drawing.box((left, back), (right, front), "thin", "shade" if box.fill == "shade" else "none")


def _name_boxes(drawing: Drawing, view: _View, boxes: Sequence[Box], numbered: bool) -> None:
    named = [(number, box) for number, box in enumerate(boxes, 1) if numbered or box.name]
    targets = [
        (view.x(box.x + 0.46 * box.length), view.z(box.bottom + box.height * (0.7 if box.fill == "shade" else 0.15)))
        for _, box in named
    ]
    levels = spread([y - 3 for _, y in targets], last=max(view.z(0) + 6, 4.4 * len(targets)))
    for (number, box), target, y in zip(named, targets, levels, strict=True):
        drawing.callout(target, (view.x(view.half_length) + 14, y), number if numbered else box.name)
        if numbered and box.name:
            drawing.key.append(neutral("{number} — {name}", number=number, name=box.name))
    drawing.height = max(drawing.height, *(y + 3 for y in levels))


def _draw_sizes(drawing: Drawing, view: _View, base: Base) -> None:
    left, right = view.x(-base.length / 2), view.x(base.length / 2)
    back, front = view.y(base.width / 2), view.y(-base.width / 2)
    drawing.dimension_x(left, right, view.y(view.half_width) - 8, bare(base.length, m), back)
    drawing.dimension_y(back, front, view.x(-view.half_length) - 12, bare(base.width, m), left)
    drawing.line((_MIDDLE, view.z(view.top) - 3), (_MIDDLE, view.z(0) + 9), stroke="axis")
    drawing.line((_MIDDLE, back - 4), (_MIDDLE, front + 4), stroke="axis")
    drawing.line((left - 4, view.y(0)), (right + 6, view.y(0)), stroke="axis")
    drawing.label((right + 7.5, view.y(0) + 1), Text("$x$", "$x$"))


def _draw_levels(calc: Calculation, drawing: Drawing, view: _View, base: Base, loads: Loads) -> None:
    """Heights above the base. The lower stands nearer, so that no extension line crosses a dimension."""
    force = max((level for _, level in loads.along if loads.level_known), default=0)
    wanted = [  # the level, its digits, where its extension line starts, and a distance to the left of the section
        (calc.get(h_2), 3, view.x(calc.get(x_c)), 12),
        (base.depth or 0, 4, view.x(-base.length / 2), 21),
        (calc.get(H) or loads.seat, 4, view.x(min(loads.down, default=0) if loads.seat else 0), 28),
        (force, 4, _tail(view), 35),
    ]
    shown = sorted({round(row[0], 3): row for row in wanted if row[0] > 0}.values())
    for (level, digits, reach, _), away in zip(shown, sorted(row[-1] for row in shown), strict=True):
        x = max(view.x(-view.half_length) - away, 4.5)
        drawing.dimension_y(view.z(level), view.z(0), x, bare(level, m, digits), reach)


def _draw_centres(calc: Calculation, drawing: Drawing, view: _View) -> None:
    if h_2 in calc:
        x = view.x(calc.get(x_c))
        drawing.centre_of_gravity((x, view.z(calc[h_2])))
        drawing.centre_of_gravity((x, view.y(calc.get(y_c))))
        drawing.key.append(Text("кружком отмечен центр тяжести установки", "the roundel marks the centre of gravity"))
    if Q_t in calc:
        drawing.centre_of_gravity((_MIDDLE, view.z(0.96 * calc[H])))
        drawing.centre_of_gravity((_MIDDLE, view.y(0)))
        drawing.key.append(
            Text(
                "кружок на верхней плите — центр тяжести верхней части, его высота условна",
                "the roundel on the top slab is the centre of gravity of the top, at a schematic height",
            )
        )


def _name_offsets(calc: Calculation, drawing: Drawing, view: _View, loads: Loads) -> None:
    """In plan, the lever arms of twist."""
    places = {y for y, _ in loads.along if y}
    marks: list[tuple[float, object]] = []
    if loads.offset and len(places) <= _MOST_LABELLED_LOADS:
        marks += [(y, Amount(y, m, loads.offset)) for y in places]
    if loads.bearing:
        drawing.circle((_MIDDLE, view.y(loads.bearing)), 0.9)
        marks.append((loads.bearing, calc.show(l_max)))
        drawing.key.append(Text("точка в плане — наиболее удалённый подшипник", "the dot is the farthest bearing"))
    marks.sort(key=lambda mark: -mark[0])
    clear_of_axis = [view.y(y) + (-4 if y > 0 else 5) for y, _ in marks]
    for (y, label), level in zip(marks, spread(clear_of_axis, last=drawing.height - 3), strict=True):
        drawing.callout((_MIDDLE, view.y(y)), (view.x(view.half_length) + 12, level), label)


def _draw_vertical_loads(drawing: Drawing, view: _View, loads: Loads) -> None:
    top, places = view.z(view.top), sorted(loads.down)
    labelled = spread([view.x(place) for place in places], 20, 158)
    for place, label_x in zip(places, labelled, strict=True):
        x, y = view.x(place), view.y(0)
        drawing.arrow((x, top - 12), (x, top - 1), "heavy")
        drawing.line((x - 1.5, y - 1.5), (x + 1.5, y + 1.5), stroke="main")
        drawing.line((x - 1.5, y + 1.5), (x + 1.5, y - 1.5), stroke="main")
        if place:
            drawing.line((x, top), (x, view.z(0)), stroke="dashed")
        if len(places) <= _MOST_LABELLED_LOADS:
            drawing.label((label_x, top - 13.8), loads.down[place], "middle")
    if loads.moment:
        x = _MIDDLE + (26 if view.x(max(places, default=0)) < _MIDDLE + 10 else -34)
        drawing.moment((x, top - 3))
        drawing.label((x, top - 9.5), loads.moment, "middle")


def _draw_horizontal_loads(drawing: Drawing, view: _View, loads: Loads) -> None:
    if not loads.along:
        return
    tail, head = _tail(view), _MIDDLE - 0.5
    for level in sorted({level for _, level in loads.along}):
        drawing.arrow((tail, view.z(level)), (head, view.z(level)), "heavy")
    for y in sorted({y for y, _ in loads.along}):
        drawing.arrow((tail, view.y(y)), (head - (0 if y else 1.5), view.y(y)), "heavy")
    highest = max(level for _, level in loads.along)
    drawing.label((tail + 2, view.z(highest) - 1.8), loads.along_name, "middle")


def _tail(view: _View) -> float:
    """Where the arrow of a horizontal load starts."""
    return _MIDDLE - max(0.6 * (_MIDDLE - view.x(-view.half_length)), 13)
