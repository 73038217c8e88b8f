"""Markdown for `git diff`: one step a line, and no formula numbers, which one new step would all shift."""

import re
from collections.abc import Iterator
from urllib.parse import quote

from markupsafe import Markup

from ..assets import Templates
from ..compose.nodes import Block, Equation, Figure, Note, Paragraph, Picture, Section, Table, caption
from ..typeset.inline import Inline, Inlines, Link, Math, Strong
from ..typeset.linear import as_text
from .environment import BUILT_IN, render

_SPECIAL = re.compile(r"[\\`*_<|#$~&]|(?<=\])(?=[(\[])|!(?=\[)")
# These are markup only at the start of a line: a list, a quotation, a rule, a link's definition.
_LINE_MARK = re.compile(r"^([-+>\[=]|\d+[.)](?=\s))")
_RULES = {"left": ":--", "center": ":-:", "right": "--:"}


def write_markdown(note: Note, name: str, templates: Templates = BUILT_IN) -> str:
    """`name` is that of the document's files; those of `markdown_images` lie beside it."""
    logo = note.cover.logo
    return render(
        "note.md.jinja",
        templates,
        _line,
        note=note,
        cover=note.cover,
        logo=Markup(f"![]({quote(f'{name}.logo.{logo.suffix}')})" if logo else ""),
        entry=_entry,
        body=Markup("".join(_joined(note.blocks, name))),
    )


def markdown_images(note: Note, name: str) -> dict[str, bytes]:
    images = {block.anchor: block.image for block in note.illustrations}
    images |= {"logo": note.cover.logo} if note.cover.logo else {}
    return {f"{name}.{anchor}.{image.suffix}": image.data for anchor, image in images.items()}


def _joined(blocks: list[Block], name: str) -> Iterator[str]:
    for block, following in zip(blocks, [*blocks[1:], None], strict=True):
        listed = all(isinstance(item, Paragraph) and item.role == "item" for item in (block, following))
        yield _block(block, name) + ("\n" if listed or following is None else "\n\n")


def _block(block: Block, name: str) -> str:
    match block:
        case Section():
            return f"{'#' * (block.level + 1)} {_heading(block)}"
        case Paragraph(content, "code"):
            return f"`{_inlines(content)}`"
        case Paragraph(content, role):
            return "- " * (role == "item") + _LINE_MARK.sub(_defused, _inlines(content))
        case Equation():
            *formula, mark = block.row
            parts = [
                _inlines(block.lead),
                f"`{as_text(tuple(formula))}`{as_text((mark,))}",
                *map(_inlines, block.legend),
                _inlines(block.after).strip(),
            ]
            return " ".join(filter(None, parts))
        case Table():
            rows = [block.head, *(row + [[]] * (len(block.head) - len(row)) for row in block.rows)]
            lines = [f"| {' | '.join(map(_cell, row))} |" for row in rows]
            lines.insert(1, "|" + "|".join(_RULES[alignment] for alignment in block.alignments) + "|")
            parts = [_inlines(caption(block)), "\n".join(lines), _inlines(block.note).strip()]
            return "\n\n".join(filter(None, parts))
        case Figure() | Picture():
            file = quote(f"{name}.{block.anchor}.{block.image.suffix}")
            parts = [f"![{_escaped(block.label)}]({file})", _inlines(block.key)]
            return "\n\n".join([*filter(None, parts), _inlines(caption(block))])
    raise TypeError(f"Markdown has no spelling for {block!r}")


def _heading(section: Section) -> str:
    return _escaped(f"{section.number}{'.' * section.appendix} {section.title}".strip())


def _entry(section: Section) -> Markup:
    title = _heading(section).replace("[", "\\[").replace("]", "\\]")
    return Markup(f"{'  ' * (section.level - 1)}- [{title}](#{_slug(section)})")


def _slug(section: Section) -> str:
    """The anchor that GitHub and GitLab give the heading."""
    return re.sub(r"[^\w\- ]", "", f"{section.number} {section.title}".strip().lower()).replace(" ", "-")


def _inlines(parts: Inlines) -> str:
    return "".join(map(_inline, parts))


def _cell(parts: Inlines) -> str:
    return "".join(_inline(part).replace("|", "\\|") if isinstance(part, Math) else _inline(part) for part in parts)


def _inline(part: Inline) -> str:
    match part:
        case str():
            return _escaped(part)
        case Math():
            return f"`{as_text(part.row)}`"
        case Link():
            return _escaped(part.text)
        case Strong():
            return f"**{_escaped(part.text)}**"
    raise TypeError(f"Markdown has no spelling for {part!r}")


def _escaped(text: str) -> str:
    return _SPECIAL.sub(lambda found: "\\" + found[0], text)


def _line(text: str) -> str:
    return _LINE_MARK.sub(_defused, _escaped(text))


def _defused(mark: re.Match[str]) -> str:
    return f"{mark[0][:-1]}\\{mark[0][-1]}"
