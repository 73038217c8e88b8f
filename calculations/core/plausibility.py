"""Warns of inputs whose magnitude is more likely a slip of the unit than meant."""

from collections.abc import Iterator

from .amount import Amount
from .evaluation import compare
from .inputs import FieldView, Input, fields_of
from .record import Remark
from .refusal import KeyPath
from .text import Text

_UNUSUAL = Text(
    "Заданное значение {value} ({meaning}) лежит вне обычных пределов — от {low} до {high}; "
    "проверьте порядок величины и единицу измерения.",
    "The given {value} ({meaning}) is outside the usual range of {low} to {high}; check its magnitude and its unit.",
)


def unusual_values(model: Input, path: KeyPath = ()) -> Iterator[Remark]:
    for field in fields_of(type(model)).values():
        if field.attribute in model.model_fields_set and field.spec.printed:
            yield from _unusual(getattr(model, field.attribute), field, (*path, field.key))


def _unusual(value: object, field: FieldView, path: KeyPath) -> Iterator[Remark]:
    symbol, usual = field.spec.symbol, field.spec.usual
    if isinstance(value, Input):
        yield from unusual_values(value, path)
    elif isinstance(value, list | dict):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _unusual(item, field, (*path, key))
    elif isinstance(value, int | float) and value and symbol and usual:
        low, high = (Amount(limit * symbol.unit.factor, symbol.unit) for limit in usual)
        if compare(value, "<", low.value) or compare(value, ">", high.value):
            given = Amount(value, symbol.unit, symbol)
            yield Remark(_UNUSUAL(value=given, meaning=symbol.meaning, low=low, high=high), path=path)
