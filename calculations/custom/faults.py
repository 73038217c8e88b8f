"""Gathers the faults of a method, so that its author sees them all at once."""

from collections.abc import Iterator
from contextlib import contextmanager

from calcnote.calculations.core import Refusal

from .names import identity
from .scope import Scope, Spoilt

_MOST = 30


class Faults:
    def __init__(self) -> None:
        self._found: list[Refusal] = []

    @contextmanager
    def at(self, *path: str | int) -> Iterator[None]:
        """A refusal ends the block, and is kept under the path."""
        try:
            yield
        except Refusal as refusal:
            self._found.append(Refusal(refusal.code, refusal.message, (*path, *refusal.path)))
        except Spoilt:
            pass

    @contextmanager
    def defining(self, typed: str, scope: Scope, *path: str | int) -> Iterator[None]:
        """If the block fails, what uses the symbol is not blamed as well."""
        key = identity(typed)
        with self.at(*path):
            yield
        scope.later.discard(key)
        if key not in scope.symbols:
            scope.spoilt.add(key)

    def refuse_any(self) -> None:
        if self._found:
            first, *others = self._found[:_MOST]
            first.others = others
            raise first
