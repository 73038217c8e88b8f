"""A footing on ice-rich soil or over ground ice (8.3, 8.8, appendix И)."""

import math
from functools import partial

from calcnote.calculations.core import (
    DERIVED,
    ELEMENTARY,
    NOT_NEGATIVE,
    READ,
    Amount,
    Calculation,
    Check,
    Formula,
    Input,
    Kind,
    Least,
    Linear,
    Sum,
    Symbol,
    Table,
    Text,
    compare,
    entry,
    out_of_range,
    quantity,
    ratio,
)
from calcnote.calculations.core.chart import Chart, draw_scale
from calcnote.calculations.core.drawing import Drawing, Point, scale
from calcnote.calculations.core.units import ONE, System, kPa, m, mm, year

from ..borehole_log import IN_METRES
from ..inputs import Position
from ..norm import PACKAGE, SP25
from ..strata import Column, warn_of_unread
from ..stress_factors import DEVIATOR, SIDE_RATIO, a, alpha_0, b, n, stress_factor
from ..symbols import B, L, d_0, lower, tau, upper
from ..thermal import creep, keys
from ..thermal import under_footing as log
from ..thermal.creep import s_j, s_p, v_ice, v_soil
from ..thermal.keys import d_f as d
from ..thermal.keys import s_u
from ..thermal.overburden import Overburden, p_0
from ..thermal.soil import CreepingLayer, CreepingSoil, sigma_L, sigma_u
from ..thermal.steps import order_sides, warn_unused

h_s = Symbol("h_s", m, "толщина грунта между подошвой и льдом", "thickness of soil between the base and the ice")
x_s = Symbol("x_s", ONE, "относительная толщина прослойки над льдом", "relative thickness of the soil over the ice")
k_f = Symbol("k_f", ONE, "коэффициент перехода от напряжения к давлению", "factor from the stress to the pressure")
p_i = Symbol(
    "p_lim,i", kPa, "наибольшее давление линейного течения слоя", "greatest pressure at which the layer flows linearly"
)
p_lim = Symbol("p_lim", kPa, "предельное дополнительное давление", "limiting additional pressure")
v = Symbol("v", mm / year, "среднегодовая скорость осадки", "mean annual settlement rate")
s_t = Symbol("s_t", mm, "осадка от пластично-вязкого течения", "creep settlement")
s = Symbol("s", mm, "осадка основания", "settlement of the base")


class Site(Input):
    permafrost_top: float = quantity(d_0, range=NOT_NEGATIVE, usual=(0.3, 30))
    ground_temperature: float = keys.ground_temperature()
    freezing_point: float = keys.freezing_point()


class Structure(Input):
    service_life: float = keys.service_life()
    top_temperature: float | None = keys.top_temperature(None)
    position: Position | None = entry("положение фундамента в плане", "position of the footing in plan", None)
    width: float | None = keys.width(None)
    length: float | None = keys.length(None)


class Limits(Input):
    settlement: float = keys.settlement_limit()


class CreepingFooting(Column[CreepingSoil, CreepingLayer]):
    footing: keys.Footing = entry("фундамент", "footing")
    pressure: float = keys.pressure()
    atmospheric_pressure: float = quantity(creep.sigma_a, "10 kPa", usual=(5, 110))
    site: Site = entry("площадка", "site")
    structure: Structure = entry("сооружение", "structure", {})
    limits: Limits = entry("предельные деформации", "limiting deformations")

    def verify(self) -> None:
        super().verify()
        last = self.strata()[-1]
        if math.isinf(last.bottom):
            endless = Text(
                "осадка суммируется по всем слоям: задайте мощность последнего",
                "the settlement is summed over all the layers: give the last one a thickness",
            )
            raise out_of_range(endless, _METHOD, *last.path)
        if compare(self.footing.depth, "<", self.site.permafrost_top):
            shallow = Text("подошва должна лежать в многолетнемёрзлом грунте", "the base must lie in the permafrost")
            raise out_of_range(shallow, _METHOD, "footing", "depth")
        if not any(stratum.layer.ice or stratum.layer.ice_rich for stratum in self.strata(self.footing.depth)):
            plain = Text(
                "ниже подошвы нет ни льда, ни грунта с льдистостью более 0,4; примените permafrost.frozen-settlement",
                "there is no ice, nor soil with an ice content over 0.4, below the base; use "
                "permafrost.frozen-settlement",
            )
            raise out_of_range(plain, _METHOD, "layers")


_METHOD, _LINEAR = SP25.clause("8.8", READ), SP25.formula("И.8", DERIVED)

PRESSURE_FACTOR = Table(
    PACKAGE, "creep-kf", SP25.table("И.3", READ), ONE, Linear(ONE, above="hold"), Linear(ONE, above="hold")
)
CUSHION = (Formula(h_s, upper - d, ELEMENTARY), Formula(x_s, h_s / b, ELEMENTARY))
LAYER_LIMIT = Formula(p_i, ratio(2, 3) * k_f * sigma_u, _LINEAR)
LIMIT = Formula(p_lim, Least(p_i), _LINEAR)
RATE = Formula(v, v_soil + v_ice, SP25.appendix("И", READ))
CREEP = Formula(s_t, tau * v, SP25.formula("8.3", READ))
SETTLEMENT = Formula(s, s_p + s_t, SP25.formula("8.2", READ))

LINEAR_CREEP = Check("linear_creep", Text("Линейность течения", "Linear creep"), p_0 <= p_lim, _LINEAR)
SETTLEMENT_LIMIT = Check("settlement", Text("Осадка", "Settlement"), s <= s_u, SP25.formula("7.16", READ))
OVER_ICE = Check(
    "cushion",
    Text("Прослойка грунта над льдом", "Soil over the ice"),
    h_s >= b / 4,
    SP25.clause("8.3", READ),
    detailing=True,
)


def calculate(calc: Calculation, task: CreepingFooting) -> None:
    below = task.strata(calc[d])
    soils, ices = [one for one in below if one.layer.ice_rich], [one for one in below if one.layer.ice]
    porous = [ice.bottom for ice in ices if ice.layer.relative_compression is None]
    overburden = Overburden(calc, task.strata(0, max([calc[d], *porous])), _METHOD)
    order_sides(calc, b, a)
    calc.compute(SIDE_RATIO)
    _limit_pressure(calc, [one for one in below if one.layer.ice_rich or one.layer.ice])
    creep.compact(calc, below, overburden)
    years = []
    covered = task.structure.top_temperature is not None
    if soils:
        years = creep.soil_flow(calc, soils, task.structure.need("position", "structure") if covered else None)
        title = Text("Осадка сильнольдистых грунтов по месяцам", "Settlement of the ice-rich soil by months")
        mention = Text(
            "Ход осадки в течение года показан на рисунке\u00a0{number}.",
            "Figure\u00a0{number} shows how the settlement runs through the year.",
        )
        if calc[v_soil]:
            calc.figure(title, partial(_by_months, calc, years), mention)
        else:
            still = Text(
                "Напряжения весь год не превышают порога течения, поэтому сильнольдистый грунт не течёт",
                "The stress stays within the flow threshold all year, so the ice-rich soil does not flow",
            )
            calc.say(still)
    if ices:
        creep.ice_flow(calc, ices)
    calc.omit(*(rate for rate, strata in ((v_soil, soils), (v_ice, ices)) if not strata))
    calc.section(Text("Осадка за срок эксплуатации", "Settlement over the service life"))
    calc.compute_all(RATE, CREEP, SETTLEMENT)
    calc.check(SETTLEMENT_LIMIT)
    separate = Text(
        "Несущая способность основания и устойчивость против морозного пучения здесь не проверены и требуют "
        "отдельного расчёта фундамента",
        "The bearing capacity and frost heave are not checked here; they need a calculation of the footing of their "
        "own",
    )
    calc.warn(separate, SP25.clause("8.7", READ))
    warn_of_unread(calc, below, "freezing_point", "compressibility")
    if not covered:
        warn_unused(calc, B, L)
    title = Text(
        "Фундамент на льдистом основании и напряжения по глубине",
        "The footing on icy ground, with the stresses by depth",
    )
    calc.scheme(title, partial(_profile, calc, task, years))


def _limit_pressure(calc: Calculation, strata: creep.Strata) -> None:
    calc.section(Text("Предельное давление", "Limiting pressure"))
    rows = calc.repeat(
        "limit",
        Text("Предельное давление по слоям", "Limiting pressure by layers"),
        Text("Слой", "Layer"),
        h_s,
        x_s,
        k_f,
        sigma_u,
        p_i,
    )
    count = 0
    for stratum in strata:
        row = log.slice_row(rows, stratum)
        if stratum.layer.ice:
            count += 1
            row.compute_all(*CUSHION)
            row.check(OVER_ICE, "cushion" if count == 1 else f"cushion_{count}", stratum.label)
        else:
            row.adopt(
                x_s,
                0,
                PRESSURE_FACTOR.source,
                Text("для сильнольдистого грунта не учитывается", "is not counted for ice-rich soil"),
            )
        row.look_up(k_f, PRESSURE_FACTOR, x_s, n)
        row.compute(LAYER_LIMIT)
    calc.compute(LIMIT, rows)
    calc.check(LINEAR_CREEP)


def _profile(calc: Calculation, task: CreepingFooting, years: list[list[Calculation]], system: System) -> Drawing:
    end = task.strata()[-1].bottom
    down = scale((0, end), (log.SURFACE, log.SURFACE + log.HEIGHT))
    drawing = Drawing(height=log.SURFACE + log.HEIGHT + 3)
    log.draw_footing(drawing, calc, task.strata(), down, calc[d_0])

    def stress(below_base: float) -> Point:
        trial = calc.trial({log.y_bot: below_base})
        return calc[p_0] * stress_factor(trial, DEVIATOR, alpha_0, log.y_bot), calc[d] + below_base

    stresses = [stress((end - calc[d]) * (step / 40) ** 2) for step in range(41)]
    limits = [[2 / 3 * month[sigma_L] for month in months] for months in years]
    values = [value for value, _ in stresses] + [max(limit) for limit in limits]
    across = draw_scale(drawing, creep.sigma, values, ((96, log.SURFACE), (158, down(end))), system)
    for months, limit in zip(years, limits, strict=True):
        top, bottom = down(months[0][upper]), down(months[0][lower])
        drawing.box((across(min(limit)), top), (across(max(limit)), bottom), "thin", "tint")
    drawing.line(*((across(value), down(depth)) for value, depth in stresses), stroke="accent")
    peak, depth = max(stresses)
    drawing.circle((across(peak), down(depth)), 0.7)
    log.draw_level(drawing, down(calc[d_0]), "accent-dashed")
    drawing.key.append(
        Text(
            "штриховая линия — кровля мерзлоты, {depth}; кривая — напряжение $sigma$, наибольшее {peak}",
            "the dashed line is the permafrost table, {depth}; the curve is the stress $sigma$, at most {peak}",
        )(depth=calc.show(d_0), peak=Amount(peak, kPa, digits=3))
    )
    if years:
        drawing.key.append(
            Text(
                "полоса — размах порога течения (2/3)·$sigma_L$ в течение года",
                "the band is the yearly range of the flow threshold (2/3)·$sigma_L$",
            )
        )
    drawing.key.append(IN_METRES)
    return drawing


def _by_months(calc: Calculation, years: list[list[Calculation]], system: System) -> Drawing:
    settlements = [
        calc.trial().compute(Formula(s_j, Sum(creep.s_jk), ELEMENTARY), slices) for slices in zip(*years, strict=True)
    ]
    drawing = Drawing(height=62)
    chart = Chart(
        drawing, ((28, 9), (152, 54)), (creep.j, 1, 12), (s_j, 0, max(settlements)), system, most_ticks=(12, 5)
    )
    chart.curve(enumerate(settlements, 1))
    for month, settlement in enumerate(settlements, 1):
        drawing.circle(chart.at(month, settlement), 0.7)
    drawing.key.append(
        Text(
            "$s_j$ — сумма $s_j,k$ по всем участкам в месяце $j$",
            "$s_j$ is the sum of $s_j,k$ over all the slices in month $j$",
        )
    )
    return drawing


KIND = Kind(
    title=Text(
        "Осадка фундамента на сильнольдистых грунтах и подземных льдах", "Settlement on ice-rich soil and ground ice"
    ),
    task=Text(
        "Определяется осадка фундамента на сильнольдистых грунтах или подземных льдах за срок эксплуатации, вызванная "
        "их уплотнением и пластично-вязким течением.",
        "The settlement of a footing over its service life is found from the compaction and the viscous flow of "
        "ice-rich soil or ground ice.",
    ),
    premises=Text(
        "Грунты используются по принципу I; сильнольдистыми считаются грунты с льдистостью более 0,4. Давление задано "
        "от постоянных и длительных нагрузок. Напряжения определяются под центром подошвы, как в упругом "
        "полупространстве; течение считается установившимся.",
        "The permafrost is used by principle I; soil with an ice content over 0.4 is ice-rich. The pressure is that "
        "of the permanent and long-term loads. Stresses are those under the centre of the base in an elastic "
        "half-space, and the flow is steady.",
    ),
    norm=SP25,
    input=CreepingFooting,
    procedure=calculate,
    results={
        "additional_pressure": p_0,
        "pressure_limit": p_lim,
        "compaction_settlement": s_p,
        "creep_rate": v,
        "creep_settlement": s_t,
        "settlement": s,
    },
    checks=(LINEAR_CREEP, SETTLEMENT_LIMIT, OVER_ICE),
    headline=(s_p, s_t, s),
)
