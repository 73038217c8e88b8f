import json

import pytest

from calcnote.compiler.read.problem import Unreadable
from calcnote.compiler.read.project import read_project
from calcnote.compiler.read.tree import read_tree
from support.running import example

HAMMER = "machines.hammer"
ONE = f"documents:\n- id: a\n  calculations:\n  - kind: {HAMMER}\n    input:\n"


def written(folder, text, name="project.yaml"):
    file = folder / name
    file.write_bytes(text if isinstance(text, bytes) else text.encode())
    return file


def faults(folder, text, name="project.yaml"):
    try:
        documents = read_project(written(folder, text, name)).documents
        problems = [p for document in documents for holder in (document, *document.tasks) for p in holder.problems]
    except Unreadable as unreadable:
        problems = unreadable.problems
    return [(problem.refusal.code, problem.key, problem.line) for problem in problems]


def toml_value(value):
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key} = {toml_value(item)}" for key, item in value.items()) + "}"
    return json.dumps(value)


def toml_project(data):
    return (
        f'[[documents]]\nid = "a"\n[[documents.calculations]]\nkind = "{HAMMER}"\n[documents.calculations.input]\n'
        + "".join(f"{key} = {toml_value(value)}\n" for key, value in data.items())
    )


def test_yaml_json_and_toml_give_the_same_input(tmp_path):
    data = example(HAMMER)
    content = {"format": 1, "documents": [{"id": "a", "calculations": [{"kind": HAMMER, "input": data}]}]}
    texts = {
        "p.yaml": "\ufeff"
        + (ONE + "".join(f"      {key}: {json.dumps(value)}\n" for key, value in data.items())).replace("\n", "\r\n"),
        "p.json": json.dumps(content, indent="\t"),
        "compact.json": json.dumps(content, separators=(",", ":")),
        "p.toml": toml_project(data),
        "wide.json": json.dumps(content).encode("utf-16"),
    }
    tasks = [read_project(written(tmp_path, text, name)).documents[0].tasks[0] for name, text in texts.items()]
    assert [task.id for task in tasks] == ["hammer"] * len(texts)
    assert tasks[0].input is not None
    assert all(task.input == tasks[0].input for task in tasks)


def test_yaml_does_not_type_scalars(tmp_path):
    tree = read_tree(written(tmp_path, "a: no\nb: 010\nc: 5.10\nd: 1:30\ne:\nf: &f {x: 1}\ng: {<<: *f, y: 2}"))
    assert tree.data == {
        "a": "no",
        "b": "010",
        "c": "5.10",
        "d": "1:30",
        "e": None,
        "f": {"x": "1"},
        "g": {"x": "1", "y": "2"},
    }


def test_every_fault_of_an_input_is_reported_with_its_line(tmp_path):
    found = faults(tmp_path, ONE + "      falling_weight: 3\n      proces: forging\n      pad:\n        species: fir\n")
    where = "documents[0].calculations[0].input."
    assert {("bad-value", where + "falling_weight", 6), ("unknown-key", where + "proces", 7)} <= set(found)
    assert {("bad-value", where + "pad.species", 9), ("missing", where + "pad.thickness", 8)} <= set(found)


def test_a_fault_in_toml_has_its_line(tmp_path):
    assert faults(tmp_path, toml_project(example(HAMMER, {"falling_weight": 3})), "p.toml")[0][2] == 7


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("", ("missing", "documents", 1)),
        ("- a", ("bad-value", "", 1)),
        ("documents: []", ("bad-value", "documents", 1)),
        ("format: 2\ndocuments: [1]", ("bad-value", "format", 1)),
        ("documents: [1]\nproject: {date: tomorrow}", ("bad-value", "project.date", 2)),
        ("documents:\n  - id: a\n    id: b", ("bad-value", "documents[0].id", 3)),
        ("a: 1\ndocuments: [", ("bad-value", "", 3)),
        ("a: 1\nb: [2,5 m]", ("bad-value", "b", 2)),
        ("a: 1\nb: {depth: 2,5 m}", ("bad-value", "b", 2)),
        ("a: 1\nb: шифр".encode("cp1251"), ("bad-value", "", 2)),
        ("a: " + "[" * 100_000, ("bad-value", "", 1)),
        ("a: &a [*a]", ("bad-value", "", 1)),
        (
            "documents:\n- {id: a, calculations: [{kind: machines.hamer, input: {}}]}",
            ("unknown-kind", "documents[0].calculations[0].kind", 2),
        ),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_bad_file_is_refused_in_place(tmp_path, text, fault):
    assert faults(tmp_path, text)[0] == fault


@pytest.mark.parametrize(
    "name", ["../a", "a/b", "a\\b", "/a", ".a", "a.", "con", "NUL.txt", "manifest", "a:b", "я" * 101, ""]
)
def test_an_id_that_is_no_safe_file_name_is_refused(tmp_path, name):
    text = json.dumps({"documents": [{"id": name, "calculations": [{"kind": HAMMER, "input": example(HAMMER)}]}]})
    assert faults(tmp_path, text) == [("bad-value", "documents[0].id", 1)]


def test_ids_must_differ_in_more_than_case(tmp_path):
    calculation = {"kind": HAMMER, "input": example(HAMMER)}
    text = json.dumps(
        {"documents": [{"id": "a", "calculations": [calculation] * 2}, {"id": "A", "calculations": [calculation]}]}
    )
    assert [key for _, key, _ in faults(tmp_path, text)] == ["documents[0].calculations[1].id", "documents[1].id"]
