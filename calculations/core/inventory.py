"""Everything that a kind may cite or look up, on any of its branches.

A kind has no list of its sources, which would go stale. They are found as a reader would find them: by following the
names in its procedure to the declarations, and the calls to the functions.
"""

import ast
import dataclasses
from collections.abc import Iterator
from functools import cache, partial
from pathlib import Path
from types import FunctionType, MethodType, ModuleType
from typing import Any

from .formula import Check, Equation, Formula
from .inputs import Input, fields_of
from .kind import Kind
from .sources import Norm, Source, with_additions
from .tables import Table
from .text import Text

_UNKNOWN = object()
_CORE = __name__.rpartition(".")[0]


@dataclasses.dataclass
class Inventory:
    sources: list[Source]  # by id; with the doubtful cells of the tables
    tables: list[Table]


def inventory_of(kind: Kind[Any]) -> Inventory:
    packages = {
        own.partition(".")[0] for own in (_CORE, kind.input.__module__, getattr(kind.procedure, "__module__", ""))
    }
    seen: dict[int, object] = {}
    waiting: list[object] = [kind.procedure, kind.input, kind.checks]
    while waiting:
        if id(item := waiting.pop()) not in seen:
            seen[id(item)] = item
            waiting += _named_by(item, packages)
    sources = with_additions(item for item in seen.values() if isinstance(item, Source))
    tables = {item.id: item for item in seen.values() if isinstance(item, Table)}
    return Inventory([sources[key] for key in sorted(sources)], [tables[key] for key in sorted(tables)])


def _named_by(item: Any, packages: set[str]) -> list[Any]:
    match item:
        case Table():
            return [item.source, *(source for _, source in item.doubts)]
        case Formula() | Check():
            return [item.source]
        case Equation():
            return [item.source, item.using]
        case dict():
            return [*item, *item.values()]
        case list() | tuple() | set() | frozenset():
            return list(item)
        case partial():
            return [item.func, item.args, item.keywords]
        case MethodType():
            return [item.__func__, item.__self__]
        case property():
            return [item.fget]
        case ModuleType():
            return []
    # Caches, class methods and cached properties stand for a function.
    for attribute in ("__wrapped__", "__func__", "func"):
        if not isinstance(item, type) and isinstance(inner := getattr(item, attribute, None), FunctionType):
            return [inner]
    module = (item if isinstance(item, type | FunctionType) else type(item)).__module__ or ""
    if module.startswith(_CORE) or module.partition(".")[0] not in packages:
        return []
    if isinstance(item, FunctionType):
        closure = [cell.cell_contents for cell in item.__closure__ or ()]
        return [*closure, *(value for node in _definitions(item) for value in _values_in(node, item.__globals__))]
    if isinstance(item, type):
        nested = [field.types for field in fields_of(item).values()] if issubclass(item, Input) else []
        return [*item.__bases__, *vars(item).values(), *nested]
    own = [getattr(item, field.name) for field in dataclasses.fields(item)] if dataclasses.is_dataclass(item) else []
    return [type(item), *own, *getattr(item, "__dict__", {}).values()]


def _definitions(function: FunctionType) -> list[ast.AST]:
    code = function.__code__
    return _functions_in(code.co_filename).get(code.co_firstlineno, [])


@cache
def _functions_in(file: str) -> dict[int, list[ast.AST]]:
    """By their first lines, which are their decorators' if they have any."""
    found: dict[int, list[ast.AST]] = {}
    for node in ast.walk(ast.parse(Path(file).read_bytes() if Path(file).is_file() else b"")):
        if isinstance(node, ast.FunctionDef | ast.Lambda):
            found.setdefault([*getattr(node, "decorator_list", ()), node][0].lineno, []).append(node)
    return found


def _values_in(node: ast.AST, names: dict[str, Any]) -> Iterator[object]:
    if (value := _value_of(node, names)) is not _UNKNOWN:
        yield value
        return
    for child in ast.iter_child_nodes(node):
        yield from _values_in(child, names)


def _value_of(node: ast.AST, names: dict[str, Any]) -> Any:
    """Of a global name, its attribute, or a citation made in place: `NORM.clause("4.1", READ).but("k", LOST)`."""
    match node:
        case ast.Constant(value):
            return value
        case ast.Name(name):
            return names.get(name, _UNKNOWN)
        case ast.Attribute(holder, attribute):
            owner = _value_of(holder, names)
            followed = isinstance(owner, ModuleType | Norm | Source) or attribute == "source"
            return getattr(owner, attribute, _UNKNOWN) if followed else _UNKNOWN
        case ast.Call(function, arguments, []):
            called = _value_of(function, names)
            cites = called is Text or (isinstance(called, MethodType) and isinstance(called.__self__, Norm | Source))
            values = [_value_of(argument, names) for argument in arguments] if cites else [_UNKNOWN]
            return _UNKNOWN if any(value is _UNKNOWN for value in values) else called(*values)
    return _UNKNOWN
