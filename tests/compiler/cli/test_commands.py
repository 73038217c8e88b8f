import hashlib
import json
import os
import re
import shutil
import subprocess
import sys

import pytest
import yaml

from calcnote.calculations.core import Text
from calcnote.calculations.registry import kind_names
from calcnote.compiler.environment_error import EnvironmentFailure
from calcnote.compiler.write import pdf
from support.running import DEMO, FIRST_KINDS, example, project_file

HAMMER = "machines.hammer"
PASSES = HAMMER, example(HAMMER)
FAILS = HAMMER, example(HAMMER, {"pad.thickness": "0.05 m"})
REFUSED = HAMMER, example(HAMMER, {"falling_weight": "12 tf"})
OVERALL = {".calcnote-cache", ".calcnote-lock", "index.html", "register.xlsx"}


def names(folder):
    return sorted({file.name for file in folder.iterdir()} - OVERALL)


@pytest.mark.parametrize(
    ("documents", "status", "verdict"),
    [([PASSES], 0, "pass"), ([PASSES, FAILS], 1, "fail"), ([REFUSED, FAILS, PASSES], 2, "refused")],
)
def test_the_highest_status_applies_and_one_refusal_stops_no_other(calcnote, tmp_path, documents, status, verdict):
    project = project_file(tmp_path, {f"d{index}": document for index, document in enumerate(documents)})
    checked = calcnote("check", project, "--json")
    assert (checked.exit_code, json.loads(checked.stdout)["verdict"]) == (status, verdict)
    assert names(tmp_path) == ["project.yaml"]
    assert calcnote("build", project, "-o", tmp_path / "out", "-f", "html,json").exit_code == status
    for index, document in enumerate(json.loads(checked.stdout)["documents"]):
        assert json.loads((tmp_path / "out" / f"d{index}.json").read_bytes())["documents"] == [document]
        assert (tmp_path / "out" / f"d{index}.html").exists() == (documents[index] is not REFUSED)


def test_the_default_build_and_its_manifest(calcnote, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    result = calcnote("build", project_file(tmp_path, {"Фо-1": PASSES}))
    assert re.search(r"Амплитуда колебаний +0,9\d+ ≤ 1,2\sмм +0,80 +выполнено", result.stdout)
    assert names(tmp_path / "output") == ["manifest.json", "Фо-1.html", "Фо-1.json", "Фо-1.pdf"]
    files = json.loads((tmp_path / "output" / "manifest.json").read_bytes())["files"]
    assert len(files) == 5
    for name, entry in files.items():
        assert entry["sha256"] == hashlib.sha256((tmp_path / "output" / name).read_bytes()).hexdigest()


def test_a_refusal_names_file_line_key_and_clause(calcnote, tmp_path):
    project = project_file(tmp_path, {"a": REFUSED}, language="en")
    line = next(n for n, text in enumerate(project.read_text().splitlines(), 1) if "falling_weight" in text)
    result = calcnote("check", project, "--json")
    [error] = json.loads(result.stdout)["documents"][0]["calculations"][0]["errors"]
    assert error == {
        "code": "out-of-range",
        "message": "a falling weight of 10 tf or more must be isolated (Q_0 = 117.7 kN)",
        "path": "documents[0].calculations[0].input.falling_weight",
        "line": line,
        "cite": "NIIOSP Guide, clause 4.13",
    }
    assert result.stderr == f"{project}:{line}: {error['path']}: {error['message']} [{error['cite']}]\n"


def test_an_unreadable_project_still_gives_json(calcnote, tmp_path):
    result = calcnote("check", tmp_path / "absent.yaml", "--json")
    assert (result.exit_code, json.loads(result.stdout)["verdict"]) == (2, "refused")


@pytest.mark.parametrize("broken", ["refused", "syntax", "glyph"])
def test_an_earlier_note_does_not_stay_looking_current(calcnote, tmp_path, broken):
    out, project = tmp_path / "out", project_file(tmp_path, {"a": PASSES})
    calcnote("build", project, "-o", out)
    project_file(tmp_path, {"a": REFUSED if broken == "refused" else PASSES}, title="漢")
    if broken == "syntax":
        project.write_text("documents: [")
    assert calcnote("build", project, "-o", out).exit_code == 2
    assert not {"a.pdf", "a.html"} & set(names(out))
    assert broken == "syntax" or json.loads((out / "a.json").read_bytes())["verdict"] == "refused"
    assert calcnote("build", project_file(tmp_path, {"a": PASSES}), "-o", out).exit_code == 0
    assert names(out) == ["a.html", "a.json", "a.pdf", "manifest.json"]


def test_an_edited_note_needs_force(calcnote, tmp_path):
    build = ("build", project_file(tmp_path, {"a": PASSES, "b": PASSES}), "-o", tmp_path, "-f", "html")
    calcnote(*build)
    (tmp_path / "a.html").write_text("edited")
    (tmp_path / "b.html").unlink()
    result = calcnote(*build)
    assert (result.exit_code, (tmp_path / "a.html").read_text(), (tmp_path / "b.html").exists()) == (3, "edited", True)
    assert "--force" in result.stderr
    assert calcnote(*build, "--force").exit_code == 0
    assert (tmp_path / "a.html").read_bytes().startswith(b"<!DOCTYPE")


def test_an_output_folder_that_cannot_be_made_is_the_environments_fault(calcnote, tmp_path):
    project = project_file(tmp_path, {"a": PASSES})
    assert calcnote("build", project, "-o", project / "out", "-f", "json").exit_code == 3


def test_a_missing_engine_leaves_the_other_formats_written(calcnote, tmp_path, monkeypatch):
    def absent():
        raise EnvironmentFailure(Text("pip install typst", "pip install typst"))

    monkeypatch.setattr(pdf, "_compiler", absent)
    result = calcnote("build", project_file(tmp_path, {"a": PASSES}), "-o", tmp_path / "out")
    assert (result.exit_code, names(tmp_path / "out")) == (3, ["a.html", "a.json", "manifest.json"])
    assert "pip install typst" in result.stderr


def test_options_choose_documents_language_and_units(calcnote, tmp_path):
    project, out = project_file(tmp_path, {"a": PASSES, "b": REFUSED}), tmp_path / "out"
    assert (
        calcnote("build", project, "-o", out, "-f", "md", "--only", "a", "--lang", "en", "--units", "tf").exit_code == 0
    )
    assert names(out) == ["a.figure-1.svg", "a.figure-2.svg", "a.md", "manifest.json"]
    assert "241.8/25.76 = 9.387\u00a0tf/m²" in (out / "a.md").read_text(encoding="utf-8")
    for wrong in (("--only", "c"), ("-f", "rtf")):
        assert calcnote("build", project, "-o", out, *wrong).exit_code == 2
    assert len(names(out)) == 4


def test_a_mistyped_verified_id_is_pointed_out(calcnote, tmp_path):
    verified = [
        {"id": "niiosp.table-81", "by": "ГИП", "date": "2026-12-01"},
        {"id": "niiosp.table-18", "by": "ГИП", "date": "2026-12-01"},
    ]
    result = calcnote("check", project_file(tmp_path, {"a": PASSES}, verified=verified))
    assert re.findall(r"niiosp\.table-\d+", result.stderr) == ["niiosp.table-81"]


def test_several_calculations_share_one_note(calcnote, tmp_path):
    calculations = [{"kind": kind, "input": example(kind)} for kind in FIRST_KINDS]
    (tmp_path / "p.yaml").write_text(yaml.safe_dump({"documents": [{"id": "all", "calculations": calculations}]}))
    assert calcnote("build", tmp_path / "p.yaml", "-o", tmp_path, "-f", "md,pdf", "--lang", "en").exit_code == 0
    assert "\n### 4.2 Foundation of a forge hammer\n\n#### 4.2.1 " in (tmp_path / "all.md").read_text(encoding="utf-8")


def test_the_same_input_gives_the_same_bytes_in_any_process(tmp_path):
    builds = []
    for name, jobs, zone, locale in (("one", "1", "UTC", "C"), ("другая папка", "2", "Asia/Yakutsk", "C.UTF-8")):
        folder = tmp_path / name
        folder.mkdir()
        environment = {**os.environ, "TZ": zone, "LC_ALL": locale, "PYTHONHASHSEED": jobs}
        command = [
            sys.executable,
            "-m",
            "calcnote",
            "build",
            shutil.copy(DEMO, folder),
            "-f",
            "pdf,html,json,md",
            "-j",
            jobs,
        ]
        subprocess.run(command, cwd=folder, env=environment, check=True, capture_output=True)
        builds.append({file.name: file.read_bytes() for file in (folder / "output").iterdir()})
    assert len(builds[0]) == 21
    assert builds[0] == builds[1]


def test_kinds_lists_and_explains(calcnote):
    assert [item["kind"] for item in json.loads(calcnote("kinds", "--json").stdout)] == kind_names()
    assert all(kind in calcnote("kinds").stdout for kind in kind_names())
    described = json.loads(calcnote("kinds", HAMMER, "--json").stdout)
    assert next(item for item in described["inputs"] if item["key"] == "pad.species")["default"] == "oak"


@pytest.mark.parametrize("command", ["kinds", "new"])
def test_an_unknown_kind_gets_the_nearest_name(calcnote, command):
    result = calcnote(command, "machines.hamer")
    assert (result.exit_code, result.stdout, HAMMER in result.stderr) == (2, "", True)


@pytest.mark.parametrize("language", ["ru", "en"])
@pytest.mark.parametrize("kind", kind_names())
def test_a_new_project_builds_as_it_is(calcnote, tmp_path, kind, language):
    (tmp_path / "new.yaml").write_text(calcnote("new", kind, "--lang", language).stdout, encoding="utf-8")
    format = "html" if language == "ru" else "json"  # the writers' tests compile each example's PDF
    result = calcnote("build", tmp_path / "new.yaml", "-o", tmp_path, "-f", format)
    assert (result.exit_code, len(result.stderr.splitlines())) == (0, 1), result.stderr
    assert (tmp_path / f"{kind.rpartition('.')[2]}.{format}").exists()


def test_help_loads_nothing_heavy(tmp_path):
    run = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "calcnote", "--help"],
        cwd=tmp_path,
        capture_output=True,
        text=True,
        check=True,
    )
    loaded = {line.rpartition("|")[2].strip().partition(".")[0] for line in run.stderr.splitlines()}
    assert "typer" in loaded
    assert not loaded & {"numpy", "scipy", "pint", "typst", "weasyprint", "pydantic", "jinja2", "yaml"}
