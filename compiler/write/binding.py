"""Binds finished PDFs into one, page for page, with through page numbers and each note's bookmarks under its name."""

import io
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import Any

import pikepdf
from pikepdf import Array, Dictionary, Name, OutlineItem, Pdf

from ..resources import template_data
from ..typeset.widths import MM_PER_POINT
from .attaching import Attachment, attach
from .pdf import compile_pdf
from .typst import BOUND_LINK

_SIZE = 10  # pt
_DIGIT_WIDTH, _DIGIT_HEIGHT = 0.5, 0.66  # ems
_FONT = Name("/CalcnoteThrough")
_DIGITS = (
    "#set document(date: datetime(year: 1970, month: 1, day: 1))\n"
    '#set text(font: "Liberation Serif", kerning: false)\n0123456789'
)

Source = Path | bytes


def page_count(source: Source) -> int:
    with _opened(source) as pdf:
        return len(pdf.pages)


def bind(
    front: bytes,
    notes: Sequence[tuple[str, Source]],
    pages_before: int,
    framed: bool,
    attachments: Sequence[Attachment],
) -> tuple[bytes, int]:
    """The volume and its number of pages. It keeps the front's metadata, so it is PDF/A if the notes are."""
    with _opened(front) as volume:
        own_pages, starts = list(volume.pages), []
        attach(volume, attachments)
        with volume.open_outline() as outline:
            for number, (title, source) in enumerate(notes, 1):
                with _opened(source) as note:
                    pages = _append(volume, note)
                    outline.root.append(_bookmarks(title, note, pages))
                    _carry(volume, note, bound_prefix(number))
                starts.append(pages[0])
        for link in (link for page in own_pages for link in page.get("/Annots") or ()):
            if (address := str(link.get("/A", Dictionary()).get("/URI", ""))).startswith(BOUND_LINK):
                del link["/A"]
                link.Dest = Array([starts[int(address.removeprefix(BOUND_LINK))], Name.Fit])
        _number_pages(volume, pages_before, framed)
        volume.Root.PageLabels = Dictionary(Nums=Array([0, Dictionary(S=Name.D, St=pages_before + 1)]))
        volume.Root.PageMode = Name.UseOutlines
        content = io.BytesIO()
        volume.save(
            content,
            deterministic_id=True,
            object_stream_mode=pikepdf.ObjectStreamMode.generate,
            fix_metadata_version=False,
            preserve_pdfa=True,
        )
        return content.getvalue(), len(volume.pages)


def bound_prefix(number: int) -> str:
    """Of the attachments of a volume's note, counted from 1."""
    return f"{number:04}-"


def _carry(volume: Pdf, note: Pdf, prefix: str) -> None:
    attached = pikepdf.NameTree(volume.Root.Names.EmbeddedFiles)
    for name, own in note.attachments.items():
        spec = attached[prefix + name] = volume.copy_foreign(own.obj)
        spec.F = spec.UF = prefix + name
        volume.Root.AF.append(spec)


def _opened(source: Source) -> Pdf:
    return Pdf.open(io.BytesIO(source) if isinstance(source, bytes) else source)


def _append(volume: Pdf, note: Pdf) -> list[Any]:
    """Named destinations would collide between notes, so each link gets its place itself."""
    for link in (link for page in note.pages for link in page.get("/Annots") or ()):
        if (place := _destination(note, link)) is not None:
            link.Dest = place
            if "/A" in link:
                del link["/A"]
    pages = [volume.copy_foreign(page.obj) for page in note.pages]
    for page in pages:
        volume.pages.append(pikepdf.Page(page))
    return pages


def _destination(note: Pdf, holder: Any) -> Any:
    place = holder.get("/Dest") or holder.get("/A", Dictionary()).get("/D")
    if isinstance(place, pikepdf.String):
        place = pikepdf.NameTree(note.Root.Names.Dests).get(str(place))
    return place.get("/D") if isinstance(place, Dictionary) else place


def _bookmarks(title: str, note: Pdf, pages: list[Any]) -> OutlineItem:
    copies = {page.obj.objgen: copy for page, copy in zip(note.pages, pages, strict=True)}

    def children(parent: Any) -> Iterator[OutlineItem]:
        entry = parent.get("/First")
        while entry is not None:
            page, *view = _destination(note, entry)
            yield item(str(entry.Title), Array([copies[page.objgen], *view]), entry)
            entry = entry.get("/Next")

    def item(text: str, place: Array, parent: Any) -> OutlineItem:
        made = OutlineItem(text, place)
        made.children, made.is_closed = list(children(parent)), True
        return made

    return item(title, Array([pages[0], Name.Fit]), note.Root.get("/Outlines", Dictionary()))


def _number_pages(volume: Pdf, pages_before: int, framed: bool) -> None:
    """The title page is counted, and bears no number."""
    x, top, width, height = (size / MM_PER_POINT for size in template_data("sheet.yaml")["through_number"])
    digits, codes = _digits()
    font = volume.copy_foreign(next(iter(digits.pages[0].Resources.Font.values())))
    saving = volume.make_stream(b"q\n")
    for number, page in enumerate(volume.pages, pages_before + 1):
        if number == pages_before + 1:
            continue
        y, text = float(page.mediabox[3]) - top - height, str(number)
        size = min(_SIZE, 0.9 * width / (_DIGIT_WIDTH * len(text)))
        box = f"{0.5 / MM_PER_POINT:.2f} w {x:.2f} {y:.2f} {width:.2f} {height:.2f} re S " * framed
        at = f"{x + (width - _DIGIT_WIDTH * size * len(text)) / 2:.2f} {y + (height - _DIGIT_HEIGHT * size) / 2:.2f}"
        glyphs = "".join(codes[int(digit)] for digit in text)
        page.add_resource(font, Name.Font, _FONT)
        page.contents_add(saving, prepend=True)
        page.contents_add(f"\nQ q {box}BT {_FONT} {size:.2f} Tf {at} Td <{glyphs}> Tj ET Q".encode())


@cache
def _digits() -> tuple[Pdf, list[str]]:
    """A page of the ten digits gives an embedded font that has them, and their codes in it."""
    pdf = _opened(compile_pdf(_DIGITS))
    shown = [step.operands[0] for step in pikepdf.parse_content_stream(pdf.pages[0], "Tj TJ")]
    runs = [run for own in shown for run in (own if isinstance(own, Array) else [own])]
    codes = b"".join(bytes(run) for run in runs if isinstance(run, pikepdf.String))
    return pdf, [codes[start : start + 2].hex() for start in range(0, len(codes), 2)]
