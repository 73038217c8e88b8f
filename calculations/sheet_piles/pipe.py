"""The pipe of a sheet-pile wall as an input."""

from calcnote.calculations.core import (
    NOT_NEGATIVE,
    READ,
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
from calcnote.calculations.core.units import mm

from . import symbols as s
from .norm import ODM

_DIAMETERS = Range(at_least=530, at_most=1420)
_OUTSIDE_RANGE = Text(
    "для ШТС применяют трубы диаметром от 530 до 1420 мм", "tubular sheet piles have diameters of 530 to 1420 mm"
)
_HOLLOW = Text(
    "полость трубы должна быть заполнена; выберите sand_cement, soil_core, concrete или reinforced_concrete",
    "the pipe must be filled; choose sand_cement, soil_core, concrete or reinforced_concrete",
)
_SOLID = Text("толщина стенки должна быть меньше радиуса трубы", "the wall must be thinner than the pipe's radius")
_RUSTED = Text(
    "потеря на коррозию должна быть меньше толщины стенки", "the loss to corrosion must be less than the wall thickness"
)
_CAGE = Text(
    "каркас не помещается в трубе: его радиус должен быть меньше внутреннего радиуса трубы",
    "the cage does not fit: its radius must be less than the inside radius of the pipe",
)


class Filling(Choice):
    sand_cement = "песчано-цементная смесь", "sand-cement mix"
    soil_core = "грунтовое ядро", "soil core"
    concrete = "бетон", "concrete"
    reinforced_concrete = "железобетон", "reinforced concrete"


class Concrete(Input):
    eb: float | None = quantity(s.E_b, None, usual=(15_000, 45_000))
    rb: float | None = quantity(s.R_b, None, usual=(4, 50))


class Rebar(Input):
    area: float = quantity(s.A_tot, usual=(4, 600))
    cage_radius: float = quantity(s.r, usual=(120, 700))
    rs: float = quantity(s.R_s, usual=(200, 700))


class Pipe(Input):
    """One section and one fill over the whole length."""

    diameter: float = quantity(s.D, usual=(530, 1420))
    thickness: float = quantity(s.t, usual=(6, 40))
    clear_gap: float = quantity(s.a, usual=(30, 4000))
    corrosion: float = quantity(s.delta_c, "1 mm", NOT_NEGATIVE, usual=(0.2, 6))
    fill: Filling = entry("заполнение трубы", "fill of the pipe", "sand_cement")
    yield_resistance: float | None = quantity(s.R_y, None, usual=(180, 600))
    plastic_factor: float = quantity(s.kappa, 1, Range(at_least=1, at_most=1.15))
    lock_mass: float = quantity(s.m_l, "0 kg/m", NOT_NEGATIVE, usual=(5, 150))
    concrete: Concrete | None = entry("бетон заполнения", "concrete of the fill", None)
    rebar: Rebar | None = entry("арматурный каркас", "reinforcing cage", None)
    shear_capacity: float | None = quantity(s.Q_given, None, usual=(100, 10_000))

    @classmethod
    def accept(cls, raw: object) -> object:
        if isinstance(raw, dict) and str(raw.get("fill", "")).lower() in ("none", "нет") and raw["fill"] is not None:
            raise out_of_range(_HOLLOW, ODM.clause("7.3", READ), "fill")
        return raw

    def verify(self) -> None:
        if not _DIAMETERS.admits(self.diameter / mm.factor):
            raise out_of_range(_OUTSIDE_RANGE, ODM.clause("6.1", READ), "diameter")
        if compare(self.thickness, ">=", self.diameter / 2):
            raise bad_value(_SOLID, "thickness")
        if compare(self.corrosion, ">=", self.thickness):
            raise bad_value(_RUSTED, "corrosion")
        if self.rebar and compare(self.rebar.cage_radius, ">=", self.diameter / 2 - self.thickness):
            raise bad_value(_CAGE, "rebar", "cage_radius")

    @property
    def concreted(self) -> bool:
        return self.fill in (Filling.concrete, Filling.reinforced_concrete)

    @property
    def reinforced(self) -> bool:
        return self.fill is Filling.reinforced_concrete
