"""Rows become notes, and a changed row costs only that row."""

import errno
import json
import os
import shutil

import pytest

from calcnote.compiler.batch import keys, workers
from support.batches import BOREHOLES, FIELD, PILES, contents, field, manifest
from support.reading import written


@pytest.fixture
def build(calcnote, tmp_path, monkeypatch):
    """Builds, and gives the ids of the documents that were calculated."""
    made, compile_document = [], workers.compile_document
    monkeypatch.setattr(workers, "compile_document", lambda own, job: made.append(own.id) or compile_document(own, job))

    def run(*options, out="out", **changes):
        made.clear()
        run.result = calcnote("build", field(tmp_path, **changes), "-o", tmp_path / out, "-f", "json,html", *options)
        return list(made)

    return run


ALL = ["P-1", "P-2", "P-10"]


def test_a_bad_row_is_reported_by_its_cell_and_stops_no_other(build, tmp_path):
    build(piles=[PILES[0], ["P-2", "B9", 1], ["P-3", "B1", "04.май"], ["", "B1", 1], ["P-1", "B1", 1], PILES[2]])
    lines = [line.partition("piles.csv:")[2] for line in build.result.stderr.splitlines()[:-1]]
    assert [line.partition("cell ")[2][:2] for line in lines] == ["B3", "C4", "A5", "A6"]
    assert build.result.exit_code == 2
    assert sorted(file.stem for file in (tmp_path / "out").glob("P*.html")) == ["P-1", "P-10"]
    assert json.loads((tmp_path / "out" / "P-1.json").read_bytes())["documents"][0]["verdict"] == "pass"


def test_an_inline_list_is_a_batch_too(calcnote, tmp_path):
    rows = "[{mark: A, borehole: B1, load: 800 kN}, {mark: B, borehole: B2, load: 81 тс}]"
    result = calcnote("check", field(tmp_path, text=FIELD.replace("piles.csv", rows)), "--json")
    assert [document["id"] for document in json.loads(result.stdout)["documents"]] == ["A", "B"]


CHANGES = {
    "nothing": ({}, []),
    "a row": ({"piles": [PILES[0], ["P-2", "B2", 700], PILES[2]]}, ["P-2"]),
    "a row above the others": ({"piles": [["P-0", "B1", 700], *PILES]}, ["P-0"]),
    "a borehole": ({"boreholes": [*BOREHOLES[:2], ["B2", "sand_medium", 14, 0.2, 1650]]}, ["P-2", "P-10"]),
    "a heading's unit": ({"boreholes": [[c.replace(", m", ", dm") for c in BOREHOLES[0]], *BOREHOLES[1:]]}, ALL),
    "a comment": ({"text": f"# one more line\n{FIELD}"}, []),
    "a shared input": ({"text": FIELD.replace("depth: 9 m", "depth: 10 m")}, ALL),
    "a setting": ({"text": FIELD.replace("Поле", "Дом")}, ALL),
}


@pytest.mark.parametrize("change", CHANGES)
def test_only_what_changed_is_made_and_the_folder_equals_a_fresh_one(build, tmp_path, change):
    changes, expected = CHANGES[change]
    assert build() == ALL
    assert build(**changes) == expected
    status, table = build.result.exit_code, build.result.stdout
    build(out="fresh", **changes)
    current = {name: own for name, own in contents(tmp_path / "out").items() if not name.endswith(".outdated")}
    assert current.keys() == contents(tmp_path / "fresh").keys()
    assert status == 2 or current == contents(tmp_path / "fresh")
    assert (status, table) == (build.result.exit_code, build.result.stdout)


@pytest.mark.parametrize("options", [("--lang", "ru"), ("--units", "tf"), ("-f", "md"), ("--force",)], ids=str)
def test_other_options_make_every_note_again(build, options):
    build()
    assert build(*options) == ALL


def test_fewer_formats_need_nothing_new(build):
    build()
    build("-f", "md")
    assert build("-f", "html,md") == []


def test_a_template_an_image_and_the_program_are_part_of_the_key(build, tmp_path, monkeypatch):
    (tmp_path / "office").mkdir()
    text = FIELD.replace("language: en", "language: en, templates: office, logo: logo.svg")
    for style, width in (("red", 10), ("blue", 10), ("blue", 20)):
        written(tmp_path / "office", f"h1 {{ color: {style} }}", "note.css")
        written(tmp_path, f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="9mm"/>', "logo.svg")
        assert (build(text=text), build(text=text)) == (ALL, [])
    monkeypatch.setattr(keys, "program_key", lambda: "another")
    assert build(text=text) == ALL


def test_a_lost_or_edited_file_is_never_taken_for_current(build, tmp_path):
    build()
    (tmp_path / "out" / "P-1.html").unlink()
    (tmp_path / "out" / "P-2.json").write_text("edited")
    assert (build(), build.result.exit_code) == (["P-1", "P-2"], 3)


@pytest.mark.parametrize("damage", [b"\xff\x00{", b'["P-1", {"key": 1}]', b"[]\n7"])
def test_a_damaged_cache_only_costs_time(build, tmp_path, damage):
    build()
    before = contents(tmp_path / "out")
    (tmp_path / "out" / ".calcnote-cache").write_bytes(damage)
    assert (build(), contents(tmp_path / "out")) == (ALL, before)


def test_a_kept_warning_follows_its_row(build):
    odd = ["P-7", "B1", 0.001]
    build(piles=[odd])
    assert build(piles=[PILES[0], odd]) == ["P-1"]
    assert "piles.csv:3: " in build.result.stderr


def test_the_note_of_a_removed_row_is_set_aside_unless_only_some_are_built(build, tmp_path):
    build()
    assert build("--only", "P-1", piles=PILES[:2]) == []
    assert (tmp_path / "out" / "P-10.html").exists()
    build(piles=PILES[:2])
    assert [name for name in manifest(tmp_path / "out") if "P-10" in name] == [
        "P-10.html.outdated",
        "P-10.json.outdated",
    ]


def test_a_full_disk_stops_the_build_and_the_next_one_finishes_it(build, tmp_path, monkeypatch):
    sync, room = os.fsync, [3]

    def fill(file):
        room[0] -= 1
        if room[0] < 0:
            raise OSError(errno.ENOSPC, "No space left on device")
        sync(file)

    build(out="fresh")
    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", fill)
        assert (build(), build.result.exit_code, "No space" in build.result.stderr) == (ALL[:2], 3, True)
    fresh = contents(tmp_path / "fresh")
    assert all(own == fresh[name] for name, own in contents(tmp_path / "out").items() if name[0] != ".")
    assert (build(), contents(tmp_path / "out")) == (ALL[1:], fresh)


def test_a_copied_folder_is_as_good_as_the_original(build, tmp_path):
    build()
    shutil.copytree(tmp_path / "out", tmp_path / "copy")
    assert build(out="copy") == []
