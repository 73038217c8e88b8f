"""The same sheets from every engine, read back from real PDFs of a note that holds every node."""

import re
from dataclasses import replace

import pytest

from calcnote.compiler.compose.nodes import Equation, Paragraph, Section
from calcnote.compiler.typeset.linear import as_text
from calcnote.compiler.write.latex.text import CHARACTERS
from support.engines import ENGINES, printed
from support.running import HOSTILE
from support.sheets import FORM_5, FORM_6, FRAME, SIDE, squeezed
from support.specimen import AWKWARD, specimen


@pytest.mark.parametrize("engine", ENGINES)
def test_the_specimen_is_printed_whole_in_its_frame(engine):
    """One test, so that parallel workers do not each start the engine."""
    pdf, note = printed(specimen(), engine), specimen()
    forms = [pdf.drawn(sheet, FRAME + SIDE, FORM_5, FORM_6) for sheet in (1, 2, 3, pdf.count)]
    assert forms == [[True, False, False], [True, True, False], [True, False, True], [True, False, True]]
    assert pdf.strays() == []

    later = range(3, pdf.count + 1)
    assert [pdf.text_in(2, x, 272, w, 5) for x, w in ((155, 15), (170, 15), (185, 20))] == ["П", "2", str(pdf.count)]
    assert pdf.text_in(2, 85, 267, 70, 25) == squeezed(note.cover.title)
    assert pdf.text_in(2, 155, 277, 50, 15) == squeezed(note.cover.organisation)
    assert pdf.text_in(2, 20, 267, 65, 5) == "Разраб.A&B_{y}"
    assert [pdf.text_in(sheet, 195, 284, 10, 8) for sheet in later] == list(map(str, later))
    assert {pdf.text_in(sheet, 85, 277, 110, 15) for sheet in later} == {note.cover.designation}
    for sheet, top in ((2, 252), (3, 277)):
        assert [pdf.text_in(sheet, 20, y, 65, 5) for y in (top, top + 5)] == ["2Все", "12Зам.4_1%14.12.26"]

    contents = re.sub(r"\.{2,}", "", pdf.text_in(2, 25, 10, 175, 230))
    assert "2Расчёт3" in contents
    assert contents.endswith(f"Ссылочныедокументы{pdf.count}")

    assert pdf.text.count(squeezed(HOSTILE)) == 10
    steps = [block for block in note.blocks if isinstance(block, Equation)]
    wanted = [number for step in steps for number in re.findall("[0-9]+,?[0-9]+", as_text(step.row))]
    wanted += [f"{block.number}{block.title}" for block in note.sections]
    wanted += [AWKWARD, "(1)", "(2)", "Таблица 1 — Эпюра", "Рисунок 3", "См. таблицу 1 и рисунок 2.", "гр", "кН·м²"]
    assert [item for item in wanted if squeezed(item) not in pdf.text] == []
    assert "¿" not in pdf.text  # LibreOffice's mark for a formula that it cannot parse
    assert pdf.text.count("НаименованиеУсловие") >= 2
    if engine != "word":
        assert pdf.text.count("Продолжениетаблицы1") == 1
        assert "Схема4,75" in pdf.text
        marks = {"Содержание", squeezed(f"1 Задача {HOSTILE}"), "2.1Уголφ", "Рисунок1—Схема", "Рисунок3"}
        assert marks <= set(pdf.bookmarks())
        assert len(pdf.bookmarks()) == 1 + len(note.sections) + 4


@pytest.mark.parametrize("engine", ENGINES)
def test_the_plain_layout_has_sheet_numbers_and_no_frame(engine):
    pdf = printed(specimen(framed=False, rows=0), engine)
    assert pdf.drawn(2, FRAME, SIDE, FORM_5) == [False] * 3
    assert [pdf.text_in(sheet, 0, 277, 210, 20) for sheet in (1, 2, 3)] == ["", "01-КР_50%#12", "01-КР_50%#13"]
    assert "Изм.1;документ4_1%" in pdf.text


@pytest.mark.parametrize("engine", ENGINES)
def test_a_full_title_page_and_long_contents_keep_clear_of_the_title_block(engine):
    headings = [Section(f"section-{number}", 1, str(number), "Раздел") for number in range(1, 46)]
    note = replace(specimen(), blocks=[part for item in headings for part in (item, Paragraph(["Текст"]))])
    note.cover.project, note.cover.signatures = "Реконструкция завода " * 15, [("Пров.", "Фамилия")] * 5
    pdf = printed(note, engine)
    assert pdf.text_in(1, 25, 10, 175, 260).endswith("Фамилия01.12.2026")
    assert pdf.strays() == []
    assert pdf.text_in(2, 85, 252, 120, 15) == "01-КР_50%#1"
    assert re.sub(r"\.{2,}", "", pdf.text_in(3, 25, 10, 175, 255)).endswith(f"45Раздел{pdf.count}")


def test_pdflatex_sets_every_character_that_the_writer_lets_through():
    text = " ".join(sorted(CHARACTERS - {"\n"}))
    pdf = printed(replace(specimen(), blocks=[Section("section-1", 1, "1", "Знаки"), Paragraph([text])]), "latex")
    assert set("ЁёЯяЖжαγφσ≤≥±°«»") <= set(pdf.text)
    fonts = [font for page in pdf.reader.pages for font in page["/Resources"]["/Font"].values()]
    assert {font["/Subtype"] for font in fonts} == {"/Type1"}  # a bitmap font would be Type 3
