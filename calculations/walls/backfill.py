"""The layers of the backfill: their design properties, and the angles that make a face flat."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from calcnote.calculations.core import (
    CONFIRMED,
    DERIVED,
    FRACTION,
    POSITIVE,
    READ,
    Amount,
    Bands,
    Calculation,
    Choice,
    Formula,
    Named,
    Range,
    Refusal,
    Symbol,
    Table,
    Text,
    asin,
    atan,
    compare,
    out_of_range,
    quantity,
    sin,
    sqrt,
    tan,
)
from calcnote.calculations.core.drawing import Fill
from calcnote.calculations.core.refusal import KeyPath
from calcnote.calculations.core.units import ONE, cm, deg, kgf, m
from calcnote.calculations.soils import Soil

from . import inputs
from .geometry import NEAR, cleaned
from .norm import PACKAGE, SNIP, item
from .symbols import HALF_RIGHT, RIGHT, UNIT_WEIGHT, H, K, alpha, c, delta, gamma, gamma_sb, gamma_w, lambda_0, phi

gamma_s = Symbol("gamma_s", UNIT_WEIGHT, "удельный вес частиц грунта", "unit weight of the solids")
n = Symbol("n", ONE, "пористость", "porosity")
W = Symbol("W", ONE, "весовая влажность", "moisture content")
e_v = Symbol("e_v", ONE, "коэффициент пористости", "void ratio")
S_r = Symbol("S_r", ONE, "степень влажности", "degree of saturation")
mu = Symbol("mu", ONE, "коэффициент Пуассона грунта", "Poisson's ratio of the soil")
y_top = Symbol("y_t", m, "высота кровли слоя", "level of the top of the layer")
y_bottom = Symbol("y_b", m, "высота подошвы слоя", "level of the bottom of the layer")
lambda_r = Symbol(
    "lambda", ONE, "коэффициент активного давления на гладкую стену", "coefficient of active pressure on a smooth wall"
)
a = Symbol("a_p", ONE, "вспомогательная величина", "auxiliary quantity")
epsilon_p = Symbol("epsilon_p", deg, "предельный угол наклона крутой грани", "limiting angle of a steep face")
epsilon_s = Symbol(
    "epsilon_s", deg, "угол наклона плоскости скольжения к вертикали", "angle of the slip plane to the vertical"
)

_LEAST_VOID_RATIO, _SATURATED = 0.41, 0.8
_PRELIMINARY = SNIP.clause("2.12", READ)
_WALL_ADHESION = SNIP.convention("cohesive-wall-friction")
_SMOOTH_IF_COHESIVE = item("1Г.1", READ).using(_WALL_ADHESION)
FLAT = item("1Б.1", CONFIRMED)

MOIST_WEIGHT = Formula(gamma, gamma_s * (1 - n) * (1 + W), SNIP.formula("4", READ))
SUBMERGED_WEIGHT = Formula(gamma_sb, (gamma_s - gamma_w) * (1 - n), SNIP.formula("5", READ))
FRICTION = Table(PACKAGE, "backfill/friction", SNIP.table("8", READ), deg, Named(), Bands(ONE))
COHESION = Table(PACKAGE, "backfill/cohesion", SNIP.table("8", READ), kgf / cm**2, Named(), Bands(ONE))
WALL_FRICTION = Formula(delta, phi / 2, SNIP.clause("2.5", READ))
AT_REST = Table(PACKAGE, "at-rest", item("1Е.2", READ), ONE, Named())
AT_REST_BY_POISSON = Formula(lambda_0, mu / (1 - mu), AT_REST.source.but("poisson", DERIVED))
RANKINE = Formula(lambda_r, tan(HALF_RIGHT - phi / 2) ** 2, FLAT)
AUXILIARY = Formula(a, (1 - lambda_r) / (2 * tan(delta)), FLAT)
LIMITING_ANGLE = Formula(epsilon_p, atan(a + sqrt(a**2 - lambda_r)), FLAT)
LIMITING_ANGLE_IF_ROUGH = Formula(epsilon_p, HALF_RIGHT - phi / 2, FLAT)
SLIP_PLANE = Formula(epsilon_s, HALF_RIGHT - phi / 2, item("1В.2", READ))
SLIP_PLANE_UNDER_SLOPE = Formula(
    epsilon_s,
    HALF_RIGHT - phi / 2 - (asin(sin(alpha) / sin(phi)) - alpha) / 2,
    item("1Б.3", READ).but("slope", DERIVED),
)


class _SaturatedRow(Choice):
    sand_silty_saturated = "песок пылеватый при степени влажности более 0,8", "silty sand, saturation above 0.8"
    sandy_loam_saturated = "супесь при степени влажности более 0,8", "sandy loam, saturation above 0.8"


_WHEN_SATURATED = {
    Soil.sand_silty: _SaturatedRow.sand_silty_saturated,
    Soil.sandy_loam: _SaturatedRow.sandy_loam_saturated,
}


class FillLayer(inputs.Layer):
    unit_weight: float | None = inputs.weight(gamma, None)
    submerged_unit_weight: float | None = inputs.weight(gamma_sb, None)
    friction_angle: float | None = quantity(phi, None, inputs.FRICTION)
    cohesion: float | None = inputs.stress(c, None, usual=150)
    wall_friction_angle: float | None = quantity(delta, None, inputs.FRICTION)
    solids_unit_weight: float | None = quantity(gamma_s, None, POSITIVE, usual=(22, 32))
    porosity: float | None = quantity(n, None, Range(above=0, at_most=0.9))
    moisture: float | None = quantity(W, None, FRACTION)
    void_ratio: float | None = quantity(e_v, None, POSITIVE, usual=(0.2, 1.5))
    saturation: float = quantity(S_r, 1, FRACTION)
    at_rest_coefficient: float | None = quantity(lambda_0, None, Range(above=0, at_most=3))
    poisson_ratio: float | None = quantity(mu, None, Range(above=0, at_most=0.5))


@dataclass(frozen=True)
class Stratum:
    """A layer between its levels above the base; `values` holds its design properties."""

    number: int
    top: float
    bottom: float
    values: Calculation
    fill: Fill
    name: object

    def unit_weight(self, level: float, water: float) -> float:
        return self.values[gamma_sb if level < water else gamma]


def stratum_at(strata: Sequence[Stratum], level: float) -> Stratum:
    """The top layer also fills a slope above it."""
    return next((stratum for stratum in strata if level > stratum.bottom), strata[-1])


def describe_layers(calc: Calculation, layers: Sequence[FillLayer], at_rest: bool, water: float) -> list[Stratum]:
    """`water` is the highest level in any combination."""
    height, depths = calc[H], inputs.depths_of(layers)
    if depths[-1][1] < height - NEAR:
        message = Text(
            "слои засыпки должны доходить до низа стены: не хватает {gap}",
            "the layers must reach the foot of the wall: {gap} is lacking",
        )
        raise out_of_range(message(gap=Amount(height - depths[-1][1], m)), None, "layers")
    columns = y_top, y_bottom, gamma, gamma_sb, phi, c, *([lambda_0] if at_rest else [delta, epsilon_p, epsilon_s])
    title = Text("Расчётные характеристики слоёв засыпки", "Design properties of the backfill")
    rows = calc.repeat("layers", title, Text("Слой", "Layer"), *columns)
    strata = []
    for index, (layer, (upper, lower)) in enumerate(zip(layers, depths, strict=True)):
        if upper > height - NEAR:
            break
        row, path = rows.add(), ("layers", index)
        top, bottom = height - upper, cleaned(max(height - lower, 0))
        row.given(layer, *path)
        row.put({y_top: top, y_bottom: bottom})
        _weigh(row, layer, path, submerged=bottom < water - NEAR)
        _find_strength(row, layer, path)
        inputs.limit_wall_friction(layer.wall_friction_angle, row[phi], *path)
        if at_rest:
            _find_rest_coefficient(row, layer, path)
        else:
            take_wall_friction(row)
            _warn_of_cohesion(row)
        strata.append(Stratum(index + 1, top, bottom, row, layer.hatch(row[c] > 0), layer.name or layer.soil))
    return strata


def _weigh(row: Calculation, layer: FillLayer, path: KeyPath, submerged: bool) -> None:
    if layer.solids_unit_weight is None:
        layer.need("unit_weight", *path)
        if submerged:
            layer.need("submerged_unit_weight", *path)
    if gamma not in row:
        row.compute(MOIST_WEIGHT)
    if submerged and gamma_sb not in row and row.compute(SUBMERGED_WEIGHT) <= 0:
        message = Text("частицы грунта должны быть тяжелее воды", "the solids must be heavier than water")
        raise out_of_range(message, SUBMERGED_WEIGHT.source, *path, "solids_unit_weight")


def _find_strength(row: Calculation, layer: FillLayer, path: KeyPath) -> None:
    if phi in row:
        row.put({c: layer.cohesion or 0})
        return
    if layer.soil is None or layer.void_ratio is None:
        layer.need("friction_angle", *path)
    soil = layer.need("soil", *path)
    key = _WHEN_SATURATED[soil] if soil in _WHEN_SATURATED and compare(row[S_r], ">", _SATURATED) else soil
    lacking = Text(
        "для такого грунта и коэффициента пористости в таблице нет характеристик; задайте угол внутреннего трения",
        "the table has no values for this soil and void ratio; give the friction angle",
    )
    refusal = out_of_range(lacking, FRICTION.source, *path, "friction_angle")
    if compare(row[e_v], "<", _LEAST_VOID_RATIO):
        raise refusal
    try:
        row.look_up(phi, FRICTION, key, e_v)
    except Refusal:
        raise refusal from None
    if c not in row:
        row.look_up(c, COHESION, key, e_v)
    row.warn(
        Text(
            "Табличные характеристики засыпки допускаются при отсутствии опытных данных на стадии проектного задания, "
            "а в рабочих чертежах — только для стен III и IV классов протяжённостью до 10 м.",
            "Without tests, the tabulated properties of backfill may be used in preliminary design; in working "
            "drawings, only for walls of classes III and IV up to about 10 m long.",
        ),
        _PRELIMINARY,
    )


def take_wall_friction(calc: Calculation) -> None:
    if delta in calc:
        return
    if calc[c]:
        calc.adopt(delta, 0, _SMOOTH_IF_COHESIVE, Text("для связного грунта", "for a cohesive soil"))
    else:
        calc.compute(WALL_FRICTION)


def _warn_of_cohesion(row: Calculation) -> None:
    if not row[c]:
        return
    row.warn(
        Text(
            "Учтено сцепление засыпки. Для стен высотой до 5 м и для верхней части более высоких стен его следует "
            "принимать пониженным; давление воды в трещинах не учтено.",
            "The cohesion of the backfill is counted. It should be reduced for walls up to 5 m high and for the top "
            "of higher ones; water in cracks is not counted.",
        ),
        SNIP.clause("2.6", READ),
    )
    if row[delta]:
        row.warn(
            Text(
                "Для связной засыпки задано трение о стену. Формула норм при этом неявно учитывает сцепление со "
                "стеной и при трении, равном половине внутреннего, занижает давление: на 3–20 % при сцеплении до "
                "10 кПа и высоте 6–12 м и до 60 % при сцеплении 20 кПа и высоте 6 м.",
                "Wall friction is given for a cohesive backfill. The norm's formula then hides adhesion to the wall "
                "and, at half the internal friction, understates the pressure: by 3–20 % for a cohesion up to 10 kPa "
                "and a height of 6–12 m, and by up to 60 % for 20 kPa and 6 m.",
            ),
            _WALL_ADHESION,
        )


def _find_rest_coefficient(row: Calculation, layer: FillLayer, path: KeyPath) -> None:
    if lambda_0 not in row and mu in row:
        row.compute(AT_REST_BY_POISSON)
    elif lambda_0 not in row:
        if layer.soil is None or layer.soil.name not in AT_REST.values:
            layer.need("at_rest_coefficient", *path)
        row.look_up(lambda_0, AT_REST, layer.need("soil"))
        if row.get(K, 1) <= 2:
            row.warn(
                Text(
                    "Коэффициент бокового давления в состоянии покоя принят по нормам; для рабочих чертежей стен "
                    "I и II классов его определяют опытным путём.",
                    "The coefficient of pressure at rest is the norm's; working drawings of walls of classes I and II "
                    "need test values.",
                ),
                AT_REST.source,
            )
    active = row.trial().compute(RANKINE)
    if not row[c] and compare(row[lambda_0], "<", active):
        warning = Text(
            "В слое {number} коэффициент {rest} меньше коэффициента активного давления {active}, хотя давление покоя "
            "не может быть меньше активного.",
            "In layer {number}, {rest} is less than the active coefficient {active}, though the pressure at rest "
            "cannot be below the active one.",
        )
        row.warn(warning(number=row.label, rest=row.show(lambda_0), active=Amount(active)))


def find_limiting_angle(calc: Calculation) -> None:
    if not calc[delta]:
        calc.adopt(epsilon_p, RIGHT, FLAT, Text("при отсутствии трения о стену", "without wall friction"))
    elif math.isclose(calc[delta], calc[phi]):
        lead = Text("Предельный угол наклона крутой грани при $delta$ = $phi$", "The limiting angle at $delta$ = $phi$")
        calc.compute(LIMITING_ANGLE_IF_ROUGH, lead=lead)
    else:
        calc.compute_all(RANKINE, AUXILIARY, LIMITING_ANGLE)


def limit_slope(calc: Calculation, *path: str | int) -> None:
    if compare(abs(calc[alpha]), ">", calc[phi]):
        message = Text(
            "поверхность засыпки не может быть круче угла внутреннего трения ({slope}; {friction})",
            "the surface cannot be steeper than the friction angle ({slope}; {friction})",
        )
        raise out_of_range(message(slope=calc.show(alpha), friction=calc.show(phi)), item("1А.2", READ), *path)


def limit_sloping_fill(
    calc: Calculation, strata: Sequence[Stratum], lowest: float, waters: Mapping[KeyPath, float]
) -> None:
    """`lowest` is the lowest level of the surface over the wall."""
    for stratum in strata:
        limit_slope(stratum.values, "backfill_slope")
        if stratum.values[c]:
            message = Text(
                "давление связной засыпки с наклонной поверхностью находят подбором призмы обрушения "
                "(walls.trial-wedge) либо принимают сцепление равным нулю",
                "for a cohesive backfill under a slope use walls.trial-wedge, or take the cohesion as zero",
            )
            raise out_of_range(message, SNIP.clause("2.6", READ), "layers", stratum.number - 1, "cohesion")
    message = Text(
        "при наклонной поверхности уровень воды и подошва верхнего слоя не должны быть выше низшей точки "
        "поверхности над стеной ({level})",
        "under a slope, the water and the bottom of the top layer must not be above the lowest point of the surface "
        "over the wall ({level})",
    )(level=Amount(lowest, m))
    for path, level in {("layers", 0): strata[0].bottom, **waters}.items():
        if level > lowest + NEAR:
            raise out_of_range(message, item("1А.6", READ), *path)
