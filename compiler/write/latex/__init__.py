"""A LaTeX source for a person to edit: LaTeX itself numbers its sections, formulas, tables and figures."""

import re
from collections.abc import Iterator
from typing import Any

from markupsafe import Markup
from pylatex import Command, LongTable, MultiColumn, NoEscape
from pylatex.base_classes import Environment

from ...assets import Image, Templates
from ...compose.nodes import Block, Equation, Figure, Note, Paragraph, Picture, Section, Table
from ...compose.sheet import TEXT_WIDTH, Cell, Stamp, sheet_of
from ...resources import say
from ...typeset.breaking import LINE_WIDTH
from ...typeset.inline import Inline, Inlines, Link, Math, Strong, flat, plain
from ...typeset.math import Row
from ...typeset.style import Style
from ...typeset.widths import row_width
from ..columns import LINE_BREAK, fit_columns
from ..environment import BUILT_IN, fitted_logo, office_file, render
from ..pdf import converted
from .math import tex_of
from .text import definitions, escaped

_NARROWER = 0.92  # Computer Modern at this share of a size is as wide as the font that the widths are measured in
_NEARLY_FULL = 0.85
_LONGEST_KEPT = 6  # lines of a formula that stay on one sheet
_HEADINGS = ("section", "subsection", "subsubsection", "paragraph")
_COLUMNS = {"left": "L", "center": "C", "right": "R"}
_UNSAFE = re.compile(r"[^\w.-]|_(?=[0-9A-F]+_)")
_CHARACTERS = "% characters\n"


def write_latex(note: Note, name: str, templates: Templates = BUILT_IN) -> tuple[str, dict[str, Image | bytes]]:
    """The source, and what it includes by the files' names; `latex_files` converts the images among them."""
    sheet, writer = sheet_of(note.cover, note.language), _Writer(note, name)

    def asset(file: str) -> Markup:
        included = f"{writer.stem}.office.{_safe(file)}"
        writer.files[included] = office_file(templates, file)
        return Markup(included)

    source = render(
        "note.tex.jinja",
        templates,
        escaped,
        note=note,
        cover=note.cover,
        margins=sheet.margins,
        words={key: plain(say(key, number=""), Style(note.language)).strip() for key in ("table", "figure")},
        continued=Markup(
            escaped(plain(say("table_continued", number="@"), Style(note.language))).replace("@", r"\thetable")
        ),
        stamps={key: Markup("\n".join(writer.stamp(getattr(sheet, key)))) for key in ("common", "first", "later")},
        characters=Markup(_CHARACTERS.strip()),
        logo=lambda width, height: Markup(writer.image("logo", fitted_logo(note, width, height))),
        asset=asset,
        body=Markup("\n\n".join(map(writer.block, note.blocks))),
    )
    printed = re.sub(r"(?<!\\)%.*|\\includegraphics.*|\t", "", source)
    return source.replace(_CHARACTERS, f"{definitions([printed])}\n", 1), writer.files


def latex_files(included: dict[str, Image | bytes]) -> dict[str, bytes]:
    return {name: converted(item, "pdf")[1] if isinstance(item, Image) else item for name, item in included.items()}


class _Writer:
    def __init__(self, note: Note, name: str) -> None:
        self.stem, self.targets = _safe(name), note.targets
        self.numbered = {block.anchor for block in note.blocks if isinstance(block, Table | Figure | Picture)}
        self.files: dict[str, Image | bytes] = {}

    def block(self, block: Block) -> str:
        match block:
            case Equation():
                return self._equation(block)
            case Paragraph(content, "code"):
                return _command("checksum", "".join(map(escaped, flat(content))))
            case Paragraph(content, role, anchor):
                text = self._label(anchor) + self._inlines(content)
                return text if role == "text" else _command({"step": "ragged", "item": "dashed"}.get(role, role), text)
            case Section(anchor, level, number, title, appendix):
                if appendix:
                    heading = _command("appendixsection", escaped(number), escaped(title))
                else:
                    heading = _command(_HEADINGS[level - 1] if number else "plainsection", escaped(title))
                return heading + _command("label", _safe(anchor))
            case Table():
                return self._table(block)
            case Figure() | Picture():
                key = [_command("key", self._inlines(block.key))] if block.key else []
                return _environment("drawing", [self.image(block.anchor, block.image), *key, self._caption(block)])
        raise TypeError(f"LaTeX has no spelling for {block!r}")

    def image(self, name: str, image: Image) -> str:
        suffix = "pdf" if image.suffix == "svg" else image.suffix
        file = f"{self.stem}.{name}.{suffix}"
        self.files.setdefault(file, image)
        return _command("includegraphics", file, options=NoEscape(f"width={image.width:g}mm"))

    def stamp(self, stamp: Stamp) -> Iterator[str]:
        yield from (_command("stamprule", *_numbers(*box, weight)) + "%" for box, weight in stamp.rules)
        yield from (_cell(cell) + "%" for cell in stamp.cells if cell.lines or cell.counter)
        for x, y, logo in stamp.logos:
            yield _command("stampput", *_numbers(x, y + logo.height), self.image("logo", logo)) + "%"

    def _equation(self, step: Equation) -> str:
        lines = list(map(_line, step.lines))
        name = ("gather" if len(lines) > 1 else "equation") + "*" * (step.number is None)
        formula = (" \\notag\\\\\n  " if step.number else " \\\\\n  ").join(lines)
        parts = [self._label(step.anchor) + self._inlines(step.lead), _environment(name, [f"  {formula}"])]
        if len(lines) > _LONGEST_KEPT:
            parts.insert(0, r"\allowdisplaybreaks")
        if step.legend:
            parts.append(_environment("legend", ["\\par\n".join(map(self._inlines, step.legend))]))
        if step.after:
            parts.append("\\par " + self._inlines(step.after))
        return _environment("step", parts)

    def _table(self, table: Table) -> str:
        table, size, columns = fit_columns(table, TEXT_WIDTH)
        count = len(columns)
        shapes = [
            f"{_COLUMNS[side]}{{{column.width:.1f}mm}}" + f"{{{column.slack:.1f}mm}}" * (side == "right")
            for column, side in zip(columns, table.alignments, strict=True)
        ]
        grid = LongTable(NoEscape(f"|{'|'.join(shapes)}|"), width=count)
        grid.content_separator = "\n"
        head = " & ".join(_command("head", self._inlines(cell)) for cell in table.head)
        grid.append(NoEscape(f"{self._caption(table)}\\\\\n\\hline {head}\\\\ \\hline\n\\endfirsthead"))
        grid.append(NoEscape(f"\\continued\\\\\n\\hline {head}\\\\ \\hline\n\\endhead"))
        for row in table.rows:
            cells = [NoEscape(self._inlines(cell)) for cell in row]
            if len(row) < count:
                wide = MultiColumn(count, align=NoEscape("|G|"), data=cells[0])
                grid.append(NoEscape(wide.dumps() + r"\\* \grouprule"))
            else:
                grid.append(NoEscape(" & ".join(cells) + r"\\ \hline"))
        note = [_command("tablenote", self._inlines(table.note))] if table.note else []
        return _environment("datatable", [grid.dumps(), *note], arguments=f"{size * _NARROWER:.1f}")

    def _caption(self, block: Table | Figure | Picture) -> str:
        """A bookmark cannot hold a formula, so it gets the title as plain text."""
        title, text = self._inlines(block.title), escaped(flat(block.title))
        return _command(
            "captioned", _safe(block.anchor), title, options=NoEscape(f"{{{text}}}") if text != title else None
        )

    def _label(self, anchor: str | None) -> str:
        return _command("target", _safe(anchor)) if anchor and anchor in self.targets else ""

    def _inlines(self, parts: Inlines) -> str:
        return "".join(map(self._inline, parts))

    def _inline(self, part: Inline) -> str:
        match part:
            case str() if part == LINE_BREAK:
                return r"\linebreak{}"
            case str():
                return escaped(part)
            case Math():
                return rf"\({tex_of(part.row)}\)"
            case Link(text, anchor) if anchor in self.numbered and text.isdigit():
                return rf"\ref{{{_safe(anchor)}}}"
            case Link(text, anchor):
                return rf"\see{{{_safe(anchor)}}}{{{escaped(text)}}}"
            case Strong(text, alarming):
                return rf"\{'alarm' if alarming else 'textbf'}{{{escaped(text)}}}"
        raise TypeError(f"LaTeX has no spelling for {part!r}")


def _line(row: Row) -> str:
    return rf"\fitted{{{tex_of(row)}}}" if row_width(row) > _NEARLY_FULL * LINE_WIDTH else tex_of(row)


def _cell(cell: Cell) -> str:
    lines = f"\\{cell.counter}" if cell.counter else r"\tabularnewline{}".join(map(escaped, cell.lines))
    side = "u" if cell.upright else "l" if cell.flush_left else "c"
    return _command("stampcell", *_numbers(*cell.box, round(cell.size * _NARROWER, 1)), side, lines)


def _command(name: str, *arguments: str, options: object = None) -> str:
    return str(Command(name, [NoEscape(argument) for argument in arguments], options).dumps())


def _environment(name: str, lines: list[str], **options: Any) -> str:
    environment = Environment(data=[NoEscape(line) for line in lines], **options)
    environment.latex_name, environment.content_separator = name, "\n"
    return str(environment.dumps())


def _numbers(*values: float) -> list[str]:
    return [f"{value:g}" for value in values]


def _safe(name: str) -> str:
    """A label or a file name that TeX reads as it is; different names stay different."""
    return _UNSAFE.sub(lambda found: f"_{ord(found[0]):X}_", name)
