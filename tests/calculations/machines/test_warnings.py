"""Each warning, with a near input that must not raise it."""

import pytest

from support.refusals import warnings_of
from support.running import example, results_of

CENTRAL = {"eccentricity": None}
FINE_SAND = {"ground.soil": "sand_fine", "ground.moisture": "saturated"}
WEAK = {"ground.conventional_resistance": "15 tf/m^2"}
CHIPS = {"chips_thickness": "0.2 m"}
APPROXIMATE = {"method": "approximate"}
MASSIVE = {
    "frame": None,
    "axis_level": "13.6 m",
    "installation.gravity_centre_level": "6 m",
    "installation.inertia": "5000 tf*m*s^2",
}

WARNINGS = [
    ("moulding", "unsafe side", {**CENTRAL, "pad.rubber_modulus": "300 tf/m^2"}, CENTRAL),
    (
        "moulding",
        "is not real",
        {**CENTRAL, "pad.rubber_modulus": "300 tf/m^2"},
        {**CENTRAL, "pad.rubber_modulus": "900 tf/m^2"},
    ),
    ("moulding", "200–1000", {"pad.rubber_modulus": "190 tf/m^2"}, {"pad.rubber_modulus": "200 tf/m^2"}),
    (
        "moulding",
        "be isolated",
        {**CENTRAL, **FINE_SAND, "capacity": "10 tf"},
        {**CENTRAL, **FINE_SAND, "capacity": "9 tf"},
    ),
    (
        "moulding",
        "doubtful cell",
        {"capacity": "5 tf", "height_under_machine": "1.5 m"},
        {"capacity": "5 tf", "height_under_machine": "1.6 m"},
    ),
    (
        "moulding",
        "doubtful cell",
        {"capacity": "3 tf", "height_under_machine": "1.55 m"},
        {"capacity": "2.5 tf", "height_under_machine": "1.55 m"},
    ),
    ("moulding", "not checked: height", {"height_under_machine": None}, {}),
    ("moulding", "Neighbouring", {}, {"neighbour_amplitudes": ["0.02 mm"]}),
    ("moulding", "statistical", {"neighbour_amplitudes": ["0.1 mm"] * 2}, {"neighbour_amplitudes": ["0.1 mm"]}),
    ("crusher", "more than the approximate formula; it does not exceed", APPROXIMATE, {}),
    ("crusher", "it exceeds the allowable", {**APPROXIMATE, "allowable_amplitude": "0.125 mm"}, APPROXIMATE),
    ("crusher", "is an input", {"allowable_amplitude": "0.2 mm"}, {}),
    ("mill", "twist of a massive", MASSIVE, {**MASSIVE, "offsets": None}),
    ("mill", "modal sum understates", {**MASSIVE, "intensity": "1 tf*s^0.5"}, MASSIVE),
    ("precast-platform", "2.1 % too low", {}, {"speed_rpm": 2200}),
    ("precast-platform", "be isolated", {"machine_type": "impact", "drop_height": "5 mm"}, {}),
    ("drop-yard", "14 % more chips", {**WEAK, **CHIPS}, WEAK),
    ("drop-yard", "not counted", CHIPS, {**WEAK, **CHIPS}),
    ("drop-yard", "strengthened", FINE_SAND, {**FINE_SAND, "distance": "80 m"}),
    ("drop-yard", "strengthened", {"ground.liquidity_index": 1.1}, {"distance": "10 m"}),
    ("drop-yard", "not checked", {"building": None}, {}),
    ("harmonic", "differ in sign", {"moment": "-1 tf*m"}, {"moment": "1 tf*m"}),
    ("harmonic", "No dynamic load", {"horizontal_force": None, "vertical_force": None}, {"horizontal_force": None}),
    ("detailing", "hardness of the rubber", {"provided.rubber_hardness": None}, {}),
]


@pytest.mark.parametrize(
    ("kind", "words", "raising", "quiet"), WARNINGS, ids=[f"{row[0]}: {row[1]}" for row in WARNINGS]
)
def test_warning(kind, words, raising, quiet):
    kind = f"machines.{kind}"
    assert results_of(kind, example(kind, quiet))["verdict"] != "refused"
    assert words in warnings_of(kind, raising).replace("\u00a0", " ")
    assert words not in warnings_of(kind, quiet).replace("\u00a0", " ")


@pytest.mark.parametrize(
    ("kind", "words"),
    [("mill", "root-mean-square"), ("ground-vibration", "an estimate"), ("pile-foundation", "bearing capacity")],
)
def test_the_limits_of_a_method_are_always_stated(kind, words):
    assert words in warnings_of(f"machines.{kind}", {})
