"""The three text formats."""

import difflib
import html
import re

import pytest
from markdown_it import MarkdownIt

from calcnote.compiler.compose.note import compose
from calcnote.compiler.typeset.style import Style
from calcnote.compiler.write.html import write_html
from calcnote.compiler.write.markdown import write_markdown
from calcnote.compiler.write.typst import write_typst
from support.running import FIRST_KINDS, HOSTILE, example, hostile_note, outcome_of
from support.snapshots import TextFile

WRITERS = {"md": lambda note: write_markdown(note, "note"), "html": write_html, "typ": write_typst}


def note_of(kind, changes=None, style=Style()):
    return compose(
        outcome_of(kind, example(kind, changes), title="Объект", designation="01-КР", date="2026-12-01"), style
    )


@pytest.mark.parametrize("kind", FIRST_KINDS)
def test_snapshot_in_english_and_tonne_force(kind, snapshot):
    assert write_markdown(note_of(kind, style=Style("en", "tf")), "note") == snapshot(extension_class=TextFile)


@pytest.mark.parametrize("format", WRITERS)
def test_a_writer_fails_on_a_node_that_it_does_not_know(format):
    note = note_of("machines.hammer")
    note.blocks.append(object())
    with pytest.raises(TypeError, match="no spelling"):
        WRITERS[format](note)


@pytest.mark.parametrize("format", ["md", "html"])
def test_users_text_stays_text(format):
    source = WRITERS[format](hostile_note())
    page = MarkdownIt("commonmark").enable(["table", "strikethrough"]).render(source) if format == "md" else source
    assert html.unescape(re.sub("<[^>]+>", "", page)).count(HOSTILE) >= 6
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
