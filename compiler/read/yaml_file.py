"""Builds the tree of a YAML or JSON file from the parser's events, so that limits act before memory is spent."""

import re
from dataclasses import dataclass
from typing import Any

import yaml

from calcnote.calculations.core import Text, bad_value
from calcnote.calculations.core.numerals import decimal_mark, doubtful_mark
from calcnote.calculations.core.spelling import excerpt, hint

from . import limits
from .limits import too_large
from .problem import Problem, Unreadable, unreadable
from .syntax import given_twice, syntax_error
from .tree import MERGE, Map, Node, Seq, Tree, fault, is_reference

_NULLS = ("", "~", "null", "Null", "NULL")
_ODD_SPACE = "[\u00a0\u2000-\u200a\u202f\u3000]"
_TAB_WIDTHS = (2, 4, 8)
_LOOK_AHEAD = 40
_CUT_NUMBER = re.compile(r"(?:^|[\s+\-−–—])[0-9]+$")
_INDEXED_PATH = re.compile(r"(\bkey: +(?=\w)|[:,\[] *(?=\$))(\$?[\w.]+(?:\[\d+\][\w.]*)+)(?= *[,}\]])")
_TYPOGRAPHIC = re.compile("[«“„]([^«»“”„]*)[»”“]")
_NOT_PROSE = re.compile(r"(?i)^\$|\{.+\}|\.(?:[ct]sv|xls[xm]?|ods)$")  # in prose, such quotes are part of the text
_GLUED = re.compile(r"([A-Za-z_]+):(\S.*)")

_SPLIT_TEXT = Text(
    "запятая в скобках разделяет значения, поэтому «{text}» читается как ключ без значения; "
    "возьмите текст с запятой в кавычки или допишите двоеточие и значение",
    "a comma inside braces separates values, so “{text}” reads as a key with no value; "
    "put text that has a comma in quotes, or add a colon and the value",
)
_SPLIT_NUMBER = Text(
    "запятая в скобках разделяет значения, поэтому «{text}» читается как два; поставьте точку или кавычки, "
    "а между разными значениями — пробел после запятой",
    "a comma inside brackets separates values, so “{text}” reads as two; use a point or quotes, "
    "or a space after the comma between two values",
)
_CUT_TEXT = Text(
    "знак # начинает комментарий, и от текста осталось «{text}»; возьмите текст в кавычки или поставьте пробел после #",
    "# starts a comment, which leaves only “{text}”; put the text in quotes, or a space after #",
)
_TABS = Text(
    "отступы набраны табуляцией, и вложенность неоднозначна; замените табуляцию пробелами",
    "the indents have tabs, which leave the nesting in doubt; replace them with spaces",
)
_NO_ANCHOR = Text("якорь «{name}» не задан выше по тексту; {hint}", "no anchor “{name}” is set above; {hint}")
_TAG = Text(
    "теги YAML не поддерживаются; текст, начатый со знака !, возьмите в кавычки",
    "YAML tags are not supported; put text that starts with ! in quotes",
)
_KEY = Text(
    "ключ должен быть словом; текст в фигурных скобках возьмите в кавычки",
    "a key must be a word; put text in braces in quotes",
)
_NOT_MERGED = Text("после << нужен набор ключей или ссылка на него", "<< takes a mapping, or a reference to one")
_SECOND_DOCUMENT = Text(
    "строка --- начинает второй документ YAML; перечислите записки в одном списке documents",
    "--- starts a second YAML document; list the notes in one `documents`",
)
_THOUSANDS = Text(
    "в числе «{text}» запятая прочитана как десятичная; тысячи отделяйте пробелом",
    "the comma of “{text}” is read as a decimal comma; group thousands with a space",
)


def read_yaml(text: str) -> Tree:
    text = _without_word_processing(text)
    try:
        return _indented(text)
    except Unreadable:
        # Inside braces YAML takes the [0] of a path for the start of a list.
        if (quoted := _INDEXED_PATH.sub(r'\1"\2"', text)) == text:
            raise
        return _indented(quoted)


def _indented(text: str) -> Tree:
    tabbed = re.search(r"(?m)^[ -]*\t[ \t]*[^\s#]", text)
    text = re.sub(r"(?m)^[ \t]+(?=#|$)", "", text)
    if not tabbed:
        return _Builder(text).tree()
    trees, failure = [], None
    for width in _TAB_WIDTHS:
        try:
            trees.append(_Builder(re.sub(r"(?m)^[ \t-]+", lambda m, w=width: m[0].expandtabs(w), text)).tree())  # type: ignore[misc]
        except Unreadable as unparsed:
            failure = failure or unparsed
    if trees and all(_outline(tree.data) == _outline(trees[0].data) for tree in trees[1:]):
        return trees[0]
    doubt = Problem(bad_value(_TABS), (), text.count("\n", 0, tabbed.start()) + 1)
    raise Unreadable([doubt, *(failure.problems if failure and not trees else ())])


def read_json(text: str) -> Tree:
    """JSON is YAML, but for tabs and for characters written as two escapes."""

    def joined_pair(match: re.Match[str]) -> str:
        return match[0] if match[0] == "\\\\" else bytes.fromhex(match[1] + match[2]).decode("utf-16-be")

    text = re.sub(r"(?i)\\\\|\\u(d[89ab][0-9a-f]{2})\\u(d[c-f][0-9a-f]{2})", joined_pair, text.replace("\t", " "))
    return _Builder(_without_word_processing(text), json=True).tree()


def _without_word_processing(text: str) -> str:
    """Word leaves hard spaces in indents, and makes a dash or a bullet of the hyphen that starts a list item."""
    if text.isascii():
        return text
    text = re.sub(rf"(?m)^(?:[ \t\-–—]|{_ODD_SPACE})+", lambda lead: re.sub(_ODD_SPACE, " ", lead[0]), text)
    text = re.sub(rf"(?<=[\w\"]:){_ODD_SPACE}|{_ODD_SPACE}(?=#|\n|$)", " ", text)
    return re.sub(r"(?m)^([ \t]*)[–—−•](?=[ \t]+(?:\{|[A-Za-z_]+:))", r"\1-", text)


def _outline(node: object) -> object:
    if isinstance(node, Node):
        return [(key, _outline(value)) for key, value in node.entries()]
    return node if isinstance(node, str) else None


@dataclass(slots=True)
class _Open:
    """A mapping or a list whose end has not come yet."""

    node: Map | Seq
    start: Any
    key: Any = None  # the event of a key that waits for its value
    last_key: str | None = None
    last_plain: Any = None  # the event of the last value, if it was unquoted text
    cut_number: str | None = None


class _Builder:
    def __init__(self, text: str, json: bool = False) -> None:
        if text.count(",") + text.count("\n") > 2 * limits.VALUES:
            raise unreadable(too_large("values", limits.VALUES), 1)
        self._text, self._lines, self._json = text, text.split("\n"), json
        self._anchors: dict[str, object] = {}
        self._stack: list[_Open] = []
        self._roots: list[object] = []
        self._count = 0
        self._marks: set[str | None] = set()
        self._doubtful: list[Problem] = []

    def tree(self) -> Tree:
        try:
            for event in yaml.parse(self._text, Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader)):
                self._take(event)
        except yaml.YAMLError as error:
            complaint = str(getattr(error, "problem", ""))
            if "depth" in complaint:  # the parser's own limit, met while it looks ahead
                raise unreadable(too_large("depth", limits.DEPTH), 1) from None
            opened = any(words in complaint for words in ("':'", "','", "end of stream"))
            mark = getattr(error, "context_mark" if opened else "problem_mark", None)
            near = getattr(error, "problem_mark", None) if self._json else None
            raise unreadable(syntax_error(complaint), (near or mark).line + 1 if mark else 1) from None
        # Where every other number has a point, 1,200 may be meant as twelve hundred.
        notices = self._doubtful if self._marks - {None} == {"."} else []
        return Tree(self._roots[0] if self._roots else None, notices)

    def _take(self, event: Any) -> None:
        line = event.start_mark.line + 1
        if isinstance(event, yaml.CollectionEndEvent):
            closed = self._stack.pop()
            self._put(self._finished(closed), closed.start)
        elif isinstance(event, yaml.NodeEvent):
            self._count += 1
            if self._count > 2 * limits.VALUES:  # a value and its key
                raise unreadable(too_large("values", limits.VALUES), line)
            if isinstance(event, yaml.AliasEvent):
                self._put(self._aliased(str(event.anchor), line), event)
            elif isinstance(event, yaml.ScalarEvent):
                self._put(self._scalar(event, line), event)
            elif len(self._stack) >= limits.DEPTH:
                raise unreadable(too_large("depth", limits.DEPTH), line)
            else:
                self._stack.append(_Open(Map() if isinstance(event, yaml.MappingStartEvent) else Seq(), event))

    def _aliased(self, name: str, line: int) -> object:
        if name in self._anchors:
            return self._anchors[name]
        return fault(bad_value(_NO_ANCHOR(name=excerpt(name), hint=hint(name, self._anchors))), line)

    def _scalar(self, event: Any, line: int) -> object:
        text: str = event.value
        if len(text) > limits.TEXT_LENGTH:
            return fault(too_large("text", limits.TEXT_LENGTH), line)
        if event.tag and not event.tag.startswith("tag:yaml.org,2002:"):
            return fault(bad_value(_TAG), line)
        if text[:1].isdigit() or text[:1] in "-−":
            self._marks.add(decimal_mark(text))
            if doubtful_mark(text) == ",":
                self._doubtful.append(Problem(bad_value(_THOUSANDS(text=excerpt(text))), (), line))
        if event.style or event.tag:
            return text
        after = self._text_after(event.end_mark)[:3]
        if after[:2] == " #" and after[2:].isdigit() and text[:1].isalpha():
            return fault(bad_value(_CUT_TEXT(text=excerpt(text))), line)
        if (quoted := _TYPOGRAPHIC.fullmatch(text)) and _NOT_PROSE.search(quoted[1]):
            return quoted[1]
        return None if text in _NULLS else text

    def _put(self, value: object, event: Any) -> None:
        line = event.start_mark.line + 1
        if event.anchor and not isinstance(event, yaml.AliasEvent):
            self._anchors[event.anchor] = value
        if not self._stack:
            if self._roots and value is not None:
                raise unreadable(bad_value(_SECOND_DOCUMENT), line)
            self._roots += [] if value is None else [value]
            return
        holder = self._stack[-1]
        plain = event if isinstance(event, yaml.ScalarEvent) and not event.style and isinstance(value, str) else None
        if isinstance(holder.node, Seq):
            if plain and not self._json and _cut(holder, plain) and _CUT_NUMBER.search(holder.last_plain.value):
                holder.cut_number = f"{holder.last_plain.value},{value}"
            holder.node.add(value, line)
            holder.last_plain = plain
        elif holder.key is None:
            if not isinstance(event, yaml.ScalarEvent):
                raise unreadable(bad_value(_KEY), line)
            holder.key = event
        else:
            key, holder.key = holder.key, None
            if value is None and not event.value and not key.style and self._took_stray(holder, key):
                return
            _enter(holder.node, key.value, value, key.start_mark.line + 1)
            holder.last_key, holder.last_plain = key.value, plain

    def _took_stray(self, holder: _Open, key: Any) -> bool:
        """Inside braces, YAML makes a key with no value of any text that lacks a colon and a space."""
        node, end, line = holder.node, key.end_mark, key.start_mark.line + 1
        assert isinstance(node, Map)
        if _cut(holder, key):  # {depth: 2,5 m}
            if isinstance(node[holder.last_key], str):
                node[holder.last_key] += f",{key.value}"
        elif not holder.start.flow_style or self._text_after(end).lstrip().startswith(":"):
            return False
        elif glued := _GLUED.fullmatch(key.value):  # {depth:2 m}
            _enter(node, glued[1], glued[2], line)
            holder.last_key = glued[1]
        elif holder.last_plain:  # {title: Дом, корпус 2}
            node[holder.last_key] = fault(bad_value(_SPLIT_TEXT(text=excerpt(key.value))), line)
        else:
            return False
        holder.last_plain = key
        return True

    def _text_after(self, end: Any) -> str:
        """The next few characters of the line."""
        return self._lines[end.line][end.column : end.column + _LOOK_AHEAD] if end.line < len(self._lines) else ""

    def _finished(self, closed: _Open) -> object:
        node, line = closed.node, closed.start.start_mark.line + 1
        if closed.cut_number:
            return fault(bad_value(_SPLIT_NUMBER(text=excerpt(closed.cut_number))), line)
        if isinstance(node, Map) and MERGE in node:
            self._count += _merge(node)
        node.measured(may_refer=True)
        if node.size > limits.EXPANDED_VALUES or self._count > 2 * limits.VALUES:
            raise unreadable(too_large("expanded", limits.EXPANDED_VALUES), line)
        if node.depth > limits.DEPTH:
            raise unreadable(too_large("depth", limits.DEPTH), line)
        return node


def _cut(holder: _Open, event: Any) -> bool:
    """Whether only a comma, between two digits, parts this text from the value before it."""
    last, start = holder.last_plain, event.start_mark
    touching = last is not None and (start.line, start.column) == (last.end_mark.line, last.end_mark.column + 1)
    return touching and last.value[-1:].isdigit() and event.value[:1].isdigit()


def _enter(node: Map, key: str, value: object, line: int) -> None:
    node.add(key, fault(given_twice(key), line) if key in node else value, line)


def _merge(node: Map) -> int:
    """Takes in the keys of `<<: *anchor`, and counts them. References are merged when they are resolved."""
    given, line, before = node[MERGE], node.places[MERGE], len(node)
    others = list(given) if isinstance(given, Seq) else [given]
    if any(map(is_reference, others)):
        return 0
    if not all(isinstance(other, Map) for other in others):
        node[MERGE] = given if not isinstance(given, str | Node | None) else fault(bad_value(_NOT_MERGED), line)
        return 0
    del node[MERGE]
    for other in others:
        for key, value in other.items():
            if key not in node:
                node.add(key, value, other.places[key])
    return len(node) - before
