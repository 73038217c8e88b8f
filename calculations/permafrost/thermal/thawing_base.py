"""Settlement of a footing on ground that thaws in service, or was thawed beforehand (7.3.6-7.3.10)."""

from dataclasses import dataclass

from calcnote.calculations.core import (
    ELEMENTARY,
    READ,
    RECALLED,
    Bands,
    Calculation,
    Formula,
    Linear,
    Named,
    Sum,
    Symbol,
    Table,
    Text,
    aside,
    joined,
)
from calcnote.calculations.core.units import ONE, m, mm
from calcnote.calculations.soils import Soil

from ..layers import Group
from ..norm import PACKAGE, SP22, SP25
from ..strata import Column, Stretch
from ..stress_factors import VERTICAL, b, n
from ..symbols import h_i, lower, upper
from .keys import d_f as d
from .overburden import Overburden, cut, d_m, d_w, p_0, sigma_m
from .soil import A_th, E, ThawingLayer, ThawingSoil, delta_i, m_th
from .steps import remedy
from .under_footing import at_both_ends, slice_row

H = Symbol("H", m, "расчётная глубина оттаивания от поверхности", "design thaw depth below the surface")
h_b = Symbol(
    "h_b",
    m,
    "глубина предварительного оттаивания, замены грунта или талика",
    "depth of pre-thawing, replacement or the talik",
)
d_z = Symbol(
    "d_z",
    m,
    "глубина низа толщи, дающей осадку при оттаивании",
    "depth of the bottom of the soil that settles on thawing",
)
x_z = Symbol(
    "x_z",
    ONE,
    "относительная глубина низа оттаивающей толщи от подошвы",
    "relative depth of the thawing soil's bottom below the base",
)
x_m = Symbol(
    "x_m",
    ONE,
    "относительная глубина середины участка от подошвы",
    "relative depth of the stretch's middle below the base",
)
x_top = Symbol(
    "x_top", ONE, "относительная глубина верха участка от подошвы", "relative depth of the stretch's top below the base"
)
x_bot = Symbol(
    "x_bot",
    ONE,
    "относительная глубина низа участка от подошвы",
    "relative depth of the stretch's bottom below the base",
)
k_i = Symbol("k_i", ONE, "поправка на льдистость слоя", "correction for the ice content of the layer")
k_h = Symbol("k_h", ONE, "коэффициент толщины оттаивающего слоя", "factor of the thickness of the thawing layer")
k_mu = Symbol("k_mu", ONE, "коэффициент вида грунта", "factor of the soil type")
k_top = Symbol("k_top", ONE, "коэффициент $k$ для верха участка", "factor $k$ at the top of the stretch")
k_bot = Symbol("k_bot", ONE, "коэффициент $k$ для низа участка", "factor $k$ at the bottom of the stretch")
alpha_top = Symbol(
    "alpha_top",
    ONE,
    "коэффициент вертикального напряжения у верха участка",
    "vertical stress factor at the top of the stretch",
)
alpha_bot = Symbol(
    "alpha_bot",
    ONE,
    "коэффициент вертикального напряжения у низа участка",
    "vertical stress factor at the bottom of the stretch",
)
s_th_i = Symbol("s_th,i", mm, "осадка участка от собственного веса", "settlement of the stretch under its own weight")
s_p_i = Symbol(
    "s_p,i", mm, "осадка участка от дополнительного давления", "settlement of the stretch under the additional pressure"
)
s_i = Symbol("s_i", mm, "полная осадка участка", "whole settlement of the stretch")
s_th = Symbol(
    "s_th", mm, "осадка от собственного веса оттаивающего грунта", "settlement under the weight of the thawing soil"
)
s_p = Symbol("s_p", mm, "осадка от дополнительного давления", "settlement under the additional pressure")
s_p_ad = Symbol(
    "s_p,ad",
    mm,
    "осадка оттаивающей толщи от дополнительного давления",
    "settlement of the thawing soil under the additional pressure",
)
s_p_th = Symbol("s_p,th", mm, "осадка уплотнения талой толщи", "settlement of the soil that is already thawed")
s = Symbol("s", mm, "осадка основания", "settlement of the base")

_T76, _F721 = SP25.table("7.6", READ), SP25.formula("7.21", READ)
_F720 = SP25.formula("7.20", READ).using(SP25.convention("thaw-below-base"))
_SUMMATION = SP22.formula("5.16", RECALLED).using(SP25.convention("thawed-slices"))
_F722 = SP25.formula("7.22", READ).using(SP25.convention("thaw-load-kept"))

THICKNESS_FACTOR = Table(PACKAGE, "thaw-layer-factors/k_h", _T76, ONE, Bands(ONE))
SOIL_FACTOR = Table(PACKAGE, "thaw-layer-factors/k_mu", _T76, ONE, Named(), Bands(ONE))
DEPTH_FACTOR = Table(PACKAGE, "thaw-settlement-k", SP25.table("7.7", READ), ONE, Linear(ONE, above="hold"), Linear(ONE))

ICE_CORRECTION = Formula(k_i, 1 + delta_i, SP25.clause("7.3.8", READ))
RELATIVE_DEPTH = Formula(x_z, (d_z - d) / b, ELEMENTARY)
SLICE_UNDER_WEIGHT = Formula(s_th_i, k_i * (A_th + m_th * sigma_m) * h_i, _F720)
UNDER_WEIGHT = Formula(s_th, Sum(s_th_i), _F720)
SLICE_UNDER_LOAD = Formula(s_p_i, p_0 * b * k_h * k_i * m_th * k_mu * (k_bot - k_top), _F721)
SLICE = Formula(s_i, s_th_i + s_p_i, ELEMENTARY)
UNDER_LOAD = Formula(s_p, Sum(s_p_i), _F721)
THAWED_SLICE = Formula(s_i, 0.8 * p_0 * ((alpha_top + alpha_bot) / 2) * (h_i / E), _SUMMATION)
THAWED = Formula(s_p_th, Sum(s_i), _SUMMATION)
BOTH_UNDER_LOAD = Formula(s_p, s_p_ad + s_p_th, _F722)
SETTLEMENT = Formula(s, s_th + s_p, SP25.formula("7.19", READ))

_LAYER = Text("Слой", "Layer")
_TOO_DEEP = Text(
    "оттаивание глубже 20 ширин подошвы таблицей не охвачено",
    "the table does not cover thaw deeper than 20 widths of the base",
)


@dataclass(frozen=True)
class ThawingBase:
    """Works in any scope that holds H, h_b and p_0."""

    ground: Column[ThawingSoil, ThawingLayer]
    overburden: Overburden

    def settle(self, calc: Calculation, case: Text | None = None, same_thawed: bool = False) -> list[Calculation]:
        """Returns the slices, top down. A repetition names its `case`; with `same_thawed`, s_p_th is known."""
        headings = case is None
        thawed = [stratum for stratum in self.ground.strata(calc[d], calc[h_b]) if stratum.layer.soil is not Soil.rock]
        slices = []
        if thawed and not same_thawed:
            if headings:
                calc.section(Text("Осадка талой толщи", "Settlement of the soil that is already thawed"))
            slices = _compress(calc, thawed, case)
        if headings:
            calc.section(Text("Осадка оттаивающей толщи", "Settlement of the thawing soil"))
        slices += self._thaw(calc, s_p_ad if thawed else s_p, case)
        if thawed:
            kept = Text(
                "Осадка от дополнительного давления; в формуле нормы слагаемого $s_p,ad$ нет, здесь оно сохранено в "
                "запас",
                "Settlement under the additional pressure; the norm's formula has no $s_p,ad$, which is kept here on "
                "the safe side",
            )
            calc.compute(BOTH_UNDER_LOAD, lead=kept if headings else None)
        calc.compute(SETTLEMENT.cited(_F722) if thawed else SETTLEMENT)
        return slices

    def _thaw(self, calc: Calculation, under_load: Symbol, case: Text | None) -> list[Calculation]:
        pieces = [
            stratum.between(top, bottom)
            for stratum in self.ground.strata(max(calc[d], calc[h_b]), calc[H])
            if _settles(stratum)
            for top, bottom in cut(stratum, calc.get(d_w))
        ]
        if not pieces:
            calc.say(
                Text(
                    "Ниже подошвы нет грунтов, дающих осадку при оттаивании",
                    "No soil below the base settles on thawing",
                )
            )
            calc.adopt(s_th, 0, _F720)
            calc.adopt(under_load, 0, _F721)
            return []
        title = Text(
            "Осадка от собственного веса оттаивающего грунта", "Settlement under the weight of the thawing soil"
        )
        weighed = calc.repeat("weight", _titled(title, case), _LAYER, upper, lower, h_i, sigma_m, k_i, s_th_i)
        for piece in pieces:
            row = slice_row(weighed, piece)
            self.overburden.at_middle(row)
            row.compute_all(ICE_CORRECTION, SLICE_UNDER_WEIGHT)
        calc.compute(UNDER_WEIGHT, weighed)
        return _load(calc, pieces, weighed, under_load, case)


def _titled(title: Text, case: Text | None) -> Text:
    return title if case is None else joined(" ", title, aside(case))


def _settles(stratum: Stretch[ThawingLayer]) -> bool:
    layer = stratum.layer
    if layer.soil is Soil.rock:
        return False
    return bool(layer.need("thaw_coefficient", *stratum.path) + layer.need("thaw_compressibility", *stratum.path))


def _load(
    calc: Calculation,
    pieces: list[Stretch[ThawingLayer]],
    weighed: list[Calculation],
    result: Symbol,
    case: Text | None,
) -> list[Calculation]:
    whole = calc.part("thickness")
    whole.put({d_z: pieces[-1].bottom})
    whole.compute(RELATIVE_DEPTH)
    whole.look_up(k_h, THICKNESS_FACTOR, x_z)
    whole.export(k_h)
    title = Text(
        "Осадка оттаивающего грунта от дополнительного давления",
        "Settlement of the thawing soil under the additional pressure",
    )
    rows = calc.repeat("load", _titled(title, case), _LAYER, x_top, x_bot, k_top, k_bot, k_mu, s_p_i, s_i)
    for piece, known in zip(pieces, weighed, strict=True):
        row, soil = slice_row(rows, piece), piece.layer.soil
        row.put({symbol: known[symbol] for symbol in (d_m, k_i, s_th_i)})
        for ratio, level in ((x_top, upper), (x_m, d_m), (x_bot, lower)):
            row.compute(RELATIVE_DEPTH.of({x_z: ratio, d_z: level}))
        row.look_up(k_mu, SOIL_FACTOR, Group.sand if soil.sandy else soil, x_m)
        with remedy(_TOO_DEEP, "perennial_thaw_depth"):
            row.look_up(k_top, DEPTH_FACTOR, n, x_top)
            row.look_up(k_bot, DEPTH_FACTOR, n, x_bot)
        row.compute_all(SLICE_UNDER_LOAD, SLICE)
    calc.compute(UNDER_LOAD.of({s_p: result}), rows)
    return list(rows)


def _compress(calc: Calculation, strata: list[Stretch[ThawingLayer]], case: Text | None) -> list[Calculation]:
    method = Text(
        "Талая толща между подошвой и глубиной {depth} делится на участки толщиной не более 0,4·$b$; её осадка "
        "определяется послойным суммированием",
        "The thawed soil between the base and {depth} is cut into slices of at most 0.4·$b$, whose settlements are "
        "summed",
    )
    calc.say(method(depth=calc.show(h_b)), _SUMMATION)
    rows = calc.repeat(
        "thawed",
        _titled(Text("Осадка талой толщи", "Settlement of the thawed soil"), case),
        _LAYER,
        upper,
        lower,
        h_i,
        alpha_top,
        alpha_bot,
        E,
        s_i,
    )
    for stratum in strata:
        for part in stratum.parts(0.4 * calc[b]):
            row = slice_row(rows, part)
            at_both_ends(rows, VERTICAL, alpha_top, alpha_bot)
            row.compute(THAWED_SLICE)
    calc.compute(THAWED, rows)
    return list(rows)
