"""The temperature factor gamma_t (appendix П)."""

import difflib

from calcnote.calculations.core import (
    READ,
    RECALLED,
    Calculation,
    Formula,
    Linear,
    Named,
    Number,
    Symbol,
    Table,
    Text,
    aside,
    compare,
    ln,
    out_of_range,
    ratio,
    sqrt,
)
from calcnote.calculations.core.spelling import excerpt, find_name
from calcnote.calculations.core.units import ONE, K, degC, year
from calcnote.calculations.soils import Soil

from .inputs import Position
from .norm import PACKAGE, SP25
from .symbols import A_T, T_0, T_bf, T_e, T_m, T_top, d, gamma_t, sigma, tau, z_d
from .temperatures import Temperatures, x

T_centre = Symbol(
    "T_e,c",
    degC,
    "эквивалентная температура под серединой сооружения",
    "equivalent temperature under the middle of the structure",
)
T_m_centre = Symbol(
    "T_m,0",
    degC,
    "максимальная температура под серединой сооружения",
    "maximum temperature under the middle of the structure",
)
dT = Symbol(
    "Delta_T", K, "запас температуры грунта до начала оттаивания", "margin of the ground temperature to thawing"
)
dT_top = Symbol(
    "Delta_top",
    K,
    "запас среднегодовой температуры на кровле мерзлоты",
    "margin of the mean annual temperature of the permafrost table",
)
D_t = Symbol(
    "D_t", ONE, "коэффициент затухания случайных колебаний температуры", "damping of random temperature swings"
)
C = Symbol("C", ONE, "коэффициент, зависящий от вида фундамента", "coefficient of the foundation type")
v = Symbol("v", ONE, "коэффициент вариации несущей способности", "coefficient of variation of the capacity")

_APPENDIX = SP25.appendix("П", READ)
_P1 = SP25.formula("П.1", RECALLED)
_P2 = SP25.formula("П.2", RECALLED)
_LEAST_MARGIN = SP25.convention("top-margin")
_GREATEST_VARIATION = SP25.convention("variation-limit")

DAMPING = {
    part: Table(PACKAGE, f"damping/{part}", SP25.table("П.1", READ), ONE, Linear(x.unit, above="hold")) for part in "em"
}
AIR_DEVIATION = Table(PACKAGE, "air-deviation", SP25.table("П.2", READ), K, Named())

MARGIN = Formula(dT, T_bf - T_e, _APPENDIX)
TOP_MARGIN = Formula(dT_top, T_bf - T_0, _APPENDIX)
TOP_MARGIN_OF_BUILDING = Formula(dT_top, T_bf - T_top, _APPENDIX.using(_LEAST_MARGIN), at_least=Number(1, K))
VARIATION = Formula(v, 0.45 * (dT_top / A_T) ** ratio(1, 3) * sigma * D_t / (dT - C * sqrt(dT)), _P2, holds_in="si")
FACTOR = Formula(gamma_t, 1.15 * (1 + v**2) - 1.61 * v * sqrt(ln(tau / v)), _P1, holds_in="si")

_FOR_PILE, _FOR_FOOTING = Text("по длине сваи", "along the pile"), Text("под подошвой", "under the base")
_TOO_WARM = Text(
    "грунт слишком близок к оттаиванию ({value}), принцип I не допускается; предусмотрите охлаждение основания",
    "the ground is too close to thawing ({value}), so principle I is not permitted; cool the base",
)


def temperature_factor(calc: Calculation, field: Temperatures, under_footing: Soil | None = None) -> None:
    if gamma_t in calc:
        return
    calc.section(Text("Температурный коэффициент", "Temperature factor"))
    structure = field.structure
    if structure.is_bridge:
        calc.adopt(gamma_t, 1, SP25.clause("12.13", READ), Text("для опор мостов", "for a bridge"))
        return
    if field.profile:
        field.ground.factors.need("gamma_t", "factors")
    temperature = T_m if under_footing else T_e
    if structure.is_building and structure.position is not Position.centre:
        middle = Text(
            "Для зданий коэффициент определяется по температуре под серединой, независимо от положения фундамента",
            "For a building the factor follows from the temperature under the middle, wherever the foundation stands",
        )
        calc.say(middle, _APPENDIX)
        temperature, centre = T_m_centre if under_footing else T_centre, calc.part("centre")
        field.at(centre, temperature, "m" if under_footing else "e", z_d, d, at_centre=True)
        centre.export(temperature)
    factor_at(calc, temperature, structure.is_building, field.ground.climate.station, under_footing)


def factor_at(
    calc: Calculation, temperature: Symbol, building: bool, station: str | None, under_footing: Soil | None
) -> None:
    """Formulas (П.1) and (П.2) for a pile, or for a footing on the given soil."""
    if compare(calc[tau], "<", 2 * year.factor):
        short = Text("срок эксплуатации должен быть не менее 2 лет", "the service life must be at least 2 years")
        raise out_of_range(short, _P1, "structure", "service_life")
    calc.compute_all(MARGIN.of({T_e: temperature}), TOP_MARGIN_OF_BUILDING if building else TOP_MARGIN)
    calc.look_up(D_t, DAMPING["m" if under_footing else "e"], x, lead=_FOR_FOOTING if under_footing else _FOR_PILE)
    if sigma not in calc and station is not None:
        _air_deviation(calc, station)
    if under_footing:
        coefficient = 0.19 if under_footing is Soil.sandy_loam else 0 if _cohesionless(under_footing) else 0.29
        calc.adopt(C, coefficient, _APPENDIX, aside(Text("столбчатый фундамент", "a footing"), under_footing))
    else:
        calc.adopt(C, 0.24, _APPENDIX, Text("(свая)", "(a pile)"))
    if calc[dT] <= calc[C] ** 2:  # the denominator of (П.2) is not positive
        raise out_of_range(_TOO_WARM(value=calc.show(dT)), _P2)
    calc.compute(VARIATION)
    applies = Text("формула (П.1) применима", "formula (П.1) applies")
    varies = Text(
        "несущая способность слишком изменчива, принцип I не допускается",
        "the capacity varies too much, so principle I is not permitted",
    )
    calc.require(v <= 0.5, _GREATEST_VARIATION, "variation-limit", applies, varies)
    if calc.compute(FACTOR) <= 0:
        raise out_of_range(_TOO_WARM(value=calc.show(gamma_t)), _P1)
    calc.warn(
        Text(
            "Коэффициент $gamma_t$ найден по формулам, в которых показатели степени восстановлены без первоисточника. "
            "Он учитывает случайные годовые колебания, но не потепление: $T_0$ должна быть прогнозным значением.",
            "$gamma_t$ rests on formulas whose exponents are recalled. It covers random yearly swings, not a "
            "warming trend: $T_0$ must be the forecast value.",
        )
    )


def _cohesionless(soil: Soil) -> bool:
    return soil.sandy or soil is Soil.coarse


def _air_deviation(calc: Calculation, typed: str) -> None:
    stations = [name for name, value in AIR_DEVIATION.values.items() if value is not None]
    station = find_name(typed, stations)
    if station is None:
        nearest = ", ".join(difflib.get_close_matches(excerpt(typed), stations, cutoff=0.3)) or stations[0]
        message = Text(
            "для станции «{station}» в таблице нет значения; выберите другую (например, {nearest}) или задайте "
            "air_deviation",
            "the table has no value for “{station}”; choose another station (such as {nearest}) or give air_deviation",
        )
        raise out_of_range(message(station=excerpt(typed), nearest=nearest), AIR_DEVIATION.source, "climate", "station")
    calc.look_up(sigma, AIR_DEVIATION, station)
    if station == "Тамбей":
        low = Text(
            "Значение $sigma$ для этой станции намного ниже, чем у соседних (от 1,39 до 1,59 °С), и может быть "
            "опечаткой; при 1,4 °С коэффициент $v$ выше на 23 %",
            "The standard deviation of this station is far below its neighbours' (1.39 to 1.59 K) and may be a "
            "misprint; 1.4 K would raise $v$ by 23 %",
        )
        calc.warn(low, AIR_DEVIATION.source)
