"""One self-contained HTML page. Formulas are text and CSS, so it needs no script and no network."""

import re
from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache
from html import escape

from markupsafe import Markup

from ..assets import Image, Templates
from ..compose.nodes import Block, Equation, Figure, Note, Paragraph, Picture, Section, Table, caption
from ..compose.sheet import TEXT_WIDTH
from ..typeset.inline import Inline, Inlines, Link, Math, Strong, Target, flat
from ..typeset.math import SUM, Fenced, Fraction, LinkedName, Name, Node, Numeral, Power, Root, Row, Sign, Word, is_tall
from ..typeset.widths import row_width
from .columns import LINE_BREAK, fit_columns
from .environment import BUILT_IN, data_url, fitted_logo, render
from .superscripts import with_powers

_TALL_FENCES = {"()": "round", "||": "bars", "⌈⌉": "ceiling", "⌊⌋": "floor"}
# WeasyPrint would break a clause's number at its point, and a unit at its slash. The first two branches skip markup.
_WHOLE = re.compile(r"<svg.*?</svg>|<[^>]*>|([^\W\d]\.\d{1,3}|[^\W\d]/[^\s<&]{1,10})", re.DOTALL)
_STOREY = 0.72  # ems by which a fraction stands above a plain line


def write_html(note: Note, templates: Templates = BUILT_IN, paged: Mapping[str, object] | None = None) -> str:
    """`paged` is what the page needs to be printed on sheets."""
    body = "\n".join(_block(block, paged is not None) for block in note.blocks)
    if paged:
        body = _WHOLE.sub(lambda found: f'<span class="whole">{found[1]}</span>' if found[1] else found[0], body)
    return render(
        "note.html.jinja",
        templates,
        escape,
        note=note,
        cover=note.cover,
        paged=paged,
        logo=lambda width, height: Markup(image_tag(fitted_logo(note, width, height))),
        body=Markup(body),
    )


def image_tag(image: Image, description: str = "", style: str = "") -> str:
    source = data_url(f"image.{image.suffix}", image.data)
    return f'<img src="{source}" alt="{escape(description)}" style="{style}width: {image.width:g}mm">'


def _block(block: Block, paged: bool) -> str:
    match block:
        case Equation():
            lines = "".join(f"<div>{_row(line)}</div>" for line in block.lines)
            number = f'<span class="number">{block.number}</span>' if block.number else ""
            legend = "".join(f"<p>{_inlines(line)}</p>" for line in block.legend)
            return (
                f'<div class="step"{_id(block.anchor)}><p>{_inlines(block.lead)}</p>'
                f'<div class="equation"><div class="math">{lines}</div>{number}</div>'
                + (f'<div class="legend">{legend}</div>' if legend else "")
                + (f"<p>{_inlines(block.after)}</p>" if block.after else "")
                + "</div>"
            )
        case Paragraph():
            role = "" if block.role == "text" else f' class="{block.role}"'
            return f"<p{role}{_id(block.anchor)}>{_inlines(block.content)}</p>"
        case Section():
            tag, role = f"h{block.level + 1}", ' class="appendix"' * block.appendix
            number = f"<span>{escape(block.number)}</span> " if block.number else ""
            return f"<{tag}{role}{_id(block.anchor)}>{number}{escape(block.title)}</{tag}>"
        case Table():
            return _table(block, paged)
        case Figure() | Picture():
            key = f'<p class="key">{_inlines(block.key)}</p>' if block.key else ""
            if isinstance(block, Figure):
                body = f'<div class="drawing" role="img" aria-label="{escape(flat(block.title))}">{block.svg}</div>'
            else:
                body = image_tag(block.image, flat(caption(block)))
            title = f"<figcaption>{_inlines(caption(block))}</figcaption>"
            return f"<figure{_id(block.anchor)}>{body}{key}{title}</figure>"
    raise TypeError(f"HTML has no spelling for {block!r}")


def _table(table: Table, paged: bool) -> str:
    """On paper the columns are fixed, as in the other paged formats; on a screen the browser fits them."""
    opening, continued, styles = "<table>", "", [""] * len(table.head)
    if paged:
        table, size, columns = fit_columns(table, TEXT_WIDTH)
        widths = "".join(f'<col style="width: {column.width:.1f}mm">' for column in columns)
        opening = f'<table style="font-size: {size:g}pt"><colgroup>{widths}</colgroup>'
        continued = f' data-continued="{escape(table.continued)}"'
        styles = [
            f' style="padding-right: {1.5 + column.slack:.1f}mm"' * (side == "right")
            for column, side in zip(columns, table.alignments, strict=True)
        ]

    def line(row: list[Inlines]) -> str:
        if len(row) == 1 < len(table.head):
            return f'<tr class="group"><td colspan="{len(table.head)}">{_inlines(row[0])}</td></tr>'
        cells = (
            f'<td class="{side}"{style}>{_inlines(cell)}</td>'
            for cell, side, style in zip(row, table.alignments, styles, strict=True)
        )
        return f"<tr>{''.join(cells)}</tr>"

    head = "".join(f"<th>{_inlines(cell)}</th>" for cell in table.head)
    body = "".join(f"\n{line(row)}" for row in table.rows)
    note = f'<p class="note">{_inlines(table.note)}</p>' if table.note else ""
    # The first mark sets the line that heads a continued part, and the second clears it.
    start, end = (f"<div{continued}></div>", '<div data-continued=""></div>') if paged else ("", "")
    return (
        f'<div class="table"{_id(table.anchor)}><p class="caption">{_inlines(caption(table))}</p>{start}'
        f'<div class="scroll">{opening}<thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div>'
        f"{end}{note}</div>"
    )


def _id(anchor: str | None) -> str:
    return f' id="{escape(anchor)}"' if anchor else ""


def _inlines(parts: Inlines) -> str:
    return "".join(map(_inline, parts))


def _inline(part: Inline) -> str:
    match part:
        case str() if part == LINE_BREAK:
            return "<br>"
        case str():
            return _text(part)
        case Math():
            return _row(part.row) if len(part.row) == 1 else f'<span class="whole">{_row(part.row)}</span>'
        case Target():
            return f"<a{_id(part.anchor)}></a>"
        case Link():
            return f'<a href="#{escape(part.anchor)}">{escape(part.text)}</a>'
        case Strong():
            role = ' class="alarm"' if part.alarming else ""
            return f"<strong{role}>{escape(part.text)}</strong>"
    raise TypeError(f"HTML has no spelling for {part!r}")


def _text(text: str) -> str:
    pieces = with_powers(escape(text, quote=False))
    return "".join(f"<sup>{piece}</sup>" if raised else piece for piece, raised in pieces)


def _row(row: Row) -> str:
    return "".join(map(_node, row))


def _node(node: Node) -> str:
    if isinstance(node, Numeral):
        power = f"·10<sup>{str(node.exponent).replace('-', '−')}</sup>" if node.exponent else ""
        return node.text + power + "°" * node.degrees
    if isinstance(node, Name | Sign | Word):
        return _leaf(node)
    if isinstance(node, Fraction):
        # A box stands on its last line, so a tall denominator must be lowered to keep the bar in place.
        storeys = _storeys(node.below)
        drop = f' style="vertical-align: -{_STOREY * (storeys + 1):.2f}em"' if storeys else ""
        return f'<span class="fraction"{drop}><span>{_row(node.above)}</span><span>{_row(node.below)}</span></span>'
    if isinstance(node, Fenced):
        if node.fences in _TALL_FENCES and is_tall(node.body):
            return f'{node.name}<span class="{_TALL_FENCES[node.fences]}">{_row(node.body)}</span>'
        return f"{node.name}{node.fences[0]}{_row(node.body)}{node.fences[1]}"
    if isinstance(node, Power):
        name = node.base[0]
        if len(node.base) == 1 and isinstance(name, Name) and name.subscript and row_width(node.exponent) <= 0.5:
            scripts = (
                f'<span class="scripts"><sub>{escape(name.subscript)}</sub><sup>{_row(node.exponent)}</sup></span>'
            )
            return _leaf(replace(name, subscript="")) + scripts
        role = ' class="high"' if is_tall(node.base) else ""
        return f"{_row(node.base)}<sup{role}>{_row(node.exponent)}</sup>"
    if isinstance(node, Root):
        return f'<span class="root"><span>{_row(node.body)}</span></span>'
    raise TypeError(f"HTML has no spelling for {node!r}")


def _storeys(row: Row) -> int:
    """How many fraction bars of the row stand one above another, from its axis upwards."""
    most = 0
    for node in row:
        match node:
            case Fraction(above):
                most = max(most, 1 + 2 * _storeys(above))
            case Root(inner) | Fenced(inner) | Power(inner):
                most = max(most, _storeys(inner))
    return most


@lru_cache(maxsize=4096)
def _leaf(node: Name | Sign | Word) -> str:
    if isinstance(node, Name):
        base = f"<i>{escape(node.base)}</i>" if node.italic else escape(node.base)
        name = f"{base}<sub>{escape(node.subscript)}</sub>" if node.subscript else base
        if isinstance(node, LinkedName):
            return f'<a class="symbol" href="#{escape(node.anchor)}" title="{escape(node.meaning)}">{name}</a>'
        return name
    text = _text(node.text)
    if node == SUM:
        return f'<span class="sum">{text}</span>'
    if isinstance(node, Word) or node.prefix or node.text == "/":
        return text
    # A narrow screen may wrap after a sign.
    return f"\u202f{text}\u2009" if node.text == "·" else f"\u00a0{text} "
