"""The values that `find` tries, all read before the first trial so that a slip in a late one is not missed."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from calcnote.calculations.core import Amount, Choice, Input, Refusal, Symbol, Text, bad_value
from calcnote.calculations.core.inputs import FieldView, fields_of, read_value
from calcnote.calculations.core.quantities import read_quantity, written
from calcnote.calculations.core.refusal import KeyPath
from calcnote.calculations.core.spelling import fold
from calcnote.calculations.core.units import K, degC

from .fields import fields_along, path_of
from .references import Awaited
from .schema import Find
from .tree import Fault, Map, Node, Seq

MOST_TRIALS = 1000

_NOT_A_NUMBER = Text(
    "«{key}» — не число, поэтому перечислите значения в among", "“{key}” is not a number, so list its values in `among`"
)
_NO_STEP = Text("шаг не может быть нулевым", "the step cannot be zero")
_TOO_MANY = Text(
    "получается больше {limit} значений; увеличьте шаг или сузьте диапазон",
    "this gives over {limit} values; take a larger step or a narrower range",
)
_NO_PLACE = Text(
    "в input нет места для «{key}»: нет такого элемента списка, либо значение записано не ключами",
    "the input has no place for “{key}”: the list lacks that item, or the value is not written with keys",
)
_EMPTY = Text("значение не задано", "no value is given")


@dataclass(frozen=True)
class Candidate:
    raw: object  # as a user would write it
    shown: Amount | Choice | bool | str
    parts: tuple[tuple[Symbol | None, "Candidate"], ...] = ()  # the single values of a mapping or a list


@dataclass(frozen=True)
class Candidates:
    path: KeyPath
    field: FieldView
    values: list[Candidate]


def candidates_of(find: Find, model: type[Input], given: object, result: Callable[[Awaited], object]) -> Candidates:
    """`given` is the rest of the input. Raises a Refusal whose path starts inside `find`."""

    def read(reader: Callable[[object], Candidate], raw: object, *where: str | int) -> Candidate:
        try:
            raw = result(raw) if isinstance(raw, Awaited) else raw
            if isinstance(raw, Refusal | None):
                raise raw or bad_value(_EMPTY)
            return reader(raw)
        except Refusal as refusal:
            raise bad_value(refusal.message, *where) from None

    try:
        path, field = _target(find, model, given)
    except Refusal as refusal:
        raise bad_value(refusal.message, "key") from None
    if not _has_place(given, path):
        raise bad_value(_NO_PLACE(key=find.key), "key")
    if find.among is not None:
        values = [read(lambda raw: _candidate(raw, field), raw, "among", n) for n, raw in enumerate(find.among)]
        return Candidates(path, field, values)
    if (symbol := field.spec.symbol) is None:
        raise bad_value(_NOT_A_NUMBER(key=find.key), "from")
    first, last = (
        read(lambda raw: _number(raw, symbol), raw, key) for raw, key in ((find.start, "from"), (find.end, "to"))
    )
    step = read(lambda raw: _number(raw, symbol, difference=True), find.step, "step")
    texts = [written(value, symbol.unit) for value in _range(first, last, step)]
    ends = ["from", *["step"] * (len(texts) - 2), "to"]
    values = [read(lambda raw: _candidate(raw, field), text, key) for text, key in zip(texts, ends, strict=False)]
    return Candidates(path, field, values)


def _target(find: Find, model: type[Input], given: object) -> tuple[KeyPath, FieldView]:
    path = path_of(find.key) or ("",)
    if own := model.own_field(given, path, find.among[0] if find.among else find.start):
        return own
    steps = fields_along(model, path)
    return tuple(part for part, _ in steps), steps[-1][1]


def _has_place(node: object, path: KeyPath) -> bool:
    if not path or isinstance(node, Fault):
        return True
    if isinstance(node, Seq):
        return isinstance(path[0], int) and path[0] < len(node) and _has_place(node[path[0]], path[1:])
    if isinstance(node, Map):
        return isinstance(path[0], str) and _has_place(node.get(node.key_for(path[0])), path[1:])
    return node is None and not any(isinstance(part, int) for part in path)


def _candidate(raw: object, field: FieldView) -> Candidate:
    if isinstance(raw, Node) and (field.container or field.of_type(Input)):
        return Candidate(raw, _in_words(raw), tuple(_parts(raw, field)))
    value, symbol = read_value(raw, field), field.spec.symbol
    if isinstance(value, Choice | bool):
        return Candidate(raw, value)
    return Candidate(raw, Amount(value, symbol.unit) if symbol and isinstance(value, int | float) else _in_words(raw))


def _parts(raw: object, field: FieldView | None) -> Iterator[tuple[Symbol | None, Candidate]]:
    """A value that cannot be read stays as it was typed; its trial says what is wrong."""
    if isinstance(raw, Node):
        model = field.of_type(Input) if field and isinstance(raw, Map) else None
        inner = {fold(own.key): own for own in fields_of(model).values()} if model else {}
        for key, value in raw.entries():
            yield from _parts(value, field if isinstance(raw, Seq) else inner.get(fold(str(key))))
    elif raw is not None:
        try:
            yield (field.spec.symbol, _candidate(raw, field)) if field else (None, Candidate(raw, _in_words(raw)))
        except Refusal:
            yield None, Candidate(raw, _in_words(raw))


def _in_words(raw: object) -> str:
    """The values as they were typed, without their keys."""
    if isinstance(raw, Node):
        return "; ".join(_in_words(value) for _, value in raw.entries() if value is not None)
    return f"{raw} {getattr(raw, 'unit', '')}".strip()


def _number(raw: object, symbol: Symbol, difference: bool = False) -> Candidate:
    return Candidate(raw, Amount(read_quantity(raw, K if difference and symbol.unit == degC else symbol.unit)))


def _range(*given: Candidate) -> list[float]:
    """It runs down if `to` is the smaller, and ends on the last whole step."""
    first, last, step = (own.shown.value for own in given if isinstance(own.shown, Amount))
    if not step:
        raise bad_value(_NO_STEP, "step")
    count = math.floor(abs((last - first) / step) + 1e-9) + 1
    if count > MOST_TRIALS:
        raise bad_value(_TOO_MANY(limit=str(MOST_TRIALS)), "step")
    values = (first + math.copysign(step, last - first) * number for number in range(count))
    return [0.0 if abs(value) < 1e-9 * abs(step) else value for value in values]
