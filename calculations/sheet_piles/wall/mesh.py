"""The segments of a wall. Each has one node, at its middle."""

from collections.abc import Iterable
from itertools import accumulate

from calcnote.calculations.beams import Segment, equal_segments, segments_between

from .inputs import Mesh, Wall

_FINE_STEP, _COARSE_STEP = 0.1, 1.0
_NEGLIGIBLE = 0.001


def exposed_segments(wall: Wall) -> list[Segment]:
    """By depth below the top of the wall."""
    return _cut(wall.mesh, wall.height, wall.shielded or (), 10)


def embedded_segments(wall: Wall, embedment: float) -> list[Segment]:
    """By depth below the front ground."""
    return _cut(wall.mesh, embedment, layer_bottoms(wall), 20)


def layer_bottoms(wall: Wall) -> list[float]:
    return list(accumulate(layer.thickness for layer in wall.layers))


def _cut(mesh: Mesh, length: float, breaks: Iterable[float], fewest_coarse: int) -> list[Segment]:
    if mesh is Mesh.coarse:
        return equal_segments(0, length, _COARSE_STEP, fewest_coarse)
    inside = [depth for depth in breaks if _NEGLIGIBLE < depth < length - _NEGLIGIBLE]
    return segments_between([0, *inside, length], min(_FINE_STEP, length / 10))
