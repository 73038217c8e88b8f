import pytest

from support.refusals import assert_refused

RANGE, BAD, MISSING = "out-of-range", "bad-value", "missing"
PORTAL = {"offset": "0 m", "stiffness": "9e4 tf/m"}
BY_FRAMES = {"frame.stiffness_horizontal": None, "frame.stiffness_twist": None}
FRAME = {"top_weight": "95 tf", "top_length": "5 m", "stiffness_horizontal": "3e4 tf/m", "stiffness_twist": "2e5 tf*m"}
FORCE = {"force": "5 tf", "speed_rpm": 500}
LAYER = {"thickness": "0.2 m", "side_stiffness": "2000 tf/m^3"}

REFUSALS = {
    "moulding": [
        ({"pad.species": "pine", "capacity": "5 tf"}, RANGE, "pad.species", "clause 5.3"),
        ({"eccentricity": "-6.1 m"}, RANGE, "eccentricity", "outside the base"),
        ({"falling_weight": None}, MISSING, "falling_weight", "falling parts"),
        ({"falling_weight": None, "piston_diameter": "0.9 m"}, MISSING, "air_pressure", "air"),
        ({"drop_height": None}, MISSING, "velocity", "velocity"),
        ({"pad.rubber_modulus": None}, MISSING, "pad.rubber_modulus", "rubber"),
        ({"pad.rubber_modulus": "600 tf/m^2"}, MISSING, "moving_parts_level", "centre of gravity"),
        ({"installation.inertia": None}, MISSING, "installation.inertia", "inertia"),
        ({"ground.soil": "rock"}, RANGE, "ground.soil", "rock or peat"),
    ],
    "crusher": [
        ({"crusher_type": "cone"}, RANGE, "base.length", "clause 8.11"),
        ({"crusher_type": "hammer", "method": "approximate"}, RANGE, "method", "clause 8.10"),
        ({"crusher_type": "hammer"}, MISSING, "hammer_weight", "hammer"),
        ({"foundation_height": "2.9 m"}, RANGE, "foundation_height", "below the top face"),
        ({"base.inertia": "0.01 m^4"}, RANGE, "base", "unstable"),
        ({"crushers": []}, BAD, "crushers", "from 1 to 50"),
        ({"crushers": [{"force": "1 tf", "level": "6 m"}] * 51}, BAD, "crushers", "from 1 to 50"),
        ({"crushers.0.level": None}, MISSING, "crushers[0].level", "line of the force"),
        ({"crushers.0.force": "0 tf"}, BAD, "crushers[0].force", "greater than 0"),
        ({"crushers.0.offset": "1 m"}, MISSING, "installation.torsion_inertia", "vertical axis"),
        ({"frame": FRAME}, MISSING, "bearing_distance", "bearing"),
        ({"speed_rpm": None}, MISSING, "angular_frequency", "frequency"),
        ({"angular_frequency": "25 1/s"}, BAD, "speed_rpm", "given twice"),
    ],
    "mill": [
        ({"speed_rpm": 21.2}, RANGE, "speed_rpm", "critical speed"),
        ({"speed_rpm": None, "angular_frequency": "2.3 1/s"}, RANGE, "angular_frequency", "(152)"),
        ({**BY_FRAMES, "frame.frames": [PORTAL]}, RANGE, "frame.frames", "cannot resist its twist"),
        ({**BY_FRAMES, "frame.frames": [{"offset": "3 m"}]}, MISSING, "frame.frames[0].height", "columns"),
        (BY_FRAMES, MISSING, "frame.stiffness_horizontal", "all frames"),
        ({"frame.top_length": None}, MISSING, "frame.top_length", "top slab"),
        ({"frame": None}, MISSING, "installation.gravity_centre_level", "centre of gravity"),
        ({"mill_type": None}, MISSING, "mill_type", "type of mill"),
        ({"drive": None}, MISSING, "drive", "drive"),
        ({"drive.gear_ratio": None}, MISSING, "drive.gear_ratio", "gear"),
        ({"drum_class": None}, MISSING, "drum_class", "tube"),
        ({"support_weight": None}, MISSING, "support_weight", "support"),
        ({"offsets": []}, BAD, "offsets", "from 1"),
    ],
    "precast-platform": [
        ({"speed_rpm": 2100}, RANGE, "spring_stiffness", "at least 5 times"),
        ({"machine_type": "stamp_sliding"}, MISSING, "stamp_amplitude", "stamp"),
        ({"machine_type": "impact"}, MISSING, "drop_height", "drop"),
        ({"machine_type": "vibro_impact"}, MISSING, "vibrator_force", "vibrator"),
        ({"allowable_amplitude": None}, MISSING, "allowable_amplitude", "allowable"),
    ],
    "drop-yard": [
        ({"ground.soil": "peat"}, RANGE, "ground.soil", "Table 23"),
        ({"ground.soil": "sand_fine"}, MISSING, "ground.moisture", "moisture"),
        ({"ground.liquidity_index": None}, MISSING, "ground.liquidity_index", "liquidity"),
        ({"ground.conventional_resistance": None}, MISSING, "ground.conventional_resistance", "pressure"),
        (
            {"ground.conventional_resistance": "15 tf/m^2", "chips_thickness": "0.2 m", "anvil_area": None},
            MISSING,
            "anvil_area",
            "area",
        ),
        ({"sand_thickness": "-1 m"}, BAD, "sand_thickness", "at least 0"),
    ],
    "harmonic": [
        ({"force_level": None}, MISSING, "force_level", "line of the force"),
        ({"foundation_height": "1.31 m"}, RANGE, "foundation_height", "below the top face"),
        ({"soil_service_factor": None}, MISSING, "soil_service_factor", "service factor"),
    ],
    "ground-vibration": [
        ({"distance": "5.9 m"}, RANGE, "distance", "within the source"),
        ({"angular_frequency": None}, MISSING, "angular_frequency", "frequency"),
    ],
    "pile-foundation": [
        ({"group_factor": 0}, BAD, "group_factor", "greater than 0"),
        ({"group_factor": 1.01}, BAD, "group_factor", "at most 1"),
        ({"pile_mass_share": -0.1}, BAD, "pile_mass_share", "at least 0"),
        ({"piles.count": 2.5}, BAD, "piles.count", "whole"),
        ({"impact.restitution": 1.2}, BAD, "impact.restitution", "at most 1"),
        ({"impact": None}, MISSING, "impact", "impact or harmonic"),
        ({"harmonic": FORCE}, BAD, "harmonic", "one load"),
        ({"impact": None, "harmonic": {"force": "5 tf"}}, MISSING, "harmonic.angular_frequency", "frequency"),
        ({"layers.1.thickness": None}, MISSING, "layers[1].thickness", "thickness"),
        ({"layers.1.bottom": "8 m"}, BAD, "layers[1].bottom", "either"),
        ({"layers.1.thickness": None, "layers.1.bottom": "3 m"}, BAD, "layers[1].bottom", "below its top"),
        ({"layers": [LAYER] * 41}, BAD, "layers", "from 1 to 40"),
    ],
    "detailing": [
        ({"provided.box_depth": "4 m"}, RANGE, "provided.box_depth", "drop_yard"),
        ({"provided.mesh_colour": 1}, "unknown-key", "provided.mesh_colour", "unknown key"),
        ({"context": None}, MISSING, "context.capacity", "capacity"),
        (
            {"provided.wall_horizontal_bar_spacing": "300 mm"},
            MISSING,
            "provided.wall_horizontal_bar_diameter",
            "diameter",
        ),
        ({"machine": "drop_yard", "provided": {"box_depth": "4 m"}}, MISSING, "context.plan_size", "plan"),
        ({"provided.top_mesh_cell": 100}, BAD, "provided.top_mesh_cell", "no unit"),
    ],
}


@pytest.mark.parametrize(
    ("kind", "refusal"),
    [(kind, row) for kind, rows in REFUSALS.items() for row in rows],
    ids=lambda value: value if isinstance(value, str) else value[2],
)
def test_refusal(kind, refusal):
    assert_refused(f"machines.{kind}", *refusal)
