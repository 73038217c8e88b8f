"""Which side of a rule owns a value that lies on its bound."""

import pytest

from support.running import example, results_of


def results(kind, changes):
    return results_of(f"machines.{kind}", example(f"machines.{kind}", changes), system="tf")


@pytest.mark.parametrize(
    ("ram", "index", "distance"),
    [
        ("2.99 tf", 0.5, 40),
        ("3 tf", 0.5, 60),
        ("68.64655 kN", 0.5, 80),
        ("5 tf", -0.01, 40),
        ("5 tf", 0, 60),
        ("5 tf", 1, 60),
        ("5 tf", 1.01, 80),
    ],
)
def test_distance_from_a_drop_yard(ram, index, distance):
    found = results("drop-yard", {"ram_weight": ram, "ground.liquidity_index": index})
    assert found["values"]["min_distance"]["value"] == distance


@pytest.mark.parametrize(("height", "resistance", "scheme"), [(6, 20, 1), (6, 19.9, 2), (6.01, 20, 3), (6.01, 19.9, 4)])
def test_scheme_of_a_drop_yard(height, resistance, scheme):
    found = results(
        "drop-yard", {"drop_height": f"{height} m", "ground.conventional_resistance": f"{resistance} tf/m^2"}
    )
    assert found["values"]["scheme"]["value"] == scheme


@pytest.mark.parametrize(
    ("hardness", "verdict"), [(29, "fail"), (30, "pass"), (37, "pass"), (45, "pass"), (46, "fail")]
)
def test_a_rule_with_two_limits_is_one_check(hardness, verdict):
    found = results("detailing", {"provided": {"rubber_hardness": hardness}})
    assert [(check["id"], check["verdict"]) for check in found["checks"]] == [("rubber_hardness", verdict)]
    assert found["values"]["checks_failed"]["value"] == (verdict == "fail")


def test_detailing_with_nothing_provided_has_no_verdict():
    assert results("detailing", {"provided": {}})["verdict"] == "none"


def test_two_speeds_that_agree_are_taken_as_the_circular_one():
    circular = {"angular_frequency": "17.8 1/s"}
    assert results("crusher", circular)["checks"] == results("crusher", {**circular, "speed_rpm": None})["checks"]


def test_a_mill_of_known_intensity_needs_no_type():
    known = {"intensity": "0.08 tf*s^0.5"}
    found = results("mill", {**known, "mill_type": None})
    assert found["verdict"] == "pass"
    assert found["values"] == results("mill", known)["values"]
