"""The nonlinear deformation model of a bent section, in plain numbers.

Plane sections; a three-line concrete diagram without tension, integrated exactly; elastic-plastic bars;
a linear composite that takes only the strain added after bonding.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Literal, NamedTuple

from calcnote.calculations.core import Source
from calcnote.calculations.core.solvers import find_root

PLATEAU_STRAIN = 0.002
ELASTIC_SHARE = 0.6

Limit = Literal["concrete", "steel", "frp"]


class Bonded(NamedTuple):
    stiffness: float  # E_f * A_f
    initial_strain: float
    limit_strain: float


class State(NamedTuple):
    curvature: float
    depth: float
    concrete_force: float
    concrete_depth: float  # of the resultant
    moment: float


@dataclass(frozen=True)
class SectionModel:
    source: Source
    height: float
    widths: tuple[tuple[float, float], ...]  # rectangles hanging from the compressed face: width, depth
    bars: tuple[tuple[float, float], ...]  # area, depth; the tension bars first
    concrete_strength: float
    concrete_modulus: float
    steel_modulus: float
    steel_tension: float
    steel_compression: float
    concrete_limit: float
    steel_limit: float

    def state(self, curvature: float, frp: Bonded | None = None) -> State:
        """The equilibrium at this curvature."""
        depth = self._root(lambda depth: self._forces(curvature, depth, frp)[0], 0, self.height)
        force, moment = self._concrete(curvature, depth)
        return State(curvature, depth, force, moment / force, self._forces(curvature, depth, frp)[1])

    def usage(self, state: State, frp: Bonded | None = None) -> dict[Limit, float]:
        """Each strain over its limit."""
        curvature, depth = state.curvature, state.depth
        return {
            "concrete": curvature * depth / self.concrete_limit,
            "steel": curvature * (self.bars[0][1] - depth) / self.steel_limit,
            "frp": self._frp_strain(curvature, depth, frp) / frp.limit_strain if frp else 0.0,
        }

    def ultimate(self, frp: Bonded | None = None) -> State:
        # At this curvature the concrete or the bars must be past their limit.
        beyond = 1.01 * (self.concrete_limit + self.steel_limit) / self.bars[0][1]

        def excess(curvature: float) -> float:
            return max(self.usage(self.state(curvature, frp), frp).values()) - 1

        return self.state(self._root(excess, 1e-6 * beyond, beyond), frp)

    def under(self, moment: float, ultimate: State) -> State:
        """The bare section under a moment below its ultimate one."""

        def excess(curvature: float) -> float:
            return (self.state(curvature).moment if curvature else 0) - moment

        return self.state(self._root(excess, 0, ultimate.curvature))

    def curve(self, ultimate: State, frp: Bonded | None = None, start: float = 0, points: int = 40) -> list[State]:
        """States from the curvature `start` up to the limit, and that at first yield, where the curve has a knee."""
        shares = ((index / points) ** 1.5 for index in range(0 if start else 1, points + 1))
        curvatures = [start + (ultimate.curvature - start) * share for share in shares]

        def past_yield(curvature: float) -> float:
            strain = curvature * (self.bars[0][1] - self.state(curvature, frp).depth)
            return strain * self.steel_modulus - self.steel_tension

        if past_yield(curvatures[0]) < 0 < past_yield(ultimate.curvature):
            curvatures.append(self._root(past_yield, curvatures[0], ultimate.curvature))
        return [self.state(curvature, frp) for curvature in sorted(curvatures)]

    def concrete_stress(self, strain: float) -> float:
        if strain <= self.knee:
            return self.concrete_modulus * strain
        rise = min(1.0, (strain - self.knee) / (PLATEAU_STRAIN - self.knee))
        return self.concrete_strength * (ELASTIC_SHARE + (1 - ELASTIC_SHARE) * rise)

    @cached_property
    def knee(self) -> float:
        """The strain at which the concrete stops being elastic."""
        return ELASTIC_SHARE * self.concrete_strength / self.concrete_modulus

    def _root(self, function: Callable[[float], float], low: float, high: float) -> float:
        return find_root(function, low, high, self.source).value

    def _frp_strain(self, curvature: float, depth: float, frp: Bonded) -> float:
        return max(0.0, curvature * (self.height - depth) - frp.initial_strain)

    def _forces(self, curvature: float, depth: float, frp: Bonded | None) -> tuple[float, float]:
        """The net tension, and its moment about the compressed face."""
        compression, compression_moment = self._concrete(curvature, depth)
        forces = [(area * self._steel_stress(curvature * (at - depth)), at) for area, at in self.bars]
        if frp:
            forces.append((frp.stiffness * self._frp_strain(curvature, depth, frp), self.height))
        tension, tension_moment = math.fsum(f for f, _ in forces), math.fsum(f * at for f, at in forces)
        return tension - compression, tension_moment - compression_moment

    def _steel_stress(self, strain: float) -> float:
        return min(self.steel_tension, max(-self.steel_compression, self.steel_modulus * strain))

    def _concrete(self, curvature: float, depth: float) -> tuple[float, float]:
        force = moment = 0.0
        kinks = depth - PLATEAU_STRAIN / curvature, depth - self.knee / curvature
        for width, thickness in self.widths:
            end = min(depth, thickness)
            # Between the kinks the stress is linear in depth, so each piece is a trapezoid.
            for top, bottom in pairwise((0.0, *(at for at in kinks if 0 < at < end), end)):
                upper = self.concrete_stress(curvature * (depth - top))
                lower = self.concrete_stress(curvature * (depth - bottom))
                area = width * (bottom - top)
                force += area * (upper + lower) / 2
                moment += area * (upper * (2 * top + bottom) + lower * (top + 2 * bottom)) / 6
        return force, moment
