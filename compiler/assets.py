"""What a project brings beside its text, as plain values: images, and an office's templates."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

# The files of an office's folder, by their paths in it.
Templates = Mapping[str, bytes]

PAGE_TEMPLATES = (
    "note.typ.jinja",
    "note.html.jinja",
    "note.md.jinja",
    "note.tex.jinja",
    "note.docx.jinja",
    "styles.docx.jinja",
)
STYLESHEETS = ("style.typ", "note.css", "print.css", "style.tex")


@dataclass(frozen=True, slots=True)
class Image:
    """Its size is in mm."""

    suffix: Literal["png", "jpg", "svg"]
    data: bytes = field(repr=False)
    width: float
    height: float

    def fitted(self, width: float, height: float) -> "Image":
        """As large as fits in that box."""
        scale = min(width / self.width, height / self.height)
        return replace(self, width=round(self.width * scale, 2), height=round(self.height * scale, 2))
