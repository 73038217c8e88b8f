"""The redline, as text and in Chromium."""

import re

import pytest

from calcnote.compiler.compose.note import compose
from calcnote.compiler.review.marks import marked
from calcnote.compiler.review.markup import parsed
from calcnote.compiler.typeset.style import Style
from calcnote.compiler.write.html import write_html
from support.engines import browser
from support.running import HOSTILE, example, outcome_of, project_file

PILE = "permafrost.pile"
OLD, NEW = (example(PILE, {"load.compression": load}) for load in ("800 kN", "5000 kN"))
STRUCK = "<del>800</del><ins>5000</ins>"


def html_of(data):
    return write_html(compose(outcome_of(PILE, data), Style()))


@pytest.fixture
def redline(calcnote, tmp_path):
    def run(old, new):
        assert calcnote("diff", old, new, "--html", tmp_path / "redline.html").exit_code == 1
        return (tmp_path / "redline.html").read_text(encoding="utf-8")

    return run


@pytest.fixture
def built(calcnote, tmp_path):
    def build(name, data, formats, **settings):
        calcnote("build", project_file(tmp_path, {"a": (PILE, data)}, **settings), "-o", tmp_path / name, "-f", formats)
        return tmp_path / name

    return build


def test_without_what_is_struck_out_it_reads_as_the_new_note():
    def numbers(html):
        return re.findall(r"\d+(?:,\d+)?", next(parsed(html).elements("main")).text)

    changes = {"pile.depth": "8 m", "seismic": {"intensity": 7, "no_adfreeze_depth": "3 m"}, "pile.spacing": None}
    new = html_of(example(PILE, changes))
    page = marked(html_of(OLD), new)
    assert numbers(page) == numbers(new)
    assert '<ins class="block">' in page


def test_renumbering_is_not_marked():
    old = html_of(OLD)
    counters = r'(class="number">\(|href="#table-\d+">|class="caption">Таблица |<h3 id="[^"]*"><span>)(\d+)'
    renumbered = re.sub(counters, lambda found: f"{found[1]}{int(found[2]) + 1}", old)
    assert renumbered != old
    assert not re.search("<del|<ins", marked(old, renumbered))


def test_an_old_note_in_another_language_and_units_is_set_anew(redline, built):
    page = redline(built("old", OLD, "pdf", language="en", units="tf"), built("new", NEW, "json,html"))
    assert STRUCK in page
    assert not re.search("<del>[a-z]{5}", page)


def test_bare_results_are_listed_in_place_of_the_note(redline, built):
    page = redline(built("old", OLD, "json") / "a.json", built("new", NEW, "json") / "a.json")
    assert "<del>800</del><ins>5000 кН</ins>" in page
    assert "показаны сохранённые результаты" in page


def test_nothing_active_comes_over_from_a_stored_note(redline, built):
    old, new = built("old", OLD, "json,html"), built("new", NEW, "json,html", title=HOSTILE)
    active = '<main><script>run()</script><p onclick="run()"><a href="javascript:run()">x</a><img src="x.png"></p>'
    (new / "a.html").write_text(
        (new / "a.html").read_text(encoding="utf-8").replace("<main>", active), encoding="utf-8"
    )
    page = redline(old, new)
    assert STRUCK in page
    assert not re.search(r"run\(\)|x\.png|<b>", page)


def test_it_replaces_only_a_redline(calcnote, redline, built):
    old, new = built("old", OLD, "json,html"), built("new", NEW, "json,html")
    assert redline(old, new) == redline(old, new)
    assert calcnote("diff", old, new, "--html", new / "a.html").exit_code == 3


def test_a_reviewer_jumps_through_the_changes(redline, tmp_path):
    redline(
        *(project_file(tmp_path, {"a": (PILE, data)}, name) for data, name in ((OLD, "old.yaml"), (NEW, "new.yaml")))
    )
    with browser() as context:
        page, faults = context.new_page(), []
        page.on("console", lambda message: faults.append(message.text))
        page.on("pageerror", faults.append)
        page.set_viewport_size({"width": 1300, "height": 800})
        page.goto((tmp_path / "redline.html").as_uri())
        struck = page.locator("main del").first
        assert struck.inner_text() == "800"
        assert struck.evaluate("own => getComputedStyle(own).textDecorationLine") == "line-through"
        assert page.evaluate(
            "[...document.links].every(link => document.getElementById(decodeURI(link.hash.slice(1))))"
        )
        page.click("#next")
        page.keyboard.press("n")
        count = page.locator("nav .stop").count()
        page.locator("output", has_text=f"2 / {count}").wait_for()
        assert 0 <= page.locator(".change:target :is(del, ins, .redrawn)").first.bounding_box()["y"] < 800
        page.click("nav .verdict")
        assert "не выполнено" in page.locator(":target").inner_text().lower()
        page.set_viewport_size({"width": 390, "height": 800})
        assert page.evaluate("document.documentElement.scrollWidth") <= 390
        assert not faults
