"""Marks in a note's HTML what differs from an earlier issue: `<del>` holds the old, and `<ins>` the new."""

import re
from collections.abc import Callable, Iterator, Sequence
from difflib import SequenceMatcher
from html import escape

from .markup import Element, Node, defused, parsed, spelled

_WORD = re.compile(r"&#?\w+;|−?\d+(?:[.,]\d+)*|[^\W\d]+|.", re.DOTALL)
_LETTERS = re.compile(r"[^\W\d]+")
_REPEATED_SIGN = re.compile(r"^(?:[\u00a0\u202f](?:&\w+;|\S)[ \u2009]|/)")
_MAIN = re.compile(r"(?<=<main>).*(?=</main>)", re.DOTALL)
_ALIKE = 0.5
_LOOK_AHEAD = 40
_BLOCKS = frozenset(("div", "p", "figure", "table", "h1", "h2", "h3", "h4", "h5"))

Paired = tuple[Node | None, Node | None]


def marked(old: str, new: str, old_figure: str | None = None) -> str:
    """The new page with its `<main>` marked. A changed figure keeps its old self under the label `old_figure`."""
    before, after = _MAIN.search(old), _MAIN.search(new)
    if not (before and after) or before[0] == after[0]:
        return new
    blocks = Marker(old_figure).blocks(parsed(before[0]), parsed(after[0]))
    return "".join((new[: after.start()], *(f"\n{spelled(block)}" for block, _ in blocks), "\n", new[after.end() :]))


class Marker:
    def __init__(self, old_figure: str | None) -> None:
        self._old_figure = old_figure

    def blocks(self, old: Element, new: Element) -> Iterator[tuple[Node, bool]]:
        """Each block of the marked note, and whether it has a mark."""
        for before, after in _paired(_blocks(old), _blocks(new), (_key, _shape)):
            if before is not None and after is not None and _key(before) == _key(after):
                yield after, False
            else:
                nodes = self._nodes([(before, after)])
                yield Element("", "", nodes), any(map(_has_mark, nodes))

    def _nodes(self, pairs: Sequence[Paired]) -> list[Node]:
        """Neighbouring changes make one mark."""
        nodes: list[Node] = []
        removed: list[Node] = []
        added: list[Node] = []
        for old, new in (*pairs, ("", "")):
            if isinstance(old, Element) and isinstance(new, Element) and _comparable(old, new):
                kept: Node = self._element(old, new)
            elif old is not None and new is not None and _key(old) == _key(new):
                kept = new
            else:
                removed += [] if old is None else [defused(old, None)]
                added += [] if new is None else [new]
                continue
            nodes += [*_wrapped("del", removed), *_wrapped("ins", added), kept]
            removed, added = [], []
        return nodes

    def _element(self, old: Element, new: Element) -> Element:
        if old.key == new.key:
            return new
        if new.tag == "svg":
            label = Element("summary", "", [escape(self._old_figure or "")])
            folded = [Element("details", "", [label, defused(old, None)])] if self._old_figure else []
            return Element("div", ' class="redrawn"', [new, *folded])
        if 'class="math"' in new.attributes and old.shape != new.shape:
            old, new = _in_one_line(old), _in_one_line(new)
        was, now = _words(old), _words(new)
        if len(was) == len(now) and (new.tag == "tr" or list(map(_shape, was)) == list(map(_shape, now))):
            return new.holding(self._nodes(list(zip(was, now, strict=True))))
        return new.holding(self._nodes(list(_paired(was, now, (_key, _shape) if new.tag == "tbody" else (_shape,)))))


def _blocks(holder: Element) -> list[Node]:
    return [own for own in holder.children if isinstance(own, Element) or own.strip()]


def _key(node: Node) -> str:
    return node if isinstance(node, str) else node.key


def _shape(node: Node) -> str:
    return ("0" if node[-1:].isdecimal() else node) if isinstance(node, str) else node.shape


def _words(element: Element) -> list[Node]:
    """The line ends between rows and blocks say nothing."""
    return [
        word
        for own in element.children
        for word in ((_WORD.findall(own) if own != "\n" else ()) if isinstance(own, str) else (own,))
    ]


def _paired(old: list[Node], new: list[Node], marks: Sequence[Callable[[Node], str]]) -> Iterator[Paired]:
    """By the first of the marks, then in the gaps by the next, and at last by likeness."""
    if not (marks and old and new):
        yield from _paired_by_likeness(old, new)
        return
    matcher = SequenceMatcher(None, list(map(marks[0], old)), list(map(marks[0], new)), autojunk=False)
    for tag, start, end, new_start, new_end in matcher.get_opcodes():
        was, now = old[start:end], new[new_start:new_end]
        yield from zip(was, now, strict=True) if tag == "equal" else _paired(was, now, marks[1:])


def _paired_by_likeness(old: list[Node], new: list[Node]) -> Iterator[Paired]:
    done, waiting = 0, list[Paired]()
    for node in new:
        ahead = range(done, min(len(old), done + _LOOK_AHEAD))
        match = next((at for at in ahead if _alike(old[at], node)), None)
        if match is None:
            waiting.append((None, node))
            continue
        yield from (*((own, None) for own in old[done:match]), *waiting, (old[match], node))
        done, waiting = match + 1, []
    yield from (*((own, None) for own in old[done:]), *waiting)


def _alike(old: Node, new: Node) -> bool:
    if (
        isinstance(old, str)
        or isinstance(new, str)
        or (old.tag, old.attribute("class")) != (new.tag, new.attribute("class"))
    ):
        return False
    if old.step or new.step:
        return old.step == new.step
    if new.tag in ("thead", "tbody", "table") or new.attribute("class") in ("math", "equation", "scroll", "legend"):
        return True
    was, now = (set(_LETTERS.findall(_caption(own).text)) for own in (old, new))
    return (new.tag == "div" and not new.attributes) or len(was & now) >= _ALIKE * len(was | now)


def _caption(element: Element) -> Element:
    """A table is told by its title, and a row by its first cell."""
    first = element.children[0] if element.children else None
    return (
        first
        if isinstance(first, Element) and (element.tag == "tr" or element.attribute("class") == "table")
        else element
    )


def _comparable(old: Element, new: Element) -> bool:
    """Not tables of different widths, whose columns would not line up, nor two images."""
    if old.tag != new.tag or (new.tag == "img" and old.key != new.key):
        return False
    if new.tag in ("table", "tr") and old.key != new.key:
        widths = (len(next(own.elements("tr"), own).children) for own in (old, new))
        return len(set(widths)) == 1
    return True


def _in_one_line(math: Element) -> Element:
    """Other digits break a formula at other signs."""
    row: list[Node] = []
    for number, line in enumerate(math.elements("div")):
        first = line.children[0] if line.children else ""
        row += [_REPEATED_SIGN.sub("", first) if number and isinstance(first, str) else first, *line.children[1:]]
    plain = [own.replace("\u00a0× ", "\u202f·\u2009") if isinstance(own, str) else own for own in row]
    return math.holding([Element("div", "", plain)])


def _wrapped(tag: str, nodes: list[Node]) -> list[Node]:
    """A row cannot stand inside a mark, so its cells take one each."""
    if not any(_key(own).strip() for own in nodes):
        return nodes if tag == "ins" else []
    if all(isinstance(own, Element) and own.tag in ("tr", "td", "th") for own in nodes):
        return [own.holding(_wrapped(tag, own.children)) for own in nodes if isinstance(own, Element)]
    is_block = any(isinstance(own, Element) and own.tag in _BLOCKS for own in nodes)
    return [Element(tag, ' class="block"' * is_block, nodes)]


def _has_mark(node: Node) -> bool:
    return isinstance(node, Element) and (
        node.tag in ("del", "ins") or node.attributes == ' class="redrawn"' or any(map(_has_mark, node.children))
    )
