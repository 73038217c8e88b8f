"""Why a calculation cannot be made."""

from typing import Literal

from .sources import Source
from .text import Text

Code = Literal["unknown-kind", "unknown-key", "missing", "bad-value", "out-of-range"]
KeyPath = tuple[str | int, ...]


class Refusal(Exception):
    """`path` leads to the input key at fault, and `source` to the clause that forbids the case."""

    def __init__(self, code: Code, message: Text, path: KeyPath = (), source: Source | None = None) -> None:
        super().__init__(code, message, path, source)
        self.code = code
        self.message = message
        self.path = path
        self.source = source
        self.others: list[Refusal] = []  # further faults that the same `verify` found


def out_of_range(message: Text, source: Source | None, *path: str | int) -> Refusal:
    return Refusal("out-of-range", message, path, source)


def bad_value(message: Text, *path: str | int) -> Refusal:
    return Refusal("bad-value", message, path)
