"""The axial force at which a beam on springs loses stability."""

import math

from .statics import Beam

_SHORTEST = 1e-4  # of the beam's length: nearer nodes are merged, as they would spoil the stiffness matrix
_ACCURACY = 1e-7
# The cubic element's matrices, with each rotation multiplied by the element's length.
_BENDING = ((12, 6, -12, 6), (6, 4, -6, 2), (-12, -6, 12, -6), (6, 2, -6, 4))
_GEOMETRIC = ((36, 3, -36, 3), (3, 4, -3, -1), (-36, -3, 36, -3), (3, -1, -3, 4))


def buckling_load(beam: Beam) -> float:
    """The least force at which the stiffness matrix stops being positive definite; `beam.axial_force` is ignored.

    Each span is one cubic element, so a length without springs needs a few nodes of its own.
    """
    import numpy as np
    from scipy.linalg import LinAlgError, cholesky_banded

    depths, springs = _merged(beam)
    lengths, size = np.diff(depths), 2 * len(depths)
    elastic, geometric = np.zeros((4, size)), np.zeros((4, size))
    for column in range(4):
        for row in range(column, 4):
            arms, place = lengths ** (row % 2 + column % 2), (row - column, slice(column, column + size - 2, 2))
            elastic[place] += beam.stiffness * _BENDING[row][column] * arms / lengths**3
            geometric[place] += _GEOMETRIC[row][column] * arms / (30 * lengths)
    elastic[0, ::2] += springs
    held = [1] * (beam.top == "guided") + [size - 2, size - 1] * (beam.bottom == "clamped")
    elastic[0, held] *= 1e12

    def stable(force: float) -> bool:
        try:
            cholesky_banded(elastic - force * geometric, lower=True)
        except (LinAlgError, ValueError):
            return False
        return True

    if not stable(0.0):
        return 0.0
    low, high = 0.0, beam.stiffness * (math.pi / (depths[-1] - depths[0])) ** 2
    while stable(high):
        low, high = high, 2 * high
    while high - low > _ACCURACY * high:
        middle = (low + high) / 2
        low, high = (middle, high) if stable(middle) else (low, middle)
    return high


def _merged(beam: Beam) -> tuple[list[float], list[float]]:
    gap = _SHORTEST * (beam.depths[-1] - beam.depths[0])
    depths, springs = [beam.depths[0]], [0.0]
    for depth, spring in zip(beam.depths, beam.springs, strict=True):
        if depth - depths[-1] > gap:
            depths.append(depth)
            springs.append(0.0)
        springs[-1] += spring
    return depths, springs
