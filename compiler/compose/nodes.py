"""The note tree. A writer spells these nodes and nothing else."""

import datetime
from dataclasses import dataclass, field
from typing import Literal

from calcnote.calculations.core.text import Language

from ..typeset.inline import Inlines
from ..typeset.math import Row

Alignment = Literal["left", "center", "right"]


@dataclass(slots=True)
class Section:
    anchor: str
    level: int
    number: str  # "4.2", "Приложение А", or empty
    title: str
    appendix: bool = False


@dataclass(slots=True)
class Paragraph:
    """An `item` is one of a list; a `lead` introduces what follows and stays with it."""

    content: Inlines
    role: Literal["text", "step", "lead", "item", "code"] = "text"
    anchor: str | None = None


@dataclass(slots=True)
class Equation:
    """One step: its sentence, its formula whole and broken into lines, and what follows from it."""

    anchor: str
    number: str | None
    lead: Inlines
    row: Row
    lines: list[Row]
    after: Inlines = field(default_factory=list)
    legend: list[Inlines] = field(default_factory=list)  # comes before `after`; the first starts with «где»


@dataclass(slots=True)
class Table:
    """A row of one cell is a subheading across the table."""

    anchor: str
    label: str
    continued: str
    title: Inlines
    head: list[Inlines]
    alignments: list[Alignment]
    rows: list[list[Inlines]]
    note: Inlines = field(default_factory=list)


@dataclass(slots=True)
class Figure:
    anchor: str
    label: str
    title: Inlines
    key: Inlines
    svg: str


Block = Section | Paragraph | Equation | Table | Figure


def caption(block: Table | Figure) -> Inlines:
    return [f"{block.label} — ", *block.title]


@dataclass(slots=True)
class Cover:
    organisation: str
    project: str
    kind: str  # «Расчётная записка»
    title: str
    designation: str
    stage: str
    stage_line: str
    signatures: list[tuple[str, str]]
    date: datetime.date | None
    date_line: str


@dataclass(slots=True)
class Note:
    language: Language
    cover: Cover
    contents_title: str
    blocks: list[Block]

    @property
    def sections(self) -> list[Section]:
        return [block for block in self.blocks if isinstance(block, Section)]

    @property
    def figures(self) -> list[Figure]:
        return [block for block in self.blocks if isinstance(block, Figure)]
