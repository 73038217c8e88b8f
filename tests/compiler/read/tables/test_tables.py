"""A borehole log as spreadsheets save it."""

import datetime
import io

import pytest

from support.reading import PILE, as_csv, as_ods, as_xls, as_xlsx, faults, hashes, written

HEAD = ["borehole", "soil", "name", "bottom, m", "moisture", "dry_density [kg/m^3]", "plastic_limit"]
HEAD += ["plasticity_index", "liquidity_index"]
LOAM = ["С-1", "суглинок", "Суглинок серый тугопластичный", 4.5, 0.28, 1450, 0.18, 0.12, 0.4]
SAND = ["С-1", "песок мелкий", None, None, 0.22, 1600, None, None, None]
OTHER = ["С-2", "глина", "Глина бурая", 20.5, 0.3, 1400, 0.2, 0.2, 0.3]
LOG = [HEAD, LOAM, SAND, OTHER]
WRITERS = {
    "csv": lambda rows: as_csv(rows).encode("cp1251"),
    "xlsx": lambda rows: as_xlsx({"Лист1": rows}),
    "xls": lambda rows: as_xls({"Лист1": rows}),
    "ods": lambda rows: as_ods({"Лист1": rows}),
}


def project(folder, table, options="group_by: borehole", name="log.dat"):
    written(folder, table, name)
    layers = PILE[PILE.index("layers:") : PILE.index("          pile:")]
    text = PILE.replace(layers, "layers: $data.log(С-1)\n")
    return text.replace("data:\n", f"data:\n  log: {{file: {name}, {options}}}\n")


def changed(row, **cells):
    return [cells.get(name.replace(",", " ").split()[0], cell) for name, cell in zip(HEAD, row, strict=True)]


@pytest.fixture(scope="module")
def clean(tmp_path_factory):
    return hashes(tmp_path_factory.mktemp("clean"), PILE)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1251", "cp866"])
@pytest.mark.parametrize(("delimiter", "decimal"), [";,", ";.", ",.", ",,", "\t,", "\t."])
def test_csv_of_any_dialect_gives_the_same_input(tmp_path, clean, delimiter, decimal, encoding):
    assert hashes(tmp_path, project(tmp_path, as_csv(LOG, delimiter, decimal).encode(encoding))) == clean


BARE = [name.replace(",", " ").split()[0] for name in HEAD]
LAYOUTS = {
    "plain": LOG,
    "a title and empty rows": [["Журнал скважин"], ["Объект:", "дом"], [], HEAD, [], LOAM, [], SAND, OTHER, []],
    "spaces and capitals": [
        [f" {c.upper()}\u00a0" if c in BARE else c for c in HEAD],
        changed(LOAM, soil=" СУГЛИНОК "),
        SAND,
    ],
    "a margin": [[None, *row] for row in LOG],
    "a row of units": [BARE, [None, None, None, "м", "д. е.", "кг/м3", "-", "-", "-"], LOAM, SAND],
    "numbered columns": [HEAD, list(range(1, 10)), LOAM, SAND],
    "units in cells": [
        BARE,
        changed(LOAM, bottom="450 см", dry_density="1,45 г/см3"),
        changed(SAND, dry_density="1600кг/м³"),
    ],
    "per cent in the heading": [
        changed(HEAD, moisture="moisture, %"),
        changed(LOAM, moisture=28),
        changed(SAND, moisture=22),
    ],
    "a name given once": [HEAD, LOAM, changed(SAND, borehole=None), OTHER],
    "a name in a row of its own": [HEAD, ["С-1"], changed(LOAM, borehole=None), changed(SAND, borehole=None), OTHER],
    "look-alike names": [HEAD, changed(LOAM, borehole="C-1"), changed(SAND, borehole="с–1")],
    "dashes for nothing": [HEAD, LOAM, changed(SAND, bottom="—", plastic_limit="-")],
    "a repeated heading and a footnote": [HEAD, LOAM, HEAD, SAND, ["Примечание: по отчёту 2026 г."]],
    "numbers and remarks": [["№ п/п", *HEAD, "Примечание"], [1, *LOAM, "с гравием"], [2, *SAND]],
    "a bad cell of another borehole": [HEAD, LOAM, SAND, changed(OTHER, bottom="много")],
}


@pytest.mark.parametrize("kind", WRITERS)
@pytest.mark.parametrize("layout", LAYOUTS)
def test_an_ordinary_layout_gives_the_same_input(tmp_path, clean, kind, layout):
    rows = LAYOUTS[layout]
    if kind == "csv":
        rows = [[cell.replace("³", "3") if isinstance(cell, str) else cell for cell in row] for row in rows]
    assert hashes(tmp_path, project(tmp_path, WRITERS[kind](rows))) == clean


def test_russian_headings_are_renamed_and_others_ignored(tmp_path, clean):
    rows = [[*changed(HEAD, borehole="Скважина", bottom="Подошва (м)"), "Отметка"], [*LOAM, 98.2], SAND]
    options = "group_by: скважина, columns: {bottom: Подошва}, ignore: Отметка"
    assert hashes(tmp_path, project(tmp_path, as_xlsx({"a": rows}), options)) == clean


@pytest.mark.parametrize("write", [as_xlsx, as_xls, as_ods])
def test_a_sheet_is_chosen_or_found_or_asked_for(tmp_path, clean, write):
    two = write({"Старые": [HEAD, changed(LOAM, bottom=3.0), SAND], "Новые": LOG})
    assert hashes(tmp_path, project(tmp_path, two, "group_by: borehole, sheet: новые")) == clean
    assert "choose one with `sheet`" in faults(tmp_path, project(tmp_path, two))[0].text
    assert "did you mean “Новые”" in faults(tmp_path, project(tmp_path, two, "sheet: Новы"))[0].text
    assert hashes(tmp_path, project(tmp_path, write({"Титул": [["Отчёт"]], "Данные": LOG}))) == clean


def test_a_cell_shown_in_per_cent_is_not_scaled_twice(tmp_path, clean):
    rows = [changed(HEAD, moisture="moisture, %"), LOAM, SAND]

    def show_per_cent(sheet):
        sheet["E2"].number_format = sheet["E3"].number_format = "0%"

    shown = [rows[0], *(changed(row, moisture={"valuetype": "percentage", "value": row[4]}) for row in rows[1:])]
    books = as_xlsx({"a": rows}, show_per_cent), as_xls({"a": rows}, {(1, 4): "0%", (2, 4): "0%"}), as_ods({"a": shown})
    assert [hashes(tmp_path, project(tmp_path, book)) for book in books] == [clean] * 3


def test_a_merged_cell_speaks_for_its_rows(tmp_path, clean):
    book = as_xlsx({"a": [*LOG, OTHER]}, lambda sheet: sheet.merge_cells("A2:A3"))
    assert hashes(tmp_path, project(tmp_path, book)) == clean


def with_bottom(value):
    return {"a": [HEAD, changed(LOAM, bottom=value), SAND]}


def by_a_library_that_cannot_calculate():
    import xlsxwriter

    content = io.BytesIO()
    with xlsxwriter.Workbook(content) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(with_bottom("=4+0.5")["a"]):
            sheet.write_row(number, 0, row)
    return content.getvalue()


MAY = datetime.date(2026, 5, 4)
BAD = {
    "date in xlsx": (lambda: as_xlsx(with_bottom(MAY)), "D2", "holds a date"),
    "date in xls": (lambda: as_xls(with_bottom(MAY), {(1, 3): "DD.MMM"}), "D2", "holds a date"),
    "date in ods": (lambda: as_ods(with_bottom({"valuetype": "date", "datevalue": str(MAY)})), "D2", "holds a date"),
    "date in csv": (lambda: as_csv(with_bottom("04.май")["a"]), "D2", "is a date"),
    "numeric date in csv": (lambda: as_csv(with_bottom("04.05.2026")["a"]), "D2", "is a date"),
    "formula in xlsx": (lambda: as_xlsx(with_bottom("=4+0.5")), "D2", "no stored value"),
    "formula with a stub": (by_a_library_that_cannot_calculate, "D2", "no stored value"),
    "formula in ods": (lambda: as_ods(with_bottom({"formula": "of:=4+0.5"})), "D2", "no stored value"),
    "error": (lambda: as_xlsx(with_bottom("#DIV/0!")), "D2", "#DIV/0!"),
    "empty cell": (lambda: as_csv(with_bottom(None)["a"]), "D2", "missing"),
    "no unit": (lambda: as_csv([changed(HEAD, bottom="bottom"), LOAM, SAND]), "D2", "has no unit"),
    "wrong unit": (lambda: as_csv([changed(HEAD, bottom="bottom, кН"), LOAM, SAND]), "D2", "does not fit"),
    "mistyped heading": (lambda: as_csv([changed(HEAD, name="nmae"), LOAM, SAND]), "C1", "did you mean “name”"),
    "column twice": (lambda: as_csv([changed(HEAD, name="Soil"), LOAM, SAND]), "C1", "comes twice"),
    "thousands in csv": (lambda: as_csv([HEAD, changed(LOAM, dry_density="1,450"), SAND], ",", "."), "F2", "thousands"),
    "thousands as text": (lambda: as_xlsx({"a": [HEAD, changed(LOAM, dry_density="1,450"), SAND]}), "F2", "thousands"),
    "unquoted comma": (lambda: as_csv(LOG, ",", ".").replace("4.5", "4,5"), 2, "more cells"),
    "lost name": (lambda: as_csv([*LOG, OTHER, changed(OTHER, borehole=None)]), "A6", "belongs nowhere"),
    "open quote": (lambda: as_csv(LOG).replace("глина", '"глина'), 4, "quote is not closed"),
    "no rows": (lambda: as_csv([HEAD]), 1, "no rows"),
    "web page": (lambda: "<html><table></table></html>", None, "HTML"),
}


@pytest.mark.parametrize("name", BAD)
def test_what_cannot_be_trusted_is_refused_by_its_cell(tmp_path, name):
    make, place, words = BAD[name]
    (fault,) = faults(tmp_path, project(tmp_path, make()))
    assert (fault.place, words in fault.text) == (place, True), fault


def test_the_decimal_mark_can_be_stated(tmp_path, clean):
    table = as_csv([HEAD, changed(LOAM, dry_density="1,450"), SAND], ",", ".")
    assert hashes(tmp_path, project(tmp_path, table, 'group_by: borehole, decimal: "."')) == clean


def test_a_missing_table_names_the_nearest_file(tmp_path):
    (fault,) = faults(tmp_path, project(tmp_path, as_csv(LOG), name="logs.csv").replace("logs.csv", "log.csv"))
    assert (fault.place, "did you mean “logs.csv”" in fault.text) == (6, True)


def test_the_terminal_names_the_table_the_sheet_and_the_cell(calcnote, tmp_path):
    file = written(tmp_path, project(tmp_path, as_xlsx(with_bottom(MAY)), name="log.xlsx"))
    result = calcnote("check", file)
    assert result.exit_code == 2
    assert f"{tmp_path / 'log.xlsx'}:2: " in result.stderr
    assert "лист «a», ячейка D2: в ячейке дата" in result.stderr
