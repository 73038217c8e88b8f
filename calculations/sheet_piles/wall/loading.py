"""The pressures, the limit load and the spring at a node. The model and the note work them by the same steps."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcnote.calculations.beams import Segment
from calcnote.calculations.core import (
    CONFIRMED,
    DERIVED,
    ELEMENTARY,
    READ,
    Calculation,
    Formula,
    Linear,
    Number,
    Sum,
    Table,
    Text,
    compare,
)
from calcnote.calculations.core.units import ONE, kPa, m

from .. import earth
from .. import symbols as s
from ..earth import LimitState, Stratum, p_a, p_p, p_v
from ..ground import K, group
from ..norm import ODM, PACKAGE
from . import symbols as w
from .inputs import SLAB_TABLE, Abutment, RoadWall, Wall
from .mesh import layer_bottoms

STRIP = Number(1, m)
_SLAB_LOAD = ODM.clause("В1.6", READ)
_ROAD_ABOVE, _ROAD_BELOW = ODM.formula("В8", READ), ODM.formula("В9", READ)
_SPRING = ODM.formula("В17", READ)
_SHIELDED = ODM.clause("7.2", READ).but("no-pressure", DERIVED)
_WIDE_GAP = ODM.formula("В14", DERIVED)
_GAPS = ODM.clause("В3.4", READ)

SUBGRADE = Table(
    PACKAGE, "subgrade", ODM.table("В3", READ).using(ODM.convention("least-subgrade")), K.unit, Linear(ONE)
)
SLAB_PRESSURE = Table(PACKAGE, "slab-pressure", SLAB_TABLE, kPa, Linear(m), Linear(m, above="hold"))

SPACING_FACTOR = Formula(w.gamma_d, (s.D + STRIP) / (s.D + s.a), _WIDE_GAP)
_TRAFFIC = s.gamma_q * s.q
SLOPE_ABOVE = Formula(
    p_v, s.gamma_a * w.z + 2 * w.z * (s.gamma_a * s.d + _TRAFFIC) / (s.m_s * s.d + 2 * w.z), _ROAD_ABOVE
)
SLOPE_BELOW = Formula(
    p_v,
    s.gamma_v * s.h + s.p_zg + 2 * (s.h + w.z_0) * (s.gamma_v * s.d + _TRAFFIC) / (s.m_s * s.d + 2 * (s.h + w.z_0)),
    _ROAD_BELOW,
)
LEVEL_ABOVE = Formula(p_v, s.gamma_a * w.z + _TRAFFIC, _ROAD_ABOVE)
LEVEL_BELOW = Formula(p_v, s.gamma_v * s.h + s.p_zg + _TRAFFIC, _ROAD_BELOW)
ABUTMENT_ABOVE = Formula(p_v, s.gamma_a * (w.h_0 + w.z) + s.gamma_q * w.p_pp, ODM.formula("В6", READ))
ABUTMENT_BELOW = Formula(p_v, s.gamma_v * (w.h_0 + s.h) + s.p_zg + s.gamma_q * w.p_pp, ODM.formula("В7", READ))
UNDER_SLAB_ABOVE = Formula(w.z_pp, w.h_0 + w.z, ELEMENTARY)
UNDER_SLAB_BELOW = Formula(w.z_pp, w.h_0 + s.h + w.z_0, ELEMENTARY)
SLAB_CLASS = Formula(w.p_pp, w.K_NK / 14 * w.p_14, _SLAB_LOAD)
NODAL_FORCE = Formula(w.F_a, p_a * w.t_e, ODM.formula("В18", READ))
OVERBURDEN = Formula(s.p_zg, earth.p_t + s.gamma * (w.z_0 - earth.z_t), earth.AT_BOTTOM.source)
LIMIT_LOAD = Formula(w.P_lim, (p_p - p_a) * STRIP, ODM.formula("В19", READ))
MEAN_SUBGRADE = Formula(K, Sum(w.K_j * w.t_j) / w.t_e, ODM.clause("В6", READ).but("mean-subgrade", CONFIRMED))
SPRING = Formula(w.B, w.gamma_d * K * w.z_0 * w.t_e * STRIP, _SPRING)

_OF_STRATUM = s.gamma, s.c, earth.z_t, earth.p_t, earth.lambda_a, earth.lambda_p
_OF_LAYER = Text("слоя {number}", "of layer {number}")
_IN_ZONE = Text("в пределах армогрунта", "within the reinforced soil")


def spacing_factor(calc: Calculation) -> None:
    if calc.holds(
        s.a > STRIP,
        _GAPS,
        "wide-gap",
        Text("коэффициент пропорциональности снижается", "the subgrade coefficient is reduced"),
        Text("коэффициент пропорциональности не снижается", "the subgrade coefficient is not reduced"),
    ):
        calc.compute(SPACING_FACTOR)
    else:
        calc.adopt(w.gamma_d, 1, _GAPS)


def subgrade_coefficients(calc: Calculation, wall: Wall, embedment: float) -> list[float]:
    """K of each layer that the wall enters."""
    bottoms = layer_bottoms(wall)
    entered = wall.layers[: 1 + sum(compare(bottom, "<", embedment) for bottom in bottoms[:-1])]
    found = []
    for index, layer in enumerate(entered):
        if layer.subgrade_coefficient is None and layer.subgrade_group is not None:
            part = calc.part(f"subgrade{index + 1}")
            part.put({group: layer.subgrade_group})
            found.append(part.look_up(K, SUBGRADE, group, lead=_OF_LAYER(number=index + 1)))
        else:
            found.append(layer.need("subgrade_coefficient", "layers", index))
    return found


def open_state(calc: Calculation, wall: Wall, state: LimitState) -> Calculation:
    """A part that holds the weights and load factors of one limit state."""
    part = calc.part(state.name)
    part.compute_all(*earth.retained_weights(wall.retained, state))
    friction, cohesion = earth.retained_strength(wall.retained, state)
    coefficient = earth.ACTIVE_COEFFICIENT.of({earth.lambda_a: w.lambda_b, s.phi: friction})
    if wall.retained.cut:
        part.compute(coefficient)
    else:
        part.omit(cohesion)
        if w.lambda_b not in calc:  # an embankment has one friction angle in both states
            calc.compute(coefficient)
    if isinstance(wall, Abutment):
        if not wall.head:
            part.omit(w.h_0)
        if not any(case.slab_traffic for case in wall.cases if case.limit_state is state):
            return part
    if state is LimitState.sls:
        part.adopt(s.gamma_q, 1, ODM.clause("В3.3", READ))
    elif isinstance(wall, Abutment):
        part.adopt(s.gamma_q, 1.1, _SLAB_LOAD)
    else:
        earth.traffic_factor(part)
    return part


def strata_of(calc: Calculation, wall: Wall, state: LimitState, embedment: float) -> list[Stratum]:
    coefficients = earth.ACTIVE_COEFFICIENT, earth.PASSIVE_COEFFICIENT
    return earth.weigh_strata(calc, wall.layers, wall.water_table, state, embedment, coefficients)


def enter_stratum(node: Calculation, stratum: Stratum, depth: float) -> None:
    node.put({w.z_0: depth, **{symbol: stratum.row[symbol] for symbol in _OF_STRATUM}})
    node.compute(OVERBURDEN)


@dataclass(frozen=True)
class Loading:
    """Combinations of one limit state differ in their pressures only by the load on the approach slab."""

    wall: Wall
    state: LimitState
    slab_traffic: bool
    strata: Sequence[Stratum]
    subgrade: Sequence[float]

    def work_exposed(self, node: Calculation, segment: Segment) -> None:
        node.put({w.z: segment.middle, w.t_e: segment.length})
        zone = self.wall.shielded
        if zone and compare(zone[0], "<=", segment.middle) and compare(segment.middle, "<=", zone[1]):
            node.adopt(p_a, 0, _SHIELDED, _IN_ZONE)
            node.put({w.F_a: 0})
            return
        self._vertical_pressure(node, embedded=False)
        cohesion = earth.retained_strength(self.wall.retained, self.state)[1]
        node.compute_all(earth.ACTIVE.of({earth.lambda_a: w.lambda_b, s.c: cohesion}), NODAL_FORCE)

    def work_embedded(self, node: Calculation, segment: Segment) -> None:
        node.put({w.t_e: segment.length})
        enter_stratum(node, earth.stratum_at(self.strata, segment.middle), segment.middle)
        self._vertical_pressure(node, embedded=True)
        node.compute_all(earth.ACTIVE, earth.PASSIVE, LIMIT_LOAD)
        self._subgrade(node, segment)
        node.compute(SPRING)

    def _vertical_pressure(self, node: Calculation, embedded: bool) -> None:
        if isinstance(self.wall, RoadWall):
            above, below = (SLOPE_ABOVE, SLOPE_BELOW) if self.wall.slope_height else (LEVEL_ABOVE, LEVEL_BELOW)
            node.compute(below if embedded else above)
            return
        if self.slab_traffic:
            node.compute(UNDER_SLAB_BELOW if embedded else UNDER_SLAB_ABOVE)
            node.look_up(w.p_14, SLAB_PRESSURE, w.l_pp, w.z_pp)
            node.compute(SLAB_CLASS)
        else:
            node.omit(w.p_pp)
        node.compute(ABUTMENT_BELOW if embedded else ABUTMENT_ABOVE)

    def _subgrade(self, node: Calculation, segment: Segment) -> None:
        shares: dict[int, float] = {}
        for stratum in self.strata:
            top, bottom = max(stratum.top, segment.top), min(stratum.bottom, segment.bottom)
            if top < bottom and compare(top, "<", bottom):
                shares[stratum.index] = shares.get(stratum.index, 0) + bottom - top
        if len(shares) < 2:
            node.put({K: self.subgrade[earth.stratum_at(self.strata, segment.middle).index]})
            return
        parts = [node.trial({w.K_j: self.subgrade[index], w.t_j: share}) for index, share in shares.items()]
        node.compute(MEAN_SUBGRADE, parts, _CROSSING)


_CROSSING = Text(
    "Участок пересекает границу слоёв; коэффициент пропорциональности осредняется по толщине",
    "The segment crosses a boundary of layers; the subgrade coefficient is averaged by thickness",
)
