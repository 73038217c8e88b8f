"""Parses YAML, JSON or TOML into plain data, with the line of each key.

YAML scalars stay text, for the model to type: YAML itself reads `no` as false, `010` as 8 and `5.10` as 5.1.
"""

import re
import tomllib
from codecs import BOM_UTF16_BE, BOM_UTF16_LE
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path

import yaml

from calcnote.calculations.core import Refusal, Text, bad_value
from calcnote.calculations.core.refusal import KeyPath

from .problem import Problem, Unreadable

_MOST_VALUES, _DEEPEST = 2_000_000, 40
_NULL, _MERGE = "tag:yaml.org,2002:null", "tag:yaml.org,2002:merge"
_TOML_HEADER = re.compile(r"\s*(\[\[?)([\w.\- ]+)\]")
_TOML_KEY = re.compile(r"\s*([\w.\-]+)\s*=")

_CANNOT_READ = Text("файл не читается ({why}); проверьте путь", "the file cannot be read ({why}); check the path")
_ENCODING = Text(
    "файл записан не в кодировке UTF-8; сохраните его в UTF-8", "the file is not in UTF-8; save it as UTF-8"
)
_SYNTAX = Text(
    "ошибка синтаксиса ({why}); проверьте отступы, скобки и кавычки",
    "a syntax error ({why}); check the indents, brackets and quotes",
)
_TWICE = Text("ключ «{key}» задан дважды; оставьте один", "the key “{key}” is given twice; keep one")
_SPLIT_NUMBER = Text(
    "запятая в скобках разделяет значения, поэтому «{text}» читается как два; поставьте точку или кавычки, "
    "а между разными значениями — пробел после запятой",
    "a comma inside brackets separates values, so “{text}” reads as two; use a point or quotes, "
    "or a space after the comma between two values",
)
_TOO_LARGE = Text("данные слишком велики или слишком глубоко вложены", "the data are too large or nested too deeply")


@dataclass
class Tree:
    data: object = None
    lines: dict[KeyPath, int] = field(default_factory=dict)

    def locate(self, refusal: Refusal, *prefix: str | int) -> Problem:
        """A key that is absent has the line of the nearest one that holds it."""
        path = (*prefix, *refusal.path)
        line = next((self.lines[path[:end]] for end in range(len(path), -1, -1) if path[:end] in self.lines), 1)
        return Problem(refusal, path, line)


def read_tree(file: Path) -> Tree:
    try:
        content = file.read_bytes()
        # Windows PowerShell saves `calcnote new KIND > file` as UTF-16.
        text = content.decode("utf-16" if content.startswith((BOM_UTF16_LE, BOM_UTF16_BE)) else "utf-8-sig")
    except OSError as error:
        raise _unreadable(_CANNOT_READ(why=error.strerror or ""), None) from None
    except UnicodeDecodeError as error:
        raise _unreadable(_ENCODING, error.object[: error.start].count(b"\n") + 1) from None
    if file.suffix.lower() == ".toml":
        return _read_toml(text)
    # JSON is YAML, once the tabs that may indent it are spaces.
    return _read_yaml(text.replace("\t", " ") if file.suffix.lower() == ".json" else text)


def _read_yaml(text: str) -> Tree:
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    try:
        _require_shallow(text, loader)
        root = yaml.compose(text, Loader=loader)
    except yaml.MarkedYAMLError as error:
        raise _unreadable(
            _SYNTAX(why=error.problem or ""), error.problem_mark.line + 1 if error.problem_mark else 1
        ) from None
    except yaml.YAMLError as error:
        raise _unreadable(_SYNTAX(why=str(error).splitlines()[0]), 1) from None
    tree = Tree()
    tree.data = None if root is None else _plain(root, (), tree.lines)
    return tree


def _require_shallow(text: str, loader: type[yaml.SafeLoader]) -> None:
    """The C composer recurses without a limit, and would crash the process."""
    depth = 0
    for event in yaml.parse(text, Loader=loader):
        depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
        if depth > _DEEPEST:
            raise _unreadable(_TOO_LARGE, event.start_mark.line + 1 if event.start_mark else 1)


def _plain(node: yaml.Node, path: KeyPath, lines: dict[KeyPath, int]) -> object:
    line = lines.setdefault(path, node.start_mark.line + 1)
    if len(path) > _DEEPEST or len(lines) > _MOST_VALUES:
        raise _unreadable(_TOO_LARGE, line)
    if isinstance(node, yaml.ScalarNode):
        return None if node.tag == _NULL else node.value
    if isinstance(node, yaml.SequenceNode):
        _require_whole_numbers(node.value, path)
        return [_plain(item, (*path, index), lines) for index, item in enumerate(node.value)]
    _require_whole_numbers([part for pair in node.value for part in pair], path)
    own: dict[str, object] = {}
    merged: dict[str, object] = {}
    for key, value in node.value:
        if key.tag == _MERGE:
            for index, other in enumerate(value.value if isinstance(value, yaml.SequenceNode) else [value]):
                inherited = _plain(other, (*path, "<<", index), lines)
                if not isinstance(inherited, dict):
                    raise _unreadable(_SYNTAX(why="<<"), key.start_mark.line + 1, path)
                merged = inherited | merged
            continue
        name = key.value if isinstance(key, yaml.ScalarNode) else "?"
        if name in own:
            raise _unreadable(_TWICE(key=name), key.start_mark.line + 1, (*path, name))
        lines[(*path, name)] = key.start_mark.line + 1
        own[name] = _plain(value, (*path, name), lines)
    return merged | own


def _require_whole_numbers(nodes: list[yaml.Node], path: KeyPath) -> None:
    """Refuses `[2,5 m]` and `{depth: 2,5 m}`, where a decimal comma has cut a number in two."""
    for first, second in pairwise(nodes):
        plain = all(isinstance(node, yaml.ScalarNode) and not node.style for node in (first, second))
        touching = (second.start_mark.line, second.start_mark.column) == (
            first.end_mark.line,
            first.end_mark.column + 1,
        )
        if plain and touching and re.fullmatch(r"[+\-−]?[\d ]+", first.value) and second.value[:1].isdigit():
            raise _unreadable(_SPLIT_NUMBER(text=f"{first.value},{second.value}"), first.start_mark.line + 1, path)


def _read_toml(text: str) -> Tree:
    try:
        data = tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        line = re.search(r"line (\d+)", str(error))
        raise _unreadable(
            _SYNTAX(why=str(error).partition(" (at ")[0]), int(line[1]) if line else text.count("\n") + 1
        ) from None
    except RecursionError:
        raise _unreadable(_TOO_LARGE, 1) from None
    return Tree(data, _toml_lines(text))


def _toml_lines(text: str) -> dict[KeyPath, int]:
    """tomllib keeps no positions, so the headers and the keys that start a line are found again."""
    lines: dict[KeyPath, int] = {}
    last_items: dict[KeyPath, int] = {}
    table: KeyPath = ()
    for number, line in enumerate(text.split("\n"), 1):
        if header := _TOML_HEADER.match(line):
            table, names = (), [name.strip() for name in header[2].split(".")]
            for position, name in enumerate(names, 1):
                table = (*table, name)
                if header[1] == "[[" and position == len(names):
                    last_items[table] = last_items.get(table, -1) + 1
                if table in last_items:
                    table = (*table, last_items[table])
            lines.setdefault(table, number)
        elif key := _TOML_KEY.match(line):
            lines.setdefault((*table, *key[1].split(".")), number)
    return lines


def _unreadable(message: Text, line: int | None, path: KeyPath = ()) -> Unreadable:
    return Unreadable([Problem(bad_value(message), path, line)])
