"""Freezing point and thermal properties of one layer (appendix Б). A tested value replaces its step."""

from itertools import pairwise

from calcnote.calculations.core import (
    DERIVED,
    LOST,
    READ,
    Bands,
    Calculation,
    Formula,
    Linear,
    Named,
    Refusal,
    Symbol,
    Table,
    Text,
    aside,
    compare,
    greatest,
    out_of_range,
)
from calcnote.calculations.core.units import ONE, J, K, degC, kg, m, tonne
from calcnote.calculations.soils import Soil

from .layers import Group, SalinityGrade, SalinityType, Stratum
from .norm import PACKAGE, SP25
from .symbols import (
    CONDUCTIVITY,
    SPECIFIC_HEAT,
    C_f_i,
    C_th,
    D_sal,
    I_om,
    I_p,
    L_v,
    T_bf_i,
    W_m,
    W_p,
    W_tot,
    W_w,
    lambda_f_i,
    lambda_th,
    rho_d,
)

T_f = Symbol(
    "T_f",
    degC,
    "температура, при которой определяются свойства мёрзлого грунта",
    "temperature at which the frozen properties are taken",
)
T_a = Symbol("T_a", degC, "температура грунта", "ground temperature")
A_bf = Symbol(
    "A_bf", degC, "температура начала замерзания незасолённого грунта", "freezing point of the non-saline soil"
)
B_bf = Symbol("B_bf", K, "коэффициент, зависящий от типа засоления", "coefficient of the type of salinity")
T_min = Symbol("T_bf,m", degC, "температура начала замерзания минеральной части", "freezing point of the mineral part")
T_peat = Symbol("T_bf,p", degC, "температура начала замерзания торфа", "freezing point of peat")
C_ps = Symbol("C_ps", ONE, "концентрация порового раствора", "concentration of the pore solution")
k_w = Symbol("k_w", ONE, "коэффициент содержания незамёрзшей воды", "unfrozen-water coefficient")
eta = Symbol(
    "eta", ONE, "коэффициент влияния засолённости на незамёрзшую воду", "unfrozen-water coefficient of salinity"
)
T_15 = Symbol(
    "T_15",
    degC,
    "температура, к которой отнесена табличная теплопроводность",
    "temperature to which the tabulated conductivity refers",
)
W_15 = Symbol("W_w,15", ONE, "содержание незамёрзшей воды при минус 15 °С", "unfrozen moisture at minus 15 °C")
C_s = Symbol("C_s", SPECIFIC_HEAT, "удельная теплоёмкость скелета грунта", "specific heat of the skeleton")
C_sm = Symbol("C_s,m", SPECIFIC_HEAT, "удельная теплоёмкость минеральной части", "specific heat of the mineral part")
C_sp = Symbol("C_s,p", SPECIFIC_HEAT, "удельная теплоёмкость торфа", "specific heat of peat")
C_w = Symbol("C_w", SPECIFIC_HEAT, "удельная теплоёмкость поровой воды", "specific heat of the pore water")
C_wt = Symbol(
    "C_wt",
    SPECIFIC_HEAT,
    "удельная теплоёмкость раствора при данной температуре",
    "specific heat of the solution at this temperature",
)
C_i = Symbol("C_i", SPECIFIC_HEAT, "удельная теплоёмкость льда", "specific heat of ice")
L_0 = Symbol("L_0", J / kg, "удельная теплота таяния льда", "latent heat of ice")
lambda_fm = Symbol(
    "lambda_fm", CONDUCTIVITY, "теплопроводность грунта при минус 15 °С и ниже", "conductivity at minus 15 °C and below"
)

_HELD = Linear(degC, "hold", "hold")
_NOT_WARMER = SP25.convention("frozen-properties")
_THAWED_SOLUTION = SP25.convention("thawed-solution")
_PEAT_WATER = SP25.formula("Б.5", LOST)
_B3, _B4, _B13 = (SP25.formula(number, READ) for number in ("Б.3", "Б.4", "Б.13"))
_B8 = SP25.table("Б.8", READ)

FREEZING_POINT = Table(PACKAGE, "factors/freezing_point", SP25.table("Б.1", READ), degC, Named())
PEAT_FREEZING_POINT = Table(
    PACKAGE, "peat-freezing-point", SP25.table("Б.2", READ), degC, Named(), Linear(ONE, "hold", "hold")
)
UNFROZEN = Table(PACKAGE, "unfrozen-kw", SP25.table("Б.3", READ), ONE, Bands(ONE), _HELD)
UNFROZEN_SALINE = Table(PACKAGE, "unfrozen-eta", SP25.table("Б.4", READ), ONE, Bands(ONE), _HELD)
SKELETON = Table(PACKAGE, "factors/skeleton_heat_capacity", SP25.table("Б.6", READ), SPECIFIC_HEAT, Named())
PEAT_SKELETON = Table(PACKAGE, "factors/peat_heat_capacity", SP25.table("Б.6", READ), SPECIFIC_HEAT, Named())
PORE_WATER = Table(PACKAGE, "pore-water", SP25.table("Б.7", READ), SPECIFIC_HEAT, _HELD)
CONDUCTIVITIES = {
    column: Table(
        PACKAGE,
        f"conductivity/{column}",
        _B8,
        CONDUCTIVITY,
        Named(),
        Linear(tonne.fixed() / m**3),
        Linear(ONE, "hold", "hold"),
    )
    for column in ("thawed", "frozen", *(f"frozen_{grade.name}" for grade in SalinityGrade))
}

CONCENTRATION = Formula(C_ps, D_sal / (D_sal + 100 * W_tot), SP25.formula("Б.2", READ), holds_in="si")
CONCENTRATION_BETWEEN_ICE = CONCENTRATION.of({W_tot: W_m})
SALINE_FREEZING_POINT = Formula(T_bf_i, A_bf - B_bf * (53 * C_ps + 40 * C_ps**2), _B3)
SALINE_MINERAL_PART = SALINE_FREEZING_POINT.of({T_bf_i: T_min})
PEATY_FREEZING_POINT = Formula(T_bf_i, greatest(T_min, T_peat), SP25.appendix("Б", READ))
FROZEN_AT = Formula(T_f, T_a, _NOT_WARMER, at_most=T_bf_i)
PLAIN_WATER = Formula(W_w, k_w * W_p, _B4, at_most=W_tot)
SALINE_WATER = Formula(W_w, k_w * W_p + eta * D_sal / 100, _B4, at_most=W_tot, holds_in="si")
PEATY_SKELETON = Formula(C_s, C_sm * (1 - I_om) + C_sp * I_om, SP25.formulas("Б.11", "Б.12", READ))
SALINE_WATER_HEAT = Formula(C_w, C_wt - 4550 * C_ps, SP25.formula("Б.7", READ), holds_in="si")
ICE_HEAT = Formula(C_i, 2120 + 7.8 * T_f, SP25.formula("Б.9", DERIVED), holds_in="si")
THAWED_HEAT_CAPACITY = Formula(C_th, (C_s + C_w * W_tot) * rho_d, SP25.formula("Б.6", READ))
FROZEN_HEAT_CAPACITY = Formula(
    C_f_i, (C_s + C_w * W_w + C_i * (W_tot - W_w)) * rho_d, SP25.formulas("Б.8", "Б.10", READ)
)
LATENT_HEAT = Formula(L_v, L_0 * (W_tot - W_w) * rho_d, SP25.formula("Б.15", READ))
FROZEN_CONDUCTIVITY = Formula(lambda_f_i, lambda_fm - (lambda_fm - lambda_th) * (W_w - W_15) / (W_tot - W_15), _B13)
FULLY_FROZEN_CONDUCTIVITY = Formula(lambda_f_i, lambda_fm, _B13)

# What does not depend on the temperature, so that one soil at two temperatures shows it once.
CONSTANTS = L_0, C_s, C_ps, lambda_fm, lambda_th, W_15

_MOISTURE_MARGIN = 0.05
_GIVE_TESTED = Text(
    "{why}; задайте теплопроводность слоя по испытаниям (conductivity_frozen, conductivity_thawed)",
    "{why}; give the tested conductivity of the layer (conductivity_frozen, conductivity_thawed)",
)


class SoilProperties:
    """Computes a layer's properties in `calc` as they are asked for, each once."""

    def __init__(self, calc: Calculation, stratum: Stratum) -> None:
        self.calc, self.layer, self.path = calc, stratum.layer, stratum.path

    def freezing_point(self) -> float:
        calc, layer = self.calc, self.layer
        if T_bf_i in calc:
            return calc[T_bf_i]
        if layer.soil is Soil.peat:
            return calc.look_up(T_bf_i, PEAT_FREEZING_POINT, layer.peat_decomposition, W_tot)
        if layer.saline:
            self.concentration()
            calc.look_up(A_bf, FREEZING_POINT, layer.soil)
            marine = layer.salinity_type is SalinityType.marine
            calc.adopt(B_bf, 1 if marine else 0.85, _B3, aside(layer.salinity_type))
            calc.compute(SALINE_MINERAL_PART if layer.peaty else SALINE_FREEZING_POINT)
        else:
            calc.look_up(T_min if layer.peaty else T_bf_i, FREEZING_POINT, layer.soil)
        if layer.peaty:
            calc.look_up(T_peat, PEAT_FREEZING_POINT, layer.peat_decomposition, W_tot)
            calc.compute(PEATY_FREEZING_POINT)
        return calc[T_bf_i]

    def frozen_at(self, temperature: Symbol) -> None:
        """Sets the temperature of the frozen properties that follow."""
        self.freezing_point()
        self.calc.compute(FROZEN_AT.of({T_a: temperature}))

    def frozen_heat_capacity(self) -> None:
        if C_f_i not in self.calc:
            self.unfrozen_water()
            self._skeleton_heat()
            self._water_heat(self.calc, T_f)
            self.calc.compute_all(ICE_HEAT, FROZEN_HEAT_CAPACITY)

    def thawed_heat_capacity(self) -> None:
        if C_th not in self.calc:
            self._skeleton_heat()
            thawed = self.calc.part("thawed")
            if self.layer.saline:
                thawed.adopt(T_a, 0, _THAWED_SOLUTION, Text("в талом состоянии", "when thawed"))
            self._water_heat(thawed, T_a)
            thawed.compute(THAWED_HEAT_CAPACITY)
            thawed.export(C_th)

    def latent_heat(self) -> None:
        if L_v not in self.calc:
            self.unfrozen_water()
            if L_0 not in self.calc:
                self.calc.adopt(L_0, 335000, LATENT_HEAT.source)
            self.calc.compute(LATENT_HEAT)

    def thawed_conductivity(self) -> None:
        if lambda_th not in self.calc:
            self._conductivity(lambda_th, "thawed")

    def frozen_conductivity(self) -> None:
        calc, layer = self.calc, self.layer
        if lambda_f_i in calc:
            return
        if lambda_fm not in calc:
            grade = layer.need("salinity_grade", *self.path) if layer.saline and not layer.organic else None
            self._conductivity(lambda_fm, f"frozen_{grade.name}" if grade else "frozen")
        freezing = compare(calc[T_f], ">", -15) and self.unfrozen_water() > 0 and layer.unfrozen_moisture is None
        if freezing and W_15 not in calc:
            cold = calc.part("cold")
            cold.adopt(T_15, -15, _B13)
            self.compute_unfrozen(cold, W_15, T_15)
            cold.export(W_15)
        if not freezing or compare(calc[W_w], "<=", calc[W_15]):
            lead = Text(
                "При дальнейшем охлаждении вода не вымерзает, поэтому теплопроводность мёрзлого грунта слоя",
                "No more water freezes on further cooling, so the frozen conductivity of the layer is",
            )
            calc.compute(FULLY_FROZEN_CONDUCTIVITY, lead=lead)
        else:
            self.thawed_conductivity()
            calc.compute(FROZEN_CONDUCTIVITY)

    def concentration(self) -> None:
        if C_ps not in self.calc:
            self.calc.compute(CONCENTRATION_BETWEEN_ICE if W_m in self.calc else CONCENTRATION)

    def unfrozen_water(self) -> float:
        if W_w not in self.calc:
            if self.layer.organic:
                message = Text(
                    "для заторфованного грунта и торфа задайте содержание незамёрзшей воды по испытаниям",
                    "peaty soil and peat need a tested unfrozen moisture",
                )
                raise Refusal("missing", message, (*self.path, "unfrozen_moisture"), _PEAT_WATER)
            self.compute_unfrozen(self.calc, W_w, T_f)
        return self.calc[W_w]

    def compute_unfrozen(self, calc: Calculation, symbol: Symbol, temperature: Symbol) -> None:
        layer, loose = self.layer, Text("у несвязного грунта", "of cohesionless soil")
        if not layer.soil.clayey and not layer.saline and not layer.plasticity_index:
            calc.adopt(symbol, 0, _B4, Text("в незасолённом несвязном грунте", "of non-saline cohesionless soil"))
            return
        for index in (W_p, I_p):
            if index not in calc and not layer.soil.clayey:
                calc.adopt(index, 0, _B4, loose)
        calc.look_up(k_w, UNFROZEN, I_p, temperature)
        if layer.saline:
            calc.look_up(eta, UNFROZEN_SALINE, I_p, temperature)
        calc.compute((SALINE_WATER if layer.saline else PLAIN_WATER).of({W_w: symbol}))

    def _skeleton_heat(self) -> None:
        calc, layer = self.calc, self.layer
        if C_s in calc:
            return
        if layer.soil is not Soil.peat:
            calc.look_up(C_sm if layer.peaty else C_s, SKELETON, _thermal_group(layer.soil))
        if layer.organic:
            calc.look_up(C_sp if layer.peaty else C_s, PEAT_SKELETON, layer.peat_origin)
        if layer.peaty:
            calc.compute(PEATY_SKELETON)

    def _water_heat(self, calc: Calculation, temperature: Symbol) -> None:
        if self.layer.saline:
            self.concentration()
            calc.look_up(C_wt, PORE_WATER, temperature)
            calc.compute(SALINE_WATER_HEAT)
        elif C_w not in calc:
            calc.adopt(C_w, 4200, THAWED_HEAT_CAPACITY.source)

    def _conductivity(self, symbol: Symbol, column: str) -> None:
        calc, layer, table = self.calc, self.layer, CONDUCTIVITIES[column]
        group = (
            Group.peaty if layer.organic else Group.coarse if layer.soil is Soil.coarse else _thermal_group(layer.soil)
        )
        grade = aside(layer.salinity_grade) if column.startswith("frozen_") else None
        try:
            calc.look_up(symbol, table, group, rho_d, W_tot, lead=grade)
        except Refusal as refusal:
            if refusal.code == "missing":
                raise
            raise out_of_range(_GIVE_TESTED(why=refusal.message), _B8, *self.path) from None
        driest, wettest = _moisture_range(table.values[group.name], calc[rho_d] / tonne.factor)
        moisture = calc[W_tot]
        if compare(moisture, "<", driest - _MOISTURE_MARGIN) or compare(moisture, ">", wettest + _MOISTURE_MARGIN):
            why = Text(
                "влажность {value} выходит за пределы таблицы более чем на 0,05",
                "the moisture {value} is more than 0.05 outside the table",
            )
            raise out_of_range(_GIVE_TESTED(why=why(value=calc.show(W_tot))), _B8, *self.path, "moisture")


def _thermal_group(soil: Soil) -> Group:
    return Group.sandy_loam if soil is Soil.sandy_loam else Group.loam_clay if soil.clayey else Group.sand


def _moisture_range(rows: dict[float, dict[float, float]], density: float) -> tuple[float, float]:
    """The table's least and greatest moisture, interpolated in density."""
    low, high = next(pair for pair in pairwise(sorted(rows)) if compare(density, "<=", pair[1]))
    share = (density - low) / (high - low)
    driest, wettest = (end(rows[low]) + share * (end(rows[high]) - end(rows[low])) for end in (min, max))
    return driest, wettest
