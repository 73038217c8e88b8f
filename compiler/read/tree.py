"""Parsed input: plain dicts, lists and text that also know where each value was written.

Scalars stay text, for the model to type: YAML itself reads `no` as false, `010` as 8 and `5.10` as 5.1.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any, Literal, Self

from calcnote.calculations.core import Refusal
from calcnote.calculations.core.refusal import KeyPath
from calcnote.calculations.core.spelling import find_name

from .problem import Place, Problem

MERGE = "<<"
_REFERENCE = re.compile(r"\s*\$(?:data|row|result)(?!\w)", re.IGNORECASE)


@dataclass(eq=False)
class Fault:
    """Stands in place of a value that could not be read, and refuses only what uses it."""

    causes: list[tuple[Refusal, Place]]
    text: str | None = None  # of a date cell, which is sound where a date is wanted

    def at(self, path: KeyPath) -> list[Problem]:
        return [Problem(refusal, path, place) for refusal, place in self.causes]


def fault(refusal: Refusal, place: Place) -> Fault:
    return Fault([(refusal, place)])


@dataclass(frozen=True)
class Origin:
    """Where a referred value came from."""

    root: Literal["data", "row", "result", "find"]
    names: tuple[str, ...]
    file: str | None = None
    picked: tuple[tuple[str, str], ...] = ()  # the names that the document's row gave, each after its column


class Node:
    """What a mapping and a list share."""

    size = 1  # values, with aliases and references expanded
    depth = 1
    has_references = False
    file: str | None = None  # of a table

    def __init__(self) -> None:
        self.places: dict[Any, Place] = {}
        self.origins: dict[Any, Origin] = {}

    def entries(self) -> Iterable[tuple[Any, Any]]:
        raise NotImplementedError

    def key_for(self, name: str | int) -> str | int | None:
        """The key that is meant by a name, if there is one."""
        raise NotImplementedError

    def place_of(self, key: str | int) -> Place:
        return self.places.get(key)

    def problem_with(self, key: str | int, refusal: Refusal) -> tuple[Refusal, Place]:
        return refusal, self.place_of(key)

    def measured(self, may_refer: bool = False) -> Self:
        values = [value for _, value in self.entries()]
        inner = [value for value in values if isinstance(value, Node)]
        self.size = 1 + len(values) + sum(node.size - 1 for node in inner)
        self.depth = 1 + max((node.depth for node in inner), default=0)
        self.has_references = may_refer and (any(n.has_references for n in inner) or any(map(is_reference, values)))
        return self


class Map(Node, dict[Any, Any]):
    def entries(self) -> Iterable[tuple[Any, Any]]:
        return self.items()

    def key_for(self, name: str | int) -> str | int | None:
        return name if name in self else find_name(str(name), (key for key in self if isinstance(key, str)))

    def names(self) -> list[str]:
        return list(map(str, self))

    def add(self, key: str | int, value: object, place: Place) -> None:
        self[key], self.places[key] = value, place


class Seq(Node, list[Any]):
    def entries(self) -> Iterable[tuple[Any, Any]]:
        return enumerate(self)

    def key_for(self, name: str | int) -> int | None:
        return int(name) if re.fullmatch("[0-9]{1,9}", str(name)) and int(name) < len(self) else None

    def add(self, value: object, place: Place) -> None:
        self.places[len(self)] = place
        self.append(value)


def is_reference(value: object) -> bool:
    return isinstance(value, str) and "$" in value and bool(_REFERENCE.match(value))


def child(node: object, name: str) -> Any:
    """The value under a key of a mapping, however the key is spelled."""
    return node.get(node.key_for(name)) if isinstance(node, Map) else None


def walk(node: object, path: KeyPath = ()) -> Iterator[tuple[KeyPath, Node, Any]]:
    """Each value under the node, with its path and its holder."""
    if isinstance(node, Node):
        for key, value in node.entries():
            yield (*path, key), node, value
            if isinstance(value, Node):
                yield from walk(value, (*path, key))


@dataclass
class Tree:
    data: object = None
    notices: list[Problem] = field(default_factory=list)

    def locate(self, refusal: Refusal, *prefix: str | int) -> Problem:
        """A key that is absent has the place of the nearest one that holds it."""
        path = (*prefix, *refusal.path)
        node: Any = self.data
        problem = Problem(refusal, path, 1)
        for name in path:
            if not isinstance(node, Node) or (key := node.key_for(name)) is None:
                break
            worded, place = node.problem_with(key, refusal)
            problem = Problem(worded, path, place or problem.place)
            node = node.get(key) if isinstance(node, Map) else node[key]  # type: ignore[index]
        return problem
