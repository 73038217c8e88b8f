"""An end-bearing pile dragged down by thawing ground (principle II, 7.3.14-7.3.16)."""

from collections.abc import Sequence
from functools import partial

from calcnote.calculations.core import (
    CONFIRMED,
    DERIVED,
    ELEMENTARY,
    NOT_NEGATIVE,
    READ,
    RECALLED,
    Amount,
    Calculation,
    Check,
    Choice,
    Formula,
    Input,
    Kind,
    Linear,
    Named,
    Number,
    Range,
    Sum,
    Symbol,
    Table,
    Text,
    aside,
    bad_value,
    compare,
    entry,
    out_of_range,
    pi,
    quantity,
)
from calcnote.calculations.core.drawing import Drawing, bare, scale
from calcnote.calculations.core.units import ONE, MPa, System, kN, kPa, m
from calcnote.calculations.piles import SP24
from calcnote.calculations.soils import Soil

from ..borehole_log import IN_METRES, draw_bars, draw_curves, draw_log
from ..layers import Group
from ..norm import PACKAGE, SP25
from ..pile.inputs import SECTION, SQUARE_OR_ROUND, D, Grout, Installation, b
from ..strata import Column, Stretch
from ..symbols import I_L, F_u, h_i, lower, u, upper
from ..thermal.overburden import MIDDLE, d_m
from ..thermal.soil import DraggingLayer, DraggingSoil, f_n
from ..thermal.thawing_base import H
from ..thermal.under_footing import slice_row

l_d = Symbol("l_d", m, "глубина заделки в скальный грунт", "depth of the socket in rock")
d_r = Symbol("d_r", m, "диаметр заделки", "diameter of the socket")
R_cn = Symbol(
    "R_c,n",
    MPa,
    "нормативная прочность оттаявшего водонасыщенного грунта на одноосное сжатие",
    "normative uniaxial strength of the thawed, saturated rock",
)
F = Symbol("F", kN, "расчётная нагрузка на сваю", "design load on the pile")
F_test = Symbol("F_u,test", kN, "несущая способность по статическому испытанию", "bearing capacity from a static test")
A = Symbol("A", m**2, "площадь сечения сваи", "area of the pile's section")
A_r = Symbol("A_r", m**2, "площадь забоя скважины", "area of the bottom of the hole")
k_d = Symbol("k_d", ONE, "фактор заглубления", "factor of the socket")
gamma_g = Symbol("gamma_g", ONE, "коэффициент надёжности по грунту", "reliability factor of the rock")
gamma_p = Symbol(
    "gamma_p",
    ONE,
    "коэффициент условий работы грунта на боковой поверхности",
    "working-condition factor of the soil along the shaft",
)
gamma_k = Symbol("gamma_k", ONE, "коэффициент надёжности", "reliability factor")
F_i = Symbol("F_neg,i", kN, "сила отрицательного трения на участке", "negative friction force on the stretch")
F_neg = Symbol("F_neg", kN, "сила отрицательного трения", "negative friction force")
F_adm = Symbol("F_adm", kN, "допускаемая нагрузка на сваю", "allowable load on the pile")
N = Symbol("N", kN, "наибольшая продольная сила в свае", "greatest axial force in the pile")
sigma = Symbol("sigma", MPa, "напряжение сжатия в стволе сваи", "compressive stress in the shaft")
k_u = Symbol(
    "k_u",
    ONE,
    "доля несущей способности, занятая нагрузкой и трением вместе",
    "share of the capacity taken by the load and the friction together",
)


class Sand(Choice):
    sand_fine = "пески мелкие", "fine sands"
    sand_silty = "пески пылеватые", "silty sands"


class Pile(Input):
    installation: Installation = entry("способ устройства", "installation")
    grout: Grout = entry(
        "раствор в скважине",
        "grout in the hole",
        "soil",
        applies=lambda pile: pile.installation is Installation.bored_grouted,
    )
    side: float | None = quantity(b, None, SECTION, usual=(0.1, 1))
    diameter: float | None = quantity(D, None, SECTION, usual=(0.1, 3))
    socket_depth: float = quantity(l_d, "0 m", Range(at_least=0, at_most=50), usual=(0.1, 10))
    hole_diameter: float | None = quantity(d_r, None, SECTION, usual=(0.1, 3.5))

    def verify(self) -> None:
        if self.diameter is None:
            self.need("side")
        elif self.side is not None:
            raise bad_value(SQUARE_OR_ROUND, "diameter")

    @property
    def size(self) -> Symbol:
        return b if self.diameter is None else D


class Load(Input):
    compression: float = quantity(F, range=NOT_NEGATIVE, usual=(1, 50_000))


class Rock(Input):
    uniaxial_strength: float | None = quantity(R_cn, None, usual=(0.5, 300))
    weathered: bool = entry(
        "выветрелый, размягчаемый или со слабыми прослойками", "weathered, softening or with weak seams", False
    )


class StaticTest(Input):
    resistance: float | None = quantity(F_test, None, usual=(50, 100_000))


class Factors(Input):
    gamma_p: float | None = quantity(gamma_p, None, usual=(0.5, 1.5))
    gamma_k: float | None = quantity(gamma_k, None, usual=(1, 1.8))


class EndBearingPile(Column[DraggingSoil, DraggingLayer]):
    pile: Pile = entry("свая", "pile")
    load: Load = entry("нагрузка", "load")
    perennial_thaw_depth: float = quantity(H, range=Range(at_least=0, at_most=200), usual=(0.3, 60))
    rock: Rock = entry("грунт под нижним концом", "rock under the tip", {})
    test: StaticTest = entry("испытание сваи", "test of the pile", {})
    factors: Factors = entry("заданные коэффициенты", "given factors", {})

    def verify(self) -> None:
        super().verify()
        if self.rock.weathered and self.test.resistance is None:
            untested = Text(
                "на таком грунте несущую способность определяют статическим испытанием: задайте test.resistance",
                "on such rock the capacity must come from a static test: give test.resistance",
            )
            raise out_of_range(untested, _CAPACITY, "rock", "weathered")
        if compare(self.strata()[-1].bottom, "<", self.perennial_thaw_depth):
            short = Text(
                "слои должны быть описаны до глубины оттаивания, то есть до {depth}",
                "the layers must reach the thaw depth, that is {depth}",
            )
            raise out_of_range(short(depth=Amount(self.perennial_thaw_depth, m)), _FRICTION, "layers")


_FACTORS, _CAPACITY, _FRICTION = (SP25.clause(number, READ) for number in ("7.3.14", "7.3.15", "7.3.16"))
_F725, _F726, _F728 = (SP25.formula(number, READ) for number in ("7.25", "7.26", "7.28"))
_TABLE = SP24.table("7.3", CONFIRMED).using(SP25.convention("negative-friction"))
_BY_CALCULATION = SP24.clause("7.1.11", RECALLED).but(
    "end-bearing",
    RECALLED,
    Text(
        "Значение $gamma_k$ = 1,4 для несущей способности, определённой расчётом; оно принято и при испытании, если "
        "не задано другое.",
        "The value $gamma_k$ = 1.4 for a capacity found by calculation; it is also taken with a test unless another "
        "is given.",
    ),
)
_DENSE = _TABLE.but(
    "dense",
    RECALLED,
    Text(
        "Повышение трения для плотных грунтов на 30\u00a0% и 15\u00a0%.",
        "The increases of 30\u00a0% and 15\u00a0% for dense soil.",
    ),
)
_SHAFT_FACTORS: dict[Choice, float] = {
    Grout.cement_sand: 1.0,
    Grout.clay: 0.9,
    Installation.cast_in_place: 1.0,
    Installation.driven: 1.1,
    Installation.bored_driven: 1.1,
}
_SANDS: dict[Soil, Choice] = {Soil.sand_fine: Sand.sand_fine, Soil.sand_silty: Sand.sand_silty}

SANDY_FRICTION = Table(PACKAGE, "negative-friction/sandy", _TABLE, kPa, Named(), Linear(m, below="hold"))
CLAYEY_FRICTION = Table(
    PACKAGE, "negative-friction/clayey", _TABLE, kPa, Linear(m, below="hold"), Linear(ONE, "hold", "hold")
)

SECTIONS = {
    b: (Formula(A, b**2, ELEMENTARY), Formula(u, 4 * b, ELEMENTARY)),
    D: (Formula(A, pi * D**2 / 4, ELEMENTARY), Formula(u, pi * D, ELEMENTARY)),
}
SOCKETED = (
    Formula(A_r, pi * d_r**2 / 4, ELEMENTARY),
    Formula(k_d, 1 + 0.4 * l_d / d_r, _F726, at_most=Number(3)),
    Formula(F_u, R_cn * A_r / gamma_g * k_d, _F726),
)
RESTING = Formula(F_u, R_cn * A / gamma_g, SP25.formula("7.27", DERIVED))
TESTED = Formula(F_u, F_test, _CAPACITY)
SLICE_FRICTION = Formula(F_i, u * f_n * h_i, _F728)
FRICTION = Formula(F_neg, Sum(F_i), _F728)
ALLOWABLE = Formula(F_adm, F_u / gamma_k - gamma_p * F_neg, _F725)
AXIAL_FORCE = Formula(N, F + gamma_p * F_neg, ELEMENTARY)
UTILISATION = Formula(k_u, N * gamma_k / F_u, ELEMENTARY)
STRESS = Formula(sigma, N / A, ELEMENTARY)
BEARING = Check("bearing", Text("Несущая способность основания", "Bearing capacity of the base"), F <= F_adm, _F725)


def calculate(calc: Calculation, task: EndBearingPile) -> None:
    calc.section(Text("Несущая способность основания", "Bearing capacity of the base"))
    calc.compute_all(*SECTIONS[task.pile.size])
    _capacity(calc)
    calc.section(Text("Отрицательное трение", "Negative friction"))
    slices = _friction(calc, task)
    calc.section(Text("Проверка сваи", "Check of the pile"))
    if gamma_p not in calc:
        _shaft_factor(calc, task.pile)
    if gamma_k not in calc:
        calc.adopt(gamma_k, 1.4, _BY_CALCULATION)
    calc.compute(ALLOWABLE)
    calc.check(BEARING)
    calc.compute_all(AXIAL_FORCE, UTILISATION, STRESS)
    strength = Text(
        "Прочность сваи по материалу здесь не проверена, а она часто оказывается определяющей: {force}, {stress}",
        "The strength of the pile itself is not checked here, and it often governs: {force}, {stress}",
    )
    calc.warn(strength(force=calc.show(N), stress=calc.show(sigma)), SP25.clause("7.3.17", READ))
    title = Text(
        "Свая-стойка, отрицательное трение и продольная сила по глубине",
        "The end-bearing pile, with negative friction and axial force by depth",
    )
    calc.scheme(title, partial(_profile, calc, task, slices))


def _capacity(calc: Calculation) -> None:
    if F_test in calc:
        calc.compute(TESTED)
        return
    socketed, resting = (
        Text("свая защемлена в скальном грунте", "the pile is socketed"),
        Text("свая считается незащемлённой", "the pile counts as resting on the rock"),
    )
    if calc.holds(l_d >= Number(0.5, m), _CAPACITY, "socketed", socketed, resting):
        calc.adopt(gamma_g, 1.4, _CAPACITY)
        calc.compute_all(*SOCKETED)
    else:
        calc.adopt(gamma_g, 1, _CAPACITY)
        calc.compute(RESTING)
    untested = Text(
        "Для окончательного расчёта несущую способность {capacity} необходимо подтвердить статическим испытанием сваи",
        "For the final design the capacity {capacity} must be confirmed by a static test",
    )
    calc.warn(untested(capacity=calc.show(F_u)), _CAPACITY)


def _friction(calc: Calculation, task: EndBearingPile) -> list[Calculation]:
    parts = [
        part for stratum in task.strata(0, calc[H]) if stratum.layer.soil is not Soil.rock for part in stratum.parts(2)
    ]
    if not parts:
        calc.adopt(
            F_neg,
            0,
            _F728,
            Text("при отсутствии оттаивающих нескальных грунтов", "with no thawing soil above the rock"),
        )
        return []
    sliced = Text(
        "Нескальные грунты до глубины {depth} делятся на участки толщиной не более 2\u00a0м",
        "The soil down to {depth}, other than rock, is cut into slices of at most 2\u00a0m",
    )
    calc.say(sliced(depth=calc.show(H)), _TABLE)
    rows = calc.repeat(
        "friction",
        Text("Отрицательное трение по участкам", "Negative friction by slices"),
        Text("Слой", "Layer"),
        upper,
        lower,
        h_i,
        d_m,
        f_n,
        F_i,
    )
    for part in parts:
        row = slice_row(rows, part)
        if f_n not in row:
            _tabulated_friction(row, part)
        row.compute(SLICE_FRICTION)
    calc.compute(FRICTION, rows)
    return list(rows)


def _tabulated_friction(row: Calculation, part: Stretch[DraggingLayer]) -> None:
    soil = part.layer.soil
    if compare(row.compute(MIDDLE), ">", 30) or not (soil.sandy or soil.clayey):
        untabled = Text(
            "таблица охватывает только песчаные и глинистые грунты до глубины 30\u00a0м; задайте трение по опытным "
            "данным",
            "the table covers only sandy and clayey soil down to 30\u00a0m; give the friction from tests",
        )
        raise out_of_range(untabled, _TABLE, *part.path, "side_friction")
    if soil.sandy:
        row.look_up(f_n, SANDY_FRICTION, _SANDS.get(soil, Group.sand_coarse_medium), d_m)
    else:
        row.look_up(f_n, CLAYEY_FRICTION, d_m, I_L)
    dense = Text(
        "Табличное трение относится к грунтам средней плотности. Для плотных песков оно больше на 30\u00a0%, для "
        "плотных глинистых грунтов — на 15\u00a0%; такие значения следует задать в исходных данных",
        "The tabulated friction is that of medium-dense soil. It is 30\u00a0% more in dense sand and 15\u00a0% more "
        "in dense clayey soil; such values must be given in the input",
    )
    row.warn(dense, _DENSE)


def _shaft_factor(calc: Calculation, pile: Pile) -> None:
    grouted = pile.installation is Installation.bored_grouted
    factor = _SHAFT_FACTORS.get(pile.grout if grouted else pile.installation)
    source = _FACTORS if factor else SP25.convention("shaft-factor")
    calc.adopt(
        gamma_p, factor or 1.1, source, aside(pile.installation, pile.grout) if grouted else aside(pile.installation)
    )


def _profile(calc: Calculation, task: EndBearingPile, slices: Sequence[Calculation], system: System) -> Drawing:
    surface, height, left, axis, right = 24.0, 92.0, 22.0, 46.0, 70.0
    rocks = (one for one in task.strata() if one.layer.soil is Soil.rock and compare(one.bottom, ">=", calc[H]))
    rock = next(rocks, None)
    bearing = rock.top if rock else calc[H]
    tip = bearing + calc[l_d]
    shown = max(1.12 * tip, 2)
    down = scale((0, shown), (surface, surface + height))
    drawing = Drawing(height=surface + height + 7)
    drawing.box((left, down(bearing)), (right, down(shown)), "thin", "rock")
    draw_log(drawing, task.strata(0, min(shown, rock.bottom) if rock else bearing), left, right, down)
    if not rock:
        drawing.key.append(Text("под ними — несущий слой", "below them is the bearing stratum"))
    if calc[l_d]:
        drawing.key.append(Text("заделка {depth}", "socket {depth}")(depth=calc.show(l_d)))
    half = min(10.0, (down(calc[task.pile.size]) - surface) / 2)
    if d_r in calc and calc[l_d]:
        hole = min(13.0, (down(calc[d_r]) - surface) / 2)
        drawing.box((axis - hole, down(bearing)), (axis + hole, down(tip)), "thin", "white")
    drawing.box((axis - half, surface - 7), (axis + half, down(tip)), "main", "shade")
    drawing.arrow((axis, surface - 18), (axis, surface - 7.5), "heavy")
    drawing.label((axis, surface - 19.6), calc.show(F), "middle")
    drawing.callout((axis + half, surface - 5), (axis + half + 6, surface - 9), calc.show(task.pile.size))
    for top, bottom in ((0, bearing), (bearing, tip)):
        if bottom > top:
            size = bare(bottom - top, m) if down(bottom) - down(top) > 6 else ""
            drawing.dimension_y(down(top), down(bottom), right + 7, size, right)
    forces, force = [(0.0, calc[F])], calc[F]
    for piece in slices:
        top, bottom = down(piece[upper]), down(piece[lower])
        for x in (axis - half - 2, axis + half + 2) if bottom - top > 7 and piece[f_n] else ():
            drawing.arrow((x, top + 1.5), (x, bottom - 1.5), "accent")
        forces += [(piece[upper], force), (piece[lower], force := force + calc[gamma_p] * piece[F_i])]
    if slices:
        draw_bars(drawing, f_n, slices, (92, 118), down, system)
    draw_curves(drawing, N, {"accent": [*forces, (bearing, calc[N])]}, (132, 162), down, system)
    if calc[H] < shown:
        drawing.line((left, down(calc[H])), (right, down(calc[H])), stroke="accent-dashed")
    drawing.key += [Text("оттаивание до {depth}", "thaw down to {depth}")(depth=calc.show(H)), IN_METRES]
    return drawing


KIND = Kind(
    title=Text("Свая-стойка в оттаивающем грунте", "End-bearing pile in thawing ground"),
    task=Text(
        "Проверяется несущая способность основания сваи-стойки с учётом отрицательного трения грунтов, оттаивающих "
        "при эксплуатации сооружения.",
        "The base of an end-bearing pile is checked for its capacity, allowing for the negative friction of the soil "
        "that thaws in service.",
    ),
    premises=Text(
        "Грунты используются по принципу II. Свая опирается на скальный или другой малосжимаемый при оттаивании "
        "грунт. Оттаивающий грунт оседает и догружает сваю трением по всей глубине оттаивания. Глубины отсчитываются "
        "вниз от планировочной отметки.",
        "The permafrost is used by principle II. The pile bears on rock, or on other ground that hardly settles on "
        "thawing. The thawing soil sinks and drags the pile down over the whole thaw depth. Depths run down from the "
        "finished ground.",
    ),
    norm=SP25,
    input=EndBearingPile,
    procedure=calculate,
    results={
        "capacity": F_u,
        "negative_friction_force": F_neg,
        "gamma_p": gamma_p,
        "allowable_load": F_adm,
        "max_axial_force": N,
        "utilisation": k_u,
    },
    checks=(BEARING,),
    headline=(F_u, F_neg, N),
)
