import json

import pytest
import yaml

from calcnote.compiler.compose.note import compose
from calcnote.compiler.typeset.style import Style
from calcnote.compiler.write.markdown import write_markdown
from support.reading import PILE, faults, hashes, outcomes, written
from support.running import example

LOAD = "{compression: 1100 kN}"


def with_data(data, load):
    return PILE.replace(LOAD, load).replace("data:\n", f"data:\n  {data}\n")


@pytest.mark.parametrize(
    ("data", "load"),
    [
        ("a: 1100 kN", "{compression: $data.a}"),
        ("a: {b: {compression: 1100 kN}}", "$data.a.b"),
        ("a: {b: $data.a.c, c: 1100 kN}", "{compression: $data.a.b}"),
        ("a: [1 kN, 1100 kN]", "{compression: '$data.a[1]'}"),
        ("a: {С-1.2: 1100 kN}", "{compression: $data.a(c-1.2)}"),
        ("a: {n: x, x: 1100 kN}", "{compression: $data.a($data.a.n)}"),
        ("a: {compression: 5 kN}", "{<<: $data.a, compression: 1100 kN}"),
        ("Нагрузка: 1100 kN", "{compression: $DATA.нагрузка}"),
    ],
)
def test_a_reference_gives_the_value_itself(tmp_path, data, load):
    assert hashes(tmp_path, with_data(data, load)) == hashes(tmp_path, PILE)


@pytest.mark.parametrize(
    ("data", "load", "line", "words"),
    [
        ("loads: 1 kN", "$data.laods", 29, "no “laods”; did you mean “loads”"),
        ("a: [1 kN]", "$data.a[3]", 29, "from 0 to 0"),
        ("a: 1 kN", "$data.a.b", 29, "single value"),
        ("a: 1 kN", "$data..a", 29, "malformed"),
        ("a: 1 kN", "$row.load", 29, "for_each"),
        ("a: {b: $data.a.c, c: $data.a.b}", "$data.a.b", 6, "$data.a.c → $data.a.b → $data.a.c"),
        ("a: {b: $data.a}", "$data.a", 6, "cycle"),
        ("a: 1100", "{compression: $data.a}", 6, "has no unit"),
        ("a: $data.b", LOAD, 6, "leads nowhere"),
        ("a: 1 kN", "{<<: $data.a}", 6, "takes a mapping"),
        ("a: 1 kN", "{compression: $result.pile.capacity}", 29, "earlier calculation"),
        ("a: 1 kN", "{compression: $result.beam.capacity}", 29, "does not have"),
    ],
)
def test_a_bad_reference_is_named_where_it_must_be_mended(tmp_path, data, load, line, words):
    fault = faults(tmp_path, with_data(data, load))[0]
    assert (fault.place, words in fault.text) == (line, True), fault


def chained(reference, first=None):
    calculations = [
        {"id": "first", "kind": "permafrost.pile", "input": example("permafrost.pile", first)},
        {"kind": "permafrost.pile", "input": example("permafrost.pile", {"load.compression": reference})},
    ]
    return yaml.safe_dump({"documents": [{"id": "a", "calculations": calculations}]})


def test_a_result_passes_unrounded_and_the_note_says_so(calcnote, tmp_path):
    file = written(tmp_path, chained("$result.first.capacity"))
    first, second = json.loads(calcnote("check", file, "--json").stdout)["documents"][0]["calculations"]
    assert second["checks"][0]["demand"] == first["values"]["capacity"]["value"]
    assert second["references"] == [{"key": "load.compression", "from": "$result.first.capacity"}]
    note = write_markdown(compose(outcomes(file)[0], Style("en")), "a")
    assert "F_u" in note.partition("| Source")[2].partition("\n\n")[0].replace("{", "")


@pytest.mark.parametrize(
    ("reference", "first", "words"),
    [
        ("$result.first.capacty", None, "did you mean “capacity”"),
        ("$result.first.gamma_t", None, "has no unit"),
        ("$result.first.capacity", {"pile.side": "3"}, "which is refused"),
    ],
)
def test_a_result_that_cannot_be_taken_refuses_its_user(tmp_path, reference, first, words):
    fault = faults(tmp_path, chained(reference, first))[-1]
    assert (fault.key, words in fault.text) == ("documents[0].calculations[1].input.load.compression", True), fault


def test_a_fault_of_shared_data_is_told_once(calcnote, tmp_path):
    text = PILE.replace("12 m", "12") + PILE[PILE.index("  - id:") :].replace("Свая-1", "Свая-2")
    assert calcnote("check", written(tmp_path, text)).stderr.count("project.yaml:6:") == 1


def test_a_path_with_an_index_needs_no_quotes_inside_braces(tmp_path):
    text = PILE.replace("data:\n", "data:\n  loads: [1100 kN]\n").replace(": 1100 kN}", ": $data.loads[0]}")
    text = text.replace("        input:", "        find: {key: layers[0].bottom, among: [4.5 m]}\n        input:")
    assert faults(tmp_path, text) == []


def test_typographic_quotes_around_a_reference_are_dropped(tmp_path):
    assert hashes(tmp_path, PILE.replace("$data.building", "«$data.building»")) == hashes(tmp_path, PILE)


@pytest.mark.parametrize("text", ["permafrost.pile", "Свая-1", "Жилой дом, блок № 2"])
def test_a_result_outside_an_input_is_refused(tmp_path, text):
    (fault,) = faults(tmp_path, PILE.replace(text, "$result.pile.capacity"))
    assert "may stand only in `input`" in fault.text
