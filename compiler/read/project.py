"""A project: its settings, and its documents with validated inputs or the reasons for refusing them."""

import unicodedata
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from calcnote.calculations.core import Input, Refusal, Text, bad_value
from calcnote.calculations.core.inputs import validate
from calcnote.calculations.core.refusal import KeyPath
from calcnote.calculations.core.spelling import hint
from calcnote.calculations.registry import kind_names, load_kind

from .problem import Problem, Unreadable
from .schema import CalculationEntry, DocumentEntry, ProjectFile, Settings, is_file_name
from .tree import Tree, read_tree

_UNKNOWN_KIND = Text("неизвестный вид расчёта «{kind}»; {hint}", "unknown kind “{kind}”; {hint}")
_SAME_ID = Text("обозначение «{id}» уже занято; задайте другой id", "the id “{id}” is already taken; give another id")


@dataclass
class Task:
    """One calculation of a document."""

    id: str
    kind: str
    path: KeyPath
    title: str | None = None
    input: Input | None = None
    problems: list[Problem] = field(default_factory=list)


@dataclass
class Document:
    id: str
    path: KeyPath
    lines: Tree  # only those of this document and of the settings
    title: str | None = None
    designation: str | None = None
    tasks: list[Task] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    has_files: bool = True  # false if its id is unusable, or belongs to an earlier document


@dataclass
class Project:
    file: Path
    settings: Settings
    documents: list[Document]


def read_project(file: Path) -> Project:
    """Raises Unreadable only for a fault outside the documents."""
    tree = read_tree(file)
    top = validate(ProjectFile, {} if tree.data is None else tree.data)
    if isinstance(top, list):
        settings = tree.data.get("project") if isinstance(tree.data, dict) else None
        english = isinstance(settings, dict) and settings.get("language") == "en"
        raise Unreadable([tree.locate(refusal) for refusal in top], "en" if english else "ru")
    documents = [
        _document(raw, index, lines)
        for index, (raw, lines) in enumerate(zip(top.documents, _split(tree, len(top.documents)), strict=True))
    ]
    _refuse_repeated_ids(documents)
    return Project(file, top.project, documents)


def unknown_kind(name: str) -> Refusal:
    return Refusal("unknown-kind", _UNKNOWN_KIND(kind=name[:60], hint=hint(name, kind_names())), ("kind",))


def _split(tree: Tree, count: int) -> list[Tree]:
    shared = {path: line for path, line in tree.lines.items() if path[:1] != ("documents",) or len(path) == 1}
    parts = [Tree(lines=dict(shared)) for _ in range(count)]
    for path, line in tree.lines.items():
        if path not in shared and isinstance(index := path[1], int) and index < count:
            parts[index].lines[path] = line
    return parts


def _document(raw: Any, index: int, lines: Tree) -> Document:
    path = ("documents", index)
    entry = validate(DocumentEntry, raw)
    if isinstance(entry, list):
        name = _text_at(raw, "id")
        problems = [lines.locate(refusal, *path) for refusal in entry]
        return Document(name or f"#{index + 1}", path, lines, problems=problems, has_files=is_file_name(name))
    tasks = [_task(item, (*path, "calculations", number), lines) for number, item in enumerate(entry.calculations)]
    _name_tasks(tasks, lines)
    return Document(entry.id, path, lines, entry.title, entry.designation, tasks)


def _task(raw: Any, path: KeyPath, lines: Tree) -> Task:
    task = Task(_text_at(raw, "id"), _text_at(raw, "kind"), path)
    entry = validate(CalculationEntry, raw)
    if isinstance(entry, list):
        task.problems = [lines.locate(refusal, *path) for refusal in entry]
    elif entry.kind not in kind_names():
        task.problems = [lines.locate(unknown_kind(entry.kind), *path)]
    elif isinstance(data := validate(load_kind(entry.kind).input, entry.input), list):
        task.problems = [lines.locate(refusal, *path, "input") for refusal in data]
    else:
        task.input, task.title = data, entry.title
    return task


def _name_tasks(tasks: list[Task], lines: Tree) -> None:
    taken: set[str] = set()
    for task in tasks:
        task.id = task.id or task.kind.rpartition(".")[2]
        if task.id in taken:
            task.problems.append(lines.locate(bad_value(_SAME_ID(id=task.id), "id"), *task.path))
        taken.add(task.id)


def _refuse_repeated_ids(documents: list[Document]) -> None:
    taken: set[str] = set()
    for document in documents:
        # Windows and macOS do not tell these names apart.
        name = unicodedata.normalize("NFC", document.id).casefold()
        if name in taken:
            document.has_files = False
            document.problems.append(document.lines.locate(bad_value(_SAME_ID(id=document.id), "id"), *document.path))
        taken.add(name)


def _text_at(raw: Any, key: str) -> str:
    value = raw.get(key) if isinstance(raw, dict) else None
    return str(value).strip() if isinstance(value, str | int | float) else ""
