"""What only the default PDF promises, on the demo's notes."""

import re

import pytest

from calcnote.calculations.core import Refusal
from calcnote.compiler.calculate import calculate
from calcnote.compiler.compose.nodes import Figure, Table, caption
from calcnote.compiler.compose.note import compose
from calcnote.compiler.read.project import read_project
from calcnote.compiler.typeset.inline import flat
from calcnote.compiler.typeset.style import Style
from calcnote.compiler.write.typst import write_typst
from support.engines import printed
from support.running import DEMO, example, outcome_of
from support.sheets import squeezed

PILE = "permafrost.pile"


@pytest.fixture(scope="module", params=range(3))
def document(request):
    project = read_project(DEMO)
    note = compose(calculate(project.documents[request.param], project.settings), Style())
    return note, printed(note, "typst")


def test_no_content_crosses_the_frame_or_a_stamp(document):
    assert document[1].strays() == []


def test_every_heading_table_and_figure_has_a_bookmark(document):
    note, pdf = document
    # A bookmark cannot lower a subscript.
    captions = [flat(caption(block)).replace("_", "") for block in note.blocks if isinstance(block, Table | Figure)]
    headings = [f"{section.number}{'.' * section.appendix}{section.title}" for section in note.sections]
    assert sorted(pdf.bookmarks()) == sorted(map(squeezed, ["Содержание", *captions, *headings]))


def test_every_link_leads_to_a_page_of_the_note(document):
    reader = document[1].reader
    pages, named = {page.indirect_reference.idnum for page in reader.pages}, reader.named_destinations
    links = [link.get_object() for page in reader.pages for link in page.get("/Annots", [])]
    assert len(links) > 50
    for link in links:
        target = link["/Dest"]
        assert (named[target].page if isinstance(target, str) else target[0]).idnum in pages


def test_it_declares_pdf_a_and_embeds_its_fonts(document):
    reader = document[1].reader
    metadata = reader.trailer["/Root"]["/Metadata"].get_data().decode()
    assert re.search("<pdfaid:part>3<.*<pdfaid:conformance>U<", metadata, re.DOTALL)
    assert reader.metadata.creation_date.date().isoformat() == "2026-12-01"
    assert not reader.is_encrypted
    for page in reader.pages:
        for font in page["/Resources"]["/Font"].values():
            assert {"/FontFile2", "/FontFile3"} & set(font["/DescendantFonts"][0]["/FontDescriptor"])


def test_many_layers_and_long_names_stay_inside_the_frame():
    sand = example(PILE)["layers"][1]
    layers = [
        {**sand, "name": "Очень" * 14 if index % 2 else "длинное название " * 6, "thickness": "0.5 m"}
        for index in range(26)
    ]
    data = example(
        PILE, {"layers": layers, "pile.depth": "11.2 m", "seismic": {"intensity": 7, "no_adfreeze_depth": "3 m"}}
    )
    note = compose(outcome_of(PILE, data, organisation="Проектный институт " * 5), Style())
    assert printed(note, "typst").strays() == []


def test_text_that_cannot_fit_its_cell_is_refused_and_never_clipped():
    with pytest.raises(Refusal) as refused:
        write_typst(compose(outcome_of(PILE, example(PILE), organisation="Проектный институт " * 30), Style()))
    assert refused.value.path == ("organisation",)
