"""The exact bending of a beam that is loaded and held only at its nodes.

The unknowns are the displacement, slope, moment and shear at each node, tied by the beam's equation between nodes.
Unlike a stiffness matrix, this banded system stays well conditioned when two nodes nearly or fully coincide.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

_Y, _SLOPE, _MOMENT, _SHEAR = range(4)
_BELOW, _ABOVE = 5, 2  # the half-widths of the band
_SERIES_TERMS = 12


@dataclass(frozen=True, slots=True)
class Beam:
    """`depths` ascend from the top to the bottom; `springs` has a stiffness, or zero, for each.

    A `guided` top sways without turning. `axial_force` compresses, and keeps its direction as the beam bends.
    """

    depths: Sequence[float]
    stiffness: float
    springs: Sequence[float]
    top: Literal["free", "guided"] = "free"
    bottom: Literal["free", "clamped"] = "free"
    axial_force: float = 0.0


@dataclass(frozen=True, slots=True)
class Bending:
    """A value for each node. The shear steps at a node; `shear` is that just below it."""

    displacement: list[float]
    slope: list[float]
    moment: list[float]
    shear: list[float]

    def greater_shear(self, node: int) -> float:
        """The shear just above or just below the node, whichever is greater in size."""
        return max(self.shear[max(0, node - 1) : node + 1], key=abs)


def bend(beam: Beam, forces: Sequence[float], top_moment: float = 0.0) -> Bending:
    """`forces` has one for each node. Raises ArithmeticError for a mechanism; a guided top takes no moment."""
    import numpy as np
    from scipy.linalg import LinAlgError, solve_banded

    if beam.bottom == "free" and _held_depths(beam) < (2 if beam.top == "free" else 1):
        raise ArithmeticError("the beam is a mechanism")
    # Moments and forces are divided by EI, which keeps the coefficients of like size.
    springs, loads = np.divide(beam.springs, beam.stiffness), np.divide(forces, beam.stiffness)
    lengths, thrust = np.diff(beam.depths), beam.axial_force / beam.stiffness
    # cos(kl), sin(kl)/k and their next two integrals, as series that hold for any sign of k² = N/EI.
    terms = range(_SERIES_TERMS if thrust else 1)
    c0, c1, c2, c3 = (
        sum((-thrust) ** j * lengths ** (2 * j + n) / math.factorial(2 * j + n) for j in terms) for n in range(4)
    )
    size = 4 * len(beam.depths)
    band, right = np.zeros((_BELOW + _ABOVE + 1, size)), np.zeros(size)

    def put(row: int, column: int, value: float) -> None:
        band[_ABOVE + row - column, column] = value

    def tie(equation: int, unknown: int, values: Any) -> None:
        """A coefficient in every span; unknowns 4 to 7 are those of its lower node."""
        band[_ABOVE + 2 + equation - unknown, unknown : unknown + size - 4 : 4] = values

    carried = {
        _Y: {_Y: 1.0, _SLOPE: c1, _MOMENT: c2, _SHEAR: c3},
        _SLOPE: {_SLOPE: c0, _MOMENT: c1, _SHEAR: c2},
        _MOMENT: {_SLOPE: -thrust * c1, _MOMENT: c0, _SHEAR: c1},
        _SHEAR: {_SHEAR: 1.0, 4 + _Y: -springs[1:]},
    }
    for equation, coefficients in carried.items():
        tie(equation, 4 + equation, -1.0)
        for unknown, values in coefficients.items():
            tie(equation, unknown, values)
    right[2 + _SHEAR : size - 2 : 4] = -loads[1:]
    put(0, _MOMENT if beam.top == "free" else _SLOPE, 1.0)
    put(1, _SHEAR, 1.0)
    put(1, _Y, springs[0])
    right[:2] = top_moment / beam.stiffness if beam.top == "free" else 0.0, loads[0]
    for row, unknown in enumerate((_MOMENT, _SHEAR) if beam.bottom == "free" else (_Y, _SLOPE)):
        put(size - 2 + row, size - 4 + unknown, 1.0)
    try:
        states = solve_banded((_BELOW, _ABOVE), band, right).reshape(-1, 4)
    except (LinAlgError, ValueError):
        raise ArithmeticError("the beam's equations have no solution") from None
    states[:, _MOMENT:] *= beam.stiffness
    # What the ends prescribe to be zero comes back as rounding noise.
    states[np.abs(states) < 1e-11 * np.abs(states).max(axis=0)] = 0.0
    return Bending(*states.T.tolist())


def _held_depths(beam: Beam) -> int:
    return len({depth for depth, spring in zip(beam.depths, beam.springs, strict=True) if spring > 0})
