"""The ventilation modulus of a cold crawl space (Д.4, Д.5), and its height."""

from calcnote.calculations.core import (
    DERIVED,
    ELEMENTARY,
    READ,
    Calculation,
    Check,
    Choice,
    Formula,
    Input,
    Linear,
    Named,
    Number,
    Range,
    Sum,
    Symbol,
    Table,
    Text,
    entry,
    quantity,
    sqrt,
)
from calcnote.calculations.core.units import ONE, K, W, day, degC, m, s

from ..norm import PACKAGE, SP25
from ..symbols import VOLUMETRIC_HEAT, B, L, T_air
from . import keys
from .keys import R_0, T_in

T_ca = Symbol(
    "T_c,a", degC, "среднегодовая температура воздуха в подполье", "mean annual air temperature of the crawl space"
)
V_a = Symbol("V_a", m / s, "средняя годовая скорость ветра", "mean annual wind speed")
A_b = Symbol("A_b", m**2, "площадь здания в плане", "plan area of the building")
P = Symbol("P", m, "периметр здания", "perimeter of the building")
n_a = Symbol(
    "n_a", ONE, "отношение расстояния между зданиями к их высоте", "distance between buildings over their height"
)
h_c = Symbol("h_c", m, "высота подполья", "height of the crawl space")
h_min = Symbol("h_min", m, "наименьшая высота подполья", "least height of the crawl space")
h_v = Symbol("h_v", m, "высота просвета под ростверком", "clear height under the pile caps")
A_z = Symbol("A_z", m**2, "площадь цоколя", "area of the plinth")
R_z = Symbol("R_z", keys.RESISTANCE, "сопротивление теплопередаче цоколя", "thermal resistance of the plinth")
A_v = Symbol("A_v", m**2, "площадь вентиляционных отверстий", "area of the openings")
l_p = Symbol("l_p", m, "длина трубопровода", "length of the pipe")
R_p = Symbol("R_p", m * K / W, "сопротивление теплопередаче изоляции", "thermal resistance of the lagging")
T_p = Symbol("T_p", degC, "температура теплоносителя", "temperature of the fluid")
t_p = Symbol("t_p", day, "время работы в течение года", "operating time in a year")
C_v = Symbol("C_v", VOLUMETRIC_HEAT, "объёмная теплоёмкость воздуха", "volumetric heat capacity of air")
k_c = Symbol("k_c", ONE, "коэффициент плотности застройки", "factor of the spacing of buildings")
k_a = Symbol("k_a", ONE, "обобщённый аэродинамический коэффициент", "aerodynamic factor")
chi = Symbol("chi", ONE, "параметр теплопотерь через цоколь", "parameter of the heat lost through the plinth")
xi = Symbol("xi", K, "параметр тепловыделения трубопроводов", "parameter of the heat given off by the pipes")
chi_i = Symbol("chi_i", ONE, "коэффициент потери напора на участке", "head-loss factor of the stretch")
chi_sum = Symbol("chi_Sigma", ONE, "сумма коэффициентов потери напора", "sum of the head-loss factors")
M_req = Symbol("M_req", ONE, "требуемый модуль вентилирования", "required ventilation modulus")
A_req = Symbol("A_v,req", m**2, "требуемая площадь вентиляционных отверстий", "required area of the openings")
M = Symbol("M", ONE, "фактический модуль вентилирования", "provided ventilation modulus")


class Plan(Choice):
    rectangular = "прямоугольная", "rectangular"
    u_shaped = "П-образная", "U-shaped"
    t_shaped = "Т-образная", "T-shaped"
    l_shaped = "Г-образная", "L-shaped"


class Loss(Choice):
    contraction = "вход с сужением потока", "contraction"
    louvre = "жалюзийная решётка", "louvre"
    turn_90 = "поворот потока на 90°", "turn by 90°"
    expansion = "вход с расширением потока", "expansion"


class Building(Input):
    width: float = keys.width()
    length: float = keys.length()
    plan: Plan = entry("форма в плане", "shape of the plan", "rectangular")
    plan_area: float | None = quantity(A_b, None, usual=(9, 50_000))
    perimeter: float | None = quantity(P, None, usual=(12, 2000))
    spacing_ratio: float = quantity(n_a, usual=(0.3, 100))
    indoor_temperature: float = keys.indoor_temperature()
    floor_resistance: float = keys.floor_resistance()


class Wind(Input):
    mean_air_temperature: float = quantity(T_air, range=keys.TEMPERATURE, usual=(-25, 5))
    wind_speed: float = quantity(V_a, usual=(0.3, 15))


class Pipe(Input):
    length: float = quantity(l_p, usual=(1, 5000))
    resistance: float = quantity(R_p, usual=(0.1, 20))
    temperature: float = quantity(T_p, range=Range(at_least=-60, at_most=600), usual=(1, 200))
    operating_time: float = quantity(t_p, range=Range(at_least=0, at_most=366))


class CrawlSpace(Input):
    height: float = quantity(h_c, range=keys.SIZE, usual=(0.3, 5))
    losses: list[Loss] = entry("участки на пути воздуха", "stretches along the air path")
    plinth_area: float | None = quantity(A_z, None, usual=(5, 5000))
    plinth_resistance: float | None = quantity(R_z, None, usual=(0.05, 10))
    vent_area: float | None = quantity(A_v, None, Range(at_least=0), usual=(0.05, 2000))
    opening_height: float | None = quantity(h_v, None, usual=(0.05, 5))
    pipes: list[Pipe] = entry("трубопроводы в подполье", "pipes in the crawl space", [])
    has_services: bool = entry("прочие коммуникации в подполье", "other services in the crawl space", False)

    def verify(self) -> None:
        for key in ("opening_height",) if self.open else ("plinth_area", "plinth_resistance", "vent_area"):
            self.need(key)

    @property
    def open(self) -> bool:
        return self.plinth_area is None and self.plinth_resistance is None and self.vent_area is None


_D4, _D5, _HEIGHT = SP25.clause("Д.4", READ), SP25.clause("Д.5", READ), SP25.clause("6.3.2", READ)
_MODULUS, _LOSSES = SP25.formula("Д.2", READ), SP25.table("Д.3", READ)

SPACING = Table(
    PACKAGE,
    "crawl-space-factors/spacing",
    _D5.using(SP25.convention("spacing-factor")),
    ONE,
    Linear(ONE, "hold", "hold"),
)
AERODYNAMIC = Table(PACKAGE, "crawl-space-factors/plan", _D5, ONE, Named())
LOSS = Table(PACKAGE, "crawl-space-factors/loss", _LOSSES, ONE, Named())

PLAN_AREA = Formula(A_b, B * L, ELEMENTARY)
PERIMETER = Formula(P, 2 * (B + L), ELEMENTARY)
PLINTH = Formula(chi, A_z * R_0 / (A_b * R_z), SP25.formula("Д.4", DERIVED))
PIPES = Formula(xi, R_0 / A_b * Sum(l_p / R_p * (T_p - T_ca) * (t_p / Number(365, day))), SP25.formula("Д.5", DERIVED))
LOSSES = Formula(chi_sum, Sum(chi_i), _LOSSES)
REQUIRED_MODULUS = Formula(
    M_req,
    k_c
    * ((T_in - T_ca - (T_ca - T_air) * chi + xi) / (0.77 * R_0 * C_v * k_a * V_a * (T_ca - T_air)))
    * sqrt(1 + chi_sum),
    SP25.formula("Д.3", DERIVED),
    at_least=Number(0),
)
REQUIRED_AREA = Formula(A_req, M_req * A_b, _MODULUS)
OPEN_AREA = Formula(A_v, P * h_v, _D4)
PROVIDED_MODULUS = Formula(M, A_v / A_b, _MODULUS)

MODULUS = Check("modulus", Text("Модуль вентилирования", "Ventilation modulus"), M_req <= M, _D4)
HEIGHT = Check("height", Text("Высота подполья", "Height of the crawl space"), h_c >= h_min, _HEIGHT, detailing=True)
DRAUGHT = Check(
    "natural_draught", Text("Естественное вентилирование", "Natural draught"), h_c / B >= 0.02, _D4, detailing=True
)
CHECKS = (MODULUS, HEIGHT, DRAUGHT)
RESULTS = {"required_modulus": M_req, "required_vent_area": A_req, "provided_modulus": M}


def ventilate(calc: Calculation, building: Building, space: CrawlSpace, *cause: str) -> None:
    """Sizes the openings for T_ca; `cause` is the key that set it."""
    calc.section(Text("Модуль вентилирования", "Ventilation modulus"))
    reached = Text("такую температуру можно обеспечить наружным воздухом", "outdoor air can keep this temperature")
    too_cold = Text(
        "наружный воздух не может охладить подполье до такой температуры; повысьте её или примените охлаждающие "
        "устройства",
        "outdoor air cannot cool the crawl space this far; raise the temperature or use cooling devices",
    )
    calc.require(T_ca > T_air, ELEMENTARY, "outdoor-air", reached, too_cold, *cause)
    if A_b not in calc:
        calc.compute(PLAN_AREA)
    _heat_balance(calc, space)
    _air_path(calc, building, space)
    calc.compute_all(REQUIRED_MODULUS, REQUIRED_AREA)
    if space.open:
        if P not in calc:
            calc.compute(PERIMETER)
        calc.compute(OPEN_AREA)
    calc.compute(PROVIDED_MODULUS)
    calc.check(MODULUS)
    _check_height(calc, space)


def _heat_balance(calc: Calculation, space: CrawlSpace) -> None:
    if space.open:
        calc.say(Text("Подполье открытое, поэтому $chi$ = 0", "The crawl space is open, so $chi$ = 0"), _D5)
        calc.omit(chi)
    else:
        calc.compute(PLINTH)
    if not space.pipes:
        calc.say(Text("Трубопроводов в подполье нет, поэтому $xi$ = 0", "There are no pipes, so $xi$ = 0"), _D5)
        calc.omit(xi)
        return
    pipes = [calc.part(f"pipe-{index + 1}") for index in range(len(space.pipes))]
    for index, part in enumerate(pipes):
        part.given(space.pipes[index], "crawl_space", "pipes", index)
    calc.compute(PIPES, pipes)


def _air_path(calc: Calculation, building: Building, space: CrawlSpace) -> None:
    calc.look_up(k_c, SPACING, n_a)
    calc.look_up(k_a, AERODYNAMIC, building.plan, lead=Text("по форме здания в плане", "by the shape of the plan"))
    calc.adopt(C_v, 1300, _D5)
    if not space.losses:
        calc.say(Text("Местные потери напора не заданы", "No local head losses are given"))
        calc.omit(chi_sum)
        return
    rows = calc.repeat(
        "losses",
        Text("Потери напора на пути воздуха", "Head losses along the air path"),
        Text("Участок", "Stretch"),
        chi_i,
    )
    for loss in space.losses:
        rows.add(loss).look_up(chi_i, LOSS, loss)
    calc.compute(LOSSES, rows)


def _check_height(calc: Calculation, space: CrawlSpace) -> None:
    calc.section(Text("Высота подполья", "Height of the crawl space"))
    if space.pipes or space.has_services:
        calc.adopt(h_min, 1.4, _HEIGHT, Text("с коммуникациями", "with services"))
    else:
        calc.adopt(h_min, 1.2, _HEIGHT, Text("без коммуникаций", "without services"))
    calc.check(HEIGHT)
    if not calc.check(DRAUGHT):
        calc.warn(
            Text("Подполью нужна вентиляция с механическим побуждением", "The crawl space needs forced ventilation"),
            _D4,
        )
