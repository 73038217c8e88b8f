"""A pile in ice-rich soil, its ground and its factors."""

from calcnote.calculations.core import FRACTION, NOT_NEGATIVE, Input, Range, Symbol, entry, quantity
from calcnote.calculations.core.units import kPa
from calcnote.calculations.soils import Soil

from .. import symbols as s
from ..inputs import Compression, ProfilePoint, Responsible, Surface, verify_profile
from ..layers import is_peaty
from ..pile.inputs import SECTION, D_h, PileSection, R_g_test, a, h_c
from ..strata import Column, Extent, NamedSoil

R_cushion = Symbol("R_c", kPa, "расчётное давление на грунт подушки", "design pressure on the soil of the cushion")

_DEPTH = Range(at_least=0, at_most=200)


class IcySoil(NamedSoil):
    soil: Soil = entry("вид грунта", "soil type", rare=True)
    ice_content: float = quantity(s.i_i, 0, FRACTION, decisive=True)
    tip_resistance: float | None = quantity(s.R_test, None, NOT_NEGATIVE, usual=(20, 10000))
    salinity_percent: float | None = quantity(s.D_sal, None, NOT_NEGATIVE, usual=(0.02, 5))
    organic_content: float | None = quantity(s.I_om, None, FRACTION)

    @property
    def plain(self) -> bool:
        return not self.salinity_percent and not is_peaty(self.soil, self.organic_content or 0)


class IcyLayer(IcySoil, Extent):
    pass


class GroutedPile(PileSection):
    depth: float = quantity(s.d, range=_DEPTH, usual=(2, 50))
    hole_diameter: float = quantity(D_h, range=SECTION, usual=(0.1, 3.5))
    surface: Surface = entry(
        "поверхность сваи", "surface of the pile", "concrete", applies=lambda pile: pile.grout_adfreeze is None
    )
    grout_adfreeze: float | None = quantity(R_g_test, None, NOT_NEGATIVE, usual=(2, 1000))
    cushion_thickness: float = quantity(h_c, range=_DEPTH, usual=(0.05, 5))
    cushion_resistance: float | None = quantity(R_cushion, None, NOT_NEGATIVE, usual=(100, 10000))
    spacing: float | None = quantity(a, None, usual=(0.3, 20))


class IcySite(Input):
    permafrost_top: float = quantity(s.d_0, range=_DEPTH, usual=(0.2, 30))
    temperature_profile: list[ProfilePoint] = entry(
        "расчётная температура грунта по глубине", "design ground temperature by depth"
    )

    def verify(self) -> None:
        verify_profile(self.temperature_profile)


class IcyFactors(Input):
    gamma_t: float = quantity(s.gamma_t, usual=(0.2, 1.2))
    gamma_c: float = quantity(s.gamma_c, 1, usual=(0.5, 1.5))
    gamma_n: float | None = quantity(s.gamma_n, None, usual=(1, 1.5))


class IceRichGround(Responsible, Column[IcySoil, IcyLayer]):
    max_slice: float = quantity(s.h_max, "2 m", Range(at_least=0.01), usual=(0.01, 10))
    site: IcySite = entry("площадка", "site")
    pile: GroutedPile = entry("свая", "pile")
    load: Compression = entry("нагрузки", "loads")
    factors: IcyFactors = entry("заданные коэффициенты", "given factors")
