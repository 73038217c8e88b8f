"""The calculations of a document. Each input is validated when its turn comes, as it may take earlier results."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from calcnote.calculations.core import Input, Refusal, Text, bad_value
from calcnote.calculations.core.refusal import KeyPath
from calcnote.calculations.core.spelling import excerpt, find_name, hint
from calcnote.calculations.plugins import blaming
from calcnote.calculations.registry import is_kind, kind_names, load_kind, plugin_of

from . import limits
from .checking import checked
from .limits import too_large
from .problem import Problem
from .references import Awaited
from .schema import CalculationEntry, Find, Insert
from .tree import Fault, Map, Node, Origin, Seq, Tree, child, fault, walk

if TYPE_CHECKING:
    from .documents import Document

SAME_ID = Text("обозначение «{id}» уже занято; задайте другой id", "the id “{id}” is already taken; give another id")
_UNKNOWN_KIND = Text("неизвестный вид расчёта «{kind}»; {hint}", "unknown kind “{kind}”; {hint}")
_SEE_KINDS = Text("список видов даёт команда calcnote kinds", "`calcnote kinds` lists them")
_NO_CALCULATION = Text(
    "ссылка ведёт на расчёт «{id}», а в этом документе его нет; {hint}",
    "the reference leads to the calculation “{id}”, which this document does not have; {hint}",
)
_NOT_EARLIER = Text(
    "ссылаться можно только на предыдущий расчёт, а «{id}» стоит не раньше «{own}»; переставьте расчёты или "
    "разомкните круг",
    "a reference must lead to an earlier calculation, and “{id}” does not come before “{own}”; "
    "reorder them or break the cycle",
)


@dataclass
class Task:
    """One calculation of a document."""

    id: str
    kind: str
    path: KeyPath
    title: str | None = None
    raw: object = None  # its input; None if it cannot even be validated
    problems: list[Problem] = field(default_factory=list)
    faults: list[Problem] = field(default_factory=list)  # those inside `raw`, which validation reports
    origins: dict[KeyPath, Origin] = field(default_factory=dict)
    awaited: dict[KeyPath, Awaited] = field(default_factory=dict)
    find: Find | None = None
    before: list[Insert] = field(default_factory=list)
    after: list[Insert] = field(default_factory=list)

    def sources(self) -> dict[KeyPath, Origin]:
        """Where each referred value came from."""
        return self.origins | {path: Origin("result", (own.calculation, own.key)) for path, own in self.awaited.items()}


def unknown_kind(name: str) -> Refusal:
    advice = hint(name, kind_names(), {kind.rpartition(".")[2]: kind for kind in reversed(kind_names())})
    message = _UNKNOWN_KIND(kind=excerpt(name), hint=advice if "key" in advice.arguments else _SEE_KINDS)
    return Refusal("unknown-kind", message, ("kind",))


def why_not(kind: str) -> Refusal | None:
    """Why a kind cannot be used: it is unknown, or its plug-in is broken."""
    if not is_kind(kind):
        return unknown_kind(kind)
    try:
        if plugin_of(kind):
            load_kind(kind)
    except Refusal as refusal:
        return Refusal(refusal.code, refusal.message, ("kind",))
    return None


def text_at(raw: object, key: str) -> str:
    value = child(raw, key)
    return value.strip() if isinstance(value, str) else ""


def tasks_of(entries: object, path: KeyPath, tree: Tree) -> list[Task]:
    tasks = [_task(raw, (*path, n), tree) for n, raw in enumerate(entries if isinstance(entries, Seq) else ())]
    names = [task.id for task in tasks]
    for number, task in enumerate(tasks):
        if task.id and task.id in names[:number]:
            task.problems.append(tree.locate(bad_value(SAME_ID(id=excerpt(task.id)), "id"), *task.path))
        for where, awaited in task.awaited.items():
            name = find_name(awaited.calculation, dict.fromkeys(names))
            if name is None:
                cause = _NO_CALCULATION(id=excerpt(awaited.calculation), hint=hint(awaited.calculation, names))
            elif name not in names[:number]:
                cause = _NOT_EARLIER(id=excerpt(name), own=excerpt(task.id))
            else:
                task.awaited[where] = Awaited(name, awaited.key)
                continue
            task.problems.append(tree.locate(bad_value(cause, *where), *task.path, "input"))
    return tasks


def input_of(
    task: Task,
    tree: Tree,
    result: Callable[[Awaited], object],
    tried: Mapping[KeyPath, object] | None = None,
) -> Input | list[Problem]:
    """`result` gives a value as a user would write it, or why there is none, or None if that is said elsewhere."""
    if task.raw is None:
        return task.problems
    raw, path = task.raw, (*task.path, "input")
    for where, awaited in task.awaited.items():
        value: object = result(awaited)
        if isinstance(value, Refusal):
            value = fault(value, tree.locate(value, *path, *where).place)
        raw = _replaced(raw, where, Fault([]) if value is None else value)
    for where, value in (tried or {}).items():
        raw = _replaced(raw, where, value)
    try:
        with blaming([task.kind]):
            found = checked(load_kind(task.kind).input, raw, path, tree)
    except Refusal as refusal:
        found = [tree.locate(refusal, *path)]
    return task.problems + found if isinstance(found, list) else task.problems or found


def input_problems(document: "Document") -> Iterator[Problem]:
    """What can be said of a document's inputs without calculating."""
    for task in document.tasks:
        found = task.problems if task.find else input_of(task, document.tree, lambda _: None)
        yield from found if isinstance(found, list) else ()


def _task(raw: object, path: KeyPath, tree: Tree) -> Task:
    kind = text_at(raw, "kind")
    if not is_kind(kind):
        kind = find_name(kind, kind_names()) or kind
    task = Task(text_at(raw, "id") or kind.rpartition(".")[2], kind, path)
    entry, data = checked(CalculationEntry, raw, path, tree, apart=("input",)), child(raw, "input")
    if isinstance(entry, list):
        task.problems = entry
        task.faults += entry
    else:
        task.title, task.before, task.after = entry.title, entry.before or [], entry.after or []
        task.find = entry.find
    if kind and (refusal := why_not(kind)):
        task.problems.append(tree.locate(refusal, *path))
    elif isinstance(data, Node) and data.size > limits.INPUT_VALUES:
        task.problems.append(tree.locate(too_large("input", limits.INPUT_VALUES), *path, "input"))
    elif kind and not isinstance(data, Fault):
        task.raw = data
        _survey(task, raw)
    return task


def _survey(task: Task, entry: Any) -> None:
    if origin := entry.origins.get(entry.key_for("input")):
        task.origins[()] = origin
    for where, holder, value in walk(task.raw):
        if isinstance(value, Awaited):
            task.awaited[where] = value
        elif isinstance(value, Fault):
            task.faults += value.at(where)
        elif holder.origins and value is not None and where[-1] in holder.origins:
            task.origins[where] = holder.origins[where[-1]]


def _replaced(node: Any, path: KeyPath, value: object) -> object:
    """A copy, as other calculations may share the node."""
    if not path or isinstance(node, Fault):
        return node if path else value
    copy: Any = Seq() if isinstance(node, Seq) else Map()
    if isinstance(node, Seq):
        copy.extend(node)
        copy[path[0]] = _replaced(copy[path[0]], path[1:], value)
    else:
        copy.update(node or {})
        key = copy.key_for(path[0]) or path[0]
        copy[key] = _replaced(copy.get(key), path[1:], value)
    return copy
