"""The pile as a beam on springs that stiffen with depth. It works on floats and records nothing."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from calcnote.calculations.beams import Beam, bend, buckling_load, equal_segments, segments_between
from calcnote.calculations.core import Text, out_of_range
from calcnote.calculations.core.drawing import ticks
from calcnote.calculations.core.units import m

_FEWEST_SEGMENTS, _MOST_SEGMENTS = 80, 2000
_SHARE_OF_WAVE = 0.08  # of the length over which the bending dies out; it keeps the error under 0.1 %
_NOISE = 1e-9


class Bed(NamedTuple):
    """Between two depths, a spring per unit length is `rate` times the depth."""

    top: float
    bottom: float
    rate: float


class Station(NamedTuple):
    depth: float
    displacement: float
    moment: float
    reaction: float  # of the soil, per unit length


@dataclass(frozen=True)
class Solution:
    stations: list[Station]  # from the head down
    segments: int
    head_rotation: float
    soil_force: float
    soil_moment: float  # about the lower end
    end_force: float

    def at(self, depth: float) -> Station:
        return min(self.stations, key=lambda station: abs(station.depth - depth))

    @property
    def most_bent(self) -> Station:
        return max(self.stations, key=lambda station: abs(station.moment))


@dataclass(frozen=True)
class Model:
    free_length: float
    length: float  # in the ground, down to the clamp or the tip
    stiffness: float
    axial_force: float
    beds: Sequence[Bed]
    fixed_head: bool
    clamped: bool

    @property
    def round_depths(self) -> list[float]:
        """The head, the end, and round depths between them."""
        inner = [at for at in ticks(0, self.length, m, "si", 10) if at < 0.97 * self.length]
        return [*[-self.free_length] * (self.free_length > 0), *inner, self.length]

    def buckling_load(self) -> float:
        return buckling_load(self._beam(coarseness=2)[0])

    def solve(self, force: float, moment: float) -> Solution:
        beam, segments = self._beam()
        bent = bend(beam, [force, *[0.0] * (len(beam.depths) - 1)], moment)
        reactions = [spring * sway for spring, sway in zip(beam.springs, bent.displacement, strict=True)]
        arms = [reaction * (self.length - depth) for reaction, depth in zip(reactions, beam.depths, strict=True)]
        stations = [
            Station(depth, sway, bending, self._rate(depth) * depth * sway + 0.0)
            for depth, sway, bending in zip(beam.depths, bent.displacement, bent.moment, strict=True)
        ]
        return Solution(stations, segments, bent.slope[0], _total(reactions), _total(arms), bent.shear[-1])

    def _rate(self, depth: float) -> float:
        if depth <= 0 or not self.beds:
            return 0.0
        return self.beds[bisect_left(self.beds, depth, hi=len(self.beds) - 1, key=lambda bed: bed.bottom)].rate

    def _beam(self, coarseness: float = 1) -> tuple[Beam, int]:
        stiffest = max((bed.rate * bed.bottom for bed in self.beds), default=0)
        thrust = math.sqrt(abs(self.axial_force) / self.stiffness)
        decay = max((stiffest / (4 * self.stiffness)) ** 0.25, thrust)
        count = max(_FEWEST_SEGMENTS, decay * self.length / _SHARE_OF_WAVE)
        if max(count, thrust * self.free_length) > _MOST_SEGMENTS:
            message = Text(
                "свая слишком гибкая для своей длины, грунта и продольной силы; проверьте жёсткость и её единицы",
                "the pile is too flexible for its length, its soil and its axial force; check the stiffness and its "
                "unit",
            )
            raise out_of_range(message, None, "pile", "stiffness")
        edges = sorted({*(at for at in self.round_depths if at >= 0), *(bed.top for bed in self.beds)})
        embedded = segments_between(edges, coarseness * self.length / count)
        fewest = max(6, math.ceil(thrust * self.free_length))
        above = equal_segments(-self.free_length, 0, math.inf, fewest) if self.free_length else []
        depths, springs = [-self.free_length], [0.0]
        for segment in (*above, *embedded):
            depths += [segment.middle, segment.bottom]
            springs += [self._rate(segment.middle) * segment.middle * segment.length, 0.0]
        beam = Beam(
            depths,
            self.stiffness,
            springs,
            "guided" if self.fixed_head else "free",
            "clamped" if self.clamped else "free",
            self.axial_force,
        )
        return beam, len(embedded)


def _total(terms: Sequence[float]) -> float:
    """Terms that balance each other leave rounding noise, which would print as a number."""
    total = math.fsum(terms)
    return 0.0 if abs(total) < _NOISE * math.fsum(map(abs, terms)) else total
