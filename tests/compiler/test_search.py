"""`find`."""

import json

import pytest
import yaml

from calcnote.compiler.compose.note import compose
from calcnote.compiler.results import document_json
from calcnote.compiler.summary import summarise
from calcnote.compiler.typeset.style import Style
from calcnote.compiler.write.markdown import write_markdown
from support.audits import json_arithmetic, note_faults
from support.reading import faults, outcomes, written
from support.running import STYLES, example, results_of

PILE = "permafrost.pile"


def project(find, changes=None, kind=PILE, after=()):
    calculations = [{"id": "first", "kind": kind, "input": example(kind, changes), "find": find}, *after]
    return yaml.safe_dump({"documents": [{"id": "a", "calculations": calculations}]}, sort_keys=False)


def searched(folder, *arguments, **options):
    (outcome,) = outcomes(written(folder, project(*arguments, **options)))
    return outcome, document_json(outcome, Style("en"))["calculations"]


def verdicts(results):
    return [(trial["value"], trial["verdict"]) for trial in results["find"]["trials"]]


def test_the_note_is_that_of_the_first_value_that_passes(tmp_path):
    find = {"key": "pile.depth", "from": "5 m", "to": "12 m", "step": "100 cm"}
    _, [results] = searched(tmp_path, find, {"pile.depth": None})
    found = results["values"].pop("found")
    alone = {depth: results_of(PILE, example(PILE, {"pile.depth": f"{depth} m"})) for depth in range(5, 13)}
    first = next(depth for depth, own in alone.items() if own["verdict"] == "pass")
    assert (first > 5, found) == (True, {"value": first, "unit": "m", "step": "found"})
    assert verdicts(results) == [(depth, alone[depth]["verdict"]) for depth in range(5, first + 1)]
    assert (results["values"], results["checks"]) == (alone[first]["values"], alone[first]["checks"])
    assert list(json_arithmetic(results)) == []


def test_a_range_may_run_down_and_ends_on_its_last_value(tmp_path):
    _, [results] = searched(tmp_path, {"key": "load.compression", "from": "1,4 МН", "to": "1.1 MN", "step": "0.1 MN"})
    assert verdicts(results) == [(1400, "fail"), (1300, "fail"), (1200, "fail"), (1100, "pass")]


def test_a_refused_candidate_is_listed_and_does_not_pass(tmp_path):
    _, [results] = searched(tmp_path, {"key": "pile.depth", "among": ["1 m", "9 m"]})
    assert verdicts(results) == [(1, "refused"), (9, "pass")]
    assert results["find"]["trials"][0]["message"]


def test_if_none_passes_the_note_fails_and_says_so(calcnote, tmp_path):
    outcome, [results] = searched(tmp_path, {"key": "pile.depth", "among": ["5 m", "6 m", "1 m"]})
    assert (results["verdict"], "found" in results["values"], results["values"]["depth"]["value"]) == ("fail", False, 6)
    assert write_markdown(compose(outcome, Style("en")), "a").count("Nothing is found") == 2
    assert calcnote("check", tmp_path / "project.yaml").exit_code == 1


@pytest.mark.parametrize(
    ("kind", "changes", "key", "among", "found"),
    [
        (PILE, {"load.compression": "1190 kN"}, "structure.position", ["угол", "centre"], "centre"),
        (PILE, {"load.compression": "1150 kN"}, "layers[0].bottom", ["3 m", "8,9 m"], 8.9),
        (PILE, {}, "load", [{"compression": "5 MN"}, {"compression": "1 MN"}], "1 MN"),
        (PILE, {"load": None}, "Load.Compression", ["5 MN", "1 MN"], 1000),
        ("frp.flexure", {}, "concrete", ["B10", "B30"], "B30"),
        ("frp.flexure", {}, "frp.plies", [1, 2, 3, 4], None),
    ],
)
def test_any_input_can_be_found_and_its_note_is_sound(tmp_path, kind, changes, key, among, found):
    outcome, [results] = searched(tmp_path, {"key": key, "among": among}, changes, kind)
    assert [verdict == "pass" for _, verdict in verdicts(results)][-1:] == [True]
    assert found is None or (results["values"]["found"]["value"], len(verdicts(results))) == (found, 2)
    for style in STYLES[::3]:
        note = compose(outcome, style)
        assert list(note_faults(note, write_markdown(note, "a"))) == []


def test_a_mapping_that_is_found_is_printed_in_the_language_and_units_of_the_note(tmp_path):
    outcome, _ = searched(tmp_path, {"key": "load", "among": [{"compression": "1 MN"}]})
    assert "MN" not in write_markdown(compose(outcome, Style("ru")), "a")
    assert summarise(outcome, Style("ru")).inputs[0].shown.split()[-3:] == ["=", "1000", "кН"]


def test_a_later_calculation_takes_what_was_found(tmp_path):
    after = [{"kind": PILE, "input": example(PILE, {"pile.depth": "$result.first.found"})}]
    outcome, [first, second] = searched(tmp_path, {"key": "pile.depth", "among": ["5 m", "9,5 м"]}, after=after)
    assert second["values"]["depth"]["value"] == first["values"]["found"]["value"] == 9.5
    note = compose(outcome, Style())
    assert list(note_faults(note, write_markdown(note, "a"))) == []
    assert "found nothing" in faults(tmp_path, project({"key": "pile.depth", "among": ["5 m"]}, after=after))[0].text


def test_the_candidates_are_part_of_the_input_hash(tmp_path):
    lists = (["9 m"], ["900 cm"], ["5 m", "9 m"])
    first, same, other = (searched(tmp_path, {"key": "pile.depth", "among": own})[0].input_hash for own in lists)
    assert first == same != other


@pytest.mark.parametrize(
    ("find", "key", "words"),
    [
        ({"key": "pile.dept", "among": ["9 m"]}, "find.key", "did you mean “depth”"),
        ({"key": "layers.bottom", "among": ["9 m"]}, "find.key", "layers[0]"),
        ({"key": "layers[5].bottom", "among": ["9 m"]}, "find.key", "no place"),
        ({"key": "pile.depth", "among": ["9 m", "10"]}, "find.among[1]", "no unit"),
        ({"key": "pile.depth", "among": ["9 m", None]}, "find.among[1]", "no value"),
        ({"key": "pile.depth", "among": []}, "find", "either"),
        ({"key": "pile.depth", "from": "5 m", "to": "9 m"}, "find", "either"),
        ({"key": "pile.depth", "from": "5 m", "to": "9 kN", "step": "1 m"}, "find.to", "does not fit"),
        ({"key": "pile.depth", "from": "5 m", "to": "9 m", "step": "0 m"}, "find.step", "zero"),
        ({"key": "pile.depth", "from": "5 m", "to": "9 m", "step": "1 mm"}, "find.step", "over 1000"),
        ({"key": "pile.depth", "from": "-1 m", "to": "9 m", "step": "1 m"}, "find.from", "not allowed"),
        ({"key": "pile.grout", "from": 1, "to": 2, "step": 1}, "find.from", "not a number"),
        (
            {"key": "load", "among": [{"compresion": "1 kN"}, {"compression": "1 kN"}]},
            "input.load.compresion",
            "unknown",
        ),
        ({"key": "pile.depth", "among": ["1 m", "0.5 m"]}, "input", "does not reach"),
    ],
    ids=lambda value: json.dumps(value)[:50],
)
def test_a_bad_search_is_refused(tmp_path, find, key, words):
    found = faults(tmp_path, project(find))
    assert any(fault.key == f"documents[0].calculations[0].{key}" and words in fault.text for fault in found), found


def test_a_kind_without_checks_has_nothing_to_find(tmp_path):
    text = project({"key": "depth", "among": ["2 m"]}, kind="walls.cell-pressure")
    assert "no checks" in faults(tmp_path, text)[0].text


def test_a_result_may_be_tried(tmp_path):
    find = {"key": "load.compression", "among": ["$result.first.found"]}
    later = {"id": "second", "kind": PILE, "input": example(PILE), "find": find}
    _, [_, results] = searched(tmp_path, {"key": "load.compression", "among": ["700 kN"]}, after=[later])
    assert results["values"]["found"]["value"] == 700
