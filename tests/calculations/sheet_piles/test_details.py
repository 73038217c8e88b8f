"""Bearings and joints, locks, and the two checklists."""

import pytest

from calcnote.compiler.summary import summarise
from calcnote.compiler.typeset.style import Style
from support.refusals import assert_refused, warnings_of
from support.running import example, outcome_of, results_of

BEARINGS, LOCK, DETAILING, WORKS = (
    f"sheet-piles.{name}" for name in ("bearings-joints", "lock", "detailing", "works-control")
)
RANGE, BAD, MISSING = "out-of-range", "bad-value", "missing"
COMBINED = {"structure": "abutment_combined"}


def verdicts(kind, structure="road_wall", **data):
    return {check["id"]: check["verdict"] for check in results_of(kind, {"structure": structure, **data})["checks"]}


@pytest.mark.parametrize(
    ("kind", "changes", "code", "path", "words"),
    [
        (BEARINGS, {"bearings": []}, BAD, "bearings", "1 to 50"),
        (BEARINGS, {"cooling": "-45 K"}, BAD, "cooling", "greater than 0"),
        (BEARINGS, {"shrinkage_strain": None}, MISSING, "shrinkage_strain", "shrinkage"),
        (LOCK, {"lock_number": 11}, BAD, "lock_number", "at most 10"),
        (LOCK, {"lever_arm": None}, MISSING, "lever_arm", "lever arm"),
        (LOCK, dict.fromkeys(("yield_resistance", "head_thickness", "lever_arm")), MISSING, "lock_number", "tested"),
        (DETAILING, {"pile_length": "48.5 m"}, RANGE, "pile_length", "6.6"),
        (DETAILING, {"pile_length": None}, MISSING, "pile_length", "length"),
        (DETAILING, {"height": None}, MISSING, "height", "height"),
        (DETAILING, {"short_pile_embedment": "2 m"}, MISSING, "frost_depth", "frost"),
        (DETAILING, {"backfill_top_length": "9 m"}, MISSING, "embankment_height", "embankment"),
        (DETAILING, {"splice_count": 1.5}, BAD, "splice_count", "whole"),
        (WORKS, {**COMBINED, "guide_frame": True}, MISSING, "plan_offset_limit", "illegible"),
        (WORKS, {**COMBINED, "measured_set": "5 mm"}, MISSING, "design_set", "design set"),
        (WORKS, {"diameter": None}, MISSING, "diameter", "diameter"),
        (WORKS, {"thickness": "460 mm"}, BAD, "thickness", "thinner"),
        (WORKS, {"airlift_lift": "3 m"}, MISSING, "airlift_depth", "airlift"),
        (WORKS, {"guide_height": None}, MISSING, "guide_height", "guides"),
        (WORKS, {"verticality": -0.03}, BAD, "verticality", "at least 0"),
    ],
)
def test_refusal(kind, changes, code, path, words):
    assert_refused(kind, changes, code, path, words)


@pytest.mark.parametrize(
    ("kind", "changes", "words"),
    [
        (BEARINGS, {"backwall_height": "0.9 m"}, "must include"),
        (LOCK, {"weld": None}, "welds are not given"),
        (LOCK, {"lock_number": 3}, "several ways"),
        (DETAILING, {"coating_life": None}, "coating"),
        (WORKS, COMBINED, "measured set"),
    ],
)
def test_a_warning_comes_only_with_its_cause(kind, changes, words):
    assert words in warnings_of(kind, changes)
    assert words not in warnings_of(kind, {})


def test_movements_count_by_magnitude():
    turned = {"wall_displacement": "-18 mm", "wall_rotation": "-0.002 rad", "braking_force": "-180 kN"}
    assert (
        results_of(BEARINGS, example(BEARINGS, turned))["checks"] == results_of(BEARINGS, example(BEARINGS))["checks"]
    )


def test_the_number_comes_before_tests_and_tests_before_the_formula():
    def force(changes):
        return results_of(LOCK, example(LOCK, changes))["values"]["rupture_force"]["value"]

    assert force({"lock_number": 7, "tested_force": "3000 kN/m"}) == pytest.approx(1540)
    assert force({"tested_force": "3000 kN/m"}) == pytest.approx(3000)


@pytest.mark.parametrize(("length", "most"), [(11.9, 1), (12, 2), (24, 2), (24.1, 4), (42, 4), (42.1, 5), (48, 5)])
def test_splices_allowed(length, most):
    found = [verdicts(DETAILING, pile_length=f"{length} m", splice_count=count) for count in (most, most + 1)]
    assert found == [{"splice_count": "pass"}, {"splice_count": "fail"}]


@pytest.mark.parametrize(("size", "verdict"), [(19.9, "fail"), (20, "pass"), (25, "pass"), (30, "pass"), (31, "fail")])
def test_an_interval_is_one_check_that_includes_its_ends(size, verdict):
    assert verdicts(DETAILING, drain_pipe_diameter=f"{size} cm") == {"drain_pipe_diameter": verdict}


def test_the_set_is_limited_only_for_an_abutment_that_carries_the_span():
    sets = {"measured_set": "9 mm", "design_set": "8 mm"}
    assert verdicts(WORKS, "abutment_combined", **sets) == {"measured_set": "fail"}
    assert verdicts(WORKS, "abutment_separate", **sets) == {}


@pytest.mark.parametrize("kind", [DETAILING, WORKS])
def test_companion_keys_make_no_check(kind):
    results = results_of(kind, {"structure": "road_wall", "pile_length": "60 m"})
    assert (results["verdict"], results["values"]["checks_made"]["value"]) == ("none", 0)


@pytest.mark.parametrize(("structure", "verdict"), [("abutment_separate", "pass"), ("abutment_combined", "fail")])
def test_the_origin_of_the_pipes_is_checked_in_words(structure, verdict):
    outcome = outcome_of("sheet-piles.detailing", {"structure": structure, "pipe_origin": "used"})
    (line,) = summarise(outcome, Style("en")).checks
    assert (outcome.verdict, line.comparison, line.utilisation) == (verdict, "used", None)
