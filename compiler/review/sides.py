"""One side of a comparison: an output folder, a results file, a PDF note or a project file."""

import json
import os
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from calcnote import __version__
from calcnote.calculations.core import Text

from ..calculate import Outcome, calculate
from ..messages import lines_of, message_of
from ..output.folder import MANIFEST
from ..read.decoding import read_bytes
from ..read.limits import MEGABYTE
from ..read.problem import Unreadable
from ..read.project import read_project
from ..read.schema import is_file_name
from ..request import Request
from ..results import Json
from .attachments import RESULTS
from .stored import NOT_RESULTS, Document, document_of, documents_of, is_results
from .unusable import Foreign, Unusable, is_pdf, malformed_as

_MOST_BYTES = 1024 * MEGABYTE
_NO_RESULTS = Text(
    "в папке нет ни результатов JSON, ни записок PDF; соберите проект с -f json или -f pdf",
    "the folder has neither results JSON nor PDF notes; build the project with -f json or -f pdf",
)
_LOST = Text(
    "у документа «{id}» из manifest.json нет ни JSON, ни PDF; соберите проект с -f json или -f pdf",
    "the document “{id}” of manifest.json has neither its JSON nor its PDF; build the project with -f json or -f pdf",
)
_REFUSED = Text(
    "это не папка сборки, не результаты, не записка PDF и не читаемый файл проекта",
    "this is not an output folder, results, a PDF note or a project file that can be read",
)
_NO_DOCUMENTS = Text(
    "это результаты проекта, который не был прочитан", "these are the results of a project that could not be read"
)
_IN_FILE = Text("{file}: {why}", "{file}: {why}")


@dataclass
class Entry:
    """A document that is read only if its bytes differ from the other side's."""

    read: Callable[[], Json]
    content: Callable[[], object] = object  # what is equal only for equal documents
    outcome: Callable[[], Outcome | None] = lambda: None  # calculated now, from the input that it was made of
    html: Path | None = None  # where its note may lie
    file: str = ""  # of a folder

    def document(self) -> Document:
        try:
            return document_of(self.read())
        except Unusable as unusable:
            raise _in_file(unusable, self.file) from None


@dataclass
class Side:
    entries: dict[str, Entry] = field(default_factory=dict)
    is_note: bool = False  # one note, which says nothing of what else its project has


def read_side(request: Request) -> Side:
    """Raises Unusable. The null device is a side with no documents, as git gives it for a new file."""
    path = request.file
    if str(path) in (os.devnull, "/dev/null"):
        return Side()
    if os.path.isdir(path):  # noqa: PTH112 (Path.is_dir raises for a name that is too long)
        return _folder(path)
    content = _bytes(path)
    if is_pdf(content[:1024]) or path.suffix.lower() == ".pdf":
        entries = dict(_pdf(path))
        return Side(entries, len(entries) == 1)
    if not is_results(results := _parsed(content)):
        return _project(request)
    documents = documents_of(results)
    if not documents:
        raise Unusable(_NO_DOCUMENTS)
    entries = {name: _beside(path, name, partial(dict, own)) for name, own in documents}
    return Side(entries, len(documents) == 1 and path.stem.endswith(documents[0][0]))


def _folder(path: Path) -> Side:
    try:
        names = sorted(own.name for own in os.scandir(path) if own.is_file())
    except OSError as error:
        raise Unusable(_IN_FILE(file=path.name, why=error.strerror or "")) from None
    listed, entries = _listed(path) if MANIFEST in names else [], {}
    present = {name for name in names if is_file_name(name.rpartition(".")[0])}
    for name in listed:
        file = next((own for suffix in ("json", "pdf") if (own := f"{name}.{suffix}") in present), None)
        if file is None:
            raise Unusable(_LOST(id=name))
        entries[name] = _of_file(path / file)
    # A folder in version control may have no manifest, and then may hold anything.
    for file in sorted(present, key=lambda own: own.endswith(".pdf")) if not listed else ():
        name, _, suffix = file.rpartition(".")
        if suffix in ("json", "pdf") and name not in entries and _is_ours(path / file):
            entries[name] = _of_file(path / file)
    if not entries:
        raise Unusable(_NO_RESULTS)
    return Side({name: entries[name] for name in sorted(entries, key=_naturally)})


def _naturally(name: str) -> str:
    """P-2 comes before P-10."""
    return re.sub("[0-9]+", lambda number: number[0].zfill(12), name)


def _listed(folder: Path) -> list[str]:
    with malformed_as(_IN_FILE(file=MANIFEST, why=NOT_RESULTS)):
        files = json.loads(_bytes(folder / MANIFEST))["files"]
        names = (str(own["document"]) for name, own in files.items() if not name.endswith(".outdated"))
        return list(filter(is_file_name, dict.fromkeys(names)))


def _is_ours(file: Path) -> bool:
    """A damaged file counts, so that it is reported."""
    if file.suffix == ".json":
        return b'"program": "calcnote' in (content := _bytes(file))[:200] or is_results(_parsed(content))
    try:
        next(_pdf(file), None)
    except Unusable as unusable:
        return not isinstance(unusable, Foreign)
    return True


def _of_file(file: Path) -> Entry:
    def read() -> Json:
        found = (
            documents_of(_parsed(_bytes(file)))
            if file.suffix == ".json"
            else [(n, own.read()) for n, own in _pdf(file)]
        )
        with malformed_as(NOT_RESULTS):
            ((_, document),) = found
        return document

    entry = _beside(file, file.stem, read)
    entry.content, entry.file = partial(_bytes, file), file.name
    return entry


def _beside(file: Path, name: str, read: Callable[[], Json]) -> Entry:
    """Results hold no note, but its PDF or its HTML may lie beside them."""
    if not is_file_name(name):
        return Entry(read)
    return Entry(
        read, object, partial(_recalculated, file.with_name(f"{name}.pdf"), name), file.with_name(f"{name}.html")
    )


def _pdf(file: Path) -> Iterator[tuple[str, Entry]]:
    from .carried import opened

    with opened(file) as pdf:
        results = [documents_of(carried.json(RESULTS)) for carried in pdf.notes]
    for name, own in (document for documents in results for document in documents):
        entry = _beside(file, name, partial(dict, own))
        entry.outcome = partial(_recalculated, file, name)
        yield name, entry


def _recalculated(file: Path, name: str) -> Outcome | None:
    from .carried import opened
    from .restore import restore

    try:
        with opened(file) as pdf:
            restored = next((own for own in map(restore, pdf.notes) if own.document.id == name), None)
    except Unusable:
        return None
    return calculate(restored.document, restored.settings) if restored else None


def _project(request: Request) -> Side:
    try:
        project = read_project(request.file)
    except Unreadable as unreadable:
        style = request.style(unreadable.language)
        lines = lines_of(request.file, [message_of(problem, style) for problem in unreadable.problems[:5]], style)
        raise Unusable(_REFUSED, *lines) from None
    documents = [own for own in project.documents if not request.only or own.id in request.only]
    side = Side()
    for document, report in zip(
        documents, request.workers.compile(documents, request.job(project, (), True)), strict=True
    ):
        read = partial(_with_program, report.results)
        outcome = partial(calculate, document, project.settings)
        side.entries.setdefault(document.id, Entry(read, partial(str, report.results), outcome))
    return side


def _with_program(document: str) -> Json:
    return {**json.loads(document), "program": f"calcnote {__version__}"}


def _bytes(file: Path) -> bytes:
    try:
        size = file.stat().st_size if os.path.isfile(file) else 64 * MEGABYTE  # noqa: PTH113
        return read_bytes(file, min(size, _MOST_BYTES))
    except Unreadable as unreadable:
        raise Unusable(unreadable.problems[0].refusal.message) from None


def _parsed(content: bytes) -> object:
    try:
        return json.loads(content)
    except (ValueError, RecursionError):
        if b'"program": "calcnote' in content[:200]:
            raise Unusable(NOT_RESULTS) from None
        return None


def _in_file(unusable: Unusable, file: str) -> Unusable:
    return Unusable(_IN_FILE(file=file, why=unusable.message), *unusable.details) if file else unusable
