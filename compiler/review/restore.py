"""Makes a document of the input that a PDF carries. It never touches the disk: a path in it is only a name."""

import json
import re
from dataclasses import dataclass, replace
from pathlib import Path
from typing import get_args

from calcnote import __version__
from calcnote.calculations.core import Refusal, Text
from calcnote.calculations.core.tables import Replacement

from ..assets import Image
from ..calculate import Outcome
from ..compose.nodes import Note, Paragraph
from ..messages import message_of
from ..read.checking import checked
from ..read.documents import Document, Documents
from ..read.images import image_of
from ..read.limits import MEGABYTE
from ..read.problem import Problem, Unreadable
from ..read.references import Resolver
from ..read.replacements import read_replacements
from ..read.schema import ProjectFile, Settings
from ..read.tree import Map, Origin, Tree, child
from ..read.yaml_file import read_json
from ..results import Json
from ..typeset.style import Style
from ..write.formats import Engine
from .attachments import INPUT, PRINTING
from .carried import ALTERED, Carried
from .unusable import Unusable, malformed_as

_MOST_IMAGE_BYTES = 256 * MEGABYTE  # of one note
_PROGRAM = re.compile(r"calcnote (\d[\w.+!-]{0,40})", re.ASCII)
_CLOSING_BLOCKS = 3
_UNREAD = Text(
    "эта версия calcnote не читает исходные данные, вложенные в PDF",
    "this calcnote cannot read the input that the PDF carries",
)
_NOT_ALONE = Text(
    "вложенные исходные данные ссылаются на другие файлы; calcnote таких не создаёт и файлы не открывает",
    "the attached input refers to other files; calcnote never writes that, and does not open them",
)


@dataclass(frozen=True)
class Restored:
    document: Document
    settings: Settings
    version: str
    engine: Engine
    templates: str | None  # the hash of an office's templates

    @property
    def style(self) -> Style:
        return Style(
            "en" if self.settings.language.name == "en" else "ru", "tf" if self.settings.units.name == "tf" else "si"
        )


def restore(carried: Carried) -> Restored:
    """Raises Unusable."""
    printing = carried.json(PRINTING)
    try:
        with malformed_as(ALTERED):
            document, settings = _read(carried.json(INPUT))
            _restore_images(document, settings, carried, printing["images"])
            _restore_origins(document, printing["origins"])
            document.tables = _tables(settings.tables or [], carried, printing.get("tables", {}))
            program, engine, templates = (
                _PROGRAM.fullmatch(printing["program"]),
                printing["engine"],
                printing["templates"],
            )
            if program is None or engine not in get_args(Engine) or not isinstance(templates, str | None):
                raise ValueError(printing)
            return Restored(document, settings, program[1], engine, templates)
    except Unreadable as unreadable:
        raise Unusable(_UNREAD, *(problem_line(own, Style("en")) for own in unreadable.problems[:5])) from None
    except Refusal as refusal:
        raise Unusable(refusal.message) from None


def problem_line(problem: Problem, style: Style) -> str:
    message = message_of(problem, style)
    return ": ".join(filter(None, (message.key.rpartition("input.")[2], message.text)))


def refuse_unknown_kinds(outcome: Outcome, style: Style) -> None:
    """A plug-in that is not installed here says nothing against the note."""
    if unknown := [problem for problem in outcome.all_problems if problem.refusal.code == "unknown-kind"]:
        raise Unusable(_UNREAD, *(problem_line(problem, style) for problem in unknown[:5]))


def as_of(note: Note, version: str) -> Note:
    """The note as that version would sign it, if nothing else has changed since."""
    closing = [
        replace(block, content=[p.replace(__version__, version) if isinstance(p, str) else p for p in block.content])
        if isinstance(block, Paragraph) and "calcnote" in str(block.content)
        else block
        for block in note.blocks[-_CLOSING_BLOCKS:]
    ]
    return replace(note, blocks=note.blocks[:-_CLOSING_BLOCKS] + closing)


def _read(project: Json) -> tuple[Document, Settings]:
    tree = read_json(json.dumps(project))
    top = checked(ProjectFile, tree.data, (), tree, apart=("documents",))
    if isinstance(top, list):
        raise Unreadable(top)
    (entry,) = child(tree.data, "documents")
    if top.data or top.project.templates or child(entry, "for_each") is not None:
        raise Unusable(_NOT_ALONE)
    assert isinstance(tree.data, Map)
    (document,) = Documents(Resolver(None), Path(), tree.data).all()
    if document.problems:
        raise Unreadable(document.problems)
    return document, top.project


def _restore_images(document: Document, settings: Settings, carried: Carried, listed: Json) -> None:
    inserts = [insert for task in document.tasks for insert in (*task.before, *task.after)]
    for name in dict.fromkeys(filter(None, (settings.logo, *(insert.image for insert in inserts)))):
        own = listed[name]
        image: Image = image_of(carried.data(own["file"]), name)
        # A photograph that was turned upright has lost its resolution since it was measured.
        width, height = float(own["width"]), float(own["height"])
        if not (0 < width < 1e9 and abs(width / height * image.height / image.width - 1) < 1e-3):
            raise ValueError(own)
        document.images[name] = replace(image, width=width, height=height)
        if sum(len(image.data) for image in document.images.values()) > _MOST_IMAGE_BYTES:
            raise ValueError(name)


def _tables(names: list[str], carried: Carried, listed: Json) -> dict[str, Replacement]:
    files = {}
    for name in names:
        files[name] = carried.data(listed[name]["file"])
        if len(files[name]) > MEGABYTE:
            raise ValueError(name)
    return read_replacements(names, files, Tree())


def _restore_origins(document: Document, origins: list[Json]) -> None:
    tasks = {task.id: task for task in document.tasks}
    for own in origins:
        path, file = tuple(own["path"]), own["file"]
        if own["root"] not in ("data", "row") or not all(isinstance(part, str | int) for part in path):
            raise ValueError(own)
        picked = tuple((str(column), str(name)) for column, name in own.get("picked", ()))
        origin = Origin(own["root"], tuple(map(str, own["names"])), file and str(file), picked)
        tasks[own["calculation"]].origins[path] = origin
