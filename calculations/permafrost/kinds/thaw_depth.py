"""The thaw bowl under a heated building (principle II, appendix К)."""

from functools import partial

from calcnote.calculations.core import (
    ELEMENTARY,
    GIVEN,
    NOT_NEGATIVE,
    READ,
    Amount,
    Calculation,
    Check,
    Formula,
    Input,
    Kind,
    Symbol,
    Text,
    bad_value,
    compare,
    entry,
    greatest,
    out_of_range,
    quantity,
)
from calcnote.calculations.core.units import m

from .. import symbols as s
from ..inputs import ROUND_OR_RECTANGULAR
from ..norm import SP25
from ..thermal import bowl, keys, thaw_figures
from ..thermal import thaw_bowl as thaw
from ..thermal.bowl import h_0
from ..thermal.keys import T_in
from ..thermal.steps import order_sides, warn_unused
from ..thermal.strip import H

H_u = Symbol("H_u", m, "допустимая глубина оттаивания", "allowed thaw depth")


class Structure(Input):
    width: float | None = keys.width(None)
    length: float | None = keys.length(None)
    diameter: float | None = quantity(s.D_b, None, keys.SIZE, usual=(3, 150))
    basement_depth: float = quantity(H, "0 m", NOT_NEGATIVE, usual=(0.3, 20))
    indoor_temperature: float = keys.indoor_temperature()
    floor_resistance: float = keys.floor_resistance(range=NOT_NEGATIVE)
    service_life: float = keys.service_life()

    def verify(self) -> None:
        if self.diameter is None:
            self.need("width")
            self.need("length")
        elif self.width is not None or self.length is not None:
            raise bad_value(ROUND_OR_RECTANGULAR, "diameter")
        if self.indoor_temperature <= 0:
            cold = Text(
                "приложение К относится к отапливаемым сооружениям: задайте температуру выше нуля",
                "appendix К is for heated structures: give a temperature above zero",
            )
            raise out_of_range(cold, bowl.APPENDIX, "indoor_temperature")


class Site(Input):
    ground_temperature: float | None = keys.ground_temperature(None)
    freezing_point: float | None = keys.freezing_point(None)
    conductivity_thawed: float = keys.conductivity_thawed()
    conductivity_frozen: float | None = keys.conductivity_frozen(None)
    latent_heat: float = keys.latent_heat()
    thaw_depth: float | None = keys.thaw_depth(None)
    permafrost_top: float = quantity(h_0, "0 m", NOT_NEGATIVE, usual=(0.3, 30))


class Readings(Input):
    xi_c: float | None = quantity(thaw.xi_c, None, NOT_NEGATIVE, usual=(0.01, 4))
    k_c: float | None = quantity(thaw.k_c, None, NOT_NEGATIVE, usual=(0.001, 1))
    xi_e: float | None = quantity(thaw.xi_e, None, NOT_NEGATIVE, usual=(0.01, 4))
    k_e: float | None = quantity(thaw.k_e, None, NOT_NEGATIVE, usual=(0.001, 1))
    xi_d: float | None = quantity(thaw.xi_d, None, NOT_NEGATIVE, usual=(0.01, 4))
    xi_c_max: float | None = quantity(thaw.xi_c_max, None, NOT_NEGATIVE, usual=(0.01, 4))
    xi_e_max: float | None = quantity(thaw.xi_e_max, None, NOT_NEGATIVE, usual=(0.01, 4))
    xi_d_max: float | None = quantity(thaw.xi_d_max, None, NOT_NEGATIVE, usual=(0.01, 4))


class Factors(Input):
    model_factor: float | None = quantity(thaw.k_x_given, None, usual=(1, 1.5))


class Limits(Input):
    perennial_thaw_depth: float | None = quantity(H_u, None, usual=(0.5, 60))


class HeatedBuilding(Input):
    structure: Structure = entry("сооружение", "structure")
    site: Site = entry("площадка", "site")
    readings: Readings = entry("отсчёты по графикам приложения К", "readings of the charts of appendix К", {})
    factors: Factors = entry("заданные коэффициенты", "given factors", {})
    limits: Limits = entry("ограничения проекта", "limits of the project", {})

    def verify(self) -> None:
        if self.structure.basement_depth and self.site.permafrost_top:
            both = Text(
                "заглублённое сооружение над несливающейся мерзлотой приложением К не охвачено; нужен численный расчёт",
                "appendix К does not cover a basement over a deep permafrost table; it needs a numerical model",
            )
            raise out_of_range(both, SP25.clause("7.3.3", READ), "site", "permafrost_top")


ROUND_PLAN = Formula(s.B, s.D_b, ELEMENTARY)
DEPTH = Check(
    "perennial_thaw_depth", Text("Глубина оттаивания", "Thaw depth"), greatest(thaw.H_c, thaw.H_e) <= H_u, GIVEN
)


def calculate(calc: Calculation, task: HeatedBuilding) -> None:
    calc.section(Text("Безразмерные параметры", "Dimensionless parameters"))
    if s.D_b in calc:
        calc.compute(ROUND_PLAN)
    else:
        order_sides(calc, s.B, s.L)
    thaw.floor_parameter(calc)
    if task.site.permafrost_top:
        calc.assume(
            Text(
                "До глубины $h_0$ грунт талый; глубины отсчитываются от поверхности",
                "The ground is thawed down to $h_0$; depths run from the surface",
            )
        )
        thaw.below_a_deep_table(calc)
    else:
        calc.assume(
            Text(
                "Мерзлота сливающаяся; глубины оттаивания отсчитываются от низа пола",
                "The permafrost is merging; thaw depths run from the underside of the floor",
            )
        )
        if calc[s.T_0] > calc[s.T_bf]:
            warm = Text(
                "грунт теплее температуры начала замерзания и не является мёрзлым; над таликом задайте "
                "site.permafrost_top",
                "the ground is above its freezing point, so it is not frozen; over a talik give site.permafrost_top",
            )
            raise out_of_range(warm, SP25.formula("К.4", READ), "site", "ground_temperature")
        thaw.in_merging_permafrost(calc)
    if H_u in calc:
        calc.section(Text("Проверка глубины оттаивания", "Check of the thaw depth"))
        calc.check(DEPTH)
    _warn(calc, task)
    calc.scheme(
        Text("Чаша оттаивания в поперечном разрезе", "The thaw bowl in cross-section"),
        partial(thaw_figures.bowl_section, calc),
    )
    calc.figure(
        Text("Глубина оттаивания под серединой сооружения по годам", "Thaw depth under the middle, year by year"),
        partial(thaw_figures.growth, calc, thaw.H_c, partial(thaw.centre_after, calc)),
        thaw_figures.GROWTH,
    )


def _warn(calc: Calculation, task: HeatedBuilding) -> None:
    if s.T_bf in calc and compare(calc[s.T_bf], "<", -0.05 * calc[T_in]):
        saline = Text(
            "В формуле стоит $T_in$, а в тепловом балансе — разность $T_in$ − $T_bf$; при {freezing} параметр $psi$ "
            "занижен и составляет {share} от полного значения",
            "The formula has $T_in$ where the heat balance has $T_in$ − $T_bf$; at {freezing}, $psi$ is too small by "
            "the factor {share}",
        )
        share = Amount(calc[T_in] / (calc[T_in] - calc[s.T_bf]), digits=3)
        calc.warn(saline(freezing=calc.show(s.T_bf), share=share), bowl.TIME.source)
    optional = (
        thaw.xi_c,
        thaw.k_c,
        thaw.xi_e,
        thaw.k_e,
        thaw.xi_d,
        thaw.xi_c_max,
        thaw.xi_e_max,
        thaw.xi_d_max,
        thaw.k_x_given,
    )
    warn_unused(calc, *(symbol for symbol in optional if symbol not in calc.record.used))


KIND = Kind(
    title=Text("Чаша оттаивания под отапливаемым сооружением", "Thaw bowl under a heated structure"),
    task=Text(
        "Определяется глубина оттаивания многолетнемёрзлых грунтов под серединой и краем отапливаемого сооружения за "
        "срок его эксплуатации.",
        "The depth to which the permafrost thaws under the middle and the edge of a heated structure during its "
        "service life is found.",
    ),
    premises=Text(
        "Грунты используются по принципу II. Грунт однороден, сооружение имеет простую форму в плане, температура в "
        "помещении постоянна и одинакова по его площади.",
        "The permafrost is used by principle II. The soil is uniform, the plan is simple, and the indoor temperature "
        "is constant and the same over the plan.",
    ),
    norm=SP25,
    input=HeatedBuilding,
    procedure=calculate,
    results={
        "floor_parameter": bowl.alpha_R,
        "temperature_parameter": bowl.beta,
        "time_parameter": bowl.psi,
        "k_n": bowl.k_n,
        "model_factor": thaw.k_x,
        "thaw_depth_centre": thaw.H_c,
        "thaw_depth_edge": thaw.H_e,
        "max_thaw_depth_centre": thaw.H_c_max,
        "max_thaw_depth_edge": thaw.H_e_max,
    },
    checks=(DEPTH,),
    headline=(thaw.H_c, thaw.H_e, thaw.H_c_max, thaw.H_e_max),
)
