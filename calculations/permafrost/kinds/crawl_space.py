"""A ventilated crawl space that keeps the ground under a building frozen (appendix Д)."""

from functools import partial

from calcnote.calculations.core import (
    READ,
    Calculation,
    Formula,
    Input,
    Kind,
    Linear,
    Number,
    Range,
    Symbol,
    Table,
    Text,
    compare,
    entry,
    quantity,
)
from calcnote.calculations.core.drawing import Drawing
from calcnote.calculations.core.units import ONE, System, day, degC

from .. import symbols as s
from ..inputs import FromTable
from ..norm import PACKAGE, SP25
from ..temperatures import GROUND_DIFFERENCE, TOP_ABOVE_AIR, TOP_DIFFERENCE, dT_0, dT_top
from ..thermal import crawl_figure, keys, ventilation
from ..thermal.keys import FoundationType
from ..thermal.steps import order_sides, remedy
from ..thermal.ventilation import T_ca

k_0 = Symbol(
    "k_0",
    ONE,
    "коэффициент перехода от температуры грунта к температуре воздуха",
    "factor from the ground to the air temperature",
)
n_lambda = Symbol(
    "n_lambda",
    ONE,
    "отношение теплопроводностей мёрзлого и талого грунта",
    "ratio of the frozen to the thawed conductivity",
)


class Structure(ventilation.Building):
    top_temperature: float | FromTable = keys.top_temperature()


class Climate(ventilation.Wind):
    winter_duration: float | None = quantity(s.t_f_m, None, Range(above=0, at_most=366), usual=(100, 340))


class Site(Input):
    ground_temperature: float | None = keys.ground_temperature(None)
    freezing_point: float | None = keys.freezing_point(None)
    conductivity_frozen: float | None = keys.conductivity_frozen(None)
    conductivity_thawed: float | None = keys.conductivity_thawed(None)


class Foundation(Input):
    type: FoundationType | None = entry("тип фундамента", "type of the foundation", None)
    frozen_length: float | None = quantity(s.z_d, None, usual=(0.5, 30))


class Factors(Input):
    k0: float | None = quantity(k_0, None, usual=(0.5, 1))


class CrawlSpaceTask(Input):
    structure: Structure = entry("здание", "building")
    crawl_space: ventilation.CrawlSpace = entry("подполье", "crawl space")
    climate: Climate = entry("климат", "climate")
    site: Site = entry("площадка", "site", {})
    foundation: Foundation = entry("фундамент", "foundation", {})
    factors: Factors = entry("заданные коэффициенты", "given factors", {})


_D1, _D2 = SP25.table("Д.1", READ), SP25.table("Д.2", READ)
_TOP = "structure", "top_temperature"

AIR_FACTOR = Table(PACKAGE, "crawl-space-k0", _D1, ONE, Linear(ONE, below="hold"), Linear(day, above="hold"))
CONDUCTIVITY_RATIO = Formula(n_lambda, s.lambda_f / s.lambda_th, _D1)
AIR_TEMPERATURE = Formula(T_ca, k_0 * s.T_top, SP25.formula("Д.1", READ))


def calculate(calc: Calculation, task: CrawlSpaceTask) -> None:
    calc.section(Text("Температура воздуха в подполье", "Air temperature of the crawl space"))
    order_sides(calc, s.B, s.L)
    if task.structure.top_temperature is FromTable.table:
        _top_from_table(calc, task.foundation.need("type", "foundation"))
    frozen = Text("грунт под зданием сохраняется мёрзлым", "the ground under the building stays frozen")
    thawed = Text(
        "грунт не сохранится мёрзлым; задайте температуру ниже нуля",
        "the ground would thaw; give a temperature below zero",
    )
    calc.require(s.T_top < Number(0, degC), SP25.clause("Д.3", READ), "frozen", frozen, thawed, *_TOP)
    if k_0 not in calc:
        ratio = calc.compute(CONDUCTIVITY_RATIO)
        cause = ("site", "conductivity_frozen") if compare(ratio, ">", 1.3) else ("climate", "winter_duration")
        with remedy(Text("задайте factors.k0", "give factors.k0"), *cause):
            calc.look_up(k_0, AIR_FACTOR, n_lambda, s.t_f_m)
    calc.compute(AIR_TEMPERATURE)
    ventilation.ventilate(calc, task.structure, task.crawl_space, *_TOP)
    calc.scheme(
        Text("Поперечный разрез по подполью", "Cross-section through the crawl space"), partial(_section, calc, task)
    )


def _top_from_table(calc: Calculation, foundation: FoundationType) -> None:
    calc.compute(GROUND_DIFFERENCE)
    with remedy(Text("задайте температуру числом", "give the temperature as a number"), *_TOP):
        calc.look_up(
            dT_top, TOP_DIFFERENCE["pile" if foundation is FoundationType.pile else "column"], dT_0, s.B, s.z_d
        )
    if compare(calc.compute(TOP_ABOVE_AIR), ">", calc[s.T_bf] + calc[dT_top]):
        limited = Text(
            "Таблица требует температуры ниже среднегодовой температуры воздуха; принято {top}, и расчётные "
            "температуры грунта следует определять при этом значении",
            "The table asks for a temperature below that of the outdoor air; {top} is taken, and the design ground "
            "temperatures must be found with it",
        )
        calc.warn(limited(top=calc.show(s.T_top)), _D2)


def _section(calc: Calculation, task: CrawlSpaceTask, _: System) -> Drawing:
    (left, right), ground = crawl_figure.EDGES, crawl_figure.ground_level(calc)
    table, end = ground + 9, ground + 28
    drawing = Drawing(height=end + 2)
    drawing.box((left, ground), (right, table), "none", "sand")
    drawing.box((left, table), (right, end), "none", "tint")
    drawing.line((left, table), (right, table), stroke="accent-dashed")
    crawl_figure.draw_building(drawing, calc, task.crawl_space, end - 3)
    drawing.label(((left + right) / 2, table + 5), calc.show(s.T_top), "middle")
    if s.T_0 in calc:
        drawing.label((left + 1, end - 4), calc.show(s.T_0))
    drawing.key.append(
        Text(
            "штриховая линия — кровля мерзлоты; грунт и опоры показаны условно",
            "the dashed line is the permafrost table; the ground and supports are schematic",
        )
    )
    return drawing


KIND = Kind(
    title=Text("Вентилируемое подполье", "Ventilated crawl space"),
    task=Text(
        "Определяется модуль вентилирования холодного подполья, при котором на кровле многолетнемёрзлых грунтов под "
        "зданием сохраняется проектная температура, и проверяются площадь вентиляционных отверстий и высота подполья.",
        "The ventilation modulus of a cold crawl space is found at which the permafrost table under the building "
        "keeps its design temperature; the area of the openings and the height of the space are checked.",
    ),
    premises=Text(
        "Грунты используются по принципу I. Подполье вентилируется естественно, за счёт ветрового напора. Тепловой "
        "баланс составлен для среднегодовых температур: тепло, поступающее через пол и от трубопроводов, уносится "
        "воздухом и теряется через цоколь.",
        "The permafrost is used by principle I. The crawl space is ventilated naturally, by the wind. The heat "
        "balance is that of the yearly means: what comes through the floor and from the pipes is carried off by the "
        "air and lost through the plinth.",
    ),
    norm=SP25,
    input=CrawlSpaceTask,
    procedure=calculate,
    results={"top_temperature": s.T_top, "k0": k_0, "crawl_space_temperature": T_ca, **ventilation.RESULTS},
    checks=ventilation.CHECKS,
    headline=(s.T_top, T_ca, ventilation.A_req),
)
