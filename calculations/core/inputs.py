"""A kind's input: pydantic models whose fields carry a symbol or a name, a unit and a range.

Validation, the input table of a note, `calcnote new` and `calcnote kinds` all come from these fields.
"""

import types
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple, Self, TypeVar, Union, get_args, get_origin

from pydantic import BaseModel, ConfigDict, Field, ValidationError, ValidationInfo, field_validator, model_validator
from pydantic_core import PydanticUndefined

from .amount import Amount
from .evaluation import compare
from .expression import Symbol
from .quantities import example_of, read_quantity
from .refusal import KeyPath, Refusal, bad_value
from .spelling import excerpt, find_choice, find_name, fold, hint, roman, tidy
from .text import Choice, Text, joined

REQUIRED: Any = PydanticUndefined
_Value = TypeVar("_Value")

LONGEST_LIST = 1000

_TRUTH = {
    fold(word): truth
    for truth, words in ((True, "true yes да истина есть on 1 +"), (False, "false no нет ложь off 0"))
    for word in words.split()
}
_MISSING = Text("не задано: {name}{form}", "missing: {name}{form}")
_NEEDED = Text(
    "не задано: {name}; в этом расчёте значение необходимо{form}", "missing: {name}; this calculation needs it{form}"
)
_FOR_EXAMPLE = Text("; пример записи: {example}", "; for example: {example}")
_TWICE = Text(
    "ключ задан дважды: «{key}» и «{other}»; оставьте один",
    "the key is given twice, as “{key}” and “{other}”; keep one",
)
_TOO_LONG = Text(
    "в списке больше {limit} элементов; объедините одинаковые",
    "the list has over {limit} items; merge those that are alike",
)
_OR_NUMBER = Text("{fault}; либо одно из слов: {keys}", "{fault}; or one of: {keys}")
_UNKNOWN_KEY = Text("неизвестный ключ «{key}»; {hint}", "unknown key “{key}”; {hint}")
_UNKNOWN_CHOICE = Text("недопустимое значение «{key}»; {hint}", "“{key}” is not allowed here; {hint}")
_SHAPES = {
    "list_type": Text("здесь нужен список", "a list is needed here"),
    "too_short": Text("список не может быть пустым", "the list cannot be empty"),
    "string_type": Text("здесь нужен текст", "text is needed here"),
}
_MAPPING = Text("здесь нужен набор «ключ: значение»", "a mapping of keys to values is needed here")
_WHOLE = Text("здесь нужно целое число", "a whole number is needed here")


@dataclass(frozen=True, slots=True)
class Range:
    """Limits in the symbol's own unit."""

    above: float | None = None
    at_least: float | None = None
    at_most: float | None = None

    def admits(self, number: float) -> bool:
        limits = ((">", self.above), (">=", self.at_least), ("<=", self.at_most))
        return all(limit is None or compare(number, relation, limit) for relation, limit in limits)

    def described(self, symbol: Symbol) -> Text:
        phrases = (
            (self.above, Text("больше {limit}", "greater than {limit}")),
            (self.at_least, Text("не менее {limit}", "at least {limit}")),
            (self.at_most, Text("не более {limit}", "at most {limit}")),
        )
        unit = symbol.unit
        limits = [words(limit=Amount(limit * unit.factor, unit)) for limit, words in phrases if limit is not None]
        return joined(", ", *limits)


ANY = Range()
POSITIVE = Range(above=0)
NOT_NEGATIVE = Range(at_least=0)
FRACTION = Range(at_least=0, at_most=1)


@dataclass(frozen=True, slots=True)
class Spec:
    """What we know of a field beyond its type."""

    name: Text
    symbol: Symbol | None = None
    range: Range = ANY
    applies: Callable[[Any], bool] | None = None  # whether a default matters for this model
    printed: bool = True
    usual: tuple[float, float] | None = None
    rare: bool = False

    def __call__(self, schema: dict[str, Any]) -> None:
        """Pydantic keeps a callable beside a field, and calls it for the JSON Schema."""
        schema["description"] = self.name.en


def quantity(
    symbol: Symbol,
    default: object = REQUIRED,
    range: Range = POSITIVE,
    decisive: bool = False,
    usual: tuple[float, float] | None = None,
) -> Any:
    """A value of `symbol`; a default is written as a user would write it.

    A note lists a default once a step has used it, or always if it is `decisive`: it picks a branch.
    A value outside `range` is refused. One outside `usual`, also in the symbol's unit, is more likely
    a slip of the unit than meant, and is warned about; zero never is.
    """
    spec = Spec(symbol.meaning, symbol, range, (lambda _: True) if decisive else None, usual=usual)
    return Field(default, json_schema_extra=spec, validate_default=True)


def entry(
    ru: str,
    en: str,
    default: object = REQUIRED,
    key: str | None = None,
    applies: Callable[[Any], bool] | None = None,
    printed: bool = True,
    rare: bool = False,
) -> Any:
    """Any other field: a choice, a flag, text, a nested model or a list."""
    spec = Spec(Text(ru, en), applies=applies, printed=printed, rare=rare)
    return Field(default, alias=key, json_schema_extra=spec, validate_default=True)


@dataclass(frozen=True, slots=True)
class FieldView:
    """A field with its type taken apart."""

    attribute: str
    key: str
    spec: Spec
    default: object
    types: tuple[Any, ...]  # the alternatives; those of the items, for a list or a mapping
    container: type | None
    single: bool  # one number may stand in place of the list

    @property
    def required(self) -> bool:
        return self.default is REQUIRED

    @property
    def options(self) -> dict[str, Choice]:
        return options_of(self.of_type(Choice) or (), self.spec.rare)

    def of_type(self, base: type[_Value]) -> type[_Value] | None:
        return next((kind for kind in self.types if isinstance(kind, type) and issubclass(kind, base)), None)


class OwnQuantity(NamedTuple):
    """A quantity that the user names, and no field declares."""

    path: KeyPath
    field: FieldView
    value: float


def undeclared(key: str, name: Text, symbol: Symbol | None = None) -> FieldView:
    return FieldView("", key, Spec(name, symbol, ANY), REQUIRED, (float if symbol else str,), None, False)


class Input(BaseModel):
    """Override `accept` for shorthand, and `verify` for rules that tie several keys together."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    @classmethod
    def accept(cls, raw: object) -> object:
        return raw

    def verify(self) -> None:
        """Raises a Refusal whose path starts inside this model."""

    def need(self, attribute: str, *path: str | int) -> Any:
        """An optional field that the branch taken cannot do without; `path` leads to this model."""
        value = getattr(self, attribute)
        if value is None:
            raise missing(type(self), (*path, fields_of(type(self))[attribute].key))
        return value

    def quantities(self, path: KeyPath = ()) -> Iterator[tuple[type["Input"], KeyPath, Symbol, float | None]]:
        for field in fields_of(type(self)).values():
            value = getattr(self, field.attribute)
            if isinstance(value, Input):
                yield from value.quantities((*path, field.key))
            elif field.spec.symbol is not None and (value is None or isinstance(value, int | float)):
                yield type(self), (*path, field.key), field.spec.symbol, value
        for own in self.own_quantities():
            assert own.field.spec.symbol
            yield type(self), (*path, *own.path), own.field.spec.symbol, own.value

    def own_quantities(self) -> Iterator[OwnQuantity]:
        return iter(())

    @classmethod
    def own_field(cls, raw: object, path: KeyPath, sample: object = None) -> tuple[KeyPath, FieldView] | None:
        """For a key that the user names: where in `raw` its value stands, and what it is. `sample` is such a value."""
        return None

    @model_validator(mode="before")
    @classmethod
    def _accept(cls, raw: object) -> object:
        raw = _guarded(cls.accept, _guarded(_respelled, raw, cls) if isinstance(raw, dict) else raw)
        # A key left empty means the same as a key left out.
        keys = _keys_of(cls)
        return {k: v for k, v in raw.items() if v is not None or k not in keys} if isinstance(raw, dict) else raw

    @field_validator("*", mode="before")
    @classmethod
    def _read(cls, raw: object, info: ValidationInfo) -> object:
        field = fields_of(cls)[info.field_name or ""]
        if raw is None or (field.container and not field.single and not isinstance(raw, list)):
            return raw
        if isinstance(raw, list) and len(raw) > LONGEST_LIST:
            raise _Refused(bad_value(_TOO_LONG(limit=str(LONGEST_LIST))))
        if field.container is not list or not isinstance(raw, list):
            return _guarded(read_value, raw, field)
        if field.single and (item := field.of_type(Input)):
            # Validated here, as pydantic would report a fault once for each side of the union.
            return [_guarded(_strictly, item, point, index=index) for index, point in enumerate(raw)]
        return [_guarded(read_value, item, field, index=index) for index, item in enumerate(raw)]

    @model_validator(mode="after")
    def _verify(self) -> Self:
        _guarded(self.verify)
        return self


class _Refused(ValueError):
    """Carries a Refusal through pydantic, which then adds the path and goes on to other fields."""


def _guarded(function: Callable[..., _Value], *arguments: Any, index: int | None = None) -> _Value:
    try:
        return function(*arguments)
    except Refusal as refusal:
        if index is not None:
            refusal.path = (index, *refusal.path)
        raise _Refused(refusal) from None


def _respelled(raw: dict[Any, Any], model: type[Input]) -> dict[Any, Any]:
    """The mapping with the model's own spelling of keys that were typed in another case or alphabet."""
    keys = _keys_of(model)
    if keys.issuperset(raw):
        return raw
    typed: dict[Any, Any] = {}
    for key in raw:
        name = (find_name(key, keys) or key) if isinstance(key, str) and key not in keys else key
        if name in typed:
            raise bad_value(_TWICE(key=excerpt(typed[name]), other=excerpt(key)), key)
        typed[name] = key
    return {name: raw[key] for name, key in typed.items()}


@cache
def _keys_of(model: type[Input]) -> frozenset[str]:
    return frozenset(field.key for field in fields_of(model).values())


def read_value(raw: object, field: FieldView) -> object:
    choices, symbol = field.of_type(Choice), field.spec.symbol
    if isinstance(raw, Choice) or (symbol is None and field.of_type(Input)):
        return raw
    word = "…" if isinstance(raw, dict | list) else str(raw).strip()
    if symbol is not None:
        try:
            return (choices and find_choice(word, choices)) or _read_number(raw, symbol, field)
        except Refusal as refusal:
            if choices is None:
                raise
            raise bad_value(_OR_NUMBER(fault=refusal.message, keys=", ".join(field.options))) from None
    if choices:
        return read_choice(word, choices, field.spec.rare)
    if bool in field.types:
        if fold(word) not in _TRUTH:
            raise bad_value(_UNKNOWN_CHOICE(key=excerpt(word), hint=hint("", ["true", "false", "да", "нет"])))
        return _TRUTH[fold(word)]
    return word if str in field.types and not isinstance(raw, dict | list) else raw


def _read_number(raw: object, symbol: Symbol, field: FieldView) -> float:
    numeral = roman(raw) if int in field.types and isinstance(raw, str) else None
    value = read_quantity(numeral or raw, symbol.unit, field.spec.usual)
    if not field.spec.range.admits(value / symbol.unit.factor):
        message = Text("значение {raw} недопустимо: должно быть {range}", "{raw} is not allowed: it must be {range}")
        raise bad_value(message(raw=excerpt(tidy(str(raw))), range=field.spec.range.described(symbol)))
    if int not in field.types:
        return value
    if not value.is_integer():
        raise bad_value(_WHOLE)
    return int(value)


_Choice = TypeVar("_Choice", bound=Choice)


def options_of(choices: Iterable[Choice], rare: bool) -> dict[str, Choice]:
    return {choice.name: choice for choice in choices if rare or not choice.rare}


def read_choice(word: str, choices: type[_Choice], rare: bool = False) -> _Choice:
    found = find_choice(word, choices)
    if found is None or (found.rare and not rare):
        options = options_of(choices, rare)
        names = {name: f"{key}, {name}" for key, choice in options.items() for name in choice.names}
        raise bad_value(_UNKNOWN_CHOICE(key=excerpt(word), hint=hint(word, options, names)))
    return found


@cache
def fields_of(model: type[Input]) -> dict[str, FieldView]:
    def alternatives(annotation: Any) -> tuple[Any, ...]:
        return get_args(annotation) if get_origin(annotation) in (Union, types.UnionType) else (annotation,)

    views = {}
    for attribute, info in model.model_fields.items():
        spec, kinds, container = info.json_schema_extra, alternatives(info.annotation), None
        assert isinstance(spec, Spec), f"{model.__name__}.{attribute}: declare it with quantity() or entry()"
        single = float in kinds
        for kind in kinds:
            if get_origin(kind) in (list, dict):
                container, kinds = get_origin(kind), alternatives(get_args(kind)[-1])
        views[attribute] = FieldView(attribute, info.alias or attribute, spec, info.default, kinds, container, single)
    return views


def missing(model: type[Input], path: KeyPath, message: Text = _NEEDED) -> Refusal:
    field = next(field for field in fields_of(model).values() if field.key == path[-1])
    form: object = ""
    if field.spec.symbol and field.spec.symbol.unit.powers:
        form = _FOR_EXAMPLE(example=example_of(field.spec.symbol.unit, field.spec.usual))
    elif field.options:
        form = joined("; ", "", hint("", field.options))
    return Refusal("missing", message(name=field.spec.name, form=form), path)


_Model = TypeVar("_Model", bound=Input)


def validate(model: type[_Model], raw: object) -> _Model | list[Refusal]:
    """The model, or every fault of the input."""
    try:
        return model.model_validate(raw)
    except ValidationError as error:
        return [refusal for fault in error.errors(include_url=False) for refusal in _explained(model, fault)]


def _strictly(model: type[_Model], raw: object) -> _Model:
    found = validate(model, raw)
    if isinstance(found, list):
        raise found[0]
    return found


def _explained(model: type[Input], fault: Any) -> list[Refusal]:
    path: KeyPath = fault["loc"]
    if isinstance(carried := fault.get("ctx", {}).get("error"), _Refused):
        first: Refusal = carried.args[0]
        return [Refusal(own.code, own.message, (*path, *own.path), own.source) for own in (first, *first.others)]
    return [_misshapen(model, fault, path)]


def _misshapen(model: type[Input], fault: Any, path: KeyPath) -> Refusal:
    if fault["type"] == "missing":
        return missing(_owner(model, path), path, _MISSING)
    if fault["type"] in ("extra_forbidden", "invalid_key"):
        key, keys = str(path[-1]), [field.key for field in fields_of(_owner(model, path)).values()]
        return Refusal("unknown-key", _UNKNOWN_KEY(key=excerpt(key), hint=hint(key, keys)), path)
    return Refusal("bad-value", _SHAPES.get(fault["type"], _MAPPING), path)


def _owner(model: type[Input], path: KeyPath) -> type[Input]:
    """The model that holds the last key of the path."""
    if len(path) <= 1:
        return model
    field = next(field for field in fields_of(model).values() if field.key == path[0])
    return _owner(field.of_type(Input) or model, path[2 if field.container else 1 :])
