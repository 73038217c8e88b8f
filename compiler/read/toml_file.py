"""Builds the tree of a TOML file."""

import datetime
import re
import tomllib

from calcnote.calculations.core.refusal import KeyPath

from . import limits
from .limits import too_large
from .problem import unreadable
from .syntax import syntax_error
from .tree import Map, Seq, Tree, fault

_NAME = r"""(?:[\w\-]+|"[^"]*"|'[^']*')"""
_DOTTED = rf"{_NAME}(?:\s*\.\s*{_NAME})*"
_HEADER = re.compile(rf"\s*(\[\[?)\s*({_DOTTED})\s*\]")
_KEY = re.compile(rf"\s*({_DOTTED})\s*=")
# tomllib takes quadratic time over a key of many parts.
_DEEP_KEY = re.compile(rf"(?m)(?:^|[{{,\[])[ \t]*(?:{_NAME}[ \t]*\.[ \t]*){{{limits.DEPTH}}}")


def read_toml(text: str) -> Tree:
    if text.count(",") + text.count("\n") > limits.VALUES:
        raise unreadable(too_large("values", limits.VALUES), 1)
    if deep := _DEEP_KEY.search(text):
        raise unreadable(too_large("depth", limits.DEPTH), text.count("\n", 0, deep.start()) + 1)
    text = re.sub("(?m)^\u00a0+|\u00a0(?==)|(?<==)\u00a0", " ", text)
    try:
        data = tomllib.loads(text, parse_float=lambda number: number.replace("_", ""))
    except ValueError as error:
        line = re.search(r"line (\d+)", str(error))
        raise unreadable(syntax_error(str(error)), int(line[1]) if line else text.count("\n") + 1) from None
    except RecursionError:
        raise unreadable(too_large("depth", limits.DEPTH), 1) from None
    return Tree(_node(data, (), _lines(text), 1))


def _node(value: object, path: KeyPath, lines: dict[KeyPath, int], line: int) -> object:
    if len(path) > limits.DEPTH:
        raise unreadable(too_large("depth", limits.DEPTH), line)
    if isinstance(value, dict):
        mapping = Map()
        for key, item in value.items():
            own = lines.get((*path, key), line)
            mapping.add(key, _node(item, (*path, key), lines, own), own)
        return mapping.measured(may_refer=True)
    if isinstance(value, list):
        items = Seq()
        for index, item in enumerate(value):
            own = lines.get((*path, index), line)
            items.add(_node(item, (*path, index), lines, own), own)
        return items.measured(may_refer=True)
    if isinstance(value, datetime.date | datetime.time):
        return value.isoformat()
    if isinstance(value, int) and value.bit_length() > 64:
        return "inf"
    text = str(value).lower() if isinstance(value, bool) else str(value)
    return text if len(text) <= limits.TEXT_LENGTH else fault(too_large("text", limits.TEXT_LENGTH), line)


def _lines(text: str) -> dict[KeyPath, int]:
    """tomllib keeps no positions, so what starts a line is found again: headers, keys and inline tables."""
    lines: dict[KeyPath, int] = {}
    last_items: dict[KeyPath, int] = {}
    table: KeyPath = ()
    latest: KeyPath = ()
    for number, line in enumerate(text.split("\n"), 1):
        if header := _HEADER.match(line):
            table, names = (), _parts(header[2])
            for position, name in enumerate(names, 1):
                table = (*table, name)
                lines.setdefault(table, number)
                if header[1] == "[[" and position == len(names):
                    last_items[table] = last_items.get(table, -1) + 1
                if table in last_items:
                    table = (*table, last_items[table])
            lines.setdefault(table, number)
        elif key := _KEY.match(line):
            latest = table
            for name in _parts(key[1]):
                latest = (*latest, name)
                lines.setdefault(latest, number)
        elif line.lstrip().startswith("{"):
            last_items[latest] = last_items.get(latest, -1) + 1
            lines.setdefault((*latest, last_items[latest]), number)
    return lines


def _parts(dotted: str) -> list[str]:
    return [name.strip("\"'") for name in re.findall(_NAME, dotted)]
