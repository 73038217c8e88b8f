"""Writes that survive a killed process, and the lock that keeps two builds apart."""

import hashlib
import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

_LOCK = ".calcnote-lock"
_TEMPORARY = ".calcnote-{}.tmp"


def write_atomically(file: Path, content: bytes) -> None:
    temporary = file.with_name(_TEMPORARY.format(os.getpid()))
    try:
        with temporary.open("wb") as stream:
            stream.write(content)
            stream.flush()
            os.fsync(stream.fileno())
        temporary.replace(file)
    finally:
        temporary.unlink(missing_ok=True)


def append_line(file: Path, line: bytes) -> None:
    """The line end comes first, to part it from a line that was cut short."""
    with file.open("ab") as stream:
        stream.write(b"\n" + line)


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


@contextmanager
def locked(folder: Path, on_waiting: Callable[[], None]) -> Iterator[None]:
    """The system frees the lock of a process that dies, so it is never stale."""
    from filelock import FileLock, Timeout

    folder.mkdir(parents=True, exist_ok=True)
    lock = FileLock(folder / _LOCK)
    try:
        lock.acquire(blocking=False)
    except Timeout:
        on_waiting()
        lock.acquire()
    try:
        for left in folder.glob(_TEMPORARY.format("*")):
            left.unlink()
        yield
    finally:
        lock.release()
