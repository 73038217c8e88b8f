import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from support.refusals import assert_refused, warnings_of
from support.running import example, results_of

KIND = "sheet-piles.overall-stability"
RANGE, BAD, MISSING = "out-of-range", "bad-value", "missing"


def uniform_clay(height, embedment, cohesion, friction=0.0):
    strength = {"friction_angle_design": f"{friction} deg", "cohesion_design": f"{cohesion} kPa"}
    soil = {"unit_weight_design": "20 kN/m^3", **strength}
    return {
        "structure": "road_wall",
        "height": f"{height} m",
        "embedment": f"{embedment} m",
        "surcharge": "0 kPa",
        "retained": {"type": "cut", "unit_weight": "18 kN/m^3", **soil},
        "layers": [{"thickness": f"{embedment} m", **soil}],
    }


def factor_of(data):
    return results_of(KIND, data)["values"]["safety_factor"]["value"]


@pytest.mark.parametrize(
    ("changes", "code", "path", "words"),
    [
        ({"height": None, "layers": None}, MISSING, "fe_safety_factor", "finite-element"),
        ({"height": None}, MISSING, "height", "height"),
        ({"embedment": None}, MISSING, "embedment", "embedment"),
        ({"embedment": "25 m"}, BAD, "layers", "add the lower"),
        ({"traffic": None}, MISSING, "surcharge", "exactly one"),
        ({"surcharge": "20 kPa"}, BAD, "surcharge", "exactly one"),
        ({"water_table": "-1 m"}, BAD, "water_table", "at least 0"),
        ({"layers.1.void_ratio": None}, MISSING, "layers[1].void_ratio", "void ratio"),
        ({"retained": {"type": "cut", "unit_weight": "18 kN/m^3"}}, MISSING, "retained.unit_weight_design", "weight"),
        ({**uniform_clay(5, 10, 0), "traffic": None, "water_table": None}, RANGE, "layers", "positive factor"),
    ],
)
def test_refusal(changes, code, path, words):
    assert_refused(KIND, changes, code, path, words)


def test_a_deep_circle_in_clay_gives_the_classical_stability_number():
    # Taylor: 5.52 c / (gamma H) for unlimited depth; the wall keeps the shallower circles out.
    assert factor_of(uniform_clay(4, 16, 40)) * 20 * 4 / 40 == pytest.approx(5.52, rel=0.01)


def test_the_note_says_which_route_was_taken():
    circles, elements = warnings_of(KIND, {}), warnings_of(KIND, {"fe_safety_factor": 1.3})
    assert all(words in circles and words not in elements for words in ("beyond the ODM", "thin weak layer"))
    assert all(words in elements for words in ("not verified here", "take no part"))


def test_the_slice_that_is_shown_is_the_one_that_was_summed(monkeypatch):
    from calcnote.calculations.slip_circles import slices

    made, cut = [], slices.cut
    monkeypatch.setattr(slices, "cut", lambda *arguments: made.append(cut(*arguments)) or made[-1])
    results = results_of(KIND, example(KIND))
    shown = {step["id"]: float(step["result"]) for step in results["steps"] if step["type"] == "formula"}
    critical = made[-1]
    index = abs(critical.x[0] - shown["slice.x_i"]).argmin()
    holding = critical.bishop_holding(results["values"]["safety_factor"]["value"])
    for step, column in (("W_i", critical.weight), ("T_i", critical.driving), ("R_i", holding)):
        assert shown[f"slice.{step}"] == pytest.approx(column[0][index] / 1000, rel=1e-3)


@settings(max_examples=6)
@given(st.floats(3, 8), st.floats(5, 40), st.floats(5, 30))
def test_the_strength_divided_by_the_factor_is_just_enough(height, cohesion, friction):
    factor = factor_of(uniform_clay(height, 10, cohesion, friction))
    reduced = math.degrees(math.atan(math.tan(math.radians(friction)) / factor))
    assert factor_of(uniform_clay(height, 10, cohesion / factor, reduced)) == pytest.approx(1, rel=1e-6)
