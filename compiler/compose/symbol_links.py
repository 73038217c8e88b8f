"""Makes each symbol of a composed note a link to the step, the input or the table cell that gave its value."""

from collections import ChainMap
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from calcnote.calculations.core import Symbol, Text
from calcnote.calculations.core import record as r

from ..calculate import Calculated
from ..typeset.inline import Inlines, Link, Math, Target
from ..typeset.math import Fenced, Fraction, LinkedName, Name, Node, Power, Root, Row, name_of
from .nodes import Block, Equation, Paragraph, Section, Table, texts_of
from .page import Page, Shown
from .tracing import Cell, Origin, Trace

_Targets = Mapping[Name, Origin | None]


def link_symbols(page: Page, calculations: Sequence[Calculated]) -> None:
    """Changes the page's blocks in place. A symbol whose value could be one of several stays plain."""
    linkers = {n: _Linker(page, page.all_shown[n], item.record) for n, item in enumerate(calculations, 1)}
    linker = None
    for index, block in enumerate(page.blocks):
        linker = linkers.get(page.starts.get(index, 0), linker)
        if isinstance(block, Section) and block.appendix:
            break
        if linker:
            linker.link(block)
    for linker in linkers.values():
        linker.mark_targets()


class _Linker:
    def __init__(self, page: Page, shown: Shown, record: r.Record) -> None:
        self._page, self._prefix = page, shown.prefix
        self._cells: dict[str, Inlines] = {}  # by the anchors that they get if a link leads to them
        self._wanted: set[str] = set()
        cells = {key: anchor for own in shown.repeats for key, anchor in self._table_cells(*own)}
        self._trace = Trace(record, shown.prefix, self._inputs(shown), cells)
        self._anywhere = self._trace.unambiguous()
        self._input_cells = {id(cell) for *_, cell in shown.inputs}
        self._repeats = {table.anchor: repeat.id for repeat, _, table in shown.repeats}
        self._results = {id(cell): result for result, cell in shown.results}

    def link(self, block: Block) -> None:
        if isinstance(block, Table):
            self._table(block)
            return
        own = self._trace.steps.get(block.anchor or "", {}) if isinstance(block, Equation | Paragraph) else {}
        targets = ChainMap(own, self._anywhere)
        for text in texts_of(block):
            self._text(text, targets)
        if isinstance(block, Equation):
            block.lines = [self._row(line, targets) for line in block.lines]

    def mark_targets(self) -> None:
        for anchor in self._wanted & self._cells.keys():
            self._cells[anchor].insert(0, Target("", anchor))

    def _inputs(self, shown: Shown) -> Iterator[Origin]:
        for number, (symbol, given, owner, cell) in enumerate(shown.inputs, 1):
            anchor = self._anchor(f"given-{number}", cell)
            beside = (
                tuple((own, value) for _, _, own, value in owner.quantities() if value is not None) if owner else ()
            )
            values = [
                value for value in (given if isinstance(given, list) else [given]) if isinstance(value, int | float)
            ]
            yield from (Origin(symbol, value, anchor, beside=beside) for value in values)

    def _table_cells(
        self, repeat: r.Repeat, columns: Sequence[Symbol | Text], table: Table
    ) -> Iterator[tuple[Cell, str]]:
        # Subheadings stand between the rows, and totals after them.
        rows = [cells for cells in table.rows if len(cells) == len(table.head)][: len(repeat.rows)]
        for line, cells in enumerate((table.head, *rows)):
            for number, column in enumerate((None, *columns)):
                if column is None or isinstance(column, Symbol):
                    anchor = self._anchor(f"{repeat.id}-{line}-{number}", cells[number])
                    yield (repeat.id, line - 1 if line else None, column), anchor

    def _anchor(self, name: str, cell: Inlines) -> str:
        self._cells[self._prefix + name] = cell
        return self._prefix + name

    def _table(self, table: Table) -> None:
        if any(id(cell) in self._input_cells for cells in table.rows for cell in cells):
            return
        columns = self._trace.columns.get(self._repeats.get(table.anchor, ""), {})
        for text in (table.title, *table.head, table.note):
            self._text(text, ChainMap(columns, self._anywhere))
        for cells in table.rows:
            # A row of the table of checks starts with a link to its step.
            step = next((part.anchor for part in cells[0] if isinstance(part, Link)), "")
            targets = ChainMap(self._trace.steps.get(step, {}), self._anywhere)
            for cell in cells:
                if result := self._results.get(id(cell)):
                    origin = self._trace.origin(result.symbol, result.value, result.step)
                    self._text(cell, {name_of(result.symbol.name): origin})
                else:
                    self._text(cell, targets)

    def _text(self, text: Inlines, targets: _Targets) -> None:
        text[:] = [Math(self._row(part.row, targets)) if isinstance(part, Math) else part for part in text]

    def _row(self, row: Row, targets: _Targets) -> Row:
        return tuple(self._node(node, targets) for node in row)

    def _node(self, node: Node, targets: _Targets) -> Node:
        match node:
            case Name() if (origin := targets.get(node)) and origin.anchor:
                self._wanted.add(origin.anchor)
                meaning = self._page.plain(origin.symbol.meaning)
                return LinkedName(node.base, node.subscript, node.italic, origin.anchor, meaning)
            case Fraction(above, below):
                return Fraction(self._row(above, targets), self._row(below, targets))
            case Power(base, exponent):
                return Power(self._row(base, targets), self._row(exponent, targets))
            case Root(body) | Fenced(body):
                return replace(node, body=self._row(body, targets))
        return node
