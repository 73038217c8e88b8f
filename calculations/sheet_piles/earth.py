"""Loads from the retained soil and the traffic, the overburden, and active and passive pressure."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from calcnote.calculations.core import (
    DERIVED,
    READ,
    RECALLED,
    Amount,
    Calculation,
    Choice,
    Formula,
    Number,
    Symbol,
    Text,
    aside,
    bad_value,
    compare,
    floor,
    greatest,
    sqrt,
    tan,
)
from calcnote.calculations.core.units import ONE, deg, kPa, m

from . import ground as g
from . import symbols as s
from .ground import Backfill, Layer, Retained, Traffic
from .norm import ODM


class LimitState(Choice):
    uls = "первая", "ultimate", "I", "1"
    sls = "вторая", "serviceability", "II", "2"


z_t = Symbol("z_t", m, "глубина кровли слоя", "depth of the top of the layer")
z_b = Symbol("z_b", m, "глубина подошвы слоя", "depth of the bottom of the layer")
p_t = Symbol("p_t", kPa, "давление от веса грунта на кровле слоя", "overburden at the top of the layer")
p_b = Symbol("p_b", kPa, "давление от веса грунта на подошве слоя", "overburden at the bottom of the layer")
p_up = Symbol("p_up", kPa, "давление на подошве вышележащего слоя", "overburden at the bottom of the layer above")
h_w = Symbol("h_w", m, "высота столба воды над водоупором", "head of water on the aquiclude")
lambda_a = Symbol("lambda_a", ONE, "коэффициент активного давления", "coefficient of active pressure")
lambda_p = Symbol("lambda_p", ONE, "коэффициент пассивного давления", "coefficient of passive pressure")
p_v = Symbol("p_v", kPa, "вертикальное давление за стенкой", "vertical pressure behind the wall")
p_a = Symbol("p_a", kPa, "активное давление на заднюю грань", "active pressure on the back face")
p_p = Symbol("p_p", kPa, "пассивное давление на переднюю грань", "passive pressure on the front face")

FILL_VALUES = ODM.clause("В1.3", READ)
_ACTIVE, _PASSIVE = ODM.formula("В10", READ), ODM.formula("В11", READ)
_WATER, _PARTICLES, _TENTH = (Number(value, s.UNIT_WEIGHT) for value in (9.8, 27, 0.1))

TRAFFIC = Formula(s.q, Number(7.4, s.LINE_FORCE) * g.n_l * g.K_AK / g.B_f, ODM.formula("В1", RECALLED))
FILL_ON_WALL = Formula(s.gamma_a, 1.4 * s.gamma_bn, FILL_VALUES)
FILL_ON_GROUND = Formula(s.gamma_v, 1.1 * s.gamma_bn, FILL_VALUES)
CUT_ON_GROUND = Formula(
    s.gamma_v,
    greatest(s.gamma_bI, _TENTH * floor(1.1 * s.gamma_bn / _TENTH)),
    FILL_VALUES.but("cut-weight", DERIVED),
)
CUT_ON_WALL = Formula(s.gamma_a, s.gamma_v, CUT_ON_GROUND.source)
UNFACTORED_ON_GROUND = Formula(s.gamma_v, s.gamma_bn, FILL_VALUES)
UNFACTORED_ON_WALL = Formula(s.gamma_a, s.gamma_bn, FILL_VALUES)
SUBMERGED = Formula(s.gamma, (_PARTICLES - _WATER) / (1 + g.e), ODM.formula("В4", READ))
ON_AQUICLUDE = Formula(p_t, p_up + _WATER * h_w, ODM.formula("В5", READ))
AT_BOTTOM = Formula(p_b, p_t + s.gamma * (z_b - z_t), ODM.formulas("В2", "В3", READ))
ACTIVE_COEFFICIENT = Formula(lambda_a, tan(Number(45, deg) - s.phi / 2) ** 2, _ACTIVE)
PASSIVE_COEFFICIENT = Formula(lambda_p, tan(Number(45, deg) + s.phi / 2) ** 2, _PASSIVE)
ACTIVE = Formula(p_a, p_v * lambda_a - 2 * s.c * sqrt(lambda_a), _ACTIVE, at_least=Number(0))
PASSIVE = Formula(p_p, s.p_zg * lambda_p + 2 * s.c * sqrt(lambda_p), _PASSIVE)

_ONE_LOAD = Text(
    "задайте временную нагрузку одним из двух способов: surcharge (можно 0 кПа) или traffic",
    "give the traffic load in exactly one way: surcharge (0 kPa will do) or traffic",
)
_SHORT_COLUMN = Text(
    "слои описаны до глубины {reached}, а нужны до {depth}; добавьте нижние слои",
    "the layers reach a depth of {reached}, but are needed to {depth}; add the lower ones",
)


def traffic_load(calc: Calculation, surcharge: float | None, traffic: Traffic | None) -> None:
    """Gives q. The input declares `surcharge` as `quantity(s.q, None, NOT_NEGATIVE)`."""
    if (surcharge is None) == (traffic is None):
        refusal = bad_value(_ONE_LOAD, "surcharge")
        refusal.code = "missing" if traffic is None else "bad-value"
        raise refusal
    if traffic is not None:
        calc.compute(TRAFFIC)


def traffic_factor(calc: Calculation) -> None:
    """Gives gamma_q for a road in the ultimate state."""
    calc.adopt(s.gamma_q, 1.25, ODM.clause("В1.7", READ).using(ODM.addition("traffic-factor-alone", DERIVED)))


def characteristic_fill(calc: Calculation, retained: Retained) -> None:
    """Gives an embankment the weight and the friction angle that the input leaves out."""
    if retained.cut:
        return
    if retained.unit_weight is None:
        calc.adopt(s.gamma_bn, Number(17.7, s.UNIT_WEIGHT), FILL_VALUES)
    if retained.friction_angle is None:
        angle = 35 if retained.type is Backfill.draining_fill else 30
        calc.adopt(s.phi_bn, Number(angle, deg), FILL_VALUES, aside(retained.type))


def retained_weights(retained: Retained, state: LimitState) -> tuple[Formula, Formula]:
    """The formulas of gamma_v and gamma_a, in that order."""
    if state is LimitState.sls:
        return UNFACTORED_ON_GROUND, UNFACTORED_ON_WALL
    return (CUT_ON_GROUND, CUT_ON_WALL) if retained.cut else (FILL_ON_GROUND, FILL_ON_WALL)


def retained_strength(retained: Retained, state: LimitState) -> tuple[Symbol, Symbol]:
    """The symbols of its friction angle and cohesion. An embankment has no cohesion and no design values."""
    return (s.phi_bI, s.c_bI) if retained.cut and state is LimitState.uls else (s.phi_bn, s.c_bn)


def require_depth(layers: Sequence[Layer], depth: float) -> None:
    reached = sum(layer.thickness for layer in layers)
    if compare(reached, "<", depth):
        raise bad_value(_SHORT_COLUMN(reached=Amount(reached, m), depth=Amount(depth, m)), "layers")


@dataclass(frozen=True, slots=True)
class Stratum:
    """A layer, or its part above or below the water table, in one limit state. `row` holds its symbols."""

    index: int  # of the layer
    top: float
    bottom: float
    unit_weight: float
    friction_angle: float
    cohesion: float
    top_pressure: float
    row: Calculation

    def overburden(self, depth: float) -> float:
        return self.top_pressure + self.unit_weight * (depth - self.top)


def stratum_at(strata: Sequence[Stratum], depth: float) -> Stratum:
    """A point on a boundary belongs to the upper stratum; the last one is endless."""
    return next((stratum for stratum in strata if compare(depth, "<=", stratum.bottom)), strata[-1])


class _Extent(NamedTuple):
    number: int
    top: float
    bottom: float
    submerged: bool


_TITLES = {
    LimitState.uls: Text("Расчётные характеристики и давление от веса грунтов", "Design soil values and overburden"),
    LimitState.sls: Text(
        "Нормативные характеристики и давление от веса грунтов", "Characteristic soil values and overburden"
    ),
}
_UNDER_WATER = Text("{number} (в воде)", "{number} (submerged)")
_SUBMERGED_LEAD = Text("Удельный вес грунта, взвешенного водой", "Submerged unit weight of the soil")


def weigh_strata(
    calc: Calculation,
    layers: Sequence[Layer],
    water_table: float | None,
    state: LimitState,
    depth: float,
    also: Sequence[Formula] = (),
) -> list[Stratum]:
    """Tabulates the overburden down to `depth`, stretching the last layer if need be. `also` adds columns."""
    columns = z_t, z_b, s.gamma, s.phi, s.c, p_t, p_b, *(formula.symbol for formula in also)
    rows = calc.repeat("strata", _TITLES[state], Text("Слой", "Layer"), *columns)
    suffix = "_design" if state is LimitState.uls else ""
    strata: list[Stratum] = []
    pressure = head = 0.0
    for number, top, bottom, submerged in _extents(layers, water_table, depth):
        layer, path = layers[number - 1], ("layers", number - 1)
        row = rows.add(_UNDER_WATER(number=number) if submerged else number)
        friction, cohesion = layer.need(f"friction_angle{suffix}", *path), getattr(layer, f"cohesion{suffix}")
        row.put({z_t: top, z_b: bottom, s.phi: friction, s.c: cohesion, p_t: pressure})
        if not submerged:
            row.put({s.gamma: layer.need(f"unit_weight{suffix}", *path)})
        elif layer.submerged_unit_weight is not None:
            row.put({s.gamma: layer.submerged_unit_weight})
        else:
            row.put({g.e: layer.need("void_ratio", *path)})
            row.compute(SUBMERGED, lead=_SUBMERGED_LEAD)
        if submerged:
            head += bottom - top
        elif layer.aquiclude and head:
            row.put({p_up: pressure, h_w: head})
            row.compute(ON_AQUICLUDE)
            head = 0.0
        pressure = row.compute(AT_BOTTOM)
        # A row with a new formula is printed whole, so only the first one shows the formulas of `also`.
        scope = row.trial() if strata else row
        row.put({formula.symbol: scope.compute(formula) for formula in also})
        strata.append(Stratum(number - 1, top, bottom, row[s.gamma], friction, cohesion, row[p_t], row))
    return strata


def _extents(layers: Sequence[Layer], water_table: float | None, depth: float) -> Iterator[_Extent]:
    top = 0.0
    for number, layer in enumerate(layers, 1):
        last = number == len(layers) or compare(top + layer.thickness, ">=", depth)
        bottom = depth if last else top + layer.thickness
        if water_table is None or layer.aquiclude or compare(water_table, ">=", bottom):
            yield _Extent(number, top, bottom, False)
        elif compare(water_table, "<=", top):
            yield _Extent(number, top, bottom, True)
        else:
            yield _Extent(number, top, water_table, False)
            yield _Extent(number, water_table, bottom, True)
        if last:
            return
        top = bottom
