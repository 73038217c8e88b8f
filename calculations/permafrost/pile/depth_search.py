"""Finds the least depth at which a pile passes every check."""

from collections import Counter
from collections.abc import Callable

from calcnote.calculations.core import Calculation, Refusal, Text, compare, joined

from ..bearing import F_adm
from ..heave import F_net, F_r_adm
from ..norm import SP25
from ..symbols import F, d
from .inputs import step

_SHALLOWEST, _DEEPEST = 3.0, 30.0
_TRIALS_SHOWN = 4
_SEARCH = SP25.convention("depth-search")
_FAILED = Text("Не выполнены проверки", "Failed checks")


def find_depth(calc: Calculation, check_pile: Callable[[Calculation], object]) -> None:
    calc.section(Text("Подбор глубины погружения", "Choice of the depth"))
    size = calc[step]
    depths = [size * i for i in range(1, int(_DEEPEST / size + 1e-9) + 1) if compare(size * i, ">=", _SHALLOWEST)]
    trials: list[Calculation] = []
    refusals: list[Refusal] = []
    for depth in depths:
        trial = calc.trial({d: depth})
        try:
            check_pile(trial)
        except Refusal as refusal:
            if refusal.code != "out-of-range":
                raise
            refusals.append(refusal)
            continue
        trials.append(trial)
        if trial.record.verdict == "pass":
            break
    if not trials:
        raise _most_telling(refusals)
    found = Text(
        "Принята наименьшая глубина погружения, при которой выполнены все проверки",
        "The least depth that passes every check is taken",
    )
    none = Text(
        "Ни при одной глубине все проверки не выполняются; показан расчёт для наибольшей возможной",
        "No depth passes every check; the greatest possible one is shown",
    )
    method = Text(
        "Перебор с шагом {step}; рассчитано вариантов — {count}.",
        "Depths were tried at a step of {step}; {count} were calculated.",
    )
    passed = trials[-1].record.verdict == "pass"
    calc.solved({d: trials[-1][d]}, _SEARCH, found if passed else none, method(step=calc.show(step), count=len(trials)))
    rows = calc.repeat(
        "trials",
        Text("Последние рассмотренные варианты", "The last depths tried"),
        Text("Вариант", "Trial"),
        d,
        F,
        F_adm,
        F_net,
        F_r_adm,
        _FAILED,
    )
    for number, trial in list(enumerate(trials, 1))[-_TRIALS_SHOWN:]:
        row = rows.add(number)
        row.put({symbol: trial[symbol] for symbol in (d, F, F_adm, F_net, F_r_adm)})
        failed = [check.check.title for check in trial.record.checks if not check.passed]
        row.note(_FAILED, joined("; ", *failed) if failed else None)


def _most_telling(refusals: list[Refusal]) -> Refusal:
    """The commonest reason, short of the pile running out of described layers."""
    telling = [refusal for refusal in refusals if refusal.path != ("layers",)] or refusals
    [(commonest, _)] = Counter(refusal.message.ru for refusal in telling).most_common(1)
    return next(refusal for refusal in reversed(telling) if refusal.message.ru == commonest)
