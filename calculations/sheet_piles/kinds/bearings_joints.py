"""The movements of the rubber bearings and of the expansion joint at an abutment that carries the span (В5.6)."""

from functools import partial

from calcnote.calculations.core import (
    ANY,
    DERIVED,
    FRACTION,
    LOST,
    NOT_NEGATIVE,
    READ,
    RECALLED,
    Calculation,
    Check,
    Formula,
    Input,
    Kind,
    Number,
    Range,
    Sum,
    Symbol,
    Text,
    absolute,
    bad_value,
    compare,
    entry,
    greatest,
    quantity,
)
from calcnote.calculations.core.drawing import Drawing, bare
from calcnote.calculations.core.units import ONE, K, MPa, System, kN, m, mm, rad

from ..norm import ODM

y = Symbol("Delta_0", mm, "горизонтальное перемещение верха стенки", "horizontal displacement of the top of the wall")
phi = Symbol("phi_0", rad, "угол поворота верха стенки", "rotation of the top of the wall")
h_p = Symbol("h_p", m, "высота ригеля", "height of the cap beam")
h_w = Symbol("h_w", m, "высота шкафной стенки с ригелем", "height of the backwall with the cap beam")
T = Symbol("T", kN, "сила торможения или тяги", "braking or traction force")
n_i = Symbol("n_i", ONE, "число опорных частей", "number of bearings")
G_i = Symbol("G_i", MPa, "модуль сдвига резины", "shear modulus of the rubber")
A_i = Symbol("A_i", m**2, "площадь опорной части", "area of a bearing")
h_i = Symbol("h_i", mm, "суммарная толщина резины", "total thickness of the rubber")
C_i = Symbol("C_i", kN / m, "сдвиговая жёсткость группы опорных частей", "shear stiffness of the group of bearings")
C = Symbol("C", kN / m, "сдвиговая жёсткость всех опорных частей секции", "shear stiffness of all the bearings")
L = Symbol("L", m, "расстояние от оси опирания до центра расширения", "distance from the bearing to the fixed point")
t_w = Symbol("t_w", K, "повышение температуры от замыкания", "rise of temperature from closure")
t_c = Symbol("t_c", K, "понижение температуры от замыкания", "fall of temperature from closure")
alpha = Symbol("alpha", K**-1, "коэффициент линейного расширения", "coefficient of thermal expansion")
epsilon = Symbol("epsilon_s", ONE, "относительная деформация усадки бетона", "shrinkage strain of the concrete")
psi_T = Symbol("psi_T", ONE, "коэффициент сочетания для торможения", "combination factor of braking")
psi_t = Symbol("psi_t", ONE, "коэффициент сочетания для температуры", "combination factor of temperature")
delta_T = Symbol("delta_T", mm, "перемещение от торможения или тяги", "movement due to braking or traction")
delta_w = Symbol("delta_w", mm, "удлинение пролётного строения при нагреве", "lengthening of the span on warming")
delta_c = Symbol("delta_c", mm, "укорочение пролётного строения при охлаждении", "shortening of the span on cooling")
delta_s = Symbol("delta_s", mm, "укорочение пролётного строения от усадки", "shortening of the span by shrinkage")
_TURN = "перемещение от поворота опорных сечений балок", "movement due to the rotation of the girders' ends"
delta_vb = Symbol("delta_v,b", mm, f"{_TURN[0]} для опорных частей", f"{_TURN[1]}, at the bearings")
delta_vj = Symbol("delta_v,j", mm, f"{_TURN[0]} для шва", f"{_TURN[1]}, at the joint")
Delta_b = Symbol("Delta_b", mm, "сдвиг опорных частей", "shear displacement of the bearings")
Delta_o = Symbol("Delta_op", mm, "раскрытие деформационного шва", "opening of the expansion joint")
Delta_c = Symbol("Delta_cl", mm, "закрытие деформационного шва", "closing of the expansion joint")
Delta_bu = Symbol("Delta_b,u", mm, "предельный сдвиг опорных частей", "limit of the bearings' shear displacement")
Delta_ju = Symbol("Delta_j,u", mm, "предельное перемещение в шве", "limit of the joint's movement")

_CLAUSE = ODM.clause("В5.6", READ)
_BRAKING = ODM.formula("В27", DERIVED)
_THERMAL = ODM.formula("В28", READ)
_USUAL_EXPANSION = _THERMAL.but("exponent", RECALLED)
_BEARING, _OPENING, _CLOSING = ODM.formula("В29", READ), ODM.formula("В30", DERIVED), ODM.formula("В31", DERIVED)
_MOST_GROUPS = 50

GROUP_STIFFNESS = Formula(C_i, n_i * G_i * A_i / h_i, _BRAKING)
STIFFNESS = Formula(C, Sum(C_i), _BRAKING)
BRAKING = Formula(delta_T, absolute(T) / C, _BRAKING)
WARMING = Formula(delta_w, alpha * L * t_w, _THERMAL)
COOLING = Formula(delta_c, alpha * L * t_c, _THERMAL)
SHRINKAGE = Formula(delta_s, epsilon * L, _OPENING.but("shrinkage", LOST))
BEARING_MOVEMENT = Formula(
    Delta_b,
    absolute(y) + absolute(phi) * h_p + psi_t * greatest(delta_w, delta_c) + psi_T * delta_T + delta_vb,
    _BEARING,
)
JOINT_OPENING = Formula(Delta_o, delta_vj + psi_t * delta_c + delta_s + psi_T * delta_T, _OPENING)
JOINT_CLOSING = Formula(Delta_c, absolute(y) + absolute(phi) * h_w + psi_t * delta_w + psi_T * delta_T, _CLOSING)

BEARING = Check("bearing", Text("Сдвиг опорных частей", "Shear of the bearings"), Delta_b <= Delta_bu, _BEARING)
OPENING = Check("opening", Text("Раскрытие шва", "Opening of the joint"), Delta_o <= Delta_ju, _OPENING)
CLOSING = Check("closing", Text("Закрытие шва", "Closing of the joint"), Delta_c <= Delta_ju, _CLOSING)


class Bearings(Input):
    count: int = quantity(n_i, range=Range(at_least=1), usual=(1, 200))
    shear_modulus: float = quantity(G_i, usual=(0.5, 5))
    area: float = quantity(A_i, usual=(0.01, 1.5))
    rubber_thickness: float = quantity(h_i, usual=(10, 300))


class Movements(Input):
    wall_displacement: float = quantity(y, range=ANY, usual=(-300, 300))
    wall_rotation: float = quantity(phi, range=ANY, usual=(-0.05, 0.05))
    cap_height: float = quantity(h_p, usual=(0.3, 3))
    backwall_height: float = quantity(h_w, usual=(0.8, 8))
    braking_force: float = quantity(T, range=ANY, usual=(-3000, 3000))
    bearings: list[Bearings] = entry(
        "резиновые опорные части температурной секции", "rubber bearings of the temperature section"
    )
    expansion_length: float = quantity(L, range=NOT_NEGATIVE, usual=(1, 200))
    warming: float = quantity(t_w, usual=(5, 80))
    cooling: float = quantity(t_c, usual=(5, 90))
    expansion_coefficient: float = quantity(alpha, "1e-5 1/K", usual=(0.5e-5, 2.5e-5))
    shrinkage_strain: float = quantity(epsilon, range=NOT_NEGATIVE, usual=(1e-5, 1e-3))
    psi_braking: float = quantity(psi_T, 1, FRACTION)
    psi_temperature: float = quantity(psi_t, 1, FRACTION)
    bearing_limit: float = quantity(Delta_bu, usual=(5, 300))
    joint_limit: float = quantity(Delta_ju, usual=(5, 500))

    def verify(self) -> None:
        if not 0 < len(self.bearings) <= _MOST_GROUPS:
            message = Text(
                "задайте от 1 до {most} групп одинаковых опорных частей", "give 1 to {most} groups of like bearings"
            )
            raise bad_value(message(most=_MOST_GROUPS), "bearings")


def calculate(calc: Calculation, task: Movements) -> None:
    calc.scheme(Text("Узел опирания пролётного строения", "The span on the abutment"), partial(_draw_seat, calc))
    if compare(task.backwall_height, "<", task.cap_height):
        low = Text(
            "Высота шкафной стенки задана меньше высоты ригеля, хотя должна включать её; закрытие шва может быть "
            "занижено.",
            "The backwall is given lower than the cap beam, whose height it must include; the closing of the joint may "
            "be understated.",
        )
        calc.warn(low, _CLAUSE)
    _brake(calc, task)
    calc.section(Text("Перемещения от температуры и усадки", "Movements due to temperature and shrinkage"))
    if "expansion_coefficient" not in task.model_fields_set:
        concrete = Text(
            "Коэффициент линейного расширения принят как для железобетонного пролётного строения",
            "The coefficient of expansion is that of a reinforced concrete span",
        )
        calc.say(concrete, _USUAL_EXPANSION)
    calc.compute_all(WARMING, COOLING, SHRINKAGE)
    calc.section(Text("Опорные части", "Bearings"))
    calc.adopt(delta_vb, Number(3, mm), _CLAUSE)
    calc.compute(BEARING_MOVEMENT)
    calc.check(BEARING)
    calc.section(Text("Деформационный шов", "Expansion joint"))
    calc.adopt(delta_vj, Number(2, mm), _CLAUSE)
    calc.compute(JOINT_OPENING)
    calc.check(OPENING)
    calc.compute(JOINT_CLOSING)
    calc.check(CLOSING)


def _brake(calc: Calculation, task: Movements) -> None:
    calc.section(Text("Перемещение от торможения", "Movement due to braking"))
    title = Text("Сдвиговая жёсткость опорных частей", "Shear stiffness of the bearings")
    rows = calc.repeat("bearings", title, Text("Группа", "Group"), n_i, G_i, A_i, h_i, C_i)
    for index, group in enumerate(task.bearings):
        row = rows.add()
        row.given(group, "bearings", index)
        row.compute(GROUP_STIFFNESS)
    calc.compute(STIFFNESS, rows)
    calc.compute(BRAKING)


def _draw_seat(calc: Calculation, _: System) -> Drawing:
    top, base, back, face, front, far = 17.0, 62.0, 56.0, 64.0, 90.0, 152.0
    factor = (base - top) / max(calc[h_w], 1.3 * calc[h_p])
    seat = base - factor * calc[h_p]
    deck = min(base - factor * calc[h_w], seat - 8)
    drawing = Drawing(height=base + 22)
    drawing.box((36, deck), (back, base + 19), "none", "sand")
    drawing.box((back, base), (back + 6, base + 19), "none", "sand")
    drawing.box((back + 6, base), (front - 6, base + 19), "main", "shade")
    outline = (back, deck), (face, deck), (face, seat), (front, seat), (front, base), (back, base)
    drawing.polygon(*outline, fill="concrete")
    drawing.line((36, deck), (back, deck), stroke="main")
    drawing.box((face + 3, deck), (far, seat - 2.5), "main", "concrete")
    axis = face + 11
    drawing.box((axis - 4, seat - 2.5), (axis + 4, seat), "thin", "black")
    for x, bottom in ((axis, seat + 3), (far, seat + 3)):
        drawing.line((x, deck - 11), (x, bottom), stroke="axis")
    drawing.dimension_x(axis, far, deck - 9, calc.show(L))
    drawing.arrow((100, deck - 2), (118, deck - 2), "heavy")
    drawing.label((120, deck - 1.2), calc.show(T))
    drawing.dimension_y(base - factor * calc[h_w], base, 22, bare(calc[h_w], m), 36)
    drawing.line((36, base), (back, base))
    drawing.dimension_y(seat, base, 31, bare(calc[h_p], m) if base - seat > 8 else "", back)
    drawing.callout((face + 1.5, deck), (face - 6, deck - 8), Text("шов", "joint"))
    drawing.callout((axis + 4, seat - 1.2), (front + 20, min(seat + 5, base)), Text("опорные части", "bearings"))
    drawing.arrow((front - 6, base + 5), (front + 8, base + 5), "accent")
    drawing.label((front + 10, base + 6.2), calc.show(y))
    drawing.moment(((back + front) / 2, base + 13), 6)
    drawing.label((front + 10, base + 13), calc.show(phi))
    drawing.key += [
        Text("Высоты даны в метрах и в масштабе, длины условны", "Heights are in metres and to scale; lengths are not"),
        Text("правая ось — центр расширения", "the right axis is the fixed point"),
    ]
    return drawing


KIND = Kind(
    title=Text("Опорные части и деформационный шов устоя", "Bearings and expansion joint of an abutment"),
    task=Text(
        "Проверяется способность резиновых опорных частей и деформационного шва воспринять горизонтальные "
        "перемещения устоя из трубчатого сварного шпунта с совмещёнными функциями и пролётного строения.",
        "The rubber bearings and the expansion joint are checked for the horizontal movements of the span and of an "
        "abutment of welded tubular sheet piles that carries it.",
    ),
    premises=Text(
        "Проверки относятся к первой группе предельных состояний. Перемещение и поворот верха стенки берутся из "
        "расчёта устоя на расчётные нагрузки без торможения и температуры. Ригель со шкафной стенкой поворачивается "
        "как жёсткое тело. Перемещения складываются по абсолютной величине.",
        "The checks belong to the ultimate limit states. The displacement and rotation of the top of the wall come "
        "from the analysis of the abutment under design loads without braking and temperature. The cap beam and the "
        "backwall turn as a rigid body. Movements are added by magnitude.",
    ),
    norm=ODM,
    input=Movements,
    procedure=calculate,
    results={
        "braking_displacement": delta_T,
        "bearing_displacement": Delta_b,
        "joint_opening": Delta_o,
        "joint_closing": Delta_c,
    },
    checks=(BEARING, OPENING, CLOSING),
)
