"""`calcnote serve` as a process, in Chromium and over plain HTTP."""

import http.client
import re
import shlex
import signal
import socket
from contextlib import closing, contextmanager
from urllib.parse import quote

import pytest

from calcnote.compiler.serve.server import listen
from support.batches import FIELD, PILES, contents, field, started
from support.engines import browser
from support.reading import as_csv
from support.running import ROOT

TOP = "own => Math.round(own.getBoundingClientRect().top)"
BEARING = "[id='c1-check.bearing']"


@contextmanager
def serving(*arguments, **options):
    server = started("calcnote", "serve", *arguments, **options)
    try:
        yield server, int(re.search(r"http://127\.0\.0\.1:(\d+)/", server.stderr.readline())[1])
    finally:
        server.kill()
        server.communicate()


def get(port, path, host=None):
    with closing(http.client.HTTPConnection("127.0.0.1", port, timeout=120)) as connection:
        connection.request("GET", path, headers={"Host": host} if host else {})
        answer = connection.getresponse()
        return answer.status, answer.read()


def save_piles(folder, piles):
    (folder / "new.tmp").write_text(as_csv([["mark", "borehole", "load, kN"], *piles]), encoding="utf-8")
    (folder / "new.tmp").replace(folder / "piles.csv")


def test_an_engineer_at_work(calcnote, tmp_path):
    project = field(tmp_path)
    with serving(project.name, "--port", 0, cwd=tmp_path) as (server, port), browser() as context:
        context.set_offline(False)
        context.set_default_timeout(45_000)
        listing, page, faults = context.new_page(), context.new_page(), []
        for tab in (listing, page):
            tab.on("pageerror", lambda error: faults.append(error))
            tab.goto(f"http://127.0.0.1:{port}/")
        listing.fill("#search", "B2")
        listing.click("thead button >> nth=0")
        listing.click("thead button >> nth=0")
        page.click("tbody a:text-is('P-1')")
        page.wait_for_selector("#preview-verdict[data-state=pass]")
        assert page.locator("ins").count() == 0

        # A symbol leads to its step and on to its input, and Back returns.
        page.click(f"{BEARING} .math a.symbol >> nth=0")
        page.click(".step:target a.symbol")
        assert page.inner_text("tr:has(:target) td:last-child") == "800"
        assert 40 < page.locator("tr:has(:target)").evaluate(TOP) < 500
        page.go_back()
        assert page.url.endswith("#c1-design_load")
        page.locator(BEARING).evaluate("own => own.scrollIntoView({block: 'center'})")
        place = page.locator(BEARING).evaluate(TOP)

        # A table is saved.
        save_piles(tmp_path, [["P-1", "B1", 4321], ["P-2", "B2", 700], PILES[2]])
        page.wait_for_selector("#preview-verdict[data-state=fail]")
        assert "4321" in page.locator(f"{BEARING} ins").all_inner_texts()
        assert page.locator("#c1-capacity ins").count() == 0
        assert page.locator(BEARING).evaluate(TOP) == pytest.approx(place, abs=1)
        assert "800" not in page.inner_text(BEARING)
        page.check("#preview-changes input")
        assert "800" in page.inner_text(BEARING)
        page.uncheck("#preview-changes input")
        listing.wait_for_selector("td.changed:text-is('700')")
        assert listing.locator("tbody tr:visible th").all_inner_texts() == ["P-10", "P-2"]
        assert listing.locator("tbody tr:visible >> nth=0").locator(".changed").count() == 0

        # The project stops parsing, and comes back longer above the place that was being read.
        project.write_text(FIELD.replace("{compression", "[compression"), encoding="utf-8")
        page.wait_for_selector(f"#preview-errors :text('{project.name}:16: a syntax error')")
        assert page.locator("main").count() == 0
        before = "        before: [" + "Long words. " * 200 + "]\n        input:"
        project.write_text(FIELD.replace("        input:", before), encoding="utf-8")
        page.wait_for_selector("ins:has-text('Long words')")
        assert page.locator(BEARING).evaluate(TOP) == pytest.approx(place, abs=1)
        page.click("#preview-changes button")
        assert page.evaluate("scrollY") > 0
        listing.wait_for_selector("#search")
        assert listing.input_value("#search") == "B2"

        assert calcnote("build", project, "-o", tmp_path / "built", "-f", "pdf", "--only", "P-1").exit_code == 1
        pdf = get(port, page.get_attribute("#preview-pdf", "href")[1:])
        assert pdf == (200, (tmp_path / "built" / "P-1.pdf").read_bytes())

        # Ctrl+C ends it though pages are waiting, and they say that they may be old.
        server.send_signal(signal.SIGINT)
        assert (server.wait(20), server.stderr.read()) == (0, "")
        page.wait_for_selector("#preview-offline:visible")
        assert faults == []


def test_the_command_of_the_manual_serves_only_notes_and_writes_nothing(tmp_path):
    command = re.search("```sh\ncalcnote serve (.*)", (ROOT / "docs" / "preview.md").read_text(encoding="utf-8"))[1]
    name, option, _ = shlex.split(command)
    project = ROOT / name
    before = contents(project.parent)
    with serving(project, option, 0, cwd=tmp_path) as (_, port):
        status, listing = get(port, "/")
        assert (status, b"register.xlsx" in listing) == (200, False)
        assert get(port, quote("/С-1.html"), f"localhost:{port}")[0] == 200
        for host in ("notes.example", f"localhost.example:{port}"):
            assert get(port, quote("/С-1.html"), host) == (400, b"Invalid host header")
        for path in (project.name, "piles.csv", "../demo.yaml", "..%2Fdemo.yaml", "С-99.html", "С-99.pdf", "С-1.json"):
            assert get(port, "/" + quote(path, safe="/%"))[0] == 404
    assert contents(project.parent) == before
    assert contents(tmp_path) == {}


def test_it_listens_on_loopback():
    with listen(0) as own:
        assert own.getsockname()[0] == "127.0.0.1"


def test_a_busy_port_and_a_mistyped_path(calcnote, tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        busy = calcnote("serve", field(tmp_path), "--port", port)
        mistyped = calcnote("serve", tmp_path / "none.yaml", "--port", port, "--lang", "en")
    assert (busy.exit_code, f"port {port} is in use" in busy.stderr) == (3, True)
    assert (mistyped.exit_code, "none.yaml: the file is not found" in mistyped.stderr) == (2, True)
