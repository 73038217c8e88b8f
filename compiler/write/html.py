"""One self-contained HTML page. Formulas are text and CSS, so it needs no script and no network."""

from functools import lru_cache
from html import escape

from markupsafe import Markup

from ..compose.nodes import Block, Equation, Figure, Note, Paragraph, Section, Table, caption
from ..typeset.inline import Inline, Inlines, Link, Math, Strong, flat
from ..typeset.math import Fenced, Fraction, Name, Node, Numeral, Power, Root, Row, Sign, Word, is_tall
from .environment import template

_TALL_FENCES = {"()": "round", "||": "bars"}


def write_html(note: Note) -> str:
    body = Markup("\n".join(map(_block, note.blocks)))
    return template("note.html.jinja").render(note=note, cover=note.cover, body=body)


def _block(block: Block) -> str:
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
            return _table(block)
        case Figure():
            key = f'<p class="key">{_inlines(block.key)}</p>' if block.key else ""
            drawing = f'<div class="drawing" role="img" aria-label="{escape(flat(block.title))}">{block.svg}</div>'
            title = f"<figcaption>{_inlines(caption(block))}</figcaption>"
            return f"<figure{_id(block.anchor)}>{drawing}{key}{title}</figure>"
    raise TypeError(f"HTML has no spelling for {block!r}")


def _table(table: Table) -> str:
    def cells(row: list[Inlines]) -> str:
        if len(row) == 1 < len(table.head):
            return f'<td colspan="{len(table.head)}">{_inlines(row[0])}</td>'
        return "".join(
            f'<td class="{side}">{_inlines(cell)}</td>' for cell, side in zip(row, table.alignments, strict=True)
        )

    head = "".join(f"<th>{_inlines(cell)}</th>" for cell in table.head)
    body = "".join(f"\n<tr>{cells(row)}</tr>" for row in table.rows)
    note = f'<p class="note">{_inlines(table.note)}</p>' if table.note else ""
    return (
        f'<div class="table"{_id(table.anchor)}><p class="caption">{_inlines(caption(table))}</p>'
        f'<div class="scroll"><table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div>{note}</div>'
    )


def _id(anchor: str | None) -> str:
    return f' id="{escape(anchor)}"' if anchor else ""


def _inlines(parts: Inlines) -> str:
    return "".join(map(_inline, parts))


def _inline(part: Inline) -> str:
    match part:
        case str():
            return escape(part, quote=False)
        case Math():
            return _row(part.row)
        case Link():
            return f'<a href="#{escape(part.anchor)}">{escape(part.text)}</a>'
        case Strong():
            role = ' class="alarm"' if part.alarming else ""
            return f"<strong{role}>{escape(part.text)}</strong>"
    raise TypeError(f"HTML has no spelling for {part!r}")


def _row(row: Row) -> str:
    return "".join(map(_node, row))


def _node(node: Node) -> str:
    if isinstance(node, Numeral):
        power = f"·10<sup>{str(node.exponent).replace('-', '−')}</sup>" if node.exponent else ""
        return node.text + power + "°" * node.degrees
    if isinstance(node, Name | Sign | Word):
        return _leaf(node)
    if isinstance(node, Fraction):
        return f'<span class="fraction"><span>{_row(node.above)}</span><span>{_row(node.below)}</span></span>'
    if isinstance(node, Fenced):
        if node.fences in _TALL_FENCES and is_tall(node.body):
            return f'{node.name}<span class="{_TALL_FENCES[node.fences]}">{_row(node.body)}</span>'
        return f"{node.name}{node.fences[0]}{_row(node.body)}{node.fences[1]}"
    if isinstance(node, Power):
        role = ' class="high"' if is_tall(node.base) else ""
        return f"{_row(node.base)}<sup{role}>{_row(node.exponent)}</sup>"
    if isinstance(node, Root):
        return f'<span class="root"><span>{_row(node.body)}</span></span>'
    raise TypeError(f"HTML has no spelling for {node!r}")


@lru_cache(maxsize=4096)
def _leaf(node: Name | Sign | Word) -> str:
    if isinstance(node, Name):
        base = f"<i>{escape(node.base)}</i>" if node.italic else escape(node.base)
        return f"{base}<sub>{escape(node.subscript)}</sub>" if node.subscript else base
    text = escape(node.text)
    if isinstance(node, Word) or node.prefix or node.text == "/":
        return text
    # A narrow screen may wrap after a sign.
    return f"\u202f{text}\u2009" if node.text == "·" else f"\u00a0{text} "
