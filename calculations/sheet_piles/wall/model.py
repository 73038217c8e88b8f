"""The wall as a beam on springs that yield one after another."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from calcnote.calculations.beams import Beam, Bending, Segment, bend
from calcnote.calculations.core import Calculation, Text

from .. import symbols as s
from ..earth import LimitState, p_a
from . import symbols as w
from .inputs import Combination, Mesh, Wall
from .loading import Loading, open_state, strata_of, subgrade_coefficients
from .mesh import embedded_segments, exposed_segments

FEWEST_SPRINGS = 2
_DECIMALS = 9  # depths that agree to a nanometre are one


class ExposedNode(NamedTuple):
    segment: Segment
    pressure: float
    force: float


class EmbeddedNode(NamedTuple):
    segment: Segment
    limit: float
    spring: float


class Step(NamedTuple):
    """One solution of the beam, and the fixity boundary that follows from it."""

    yielded: int
    top_displacement: float
    exceeding: int
    boundary: float


@dataclass(frozen=True, eq=False)
class Analysis:
    """The wall under one combination. `bending` has a value for each of the `depths`, from the top to the toe."""

    number: int
    case: Combination
    loading: Loading
    embedment: float
    exposed: Sequence[ExposedNode]
    embedded: Sequence[EmbeddedNode]
    depths: Sequence[float]
    steps: Sequence[Step]
    yielded: frozenset[int]
    bending: Bending
    reactions: Sequence[float]  # P_z at the embedded nodes

    @property
    def ultimate(self) -> bool:
        return self.case.limit_state is LimitState.uls

    @property
    def springs_left(self) -> int:
        return len(self.embedded) - len(self.yielded)

    @property
    def stands(self) -> bool:
        return self.springs_left >= FEWEST_SPRINGS

    @property
    def boundary(self) -> float:
        return self.steps[-1].boundary

    @property
    def first_embedded(self) -> int:
        """The place of the top embedded node among the `depths`."""
        return len(self.depths) - len(self.embedded) - 1

    @property
    def sections(self) -> range:
        """The top, the nodes and the anchors: all the `depths` but the toe."""
        return range(len(self.depths) - 1)

    @property
    def greatest_moment(self) -> float:
        return max(map(abs, self.bending.moment))

    @property
    def greatest_shear(self) -> float:
        return max(map(abs, self.bending.shear))

    def place_of(self, depth: float) -> int:
        return _place(self.depths, depth)


class Model:
    """Analyses a wall at any embedment. A search meets the same nodes again and again, so they are kept."""

    def __init__(self, calc: Calculation, wall: Wall, ultimate: Calculation, anchors: Sequence[float]) -> None:
        self._calc, self._wall, self._anchors = calc, wall, anchors
        self._states = {LimitState.uls: ultimate, LimitState.sls: open_state(calc, wall, LimitState.sls)}
        self._exposed: dict[object, list[ExposedNode]] = {}
        self._embedded: dict[object, EmbeddedNode] = {}

    def analyse(self, embedment: float) -> list[Analysis]:
        """Each combination in turn, up to the first under which the wall does not stand."""
        wall, analyses = self._wall, []
        subgrade = subgrade_coefficients(self._calc.trial(), wall, embedment)
        strata = {state: strata_of(scope.trial(), wall, state, embedment) for state, scope in self._states.items()}
        segments = embedded_segments(wall, embedment)
        for number, case in enumerate(wall.cases, 1):
            loading = Loading(wall, case.limit_state, case.slab_traffic, strata[case.limit_state], subgrade)
            embedded = list(self._embedded_nodes(loading, segments))
            analyses.append(self._solve(number, case, loading, embedment, embedded))
            if not analyses[-1].stands:
                break
        return analyses

    def _exposed_nodes(self, loading: Loading) -> list[ExposedNode]:
        key = loading.state, loading.slab_traffic
        if key not in self._exposed:
            self._exposed[key] = []
            for segment in exposed_segments(self._wall):
                node = self._states[loading.state].trial()
                loading.work_exposed(node, segment)
                self._exposed[key].append(ExposedNode(segment, node[p_a], node[w.F_a]))
        return self._exposed[key]

    def _embedded_nodes(self, loading: Loading, segments: Sequence[Segment]) -> Iterator[EmbeddedNode]:
        for segment in segments:
            key = loading.state, loading.slab_traffic, round(segment.top, 12), round(segment.bottom, 12)
            if key not in self._embedded:
                node = self._states[loading.state].trial()
                loading.work_embedded(node, segment)
                self._embedded[key] = EmbeddedNode(segment, node[w.P_lim], node[w.B])
            yield self._embedded[key]

    def _solve(
        self, number: int, case: Combination, loading: Loading, embedment: float, embedded: list[EmbeddedNode]
    ) -> Analysis:
        wall, exposed = self._wall, self._exposed_nodes(loading)
        upper = 0.0, *(node.segment.middle for node in exposed), *(anchor.depth for anchor in wall.anchors)
        depths = sorted({round(depth, _DECIMALS) for depth in upper})
        first = len(depths)
        depths += [*(wall.height + node.segment.middle for node in embedded), wall.height + embedment]
        forces = [case.shear] + [0.0] * (len(depths) - 1)
        springs = [0.0] * first + [node.spring for node in embedded] + [0.0]
        for loaded in exposed:
            forces[_place(depths, loaded.segment.middle)] += loaded.force
        for anchor, stiffness in zip(wall.anchors, self._anchors, strict=True):
            springs[_place(depths, anchor.depth)] += stiffness
        yielded: set[int] = set()
        steps: list[Step] = []
        while True:
            bending = bend(Beam(depths, self._calc[s.EI], springs), forces, case.moment)
            reactions = [
                node.limit if index in yielded else node.spring * y / node.segment.length
                for index, (node, y) in enumerate(zip(embedded, bending.displacement[first:], strict=False))
            ]
            exceeding = [index for index, node in enumerate(embedded) if reactions[index] > node.limit]
            for index in exceeding:
                springs[first + index] = 0.0
                forces[first + index] = -embedded[index].limit * embedded[index].segment.length
            before = len(yielded)
            yielded.update(exceeding)
            steps.append(Step(before, bending.displacement[0], len(exceeding), _boundary(wall, embedded, yielded)))
            if not exceeding or len(embedded) - len(yielded) < FEWEST_SPRINGS:
                return Analysis(
                    number,
                    case,
                    loading,
                    embedment,
                    exposed,
                    embedded,
                    depths,
                    steps,
                    frozenset(yielded),
                    bending,
                    reactions,
                )


def _place(depths: Sequence[float], depth: float) -> int:
    return bisect_left(depths, round(depth, _DECIMALS))


def _boundary(wall: Wall, nodes: Sequence[EmbeddedNode], yielded: set[int]) -> float:
    """The depth at which the fixed part begins."""
    if not yielded:
        return 0.0
    deepest = max(yielded)
    if wall.mesh is Mesh.coarse or deepest == len(nodes) - 1:
        return nodes[deepest].segment.bottom
    return nodes[deepest + 1].segment.middle


def name_of(analysis: Analysis) -> object:
    name = analysis.case.name
    return Text("«{name}»", "“{name}”")(name=name) if name else analysis.number
