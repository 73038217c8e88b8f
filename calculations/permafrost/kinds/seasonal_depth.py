"""The depths of seasonal thaw and freezing, and the mean annual ground temperature (appendix Г)."""

from functools import partial

from calcnote.calculations.core import (
    DERIVED,
    READ,
    Calculation,
    Formula,
    Input,
    Kind,
    Named,
    Range,
    Symbol,
    Table,
    Text,
    entry,
    quantity,
    sqrt,
)
from calcnote.calculations.core.drawing import Drawing, Fill, scale
from calcnote.calculations.core.units import ONE, J, System, day, degC, m

from .. import symbols as s
from ..inputs import GROUND, Observation, Responsible, Seasons
from ..layers import FROZEN, OneLayer, Stratum
from ..norm import PACKAGE, SP25
from ..resistances import require_tables_allowed
from ..seasonal import CLIMATE, DESIGN_THAW, THAW_FACTOR, Location, R_s, drain, thaw_and_temperature, warn_of_thin_layer
from ..soil_properties import CONSTANTS, SoilProperties

d_obs = Symbol("d'_f", m, "глубина промерзания в год наблюдений", "freezing depth in the year of observation")
T_obs = Symbol(
    "T'_f",
    degC,
    "средняя температура холодного периода в год наблюдений",
    "mean cold-season temperature in the year of observation",
)
t_obs = Symbol(
    "t'_f",
    day,
    "продолжительность холодного периода в год наблюдений",
    "length of the cold season in the year of observation",
)
T_w = Symbol("T_w", degC, "средняя температура промерзающего слоя", "mean temperature of the freezing layer")
q_2 = Symbol(
    "q_2", J / m**3, "тепло, отдаваемое единицей объёма грунта при промерзании", "heat that a unit volume gives up"
)
d_f = Symbol("d_f", m, "расчётная глубина сезонного промерзания", "design depth of seasonal freezing")
k_f = Symbol(
    "k_h",
    ONE,
    "коэффициент теплового влияния сооружения на глубину промерзания",
    "factor of the structure's influence on the freezing depth",
)

_G9 = SP25.formula("Г.9", DERIVED)

FREEZE_FACTOR = Table(PACKAGE, "factors/freeze_factor", THAW_FACTOR.source, ONE, Named())

OBSERVED_FREEZE = Formula(
    s.d_f_n, d_obs * sqrt((s.T_f_m - s.T_bf_i) * s.t_f_m / ((T_obs - s.T_bf_i) * t_obs)), SP25.formula("Г.2", DERIVED)
)
WINTER_MEAN = Formula(T_w, 0.5 * (s.T_f_m - s.T_bf_i), SP25.appendix("Г", READ))
FREEZE = (
    Formula(q_2, s.L_v - 0.5 * s.C_f_i * (s.T_f_m - s.T_bf_i), SP25.formula("Г.10", READ)),
    Formula(s.d_f_n, sqrt(2 * s.lambda_f_i * (s.T_bf_i - s.T_f_m) * s.t_f_m / q_2), _G9),
)
DESIGN_FREEZE = Formula(d_f, k_f * s.d_f_n, SP25.formula("Г.12", READ))


class ObservedFreeze(Input):
    depth: float = quantity(d_obs, usual=(0.2, 8))
    temperature: float = quantity(T_obs, range=FROZEN, usual=(-45, -2))
    duration: float = quantity(t_obs, range=Range(above=0, at_most=366), usual=(100, 340))


class SeasonalClimate(Seasons):
    @classmethod
    def accept(cls, raw: object) -> object:
        """One climate serves the foundations too, so the keys that only they read are left out."""
        theirs = ("air_amplitude", "air_deviation", "station", "mean_air_temperature", "layer_number")
        return {key: value for key, value in raw.items() if key not in theirs} if isinstance(raw, dict) else raw

    def verify(self) -> None:
        self.need("summer_temperature")
        self.need("summer_duration")


class SeasonalLayer(Responsible, OneLayer):
    climate: SeasonalClimate = entry("климат", "climate")
    ground_temperature: float | None = quantity(s.T_0, None, GROUND, usual=(-15, 0))
    thaw_depth: float | None = quantity(s.d_th_n, None, usual=(0.2, 6))
    observed_thaw: Observation | None = entry("наблюдения за оттаиванием", "observed thaw", None)
    observed_freeze: ObservedFreeze | None = entry("наблюдения за промерзанием", "observed freezing", None)
    drained: bool = entry("грунт осушен", "the soil is drained", False)
    location: Location = entry("место расчёта", "location", "open")


def calculate(calc: Calculation, task: SeasonalLayer) -> None:
    stratum, climate = task.stratum, task.climate
    calc.section(Text("Температура начала замерзания", "Freezing point"))
    if task.drained:
        drain(calc, stratum)
    if s.T_bf_i in calc:
        calc.say(Text("Принята по испытаниям: {value}.", "As tested: {value}.")(value=calc.show(s.T_bf_i)))
    SoilProperties(calc, stratum).freezing_point()
    calc.section(CLIMATE)
    thaw = calc.part("thaw")
    thaw_and_temperature(thaw, stratum, climate, task.observed_thaw is not None)
    thaw.export(*(symbol for symbol in (s.d_th_n, s.T_0, R_s, *CONSTANTS) if symbol in thaw and symbol not in calc))
    if bottom := task.layer.bottom or task.layer.thickness:
        warn_of_thin_layer(calc, stratum, bottom)
    calc.section(Text("Расчётная глубина оттаивания", "Design depth of thaw"))
    calc.look_up(s.k_h, THAW_FACTOR, task.location)
    calc.compute(DESIGN_THAW)
    if task.observed_freeze or climate.winter_temperature is not None or climate.winter_duration is not None:
        _freezing(calc, task)
    require_tables_allowed(calc, task)
    title = Text("Глубины сезонного оттаивания и промерзания", "Depths of seasonal thaw and freezing")
    calc.scheme(title, partial(_draw, calc, stratum))


def _freezing(calc: Calculation, task: SeasonalLayer) -> None:
    calc.section(Text("Сезонное промерзание", "Seasonal freezing"))
    freezes = Text("грунт зимой промерзает", "the soil freezes in winter")
    warm = Text("зима теплее температуры начала замерзания", "the winter is warmer than the freezing point")
    calc.require(s.T_f_m < s.T_bf_i, _G9, "winter", freezes, warm, "climate", "winter_temperature")
    if task.observed_freeze:
        year = Text("в год наблюдений грунт промерзал", "the soil froze in the year of observation")
        calc.require(T_obs < s.T_bf_i, OBSERVED_FREEZE.source, "observed", year, warm, "observed_freeze", "temperature")
        calc.compute(OBSERVED_FREEZE)
    else:
        freeze = calc.part("freeze")
        freeze.compute(WINTER_MEAN)
        soil = SoilProperties(freeze, task.stratum)
        soil.frozen_at(T_w)
        soil.latent_heat()
        soil.frozen_heat_capacity()
        soil.frozen_conductivity()
        freeze.compute_all(*FREEZE)
        freeze.export(s.d_f_n)
    if task.location.name in FREEZE_FACTOR.values:
        calc.look_up(k_f, FREEZE_FACTOR, task.location)
        calc.compute(DESIGN_FREEZE)
    else:
        none = Text(
            "Для фундаментов зданий коэффициент $k_h$ в таблице не приводится, и расчётная глубина промерзания не "
            "определяется",
            "The table gives no factor $k_h$ for buildings, so no design freezing depth is found",
        )
        calc.say(none, FREEZE_FACTOR.source)


def _draw(calc: Calculation, stratum: Stratum, system: System) -> Drawing:
    fills: dict[Symbol, Fill] = {s.d_th_n: "warm", s.d_th: "warm", s.d_f_n: "tint", d_f: "tint"}
    depths = [symbol for symbol in fills if symbol in calc]
    surface, floor, left, right = 10.0, 72.0, 20.0, 150.0
    down = scale((0, 1.15 * max(calc[symbol] for symbol in depths)), (surface, floor))
    drawing = Drawing(height=floor + 2)
    drawing.box((left, surface), (right, floor), "thin", stratum.layer.soil.hatch)
    for number, symbol in enumerate(depths):
        x, bottom = left + (right - left) * (number + 0.5) / len(depths), down(calc[symbol])
        drawing.box((x - 9, surface), (x + 9, bottom), "main", fills[symbol])
        drawing.label((x, surface - 2.5), calc.show(symbol), "middle")
        drawing.dimension_y(surface, bottom, x, "")
    drawing.line((left, surface), (right, surface), stroke="heavy")
    drawing.key.append(Text("грунт — {soil}", "the soil is {soil}")(soil=stratum.layer.name or stratum.layer.soil))
    drawing.key.append(
        Text("$d_th,n$, $d_th$ — оттаивание, нормативное и расчётное", "$d_th,n$, $d_th$: normative and design thaw")
    )
    if d_f in calc:
        drawing.key.append(Text("$d_f,n$, $d_f$ — то же для промерзания", "$d_f,n$, $d_f$: the same for freezing"))
    elif s.d_f_n in calc:
        drawing.key.append(Text("$d_f,n$ — нормативное промерзание", "$d_f,n$: normative freezing"))
    return drawing


KIND = Kind(
    title=Text("Глубины сезонного оттаивания и промерзания", "Depths of seasonal thaw and freezing"),
    task=Text(
        "По климатическим данным и свойствам грунта определяются нормативные и расчётные глубины сезонного оттаивания "
        "и промерзания и среднегодовая температура грунта.",
        "The normative and design depths of seasonal thaw and freezing, and the mean annual ground temperature, are "
        "found from the climate and the properties of the soil.",
    ),
    premises=Text(
        "Грунт в пределах сезонного слоя однороден, тепловой поток одномерен. Глубины отсчитываются вниз от "
        "поверхности. Оттаивание относится к сливающейся мерзлоте, промерзание — к талому с поверхности грунту.",
        "The soil of the seasonal layer is uniform, and heat flows vertically. Depths run down from the surface. The "
        "thaw is that over merging permafrost; the freezing, that of ground thawed from the surface.",
    ),
    norm=SP25,
    input=SeasonalLayer,
    procedure=calculate,
    results={
        "freezing_point": s.T_bf_i,
        "snow_resistance": R_s,
        "ground_temperature": s.T_0,
        "normative_thaw_depth": s.d_th_n,
        "thaw_depth": s.d_th,
        "normative_freeze_depth": s.d_f_n,
        "freeze_depth": d_f,
    },
    checks=(),
)
