"""Compaction and viscous flow of ice-rich soil and ground ice under a footing (8.8, appendix И)."""

from collections.abc import Sequence

from calcnote.calculations.core import (
    DERIVED,
    ELEMENTARY,
    READ,
    Amount,
    Calculation,
    Formula,
    Linear,
    Number,
    Sum,
    Symbol,
    Table,
    Text,
    compare,
    greatest,
    out_of_range,
    ratio,
)
from calcnote.calculations.core.units import ONE, K, degC, hour, kPa, m, mm, year

from .. import temperatures as field
from ..inputs import Position
from ..norm import PACKAGE, SP25
from ..strata import Stretch
from ..stress_factors import DEVIATOR, DIAGONAL, FLOW, MEAN, alpha_w, b, stress_factor
from ..symbols import T_0, B, L, T, T_bf, T_top, d_0, h_i, lower, upper, z
from .keys import p
from .overburden import MIDDLE, Overburden, d_m, p_0, sigma_m
from .soil import CreepingLayer, eta, k_ice, n_p, sigma_L, xi
from .steps import remedy
from .under_footing import BELOW_BASE, at_both_ends, slice_row, y_top

sigma_a = Symbol("sigma_a", kPa, "атмосферное давление", "atmospheric pressure")
y_m = Symbol("y_m", m, "глубина середины слоя от подошвы", "depth of the middle of the layer below the base")
s_p_i = Symbol("s_p,i", mm, "осадка уплотнения слоя", "compaction of the layer")
s_p = Symbol("s_p", mm, "осадка уплотнения", "compaction settlement")
alpha_top = Symbol(
    "alpha_0,top",
    ONE,
    "коэффициент девиатора напряжений у верха участка",
    "deviator stress factor at the top of the stretch",
)
alpha_bot = Symbol(
    "alpha_0,bot",
    ONE,
    "коэффициент девиатора напряжений у низа участка",
    "deviator stress factor at the bottom of the stretch",
)
sigma = Symbol("sigma", kPa, "напряжение, вызывающее течение", "stress that drives the flow")
j = Symbol("j", ONE, "номер месяца по таблице И.4", "number of the month in Table И.4")
alpha_j = Symbol(
    "alpha_j", ONE, "коэффициент сезонного изменения температуры", "seasonal coefficient of the temperature"
)
T_j = Symbol("T_j", degC, "среднемесячная температура грунта", "monthly mean temperature of the soil")
rate = Symbol("epsilon_j", hour**-1, "скорость относительной деформации", "strain rate")
s_jk = Symbol("s_j,k", mm, "осадка участка за месяц", "settlement of the stretch in the month")
v_k = Symbol("v_k", mm / year, "скорость осадки участка", "settlement rate of the stretch")
s_j = Symbol("s_j", mm, "осадка всех участков за месяц", "settlement of all the stretches in the month")
v_soil = Symbol("v_s", mm / year, "скорость осадки сильнольдистых грунтов", "settlement rate of the ice-rich soil")
dT = Symbol(
    "Delta_T",
    K,
    "разность среднегодовой температуры и температуры замерзания",
    "mean annual temperature less the freezing point",
)
z_top = Symbol(
    "z_top", m, "глубина верха участка от кровли мерзлоты", "depth of the stretch's top below the permafrost table"
)
z_bot = Symbol(
    "z_bot", m, "глубина низа участка от кровли мерзлоты", "depth of the stretch's bottom below the permafrost table"
)
k_top = Symbol(
    "k_t,top", K**-1, "температурный коэффициент у верха участка", "temperature factor at the top of the stretch"
)
k_bot = Symbol(
    "k_t,bot", K**-1, "температурный коэффициент у низа участка", "temperature factor at the bottom of the stretch"
)
omega_top = Symbol("omega_top", ONE, "коэффициент течения для верха участка", "flow factor at the top of the stretch")
omega_bot = Symbol("omega_bot", ONE, "коэффициент течения для низа участка", "flow factor at the bottom of the stretch")
v_ice_k = Symbol("v_i,k", mm / year, "скорость осадки участка льда", "settlement rate of the stretch of ice")
v_ice = Symbol("v_i", mm / year, "скорость осадки подземного льда", "settlement rate of the ground ice")

_I1, _I4, _I9 = SP25.formula("И.1", READ), SP25.table("И.4", READ), SP25.formula("И.9", READ)
_YEARLY = SP25.formulas("И.3", "И.4", READ)
FLOW_LAW = SP25.formula("И.5", DERIVED)
_LAYER, _MONTH = Text("Слой", "Layer"), Text("Месяц", "Month")
_MOST_SLICES = 300
_TOO_SHALLOW = Text(
    "сильнольдистый грунт должен лежать не менее чем на 1\u00a0м ниже кровли мерзлоты",
    "ice-rich soil must lie at least 1\u00a0m below the permafrost table",
)
_TOO_WARM = Text("добавьте испытание при более высокой температуре", "add a test at a warmer temperature")

SEASON = Table(PACKAGE, "creep-months", _I4, ONE, Linear(ONE), Linear(m, above="hold"))
ICE_TEMPERATURE = Table(
    PACKAGE, "creep-kt", SP25.table("И.5", READ), K**-1, Linear(m, above="hold"), Linear(K, below="hold")
)

ICE_COMPRESSION = Formula(xi, n_p * alpha_w * p / (sigma_a + sigma_m + alpha_w * p), SP25.formula("И.2", DERIVED))
LAYER_COMPACTION = Formula(s_p_i, xi * h_i, _I1)
COMPACTION = Formula(s_p, Sum(s_p_i), _I1)
BELOW_TABLE = Formula(z, d_m - d_0, ELEMENTARY)
STRESS = Formula(sigma, p_0 * ((alpha_top + alpha_bot) / 2), SP25.formulas("И.6", "И.7", READ))
STRAIN_RATE = Formula(rate, greatest(0, sigma - ratio(2, 3) * sigma_L) / (2 * eta), FLOW_LAW)
MONTHLY = Formula(s_jk, Number(730, hour) * rate * h_i, _YEARLY)
SLICE_RATE = Formula(v_k, Number(1, year**-1) * Sum(s_jk), _YEARLY)
SOIL_RATE = Formula(v_soil, Sum(v_k), _YEARLY)
OPEN_ICE = Formula(dT, T_0 - T_bf, ICE_TEMPERATURE.source)
COVERED_ICE = Formula(dT, greatest(T_0, T_top) - T_bf, SP25.convention("ice-temperature"))
ICE_SLICE_RATE = Formula(
    v_ice_k, Number(4380, hour / year) * p_0 * b * k_ice * (k_top + k_bot) * (omega_bot - omega_top), _I9
)
ICE_RATE = Formula(v_ice, Sum(v_ice_k), _I9)

Strata = Sequence[Stretch[CreepingLayer]]


def compact(calc: Calculation, strata: Strata, overburden: Overburden) -> None:
    calc.section(Text("Осадка уплотнения", "Compaction settlement"))
    rows = calc.repeat(
        "compaction", Text("Уплотнение слоёв", "Compaction of the layers"), _LAYER, upper, lower, h_i, xi, s_p_i
    )
    for stratum in strata:
        layer = stratum.layer
        if layer.relative_compression is None and not (layer.ice or layer.ice_rich):
            rigid = Text(
                "Слой {layer} принят несжимаемым: его относительное сжатие не задано",
                "Layer {layer} is taken as incompressible: its relative compression is not given",
            )
            calc.warn(rigid(layer=stratum.label), _I1)
            continue
        row = slice_row(rows, stratum)
        if layer.ice and xi not in row:
            overburden.at_middle(row)
            row.compute(BELOW_BASE[y_top].of({y_top: y_m, upper: d_m}))
            stress_factor(row, MEAN, alpha_w, y_m)
            row.compute(ICE_COMPRESSION)
        row.compute(LAYER_COMPACTION)
    calc.compute(COMPACTION, rows)


def soil_flow(calc: Calculation, strata: Strata, position: Position | None) -> list[list[Calculation]]:
    """Returns the twelve months of each slice."""
    calc.section(Text("Течение сильнольдистых грунтов", "Flow of the ice-rich soil"))
    method = Text(
        "Слои делятся на участки толщиной не более 0,2·$b$. Для каждого участка и каждого месяца определяются "
        "температура, отвечающие ей вязкость и предел текучести и скорость течения",
        "The layers are cut into slices of at most 0.2·$b$. For each slice and month the temperature, the viscosity "
        "and yield stress at it, and the rate of flow are found",
    )
    calc.say(method, SP25.appendix("И", READ))
    if position is not None:
        calc.compute_all(*(field.TURNED_PLAN if calc[B] > calc[L] else field.PLAN))
    formula = field.IN_THE_OPEN if position is None else field.UNDER_BUILDING[position]
    temperature = formula.of({T: T_j, field.T_s: T_bf, field.ALPHA["z"]: alpha_j})
    title = Text("Скорость осадки по участкам", "Settlement rate by slices")
    rows = calc.repeat("soil", title, _LAYER, upper, lower, z, alpha_top, alpha_bot, sigma, v_k)
    years = []
    for part in _parts(strata, 0.2 * calc[b]):
        row = slice_row(rows, part)
        at_both_ends(rows, DEVIATOR, alpha_top, alpha_bot)
        row.compute_all(STRESS, MIDDLE, BELOW_TABLE)
        if position is not None:
            field.influence(row, "z", z, position)
        years.append(_months(row, part, temperature))
        row.compute(SLICE_RATE, years[-1])
    calc.compute(SOIL_RATE, rows)
    shear = Text(
        "Коэффициент вязкости $eta$ принят для сдвига. Если в отчёте об испытаниях на одноосное сжатие он найден как "
        "отношение превышения напряжения над $sigma_L$ к скорости деформации, его нужно разделить на 3, иначе течение "
        "будет занижено втрое",
        "The viscosity $eta$ is that in shear. If the report of a uniaxial test gives the stress in excess of "
        "$sigma_L$ over the strain rate, divide it by 3, or the creep comes out 3 times too small",
    )
    calc.warn(shear, FLOW_LAW)
    return years


def _months(row: Calculation, part: Stretch[CreepingLayer], temperature: Formula) -> list[Calculation]:
    points, axis = part.layer.need("rheology", *part.path), Linear(degC, below="hold")
    viscosity = Table.of_points([(point.temperature, point.viscosity) for point in points], eta.unit, axis)
    yield_stress = Table.of_points([(point.temperature, point.yield_stress) for point in points], kPa, axis)
    title = Text(
        "Течение участка от {top} до {bottom} по месяцам", "Flow of the slice from {top} to {bottom} by months"
    )
    months = row.repeat(
        "month",
        title(top=Amount(part.top, m), bottom=Amount(part.bottom, m)),
        _MONTH,
        alpha_j,
        T_j,
        sigma_L,
        eta,
        rate,
        s_jk,
    )
    for number in range(1, 13):
        month = months.add()
        month.put({j: number})
        with remedy(_TOO_SHALLOW, *part.path):
            month.look_up(alpha_j, SEASON, j, z)
        month.compute(temperature)
        with remedy(_TOO_WARM, *part.path, "rheology"):
            month.look_up(sigma_L, yield_stress, T_j)
            month.look_up(eta, viscosity, T_j)
        month.compute_all(STRAIN_RATE, MONTHLY)
    return list(months)


def ice_flow(calc: Calculation, strata: Strata) -> None:
    calc.section(Text("Течение подземного льда", "Flow of the ground ice"))
    calc.compute(COVERED_ICE if T_top in calc else OPEN_ICE)
    if compare(calc[dT], ">", -2.5):
        warm = Text(
            "таблица охватывает лёд не теплее 2,5\u00a0°С ниже температуры замерзания ({difference})",
            "the table covers ice at least 2.5\u00a0K below its freezing point ({difference})",
        )
        cause = (
            ("structure", "top_temperature")
            if calc.get(T_top, calc[T_0]) > calc[T_0]
            else ("site", "ground_temperature")
        )
        raise out_of_range(warm(difference=calc.show(dT)), ICE_TEMPERATURE.source, *cause)
    calc.compute(DIAGONAL)
    calc.say(
        Text("Лёд делится на участки толщиной не более 0,4·$b$", "The ice is cut into slices of at most 0.4·$b$"), _I9
    )
    rows = calc.repeat(
        "ice",
        Text("Скорость осадки льда по участкам", "Settlement rate of the ice by slices"),
        _LAYER,
        upper,
        lower,
        k_top,
        k_bot,
        omega_top,
        omega_bot,
        v_ice_k,
    )
    for part in _parts(strata, 0.4 * calc[b]):
        row = slice_row(rows, part)
        at_both_ends(rows, FLOW, omega_top, omega_bot)
        for level, depth, factor in ((z_top, upper, k_top), (z_bot, lower, k_bot)):
            row.compute(BELOW_TABLE.of({z: level, d_m: depth}))
            row.look_up(factor, ICE_TEMPERATURE, level, dT)
        row.compute(ICE_SLICE_RATE)
    calc.compute(ICE_RATE, rows)


def _parts(strata: Strata, thickest: float) -> list[Stretch[CreepingLayer]]:
    parts = [part for stratum in strata for part in stratum.parts(thickest)]
    if len(parts) > _MOST_SLICES:
        many = Text(
            "получается более {count} расчётных участков; ограничьте глубину описания слоёв",
            "there are over {count} slices; describe the layers to a lesser depth",
        )
        raise out_of_range(many(count=_MOST_SLICES), None, "layers")
    return parts
