"""Chooses the plies and the width of a composite on the tension face, by limit forces."""

from functools import partial
from typing import NamedTuple

from calcnote.calculations.core import (
    READ,
    Calculation,
    Kind,
    Range,
    Refusal,
    Symbol,
    Text,
    bad_value,
    joined,
    neutral,
    quantity,
)
from calcnote.calculations.core.units import ONE, mm

from .. import bending, materials
from .. import limit_forces as forces
from ..figures.bending import capacity_against_width
from ..inputs import WIDTHS
from ..norm import GUIDE
from ..symbols import A_f, M, M_ult, M_ult0, n, sigma_f, w_f, x

w_i = Symbol("w_f,i", mm, "возможные значения ширины наклейки", "candidate bonded widths")
n_max = Symbol("n_max", ONE, "наибольшее число слоёв", "greatest number of plies")

_SIZING = GUIDE.clause("4.1.3", READ).using(GUIDE.convention("sizing-order"))
_MOST_WIDTHS = 40
_SAME_CAPACITY = 1e-4
_OUTCOME = Text("Вывод", "Outcome")


class Sizing(bending.ByLimitForces):
    widths: list[float] = quantity(w_i, usual=WIDTHS)
    max_plies: int = quantity(n_max, 3, Range(above=0, at_most=20), decisive=True)

    def verify(self) -> None:
        super().verify()
        if not 0 < len(self.widths) <= _MOST_WIDTHS:
            count = Text("задайте от 1 до {most} значений ширины", "give 1 to {most} widths")
            raise bad_value(count(most=_MOST_WIDTHS), "widths")
        for index, width in enumerate(self.widths):
            self.section.verify_fits(width, "widths", index)


class Trial(NamedTuple):
    plies: int
    width: float
    scope: Calculation
    refusal: Refusal | None

    @property
    def order(self) -> tuple[float, int]:
        """Less material first, then fewer plies; rounding keeps 3 × 100 mm equal to 1 × 300 mm."""
        return round(self.plies * self.width, 9), self.plies


def calculate(calc: Calculation, member: Sizing) -> None:
    bending.state_premises(calc, member)
    materials.describe_member(calc, member)
    materials.describe_composite(calc, member.frp, member.exposure)
    forces.bare_section(calc, member)
    _say_if_needed(calc)
    forces.state_at_bonding(calc, member)
    _choose(calc, member)
    calc.section(Text("Характеристики принятой наклейки", "Properties of the chosen FRP"))
    materials.debonding_limit(calc)
    bending.check_strengthened(calc, member)
    bending.compare_and_remind(calc, member)


def _say_if_needed(calc: Calculation) -> None:
    enough = Text(
        "сечение воспринимает расчётный момент и без усиления", "the bare section already carries the design moment"
    )
    needed = Text("сечение требует усиления", "the section needs strengthening")
    if calc.holds(M <= M_ult0, _SIZING, "bare-suffices", enough, needed):
        calc.warn(enough)


def _try(calc: Calculation, member: Sizing, plies: int, width: float) -> Trial:
    scope = calc.trial({n: plies, w_f: width})
    try:
        materials.debonding_limit(scope)
        bending.check_strengthened(scope, member)
    except Refusal as refusal:
        return Trial(plies, width, scope, refusal)
    return Trial(plies, width, scope, None)


def _choose(calc: Calculation, member: Sizing) -> None:
    calc.section(Text("Подбор числа слоёв и ширины", "Choice of the plies and the width"))
    widths = sorted(set(member.widths))
    trials = [_try(calc, member, plies, width) for plies in range(1, member.max_plies + 1) for width in widths]
    valid = sorted((trial for trial in trials if trial.refusal is None), key=lambda trial: trial.order)
    if not valid and trials[0].refusal:
        raise trials[0].refusal
    if passing := [trial for trial in valid if trial.scope.record.verdict == "pass"]:
        chosen = passing[0]
        rule = Text(
            "Из вариантов, удовлетворяющих всем проверкам, принят вариант с наименьшей площадью ФАС, при равной "
            "площади — с меньшим числом слоёв.",
            "Of the trials that pass every check, the one with the least FRP is taken; on a tie, the one with fewer "
            "plies.",
        )
    else:
        greatest_moment = max(trial.scope[M_ult] for trial in valid)
        chosen = next(trial for trial in valid if trial.scope[M_ult] >= greatest_moment * (1 - _SAME_CAPACITY))
        rule = Text(
            "Ни один вариант не удовлетворяет всем проверкам; расчёт приведён для варианта с наибольшим предельным "
            "моментом.",
            "No trial passes every check; the one with the greatest ultimate moment is shown.",
        )
        calc.warn(rule)
    _tabulate(calc, trials, chosen)
    points = [(trial.plies, trial.width, trial.scope[M_ult]) for trial in valid]
    title = Text(
        "Предельный момент в зависимости от ширины и числа слоёв", "The ultimate moment against the width and the plies"
    )
    calc.figure(title, partial(capacity_against_width, calc, points))
    statement = Text(
        "Число слоёв и ширина наклейки назначаются перебором вариантов", "The plies and the width are chosen by trial"
    )
    calc.solved({n: chosen.plies, w_f: chosen.width}, _SIZING, statement, rule)


def _tabulate(calc: Calculation, trials: list[Trial], chosen: Trial) -> None:
    calc.say(
        Text(
            "Каждый вариант рассчитан по предельным усилиям так же, как ниже рассчитан принятый",
            "Each trial is calculated by limit forces, as the chosen one is below",
        )
    )
    shown = (A_f, x, sigma_f, M_ult)
    rows = calc.repeat("trials", Text("Варианты усиления", "Trials"), Text("№", "No."), n, w_f, *shown, _OUTCOME)
    for trial in trials:
        row = rows.add()
        row.put({symbol: trial.scope[symbol] for symbol in (n, w_f, *(() if trial.refusal else shown))})
        row.note(_OUTCOME, _outcome(trial, trial is chosen))


def _outcome(trial: Trial, chosen: bool) -> Text:
    if trial.refusal:
        return Text("метод неприменим", "outside the method")
    if failed := [step.check.condition for step in trial.scope.record.checks if not step.passed]:
        return joined(", ", *(neutral("{left}\u00a0>\u00a0{right}", left=own.left, right=own.right) for own in failed))
    return Text("принят", "chosen") if chosen else Text("проходит", "passes")


KIND = Kind(
    title=Text("Подбор композитного усиления изгибаемого элемента", "Sizing of flexural strengthening"),
    task=Text(
        "Подбираются число слоёв и ширина фиброармированной системы (ФАС), наклеиваемой на растянутую грань "
        "изгибаемого железобетонного элемента. Варианты рассчитываются по предельным усилиям; принятый сопоставляется "
        "с нелинейной деформационной моделью.",
        "The plies and the width of fibre-reinforced polymer (FRP) on the tension face of a reinforced concrete "
        "member are chosen. Each trial is calculated by limit forces, and the chosen one is compared with the "
        "nonlinear deformation model.",
    ),
    premises=bending.PREMISES,
    norm=GUIDE,
    input=Sizing,
    procedure=calculate,
    results={"plies": n, "width": w_f, **bending.RESULTS},
    checks=bending.CHECKS,
    headline=(n, w_f, A_f, *bending.CAPACITIES),
)
