"""Each registered kind in each format. The slow engines see them all only in `make test-engines`."""

import html
import re
from collections import Counter
from functools import cache
from xml.etree import ElementTree

import pytest
from fontTools.ttLib import TTFont

from calcnote.calculations.registry import kind_names
from calcnote.compiler.compose.nodes import Equation, Figure, Section, Table, caption, texts_of
from calcnote.compiler.compose.note import compose
from calcnote.compiler.compose.sheet import TEXT_WIDTH
from calcnote.compiler.typeset.inline import Link, flat
from calcnote.compiler.typeset.linear import as_text
from calcnote.compiler.typeset.style import Style
from calcnote.compiler.write.columns import fit_columns
from calcnote.compiler.write.html import write_html
from calcnote.compiler.write.latex import write_latex
from calcnote.compiler.write.latex.text import CHARACTERS
from calcnote.compiler.write.markdown import write_markdown
from calcnote.compiler.write.pdf import compile_pdf
from calcnote.compiler.write.typst import write_typst
from calcnote.compiler.write.word import word_parts
from support.engines import ENGINES, printed
from support.running import ROOT, STYLES, case_outcome, cases, example, outcome_of, style_of
from support.sheets import squeezed
from support.specimen import specimen

BODY_ALONE = {
    **{f"note.{format}.jinja": b"{{ body }}" for format in ("md", "html", "typ")},
    "note.tex.jinja": rb"\VAR{body}",
    "note.docx.jinja": b"<w:body {{ namespaces }}>{{ body }}</w:body>",
}
RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
STRING = r'"(?:[^"\\]|\\.)*"'
NOT_SHRUNK = '\n#context assert(query(<shrunk>).all(mark => mark.value < 1.03), message: "a formula is too wide")'


@cache
def outcome(kind):
    return outcome_of(kind, example(kind), title="Объект", designation="01-КР", date="2026-12-01")


def numbers_in(*texts):
    lowered = re.sub(f"[{RAISED}]+", r" \g<0> ", " ".join(texts)).translate(str.maketrans(RAISED, "0123456789"))
    return Counter(re.findall(r"[0-9]+(?:[.,][0-9]+)*", lowered))


def from_markdown(note):
    return re.sub(r"!\[.*|\\", "", write_markdown(note, "note", BODY_ALONE))


def from_html(note):
    page = re.sub("<svg.*?</svg>", "", write_html(note, BODY_ALONE), flags=re.DOTALL)
    return html.unescape(re.sub("<[^>]*>", " ", page))


def from_typst(note):
    source = write_typst(note, BODY_ALONE)
    anchors = rf"(?:step|see|section|data-table|drawing|svg|image|paragraph\({STRING}, )\(?(?:{STRING}|none)"
    return " ".join(text for text in re.findall(f"{anchors}|({STRING})", source)).replace("\\n", " ")


def from_latex(note):
    source = write_latex(note, "note", BODY_ALONE)[0].replace("{,}", ",").replace("\\wrap{}", "")
    layout = (
        r"\\begin\{(?:datatable|longtable)\}.*|\\includegraphics.*|\\endfirsthead(?s:.*?)\\endhead"
        r"|\\(?:label|target|see|ref|multicolumn|captioned(?:\[\{.*?\}\])?)\{.*?\}"
    )
    return re.sub(layout, " ", source)


def from_word(note):
    body = ElementTree.fromstring(word_parts(note, BODY_ALONE)[0]["document"])
    return " ".join(node.text or "" for node in body.iter() if node.tag.endswith("}t"))


@pytest.mark.parametrize("style", [Style("ru", "si"), Style("en", "tf")], ids=["ru", "en"])
@pytest.mark.parametrize("kind", ["specimen", *kind_names()])
def test_every_format_holds_the_same_numbers(kind, style):
    note = specimen() if kind == "specimen" else compose(outcome(kind), style)
    steps, tables, sections = ([b for b in note.blocks if isinstance(b, node)] for node in (Equation, Table, Section))
    texts = [text for block in note.blocks for text in texts_of(block)]
    words = numbers_in(
        *(flat([part]) for text in texts for part in text), *(s.title + f" {s.number}" * s.appendix for s in sections)
    )
    lines = numbers_in(*(as_text(line) for step in steps for line in step.lines))
    formulas = numbers_in(*(step.number or "" for step in steps))
    headings = numbers_in(*(section.number for section in sections))
    labels = numbers_in(*(block.label for block in (*tables, *note.illustrations)))
    references = numbers_in(
        *(p.text for text in texts for p in text if isinstance(p, Link) and re.match("table-|figure-", p.anchor))
    )
    whole = words + lines + formulas + headings + labels
    assert numbers_in(from_html(note)) == whole
    assert numbers_in(from_typst(note)) == whole + numbers_in(*(table.continued for table in tables))
    # Word numbers the headings itself, and LaTeX everything. Markdown neither breaks nor numbers a formula.
    assert numbers_in(from_word(note)) == whole - headings
    assert numbers_in(from_latex(note)) == words + lines - references
    assert numbers_in(from_markdown(note)) == words + numbers_in(*(as_text(s.row) for s in steps)) + headings + labels
    assert [flat(table.title) for table in tables if not fits(table)] == []


def fits(table):
    return sum(column.width for column in fit_columns(table, TEXT_WIDTH)[2]) < TEXT_WIDTH + 0.1


@pytest.mark.parametrize("kind", kind_names())
def test_the_default_pdf_compiles_without_shrinking_a_formula(kind):
    assert compile_pdf(write_typst(compose(outcome(kind), Style())) + NOT_SHRUNK).startswith(b"%PDF")


def test_every_character_of_the_wording_can_be_printed():
    """It reads the source, to cover the phrases that no example reaches."""
    files = [file for pattern in ("*.py", "*.yaml") for file in (ROOT / "calculations").rglob(pattern)]
    files = [file for file in files if file.parent.name != "core" or file.name == "units.py"]
    in_font = set(map(chr, TTFont(ROOT / "templates/fonts/LiberationSerif-Regular.ttf").getBestCmap()))
    printable = (CHARACTERS & (in_font | set("⁻⁰⌀∅⌈⌉⌊⌋⋅∈∥⊥‴⁗\n"))) | set("\u00a0\u202f\u2009")
    texts = {file: file.read_text(encoding="utf-8") for file in (*files, ROOT / "templates" / "wording.yaml")}
    # The custom kind also lists the spellings that it reads, which it never prints.
    texts |= {file: re.sub("[‒⩽⩾℃]", "", text) for file, text in texts.items() if file.parent.name == "custom"}
    assert {file.name: set(text) - printable for file, text in texts.items() if set(text) - printable} == {}


@pytest.mark.exhaustive
@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("language", ["ru", "en"])
@pytest.mark.parametrize("kind", kind_names())
def test_every_engine_prints_it_whole_and_inside_the_frame(kind, language, engine):
    note = compose(outcome(kind), STYLES[0] if language == "ru" else STYLES[-1])
    pdf = printed(note, engine)
    assert pdf.strays() == []
    steps = [block for block in note.blocks if isinstance(block, Equation)]
    wanted = [number for step in steps for number in re.findall("[0-9]+[.,]?[0-9]+", as_text(step.row))]
    wanted += [step.number for step in steps if step.number]
    wanted += [f"{section.number}{section.title}" for section in note.sections]
    wanted += [caption(block)[0] for block in note.blocks if isinstance(block, Table | Figure)]
    assert [item for item in wanted if squeezed(item) not in pdf.text] == []
    assert "¿" not in pdf.text  # LibreOffice's mark for a formula that it cannot parse


@pytest.mark.exhaustive
@pytest.mark.parametrize("name", [name for name, case in cases().items() if case["verdict"] != "refused"])
def test_every_case_is_written_and_compiles_without_shrinking(name):
    note = compose(case_outcome(name), style_of(name))
    assert write_latex(note, "note")[0] and word_parts(note)
    assert [flat(block.title) for block in note.blocks if isinstance(block, Table) and not fits(block)] == []
    assert compile_pdf(write_typst(note) + NOT_SHRUNK).startswith(b"%PDF")
