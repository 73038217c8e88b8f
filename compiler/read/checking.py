"""Validates a part of the tree, and reports each of its faults once."""

from collections.abc import Collection, Iterator
from typing import TypeVar

from calcnote.calculations.core import Input, Text, bad_value
from calcnote.calculations.core.inputs import validate
from calcnote.calculations.core.refusal import KeyPath
from calcnote.calculations.core.spelling import fold

from .problem import Problem
from .references import Awaited
from .tree import Fault, Map, Node, Tree, fault, walk

_Model = TypeVar("_Model", bound=Input)

_MISPLACED = Text(
    "ссылка $result допустима только в input и вместо целого значения в find; здесь запишите само значение",
    "a $result reference may stand only in `input`, or for a whole value of `find`; write the value itself here",
)


def checked(
    model: type[_Model], raw: object, path: KeyPath, tree: Tree, apart: Collection[str] = ()
) -> _Model | list[Problem]:
    """The keys in `apart` hold parts that are checked on their own."""
    faults = list(_faults(raw, apart))
    found = validate(model, raw)
    if not faults and not isinstance(found, list):
        return found
    spoilt = [_folded(where) for where, _ in faults]
    problems = [problem for where, own in faults for problem in own.at((*path, *where))]
    for refusal in found if isinstance(found, list) else ():
        if not any(_folded(refusal.path)[: len(where)] == where for where in spoilt):
            problems.append(tree.locate(refusal, *path))
    return problems


def _faults(raw: object, apart: Collection[str]) -> Iterator[tuple[KeyPath, Fault]]:
    if isinstance(raw, Fault):
        yield (), raw
    skipped = {raw.key_for(name) for name in apart} if isinstance(raw, Map) else ()
    for key, value in raw.entries() if isinstance(raw, Node) else ():
        inner = () if key in skipped else walk(value, (key,))
        for where, holder, own in (((key,), raw, value), *inner):
            assert isinstance(holder, Node)
            if isinstance(own, Fault):
                yield where, own
            elif isinstance(own, Awaited) and not _is_tried(where):
                yield where, fault(bad_value(_MISPLACED), holder.place_of(where[-1]))


def _is_tried(path: KeyPath) -> bool:
    match _folded(path):
        case ("find", "from" | "to" | "step") | ("find", "among", int()):
            return True
    return False


def _folded(path: KeyPath) -> KeyPath:
    return tuple(fold(part) if isinstance(part, str) else part for part in path)
