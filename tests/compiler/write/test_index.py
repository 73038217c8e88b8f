"""The index and the register."""

import json

import openpyxl
import pytest

from support.batches import FIELD, PILES, field
from support.engines import browser
from support.running import DEMO, HOSTILE

ODD = "=1+1 & #2 %20"
ROWS = [*PILES, [ODD, "B1", 700], ["P-11", "B9", 1]]


@pytest.fixture
def out(calcnote, tmp_path):
    text = FIELD.replace('"Pile {mark}"', json.dumps("<r>" + HOSTILE.replace("{y}", "{{y}}") + "</r>"))
    calcnote("build", field(tmp_path, ROWS, text=text), "-o", tmp_path / "out", "-f", "html,json")
    return tmp_path / "out"


def rows_of(out):
    head, *rows = openpyxl.load_workbook(out / "register.xlsx").active.iter_rows()
    return [{title.value: cell for title, cell in zip(head, row, strict=True)} for row in rows]


def test_the_register_has_real_numbers_and_only_text_from_the_user(out):
    rows = rows_of(out)
    assert [row["Verdict"].value for row in rows] == ["passes", "fails", "passes", "passes", "refused"]
    check = json.loads((out / "P-10.json").read_bytes())["documents"][0]["calculations"][0]["checks"][0]
    row = {title: cell.value for title, cell in rows[2].items()}
    assert (row["Borehole"], row["Design compressive load, kN"], row["Unit"]) == ("B2", 900.5, "kN")
    assert (row["Design value"], row["Limit"], row["Utilisation"]) == (900.5, check["capacity"], check["utilisation"])
    assert (rows[3]["Document"].value, row["Title"].strip()) == (ODD, f"<r>{HOSTILE}</r>")
    assert {cell.data_type for own in rows for cell in own.values()} == {"s", "n"}
    assert rows[0]["File"].hyperlink.target == "P-1.html"
    assert "cell B6" in rows[4]["Governing check"].value


def test_a_document_outside_a_batch_lists_the_inputs_nearest_to_its_check(calcnote, tmp_path):
    calcnote("build", DEMO, "-o", tmp_path, "-f", "json", "--lang", "en")
    assert rows_of(tmp_path)[0]["Key inputs"].value.startswith("Design compressive load, kN: 1050; ")


def test_a_document_that_was_left_out_is_listed_as_such(calcnote, tmp_path):
    calcnote("build", field(tmp_path), "-o", tmp_path, "-f", "json", "--only", "P-1")
    calcnote("build", field(tmp_path), "-o", tmp_path, "-f", "json", "--only", "P-2")
    assert [row["Verdict"].value for row in rows_of(tmp_path)] == ["passes", "fails", "not built"]


def test_the_index_sorts_filters_charts_and_links(out):
    with browser() as context:
        page, errors = context.new_page(), []
        page.on("pageerror", errors.append)
        page.goto((out / "index.html").as_uri())

        def shown():
            return page.locator("tbody tr:visible > th").all_text_contents()

        assert shown() == [row[0] for row in ROWS]
        assert page.locator("tbody td").first.text_content() == f"<r>{HOSTILE}</r>"
        assert (page.locator("#chart rect").count(), page.locator("#chart rect.fail").count()) == (4, 1)
        page.get_by_role("button", name="Document").click()
        assert shown()[1:] == ["P-1", "P-2", "P-10", "P-11"]
        for _ in range(2):
            page.get_by_role("button", name="Utilisation").click()
        assert (shown()[0], shown()[-2:]) == ("P-2", [ODD, "P-11"])
        page.select_option("#verdict", "pass")
        page.fill("#search", "b2")
        assert (shown(), page.locator("#chart rect").count()) == (["P-10"], 1)
        page.fill("#search", "=1+")
        page.get_by_role("link", name=ODD).click()
        assert (page.locator("main").count(), errors) == (1, [])
