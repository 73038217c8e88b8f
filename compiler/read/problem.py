"""A refusal, located in the project file or in one of its tables."""

from dataclasses import dataclass
from typing import NamedTuple

from calcnote.calculations.core import Refusal
from calcnote.calculations.core.refusal import KeyPath
from calcnote.calculations.core.spelling import excerpt
from calcnote.calculations.core.text import Language


class Cell(NamedTuple):
    """A place in a table: a cell, a whole row or the whole file. Rows count from 1 and columns from 0."""

    file: str  # as the project names it
    sheet: str | None = None
    row: int | None = None
    column: int | None = None

    @property
    def name(self) -> str | None:
        return None if self.column is None else f"{column_letters(self.column)}{self.row}"


Place = int | Cell | None  # a number is a line of the project file


def column_letters(column: int) -> str:
    before, letter = divmod(column, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + letter)


@dataclass(frozen=True)
class Problem:
    refusal: Refusal
    path: KeyPath
    place: Place

    @property
    def line(self) -> int | None:
        return self.place.row if isinstance(self.place, Cell) else self.place

    @property
    def key(self) -> str:
        return key_text(self.path)


def key_text(path: KeyPath) -> str:
    """The path as a user reads it: `documents[0].calculations[0].input.pile.side`."""
    return "".join(f"[{part}]" if isinstance(part, int) else f".{excerpt(part)}" for part in path).lstrip(".")


class Unreadable(Exception):
    """A whole file is refused."""

    def __init__(self, problems: list[Problem], language: Language = "ru") -> None:
        super().__init__(problems)
        self.problems = problems
        self.language = language


def unreadable(refusal: Refusal, place: Place) -> Unreadable:
    return Unreadable([Problem(refusal, (), place)])
