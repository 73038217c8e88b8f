"""The frame and the title blocks as lines and fitted text, in mm of an A4 sheet."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import accumulate
from typing import Any, NamedTuple

from calcnote.calculations.core import Refusal, Text
from calcnote.calculations.core.text import Language

from ..assets import Image
from ..resources import template_data
from ..typeset.widths import MM_PER_POINT, text_width
from .nodes import Cover

MAIN, THIN = 0.5, 0.25
TEXT_WIDTH = 175
_ROW = 5
_LOGO_MARGIN, _LOGO_WIDTH = 1.5, 17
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
    logos: list[tuple[float, float, Image]] = field(default_factory=list)  # with the top left corner


class Margins(NamedTuple):
    top: float
    right: float
    bottom: float
    left: float
    first_bottom: float  # of the sheet after the title page, which has the taller title block


@dataclass(slots=True)
class Sheet:
    margins: Margins
    common: Stamp  # on every sheet, the title page too
    first: Stamp
    later: Stamp


def sheet_of(cover: Cover, language: Language) -> Sheet:
    """Raises a Refusal, whose path names the field, for text that cannot fit its cell."""
    forms = template_data("sheet.yaml")
    if not cover.framed:
        plain = forms["plain"]
        foot = Stamp(
            cells=[
                _cell(_at((0, 0), *box), content, cover, language, _USUAL_SIZE + 1) for *box, content in plain["cells"]
            ]
        )
        foot.cells[0].flush_left = True
        return Sheet(Margins(*plain["margins"]), Stamp(), foot, foot)
    common = _stamp(forms["side"], cover, language, upright=True)
    common.rules.append((tuple(forms["frame"]), MAIN))
    *box, mark = forms["format_mark"]
    common.cells.append(_cell(_at((0, 0), *box), mark, cover, language))
    first, later = (_stamp(forms[form], cover, language) for form in ("first", "later"))
    headings = [_localised(heading, language) for heading in forms["changes"]["headings"]]
    changes = [*cover.changes, [], []][1::-1]  # they are filled upwards
    for stamp, form in ((first, forms["first"]), (later, forms["later"])):
        _grid(stamp, form["origin"], 0, forms["changes"]["columns"], changes, "changes")
        _grid(stamp, form["origin"], 2 * _ROW, forms["changes"]["columns"], [headings], "")
    rows = forms["first"]["signatures"]
    signatures = [list(row) for row in cover.signatures] + [[]] * (rows["rows"] - len(cover.signatures))
    _grid(first, forms["first"]["origin"], rows["top"], rows["columns"], signatures, "signatures")
    return Sheet(Margins(*forms["margins"]), common, first, later)


def _stamp(form: dict[str, Any], cover: Cover, language: Language, upright: bool = False) -> Stamp:
    stamp = Stamp()
    for *place, content in form["cells"]:
        box = _at(form["origin"], *place)
        stamp.rules.append((box, MAIN))
        if content == "organisation" and cover.logo:
            box = _place_logo(stamp, box, cover.logo, alone=not cover.organisation)
        if content is not None:
            stamp.cells.append(_cell(box, content, cover, language, upright=upright))
    return stamp


def _place_logo(stamp: Stamp, box: Box, logo: Image, alone: bool) -> Box:
    """Returns what is left of the cell."""
    x, y, width, height = box
    logo = logo.fitted(width - 2 * _LOGO_MARGIN if alone else _LOGO_WIDTH, height - 2 * _LOGO_MARGIN)
    left = (width - logo.width) / 2 if alone else _LOGO_MARGIN
    stamp.logos.append((round(x + left, 2), round(y + (height - logo.height) / 2, 2), logo))
    taken = round(_LOGO_MARGIN + logo.width, 2)
    return box if alone else (x + taken, y, width - taken, height)


def _grid(stamp: Stamp, origin: list[float], top: float, columns: list[float], rows: list[list[str]], key: str) -> None:
    for left, width in zip(accumulate([0, *columns]), columns, strict=False):
        stamp.rules.append((_at(origin, left, top, width, _ROW * len(rows)), MAIN))
    for index, texts in enumerate(rows):
        y = top + index * _ROW
        if index:
            stamp.rules.append((_at(origin, 0, y, sum(columns), 0), THIN))
        for left, width, text in zip(accumulate([0, *columns]), columns, texts, strict=False):
            box = _at(origin, left, y, width, _ROW)
            stamp.cells.append(Cell(box, *_fitted(text, width, _ROW, _USUAL_SIZE, key), flush_left=key == "signatures"))


def _cell(
    box: Box,
    content: str | list[str],
    cover: Cover,
    language: Language,
    size: float | None = None,
    upright: bool = False,
) -> Cell:
    width, height = (box[3], box[2]) if upright else box[2:]
    if isinstance(content, list):
        return Cell(box, *_fitted(_localised(content, language), width, height, _USUAL_SIZE, ""), upright=upright)
    if content in ("sheet", "sheets"):
        return Cell(box, [], _USUAL_SIZE + 1, counter=content)
    size = size or _SIZES.get(content, _USUAL_SIZE + 1)
    return Cell(box, *_fitted(getattr(cover, content), width, height, size, content))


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
