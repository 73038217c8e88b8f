"""The command `new`: a kind's example as a commented project file, with the optional keys shown."""

from collections.abc import Iterator
from typing import Any

import yaml

from calcnote.calculations.core import Choice, Input, Text
from calcnote.calculations.core.inputs import FieldView, fields_of
from calcnote.calculations.core.text import Language
from calcnote.calculations.registry import example_of, load_kind

from ..read.schema import FORMAT
from ..typeset.style import Style
from .reference import allowed_values, default_text, is_known, words

_COMMENT_COLUMN = 44
_HEAD = Text(
    """\
# Сборка: calcnote build ЭТОТ-ФАЙЛ. Размерные величины записываются с единицами: 800 kN, 81,6 тс.
# Необязательные ключи закомментированы; у них показано значение по умолчанию, если оно есть.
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
    example = yaml.load(example_of(name), Loader=yaml.BaseLoader)
    lines = [
        "documents:",
        f"  - id: {name.rpartition('.')[2]}",
        f"    title: {_scalar(words(kind.title, style))}",
        "    calculations:",
        f"      - kind: {name}",
        "        input:",
        *(f"{_commented(' ' * 10 + line, comment)}" for line, comment in _lines(kind.input, example, style, True)),
    ]
    return _HEAD.pattern(style.language).format(format=FORMAT) + "\n".join(lines) + "\n"


def _lines(model: type[Input], example: dict[str, Any], style: Style, with_optional: bool) -> Iterator[tuple[str, str]]:
    """Each line with its comment: the example's keys in its order, then the optional ones."""
    fields = {field.key: field for field in fields_of(model).values()}
    for key, value in example.items():
        nested, comment = fields[key].of_type(Input), _comment(fields[key], style)
        if nested and isinstance(value, dict):
            yield f"{key}:", comment
            yield from ((f"  {line}", own) for line, own in _lines(nested, value, style, with_optional))
        elif nested and isinstance(value, list):
            yield f"{key}:", comment
            for index, item in enumerate(value):
                for number, (line, own) in enumerate(_lines(nested, item, style, with_optional and not index)):
                    yield f"  {'  ' if number else '- '}{line}", own
        else:
            yield f"{key}: {_scalar(value)}", comment
    for key, field in fields.items():
        if with_optional and key not in example:
            yield f"# {key}: {default_text(field)}".rstrip(), _comment(field, style, keys=True)


def _comment(field: FieldView, style: Style, keys: bool = False) -> str:
    symbol, nested = field.spec.symbol, field.of_type(Input)
    comment = words(field.spec.name, style)
    if symbol and symbol.unit.powers:
        comment += f", {symbol.unit.label(style.language)}"
    if field.of_type(Choice) and not symbol:
        return f"{comment}: {allowed_values(field, style)}"
    if keys and nested and not symbol and field.container is not dict:
        return f"{comment}: {', '.join(own.key for own in fields_of(nested).values())}"
    return comment


def _commented(line: str, comment: str) -> str:
    return f"{line:{_COMMENT_COLUMN - 2}}  # {comment}"


def _scalar(value: object) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(_scalar, value))}]"
    return f'"{value}"' if ": " in str(value) or " #" in str(value) else str(value)
