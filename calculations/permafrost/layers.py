"""The soil description: layers top down, each typed in full or taken from a catalogue."""

import math

from calcnote.calculations.core import (
    ANY,
    FRACTION,
    NOT_NEGATIVE,
    Choice,
    Input,
    Range,
    Symbol,
    Text,
    bad_value,
    compare,
    entry,
    out_of_range,
    quantity,
)
from calcnote.calculations.core.units import kPa
from calcnote.calculations.soils import Soil

from . import symbols as s
from .strata import AnySoil, Column, LayerExtent, NamedSoil, Stretch

FROZEN = Range(at_least=-60, at_most=0)
TOO_MUCH_UNFROZEN = Text(
    "незамёрзшей воды не может быть больше суммарной влажности", "it cannot exceed the total moisture"
)


class SalinityType(Choice):
    marine = "морской", "marine"
    continental = "континентальный", "continental"


class SalinityGrade(Choice):
    weak = "слабозасолённый", "weakly saline"
    medium = "среднезасолённый", "moderately saline"
    strong = "сильнозасолённый", "strongly saline"


class PeatOrigin(Choice):
    lowland = "низинный торф", "lowland peat"
    highland = "верховой торф", "highland peat"


class Decomposition(Choice):
    slight = "слаборазложившийся торф", "slightly decomposed peat"
    medium = "среднеразложившийся торф", "moderately decomposed peat"


class Heave(Choice):
    high = "высокая пучинистость", "high frost susceptibility"
    medium = "средняя пучинистость", "medium frost susceptibility"
    low = "низкая пучинистость", "low frost susceptibility"
    none = "непучинистый грунт", "non-heaving soil"


class State(Choice):
    hard = "твёрдомёрзлый грунт", "hard-frozen soil"
    plastic = "пластичномёрзлый грунт", "plastic-frozen soil"
    loose = "сыпучемёрзлый грунт", "loose-frozen soil"


class Group(Choice):
    """Rows that the norm's tables share among soil types."""

    coarse = "крупнообломочные грунты", "coarse soil"
    sand = "пески", "sands"
    sandy = "песчаные грунты", "sandy soil"
    clayey = "глинистые грунты", "clayey soil"
    sand_coarse_medium = "пески крупные и средней крупности", "coarse and medium sands"
    coarse_sand_coarse_medium = (
        "крупнообломочные грунты, пески крупные и средней крупности",
        "coarse soil, coarse and medium sands",
    )
    sand_fine_medium = "пески мелкие и средние", "fine and medium sands"
    sand_fine_silty = "пески мелкие и пылеватые", "fine and silty sands"
    sandy_loam = "супеси", "sandy loams"
    loam = "суглинки", "loams"
    light_loam = "суглинки лёгкие", "light loams"
    loam_clay = "суглинки и глины", "loams and clays"
    heavy_loam_clay = "суглинки тяжёлые и глины", "heavy loams and clays"
    icy = "грунты с льдистостью от 0,2", "soil with an ice content of 0.2 or more"
    peaty = "заторфованные грунты и торф", "peaty soil and peat"
    lime_sand = "известково-песчаный раствор", "lime-sand grout"


class CurvePoint(Input):
    temperature: float = quantity(s.T, range=FROZEN)
    value: float = quantity(Symbol("R", kPa, "сопротивление", "resistance"), range=NOT_NEGATIVE, usual=(2, 10000))


Tested = float | list[CurvePoint] | None


class StrengthTest(Input):
    equivalent_cohesion: float | None = quantity(s.c_eq, None, usual=(5, 3000))
    uniaxial_strength: float | None = quantity(s.R_c, None, usual=(10, 10000))
    gamma_g: float = quantity(s.gamma_g, usual=(1, 2))
    unit_weight: float = quantity(s.gamma_I, usual=(8, 25))

    def verify(self) -> None:
        if self.uniaxial_strength is None:
            self.need("equivalent_cohesion")


def is_peaty(soil: Soil, organic_content: float) -> bool:
    return soil is not Soil.peat and compare(organic_content, ">", 0.03 if soil.sandy else 0.05)


class SoilDescription(NamedSoil):
    moisture: float | None = quantity(s.W_tot, None, Range(above=0, at_most=20))
    moisture_between_ice: float | None = quantity(s.W_m, None, Range(above=0, at_most=20))
    dry_density: float | None = quantity(s.rho_d, None, usual=(50, 2400))
    plastic_limit: float | None = quantity(s.W_p, None, Range(at_least=0, at_most=2))
    plasticity_index: float | None = quantity(s.I_p, None, FRACTION)
    liquidity_index: float | None = quantity(s.I_L, None, ANY, usual=(-1.5, 5))
    saturation: float | None = quantity(s.S_r, None, FRACTION)
    fines: float | None = quantity(s.fines, None, FRACTION)
    ice_content: float = quantity(s.i_i, 0, FRACTION, decisive=True)
    salinity_percent: float | None = quantity(s.D_sal, None, NOT_NEGATIVE, usual=(0.02, 5))
    salinity_type: SalinityType | None = entry("тип засоления", "type of salinity", None)
    salinity_grade: SalinityGrade | None = entry("степень засолённости", "grade of salinity", None)
    organic_content: float = quantity(s.I_om, 0, FRACTION, decisive=True)
    peat_origin: PeatOrigin = entry(
        "происхождение торфа", "origin of the peat", "lowland", applies=lambda soil: soil.organic
    )
    peat_decomposition: Decomposition = entry(
        "степень разложения торфа", "decomposition of the peat", "medium", applies=lambda soil: soil.organic
    )
    heave: Heave | None = entry("пучинистость", "frost susceptibility", None)
    heave_stress: float | None = quantity(s.tau_fh, None, NOT_NEGATIVE, usual=(5, 400))
    state: State | None = entry("состояние мёрзлого грунта", "state of the frozen soil", None)
    side_friction: float = quantity(s.f_i, "0 kPa", NOT_NEGATIVE, usual=(1, 150))
    freezing_point: float | None = quantity(s.T_bf_i, None, FROZEN, usual=(-10, 0))
    unfrozen_moisture: float | None = quantity(s.W_w, None, NOT_NEGATIVE, usual=(0.001, 5))
    conductivity_frozen: float | None = quantity(s.lambda_f_i, None, usual=(0.2, 5))
    conductivity_thawed: float | None = quantity(s.lambda_th, None, usual=(0.1, 4))
    heat_capacity_frozen: float | None = quantity(s.C_f_i, None, usual=(5e5, 5e6))
    heat_capacity_thawed: float | None = quantity(s.C_th, None, usual=(5e5, 5e6))
    latent_heat: float | None = quantity(s.L_v, None, NOT_NEGATIVE, usual=(5e6, 3.4e8))
    tip_resistance: Tested = quantity(s.R_test, None, NOT_NEGATIVE, usual=(20, 10000))
    adfreeze_resistance: Tested = quantity(s.R_af_test, None, NOT_NEGATIVE, usual=(2, 1000))
    shear_resistance: Tested = quantity(s.R_sh_test, None, NOT_NEGATIVE, usual=(2, 1000))
    strength_test: StrengthTest | None = entry("испытания на прочность", "strength test", None)

    def verify(self) -> None:
        if self.soil is Soil.rock:
            raise out_of_range(
                Text("скальные грунты в этом расчёте не рассматриваются", "rock is not covered here"), None, "soil"
            )
        if self.soil is not Soil.peat and compare(self.organic_content, ">", 0.5):
            message = Text(
                "при содержании органики более 0,5 грунт является торфом: задайте soil: peat",
                "over 0.5 the soil is peat: give soil: peat",
            )
            raise bad_value(message, "organic_content")
        if self.unfrozen_moisture and self.moisture and compare(self.unfrozen_moisture, ">", self.moisture):
            raise bad_value(TOO_MUCH_UNFROZEN, "unfrozen_moisture")
        if self.saline:
            self.need("salinity_type")
        for key in ("tip_resistance", "adfreeze_resistance", "shear_resistance"):
            verify_curve(getattr(self, key), key)

    @property
    def saline(self) -> bool:
        return bool(self.salinity_percent)

    @property
    def peaty(self) -> bool:
        return is_peaty(self.soil, self.organic_content)

    @property
    def organic(self) -> bool:
        return self.peaty or self.soil is Soil.peat

    @property
    def plain(self) -> bool:
        return not (self.saline or self.organic)

    @property
    def icy(self) -> bool:
        return compare(self.ice_content, ">=", 0.2)


class Layer(SoilDescription, LayerExtent):
    pass


Stratum = Stretch[Layer]


class Borehole(Column[SoilDescription, Layer]):
    pass


class OneLayer(Input):
    layer: Layer = entry("грунт", "soil")
    soils: dict[str, SoilDescription] | None = entry("каталог грунтов (ИГЭ)", "catalogue of soils", None, printed=False)

    @classmethod
    def accept(cls, raw: object) -> object:
        if not isinstance(raw, dict) or "layer" not in raw:
            return raw
        column = Borehole.accept({**raw, "layers": [raw["layer"]]})
        assert isinstance(column, dict)
        return {**raw, "layer": column["layers"][0], "soils": column.get("soils")}

    @property
    def stratum(self) -> Stratum:
        return Stretch(0, self.layer, 0, math.inf, ("layer",))


class ThawedSoil(Choice):
    clayey = "оттаявший глинистый грунт", "thawed clayey soil"
    saturated_sand = "оттаявший водонасыщенный песок", "thawed saturated sand"


class SubgradeSoil(AnySoil):
    subgrade_factor: float | None = quantity(s.K_s, None, NOT_NEGATIVE, usual=(500, 200000))
    thawed_soil: ThawedSoil | None = entry("снижение жёсткости при оттаивании", "softening by thaw", None)


class CompressibleSoil(AnySoil):
    unit_weight: float | None = quantity(s.gamma, None, usual=(8, 28))
    deformation_modulus: float | None = quantity(s.E_f, None, usual=(1, 500))
    compressibility: float | None = quantity(s.m_f, None, usual=(0.001, 1))
    ice_content: float = quantity(s.i_i, 0, FRACTION)


def verify_curve(tested: Tested, key: str) -> None:
    if isinstance(tested, list) and (not tested or len({point.temperature for point in tested}) < len(tested)):
        raise bad_value(Text("нужны точки с разными температурами", "give points at different temperatures"), key)
