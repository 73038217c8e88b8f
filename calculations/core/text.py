"""Wording in both languages, kept unrendered until a note is composed."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum
from typing import Literal

Language = Literal["ru", "en"]


@dataclass(frozen=True, slots=True, eq=False)
class Text:
    """A phrase. `$F_u$` in it is a symbol, and `{name}` a place for an argument.

    An argument is a Text, a Choice, a Symbol, an Amount, a Source, a number, or a `str`.
    A `str` is the user's own text: it is printed verbatim and never searched for markup.
    """

    ru: str
    en: str
    arguments: Mapping[str, object] = field(default_factory=dict)

    def __call__(self, **arguments: object) -> "Text":
        return Text(self.ru, self.en, {**self.arguments, **arguments})

    def pattern(self, language: Language) -> str:
        return self.ru if language == "ru" else self.en


def neutral(pattern: str, **arguments: object) -> Text:
    """A phrase that is the same in both languages."""
    return Text(pattern, pattern, arguments)


def verbatim(text: str) -> Text:
    """The user's own words, where a phrase is needed."""
    return neutral("{text}", text=text)


def aside(*parts: object) -> Text:
    """The parts in round brackets."""
    return neutral("({parts})", parts=joined(", ", *parts))


def joined(separator: str, *parts: object) -> Text:
    arguments = {f"p{index}": part for index, part in enumerate(parts)}
    return neutral(separator.join(f"{{{name}}}" for name in arguments), **arguments)


class Choice(Enum):
    """One of a few options. The member's name is its key in a project file, where its texts are accepted too."""

    def __init__(self, ru: str, en: str, *other_names: str) -> None:
        self.text = Text(ru, en)
        self.names = (ru, en, *other_names)

    @property
    def rare(self) -> bool:
        """Few methods know such an option, so a field takes it only if it is declared with `rare`."""
        return False
