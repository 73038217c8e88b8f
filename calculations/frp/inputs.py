"""The section, its bars and the composite."""

from typing import Any

from calcnote.calculations.concrete import Concrete, Duration, Rebar
from calcnote.calculations.concrete.bars import accept_bars, need_steel
from calcnote.calculations.core import NOT_NEGATIVE, Choice, Input, Range, Text, bad_value, compare, entry, quantity

from . import symbols as s

MOMENTS, FORCES, AREAS = (0.1, 50_000), (1, 100_000), (10, 100_000)  # usual ranges, in kN·m, kN and mm²
STRENGTHS, MODULI, THICKNESSES, PLIES, WIDTHS = (200, 7000), (10_000, 700_000), (0.04, 10), (1, 10), (10, 10_000)
BONDED_AREAS = (0.02, 5000)  # m²


class Fibre(Choice):
    carbon = "углеродное волокно", "carbon fibre", "углеволокно", "углепластик"
    glass = "стеклянное волокно", "glass fibre", "стекловолокно", "стеклопластик"
    aramid = "арамидное волокно", "aramid fibre"
    basalt = "базальтовое волокно", "basalt fibre"


class Form(Choice):
    laminate = "ламинат", "laminate", "ламель"
    fabric = "ткань", "fabric", "холст", "лента"


class Exposure(Choice):
    interior = "внутренние помещения", "interior"
    exterior = "на открытом воздухе", "exterior"
    aggressive = "агрессивная среда", "aggressive environment"


class Section(Input):
    width: float = quantity(s.b, usual=(50, 6000))
    height: float = quantity(s.h, usual=(50, 4000))
    flange_width: float | None = quantity(s.b_f, None, usual=(50, 8000))
    flange_thickness: float | None = quantity(s.h_f, None, NOT_NEGATIVE, usual=(20, 800))
    soffit_width: float | None = quantity(s.b_t, None, usual=(50, 6000))

    def verify(self) -> None:
        if self.flange_width is not None and compare(self.flange_width, "<", self.width):
            raise bad_value(
                Text("полка не может быть уже ребра", "the flange cannot be narrower than the web"), "flange_width"
            )
        if compare(self.flange_thickness or 0, ">", self.height):
            raise bad_value(
                Text("полка не может быть толще сечения", "the flange cannot be deeper than the section"),
                "flange_thickness",
            )

    @property
    def flanged(self) -> bool:
        return bool(self.flange_thickness) and compare(self.flange_width or 0, ">", self.width)

    def verify_fits(self, width: float, *path: str | int) -> None:
        if compare(width, ">", self.soffit_width or self.width):
            message = Text(
                "наклейка шире растянутой грани; уменьшите её ширину или задайте section.soffit_width",
                "the FRP is wider than the tension face; narrow it or give section.soffit_width",
            )
            raise bad_value(message, *path)


class Bars(Input):
    """Written as `3Ø20`, or given by their area."""

    bars: str | None = entry("стержни (число и диаметр)", "bars (number and diameter)", None)

    @classmethod
    def accept(cls, raw: object) -> object:
        return accept_bars(raw)


class TensionBars(Bars):
    area: float | None = quantity(s.A_s, None, usual=AREAS)
    offset: float | None = quantity(s.a, None, usual=(8, 400))
    diameter: float | None = quantity(s.d_s, None, usual=(3, 80))


class CompressionBars(Bars):
    area: float | None = quantity(s.A_sc, None, usual=AREAS)
    offset: float | None = quantity(s.a_c, None, usual=(8, 400))


class Material(Input):
    """One ply of the composite."""

    fibre: Fibre = entry("волокно", "fibre")
    form: Form = entry("вид материала", "form")
    strength: float = quantity(s.R_f, usual=STRENGTHS)
    modulus: float = quantity(s.E_f, usual=MODULI)
    thickness: float = quantity(s.t_f, usual=THICKNESSES)
    rupture_strain: float | None = quantity(s.eps_f, None, Range(above=0, at_most=1), usual=(0.002, 0.06))
    environment_factor: float | None = quantity(s.C_E, None, Range(above=0, at_most=1))


class Layup(Material):
    plies: int = quantity(s.n, 1, usual=PLIES)


class Composite(Layup):
    width: float = quantity(s.w_f, usual=WIDTHS)


def frp_entry() -> Any:
    return entry("фиброармированная система (ФАС)", "fibre-reinforced polymer (FRP)")


def exposure_entry() -> Any:
    return entry("условия окружающей среды", "exposure")


def duration_entry() -> Any:
    return entry("действие нагрузки", "duration of the load", "short")


class Beam(Input):
    section: Section = entry("сечение", "section")
    concrete: Concrete = entry("бетон", "concrete")
    tension_bars: TensionBars = entry("растянутая арматура", "tension bars")

    def verify(self) -> None:
        if compare(self.tension_bars.need("offset", "tension_bars"), ">=", self.section.height):
            outside = Text("арматура оказывается вне сечения", "the bars lie outside the section")
            raise bad_value(outside, "tension_bars", "offset")


class ReinforcedBeam(Beam):
    rebar: Rebar = entry("арматурная сталь", "reinforcing steel")
    compression_bars: CompressionBars | None = entry("сжатая арматура", "compression bars", None)

    def verify(self) -> None:
        need_steel(self.tension_bars, "area", "tension_bars")
        super().verify()
        depth = self.section.height - self.tension_bars.need("offset")
        if self.compression_bars and compare(self.compression_bars.need("offset", "compression_bars"), ">=", depth):
            message = Text(
                "сжатая арматура должна лежать выше растянутой", "the compression bars must lie above the tension bars"
            )
            raise bad_value(message, "compression_bars", "offset")


class BentMember(ReinforcedBeam):
    """A beam or a slab strip with a composite on its tension face."""

    frp: Material = frp_entry()
    exposure: Exposure = exposure_entry()
    load_duration: Duration = duration_entry()
    moment: float = quantity(s.M, range=NOT_NEGATIVE, usual=MOMENTS)
    initial_moment: float = quantity(s.M_0, "0 kN*m", NOT_NEGATIVE, usual=MOMENTS)
    moment_without_frp: float | None = quantity(s.M_g, None, NOT_NEGATIVE, usual=MOMENTS)

    def verify(self) -> None:
        super().verify()
        if isinstance(self.frp, Composite):
            self.section.verify_fits(self.frp.width, "frp", "width")


class AxialMember(Input):
    """A column or a tie; its steel is written as bars or given by `steel_area`."""

    concrete: Concrete = entry("бетон", "concrete")
    rebar: Rebar = entry("арматурная сталь", "reinforcing steel")
    bars: str | None = entry(
        "продольная арматура (число и диаметр стержней)", "longitudinal bars (number and diameter)", None
    )
    steel_area: float | None = quantity(s.A_tot, None, usual=AREAS)
    frp: Layup = frp_entry()
    exposure: Exposure = exposure_entry()
    load_duration: Duration = duration_entry()
    axial_force: float = quantity(s.N_d, range=NOT_NEGATIVE, usual=FORCES)
    force_without_frp: float | None = quantity(s.N_g, None, NOT_NEGATIVE, usual=FORCES)

    @classmethod
    def accept(cls, raw: object) -> object:
        return accept_bars(raw, "steel_area")

    def verify(self) -> None:
        need_steel(self, "steel_area")
