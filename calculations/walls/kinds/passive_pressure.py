"""Passive pressure of level ground on a vertical face."""

import math
from functools import partial

from calcnote.calculations.core import (
    DERIVED,
    ELEMENTARY,
    READ,
    Calculation,
    Choice,
    Formula,
    Input,
    Kind,
    Symbol,
    Text,
    compare,
    cos,
    entry,
    out_of_range,
    quantity,
    sin,
    sqrt,
    tan,
)
from calcnote.calculations.core.units import ONE, deg, kPa, m

from .. import inputs
from ..figures.diagrams import DIAGRAM_IN
from ..figures.passive import passive_diagram, passive_scheme
from ..front_soil import REDUCED_COHESION, SHALLOW, UNIT_PASSIVE, WITHOUT_HEAVE, S, d
from ..norm import SNIP
from ..symbols import FORCE, HALF_RIGHT, E_p, c, delta, gamma, phi, q

sigma_m = Symbol("sigma_m", kPa, "среднее давление по подошве стены", "mean pressure under the base")
lambda_p = Symbol("lambda_p", ONE, "коэффициент пассивного давления", "coefficient of passive pressure")
c_p = Symbol("c_p", kPa, "учитываемое сцепление", "cohesion that is counted")
theta = Symbol("theta", deg, "угол наклона плоскости выпора к горизонту", "angle of the slip plane to the horizontal")
W = Symbol("W", FORCE, "вес призмы выпора с пригрузкой", "weight of the wedge with its surcharge")
L_s = Symbol("L_s", m, "длина плоскости выпора", "length of the slip plane")
E_ph = Symbol(
    "E_p,h", FORCE, "горизонтальная составляющая пассивного давления", "horizontal component of the passive pressure"
)

_WEDGE = SNIP.formula("33", READ).but("wedge", DERIVED)
_FRICTION_LIMIT = SNIP.convention("passive-wall-friction")

STRESS_AREA = Formula(S, gamma * d**2 / 2 + q * d, ELEMENTARY)
COEFFICIENT = Formula(lambda_p, tan(HALF_RIGHT + phi / 2) ** 2, SNIP.formula("32", READ))
REDUCED = Formula(c_p, c / lambda_p, REDUCED_COHESION)
SMOOTH_ANGLE = Formula(theta, HALF_RIGHT - phi / 2, _WEDGE)
COHESIONLESS = Formula(E_p, S * lambda_p, SNIP.formula("31", READ))
COHESIVE = Formula(E_p, S * lambda_p + 2 * c_p * d * sqrt(lambda_p), _WEDGE)
WEDGE_WEIGHT = Formula(W, S / tan(theta), ELEMENTARY)
PLANE_LENGTH = Formula(L_s, d / sin(theta), ELEMENTARY)
ROUGH = Formula(E_p, (W * sin(theta + phi) + c_p * L_s * cos(phi)) / cos(theta + phi + delta), _WEDGE)
HORIZONTAL = Formula(E_ph, E_p * cos(delta), ELEMENTARY)
ALL_HORIZONTAL = Formula(E_ph, E_p, ELEMENTARY)


class Mode(Choice):
    unit = "с коэффициентом, равным единице", "with a coefficient of one"
    full = "полное, с выпором", "full, with heave"


class CohesionMode(Choice):
    reduced = "пониженное", "reduced"
    full = "полное", "full"


class PassivePressure(Input):
    depth: float = inputs.size(d)
    unit_weight: float = inputs.weight(gamma)
    friction_angle: float = quantity(phi, range=inputs.FRICTION)
    cohesion: float = inputs.stress(c, usual=150)
    surcharge: float = inputs.stress(q)
    wall_friction_angle: float = quantity(delta, "0 deg", inputs.FRICTION)
    passive_mode: Mode = entry("пассивное давление", "passive pressure", "unit")
    cohesion_mode: CohesionMode = entry(
        "учёт сцепления",
        "cohesion counted",
        "reduced",
        applies=lambda own: own.cohesion and own.passive_mode is Mode.full,
    )
    mean_base_pressure: float = inputs.stress(sigma_m, usual=2000)

    def verify(self) -> None:
        if compare(self.wall_friction_angle, ">", self.friction_angle / 3):
            message = Text(
                "при угле трения о стену более трети угла внутреннего трения плоская поверхность выпора завышает "
                "давление",
                "with wall friction above a third of the friction angle, a plane slip surface overstates the pressure",
            )
            raise out_of_range(message, _FRICTION_LIMIT, "wall_friction_angle")


def calculate(calc: Calculation, data: PassivePressure) -> None:
    calc.section(Text("Пассивное давление", "Passive pressure"))
    calc.compute(STRESS_AREA)
    if _takes_unit_coefficient(calc, data.passive_mode):
        calc.adopt(lambda_p, 1, WITHOUT_HEAVE)
        calc.compute_all(UNIT_PASSIVE, ALL_HORIZONTAL)
    else:
        calc.compute(COEFFICIENT)
        _take_cohesion(calc, data.cohesion_mode)
        if calc[delta]:
            _find_wedge(calc)
        else:
            calc.compute_all(SMOOTH_ANGLE, COHESIVE if calc[c] else COHESIONLESS, ALL_HORIZONTAL)
    scheme = partial(passive_scheme, calc, calc.show(theta) if theta in calc else None)
    calc.scheme(Text("Грунт перед стеной", "The soil in front of the wall"), scheme)
    draw = partial(passive_diagram, calc, calc.show(E_ph), 2 * calc.get(c_p) * math.sqrt(calc[lambda_p]))
    calc.figure(
        Text("Эпюра горизонтального пассивного давления", "Diagram of the horizontal passive pressure"),
        draw,
        DIAGRAM_IN,
    )


def _takes_unit_coefficient(calc: Calculation, mode: Mode) -> bool:
    if mode is Mode.unit:
        words = Text(
            "Выпор развивается только при больших перемещениях стены, которые здесь не допускаются",
            "Heave takes large displacements of the wall, which are not accepted here",
        )
        calc.say(words, WITHOUT_HEAVE)
        return True
    shallow = Text("заглубление мало, и выпор не учитывается", "the embedment is shallow, and heave is not counted")
    deep = Text("давление определяется с учётом выпора", "the pressure is found with heave")
    return calc.holds(d <= 0.2 * sigma_m / gamma, SHALLOW, "shallow", shallow, deep)


def _take_cohesion(calc: Calculation, mode: CohesionMode) -> None:
    if not calc[c]:
        calc.omit(c_p)
    elif mode is CohesionMode.reduced:
        calc.compute(REDUCED)
    else:
        calc.adopt(c_p, calc[c], REDUCED_COHESION, Text("(полное, по условию равновесия)", "(in full, by equilibrium)"))


def _find_wedge(calc: Calculation) -> None:
    from scipy.optimize import minimize_scalar

    steps = [WEDGE_WEIGHT, *([PLANE_LENGTH] if calc[c] else []), ROUGH]

    def force(angle: float) -> float:
        trial = calc.trial({theta: angle})
        trial.compute_all(*steps)
        return trial[E_p]

    steepest = math.pi / 2 - calc[phi] - calc[delta]
    best = minimize_scalar(force, bounds=(1e-6, steepest - 1e-6), method="bounded", options={"xatol": 1e-7})
    calc.solved(
        {theta: float(best.x)},
        _WEDGE.using(_FRICTION_LIMIT),
        Text(
            "Угол наклона плоскости выпора $theta$ определяется из условия наименьшего давления $E_p$",
            "The angle $theta$ of the slip plane follows from the least pressure $E_p$",
        ),
        Text("Минимум найден методом Брента.", "The minimum is found by Brent's method."),
    )
    calc.compute_all(*steps, HORIZONTAL)
    calc.warn(
        Text(
            "При трении о стену плоская поверхность выпора завышает давление: при $delta$ = $phi$/3 — до 5 % для "
            "$phi$ = 30°, до 12 % для 40° и до 32 % для 50°",
            "With wall friction a plane slip surface overstates the pressure: at $delta$ = $phi$/3 by up to 5 % for "
            "$phi$ = 30°, 12 % for 40° and 32 % for 50°",
        ),
        _FRICTION_LIMIT,
    )


KIND = Kind(
    title=Text("Пассивное давление грунта с выпором", "Passive earth pressure with heave"),
    task=Text(
        "Определяется пассивное давление грунта на вертикальную грань стены, которая смещается в его сторону.",
        "The passive pressure of the soil on a vertical face of a wall that moves towards it is found.",
    ),
    premises=Text(
        "Грунт однороден, его поверхность горизонтальна, поверхность выпора плоская. Для затопленного грунта задаётся "
        "объёмный вес во взвешенном состоянии. Расчёт ведётся на 1 м длины стены.",
        "The soil is uniform, its surface is level and the slip surface is plane. A flooded soil is given its "
        "submerged unit weight. The wall is calculated per metre.",
    ),
    norm=SNIP,
    input=PassivePressure,
    procedure=calculate,
    results={"passive_force": E_p, "passive_horizontal": E_ph, "coefficient": lambda_p, "slip_angle": theta},
    checks=(),
)
