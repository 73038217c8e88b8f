"""The soil around one pile, as SP 24.13330 sees it: layers, side resistance by slices and tip resistance."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from calcnote.calculations.core import (
    ANY,
    CONFIRMED,
    ELEMENTARY,
    GIVEN,
    NOT_NEGATIVE,
    RECALLED,
    Amount,
    Calculation,
    Choice,
    Formula,
    Input,
    Linear,
    Named,
    Range,
    Refusal,
    Rows,
    Source,
    Sum,
    Symbol,
    Table,
    Text,
    aside,
    bad_value,
    compare,
    entry,
    joined,
    neutral,
    out_of_range,
    quantity,
)
from calcnote.calculations.core.units import ONE, deg, kN, kPa, m
from calcnote.calculations.piles import SP24
from calcnote.calculations.soils import Soil

from ..ground import phi_I, require_few
from ..norm import ODM, PACKAGE
from ..symbols import D, L

H_i = Symbol("H_i", m, "мощность слоя", "thickness of the layer")
I_L = Symbol("I_L", ONE, "показатель текучести", "liquidity index")
gamma_i = Symbol(
    "gamma_i", kN / m**3, "расчётный удельный вес с учётом взвешивания", "design unit weight, submerged below water"
)
upper = Symbol("z_1", m, "глубина верха участка", "depth of the top of the slice")
lower = Symbol("z_2", m, "глубина низа участка", "depth of the bottom of the slice")
z = Symbol("z", m, "глубина середины участка", "depth of the middle of the slice")
h_i = Symbol("h_i", m, "толщина участка", "thickness of the slice")
f_i = Symbol("f_i", kPa, "расчётное сопротивление на боковой поверхности", "design side resistance")
S_f = Symbol("S_f", kN / m, "сопротивление грунта на метр периметра сваи", "side resistance per metre of perimeter")
S_in = Symbol(
    "S_in", kN / m, "сопротивление грунта на метр внутреннего периметра", "side resistance per metre of inner perimeter"
)
R = Symbol("R", kPa, "расчётное сопротивление грунта под нижним концом", "design tip resistance")
R_0 = Symbol("R_0", kPa, "заданное сопротивление грунта под нижним концом", "given tip resistance")
R_dr = Symbol("R_max", kPa, "сопротивление под нижним концом забивной сваи", "tip resistance of a driven pile")
gamma_t = Symbol("gamma'_I", kN / m**3, "удельный вес грунта под нижним концом", "unit weight of the soil at the tip")
sigma = Symbol("sigma_zg", kPa, "давление от веса грунта на уровне нижнего конца", "overburden pressure at the tip")
slenderness = Symbol("lambda", ONE, "относительное заглубление сваи", "relative embedment")
alpha_1, alpha_2, alpha_3, alpha_4 = (
    Symbol(f"alpha_{number}", ONE, "безразмерный коэффициент", "dimensionless coefficient") for number in range(1, 5)
)

_SIDE, _DRIVEN, _ALPHAS = (SP24.table(number, CONFIRMED) for number in ("7.3", "7.2", "7.7"))
EXAMPLE = ODM.clauses("9.8, В6", CONFIRMED)
OPEN_TIP = SP24.clause("7.2.7", RECALLED)
_SLICE = 2.0
_LAYER, _SLICE_NAME = Text("Слой", "Layer"), Text("Участок", "Slice")

_UNNAMED = Text("вид грунта не указан", "soil type not given")
_NOT_TABULATED = Text(
    "таблицы даны только для песков, супесей, суглинков и глин; задайте {key} по результатам изысканий",
    "the tables hold only sands, sandy loams, loams and clays; give {key} from the site survey",
)

_FLUIDITY, _ANGLE = Linear(ONE, below="hold"), Linear(deg, above="hold")
SIDE_IN_SAND = Table(PACKAGE, "side-friction/sand", _SIDE, kPa, Named(), Linear(m, below="hold"))
SIDE_IN_CLAY = Table(PACKAGE, "side-friction/clay", _SIDE, kPa, _FLUIDITY, Linear(m, below="hold"))
DRIVEN_IN_SAND = Table(PACKAGE, "tip-driven/sand", _DRIVEN, kPa, Named(), Linear(m))
DRIVEN_IN_CLAY = Table(PACKAGE, "tip-driven/clay", _DRIVEN, kPa, _FLUIDITY, Linear(m))
OPEN_IN_CLAY = Table(PACKAGE, "tip-open-clay", SP24.table("7.8", CONFIRMED), kPa, Linear(m), _FLUIDITY)
ALPHA_1 = Table(PACKAGE, "tip-open-sand/alpha1", _ALPHAS, ONE, _ANGLE)
ALPHA_2 = Table(PACKAGE, "tip-open-sand/alpha2", _ALPHAS, ONE, _ANGLE)
ALPHA_3 = Table(PACKAGE, "tip-open-sand/alpha3", _ALPHAS, ONE, Linear(ONE, above="hold"), _ANGLE)
ALPHA_4 = Table(PACKAGE, "tip-open-sand/alpha4", _ALPHAS, ONE, Linear(m, below="hold"), _ANGLE)

SIDE_SUM = Formula(S_f, Sum(f_i * h_i), ELEMENTARY)
INNER_SUM = SIDE_SUM.of({S_f: S_in})
WHOLE_CORE = Formula(S_in, S_f, ELEMENTARY)
GIVEN_TIP = Formula(R, R_0, GIVEN)
OVERBURDEN = Formula(sigma, Sum(gamma_i * h_i), ELEMENTARY)
SLENDERNESS = Formula(slenderness, L / D, ELEMENTARY)
OPEN_IN_SAND = Formula(R, 0.75 * alpha_4 * (alpha_1 * gamma_t * D + alpha_2 * alpha_3 * sigma), OPEN_TIP, at_most=R_dr)

EMBEDMENT = Range(above=0, at_most=100)


class Layer(Input):
    name: str | None = entry("наименование", "name", None)
    soil: Soil | None = entry("вид грунта", "soil type", None)
    thickness: float = quantity(H_i, usual=(0.1, 60))
    liquidity_index: float | None = quantity(I_L, None, ANY, usual=(-1, 2))
    friction_angle: float | None = quantity(phi_I, None, Range(at_least=0, at_most=60))
    unit_weight: float | None = quantity(gamma_i, None, usual=(5, 25))
    side_friction: float | None = quantity(f_i, None, NOT_NEGATIVE, usual=(1, 200))


@dataclass(frozen=True)
class Stratum:
    """The part of a layer that lies above some depth."""

    index: int
    layer: Layer
    top: float
    bottom: float

    @property
    def label(self) -> Text:
        own, soil = self.layer.name, self.layer.soil
        name = joined(" ", own, aside(soil)) if own and soil else own or soil or _UNNAMED
        return neutral("{number} — {name}", number=self.index + 1, name=name)

    def tabulated_soil(self, *remedy: str | int) -> Soil:
        """Any other soil needs its resistance from the input, at the key `remedy`."""
        soil: Soil = self.layer.need("soil", "layers", self.index)
        if not (soil.sandy or soil.clayey):
            raise out_of_range(_NOT_TABULATED(key=remedy[-1]), _SIDE if len(remedy) > 1 else _DRIVEN, *remedy)
        return soil

    def scope(self, calc: Calculation) -> Calculation:
        calc.given(self.layer, "layers", self.index)
        return calc


def strata(layers: Sequence[Layer], depth: float) -> list[Stratum]:
    """Down to `depth`, which belongs to the upper layer if it falls on a boundary."""
    found: list[Stratum] = []
    top = 0.0
    for index, layer in enumerate(layers):
        if compare(top, "<", depth):
            found.append(Stratum(index, layer, top, min(top + layer.thickness, depth)))
        top += layer.thickness
    return found


def require_to_toe(layers: Sequence[Layer], embedment: float) -> None:
    require_few(layers)
    total = sum(layer.thickness for layer in layers)
    if compare(total, "<", embedment):
        short = Text(
            "слои описаны до глубины {total}, а свая погружена на {toe}; добавьте слои до её нижнего конца",
            "the layers reach {total}, but the pile is embedded {toe}; add layers down to its toe",
        )
        raise bad_value(short(total=Amount(total, m), toe=Amount(embedment, m)), "layers")


def side_resistance(calc: Calculation, layers: Sequence[Layer]) -> Rows:
    """Computes S_f, and returns the slices."""
    cut = Text(
        "Каждый слой делится сверху вниз на участки толщиной 2 м и остаток; сопротивление принимается на глубине "
        "середины участка",
        "Each layer is cut from its top into slices of 2 m and a remainder; the resistance is taken at the middle of "
        "each",
    )
    calc.say(cut, EXAMPLE)
    given = [stratum.index + 1 for stratum in strata(layers, calc[L]) if stratum.layer.side_friction is not None]
    if given:
        own = Text(
            "Сопротивление задано в исходных данных для слоёв: {layers}",
            "It is given in the input for layers: {layers}",
        )
        calc.say(own(layers=joined(", ", *given)))
    title = Text("Сопротивление грунта на боковой поверхности", "Side resistance by slices")
    rows = calc.repeat("slices", title, _SLICE_NAME, _LAYER, upper, lower, h_i, z, f_i)
    for stratum in strata(layers, calc[L]):
        count = max(1, math.ceil((stratum.bottom - stratum.top) / _SLICE - 1e-9))
        for top in (stratum.top + _SLICE * index for index in range(count)):
            row = stratum.scope(rows.add())
            _span(row, top, min(top + _SLICE, stratum.bottom))
            row.note(_LAYER, stratum.index + 1)
            if stratum.layer.side_friction is None:
                _look_up_side(row, stratum)
    calc.compute(SIDE_SUM, rows)
    return rows


def _span(row: Calculation, top: float, bottom: float) -> None:
    row.put({upper: top, lower: bottom, h_i: bottom - top, z: (top + bottom) / 2})


def _look_up_side(row: Calculation, stratum: Stratum) -> None:
    remedy = "layers", stratum.index, "side_friction"
    soil = stratum.tabulated_soil(*remedy)
    if soil.sandy:
        _look_up(row, f_i, SIDE_IN_SAND, soil, z, remedy=remedy)
    else:
        _look_up(row, f_i, SIDE_IN_CLAY, I_L, z, remedy=remedy, lead=aside(soil))


def inner_resistance(calc: Calculation, slices: Sequence[Calculation], height: Symbol, source: Source) -> None:
    """Computes S_in over the lowest `height` of the pile, with the resistances of the slices."""
    start = calc[L] - calc[height]
    if compare(calc[height], ">=", calc[L]):
        whole = Text(
            "Внутри трубы трение учитывается на всей глубине погружения", "Friction acts inside the whole pipe"
        )
        calc.say(whole, source)
        calc.compute(WHOLE_CORE)
        return
    within = [piece for piece in slices if compare(piece[lower], ">", start)]
    if not within:
        calc.adopt(S_in, 0, source, Text("в отсутствие грунта в трубе", "with no soil in the pipe"))
        return
    part = Text(
        "Внутри трубы трение учитывается у нижнего конца на высоте {height}, с сопротивлениями тех же участков",
        "Inside the pipe friction acts over the lowest {height}, with the resistances of the same slices",
    )
    calc.say(part(height=calc.show(height)), source)
    title = Text("Сопротивление грунта внутри трубы", "Side resistance inside the pipe")
    rows = calc.repeat("inner", title, _SLICE_NAME, upper, lower, h_i, f_i)
    for piece in within:
        row = rows.add(piece.label)
        _span(row, max(piece[upper], start), piece[lower])
        row.put({f_i: piece[f_i]})
    calc.compute(INNER_SUM, rows)


def driven_tip(calc: Calculation, layers: Sequence[Layer]) -> None:
    """Computes R as for a driven pile."""
    scope, soil = _at_tip(calc, layers)
    if soil.sandy:
        _look_up(scope, R, DRIVEN_IN_SAND, soil, L)
    else:
        _look_up(scope, R, DRIVEN_IN_CLAY, I_L, L)
    scope.export(R)


def open_tip(calc: Calculation, layers: Sequence[Layer]) -> None:
    """Computes R for a pipe that is driven open."""
    scope, soil = _at_tip(calc, layers)
    if soil.clayey:
        _look_up(scope, R, OPEN_IN_CLAY, L, I_L)
    else:
        _weigh_overburden(scope, layers)
        scope.put({gamma_t: scope[gamma_i]})
        scope.compute(SLENDERNESS)
        _look_up(scope, alpha_1, ALPHA_1, phi_I)
        _look_up(scope, alpha_2, ALPHA_2, phi_I)
        _look_up(scope, alpha_3, ALPHA_3, slenderness, phi_I)
        _look_up(scope, alpha_4, ALPHA_4, D, phi_I)
        _look_up(scope, R_dr, DRIVEN_IN_SAND, soil, L)
        capped = Text(
            "Расчётное сопротивление песка под нижним концом, не более $R_max$",
            "The design tip resistance of the sand, at most $R_max$",
        )
        scope.compute(OPEN_IN_SAND, lead=capped)
    scope.export(R)


def _at_tip(calc: Calculation, layers: Sequence[Layer]) -> tuple[Calculation, Soil]:
    stratum = strata(layers, calc[L])[-1]
    calc.say(Text("Нижний конец сваи находится в слое {layer}", "The tip lies in layer {layer}")(layer=stratum.label))
    return stratum.scope(calc.part("tip")), stratum.tabulated_soil("tip_resistance")


def _weigh_overburden(calc: Calculation, layers: Sequence[Layer]) -> None:
    title = Text("Грунты выше нижнего конца сваи", "Soils above the tip")
    rows = calc.repeat("overburden", title, _LAYER, h_i, gamma_i)
    for stratum in strata(layers, calc[L]):
        weight = stratum.layer.need("unit_weight", "layers", stratum.index)
        rows.add().put({h_i: stratum.bottom - stratum.top, gamma_i: weight})
    calc.compute(OVERBURDEN, rows)


def _look_up(
    calc: Calculation,
    symbol: Symbol,
    table: Table,
    *keys: Choice | Symbol,
    remedy: tuple[str | int, ...] = ("tip_resistance",),
    lead: Text | None = None,
) -> None:
    """Outside the table, the refusal names the key that takes the value by hand."""
    try:
        calc.look_up(symbol, table, *keys, lead=lead)
    except Refusal as refusal:
        if refusal.code != "out-of-range":
            raise
        message = Text("{fault}; задайте {key} по результатам изысканий", "{fault}; give {key} from the site survey")
        raise out_of_range(message(fault=refusal.message, key=remedy[-1]), table.source, *remedy) from None
