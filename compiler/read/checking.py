"""Validates a part of the tree, and reports each of its faults once."""

from collections.abc import Collection, Iterator
from typing import TypeVar

from calcnote.calculations.core import Input
from calcnote.calculations.core.inputs import validate
from calcnote.calculations.core.refusal import KeyPath
from calcnote.calculations.core.spelling import fold

from .problem import Problem
from .tree import Fault, Map, Node, Tree, walk

_Model = TypeVar("_Model", bound=Input)


def checked(
    model: type[_Model], raw: object, path: KeyPath, tree: Tree, apart: Collection[str] = ()
) -> _Model | list[Problem]:
    """The keys in `apart` hold parts that are checked on their own."""
    faults = list(_faults(raw, apart))
    found = validate(model, raw)
    if not faults and not isinstance(found, list):
        return found
    spoilt = [_folded(where) for where, _ in faults]
    problems = [problem for where, fault in faults for problem in fault.at((*path, *where))]
    for refusal in found if isinstance(found, list) else ():
        if not any(_folded(refusal.path)[: len(where)] == where for where in spoilt):
            problems.append(tree.locate(refusal, *path))
    return problems


def _faults(raw: object, apart: Collection[str]) -> Iterator[tuple[KeyPath, Fault]]:
    if isinstance(raw, Fault):
        yield (), raw
    skipped = {raw.key_for(name) for name in apart} if isinstance(raw, Map) else ()
    for key, value in raw.entries() if isinstance(raw, Node) else ():
        if isinstance(value, Fault):
            yield (key,), value
        elif key not in skipped:
            yield from ((where, inner) for where, _, inner in walk(value, (key,)) if isinstance(inner, Fault))


def _folded(path: KeyPath) -> KeyPath:
    return tuple(fold(part) if isinstance(part, str) else part for part in path)
