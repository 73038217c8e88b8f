"""The section, its bars and the composite."""

from calcnote.calculations.concrete import Concrete, Duration, Rebar
from calcnote.calculations.core import NOT_NEGATIVE, Choice, Input, Range, Text, bad_value, compare, entry, quantity

from . import symbols as s


class Fibre(Choice):
    carbon = "углеродное волокно", "carbon fibre"
    glass = "стеклянное волокно", "glass fibre"
    aramid = "арамидное волокно", "aramid fibre"
    basalt = "базальтовое волокно", "basalt fibre"


class Form(Choice):
    laminate = "ламинат", "laminate"
    fabric = "ткань", "fabric"


class Exposure(Choice):
    interior = "внутренние помещения", "interior"
    exterior = "на открытом воздухе", "exterior"
    aggressive = "агрессивная среда", "aggressive environment"


class Section(Input):
    width: float = quantity(s.b)
    height: float = quantity(s.h)
    flange_width: float | None = quantity(s.b_f, None)
    flange_thickness: float | None = quantity(s.h_f, None, NOT_NEGATIVE)
    soffit_width: float | None = quantity(s.b_t, None)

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


class TensionBars(Input):
    area: float | None = quantity(s.A_s, None)
    offset: float | None = quantity(s.a, None)
    diameter: float | None = quantity(s.d_s, None)


class CompressionBars(Input):
    area: float | None = quantity(s.A_sc, None)
    offset: float | None = quantity(s.a_c, None)


class Composite(Input):
    fibre: Fibre = entry("волокно", "fibre")
    form: Form = entry("вид материала", "form")
    strength: float = quantity(s.R_f)
    modulus: float = quantity(s.E_f)
    thickness: float = quantity(s.t_f)
    plies: int = quantity(s.n, 1)
    width: float = quantity(s.w_f)
    rupture_strain: float | None = quantity(s.eps_f, None, Range(above=0, at_most=1))
    environment_factor: float | None = quantity(s.C_E, None, Range(above=0, at_most=1))


class BentMember(Input):
    """A beam or a slab strip with a composite on its tension face."""

    section: Section = entry("сечение", "section")
    concrete: Concrete = entry("бетон", "concrete")
    rebar: Rebar = entry("арматурная сталь", "reinforcing steel")
    tension_bars: TensionBars = entry("растянутая арматура", "tension bars")
    compression_bars: CompressionBars | None = entry("сжатая арматура", "compression bars", None)
    frp: Composite = entry("фиброармированная система (ФАС)", "fibre-reinforced polymer (FRP)")
    exposure: Exposure = entry("условия окружающей среды", "exposure")
    load_duration: Duration = entry("действие нагрузки", "duration of the load", "short")
    moment: float = quantity(s.M, range=NOT_NEGATIVE)
    initial_moment: float = quantity(s.M_0, "0 kN*m", NOT_NEGATIVE)
    moment_without_frp: float | None = quantity(s.M_g, None, NOT_NEGATIVE)

    def verify(self) -> None:
        self.tension_bars.need("area", "tension_bars")
        depth = self.section.height - self.tension_bars.need("offset", "tension_bars")
        if depth <= 0:
            raise bad_value(
                Text("арматура оказывается вне сечения", "the bars lie outside the section"), "tension_bars", "offset"
            )
        if self.compression_bars:
            self.compression_bars.need("area", "compression_bars")
            if compare(self.compression_bars.need("offset", "compression_bars"), ">=", depth):
                message = Text(
                    "сжатая арматура должна лежать выше растянутой",
                    "the compression bars must lie above the tension bars",
                )
                raise bad_value(message, "compression_bars", "offset")
        if compare(self.frp.width, ">", self.section.soffit_width or self.section.width):
            message = Text(
                "наклейка шире растянутой грани; уменьшите её ширину или задайте section.soffit_width",
                "the FRP is wider than the tension face; narrow it or give section.soffit_width",
            )
            raise bad_value(message, "frp", "width")
