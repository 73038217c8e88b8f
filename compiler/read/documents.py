"""Makes the documents of a project: one of each entry, or one for each row of its table."""

import re
import unicodedata
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from calcnote.calculations.core import Text, bad_value
from calcnote.calculations.core.refusal import KeyPath
from calcnote.calculations.core.spelling import excerpt, hint
from calcnote.calculations.core.tables import Replacement

from ..assets import Image
from .checking import checked
from .problem import Place, Problem
from .references import Resolver
from .schema import Change, DocumentEntry, is_file_name
from .tables import load_table
from .tasks import SAME_ID, Task, tasks_of, text_at
from .tree import Fault, Map, Seq, Tree, child, fault, is_reference

_PLACEHOLDER = re.compile(r"\{\{|\}\}|\{([^{}]+)\}")
_AXES_SLASH = re.compile(r"(?<=\w) ?/ ?(?=\w)")  # of a mark such as 2/А, which no file's name can have

_NOT_ROWS = Text(
    "здесь нужна таблица без group_by или список строк вида «ключ: значение»",
    "a table without `group_by`, or a list of mappings, is needed here",
)
_NO_COLUMN = Text(
    "в таблице нет столбца «{name}»; {hint}; сами фигурные скобки пишутся удвоенными",
    "the table has no column “{name}”; {hint}; a literal brace is doubled",
)
_EMPTY = Text(
    "в столбце «{name}» пусто, а из него составляется id", "the column “{name}” is empty, but the id is made of it"
)


@dataclass
class Document:
    id: str
    path: KeyPath
    tree: Tree  # only this document and the settings
    title: str | None = None
    designation: str | None = None
    tasks: list[Task] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    has_files: bool = True  # false if its id is unusable, or belongs to an earlier document
    row: Map | None = None  # of `for_each`
    changes: list[Change] | None = None  # in place of the project's
    images: dict[str, Image] = field(default_factory=dict)  # by the names that it and the settings give them
    tables: dict[str, Replacement] = field(default_factory=dict)  # the office's, by the ids of ours

    @property
    def entry(self) -> object:
        """What the project says of it, with its references resolved."""
        return child(self.tree.data, "documents")[self.path[-1]]


class Documents:
    def __init__(self, resolver: Resolver, folder: Path, root: Map, wanted: Collection[str] | None = None) -> None:
        self._resolver, self._folder, self._root, self._wanted = resolver, folder, root, wanted

    def all(self) -> list[Document]:
        entries = child(self._root, "documents")
        count = len(entries) if isinstance(entries, Seq) else 0
        documents = [document for index in range(count) for document in self._of_entry(entries, index)]
        _refuse_repeated_ids(documents)
        return documents

    def _of_entry(self, entries: Seq, index: int) -> Iterator[Document]:
        entry = entries[index]
        self._resolver.take_row(None)
        if child(entry, "for_each") is None:
            yield self._document(self._resolver.at(entries, index).value, entries, index)
            return
        key = entry.key_for("for_each")
        rows, place = self._rows(entry, key), entry.places[key]
        if isinstance(rows, Fault):
            # The documents that this entry gave before cannot be told, so it has no files.
            name, problems = text_at(entry, "id") or f"#{index + 1}", rows.at(("documents", index, key))
            yield Document(name, ("documents", index), Tree(), problems=problems, has_files=False)
            return
        template = Map()
        for name, value in entry.items():
            template.add(name, None if name == key else value, entry.places[name])
        holder = Seq()
        holder.add(template.measured(may_refer=True), place)
        holder.measured(may_refer=True)
        keys = frozenset(str(name) for row in rows if isinstance(row, Map) for name in row)
        for number, row in enumerate(rows):
            if not isinstance(row, Map):
                cause = row if isinstance(row, Fault) else fault(bad_value(_NOT_ROWS), rows.place_of(number))
                problems = cause.at(("documents", index, key))
                yield Document(
                    f"#{index + 1}.{number + 1}", ("documents", index), Tree(), problems=problems, has_files=False
                )
                continue
            if number and self._is_unwanted(text_at(entry, "id"), row, keys):
                continue
            self._resolver.take_row(row, keys)
            resolved = self._resolver.at(holder, 0).value
            document = self._document(_filled(resolved, row, keys), entries, index)
            document.row = row
            yield document

    def _is_unwanted(self, pattern: str, row: Map, keys: frozenset[str]) -> bool:
        if self._wanted is None or is_reference(pattern):
            return False
        name, _ = _text_for(pattern, row, keys, None, is_id=True)
        return isinstance(name, str) and name.strip() not in self._wanted

    def _rows(self, entry: Map, key: Any) -> Seq | Fault:
        rows, place = self._resolver.at(entry, key).value, entry.places[key]
        if isinstance(rows, str | Map) and not (isinstance(rows, Map) and rows.file) and not is_reference(entry[key]):
            rows = load_table(rows, place, self._folder)
        return (
            rows if isinstance(rows, Fault) or (isinstance(rows, Seq) and rows) else fault(bad_value(_NOT_ROWS), place)
        )

    def _document(self, raw: object, entries: Seq, index: int) -> Document:
        path, own, top = ("documents", index), Map(), Map()
        own.add(index, raw, entries.place_of(index))
        top.add("documents", own, None)
        top.add("project", child(self._root, "project"), self._root.place_of(self._root.key_for("project") or ""))
        tree = Tree(top)
        entry = checked(DocumentEntry, raw, path, tree, apart=("calculations",))
        tasks = tasks_of(child(raw, "calculations"), (*path, "calculations"), tree)
        if isinstance(entry, list):
            name = text_at(raw, "id")
            return Document(
                name or f"#{index + 1}", path, tree, tasks=tasks, problems=entry, has_files=is_file_name(name)
            )
        return Document(entry.id, path, tree, entry.title, entry.designation, tasks, changes=entry.changes)


def _filled(document: object, row: Map, keys: frozenset[str]) -> object:
    """The document with `{column}` replaced in its id, title and designation."""
    if not isinstance(document, Map):
        return document
    copy = Map()
    for key, value in document.items():
        place = document.place_of(key)
        if (
            isinstance(value, str)
            and key not in document.origins
            and str(key).lower() in ("id", "title", "designation")
        ):
            value, place = _text_for(value, row, keys, place, is_id=key.lower() == "id")
        copy.add(key, value, place)
    return copy


def _text_for(pattern: str, row: Map, keys: frozenset[str], place: Place, is_id: bool) -> tuple[object, Place]:
    """The text, and the place to blame for it: the first cell that it takes."""
    parts, cells, position = [], [], 0
    for match in _PLACEHOLDER.finditer(pattern):
        parts.append(pattern[position : match.start()])
        position = match.end()
        if match[1] is None:
            parts.append(match[0][0])
            continue
        key = row.key_for(match[1].strip())
        value, cell = row.get(key), row.place_of(key or "") or place
        if (key is None and match[1] not in keys) or not isinstance(value, str | Fault | None):
            return fault(bad_value(_NO_COLUMN(name=excerpt(match[1]), hint=hint(match[1], row.names()))), place), place
        if isinstance(value, Fault) and (is_id or value.text is None):
            return value, cell
        if value is None and is_id:
            return fault(bad_value(_EMPTY(name=excerpt(match[1]))), cell), cell
        text = " ".join(((value.text if isinstance(value, Fault) else value) or "").split())
        parts.append(_AXES_SLASH.sub("_", text) if is_id else text)
        cells.append(cell)
    return "".join(parts) + pattern[position:], cells[0] if cells else place


def _refuse_repeated_ids(documents: list[Document]) -> None:
    taken: set[str] = set()
    for document in documents:
        # Windows and macOS do not tell these names apart.
        name = unicodedata.normalize("NFC", document.id).upper().casefold()
        if name in taken and document.has_files:
            document.has_files = False
            document.problems.append(document.tree.locate(bad_value(SAME_ID(id=document.id), "id"), *document.path))
        taken.add(name)
