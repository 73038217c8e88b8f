"""Keeps the labels of a drawing apart, whatever the proportions of the wall."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from calcnote.calculations.core import Amount, Choice, Symbol, Text
from calcnote.calculations.core.drawing import Drawing, Label, Path, Point, between, point_at_y
from calcnote.calculations.core.units import Unit

Box = tuple[float, float, float, float]

_ABOVE, _BELOW = 2.9, 1.1  # mm from the baseline
_DIGIT, _LETTER, _SUBSCRIPT = 1.75, 1.9, 1.4
_PLAIN = {"none", "white", "black", "tint", "shade", "water", "warm"}
_GREEK = re.compile("[A-Za-z][a-z]{2,}")
_NUDGES = sorted(
    ((across * 2.0, down * 1.3) for across in range(-30, 31) for down in range(-30, 31)),
    key=lambda move: math.hypot(1.3 * move[0], move[1]),
)


def width_of(content: object) -> float:
    """The most that a label can take in either language and either system of units."""
    match content:
        case Symbol():
            return _symbol_width(content.name)
        case Amount():
            units = content.unit, content.unit.printed_in("tf")
            number = max(_number_width(content.value / unit.factor, content.digits) for unit in units)
            named = width_of(content.symbol) + 3.8 if content.symbol else 0
            return named + number + (0 if content.bare else 1 + width_of(content.unit))
        case Unit():
            return _LETTER * max(len(unit.label("ru")) for unit in (content, content.printed_in("tf")))
        case Choice():
            return width_of(content.text)
        case Text():
            return max(_phrase_width(pattern, content) for pattern in (content.ru, content.en))
    return _LETTER * len(str(content))


def _symbol_width(name: str) -> float:
    base, _, subscript = name.partition("_")
    return 2.8 * len(_GREEK.sub("g", base)) + _SUBSCRIPT * len(subscript)


def _number_width(number: float, digits: int) -> float:
    if number and not 1e-3 <= abs(number) < 1e6:
        return _DIGIT * (digits + 7)
    return _DIGIT * len(f"{float(f'{number:.{digits}g}'):f}".rstrip("0").rstrip("."))


def _letter_width(letter: str) -> float:
    return 1.2 if letter in " ();,." else _LETTER


def _phrase_width(pattern: str, text: Text) -> float:
    total = 0.0
    for piece in filter(None, re.split(r"(\{\w+\}|\$[^$]+\$)", pattern)):
        if piece[0] == "{":
            total += width_of(text.arguments[piece[1:-1]])
        else:
            total += _symbol_width(piece[1:-1]) if piece[0] == "$" else sum(map(_letter_width, piece))
    return total


def _box(label: Label) -> Box:
    (x, y), width = label.at, width_of(label.content)
    before = {"start": 0, "middle": width / 2, "end": width}[label.anchor]
    if label.upright:
        return x - _ABOVE, y + before - width, x + _BELOW, y + before
    return x - before, y - _ABOVE, x - before + width, y + _BELOW


def _overlap(first: Box, second: Box) -> bool:
    return first[0] < second[2] and second[0] < first[2] and first[1] < second[3] and second[1] < first[3]


def _contains(polygon: Sequence[Point], point: Point) -> bool:
    x, y = point
    edges = [(start, end) for start, end in pairwise([*polygon, polygon[0]]) if (start[1] > y) != (end[1] > y)]
    return sum(point_at_y(start, end, y)[0] > x for start, end in edges) % 2 == 1


def untangled(drawing: Drawing) -> Drawing:
    """Moves each label by the least that clears the earlier ones and the edges; drops one that has no room.

    A label that stands on hatching, a grid or a dashed line gets a white ground.
    """
    taken: list[Box] = []
    paths = [shape for shape in drawing.shapes if isinstance(shape, Path)]
    hatched = [path.points for path in paths if path.fill not in _PLAIN]
    dashed = [path for path in paths if path.stroke in ("dashed", "axis", "grid")]
    labels = [shape for shape in drawing.shapes if isinstance(shape, Label) and shape.content != ""]
    drawing.shapes = [shape for shape in drawing.shapes if not isinstance(shape, Label)]
    for label in labels:
        left, top, right, bottom = _box(label)
        for across, down in _NUDGES:
            box = left + across, top + down, right + across, bottom + down
            inside = box[0] >= 0 and box[1] >= 0 and box[2] <= drawing.width and box[3] <= drawing.height
            if inside and not any(_overlap(box, other) for other in taken):
                taken.append(box)
                crossed = any(_overlap((x, y, x, y), box) for x, y in _ink(dashed, box))
                if crossed or any(_contains(polygon, between(box[:2], box[2:], 0.5)) for polygon in hatched):
                    drawing.box(box[:2], (box[2], box[3] - 0.1), "none", "white")
                drawing.shapes.append(replace(label, at=(label.at[0] + across, label.at[1] + down)))
                break
    return drawing


def label_near(drawing: Drawing, point: Point, content: object) -> None:
    """Puts the label on the side of the point where it crosses the fewest lines."""
    half = width_of(content) / 2
    region = point[0] - 2 * half - 5, point[1] - 7, point[0] + 2 * half + 5, point[1] + 7
    paths = [shape for shape in drawing.shapes if isinstance(shape, Path)]
    ink = list(_ink([path for path in paths if path.stroke not in ("grid", "none") or path.fill == "black"], region))
    faint = list(_ink([path for path in paths if path.stroke == "grid"], region))
    boxes = [_box(shape) for shape in drawing.shapes if isinstance(shape, Label)]
    sides = ((0, -1), (1, 0), (-1, 0), (1, -1), (-1, -1), (0, 1), (1, 1), (-1, 1))
    options = [
        Label((point[0] + across * (half + 1.4), point[1] + 1 + down * 2.9), content, "middle", False)
        for across, down in sides
    ]

    def clutter(label: Label) -> float:
        left, top, right, bottom = box = _box(label)
        crossed, grazed = (sum(left < x < right and top < y < bottom for x, y in dots) for dots in (ink, faint))
        return crossed + grazed / 4 + 20 * sum(_overlap(box, other) for other in boxes)

    drawing.shapes.append(min(options, key=clutter))


def _ink(paths: Sequence[Path], region: Box) -> Iterator[Point]:
    """Points a millimetre apart along the lines that come near the region."""
    for path in paths:
        for start, end in pairwise([*path.points, *path.points[: path.closed]]):
            (left, right), (top, bottom) = (sorted(pair) for pair in zip(start, end, strict=True))
            if _overlap((left - 1, top - 1, right + 1, bottom + 1), region):
                count = min(int(math.dist(start, end)) + 1, 200)
                yield from (between(start, end, index / count) for index in range(count + 1))
