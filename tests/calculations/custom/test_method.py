"""A method in a project file: its steps, its tables, its references and its note."""

import json
import re
import shutil

import pytest
import yaml

from calcnote.compiler.compose.note import compose
from calcnote.compiler.typeset.style import Style
from calcnote.compiler.write.markdown import write_markdown
from support.refusals import assert_refused
from support.running import HOSTILE, ROOT, example, outcome_of, results_of

LOADS = ROOT / "inputs" / "load-collection"


def markdown_of(data, language="ru"):
    return write_markdown(compose(outcome_of("custom", data), Style(language)), "note").replace("\u00a0", " ")


def checked(calcnote, folder, calculations, **document):
    project = {"documents": [{"id": "a", "calculations": calculations, **document}]}
    (folder / "p.yaml").write_text(yaml.safe_dump(project, allow_unicode=True, sort_keys=False), encoding="utf-8")
    return json.loads(calcnote("check", folder / "p.yaml", "--json", "--lang", "en").stdout)["documents"]


def test_the_load_collection_feeds_the_pile(calcnote):
    loads, pile = json.loads(calcnote("check", LOADS / "project.yaml", "--json").stdout)["documents"][0]["calculations"]
    floor = 0.005 * 16 * 1.2 + 0.05 * 18 * 1.3 + 0.02 * 1.5 * 1.2 + 3.1 * 1.1 + 1.5 * 1.2
    roof = 0.12 * 1.3 + 0.04 * 18 * 1.3 + 0.25 * 1.6 * 1.2 + 3.1 * 1.1
    load = 6 * 1.8 * (3 * floor + roof + 3 * 1.5 * 1.3 + 2.5 * 1.4) + 1.1 * 1.8 * (18 * 0.38 * 9 + 25 * 0.25)
    load += 1.1 * 25 * 0.3**2 * 7
    assert loads["values"]["N"]["value"] == pytest.approx(load)
    assert next(check for check in pile["checks"] if check["id"] == "bearing")["demand"] == pytest.approx(load)


def test_a_table_has_words_in_its_headings_groups_and_a_total(calcnote, tmp_path):
    assert calcnote("build", LOADS / "project.yaml", "-o", tmp_path, "-f", "md").exit_code == 0
    text = (tmp_path / "Св-2.md").read_text(encoding="utf-8").replace("\u00a0", " ")
    assert "| Слой | Толщина `δ`, мм | Удельный вес `γ`, кН/м³ |" in text
    assert "| **Итого** |  |  | **5,61** |  | **6,512** |" in text
    assert text.count("`g_n = δ·γ =") == 1
    assert re.search(r"\| \*\*Временные\*\*.*\n\| Полезная \|", text)
    assert "| Строки таблицы «Постоянная нагрузка на 1 м² перекрытия» | Файл «floor.csv» |" in text


def test_the_unit_in_a_spreadsheets_heading_counts_in_the_values_and_the_hash(calcnote, tmp_path):
    folder = shutil.copytree(LOADS, tmp_path / "loads")
    before = json.loads(calcnote("check", folder / "project.yaml", "--json").stdout)["documents"][0]
    (folder / "floor.csv").write_bytes((LOADS / "floor.csv").read_bytes().replace("δ, мм".encode(), "δ, см".encode()))
    after = json.loads(calcnote("check", folder / "project.yaml", "--json").stdout)["documents"][0]
    assert after["calculations"][0]["values"]["q_n"]["value"] == pytest.approx(10.1 + 4.6)
    assert after["input_hash"] != before["input_hash"]


def test_the_hash_covers_the_formulas():
    changed = example("custom", {"steps.5.formula": "M = p·a·l²/12"})
    assert outcome_of("custom", changed).input_hash != outcome_of("custom", example("custom")).input_hash


@pytest.mark.parametrize("beam", ["0.1 m", {"name": "depth"}, {"value": "1 mm", "name": "depth"}], ids=str)
@pytest.mark.parametrize(
    "values", [{"among": ["20 cm", "30 cm", "40 cm"]}, {"from": "0.1 m", "to": "1 m", "step": "5 cm"}]
)
def test_find_varies_a_given_quantity(calcnote, tmp_path, beam, values):
    method = {"given": {"H": "9 m", "h": beam}, "steps": ["W = 0.2 m * h^2/6", "29 kN*m / W <= 10 MPa"]}
    later = {"given": {"h": "$result.beam.found"}, "steps": [{"formula": "x = 2*h", "unit": "m"}]}
    calculations = [
        {"id": "beam", "kind": "custom", "input": method, "find": {"key": "given.h", **values}},
        {"kind": "custom", "input": later},
    ]
    [document] = checked(calcnote, tmp_path, calculations)
    assert document["calculations"][1]["values"]["x"]["value"] == pytest.approx(0.6)
    assert calcnote("build", tmp_path / "p.yaml", "-o", tmp_path, "-f", "md").exit_code == 0


def test_find_names_the_symbols_that_there_are(calcnote, tmp_path):
    method = {"given": {"h": "1 m"}, "steps": ["h <= 2 m"]}
    [document] = checked(
        calcnote, tmp_path, [{"kind": "custom", "input": method, "find": {"key": "given.b", "among": [1]}}]
    )
    [error] = document["calculations"][0]["errors"]
    assert error["path"].endswith("find.key")
    assert "allowed: h" in error["message"]


def test_rows_of_a_batch_give_values_and_cells(calcnote, tmp_path):
    (tmp_path / "rows.csv").write_text("mark;span, m;load, kPa\n1;4;2\n2;6;3\n", encoding="utf-8")
    table = {"table": "Loads", "columns": {"g": "load"}, "rows": [{"g": "$row.load"}, {"g": "1 kPa"}]}
    method = {"given": {"l": {"value": "$row.span", "name": "span"}}, "steps": [table, "q = l*sum(g)"]}
    documents = checked(calcnote, tmp_path, [{"kind": "custom", "input": method}], id="b-{mark}", for_each="rows.csv")
    assert [own["calculations"][0]["values"]["q"]["value"] for own in documents] == [12, 24]
    assert (
        calcnote("build", tmp_path / "p.yaml", "-o", tmp_path / "out", "-f", "md,html", "--lang", "en").exit_code == 0
    )
    assert "| Span `l` | The file “rows.csv”, column “span” |" in (tmp_path / "out" / "b-1.md").read_text(
        encoding="utf-8"
    )
    assert "Span, m" in (tmp_path / "out" / "index.html").read_text(encoding="utf-8")


def test_every_fault_is_told_at_its_line_and_none_twice(calcnote, tmp_path):
    (tmp_path / "p.yaml").write_text(
        """\
documents:
  - id: a
    calculations:
      - kind: custom
        input:
          given: {a: 2 м, b: 3 м}
          steps:
            - A = a b
            - V = A·a
            - name: периметр
              formula: u = 2·(a + c)
            - V ≤ 3 м³
            - a = b
""",
        encoding="utf-8",
    )
    result = calcnote("check", tmp_path / "p.yaml")
    assert (result.exit_code, re.findall(r"p\.yaml:(\d+):", result.stderr)) == (2, ["8", "11", "13"])


@pytest.mark.parametrize(
    ("changes", "code", "path", "words"),
    [
        ({"given.l": "2·a"}, "bad-value", "given.l.value", "a formula in `steps`"),
        ({"given.l": "6 аршин"}, "bad-value", "given.l.value", "is unknown"),
        ({"given.l.unit": "kN"}, "bad-value", "given.l.value", "does not fit"),
        ({"given.l.value": None}, "missing", "given.l.value", "missing"),
        ({"given.2x": "1"}, "bad-value", "given.2x", "cannot be a symbol"),
        ({"steps.5.check": "l > a"}, "bad-value", "steps[5]", "exactly one of"),
        ({"steps.7.unit": "m"}, "bad-value", "steps[7].unit", "does not go with"),
        ({"steps.7.id": "a b"}, "bad-value", "steps[7].id", "letters, digits"),
        ({"steps.6.id": "M"}, "bad-value", "steps[6].formula", "already taken"),
        ({"steps.7.check": "σ = R_y"}, "bad-value", "steps[7].check", "one inequality"),
        ({"steps.7.check": "0 ≤ σ ≤ R_y"}, "bad-value", "steps[7].check", "two checks"),
        ({"steps.7.check": "σ ≤ 240"}, "bad-value", "steps[7].check", "carries its unit"),
        ({"steps.7.check": "Σg ≤ R_y"}, "bad-value", "steps[7].check", "a formula of its own"),
        ({"steps.8.text": " "}, "bad-value", "steps[8].text", "empty"),
        ({"steps.3.formula": "p = g"}, "bad-value", "steps[3].formula", "is a column"),
        ({"steps.3.formula": "p = Σ(g·Σg)"}, "bad-value", "steps[3].formula", "cannot hold another"),
        ({"steps.3.formula": "p = Σ(δ·γ)"}, "bad-value", "steps[3].formula", "row 3 of the table"),
        ({"steps.1.rows": None}, "missing", "steps[1].rows", "needs its"),
        ({"steps.1.rows": [{}] * 201}, "bad-value", "steps[1].table", "split it"),
        ({"steps.1.rows.0": "screed"}, "bad-value", "steps[1].rows[0]", "a row is a mapping"),
        ({"steps.1.rows.0.γ_ff": 1}, "unknown-key", "steps[1].rows[0].γ_ff", "did you mean “γ_f”"),
        ({"steps.1.rows.0.δ": "4 kN"}, "bad-value", "steps[1].rows[0].δ", "does not fit"),
        ({"steps.1.rows.0.δ": None}, "missing", "steps[1].rows[0]", "give δ, or g_n itself"),
        ({"steps.1.rows.2.g_n": "0.17"}, "bad-value", "steps[1].rows[2].g_n", "has no unit"),
        ({"steps.1.rows.2.g_n": "l"}, "bad-value", "steps[1].rows[2].g_n", "dimensions differ"),
        ({"steps.1.rows.2.g_n": "R_y·a/(l − l)"}, "out-of-range", "steps[1].rows[2]", "division by zero"),
        ({"steps.1.columns.g_n.formula": "g/γ_f"}, "bad-value", "steps[1].columns.g_n.formula", "reorder"),
        ({"steps.1.columns.k": "factor"}, "bad-value", "steps[1].columns.k", "is empty"),
        ({"steps.1.columns.l": "length"}, "bad-value", "steps[1].columns.l", "already taken"),
        ({"summary": ["N"]}, "bad-value", "summary[0]", "no formula calculates"),
        ({"summary": [], "steps": [{"text": "Only words."}]}, "bad-value", "steps", "at least one"),
        ({"steps": ["x = 1"] * 501}, "bad-value", "steps", "split it"),
    ],
    ids=lambda value: value[:24] if isinstance(value, str) else "",
)
def test_refusal(changes, code, path, words):
    assert_refused("custom", changes, code, path, words)


def test_a_sum_takes_the_last_table_that_has_its_column():
    first = {"table": "A", "columns": {"g": "g", "k": "k"}, "rows": [{"g": 1, "k": 5}, {"g": 2, "k": 5}]}
    second = {"table": "B", "columns": {"g": "g"}, "rows": [{"g": 10}, {"g": 20}]}
    values = results_of("custom", {"steps": [first, "x = Σg", second, "y = Σg", "z = Σk"]})["values"]
    assert [values[key]["value"] for key in "xyz"] == [3, 30, 10]
    assert "only one table" in results_of("custom", {"steps": [first, second, "x = Σ(g·k)"]})["errors"][0]["message"]


def test_the_ids_of_checks_come_from_their_symbols():
    results = results_of("custom", {"given": {"a": 2, "b": 3}, "steps": ["a < b", "a > 1", "a < 2"]})
    assert [(check["id"], check["verdict"]) for check in results["checks"]] == [
        ("a-b", "pass"),
        ("a", "pass"),
        ("a-2", "fail"),
    ]


def test_the_note_says_whose_method_it_is_and_a_citation_stays_the_authors():
    data = example("custom", {"steps.5.cite": "СП 25.13330.2012, формула (7.2)"})
    text = markdown_of(data)
    assert "по методике автора" in text
    assert "их сверяет автор" in text
    assert "Основной нормативный документ" not in text
    assert re.search(r"пролёта \W*СП 25.13330.2012, формула \(7.2\)\W*:", text)
    assert "вечномерзлых" not in text.replace("ё", "е")
    assert {step["provenance"] for step in results_of("custom", data)["steps"] if "provenance" in step} == {"author"}


def test_a_paragraph_keeps_its_own_first_letter_and_last_mark():
    text = markdown_of({"steps": [{"text": "γ задан.\n\nНагрузки следующие:"}, "x = 1"]})
    assert "\nγ задан.\n\nНагрузки следующие:\n" in text
    assert "Исходные значения приведены в формулах" in text


def test_all_of_the_authors_text_stays_text(calcnote, tmp_path):
    words = f"Z {HOSTILE} {{text}} $g_n$"
    table = {
        "table": words,
        "item": words,
        "columns": {"g": {"name": words}, "k": {"formula": "2*g", "cite": words}},
        "rows": [{"name": words, "group": words, "cite": words, "g": 1}, {"g": 2}],
    }
    steps = [{"section": words}, {"text": words, "cite": words}, table]
    steps += [{"formula": "x = a*sum(k)", "name": words, "cite": words}, {"check": "x > a", "name": words}]
    data = {"given": {"a": {"value": 1, "name": words, "cite": words}}, "steps": steps}
    data |= {"task": words, "premises": words, "references": [words]}
    checked(calcnote, tmp_path, [{"kind": "custom", "input": data}])
    result = calcnote("build", tmp_path / "p.yaml", "-o", tmp_path, "-f", "pdf,html,md,tex,docx")
    assert result.exit_code == 0, result.stderr
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert page.count("Z A&amp;B_50%") == page.count("&lt;b&gt;") == page.count("//t {text} $g_n$") >= 20
    assert "\\input <b>" not in (tmp_path / "a.tex").read_text(encoding="utf-8")


def test_the_examples_of_the_manual_work(calcnote, tmp_path):
    project, steps = re.findall("```yaml\n(.*?)```", (ROOT / "docs" / "custom.md").read_text("utf-8"), re.DOTALL)
    (tmp_path / "p.yaml").write_text(project, encoding="utf-8")
    result = calcnote("check", tmp_path / "p.yaml", "--json")
    assert (result.exit_code, result.stderr) == (0, "")
    assert json.loads(result.stdout)["documents"][0]["calculations"][0]["values"]["found"]["value"] == 1.5
    assert results_of("custom", {"steps": yaml.safe_load(steps)})["values"]["q"]["value"] == 3.82
