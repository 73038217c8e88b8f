"""The words of a page with their places, and what a comparison finds."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

MM_PER_POINT = 25.4 / 72
_FRAME = 20 / MM_PER_POINT  # left of it stand the cells of the binding margin
_LONGEST = 160  # characters of a quotation


class Box(NamedTuple):
    """In points from the top left of the page."""

    left: float
    top: float
    right: float
    bottom: float

    def meets(self, other: "Box") -> bool:
        return (
            self.left < other.right and other.left < self.right and self.top < other.bottom and other.top < self.bottom
        )

    def joined(self, other: "Box") -> "Box":
        return Box(*map(min, self[:2], other[:2]), *map(max, self[2:], other[2:]))

    def core(self) -> "Box":
        """The middle, which the neighbours of a word never touch."""
        across, down = min(1.5, (self.right - self.left) / 3), (self.bottom - self.top) / 3
        return Box(self.left + across, self.top + down, self.right - across, self.bottom - down)


class Word(NamedTuple):
    text: str
    box: Box
    start: int  # of its first character in the page's text


Kind = Literal["text", "covered", "drawing", "annotation", "page", "missing", "added", "active", "result", "input"]


@dataclass(frozen=True)
class Finding:
    kind: Kind
    page: int | None = None  # counted from 1 in the file; a missing page would follow this one
    box: Box | None = None
    expected: str = ""
    found: str = ""
    context: str = ""  # the line of the page, or the key of the result


def box_of(rectangle: Iterable[float], page: Any) -> Box:
    """From the PDF's own left, bottom, right and top."""
    left, bottom, right, top = rectangle
    height = page.get_height()
    return Box(min(left, right), height - max(top, bottom), max(left, right), height - min(top, bottom))


def words_of(page: Any) -> list[Word]:
    from pypdfium2 import raw

    text, words, open_word = page.get_textpage(), list[Word](), False
    for index in range(text.count_chars()):
        code = raw.FPDFText_GetUnicode(text, index)
        letter = chr(code) if code <= 0x10FFFF and not 0xD800 <= code <= 0xDFFF else "\ufffd"
        if letter.isspace() or not letter.isprintable():
            open_word = False
            continue
        box = box_of(text.get_charbox(index), page)
        if open_word:
            last = words[-1]
            words[-1] = Word(last.text + letter, last.box.joined(box), last.start)
        else:
            words.append(Word(letter, box, index))
        open_word = True
    return words


def quoted(words: Iterable[Word]) -> str:
    text = " ".join(word.text for word in words)
    return text if len(text) <= _LONGEST else text[: _LONGEST - 1] + "…"


def line_at(words: list[Word], box: Box) -> str:
    middle = (box.top + box.bottom) / 2
    return quoted(word for word in words if word.box.meets(Box(_FRAME, middle - 4, 1e9, middle + 4)))
