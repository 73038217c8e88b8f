"""What a viewer may show besides the content of the pages: annotations, layers, forms and scripts."""

import io
from collections.abc import Iterator
from typing import Any

import pikepdf

from .words import Finding, box_of, line_at, quoted, words_of

_MOST_ON_A_PAGE = 20


def overlays_of(content: bytes, shown: Any) -> tuple[list[Finding], bool]:
    """The findings, and whether the file bears an electronic signature. `shown` is the file as the renderer has it."""
    with pikepdf.open(io.BytesIO(content)) as pdf:
        findings = [Finding("active", found=name) for name in _active_parts(pdf)]
        signed = False
        for number, page in enumerate(pdf.pages[: len(shown)]):
            notes = [own for own in page.obj.get("/Annots") or () if isinstance(own, pikepdf.Dictionary)]
            signed |= any(map(_is_signature, notes))
            visible = [own for own in notes if _is_visible(own)][:_MOST_ON_A_PAGE]
            words = words_of(shown[number]) if visible else []
            for own in visible:
                box = box_of(_rectangle(own), shown[number])
                under = quoted(word for word in words if word.box.core().meets(box))
                said = str(own.get("/Contents") or own.get("/Subtype") or "").removeprefix("/")[:160]
                findings.append(Finding("annotation", number + 1, box, under, said, line_at(words, box) * bool(under)))
        return findings, signed


def _active_parts(pdf: pikepdf.Pdf) -> Iterator[str]:
    root = pdf.Root
    opening = root.get("/OpenAction")
    parts = {
        "JavaScript": _within(root, "/Names", "/JavaScript"),
        "OpenAction": isinstance(opening, pikepdf.Dictionary) and opening.get("/S") != pikepdf.Name.GoTo,
        "AA": "/AA" in root or any("/AA" in page.obj for page in pdf.pages),
        "OCProperties": "/OCProperties" in root,
        "XFA": _within(root, "/AcroForm", "/XFA"),
        "Collection": "/Collection" in root,
    }
    yield from (name for name, present in parts.items() if present)


def _within(holder: Any, key: str, inner: str) -> bool:
    return isinstance(holder.get(key), pikepdf.Dictionary) and inner in holder[key]


def _is_signature(note: Any) -> bool:
    return any(
        own.get("/FT") == pikepdf.Name.Sig for own in (note, note.get("/Parent")) if isinstance(own, pikepdf.Dictionary)
    )


def _is_visible(note: Any) -> bool:
    """Ours are links without a border. A signature without a stamp has no area."""
    if note.get("/Subtype") == pikepdf.Name.Link:
        width = note.BS.get("/W", 1) if "/BS" in note else note.get("/Border", (0, 0, 1))[2]
        return "/AP" in note or width != 0 or _within(note, "/A", "/JS")
    left, bottom, right, top = _rectangle(note)
    return note.get("/Subtype") != pikepdf.Name.Popup and not (_is_signature(note) and (left == right or top == bottom))


def _rectangle(note: Any) -> list[float]:
    return [float(edge) for edge in note.get("/Rect", (0, 0, 0, 0))]
