"""What the repository shows of the product is what the product gives."""

import re
from urllib.parse import unquote

import pytest

from calcnote.calculations.registry import kind_names
from support.running import DEMO, ROOT
from support.tutorial import followed

PAGES = [*ROOT.glob("README*.md"), *ROOT.glob("docs/*.md"), *ROOT.glob("docs/families/*.md")]


@pytest.mark.parametrize("kind", kind_names())
def test_reference_page_is_current(calcnote, kind):
    page = (ROOT / "docs" / "kinds" / f"{kind}.md").read_text(encoding="utf-8")
    assert page == calcnote("kinds", kind).stdout, "run `make docs`"


def test_the_demo_notes_are_current(calcnote, tmp_path):
    assert calcnote("build", DEMO, "-o", tmp_path, "-f", "md").exit_code == 0
    notes = [*tmp_path.glob("*.md"), *tmp_path.glob("*.svg")]
    assert len(notes) == 7
    assert [f.name for f in notes if f.read_bytes() != (ROOT / "output" / f.name).read_bytes()] == [], "run `make demo`"


@pytest.mark.parametrize("project", sorted(ROOT.glob("inputs/**/*.yaml")), ids=lambda file: file.stem)
def test_a_sample_project_passes_without_a_message(calcnote, project):
    result = calcnote("check", project)
    assert (result.exit_code, result.stderr) == (0, "")


def test_the_project_file_of_the_manual_passes(calcnote, tmp_path):
    page = (ROOT / "docs" / "project-file.md").read_text(encoding="utf-8")
    (tmp_path / "p.yaml").write_text(re.search("```yaml\n(.*?)```", page, re.DOTALL)[1], encoding="utf-8")
    result = calcnote("check", tmp_path / "p.yaml")
    assert (result.exit_code, result.stderr) == (0, "")


def test_the_tutorial_shows_what_its_commands_print(calcnote, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    page = (ROOT / "docs" / "tutorial.md").read_text(encoding="utf-8")
    assert followed(page, calcnote) == page
    assert (tmp_path / "output" / "volume.pdf").exists()
    assert calcnote("diff", "first", "second").exit_code == 1
    assert calcnote("verify", "second/P-1.pdf").exit_code == 0


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files(page):
    links = re.findall(r"\]\(([^)#]+)", page.read_text(encoding="utf-8"))
    assert [link for link in links if not (page.parent / unquote(link)).exists()] == []
