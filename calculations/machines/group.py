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
    Rows,
    Source,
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
CONFIRMED_FACTOR = GUIDE.clause("1.46", CONFIRMED)
RECALLED_FACTOR = CONFIRMED_FACTOR.but("factor", RECALLED)

A_k = Symbol("A_k", AMPLITUDE, "среднеквадратичная амплитуда от группы машин", "statistical amplitude of the group")

ADDED = Formula(A, Sum(A_i), _FEW)
STATISTICAL = Formula(A_k, k * sqrt(Sum(A_i**2)), _STATISTICAL)
OF_GROUP = Formula(A, greatest(A_k, Greatest(A_i)), _NOT_BELOW_ONE)
COINCIDING = Formula(A_sum, Sum(A_i), ELEMENTARY)


def amplitude_check(limit: Source) -> Check:
    """Each machine's section sets a limit of its own."""
    return Check("amplitude", Text("Амплитуда колебаний", "Vibration amplitude"), A <= A_adm, limit)


def mention_neighbours(calc: Calculation, amplitudes: Sequence[float], like: Text, source: Source) -> None:
    """`like` names what they count as: "the blows of the hammers"."""
    if not amplitudes:
        calc.warn(Text("Колебания от соседних фундаментов не учтены.", "Neighbouring foundations are not included."))
        return
    counted = Text(
        "Колебания, приходящие от соседних фундаментов, учитываются наравне с {like}",
        "Vibration that arrives from neighbouring foundations counts like {like}",
    )
    calc.say(counted(like=like), source)


def list_sources(calc: Calculation, *columns: Symbol) -> Rows:
    title = Text("Амплитуды колебаний от каждого источника", "Amplitudes due to each source")
    return calc.repeat("sources", title, Text("Источник", "Source"), *columns, A_i)


def add_neighbours(rows: Rows, amplitudes: Sequence[float]) -> None:
    for number, amplitude in enumerate(amplitudes, 1):
        rows.add(Text("соседний фундамент {n}", "neighbour {n}")(n=number)).put({A_i: amplitude})


def add_up(calc: Calculation, machines: Sequence[Calculation], total: Symbol = A) -> float:
    """For three machines or more, `k` must be known."""
    if len(machines) < 3:
        return calc.compute(ADDED.of({A: total}), machines)
    calc.compute(STATISTICAL, machines)
    return calc.compute(OF_GROUP.of({A: total}), machines)


def combine(calc: Calculation, machines: Sequence[Calculation], factor: float, source: Source, of: Text) -> None:
    """Each of `machines` holds its A_i; `of` names them: "for hammers"."""
    if len(machines) < 3:
        add_up(calc, machines)
        return
    calc.adopt(k, factor, source, of)
    add_up(calc, machines)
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
