"""The acceptance checks of the sheet, read back from real PDFs. Sizes are mm from the top left."""

import io
import re
import unicodedata
from functools import cache

import pdfplumber
import pypdf
import pytest

from calcnote.calculations.core import Refusal
from calcnote.compiler.calculate import calculate
from calcnote.compiler.compose.nodes import Equation, Figure, Table
from calcnote.compiler.compose.note import compose
from calcnote.compiler.read.project import read_project
from calcnote.compiler.typeset.inline import flat
from calcnote.compiler.typeset.linear import as_text
from calcnote.compiler.typeset.style import Style
from calcnote.compiler.write.pdf import compile_pdf
from calcnote.compiler.write.typst import write_typst
from support.running import DEMO, HOSTILE, case_outcome, cases, example, hostile_note, outcome_of, style_of

MM = 25.4 / 72
PILE = "permafrost.pile"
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


@cache
def demo(index):
    project = read_project(DEMO)
    return built(compose(calculate(project.documents[index], project.settings), Style()))


def built(note):
    data = compile_pdf(write_typst(note))
    return note, pdfplumber.open(io.BytesIO(data)), pypdf.PdfReader(io.BytesIO(data))


def extent(item):
    return tuple(item[key] * MM for key in ("x0", "top", "x1", "bottom"))


def has_cells(page, cells):
    edges = [extent(edge) for edge in page.edges]

    def drawn(left, top, right, bottom):
        return any(
            x0 < left + 0.2 and x1 > right - 0.2 and y0 < top + 0.2 and y1 > bottom - 0.2 for x0, y0, x1, y1 in edges
        )

    return all(
        drawn(x, y, x + w, y)
        and drawn(x, y + h, x + w, y + h)
        and drawn(x, y, x, y + h)
        and drawn(x + w, y, x + w, y + h)
        for x, y, w, h in cells
    )


def text_in(page, x, y, width, height):
    def inside(char):
        left, top, right, bottom = extent(char)
        return x < (left + right) / 2 < x + width and y < (top + bottom) / 2 < y + height

    return "".join(char["text"] for char in page.chars if inside(char))


def squeezed(text):
    return re.sub(r"[\s\u2060]", "", unicodedata.normalize("NFKC", text))


def strays(pdf):
    """Characters and lines that are neither in the text area nor wholly inside a cell of a stamp."""
    for page in pdf.pages:
        form = {1: [], 2: FORM_5}.get(page.page_number, FORM_6)
        area = (25, 15, 175, (242 if page.page_number == 2 else 267) - 15)
        for char in page.chars:
            left, top, right, bottom = extent(char)
            # A glyph's box is taller than its ink, and a radical's far taller.
            middle = (top + bottom) / 2
            if char["text"].strip() and not any(
                x - 0.2 <= left and right <= x + w + 0.2 and y - 1 <= middle <= y + h + 1
                for x, y, w, h in (area, (165, 292, 40, 5), *SIDE, *form)
            ):
                yield page.page_number, char["text"], round(left), round(top)


@pytest.fixture(params=range(3), ids=["pile", "beam", "hammer"])
def document(request):
    return demo(request.param)


def test_frame_and_cells_lie_where_the_standard_puts_them(document):
    _, pdf, _ = document
    for page in pdf.pages:
        assert (page.width * MM, page.height * MM) == pytest.approx((210, 297), abs=0.1)
        assert has_cells(page, FRAME + SIDE)
        assert has_cells(page, FORM_5) == (page.page_number == 2)
        assert has_cells(page, FORM_6) == (page.page_number > 2)


def test_no_content_crosses_the_frame_or_a_stamp(document):
    assert list(strays(document[1])) == []


def test_sheet_numbers_and_the_total_are_right(document):
    note, pdf, _ = document
    first, *later = pdf.pages[1:]
    assert [text_in(first, x, 272, w, 5) for x, w in ((155, 15), (170, 15), (185, 20))] == [
        "П",
        "2",
        str(len(pdf.pages)),
    ]
    assert squeezed(text_in(first, 85, 267, 70, 25)) == squeezed(note.cover.title)
    assert [text_in(page, 195, 284, 10, 8) for page in later] == [str(page.page_number) for page in later]
    assert {text_in(page, 85, 277, 110, 15) for page in later} == {note.cover.designation}


def test_headings_and_the_numbers_inside_formulas_can_be_searched(document):
    note, pdf, _ = document
    text = squeezed("".join(char["text"] for page in pdf.pages for char in page.chars))
    numbers = [
        n for block in note.blocks if isinstance(block, Equation) for n in re.findall(r"\d+,?\d+", as_text(block.row))
    ]
    assert len(numbers) > 150
    wanted = [*numbers, *(section.title for section in note.sections), "Кол.уч.", "Формат А4", "ООО «Пример»"]
    assert [item for item in wanted if squeezed(item) not in text] == []


def test_every_heading_table_and_figure_has_a_bookmark(document):
    note, _, reader = document

    def titles(items):
        return [
            title for item in items for title in (titles(item) if isinstance(item, list) else [squeezed(item.title)])
        ]

    captions = [f"{block.label} — {flat(block.title)}" for block in note.blocks if isinstance(block, Table | Figure)]
    headings = [f"{section.number}{'.' * section.appendix}{section.title}" for section in note.sections]
    assert sorted(titles(reader.outline)) == sorted(map(squeezed, ["Содержание", *captions, *headings]))


def test_every_link_leads_to_a_page_of_the_note(document):
    _, _, reader = document
    pages = {page.indirect_reference.idnum for page in reader.pages}
    links = [link.get_object() for page in reader.pages for link in page.get("/Annots", [])]
    assert len(links) > 50
    for link in links:
        target = link["/Dest"]
        assert (reader.named_destinations[target].page if isinstance(target, str) else target[0]).idnum in pages


def test_it_declares_pdf_a_and_embeds_its_fonts(document):
    _, _, reader = document
    metadata = reader.trailer["/Root"]["/Metadata"].get_data().decode()
    assert re.search("<pdfaid:part>2<.*<pdfaid:conformance>U<", metadata, re.DOTALL)
    assert reader.metadata.creation_date.date().isoformat() == "2026-12-01"
    assert not reader.is_encrypted
    for page in reader.pages:
        for font in page["/Resources"]["/Font"].values():
            assert {"/FontFile2", "/FontFile3"} & set(font["/DescendantFonts"][0]["/FontDescriptor"])


def test_a_split_table_repeats_its_head_under_a_continuation_line():
    assert any(
        squeezed(text_in(page, 25, 10, 175, 25)).startswith("Продолжениетаблицы1Наименование")
        for page in demo(0)[1].pages
    )


@pytest.mark.parametrize("name", [name for name, case in cases().items() if case["verdict"] != "refused"])
def test_every_formula_compiles_without_shrinking(name):
    source = write_typst(compose(case_outcome(name), style_of(name)))
    guard = '#context assert(query(<shrunk>).all(mark => mark.value < 1.03), message: "a formula is too wide")'
    assert compile_pdf(f"{source}\n{guard}").startswith(b"%PDF")


def test_users_text_stays_text():
    _, pdf, _ = built(hostile_note())
    assert squeezed("".join(char["text"] for page in pdf.pages for char in page.chars)).count(squeezed(HOSTILE)) >= 8
    assert list(strays(pdf)) == []


def test_many_layers_and_long_names_stay_inside_the_frame():
    sand = example(PILE)["layers"][1]
    layers = [
        {**sand, "name": "Очень" * 14 if index % 2 else "длинное название " * 6, "thickness": "0.5 m"}
        for index in range(26)
    ]
    data = example(
        PILE, {"layers": layers, "pile.depth": "11.2 m", "seismic": {"intensity": 7, "no_adfreeze_depth": "3 m"}}
    )
    _, pdf, _ = built(compose(outcome_of(PILE, data, organisation="Проектный институт " * 5), Style()))
    assert list(strays(pdf)) == []


def test_text_that_cannot_fit_its_cell_is_refused_and_never_clipped():
    with pytest.raises(Refusal) as refused:
        write_typst(compose(outcome_of(PILE, example(PILE), organisation="Проектный институт " * 30), Style()))
    assert refused.value.path == ("organisation",)
