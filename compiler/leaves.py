"""An input as a flat list of single values, each under the key that a project file gives it."""

from collections.abc import Container, Iterator
from typing import NamedTuple

from calcnote.calculations.core import Input, Symbol, Text
from calcnote.calculations.core.inputs import FieldView, fields_of


class Leaf(NamedTuple):
    key: str  # `layers[1].moisture`
    name: Text
    value: object
    symbol: Symbol | None = None
    default: bool = False
    within: tuple[tuple[Text, int | str], ...] = ()  # the lists and mappings around it, with its place in each


def leaves_of(model: Input, used: Container[Symbol] | None = None, prefix: str = "") -> list[Leaf]:
    """With `used`, also the defaults that the calculation took."""
    leaves = list(_of_model(model, used, prefix, ()))
    # A quantity that the user names is one value, however its mapping spells it.
    named = [
        Leaf(prefix + ".".join(map(str, own.path)), symbol.meaning, own.value, symbol)
        for own in model.own_quantities()
        if (symbol := own.field.spec.symbol)
    ]
    spelled = {f"{own.key}.{part}" for own in named for part in ("value", "unit")}
    return [*named, *(leaf for leaf in leaves if leaf.key not in spelled)] if named else leaves


def is_catalogue(field: FieldView) -> bool:
    """Its entries count only through the items that name them."""
    return field.container is dict and not field.spec.printed and field.default is None


def _of_model(
    model: Input, used: Container[Symbol] | None, prefix: str, within: tuple[tuple[Text, int | str], ...]
) -> Iterator[Leaf]:
    given = model.model_fields_set
    for field in fields_of(type(model)).values():
        value, spec = getattr(model, field.attribute), field.spec
        if value is None or is_catalogue(field):
            continue
        default = field.attribute not in given and not isinstance(value, Input)
        if default and not _is_taken(field, model, used):
            continue
        yield from _of_value(Leaf(prefix + field.key, spec.name, value, spec.symbol, default, within), used)


def _is_taken(field: FieldView, model: Input, used: Container[Symbol] | None) -> bool:
    spec = field.spec
    return used is not None and (spec.applies(model) if spec.applies else spec.symbol is None or spec.symbol in used)


def _of_value(leaf: Leaf, used: Container[Symbol] | None) -> Iterator[Leaf]:
    value = leaf.value
    if isinstance(value, Input):
        yield from _of_model(value, used, f"{leaf.key}.", leaf.within)
    elif isinstance(value, list | dict):
        for place, item in enumerate(value) if isinstance(value, list) else value.items():
            key = f"{leaf.key}[{place}]" if isinstance(value, list) else f"{leaf.key}.{place}"
            yield from _of_value(leaf._replace(key=key, value=item, within=(*leaf.within, (leaf.name, place))), used)
    elif value is not None:
        yield leaf
