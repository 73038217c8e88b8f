"""Design ground temperatures along a foundation (7.2.6-7.2.8), by the norm's formulas or a given profile."""

from itertools import pairwise
from typing import Literal

from calcnote.calculations.core import (
    DERIVED,
    ELEMENTARY,
    GIVEN,
    READ,
    Bands,
    Calculation,
    Formula,
    Linear,
    Named,
    Refusal,
    Sum,
    Symbol,
    Table,
    Text,
    aside,
    compare,
    greatest,
    ln,
    out_of_range,
    sqrt,
)
from calcnote.calculations.core.inputs import missing
from calcnote.calculations.core.units import ONE, K, degC, m, s

from .inputs import FromTable, Ground, Position, StructureType
from .norm import PACKAGE, SP25
from .soil_properties import SoilProperties
from .symbols import (
    T_0,
    B,
    C_f,
    C_f_i,
    D_b,
    L,
    T,
    T_air,
    T_bf,
    T_bf_i,
    T_e,
    T_top,
    W_w,
    d,
    d_0,
    depth,
    h_i,
    lambda_f,
    lambda_f_i,
    lower,
    upper,
    z,
    z_d,
)

# The yearly maximum at a depth; the temperature there when the mean above it peaks; and that mean.
Moment = Literal["m", "z", "e"]

T_s = Symbol(
    "T_s",
    degC,
    "наибольшая за год температура на кровле мерзлоты",
    "yearly maximum temperature of the permafrost table",
)
T_first = Symbol(
    "T_bf,1", degC, "температура начала замерзания верхнего мёрзлого слоя", "freezing point of the topmost frozen layer"
)
dT_0 = Symbol(
    "Delta_0",
    K,
    "превышение среднегодовой температуры грунта над температурой замерзания",
    "mean annual ground temperature less the freezing point",
)
dT_top = Symbol("Delta'_0", K, "разность температур $T'_0$ и $T_bf$", "difference of $T'_0$ and $T_bf$")
B_min = Symbol("B_min", m, "меньший размер сооружения в плане", "lesser size of the plan")
n_L = Symbol("n_L", ONE, "отношение сторон сооружения в плане", "ratio of the sides of the plan")
x = Symbol("x", s**0.5, "параметр затухания сезонных колебаний температуры", "damping parameter of the seasonal swing")
q = Symbol("q", ONE, "относительная глубина", "relative depth")
q_2 = Symbol("q_2", ONE, "наибольшая относительная глубина в таблице", "greatest relative depth of the table")
K_inf = Symbol(
    "k_inf",
    ONE,
    "предел коэффициента теплового влияния на большой глубине",
    "limit of the influence coefficient at great depth",
)
k_ts = Symbol(
    "k_ts", ONE, "коэффициент влияния изменённых условий на поверхности", "coefficient of the disturbed surface"
)
T_upper = Symbol("T_top", degC, "температура у верха участка", "temperature at the top of the stretch")
T_lower = Symbol("T_bot", degC, "температура у низа участка", "temperature at the bottom of the stretch")
ALPHA: dict[Moment, Symbol] = {
    "m": Symbol(
        "alpha_m",
        ONE,
        "коэффициент сезонного изменения максимальной температуры",
        "seasonal coefficient of the maximum temperature",
    ),
    "z": Symbol(
        "alpha_z", ONE, "коэффициент сезонного изменения температуры на глубине", "seasonal coefficient at a depth"
    ),
    "e": Symbol(
        "alpha_e",
        ONE,
        "коэффициент сезонного изменения эквивалентной температуры",
        "seasonal coefficient of the equivalent temperature",
    ),
}
INFLUENCE: dict[Moment, Symbol] = {
    "z": Symbol(
        "k_z",
        ONE,
        "коэффициент теплового влияния сооружения на глубине",
        "thermal influence of the structure at a depth",
    ),
    "e": Symbol(
        "k_e",
        ONE,
        "коэффициент теплового влияния сооружения для эквивалентной температуры",
        "thermal influence of the structure on the equivalent temperature",
    ),
}
INFLUENCE["m"] = INFLUENCE["z"]
k_centre = Symbol(
    "k_1", ONE, "коэффициент теплового влияния сооружения", "coefficient of the thermal influence of the structure"
)
AT_TABLE_END: dict[Moment, Symbol] = {
    "z": Symbol("k_z,2", ONE, "значение $k_z$ в конце таблицы", "$k_z$ at the end of the table"),
    "e": Symbol("k_e,2", ONE, "значение $k_e$ в конце таблицы", "$k_e$ at the end of the table"),
}
_alpha, _k = ALPHA["z"], INFLUENCE["z"]

_MEANS = SP25.convention("mean-properties")
_SURFACE = SP25.convention("surface-temperature")
_FAR_FIELD = SP25.addition("far-field", DERIVED)
CLAUSE = SP25.clause("7.2.7", READ)
_DEFINITIONS = SP25.clause("7.2.6", READ)
_T74, _D2 = SP25.table("7.4", READ), SP25.table("Д.2", READ)

SEASON = {
    moment: Table(PACKAGE, f"season-alpha/{moment}", SP25.table("7.3", READ), ONE, Linear(x.unit, above="hold"))
    for moment in ALPHA
}
_SETS: dict[Moment, str] = {"z": "mz", "e": "e"}
RECTANGULAR = {
    moment: Table(
        PACKAGE, f"building-influence/rectangular_{part}", _T74, ONE, Named(), Linear(ONE, above="hold"), Linear(ONE)
    )
    for moment, part in _SETS.items()
}
ROUND = {
    moment: Table(PACKAGE, f"building-influence/round_{part}", _T74, ONE, Named(), Linear(ONE))
    for moment, part in _SETS.items()
}
LINE_SUPPORT = Table(PACKAGE, "line-support", SP25.table("7.5", READ), ONE, Named(), Bands(m))
TOP_DIFFERENCE = {
    part: Table(
        PACKAGE,
        f"top-temperature/{part}",
        _D2,
        K,
        Linear(K, below="hold"),
        Linear(m, "hold", "hold"),
        Linear(m, above="hold"),
    )
    for part in ("pile", "column")
}

EMBEDMENT = Formula(z_d, d - d_0, _DEFINITIONS)
_OWN = {T_bf: T_bf_i, lambda_f: lambda_f_i, C_f: C_f_i}
MEANS = {mean: Formula(mean, Sum(own * h_i) / z_d, _MEANS) for mean, own in _OWN.items()}
OF_ONE_LAYER = {mean: Formula(mean, Sum(own), _MEANS) for mean, own in _OWN.items()}
SURFACE = Formula(T_s, greatest(T_bf, T_first), _SURFACE)
UNIFORM_SURFACE = Formula(T_s, T_bf, CLAUSE)
PLAN = (Formula(B_min, B, ELEMENTARY), Formula(n_L, L / B, ELEMENTARY))
TURNED_PLAN = tuple(formula.of({B: L, L: B}) for formula in PLAN)
ROUND_PLAN = (Formula(B_min, D_b, ELEMENTARY),)
GROUND_DIFFERENCE = Formula(dT_0, T_0 - T_bf, _D2)
TOP_FROM_TABLE = Formula(T_top, T_bf + dT_top, _D2)
TOP_ABOVE_AIR = Formula(T_top, T_bf + dT_top, _D2, at_least=T_air)
PARAMETER = Formula(x, z * sqrt(C_f / lambda_f), CLAUSE)
RELATIVE_DEPTH = Formula(q, z / B_min, CLAUSE)
FAR_FIELD: dict[Moment, Formula] = {
    "z": Formula(INFLUENCE["z"], K_inf - 2 * (K_inf - AT_TABLE_END["z"]) / q, _FAR_FIELD),
    "e": Formula(
        INFLUENCE["e"],
        (2 * AT_TABLE_END["e"] + K_inf * (q - 2) - 2 * (K_inf - AT_TABLE_END["z"]) * ln(q / 2)) / q,
        _FAR_FIELD,
    ),
}
_SEASONAL = (T_top - T_s) * _alpha
UNDER_BUILDING = {
    Position.centre: Formula(T, _SEASONAL + (T_0 - T_top) * _k + T_s, SP25.formula("7.4", DERIVED)),
    Position.edge: Formula(T, _SEASONAL + (T_0 - T_top) * (0.5 * _alpha + _k) + T_s, SP25.formula("7.5", DERIVED)),
    Position.corner: Formula(T, _SEASONAL + (T_0 - T_top) * (0.75 * _alpha + _k) + T_s, SP25.formula("7.6", DERIVED)),
}
UNDER_LINE_SUPPORT = Formula(T, (T_0 - T_s) * _alpha * k_ts + T_s, SP25.formula("7.7", DERIVED))
IN_THE_OPEN = Formula(T, (T_0 - T_s) * _alpha + T_s, SP25.formula("7.8", DERIVED))
PROFILE_MEAN = Formula(T_e, Sum((T_upper + T_lower) / 2 * h_i) / z_d, _DEFINITIONS)
_SAME = Formula(T, T_e, GIVEN)

_FAR_LIMITS = {Position.centre: 1.0, Position.edge: 0.5, Position.corner: 0.25}


def _written_for(formula: Formula, result: Symbol, moment: Moment, level: Symbol) -> Formula:
    return formula.of({T: result, _alpha: ALPHA[moment], _k: INFLUENCE[moment], z: level})


def require_frozen(calc: Calculation, temperature: Symbol, *path: str) -> None:
    frozen = Text("грунт сохраняется мёрзлым", "the ground stays frozen")
    thawed = Text(
        "грунт не сохраняется мёрзлым, принцип I неприменим",
        "the ground does not stay frozen, so principle I does not apply",
    )
    calc.require(temperature < T_bf, SP25.clause("6.1", READ), f"{temperature.name}.frozen", frozen, thawed, *path)


def influence(
    calc: Calculation, moment: Moment, level: Symbol, position: Position, result: Symbol | None = None
) -> None:
    result = result or INFLUENCE[moment]
    if q not in calc or level is not z_d:
        calc.compute(_written_for(RELATIVE_DEPTH, T, moment, level))
    tables, plan = (ROUND, ()) if D_b in calc else (RECTANGULAR, (n_L,))
    if compare(calc[q], "<=", 2):
        calc.look_up(result, tables[moment], position, *plan, q)
        return
    far = calc.part(f"far-{moment}")
    far.adopt(q_2, 2, _T74)
    far.adopt(K_inf, _FAR_LIMITS[position], _FAR_FIELD, aside(position))
    for needed in dict.fromkeys(("z", moment)):
        far.look_up(AT_TABLE_END[needed], tables[needed], position, *plan, q_2)
    far.compute(FAR_FIELD[moment].of({INFLUENCE[moment]: result}))
    far.export(result)


class Temperatures:
    """The temperature field of one foundation. Without `own_points`, a layer is worked only if a mean needs it."""

    def __init__(self, calc: Calculation, ground: Ground, footing: bool = False, own_points: bool = True) -> None:
        self.calc, self.ground, self.structure, self.footing = calc, ground, ground.structure, footing
        self.freezing_points: dict[int, float] = {}
        points = [(point.depth, point.temperature) for point in ground.site.temperature_profile or ()]
        self.profile = Table.of_points(points, degC, Linear(m, "hold", "hold")) if points else None
        if self.structure.is_bridge and self.profile is None:
            message = Text(
                "для опор мостов нужна прогнозная или измеренная температура грунта по глубине",
                "a bridge needs a forecast or measured temperature profile",
            )
            raise Refusal("missing", message, ("site", "temperature_profile"), CLAUSE)
        self._embedment()
        self._properties(own_points)
        calc.section(Text("Расчётные температуры грунта", "Design ground temperatures"))
        if not self.profile:
            self._boundaries()

    def equivalent(self) -> None:
        if self.profile:
            self._profile_mean(self.profile)
        else:
            self.at(self.calc, T_e, "e", z_d, d)

    def sampled(self, moment: Moment) -> list[tuple[float, float]]:
        """Depths along the frozen length with their temperatures, for a figure."""
        top, end = self.calc[d_0], self.calc[d]

        def temperature(at: float) -> float:
            trial = self.calc.trial({depth: at, z: at - top})
            return self.at(trial, T, moment, z, depth)

        knots = [at for at in (self.profile.values if self.profile else ()) if top < at < end]
        return [(at, temperature(at)) for at in sorted([*knots, *(top + (end - top) * i / 24 for i in range(25))])]

    def at(
        self,
        calc: Calculation,
        result: Symbol,
        moment: Moment,
        level: Symbol,
        from_surface: Symbol,
        at_centre: bool = False,
    ) -> float:
        """The temperature `level` below the permafrost table, which is `from_surface` below the ground.

        With `at_centre` it is that under the middle of a building, although the foundation stands elsewhere.
        """
        if self.profile:
            return calc.look_up(result, self.profile, from_surface)
        if x not in calc or level is not z_d:
            calc.compute(_written_for(PARAMETER, result, moment, level))
        if ALPHA[moment] not in calc or level is not z_d:
            calc.look_up(ALPHA[moment], SEASON[moment], x)
        formula = UNDER_LINE_SUPPORT if self.structure.type is StructureType.line_support else IN_THE_OPEN
        if self.structure.is_building:
            position = Position.centre if at_centre else self.structure.need("position", "structure")
            factor = k_centre if at_centre else INFLUENCE[moment]
            if factor not in calc or level is not z_d:
                influence(calc, "e" if moment == "e" else "z", level, position, factor)
            formula = UNDER_BUILDING[position].of({_k: k_centre}) if at_centre else UNDER_BUILDING[position]
        return calc.compute(_written_for(formula, result, moment, level))

    def undisturbed_equivalent(self, result: Symbol) -> None:
        """T_e before the structure has any influence."""
        self.calc.compute(_written_for(_SAME if self.profile else IN_THE_OPEN, result, "e", z_d))

    def _embedment(self) -> None:
        calc = self.calc
        if compare(calc[d], "<=", calc[d_0]):
            message = Text(
                "фундамент не достигает многолетнемёрзлого грунта: {depth}, {top}",
                "the foundation does not reach the permafrost: {depth}, {top}",
            )
            raise out_of_range(message(depth=calc.show(d), top=calc.show(d_0)), SP25.table("6.1", READ))
        if self.ground.layers and not self.ground.strata(calc[d]):
            message = Text(
                "слои должны быть описаны глубже фундамента ({depth})",
                "the layers must reach below the foundation ({depth})",
            )
            raise out_of_range(message(depth=calc.show(d)), SP25.clause("7.2.3", READ), *self.ground.path, "layers")
        calc.compute(EMBEDMENT)

    def _properties(self, own_points: bool) -> None:
        calc = self.calc
        wanted = [] if self.profile else [mean for mean in MEANS if mean not in calc]
        if not self.ground.layers and (wanted or own_points):
            raise missing(type(self.ground), ("layers",))
        self.layers = rows = self._layers(wanted, own_points or T_bf in wanted) if wanted or own_points else []
        for mean in wanted:
            calc.compute((MEANS if len(rows) > 1 else OF_ONE_LAYER)[mean], rows)
        if self.profile:
            return
        surface = calc.part("surface")
        if layered := T_bf in wanted and len(rows) > 1:
            surface.put({T_first: rows[0][T_bf_i]})
        surface.compute(SURFACE if layered else UNIFORM_SURFACE)
        surface.export(T_s)

    def _layers(self, wanted: list[Symbol], own_points: bool) -> list[Calculation]:
        calc = self.calc
        calc.section(Text("Теплофизические характеристики грунтов", "Thermal properties of the soils"))
        title = Text(
            "Характеристики мёрзлых слоёв по длине фундамента", "Properties of the frozen layers along the foundation"
        )
        rows = calc.repeat("frozen", title, Text("Слой", "Layer"), h_i, T_bf_i, W_w, lambda_f_i, C_f_i)
        for stratum in self.ground.strata(calc[d_0], calc[d]):
            row = stratum.row_in(rows)
            soil = SoilProperties(row, stratum)
            if own_points:
                self.freezing_points[stratum.index] = soil.freezing_point()
            if (lambda_f in wanted and lambda_f_i not in row) or (C_f in wanted and C_f_i not in row):
                soil.frozen_at(T_0)
            if C_f in wanted:
                soil.frozen_heat_capacity()
            if lambda_f in wanted:
                soil.frozen_conductivity()
        return rows

    def _boundaries(self) -> None:
        calc, structure = self.calc, self.structure
        require_frozen(calc, T_0, "site", "ground_temperature")
        if structure.type is StructureType.line_support:
            calc.look_up(k_ts, LINE_SUPPORT, structure.need("cap", "structure"), z_d)
        if not structure.is_building:
            return
        calc.compute_all(*(ROUND_PLAN if D_b in calc else TURNED_PLAN if calc[B] > calc[L] else PLAN))
        if structure.top_temperature is FromTable.table:
            calc.compute(GROUND_DIFFERENCE)
            try:
                calc.look_up(dT_top, TOP_DIFFERENCE["column" if self.footing else "pile"], dT_0, B_min, z_d)
            except Refusal as refusal:
                message = Text("{why}; задайте температуру числом", "{why}; give the temperature as a number")
                raise out_of_range(message(why=refusal.message), _D2, "structure", "top_temperature") from None
            calc.compute(TOP_ABOVE_AIR if T_air in calc else TOP_FROM_TABLE)
        require_frozen(calc, T_top, "structure", "top_temperature")

    def _profile_mean(self, profile: Table) -> None:
        calc = self.calc
        top, end = calc[d_0], calc[d]
        knots = sorted(at for at in profile.values if compare(at, ">", top) and compare(at, "<", end))
        title = Text("Температура грунта по заданному профилю", "Ground temperature by the given profile")
        rows = calc.repeat("profile", title, Text("Участок", "Stretch"), upper, lower, h_i, T_upper, T_lower)
        for start, finish in pairwise((top, *knots, end)):
            row = rows.add()
            row.put({upper: start, lower: finish, h_i: finish - start})
            row.look_up(T_upper, profile, upper)
            row.look_up(T_lower, profile, lower)
        calc.compute(PROFILE_MEAN, rows)
