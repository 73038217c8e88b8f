"""The temperature factor gamma_t from known design temperatures (appendix П)."""

from functools import partial

from calcnote.calculations.core import (
    READ,
    Calculation,
    Choice,
    Input,
    Kind,
    Text,
    bad_value,
    entry,
    out_of_range,
    quantity,
)
from calcnote.calculations.core.chart import Chart
from calcnote.calculations.core.drawing import Drawing
from calcnote.calculations.core.units import System, year
from calcnote.calculations.soils import Soil

from .. import symbols as s
from ..inputs import GROUND, Climate, FromTable, Site, Structure
from ..norm import SP25
from ..temperature_factor import FACTOR, D_t, factor_at, v
from ..temperatures import PARAMETER, require_frozen


class FoundationType(Choice):
    pile = "свая", "pile"
    footing = "столбчатый или ленточный фундамент", "column or strip footing"


class Foundation(Input):
    type: FoundationType = entry("тип фундамента", "type of the foundation")
    soil: Soil | None = entry("грунт под подошвой", "soil under the base", None)
    frozen_length: float = quantity(s.z_d, usual=(0.2, 50))


class KnownTemperatures(Input):
    foundation: Foundation = entry("фундамент", "foundation")
    equivalent_temperature: float | None = quantity(s.T_e, None, GROUND, usual=(-20, 0))
    base_temperature: float | None = quantity(s.T_m, None, GROUND, usual=(-20, 0))
    structure: Structure = entry("сооружение", "structure")
    site: Site = entry("площадка", "site")
    climate: Climate = entry("климат", "climate")

    def verify(self) -> None:
        if self.structure.is_bridge:
            message = Text(
                "для опор мостов коэффициент не рассчитывается, а принимается равным 1",
                "for a bridge the factor is not calculated; it is 1",
            )
            raise out_of_range(message, SP25.clause("12.13", READ), "structure", "type")
        if self.structure.top_temperature is FromTable.table:
            message = Text("в этом расчёте задайте температуру числом", "here, give the temperature as a number")
            raise bad_value(message, "structure", "top_temperature")


def calculate(calc: Calculation, task: KnownTemperatures) -> None:
    footing, building = task.foundation.type is FoundationType.footing, task.structure.is_building
    calc.section(
        Text("Изменчивость температуры и температурный коэффициент", "Variability of temperature and the factor")
    )
    if building:
        require_frozen(calc, s.T_top, "structure", "top_temperature")
    else:
        require_frozen(calc, s.T_0, "site", "ground_temperature")
    calc.compute(PARAMETER.of({s.z: s.z_d}))
    soil = task.foundation.need("soil", "foundation") if footing else None
    factor_at(calc, s.T_m if footing else s.T_e, building, task.climate.station, soil)
    title = Text("Температурный коэффициент в зависимости от срока эксплуатации", "The factor against the service life")
    calc.figure(title, partial(_draw, calc))


def _draw(calc: Calculation, system: System) -> Drawing:
    def factor(life: float) -> float:
        return calc.trial({s.tau: life}).compute(FACTOR)

    shortest, longest = 2 * year.factor, max(100 * year.factor, calc[s.tau])
    curve = [(life := shortest * (longest / shortest) ** (index / 40), factor(life)) for index in range(41)]
    drawing = Drawing(height=70)
    values = s.gamma_t, min(0, curve[-1][1]), 1.2
    chart = Chart(drawing, ((24, 9), (146, 61)), (s.tau, 0, longest), values, system, most_ticks=(5, 6))
    chart.curve(curve)
    drawing.circle(chart.at(calc[s.tau], calc[s.gamma_t]), 0.9)
    point = Text("точка — {factor} при {life}", "the dot is {factor} at {life}")
    drawing.key.append(point(factor=calc.show(s.gamma_t), life=calc.show(s.tau)))
    return drawing


KIND = Kind(
    title=Text("Температурный коэффициент", "Temperature factor"),
    task=Text(
        "Определяется температурный коэффициент $gamma_t$, которым учитывается снижение несущей способности "
        "многолетнемёрзлого основания из-за случайных изменений температуры наружного воздуха.",
        "The temperature factor $gamma_t$ is found; it allows for the loss of capacity of a permafrost base through "
        "random changes of the air temperature.",
    ),
    premises=Text(
        "Грунты используются по принципу I. Расчётная температура задана: для свай — эквивалентная, для столбчатых и "
        "ленточных фундаментов — максимальная под подошвой. Для зданий она должна относиться к середине здания, "
        "где бы ни стоял фундамент.",
        "The ground is used by principle I. The design temperature is given: the equivalent one for a pile, the yearly "
        "maximum under the base for a footing. For a building it must be that under the middle, wherever the "
        "foundation stands.",
    ),
    norm=SP25,
    input=KnownTemperatures,
    procedure=calculate,
    results={"damping": D_t, "variation": v, "gamma_t": s.gamma_t},
    checks=(),
)
