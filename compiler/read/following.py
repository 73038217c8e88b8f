"""Learns which files a project reads or looks for, so that a preview can tell when any of them changes."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from pathlib import Path

_Stamp = tuple[int, int, int, int] | None  # None for a file that is not there


@dataclass
class Followed:
    """Each file is stamped before it is read, so a save during the reading is not missed."""

    stamps: dict[Path, _Stamp] = field(default_factory=dict)
    locked: set[Path] = field(default_factory=set)  # another program may free these without changing them

    def changed(self) -> bool:
        return self.current() != self.stamps or any(map(_opens, self.locked))

    def current(self) -> dict[Path, _Stamp]:
        return {path: _stamp(path) for path in self.stamps}

    def folders(self) -> set[Path]:
        """Where a change would show: the nearest folder that exists, of each file and of what a link leads to."""
        paths = {own for path in self.stamps for own in (path, Path(os.path.realpath(path) if _stamp(path) else path))}
        return {next(filter(os.path.isdir, (path, *path.parents)), Path()) for path in paths}


_FOLLOWED: ContextVar[Followed | None] = ContextVar("followed", default=None)


@contextmanager
def following() -> Iterator[Followed]:
    followed = Followed()
    token = _FOLLOWED.set(followed)
    try:
        yield followed
    finally:
        _FOLLOWED.reset(token)


def follow(path: Path, locked: bool = False) -> None:
    """To be called before a file or a folder is looked at."""
    if followed := _FOLLOWED.get():
        followed.stamps.setdefault(path, _stamp(path))
        if locked:
            followed.locked.add(path)


def _stamp(path: Path) -> _Stamp:
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino


def _opens(path: Path) -> bool:
    try:
        path.open("rb").close()
    except OSError:
        return False
    return True
