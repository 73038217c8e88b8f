"""The numeric detailing rules of sections 6, 10 and 12, each as a check."""

from collections import Counter
from typing import Any

from calcnote.calculations.core import (
    GIVEN,
    Amount,
    Calculation,
    Input,
    Kind,
    Refusal,
    Symbol,
    Text,
    bad_value,
    compare,
    entry,
)
from calcnote.calculations.core.quantities import read_quantity
from calcnote.calculations.core.spelling import find_choice
from calcnote.calculations.core.units import ONE, degC, m

from ..norm import SP25
from ..resistances import at_key
from ..rules import REQUIREMENTS, Rule

n = Symbol("n", ONE, "число проверенных требований", "number of the rules checked")
n_f = Symbol("n_f", ONE, "число невыполненных требований", "number of the rules that are not met")

_SHARES = (Rule.inclusions_sunk, Rule.inclusions_driven)
_CLASSES = (Rule.infill_class, Rule.infill_class_active)
_PLAN_SIZES = (Rule.closed_crawl_width, Rule.section_length)
_USUAL_LENGTH, _USUAL_PLAN = (0.02, 40), (2, 300)


class Item(Input):
    """The units of `value` and `reference` depend on the rule, so each is read into an Amount."""

    rule: Rule = entry("требование", "rule")
    value: Any = entry("принятое значение", "value provided")
    reference: Any = entry("величина, от которой зависит предел", "quantity that the limit depends on", None)

    @classmethod
    def accept(cls, raw: object) -> object:
        if not isinstance(raw, dict) or not (rule := find_choice(str(raw.get("rule")), Rule)):
            return raw
        requirement, read = REQUIREMENTS[rule], dict(raw)
        for key, symbol in (("value", requirement.value), ("reference", requirement.reference)):
            if symbol and raw.get(key) is not None:
                with at_key(key):
                    read[key] = _amount(raw[key], symbol, rule)
        return read

    def verify(self) -> None:
        if reference := REQUIREMENTS[self.rule].reference:
            if self.reference is None:
                message = Text("не задано: {name}", "missing: {name}")
                raise Refusal("missing", message(name=reference.meaning), ("reference",))
        elif self.reference is not None:
            message = Text(
                "предел этого требования постоянен; уберите ключ", "this rule has a fixed limit; remove the key"
            )
            raise bad_value(message, "reference")


def _amount(raw: object, symbol: Symbol, rule: Rule) -> Amount:
    if rule in _CLASSES and isinstance(raw, str):
        raw = raw.strip().lstrip("BВ")
    value = read_quantity(raw, symbol.unit)
    if value < 0 and symbol.unit != degC:
        raise bad_value(Text("значение не может быть отрицательным", "the value cannot be negative"))
    if rule in _SHARES and value > 1:
        raise bad_value(
            Text(
                "доля не может быть больше 1; проценты пишутся так: 10 %",
                "a share is at most 1; write per cent as 10 %",
            )
        )
    return Amount(value, symbol.unit, symbol)


class Rules(Input):
    rules: list[Item] = entry("проверяемые требования", "rules to check")

    def verify(self) -> None:
        if not self.rules:
            raise bad_value(Text("нужно хотя бы одно требование", "give at least one rule"), "rules")


def calculate(calc: Calculation, task: Rules) -> None:
    calc.section(Text("Проверка требований", "The rules"))
    seen: Counter[Rule] = Counter()
    failed = 0
    for number, item in enumerate(task.rules, 1):
        seen[item.rule] += 1
        key = item.rule.name if seen[item.rule] == 1 else f"{item.rule.name}_{seen[item.rule]}"
        part = calc.part(key)
        for amount in (item.value, item.reference):
            if isinstance(amount, Amount) and amount.symbol:
                part.put({amount.symbol: amount.value})
                _warn_if_unusual(part, item.rule, amount.symbol)
        again = Text("позиция {number}", "item {number}")(number=number) if seen[item.rule] > 1 else None
        failed += not part.check(REQUIREMENTS[item.rule].check, key, again)
    calc.section(Text("Итог", "Totals"))
    calc.adopt(n, len(task.rules), GIVEN)
    calc.adopt(n_f, failed, GIVEN, Text("при принятых значениях", "with the values provided"))


def _warn_if_unusual(calc: Calculation, rule: Rule, symbol: Symbol) -> None:
    by_unit = {m: _USUAL_PLAN if rule in _PLAN_SIZES else _USUAL_LENGTH, degC: (-15, 5), ONE: (0, 100)}
    low, high = by_unit[symbol.unit]
    if calc[symbol] and (compare(calc[symbol], "<", low) or compare(calc[symbol], ">", high)):
        unusual = Text(
            "Заданное значение {value} ({meaning}) необычно; проверьте порядок величины и единицу измерения.",
            "The given {value} ({meaning}) is unusual; check its magnitude and its unit.",
        )
        calc.warn(unusual(value=calc.show(symbol), meaning=symbol.meaning))


KIND = Kind(
    title=Text("Конструктивные требования к основаниям в мерзлоте", "Detailing rules for foundations on permafrost"),
    task=Text(
        "Принятые в проекте размеры и значения сравниваются с числовыми конструктивными требованиями нормы.",
        "The sizes and values of the design are compared with the numeric detailing rules of the norm.",
    ),
    premises=Text(
        "Проверяются только требования, перечисленные в исходных данных. Значение, равное предельному, допускается.",
        "Only the rules listed in the input are checked. A value equal to its limit passes.",
    ),
    norm=SP25,
    input=Rules,
    procedure=calculate,
    results={"checks_total": n, "checks_failed": n_f},
    checks=tuple(requirement.check for requirement in REQUIREMENTS.values()),
)
