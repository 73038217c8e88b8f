"""The structure, the site, the climate and the loads of a foundation on permafrost."""

from calcnote.calculations.core import (
    ANY,
    NOT_NEGATIVE,
    Choice,
    Input,
    Range,
    Symbol,
    Text,
    bad_value,
    compare,
    entry,
    quantity,
)
from calcnote.calculations.core.units import ONE

from . import symbols as s
from .layers import FROZEN, Borehole

gamma_c0 = Symbol(
    "gamma_c,0", ONE, "коэффициент условий работы по виду фундамента", "working-condition factor of the foundation type"
)
GROUND = Range(at_least=-60, at_most=30)

ROUND_OR_RECTANGULAR = Text("задайте либо diameter, либо width и length", "give either diameter, or width and length")


class StructureType(Choice):
    building = "здание с холодным подпольем", "building with a cold crawl space"
    line_support = "опора линейного сооружения", "support of a line structure"
    open = "без теплового влияния сооружения", "no thermal influence"
    bridge = "опора моста", "bridge support"


class Position(Choice):
    centre = "под серединой сооружения", "under the middle", "середина", "под серединой", "центр", "center"
    edge = "под краем сооружения", "under the edge", "край", "под краем"
    corner = "под углом сооружения", "under a corner", "угол", "под углом"


class Cap(Choice):
    high_cap = "высокий ростверк", "raised cap"
    buried_cap = "заглублённый ростверк", "buried cap"


class Support(Choice):
    pier_2_4m = "массивная опора шириной от 2 до 4 м", "massive pier 2 to 4 m wide"
    pier_4m = "массивная опора шириной 4 м и более", "massive pier 4 m wide or more"
    pier_columns = "столбчатая или свайная опора", "column or pile pier"
    abutment = "обсыпной устой", "buried abutment"
    abutment_sand = "устой, обсыпанный песчаным грунтом", "abutment buried in sand"


class FromTable(Choice):
    table = "по таблице Д.2", "from Table Д.2"


class Responsibility(Choice):
    I = "I", "I"
    II = "II", "II"
    III = "III", "III"


class SnowFormula(Choice):
    corrected = "исправленная", "corrected"
    printed = "как напечатана", "as printed"


class Traffic(Choice):
    rail = "железнодорожная", "railway"
    rail_horizontal = "железнодорожная с горизонтальными силами", "railway, with horizontal forces"
    road = "автодорожная", "road"
    road_horizontal = "автодорожная с горизонтальными силами", "road, with horizontal forces"
    standing = "неподвижная", "standing"


class Surface(Choice):
    concrete = "бетон", "concrete"
    steel = "сталь", "steel"
    timber = "дерево", "timber"
    oiled_timber = "дерево с масляным антисептиком", "oiled timber"


class Structure(Input):
    type: StructureType = entry("тип сооружения", "type of the structure")
    width: float | None = quantity(s.B, None, usual=(3, 200))
    length: float | None = quantity(s.L, None, usual=(3, 500))
    diameter: float | None = quantity(s.D_b, None, usual=(3, 150))
    position: Position | None = entry("положение фундамента в плане", "position of the foundation in plan", None)
    top_temperature: float | FromTable | None = quantity(s.T_top, None, GROUND, usual=(-25, 0))
    paved_apron: bool = entry(
        "отмостка с асфальтовым покрытием", "paved apron", False, applies=lambda it: it.position is not None
    )
    cap: Cap | None = entry("ростверк", "pile cap", None)
    support: Support | None = entry("вид опоры моста", "kind of bridge support", None)
    service_life: float = quantity(s.tau, "50 year", usual=(5, 200))

    def verify(self) -> None:
        if self.diameter is not None and (self.width is not None or self.length is not None):
            raise bad_value(ROUND_OR_RECTANGULAR, "diameter")
        if self.diameter is not None and self.position is Position.corner:
            raise bad_value(Text("у круглого в плане сооружения нет углов", "a round plan has no corner"), "position")

    @property
    def is_building(self) -> bool:
        return self.type is StructureType.building

    @property
    def is_bridge(self) -> bool:
        return self.type is StructureType.bridge


class ProfilePoint(Input):
    depth: float = quantity(s.depth, range=NOT_NEGATIVE, usual=(0.1, 100))
    temperature: float = quantity(s.T, range=GROUND, usual=(-25, 15))


class Site(Input):
    ground_temperature: float | None = quantity(s.T_0, None, GROUND, usual=(-15, 0))
    thaw_depth: float | None = quantity(s.d_th_n, None, usual=(0.2, 6))
    permafrost_top: float | None = quantity(s.d_pf, None, usual=(0.3, 30))
    freezing_point: float | None = quantity(s.T_bf, None, FROZEN, usual=(-10, 0))
    conductivity_frozen: float | None = quantity(s.lambda_f, None, usual=(0.2, 5))
    heat_capacity_frozen: float | None = quantity(s.C_f, None, usual=(5e5, 5e6))
    installation_temperature: float | None = quantity(s.T_w, None, GROUND, usual=(-20, 5))
    temperature_profile: list[ProfilePoint] | None = entry(
        "температура грунта по глубине", "ground temperature by depth", None
    )

    def verify(self) -> None:
        if self.permafrost_top is not None:
            self.need("thaw_depth")
        if self.temperature_profile is not None:
            verify_profile(self.temperature_profile)


def verify_profile(profile: list[ProfilePoint]) -> None:
    if not profile or len({point.depth for point in profile}) < len(profile):
        raise bad_value(
            Text("нужны точки с разными глубинами", "give points at different depths"), "temperature_profile"
        )


class Observation(Input):
    depth: float = quantity(s.d_obs, usual=(0.2, 6))
    temperature: float = quantity(s.T_obs, usual=(1, 25))
    duration: float = quantity(s.t_obs, usual=(30, 270))


def _sets_thaw(climate: "Seasons") -> bool:
    return climate.summer_duration is not None


def _has_snow(climate: "Seasons") -> bool:
    return climate.snow_depth is not None


class Seasons(Input):
    summer_temperature: float | None = quantity(s.T_th_m, None, usual=(1, 25))
    summer_duration: float | None = quantity(s.t_th_m, None, Range(above=0, at_most=366), usual=(30, 270))
    winter_temperature: float | None = quantity(s.T_f_m, None, FROZEN, usual=(-45, -2))
    winter_duration: float | None = quantity(s.t_f_m, None, Range(above=0, at_most=366), usual=(100, 340))
    arctic_coast: bool = entry(
        "климатический подрайон IБ или IГ", "Arctic coast (subregion IБ or IГ)", False, applies=_sets_thaw
    )
    snow_depth: float | None = quantity(s.d_s, None, NOT_NEGATIVE, usual=(0.02, 2))
    snow_density: float | None = quantity(s.rho_s, None, usual=(0.05, 0.6))
    snow_conductivity: float | None = quantity(s.lambda_s, None, usual=(0.03, 1))
    windy: bool = entry("скорость ветра зимой более 5 м/с", "winter wind over 5 m/s", False, applies=_has_snow)
    snow_formula: SnowFormula = entry(
        "формула теплопроводности снега", "formula for the conductivity of snow", "corrected", applies=_has_snow
    )


class Climate(Seasons):
    air_amplitude: float | None = quantity(s.A_T, None, usual=(5, 40))
    air_deviation: float | None = quantity(s.sigma, None, usual=(0.3, 3))
    station: str | None = entry("метеостанция по таблице П.2", "weather station of Table П.2", None)
    mean_air_temperature: float | None = quantity(s.T_air, None, ANY, usual=(-25, 5))
    layer_number: int = quantity(s.N_layer, 1, Range(at_least=1, at_most=1000))
    observed_thaw: Observation | None = entry("наблюдения за оттаиванием", "observed thaw", None)
    drained: bool = entry("грунт осушен", "the soil is drained", False, applies=_sets_thaw)


class Factors(Input):
    thaw_factor: float | None = quantity(s.k_h, None, usual=(0.5, 2))
    gamma_t: float | None = quantity(s.gamma_t, None, usual=(0.2, 1.2))
    gamma_c: float | None = quantity(gamma_c0, None, usual=(0.5, 1.5))
    gamma_n: float | None = quantity(s.gamma_n, None, usual=(1, 1.5))
    raise_gamma_c: bool = entry(
        "повышать $gamma_c$ по доле кратковременной нагрузки",
        "raise $gamma_c$ for the short-term share",
        False,
        applies=lambda _: False,
    )


class Compression(Input):
    compression: float = quantity(s.F_c, range=NOT_NEGATIVE, usual=(1, 50000))


class Load(Compression):
    short_term: float = quantity(s.F_s, "0 kN", NOT_NEGATIVE, usual=(1, 50000))
    duration: float | None = quantity(s.t_s, None, usual=(0.01, 1000))
    bridge_traffic: Traffic | None = entry("подвижная нагрузка на мосту", "traffic on the bridge", None)
    holding: float = quantity(s.F_min, "0 kN", NOT_NEGATIVE, usual=(1, 50000))
    uplift: float = quantity(s.F_up, "0 kN", NOT_NEGATIVE, usual=(1, 10000))

    def verify(self) -> None:
        if compare(self.short_term, ">", self.compression):
            raise bad_value(
                Text("часть нагрузки не может быть больше полной", "a part cannot exceed the whole load"), "short_term"
            )


class Seismic(Input):
    intensity: int = quantity(s.intensity, range=Range(at_least=7, at_most=9))
    no_adfreeze_depth: float | None = quantity(s.h_d, None, NOT_NEGATIVE, usual=(0.3, 15))


class Responsible(Input):
    responsibility: Responsibility = entry("уровень ответственности сооружения", "responsibility level", "II")
    preliminary: bool = entry("предварительный расчёт", "preliminary calculation", False)


class Ground(Responsible, Borehole):
    """All that the design ground temperatures depend on."""

    structure: Structure = entry("сооружение", "structure")
    site: Site = entry("площадка", "site", {})
    climate: Climate = entry("климат", "climate", {})
    factors: Factors = entry("заданные коэффициенты", "given factors", {})


class LoadedGround(Ground):
    load: Load = entry("нагрузки", "loads")
    seismic: Seismic | None = entry("сейсмическое воздействие", "earthquake", None)

    def verify(self) -> None:
        super().verify()
        load, bridge = self.load, self.structure.is_bridge
        if bridge and load.duration is not None:
            message = Text(
                "для опор мостов задайте вместо этого bridge_traffic", "for a bridge give bridge_traffic instead"
            )
            raise bad_value(message, "load", "duration")
        if not bridge and load.bridge_traffic is not None:
            raise bad_value(
                Text("задаётся только для опор мостов", "this is for bridges only"), "load", "bridge_traffic"
            )
        if self.factors.raise_gamma_c and (bridge or load.duration is not None):
            message = Text(
                "повышение не применяется для опор мостов и вместе с коэффициентом кратковременной нагрузки",
                "the increase is not for bridges, and not together with the short-term load factor",
            )
            raise bad_value(message, "factors", "raise_gamma_c")
