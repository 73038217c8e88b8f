"""The command `schema`: a JSON Schema that gives editors completion and hover text.

It describes the usual spelling of a project. The reader takes more, and alone decides what is valid.
"""

import json
from typing import Any

from calcnote.calculations.core import Choice, Input, Text, joined
from calcnote.calculations.core.inputs import FieldView, fields_of
from calcnote.calculations.core.text import Language
from calcnote.calculations.registry import load_kind

from ..read.schema import CalculationEntry, DocumentEntry, ProjectFile
from ..read.tables import TableSource
from ..results import Json
from ..typeset.style import Style
from .reference import allowed_values, default_text, is_known, words, working_kinds

_REFERENCE = {"$ref": "#/definitions/reference"}
_TABLE = {"$ref": "#/definitions/TableSource"}
_UNIT = Text("Единица: {unit} или другая того же рода", "Unit: {unit}, or another of its kind")
_VALUES = Text("Значения: {values}", "Values: {values}")
_DEFAULT = Text("По умолчанию: {value}", "Default: {value}")
_REFERENCES = Text(
    "Ссылка: $data.…, $row.… или $result.РАСЧЁТ.КЛЮЧ", "A reference: $data.…, $row.… or $result.CALCULATION.KEY"
)
_MERGE = Text("Взять ключи из другого набора", "Take the keys of another mapping")
_NEEDS_UNIT = Text(
    "Нужно число с единицей, например 2,5 {unit}", "A number with its unit is needed, such as 2.5 {unit}"
)


def run_schema(kinds: list[str], language: Language) -> int:
    style = Style(language)
    if not all(is_known(name, style) for name in kinds):
        return 2
    print(json.dumps(project_schema(kinds or working_kinds(style), style), ensure_ascii=False, indent=1))
    return 0


def project_schema(kinds: list[str], style: Style) -> Json:
    writer = _Writer(style)
    top, document, calculation = (writer.mapping(model) for model in (ProjectFile, DocumentEntry, CalculationEntry))
    table = writer.mapping(TableSource)
    table["properties"]["ignore"]["anyOf"].append({"type": "string"})
    top["properties"]["data"] |= {"type": ["object", "null"], "additionalProperties": {"anyOf": [_TABLE, {}]}}
    top["properties"]["documents"] |= {"type": "array", "minItems": 1, "items": {"anyOf": [document, _REFERENCE]}}
    document["properties"]["for_each"]["anyOf"] = [{"type": ["string", "array"]}, _TABLE]
    document["properties"]["calculations"]["anyOf"][0]["items"] = {"anyOf": [calculation, _REFERENCE]}
    named = [(kind.title, *([kind.norm.designation] if kind.norm else [])) for kind in map(load_kind, kinds)]
    titles = [words(joined(". ", *parts), style) for parts in named]
    calculation["properties"]["kind"]["anyOf"] = [{"enum": kinds, "enumDescriptions": titles}, _REFERENCE]
    calculation["allOf"] = [
        {
            "if": {"properties": {"kind": {"const": name}}, "required": ["kind"]},
            "then": {"properties": {"input": writer.input_of(name)}},
        }
        for name in kinds
    ]
    reference = {"type": "string", "pattern": r"^\$(data|row|result)\b", "description": words(_REFERENCES, style)}
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "calcnote project",
        **top,
        "definitions": {"reference": reference, "TableSource": table, **writer.definitions},
    }


class _Writer:
    def __init__(self, style: Style) -> None:
        self.style = style
        self.definitions: dict[str, Json] = {}

    def input_of(self, name: str) -> Json:
        kind = load_kind(name)
        return {"description": words(kind.task, self.style), "anyOf": [self._named(kind.input, False), _REFERENCE]}

    def mapping(self, model: type[Input], rewritten: bool = False) -> Json:
        """A model's `accept` may rewrite what lies under it, so there keys may be absent and words may be others."""
        rewritten |= _has_shorthand(model)
        fields = fields_of(model).values()
        properties = {field.key: self._field(field, rewritten) for field in fields}
        schema: Json = {
            "type": "object",
            "properties": {**properties, "<<": {"description": words(_MERGE, self.style)}},
            "additionalProperties": False,
        }
        if not rewritten and (required := [field.key for field in fields if field.required]):
            schema |= {"if": {"required": ["<<"]}, "else": {"required": required}}
        return schema

    def _named(self, model: type[Input], rewritten: bool) -> Json:
        name = f"{model.__module__.removeprefix('calcnote.')}.{model.__qualname__}{'.open' * rewritten}"
        if name not in self.definitions:
            self.definitions[name] = self.mapping(model, rewritten)
        return {"$ref": f"#/definitions/{name}"}

    def _field(self, field: FieldView, rewritten: bool) -> Json:
        schema: Json = {"description": self._hover(field)}
        if Any in field.types and field.container is None:
            return schema
        item = [{}] if Any in field.types else [*self._forms(field, rewritten), _REFERENCE]
        if field.container is list:
            forms = [{"type": "array", "items": {"anyOf": item}}, *(item if field.single else [_REFERENCE])]
        elif field.container is dict:
            forms = [{"type": "object", "additionalProperties": {"anyOf": item}}, _REFERENCE]
        else:
            forms = item
        if field.container and rewritten:
            forms.append({"type": "string"})
        return schema | {"anyOf": forms if field.required else [*forms, {"type": "null"}]}

    def _forms(self, field: FieldView, rewritten: bool) -> list[Json]:
        forms: list[Json] = []
        if nested := field.of_type(Input):
            forms.append(self._named(nested, rewritten))
        if choices := field.options:
            forms += [self._choices(choices), {"type": "string", "pattern": "[А-Яа-я]"}]
        if symbol := field.spec.symbol:
            unit = symbol.unit.ascii
            advice = words(_NEEDS_UNIT(unit=symbol.unit), self.style)
            plain = unit in ("", "percent", "rpm") or rewritten
            forms.append(
                {"type": ["number", "string"]}
                if plain
                else {"type": "string", "pattern": r"\d\s*[^\d\s.,]", "patternErrorMessage": advice}
            )
        elif bool in field.types:
            forms += [{"type": "boolean"}, {"enum": ["yes", "no", "да", "нет"]}]
        if str in field.types or (rewritten and (choices or nested)) or (nested and _has_shorthand(nested)):
            forms.append({"type": ["string", "number"]})
        return forms

    def _choices(self, options: dict[str, Choice]) -> Json:
        return {"enum": list(options), "enumDescriptions": [words(option, self.style) for option in options.values()]}

    def _hover(self, field: FieldView) -> str:
        symbol, name = field.spec.symbol, words(field.spec.name, self.style)
        lines: list[object] = [joined(" — ", symbol, name) if symbol else name[:1].upper() + name[1:]]
        lines += [_UNIT(unit=symbol.unit)] if symbol and symbol.unit.powers else []
        lines += [_VALUES(values=values)] if (values := allowed_values(field, self.style)) else []
        lines += [_DEFAULT(value=default)] if (default := default_text(field)) else []
        return "\n".join(words(line, self.style) for line in lines)


def _has_shorthand(model: type[Input]) -> bool:
    return any("accept" in vars(base) for base in model.__mro__ if base is not Input)
