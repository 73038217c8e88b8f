"""The software verification report."""

import copy
import json
import re
from importlib import import_module

import pytest
from pypdf import PdfReader

from calcnote.compiler.selftest.cases import try_case
from calcnote.compiler.selftest.report import compose_report
from support import audits
from support.running import STYLES, cases

PRINTED = {name: case for name, case in cases().items() if "printed" in case}
ONE = "frp/flexure-example-1"


@pytest.fixture
def selftest(calcnote, monkeypatch, tmp_path):
    """Runs the command on one changed case, and gives its result with the report in Markdown."""

    def run(**changes):
        case = copy.deepcopy(cases()[ONE]) | changes
        monkeypatch.setattr(import_module("calcnote.compiler.cli.selftest"), "shipped_cases", lambda: {ONE: case})
        result = calcnote("selftest", "-o", tmp_path, "-f", "md", "--lang", "en")
        return result, (tmp_path / "selftest.md").read_text(encoding="utf-8").replace("\u00a0", " ")

    return run


def test_a_family_is_tested_and_reported(calcnote, tmp_path):
    result = calcnote("selftest", "machines", "-o", tmp_path)
    assert result.exit_code == 0, result.stdout
    assert sorted(file.name for file in tmp_path.iterdir()) == ["selftest.html", "selftest.json", "selftest.pdf"]
    report = json.loads((tmp_path / "selftest.json").read_bytes())
    assert [case["name"] for case in report["cases"]] == [name for name in cases() if name.startswith("machines/")]
    text = " ".join(" ".join(page.extract_text() for page in PdfReader(tmp_path / "selftest.pdf").pages).split())
    for words in ("Примеры, напечатанные в нормах", "Расчётные случаи без напечатанного", "только часть видов"):
        assert words in text


def test_every_printed_example_agrees_and_its_report_reads_cleanly():
    tried = [try_case(name, case) for name, case in PRINTED.items()]
    assert [case.name for case in tried if not case.agrees] == []
    for style in STYLES[::2]:
        note = compose_report(tried, style, partial=False)
        assert [*audits.wording(note, ["selftest.json"]), *audits.references(note)] == []


def test_each_printed_example_is_marked_and_its_marks_name_its_values():
    called_printed = [
        name for name, case in cases().items() if re.match(r"(?!model-).*printed", case.get("origin", ""))
    ]
    assert [name for name in called_printed if name not in PRINTED] == []
    for name, case in PRINTED.items():
        keys = [
            *case["printed"].get("computed", ()),
            *(own["key"] for own in case["printed"].get("errata", ()) if "key" in own),
        ]
        assert set(keys) <= set(case["expect"]), name


def test_a_row_has_the_printed_value_ours_and_the_deviation(selftest):
    expect = {
        "existing_capacity": {"value": "65 tf*m", "rel": 0.01},
        "k_m": 0.9,
        "moment_capacity": {"value": "665 kN*m", "rel": 0.01},
    }
    erratum = {"key": "moment_capacity", "printed": "700 kN*m", "ru": "Ошибка.", "en": "The sum is wrong."}
    printed = {"ru": "пример", "en": "example 9", "computed": ["k_m"], "errata": [erratum]}
    result, text = selftest(expect=expect, printed=printed)
    assert result.exit_code == 0
    assert re.search(r"tf·m \| `\S+` \| 65 \| 65\.01 \| \+0\.02 \| 1 \| agrees \|", text)
    assert re.search(r"\| 700 \| 66\d\.\d \| −[45]\.\d\d \| — \| erratum, remark 1 \|", text)
    assert "Remark 1. The sum is wrong. The corrected value is 665 kN·m" in text
    assert "`k_m`" not in text


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"expect": {"k_m": {"value": 0.8, "rel": 0.1}}}, "is 0.9 instead of 0.8"),
        ({"expect": {"k_m": 0.9002}}, "instead of 0.9002"),
        ({"expect": {"nothing": 1}}, "are not found"),
        ({"verdict": "fail"}, "“passes” instead of “fails”"),
        ({"checks": {"other": "pass"}}, "come out otherwise"),
        ({"input": {}}, "“refused” instead of “passes”"),
    ],
)
def test_a_mismatch_exits_1_and_the_report_says_so(selftest, changes, words):
    result, text = selftest(**changes)
    assert result.exit_code == 1
    assert words in result.stdout
    assert words in text
    assert "The test fails" in text


def test_a_crash_is_a_mismatch(selftest, monkeypatch):
    monkeypatch.setattr("calcnote.calculations.core.Kind.calculate", lambda *_: {}[1])
    result, text = selftest()
    assert (result.exit_code, "KeyError" in text) == (1, True)


def test_bad_arguments_and_a_folder_that_cannot_be_written(calcnote, tmp_path):
    assert "machines" in calcnote("selftest", "machine", "-o", tmp_path).stderr
    assert calcnote("selftest", "custom", "-f", "rtf", "-o", tmp_path).exit_code == 2
    (tmp_path / "file").touch()
    assert calcnote("selftest", "custom", "-f", "json", "-o", tmp_path / "file").exit_code == 3
