"""The user's own paragraphs and images, before and after a calculation."""

import re
from collections.abc import Iterable, Mapping

from calcnote.calculations.core.units import mm

from ..assets import Image
from ..read.schema import Insert
from .nodes import Paragraph
from .page import Page
from .sheet import TEXT_WIDTH

_TALLEST = 205  # mm; leaves room on the sheet for a heading and the caption
_BLANK_LINE = re.compile(r"\n\s*\n")


def compose_inserts(page: Page, inserts: Iterable[Insert], images: Mapping[str, Image]) -> None:
    for insert in inserts:
        for text in filter(str.strip, _BLANK_LINE.split(insert.text or "")):
            page.blocks.append(Paragraph(page.inlines(text.strip())))
        if insert.image is not None:
            image = images[insert.image]
            width = min(image.width, TEXT_WIDTH) if insert.width is None else insert.width / mm.factor
            page.picture(insert.caption, image.fitted(max(width, 10), _TALLEST))
