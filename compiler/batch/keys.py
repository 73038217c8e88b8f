"""The key of a document's files: a hash of everything that their bytes depend on."""

import hashlib
import os
from functools import cache
from importlib import resources
from importlib.util import find_spec
from pathlib import Path

from calcnote import __version__
from calcnote.calculations.core.tables import Replacement
from calcnote.calculations.registry import plugin_of

from ..pipeline import Job
from ..read.documents import Document
from ..read.tasks import why_not
from ..read.tree import Node

_PACKAGES = ("calcnote.calculations", "calcnote.compiler", "calcnote.templates")


@cache
def program_key() -> str:
    """Of the program's own files too, as two states of a clone have one version."""
    return _files_key(__version__, [str(resources.files(package)) for package in _PACKAGES])


def plugin_key(kind: str) -> str | None:
    """Of the files of a plug-in's package, which its author edits without changing its version."""
    plugin = plugin_of(kind)
    spec = find_spec(plugin.module.partition(".")[0]) if plugin and not why_not(kind) else None
    if plugin is None or spec is None:
        return None
    folders = list(spec.submodule_search_locations or ())
    alone = Path(spec.origin).read_bytes() if spec.has_location and spec.origin and not folders else b""
    return digest_of(_files_key(plugin.package, folders), alone)


def _files_key(version: str, roots: list[str]) -> str:
    digest = hashlib.sha256(version.encode())
    for root in roots:
        for parent, folders, names in os.walk(root):
            folders[:] = sorted(name for name in folders if name != "__pycache__")
            for name in sorted(names):
                with open(os.path.join(parent, name), "rb") as file:  # noqa: PTH118, PTH123 (a thousand Paths are slow)
                    digest.update(name.encode() + file.read().replace(b"\r\n", b"\n"))
    return digest.hexdigest()


class Keys:
    """What documents share, such as a borehole or a logo, is hashed once."""

    def __init__(self, job: Job) -> None:
        self._known: dict[int, tuple[object, str]] = {}
        self._plugin_key = cache(plugin_key)
        templates = [(name, self._of(data)) for name, data in job.output.templates.items()]
        self.common = digest_of(program_key(), job.settings, job.style, job.output.engine, templates)

    def of(self, document: Document) -> str:
        """Where in the file a value stands is no part of it; where it was referred from is, as the note says so."""
        images = [(name, self._of(image.data)) for name, image in document.images.items()]
        plugins = [self._plugin_key(task.kind) for task in document.tasks]
        tables = [self._of(own) for own in document.tables.values()]
        return digest_of(self.common, self._of(document.entry), document.row is None, images, plugins, tables)

    def _of(self, value: object) -> object:
        if not isinstance(value, Node | bytes | Replacement):
            return value, getattr(value, "unit", None)
        if id(value) not in self._known:
            if isinstance(value, bytes):
                key = hashlib.sha256(value).hexdigest()
            elif isinstance(value, Replacement):
                key = digest_of(value)
            else:
                key = digest_of(
                    isinstance(value, list), [(k, self._of(own)) for k, own in value.entries()], value.origins
                )
            self._known[id(value)] = value, key  # held, so that no other object takes its id
        return self._known[id(value)][1]


def digest_of(*parts: object) -> str:
    return hashlib.sha256(ascii(parts).encode()).hexdigest()
