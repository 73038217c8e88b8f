"""A project: its settings, and its documents with their references resolved."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field
from pathlib import Path

from calcnote.calculations.core import Refusal, Text, bad_value
from calcnote.calculations.core.refusal import KeyPath
from calcnote.calculations.core.text import Language

from ..assets import Image
from . import limits
from .checking import checked
from .decoding import decode, read_bytes
from .documents import Document, Documents
from .images import Images
from .problem import Problem, Unreadable, unreadable
from .references import NO_ROW, Resolver
from .replacements import read_replacements
from .schema import ProjectFile, Settings
from .tables import SUFFIXES, load_table, names_a_table
from .tasks import input_problems
from .toml_file import read_toml
from .tree import Fault, Map, Node, Tree, child, is_reference
from .yaml_file import read_json, read_yaml

_ENGLISH = re.compile(r"""(?i)\blanguage["']?\s*[:=]\s*["']?en(?:glish)?\b""")
_A_TABLE = Text(
    "это таблица, а нужен файл проекта (YAML, TOML или JSON); таблицу указывают в его разделе data или в for_each",
    "this is a table, but a project file (YAML, TOML or JSON) is needed; name the table in its `data` or `for_each`",
)


@dataclass
class Project:
    file: Path
    settings: Settings
    documents: list[Document]
    problems: list[Problem] = field(default_factory=list)  # in data that no document uses
    notices: list[Problem] = field(default_factory=list)  # of what was read, but may be meant otherwise

    @property
    def logo(self) -> Image | None:
        return self.documents[0].images.get(self.settings.logo or "")


def read_project(file: Path, wanted: Collection[str] | None = None) -> Project:
    """Raises Unreadable only for a fault outside the documents and the data, and then with their faults too.

    With `wanted` ids, other rows of a batch may be left out. That is for a quick look: it misses their faults.
    """
    if file.suffix.lower() in SUFFIXES:
        raise unreadable(bad_value(_A_TABLE), None)
    content = read_bytes(file, limits.PROJECT_BYTES)
    try:
        return project_of(file, _parsed(decode(content), file.suffix.lower()), wanted)
    except Unreadable as refused:
        language: Language = "en" if _ENGLISH.search(content.replace(b"\0", b"").decode("latin-1")) else "ru"
        raise Unreadable(refused.problems, language) from None


def _parsed(text: str, suffix: str) -> Tree:
    return read_toml(text) if suffix == ".toml" else read_json(text) if suffix == ".json" else read_yaml(text)


def project_of(file: Path, tree: Tree, wanted: Collection[str] | None = None) -> Project:
    """Paths count from `file`, which is not read."""
    root = Map() if tree.data is None else tree.data
    data = child(root, "data")
    _load_tables(data, file.parent, set(), top=True)
    resolver = Resolver(data)
    if isinstance(root, Map) and (key := root.key_for("project")) is not None:
        root[key] = resolver.at(root, key).value
    top = checked(ProjectFile, root, (), tree, apart=("data", "documents"))
    documents = Documents(resolver, file.parent, root, wanted).all() if isinstance(root, Map) else []
    unused = _faults_of_data(root, resolver, documents) if isinstance(root, Map) and isinstance(data, Node) else []
    if isinstance(top, list):
        inner = [problem for document in documents for problem in (*document.problems, *input_problems(document))]
        raise Unreadable([*top, *unused, *inner])
    _load_images(documents, top.project, Images(file.parent), tree)
    tables = read_replacements(top.project.tables or [], file.parent, tree)
    for document in documents:
        document.tables = tables
    return Project(file, top.project, documents, unused, tree.notices)


def _load_images(documents: list[Document], settings: Settings, images: Images, tree: Tree) -> None:
    try:
        logo = {settings.logo: images.read(settings.logo, "logo")} if settings.logo else {}
    except Refusal as refusal:
        raise Unreadable([tree.locate(refusal, "project")]) from None
    for document in documents:
        document.images |= logo
        for task, key in ((task, key) for task in document.tasks for key in ("before", "after")):
            for index, insert in enumerate(getattr(task, key)):
                try:
                    if insert.image is not None:
                        document.images[insert.image] = images.read(insert.image, key, index, "image")
                except Refusal as refusal:
                    document.problems.append(document.tree.locate(refusal, *task.path))


def _load_tables(node: object, folder: Path, seen: set[int], top: bool = False) -> None:
    """Below the top of `data` a text is only text, even if it ends like a file's name."""
    if not isinstance(node, Map) or node.file or id(node) in seen:
        return
    seen.add(id(node))
    for key, value in node.items():
        if names_a_table(value) and (top or isinstance(value, Map)) and not is_reference(value):
            node[key] = load_table(value, node.places[key], folder)
        else:
            _load_tables(value, folder, seen)


def _faults_of_data(root: Map, resolver: Resolver, documents: list[Document]) -> list[Problem]:
    """Those that no document reports. A table's cells are at fault only when they are used."""
    reported = {id(problem.refusal) for document in documents for problem in document.problems}
    reported |= {id(p.refusal) for document in documents for task in document.tasks for p in task.faults}
    problems: list[Problem] = []
    seen: set[int] = set()

    def search(node: object, path: KeyPath) -> None:
        if isinstance(node, Fault):
            problems.extend(
                p for p in node.at(path) if id(p.refusal) not in reported and p.refusal.message is not NO_ROW
            )
            reported.update(id(refusal) for refusal, _ in node.causes)
        elif isinstance(node, Node) and not node.file and id(node) not in seen:
            seen.add(id(node))
            for key, value in node.entries():
                search(value, (*path, key))

    resolver.take_row(None)
    search(resolver.at(root, root.key_for("data")).value, ("data",))
    return problems
