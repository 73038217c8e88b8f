"""The frame and the title blocks as lines and fitted text, in mm of an A4 sheet."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import accumulate
from typing import Any

from calcnote.calculations.core import Refusal, Text
from calcnote.calculations.core.text import Language

from ..resources import template_data
from ..typeset.widths import MM_PER_POINT, text_width
from .nodes import Cover

MAIN, THIN = 0.5, 0.25
_ROW = 5
_LEADING = 1.12
_PADDING = 1.2
_SIZES = {"designation": 16.0, "title": 12.0, "organisation": 11.0}
_USUAL_SIZE, _LEAST_SIZE = 9.0, 6.0
_TOO_LONG = Text(
    "текст «{text}» не помещается в основную надпись даже шрифтом 6 пт; сократите его",
    "“{text}” does not fit the title block even at 6 pt; shorten it",
)

Box = tuple[float, float, float, float]  # x, y, width, height


@dataclass(slots=True)
class Cell:
    """`counter` names a number that only the page engine knows: `sheet` or `sheets`."""

    box: Box
    lines: list[str]
    size: float
    counter: str | None = None
    flush_left: bool = False
    upright: bool = False


@dataclass(slots=True)
class Stamp:
    rules: list[tuple[Box, float]] = field(default_factory=list)  # a box with no width or height is a line
    cells: list[Cell] = field(default_factory=list)


@dataclass(slots=True)
class Sheet:
    common: Stamp  # on every sheet, the title page too
    first: Stamp
    later: Stamp


def sheet_of(cover: Cover, language: Language) -> Sheet:
    """Raises a Refusal, whose path names the field, for text that cannot fit its cell."""
    forms = template_data("sheet.yaml")
    common = _stamp(forms["side"], cover, language, upright=True)
    common.rules.append((tuple(forms["frame"]), MAIN))
    *box, mark = forms["format_mark"]
    common.cells.append(_cell(_at((0, 0), *box), mark, cover, language))
    first, later = (_stamp(forms[form], cover, language) for form in ("first", "later"))
    for stamp, form in ((first, forms["first"]), (later, forms["later"])):
        headings = [_localised(heading, language) for heading in forms["changes"]["headings"]]
        _grid(stamp, form["origin"], 0, forms["changes"]["columns"], [[], []])
        _grid(stamp, form["origin"], 2 * _ROW, forms["changes"]["columns"], [headings])
    rows = forms["first"]["signatures"]
    signatures = [list(row) for row in cover.signatures] + [[]] * (rows["rows"] - len(cover.signatures))
    _grid(first, forms["first"]["origin"], rows["top"], rows["columns"], signatures, flush_left=True)
    return Sheet(common, first, later)


def _stamp(form: dict[str, Any], cover: Cover, language: Language, upright: bool = False) -> Stamp:
    stamp = Stamp()
    for *place, content in form["cells"]:
        box = _at(form["origin"], *place)
        stamp.rules.append((box, MAIN))
        if content is not None:
            stamp.cells.append(_cell(box, content, cover, language, upright))
    return stamp


def _grid(
    stamp: Stamp, origin: list[float], top: float, columns: list[float], rows: list[list[str]], flush_left: bool = False
) -> None:
    for left, width in zip(accumulate([0, *columns]), columns, strict=False):
        stamp.rules.append((_at(origin, left, top, width, _ROW * len(rows)), MAIN))
    for index, texts in enumerate(rows):
        y = top + index * _ROW
        if index:
            stamp.rules.append((_at(origin, 0, y, sum(columns), 0), THIN))
        for left, width, text in zip(accumulate([0, *columns]), columns, texts, strict=False):
            box = _at(origin, left, y, width, _ROW)
            stamp.cells.append(Cell(box, *_fitted(text, width, _ROW, _USUAL_SIZE, "signatures"), flush_left=flush_left))


def _cell(box: Box, content: str | list[str], cover: Cover, language: Language, upright: bool = False) -> Cell:
    width, height = (box[3], box[2]) if upright else box[2:]
    if isinstance(content, list):
        return Cell(box, *_fitted(_localised(content, language), width, height, _USUAL_SIZE, ""), upright=upright)
    if content in ("sheet", "sheets"):
        return Cell(box, [], _USUAL_SIZE + 1, counter=content)
    return Cell(box, *_fitted(getattr(cover, content), width, height, _SIZES.get(content, _USUAL_SIZE + 1), content))


def _fitted(text: str, width: float, height: float, size: float, key: str) -> tuple[list[str], float]:
    while size >= _LEAST_SIZE:
        em = size * MM_PER_POINT
        room = (width - _PADDING) / em
        lines = _wrapped(text, room)
        if len(lines) * _LEADING * em <= height - _PADDING / 2 and all(text_width(line) <= room for line in lines):
            return lines, size
        size -= 0.5
    raise Refusal("bad-value", _TOO_LONG(text=text[:40] + "…" * (len(text) > 40)), (key,))


def _wrapped(text: str, room: float) -> list[str]:
    lines: list[str] = []
    for word in filter(None, text.split(" ")):
        if lines and text_width(f"{lines[-1]} {word}") <= room:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines


def _at(origin: Sequence[float], x: float, y: float, width: float, height: float) -> Box:
    return origin[0] + x, origin[1] + y, width, height


def _localised(pair: list[str], language: Language) -> str:
    return Text(pair[0], pair[1]).pattern(language)
