"""`calcnote diff` and `build --check` on real builds."""

import json
import os
import re
import shutil
import subprocess
import sys

import pytest
import yaml

from calcnote.compiler.lineage import INPUT
from calcnote.compiler.results import document_json
from calcnote.compiler.review.chains import traced
from calcnote.compiler.review.stored import document_of
from calcnote.compiler.typeset.style import Style
from support.running import FAMILIES, ROOT, example, kind_names, outcome_of, project_file

PILE, BEAM, HAMMER = "permafrost.pile", "frp.flexure", "machines.hammer"
LOAD = "load.compression"


def pile(**changes):
    return PILE, example(PILE, {LOAD: "800 kN"} | {key.replace("__", "."): own for key, own in changes.items()})


@pytest.fixture
def projects(tmp_path):
    def write(old, new, **settings):
        old, new = (own if isinstance(own, dict) else {"a": own} for own in (old, new))
        return project_file(tmp_path, old, "old.yaml"), project_file(tmp_path, new, "new.yaml", **settings)

    return write


@pytest.fixture
def diff(calcnote):
    def run(*arguments):
        done = calcnote("diff", *arguments, "--json")
        report = json.loads(done.stdout)
        assert done.exit_code == report["different"]
        return report

    return run


def only_calculation(report):
    ((calculation,),) = (document["calculations"] for document in report["documents"])
    return calculation


def keys(changes, name="key"):
    return [own[name] for own in changes]


def test_verdicts_come_first_then_inputs_then_the_chain(calcnote, projects):
    done = calcnote("diff", *projects(pile(), pile(pile__side="0.2 m", load__compression="1200 kN")), "--lang", "en")
    marks = ["a: pass → FAIL", "800 → 1200 kN", "pile.side ", "0.3 → 0.2 m", "caused by", "F_u ", "F_adm ", "F ≤ F_adm"]
    places = [done.stdout.index(mark) for mark in marks]
    assert (done.exit_code, places) == (1, sorted(places))


def test_each_check_names_only_the_inputs_that_reached_it(diff, projects):
    report = diff(*projects(pile(), pile(pile__hole_diameter="0.6 m", load__compression="3000 kN")))
    assert report["verdicts"] == [
        {
            "document": "a",
            "old": "pass",
            "new": "fail",
            "checks": [{"calculation": "pile", "id": "bearing", "old": "pass", "new": "fail"}],
        }
    ]
    checks = {own["id"]: own for own in only_calculation(report)["checks"]}
    assert LOAD in keys(checks["bearing"]["causes"], "id")
    assert (keys(checks["hole_diameter"]["causes"], "id"), checks["hole_diameter"]["chain"]) == (
        ["pile.hole_diameter"],
        [],
    )


def test_a_chain_leads_through_the_rows_of_a_table(diff, projects):
    old, new = pile(), pile()
    last = new[1]["layers"][-1]
    (new[1]["soils"][last["soil"]] if "soils" in new[1] else last)["dry_density"] = "1500 kg/m^3"
    calculation = only_calculation(diff(*projects(old, new)))
    bearing = calculation["checks"][0]
    chain = keys(bearing["chain"], "id")
    assert (
        keys(bearing["causes"], "id")
        == keys(calculation["inputs"])
        == [f"layers[{len(new[1]['layers']) - 1}].dry_density"]
    )
    assert (bearing["certain"], ":" in chain[0], chain[-2:]) == (True, True, ["capacity", "allowable_load"])


def test_every_mix_of_sides_gives_the_same_answer(calcnote, diff, projects, tmp_path):
    old, new = projects(pile(), pile(load__compression="900 kN"))
    for project in (old, new):
        calcnote("build", project, "-o", tmp_path / project.stem)
    (tmp_path / "pdfs").mkdir()
    shutil.copy(tmp_path / "new" / "a.pdf", tmp_path / "pdfs")
    (tmp_path / "pdfs" / "package.json").write_text("{}")
    (tmp_path / "all.json").write_text(calcnote("check", old, "--json").stdout, encoding="utf-8")
    expected = diff(old, new)
    assert keys(only_calculation(expected)["inputs"]) == [LOAD]
    for sides in (("old", "new"), ("old/a.json", "new/a.pdf"), ("old/a.pdf", "new.yaml"), ("all.json", "pdfs")):
        assert diff(*(tmp_path / side for side in sides)) == expected
    assert not diff(tmp_path / "new", new)["different"]


def test_spelling_language_units_and_order_are_no_change(calcnote, projects):
    hammer = HAMMER, example(HAMMER)
    old, new = {"a": pile(), "b": hammer}, {"b": hammer, "a": pile(load__compression="0,8 МН", pile__side="300 мм")}
    done = calcnote("diff", *projects(old, new, language="en", units="tf"))
    assert (done.exit_code, done.stdout) == (0, "No difference. Documents compared: 2.\n")


@pytest.mark.parametrize("family", FAMILIES)
def test_a_familys_results_compare_across_styles_and_name_what_exists(family):
    for kind in [name for name in kind_names() if name.partition(".")[0] == family][::4]:
        outcome = outcome_of(kind, example(kind))
        old, new = (document_of(document_json(outcome, style)) for style in (Style("ru", "si"), Style("en", "tf")))
        assert not traced(old, new).differs_in_content
        (own,) = new.calculations
        assert {name for item in (*own.steps.values(), *own.checks.values()) for name in item.uses} <= {
            *own.steps,
            *own.inputs,
        }
        assert all(name.startswith(INPUT) for name in own.inputs)


def test_a_switched_branch_and_the_formula_that_follows(diff, projects):
    beams = [
        (BEAM, example(BEAM, {"frp.plies": n, "frp.thickness": "0.294 mm", "frp.modulus": "230 GPa"})) for n in (2, 3)
    ]
    calculation = only_calculation(diff(*projects(*beams)))
    branch = calculation["branches"][0]
    assert (branch["old"]["relation"], branch["new"]["relation"]) == ("<=", ">")
    assert calculation["formulas"]
    assert not calculation["method_changed"]


def test_what_is_added_removed_or_refused(calcnote, diff, projects):
    old = {"kept": pile(pile__spacing=None), "gone": pile(), "spoilt": pile()}
    files = projects(old, {"kept": pile(pile__spacing="1.5 m"), "come": pile(), "spoilt": pile(pile__side="3")})
    report = diff(*files)
    changes = {own["id"]: own["change"] for own in report["documents"]}
    assert changes == {"spoilt": "changed", "kept": "changed", "come": "added", "gone": "removed"}
    assert (keys(report["verdicts"], "document"), report["verdicts"][0]["new"]) == (["spoilt"], "refused")
    kept = report["documents"][1]["calculations"][0]
    assert [(own["id"], own["change"]) for own in kept["checks"]] == [("spacing", "added")]
    assert "added" in keys(kept["steps"], "change")
    text = calcnote("diff", *files).stdout
    assert text.startswith("Документов: 4; изменено: 2; из них с другим выводом: 1; добавлено: 1; удалено: 1.")
    assert "+ pile.side: у числа 3 не указана единица" in text


def test_a_layer_that_is_put_in_changes_no_other(diff, projects):
    old, new = pile(), pile()
    soil = {"soil": "sand_fine", "moisture": 0.2, "dry_density": "1600 kg/m^3", "thickness": "0.3 m"}
    new[1]["layers"].insert(0, soil)
    inputs = only_calculation(diff(*projects(old, new)))["inputs"]
    assert {(own["key"].partition(".")[0], own["change"]) for own in inputs} == {("layers[0]", "added")}


def test_a_chain_crosses_calculations_and_trials(diff, tmp_path):
    for name, load in (("old", "800 kN"), ("new", "1400 kN")):
        first = {"id": "sized", "kind": PILE, "input": pile(load__compression=load, pile__depth=None)[1]}
        first["find"] = {"key": "pile.depth", "from": "7 m", "to": "13 m", "step": "1 m"}
        second = {"id": "twin", "kind": PILE, "input": pile(pile__depth="$result.sized.found")[1]}
        (tmp_path / f"{name}.yaml").write_text(
            yaml.safe_dump({"documents": [{"id": "a", "calculations": [first, second]}]})
        )
    sized, twin = diff(tmp_path / "old.yaml", tmp_path / "new.yaml")["documents"][0]["calculations"]
    assert {own["key"]: own["from"] for own in sized["inputs"]} == {LOAD: None, "pile.depth": "find"}
    assert [own["from"] for own in twin["inputs"]] == ["$result.sized.found"]
    assert twin["checks"][0]["causes"] == [{"calculation": "sized", "id": LOAD}]


def test_tolerance_hides_noise_but_never_a_verdict(calcnote, diff, projects):
    noisy = projects(pile(), pile(load__compression="81,6 тс"))
    assert diff(*noisy)["different"]
    assert not diff(*noisy, "--tolerance", "0,1%")["different"]
    limit = document_json(outcome_of(*pile()), Style())["calculations"][0]["checks"][0]["capacity"]
    edge = projects(*(pile(load__compression=f"{limit * share} kN") for share in (0.9999, 1.0001)))
    report = diff(*edge, "--tolerance", "0.5")
    assert (report["summary"]["verdicts"], keys(only_calculation(report)["inputs"])) == (1, [LOAD])
    assert [calcnote("diff", *edge, "--tolerance", own).exit_code for own in ("-1", "nan", "2", "a")] == [2] * 4


def test_another_method_with_the_same_input_is_said_to_be(calcnote, projects, tmp_path):
    project, _ = projects(pile(), pile())
    results = json.loads(calcnote("check", project, "--json").stdout)
    step = next(own for own in results["documents"][0]["calculations"][0]["steps"] if own["id"] == "capacity")
    step.update(formula="gamma_t*F_af", value=1000)
    (tmp_path / "a.json").write_text(json.dumps(results | {"program": "calcnote 0.0.7"}))
    done = calcnote("diff", tmp_path / "a.json", project, "--lang", "en")
    for words in ("Program version: calcnote 0.0.7 →", "the method or the program has changed", "was:   γ_t·F_af ["):
        assert words in done.stdout


def test_results_with_only_the_public_keys_compare(diff, tmp_path):
    for name, demand in (("old", 800.0), ("new", 900.0)):
        check = {"id": "bearing", "demand": demand, "capacity": 850, "unit": "kN", "utilisation": demand / 850}
        verdict = {"verdict": "pass" if demand < 850 else "fail"}
        calculation = {"id": "pile", "kind": PILE, "values": {}, "checks": [check | verdict], "later": 1} | verdict
        document = {"id": "a", "calculations": [calculation]} | verdict
        (tmp_path / f"{name}.json").write_text(json.dumps({"format": 1, "documents": [document]} | verdict))
    assert diff(tmp_path / "old.json", tmp_path / "new.json")["summary"]["verdicts"] == 1


def test_a_batch_gets_a_summary_and_a_few_documents_in_full(calcnote, projects):
    def piles(load):
        return {f"P{n}": pile(load__compression="5000 kN" if load == "810 kN" and n == 6 else load) for n in range(8)}

    files = projects(piles("800 kN"), piles("810 kN"), language="en")
    lines = calcnote("diff", *files).stdout.splitlines()
    assert lines[0] == "Documents: 8; changed: 8; of these with another verdict: 1."
    assert [line for line in lines if line.startswith("Document ")] == [f"Document P{n}" for n in (6, 0, 1, 2, 3)]
    assert calcnote("diff", *files, "--all").stdout.count("\nDocument ") == 8
    assert calcnote("diff", *files, "--only", "P7").stdout.count("\nDocument ") == 1
    assert calcnote("diff", *files, "--only", "P9").exit_code == 2


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (None, "no such file|not found|there is no"),
        ("", "not an output folder"),
        ('{\n "format": 1,\n "program": "calcnote 0.1.0",\n "verd', "damaged"),
        (
            '{"format": 1, "verdict": "pass", "documents": [{"id": "a", "verdict": "pass", "calculations": [1]}]}',
            "damaged",
        ),
        ('{"format": 2, "verdict": "pass", "documents": []}', "newer calcnote"),
    ],
)
def test_a_side_that_cannot_be_read(calcnote, projects, tmp_path, content, message):
    if content is not None:
        (tmp_path / "side.json").write_text(content)
    done = calcnote("diff", projects(pile(), pile())[0], tmp_path / "side.json", "--lang", "en")
    assert (done.exit_code, done.stdout) == (2, "")
    assert done.stderr.startswith(str(tmp_path / "side.json"))
    assert any(words in done.stderr for words in message.split("|")), done.stderr


def test_a_folder_without_results_is_refused(calcnote, projects, tmp_path):
    project = projects(pile(), pile())[0]
    calcnote("build", project, "-o", tmp_path / "out", "-f", "md")
    done = calcnote("diff", tmp_path / "out", project)
    assert (done.exit_code, "-f json" in done.stderr) == (2, True)


@pytest.mark.skipif(not shutil.which("git") or os.name == "nt", reason="needs git and a POSIX shell")
def test_the_manuals_git_driver(calcnote, projects, tmp_path):
    manual = (ROOT / "docs" / "review.md").read_text(encoding="utf-8")
    setup = manual.split("## Git")[1].split("```")[1].removeprefix("sh")
    old, new = projects(pile(), pile(load__compression="900 kN"))
    programs = os.pathsep.join((os.path.dirname(sys.executable), os.environ["PATH"]))  # noqa: PTH120

    def shell(script):
        env = os.environ | {"PATH": programs, "GIT_CONFIG_GLOBAL": os.devnull}
        return subprocess.run(
            ["sh", "-ec", script], cwd=tmp_path, env=env, capture_output=True, check=True
        ).stdout.decode()

    calcnote("build", old, "-o", tmp_path / "output", "-f", "json")
    shell(f"git init -q . \n{setup}\ngit add output/a.json")
    calcnote("build", new, "-o", tmp_path / "output", "-f", "json")
    assert "800 → 900 кН" in shell("git diff")
    assert calcnote("diff", os.devnull, tmp_path / "output" / "a.json").exit_code == 1


def test_build_check_writes_nothing_and_names_what_is_stale(calcnote, tmp_path):
    out = tmp_path / "out"

    def check(documents, *options):
        before = {file: file.read_bytes() for file in out.glob("*")}
        done = calcnote(
            "build", project_file(tmp_path, documents, language="en"), "-o", out, "-f", "json", "--check", *options
        )
        assert {file: file.read_bytes() for file in out.glob("*")} == before
        return done.exit_code, [line.removeprefix(f"{out}{os.sep}") for line in done.stdout.splitlines()]

    both = {"a": pile(), "b": pile(load__compression="5000 kN")}
    assert (check(both)[0], out.exists()) == (1, False)
    calcnote("build", tmp_path / "project.yaml", "-o", out, "-f", "json,md")
    calcnote("build", tmp_path / "project.yaml", "-o", out, "-f", "json")
    (out / "notes.txt").write_text("not ours")
    assert check(both) == (0, [])
    assert "b.json: the project no longer gives it" in check({"a": pile()})[1]
    changed = both | {"a": pile(load__compression="801 kN")}
    assert {"a.json: not what the project gives", "a.md: the project no longer gives it"} <= set(check(changed)[1])
    assert check(changed, "--only", "b") == (0, [])
    assert check(both | {"a": pile(pile__side="3")}) == (2, [])
    (out / "a.json").write_bytes((out / "a.json").read_bytes().replace(b"800", b"700"))
    assert check(both) == (1, ["a.json: not what the project gives"])


def test_the_manuals_review_is_real(calcnote, tmp_path):
    manual, demo = ((ROOT / name).read_text(encoding="utf-8") for name in ("docs/review.md", "inputs/demo.yaml"))
    for was, now in re.findall(r"s/([^/]+)/([^/]+)/", re.search("sed '(.*)'", manual)[1]):
        demo = demo.replace(was, now)
    (tmp_path / "revised.yaml").write_text(demo, encoding="utf-8")
    done = calcnote("diff", ROOT / "inputs" / "demo.yaml", tmp_path / "revised.yaml", "--only", "beam", "--lang", "en")
    assert f"issue-2/beam.pdf\n{done.stdout}```" in manual, "paste the command's output into docs/review.md"
