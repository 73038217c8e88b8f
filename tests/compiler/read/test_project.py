"""A project file as editors save it, and the place and cause of each fault."""

import json
import re
import unicodedata

import pytest
import yaml

from calcnote.compiler.read.project import read_project
from calcnote.compiler.read.yaml_file import read_yaml
from support.reading import PILE, as_toml, faults, hashes, written
from support.running import example

HAMMER = "machines.hammer"
ONE = f"documents:\n- id: a\n  calculations:\n  - kind: {HAMMER}\n    input:\n"
CONTENT = yaml.load(PILE, yaml.BaseLoader)
TEXTS = {
    "p.yaml": PILE,
    "p.json": json.dumps(CONTENT, indent="\t", ensure_ascii=False),
    "p.toml": as_toml(CONTENT),
}


@pytest.fixture(scope="module")
def clean(tmp_path_factory):
    return hashes(tmp_path_factory.mktemp("clean"), PILE)


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"], ids=repr)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251", "cp866"])
@pytest.mark.parametrize("name", TEXTS)
def test_every_format_encoding_and_line_end_gives_the_same_input(tmp_path, clean, name, encoding, end):
    assert hashes(tmp_path, TEXTS[name].replace("\n", end).encode(encoding), name) == clean


EDITS = {
    "tab indents": lambda text: re.sub(r"(?m)^( {4})+", lambda m: "\t" * (len(m[0]) // 4), text),
    "hard spaces in indents": lambda text: re.sub(r"(?m)^ +", lambda m: "\u00a0" * len(m[0]), text),
    "Word's dashes": lambda text: re.sub(r"(?m)^( +)- ", r"\1– ", text).replace("-2,5", "–2,5"),
    "trailing spaces": lambda text: text.replace("\n", " \t\n"),
    "decomposed letters": lambda text: unicodedata.normalize("NFD", text),
    "capital keys": lambda text: text.replace("thaw_depth", "Thaw_Depth").replace("documents", "DOCUMENTS"),
    "a Cyrillic letter in a key": lambda text: text.replace("compression", "сompression"),
    "a decimal comma in braces": lambda text: text.replace("side: 0.3 m", "side: 0,3 m"),
    "other units": lambda text: text.replace("1100 kN", "1,1МН").replace("0.28", "28 %").replace("30 K", "30 °С"),
    "a grouped number": lambda text: text.replace("1100 kN", "1\u202f100 кН"),
    "a Russian date": lambda text: text.replace("2026-12-01", "01.12.2026"),
    "document marks": lambda text: f"---\n{text}...\n",
    "an empty optional key": lambda text: text.replace("          load:", "          responsibility:\n          load:"),
}


@pytest.mark.parametrize("edit", EDITS)
def test_what_people_type_and_paste_gives_the_same_input(tmp_path, clean, edit):
    assert EDITS[edit](PILE) != PILE
    assert hashes(tmp_path, EDITS[edit](PILE)) == clean


def test_compact_json_with_escapes_and_numbers_is_read(tmp_path):
    content = {"documents": [{"id": "a😀", "calculations": [{"kind": HAMMER, "input": example(HAMMER)}]}]}
    compact = hashes(tmp_path, json.dumps(content, separators=(",", ":")), "p.json")
    assert compact == hashes(tmp_path, yaml.safe_dump(content))


def test_yaml_does_not_type_scalars():
    tree = read_yaml("a: no\nb: 010\nc: 5.10\nd: 1:30\ne:\nf: &f {x: 1}\ng: {<<: *f, y: 2}\nh: [2, 5]")
    assert tree.data == {
        "a": "no",
        "b": "010",
        "c": "5.10",
        "d": "1:30",
        "e": None,
        "f": {"x": "1"},
        "g": {"x": "1", "y": "2"},
        "h": ["2", "5"],
    }


def test_every_fault_of_an_input_is_reported_with_its_line(tmp_path):
    found = faults(tmp_path, ONE + "      falling_weight: 3\n      proces: forging\n      pad:\n        species: fir\n")
    places = {(fault.code, fault.key.rpartition("input.")[2], fault.place) for fault in found}
    assert {("bad-value", "falling_weight", 6), ("unknown-key", "proces", 7)} <= places
    assert {("bad-value", "pad.species", 9), ("missing", "pad.thickness", 8)} <= places
    assert any("did you mean “process”" in fault.text for fault in found)


def test_faults_of_the_settings_come_with_those_of_the_documents(tmp_path):
    found = faults(tmp_path, PILE.replace("2026-12-01", "soon").replace("1100 kN", "1100").replace("edge", "egde"))
    assert sorted(fault.place for fault in found) == [4, 6, 28]


def test_a_fault_in_toml_has_its_line(tmp_path):
    head = f'[[documents]]\nid = "a"\n[[documents.calculations]]\nkind = "{HAMMER}"\n[documents.calculations.input]\n'
    assert faults(tmp_path, head + as_toml(example(HAMMER, {"falling_weight": 3})), "p.toml")[0].place == 7


@pytest.mark.parametrize(
    ("text", "key", "line", "words"),
    [
        ("", "documents", 1, "missing"),
        ("- a", "", 1, "a mapping"),
        ("documents: []", "documents", 1, "at least one"),
        ("format: 2\ndocuments: [1]", "format", 1, "reads format 1"),
        ("documents: [1]\nproject: {date: 01/12/2026}", "project.date", 2, "01.12.2026"),
        ("documents:\n  - id: a\n    id: b", "documents[0].id", 3, "given twice"),
        ("a: 1\ndocuments: [1", "", 2, "bracket is not closed"),
        ("a: 1\nb: c: d", "", 2, "stray colon"),
        ('a: 1\nb: "c\n', "", 2, "quote is not closed"),
        ('a: "C:\\data"', "", 1, "backslash"),
        ("a: 1\n---\nb: 2", "", 3, "second YAML document"),
        ("documents: [1]\ndata:\n  b: [2,5 m]", "data.b", 3, "reads as two"),
        ("documents: [1]\ndata:\n  b: [2,5]", "data.b", 3, "reads as two"),
        ("documents: [1]\ndata:\n  b: Свая #1", "data.b", 3, "starts a comment"),
        ("documents: [1]\ndata:\n  b: *bb", "data.b", 3, "no anchor"),
        ("documents: [1]\ndata:\n  b: !include x", "data.b", 3, "tags"),
        ("a: свая\n".encode() + "b: шифр".encode("cp1251"), "", 2, "not in UTF-8"),
        ("a: Müller".encode("cp1252"), "", 1, "not recognised"),
        (b"a: 1\nb: \x07", "", 2, "U+0007"),
        ("a:\n\tb:\n    c: 1", "", 2, "tabs"),
        (
            "documents:\n- {id: a, calculations: [{kind: hamer, input: {}}]}",
            "documents[0].calculations[0].kind",
            2,
            "hammer",
        ),
    ],
    ids=lambda value: str(value)[:24],
)
def test_a_bad_file_is_refused_in_place(tmp_path, text, key, line, words):
    found = faults(tmp_path, text)
    assert any((fault.key, fault.place) == (key, line) and words in fault.text for fault in found), found


def test_a_decimal_comma_in_toml_is_explained(tmp_path):
    (fault,) = faults(tmp_path, "a = 1\nb = 2,5", "p.toml")
    assert (fault.place, "straight quotes" in fault.text) == (2, True)


def test_a_comma_that_may_group_thousands_is_told_of(tmp_path):
    text = PILE.replace("-2,5", "-2.5").replace("1,8", "1.8").replace("1450 kg", "1,450 kg")
    assert [notice.line for notice in read_project(written(tmp_path, text)).notices] == [22]
    assert read_project(written(tmp_path, PILE.replace("1450 kg/m^3", "1,450 т/м3"))).notices == []


@pytest.mark.parametrize(
    "name", ["../a", "a/b", "a\\b", "/a", ".a", "a.", "con", "NUL.txt", "COM¹", "manifest", "a:b", "я" * 101, ""]
)
def test_an_id_that_is_no_safe_file_name_is_refused(tmp_path, name):
    text = json.dumps({"documents": [{"id": name, "calculations": [{"kind": HAMMER, "input": example(HAMMER)}]}]})
    assert [fault[:3] for fault in faults(tmp_path, text)] == [("bad-value", "documents[0].id", 1)]


def test_ids_must_differ_in_more_than_case(tmp_path):
    calculation = {"kind": HAMMER, "input": example(HAMMER)}
    text = json.dumps(
        {"documents": [{"id": "a", "calculations": [calculation] * 2}, {"id": "A", "calculations": [calculation]}]}
    )
    assert [fault.key for fault in faults(tmp_path, text)] == ["documents[0].calculations[1].id", "documents[1].id"]


def test_messages_are_in_the_language_of_a_project_that_does_not_parse(calcnote, tmp_path):
    file = written(tmp_path, "project: {language: en}\ndocuments: [")
    assert "a syntax error" in calcnote("check", file).stderr
    assert "ошибка синтаксиса" in calcnote("check", file, "--lang", "ru").stderr


def test_an_absurd_magnitude_is_told_of_in_place(calcnote, tmp_path):
    result = calcnote("check", written(tmp_path, PILE.replace("0.3 m", "300 m").replace("0.5 m", "500 m")))
    assert re.search(r"project.yaml:27: .*pile\.side", result.stderr)


def test_a_colon_inside_braces_needs_no_space(tmp_path):
    assert hashes(tmp_path, PILE.replace("side: 0.3 m", "side:0,3 m")) == hashes(tmp_path, PILE)


def test_a_bullet_starts_a_list_item(tmp_path):
    assert hashes(tmp_path, PILE.replace("- kind", "• kind")) == hashes(tmp_path, PILE)


def test_text_that_a_comma_cuts_inside_braces_is_refused(tmp_path):
    text = PILE.replace("data:\n", "data:\n  sand: {name: Песок, серый}\n")
    (fault,) = faults(tmp_path, text.replace("{soil: sand_fine,", "{name: $data.sand.name, soil: sand_fine,"))
    assert "“серый” reads as a key" in fault.text


def test_the_example_in_a_message_is_a_usual_value(tmp_path):
    (fault,) = faults(tmp_path, PILE.replace("1600 kg/m^3", "16 kN/m^3"))
    assert fault.text.endswith("000 kg/m^3")
