"""The key of a document's files: a hash of everything that their bytes depend on."""

import hashlib
import os
from functools import cache
from importlib import resources

from calcnote import __version__

from ..pipeline import Job
from ..read.documents import Document
from ..read.tree import Node

_PACKAGES = ("calcnote.calculations", "calcnote.compiler", "calcnote.templates")


@cache
def program_key() -> str:
    """Of the program's own files too, as two states of a clone have one version."""
    digest = hashlib.sha256(__version__.encode())
    for package in _PACKAGES:
        for parent, folders, names in os.walk(str(resources.files(package))):
            folders[:] = sorted(name for name in folders if name != "__pycache__")
            for name in sorted(names):
                with open(os.path.join(parent, name), "rb") as file:  # noqa: PTH118, PTH123 (a thousand Paths are slow)
                    digest.update(name.encode() + file.read().replace(b"\r\n", b"\n"))
    return digest.hexdigest()


class Keys:
    """What documents share, such as a borehole or a logo, is hashed once."""

    def __init__(self, job: Job) -> None:
        self._known: dict[int, tuple[object, str]] = {}
        templates = [(name, self._of(data)) for name, data in job.output.templates.items()]
        self.common = digest_of(program_key(), job.settings, job.style, job.output.engine, templates)

    def of(self, document: Document) -> str:
        """Where in the file a value stands is no part of it; where it was referred from is, as the note says so."""
        images = [(name, self._of(image.data)) for name, image in document.images.items()]
        return digest_of(self.common, self._of(document.entry), document.row is None, images)

    def _of(self, value: object) -> object:
        if not isinstance(value, Node | bytes):
            return value, getattr(value, "unit", None)
        if id(value) not in self._known:
            if isinstance(value, bytes):
                key = hashlib.sha256(value).hexdigest()
            else:
                key = digest_of(
                    isinstance(value, list), [(k, self._of(own)) for k, own in value.entries()], value.origins
                )
            self._known[id(value)] = value, key  # held, so that no other object takes its id
        return self._known[id(value)][1]


def digest_of(*parts: object) -> str:
    return hashlib.sha256(ascii(parts).encode()).hexdigest()
