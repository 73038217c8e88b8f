"""The refusal of a file that was given for review."""

from collections.abc import Iterator
from contextlib import contextmanager

from calcnote.calculations.core import Text


class Unusable(Exception):
    """The message does not name the file: the command does."""

    def __init__(self, message: Text, *details: str) -> None:
        super().__init__(message, *details)
        self.message, self.details = message, details


class Foreign(Unusable):
    """A sound PDF that is not ours."""


def is_pdf(head: bytes) -> bool:
    return b"%PDF-" in head and not head.lstrip().startswith((b"{", b"#"))


@contextmanager
def malformed_as(message: Text) -> Iterator[None]:
    """For code that walks stored JSON, which may have any shape."""
    try:
        yield
    except (LookupError, TypeError, ValueError, AttributeError, ArithmeticError, RecursionError):
        raise Unusable(message) from None
