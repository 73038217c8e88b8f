"""The soil in front of the wall: its weight, its active pressure and its passive resistance."""

from calcnote.calculations.core import (
    DERIVED,
    ELEMENTARY,
    READ,
    Calculation,
    Choice,
    Formula,
    Input,
    Sum,
    Symbol,
    Text,
    entry,
    quantity,
    sqrt,
)
from calcnote.calculations.core.units import ONE, deg, kPa, m

from . import earth, inputs
from .columns import column_between
from .design_back import ACTIVE_IF_SMOOTH, RELIEF_IF_SMOOTH
from .earth import E_j, Segment, p_1, p_2, sigma_1, sigma_2, y_j
from .forces import Forces
from .geometry import bands, not_before, offset_at, spans, vertical
from .inputs import H_i, y_i
from .norm import SNIP, item
from .symbols import FORCE, Q_0, UNIT_WEIGHT, B, E_af, E_p, N, c, gamma_j, h_f, h_j, lambda_a, phi, y_1, y_2
from .wall import FRONT_SOIL, Outline
from .weights import Body

d = Symbol("d", m, "высота грунта перед стеной", "height of the soil in front")
gamma_f = Symbol("gamma_f", UNIT_WEIGHT, "объёмный вес грунта перед стеной", "unit weight of the soil in front")
gamma_sbf = Symbol(
    "gamma_sb,f", UNIT_WEIGHT, "объёмный вес во взвешенном состоянии", "submerged unit weight of the soil in front"
)
phi_f = Symbol("phi_f", deg, "угол внутреннего трения грунта перед стеной", "friction angle of the soil in front")
c_f = Symbol("c_f", kPa, "удельное сцепление грунта перед стеной", "cohesion of the soil in front")
lambda_f = Symbol(
    "lambda_f", ONE, "коэффициент активного давления грунта перед стеной", "active coefficient of the soil in front"
)
S = Symbol("S", FORCE, "площадь эпюры вертикальных напряжений", "area of the diagram of vertical stress")
y_af = Symbol("y_a,f", m, "высота приложения давления с лицевой стороны", "level at which the pressure in front acts")

WITHOUT_HEAVE = item("1Д.4", READ)
SHALLOW = SNIP.clause("2.10", READ)
REDUCED_COHESION = SNIP.formula("33", READ).but("cohesion", DERIVED)
_TWICE = SNIP.formula("7", READ)

OVERBURDEN = Formula(Q_0, Sum(gamma_j * h_j), ELEMENTARY)
ACTIVE = Formula(E_af, Sum(E_j), _TWICE)
ACTIVE_LEVEL = Formula(y_af, Sum(E_j * y_j) / E_af, ELEMENTARY)
STRESS_AREA = Formula(S, Sum((sigma_1 + sigma_2) / 2 * h_j), ELEMENTARY)
UNIT_PASSIVE = Formula(E_p, S, WITHOUT_HEAVE)
FULL_PASSIVE = Formula(E_p, S / lambda_f + 2 * c_f * d * sqrt(lambda_f), REDUCED_COHESION)


class Resistance(Choice):
    unit = "с коэффициентом, равным единице", "with a coefficient of one"
    full = "полное, с выпором", "full, with heave"
    none = "не учитывается", "not counted"


class FrontSoil(Input):
    level: float = inputs.size(d)
    unit_weight: float = inputs.weight(gamma_f)
    submerged_unit_weight: float | None = inputs.weight(gamma_sbf, None)
    friction_angle: float = quantity(phi_f, range=inputs.FRICTION)
    cohesion: float = inputs.stress(c_f, usual=150)
    passive_mode: Resistance = entry("пассивное давление", "passive pressure", "unit")


def find_coefficient(calc: Calculation) -> None:
    calc.compute(ACTIVE_IF_SMOOTH.of({lambda_a: lambda_f, phi: phi_f}))


def _unit_weight(calc: Calculation, level: float) -> float:
    return calc[gamma_sbf if level < calc[h_f] else gamma_f]


def body(calc: Calculation, outline: Outline) -> Body:
    figure = bands(vertical(0, outline.height), not_before(outline.front, 0), calc[d], [calc[h_f]])
    return Body(FRONT_SOIL, figure, lambda level: _unit_weight(calc, level))


def column_over(calc: Calculation, level: float) -> list[Calculation]:
    """Its dry and its submerged part above `level`, as rows for a sum of their weights."""
    return column_between(calc, level, calc.get(d), [calc[h_f]], lambda at: _unit_weight(calc, at))


def find_overburden(calc: Calculation) -> None:
    if d in calc:
        calc.compute(OVERBURDEN, column_over(calc, 0))
    else:
        calc.adopt(Q_0, 0, ELEMENTARY, Text("(грунта перед стеной нет)", "(there is no soil in front)"))


def press(calc: Calculation) -> list[Segment]:
    part = calc.part("front")
    cohesive = calc[c_f] > 0
    if cohesive:
        part.compute(RELIEF_IF_SMOOTH.of({c: c_f, lambda_a: lambda_f}))
    title = Text("Активное давление грунта перед стеной", "Active pressure of the soil in front")
    rows = part.repeat("earth", title, Text("Участок", "Segment"), y_1, y_2, sigma_1, sigma_2, p_1, p_2, E_j, y_j)
    pressure = (earth.ACTIVE_WITH_COHESION if cohesive else earth.ACTIVE).of({lambda_a: lambda_f})
    segments, stress = [], 0.0
    for low, high in reversed(spans(0, calc[d], [calc[h_f]])):
        row = rows.add()
        row.put({y_1: high, y_2: low, h_j: high - low, sigma_1: stress, gamma_j: _unit_weight(calc, (low + high) / 2)})
        stress = earth.load_segment(row, earth.STRESS, pressure)
        segments.append(Segment((0, low), (0, high), row))
    if loaded := [row for row in rows if row[E_j]]:
        calc.compute(ACTIVE, loaded)
        calc.compute(ACTIVE_LEVEL, loaded)
    return segments


def add_force(forces: Forces, outline: Outline) -> None:
    calc = forces.calc
    if E_af in calc:
        row = forces.open(Text("давление грунта перед стеной", "earth pressure in front"), E_af)
        row.put({H_i: -calc[E_af], y_i: calc[y_af]})
        forces.close((offset_at(outline.front, calc[y_af]), 0), front_active=True)


def resist(calc: Calculation, segments: list[Segment], mode: Resistance) -> None:
    """Needs the normal force."""
    if not segments:
        calc.adopt(E_p, 0, WITHOUT_HEAVE, Text("не учитывается", "is not counted"))
        calc.omit(E_p)
        return
    calc.compute(STRESS_AREA, [segment.row for segment in segments])
    shallow = Text(
        "заглубление мало, и коэффициент пассивного давления равен единице",
        "the embedment is shallow, and the passive coefficient is one",
    )
    deep = Text("пассивное давление учитывается полностью", "the full passive pressure is counted")
    if mode is Resistance.unit or calc.holds(Q_0 <= 0.2 * N / B, SHALLOW, "shallow", shallow, deep):
        lead = Text(
            "Пассивное давление с коэффициентом, равным единице", "The passive pressure, at a coefficient of one"
        )
        calc.compute(UNIT_PASSIVE, lead=lead)
    else:
        calc.compute(FULL_PASSIVE)
