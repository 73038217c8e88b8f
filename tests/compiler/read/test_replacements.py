"""An office's copy of a table, and the list of what is to be checked."""

import json
import pickle
import re
import threading

import pytest

from calcnote.calculations.core.inventory import inventory_of
from calcnote.calculations.core.tables import Replacement, replacing
from calcnote.calculations.registry import all_tables, find_table, load_kind, own_kind_names
from calcnote.compiler.calculate import calculate
from calcnote.compiler.cli.tables import table_text
from calcnote.compiler.read.project import read_project
from calcnote.compiler.read.replacements import file_of, read_replacements
from calcnote.compiler.read.tree import Tree
from calcnote.compiler.typeset.style import Style
from support.declarations import reached
from support.running import ROOT, case_outcome, cases, example, project_file

HAMMER, PADS = "machines.hammer", "machines/timber-pads/resistance"
PINE = {"pad.species": "pine"}


def office(folder, old="pine: 180", new="pine: 200", table=PADS, **settings):
    folder.mkdir(exist_ok=True)
    text = table_text(find_table(table), Style("en"))
    assert old in text
    (folder / "pads.yaml").write_text(text.replace(old, new), encoding="utf-8")
    return project_file(
        folder, {"a": (HAMMER, example(HAMMER, PINE))}, **{"tables": ["pads.yaml"], "language": "en"} | settings
    )


def resistance(project):
    outcome = calculate(project.documents[0], project.settings)
    [step] = [step for step in outcome.calculated[0].record.entries if getattr(step, "table", None) is find_table(PADS)]
    return round(step.reading.value / 9806.65)


def test_every_table_reads_back_from_its_export(tmp_path):
    tables, tree = all_tables(), Tree()
    for number, table in enumerate(tables.values()):
        (tmp_path / f"{number}.yaml").write_text(table_text(table, Style()), encoding="utf-8")
    copies = read_replacements([f"{number}.yaml" for number in range(len(tables))], tmp_path, tree)
    assert {key: copy.values for key, copy in copies.items()} == {key: table.values for key, table in tables.items()}
    assert tree.notices == []
    files = {copy.file: file_of(key, copy) for key, copy in copies.items()}
    assert read_replacements(list(files), files, tree) == copies


def test_the_command_lists_prints_and_suggests(calcnote):
    assert re.search(rf"{PADS} +NIIOSP Guide", calcnote("tables").stdout)
    assert "# Check first, [pine]: " in calcnote("tables", PADS).stdout
    result = calcnote("tables", PADS[:-1])
    assert (result.exit_code, PADS in result.stderr) == (2, True)


def test_the_note_names_the_replacement_and_it_can_be_verified(calcnote, tmp_path):
    def built(**settings):
        result = calcnote("build", office(tmp_path, **settings), "-o", tmp_path / "out", "-f", "md,json")
        assert "project.verified" not in result.stderr
        results = json.loads((tmp_path / "out" / "a.json").read_bytes())["documents"][0]["calculations"][0]
        return (tmp_path / "out" / "a.md").read_text(encoding="utf-8").replace("\u00a0", " "), results["to_verify"]

    text, items = built()
    assert re.search(r"\(from the file “pads.yaml”\).*200 tf/m²", text)
    assert "values that differ from the program's: 1. Not checked." in text
    assert "illegible" not in text
    assert {item["id"]: item["provenance"] for item in items}[PADS] == "replaced"
    assert "program's: 1. **Checked by Chief" in built(verified=[{"id": PADS, "by": "Chief", "date": "2026-11-30"}])[0]
    assert re.search(r"\(from the file “pads.yaml”\).*210 tf/m²", built(new="pine: 210")[0]), "a kept note is stale"


def test_the_hash_covers_the_values_and_not_their_spelling(tmp_path):
    def digest(new):
        project = read_project(office(tmp_path, new=new))
        return calculate(project.documents[0], project.settings).input_hash

    assert digest("pine: 200") == digest("pine:   200,0  # as printed") != digest("pine: 201")


def test_a_replacement_travels_with_its_document_and_nowhere_else(tmp_path):
    theirs = pickle.loads(pickle.dumps(read_project(office(tmp_path / "office"))))
    (tmp_path / "office" / "pads.yaml").unlink()
    plain = read_project(project_file(tmp_path, {"a": (HAMMER, example(HAMMER, PINE))}))
    assert [resistance(project) for project in (plain, theirs, plain)] == [180, 200, 180]
    seen = []
    with replacing({PADS: Replacement("x", {"pine": 1})}):
        other = threading.Thread(target=lambda: seen.append(find_table(PADS).values["pine"]))
        other.start()
        other.join()
        seen.append(resistance(plain))
    assert seen == [180, 180]


@pytest.mark.parametrize(
    ("table", "old", "new", "words"),
    [
        (PADS, "pine: 180", "pine: 18O", "a number without a unit"),
        (PADS, "pine: 180", "pine: 1e400", "a number without a unit"),
        (PADS, "pine: 180", "pine: [1]", "a number without a unit"),
        (PADS, "pine: 180", "pines: 180", "did you mean “pine”"),
        (PADS, "values:\n  oak: 360", "values:", "“oak” is missing"),
        (PADS, "unit: tf/m^2", "unit: kPa", "are in “tf/m^2”"),
        (PADS, f"table: {PADS}", "table: machines/nothing", "there is no table"),
        (PADS, "values:", "vales:", "did you mean “values”"),
        ("permafrost/tip", "5: [850, 1300,", "5: [850,", "the row has 11 values"),
        ("permafrost/tip", "5: [850, 1300,", "deep: [850, 1300,", "must be a number"),
        ("permafrost/tip", "10: [1000, 1550,", "5.0: [1000, 1550,", "comes twice"),
    ],
)
def test_a_faulty_copy_is_refused_at_its_line(calcnote, tmp_path, table, old, new, words):
    result = calcnote("check", office(tmp_path, old, new, table))
    text = (tmp_path / "pads.yaml").read_text(encoding="utf-8")
    line = text[: text.rindex(new) + 1].count("\n") + 1
    assert result.exit_code == 2
    assert re.search(rf"pads.yaml:{line}: .*{re.escape(words)}", result.stderr), result.stderr


def test_a_missing_or_second_file_is_refused_and_a_far_value_is_warned_of(calcnote, tmp_path):
    assert "there is no file" in calcnote("check", office(tmp_path, tables=["none.yaml"])).stderr
    assert "already replaced" in calcnote("check", office(tmp_path, tables=["pads.yaml"] * 2)).stderr
    assert "warning: 1800 is far from the program's 180" in calcnote("check", office(tmp_path, new="pine: 1800")).stderr


@pytest.mark.parametrize("kind", own_kind_names())
def test_a_kind_lists_every_doubt_and_table_that_its_cases_use(kind):
    inventory = inventory_of(load_kind(kind))
    records = [
        item.record for name, case in cases().items() if case["kind"] == kind for item in case_outcome(name).calculated
    ]
    doubts = {source.id for record in records for source in record.sources() if source.provenance.needs_checking}
    tables = {thing.id for record in records for thing in reached(record) if getattr(thing, "package", None)}
    assert doubts <= {source.id for source in inventory.sources}
    assert tables <= {table.id for table in inventory.tables}


def test_kinds_gives_the_ids_that_a_project_marks_as_verified(calcnote):
    items = {item["id"]: item for item in json.loads(calcnote("kinds", HAMMER, "--json").stdout)["to_verify"]}
    assert {"niiosp.formula-122", "niiosp.clause-4.14.pine", "niiosp.convention-moist-sand"} <= set(items)
    assert not [key for key in items if "mill" in key or "crusher" in key]
    assert "| `niiosp.formula-122` | NIIOSP Guide, (122) |" in calcnote("kinds", HAMMER).stdout


def test_the_example_of_the_manual_works(calcnote, tmp_path):
    page = (ROOT / "docs" / "verified-norms.md").read_text(encoding="utf-8")
    copy, project = re.findall("```yaml\n(.*?)```", page, re.DOTALL)
    (tmp_path / "pads.yaml").write_text(copy, encoding="utf-8")
    body = calcnote("new", HAMMER).stdout.partition("documents:")[2]
    (tmp_path / "p.yaml").write_text(f"{project}documents:{body}", encoding="utf-8")
    result = calcnote("check", tmp_path / "p.yaml")
    assert (result.exit_code, result.stderr) == (0, "")
