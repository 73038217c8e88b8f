"""Follows a key's path through an input model."""

import re

from calcnote.calculations.core import Input, Refusal, Text, bad_value
from calcnote.calculations.core.inputs import FieldView, fields_of
from calcnote.calculations.core.refusal import KeyPath
from calcnote.calculations.core.spelling import excerpt, find_name, hint

_NO_KEY = Text("у этого расчёта нет ключа «{name}»; {hint}", "this calculation has no key “{name}”; {hint}")
_NO_NUMBER = Text(
    "«{name}» — список; укажите номер элемента, считая от нуля: {name}[0]",
    "“{name}” is a list; give an item's number, counted from zero: {name}[0]",
)


def path_of(key: str) -> KeyPath:
    """`layers[0].bottom` or `layers.0.bottom`."""
    parts = [part.strip() for part in re.split(r"[.\[\]]", key) if part.strip()]
    return tuple(int(part) if re.fullmatch("[0-9]{1,6}", part) else part for part in parts)


def fields_along(model: type[Input], path: KeyPath) -> list[tuple[str | int, FieldView]]:
    """Each part of the path as the model spells it, with its field; an item has that of its list. Raises a Refusal."""
    found: list[tuple[str | int, FieldView]] = []
    holder: type[Input] | None = model
    is_item = False
    for part in path:
        if is_item:
            field, is_item = found[-1][1], False
            if field.container is list and not isinstance(part, int):
                raise bad_value(_NO_NUMBER(name=field.key))
            found.append((part if field.container is list else str(part), field))
            continue
        fields = {field.key: field for field in fields_of(holder).values()} if holder else {}
        if (key := find_name(str(part), fields)) is None:
            raise bad_value(_NO_KEY(name=excerpt(part), hint=hint(str(part), fields)))
        found.append((key, fields[key]))
        holder, is_item = fields[key].of_type(Input), fields[key].container is not None
    return found


def known_fields(model: type[Input], path: KeyPath) -> list[tuple[str | int, FieldView]]:
    """As far as the model knows the path: a shorthand may have keys of its own."""
    try:
        return fields_along(model, path)
    except Refusal:
        return known_fields(model, path[:-1])


def fields_to(model: type[Input], raw: object, path: KeyPath) -> list[tuple[str | int, FieldView]]:
    """As `known_fields`, but a key that the user names is one step."""
    own = model.own_field(raw, path)
    return [(own[1].key, own[1])] if own else known_fields(model, path)


def value_along(data: object, steps: list[tuple[str | int, FieldView]]) -> object:
    """None where a shorthand has given the validated input another shape."""
    for part, field in steps:
        if isinstance(data, Input) and not field.attribute:
            data = next((own.value for own in data.own_quantities() if own.field.key == part), None)
        elif isinstance(data, Input):
            data = getattr(data, field.attribute, None)
        elif isinstance(data, list) and isinstance(part, int) and part < len(data):
            data = data[part]
        else:
            data = data.get(part) if isinstance(data, dict) else None
    return data
