"""What the writers produce, before any engine."""

import difflib
import html
import io
import re
import zipfile

import docx
import pytest
from markdown_it import MarkdownIt

from calcnote.calculations.core import Refusal
from calcnote.compiler.compose.nodes import Paragraph
from calcnote.compiler.compose.note import compose
from calcnote.compiler.typeset.style import Style
from calcnote.compiler.write.formats import Output, write_files
from calcnote.compiler.write.html import write_html
from calcnote.compiler.write.latex import write_latex
from calcnote.compiler.write.markdown import write_markdown
from calcnote.compiler.write.typst import write_typst
from calcnote.compiler.write.weasy import paged_html
from calcnote.compiler.write.word import word_parts, write_docx
from support.running import HOSTILE, example, outcome_of
from support.snapshots import TextFile
from support.specimen import AWKWARD, specimen

WRITERS = {
    "md": lambda note: write_markdown(note, "note"),
    "html": write_html,
    "paged": paged_html,
    "typ": write_typst,
    "tex": lambda note: write_latex(note, "note")[0],
    "docx": lambda note: "\n\n".join(f"<!-- {name} -->\n{xml}" for name, xml in word_parts(note)[0].items()),
}


def note_of(kind, changes=None):
    return compose(outcome_of(kind, example(kind, changes)), Style())


@pytest.mark.parametrize("format", WRITERS)
def test_snapshot(format, snapshot):
    source = re.sub('base64,[^"]*', "base64,…", WRITERS[format](specimen(rows=2)))
    assert source == snapshot(extension_class=TextFile)


@pytest.mark.parametrize("format", WRITERS)
def test_a_writer_fails_on_a_node_that_it_does_not_know(format):
    note = specimen(rows=0)
    note.blocks.append(object())
    with pytest.raises(TypeError, match="no spelling"):
        WRITERS[format](note)


@pytest.mark.parametrize("format", ["md", "html"])
def test_users_text_stays_text(format):
    source = WRITERS[format](specimen())
    page = MarkdownIt("commonmark").enable(["table", "strikethrough"]).render(source) if format == "md" else source
    text = html.unescape(re.sub("<[^>]+>", "", page))
    assert text.count(HOSTILE) >= 10
    assert AWKWARD in text
    assert "<b>" not in page
    assert 'href="u"' not in page


def test_html_is_self_contained_and_its_links_resolve():
    page = write_html(note_of("permafrost.pile"))
    targets = re.findall('(?:href|src)="([^"]*)"', page) + re.findall(r'url\("?([^")]*)', page)
    ids = set(re.findall(' id="([^"]*)"', page))
    assert len(targets) > 50
    assert [
        target for target in targets if not target.startswith("data:") and target.removeprefix("#") not in ids
    ] == []
    assert "<script" not in page


def test_a_changed_load_changes_only_its_own_lines_of_markdown():
    old, new = (WRITERS["md"](note_of("permafrost.pile", {"load.compression": load})) for load in ("800 kN", "900 kN"))
    changed = [line for line in difflib.ndiff(old.splitlines(), new.splitlines()) if line.startswith("+")]
    # The input, the load, its utilisation, the check, its row, the summary and the hash.
    assert len(changed) == 7


def test_each_file_that_a_source_names_lies_beside_it():
    files, failures = write_files(specimen(), "С 1%#{a}", Output(("md", "tex")))
    included = re.findall(r"\\includegraphics\[.*?\]\{(.*?)\}", files["С 1%#{a}.tex"].decode())
    assert failures == []
    assert len(included) == 5
    assert all(name in files and re.fullmatch(r"[\w.-]+", name) for name in included)
    assert {f"С 1%#{{a}}.{name}" for name in ("logo.svg", "figure-1.svg", "figure-2.png", "figure-3.jpg")} < set(files)


def test_a_character_that_pdflatex_cannot_set_is_refused():
    note = specimen(rows=0)
    note.blocks.append(Paragraph(["50% 桩"]))
    with pytest.raises(Refusal) as refused:
        write_latex(note, "note")
    assert refused.value.message.arguments == {"text": "桩"}


def test_a_word_document_is_made_of_words_own_parts():
    data = write_docx(specimen())
    document = docx.Document(io.BytesIO(data))
    headings = [(p.style.name, p.text) for p in document.paragraphs if p.style.name.startswith("Heading")]
    assert headings[:3] == [("Heading 1", f"Задача {HOSTILE}"), ("Heading 1", "Расчёт"), ("Heading 2", "Угол φ")]
    assert AWKWARD in [paragraph.text for paragraph in document.paragraphs]
    assert len(document.inline_shapes) == 4
    xpath = document.element.xpath
    assert len(xpath("//m:oMathPara")) == 6
    assert all(xpath(f"//m:{tag}") for tag in ("f", "rad", "d", "sSub", "sSup", "sSubSup"))
    assert len(xpath("//w:tr[w:trPr/w:tblHeader]")) == 1
    fields = [code.split() for code in xpath("//w:instrText/text()")]
    assert {field[0] for field in fields} == {"TOC", "PAGEREF", "REF", "SEQ"}
    targets = {field[1] for field in fields if field[0].endswith("REF")} | set(xpath("//w:hyperlink/@w:anchor"))
    assert targets <= set(xpath("//w:bookmarkStart/@w:name"))
    used = set(xpath("//w:pStyle/@w:val | //w:rStyle/@w:val | //w:tblStyle/@w:val"))
    assert used <= {style.style_id for style in document.styles}
    assert {entry.date_time for entry in zipfile.ZipFile(io.BytesIO(data)).infolist()} == {(1980, 1, 1, 0, 0, 0)}
