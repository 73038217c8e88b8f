"""The settlement of a footing on plastic-frozen soil, by layer summation (7.2.15, 7.2.16)."""

import math
from functools import partial

from calcnote.calculations.core import (
    ELEMENTARY,
    NOT_NEGATIVE,
    READ,
    RECALLED,
    Calculation,
    Check,
    Equation,
    Formula,
    Input,
    Kind,
    Number,
    Rows,
    Sum,
    Symbol,
    Text,
    bad_value,
    compare,
    entry,
    greatest,
    least,
    out_of_range,
    quantity,
)
from calcnote.calculations.core.drawing import Drawing, bare, scale, spread
from calcnote.calculations.core.units import MPa, System, kPa, m, mm

from ..borehole_log import IN_METRES, draw_log
from ..footing.inputs import Base
from ..layers import CompressibleSoil
from ..norm import SP22, SP25
from ..slices import LAYER
from ..strata import Column, Extent, Stretch, warn_of_unread
from ..stress_factors import DISTANCE, SIDE_RATIO, VERTICAL, a, alpha, b, x
from ..symbols import E_f, d, gamma, h_i, m_f
from ..thermal.keys import p

p_e = Symbol("p_e", kPa, "давление, приведённое к первичному нагружению", "pressure reduced to first loading")
y = Symbol("y", m, "глубина от подошвы", "depth below the base")
y_t = Symbol("y_t", m, "глубина кровли слоя от подошвы", "depth of the top of the layer below the base")
sigma_0 = Symbol("sigma_zg,0", kPa, "напряжение от веса грунта в уровне подошвы", "overburden at the base")
sigma_t = Symbol("sigma_zg,t", kPa, "напряжение от веса грунта на кровле слоя", "overburden at the top of the layer")
sigma_zg = Symbol("sigma_zg", kPa, "напряжение от веса грунта", "overburden")
sigma_zp = Symbol("sigma_zp", kPa, "напряжение от нагрузки на фундамент", "stress from the load")
H_1 = Symbol("H_1", m, "глубина сжимаемой толщи по основному условию", "compressible depth by the main condition")
H_2 = Symbol("H_2", m, "глубина сжимаемой толщи с учётом слабого слоя", "compressible depth with the weak layer")
H_c = Symbol("H_c", m, "глубина сжимаемой толщи", "compressible depth")
s_i = Symbol("s_i", mm, "осадка элементарного слоя", "settlement of the slice")
s = Symbol("s", mm, "осадка фундамента", "settlement of the footing")
s_u = Symbol("s_u", mm, "предельная осадка", "limit of the settlement")

_SUMMATION = SP22.clause("5.6", RECALLED)

BASE_OVERBURDEN = Formula(sigma_0, Sum(gamma * h_i), ELEMENTARY)
LAYER_TOP = Formula(y_t, Sum(h_i), ELEMENTARY), Formula(sigma_t, sigma_0 + Sum(gamma * h_i), ELEMENTARY)
OVERBURDEN = Formula(sigma_zg, sigma_0 + gamma * y, ELEMENTARY)
DEEPER_OVERBURDEN = Formula(sigma_zg, sigma_t + gamma * (y - y_t), ELEMENTARY)
RELATIVE_DEPTH = Formula(x, y / b, ELEMENTARY)
STRESS = Formula(sigma_zp, alpha * p, _SUMMATION)
LEAST_DEPTH = Formula(H_1, b / 2, _SUMMATION)
TO_LAYER_BOTTOM = Formula(H_2, Sum(h_i), _SUMMATION)
DEPTH = Formula(H_c, H_1, _SUMMATION)
MODULUS = Formula(E_f, 0.8 / m_f, SP25.convention("modulus-from-compressibility"))
REDUCED_PRESSURE = Formula(p_e, greatest(0, p - sigma_0) + least(p, sigma_0) / 5, _SUMMATION)
SLICE = Formula(s_i, 0.8 * alpha * p_e * h_i / E_f, _SUMMATION)
TOTAL = Formula(s, Sum(s_i), _SUMMATION)

SETTLEMENT = Check(
    "settlement", Text("Осадка фундамента", "Settlement of the footing"), s <= s_u, SP25.formula("7.16", READ)
)

_WEAK = Number(7, MPa)
_MOST_SLICES = 500
_SLICE_AT = Text(
    "Толщина участка {thickness}, глубина его середины от подошвы {middle}.",
    "The slice is {thickness} thick, with its middle {middle} below the base.",
)
_ENOUGH = Text("углублять толщу не требуется", "the depth need not be extended")


class CompressibleLayer(CompressibleSoil, Extent):
    def verify(self) -> None:
        if self.deformation_modulus and self.compressibility:
            message = Text(
                "задайте либо deformation_modulus, либо compressibility",
                "give either deformation_modulus or compressibility",
            )
            raise bad_value(message, "compressibility")
        if compare(self.ice_content, ">", 0.4):
            message = Text(
                "осадка сильнольдистых грунтов рассчитывается по разделу 8 (permafrost.ice-rich-settlement)",
                "the settlement of ice-rich soil follows section 8 (permafrost.ice-rich-settlement)",
            )
            raise out_of_range(message, SP25.clause("7.2.17", READ), "ice_content")


class Limits(Input):
    settlement: float = quantity(s_u, usual=(10, 400))


class SettlingFooting(Column[CompressibleSoil, CompressibleLayer]):
    pressure: float = quantity(p, range=NOT_NEGATIVE, usual=(10, 3000))
    footing: Base = entry("фундамент", "footing")
    limits: Limits = entry("предельные значения", "limits")

    def verify(self) -> None:
        super().verify()
        footing = self.footing
        if compare(min(footing.length, footing.width), ">", 10):
            message = Text("расчёт выполняется для подошвы шириной до 10 м", "the method is for a base up to 10 m wide")
            raise out_of_range(message, _SUMMATION, "footing", "width")
        if compare(footing.depth, ">=", 5):
            message = Text("расчёт выполняется при глубине заложения менее 5 м", "the method is for a depth under 5 m")
            raise out_of_range(message, _SUMMATION, "footing", "depth")


class Subsoil:
    """The layers below the base, and the two stresses at a depth in them."""

    def __init__(self, calc: Calculation, task: SettlingFooting) -> None:
        self.calc, self.task = calc, task
        self.strata = task.strata(calc[d])
        self.side = b if task.footing.width <= task.footing.length else a
        self._moduli: dict[int, float] = {}

    def find_moduli(self) -> None:
        """Of the layers that are given by their compressibility."""
        strata = [stratum for stratum in self.strata if stratum.layer.compressibility]
        if not strata:
            return
        self.calc.section(Text("Модули деформации", "Deformation moduli"))
        rows = self.calc.repeat("moduli", Text("Модули деформации слоёв", "Moduli of the layers"), LAYER, m_f, E_f)
        for stratum in strata:
            row = rows.add(stratum.label)
            row.given(stratum.layer, *stratum.path)
            self._moduli[stratum.index] = row.compute(MODULUS)

    def describe(self, scope: Calculation, stratum: Stretch[CompressibleLayer]) -> None:
        scope.given(stratum.layer, *stratum.path)
        if stratum.index in self._moduli:
            scope.put({E_f: self._moduli[stratum.index]})

    def rows(self, top: float, bottom: float) -> list[Calculation]:
        """For a sum over the layers between two depths from the surface."""
        rows = []
        for stratum in self.task.strata(top, bottom):
            rows.append(row := self.calc.trial())
            row.given(stratum.layer, *stratum.path)
            row.put({h_i: stratum.thickness})
        return rows

    def layer_at(self, level: float) -> Stretch[CompressibleLayer]:
        depth = self.calc[d] + level
        if not self.strata or compare(self.strata[-1].bottom, "<", depth):
            message = Text(
                "слои должны быть описаны до нижней границы сжимаемой толщи",
                "the layers must reach the bottom of the compressible depth",
            )
            raise out_of_range(message, _SUMMATION, "layers")
        return next((stratum for stratum in self.strata if compare(depth, "<", stratum.bottom)), self.strata[-1])

    def stresses(self, scope: Calculation, stratum: Stretch[CompressibleLayer], level: Symbol) -> tuple[Formula, ...]:
        """Prepares `scope` for a depth within the layer, and gives the formulas of both stresses there."""
        scope.given(stratum.layer, *stratum.path)
        above = self.rows(self.calc[d], stratum.top)
        for formula in LAYER_TOP if above else ():
            scope.compute(formula, above)
        overburden = (DEEPER_OVERBURDEN if above else OVERBURDEN).of({y: level})
        return RELATIVE_DEPTH.of({y: level, b: self.side}), DISTANCE, VERTICAL, STRESS, overburden

    def at(self, level: float) -> Calculation:
        trial = self.calc.trial({y: level})
        trial.compute_all(*self.stresses(trial, self.layer_at(level), y))
        return trial

    def loaded(self, level: float, share: float) -> bool:
        trial = self.at(level)
        return compare(trial[sigma_zp], ">", share * trial[sigma_zg])


def calculate(calc: Calculation, task: SettlingFooting) -> None:
    subsoil = Subsoil(calc, task)
    subsoil.layer_at(0)
    subsoil.find_moduli()
    calc.section(Text("Напряжения в уровне подошвы", "Stresses at the base"))
    calc.compute(BASE_OVERBURDEN, subsoil.rows(0, calc[d]))
    reloading = Text(
        "Часть давления, не превышающая $sigma_zg,0$, нагружает грунт повторно, с модулем в пять раз большим. "
        "Давление, приведённое к первичному нагружению",
        "The part of the pressure up to $sigma_zg,0$ reloads the soil, at five times the modulus. The pressure reduced "
        "to first loading",
    )
    calc.compute(REDUCED_PRESSURE, lead=reloading)
    calc.compute(SIDE_RATIO if subsoil.side is b else SIDE_RATIO.of({a: b, b: a}))
    calc.section(Text("Сжимаемая толща", "Compressible depth"))
    _main_depth(calc, subsoil)
    calc.compute(DEPTH.of({H_1: H_2}) if _deepen_in_weak_layer(calc, subsoil) else DEPTH)
    calc.section(Text("Осадка", "Settlement"))
    calc.compute(TOTAL, _slices(calc, subsoil))
    calc.check(SETTLEMENT)
    warn_of_unread(calc, task.strata(0, calc[d] + calc[H_c]), "buoyant_unit_weight", "relative_compression", "rheology")
    calc.scheme(
        Text("Фундамент и эпюры напряжений", "The footing and the stress diagrams"), partial(_draw, calc, subsoil)
    )


def _main_depth(calc: Calculation, subsoil: Subsoil) -> None:
    part, least_depth = calc.part("main"), calc[subsoil.side] / 2
    if subsoil.loaded(least_depth, 0.5):
        for stratum in subsoil.strata:
            bottom = stratum.bottom - calc[d]
            if bottom > least_depth and (math.isinf(bottom) or not subsoil.loaded(bottom, 0.5)):
                break
        else:
            subsoil.layer_at(math.inf)
        _solve(part, subsoil, stratum, H_1, 0.5, least_depth)
    else:
        part.compute(
            LEAST_DEPTH.of({b: subsoil.side}),
            lead=Text("Наименьшая глубина сжимаемой толщи $H_1$", "The least compressible depth $H_1$"),
        )
        part.compute_all(*subsoil.stresses(part, subsoil.layer_at(least_depth), H_1))
        part.holds(sigma_zp <= 0.5 * sigma_zg, _SUMMATION, "reached", _ENOUGH, _ENOUGH)
    part.export(H_1)


def _deepen_in_weak_layer(calc: Calculation, subsoil: Subsoil) -> bool:
    part, stratum = calc.part("weak"), subsoil.layer_at(calc[H_1])
    at_boundary = Text(
        "Найденная граница проверяется по модулю деформации слоя {layer}.",
        "The boundary found is checked against the modulus of layer {layer}.",
    )
    part.say(at_boundary(layer=stratum.label))
    subsoil.describe(part, stratum)
    weak = Text("слой слабый, и толща продлевается", "the layer is weak, so the depth is extended")
    firm = Text("толща не продлевается", "the depth is not extended")
    if not part.holds(E_f <= _WEAK, _SUMMATION, "weak", weak, firm):
        return False
    bottom = stratum.bottom - calc[d]
    if not subsoil.loaded(calc[H_1], 0.2):
        part.compute_all(*subsoil.stresses(part, stratum, H_1))
        part.holds(sigma_zp <= 0.2 * sigma_zg, _SUMMATION, "reached", _ENOUGH, _ENOUGH)
        return False
    if math.isinf(bottom) or not subsoil.loaded(bottom, 0.2):
        _solve(part, subsoil, stratum, H_2, 0.2, calc[H_1])
    else:
        lead = Text("Глубина подошвы слабого слоя $H_2$", "Depth of the bottom of the weak layer $H_2$")
        part.compute(TO_LAYER_BOTTOM, subsoil.rows(calc[d], stratum.bottom), lead)
        part.compute_all(*subsoil.stresses(part, stratum, H_2))
        whole = Text("слой включается в толщу целиком", "the whole layer is taken in")
        part.holds(sigma_zp > 0.2 * sigma_zg, _SUMMATION, "reached", whole, whole)
    part.export(H_2)
    return True


def _solve(
    part: Calculation, subsoil: Subsoil, stratum: Stretch[CompressibleLayer], level: Symbol, share: float, least: float
) -> None:
    within = Text("Граница толщи проходит в слое {layer}.", "The boundary lies in layer {layer}.")
    part.say(within(layer=stratum.label))
    using, top = subsoil.stresses(part, stratum, level), stratum.top - part[d]
    # Below this the layer alone outweighs the whole pressure.
    deepest = top + part[p] / (share * part[gamma])
    high = min(stratum.bottom - part[d], deepest) * (1 + 1e-8)
    part.solve(Equation(level, sigma_zp, share * sigma_zg, _SUMMATION, using), max(top, least), high)


def _slices(calc: Calculation, subsoil: Subsoil) -> Rows:
    thickest = 0.1 * calc[subsoil.side]
    if calc[H_c] > _MOST_SLICES * thickest:
        message = Text(
            "сжимаемая толща более чем в 50 раз глубже ширины подошвы; проверьте единицы",
            "the compressible depth is over 50 widths of the base; check the units",
        )
        raise out_of_range(message, None, "pressure")
    sliced = Text(
        "Толща делится на участки (элементарные слои) не толще 0,1 ширины подошвы; напряжение берётся в их середине",
        "The depth is cut into slices no thicker than 0.1 of the width of the base, each with the stress at its middle",
    )
    calc.say(sliced, _SUMMATION)
    title = Text("Осадка по элементарным слоям", "Settlement by slices")
    rows = calc.repeat("slices", title, Text("Участок", "Slice"), LAYER, h_i, y, alpha, E_f, s_i)
    for stratum in subsoil.task.strata(calc[d], calc[d] + calc[H_c]):
        for piece in stratum.parts(thickest):
            row = rows.add()
            subsoil.describe(row, piece)
            row.put({h_i: piece.thickness, y: (piece.top + piece.bottom) / 2 - calc[d]})
            row.note(LAYER, piece.index + 1)
            row.say(_SLICE_AT(thickness=row.show(h_i), middle=row.show(y)))
            row.compute_all(RELATIVE_DEPTH.of({b: subsoil.side}), DISTANCE, VERTICAL, SLICE)
    return rows


def _draw(calc: Calculation, subsoil: Subsoil, system: System) -> Drawing:
    surface, log, axis, reach = 14.0, (22.0, 150.0), 76.0, 44.0
    depth, limit, width = calc[d], calc[H_c], calc[subsoil.side]
    shown = 1.08 * (depth + limit)
    factor = min(100 / shown, 70 / width)
    down = scale((0, 1), (surface, surface + factor))
    drawing = Drawing(height=max(down(shown) + 3, down(depth + limit) + 14))
    draw_log(drawing, subsoil.task.strata(0, shown), log[0], log[0] + 14, down)
    base, end, half = down(depth), down(depth + limit), factor * width / 2
    for stratum in subsoil.task.strata(0, shown):
        drawing.line((log[0], down(stratum.top)), (log[1], down(stratum.top)), stroke="grid" if stratum.top else "main")
    step = base - min(4.0, (base - surface) / 2)
    drawing.box((axis - half / 3, surface - 4), (axis + half / 3, step), "main", "shade")
    drawing.box((axis - half, step), (axis + half, base), "main", "shade")
    drawing.dimension_x(axis - half, axis + half, surface - 8, calc.show(subsoil.side), step)
    inner = [stratum.top - depth for stratum in subsoil.strata if 0 < stratum.top - depth < limit]
    levels = sorted([*inner[:50], *(limit * index / 24 for index in range(25))])
    points, line = [subsoil.at(level) for level in levels], [(axis, down(depth + level)) for level in levels]
    size = min(reach / calc[p], 30 / points[-1][sigma_zg]) if calc[p] else 30 / points[-1][sigma_zg]
    for symbol, sign in ((sigma_zg, -1), (sigma_zp, 1)):
        outline = [(axis + sign * size * point[symbol], at) for point, (_, at) in zip(points, line, strict=True)]
        drawing.diagram(line, outline, "tint" if sign > 0 else "warm")
        chosen = 0, len(points) // 2, -1
        for index, at in zip(chosen, spread([outline[index][1] + 3.6 for index in chosen]), strict=True):
            drawing.label(
                (outline[index][0] + 1.5 * sign, at),
                bare(points[index][symbol], kPa, 3),
                "start" if sign > 0 else "end",
            )
    drawing.line((log[0], end), (log[1], end), stroke="accent-dashed")
    drawing.dimension_y(surface, base, log[1] + 9, bare(depth, m) if base - surface > 9 else "", log[1])
    drawing.dimension_y(base, end, log[1] + 9, bare(limit, m, 3) if end - base > 9 else "", log[1])
    drawing.key += [
        Text(
            "слева от оси — $sigma_zg$, справа — $sigma_zp$, {unit}",
            "$sigma_zg$ is left of the axis and $sigma_zp$ right of it, {unit}",
        )(unit=kPa),
        Text(
            "цветная штриховая линия — граница сжимаемой толщи",
            "the coloured dashed line bounds the compressible depth",
        ),
        IN_METRES,
    ]
    return drawing


KIND = Kind(
    title=Text("Осадка фундамента на пластичномёрзлом грунте", "Settlement of a footing on plastic-frozen soil"),
    task=Text(
        "Осадка столбчатого фундамента на пластичномёрзлых грунтах определяется методом послойного суммирования и "
        "сравнивается с предельной.",
        "The settlement of a footing on plastic-frozen soil is found by layer summation and compared with its limit.",
    ),
    premises=Text(
        "Основание — линейно деформируемое полупространство; напряжения определяются под центром подошвы. Модули "
        "деформации получены испытаниями при расчётной температуре грунта по формуле (7.8). Глубина $y$ отсчитывается "
        "вниз от подошвы.",
        "The base is an elastic half-space, and the stresses are those under the centre of the footing. The moduli are "
        "tested at the design ground temperature of formula (7.8). The depth $y$ runs down from the base.",
    ),
    norm=SP25,
    input=SettlingFooting,
    procedure=calculate,
    results={"compressible_depth": H_c, "settlement": s},
    checks=(SETTLEMENT,),
    headline=(H_c, s),
)
