"""A Word document. Its parts are written as XML and zipped with fixed dates, so the same note gives the same bytes."""

import io
import zipfile
from html import escape
from xml.etree import ElementTree

from markupsafe import Markup

from ...assets import Image, Templates
from ...compose.nodes import Note
from ...compose.sheet import Margins, sheet_of
from ..environment import BUILT_IN, built_in, fitted_logo, render, template_fault
from ..pdf import converted
from .body import Body
from .sheet import header_of
from .text import paragraph, run, twips

_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_SCHEMAS = "http://schemas.openxmlformats.org"
_NAMESPACES = " ".join(
    f'xmlns:{prefix}="{name}"'
    for prefix, name in {
        "w": f"{_SCHEMAS}/wordprocessingml/2006/main",
        "r": f"{_SCHEMAS}/officeDocument/2006/relationships",
        "m": f"{_SCHEMAS}/officeDocument/2006/math",
        "wp": f"{_SCHEMAS}/drawingml/2006/wordprocessingDrawing",
        "a": f"{_SCHEMAS}/drawingml/2006/main",
        "pic": f"{_SCHEMAS}/drawingml/2006/picture",
        "mc": f"{_SCHEMAS}/markup-compatibility/2006",
        "w15": "http://schemas.microsoft.com/office/word/2012/wordml",
        "v": "urn:schemas-microsoft-com:vml",
    }.items()
)
# The parts that the document refers to, and what each is.
_PARTS = {
    "styles": "styles",
    "numbering": "numbering",
    "settings": "settings",
    "header-title": "header",
    "header-first": "header",
    "header-later": "header",
    "footer-first": "footer",
    "footer-later": "footer",
}
_FOOTER_DISTANCE = 10  # mm from the foot of the sheet


def write_docx(note: Note, templates: Templates = BUILT_IN) -> bytes:
    parts, images = word_parts(note, templates)
    media = {name: converted(image, "png") for name, image in images.items()}
    links = {name: ("image", f"media/{name}.{suffix}") for name, (suffix, _) in media.items()}
    files = {
        "[Content_Types].xml": built_in("word/content-types.xml"),
        "_rels/.rels": built_in("word/package.xml"),
        "docProps/core.xml": _properties(note),
        **{f"word/{name}.xml": xml for name, xml in parts.items()},
        "word/_rels/document.xml.rels": _relationships(
            {name: (kind, f"{name}.xml") for name, kind in _PARTS.items()} | links
        ),
    }
    if "logo" in links:
        files["word/_rels/header-first.xml.rels"] = _relationships({"logo": links["logo"]})
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, xml in files.items():
            archive.writestr(_entry(name), _DECLARATION + xml, zipfile.ZIP_DEFLATED)
        for name, (_, data) in media.items():
            archive.writestr(_entry(f"word/{links[name][1]}"), data)
    return packed.getvalue()


def word_parts(note: Note, templates: Templates = BUILT_IN) -> tuple[dict[str, str], dict[str, Image]]:
    """The XML of each part, and the images that they show."""
    sheet, body = sheet_of(note.cover, note.language), Body(note)
    common = {"note": note, "cover": note.cover, "namespaces": Markup(_NAMESPACES), "twips": twips}
    document = render(
        "note.docx.jinja",
        templates,
        escape,
        **common,
        paragraph=lambda style, text="": Markup(paragraph(escape(style), run(text))),
        logo=lambda width, height: Markup(body.drawing("logo", fitted_logo(note, width, height))),
        page=Markup(_page(sheet.margins)),
        body=Markup(body.blocks()),
        contents=Markup(body.contents()),
    )
    parts = {"document": document, "styles": render("styles.docx.jinja", templates, escape, **common)}
    for part, name in (("document", "note.docx.jinja"), ("styles", "styles.docx.jinja")):
        if name in templates:
            _check_xml(parts[part], name)
    parts |= {name: built_in(f"word/{name}.xml") for name in ("numbering", "settings")}
    for name, stamps in {"title": [], "first": [sheet.first], "later": [sheet.later]}.items():
        parts[f"header-{name}"] = f"<w:hdr {_NAMESPACES}>{header_of([sheet.common, *stamps], body)}</w:hdr>"
    # An empty footer of the right height keeps the text off the taller title block.
    for name, height in {"first": sheet.margins.first_bottom - _FOOTER_DISTANCE, "later": 1}.items():
        room = f'<w:spacing w:line="{twips(height)}" w:lineRule="exact"/>'
        parts[f"footer-{name}"] = f"<w:ftr {_NAMESPACES}>{paragraph('Footer', '', room)}</w:ftr>"
    return parts, body.images


def _page(margins: Margins) -> str:
    top, right, bottom, left = map(twips, margins[:4])
    return (
        f'<w:pgSz w:w="{twips(210)}" w:h="{twips(297)}"/><w:pgMar w:top="{top}" w:right="{right}" w:bottom="{bottom}" '
        f'w:left="{left}" w:header="{twips(6)}" w:footer="{twips(_FOOTER_DISTANCE)}" w:gutter="0"/>'
    )


def _check_xml(xml: str, name: str) -> None:
    try:
        ElementTree.fromstring(xml)
    except ElementTree.ParseError as error:
        raise template_fault(name, f"XML: {str(error).partition(':')[0]}") from None


def _properties(note: Note) -> str:
    cover = note.cover
    date = f'<dcterms:created xsi:type="dcterms:W3CDTF">{cover.date}T00:00:00Z</dcterms:created>' if cover.date else ""
    return (
        f'<cp:coreProperties xmlns:cp="{_SCHEMAS}/package/2006/metadata/core-properties" '
        'xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/" '
        f'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><dc:title>{escape(cover.title)}</dc:title>'
        f"<dc:creator>{escape(cover.organisation)}</dc:creator>{date}</cp:coreProperties>"
    )


def _relationships(targets: dict[str, tuple[str, str]]) -> str:
    items = "".join(
        f'<Relationship Id="{name}" Type="{_SCHEMAS}/officeDocument/2006/relationships/{kind}" Target="{target}"/>'
        for name, (kind, target) in targets.items()
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{items}</Relationships>'


def _entry(name: str) -> zipfile.ZipInfo:
    entry = zipfile.ZipInfo(name)  # dated 1980-01-01
    entry.create_system = 0
    return entry
