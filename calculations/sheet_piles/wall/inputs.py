"""The input of a road wall and of an abutment."""

from calcnote.calculations.core import (
    ANY,
    CONFIRMED,
    NOT_NEGATIVE,
    Choice,
    Input,
    Range,
    Text,
    bad_value,
    compare,
    entry,
    out_of_range,
    quantity,
)

from .. import symbols as s
from ..earth import FILL_VALUES, LimitState
from ..ground import Layer, Retained, Traffic, require_few
from ..norm import ODM
from ..pipe import Pipe
from . import symbols as w

SLAB_TABLE = ODM.table("В2", CONFIRMED)
_SLAB_LENGTHS = Range(at_least=4, at_most=8)
_MOST_ANCHORS = 10
_MOST_COMBINATIONS = 30

_UPSIDE_DOWN = Text("низ армогрунта должен быть глубже его верха", "the bottom of the zone must lie below its top")
_ZONE_BURIED = Text(
    "армогрунт должен начинаться выше планировочной поверхности", "the zone must begin above the front ground"
)
_ANCHOR_BURIED = Text(
    "анкер должен крепиться к надземной части: его глубина должна быть меньше высоты стенки",
    "an anchor must hold the exposed part: its depth must be less than the height of the wall",
)
_TOO_MANY = Text(
    "в списке больше {limit} элементов; оставьте определяющие",
    "the list has over {limit} items; keep those that govern",
)
_NO_LAYERS = Text("нужен хотя бы один слой грунта", "at least one layer is needed")
_ABUTMENT_IN_CUT = Text(
    "за устоем должна быть насыпь; выберите draining_fill или cohesive_fill",
    "an abutment retains an embankment; choose draining_fill or cohesive_fill",
)
_SLAB = Text(
    "давление дано для переходных плит длиной от 4 до 8 м", "the pressure is given for approach slabs 4 to 8 m long"
)
_BOTH_STATES = Text(
    "нужны сочетания обеих групп предельных состояний: хотя бы одно uls и одно sls",
    "both limit states are needed: at least one uls and one sls combination",
)


class Mesh(Choice):
    fine = "мелкая (участки до 0,1 м)", "fine (segments up to 0.1 m)", "мелкая"
    coarse = "крупная (как в примерах ОДМ)", "coarse (as in the ODM's examples)", "крупная"


class StructureClass(Choice):
    ks_1 = "КС-1", "KS-1"
    ks_2 = "КС-2", "KS-2"
    ks_3 = "КС-3", "KS-3"


class ReinforcedZone(Input):
    top: float = quantity(w.z_rt, range=NOT_NEGATIVE, usual=(0.05, 12))
    bottom: float = quantity(w.z_rb, usual=(0.3, 12))

    def verify(self) -> None:
        if compare(self.bottom, "<=", self.top):
            raise bad_value(_UPSIDE_DOWN, "bottom")


class Anchor(Input):
    depth: float = quantity(w.z_an, range=NOT_NEGATIVE, usual=(0.1, 12))
    spacing: float = quantity(w.s_an, usual=(0.5, 10))
    inclination: float = quantity(w.alpha, "0 deg", Range(at_least=0, at_most=75))
    axial_stiffness: float = quantity(w.EA, usual=(10_000, 5_000_000))
    free_length: float = quantity(w.l_an, usual=(2, 60))
    capacity: float = quantity(w.F_d, usual=(30, 6000))


class Combination(Input):
    """Loads on the top of the piles, already factored and combined."""

    name: str | None = entry("наименование", "name", None)
    limit_state: LimitState = entry("группа предельных состояний", "limit state")
    axial_force: float = quantity(w.P, "0 kN/m", NOT_NEGATIVE, True, (5, 5000))
    shear: float = quantity(w.H, "0 kN/m", ANY, True, (-1000, 1000))
    moment: float = quantity(w.M_0, "0 kN*m/m", ANY, True, (-5000, 5000))
    slab_traffic: bool = entry("нагрузка НК на переходной плите", "heavy vehicle on the approach slab", True)


def _unloaded(slab_traffic: bool) -> list[Combination]:
    return [Combination.model_validate({"limit_state": state, "slab_traffic": slab_traffic}) for state in LimitState]


class Wall(Input):
    height: float = quantity(s.h, range=Range(at_least=0.1), usual=(1, 12))
    embedment: float | None = quantity(s.L, None, Range(at_least=0.1, at_most=100))
    pipe: Pipe = entry("труба", "pipe")
    layers: list[Layer] = entry("слои основания", "layers of the ground")
    water_table: float | None = quantity(s.z_w, None, NOT_NEGATIVE, usual=(0.05, 100))
    retained: Retained = entry("грунт за стенкой", "retained soil", {})
    reinforced_zone: ReinforcedZone | None = entry("армогрунт", "reinforced soil", None)
    anchors: list[Anchor] = entry("анкеры", "anchors", [])
    mesh: Mesh = entry("разбивка на конечные элементы", "mesh", "fine")
    structure_class: StructureClass = entry("класс сооружения", "class of the structure", "ks_2")
    seismic_intensity: float = quantity(w.J, 6, Range(at_least=0, at_most=12), True)

    def verify(self) -> None:
        if not self.layers:
            raise bad_value(_NO_LAYERS, "layers")
        require_few(self.layers)
        if self.reinforced_zone and compare(self.reinforced_zone.top, ">=", self.head + self.height):
            raise bad_value(_ZONE_BURIED, "reinforced_zone", "top")
        if len(self.anchors) > _MOST_ANCHORS:
            raise bad_value(_TOO_MANY(limit=_MOST_ANCHORS), "anchors")
        for index, anchor in enumerate(self.anchors):
            if compare(anchor.depth, ">=", self.height):
                raise bad_value(_ANCHOR_BURIED, "anchors", index, "depth")

    @property
    def head(self) -> float:
        """How far the fill at the wall stands above the top of the piles."""
        return 0.0

    @property
    def cases(self) -> list[Combination]:
        return _unloaded(slab_traffic=False)

    @property
    def shielded(self) -> tuple[float, float] | None:
        """The reinforced zone, as depths below the top of the piles."""
        zone = self.reinforced_zone
        return (zone.top - self.head, zone.bottom - self.head) if zone else None


class RoadWall(Wall):
    slope_height: float = quantity(s.d, "0 m", NOT_NEGATIVE, True, (0.1, 20))
    slope_ratio: float = quantity(s.m_s, 1.5, usual=(0.5, 6))
    surcharge: float | None = quantity(s.q, None, NOT_NEGATIVE, usual=(2, 150))
    traffic: Traffic | None = entry("нагрузка АК", "lane load", None)


class Abutment(Wall):
    head_height: float = quantity(w.h_0, "0 m", NOT_NEGATIVE, True, (0.2, 5))
    slab_length: float | None = quantity(w.l_pp, None, usual=(4, 8))
    load_class: float = quantity(w.K_NK, 14, usual=(8, 20))
    combinations: list[Combination] | None = entry("сочетания нагрузок", "load combinations", None)

    def verify(self) -> None:
        super().verify()
        if self.retained.cut:
            raise out_of_range(_ABUTMENT_IN_CUT, FILL_VALUES, "retained", "type")
        if len(self.cases) > _MOST_COMBINATIONS:
            raise bad_value(_TOO_MANY(limit=_MOST_COMBINATIONS), "combinations")
        if {case.limit_state for case in self.cases} != set(LimitState):
            raise bad_value(_BOTH_STATES, "combinations")
        if any(case.slab_traffic for case in self.cases):
            self.need("slab_length")
        if self.slab_length is not None and not _SLAB_LENGTHS.admits(self.slab_length):
            raise out_of_range(_SLAB, SLAB_TABLE, "slab_length")

    @property
    def head(self) -> float:
        return self.head_height

    @property
    def cases(self) -> list[Combination]:
        return _unloaded(slab_traffic=True) if self.combinations is None else self.combinations
