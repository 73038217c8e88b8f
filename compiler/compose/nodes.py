"""The note tree. A writer spells these nodes and nothing else."""

import datetime
import re
from dataclasses import dataclass, field
from typing import Literal

from calcnote.calculations.core.text import Language

from ..assets import Image
from ..typeset.inline import Inlines, Link
from ..typeset.math import Row

Alignment = Literal["left", "center", "right"]

_SVG_SIZE = re.compile(r'width="([\d.]+)mm" height="([\d.]+)mm"')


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

    @property
    def image(self) -> Image:
        size = _SVG_SIZE.search(self.svg)
        assert size
        return Image("svg", f"{self.svg}\n".encode(), float(size[1]), float(size[2]))


@dataclass(slots=True)
class Picture:
    """An image of the user's, numbered with the figures."""

    anchor: str
    label: str
    title: Inlines
    image: Image
    key: Inlines = field(default_factory=list)


Block = Section | Paragraph | Equation | Table | Figure | Picture


def caption(block: Table | Figure | Picture) -> Inlines:
    if not block.title:
        return [block.label]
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
    framed: bool = True
    logo: Image | None = None
    changes: list[list[str]] = field(default_factory=list)  # the cells of the title block's rows, oldest first
    change_lines: list[str] = field(default_factory=list)  # the same in words, for a page without a title block


@dataclass(slots=True)
class Bound:
    title: str
    page: int  # its through number, were there no sheets in front


@dataclass(slots=True)
class Note:
    language: Language
    cover: Cover
    contents_title: str
    blocks: list[Block]
    bound: list[Bound] = field(default_factory=list)  # the notes that follow it in a volume
    pages_before: int = 0  # in the earlier fragments of a volume

    @property
    def sections(self) -> list[Section]:
        return [block for block in self.blocks if isinstance(block, Section)]

    @property
    def figures(self) -> list[Figure]:
        return [block for block in self.blocks if isinstance(block, Figure)]

    @property
    def illustrations(self) -> list[Figure | Picture]:
        return [block for block in self.blocks if isinstance(block, Figure | Picture)]

    @property
    def targets(self) -> set[str]:
        """The anchors that a link leads to."""
        return {
            part.anchor for block in self.blocks for text in texts_of(block) for part in text if isinstance(part, Link)
        }


def texts_of(block: Block) -> list[Inlines]:
    match block:
        case Paragraph():
            return [block.content]
        case Equation():
            return [block.lead, *block.legend, block.after]
        case Table():
            return [block.title, *block.head, *(cell for row in block.rows for cell in row), block.note]
        case Figure() | Picture():
            return [block.key, block.title]
    return []
