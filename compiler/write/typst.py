"""Typst source. All text is emitted as string literals, never as markup."""

import datetime
import re
from collections.abc import Iterable
from itertools import chain

from markupsafe import Markup

from ..assets import Image, Templates
from ..compose.nodes import Block, Equation, Figure, Note, Paragraph, Picture, Section, Table, caption, texts_of
from ..compose.sheet import TEXT_WIDTH, Cell, Stamp, sheet_of
from ..typeset.breaking import LINE_WIDTH
from ..typeset.inline import Inline, Inlines, Link, Math, Strong
from ..typeset.math import NEGATIVE, SLASH, Fenced, Fraction, Name, Node, Numeral, Power, Root, Row, Sign, Word, is_tall
from ..typeset.widths import row_width
from .attaching import Attachment
from .columns import fit_columns
from .environment import BUILT_IN, fitted_logo, render

# PDF/A needs a date, and a note never reads the clock.
NO_DATE = datetime.date(1970, 1, 1)
BOUND_LINK = "calcnote-bound:"  # binding turns it into a link to that note
_SHORT_ROWS, _SHORT_SOURCE = 8, 1500  # a table within both surely fits on a sheet, and is not split
_LONG_WORD = re.compile(r"\S{26}")
_NEARLY_FULL = 0.85
_SIGNS = {"·": "dot.op", "×": "times", "/": "\\/", "Σ": "sum", "−": "-"}
_FENCES = {"(": "paren.l", ")": "paren.r", "|": "bar.v", "⌈": "ceil.l", "⌉": "ceil.r", "⌊": "floor.l", "⌋": "floor.r"}


def write_typst(note: Note, templates: Templates = BUILT_IN) -> str:
    """The source names the files of `typst_images`."""
    sheet = sheet_of(note.cover, note.language)
    return render(
        "note.typ.jinja",
        templates,
        typst_string,
        note=note,
        has_long_words=_has_long_words(note),
        bound_link=BOUND_LINK,
        cover=note.cover,
        date=note.cover.date or NO_DATE,
        margins=sheet.margins,
        stamps={"common": _stamp(sheet.common), "first": _stamp(sheet.first), "later": _stamp(sheet.later)},
        logo=lambda width, height: Markup(_image("logo", fitted_logo(note, width, height))),
        body=Markup("\n".join(map(_block, note.blocks))),
    )


def _has_long_words(note: Note) -> bool:
    """The rule that breaks them searches all text, at 7 % of a note's time, so it is set only where needed."""
    cover = note.cover
    texts = [cover.organisation, cover.project, cover.title, cover.designation, cover.stage_line, *cover.change_lines]
    texts += [*chain(*cover.signatures), *(own.title for own in note.sections), *(own.title for own in note.bound)]
    blocks = (block for block in note.blocks if not (isinstance(block, Paragraph) and block.role == "code"))
    for parts in (parts for block in blocks for parts in texts_of(block)):
        texts.append("".join(p if isinstance(p, str) else " " if isinstance(p, Math) else p.text for p in parts))
    return bool(_LONG_WORD.search(" ".join(texts)))


def typst_images(note: Note) -> dict[str, bytes]:
    images = {block.anchor: block.image for block in note.blocks if isinstance(block, Picture)}
    images |= {"logo": note.cover.logo} if note.cover.logo else {}
    return {_file(name, image): image.data for name, image in images.items()}


def typst_attachments(attachments: Iterable[Attachment]) -> tuple[str, dict[str, bytes]]:
    """What to add to the source, and the files that it names. Text stands in the source, which spares the disk."""
    source = ""
    files: dict[str, bytes] = {}
    for own in attachments:
        inline = own.name.endswith((".json", ".yaml"))
        files |= {} if inline else {own.name: own.data}
        data = f"std.bytes({typst_string(own.data.decode())}), " if inline else ""
        source += (
            f'\n#std.pdf.attach("{own.name}", {data}relationship: "{own.relationship}", '
            f'mime-type: "{own.media_type}", description: {typst_string(own.description)})'
        )
    return source, files


def _file(name: str, image: Image) -> str:
    return f"calcnote-{name}.{image.suffix}"


def _image(name: str, image: Image) -> str:
    return f"image({typst_string(_file(name, image))}, width: {image.width:g}mm, height: {image.height:g}mm)"


def typst_string(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'


def _array(items: Iterable[str]) -> str:
    return "(" + "".join(f"{item}, " for item in items).rstrip() + ")"


def _optional(text: str | None) -> str:
    return typst_string(text) if text else "none"


def _stamp(stamp: Stamp) -> list[Markup]:
    rules = [f"rule({', '.join(f'{size:g}' for size in box)}, {weight})" for box, weight in stamp.rules]
    cells = [_cell(cell) for cell in stamp.cells if cell.lines or cell.counter]
    logos = [f"place(top + left, dx: {x:g}mm, dy: {y:g}mm, {_image('logo', logo)})" for x, y, logo in stamp.logos]
    return list(map(Markup, rules + cells + logos))


def _cell(cell: Cell) -> str:
    lines = f"({cell.counter}(),)" if cell.counter else _array(map(typst_string, cell.lines))
    options = ", side: left" * cell.flush_left + ", upright: true" * cell.upright
    return f"cell({', '.join(f'{size:g}' for size in cell.box)}, {cell.size:g}pt, {lines}{options})"


def _block(block: Block) -> str:
    match block:
        case Equation():
            parts = [typst_string(block.anchor), _inlines(block.lead), _optional(block.number)]
            parts.append(_array(map(_line, block.lines)))
            parts += [f"legend: {_array(map(_inlines, block.legend))}"] if block.legend else []
            parts += [f"after: {_inlines(block.after)}"] if block.after else []
            return f"#step({', '.join(parts)})"
        case Paragraph():
            return f"#paragraph({typst_string(block.role)}, {_optional(block.anchor)}, {_inlines(block.content)})"
        case Section():
            place = (
                f"{typst_string(block.anchor)}, {block.level}, {_optional(block.number)}, {typst_string(block.title)}"
            )
            return f"#section({place}, appendix: true)\n#show: smaller" if block.appendix else f"#section({place})"
        case Table():
            return _table(block)
        case Figure() | Picture():
            key = _inlines(block.key) if block.key else "none"
            body = f"svg({typst_string(block.svg)})" if isinstance(block, Figure) else _image(block.anchor, block.image)
            return f"#drawing({typst_string(block.anchor)}, {_inlines(caption(block))}, {key}, {body})"
    raise TypeError(f"Typst has no spelling for {block!r}")


def _line(row: Row) -> str:
    """Measuring doubles the cost of a line, so only one that is nearly full is measured."""
    line = f"$ {_row(row)} $"
    return f"fitted({line})" if row_width(row) > _NEARLY_FULL * LINE_WIDTH else line


def _table(table: Table) -> str:
    table, size, columns = fit_columns(table, TEXT_WIDTH)
    shapes = _array(
        f"({c.width:.1f}fr, {side}, {c.slack:.1f}mm)" for c, side in zip(columns, table.alignments, strict=True)
    )
    rows = "".join(f"\n  {_array(map(_inlines, row))}," for row in table.rows)
    note = _inlines(table.note) if table.note else "none"
    call = (
        f"data-table({typst_string(table.anchor)}, {_inlines(caption(table))}, {typst_string(table.continued)}, "
        f"{size:g}pt, {shapes},\n"
        f"  {_array(map(_inlines, table.head))}, ({rows}\n), {note})"
    )
    short = len(table.rows) <= _SHORT_ROWS and len(rows) + len(note) <= _SHORT_SOURCE
    return f"#unbroken({call})" if short else f"#{call}"


def _inlines(parts: Inlines) -> str:
    return " + ".join(map(_inline, parts)) or '""'


def _inline(part: Inline) -> str:
    match part:
        case str():
            return typst_string(part)
        case Math((Name(base, subscript, italic),)):
            # As equations, the lone symbols would take a tenth of a note's time.
            letter = f"{'it' if italic else 'up'}({typst_string(base)})"
            return f"indexed({letter}, {typst_string(subscript)})" if subscript else letter
        case Math():
            # Unboxed, it could break at a sign without repeating it.
            return f"${_row(part.row)}$" if len(part.row) == 1 else f"box(${_row(part.row)}$)"
        case Link():
            return f"see({typst_string(part.anchor)}, {typst_string(part.text)})"
        case Strong():
            return f"{'alarm' if part.alarming else 'strong'}({typst_string(part.text)})"
    raise TypeError(f"Typst has no spelling for {part!r}")


def _row(row: Row, nested: bool = False) -> str:
    """Typst prints a space that stands beside a string, so there is none around a tight node."""
    spelled = ""
    for previous, node in zip((None, *row), row, strict=False):
        gap = "" if previous is None or _is_tight(previous) or _is_tight(node) else " "
        spelled += gap + _node(node, nested)
    return spelled


def _is_tight(node: Node) -> bool:
    first = node.base[0] if isinstance(node, Power) else node
    return isinstance(first, Word) or node is SLASH or node is NEGATIVE


def _node(node: Node, nested: bool) -> str:
    """A `nested` fraction keeps its full size."""
    match node:
        case Name(base, subscript, italic):
            letter = f"{'it' if italic else 'up'}({typst_string(base)})"
            return f"attach(#{letter}, br: {typst_string(subscript)})" if subscript else f"#{letter}"
        case Numeral(text, exponent, degrees):
            power = f' dot.op "10"^{typst_string(str(exponent).replace("-", "−"))}' if exponent else ""
            return typst_string(text + "°" * degrees) + power
        case Sign(text):
            return _SIGNS.get(text, text)
        case Word(text):
            return f"#word({typst_string(text)})"
        case Fraction(above, below):
            fraction = f"frac({_row(above, True)}, {_row(below, True)})"
            return f"display({fraction})" if nested else fraction
        case Power(base, exponent):
            return f"attach({_row(base, nested)}, tr: {_row(exponent)})"
        case Root(body):
            return f"sqrt({_row(body, nested)})"
        case Fenced(body, _, name, fences):
            size = "" if is_tall(body) else ", size: #1em"
            fenced = f"lr({_FENCES[fences[0]]} {_row(body, nested)} {_FENCES[fences[1]]}{size})"
            return f"op({typst_string(name)}) {fenced}" if name else fenced
    raise TypeError(f"Typst has no spelling for {node!r}")
