"""Review of notes that rest on more than the program: an author's formulas, an office's table, a plug-in."""

import json
import os
import shutil
import subprocess
import sys

from calcnote.calculations.registry import find_table
from calcnote.compiler.cli.tables import table_text
from calcnote.compiler.typeset.style import Style
from support.running import ROOT, example, project_file

LOADS = ROOT / "inputs" / "load-collection"
PADS = "machines/timber-pads/resistance"
OWN = {"given": {"q": "12 kN/m", "l": "6 m"}, "steps": ["M = q*l^2/8", "M <= 60 kN*m"]}


def revised(tmp_path, *changes):
    (old,) = LOADS.glob("*.yaml")
    new, text = shutil.copytree(LOADS, tmp_path / "new") / old.name, old.read_text(encoding="utf-8")
    for was, now in changes:
        assert was in text
        text = text.replace(was, now)
    new.write_text(text, encoding="utf-8")
    return old, new


def test_an_authors_quantity_is_traced_into_the_next_calculation(calcnote, tmp_path):
    report = json.loads(calcnote("diff", *revised(tmp_path, ("value: 9 м", "value: 12 м")), "--json").stdout)
    loads, pile = report["documents"][0]["calculations"]
    assert [(own["key"], own["name"]) for own in loads["inputs"]] == [("given.H", "высота стены")]
    assert pile["checks"][0]["causes"] == [{"calculation": "loads", "id": "given.H"}]
    assert {"calculation": "loads", "id": "N"} in pile["checks"][0]["chain"]


def test_a_row_that_is_put_into_an_authors_table_changes_no_other(calcnote, tmp_path):
    row = "- {name: кровельный ковёр"
    files = revised(tmp_path, (row, f"- {{name: плёнка, g_n: 0.05 кПа, γ_f: 1.3}}\n{' ' * 16}{row}"))
    inputs = json.loads(calcnote("diff", *files, "--json").stdout)["documents"][0]["calculations"][0]["inputs"]
    assert [(own["key"].rpartition(".")[2], own["change"]) for own in inputs] == [
        (key, "added") for key in ("name", "g_n", "γ_f")
    ]


def test_an_authors_other_spelling_is_no_change(calcnote, tmp_path):
    done = calcnote("diff", *revised(tmp_path, ("value: 380 мм", "value: 0.38 m"), ('"0,12 кПа"', "120 Па")))
    assert done.exit_code == 0, done.stdout


def test_a_note_with_own_formulas_and_a_replaced_table_verifies(calcnote, tmp_path):
    def project(name, resistance):
        (tmp_path / name).mkdir()
        text = table_text(find_table(PADS), Style("en")).replace("pine: 180", f"pine: {resistance}")
        (tmp_path / name / "pads.yaml").write_text(text, encoding="utf-8")
        documents = {
            "a": ("machines.hammer", example("machines.hammer", {"pad.species": "pine"})),
            "b": ("custom", OWN),
        }
        return project_file(tmp_path / name, documents, tables=["pads.yaml"], language="en")

    calcnote("build", project("old", 200), "-o", tmp_path / "out", "-f", "pdf")
    for name in "ab":
        done = calcnote("verify", tmp_path / "out" / f"{name}.pdf", "--extract", tmp_path / name)
        assert (done.exit_code, "byte for byte" in done.stdout) == (0, True), done.output
        assert calcnote("diff", tmp_path / "out" / f"{name}.pdf", tmp_path / name / "project.yaml").exit_code == 0
    report = json.loads(calcnote("diff", tmp_path / "out", project("new", 220), "--json").stdout)
    (calculation,) = report["documents"][0]["calculations"]
    assert (len(report["documents"]), list(calculation["method"]), calculation["inputs"]) == (1, [PADS], [])


def test_a_plug_ins_note_verifies_only_where_the_plug_in_is(calcnote, tmp_path):
    shutil.copytree(ROOT / "examples" / "calcnote-snow" / "calcnote_snow", tmp_path / "site" / "calcnote_snow")
    (record := tmp_path / "site" / "calcnote_snow-1.0.dist-info").mkdir()
    (record / "METADATA").write_text("Name: calcnote-snow\nVersion: 1.0\n")
    (record / "entry_points.txt").write_text("[calcnote.kinds]\nsnow.roof = calcnote_snow.roof:KIND\n")

    def run(*arguments):
        command, site = [sys.executable, "-m", "calcnote", *arguments], {"PYTHONPATH": str(tmp_path / "site")}
        return subprocess.run(command, cwd=tmp_path, env=os.environ | site, capture_output=True, check=True).stdout

    (tmp_path / "p.yaml").write_bytes(run("new", "snow.roof", "--lang", "en"))
    run("build", "p.yaml", "-f", "pdf,json")
    assert b'"plugin": "calcnote-snow 1.0"' in (tmp_path / "output" / "roof.json").read_bytes()
    assert b"byte for byte" in run("verify", "output/roof.pdf")
    done = calcnote("verify", tmp_path / "output" / "roof.pdf")
    assert (done.exit_code, "snow.roof" in done.stderr) == (2, True)
