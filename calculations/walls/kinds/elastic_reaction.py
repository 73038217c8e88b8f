"""Passive pressure without heave: the elastic reaction of a backfill on a stem that is pushed into it."""

from functools import partial
from typing import TYPE_CHECKING

from calcnote.calculations.core import (
    ANY,
    DERIVED,
    ELEMENTARY,
    POSITIVE,
    READ,
    RECALLED,
    Calculation,
    Choice,
    Formula,
    Input,
    Kind,
    Linear,
    Named,
    Number,
    Refusal,
    Sum,
    Symbol,
    Table,
    Text,
    entry,
    least,
    out_of_range,
    quantity,
)
from calcnote.calculations.core.units import K, MPa, cm, kgf, kN, kPa, m, mm, rad
from calcnote.calculations.soils import Soil

from .. import inputs
from ..figures.diagrams import DIAGRAMS_IN
from ..figures.stem import stem_diagrams, stem_scheme
from ..norm import PACKAGE, SNIP, item
from ..symbols import FORCE, MOMENT, H, gamma_w, h_f, y_1, y_2

if TYPE_CHECKING:
    from ..stem import Bent

DISPLACEMENT = mm.fixed()

t_t = Symbol("t_t", m, "толщина стены поверху", "thickness of the stem at the top")
t_b = Symbol("t_b", m, "толщина стены понизу", "thickness of the stem at the bottom")
E = Symbol("E", MPa, "модуль упругости с учётом трещин и ползучести", "elastic modulus, reduced for cracks and creep")
n = Symbol("n", kN / m**3, "коэффициент постели засыпки", "subgrade modulus of the backfill")
F = Symbol("F", FORCE, "сила на верху стены в сторону засыпки", "force at the top, towards the backfill")
T_Delta = Symbol("ΔT", K, "превышение температуры лицевой грани над тыловой", "front face warmer than the back by")
alpha_t = Symbol("alpha_t", K**-1, "коэффициент линейного расширения", "coefficient of thermal expansion")
C = Symbol("C_phi", MOMENT / rad, "жёсткость заделки на поворот", "rotational stiffness of the base")
w_t = Symbol("w_t", DISPLACEMENT, "перемещение верха стены", "displacement of the top")
y_m = Symbol("y_m", m, "высота, на которой отпор наибольший", "level of the greatest reaction")
w_m = Symbol("w_m", DISPLACEMENT, "перемещение стены на этой высоте", "displacement at that level")
p_max = Symbol("p_max", kPa, "наибольший отпор засыпки", "greatest reaction of the backfill")
w_j = Symbol("w_j", DISPLACEMENT, "среднее перемещение участка", "mean displacement of the segment")
P_j = Symbol("P_j", FORCE, "отпор на участке", "reaction on the segment")
y_j = Symbol("y_j", m, "высота приложения отпора на участке", "level at which that reaction acts")
M_j = Symbol("M_j", MOMENT, "изгибающий момент внизу участка", "bending moment at the bottom of the segment")
w_share = Symbol(
    "Δw_j",
    DISPLACEMENT,
    "перемещение верха от искривления участка",
    "displacement of the top due to the curvature of the segment",
)
w_check = Symbol("w'_t", DISPLACEMENT, "перемещение верха по эпюре моментов", "displacement of the top by the moments")
P = Symbol("P", FORCE, "равнодействующая отпора", "resultant of the reaction")
M_p = Symbol("M_p", MOMENT, "момент отпора относительно заделки", "moment of the reaction about the base")
M_0 = Symbol("M_0", MOMENT, "изгибающий момент в заделке", "bending moment at the base")
M_max = Symbol("M_max", MOMENT, "наибольший по модулю изгибающий момент", "bending moment of the greatest magnitude")
y_M = Symbol("y_M", m, "высота сечения с этим моментом", "level of that moment")

_MODEL = item("1Ж.2", READ).but("beam", DERIVED)
_EXPANSION = SNIP.addition("thermal-expansion", RECALLED)
_SEGMENTS = 10

SUBGRADE = Table(PACKAGE, "subgrade", SNIP.table("5", READ), kgf / cm**3, Named(), Named(), Linear(m, above="hold"))
GREATEST = Formula(p_max, n * least((H - y_m) / Number(1, m), 1) * w_m, _MODEL)
RESULTANT = Formula(P, Sum(P_j), ELEMENTARY)
ITS_MOMENT = Formula(M_p, Sum(P_j * y_j), ELEMENTARY)
AT_BASE = Formula(M_0, gamma_w * h_f**3 / 6 + F * H - M_p, ELEMENTARY)
BY_MOHR = Formula(w_check, Sum(w_share), _MODEL)
BY_MOHR_WITH_ROTATION = Formula(w_check, Sum(w_share) + M_0 * H / C, _MODEL)


class Density(Choice):
    dense = "плотный", "dense"
    loose = "рыхлый", "loose"


class ElasticReaction(Input):
    height: float = inputs.size(H)
    thickness_top: float = inputs.size(t_t, usual=(0.1, 10))
    thickness_bottom: float = inputs.size(t_b, usual=(0.1, 20))
    elastic_modulus: float = quantity(E, range=POSITIVE, usual=(2000, 50000))
    subgrade_modulus: float | None = quantity(n, None, POSITIVE, usual=(1000, 2e5))
    soil: Soil | None = entry("грунт засыпки", "soil of the backfill", None)
    density: Density = entry("плотность сложения", "density", "dense", applies=lambda own: not own.subgrade_modulus)
    water_front: float = inputs.distance(h_f, "0 m")
    water_unit_weight: float = inputs.water_unit_weight()
    top_force: float = inputs.force(F)
    temperature_difference: float = quantity(T_Delta, "0 K", ANY, usual=(-60, 60))
    thermal_expansion: float = quantity(alpha_t, "1e-5 1/K", POSITIVE, usual=(5e-6, 2e-5))
    base_rotation_stiffness: float | None = quantity(C, None, POSITIVE, usual=(1e4, 1e10))

    def verify(self) -> None:
        inputs.refuse_peat(self.soil)
        inputs.limit_water(self.water_front, self.height, "water_front")
        if self.soil is None:
            self.need("subgrade_modulus")
        elif self.soil.clayey:
            message = Text(
                "отпор связной засыпки нормы не определяют", "the norm gives no reaction for a cohesive backfill"
            )
            raise out_of_range(message, _MODEL, "soil")


def calculate(calc: Calculation, data: ElasticReaction) -> None:
    thicknesses = calc.show(t_b), calc.show(t_t)
    loads = calc.show(h_f), calc.show(F), calc.show(T_Delta)
    scheme = partial(stem_scheme, calc.show(H), thicknesses, *loads, data.base_rotation_stiffness is None)
    calc.scheme(Text("Стена на упругом основании засыпки", "The stem on the springs of the backfill"), scheme)
    calc.assume(
        Text(
            "Для стен III и IV классов высотой менее 10 м отпор допускается не учитывать",
            "The reaction may be ignored for walls of classes III and IV lower than 10 m",
        ),
        SNIP.clause("2.9", READ),
    )
    calc.section(Text("Перемещения стены и отпор засыпки", "Displacements and the reaction"))
    if n not in calc:
        _look_up_modulus(calc, data)
    bent = _solve(calc, data)
    if w_m in calc:
        calc.compute(GREATEST)
    else:
        calc.adopt(p_max, 0, _MODEL, Text("(стена не вдавливается в засыпку)", "(the stem does not press into it)"))
    segments = _tabulate(calc, bent)
    rows = [row for row in segments if row[P_j]]
    title = Text("Эпюры перемещений, отпора и изгибающих моментов", "Displacement, reaction and bending moment")
    if bent.displacement.any():
        calc.figure(title, partial(stem_diagrams, bent, data.height, DISPLACEMENT), DIAGRAMS_IN)

    calc.section(Text("Равнодействующая отпора и момент в заделке", "Resultant of the reaction, and the base moment"))
    for formula in (RESULTANT, ITS_MOMENT):
        if rows:
            calc.compute(formula, rows)
        else:
            calc.adopt(formula.symbol, 0, _MODEL)
    idle = [symbol for symbol, acts in ((gamma_w, data.water_front), (F, data.top_force), (M_p, rows)) if not acts]
    calc.omit(*idle)
    if data.water_front or data.top_force or rows:
        calc.compute(AT_BASE)
    else:
        calc.adopt(M_0, 0, ELEMENTARY)
    lead = Text(
        "Проверка решения: перемещение верха по интегралу Мора",
        "As a check, the displacement of the top by Mohr's integral",
    )
    calc.compute(BY_MOHR_WITH_ROTATION if C in calc else BY_MOHR, segments, lead)
    agree = Text("перемещения стены и засыпки совместны", "the stem and the backfill move together")
    calc.balance(w_t, w_check, _MODEL, "compatibility", agree)


def _look_up_modulus(calc: Calculation, data: ElasticReaction) -> None:
    try:
        calc.look_up(n, SUBGRADE, data.need("soil"), data.density, H)
    except Refusal:
        message = Text(
            "в таблице нет коэффициента постели для такой засыпки и высоты стены (она дана для песков и высот от 10 "
            "м); задайте его",
            "the table has no subgrade modulus for this backfill and height (it is for sands, from 10 m); give one",
        )
        raise out_of_range(message, SUBGRADE.source, "subgrade_modulus") from None


def _solve(calc: Calculation, data: ElasticReaction) -> "Bent":
    from ..stem import ELEMENTS, Stem, bend

    strain = calc[T_Delta] * calc[alpha_t] if data.temperature_difference else 0
    water = calc[gamma_w] if data.water_front else 0
    flexibility = 1 / calc[C] if C in calc else 0
    bent = bend(Stem(calc[H], (calc[t_b], calc[t_t]), calc[E], calc[n], calc[h_f], water, calc[F], strain, flexibility))
    if bent is None:
        message = Text("зона контакта стены с засыпкой не установилась", "the contact with the backfill did not settle")
        raise out_of_range(message, _MODEL)
    level, displacement, reaction = bent.peak
    at_peak = {y_m: level, w_m: displacement} if reaction else {}
    worst = int(abs(bent.end_moments).argmax())
    at_worst = {M_max: float(bent.end_moments[worst]), y_M: calc[H] * worst / ELEMENTS}
    calc.solved(
        {w_t: bent.top_displacement, **at_peak, **at_worst},
        _MODEL.using(_EXPANSION) if strain and "thermal_expansion" not in data.model_fields_set else _MODEL,
        Text(
            "Перемещения $w$ определяются из уравнения изгиба $w$″ = 12$M$/($E$·$t$³) + $alpha_t$·$ΔT$/$t$, где "
            "$t$ — толщина стены, а $M$ — момент вышележащих нагрузок и отпора. Отпор равен $n$·$w$ там, где стена "
            "вдавлена в засыпку, и в верхнем метре убывает до нуля",
            "The displacements $w$ follow from the equation of bending $w$″ = 12$M$/($E$·$t$³) + "
            "$alpha_t$·$ΔT$/$t$, in which $t$ is the thickness and $M$ the moment of the loads and the reaction "
            "above. The reaction is $n$·$w$ where the stem presses into the backfill, and falls to zero over the top "
            "metre",
        ),
        Text(
            "Уравнение решено методом сил на {count} элементах; растянутые связи исключались, пока зона контакта не "
            "перестала меняться.",
            "It is solved by the flexibility method on {count} elements; springs in tension are removed until the "
            "contact settles.",
        )(count=ELEMENTS),
    )
    return bent


def _tabulate(calc: Calculation, bent: "Bent") -> list[Calculation]:
    title = Text("Перемещения, отпор и моменты по участкам", "Displacement, reaction and moment by segments")
    rows = calc.repeat("segments", title, Text("Участок", "Segment"), y_1, y_2, w_j, P_j, y_j, M_j, w_share)
    size, step = len(bent.level) // _SEGMENTS, calc[H] / len(bent.level)
    for start in reversed(range(0, len(bent.level), size)):
        row, own = rows.add(), slice(start, start + size)
        forces = step * bent.reaction[own]
        row.put({y_1: (start + size) * step, y_2: start * step, M_j: float(bent.end_moments[start])})
        row.put({w_j: float(bent.displacement[own].mean()), P_j: float(forces.sum())})
        row.put({w_share: float(bent.top_shares[own].sum())})
        if row[P_j]:
            row.put({y_j: float(forces @ bent.level[own]) / row[P_j]})
    return rows


KIND = Kind(
    title=Text("Упругий отпор засыпки", "Elastic reaction of the backfill"),
    task=Text(
        "Определяется пассивное давление несвязной засыпки без выпора, которое возникает, когда вода, сила на верху "
        "или неравномерный нагрев смещают стену в сторону засыпки.",
        "The passive pressure of a cohesionless backfill without heave is found, which arises when water, a force at "
        "the top or uneven warming push the stem into it.",
    ),
    premises=Text(
        "Стена рассматривается как консоль шириной 1 м с линейно меняющейся толщиной на упругом основании, которое не "
        "работает на растяжение. Высоты отсчитываются от верха фундаментной плиты. Нагрузки — приращения к состоянию "
        "с активным давлением, и отпор добавляется к нему. Перемещения и моменты положительны в сторону засыпки.",
        "The stem is a cantilever 1 m wide, of linearly varying thickness, on springs that take no tension. Levels "
        "are taken from the top of the base slab. The loads are increments over the state with active pressure, to "
        "which the reaction adds. Displacements and moments are positive towards the backfill.",
    ),
    norm=SNIP,
    input=ElasticReaction,
    procedure=calculate,
    results={
        "subgrade_modulus": n,
        "top_displacement": w_t,
        "reaction_force": P,
        "reaction_max": p_max,
        "reaction_moment": M_p,
        "base_moment": M_0,
        "moment_max": M_max,
    },
    checks=(),
)
