"""The build-up of a drop yard: which of the four schemes it needs, and the layers of that scheme."""

from typing import NamedTuple

from calcnote.calculations.core import (
    DERIVED,
    ELEMENTARY,
    READ,
    RECALLED,
    Calculation,
    Check,
    Formula,
    Number,
    Source,
    Symbol,
    Text,
    aside,
)
from calcnote.calculations.core.units import ONE, kN, kPa, m, tf
from calcnote.calculations.soils import Soil

from . import blow
from .figures.schemes import Stratum
from .inputs import Species
from .norm import GUIDE
from .symbols import R_0

Q_0 = Symbol("Q_0", kN, "вес ударной части копра", "weight of the ram")
h = Symbol("h", m, "высота падения ударной части", "height of the drop")
E_n = Symbol("E_n", kN * m, "энергия ударной части", "energy of the ram")
N = Symbol("N", ONE, "номер конструктивной схемы", "number of the scheme")
Q_a = Symbol("Q_a", kN, "вес шабота", "weight of the anvil")
t_a = Symbol("t_a", m, "толщина шабота", "thickness of the anvil")
F_1 = Symbol("F_1", m**2, "площадь шабота", "area of the anvil")
Q_b = Symbol("Q_b", kN, "вес блюмсов между шаботом и стружкой", "weight of the blooms between the anvil and the chips")
t_sc = Symbol("t_sc", m, "толщина слоя болванок и скрапа", "thickness of the ingots and scrap")
t_sd = Symbol("t_sd", m, "толщина слоя песка", "thickness of the sand")
t_sl = Symbol("t_sl", m, "толщина железобетонной плиты", "thickness of the concrete slab")
h_p = Symbol("h_p", m, "глубина котлована", "depth of the pit")
b_c = Symbol("b_c", m, "общая толщина слоёв чугунной стружки", "total thickness of the cast-iron chips")
b_c_min = Symbol("b_c,min", m, "требуемая толщина слоёв стружки", "required thickness of the chips")
E_c = Symbol("E_c", kPa, "модуль упругости чугунной стружки", "elastic modulus of the chips")

_SCHEMES = GUIDE.clauses("7.4–7.7", READ)
_ON_FIRM, _IN_BOX, _IN_TROUGH = (GUIDE.clause(number, READ) for number in ("7.4", "7.6", "7.7"))
_ON_SLAB = GUIDE.clause("7.5", READ).but("layers", RECALLED)
_CHIPS = GUIDE.formula("141", DERIVED)

ENERGY = Formula(E_n, Q_0 * h, ELEMENTARY)
CHIPS_NEEDED = Formula(b_c_min, 3.5 * Q_0**2 * h * E_c / ((Q_a + Q_b) * F_1 * blow.R_p**2), _CHIPS)

CHIPS = Check("chips_thickness", Text("Толщина слоёв стружки", "Thickness of the chips"), b_c >= b_c_min, _CHIPS)
_LAYERS = {
    t_sc: ("scrap_thickness", Text("Толщина слоя скрапа", "Thickness of the scrap")),
    t_sd: ("sand_thickness", Text("Толщина слоя песка", "Thickness of the sand")),
    t_sl: ("slab_thickness", Text("Толщина плиты", "Thickness of the slab")),
    h_p: ("pit_depth", Text("Глубина котлована", "Depth of the pit")),
}


class Scheme(NamedTuple):
    number: int
    description: Text
    source: Source
    checks: dict[Symbol, Check]


def _scheme(number: int, description: Text, source: Source, least_metres: dict[Symbol, float]) -> Scheme:
    checks = {
        size: Check(*_LAYERS[size], size >= Number(limit, m), source, True) for size, limit in least_metres.items()
    }
    return Scheme(number, description, source, checks)


# By whether the ground is firm, and whether the blow is light.
SCHEMES = {
    (True, True): _scheme(
        1, Text("шабот на слое скрапа в котловане", "an anvil on scrap in a pit"), _ON_FIRM, {t_sc: 1, h_p: 2}
    ),
    (False, True): _scheme(
        2,
        Text("шабот на скрапе и песке по железобетонной плите", "an anvil on scrap and sand over a concrete slab"),
        _ON_SLAB,
        {t_sc: 1, t_sd: 1, t_sl: 1},
    ),
    (True, False): _scheme(
        3,
        Text(
            "шабот на скрапе и песке в железобетонном цилиндре или коробе",
            "an anvil on scrap and sand in a concrete cylinder or box",
        ),
        _IN_BOX,
        {t_sc: 1.5, t_sd: 1},
    ),
    (False, False): _scheme(
        4,
        Text("шабот в железобетонном корытообразном фундаменте", "an anvil in a concrete trough"),
        _IN_TROUGH,
        {t_sd: 1},
    ),
}
TROUGH = SCHEMES[False, False]
CHECKS = (*(check for scheme in SCHEMES.values() for check in scheme.checks.values()), CHIPS)


def choose_scheme(calc: Calculation, soil: Soil) -> Scheme:
    calc.section(Text("Выбор конструктивной схемы", "Choice of the scheme"))
    calc.compute(ENERGY)
    light = calc.holds(
        E_n <= Number(30, tf * m),
        _SCHEMES,
        "light-blow",
        Text("железобетонное ограждение не требуется", "no concrete enclosure is needed"),
        Text("площадке нужно железобетонное ограждение", "the yard needs a concrete enclosure"),
    )
    firm = soil is Soil.rock or calc.holds(
        R_0 >= Number(20, tf / m**2),
        _SCHEMES,
        "firm-ground",
        Text("засыпка может опираться непосредственно на грунт", "the fill may rest on the ground itself"),
        Text("под засыпкой нужна железобетонная плита или днище", "the fill needs a concrete slab or floor under it"),
    )
    if soil is Soil.rock:
        calc.say(
            Text(
                "Грунт скальный, поэтому засыпка может опираться непосредственно на него",
                "The ground is rock, so the fill may rest on it",
            ),
            _SCHEMES,
        )
    scheme = SCHEMES[firm, light]
    calc.adopt(N, scheme.number, scheme.source, aside(scheme.description))
    return scheme


def check_layers(calc: Calculation, scheme: Scheme) -> None:
    calc.section(Text("Слои под шаботом", "Layers under the anvil"))
    if scheme is TROUGH and b_c in calc:
        _check_chips(calc)
        return
    for check in scheme.checks.values():
        calc.check(check)
    if b_c in calc:
        calc.warn(
            Text(
                "Слой чугунной стружки задан, но в этой схеме не учитывается: он предусмотрен только для "
                "корытообразных фундаментов.",
                "The chips are given but not counted in this scheme: they are only for a concrete trough.",
            ),
            _IN_TROUGH,
        )


def _check_chips(calc: Calculation) -> None:
    calc.say(
        Text(
            "Вместо слоя песка устраивается трёхслойная прокладка: дубовые щиты, чугунная стружка и броневые плиты с "
            "блюмсами. Толщина стружки назначается по прочности дубовых щитов",
            "A pad of three layers replaces the sand: oak panels, cast-iron chips, and armour plates with blooms. "
            "The strength of the oak sets the thickness of the chips",
        ),
        _IN_TROUGH.using(GUIDE.convention("pad-replaces-sand")),
    )
    calc.adopt(E_c, Number(2500, tf / m**2), _IN_TROUGH)
    calc.look_up(blow.R_p, blow.PAD_RESISTANCE, Species.oak)
    calc.compute(CHIPS_NEEDED)
    calc.check(CHIPS)
    calc.warn(
        Text(
            "Формула (127) для подшаботных прокладок молотов требует на 14 % больше стружки, чем формула (141): при "
            "наименьшей толщине стружки она даёт давление на дуб на 6,5 % выше.",
            "Formula (127), for the anvil pads of hammers, asks for 14 % more chips than formula (141): at the least "
            "thickness it gives 6.5 % more stress in the oak.",
        ),
        _CHIPS,
    )


def strata(calc: Calculation, scheme: Scheme) -> list[Stratum]:
    """The section of the yard, from the anvil down."""
    anvil, floor = (
        Stratum(Text("шабот", "anvil"), calc[t_a], "steel"),
        Stratum(Text("днище", "floor"), 1, "concrete", False),
    )
    if scheme is TROUGH and b_c in calc:
        return [
            anvil,
            Stratum(Text("блюмсы и броневые плиты", "blooms and armour plates"), 0.35, "shade", False),
            Stratum(Text("чугунная стружка", "cast-iron chips"), calc[b_c], "gravel"),
            Stratum(Text("дубовые щиты", "oak panels"), 0.6, "timber", False),
            floor,
        ]
    scrap = Stratum(Text("болванки и скрап", "ingots and scrap"), calc[t_sc], "gravel")
    below = [
        scrap,
        Stratum(Text("песок", "sand"), calc[t_sd], "sand"),
        Stratum(Text("плита", "slab"), calc[t_sl], "concrete"),
    ]
    if scheme is TROUGH and not scrap.thickness:
        below[0] = scrap._replace(thickness=1, measured=False)
    if scheme is TROUGH and not calc[t_sl]:
        below.append(floor)
    return [anvil, *(stratum for stratum in below if stratum.thickness)]
