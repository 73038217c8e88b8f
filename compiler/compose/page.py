"""Collects the blocks of a note: numbers them, resolves citations and explains each symbol once."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from calcnote.calculations.core import ELEMENTARY, Input, Source, Symbol, Text, joined, neutral
from calcnote.calculations.core import record as r
from calcnote.calculations.core.sources import AUTHORS_METHOD, with_additions
from calcnote.calculations.core.units import Unit

from ..assets import Image
from ..resources import say
from ..typeset.breaking import broken
from ..typeset.inline import Inlines, Link, capitalised, inlines, named_with_unit, plain, unit_label
from ..typeset.math import SEMICOLON, Row, Word
from ..typeset.numbers import column
from ..typeset.style import Style
from .nodes import Alignment, Block, Equation, Figure, Paragraph, Picture, Section, Table
from .svg import svg_of

APPENDIX = "appendix"
_COMMA, _FULL_STOP = Word(","), Word(".")


@dataclass(slots=True)
class Shown:
    """Where a calculation's values stand in tables, for the links of its symbols."""

    prefix: str = ""
    inputs: list[tuple[Symbol, object, Input | None, Inlines]] = field(default_factory=list)  # with the value's model
    repeats: list[tuple[r.Repeat, Sequence[Symbol | Text], Table]] = field(default_factory=list)
    results: list[tuple[r.Result, Inlines]] = field(default_factory=list)


class Page:
    def __init__(self, style: Style, doubts: Sequence[Source]) -> None:
        self.style = style
        self.blocks: list[Block] = []
        self.prefix = ""  # of the anchors of the current calculation
        letter = self.plain(say("appendix_letter"))
        self.doubts = {source.id: Link(f"{letter}.{n}", f"{APPENDIX}-{n}") for n, source in enumerate(doubts, 1)}
        self.converted: set[tuple[Symbol, float, Unit]] = set()  # conversions that were already printed
        self._worked: dict[object, tuple[str, Link]] = {}  # with the prefix of the calculation that printed it
        self.shown = Shown()  # of the current calculation
        self.all_shown: dict[int, Shown] = {}
        self.starts: dict[int, int] = {}  # the number of the calculation that begins at a block
        self._counts: Counter[str] = Counter()
        self._section_numbers: list[int] = []
        self._explained: dict[str, Symbol] = {}
        self._citations: dict[tuple[str, ...], Inlines] = {}

    def inlines(self, content: object) -> Inlines:
        return inlines(content, self.style)

    def cell(self, content: object) -> Inlines:
        return ["—"] if content is None else inlines(content, self.style, running=False)

    def plain(self, content: object) -> str:
        return plain(content, self.style)

    def sentence(self, content: object, *sources: Source | None, end: str = ".") -> Inlines:
        """The phrase with a capital, its citation and its final mark."""
        words = capitalised(self.inlines(content))
        if isinstance(last := words[-1], str):
            # A user's paragraph may end in a mark of its own.
            end = last[-1] if end == "." and last.endswith((":", ";", "!", "?", "…")) else end
            words[-1] = last.removesuffix(end).removesuffix(".")
        return self.inlines([*words, *self.cite(*(source for source in sources if source)), end])

    def cite(self, *sources: Source) -> Inlines:
        """The first source is named; all that need checking point to the appendix."""
        if not sources or sources[0] in (ELEMENTARY, AUTHORS_METHOD):
            return []
        key = tuple(with_additions(sources))
        if key not in self._citations:
            first = sources[0]
            place = Link(self.plain(first), f"norm-{first.norm.key}") if first.norm else first
            items = [self.doubts[name] for name in key if name in self.doubts]
            see = [say("see", item=joined(", ", *items))] if items else []
            self._citations[key] = self.inlines(neutral(" [{cite}]", cite=joined("; ", place, *see)))
        return self._citations[key]

    def section(self, level: int, title: object) -> None:
        numbers = (self._section_numbers + [0] * level)[:level]
        self._section_numbers = [*numbers[:-1], numbers[-1] + 1]
        number = ".".join(map(str, self._section_numbers))
        self.blocks.append(Section(f"section-{number.replace('.', '-')}", level, number, self.plain(title)))

    def paragraph(self, content: object, *sources: Source | None) -> None:
        self.blocks.append(Paragraph(self.sentence(content, *sources)))

    def run_in(self, step_id: str, words: Inlines, symbols: Iterable[Symbol] = ()) -> None:
        """A step that is short enough to stand in its sentence."""
        meanings = self.meanings(symbols)
        content = self.inlines([*words, " ", *meanings] if meanings else words)
        self.blocks.append(Paragraph(content, "step", self.anchor(step_id)))

    def equation(
        self,
        step_id: str,
        lead: Inlines,
        row: Row,
        symbols: Iterable[Symbol] = (),
        after: object = None,
        numbered: bool = True,
        beside: Row = (),
    ) -> None:
        """`beside` is a second formula that goes before `row`, on lines of its own."""
        legend = self.legend(symbols)
        row = (*row, _COMMA if legend else _FULL_STOP)
        lines = broken(row)
        if beside:
            row, lines = (*beside, SEMICOLON, *row), [*broken((*beside, Word(";"))), *lines]
        number = f"({self._next('equation')})" if numbered else None
        following = [] if after is None else self.inlines(after)
        self.blocks.append(Equation(self.anchor(step_id), number, lead, row, lines, following, legend))

    def table(
        self,
        mention: Text,
        title: object,
        head: list[Inlines],
        alignments: list[Alignment],
        rows: list[list[Inlines]],
        note: object = None,
    ) -> Table:
        """`mention` is the sentence that cites the table by its `number`."""
        number = self._next("table")
        anchor = f"table-{number}"
        self.blocks.append(Paragraph(self.sentence(mention(number=Link(str(number), anchor))), "lead"))
        label, continued = (self.plain(say(key, number=number)) for key in ("table", "table_continued"))
        footnote = [] if note is None else self.inlines(note)
        table = Table(anchor, label, continued, capitalised(self.inlines(title)), head, alignments, rows, footnote)
        self.blocks.append(table)
        return table

    def figure(self, mention: Text, figure: r.Figure) -> None:
        number = self._next("figure")
        anchor, drawing = f"figure-{number}", figure.draw(self.style.system)
        self.paragraph(mention(number=Link(str(number), anchor)))
        key, label = self.cell(joined("; ", *drawing.key)), self.plain(say("figure", number=number))
        self.blocks.append(Figure(anchor, label, self.inlines(figure.title), key, svg_of(drawing, self.style, anchor)))

    def picture(self, title: str, image: Image) -> None:
        number = self._next("figure")
        anchor = f"figure-{number}"
        mention = say("titled_figure" if title else "see_figure", title=title, number=Link(str(number), anchor))
        self.blocks.append(Paragraph(self.inlines(mention), "lead"))
        self.blocks.append(Picture(anchor, self.plain(say("figure", number=number)), self.inlines(title), image))

    def anchor(self, step_id: str) -> str:
        return f"{self.prefix}{step_id}"

    def begin_calculation(self, number: int) -> None:
        """Each calculation has symbols of its own."""
        self.prefix = f"c{number}-"
        self.shown = self.all_shown.setdefault(number, Shown(self.prefix))
        self.starts[len(self.blocks)] = number
        self._explained.clear()
        self.converted.clear()

    def worked_earlier(self, step: r.FormulaStep) -> Link | None:
        """The subsection where another calculation has printed this very line, if one has."""
        line = step.formula.symbol, step.worked.plan.written, step.source.id, tuple(step.worked.operands)
        here = Link(".".join(map(str, self._section_numbers)), self.anchor(step.id))
        prefix, link = self._worked.setdefault(line, (self.prefix, here))
        return None if prefix == self.prefix else link

    def introduce(self, *symbols: Symbol) -> None:
        self._explained.update((symbol.name, symbol) for symbol in symbols)

    def unexplained(self, symbols: Iterable[Symbol]) -> list[Symbol]:
        """Those of the symbols that are new here; the caller must explain them."""
        new = [symbol for symbol in dict.fromkeys(symbols) if self._explained.get(symbol.name) is not symbol]
        for symbol in new:
            self.introduce(symbol)
        return new

    def meaning(self, symbol: Symbol) -> Text:
        """`symbol — meaning, unit`."""
        return joined(" — ", symbol, named_with_unit(symbol.meaning, symbol.unit, self.style))

    def meanings(self, symbols: Iterable[Symbol]) -> Inlines:
        """A sentence that explains the new symbols in running text; nothing if there are none."""
        new = self.unexplained(symbols)
        return self.inlines(say("here", meanings=joined("; ", *map(self.meaning, new)))) if new else []

    def heading(self, symbol: Symbol) -> Inlines:
        """Of a table column: the symbol, then its unit after a comma, where the line may break."""
        label = unit_label(symbol.unit, self.style)
        return self.cell(joined(", ", symbol, label) if label else symbol)

    def numbers(self, symbol: Symbol, values: Sequence[float | None]) -> list[Inlines]:
        """The cells of a column of numbers."""
        factor = symbol.unit.printed_in(self.style.system).factor
        digits = iter(column([value / factor for value in values if value is not None]))
        return [self.cell(None if value is None else next(digits).text(self.style.language)) for value in values]

    def legend(self, symbols: Iterable[Symbol]) -> list[Inlines]:
        new = self.unexplained(symbols)
        lines = [
            self.inlines(neutral("{line}{end}", line=self.meaning(s), end="." if s is new[-1] else ";")) for s in new
        ]
        return [self.inlines(joined(" ", say("where"), lines[0])), *lines[1:]] if lines else []

    def _next(self, series: str) -> int:
        self._counts[series] += 1
        return self._counts[series]
