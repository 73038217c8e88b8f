"""A refusal, located in the project file."""

from dataclasses import dataclass

from calcnote.calculations.core import Refusal
from calcnote.calculations.core.refusal import KeyPath
from calcnote.calculations.core.text import Language


@dataclass(frozen=True)
class Problem:
    refusal: Refusal
    path: KeyPath
    line: int | None

    @property
    def key(self) -> str:
        """The path as a user reads it: `documents[0].calculations[0].input.pile.side`."""
        return "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in self.path).lstrip(".")


class Unreadable(Exception):
    """The project as a whole is refused."""

    def __init__(self, problems: list[Problem], language: Language = "ru") -> None:
        super().__init__(problems)
        self.problems = problems
        self.language = language
