"""Lists of piles as design offices lay them out."""

import io

import pytest

from calcnote.compiler.read.project import read_project
from support.reading import PILE, as_csv, as_ods, as_xls, as_xlsx, faults, hashes, written

HEAD = ["Марка", "Нагрузка, кН"]


def project(folder, table, load="Нагрузка"):
    written(folder, table, "piles.dat")
    text = PILE.replace("id: Свая-1", 'id: "{Марка}"\n    for_each: {file: piles.dat}')
    return text.replace("1100 kN", f"$row.{load}")


def loads(folder, table, load="Нагрузка"):
    """The hash of each pile's input, by its id."""
    found = hashes(folder, project(folder, table, load))
    return dict(zip((own.id for own in read_project(folder / "project.yaml").documents), found, strict=True))


def formatted(rows, formats):
    """The same sheet in each format; `formats` gives a cell's number format and the text that it shows."""
    from odf.opendocument import load
    from odf.table import TableCell, TableRow
    from odf.text import P

    def edit(sheet):
        for (row, column), (code, _) in formats.items():
            sheet.cell(row + 1, column + 1).number_format = code

    ods, content = load(io.BytesIO(as_ods({"a": rows}))), io.BytesIO()
    for (row, column), (_, shown) in formats.items():
        ods.spreadsheet.getElementsByType(TableRow)[row].getElementsByType(TableCell)[column].addElement(P(text=shown))
    ods.save(content)
    codes = {cell: code for cell, (code, _) in formats.items()}
    return as_xlsx({"a": rows}, edit), as_xls({"a": rows}, codes), content.getvalue()


def test_a_number_keeps_the_zeros_and_the_unit_that_it_shows_and_is_not_rounded(tmp_path):
    rows = [HEAD, [1, 100.25], [1, 100], [1.1, 300], [1.1, 400]]
    formats = {(1, 1): ("0", "100"), (2, 0): ("00", "01"), (2, 1): ('0" тс"', "100 тс"), (4, 0): ("0.00", "1,10")}
    typed = loads(tmp_path, as_csv([HEAD, ["1", 100.25], ["01", "100 т.с."], ["1.1", 300], ["1.10", 400]]))
    assert [loads(tmp_path, book) for book in formatted(rows, formats)] == [typed] * 3


def test_the_slash_of_a_mark_is_replaced_in_the_id(tmp_path):
    assert list(loads(tmp_path, as_csv([HEAD, ["2/А", 100]]))) == ["2_А"]


def merged(rows, *ranges):
    return as_xlsx({"a": rows}, lambda sheet: [sheet.merge_cells(cells) for cells in ranges])


TIERS = [["Ведомость свай"], [*HEAD, None], [None, "N", "Q"], ["С-1", 100, 5]]
SEASONS = [["Марка", "Лето, кН", None, "Зима, кН", None], [None, "N", "Q", "N", "Q"], ["С-1", 90, 4, 100, 5]]
LISTS = {
    "two tiers, merged": (lambda: merged(TIERS, "A1:C1", "A2:A3", "B2:C2"), "N"),
    "two tiers in text": (lambda: as_csv(TIERS), "N"),
    "repeated lower names": (lambda: as_csv(SEASONS), "Зима N"),
    "groups alone": (lambda: as_csv([["Свая", None, HEAD[1]], ["Марка", "Оси", "N", "Q"], ["С-1", "А", 100]]), "N"),
    "a letter over a unit": (lambda: as_csv([["Марка", "Нагрузка, N"], [None, "кН"], ["С-1", 100]]), "Нагрузка"),
    "a title of two cells": (lambda: as_csv([["Объект", "Дом"], [None, *HEAD], [None, "С-1", 100]]), "Нагрузка"),
    "a section": (lambda: merged([HEAD, ["Секция 1"], ["С-1", 100]], "A2:B2"), "Нагрузка"),
    "signatures": (lambda: as_csv([HEAD, ["С-1", 100], ["Составил", "Иванов"], ["Н. контр."]]), "Нагрузка"),
}


@pytest.mark.parametrize("name", LISTS)
def test_an_office_layout_gives_the_same_piles(tmp_path, name):
    make, load = LISTS[name]
    assert loads(tmp_path, make(), load) == loads(tmp_path, as_csv([HEAD, ["С-1", 100]]))


def test_the_letter_of_a_force_is_not_taken_for_newtons(tmp_path):
    (fault,) = faults(tmp_path, project(tmp_path, as_csv([["Марка", "Нагрузка\nN"], ["С-1", 1200]])))
    assert "has no unit" in fault.text


def test_a_structure_without_its_values_is_not_taken_for_a_section(tmp_path):
    (fault,) = faults(tmp_path, project(tmp_path, as_xlsx({"a": [HEAD, ["Секция 1", 100], ["Секция 2"]]})))
    assert (fault.code, fault.place) == ("missing", "B3")


@pytest.mark.parametrize("first", [["С-1"], ["М2", "С-1"], ["К", "М"]])
def test_a_row_of_marks_is_not_taken_for_a_row_of_units(tmp_path, first):
    rows = [["Марка", "Место"][: len(first)], first, ["С-2"]]
    text = project(tmp_path, as_csv(rows)).replace("$row.Нагрузка", "100 kN")
    assert len(hashes(tmp_path, text)) == 2


def test_a_second_table_is_not_read_by_the_heading_of_the_first(tmp_path):
    rows = [HEAD, ["С-1", 100], [], ["Марка", "Нагрузка, тс"], ["С-2", 100]]
    (fault,) = faults(tmp_path, project(tmp_path, as_csv(rows)))
    assert (fault.place, "a second table" in fault.text) == (4, True)
