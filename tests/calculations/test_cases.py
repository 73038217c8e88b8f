"""The worked examples of every kind: printed ones, and computed ones that reach each branch."""

from collections import defaultdict

import pint
import pytest
import yaml

from calcnote.calculations.core import Source
from calcnote.calculations.registry import kind_names, load_kind
from calcnote.compiler.results import document_json
from support.audits import json_arithmetic
from support.declarations import declared, reached
from support.running import ROOT, STYLES, case_outcome, cases

UNITS = pint.UnitRegistry()


def records():
    return [item.record for name in cases() for item in case_outcome(name).calculated]


@pytest.mark.parametrize("style", STYLES[2:], ids=lambda style: style.system)
@pytest.mark.parametrize("name", cases())
def test_case_gives_its_expected_results(name, style):
    case, results = cases()[name], document_json(case_outcome(name), style)["calculations"][0]
    assert results["verdict"] == case["verdict"], results["errors"]
    for key, expected in case.get("expect", {}).items():
        expected = expected if isinstance(expected, dict) else {"value": expected, "rel": 1e-4, "abs": 1e-9}
        number, _, unit = str(expected["value"]).partition(" ")
        got = UNITS.Quantity(results["values"][key]["value"], results["values"][key]["unit"]).to(unit).magnitude
        assert got == pytest.approx(float(number), rel=expected.get("rel", 0), abs=expected.get("abs", 0)), key
    if "checks" in case:
        assert {check["id"]: check["verdict"] for check in results["checks"]} == case["checks"]
    assert not list(json_arithmetic(results))


def test_every_declared_formula_table_and_check_is_reached():
    used = {item for record in records() for item in reached(record)}
    assert [name for item, name in declared().items() if not isinstance(item, Source) and item not in used] == []


def test_a_kind_declares_every_check_that_it_makes():
    for name in cases():
        for item in case_outcome(name).calculated:
            assert {step.check for step in item.record.checks} <= set(item.kind.checks)


def test_every_result_of_a_kind_is_reported_by_some_case():
    for kind in kind_names():
        own = [item for name in cases() for item in case_outcome(name).calculated if item.task.kind == kind]
        assert {key for item in own for key in item.record.results} == set(load_kind(kind).results)


def test_each_doubt_has_one_statement_and_each_statement_is_used():
    """`project.verified` marks items by id, so an id must never stand for two things."""
    provenances = defaultdict(set)
    for source in [item for item in declared() if isinstance(item, Source)] + [
        s for r in records() for s in r.sources()
    ]:
        provenances[source.id].add(source.provenance)
        if source.provenance.needs_checking:
            assert source.doubt.ru.endswith(".")
            assert source.doubt.en.endswith(".")
    assert {key for key, found in provenances.items() if len(found) > 1} == set()
    stated = {key for file in ROOT.glob("calculations/*/doubts.yaml") for key in yaml.safe_load(file.read_bytes())}
    assert stated <= set(provenances)
