"""Holding a deep permafrost table in place with a cold crawl space (appendix Е)."""

from functools import partial

from calcnote.calculations.core import (
    LOST,
    NOT_NEGATIVE,
    READ,
    Calculation,
    Check,
    Formula,
    Input,
    Kind,
    Number,
    Symbol,
    Text,
    entry,
    quantity,
)
from calcnote.calculations.core.drawing import Drawing, scale, spread
from calcnote.calculations.core.units import ONE, K, System, degC, m

from .. import symbols as s
from ..norm import SP25
from ..thermal import bowl, crawl_figure, keys, ventilation
from ..thermal.bowl import advance_c, h_0, k_n, psi
from ..thermal.keys import T_in
from ..thermal.keys import d_f as d
from ..thermal.steps import order_sides, warn_unused
from ..thermal.thaw_bowl import within_charts, xi_c
from ..thermal.ventilation import T_ca

d_f = Symbol(
    "d_f",
    m,
    "расчётная глубина промерзания для проверок на пучение",
    "design freezing depth for the frost-heave checks",
)
xi_f = Symbol("xi_f", ONE, "относительная глубина промерзания", "relative freezing depth")
T_s = Symbol(
    "T_s",
    degC,
    "расчётная температура поверхности грунта в подполье",
    "design temperature of the ground surface in the crawl space",
)
H = Symbol("H", m, "глубина оттаивания ниже кровли мерзлоты", "thaw below the permafrost table")
H_u = Symbol("H_u", m, "допустимое оттаивание ниже кровли мерзлоты", "allowed thaw below the permafrost table")


class Structure(ventilation.Building):
    service_life: float = keys.service_life()


class CrawlSpace(ventilation.CrawlSpace):
    temperature: float = quantity(T_ca, range=keys.TEMPERATURE, usual=(-10, 5))


class Site(Input):
    permafrost_top: float = quantity(h_0, range=keys.SIZE, usual=(2, 30))
    thaw_depth: float = quantity(s.d_f_n, range=keys.SIZE, usual=(0.2, 6))
    conductivity_thawed: float = keys.conductivity_thawed()
    latent_heat: float = keys.latent_heat()


class Foundation(Input):
    depth: float = keys.depth()


class Readings(Input):
    xi_c: float | None = quantity(xi_c, None, NOT_NEGATIVE, usual=(0.01, 4))


class Limits(Input):
    thaw_below_table: float | None = quantity(H_u, None, NOT_NEGATIVE, usual=(0.05, 20))


class Stabilisation(Input):
    structure: Structure = entry("здание", "building")
    crawl_space: CrawlSpace = entry("подполье", "crawl space")
    climate: ventilation.Wind = entry("климат", "climate")
    site: Site = entry("площадка", "site")
    foundation: Foundation = entry("фундамент", "foundation")
    readings: Readings = entry("отсчёты по графикам приложения К", "readings of the charts of appendix К", {})
    limits: Limits = entry("ограничения проекта", "limits of the project", {})


_E1, _E4 = SP25.formula("Е.1", READ), SP25.clause("Е.4", READ)

FREEZE_DEPTH = Formula(d_f, s.d_f_n + Number(1, m), SP25.clause("Е.2", READ))
RELATIVE_FREEZE_DEPTH = Formula(xi_f, d_f / s.B, SP25.formula("Е.3", READ))
SURFACE = Formula(T_s, T_ca + Number(1.1, K), _E4)
THAW = Formula(H, k_n * advance_c * s.B, _E4)
BASE_MIN = Check(
    "base_min",
    Text("Заложение ниже глубины промерзания", "Base below the freezing depth"),
    d >= s.d_f_n + Number(1, m),
    _E1,
    detailing=True,
)
BASE_MAX = Check(
    "base_max",
    Text("Заложение выше кровли мерзлоты", "Base above the permafrost table"),
    d <= h_0 - Number(2, m),
    _E1,
    detailing=True,
)
THAW_LIMIT = Check(
    "thaw_below_table", Text("Оттаивание ниже кровли мерзлоты", "Thaw below the permafrost table"), H <= H_u, _E4
)


def calculate(calc: Calculation, task: Stabilisation) -> None:
    calc.section(Text("Глубина заложения фундаментов", "Depth of the foundations"))
    order_sides(calc, s.B, s.L)
    calc.compute_all(FREEZE_DEPTH, RELATIVE_FREEZE_DEPTH)
    calc.check(BASE_MIN)
    calc.check(BASE_MAX)
    ventilation.ventilate(calc, task.structure, task.crawl_space, "crawl_space", "temperature")
    _thaw(calc)
    if H_u in calc:
        calc.check(THAW_LIMIT)
    given = Text(
        "Температура в подполье {temperature} задана, а не рассчитана: "
        "формулы (Е.2), (Е.4) и рисунок Е.1 в доступном тексте нормы утрачены. "
        "Поэтому не проверено многолетнее промерзание талого слоя, возможное при слишком холодном подполье",
        "The crawl space's {temperature} is given, not computed: (Е.2), (Е.4) and Figure Е.1 are lost. So the deep "
        "freezing that too cold a crawl space would cause is not checked",
    )
    calc.warn(given(temperature=calc.show(T_ca)), SP25.formula("Е.2", LOST))
    calc.scheme(
        Text("Разрез по подполью и основанию", "Section through the crawl space and the ground"),
        partial(_section, calc, task),
    )


def _thaw(calc: Calculation) -> None:
    calc.section(Text("Положение кровли мерзлоты", "Position of the permafrost table"))
    calc.compute(SURFACE)
    sinks = Text(
        "кровля мерзлоты понижается; оттаивание определяется по приложению К при $alpha_R$ = 0",
        "the permafrost table sinks; the thaw follows appendix К with $alpha_R$ = 0",
    )
    if not calc.holds(
        T_s > Number(0, degC), _E4, "thaws", sinks, Text("мерзлота не оттаивает", "the permafrost does not thaw")
    ):
        calc.adopt(H, 0, _E4)
        warn_unused(calc, xi_c)
        return
    calc.compute(bowl.TIME.of({T_in: T_s}))
    within_charts(calc, psi <= 7, "time.range", "crawl_space", "temperature")
    bowl.deep_shape_factor(calc)
    if xi_c in calc:
        calc.say(bowl.BY_READING)
        calc.compute(THAW.of({advance_c: xi_c}))
    else:
        bowl.lower_the_table(calc, advance_c)
        calc.compute(THAW)


def _section(calc: Calculation, task: Stabilisation, _: System) -> Drawing:
    left, right, ground = crawl_figure.LEFT - 12, crawl_figure.RIGHT + 12, crawl_figure.ground_level(calc)
    shown = 1.15 * max(calc[h_0] + calc[H], calc[d], calc[d_f])
    true = crawl_figure.on_paper(calc, shown)
    end = ground + min(max(true, 36), 100)
    down = scale((0, shown), (ground, end))
    table, centre, fall = down(calc[h_0]), (left + right) / 2, down(calc[H]) - ground
    bottom = max(end, table + fall + 8)
    drawing = Drawing(height=bottom + 2)
    drawing.box((left, ground), (right, table), "none", "sand")
    drawing.box((left, table), (right, bottom), "none", "tint")
    if calc[H]:
        outline = [(centre + 3 * step, table + fall * (1 - (step / 20) ** 2)) for step in range(-20, 21)]
        drawing.polygon(*outline, stroke="none", fill="warm")
        drawing.line(*outline, stroke="accent")
        drawing.dimension_y(table, table + fall, centre, "")
        drawing.label((centre, table + fall + 5.5), calc.show(H), "middle")
    drawing.line((left, table), (right, table), stroke="accent-dashed")
    drawing.line((left, down(calc[d_f])), (right, down(calc[d_f])), stroke="dashed")
    drawing.line((left, down(calc[d])), (crawl_figure.LEFT + 4, down(calc[d])))
    crawl_figure.draw_building(drawing, calc, task.crawl_space, down(calc[d]))
    levels = d_f, d, h_0
    for level, y in zip(levels, spread([max(ground + 4, down(calc[level])) for level in levels]), strict=True):
        drawing.callout((left, down(calc[level])), (left - 5, y), calc.show(level))
    drawing.key.append(
        Text(
            "$d_f$ — глубина промерзания, $d$ — заложения, $h_0$ — кровли мерзлоты",
            "$d_f$ is the depth of freezing, $d$ of the base and $h_0$ of the permafrost table",
        )
    )
    if calc[H]:
        drawing.key.append(Text("очертание чаши условно", "the outline of the bowl is schematic"))
    if not 36 <= true <= 100:
        drawing.key.append(Text("масштабы по осям различны", "the two scales differ"))
    return drawing


KIND = Kind(
    title=Text("Стабилизация кровли многолетнемёрзлых грунтов", "Stabilisation of the permafrost table"),
    task=Text(
        "Проверяется основание здания, возводимого по способу стабилизации верхней поверхности многолетнемёрзлых "
        "грунтов: глубина заложения фундаментов, вентилирование холодного подполья и оттаивание ниже кровли мерзлоты.",
        "A building whose deep permafrost table is to be held in place is checked for the depth of its foundations, "
        "the ventilation of its cold crawl space and the thaw below the table.",
    ),
    premises=Text(
        "Мерзлота несливающаяся; фундаменты заложены в талом слое между глубиной сезонного промерзания и кровлей "
        "мерзлоты. Подполье вентилируется за счёт ветрового напора. Глубины отсчитываются от планировочной отметки.",
        "The permafrost is non-merging; the foundations stand in the thawed layer between the seasonal frost and the "
        "permafrost table. The wind ventilates the crawl space. Depths run down from the finished ground.",
    ),
    norm=SP25,
    input=Stabilisation,
    procedure=calculate,
    results={"freeze_depth": d_f, "relative_freeze_depth": xi_f, **ventilation.RESULTS, "thaw_below_table": H},
    checks=(BASE_MIN, BASE_MAX, *ventilation.CHECKS, THAW_LIMIT),
    headline=(d_f, ventilation.A_req, H),
)
