"""Each machine on its foundation. Where the input has no parts, the outlines are sketched from what it has."""

import math
from collections.abc import Sequence
from itertools import pairwise

from calcnote.calculations.core import Amount, Calculation, Symbol, Text, joined
from calcnote.calculations.core.drawing import Drawing, Point
from calcnote.calculations.core.units import System, m

from .. import blow
from ..crushing import e_i
from ..frame import Frame
from ..inputs import Base, Foundation
from ..jolt_pad import H_m
from ..symbols import H, P_x, P_z, Q, e_P, l_max, z_P
from .block import Box, Loads, draw

_CONCRETE_WEIGHT = 24e3  # only sizes the sketch of a block whose height is not given
_FOUNDATION = Text("фундамент", "foundation")
_MACHINE = Text("машина", "machine")
_PAD = Text("прокладка", "pad")
_SCHEMATIC = Text("очертания фундамента и машины условны", "the outlines of the foundation and machine are schematic")


def hammer(calc: Calculation, foundation: Foundation, blows: Sequence[float], _: System) -> Drawing:
    block = _block(calc, foundation.base)
    side, pad = math.sqrt(calc[blow.F_1]), calc[blow.b_p]
    seat, pit = max(block.height - pad - 0.4 * side, 0.4 * block.height), 1.12 * side
    boxes = [block]
    for x in sorted(blows):
        named = x == max(blows)
        boxes += [
            Box(None, x, 0, seat, pit, pit, block.height - seat, "white"),
            Box(_PAD if named else None, x, 0, seat, pit, pit, pad, "timber"),
            Box(Text("шабот", "anvil") if named else None, x, 0, seat + pad, side, side, 0.6 * side, "shade"),
        ]
    labels = {x: Amount(x, m, blow.e) if x or len(blows) > 1 else blow.Q_0 for x in blows}
    schematic = Text("очертания блока и шабота условны", "the outlines of the block and anvil are schematic")
    return draw(calc, foundation, boxes, schematic, Loads(labels))


def moulding(calc: Calculation, foundation: Foundation, frame_area: float, pad: float, _: System) -> Drawing:
    block, side, x = _block(calc, foundation.base), math.sqrt(frame_area), calc[blow.e]
    seat, pit = calc.get(H_m, block.height), 1.5 * side
    boxes = [
        block._replace(height=max(block.height, seat)),
        Box(_PAD, x, 0, seat, 1.1 * side, 1.1 * side, pad, "timber"),
        Box(Text("станина", "machine frame"), x, 0, seat + pad, side, side, 0.6 * side, "shade"),
    ]
    if seat < block.height:
        length, width = min(pit, block.length - 2 * abs(x)), min(pit, block.width)
        boxes.insert(1, Box(None, x, 0, seat, length, width, block.height - seat, "white"))
    return draw(calc, foundation, boxes, _SCHEMATIC, _vertical(calc, blow.Q_0, blow.e)._replace(seat=calc.get(H_m)))


def platform(calc: Calculation, foundation: Foundation, force: Symbol, _: System) -> Drawing:
    base, block = foundation.base, _block(calc, foundation.base)
    length, width, gap = 0.7 * base.length, 0.6 * base.width, 0.06 * base.length
    support = Box(None, -0.4 * length, 0, block.height, 0.5 * gap, width, gap, "none", "spring")
    supports = support, support._replace(name=Text("опоры", "supports"), x=-support.x)
    table = Box(_MACHINE, 0, 0, block.height + gap, length, width, gap, "shade")
    return draw(calc, foundation, [block, *supports, table], _SCHEMATIC, _vertical(calc, force, e_P))


def harmonic(calc: Calculation, foundation: Foundation, moment: Symbol, _: System) -> Drawing:
    along = [(0.0, calc[z_P])] if calc[P_x] else []
    down = _vertical(calc, P_z, e_P).down if calc[P_z] else {}
    boxes = [
        _block(calc, foundation.base),
        *_machines(calc, foundation.base, along or [(0, 0)], _MACHINE),
    ]
    return draw(calc, foundation, boxes, _SCHEMATIC, Loads(down, along, P_x, moment if calc[moment] else None))


def crushers(
    calc: Calculation, foundation: Foundation, frame: Frame | None, forces: Sequence[Point], _: System
) -> Drawing:
    """`forces` holds the y and the level of each."""
    base = foundation.base
    boxes = [*_support(calc, base, frame), *_machines(calc, base, forces, Text("дробилка", "crusher"))]
    bearing = _bearing(calc, forces) if frame or any(y for y, _ in forces) else 0
    loads = Loads(along=forces, along_name=P_x, level_known=frame is None, offset=e_i, bearing=bearing)
    return draw(calc, foundation, boxes, _SCHEMATIC, loads)


def mills(
    calc: Calculation, foundation: Foundation, frame: Frame | None, diameter: float, loads: Loads, _: System
) -> Drawing:
    """`loads.along` holds the y and the level of the middle of each drum."""
    base, drums = foundation.base, loads.along
    bearing = _bearing(calc, drums) if frame else 0
    to_bearing = abs(bearing) - max(abs(y) for y, _ in drums)
    length = min(1.8 * to_bearing if to_bearing > 0.3 * diameter else 1.4 * diameter, 0.8 * _spacing(base, drums))
    boxes = _support(calc, base, frame) + [
        Box(
            None if index else Text("барабан", "drum"),
            0,
            y,
            level - diameter / 2,
            diameter,
            length,
            diameter,
            "shade",
            shape="drum",
        )
        for index, (y, level) in enumerate(drums)
    ]
    return draw(calc, foundation, boxes, _SCHEMATIC, loads._replace(bearing=bearing))


def _bearing(calc: Calculation, places: Sequence[Point]) -> float:
    """The y of the farthest bearing, taken on the side of the farthest machine."""
    return math.copysign(calc[l_max], max((y for y, _ in places), key=abs))


def _vertical(calc: Calculation, force: Symbol, eccentricity: Symbol) -> Loads:
    x = calc[eccentricity]
    return Loads({x: joined("; ", force, calc.show(eccentricity)) if x else force})


def _block(calc: Calculation, base: Base) -> Box:
    height = calc.get(H) or base.depth or min(calc[Q] / (_CONCRETE_WEIGHT * base.length * base.width), base.length)
    return Box(_FOUNDATION, 0, 0, 0, base.length, base.width, height, "concrete")


def _support(calc: Calculation, base: Base, frame: Frame | None) -> list[Box]:
    if frame is None:
        return [_block(calc, base)]
    height, portals = calc[H], frame.frames or []
    span = max((portal.span or 0 for portal in portals), default=0) or 0.65 * base.length
    length, slab, side = frame.top_length or base.width, 0.14 * height, 0.16 * span
    columns = [
        Box(None, x, y, slab, side, side, height - 2 * slab, "concrete")
        for y in [portal.offset for portal in portals] or (-0.4 * length, 0.4 * length)
        for x in (-span / 2, span / 2)
    ]
    return [
        Box(Text("нижняя плита", "bottom slab"), 0, 0, 0, base.length, base.width, slab, "concrete"),
        *columns[:-1],
        columns[-1]._replace(name=Text("стойка рамы", "column")),
        Box(Text("верхняя плита", "top slab"), 0, 0, height - slab, span + side, length, slab, "concrete"),
    ]


def _machines(calc: Calculation, base: Base, forces: Sequence[Point], name: Text) -> list[Box]:
    """One on the top face at each y, tall enough to take its force."""
    top, width = calc[H], min(0.3 * base.length, 0.6 * _spacing(base, forces))
    height = max(1.35 * (max(level for _, level in forces) - top), 0.15 * top)
    places = sorted({y for y, _ in forces})
    return [
        Box(None if index else name, 0, y, top, 0.3 * base.length, width, height, "shade")
        for index, y in enumerate(places)
    ]


def _spacing(base: Base, places: Sequence[Point]) -> float:
    ordered = sorted({y for y, _ in places})
    return min((far - near for near, far in pairwise(ordered)), default=base.width)
