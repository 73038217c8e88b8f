"""What a key of the unvalidated input stands for: `find` varies it, and a note names where its value came from."""

from typing import Any

from calcnote.calculations.core import Refusal, Text, bad_value, joined
from calcnote.calculations.core.inputs import FieldView, undeclared
from calcnote.calculations.core.refusal import KeyPath
from calcnote.calculations.core.spelling import excerpt, find_name
from calcnote.calculations.core.units import ONE, Unit

from .inputs import UNNAMED_GIVEN, read_amount
from .names import identity, require_name, symbol_of
from .scope import nearest

_NOT_GIVEN = Text("в given нет величины «{name}»; {hint}", "`given` has no “{name}”; {hint}")
_PARTS = {
    "rows": Text("строки таблицы «{title}»", "the rows of the table “{title}”"),
    "columns": Text("столбцы таблицы «{title}»", "the columns of the table “{title}”"),
}
_ROW = Text("таблица «{title}», строка №\u00a0{number}", "the table “{title}”, row\u00a0{number}")


def field_at(raw: object, path: KeyPath, sample: object) -> tuple[KeyPath, FieldView] | None:
    match path:
        case ("given", str(typed)) | ("given", str(typed), "value"):
            return _given(_child(raw, "given"), typed, sample)
        case ("steps", int(step), "rows" | "columns" as part, *rest):
            title = _child(_child(_child(raw, "steps"), step), "table")
            name = _PARTS[str(part)](title=title)
            if part == "rows" and rest and isinstance(rest[0], int):
                name = joined(", ", _ROW(title=title, number=rest[0] + 1), *map(str, rest[1:]))
            return (path, undeclared(str(path[-1]), name)) if isinstance(title, str) else None
    return None


def _given(given: object, typed: str, sample: object) -> tuple[KeyPath, FieldView]:
    keys = list(map(str, given)) if isinstance(given, dict) else []
    key = next((key for key in keys if identity(excerpt(key)) == identity(excerpt(typed))), None)
    if key is None or not isinstance(given, dict):
        raise bad_value(_NOT_GIVEN(name=excerpt(typed), hint=nearest(typed, keys)))
    require_name(key)
    own = given[key]
    value, name, unit = (_child(own, part) for part in ("value", "name", "unit"))
    unit = _unit_of([value if isinstance(own, dict) else own, sample], unit if isinstance(unit, str) else None)
    symbol = symbol_of(key, unit, name if isinstance(name, str) else None, UNNAMED_GIVEN)
    return ("given", key, "value")[: 3 if isinstance(own, dict) else 2], undeclared(key, symbol.meaning, symbol)


def _unit_of(values: list[object], declared: str | None) -> Unit:
    """Of the first value that can be read; validation tells of the others."""
    for value in (*values, 0):
        try:
            return read_amount(value, declared).unit
        except Refusal:
            continue
    return ONE


def _child(node: object, key: str | int) -> Any:
    if isinstance(node, list):
        return node[key] if isinstance(key, int) and key < len(node) else None
    return node.get(find_name(str(key), map(str, node))) if isinstance(node, dict) else None
