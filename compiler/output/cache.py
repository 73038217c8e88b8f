"""What earlier builds made, by the key of its content. It is believed only while the files are still those bytes."""

import contextlib
import json
from dataclasses import asdict, dataclass
from pathlib import Path

from calcnote.calculations.core.refusal import KeyPath

from ..summary import Summary
from .files import append_line, write_atomically

CACHE = ".calcnote-cache"


@dataclass(frozen=True, slots=True)
class Made:
    key: str
    formats: list[str]
    files: dict[str, str]  # the SHA-256 of each
    summary: Summary | None = None
    notices: list[tuple[KeyPath, str]] | None = None


class Cache:
    """A line is added as each document is done, so a run that is killed keeps what it finished."""

    def __init__(self, folder: Path) -> None:
        self._file = folder / CACHE
        self._made: dict[str, Made] = {}
        self._lines: dict[str, bytes] = {}
        for line in self._file.read_bytes().splitlines() if self._file.is_file() else ():
            with contextlib.suppress(ValueError, TypeError, KeyError, RecursionError):  # a line may be cut short
                name, own = json.loads(line)
                summary = own["summary"] and Summary.from_json(own["summary"])
                notices = [(tuple(path), str(text)) for path, text in own["notices"] or ()]
                self._made[name] = Made(own["key"], list(own["formats"]), dict(own["files"]), summary, notices)
                self._lines[name] = line

    def get(self, name: str, key: str) -> Made | None:
        made = self._made.get(name)
        return made if made and made.key == key else None

    def put(self, name: str, made: Made) -> None:
        self._made[name], self._lines[name] = made, json.dumps([name, asdict(made)], ensure_ascii=False).encode()
        append_line(self._file, self._lines[name])

    def forget(self, name: str) -> None:
        self._made.pop(name, None)
        self._lines.pop(name, None)

    def save(self) -> None:
        if self._lines:
            write_atomically(self._file, b"".join(self._lines[name] + b"\n" for name in sorted(self._lines)))
        else:
            self._file.unlink(missing_ok=True)
