import json
from functools import cache

import jsonschema
import pytest
import yaml

from calcnote.calculations.registry import kind_names
from calcnote.compiler.cli.schema import project_schema
from calcnote.compiler.typeset.style import Style
from support.running import ROOT, cases, example

PILE = "permafrost.pile"


@cache
def validator(*kinds):
    return jsonschema.Draft7Validator(project_schema(list(kinds or kind_names()), Style()))


def project(kind, data):
    return {"documents": [{"id": "a", "calculations": [{"kind": kind, "input": data}]}]}


def as_an_editor_reads(text):
    return json.loads(json.dumps(yaml.safe_load(text), default=str))


def test_the_schema_is_valid_and_has_hover_text(calcnote):
    schema = json.loads(calcnote("schema", PILE, "--lang", "en").stdout)
    jsonschema.Draft7Validator.check_schema(schema)
    hovers = [own.get("properties", {}).get("thaw_depth") for own in schema["definitions"].values()]
    assert "Unit: m" in next(filter(None, hovers))["description"]
    assert calcnote("schema", "pile").exit_code == 2


@pytest.mark.parametrize("kind", kind_names())
def test_an_editor_accepts_a_new_project_and_every_case(calcnote, kind):
    validator(kind).validate(as_an_editor_reads(calcnote("new", kind).stdout))
    for case in cases().values():
        if case["kind"] == kind and case["verdict"] != "refused":
            validator(kind).validate(project(kind, case["input"]))


@pytest.mark.parametrize("file", sorted(ROOT.glob("inputs/**/*.yaml")), ids=lambda file: file.stem)
def test_an_editor_accepts_a_sample_project(file):
    validator().validate(as_an_editor_reads(file.read_text(encoding="utf-8")))


@pytest.mark.parametrize("change", [{"pile.sied": "1 m"}, {"pile.side": []}, {"load.compression": []}], ids=str)
def test_an_editor_marks_a_slip(change):
    assert not validator(PILE).is_valid(project(PILE, example(PILE, change)))
