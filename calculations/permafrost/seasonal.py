"""The depth of seasonal thaw and the mean annual ground temperature (appendix Г)."""

from calcnote.calculations.core import (
    DERIVED,
    ELEMENTARY,
    READ,
    RECALLED,
    Calculation,
    Choice,
    Formula,
    Linear,
    Named,
    Number,
    Symbol,
    Table,
    Text,
    bad_value,
    compare,
    greatest,
    sqrt,
)
from calcnote.calculations.core.inputs import missing
from calcnote.calculations.core.solvers import find_root
from calcnote.calculations.core.units import ONE, J, K, W, day, degC, hour, m
from calcnote.calculations.soils import Soil

from .inputs import Ground, Position, Seasons, SnowFormula, Structure, Support
from .layers import Stratum
from .norm import PACKAGE, SP25
from .soil_properties import L_0, SoilProperties
from .symbols import (
    T_0,
    VOLUMETRIC_HEAT,
    C_f_i,
    C_th,
    I_p,
    L_v,
    N_layer,
    T_bf_i,
    T_f_m,
    T_obs,
    T_th_m,
    W_p,
    W_tot,
    d_0,
    d_obs,
    d_pf,
    d_s,
    d_th,
    d_th_n,
    k_h,
    lambda_f_i,
    lambda_s,
    lambda_th,
    rho_s,
    t_f_m,
    t_obs,
    t_th_m,
)

T_summer = Symbol(
    "T_th,a",
    degC,
    "летняя температура воздуха с поправкой на побережье",
    "summer air temperature corrected for the coast",
)
t_summer = Symbol(
    "t_th,a", day, "продолжительность лета с поправкой на побережье", "length of summer corrected for the coast"
)
T_c = Symbol(
    "T_th,c",
    degC,
    "расчётная температура поверхности грунта в летний период",
    "design summer temperature of the ground surface",
)
t_c = Symbol(
    "t_th,c", hour, "расчётная продолжительность периода положительных температур", "design length of the warm season"
)
t_1 = Symbol("t_1", hour, "постоянная времени", "time constant")
t_2 = Symbol("t_2", hour, "вторая постоянная времени", "second time constant")
t_y = Symbol("t_y", hour, "продолжительность года", "length of the year")
T_bar = Symbol(
    "T_m,c",
    degC,
    "расчётная средняя температура мёрзлого грунта в период оттаивания",
    "design mean temperature of the frozen ground during thaw",
)
T_half = Symbol(
    "T_L", degC, "температура, при которой определяется теплота таяния", "temperature at which the latent heat is taken"
)
k_m = Symbol(
    "k_m", ONE, "коэффициент, учитывающий отток тепла в мёрзлый грунт", "factor of the heat flow into the frozen ground"
)
Q = Symbol(
    "Q", J / m**2, "тепло, уходящее в мёрзлый грунт за период оттаивания", "heat lost to the frozen ground during thaw"
)
q_1 = Symbol(
    "q_1", J / m**3, "тепло на оттаивание и нагрев единицы объёма грунта", "heat that thaws and warms a unit volume"
)
R_s = Symbol("R_s", m**2 * K / W, "термическое сопротивление снежного покрова", "thermal resistance of the snow")
k_0 = Symbol(
    "k'_h,0", ONE, "табличный коэффициент теплового влияния сооружения", "tabulated factor of the structure's influence"
)
T_back = Symbol(
    "T_0,c",
    degC,
    "среднегодовая температура грунта по найденной глубине оттаивания",
    "mean annual ground temperature from the thaw depth found",
)


class Location(Choice):
    open = "без теплового влияния сооружения", "no thermal influence"
    outer_paved = "у наружных стен с асфальтовой отмосткой", "at outer walls with a paved apron"
    outer = "у наружных стен", "at outer walls"
    inner = "у внутренних опор", "at inner supports"
    pier_2_4m = Support.pier_2_4m.value
    pier_4m = Support.pier_4m.value
    pier_columns = Support.pier_columns.value
    abutment = Support.abutment.value
    abutment_sand = Support.abutment_sand.value


CLIMATE = Text("Расчётные параметры климата", "Design values of the climate")

_APPENDIX = SP25.appendix("Г", READ)
_G3, _G13 = (SP25.formula(number, DERIVED) for number in ("Г.3", "Г.13"))
_G15 = SP25.formula("Г.15", READ)
_CORRECTED_SNOW = _G15.but("corrected", RECALLED)
_ITERATION = SP25.convention("ground-temperature")
_AT_MEAN = SP25.convention("seasonal-properties")
_TALIK = SP25.convention("talik-thaw-factor")
_DRAINED = SP25.clause("Г.5", READ)
_DRAINED_SILT = _DRAINED.but("silty-sand", RECALLED)

THAW_FACTOR = Table(PACKAGE, "factors/thaw_factor", SP25.table("Г.2", READ), ONE, Named())
HEAT_FLOW = Table(
    PACKAGE,
    "thaw-km",
    SP25.table("Г.1", READ),
    ONE,
    Linear(degC, "hold", "hold"),
    Linear(VOLUMETRIC_HEAT, "hold", "hold"),
)

COAST = (Formula(T_summer, 0.9 * T_th_m, _APPENDIX), Formula(t_summer, 0.9 * t_th_m, _APPENDIX))
_BY_SUMMER = (
    Formula(T_c, 1.4 * T_th_m + Number(2.4, degC), SP25.formula("Г.6", READ)),
    Formula(t_c, 1.15 * t_th_m + 0.1 * t_1, SP25.formula("Г.7", READ)),
    Formula(
        d_th_n, d_obs * sqrt((T_th_m - T_bf_i) * t_th_m / ((T_obs - T_bf_i) * t_obs)), SP25.formula("Г.1", DERIVED)
    ),
)
BY_SUMMER = {False: _BY_SUMMER, True: tuple(formula.of({T_th_m: T_summer, t_th_m: t_summer}) for formula in _BY_SUMMER)}
MEAN_TEMPERATURE = Formula(T_bar, (T_0 - T_bf_i) * (t_c / t_1 - 0.22), SP25.formula("Г.8", READ))
HALF_MEAN = Formula(T_half, 0.5 * T_bar, SP25.clause("Г.3", READ))
THAW = (
    Formula(
        Q, (0.25 - t_c / t_1) * (T_0 - T_bf_i) * k_m * sqrt(lambda_f_i * C_f_i * t_c), SP25.formula("Г.4", RECALLED)
    ),
    Formula(
        q_1, L_v + (t_c / t_2 - 0.1) * (C_th * (T_c - T_bf_i) - C_f_i * (T_0 - T_bf_i)), SP25.formula("Г.5", RECALLED)
    ),
    Formula(d_th_n, sqrt(2 * lambda_th * (T_c - T_bf_i) * t_c / q_1 + (Q / (2 * q_1)) ** 2) - Q / (2 * q_1), _G3),
)
SNOW_CONDUCTIVITY = {
    SnowFormula.corrected: Formula(lambda_s, 1.16 * (0.018 + 0.87 * rho_s), _CORRECTED_SNOW, holds_in="si"),
    SnowFormula.printed: Formula(lambda_s, 1.16 * (0.18 + 0.87 * rho_s), _G15, holds_in="si"),
}
SNOW = Formula(R_s, d_s / lambda_s, SP25.formula("Г.14", READ))
WINDY_SNOW = Formula(R_s, 1.3 * d_s / lambda_s, SP25.formula("Г.14", READ))
GROUND_TEMPERATURE = Formula(
    T_back,
    ((T_f_m - T_bf_i) * t_f_m + L_v * d_th_n * (d_th_n / (2 * lambda_f_i) + R_s)) / t_y + T_bf_i,
    _G13,
    at_most=T_bf_i,
)
DRAINED_CLAY = Formula(W_tot, W_p + 0.5 * I_p, _DRAINED)
DRAINED_PEATY = Formula(W_tot, 1.1 * W_p, _DRAINED)
OVER_TALIK = Formula(k_h, greatest(k_0, 1), _TALIK)
DESIGN_THAW = Formula(d_th, k_h * d_th_n, SP25.formula("Г.11", READ))
MERGING_TOP = Formula(d_0, d_th, ELEMENTARY)
TOP_UNDER_TALIK = Formula(d_0, greatest(d_th, d_pf), ELEMENTARY)


def seasonal_depths(calc: Calculation, ground: Ground) -> None:
    """Gives d_th, the permafrost table d_0, and T_0 unless a temperature profile stands for it."""
    needs_temperature = T_0 not in calc and ground.site.temperature_profile is None
    if d_th_n not in calc or needs_temperature:
        _from_climate(calc, ground)
    calc.section(Text("Сезонное оттаивание и кровля мерзлоты", "Seasonal thaw and the permafrost table"))
    talik = d_pf in calc
    if k_h not in calc:
        calc.look_up(k_0 if talik else k_h, THAW_FACTOR, _location(ground.structure))
        if talik:
            calc.compute(OVER_TALIK)
    calc.compute(DESIGN_THAW)
    merging = Text(
        "Мерзлота сливающаяся, поэтому глубина её кровли $d_0$",
        "The permafrost is merging, so the depth of its table $d_0$ is",
    )
    calc.compute(TOP_UNDER_TALIK if talik else MERGING_TOP, lead=None if talik else merging)


def _location(structure: Structure) -> Choice:
    if structure.is_bridge:
        support: Choice = structure.need("support", "structure")
        return support
    if not structure.is_building:
        return Location.open
    if structure.need("position", "structure") is Position.centre:
        return Location.inner
    return Location.outer_paved if structure.paved_apron else Location.outer


def _from_climate(calc: Calculation, ground: Ground) -> None:
    climate, strata = ground.climate, ground.strata()
    if climate.summer_duration is None:
        ground.site.need("ground_temperature" if d_th_n in calc else "thaw_depth", "site")
    if not strata:
        raise missing(type(ground), ("layers",))
    if calc[N_layer] > len(strata):
        raise bad_value(
            Text("слоя с таким номером нет", "there is no layer with this number"), "climate", "layer_number"
        )
    stratum = strata[climate.layer_number - 1]
    calc.section(CLIMATE)
    calc.say(Text("Расчёт ведётся по грунту слоя {layer}.", "The soil of layer {layer} is used.")(layer=stratum.label))
    season = calc.part("season")
    season.given(stratum.layer, *stratum.path)
    if climate.drained:
        drain(season, stratum)
    SoilProperties(season, stratum).freezing_point()
    thaw_and_temperature(season, stratum, climate, climate.observed_thaw is not None, "site")
    if T_0 not in calc:
        season.export(T_0)
    if d_th_n not in calc:
        season.export(d_th_n)
    warn_of_thin_layer(calc, stratum, stratum.bottom)


def warn_of_thin_layer(calc: Calculation, stratum: Stratum, bottom: float) -> None:
    if compare(calc[d_th_n], ">", bottom):
        deeper = Text(
            "Глубина оттаивания, {depth}, выходит за подошву слоя {layer}, по свойствам которого выполнен расчёт.",
            "The thaw depth, {depth}, lies below layer {layer}, whose properties were used.",
        )
        calc.warn(deeper(depth=calc.show(d_th_n), layer=stratum.label))


def thaw_and_temperature(calc: Calculation, stratum: Stratum, climate: Seasons, observed: bool, *path: str) -> None:
    """Gives whichever of d_th,n and T_0 is not known; `path` leads to the mapping with `ground_temperature`."""
    _summer(calc, climate, observed)
    if T_0 not in calc:
        _ground_temperature(calc, stratum, climate)
        return
    frozen = Text("грунт многолетнемёрзлый", "the ground is permafrost")
    thawed = Text(
        "среднегодовая температура выше температуры начала замерзания",
        "the mean annual temperature is above the freezing point",
    )
    calc.require(T_0 <= T_bf_i, _APPENDIX, "permafrost", frozen, thawed, *path, "ground_temperature")
    if d_th_n not in calc:
        _thaw_depth(calc, stratum)


def drain(calc: Calculation, stratum: Stratum) -> None:
    layer = stratum.layer
    drained = Text("осушенного грунта", "of the drained soil")
    if layer.soil is Soil.peat:
        return
    if layer.peaty or layer.soil.clayey:
        lead = Text("Суммарная влажность осушенного грунта $W_tot$", "Total moisture of the drained soil $W_tot$")
        calc.compute(DRAINED_PEATY if layer.peaty else DRAINED_CLAY, lead=lead)
    elif layer.soil is Soil.sand_silty:
        calc.adopt(W_tot, 0.10, _DRAINED_SILT, drained)
    else:
        calc.adopt(W_tot, 0.04 if layer.soil is Soil.coarse else 0.07, _DRAINED, drained)
    if layer.unfrozen_moisture and compare(layer.unfrozen_moisture, ">", calc[W_tot]):
        message = Text(
            "незамёрзшей воды больше, чем влаги в осушенном грунте ({moisture}); задайте значение после осушения",
            "it exceeds the moisture of the drained soil ({moisture}); give the value for the drained soil",
        )
        raise bad_value(message(moisture=calc.show(W_tot)), *stratum.path, "unfrozen_moisture")


def _summer(calc: Calculation, climate: Seasons, observed: bool) -> None:
    surface, length, by_observation = BY_SUMMER[climate.arctic_coast]
    if climate.arctic_coast:
        calc.compute_all(*COAST)
    calc.adopt(t_1, Number(3600, hour), _APPENDIX)
    calc.compute(length)
    long = Text("формулы приложения применимы", "the formulas of the appendix apply")
    short = Text("лето слишком короткое для формул приложения Г", "the summer is too short for appendix Г")
    calc.require(t_c / t_1 > 0.25, THAW[0].source, "summer", long, short, "climate", "summer_duration")
    if observed and d_th_n in calc:
        unused = Text(
            "Наблюдения за оттаиванием не использованы: нормативная глубина оттаивания задана.",
            "The observed thaw is not used: the normative thaw depth is given.",
        )
        calc.warn(unused)
    elif observed:
        calc.compute(by_observation)
    if d_th_n not in calc:
        calc.adopt(t_2, Number(7500, hour), _APPENDIX)
        calc.compute(surface)


def _frozen_properties(calc: Calculation, stratum: Stratum) -> SoilProperties:
    calc.section(Text("Свойства грунта в период оттаивания", "Properties of the soil during thaw"))
    calc.compute(MEAN_TEMPERATURE)
    if L_v not in calc:
        calc.compute(HALF_MEAN)
        melting = calc.part("melting")
        at_half = SoilProperties(melting, stratum)
        at_half.frozen_at(T_half)
        at_half.latent_heat()
        melting.export(L_v, L_0)
    others = Text(
        "Теплопроводность и теплоёмкость мёрзлого грунта принимаются при температуре $T_m,c$",
        "The frozen conductivity and heat capacity are those at $T_m,c$",
    )
    calc.say(others, _AT_MEAN)
    soil = SoilProperties(calc, stratum)
    soil.frozen_at(T_bar)
    soil.frozen_conductivity()
    return soil


def _thaw_depth(calc: Calculation, stratum: Stratum) -> None:
    soil = _frozen_properties(calc, stratum)
    soil.frozen_heat_capacity()
    soil.thawed_conductivity()
    soil.thawed_heat_capacity()
    calc.section(Text("Нормативная глубина оттаивания", "Normative depth of thaw"))
    if stratum.layer.soil.sandy or stratum.layer.soil is Soil.coarse:
        calc.adopt(k_m, 1, _APPENDIX, Text("для несвязных грунтов", "for cohesionless soil"))
    else:
        calc.look_up(k_m, HEAT_FLOW, T_bar, C_f_i)
    calc.compute_all(*THAW)


def _ground_temperature(calc: Calculation, stratum: Stratum, climate: Seasons) -> None:
    if lambda_s not in calc:
        calc.compute(SNOW_CONDUCTIVITY[climate.snow_formula])
    calc.compute(WINDY_SNOW if climate.windy else SNOW)
    calc.adopt(t_y, Number(8760, hour), _APPENDIX)
    thaw_known = d_th_n in calc

    def one_round(scope: Calculation) -> float:
        if thaw_known:
            _frozen_properties(scope, stratum)
        else:
            _thaw_depth(scope, stratum)
        scope.section(Text("Среднегодовая температура грунта", "Mean annual ground temperature"))
        return scope.compute(GROUND_TEMPERATURE)

    def excess(guess: float) -> float:
        trial = calc.trial({T_0: guess})
        return one_round(trial) - guess

    # Repeating (Г.13) can oscillate for saline soil, so its fixed point is bracketed. The formula returns nothing
    # warmer than the freezing point, and nothing colder than with no latent heat at all.
    warmest = calc[T_bf_i]
    coldest = warmest + min(0, calc[T_f_m] - warmest) * calc[t_f_m] / calc[t_y]
    found, method = find_root(excess, coldest - 1, warmest, _G13)
    statement = Text(
        "Свойства грунта и глубина оттаивания зависят от среднегодовой температуры $T_0$, поэтому она находится как "
        "значение, которое возвращает формула (Г.13); ниже расчёт показан при найденном значении",
        "The properties and the thaw depth depend on the mean annual temperature $T_0$, so it is found as the value "
        "that formula (Г.13) returns; the calculation below is made at that value",
    )
    calc.solved({T_0: found}, _ITERATION, statement, method)
    one_round(calc)
    calc.balance(
        T_0,
        T_back,
        _G13,
        "T_0.balance",
        lead=Text("Принятая и полученная температуры", "The temperature taken, and that returned"),
    )
    rough = Text(
        "Температура грунта найдена по приближённой формуле, очень чувствительной к снежному покрову; её следует "
        "подтвердить измерениями",
        "The ground temperature comes from a rough formula that is very sensitive to snow; confirm it by measurement",
    )
    calc.warn(rough, _G13)
    if compare(found, ">=", calc[T_bf_i]):
        calc.warn(
            Text(
                "По климатическим данным мерзлота на площадке не сохраняется.",
                "The climate does not sustain permafrost on this site.",
            )
        )
