"""What the kinds of thaw and creep read of a soil."""

from calcnote.calculations.core import (
    ANY,
    FRACTION,
    NOT_NEGATIVE,
    Input,
    Range,
    Symbol,
    Text,
    bad_value,
    compare,
    entry,
    quantity,
)
from calcnote.calculations.core.units import ONE, K, MPa, degC, hour, kN, kPa, m
from calcnote.calculations.soils import Soil

from .. import symbols as s
from ..strata import LayerExtent, NamedSoil

gamma_sb = Symbol("gamma_sb", kN / m**3, "удельный вес грунта во взвешенном состоянии", "buoyant unit weight")
A_th = Symbol("A_th", ONE, "коэффициент оттаивания", "thaw coefficient")
m_th = Symbol("m_th", MPa**-1, "коэффициент сжимаемости оттаивающего грунта", "compressibility of the thawing soil")
delta_i = Symbol(
    "Delta_i", ONE, "разность льдистости слоя и испытанного образца", "ice content of the layer less that of the sample"
)
E = Symbol("E", MPa, "модуль деформации талого грунта", "deformation modulus of the thawed soil")
f_n = Symbol("f_n", kPa, "отрицательное трение оттаивающего грунта", "negative friction of the thawing soil")
xi = Symbol("xi", ONE, "относительное сжатие", "relative compression")
sigma_u = Symbol(
    "sigma_u", kPa, "наибольшее напряжение линейного течения", "greatest stress at which the flow is linear"
)
n_p = Symbol("n_p", ONE, "пористость льда", "porosity of the ice")
k_ice = Symbol("k_i", K / (kPa * hour), "параметр вязкости льда", "fluidity of the ice")
eta = Symbol("eta", kPa * hour, "коэффициент вязкости при сдвиге", "shear viscosity")
sigma_L = Symbol("sigma_L", kPa, "предел текучести", "yield stress")
T_test = Symbol("T", degC, "температура испытания", "temperature of the test")


class ThawingSoil(NamedSoil):
    unit_weight: float | None = quantity(s.gamma, None, usual=(8, 28))
    buoyant_unit_weight: float | None = quantity(gamma_sb, None, usual=(3, 18))
    thaw_coefficient: float | None = quantity(A_th, None, FRACTION, usual=(0.0005, 0.4))
    thaw_compressibility: float | None = quantity(m_th, None, NOT_NEGATIVE, usual=(0.002, 3))
    ice_content_difference: float = quantity(delta_i, 0, Range(above=-1, at_most=1))
    deformation_modulus: float | None = quantity(E, None, usual=(1, 500))


class DraggingSoil(NamedSoil):
    side_friction: float | None = quantity(f_n, None, NOT_NEGATIVE, usual=(1, 150))
    liquidity_index: float | None = quantity(s.I_L, None, ANY, usual=(-1.5, 5))


class RheologyPoint(Input):
    temperature: float = quantity(T_test, range=Range(at_least=-60, at_most=0))
    viscosity: float = quantity(eta, usual=(1e5, 1e12))
    yield_stress: float = quantity(sigma_L, range=NOT_NEGATIVE, usual=(1, 2000))


class CreepingSoil(NamedSoil):
    soil: Soil = entry("вид грунта", "soil type", rare=True)
    unit_weight: float | None = quantity(s.gamma, None, usual=(8, 28))
    ice_content: float = quantity(s.i_i, 0, FRACTION)
    relative_compression: float | None = quantity(xi, None, FRACTION, usual=(0.0001, 0.1))
    linear_limit: float | None = quantity(sigma_u, None, usual=(10, 3000))
    rheology: list[RheologyPoint] | None = entry("реологические характеристики", "rheology", None)
    porosity: float | None = quantity(n_p, None, FRACTION, usual=(0.001, 0.3))
    fluidity: float | None = quantity(k_ice, None, usual=(1e-11, 1e-5))

    def verify(self) -> None:
        points = self.rheology
        if points is not None and (not points or len({point.temperature for point in points}) < len(points)):
            message = Text("нужны точки с разными температурами", "give points at different temperatures")
            raise bad_value(message, "rheology")

    @property
    def ice(self) -> bool:
        return self.soil is Soil.ice

    @property
    def ice_rich(self) -> bool:
        return not self.ice and compare(self.ice_content, ">", 0.4)


class ThawingLayer(ThawingSoil, LayerExtent):
    pass


class DraggingLayer(DraggingSoil, LayerExtent):
    pass


class CreepingLayer(CreepingSoil, LayerExtent):
    pass
