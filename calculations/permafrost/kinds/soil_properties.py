"""The freezing point and the thermal properties of a soil (appendix Б)."""

from functools import partial

from calcnote.calculations.core import GIVEN, READ, Calculation, Formula, Kind, Refusal, Symbol, Text, quantity
from calcnote.calculations.core.chart import Chart
from calcnote.calculations.core.drawing import Drawing
from calcnote.calculations.core.units import System, m
from calcnote.calculations.core.units import s as second

from .. import symbols as s
from ..inputs import GROUND, Responsible
from ..layers import OneLayer, Stratum
from ..norm import SP25
from ..resistances import require_tables_allowed
from ..soil_properties import C_ps, SoilProperties, T_a, T_f

a_f = Symbol("a_f", m**2 / second, "температуропроводность мёрзлого грунта", "frozen diffusivity")

DIFFUSIVITY = Formula(a_f, s.lambda_f_i / s.C_f_i, SP25.formula("Б.14", READ))

_COLDEST_DRAWN = -10.0


class SoilAtTemperature(Responsible, OneLayer):
    temperature: float = quantity(T_a, range=GROUND, usual=(-30, 20))


def calculate(calc: Calculation, task: SoilAtTemperature) -> None:
    soil = SoilProperties(calc, task.stratum)
    calc.section(Text("Температура начала замерзания и незамёрзшая вода", "Freezing point and unfrozen water"))
    if not task.layer.saline:
        calc.adopt(C_ps, 0, GIVEN, Text("в незасолённом грунте", "of non-saline soil"))
    _say_tested(calc, s.T_bf_i, s.W_w)
    soil.frozen_at(T_a)
    if _has_unfrozen_water(calc, task.stratum):
        soil.unfrozen_water()
        if task.layer.unfrozen_moisture is None and s.W_tot in calc:
            title = Text(
                "Содержание незамёрзшей воды в зависимости от температуры", "Unfrozen water against temperature"
            )
            calc.figure(title, partial(_draw, calc, task.stratum))
    calc.section(Text("Теплоёмкость и теплота таяния", "Heat capacity and latent heat"))
    _say_tested(calc, s.C_f_i, s.C_th, s.L_v)
    soil.frozen_heat_capacity()
    soil.thawed_heat_capacity()
    soil.latent_heat()
    calc.section(Text("Теплопроводность", "Conductivity"))
    _say_tested(calc, s.lambda_th, s.lambda_f_i)
    soil.thawed_conductivity()
    soil.frozen_conductivity()
    require_tables_allowed(calc, task)
    # These two are definitions, which the rule on tabulated values does not touch.
    if s.W_tot in calc or s.W_m in calc:
        soil.concentration()
    calc.compute(DIFFUSIVITY)


def _say_tested(calc: Calculation, *symbols: Symbol) -> None:
    for symbol in symbols:
        if symbol in calc:
            tested = Text("{name} — по испытаниям: {value}", "{name}, as tested: {value}")
            calc.say(tested(name=symbol.meaning, value=calc.show(symbol)))


def _has_unfrozen_water(calc: Calculation, stratum: Stratum) -> bool:
    """Where it cannot be found, only a property that needs it refuses the input."""
    try:
        SoilProperties(calc.trial(), stratum).unfrozen_water()
    except Refusal:
        return False
    return True


def _draw(calc: Calculation, stratum: Stratum, system: System) -> Drawing:
    def water(temperature: float) -> float:
        trial = calc.trial({T_f: temperature})
        SoilProperties(trial, stratum).compute_unfrozen(trial, s.W_w, T_f)
        return trial[s.W_w]

    freezing, total = calc[s.T_bf_i], calc[s.W_tot]
    coldest = min(_COLDEST_DRAWN, calc[T_f], freezing - 2)
    temperatures = [freezing + (coldest - freezing) * (index / 60) ** 2 for index in range(61)]
    drawing = Drawing(height=78)
    chart = Chart(drawing, ((24, 9), (148, 69)), (T_a, coldest, 0), (s.W_w, 0, 1.1 * total), system, most_ticks=(10, 7))
    chart.curve([(coldest, total), (0, total)], "dashed")
    chart.curve([(0, total), (freezing, total), *((at, water(at)) for at in temperatures)])
    drawing.circle(chart.at(calc[T_f], calc[s.W_w]), 0.9)
    drawing.key += [
        Text("штриховая линия — суммарная влажность, {total}", "the dashed line is the total moisture, {total}")(
            total=calc.show(s.W_tot)
        ),
        Text("точка — {water} при {at}", "the dot is {water} at {at}")(water=calc.show(s.W_w), at=calc.show(T_f)),
    ]
    return drawing


KIND = Kind(
    title=Text("Теплофизические характеристики грунта", "Thermal properties of a soil"),
    task=Text(
        "По физическим характеристикам грунта определяются температура начала замерзания, содержание незамёрзшей "
        "воды и теплофизические характеристики в талом и мёрзлом состояниях.",
        "The freezing point, the unfrozen water and the thermal properties of a soil, thawed and frozen, are found "
        "from its physical properties.",
    ),
    premises=Text(
        "Значение, полученное испытаниями, заменяет расчётное. Характеристики мёрзлого грунта определяются при "
        "заданной температуре, но не выше температуры начала замерзания. Влажности выражены в долях единицы.",
        "A tested value replaces a calculated one. Frozen properties are taken at the given temperature, but no warmer "
        "than the freezing point. Moistures are fractions.",
    ),
    norm=SP25,
    input=SoilAtTemperature,
    procedure=calculate,
    results={
        "pore_concentration": C_ps,
        "freezing_point": s.T_bf_i,
        "unfrozen_moisture": s.W_w,
        "heat_capacity_thawed": s.C_th,
        "heat_capacity_frozen": s.C_f_i,
        "conductivity_thawed": s.lambda_th,
        "conductivity_frozen": s.lambda_f_i,
        "latent_heat": s.L_v,
        "diffusivity_frozen": a_f,
    },
    checks=(),
)
