"""An output folder that never holds a half-written or a stale note, and never loses a file that is not ours.

`manifest.json` lists the files that calcnote wrote. A file is ours only while its SHA-256 is the listed one.
"""

import contextlib
import json
import os
from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Any, TypedDict

from calcnote import __version__
from calcnote.calculations.core import Text

from ..environment_error import EnvironmentFailure
from .files import append_line, digest, write_atomically

MANIFEST = "manifest.json"
OUTDATED = ".outdated"
_FORMAT = 1
# Each file is entered here before it is written, so a run that is killed still leaves it known as ours.
_JOURNAL = ".calcnote-journal"

_FOREIGN = Text(
    "файл {file} создан не программой или изменён после сборки и поэтому не заменён; "
    "перенесите его или повторите сборку с ключом --force",
    "{file} was not written by calcnote, or was edited since, so it is not replaced; move it or build with --force",
)


class Entry(TypedDict):
    sha256: str
    project: str
    document: str
    input: str
    version: str  # of the program, as a later one may have mended a result


class Folder:
    """Methods raise OSError where the disk fails."""

    def __init__(self, path: Path, project: str, force: bool = False) -> None:
        self.path, self.project, self.force = path, project, force
        self.published = 0  # files
        self._entries: dict[str, Entry] = {}
        self._by_document: dict[str, set[str]] = {}
        self._load()
        self._known_before = set(self._entries)

    @property
    def set_aside(self) -> list[str]:
        """The files that this run has renamed as outdated."""
        return sorted(name for name in self._entries.keys() - self._known_before if name.endswith(OUTDATED))

    @property
    def current(self) -> list[str]:
        """The project's files that are not outdated."""
        own = (name for name, entry in self._entries.items() if entry["project"] == self.project)
        return sorted(name for name in own if not name.endswith(OUTDATED) and (self.path / name).is_file())

    def publish(self, document: str, input_hash: str | None, files: Mapping[str, bytes]) -> None:
        """Writes all of the document's files or none, and retires those made from other input.

        A refused document has no `input_hash`.
        """
        if input_hash is None:
            self._retire(document)
        try:
            old = {name: self._digest_of(name) for name in files}
            new = {name: digest(content) for name, content in files.items()}
            blocked = [name for name in files if not self._may_replace(name, old[name], new[name])]
            if blocked:
                raise EnvironmentFailure(_FOREIGN(file=", ".join(str(self.path / name) for name in blocked)))
            for name, content in files.items():
                self._write(name, content, self._entry(new[name], document, input_hash or ""), old[name])
            self.published += len(files)
        finally:
            if input_hash is not None:
                self._retire(document, input_hash)

    def holds(self, files: Mapping[str, str]) -> bool:
        """Whether each of these files is here, with this SHA-256."""
        return all(_is_plain(name) and self._digest_of(name) == sha256 for name, sha256 in files.items())

    def keep(self, document: str, input_hash: str, files: Mapping[str, str]) -> None:
        """Takes files that the folder `holds` as the document's current ones."""
        for name, sha256 in files.items():
            self._enter(name, self._entry(sha256, document, input_hash))
        self._retire(document, input_hash)

    def files_of(self, document: str, input_hash: str) -> list[str]:
        """Those that were made from this input."""
        names = self._by_document.get(document, ())
        return [name for name in names if self._entries[name]["input"] == input_hash and not name.endswith(OUTDATED)]

    def state_of_pdfs(self, besides: str) -> str:
        """A hash that changes with any current PDF but those of one document."""
        pdfs = {n: e["sha256"] for n, e in self._entries.items() if n.endswith(".pdf") and e["document"] != besides}
        return digest(json.dumps(pdfs, sort_keys=True).encode())

    def retire_project(self, besides: Collection[str] = ()) -> set[str]:
        """Sets aside the notes of the documents that the project no longer gives, and names these."""
        gone = {entry["document"] for entry in self._entries.values() if entry["project"] == self.project}
        gone.difference_update(besides)
        for document in gone:
            self._retire(document)
        return gone

    def retire_others(self, document: str, current: Collection[str]) -> None:
        """Such as the fragments of a volume that now has fewer."""
        for name in sorted(self._by_document.get(document, set()).difference(current)):
            if name.endswith(OUTDATED) and self._is_ours(name):
                (self.path / name).unlink()
                self._forget(name)
            else:
                self._set_aside(name)

    def save(self) -> None:
        if not self._entries and not (self.path / MANIFEST).exists():
            return
        files = {name: entry for name, entry in sorted(self._entries.items()) if (self.path / name).exists()}
        text = json.dumps({"format": _FORMAT, "files": files}, ensure_ascii=False, indent=1) + "\n"
        write_atomically(self.path / MANIFEST, text.encode())
        (self.path / _JOURNAL).unlink(missing_ok=True)

    def _entry(self, sha256: str, document: str, input_hash: str) -> Entry:
        return Entry(sha256=sha256, project=self.project, document=document, input=input_hash, version=__version__)

    def _write(self, name: str, content: bytes, entry: Entry, old_digest: str | None) -> None:
        self.path.mkdir(parents=True, exist_ok=True)
        if old_digest != entry["sha256"]:
            self._journal(name, entry)
            write_atomically(self.path / name, content)
        self._enter(name, entry)
        for other in list(self._by_document[entry["document"]]):
            if other.startswith(f"{name}.") and other.endswith(OUTDATED) and self._is_ours(other):
                (self.path / other).unlink()
                self._forget(other)

    def _retire(self, document: str, current_input: str | None = None) -> None:
        """Renames the document's files that were made from other input or by another version, so none looks current.

        An edited file is moved only when the document has no current input, that is, when it is refused.
        """
        for name in sorted(self._by_document.get(document, ())):
            made_from = self._entries[name]["input"], self._entries[name]["version"]
            if current_input is None or (made_from != (current_input, __version__) and self._is_ours(name)):
                self._set_aside(name)

    def _set_aside(self, name: str) -> None:
        if not name.endswith(OUTDATED) and (self.path / name).is_file():
            entry, aside = self._entries[name], self._free_name(name)
            self._journal(aside, entry)
            (self.path / name).replace(self.path / aside)
            self._forget(name)
            self._enter(aside, entry)

    def _load(self) -> None:
        if (self.path / MANIFEST).exists():
            try:
                manifest = json.loads((self.path / MANIFEST).read_bytes())
                listed = {name: _checked(name, entry) for name, entry in manifest["files"].items()}
                if manifest["format"] != _FORMAT:
                    raise ValueError(manifest["format"])
            except (ValueError, TypeError, KeyError, AttributeError):
                if not self.force:
                    raise EnvironmentFailure(_FOREIGN(file=str(self.path / MANIFEST))) from None
                listed = {}
            for name, entry in listed.items():
                self._enter(name, entry)
        if (self.path / _JOURNAL).exists():
            for line in (self.path / _JOURNAL).read_bytes().splitlines():
                with contextlib.suppress(ValueError, TypeError, KeyError):  # the last line may be cut short
                    name, entry = json.loads(line)
                    if _checked(name, entry)["sha256"] == self._digest_of(name):
                        self._enter(name, entry)

    def _enter(self, name: str, entry: Entry) -> None:
        self._forget(name)
        self._entries[name] = entry
        self._by_document.setdefault(entry["document"], set()).add(name)

    def _forget(self, name: str) -> None:
        if entry := self._entries.pop(name, None):
            self._by_document[entry["document"]].discard(name)

    def _journal(self, name: str, entry: Entry) -> None:
        append_line(self.path / _JOURNAL, json.dumps([name, entry]).encode())

    def _digest_of(self, name: str) -> str | None:
        file = self.path / name
        return digest(file.read_bytes()) if file.is_file() else None

    def _is_ours(self, name: str) -> bool:
        return name in self._entries and self._entries[name]["sha256"] == self._digest_of(name)

    def _may_replace(self, name: str, old_digest: str | None, new_digest: str) -> bool:
        return (
            self.force
            or not os.path.lexists(self.path / name)
            or (name in self._entries and self._entries[name]["sha256"] == old_digest)
            or old_digest == new_digest
        )

    def _free_name(self, name: str) -> str:
        """`note.pdf.outdated`, numbered if an edited file already has that name."""
        aside, number = name + OUTDATED, 1
        while os.path.lexists(self.path / aside) and not self._is_ours(aside):
            number += 1
            aside = f"{name}.{number}{OUTDATED}"
        return aside


def _is_plain(name: str) -> bool:
    """A manifest is a file like any other: its names must not lead out of the folder."""
    return Path(name).name == name and "\\" not in name and "\0" not in name and name not in ("", "..")


def _checked(name: str, entry: Any) -> Entry:
    if not _is_plain(name):
        raise ValueError(name)
    return Entry(
        sha256=str(entry["sha256"]),
        project=str(entry["project"]),
        document=str(entry["document"]),
        input=str(entry["input"]),
        version=str(entry.get("version", "")),
    )
