"""Detailing rules of a bonded composite, the lengths of its layers and the adhesive that they take."""

from functools import partial

from calcnote.calculations.concrete import B, Concrete, class_strength
from calcnote.calculations.core import (
    ANY,
    DERIVED,
    ELEMENTARY,
    FRACTION,
    NOT_NEGATIVE,
    READ,
    Calculation,
    Check,
    Choice,
    Formula,
    Input,
    Kind,
    Number,
    Range,
    Symbol,
    Text,
    compare,
    entry,
    quantity,
)
from calcnote.calculations.core.units import ONE, degC, kg, m, mm

from ..figures.layers import staggered_layers
from ..inputs import BONDED_AREAS, PLIES
from ..materials import SUBSTRATE
from ..norm import GUIDE
from ..rules import Between, check_given, rule
from ..symbols import A_bond, n

B_min = Symbol("B_min", B.unit, "наименьшая прочность основания", "least strength of the substrate")
l_z = Symbol("l_z", mm, "длина усиляемой зоны", "length of the strengthened zone")
s = Symbol("s", mm, "принятая длина анкеровки", "anchorage length provided")
l_a = Symbol("l_a", mm, "требуемая длина анкеровки", "required anchorage length")
l_e = Symbol(
    "l_e", mm, "выпуск внутреннего слоя за каждый конец зоны", "extension of the inner layer past each end of the zone"
)
l_out = Symbol("l_out", mm, "длина наружного слоя", "length of the outer layer")
l_in = Symbol("l_in", mm, "длина внутреннего слоя", "length of the inner layer")
l_lap = Symbol("l_lap", mm, "длина нахлёста", "length of a lap")
s_a = Symbol("s_a", m, "шаг конструктивных хомутов", "pitch of the anchoring wraps")
r = Symbol("r", mm, "радиус или катет фаски наружного угла", "radius or chamfer of an outer corner")
r_in = Symbol("r_in", mm, "радиус галтели внутреннего угла", "radius of the fillet at an inner corner")
v_f = Symbol("v_f", ONE, "объёмная доля волокон", "volume fraction of the fibres")
w_sl = Symbol("w_sl", mm, "ширина полосы, вклеиваемой в паз", "width of a strip set in a slot")
h_sl = Symbol("h_sl", mm, "глубина паза шириной 3 мм", "depth of the slot, which is 3 mm wide")
T = Symbol("T", degC, "наибольшая температура эксплуатации", "highest service temperature")
T_g = Symbol("T_g", degC, "температура стеклования матрицы и клея", "glass transition temperature of the resins")
G_min = Symbol("G_min", kg, "наименьший расход адгезива для ткани", "least quantity of adhesive for fabric")
G_max = Symbol("G_max", kg, "наибольший расход адгезива для ткани", "greatest quantity of adhesive for fabric")

_ANCHORAGE = GUIDE.clauses("П1.3, П1.4", READ)
_STEPS = GUIDE.clause("П1.4", READ).but("steps", DERIVED)
_CORNERS = GUIDE.clause("6.2.9", READ)
_WRAPS = GUIDE.clause("П1.5", READ)
_SLOT = GUIDE.clause("6.6.4", READ)
_ADHESIVE = GUIDE.clauses("6.5.1–6.5.4", READ)

AS_REQUIRED = Formula(s, l_a, _ANCHORAGE)
EXTENSION = Formula(l_e, n * s, _STEPS)
LENGTHS = (Formula(l_out, l_z + 2 * s, _ANCHORAGE), Formula(l_in, l_z + 2 * l_e, ELEMENTARY))
SLOT_DEPTH = Formula(h_sl, w_sl + Number(2, mm), _SLOT)
ADHESIVE = tuple(
    Formula(
        mass,
        A_bond * (Number(first, kg / m**2) + Number(further, kg / m**2) * (n - 1) + Number(0.5, kg / m**2)),
        _ADHESIVE,
    )
    for mass, first, further in ((G_min, 0.7, 0.5), (G_max, 1.0, 0.6))
)

STRENGTH = Check(
    "concrete", Text("Прочность основания", "Strength of the substrate"), B >= B_min, SUBSTRATE, detailing=True
)
ANCHORED = rule("anchorage", s >= l_a, _ANCHORAGE)
RULES = (
    rule("lap_length", l_lap >= Number(100, mm), GUIDE.clause("6.5.9", READ)),
    rule("anchor_wrap_spacing", s_a <= Number(2.5, m), _WRAPS),
    rule("corner_radius", r >= Number(10, mm), _CORNERS),
    rule("inner_fillet_radius", r_in >= Number(200, mm), _CORNERS),
    rule("fibre_content", v_f >= 0.6, GUIDE.clause("2.6", READ)),
    rule("service_temperature", T <= T_g, GUIDE.clause("1.1", READ)),
)
SLOT_STRIP = Between.of("slot_strip_width", w_sl, 10, 30, _SLOT)


class Application(Choice):
    bond = "сцепление с бетоном", "bond to the concrete", "сцепление"
    contact = "контакт обоймы с бетоном", "contact of a jacket", "контакт", "обойма"


class Detailing(Input):
    concrete: Concrete = entry("бетон", "concrete")
    application: Application = entry("что определяет работу усиления", "what the FRP relies on", "bond")
    plies: int = quantity(n, 1, Range(above=0, at_most=100), usual=PLIES)
    continuous: bool = entry("неразрезная балка", "continuous beam", False)
    zone_length: float | None = quantity(l_z, None, usual=(200, 40_000))
    bonded_area: float | None = quantity(A_bond, None, usual=BONDED_AREAS)
    anchorage: float | None = quantity(s, None, usual=(30, 3000))
    lap_length: float | None = quantity(l_lap, None, usual=(30, 1500))
    anchor_wrap_spacing: float | None = quantity(s_a, None, usual=(0.1, 10))
    corner_radius: float | None = quantity(r, None, NOT_NEGATIVE, usual=(2, 300))
    inner_fillet_radius: float | None = quantity(r_in, None, NOT_NEGATIVE, usual=(10, 2000))
    fibre_content: float | None = quantity(v_f, None, FRACTION)
    slot_strip_width: float | None = quantity(w_sl, None, usual=(3, 100))
    service_temperature: float | None = quantity(T, None, ANY, usual=(-70, 200))
    glass_temperature: float | None = quantity(T_g, None, ANY, usual=(30, 250))


def calculate(calc: Calculation, detail: Detailing) -> None:
    staggered = Text("Ступенчатый обрыв слоёв ФАС", "Staggered ends of the layers")
    title = staggered if detail.plies > 1 else Text("Анкеровка концов ФАС", "Anchorage of the ends of the FRP")
    calc.scheme(title, partial(staggered_layers, calc, s, l_z, (l_e, l_out, l_in)))
    calc.section(Text("Основание", "The substrate"))
    class_strength(calc, detail.concrete)
    if detail.application is Application.bond:
        calc.adopt(B_min, 15 * B.unit.factor, SUBSTRATE, Text("при работе ФАС на сцепление", "where bond is critical"))
    else:
        calc.adopt(B_min, 10 * B.unit.factor, SUBSTRATE, Text("под обоймой", "under a jacket"))
    calc.check(STRENGTH)
    _anchorage(calc, detail)
    _other_rules(calc, detail)
    if detail.slot_strip_width is not None:
        calc.section(Text("Полосы в пазах", "Strips in slots"))
        SLOT_STRIP.check(calc)
        calc.compute(SLOT_DEPTH)
    if detail.bonded_area is not None:
        calc.section(Text("Расход адгезива", "Quantity of adhesive"))
        calc.say(
            Text(
                "Расход складывается из первого слоя адгезива, слоёв между полотнищами и финишного слоя",
                "The quantity is made of the first coat, the coats between the plies and the finishing coat",
            )
        )
        calc.compute_all(*ADHESIVE)


def _anchorage(calc: Calculation, detail: Detailing) -> None:
    calc.section(Text("Анкеровка и длины слоёв", "Anchorage and lengths of the layers"))
    above = Text("действует норма анкеровки для прочного бетона", "the anchorage for strong concrete applies")
    below = Text("нужна увеличенная анкеровка", "the longer anchorage is needed")
    strong = calc.holds(B > Number(25, B.unit), _ANCHORAGE, "strong", above, below)
    past_zero = Text("за точкой нулевого момента неразрезной балки", "past the zero-moment point of a continuous beam")
    length = Number(100 if strong and not detail.continuous else 150, mm)
    calc.adopt(l_a, length, _ANCHORAGE, past_zero if detail.continuous else None)
    if detail.anchorage is None:
        calc.compute(AS_REQUIRED)
    else:
        calc.check(ANCHORED)
    calc.compute_all(EXTENSION, *(LENGTHS if detail.zone_length else ()))
    if not strong and compare(calc[s], "<", 200 * mm.factor):
        short = Text(
            "Для бетона такой прочности Руководство даёт длину анкеровки от 150 до 200 мм; принято {length}",
            "For concrete of this strength the Guide gives an anchorage of 150 to 200 mm; {length} is taken",
        )
        calc.warn(short(length=calc.show(s)), _ANCHORAGE)
    if detail.application is Application.bond:
        calc.warn(
            Text(
                "Длина анкеровки по Руководству не зависит от жёсткости ФАС. По более поздней практике ламинату "
                "толщиной 1,4 мм нужно около 220 мм.",
                "The Guide's anchorage ignores the stiffness of the FRP. By later practice a 1.4 mm laminate needs "
                "about 220 mm.",
            )
        )


def _other_rules(calc: Calculation, detail: Detailing) -> None:
    check_given(calc, detail, Text("Прочие требования", "Other rules"), *RULES)
    if compare(calc.get(s_a), ">", 2):
        wide = Text(
            "Наибольший шаг конструктивных хомутов по Руководству — от 2 до 2,5 м; принято {pitch}",
            "The Guide limits the pitch of anchoring wraps to 2 to 2.5 m; {pitch} is taken",
        )
        calc.warn(wide(pitch=calc.show(s_a)), _WRAPS)


KIND = Kind(
    title=Text("Конструирование композитного усиления", "Detailing of FRP strengthening"),
    task=Text(
        "Проверяются конструктивные требования к наклейке фиброармированной системы (ФАС) и определяются длины её "
        "слоёв.",
        "The detailing rules for bonded fibre-reinforced polymer (FRP) are checked, and the lengths of its layers "
        "are found.",
    ),
    premises=Text(
        "Проверяются только те требования, для которых заданы исходные данные. Где Руководство даёт диапазон, "
        "проверка выполняется по менее строгой его границе. Внутренним назван слой, прилегающий к бетону.",
        "Only the rules whose data are given are checked. Where the Guide prints a range, its lenient end is the "
        "check. The inner layer is the one on the concrete.",
    ),
    norm=GUIDE,
    input=Detailing,
    procedure=calculate,
    results={
        "required_anchorage": l_a,
        "inner_layer_extension": l_e,
        "outer_layer_length": l_out,
        "inner_layer_length": l_in,
        "slot_depth": h_sl,
        "adhesive_min": G_min,
        "adhesive_max": G_max,
    },
    checks=(STRENGTH, ANCHORED, *RULES, *SLOT_STRIP.checks),
    headline=(l_a, l_e, l_out, l_in, h_sl, G_min, G_max),
)
