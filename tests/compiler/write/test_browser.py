"""The HTML note in Chromium."""

from calcnote.compiler.compose.note import compose
from calcnote.compiler.typeset.style import Style
from calcnote.compiler.write.html import write_html
from support.engines import browser
from support.running import HOSTILE, example, outcome_of
from support.specimen import AWKWARD, specimen

FRACTIONS = """() => [...document.querySelectorAll(".fraction")].map(fraction => {
  const [above, below] = [...fraction.children].map(part => part.getBoundingClientRect());
  return above.bottom <= below.top + 1 && Math.abs(above.left - below.left) < 1 && above.height > 5;
})"""
# The bar of a line's first fraction, against the middle of a letter on that line, in ems.
BAR_OFFSET = """() => {
  const line = document.querySelector("#c1-every .math > div");
  const letter = line.querySelector("i").getBoundingClientRect();
  const bar = line.querySelector(".fraction > span").getBoundingClientRect().bottom;
  return Math.abs(bar - (letter.top + letter.bottom) / 2) / parseFloat(getComputedStyle(line).fontSize);
}"""


def test_the_page_reads_on_a_desk_and_on_a_phone_without_the_network(tmp_path):
    notes = {
        "specimen": specimen(),
        "pile": compose(outcome_of("permafrost.pile", example("permafrost.pile")), Style()),
    }
    for name, note in notes.items():
        (tmp_path / f"{name}.html").write_text(write_html(note), encoding="utf-8")
    with browser() as context:
        page, requests, messages = context.new_page(), [], []
        page.on("request", lambda request: requests.append(request.url))
        page.on("console", lambda message: messages.append(message.text))
        for name in ("pile", "specimen"):
            page.goto((tmp_path / f"{name}.html").as_uri())
            for width in (360, 1400):
                page.set_viewport_size({"width": width, "height": 700})
                assert page.evaluate("document.documentElement.scrollWidth") <= width
                assert set(page.evaluate(FRACTIONS)) == {True}
        assert page.evaluate(BAR_OFFSET) < 0.2
        assert page.evaluate("[...document.images].map(image => image.naturalWidth > 0)") == [True] * 3
        assert page.title() == f"Свая {HOSTILE}"
        assert page.inner_text("body").count(HOSTILE) == 10
        assert AWKWARD in page.inner_text("main")
        page.click("nav a[href='#appendix']")
        assert 0 <= page.locator("#appendix").bounding_box()["y"] < 700
    assert [url for url in requests if not url.startswith(("data:", tmp_path.as_uri()))] == []
    assert messages == []
