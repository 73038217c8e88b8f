"""Settlement and tilt of a footing on a thawing base (principle II, 7.3.4-7.3.11)."""

import math
from collections.abc import Sequence
from functools import partial

from calcnote.calculations.core import (
    ELEMENTARY,
    NOT_NEGATIVE,
    READ,
    Amount,
    Calculation,
    Check,
    Formula,
    Input,
    Kind,
    Range,
    Symbol,
    Text,
    absolute,
    bad_value,
    compare,
    entry,
    out_of_range,
    quantity,
)
from calcnote.calculations.core.drawing import Drawing, scale
from calcnote.calculations.core.units import ONE, System, m, mm
from calcnote.calculations.soils import Soil

from ..borehole_log import IN_METRES, draw_bars, draw_curves
from ..inputs import Responsibility
from ..norm import SP25
from ..strata import Column
from ..stress_factors import SIDE_RATIO, a, b
from ..thermal import keys, thawed_resistance
from ..thermal import under_footing as log
from ..thermal.keys import d_f as d
from ..thermal.keys import s_u
from ..thermal.members import FORCE, MOMENT, Member, check_members
from ..thermal.overburden import ADDITIONAL, Overburden, d_w, p_0, sigma_m
from ..thermal.soil import ThawingLayer, ThawingSoil
from ..thermal.steps import order_sides, warn_unused
from ..thermal.thawing_base import H, ThawingBase, h_b, s, s_i, s_p, s_th

h_req = Symbol("h_b,req", m, "требуемая глубина предварительного оттаивания", "required depth of pre-thawing")
l = Symbol("l", m, "расстояние между краями", "distance between the edges")
s_a = Symbol("s_a", mm, "осадка первого края", "settlement of the first edge")
s_b = Symbol("s_b", mm, "осадка второго края", "settlement of the second edge")
i = Symbol("i", ONE, "крен", "tilt")
i_u = Symbol("i_u", ONE, "предельный крен", "limiting tilt")

_DEPTH = Range(at_least=0, at_most=200)
_MOST_SLICES = 60_000  # over all the depths that a search tries


class Site(Input):
    permafrost_top: float = quantity(h_b, "0 m", _DEPTH, usual=(0.3, 40))
    groundwater_depth: float | None = quantity(d_w, None, NOT_NEGATIVE, usual=(0.05, 100))


class Limits(Input):
    settlement: float = keys.settlement_limit()
    tilt: float | None = quantity(i_u, None, usual=(0.0005, 0.02))


class Edge(Input):
    perennial_thaw_depth: float = quantity(H, range=_DEPTH, usual=(0.3, 60))
    pressure: float | None = keys.pressure(None)


class Tilt(Input):
    distance: float = quantity(l, range=keys.SIZE, usual=(0.3, 200))
    edges: list[Edge] = entry("края фундамента или сооружения", "edges of the footing or the structure")

    def verify(self) -> None:
        if len(self.edges) != 2:
            raise bad_value(Text("задайте ровно два края", "give exactly two edges"), "edges")


class ThawingFooting(Column[ThawingSoil, ThawingLayer]):
    footing: keys.Footing = entry("фундамент", "footing")
    pressure: float = keys.pressure()
    perennial_thaw_depth: float = quantity(H, range=_DEPTH, usual=(0.3, 60))
    site: Site = entry("площадка", "site", {})
    limits: Limits = entry("предельные деформации", "limiting deformations")
    find_prethaw_depth: bool = entry(
        "подобрать глубину предварительного оттаивания", "find the depth of pre-thawing", False, applies=lambda _: False
    )
    tilt: Tilt | None = entry("крен", "tilt", None)
    design_resistance: float | None = quantity(thawed_resistance.R, None, usual=(30, 3000))
    strength: thawed_resistance.Strength | None = entry(
        "прочность оттаявшего грунта", "strength of the thawed soil", None
    )
    responsibility: Responsibility = entry(
        "уровень ответственности сооружения", "responsibility level", "II", applies=lambda task: bool(task.members)
    )
    members: list[Member] = entry("элементы конструкций", "members of the structure", [])

    def verify(self) -> None:
        super().verify()
        for stratum in self.strata():
            if stratum.layer.soil is Soil.peat:
                peat = Text("для торфа в таблице нет коэффициентов", "the table has no factors for peat")
                raise out_of_range(peat, SP25.table("7.6", READ), *stratum.path, "soil")
        if compare(self.strata()[-1].bottom, "<", self.deepest):
            short = Text(
                "слои должны быть описаны до подошвы и до глубины оттаивания, то есть до {depth}",
                "the layers must reach the base and the thaw depth, that is {depth}",
            )
            raise out_of_range(short(depth=Amount(self.deepest, m)), SP25.clause("7.3.7", READ), "layers")
        if compare(self.site.permafrost_top, ">", self.perennial_thaw_depth):
            deeper = Text(
                "кровля мерзлоты не может лежать ниже расчётной глубины оттаивания от поверхности",
                "the permafrost table cannot lie below the design thaw depth, which runs from the surface",
            )
            raise out_of_range(deeper, SP25.clause("7.3.10", READ), "site", "permafrost_top")
        if self.strength is not None and self.design_resistance is not None:
            raise bad_value(
                Text("задайте либо design_resistance, либо strength", "give either design_resistance or strength"),
                "strength",
            )

    @property
    def deepest(self) -> float:
        edges = self.tilt.edges if self.tilt else ()
        return max(self.footing.depth, self.perennial_thaw_depth, *(edge.perennial_thaw_depth for edge in edges))


_SEARCH = SP25.formula("7.23", READ).using(SP25.convention("prethaw-search"))

TILT = Formula(i, absolute(s_a - s_b) / l, SP25.formula("7.24", READ))
SETTLEMENT_LIMIT = Check("settlement", Text("Осадка", "Settlement"), s <= s_u, SP25.formula("7.17", READ))
TILT_LIMIT = Check("tilt", Text("Крен", "Tilt"), i <= i_u, SP25.clause("7.3.11", READ))


def calculate(calc: Calculation, task: ThawingFooting) -> None:
    soils = [stratum.bottom for stratum in task.strata(0, task.deepest) if stratum.layer.soil is not Soil.rock]
    overburden = Overburden(calc, task.strata(0, max([calc[d], *soils])), SP25.clause("7.3.7", READ))
    order_sides(calc, b, a)
    calc.compute(SIDE_RATIO)
    base = ThawingBase(task, overburden)
    slices = base.settle(calc)
    calc.check(SETTLEMENT_LIMIT)
    if task.find_prethaw_depth:
        _find_prethaw_depth(calc, base)
    if task.tilt:
        _tilt(calc, base, task.tilt)
    else:
        warn_unused(calc, i_u)
    thawed_resistance.check_pressure(calc, task.strength)
    if task.members:
        check_members(calc, task.members, task.responsibility)
    title = Text(
        "Фундамент, природное напряжение и осадка слоёв",
        "The footing, with the overburden and each layer's settlement",
    )
    calc.scheme(title, partial(_profile, calc, base, slices))


def _find_prethaw_depth(calc: Calculation, base: ThawingBase) -> None:
    calc.section(Text("Глубина предварительного оттаивания", "Depth of pre-thawing"))
    first, last = math.floor(10 * calc[d] + 1e-9) + 1, math.floor(10 * calc[H] + 1e-9)
    depths = [0, *(tenths / 10 for tenths in range(first, last + 1))]
    if len(depths) * (len(base.ground.strata(calc[d], calc[H])) + (calc[H] - calc[d]) / (0.4 * calc[b])) > _MOST_SLICES:
        long = Text(
            "слишком много вариантов для подбора; задавайте site.permafrost_top вручную",
            "too many trials for a search; try values of site.permafrost_top yourself",
        )
        raise out_of_range(long, None, "find_prethaw_depth")

    def is_enough(depth: float) -> bool:
        trial = calc.trial({h_b: depth})
        base.settle(trial)
        return compare(trial[s], "<=", calc[s_u])

    found = next(filter(is_enough, depths), None)
    if found is None:
        hopeless = Text(
            "Предварительное оттаивание на любую глубину до {depth} не снижает осадку до {limit}",
            "Pre-thawing to any depth down to {depth} does not bring the settlement within {limit}",
        )(depth=calc.show(H), limit=calc.show(s_u))
        calc.say(hopeless, _SEARCH)
        calc.warn(hopeless, _SEARCH)
    else:
        statement = Text(
            "Требуемая глубина предварительного оттаивания $h_b,req$ — наименьшая, при которой осадка не превышает "
            "$s_u$",
            "The required depth of pre-thawing $h_b,req$ is the least at which the settlement is within $s_u$",
        )
        method = Text(
            "Перебраны нулевая глубина и глубины ниже подошвы с шагом 0,1\u00a0м при неизменной $H$.",
            "No pre-thawing is tried first, then depths below the base in steps of 0.1\u00a0m, with $H$ held fixed.",
        )
        calc.solved({h_req: found}, _SEARCH, statement, method)
        name = Text("при требуемом оттаивании", "with the required pre-thawing")
        case = calc.case("prethawed", name)
        case.put({h_b: found})
        base.settle(case, name)
        case.holds(
            s <= s_u,
            _SEARCH,
            "enough",
            Text("найденная глубина достаточна", "the depth found is enough"),
            Text("глубина недостаточна", "the depth is not enough"),
        )
    deepens = Text(
        "Подбор выполнен при неизменной глубине {depth}. Предварительное оттаивание её увеличивает: пересчитайте $H$ "
        "для принятой глубины $h_b$ и повторите расчёт осадки",
        "The search holds {depth} fixed. Pre-thawing deepens it: compute $H$ anew for the chosen $h_b$, and the "
        "settlement with it",
    )
    calc.warn(deepens(depth=calc.show(H)), SP25.clause("К.7", READ))


def _tilt(calc: Calculation, base: ThawingBase, tilt: Tilt) -> None:
    settlements = []
    for number, edge in enumerate(tilt.edges, 1):
        name = Text("край {number}", "edge {number}")(number=number)
        case = calc.case(
            f"edge_{number}", name, Text("Осадка края {number}", "Settlement of edge {number}")(number=number)
        )
        case.given(edge, "tilt", "edges", number - 1)
        if edge.pressure is None and case[H] == calc[H]:
            case.adopt(
                s,
                calc[s],
                ELEMENTARY,
                Text("при тех же $H$ и $p$ найдена выше", "at the same $H$ and $p$ is found above"),
            )
        else:
            case.say(
                Text(
                    "Расчёт повторяется при {depth} и {pressure}",
                    "The calculation is repeated for {depth} and {pressure}",
                )(depth=case.show(H), pressure=case.show(keys.p))
            )
            if edge.pressure is not None:
                case.compute(ADDITIONAL)
            base.settle(case, name, same_thawed=edge.pressure is None)
        settlements.append(case[s])
        if compare(case[s], ">", max(calc[s_u], calc[s])):
            beyond = Text(
                "Осадка края {number}, {settlement}, больше предельной {limit}; проверка осадки выполнена только "
                "при {depth}",
                "The settlement of edge {number}, {settlement}, is over the limit {limit}; the settlement is checked "
                "only for {depth}",
            )
            calc.warn(beyond(number=number, settlement=case.show(s), limit=calc.show(s_u), depth=calc.show(H)))
    calc.section(Text("Крен", "Tilt"))
    part = calc.part("edges")
    part.put(dict(zip((s_a, s_b), settlements, strict=True)))
    part.compute(TILT)
    part.export(i)
    if i_u in calc:
        calc.check(TILT_LIMIT)


def _profile(calc: Calculation, base: ThawingBase, slices: Sequence[Calculation], system: System) -> Drawing:
    shown = 1.1 * max(calc[H], calc[d], calc[b])
    down = scale((0, shown), (log.SURFACE, log.SURFACE + log.HEIGHT))
    drawing = Drawing(height=log.SURFACE + log.HEIGHT + 7)
    log.draw_footing(drawing, calc, base.ground.strata(0, shown), down, calc[H], calc[h_b])
    stresses = [point for point in base.overburden.curve() if point[0] < shown]
    if len(stresses) < len(whole := base.overburden.curve()):
        (above, low), (below, high) = whole[len(stresses) - 1 : len(stresses) + 1]
        stresses.append((shown, low + (high - low) * (shown - above) / (below - above)))
    draw_curves(drawing, sigma_m, {"accent": stresses}, (94, 122), down, system)
    if slices:
        draw_bars(drawing, s_i, slices, (134, 160), down, system)
    log.draw_level(drawing, down(calc[H]), "accent-dashed")
    drawing.key.append(
        Text(
            "цветная штриховая линия — граница оттаивания, {depth}",
            "the coloured dashed line is the thaw front, {depth}",
        )(depth=calc.show(H))
    )
    if calc[h_b]:
        log.draw_level(drawing, down(calc[h_b]), "dashed")
        drawing.key.append(
            Text("чёрная — низ талой толщи, {depth}", "the black one is the bottom of the thawed soil, {depth}")(
                depth=calc.show(h_b)
            )
        )
    if calc.get(d_w, shown) < shown:
        drawing.water_level((log.RIGHT - 9, down(calc[d_w])))
        drawing.key.append(Text("подземные воды, {depth}", "groundwater, {depth}")(depth=calc.show(d_w)))
    drawing.key.append(IN_METRES)
    return drawing


KIND = Kind(
    title=Text("Осадка и крен фундамента на оттаивающем основании", "Settlement and tilt on a thawing base"),
    task=Text(
        "Определяется осадка фундамента на многолетнемёрзлых грунтах, оттаивающих при эксплуатации сооружения, и "
        "основание проверяется по деформациям.",
        "The settlement of a footing on permafrost that thaws in service is found, and the base is checked for its "
        "deformations.",
    ),
    premises=Text(
        "Грунты используются по принципу II. Оттаивающее основание рассматривается как линейно деформируемый слой "
        "конечной толщины. Осадка складывается из осадки от собственного веса оттаивающего грунта и осадки от "
        "давления фундамента. Глубины отсчитываются вниз от планировочной отметки.",
        "The permafrost is used by principle II. The thawing base is a linearly deformable layer of finite thickness. "
        "It settles under its own weight and under the pressure of the footing. Depths run down from the finished "
        "ground.",
    ),
    norm=SP25,
    input=ThawingFooting,
    procedure=calculate,
    results={
        "additional_pressure": p_0,
        "self_weight_settlement": s_th,
        "load_settlement": s_p,
        "settlement": s,
        "required_prethaw_depth": h_req,
        "tilt": i,
        "design_resistance": thawed_resistance.R,
    },
    checks=(SETTLEMENT_LIMIT, TILT_LIMIT, thawed_resistance.PRESSURE, FORCE, MOMENT),
    headline=(s, h_req, i),
)
