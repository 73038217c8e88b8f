"""The rupture force of a lock between two piles, and the welds that hold the lock to its pipe."""

from functools import partial

from calcnote.calculations.core import (
    DERIVED,
    READ,
    RECALLED,
    Calculation,
    Check,
    Formula,
    Input,
    Kind,
    Linear,
    Number,
    Range,
    Refusal,
    Symbol,
    Table,
    Text,
    aside,
    entry,
    quantity,
)
from calcnote.calculations.core.drawing import Drawing
from calcnote.calculations.core.units import ONE, MPa, System, kN, m, mm

from ..norm import ODM, PACKAGE
from ..symbols import P
from ..works.norms import SP16

n_l = Symbol("n_l", ONE, "номер замка по сортаменту", "number of the lock in the recommended range")
P_t = Symbol("P_t", kN / m, "разрывное усилие по заводским испытаниям", "rupture force from works tests")
R_y = Symbol("R_y", MPa, "расчётное сопротивление стали замка", "design resistance of the lock's steel")
h_g = Symbol("h_g", mm, "наименьшая толщина конца головки", "least thickness of the end of the head")
s = Symbol("s", mm, "плечо силы до опасного сечения головки", "lever arm of the force about the critical section")
k_f = Symbol("k_f", mm, "катет шва", "leg of the weld")
R_wf = Symbol("R_wf", MPa, "расчётное сопротивление металла шва срезу", "design shear resistance of the weld metal")
n_w = Symbol("n_w", ONE, "число продольных швов", "number of longitudinal welds")
beta_f = Symbol("beta_f", ONE, "коэффициент глубины проплавления", "penetration factor")
P_w = Symbol("P_w", kN / m, "несущая способность швов на срез", "shear capacity of the welds")

_TESTS = ODM.clause("6.4", READ)

SORTAMENT = Table(PACKAGE, "locks", ODM.table("Б1", READ), kN / m, Linear(ONE))
TESTED = Formula(P, P_t, _TESTS)
HEAD_BENDING = Formula(P, R_y * h_g**2 / (3 * s), ODM.formula("1", DERIVED))
WELD_CAPACITY = Formula(
    P_w, n_w * beta_f * k_f * R_wf, SP16.part("fillet-weld", Text("угловые швы", "fillet welds"), RECALLED)
)

RUPTURE = Check(
    "rupture",
    Text("Прочность замка на разрыв", "Rupture strength of the lock"),
    P >= Number(1500, kN / m),
    ODM.clause("6.3", READ),
)
WELD = Check("weld", Text("Прочность швов крепления замка", "Strength of the lock's welds"), P <= P_w, _TESTS)


class Weld(Input):
    leg: float = quantity(k_f, usual=(3, 25))
    resistance: float = quantity(R_wf, usual=(120, 400))
    count: int = quantity(n_w, 2, Range(at_least=1), usual=(1, 4))
    beta: float = quantity(beta_f, 0.7, usual=(0.7, 1.15))


class Lock(Input):
    lock_number: int | None = quantity(n_l, None, Range(at_least=1, at_most=10))
    tested_force: float | None = quantity(P_t, None, usual=(300, 10000))
    yield_resistance: float | None = quantity(R_y, None, usual=(180, 600))
    head_thickness: float | None = quantity(h_g, None, usual=(5, 25))
    lever_arm: float | None = quantity(s, None, usual=(2, 40))
    weld: Weld | None = entry("швы крепления замка к трубе", "welds of the lock to the pipe", None)

    @property
    def by_formula(self) -> bool:
        return any((self.yield_resistance, self.head_thickness, self.lever_arm))

    def verify(self) -> None:
        if not (self.lock_number or self.tested_force or self.by_formula):
            message = Text(
                "задайте номер замка lock_number, либо усилие по испытаниям tested_force, либо yield_resistance, "
                "head_thickness и lever_arm",
                "give lock_number, or tested_force, or yield_resistance with head_thickness and lever_arm",
            )
            raise Refusal("missing", message, ("lock_number",))


def calculate(calc: Calculation, lock: Lock) -> None:
    calc.section(Text("Разрывное усилие", "Rupture force"))
    if lock.lock_number:
        name = SORTAMENT.data["names"].get(lock.lock_number)
        calc.look_up(P, SORTAMENT, n_l, lead=aside(name) if name else None)
    elif lock.tested_force:
        calc.compute(TESTED)
    else:
        bending = Text(
            "Разрывное усилие замка из условия отгиба головок", "The rupture force at which the heads bend open"
        )
        calc.compute(HEAD_BENDING, lead=bending)
        calc.scheme(Text("Расчётная схема головки замка", "Model of the lock's head"), partial(_draw_head, calc))
        only = Text(
            "Формула отгиба головок допускается только для замков по рисунку 2 ОДМ; для прочих разрывное усилие "
            "определяют заводскими испытаниями.",
            "The formula for the heads holds only for the locks of Figure 2 of the ODM; others need works tests.",
        )
        calc.warn(only, _TESTS)
    if sum(map(bool, (lock.lock_number, lock.tested_force, lock.by_formula))) > 1:
        several = Text(
            "Разрывное усилие задано несколькими способами; принят первый по порядку: сортамент, испытания, расчёт.",
            "The rupture force is given in several ways; the number comes first, then tests, then the formula.",
        )
        calc.warn(several)
    calc.check(RUPTURE)
    _check_welds(calc, lock)


def _check_welds(calc: Calculation, lock: Lock) -> None:
    if lock.weld is None:
        calc.warn(Text("Швы крепления замка не заданы и не проверены.", "The welds are not given and not verified."))
        return
    calc.section(Text("Сварные швы", "Welds"))
    calc.say(
        Text(
            "Швы, соединяющие замок с трубой, должны воспринимать срезом разрывное усилие замка",
            "The welds that join the lock to the pipe must carry its rupture force in shear",
        ),
        _TESTS,
    )
    calc.compute(WELD_CAPACITY)
    calc.check(WELD)
    calc.warn(
        Text(
            "Швы проверены по металлу шва; по металлу границы сплавления они не проверены.",
            "The welds are checked in the weld metal; the fusion boundary is not verified.",
        )
    )


def _draw_head(calc: Calculation, _: System) -> Drawing:
    factor = 28 / max(calc[h_g], calc[s])
    root, top = 72.0, 19.0
    force, bottom = root + factor * calc[s], top + factor * calc[h_g]
    drawing = Drawing(height=bottom + 20)
    drawing.box((root - 16, top - 6), (root, bottom + 6), "thin", "ground")
    drawing.box((root, top), (force + 5, bottom), "main", "shade")
    drawing.line((root, top - 6), (root, bottom + 6), stroke="heavy")
    drawing.line((root, top), (root, bottom), stroke="accent")
    drawing.arrow((force, top - 13), (force, top), "heavy")
    drawing.label((force + 2, top - 9), Text("$P$/2", "$P$/2"))
    drawing.dimension_x(root, force, bottom + 12, "", bottom)
    drawing.label(((root + force) / 2, bottom + 17.5), calc.show(s), "middle")
    drawing.dimension_y(top, bottom, force + 14, "", force + 5)
    drawing.label((force + 16.5, (top + bottom) / 2 + 1.2), calc.show(h_g))
    drawing.callout((root, top), (root - 8, top - 12), Text("опасное сечение", "critical section"))
    drawing.key.append(
        Text(
            "Конец головки — консольная полоса, на которую приходится половина разрывного усилия",
            "The end of the head is a cantilever strip that takes half the rupture force",
        )
    )
    return drawing


KIND = Kind(
    title=Text("Замковое соединение трубошпунта", "Lock of a tubular sheet pile"),
    task=Text(
        "Определяется разрывное усилие замкового соединения трубчатого сварного шпунта и проверяется его "
        "достаточность; если заданы швы крепления замка к трубе, проверяется их равнопрочность замку.",
        "The rupture force of a lock of welded tubular sheet piles is found and checked; the welds of the lock to "
        "the pipe, if given, are checked to be as strong as the lock.",
    ),
    premises=Text(
        "Замок растягивается в плоскости стенки. Все усилия отнесены к одному метру длины замка.",
        "The lock is pulled in the plane of the wall. All forces are per metre of its length.",
    ),
    norm=ODM,
    input=Lock,
    procedure=calculate,
    results={"rupture_force": P, "weld_capacity": P_w},
    checks=(RUPTURE, WELD),
)
