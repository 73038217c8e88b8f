"""Two PDFs of one note that are laid out differently: the text must be all there, in order, and not covered.

What else stands at the start or the end of a page is taken for its frame and title block.
"""

import ctypes
import unicodedata
from collections.abc import Iterator
from difflib import SequenceMatcher
from itertools import accumulate, pairwise, product
from typing import Any, NamedTuple

from pypdfium2 import raw

from .words import MM_PER_POINT, Box, Finding, Word, box_of, line_at, quoted, words_of

_CONTEXT = 6  # words: changes nearer than this are one
_FIRST_BODY_PAGE = 2
_HEAVY_LINE = 2.5  # points
_HYPHENS = dict.fromkeys(map(ord, "-\u00ad\u2010"))


class Layout(NamedTuple):
    """What we know of our own pages."""

    opening: str  # the first heading
    text_area: tuple[float, float, float]  # its left, top and bottom, in mm
    continued: dict[str, int]  # the line over a table's later part, with the letters and digits in the table's head


class Placed(NamedTuple):
    page: int  # from 0
    word: Word


def squeezed(text: str) -> str:
    return "".join(unicodedata.normalize("NFKC", text).casefold().translate(_HYPHENS).split())


def compare_loosely(theirs: Any, pages: range, ours: Any, layout: Layout) -> Iterator[Finding]:
    expected = list(_body(ours, layout))
    words = {number: words_of(theirs[number]) for number in pages if number < len(theirs)}
    found = [Placed(number, word) for number, own in words.items() for word in own if squeezed(word.text)]
    if not found:
        yield Finding("page", pages.start + 1)
        return
    texts, wanted = ([squeezed(own.word.text) for own in side] for side in (found, expected))
    seams = {0, *(at for at in range(1, len(found)) if found[at].page != found[at - 1].page), len(found)}
    spare: set[int] = set()
    reported: set[int] = set()  # pages
    for there, here in _hunks(texts, wanted):
        extra = _extra(texts, "".join(wanted[here.start : here.stop]), there, seams)
        if extra is None:
            reported.update(own.page for own in found[there.start : there.stop])
            yield _difference(found[there.start : there.stop] or found[-1:], expected[here.start : here.stop])
        spare.update(there if extra is None else extra)
    in_body = {own.page for at, own in enumerate(found) if at not in spare}
    between = range(min(in_body, default=0), max(in_body, default=0))
    yield from (Finding("added", page + 1) for page in between if page not in in_body | reported)
    usual = {own.text for page in ours for own in _covered(page, words_of(page), [])}
    for number in words:
        own = [(at in spare, word) for at, (page, word) in enumerate(found) if page == number]
        kept, others = ([word for is_spare, word in own if is_spare == side] for side in (False, True))
        for word in _covered(theirs[number], kept, others):
            over = quoted(other for other in others if other.box.meets(word.box.core()))
            if over or word.text not in usual:
                yield Finding(
                    "text" if over else "covered", number + 1, word.box, word.text, over, line_at(kept, word.box)
                )


def _body(ours: Any, layout: Layout) -> Iterator[Placed]:
    """From the first heading on, without the frame and without the heads that a page break repeats."""
    left, top, bottom = (size / MM_PER_POINT for size in layout.text_area)
    begun = False
    for number in range(_FIRST_BODY_PAGE, len(ours)):
        inside = Box(left - 10, top - 8, 1e9, bottom + 4)
        whole = words_of(ours[number])
        words = [word for word in whole if word.box.core().meets(inside) and squeezed(word.text)]
        # WeasyPrint sets the line over a continued table in the top margin, after the page's text.
        over = [word for word in whole if word.box.bottom < top and word.box.left > inside.left]
        if squeezed(quoted(over)) in layout.continued:
            words = [*over, *(word for word in words if word not in over)]
        begun = begun or squeezed("".join(word.text for word in words)).startswith(squeezed(layout.opening))
        yield from (Placed(number, word) for word in (_after_head(words, layout) if begun else ()))


def _after_head(words: list[Word], layout: Layout) -> list[Word]:
    starts = list(accumulate(squeezed(word.text) for word in words[:4]))
    count = next((count for count, start in enumerate(starts, 1) if start in layout.continued), 0)
    letters = layout.continued[starts[count - 1]] if count else 0
    while letters > 0 and count < len(words):
        letters -= sum(map(str.isalnum, squeezed(words[count].text)))
        count += 1
    return words[count:]


def _hunks(found: list[str], expected: list[str]) -> Iterator[tuple[range, range]]:
    for group in SequenceMatcher(None, found, expected, autojunk=False).get_grouped_opcodes(_CONTEXT):
        yield range(group[0][1], group[-1][2]), range(group[0][3], group[-1][4])


def _extra(found: list[str], expected: str, at: range, seams: set[int]) -> set[int] | None:
    """The words at the ends of pages without which the text is the expected one; None if there are no such words."""
    edges = [at.start, *sorted(seam for seam in seams if at.start < seam < at.stop), at.stop]
    reached: dict[int, tuple[int, ...]] = {0: ()}  # how much of the expected text is met, and by which words
    for first, end in pairwise(edges):
        further = {}
        for (done, kept), start in product(reached.items(), range(first, end + 1) if first in seams else [first]):
            for stop in range(start, end + 1):
                if stop == end or end in seams:
                    further[done] = (*kept, *range(start, stop))
                if stop == end or not expected.startswith(found[stop], done):
                    break
                done += len(found[stop])
        reached = further
    return set(at).difference(reached[len(expected)]) if len(expected) in reached else None


def _shared(first: str, second: str) -> int:
    """How many characters they begin with alike."""
    unlike = (at for at, pair in enumerate(zip(first, second, strict=False)) if pair[0] != pair[1])
    return next(unlike, min(len(first), len(second)))


def _difference(found: list[Placed], expected: list[Placed]) -> Finding:
    """Without the words that both sides begin and end with."""
    texts = ["".join(squeezed(own.word.text) for own in side) for side in (found, expected)]
    head = _shared(*texts)
    tail = _shared(*(text[head:][::-1] for text in texts))

    def middle(side: list[Placed], length: int) -> list[Placed]:
        ends = [0, *accumulate(len(squeezed(own.word.text)) for own in side)]
        return [
            own for own, (start, end) in zip(side, pairwise(ends), strict=True) if end > head and start < length - tail
        ]

    theirs, ours = middle(found, len(texts[0])), middle(expected, len(texts[1]))
    page, word = theirs[0] if theirs else (middle(found, len(texts[0]) + tail) or found[-1:])[0]
    was, now = (quoted(own.word for own in side) for side in (ours, theirs))
    return Finding("text", page + 1, word.box, was, now)


def _covered(page: Any, words: list[Word], others: list[Word]) -> Iterator[Word]:
    """The words that something solid is drawn over afterwards, or that other text runs through."""
    order, covers = {}, []
    for position, drawn in enumerate(page.get_objects()):
        order[ctypes.addressof(drawn.raw.contents)] = position
        if drawn.level == 0 and _is_solid(drawn):
            covers.append((position, box_of(drawn.get_bounds(), page)))
    text = page.get_textpage()
    for word in words:
        holder, core = raw.FPDFText_GetTextObject(text, word.start), word.box.core()
        position = order.get(ctypes.addressof(holder.contents), 0) if holder else 0
        if any(later > position and box.meets(core) for later, box in covers) or any(
            other.box.meets(core) for other in others
        ):
            yield word


def _is_solid(drawn: Any) -> bool:
    if drawn.type != raw.FPDF_PAGEOBJ_PATH:
        return bool(drawn.type != raw.FPDF_PAGEOBJ_TEXT)
    fill, stroke, width = ctypes.c_int(), ctypes.c_int(), ctypes.c_float()
    raw.FPDFPath_GetDrawMode(drawn, fill, stroke)
    raw.FPDFPageObj_GetStrokeWidth(drawn, width)
    return bool(fill.value or (stroke.value and width.value > _HEAVY_LINE))
