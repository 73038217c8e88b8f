"""Two PDFs that should look the same: each page is compared as a picture and as text."""

from collections.abc import Iterator
from difflib import SequenceMatcher
from typing import Any

import numpy as np

from .words import Box, Finding, Word, line_at, quoted, words_of

_SCALE = 1.5  # pixels a point: a decimal comma takes several
_UNSEEN = 12  # of 255 levels
_NEAR = 3, 9  # cells within which changes are one, down and across
_CELL = 2  # pixels
_MOST_PLACES = 12  # on a page; with more, the page differs as a whole
_ALIKE = 0.5  # of their words, for two pages to be one


def compare_exactly(theirs: Any, ours: Any) -> Iterator[Finding]:
    found, expected = ([page.get_textpage().get_text_range() for page in pdf] for pdf in (theirs, ours))
    last = 0
    for there, here in _paired(found, expected):
        if there is None:
            assert here is not None
            yield Finding("missing", last, expected=str(here + 1))
            continue
        last = there + 1
        if here is None:
            yield Finding("added", last)
        else:
            yield from _compare_page(theirs[there], ours[here], last, found[there] == expected[here])


def _paired(found: list[str], expected: list[str]) -> Iterator[tuple[int | None, int | None]]:
    for tag, start, end, our_start, our_end in SequenceMatcher(None, found, expected, autojunk=False).get_opcodes():
        theirs, ours = list(range(start, end)), list(range(our_start, our_end))
        while theirs and ours:
            mine, other = set(found[theirs[0]].split()), set(expected[ours[0]].split())
            if tag == "equal" or len(theirs) == len(ours) or len(mine & other) >= _ALIKE * len(mine | other):
                yield theirs.pop(0), ours.pop(0)
            else:
                yield (theirs.pop(0), None) if len(theirs) > len(ours) else (None, ours.pop(0))
        yield from (*((page, None) for page in theirs), *((None, page) for page in ours))


def _compare_page(theirs: Any, ours: Any, number: int, same_text: bool) -> Iterator[Finding]:
    if not np.allclose(theirs.get_size(), ours.get_size(), rtol=0, atol=0.1):
        yield Finding("page", number)
        return
    places = _places(_picture(theirs), _picture(ours))
    if len(places) > _MOST_PLACES:
        yield Finding("page", number)
    elif places or not same_text:
        found, expected = words_of(theirs), words_of(ours)
        new, lost = _besides(found, expected), _besides(expected, found)
        # Text may be changed for a search or a copy, and look the same.
        places += [word.box for word in (*new, *lost)[:_MOST_PLACES]] if not places else []
        findings = (_at(place, number, new, lost, expected) for place in places)
        yield from {(own.expected, own.found, own.context): own for own in findings}.values()


def _picture(page: Any) -> Any:
    return page.render(scale=_SCALE, draw_annots=False, may_draw_forms=False).to_numpy().copy()


def _places(theirs: Any, ours: Any) -> list[Box]:
    if theirs.shape != ours.shape:
        return [Box(0, 0, 1e4, 1e4)] * (_MOST_PLACES + 1)
    if np.array_equal(theirs, ours):
        return []
    from scipy import ndimage

    changed = (np.abs(theirs.astype(np.int16) - ours) > _UNSEEN).any(axis=2)
    labels, _ = ndimage.label(ndimage.maximum_filter(changed, size=[_CELL * size for size in _NEAR]))
    return [
        Box(*(edge / _SCALE for edge in (across.start, down.start, across.stop, down.stop)))
        for down, across in ndimage.find_objects(labels * changed)
    ]


def _besides(words: list[Word], others: list[Word]) -> list[Word]:
    def key(word: Word) -> tuple[str, int, int]:
        return word.text, round(word.box.left), round(word.box.top)

    known = set(map(key, others))
    return [word for word in words if key(word) not in known]


def _at(place: Box, number: int, new: list[Word], lost: list[Word], expected: list[Word]) -> Finding:
    added, removed, under = ([word for word in words if word.box.meets(place)] for words in (new, lost, expected))
    line = line_at(expected, place)
    if not (added or removed):
        return Finding("covered" if under else "drawing", number, place, quoted(under), context=line)
    # Words that were only pushed along are no part of the change.
    while added and removed and added[-1].text == removed[-1].text and len(added) + len(removed) > 2:
        del added[-1], removed[-1]
    return Finding("text", number, place, quoted(removed or under), quoted(added), line)
