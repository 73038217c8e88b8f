"""Puts the values of `$data…` and `$row…` in place. A `$result…` waits until its calculation has run."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from calcnote.calculations.core import Refusal, Text, bad_value
from calcnote.calculations.core.spelling import excerpt, hint, tidy

from . import limits
from .limits import too_large
from .problem import Place
from .tree import MERGE, Fault, Map, Node, Origin, Seq, fault, is_reference

_ROOT = re.compile(r"\$(data|row|result)", re.IGNORECASE)
_FEWEST_STEPS = {"data": 1, "row": 1, "result": 2}
_STEP = re.compile(r"\.([^.()\[\]$]+)|\[([^\[\]]+)\]|\(((?:[^()]|\([^()]*\))+)\)")

_MALFORMED = Text(
    "ссылка «{text}» записана неверно; примеры: $data.building, $data.boreholes(С-1), $row.load, $result.pile.capacity",
    "the reference “{text}” is malformed; for example: $data.building, $data.boreholes(BH-1), $row.load, "
    "$result.pile.capacity",
)
_DANGLING = Text(
    "ссылка «{text}» никуда не ведёт: нет «{name}»; {hint}",
    "the reference “{text}” leads nowhere: there is no “{name}”; {hint}",
)
_ITEMS = Text("элементы списка нумеруются от 0 до {last}", "the list's items are numbered from 0 to {last}")
_SINGLE = Text("перед ним стоит одиночное значение", "what comes before it is a single value")
_NO_NAME = Text(
    "ссылке «{text}» нужно имя в скобках, а оно не задано",
    "the reference “{text}” needs a name in its brackets, and none is given",
)
_CYCLE = Text("ссылки замкнуты в круг: {chain}", "the references form a cycle: {chain}")
NO_ROW = Text("$row есть только в документе с ключом for_each", "$row exists only in a document that has `for_each`")
_NOT_MERGED = Text("после << нужен набор ключей или ссылка на него", "<< takes a mapping, or a reference to one")


@dataclass(frozen=True)
class Awaited:
    """`$result.CALCULATION.KEY`."""

    calculation: str
    key: str


class Found(NamedTuple):
    value: Any
    place: Place
    origin: Origin | None = None


class Resolver:
    """What does not depend on the row is resolved once, and shared by all documents."""

    def __init__(self, data: object) -> None:
        self._data = data if isinstance(data, Node | Fault) else Map()
        self._row: Map | None = None
        self._row_keys: frozenset[str] = frozenset()
        self._known: dict[object, Found] = {}
        self._known_for_row: dict[object, Found] = {}
        self._open: dict[object, str | None] = {}  # what is being resolved, with the text of each reference
        self._used_row = False

    def take_row(self, row: Map | None, keys: frozenset[str] = frozenset()) -> None:
        """`keys` are those of all rows: one that this row lacks is empty, not mistyped."""
        self._row, self._row_keys, self._known_for_row = row, keys, {}

    def at(self, holder: Map | Seq, key: Any) -> Found:
        node, place = holder.get(key) if isinstance(holder, Map) else holder[key], holder.place_of(key)
        if isinstance(node, Node) and node.has_references:
            identity: object = id(node)
        elif holder.has_references and is_reference(node):
            identity = id(holder), key
        else:
            return Found(node, place, holder.origins.get(key))
        if identity in self._known_for_row:
            self._used_row = True
        elif identity not in self._known:
            if problem := self._why_not(identity):
                return Found(fault(problem, place), place)
            self._work_out(identity, node, place)
        found = self._known_for_row.get(identity) or self._known[identity]
        return found._replace(place=place) if isinstance(node, Node) else found

    def _why_not(self, identity: object) -> Refusal | None:
        if identity in self._open:
            inside = list(self._open.values())[list(self._open).index(identity) :]
            chain = [excerpt(text) for text in inside if text]
            return bad_value(_CYCLE(chain=" → ".join([*chain, *chain[:1]])))
        return too_large("depth", limits.DEPTH) if len(self._open) > 2 * limits.DEPTH else None

    def _work_out(self, identity: object, node: Any, place: Place) -> None:
        used_before, self._used_row = self._used_row, False
        self._open[identity] = node if isinstance(node, str) else None
        found = self._follow(tidy(node), place) if isinstance(node, str) else Found(self._rebuilt(node, place), place)
        del self._open[identity]
        (self._known_for_row if self._used_row else self._known)[identity] = found
        self._used_row |= used_before

    def _rebuilt(self, node: Map | Seq, place: Place) -> object:
        copy = type(node)()
        for key, _ in node.entries():
            _store(copy, key, self.at(node, key))
        if isinstance(copy, Map) and MERGE in copy:
            _merge(copy)
        if copy.measured().size > limits.EXPANDED_VALUES:
            return fault(too_large("expanded", limits.EXPANDED_VALUES), place)
        return copy if copy.depth <= limits.DEPTH else fault(too_large("depth", limits.DEPTH), place)

    def _follow(self, text: str, place: Place) -> Found:
        root, steps = _ROOT.match(text), list(_steps(text))
        if root is None or (len(steps) < _FEWEST_STEPS[root[1].lower()] and text.lower() != "$row"):
            return Found(fault(bad_value(_MALFORMED(text=excerpt(text))), place), place)
        names = []
        for step in steps:
            name = self._follow(step, place) if is_reference(step) else Found(step, place)
            if not isinstance(name.value, str):
                cause = fault(bad_value(_NO_NAME(text=excerpt(text))), name.place or place)
                return Found(name.value if isinstance(name.value, Fault) else cause, place)
            names.append(name)
        words = tuple(str(name.value) for name in names)
        if root[1].lower() == "result":
            return Found(Awaited(".".join(words[:-1]), words[-1]), place)
        if root[1].lower() == "data":
            found, file = self._descend(self._data, names, text, place)
            picked = tuple((own.names[-1], name.value) for name in names if (own := name.origin) and own.root == "row")
            return found._replace(origin=found.origin or Origin("data", words, file, picked))
        self._used_row = True
        if self._row is None:
            return Found(fault(bad_value(NO_ROW), place), place)
        if len(words) == 1 and self._row.key_for(words[0]) is None and words[0] in self._row_keys:
            return Found(None, place)
        found, file = self._descend(self._row, names, text, place)
        return found._replace(origin=found.origin or Origin("row", words, file))

    def _descend(self, start: object, names: list[Found], text: str, place: Place) -> tuple[Found, str | None]:
        """The value, and the table that it lies in."""
        found, file = Found(start, place), getattr(start, "file", None)
        for position, name in enumerate(names, 1):
            holder = found.value
            if isinstance(holder, Fault):
                break
            if not isinstance(holder, Map | Seq) or (key := holder.key_for(name.value)) is None:
                message = _DANGLING(
                    text=excerpt(text), name=excerpt(name.value), hint=_what_there_is(holder, name.value)
                )
                return Found(fault(bad_value(message), name.place), place), file
            inner = holder.get(key) if isinstance(holder, Map) else holder[int(key)]
            # A mapping on the way stays unresolved, so that one of its keys may refer to another.
            on_the_way = position < len(names) and isinstance(inner, Node) and MERGE not in inner.places
            found = Found(inner, holder.place_of(key)) if on_the_way else self.at(holder, key)
            file = getattr(found.value, "file", None) or file
        return found._replace(place=found.place or place), file


def _steps(text: str) -> Iterator[str]:
    """The names after the root; none if anything else stands among them."""
    root = _ROOT.match(text)
    position, names = root.end() if root else 0, []
    while step := _STEP.match(text, position):
        names.append(tidy(step[1] or step[2] or step[3]))
        position = step.end()
    yield from names if position == len(text) else ()


def _what_there_is(holder: object, name: str) -> Text:
    if isinstance(holder, Map):
        return hint(name, holder.names())
    return _ITEMS(last=str(len(holder) - 1)) if isinstance(holder, Seq) else _SINGLE


def _store(node: Map | Seq, key: Any, found: Found) -> None:
    if isinstance(node, Map):
        node.add(key, found.value, found.place)
    else:
        node.add(found.value, found.place)
    if found.origin:
        node.origins[key] = found.origin


def _merge(node: Map) -> None:
    given, place = node[MERGE], node.places[MERGE]
    sources = [(other, given.origins.get(n)) for n, other in enumerate(given)] if isinstance(given, Seq) else None
    sources = sources or [(given, node.origins.get(MERGE))]
    for other, _ in sources:
        if not isinstance(other, Map):
            node[MERGE] = other if isinstance(other, Fault) else fault(bad_value(_NOT_MERGED), place)
            return
    del node[MERGE]
    for other, origin in sources:
        for key, value in other.items():
            if node.key_for(key) is None:
                _store(node, key, Found(value, other.place_of(key), other.origins.get(key) or origin))
