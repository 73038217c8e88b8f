"""The blocks of a note in Word's own terms: styles, numbered headings, fields for numbers, and bookmarks."""

import re
from collections.abc import Iterator
from html import escape

from ...assets import Image
from ...compose.nodes import Block, Equation, Figure, Note, Paragraph, Picture, Section, Table, caption
from ...compose.sheet import TEXT_WIDTH
from ...typeset.inline import Inline, Inlines, Link, Math, Strong, flat
from ..columns import LINE_BREAK, Column, fit_columns
from ..superscripts import with_powers
from .math import omml_of, runs_of
from .text import RAISED, emus, field, field_mark, field_start, font_size, paragraph, run, twips

_STYLES = {"text": "BodyText", "step": "Step", "lead": "Lead", "item": "ListBullet", "code": "Checksum"}
_NUMBER_WIDTH = 12  # mm, of the column of formula numbers
_ROW_HEIGHT = 8
_LONGEST_KEPT = 8  # lines of a step that stay on one sheet
_KEEP = "<w:keepNext/>"
_UNNUMBERED = '<w:numPr><w:numId w:val="0"/></w:numPr><w:ind w:firstLine="0"/><w:jc w:val="center"/>'
# Inside a TOC field LibreOffice freezes the page numbers, so only Word is shown that field.
_FOR_WORD = '<mc:AlternateContent><mc:Choice Requires="w15">{}</mc:Choice><mc:Fallback/></mc:AlternateContent>'
_DIGITS = re.compile(r"(\d+)")
_GRAPHIC = (
    '<wp:docPr id="{number}" name="{name}" descr="{description}"/><a:graphic>'
    '<a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic>'
    '<pic:nvPicPr><pic:cNvPr id="{number}" name="{name}"/><pic:cNvPicPr/></pic:nvPicPr>'
    '<pic:blipFill><a:blip r:embed="{name}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>'
    '<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom>'
    "</pic:spPr></pic:pic></a:graphicData></a:graphic>"
)


class Body:
    def __init__(self, note: Note) -> None:
        self.note = note
        self.images: dict[str, Image] = {}  # by the id of the relationship
        anchors = sorted(note.targets | {section.anchor for section in note.sections})
        # Word hides a bookmark that starts with an underscore, and allows it few characters.
        self._bookmarks = {anchor: number for number, anchor in enumerate(anchors, 1)}
        self._numbered = {block.anchor for block in note.blocks if isinstance(block, Table | Figure | Picture)}
        self._drawings = 0
        self._in_appendix = False

    def blocks(self) -> str:
        return "\n".join(part for block in self.note.blocks for part in self._block(block))

    def contents(self) -> str:
        """The page numbers are fields, which the program that opens the file works out."""
        entries = []
        for section in (section for section in self.note.sections if section.level <= 3):
            title = run(f"{section.number}{'.' * section.appendix} {section.title}".strip())
            page = field(rf"PAGEREF {self._name(section.anchor)} \h", " ")
            entries.append((section.level, self._link(section.anchor, f"{title}<w:r><w:tab/></w:r>{page}")))
        start, end = (_FOR_WORD.format(mark) for mark in (field_start(r'TOC \o "1-3" \h \z'), field_mark("end")))
        return "\n".join(
            paragraph(f"TOC{level}", start * (index == 0) + entry + end * (index == len(entries) - 1))
            for index, (level, entry) in enumerate(entries)
        )

    def drawing(self, name: str, image: Image, description: str = "", at: tuple[float, float] | None = None) -> str:
        """In the line, or `at` a place on the sheet."""
        self.images.setdefault(name, image)
        self._drawings += 1
        size = f'cx="{emus(image.width)}" cy="{emus(image.height)}"'
        graphic = _GRAPHIC.format(number=self._drawings, name=name, description=escape(description), size=size)
        if at is None:
            return f"<w:r><w:drawing><wp:inline><wp:extent {size}/>{graphic}</wp:inline></w:drawing></w:r>"
        place = "".join(
            f'<wp:position{axis} relativeFrom="page"><wp:posOffset>{emus(offset)}</wp:posOffset></wp:position{axis}>'
            for axis, offset in zip("HV", at, strict=True)
        )
        return (
            '<w:r><w:drawing><wp:anchor simplePos="0" relativeHeight="1" behindDoc="1" locked="0" layoutInCell="1" '
            f'allowOverlap="1"><wp:simplePos x="0" y="0"/>{place}<wp:extent {size}/><wp:wrapNone/>{graphic}'
            "</wp:anchor></w:drawing></w:r>"
        )

    def _block(self, block: Block) -> Iterator[str]:
        match block:
            case Equation():
                yield from self._equation(block)
            case Paragraph(content, role, anchor):
                style = "AppendixText" if self._in_appendix and role in ("text", "lead") else _STYLES[role]
                yield paragraph(style, self._marked(anchor, self._inlines(content)))
            case Section(anchor, level, number, title, appendix):
                self._in_appendix |= appendix
                text = f"{run(number)}<w:r><w:br/></w:r>{run(title)}" if appendix else run(title)
                look = "<w:pageBreakBefore/>" * (appendix or block is self.note.blocks[0])
                look += _UNNUMBERED * (appendix or not number)
                yield paragraph(f"Heading{level}", self._marked(anchor, text), look)
            case Table():
                yield from self._table(block)
            case Figure() | Picture():
                yield paragraph("Figure", self.drawing(block.anchor, block.image, flat(caption(block))))
                if block.key:
                    yield paragraph("FigureKey", self._inlines(block.key))
                yield paragraph("FigureCaption", self._caption(block))
            case _:
                raise TypeError(f"Word has no spelling for {block!r}")

    def _equation(self, step: Equation) -> Iterator[str]:
        """Its lines are the rows of a table without borders, whose second column holds the number."""
        yield paragraph("Step", self._marked(step.anchor, self._inlines(step.lead)), _KEEP)
        whole = len(step.lines) + len(step.legend) <= _LONGEST_KEPT
        widths, rows = (TEXT_WIDTH - _NUMBER_WIDTH, _NUMBER_WIDTH), []
        for index, line in enumerate(step.lines, 1):
            last = index == len(step.lines)
            keep = _KEEP * (bool(step.legend) if last else whole)
            number = self._counted(step.number, "Equation") if last and step.number else ""
            formula = paragraph("Formula", f"<m:oMathPara>{omml_of(line)}</m:oMathPara>", keep)
            rows.append(_row(_cell(widths[0], formula) + _cell(widths[1], paragraph("FormulaNumber", number, keep))))
        yield _grid("Borderless", widths, rows)
        for index, words in enumerate(step.legend):
            yield paragraph("Legend" if index else "LegendFirst", self._inlines(words))
        if step.after:
            yield paragraph("Step", self._inlines(step.after))

    def _table(self, table: Table) -> Iterator[str]:
        table, size, columns = fit_columns(table, TEXT_WIDTH)
        look, height = font_size(size), f'<w:trHeight w:val="{twips(_ROW_HEIGHT)}"/>'

        def cell(content: Inlines, column: Column, side: str, keep: bool) -> str:
            slack = f'<w:ind w:right="{twips(0.9 * column.slack)}"/>' * (side == "right")
            place = f'{_KEEP * keep}{slack}<w:jc w:val="{side}"/><w:rPr>{look}</w:rPr>'
            return _cell(column.width, paragraph("TableText", self._inlines(content, look), place))

        head = "".join(cell(words, column, "center", True) for words, column in zip(table.head, columns, strict=True))
        rows = [_row(head, f"{height}<w:tblHeader/>")]
        for row in table.rows:
            if len(row) < len(columns):
                cells = _cell(TEXT_WIDTH, paragraph("TableText", self._inlines(row[0], look), _KEEP), len(columns))
            else:
                cells = "".join(cell(*parts, False) for parts in zip(row, columns, table.alignments, strict=True))
            rows.append(_row(cells, height))
        yield paragraph("Caption", self._caption(table))
        yield _grid("TableGrid", tuple(column.width for column in columns), rows)
        yield paragraph("TableNote", self._inlines(table.note)) if table.note else paragraph("TableGap", "")

    def _caption(self, block: Table | Figure | Picture) -> str:
        label = self._counted(block.label, "Table" if isinstance(block, Table) else "Figure", block.anchor)
        return label + (self._inlines([" — ", *block.title]) if block.title else "")

    def _counted(self, label: str, series: str, anchor: str | None = None) -> str:
        """The label with its number as a field, so that Word renumbers after an edit."""
        before, number, after = _DIGITS.split(label, maxsplit=1)
        return run(before) + self._marked(anchor, field(rf"SEQ {series} \* ARABIC", number)) + run(after)

    def _marked(self, anchor: str | None, content: str) -> str:
        if anchor not in self._bookmarks:
            return content
        assert anchor
        mark = f'w:id="{self._bookmarks[anchor]}"'
        return f'<w:bookmarkStart {mark} w:name="{self._name(anchor)}"/>{content}<w:bookmarkEnd {mark}/>'

    def _name(self, anchor: str) -> str:
        return f"_Ref{self._bookmarks[anchor]:06}"

    def _link(self, anchor: str, content: str) -> str:
        return f'<w:hyperlink w:anchor="{self._name(anchor)}">{content}</w:hyperlink>'

    def _inlines(self, parts: Inlines, look: str = "") -> str:
        return "".join(self._inline(part, look) for part in parts)

    def _inline(self, part: Inline, look: str) -> str:
        match part:
            case str() if part == LINE_BREAK:
                return "<w:r><w:br/></w:r>"
            case str():
                return "".join(run(text, look + RAISED * raised) for text, raised in with_powers(part))
            case Math(row):
                # A lone symbol is text. So is a formula in a table, as LibreOffice sets every equation at 12 pt.
                return runs_of(row, look) if look or len(row) == 1 else omml_of(row)
            case Link(text, anchor) if anchor in self._numbered and text.isdigit():
                return field(rf"REF {self._name(anchor)} \h", text, look)
            case Link(text, anchor):
                return self._link(anchor, run(text, look))
            case Strong(text, alarming):
                return run(text, f'<w:rStyle w:val="{"Alarm" if alarming else "Strong"}"/>{look}')
        raise TypeError(f"Word has no spelling for {part!r}")


def _cell(width: float, content: str, span: int = 1) -> str:
    spanned = f'<w:gridSpan w:val="{span}"/>' * (span > 1)
    shape = f'<w:tcW w:w="{twips(width)}" w:type="dxa"/>{spanned}<w:vAlign w:val="center"/>'
    return f"<w:tc><w:tcPr>{shape}</w:tcPr>{content}</w:tc>"


def _row(cells: str, properties: str = "") -> str:
    return f"\n<w:tr><w:trPr><w:cantSplit/>{properties}</w:trPr>{cells}</w:tr>"


def _grid(style: str, widths: tuple[float, ...], rows: list[str]) -> str:
    columns = "".join(f'<w:gridCol w:w="{twips(width)}"/>' for width in widths)
    return (
        f'<w:tbl><w:tblPr><w:tblStyle w:val="{style}"/><w:tblW w:w="{twips(TEXT_WIDTH)}" w:type="dxa"/>'
        f'<w:jc w:val="center"/><w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>{columns}</w:tblGrid>'
        f"{''.join(rows)}</w:tbl>"
    )
