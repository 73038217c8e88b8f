"""The public Python names."""

import json
import pickle
import re
import shutil
import subprocess
import sys
from decimal import Decimal
from types import MappingProxyType

import numpy
import pint
import pytest

import calcnote as api
from support.batches import FIELD, PILES, contents, field
from support.engines import browser
from support.running import HOSTILE, ROOT, example, results_of

PILE = "permafrost.pile"


@pytest.fixture(autouse=True)
def silent(capfd):
    yield
    assert capfd.readouterr() == ("", "")


def test_the_examples_of_the_manual_run(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "inputs" / "pile-field", tmp_path / "inputs" / "pile-field")
    monkeypatch.chdir(tmp_path)
    examples = re.findall("```python\n(.*?)```", (ROOT / "docs" / "python.md").read_text(encoding="utf-8"), re.DOTALL)
    assert len(examples) == 4
    exec("\n".join(examples), {})


@pytest.mark.parametrize(("language", "units"), [("en", "si"), ("ru", "tf")])
def test_a_result_holds_what_the_results_json_does(language, units):
    data = example(PILE, {"load.compression": "9000 kN"})
    result, expected = (
        api.calculate(PILE, data, language=language, units=units),
        results_of(PILE, data, language, units),
    )
    assert result.verdict == "fail"
    assert result.values == {key: api.Value(own["value"], own["unit"]) for key, own in expected["values"].items()}
    bearing = next(check for check in expected["checks"] if check["id"] == "bearing")
    numbers = {key: bearing[key] for key in ("demand", "capacity", "unit", "utilisation")}
    assert result.checks["bearing"] == api.Check(passed=False, **numbers)
    assert result.warnings == tuple(expected["warnings"])
    assert result.json["calculations"][0]["steps"] == expected["steps"]


@pytest.mark.parametrize("load", ["812,5 кН", api.Value(812.5, "kN"), api.Value(numpy.float64(0.8125), "MN")])
def test_python_values_are_input(load):
    data = example(PILE, {"layers.0.moisture": numpy.float32(0.25), "layers.1.moisture": Decimal("0.25")})
    data |= {"layers": tuple(data["layers"]), "load": MappingProxyType({"compression": load, "holding": None})}
    assert api.calculate(PILE, data).checks["bearing"].demand == 812.5


def test_pint_quantities_are_input():
    quantity = pint.get_application_registry().Quantity
    typed = example(
        PILE, {"pile.depth": "9 m", "site.ground_temperature": "-2.5 degC", "climate.air_amplitude": "30 K"}
    )
    data = example(PILE, {"pile.depth": None})
    data["site"]["ground_temperature"] = quantity(-2.5, "degC")
    data["climate"]["air_amplitude"] = quantity(30, "delta_degC")
    result = api.calculate(PILE, data, find={"key": "pile.depth", "among": quantity(numpy.array([900]), "cm")})
    assert result.values["capacity"] == api.calculate(PILE, typed).values["capacity"]


def test_find_and_title():
    find = {"key": "pile.depth", "among": ["4 m", "10 m"]}
    result = api.calculate(PILE, example(PILE, {"pile.depth": None}), find=find, title=HOSTILE + " 𝛼")
    assert result.values["found"] == api.Value(10, "m")
    assert "//t 𝛼</h1>" in result.html()


@pytest.mark.parametrize(
    ("kind", "data", "code", "path", "words"),
    [
        ("permafrost.pil", {}, "unknown-kind", "kind", "permafrost.pile"),
        (PILE, example(PILE, {"pile.side": 0.3}), "bad-value", "pile.side", "pile.side: "),
        (PILE, example(PILE, {"pile.sied": "1 m"}), "unknown-key", "pile.sied", "side"),
        (PILE, example(PILE, {"layers.1.moisture": float("nan")}), "bad-value", "layers[1].moisture", "number"),
        (PILE, None, "missing", "input", "input"),
        (PILE, {(1, 2): 3}, "bad-value", "", "mappings"),
    ],
)
def test_refused_input_raises(kind, data, code, path, words):
    with pytest.raises(api.InputError, match=re.escape(words)) as raised:
        api.calculate(kind, data, language="en")
    error = pickle.loads(pickle.dumps(raised.value))
    assert (error.code, error.path) == (code, path)
    assert "documents[" not in str(error)


@pytest.mark.parametrize(
    "option",
    [{"language": "de"}, {"units": "SI "}, {"jobs": 0}, {"formats": ["pfd"]}, {"pdf_engine": "x"}, {"only": []}],
)
def test_a_wrong_option_is_not_taken_for_its_default(tmp_path, option):
    with pytest.raises(ValueError, match=next(iter(option))[:4]):
        api.build(field(tmp_path), tmp_path / "out", **option)
    assert not (tmp_path / "out").exists()


def test_a_project_gives_what_the_commands_give(calcnote, tmp_path):
    project = field(tmp_path, [*PILES, ["P-9", "B7", 100]])
    results = api.calculate_project(project)
    assert [result.json for result in results] == json.loads(calcnote("check", project, "--json").stdout)["documents"]
    assert results[2].checks["pile.bearing"].demand == 900.5

    built = api.build(project, tmp_path / "api")
    command = calcnote("build", project, "-o", tmp_path / "command")
    assert contents(tmp_path / "api") == contents(tmp_path / "command")
    assert built.verdicts == {"P-1": "pass", "P-2": "fail", "P-10": "pass", "P-9": "refused"}
    assert built.verdict == "refused"
    assert built.errors == results[3].errors
    assert built.errors[0] in command.stderr
    assert {"P-1.pdf", "P-9.json", "index.html"} <= {file.name for file in built.files if file.is_file()}

    project.unlink()  # a result keeps the input as it was read
    kept = pickle.loads(pickle.dumps(results[0]))
    assert kept.pdf() == (tmp_path / "api" / "P-1.pdf").read_bytes()
    assert kept.html().encode() == (tmp_path / "api" / "P-1.html").read_bytes()
    with pytest.raises(api.InputError, match="B7"):
        results[3].html()
    assert "B7" in results[3]._repr_html_()


def test_a_project_that_cannot_be_read_or_written_raises(tmp_path):
    project = field(tmp_path)
    with pytest.raises(api.InputError, match="no document “P-3”"):
        api.calculate_project(project, only="P-3")
    with pytest.raises(OSError, match="could not write"):
        api.build(project, project / "out", formats="json")
    field(tmp_path, text=FIELD.replace("{compression", "[compression"))
    for run in (api.calculate_project, lambda file: api.build(file, tmp_path / "out")):
        with pytest.raises(api.InputError, match=r"\.yaml:16: a syntax error"):
            run(str(project))


def test_a_script_without_a_guard_stays_in_one_process_and_never_hangs(tmp_path):
    lines = [
        "import sys, calcnote",
        "print([name for name in sys.modules if name.startswith(('calcnote.', 'pydantic', 'yaml', 'typer'))])",
        "from calcnote.compiler.batch import workers",
        "workers._PARCEL['json'] = workers._WORTH_A_WORKER = 1",  # so the command would give this batch to workers
        f"print(calcnote.build({field(tmp_path).name!r}, formats='json').verdict, flush=True)",
        f"calcnote.build({field(tmp_path).name!r}, formats='json', force=True, jobs=2)",
    ]
    (tmp_path / "script.py").write_text("\n".join(lines))
    run = subprocess.run([sys.executable, "script.py"], cwd=tmp_path, capture_output=True, text=True, timeout=300)
    assert run.stdout.startswith("[]\nfail\n")
    assert (run.returncode, run.stdout.count("fail")) == (1, 1)
    assert 'if __name__ == "__main__"' in run.stderr


def test_a_note_in_a_notebook_keeps_to_itself(tmp_path):
    shown = api.calculate(PILE, example(PILE), title=HOSTILE)._repr_html_()
    (tmp_path / "book.html").write_text("<meta charset=utf-8><style>h1 { color: red }</style><p>Text</p><div></div>")
    with browser() as context:
        page = context.new_page()
        page.goto((tmp_path / "book.html").as_uri())
        font = "getComputedStyle(document.querySelector('p')).font"
        before = page.evaluate(font)
        page.evaluate("html => document.querySelector('div').innerHTML = html", shown)
        note = page.frame_locator("iframe")
        assert note.locator("h1").inner_text() == HOSTILE
        assert note.locator("h1").evaluate("own => getComputedStyle(own).color") == "rgb(17, 17, 17)"
        assert page.evaluate(font) == before
        note.locator("[id='c1-check.bearing'] .math a.symbol").last.click()
        assert note.locator(".step:target").count() == 1
        assert page.url == (tmp_path / "book.html").as_uri()
