"""Kinds from other packages: the example is installed and run; broken ones harm nothing else."""

import ast
import json
import os
import re
import shutil
import subprocess
import sys

import pytest

from calcnote import plugin
from calcnote.calculations import plugins, registry
from support.running import DEMO, ROOT, example, project_file

EXAMPLE = ROOT / "examples" / "calcnote-snow"
SOUND = """
from calcnote.plugin import *

x, y = Symbol("x", unit("m"), "длина", "length"), Symbol("y", unit("m"), "вдвое", "twice")

class Data(Input):
    length: float = quantity(x)

def calculate(calc, data):
    calc.compute(Formula(y, 2 * x, ELEMENTARY))

KIND = Kind(*[Text("Проба", "Trial")] * 3, None, Data, lambda *given: calculate(*given), {"twice": y}, ())
"""


def test_the_example_installs_and_builds_a_note(tmp_path):
    site, source = tmp_path / "site", shutil.copytree(EXAMPLE, tmp_path / "source")
    offline = ["--quiet", "--disable-pip-version-check", "--no-deps", "--no-build-isolation", "--no-index"]
    subprocess.run([sys.executable, "-m", "pip", "install", *offline, "--target", site, source], check=True)

    def run(*arguments):
        environment = {**os.environ, "PYTHONPATH": str(site)}
        command = [sys.executable, "-m", "calcnote", *arguments]
        return subprocess.run(
            command, cwd=tmp_path, env=environment, capture_output=True, encoding="utf-8", check=True
        ).stdout

    (tmp_path / "cover.yaml").write_text(run("tables", "calcnote-snow/snow/cover").replace("1.5", "1.6"), "utf-8")
    project = run("new", "snow.roof", "--lang", "en").replace("project:\n", "project:\n  tables: cover.yaml\n")
    (tmp_path / "roof.yaml").write_text(project, encoding="utf-8")
    run("build", "roof.yaml", "-f", "md,json")
    [results] = json.loads((tmp_path / "output" / "roof.json").read_bytes())["documents"][0]["calculations"]
    assert results["values"]["load"]["value"] == pytest.approx(1.4 * 1.6 * (60 - 40) / 30)
    note = (tmp_path / "output" / "roof.md").read_text(encoding="utf-8")
    assert "calcnote-snow 1.0" in note
    assert "The shape coefficients are given from memory." in note


def test_the_example_and_the_manual_use_the_public_names():
    tree = ast.parse((EXAMPLE / "calcnote_snow" / "roof.py").read_bytes())
    assert {node.module for node in ast.walk(tree) if isinstance(node, ast.ImportFrom)} == {"calcnote.plugin"}
    page = (ROOT / "docs" / "plugins.md").read_text(encoding="utf-8")
    assert [name for name in plugin.__all__ if not re.search(rf"`{name}\b", page)] == []
    assert re.search("```toml\n(.*?)```", page, re.DOTALL)[1] in (EXAMPLE / "pyproject.toml").read_text("utf-8")
    with pytest.raises(ValueError, match="not a unit"):
        plugin.unit("furlong")


@pytest.fixture
def install(tmp_path, monkeypatch):
    """Lays a package out as pip would, with one module and one entry point."""

    def installed(kind, code, package="trial_kinds"):
        info = tmp_path / "site" / f"{package}-2.0.dist-info"
        info.mkdir(parents=True, exist_ok=True)
        (info / "METADATA").write_text(f"Metadata-Version: 2.1\nName: {package}\nVersion: 2.0\n")
        (info / "entry_points.txt").write_text(f"[calcnote.kinds]\n{kind} = {package}:KIND\n")
        (info.parent / f"{package}.py").write_text(code, encoding="utf-8")
        monkeypatch.syspath_prepend(info.parent)
        monkeypatch.setattr(sys, "dont_write_bytecode", True)
        forget()

    def forget():
        for name in ("trial_kinds", "other_kinds"):
            sys.modules.pop(name, None)
        registry.plugins.cache_clear()
        plugins._loaded.cache_clear()

    yield installed
    forget()


def project_with(folder, kind):
    documents = {"theirs": (kind, {"length": "2 m"}), "ours": ("machines.hammer", example("machines.hammer"))}
    return project_file(folder, documents, language="en")


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("import no_such_module", "No module named 'no_such_module'"),
        ("def broken(:", "SyntaxError"),
        ("raise SystemExit(1)", "SystemExit"),
        ("KIND = 5", "is not a Kind"),
        (SOUND.replace("quantity(x)", "0.0"), "declare it with quantity()"),
        (SOUND.replace("2 * x", "x * x"), "DimensionError"),
        (SOUND.replace("    calc.compute", "    {}[1]\n    calc.compute"), "trial_kinds.py:10"),
        (SOUND.replace("= quantity(x)", "= quantity(x)\n    def verify(self): self.nothing"), "AttributeError"),
        (SOUND.replace("ELEMENTARY))", "ELEMENTARY))\n    calc.say(Text('{a}', '{a}'))"), "KeyError"),
    ],
    ids=lambda value: value[-22:],
)
def test_a_broken_plugin_is_named_and_stops_nothing_else(calcnote, install, tmp_path, code, words):
    install("trial.one", code)
    result = calcnote("build", project_with(tmp_path, "trial.one"), "-o", tmp_path / "out", "-f", "md")
    assert result.exit_code == 2
    assert re.search(f"“trial.one” of the package trial_kinds 2.0 does not work: .*{re.escape(words)}", result.stderr)
    assert [file.name for file in (tmp_path / "out").glob("*.md")] == ["ours.md"]


def test_the_other_commands_leave_a_broken_plugin_out(calcnote, install):
    install("trial.one", "import no_such_module")
    listed = calcnote("kinds", "--json")
    assert [item["kind"] for item in json.loads(listed.stdout)] == registry.own_kind_names()
    assert (listed.exit_code, "no_such_module" in listed.stderr) == (0, True)
    for command in ("kinds", "new", "schema"):
        result = calcnote(command, "trial.one")
        assert (result.exit_code, result.stdout, "no_such_module" in result.stderr) == (2, "", True)


@pytest.mark.parametrize("name", ["machines.hammer", "machines.new-one", "custom"])
def test_a_plugin_never_takes_a_name_of_ours(calcnote, install, tmp_path, name):
    install(name, SOUND)
    assert "never replaced" in calcnote("kinds").stderr
    assert registry.kind_names() == registry.own_kind_names()
    assert calcnote("check", project_with(tmp_path, name), "--only", "theirs").exit_code == 2
    assert "trial_kinds" not in sys.modules


def test_two_packages_cannot_share_a_name(calcnote, install, tmp_path):
    install("trial.one", SOUND)
    install("trial.one", SOUND, "other_kinds")
    assert "several packages" in calcnote("check", project_with(tmp_path, "trial.one")).stderr


def test_what_a_plugin_prints_stays_out_of_the_results(calcnote, install, tmp_path):
    install(
        "trial.one", "print('loading')\n" + SOUND.replace("    calc.compute", "    print('working')\n    calc.compute")
    )
    results = json.loads(calcnote("check", project_with(tmp_path, "trial.one"), "--json").stdout)
    assert results["documents"][0]["calculations"][0]["values"]["twice"]["value"] == 4
    assert "length:" in calcnote("new", "trial.one").stdout


def test_a_changed_plugin_rebuilds_its_notes(calcnote, install, tmp_path):
    for factor in (2, 3):
        install("trial.one", SOUND.replace("2 * x", f"{factor} * x"))
        assert calcnote("build", project_with(tmp_path, "trial.one"), "-o", tmp_path / "out", "-f", "md").exit_code == 0
        assert f"y = {factor}·x" in (tmp_path / "out" / "theirs.md").read_text(encoding="utf-8")


def test_a_project_of_our_own_kinds_looks_for_no_plugin(calcnote, install):
    install("trial.one", SOUND)
    assert calcnote("check", DEMO).exit_code == 0
    assert registry.plugins.cache_info().currsize == 0
