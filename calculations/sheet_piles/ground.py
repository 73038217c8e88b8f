"""The ground in front of a wall, the soil behind it and the traffic on it, as inputs."""

from collections.abc import Sequence

from calcnote.calculations.core import NOT_NEGATIVE, Choice, Input, Range, Symbol, Text, bad_value, entry, quantity
from calcnote.calculations.core.drawing import Fill
from calcnote.calculations.core.units import ONE, deg, kN, kPa, m
from calcnote.calculations.soils import Soil

from . import symbols as s

h_i = Symbol("h_i", m, "мощность слоя", "thickness of the layer")
gamma_n = Symbol("gamma_n", s.UNIT_WEIGHT, "нормативный удельный вес", "characteristic unit weight")
phi_n = Symbol("phi_n", deg, "нормативный угол внутреннего трения", "characteristic friction angle")
c_n = Symbol("c_n", kPa, "нормативное удельное сцепление", "characteristic cohesion")
gamma_I = Symbol("gamma_I", s.UNIT_WEIGHT, "расчётный удельный вес", "design unit weight")
phi_I = Symbol("phi_I", deg, "расчётный угол внутреннего трения", "design friction angle")
c_I = Symbol("c_I", kPa, "расчётное удельное сцепление", "design cohesion")
K = Symbol("K", kN / m**4, "коэффициент пропорциональности", "subgrade coefficient")
group = Symbol("i_K", ONE, "группа грунта по таблице В3", "group of the soil in Table В3")
gamma_sw = Symbol("gamma_sw", s.UNIT_WEIGHT, "удельный вес с учётом взвешивания водой", "submerged unit weight")
e = Symbol("e", ONE, "коэффициент пористости", "void ratio")
phi_min = Symbol("phi_min", deg, "наименьший допустимый угол трения по рисунку 13", "least friction angle by Figure 13")
n_l = Symbol("n", ONE, "число полос движения", "number of lanes")
B_f = Symbol("B", m, "ширина земляного полотна поверху", "width of the formation")
K_AK = Symbol("K_AK", ONE, "класс нагрузки АК", "class of the lane load")

_FRICTION = Range(at_least=0, at_most=60)
_MOST_LAYERS = 100
_WEIGHTS = 11, 28
_COHESIONS = 0.1, 300


def require_few(layers: Sequence[Input]) -> None:
    if len(layers) > _MOST_LAYERS:
        many = Text("слоёв больше {most}; объедините одинаковые", "there are over {most} layers; merge like ones")
        raise bad_value(many(most=_MOST_LAYERS), "layers")


def _is_set(_: Input) -> bool:
    """A flag is printed only where it was given."""
    return False


class Layer(Input):
    """Top down from the ground in front of the wall. `name` and `soil` only label and hatch it."""

    name: str | None = entry("наименование", "name", None)
    soil: Soil | None = entry("вид грунта", "soil type", None)
    thickness: float = quantity(h_i, usual=(0.1, 100))
    unit_weight: float | None = quantity(gamma_n, None, usual=_WEIGHTS)
    friction_angle: float | None = quantity(phi_n, None, _FRICTION)
    cohesion: float = quantity(c_n, "0 kPa", NOT_NEGATIVE, True, _COHESIONS)
    unit_weight_design: float | None = quantity(gamma_I, None, usual=_WEIGHTS)
    friction_angle_design: float | None = quantity(phi_I, None, _FRICTION)
    cohesion_design: float = quantity(c_I, "0 kPa", NOT_NEGATIVE, True, _COHESIONS)
    subgrade_coefficient: float | None = quantity(K, None, usual=(2000, 20_000))
    subgrade_group: int | None = quantity(group, None, Range(at_least=1, at_most=4))
    aquiclude: bool = entry("водоупор", "aquiclude", False, applies=_is_set)
    submerged_unit_weight: float | None = quantity(gamma_sw, None, usual=(3, 15))
    void_ratio: float | None = quantity(e, None, usual=(0.2, 2))
    weak: bool = entry("слабый грунт", "weak soil", False, applies=_is_set)
    unstable: bool = entry(
        "структурно-неустойчивый или текучий грунт", "unstable or fluid soil", False, applies=_is_set
    )
    min_friction_angle: float | None = quantity(phi_min, None, _FRICTION)

    @property
    def hatch(self) -> Fill:
        """Without a soil type, a guess from the strength that only tells the layers apart."""
        if self.soil:
            return self.soil.hatch
        return "clay" if self.aquiclude else "loam" if max(self.cohesion, self.cohesion_design) > 8e3 else "sand"


class Backfill(Choice):
    draining_fill = "насыпь из дренирующего грунта", "embankment of draining soil"
    cohesive_fill = "насыпь из связного грунта", "embankment of cohesive soil"
    cut = "грунт выемки", "natural soil of a cut"


_ONLY_FOR_CUTS = Text(
    "для насыпи задают только unit_weight и friction_angle; уберите ключ или укажите type: cut",
    "an embankment takes only unit_weight and friction_angle; remove the key or set type: cut",
)


class Retained(Input):
    type: Backfill = entry("вид грунта", "type of the soil", "draining_fill")
    unit_weight: float | None = quantity(s.gamma_bn, None, usual=_WEIGHTS)
    friction_angle: float | None = quantity(s.phi_bn, None, _FRICTION)
    cohesion: float = quantity(s.c_bn, "0 kPa", NOT_NEGATIVE, usual=_COHESIONS)
    unit_weight_design: float | None = quantity(s.gamma_bI, None, usual=_WEIGHTS)
    friction_angle_design: float | None = quantity(s.phi_bI, None, _FRICTION)
    cohesion_design: float = quantity(s.c_bI, "0 kPa", NOT_NEGATIVE, usual=_COHESIONS)

    def verify(self) -> None:
        for key in ("cohesion", "unit_weight_design", "friction_angle_design", "cohesion_design"):
            if getattr(self, key) and not self.cut:
                raise bad_value(_ONLY_FOR_CUTS, key)

    @property
    def cut(self) -> bool:
        return self.type is Backfill.cut

    @property
    def hatch(self) -> Fill:
        return "loam" if self.cut else "sand" if self.type is Backfill.draining_fill else "sandy-loam"


class Traffic(Input):
    lanes: int = quantity(n_l, range=Range(at_least=1, at_most=20))
    formation_width: float = quantity(B_f, usual=(4, 80))
    load_class: float = quantity(K_AK, 14, usual=(8, 20))
