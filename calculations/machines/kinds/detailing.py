"""Numeric detailing rules for the foundations of five kinds of machine."""

from typing import cast

from calcnote.calculations.core import (
    ELEMENTARY,
    Amount,
    Calculation,
    Input,
    Kind,
    Number,
    Symbol,
    Text,
    entry,
    joined,
    out_of_range,
)
from calcnote.calculations.core.units import ONE

from ..norm import GUIDE
from ..rules import RULES, SYMBOLS, Context, Machine, Provided, Rule

n_run = Symbol("n", ONE, "число проверенных требований", "number of rules checked")
n_failed = Symbol("n_0", ONE, "число невыполненных требований", "number of rules that fail")


class Detailing(Input):
    machine: Machine = entry("вид оборудования", "machine")
    context: Context = entry("характеристики машины и фундамента", "data of the machine and foundation", {})
    provided: Provided = entry("принято в проекте", "provided in the design")

    def verify(self) -> None:
        known = {rule.key for rule in RULES[self.machine]}
        for key in SYMBOLS:
            if key not in known and getattr(self.provided, key) is not None:
                owners = [machine.name for machine, rules in RULES.items() if any(rule.key == key for rule in rules)]
                message = Text(
                    "для оборудования «{machine}» такого требования нет; оно относится к machine: {owners}",
                    "a {machine} has no such rule; it belongs to machine: {owners}",
                )
                raise out_of_range(message(machine=self.machine, owners=", ".join(owners)), None, "provided", key)


def calculate(calc: Calculation, detailing: Detailing) -> None:
    rules = RULES[detailing.machine]
    calc.section(Text("Проверка требований", "The rules"))
    passed = [_check(calc, rule) for rule in rules if SYMBOLS[rule.key] in calc and rule.applies(calc)]
    calc.adopt(n_run, len(passed), ELEMENTARY)
    calc.adopt(n_failed, passed.count(False), ELEMENTARY)
    if left := dict.fromkeys(SYMBOLS[rule.key] for rule in rules if SYMBOLS[rule.key] not in calc):
        unchecked = Text("Не заданы и не проверены: {names}.", "Not given and not checked: {names}.")
        calc.warn(unchecked(names=joined("; ", *(symbol.meaning for symbol in left))))


def _check(calc: Calculation, rule: Rule) -> bool:
    check, symbol = rule.checks[0], SYMBOLS[rule.key]
    if len(rule.checks) == 2:
        low, high = (cast(Number, side.condition.right).value for side in rule.checks)
        both = Text(
            "{meaning} нормируется в пределах от {low} до {high}; проверяется определяющая граница",
            "The {meaning} must lie between {low} and {high}; the governing limit is checked",
        )
        calc.say(
            both(meaning=symbol.meaning, low=Amount(low, symbol.unit), high=Amount(high, symbol.unit)), check.source
        )
        # The two utilisations, low/x and x/high, are equal at the geometric mean.
        check = rule.checks[calc[symbol] ** 2 > low * high]
    return calc.check(check)


KIND = Kind(
    title=Text("Конструктивные требования к фундаменту машины", "Detailing of a machine foundation"),
    task=Text(
        "Размеры, армирование и материалы, принятые в проекте фундамента, сравниваются с числовыми конструктивными "
        "требованиями для данного вида оборудования.",
        "The sizes, reinforcement and materials of a foundation are compared with the numeric detailing rules for "
        "its machine.",
    ),
    premises=Text(
        "Проверяются только заданные величины. Границы входят в допустимые пределы. Где норма указывает диапазон, "
        "ограничением считается, как правило, лишь та его сторона, которая важна для надёжности; больший шаг "
        "стержней допускается при большем их диаметре.",
        "Only the values that are given are checked, and a value on a limit passes. Where the norm gives a range, as "
        "a rule only the side that matters for safety is a limit; a wider spacing needs a thicker bar.",
    ),
    norm=GUIDE,
    input=Detailing,
    procedure=calculate,
    results={"checks_run": n_run, "checks_failed": n_failed},
    checks=tuple(check for rules in RULES.values() for rule in rules for check in rule.checks),
)
