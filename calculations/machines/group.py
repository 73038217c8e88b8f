"""The amplitude under several like machines, and its check."""

from collections.abc import Sequence

from calcnote.calculations.core import (
    CONFIRMED,
    ELEMENTARY,
    READ,
    RECALLED,
    Amount,
    Calculation,
    Check,
    Formula,
    Greatest,
    Sum,
    Symbol,
    Text,
    compare,
    greatest,
    sqrt,
)

from .norm import GUIDE
from .symbols import AMPLITUDE, A, A_adm, A_i, A_sum, k

_STATISTICAL = GUIDE.formula("66", CONFIRMED)
_FEW = GUIDE.clause("1.46", READ).but("few", RECALLED)
_NOT_BELOW_ONE = GUIDE.convention("group-floor")
NEIGHBOURS = GUIDE.clause("4.11", READ).but("neighbours", RECALLED)

A_k = Symbol("A_k", AMPLITUDE, "среднеквадратичная амплитуда от группы машин", "statistical amplitude of the group")

ADDED = Formula(A, Sum(A_i), _FEW)
STATISTICAL = Formula(A_k, k * sqrt(Sum(A_i**2)), _STATISTICAL)
OF_GROUP = Formula(A, greatest(A_k, Greatest(A_i)), _NOT_BELOW_ONE)
COINCIDING = Formula(A_sum, Sum(A_i), ELEMENTARY)

AMPLITUDE_CHECK = Check(
    "amplitude", Text("Амплитуда колебаний", "Vibration amplitude"), A <= A_adm, GUIDE.clause("4.12", READ)
)


def combine(calc: Calculation, machines: Sequence[Calculation], factor: float, of: Text) -> None:
    """Each of `machines` holds its A_i; `of` names them: "for hammers"."""
    if len(machines) < 3:
        calc.compute(ADDED, machines)
        return
    calc.adopt(k, factor, GUIDE.clause("1.46", CONFIRMED), of)
    calc.compute(STATISTICAL, machines)
    calc.compute(OF_GROUP, machines)
    calc.compute(COINCIDING, machines)
    warning = Text(
        "Амплитуда от группы машин — статистическая оценка. При совпадении ударов или фаз она достигнет {total}, "
        "то есть в {ratio} раза больше расчётной{excess}.",
        "The amplitude of a group is a statistical estimate. Coinciding blows or phases would give {total}, "
        "{ratio} times the design value{excess}.",
    )
    exceeds = compare(calc[A_sum], ">", calc[A_adm])
    excess = Text(", и превысит допускаемую", " and above the allowable one") if exceeds else ""
    ratio = Amount(calc[A_sum] / calc[A], digits=3)
    calc.warn(warning(total=calc.show(A_sum), ratio=ratio, excess=excess), _STATISTICAL)
