"""The command `new`: a kind's example as a commented project file, with the optional keys shown."""

import json
import re
from collections.abc import Iterable, Iterator
from typing import Any

import yaml

from calcnote.calculations.core import Input, Text
from calcnote.calculations.core.inputs import FieldView, fields_of
from calcnote.calculations.core.text import Language
from calcnote.calculations.registry import example_of, load_kind

from ..read.schema import FORMAT
from ..typeset.style import Style
from .reference import default_text, is_known, words

_Line = tuple[str, str]  # with its comment

_COMMENT_COLUMN, _WIDEST_ITEM = 44, 100
_OR = Text("либо", "or")
_HEAD = Text(
    """\
# Сборка: calcnote build ЭТОТ-ФАЙЛ. Размерные величины записываются с единицами: 800 kN, 81,6 тс.
# Необязательные ключи закомментированы; у них показано значение по умолчанию, если оно есть.
# Подсказки в редакторе: выполните calcnote schema > calcnote.schema.json и уберите один знак # из строки ниже.
## yaml-language-server: $schema=calcnote.schema.json
format: {format}
project:
  title: Наименование объекта
  designation: 0000-КР                      # шифр
  # organisation:                           # организация
  # stage: П                                # стадия
  # date: 2026-12-01                        # дата на титульном листе
  language: ru                              # язык записки: ru, en
  units: si                                 # единицы в записке: si, tf
""",
    """\
# Build with: calcnote build THIS-FILE. A dimensional value carries its unit: 800 kN, 81.6 tf.
# Optional keys are commented out, with their default where they have one.
# For hints in an editor, run calcnote schema --lang en > calcnote.schema.json and drop one # from the next line.
## yaml-language-server: $schema=calcnote.schema.json
format: {format}
project:
  title: Name of the project
  designation: 0000-ST
  # organisation:
  # stage: P
  # date: 2026-12-01                        # printed on the title page
  language: en                              # of the note: ru, en
  units: si                                 # of the note: si, tf
""",
)


def run_new(name: str, language: Language) -> int:
    style = Style(language)
    if not is_known(name, style):
        return 2
    print(project_text(name, style), end="")
    return 0


def project_text(name: str, style: Style) -> str:
    kind = load_kind(name)
    example = yaml.load(example_of(name, style.language), Loader=yaml.BaseLoader) or {}
    # A method is read as its author laid it out; other inputs get a comment on every key.
    as_written = [(line, "") for line in example_of(name, style.language).splitlines()]
    inner = as_written if kind.tailor else _lines(kind.input, example, style, True)
    lines = [
        "documents:",
        f"  - id: {name.rpartition('.')[2]}",
        f"    title: {_scalar(words(kind.title, style))}",
        "    calculations:",
        f"      - kind: {name}",
        "        input:",
        *(f"{_commented(' ' * 10 + line, comment)}" for line, comment in inner),
    ]
    return _HEAD.pattern(style.language).format(format=FORMAT) + "\n".join(lines) + "\n"


def _lines(model: type[Input], example: dict[str, Any], style: Style, with_optional: bool) -> Iterator[_Line]:
    """Each line with its comment: the example's keys in its order, then the optional ones."""
    fields = {field.key: field for field in fields_of(model).values()}
    for key, value in example.items():
        field = fields.get(key)
        nested, comment = field and field.of_type(Input), _comment(field, style) if field else ""
        if nested and isinstance(value, dict) and field and field.container is dict:
            yield f"{key}:", comment
            for index, (name, item) in enumerate(value.items()):
                yield f"  {_scalar(name)}:", ""
                yield from _indented(_lines(nested, item, style, with_optional and not index), "    ", "    ")
        elif nested and isinstance(value, dict) and value:
            yield f"{key}:", comment
            yield from _indented(_lines(nested, value, style, with_optional), "  ", "  ")
        elif nested and isinstance(value, list) and value:
            yield f"{key}:", comment
            yield from _items(nested, value, style, with_optional)
        else:
            yield f"{key}: {_scalar(value)}", comment
    for key, field in fields.items():
        if key not in example and field.required and not example:  # a plug-in without an example
            yield from _blank(field, style)
        elif with_optional and key not in example:
            yield from ((f"# {line}", comment) for line, comment in _blank(field, style))


def _items(model: type[Input], items: list[Any], style: Style, with_optional: bool) -> Iterator[_Line]:
    """The first item is explained in full; a later one takes one line if it fits."""
    for index, item in enumerate(items):
        if not isinstance(item, dict) or not item or (index and len(_scalar(item)) <= _WIDEST_ITEM):
            yield f"  - {_scalar(item)}", ""
        else:
            yield from _indented(_lines(model, item, style, with_optional and not index), "  - ", "    ")


def _blank(field: FieldView, style: Style) -> Iterator[_Line]:
    """An optional key, with those under it, ready to be uncommented."""
    yield f"{field.key}: {default_text(field)}".rstrip(), _comment(field, style)
    nested = field.of_type(Input)
    if nested and not field.single and field.container is not dict and not default_text(field):
        inner = (line for own in fields_of(nested).values() for line in _blank(own, style))
        yield from _indented(inner, *(("  - ", "    ") if field.container else ("  ", "  ")))


def _indented(lines: Iterable[_Line], first: str, other: str) -> Iterator[_Line]:
    return (((other if index else first) + line, comment) for index, (line, comment) in enumerate(lines))


def _comment(field: FieldView, style: Style) -> str:
    symbol = field.spec.symbol
    comment = words(field.spec.name, style)
    if symbol and symbol.unit.powers:
        comment += f", {symbol.unit.label(style.language)}"
    if field.options:
        return f"{comment}{'; ' + words(_OR, style) if symbol else ':'} {', '.join(field.options)}"
    return comment


def _commented(line: str, comment: str) -> str:
    return f"{line:{_COMMENT_COLUMN - 2}}  # {comment}" if comment else line


def _scalar(value: object, in_brackets: bool = False) -> str:
    if isinstance(value, list):
        return f"[{', '.join(_scalar(item, True) for item in value)}]"
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_scalar(key, True)}: {_scalar(item, True)}" for key, item in value.items()) + "}"
    text = str(value)
    special = re.search(r": | #|:$|^[^\w+\-−.$]|^- |^$", text) or (in_brackets and re.search(r"[,\[\]{}]", text))
    return json.dumps(text, ensure_ascii=False) if special else text
