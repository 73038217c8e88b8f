"""One pile in the ground: its bearing capacity, and the hammer or vibrodriver for it."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from support.refusals import assert_refused, warnings_of
from support.running import cases, example_values, results_of

VERTICAL, HAMMER, VIBRO = (f"sheet-piles.{name}" for name in ("vertical-capacity", "hammer", "vibrodriver"))
RANGE, BAD, MISSING = "out-of-range", "bad-value", "missing"
SAND = {"soil": "sand_fine", "thickness": "50 m", "friction_angle": "30 deg", "unit_weight": "10 kN/m^3"}
RING = {"tip": "open_ring", "ring_height": "1 m"}
QUICK = settings(max_examples=20)


@pytest.mark.parametrize(
    ("changes", "code", "path", "words"),
    [
        ({"pipe.fill": "sand_cement"}, RANGE, "pipe.fill", "9.8.1"),
        ({"pipe.fill": "soil_core", "tip": "end_bearing"}, RANGE, "pipe.fill", "9.8.3"),
        ({"tip": "end_bearing"}, MISSING, "tip_resistance", "tip resistance"),
        ({"layers": None}, MISSING, "layers", "soils"),
        ({"layers": []}, BAD, "layers", "add layers"),
        ({"embedment": "17.6 m"}, BAD, "layers", "17.5"),
        ({"layers": [SAND] * 101}, BAD, "layers", "over 100"),
        ({"layers.0.soil": "peat"}, RANGE, "layers[0].side_friction", "only sands"),
        ({"layers.2.soil": "coarse", "layers.2.side_friction": "60 kPa"}, RANGE, "tip_resistance", "only sands"),
        ({"layers.0.soil": None}, MISSING, "layers[0].soil", "soil type"),
        ({"layers.1.liquidity_index": None}, MISSING, "layers[1].liquidity_index", "liquidity"),
        ({"layers.1.liquidity_index": 1.1}, RANGE, "layers[1].side_friction", "Table 7.3"),
        ({"layers.2.liquidity_index": 0.65}, RANGE, "tip_resistance", "Table 7.8"),
        ({"layers.2.liquidity_index": 0.65, "tip": "closed"}, RANGE, "tip_resistance", "Table 7.2"),
        (
            {"layers.2.liquidity_index": 0.45, "layers.2.thickness": "20 m", "embedment": "21 m"},
            RANGE,
            "tip_resistance",
            "dash",
        ),
        ({"embedment": "2.5 m", "tip": "closed"}, RANGE, "tip_resistance", "outside the table"),
        ({"layers": [SAND], "embedment": "37 m", "tip_resistance": "3 MPa"}, RANGE, "layers[0].side_friction", "35"),
        ({"layers": [SAND], "embedment": "4 m"}, RANGE, "tip_resistance", "Table 7.7"),
        ({"layers": [SAND], "layers.0.friction_angle": "22 deg"}, RANGE, "tip_resistance", "Table 7.7"),
        ({"layers": [SAND], "layers.0.friction_angle": None}, MISSING, "layers[0].friction_angle", "friction"),
        ({"layers.2": SAND}, MISSING, "layers[0].unit_weight", "unit weight"),
        ({"tip": "open_ring"}, MISSING, "ring_height", "ring"),
        ({**RING, "ring_thickness": "500 mm"}, BAD, "ring_thickness", "closes the pipe"),
        ({"axial_force": "-1 kN/m"}, BAD, "axial_force", "at least 0"),
    ],
)
def test_vertical_refusal(changes, code, path, words):
    assert_refused(VERTICAL, changes, code, path, words)


@pytest.mark.parametrize(
    ("kind", "changes", "code", "path", "words"),
    [
        (HAMMER, {"jetting": True}, RANGE, "jetting", "10.10"),
        (VIBRO, {"jetting": True}, RANGE, "jetting", "10.10"),
        (HAMMER, {"layers": None, "embedment": None}, MISSING, "soil_resistance", "embedment and layers"),
        (HAMMER, {"embedment": None}, MISSING, "embedment", "embedment"),
        (HAMMER, {"layers": None}, MISSING, "layers", "soils"),
        (HAMMER, {"hammer.type": "hydraulic"}, MISSING, "applicability_factor", "applicability"),
        (HAMMER, {"pipe.yield_resistance": None}, MISSING, "pipe.yield_resistance", "steel"),
        (VIBRO, {"friction_reduction": None}, MISSING, "friction_reduction", "reduction"),
        (VIBRO, {"amplitude": None}, MISSING, "amplitude", "amplitude"),
    ],
)
def test_driving_refusal(kind, changes, code, path, words):
    assert_refused(kind, changes, code, path, words)


@pytest.mark.parametrize(
    ("kind", "changes", "words"),
    [
        (VERTICAL, {"embedment": "10.4 m"}, "not assured"),
        (VERTICAL, {"tip": "closed", "lock_perimeter": "0.3 m"}, "open piles only"),
        (HAMMER, {"driving_stress": None}, "not verified"),
        (HAMMER, {"soil_resistance": "2000 kN"}, "layers are not used"),
        (HAMMER, {"pile_length": "10 m"}, "exceeds the length"),
    ],
)
def test_a_warning_comes_only_with_its_cause(kind, changes, words):
    assert words in warnings_of(kind, changes)
    assert words not in warnings_of(kind, {})


def test_a_given_value_silences_the_warning_about_its_default():
    assert "confirm" in warnings_of(VERTICAL, {"gamma_c": 1})
    assert "confirm" not in warnings_of(VERTICAL, {"gamma_c": 1, "gamma_tip": 1, "gamma_side": 1})
    assert "not assured" not in warnings_of(VERTICAL, {"embedment": "10.4 m", "tip_resistance": "1 MPa"})
    assert "concrete piles" in warnings_of(HAMMER, {})
    assert "concrete piles" not in warnings_of(HAMMER, {"eta": "5000 kPa"})


def test_the_printed_pile_enters_its_layer_too_little():
    # 0.8 * 1530 * 1.169 of 2813 kN.
    (warning,) = [
        text
        for text in results_of(VERTICAL, cases()["sheet-piles/vertical-capacity-printed"]["input"])["warnings"]
        if "not assured" in text
    ]
    assert ("1.7" in warning, "51" in warning) == (True, True)


def test_a_tip_on_a_boundary_stands_in_the_upper_layer():
    # Loam, I_L = 0.35, halfway between 7 and 10 m: (675 + 875) / 2.
    assert example_values(VERTICAL, {"embedment": "8.5 m"})["tip_resistance"] == pytest.approx(775)


@QUICK
@given(st.floats(8.6, 16), st.floats(0.1, 1.5))
def test_a_deeper_pile_in_one_layer_carries_more(depth, more):
    shallow, deep = (example_values(VERTICAL, {"embedment": f"{at} m"}) for at in (depth, depth + more))
    assert deep["bearing_capacity"] > shallow["bearing_capacity"]


@QUICK
@given(st.floats(0.01, 11))
def test_the_plug_adds_its_friction_and_the_lock_25_kn_a_metre(length):
    def resistance(changes):
        return example_values(HAMMER, changes)["driving_resistance"]

    assert resistance({"plug_height": "0 m"}) < resistance({"plug_height": f"{length} m"}) <= resistance({})
    assert resistance({"lock_length": f"{length} m"}) - resistance({"lock_length": "0 m"}) == pytest.approx(25 * length)


@pytest.mark.parametrize("soil", ["peat", None])
def test_a_layer_with_its_own_side_friction_needs_no_tabulated_soil(soil):
    given = {"layers.0.side_friction": "5 kPa"}
    assert example_values(VERTICAL, {**given, "layers.0.soil": soil}) == example_values(VERTICAL, given) != {}
