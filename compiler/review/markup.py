"""A note's HTML as a tree whose nodes know what they say, apart from how they are numbered."""

import base64
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from html import escape, unescape

_TOKEN = re.compile(r"""(<svg\b.*?</svg>|<(/?)([a-zA-Z][a-zA-Z0-9]*)((?:[^<>"]|"[^"]*")*+)>)|([^<]+|<)""", re.DOTALL)
_ATTRIBUTE = re.compile(r'([\w-]+)="([^"]*)"')
_VOID = frozenset(("br", "img", "col", "hr", "meta", "link", "input", "wbr"))
_DEEPEST = 60
_COUNTED = re.compile(r'href="#(?:table|figure|appendix|section)-|class="number"')
_LABEL = re.compile(r"^(\S+\s)\d+")
_OWN_ANCHOR = re.compile(r"figure-\d+")
_STEP = re.compile(r'\bid="c\d+-([^"]*)"')
_NUMBER = re.compile(r"−?\d+(?:[.,]\d+)*")
_HEADINGS = frozenset(("h2", "h3", "h4", "h5"))
_HARMLESS = _HEADINGS | set(
    "a b br del details div em figcaption figure h1 i img ins li ol p span strong sub summary sup table tbody td th "  # noqa: SIM905
    "thead tr ul".split()
)
_PLAIN_STYLE = re.compile(r"(?:vertical-align|width): -?[\d.]+(?:em|mm)")


@dataclass(eq=False)
class Element:
    tag: str
    attributes: str = ""
    children: list["Node"] = field(default_factory=list)  # text is kept as it is escaped; an svg is its one child
    counted: bool = False  # it is the number of a formula, a table or the like

    @cached_property
    def key(self) -> str:
        """Equal for elements that say the same."""
        if self.counted:
            return "#"
        if self.tag == "svg":
            return f"<{hash(_OWN_ANCHOR.sub('', str(self.children[0])))}>"
        inner = "".join([own if isinstance(own, str) else own.key for own in self.children])
        if self.tag == "img":
            return f"<{hash(self.attribute('src'))}>"
        return inner if self.tag == "a" else f"<{self.tag}>{inner}</>"

    @cached_property
    def shape(self) -> str:
        """Equal for elements that differ only in their numbers."""
        return self.step + _NUMBER.sub("0", self.key)

    @cached_property
    def step(self) -> str:
        return found[1] if (found := _STEP.search(self.attributes)) else ""

    @property
    def text(self) -> str:
        """Without what is struck out."""
        parts = () if self.tag in ("svg", "del") else self.children
        return "".join(unescape(own) if isinstance(own, str) else own.text for own in parts)

    def attribute(self, name: str) -> str:
        return next((found[2] for found in _ATTRIBUTE.finditer(self.attributes) if found[1] == name), "")

    def elements(self, tag: str) -> Iterator["Element"]:
        for own in self.children:
            if isinstance(own, Element):
                yield from [own] if own.tag == tag else own.elements(tag)

    def holding(self, children: list["Node"]) -> "Element":
        return Element(self.tag, self.attributes, children, self.counted)


Node = Element | str


def parsed(html: str) -> Element:
    """Made for our own pages. Any other text still gives some tree."""
    path = [Element("")]
    for whole, closing, tag, attributes, text in _TOKEN.findall(html):
        holder = path[-1]
        if text:
            _add_text(holder, "&lt;" if text == "<" else text)
        elif not tag:
            holder.children.append(Element("svg", "", [whole]))
        elif closing:
            del path[next((at for at in range(len(path) - 1, 0, -1) if path[at].tag == tag.lower()), len(path)) :]
        else:
            element = Element(tag.lower(), attributes, [], _is_counter(holder, tag, attributes))
            holder.children.append(element)
            if element.tag not in _VOID and len(path) < _DEEPEST:
                path.append(element)
    return path[0]


def _is_counter(holder: Element, tag: str, attributes: str) -> bool:
    if attributes:
        return bool(_COUNTED.search(attributes))
    opens = tag == "span" and holder.tag in _HEADINGS or tag == "strong" and 'id="appendix-' in holder.attributes  # noqa: RUF021
    return opens and not holder.children


def _add_text(holder: Element, text: str) -> None:
    is_caption = holder.tag == "figcaption" or holder.attributes == ' class="caption"'
    if is_caption and not holder.children and (label := _LABEL.match(text)):
        holder.children += [Element("", "", [label[0]], True), text[label.end() :]]
    else:
        holder.children.append(text)


def spelled(node: Node) -> str:
    if isinstance(node, str):
        return node
    inner = "".join(map(spelled, node.children))
    return (
        inner
        if node.tag in ("", "svg")
        else f"<{node.tag}{node.attributes}>{inner}" + f"</{node.tag}>" * (node.tag not in _VOID)
    )


def defused(node: Node, prefix: str | None) -> Node:
    """Only what a note is made of: no script and no address. Ids take the prefix, or without one are dropped."""
    if isinstance(node, str):
        return node
    if node.tag == "svg":
        data = base64.b64encode(str(node.children[0]).encode(errors="replace")).decode()
        return Element("img", f' class="svg" alt="" src="data:image/svg+xml;base64,{data}"')
    if node.tag not in _HARMLESS:
        return Element(
            "", "", [] if node.tag in ("script", "style") else [defused(own, prefix) for own in node.children]
        )
    kept = ""
    for name, value in _ATTRIBUTE.findall(node.attributes):
        value = unescape(value)
        if prefix is not None and (name == "id" or (name == "href" and value.startswith("#"))):
            kept += f' {name}="{escape("#" + prefix + value[1:] if name == "href" else prefix + value)}"'
        elif (
            name in ("class", "colspan", "alt")
            or (name == "src" and value.startswith("data:image/"))
            or (name == "style" and _PLAIN_STYLE.fullmatch(value))
        ):
            kept += f' {name}="{escape(value)}"'
    return Element(node.tag, kept, [defused(own, prefix) for own in node.children])
