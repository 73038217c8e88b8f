import pytest

from support.refusals import assert_refused, warnings_of
from support.running import example, results_of

HAMMER = "machines.hammer"
RANGE, BAD, MISSING = "out-of-range", "bad-value", "missing"
ROCKING = {"installation.gravity_centre_level": "1.8 m", "installation.inertia": "90 tf*m*s^2"}
BY_R0 = {"ground.design_resistance": None, "ground.conventional_resistance": "30 tf/m^2"}


@pytest.mark.parametrize(
    ("changes", "code", "path", "words"),
    [
        ({"falling_weight": "10 tf"}, RANGE, "falling_weight", "clause 4.13"),
        ({"falling_weight": "98.0665 kN"}, RANGE, "falling_weight", "clause 4.13"),
        ({"ground.soil": "sand_silty", "ground.moisture": "saturated"}, RANGE, "ground.soil", "clause 4.13"),
        ({"ground.soil": "peat"}, RANGE, "ground.soil", "rock or peat"),
        ({"ground.soil": "rock"}, RANGE, "ground.soil", "(49)"),
        ({"eccentricities": ["0 m", "-2.9 m"]}, RANGE, "eccentricities[1]", "outside the base"),
        ({**ROCKING, "eccentricities": ["1 m"], "base.inertia": "0.01 m^4"}, RANGE, "base", "unstable"),
        ({"eccentricities": ["1 m"]}, MISSING, "installation.gravity_centre_level", "centre of gravity"),
        ({"ground.soil": "sand_fine"}, MISSING, "ground.moisture", "moisture"),
        ({"ground.liquidity_index": None}, MISSING, "ground.liquidity_index", "liquidity"),
        ({"ground.design_resistance": None}, MISSING, "ground.design_resistance", "pressure"),
        (BY_R0, MISSING, "ground.unit_weight", "unit weight"),
        ({"drop_height": None}, MISSING, "velocity", "velocity"),
        ({"action": None}, MISSING, "action", "action"),
        ({"piston_area": None}, MISSING, "piston_area", "piston"),
        ({"min_under_anvil_thickness": None}, MISSING, "min_under_anvil_thickness", "least thickness"),
        ({"installation": {"parts": [{"weight": "5 tf", "void": True}]}}, BAD, "installation.parts", "positive"),
        ({"installation": {"parts": [{"unit_weight": "2.4 tf/m^3"}]}}, BAD, "installation.parts[0]", "three sizes"),
        ({"eccentricities": []}, BAD, "eccentricities", "[0 m]"),
        ({"restitution": 1.1}, BAD, "restitution", "at most 1"),
        ({"pad.thickness": "0 m"}, BAD, "pad.thickness", "greater than 0"),
    ],
)
def test_refusal(changes, code, path, words):
    assert_refused(HAMMER, changes, code, path, words)


def test_a_group_is_warned_of_coinciding_blows():
    # Three equal amplitudes: 3 / (0.7 * sqrt(3)).
    assert "2.47 times the design value and above the allowable" in warnings_of(HAMMER, {"eccentricities": ["0 m"] * 3})


def test_what_is_left_out_is_said():
    bare = {"under_anvil_thickness": None, "min_under_anvil_thickness": None}
    assert "not checked" in warnings_of(HAMMER, bare)
    assert "Neighbouring" in warnings_of(HAMMER, {})
    assert "Neighbouring" not in warnings_of(HAMMER, {"neighbour_amplitudes": ["0.1 mm"]})


def test_the_same_input_in_other_units_gives_the_same_results():
    in_si = {"falling_weight": "29.41995 кН", "steam_pressure": "0,6864655 МПа", "pad.thickness": "600 мм"}
    assert results_of(HAMMER, example(HAMMER, in_si)) == results_of(HAMMER, example(HAMMER))


def test_the_printed_units_follow_the_choice_and_not_the_input():
    pressures = [results_of(HAMMER, example(HAMMER), system=system)["values"]["pressure"] for system in ("si", "tf")]
    assert [pressure["unit"] for pressure in pressures] == ["kPa", "tf/m^2"]
    assert pressures[0]["value"] == pytest.approx(9.80665 * pressures[1]["value"])
