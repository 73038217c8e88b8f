"""The worked examples of every kind: printed ones, and computed ones that reach each branch."""

from collections import defaultdict

import pint
import pytest
import yaml

from calcnote.calculations.core import Input, Source
from calcnote.calculations.core.inputs import fields_of
from calcnote.calculations.registry import kind_names, load_kind
from calcnote.compiler.results import document_json
from support.audits import json_arithmetic
from support.declarations import declared, reached
from support.running import FAMILIES, ROOT, STYLES, case_outcome, cases

UNITS = pint.UnitRegistry()
PACKAGES = sorted(file.parent.name for file in ROOT.glob("calculations/*/__init__.py"))
SHARED = [name for name in PACKAGES if name != "core" and name.replace("_", "-") not in FAMILIES]


def calculated(prefix=""):
    """`prefix` is a family or a kind."""
    names = [name for name, case in cases().items() if f"{case['kind']}.".startswith(f"{prefix}." if prefix else "")]
    return [item for name in names for item in case_outcome(name).calculated]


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


def unreached(items, package, others=()):
    used = {thing for item in items for thing in reached(item.record)}
    own = {thing: name for thing, name in declared(package).items() if not isinstance(thing, Source)}
    return [name for thing, name in own.items() if thing not in used and thing not in others]


@pytest.mark.parametrize("family", FAMILIES)
def test_every_formula_table_and_check_of_a_family_is_reached(family):
    shared = {thing for package in SHARED for thing in declared(package)}
    assert unreached(calculated(family), family.replace("-", "_"), shared) == []


@pytest.mark.parametrize("package", SHARED)
def test_every_shared_formula_and_table_is_reached(package):
    assert unreached(calculated(), package) == []


@pytest.mark.parametrize("name", [name for name in kind_names() if name != "custom"])
def test_a_kind_declares_what_its_cases_report_and_no_more(name):
    kind, records = load_kind(name), [item.record for item in calculated(name)]
    assert {result.symbol for record in records for result in record.results.values()} == set(kind.results.values())
    assert len(set(kind.results.values())) == len(kind.results), "one symbol cannot be two results"
    assert {step.check for record in records for step in record.checks} == set(kind.checks)
    for record in records:
        assert len({step.key for step in record.checks}) == len(record.checks)


def unbounded(model, prefix=""):
    for field in fields_of(model).values():
        limits = field.spec.range
        closed = limits.at_most is not None and (limits.at_least is not None or limits.above is not None)
        if field.spec.symbol and not (field.spec.usual or closed):
            yield prefix + field.key
        if nested := field.of_type(Input):
            yield from unbounded(nested, f"{prefix}{field.key}.")


@pytest.mark.parametrize("name", kind_names())
def test_every_number_of_an_input_has_plausible_bounds(name):
    assert list(unbounded(load_kind(name).input)) == []


def test_each_doubt_has_one_statement_and_each_statement_is_used():
    """`project.verified` marks items by id, so an id must never stand for two things."""
    provenances = defaultdict(set)
    for source in [item for item in declared("") if isinstance(item, Source)] + [
        source for item in calculated() for source in item.record.sources()
    ]:
        provenances[source.id].add(source.provenance)
        if source.provenance.needs_checking:
            assert source.doubt.ru.endswith(".")
            assert source.doubt.en.endswith(".")
    assert {key for key, found in provenances.items() if len(found) > 1} == set()
    stated = [key for file in ROOT.glob("calculations/*/doubts*.yaml") for key in yaml.safe_load(file.read_bytes())]
    assert set(stated) - set(provenances) == set()
    assert len(set(stated)) == len(stated)
