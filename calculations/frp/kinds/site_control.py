"""The conditions of bonding, and the acceptance of the bonded composite."""

from calcnote.calculations.core import (
    ANY,
    FRACTION,
    NOT_NEGATIVE,
    READ,
    Calculation,
    Formula,
    Greatest,
    Input,
    Kind,
    Number,
    Range,
    Sum,
    Symbol,
    Text,
    entry,
    greatest,
    quantity,
)
from calcnote.calculations.core.units import ONE, K, cm, deg, degC, hour, mm

from ..inputs import BONDED_AREAS
from ..norm import GUIDE
from ..rules import Between, check_given, rule
from ..symbols import A_bond

_GAP = mm.fixed()  # measured in millimetres whatever the note's units
_TEMPERATURES = (-40, 70)

t_a = Symbol("t_a", degC, "температура воздуха", "temperature of the air")
t_s = Symbol("t_s", degC, "температура основания", "temperature of the substrate")
t_d = Symbol("t_d", degC, "точка росы", "dew point")
t_min = Symbol(
    "t_min", degC, "наименьшая допустимая температура основания", "least allowed temperature of the substrate"
)
W = Symbol("W", ONE, "влажность основания", "moisture content of the substrate")
f_long = Symbol("f_2", _GAP, "неплоскостность на базе 2 м", "deviation from flatness over 2 m")
f_short = Symbol("f_0,3", _GAP, "неплоскостность на базе 0,3 м", "deviation from flatness over 0.3 m")
h_d = Symbol("h_d", _GAP, "глубина мелкого дефекта", "depth of a small defect")
A_d = Symbol("A_d", cm**2, "площадь мелкого дефекта", "area of a small defect")
a_crc = Symbol("a_crc", _GAP, "раскрытие неинъецированных трещин", "width of the cracks left uninjected")
theta = Symbol(
    "theta", deg, "отклонение волокон от проектного направления", "deviation of the fibres from the design direction"
)
tau = Symbol("tau", hour, "время отверждения", "curing time")
tau_min = Symbol("tau_min", hour, "требуемое время отверждения", "required curing time")
A_i = Symbol("A_i", cm**2, "площадь расслоения", "area of a delamination")
A_max = Symbol("A_max", cm**2, "площадь наибольшего расслоения", "area of the largest delamination")
delta = Symbol("delta", ONE, "доля расслоений в площади наклейки", "delaminated share of the bonded area")

_CLIMATE = GUIDE.clause("6.5.13", READ)
_SURFACE = GUIDE.clause("6.2.6", READ)
_CURING = GUIDE.clause("6.5.15", READ)
_ACCEPTANCE = GUIDE.clause("П2.3.3", READ)

LEAST_TEMPERATURE = Formula(t_min, greatest(Number(5, degC), t_d + Number(3, K)), _CLIMATE)
DELAMINATED = (Formula(A_max, Greatest(A_i), _ACCEPTANCE), Formula(delta, Sum(A_i) / A_bond, _ACCEPTANCE))

AIR = Between.of("air_temperature", t_a, 5, 45, _CLIMATE)
SUBSTRATE = rule("surface_temperature", t_s >= t_min, _CLIMATE)
SURFACE = (
    rule("surface_moisture", W <= 0.05, GUIDE.clause("6.5.14", READ)),
    rule("flatness_2m", f_long < Number(5, _GAP), _SURFACE),
    rule("flatness_300mm", f_short < Number(1, _GAP), _SURFACE),
    rule("defect_depth", h_d <= Number(5, _GAP), _SURFACE),
    rule("defect_area", A_d <= Number(25, cm**2), _SURFACE),
    rule("open_crack_width", a_crc <= Number(0.3, _GAP), GUIDE.clause("6.2.10", READ)),
)
FIBRES = rule("fibre_deviation", theta <= Number(5, deg), GUIDE.clause("П2.2.6", READ))
CURED = rule("curing_time", tau >= tau_min, _CURING)
ACCEPTED = (
    rule("largest_delamination", A_max < Number(10, cm**2), _ACCEPTANCE),
    rule("delaminated_fraction", delta < 0.03, _ACCEPTANCE),
)


class Delamination(Input):
    area: float = quantity(A_i, usual=(0.1, 5000))

    @classmethod
    def accept(cls, raw: object) -> object:
        return {"area": raw} if isinstance(raw, str | int | float) else raw


class SiteControl(Input):
    air_temperature: float = quantity(t_a, range=ANY, usual=_TEMPERATURES)
    surface_temperature: float = quantity(t_s, range=ANY, usual=_TEMPERATURES)
    dew_point: float = quantity(t_d, range=ANY, usual=(-50, 40))
    surface_moisture: float | None = quantity(W, None, FRACTION)
    flatness_2m: float | None = quantity(f_long, None, NOT_NEGATIVE, usual=(0.1, 50))
    flatness_300mm: float | None = quantity(f_short, None, NOT_NEGATIVE, usual=(0.05, 20))
    defect_depth: float | None = quantity(h_d, None, NOT_NEGATIVE, usual=(0.1, 100))
    defect_area: float | None = quantity(A_d, None, NOT_NEGATIVE, usual=(0.1, 5000))
    open_crack_width: float | None = quantity(a_crc, None, NOT_NEGATIVE, usual=(0.01, 10))
    fibre_deviation: float | None = quantity(theta, None, Range(at_least=0, at_most=90))
    curing_time: float | None = quantity(tau, None, NOT_NEGATIVE, usual=(1, 2000))
    bonded_area: float | None = quantity(A_bond, None, usual=BONDED_AREAS)
    delaminations: list[Delamination] | None = entry("расслоения", "delaminations", None)

    def verify(self) -> None:
        if self.delaminations is not None:
            self.need("bonded_area")


def calculate(calc: Calculation, site: SiteControl) -> None:
    calc.section(Text("Температура при наклейке", "Temperatures at bonding"))
    AIR.check(calc)
    calc.compute(LEAST_TEMPERATURE)
    calc.check(SUBSTRATE)
    check_given(calc, site, Text("Поверхность основания", "Surface of the substrate"), *SURFACE)
    calc.section(Text("Наклейка и отверждение", "Bonding and curing"))
    if site.fibre_deviation is not None:
        calc.check(FIBRES)
    quick = Text("адгезив отверждается быстрее", "the adhesive cures faster")
    slow = Text("адгезив отверждается медленнее", "the adhesive cures more slowly")
    warm = calc.holds(t_a > Number(20, degC), _CURING, "warm", quick, slow)
    calc.adopt(tau_min, Number(24 if warm else 36, hour), _CURING)
    if site.curing_time is not None:
        calc.check(CURED)
    if site.delaminations is not None:
        _accept(calc, site.delaminations)


def _accept(calc: Calculation, delaminations: list[Delamination]) -> None:
    calc.section(Text("Приёмка наклейки", "Acceptance of the bonded FRP"))
    found = [calc.part("delaminations") for _ in delaminations]
    for scope, delamination in zip(found, delaminations, strict=True):
        scope.put({A_i: delamination.area})
    for formula in DELAMINATED:
        if found:
            calc.compute(formula, found)
        else:
            calc.adopt(formula.symbol, 0, _ACCEPTANCE, Text("(расслоений не обнаружено)", "(none were found)"))
    for check in ACCEPTED:
        calc.check(check)


KIND = Kind(
    title=Text("Контроль работ по наклейке композита", "Site control of FRP bonding"),
    task=Text(
        "Условия наклейки фиброармированной системы (ФАС) и результаты операционного и приёмочного контроля "
        "сопоставляются с требованиями к производству работ.",
        "The conditions of bonding fibre-reinforced polymer (FRP), and the findings of the inspection during and "
        "after the work, are compared with the rules of workmanship.",
    ),
    premises=Text(
        "Исходные данные — наихудшие из значений, измеренных на захватке. Проверяются только те требования, для "
        "которых заданы результаты измерений.",
        "The input holds the worst values measured on the work area. Only the rules whose measurements are given "
        "are checked.",
    ),
    norm=GUIDE,
    input=SiteControl,
    procedure=calculate,
    results={
        "min_surface_temperature": t_min,
        "required_curing_time": tau_min,
        "largest_delamination": A_max,
        "delaminated_fraction": delta,
    },
    checks=(*AIR.checks, SUBSTRATE, *SURFACE, FIBRES, CURED, *ACCEPTED),
    headline=(t_min, tau_min),
)
