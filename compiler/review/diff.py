"""Compares two sides, document by document."""

import gc
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from calcnote.calculations.core import Text
from calcnote.calculations.core.spelling import hint
from calcnote.calculations.core.text import Language

from ..request import Request
from .chains import traced
from .changes import DocumentDiff, Pair
from .sides import Entry, Side, read_side
from .stored import Document
from .unusable import Unusable

_NAMED = Text("{file}: {why}", "{file}: {why}")
_NO_DOCUMENT = Text("ни в одной из сторон нет документа «{id}»; {hint}", "neither side has a document “{id}”; {hint}")


@contextmanager
def _without_collection() -> Iterator[None]:
    """What is kept of a batch has no cycles, and searching it for them again and again doubles the time."""
    thresholds = gc.get_threshold()
    gc.set_threshold(1_000_000)
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)


@dataclass
class Diff:
    paths: tuple[Path, Path]
    tolerance: float
    language: Language = "ru"
    documents: list[DocumentDiff] = field(default_factory=list)  # those that differ; a moved verdict first
    entries: dict[str, Pair[Entry]] = field(default_factory=dict)  # of these
    programs: dict[tuple[str, str], int] = field(default_factory=dict)  # with the number of documents
    compared: int = 0
    narrowed: bool = False  # to the one note that a side holds

    @property
    def differs(self) -> bool:
        return bool(self.documents or self.programs)

    def count(self, change: str) -> int:
        return sum(own.sides.change == change for own in self.documents)


@_without_collection()
def compare(old: Request, new: Request, tolerance: float = 0) -> Diff:
    """The requests differ only in their files. Raises Unusable, whose message names the file."""
    with _naming(old.file):
        before = read_side(old)
    with _naming(new.file):
        after = read_side(new)
    diff = Diff((old.file, new.file), tolerance)
    pairs = _pairs(before, after, new.only, diff)
    for was, now in pairs:
        diff.compared += 1
        if was and now and _read(was.content, old.file) == _read(now.content, new.file):
            continue
        sides = [_document(entry, path) if entry else None for entry, path in ((was, old.file), (now, new.file))]
        own = traced(sides[0], sides[1], tolerance)
        if own.programs:
            diff.programs[own.programs] = diff.programs.get(own.programs, 0) + 1
        if own.differs_in_content:
            diff.documents.append(_without_work(own))
            diff.entries[own.id] = Pair(was, now)
    diff.documents.sort(key=lambda own: not own.verdict_moved)
    if new.language:
        diff.language = new.style().language
    elif pairs:
        diff.language = _document(pairs[0].latest, new.file if pairs[0].new else old.file).style.language
    return diff


def _pairs(before: Side, after: Side, only: Sequence[str], diff: Diff) -> list[Pair[Entry]]:
    names = list(after.entries | before.entries)
    if unknown := [name for name in only if name not in names]:
        raise Unusable(_NO_DOCUMENT(id=unknown[0], hint=hint(unknown[0], names)))
    if before.is_note and after.is_note:
        return [Pair(*before.entries.values(), *after.entries.values())]
    if note := next((side for side in (before, after) if side.is_note), None):
        shared = [name for name in note.entries if name in before.entries and name in after.entries]
        diff.narrowed = bool(shared) and len(names) > 1
        names = shared or names
    return [Pair(before.entries.get(name), after.entries.get(name)) for name in names if not only or name in only]


def _without_work(diff: DocumentDiff) -> DocumentDiff:
    """Thousands of documents are too much to hold whole, and what differs has been taken out of them."""
    for document in filter(None, diff.sides):
        for own in document.calculations:
            own.steps, own.inputs, own.results = {}, {}, {}
    return diff


def _read(content: Callable[[], object], path: Path) -> object:
    with _naming(path):
        return content()


def _document(entry: Entry, path: Path) -> Document:
    with _naming(path):
        return entry.document()


@contextmanager
def _naming(path: Path) -> Iterator[None]:
    try:
        yield
    except Unusable as unusable:
        raise Unusable(_NAMED(file=str(path), why=unusable.message), *unusable.details) from None
