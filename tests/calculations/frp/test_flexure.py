import pytest

from support.refusals import assert_refused, warnings_of
from support.running import example, results_of

FLEXURE = "frp.flexure"
RANGE, BAD, MISSING = "out-of-range", "bad-value", "missing"
STIFF = {"initial_moment": None, "frp.plies": 8, "frp.width": "20 mm"}


@pytest.mark.parametrize(
    ("changes", "code", "path", "words"),
    [
        ({"concrete": "B10"}, RANGE, "concrete", "clause 1.4"),
        ({"concrete": {"class": "B30", "rb": "8 MPa"}}, RANGE, "concrete", "B = 14 MPa"),
        ({"initial_moment": "650 kN*m"}, RANGE, "initial_moment", "exceeds the bare capacity"),
        ({"initial_moment": "635 kN*m"}, RANGE, "initial_moment", "yielded at bonding"),
        (STIFF, RANGE, "frp", "debonds before the bars yield"),
        ({"frp.fibre": "basalt"}, MISSING, "frp.environment_factor", "environmental"),
        ({"tension_bars.offset": None}, MISSING, "tension_bars.offset", "distance"),
        ({"frp.width": "310 mm"}, BAD, "frp.width", "wider"),
        ({"tension_bars.offset": "700 mm"}, BAD, "tension_bars.offset", "outside"),
        ({"compression_bars.offset": "660 mm"}, BAD, "compression_bars.offset", "above"),
        ({"section.flange_width": "200 mm"}, BAD, "section.flange_width", "narrower"),
        ({"section.flange_thickness": "800 mm"}, BAD, "section.flange_thickness", "deeper"),
        ({"concrete_reference_strain": 0.006}, BAD, "concrete_reference_strain", "at most 0.0056"),
        ({"moment": "-1 kN*m"}, BAD, "moment", "at least 0"),
        ({"frp.plies": 1.5}, BAD, "frp.plies", "whole"),
        ({"rebar": "A600"}, BAD, "rebar.class", "A600"),
    ],
)
def test_refusal(changes, code, path, words):
    assert_refused(FLEXURE, changes, code, path, words)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"moment": "800 kN*m"}, "1.4 % above the capacity by the deformation model"),
        ({"moment": "780 kN*m"}, "2.1 % above the capacity limited by debonding"),
        ({"initial_moment": None}, "fully unloaded"),
        ({"moment_without_frp": None}, "was not checked"),
        ({"frp.width": "50 mm"}, "rational range"),
        ({"section.flange_width": "600 mm"}, "taken as rectangular"),
    ],
)
def test_warning_comes_only_with_its_cause(changes, words):
    assert words in warnings_of(FLEXURE, changes)
    assert words not in warnings_of(FLEXURE, {})


def test_a_refused_cross_check_only_leaves_its_results_out():
    results = results_of(
        FLEXURE, example(FLEXURE, {"concrete": {"class": "B30", "eb": "5000 MPa"}, "initial_moment": None})
    )
    assert results["verdict"] == "pass"
    assert not {"deformation_model_capacity", "debonding_strain", "debonding_capacity"} & set(results["values"])
    assert any("were not made" in warning for warning in results["warnings"])


def test_a_class_may_be_typed_in_cyrillic():
    assert results_of(FLEXURE, example(FLEXURE, {"concrete": "В30", "rebar": "А400"})) == results_of(
        FLEXURE, example(FLEXURE)
    )


@pytest.mark.parametrize(
    ("changes", "formula"),
    [({"frp.width": "100 mm"}, "(4.18)"), ({}, "(4.20)"), ({"tension_bars.area": "9000 mm^2"}, "(4.22)")],
)
def test_the_moment_cites_the_way_the_section_fails(changes, formula):
    steps = results_of(FLEXURE, example(FLEXURE, changes))["steps"]
    assert next(step["cite"] for step in steps if step["id"] == "moment_capacity") == f"NIIZhB Guide, {formula}"
