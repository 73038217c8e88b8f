"""Reads a printed note back, whichever engine made it. Sizes are mm from the top left."""

import io
import re
import unicodedata
from functools import cached_property

import pdfplumber
import pypdf
import pypdfium2

MM = 25.4 / 72
FRAME = [(20, 5, 185, 287)]
SIDE = [(x, y, w, h) for x, w in ((8, 5), (13, 7)) for y, h in ((207, 25), (232, 35), (267, 25))]
CHANGES = [(x, y, w, 5) for x, w in ((0, 10), (10, 10), (20, 10), (30, 10), (40, 15), (55, 10)) for y in (0, 5, 10)]
SIGNATURES = [(x, y, w, 5) for x, w in ((0, 20), (20, 20), (40, 15), (55, 10)) for y in range(15, 40, 5)]
NUMBERS = [(x, y, w, 5) for x, w in ((135, 15), (150, 15), (165, 20)) for y in (15, 20)]
FORM_5 = [
    (20 + x, 252 + y, w, h)
    for x, y, w, h in [*CHANGES, *SIGNATURES, *NUMBERS, (65, 0, 120, 15), (65, 15, 70, 25), (135, 25, 50, 15)]
]
FORM_6 = [(20 + x, 277 + y, w, h) for x, y, w, h in [*CHANGES, (65, 0, 110, 15), (175, 0, 10, 7), (175, 7, 10, 8)]]


def squeezed(text):
    """Engines differ in spaces, in the shapes of letters and in the kind of a minus."""
    return re.sub(r"[\s\u200b\u2060]", "", unicodedata.normalize("NFKC", text)).replace("−", "-")


class Printed:
    def __init__(self, data):
        self.data = data
        self.reader = pypdf.PdfReader(io.BytesIO(data))
        self.count = len(self.reader.pages)

    @cached_property
    def characters(self):
        """For each sheet, each character with the left, top, right and bottom of its ink."""
        sheets = []
        for page in pypdfium2.PdfDocument(self.data):
            text, height = page.get_textpage(), page.get_height()
            sheets.append([])
            for index in range(text.count_chars()):
                character = chr(pypdfium2.raw.FPDFText_GetUnicode(text, index)).replace("\x02", "-")  # at a line's end
                if character.strip():
                    left, bottom, right, top = text.get_charbox(index)
                    sheets[-1].append((character, left * MM, (height - top) * MM, right * MM, (height - bottom) * MM))
        return sheets

    @cached_property
    def text(self):
        """Of the text areas alone, so that a sentence runs on from sheet to sheet."""
        return "".join(self.text_in(sheet, *area_of(sheet)) for sheet in range(1, self.count + 1))

    def text_in(self, sheet, x, y, width, height):
        found = (
            character
            for character, left, top, right, bottom in self.characters[sheet - 1]
            if x < (left + right) / 2 < x + width and y < (top + bottom) / 2 < y + height
        )
        return squeezed("".join(found).encode("utf-16", "surrogatepass").decode("utf-16"))

    def strays(self):
        """Characters that are neither in the text area nor wholly inside a cell of a stamp."""
        return [
            (sheet, character, round(left), round(top))
            for sheet, characters in enumerate(self.characters, 1)
            for boxes in [(area_of(sheet), (165, 292, 40, 5), *SIDE, *{1: [], 2: FORM_5}.get(sheet, FORM_6))]
            for character, left, top, right, bottom in characters
            if not any(x <= left and right <= x + w and y <= (top + bottom) / 2 <= y + h for x, y, w, h in boxes)
        ]

    def drawn(self, sheet, *forms):
        """Whether each form's lines are on the sheet, within 0.2 mm."""
        with pdfplumber.open(io.BytesIO(self.data), pages=[sheet]) as pdf:
            [page] = pdf.pages
            bars = [_extent(rect) for rect in page.rects if min(rect["width"], rect["height"]) * MM < 1]
            lines = [_extent(edge) for edge in page.edges] + [_axis(*bar) for bar in bars]

        def inked(x, y):
            return any(a - 0.2 < x < c + 0.2 and b - 0.2 < y < d + 0.2 for a, b, c, d in lines)

        return [all(inked(*point) for cell in cells for point in _outline(*cell)) for cells in forms]

    def bookmarks(self):
        def titles(items):
            return [title for item in items for title in (titles(item) if isinstance(item, list) else [item.title])]

        return [squeezed(title) for title in titles(self.reader.outline)]


def area_of(sheet):
    """Up to the 3 mm that text keeps from the frame's sides, and with room for the line over a continued table."""
    return 23, 8, 179, (243 if sheet == 2 else 268) - 8


def _outline(x, y, width, height):
    """Points along a cell's sides: an engine may draw a side in pieces."""
    for share in (0, 0.25, 0.5, 0.75, 1):
        yield from ((x + share * width, side) for side in (y, y + height))
        yield from ((side, y + share * height) for side in (x, x + width))


def _extent(item):
    return tuple(item[key] * MM for key in ("x0", "top", "x1", "bottom"))


def _axis(left, top, right, bottom):
    """TeX draws a line as a thin filled box."""
    x, y = (left + right) / 2, (top + bottom) / 2
    return (left, y, right, y) if right - left > bottom - top else (x, top, x, bottom)
