import pytest

from support.refusals import assert_refused, warnings_of
from support.running import example, results_of

RANGE, BAD, MISSING = "out-of-range", "bad-value", "missing"


def points(*pairs):
    return [{"offset": f"{x} m", "level": f"{y} m"} for x, y in pairs]


def sand(**changes):
    layer = {"thickness": "9 m", "unit_weight": "18 kN/m^3", "submerged_unit_weight": "10 kN/m^3"}
    return [{**layer, "friction_angle": "30 deg", **changes}]


def heads(*offsets):
    return [{"offset": f"{x} m", "head": "3 m"} for x in offsets]


ROCK = {"soil": "rock", "rock_category": 2}
AT_REST = {"pressure_state": "at_rest"}
HEEL = points((4, 0), (4, 1), (0, 1), (0, 9))
BY_TABLE = {"layers.0.friction_angle": None, "layers.0.void_ratio": 0.55}
BY_PHASES = {"layers.2.submerged_unit_weight": None, "layers.2.porosity": 0.4}
FORCES = dict.fromkeys(
    ("front_face", "back_face", "backfill_level", "layers", "surcharge", "water_back", "water_front")
)
DIRECT = {**FORCES, "thickness": "1 m", "moment": "100 kN*m/m"}
ON_ROCK = {"soil": "rock", "width": "7 m", "contour": None, "allowable_gradient": None}

REFUSALS = {
    "retaining-wall": [
        ({"front_face.0.offset": "0.2 m"}, BAD, "front_face[0].offset", "origin"),
        ({"back_face.0.level": "0.2 m"}, BAD, "back_face[0].level", "level 0 m"),
        ({"back_face.2.level": "0.5 m"}, BAD, "back_face[2].level", "upwards"),
        ({"back_face.3.level": "7.5 m"}, BAD, "back_face[3].level", "one level"),
        ({"back_face.3.offset": "1 m"}, BAD, "back_face", "cross"),
        ({"front_face": points((0, 0))}, BAD, "front_face", "2 to 50"),
        ({"combinations": []}, BAD, "combinations", "1 to 50"),
        ({"combinations.0.loads": [{}] * 51}, BAD, "combinations[0].loads", "0 to 50"),
        ({"combinations.1.water_back": "7.1 m"}, RANGE, "combinations[1].water_back", "overflow"),
        ({"combinations.0.water_front": "8 m"}, RANGE, "combinations[0].water_front", "overflow"),
        ({"structure_class": "II"}, RANGE, "combinations[0].uplift_heads", "clause 1.22"),
        ({"combinations.0.uplift_heads": heads(0, 5)}, BAD, "combinations[0].uplift_heads", "5.6 m"),
        ({"combinations.0.uplift_heads": heads(0, 4, 2, 5.6)}, BAD, "combinations[0].uplift_heads", "in order"),
        ({"material": "masonry"}, MISSING, "wall_unit_weight", "unit weight"),
        ({"front_soil.level": "8 m"}, BAD, "front_soil.level", "above the top"),
        ({"front_soil.submerged_unit_weight": None}, MISSING, "front_soil.submerged_unit_weight", "submerged"),
        ({"slab.heel_length": "4 m"}, BAD, "slab", "exceed"),
        ({"slab.thickness": "7 m"}, BAD, "slab.thickness", "below the backfill"),
        ({"foundation.soil": "peat"}, RANGE, "foundation.soil", "peat"),
        ({"foundation.friction_angle": None}, MISSING, "foundation.friction_angle", "friction"),
        ({"foundation.friction_angle": "0 deg"}, BAD, "foundation.friction_angle", "greater than 0"),
        ({"foundation.submerged_unit_weight": None}, MISSING, "foundation.submerged_unit_weight", "submerged"),
        ({"foundation.rock_category": 1}, BAD, "foundation.rock_category", "only for a rock"),
        ({"foundation.area_factor": 0.8}, BAD, "foundation.area_factor", "only for a rock"),
        ({"foundation": {"soil": "rock"}}, MISSING, "foundation.rock_category", "category"),
        ({"foundation": {**ROCK, "friction_coefficient": 0.7}}, BAD, "foundation.friction_coefficient", "either"),
        (
            {"foundation": {**ROCK, "uplift_relief": {"type": "drain", "offset": "5.6 m"}}},
            RANGE,
            "foundation.uplift_relief.offset",
            "within the base",
        ),
        ({"backfill_slope": "-35 deg"}, RANGE, "backfill_slope", "steeper"),
    ],
    "earth-pressure": [
        ({"backfill_level": "9.5 m"}, RANGE, "backfill_level", "above the top"),
        ({"water_back": "9.5 m"}, RANGE, "water_back", "overflow"),
        ({"layers.2.thickness": "2 m"}, RANGE, "layers", "1 m is lacking"),
        ({"layers.0.bottom": "3 m"}, BAD, "layers[0].bottom", "either"),
        ({"layers.0.thickness": None}, MISSING, "layers[0].thickness", "thickness"),
        ({"layers.1.thickness": None, "layers.1.bottom": "3 m"}, BAD, "layers[1].bottom", "below the one before"),
        ({"layers.0.soil": "peat"}, RANGE, "layers[0].soil", "peat"),
        ({"layers.0.soil": "rock"}, BAD, "layers[0].soil", "not rock"),
        ({"layers.0.friction_angle": "51 deg"}, BAD, "layers[0].friction_angle", "at most 50"),
        ({"layers.0.wall_friction_angle": "31 deg"}, BAD, "layers[0].wall_friction_angle", "exceed"),
        ({"layers.0.unit_weight": None}, MISSING, "layers[0].unit_weight", "unit weight"),
        ({"water_back": "4 m"}, MISSING, "layers[1].submerged_unit_weight", "submerged"),
        ({**BY_PHASES, "layers.2.solids_unit_weight": "9 kN/m^3"}, RANGE, "layers[2].solids_unit_weight", "heavier"),
        ({"layers.0.friction_angle": None}, MISSING, "layers[0].friction_angle", "friction"),
        ({**BY_TABLE, "layers.0.soil": "clay"}, RANGE, "layers[0].friction_angle", "Table 8"),
        ({**BY_TABLE, "layers.0.void_ratio": 0.4}, RANGE, "layers[0].friction_angle", "Table 8"),
        ({**BY_TABLE, "layers.0.void_ratio": 0.71}, RANGE, "layers[0].friction_angle", "Table 8"),
        (
            {**BY_TABLE, "layers.0.soil": "sandy_loam", "layers.0.saturation": 0.5},
            RANGE,
            "layers[0].friction_angle",
            "Table 8",
        ),
        ({**AT_REST, "layers.0.soil": "coarse"}, MISSING, "layers[0].at_rest_coefficient", "at rest"),
        ({**AT_REST, "backfill_slope": "5 deg"}, RANGE, "backfill_slope", "level backfill"),
        ({**AT_REST, "back_face.2.offset": "3.5 m"}, RANGE, "back_face", "crosses the vertical"),
        (
            {"back_face": points((4, 0), (4, 1), (1, 1), (5, 9)), "flat_scheme": "vertical_plane"},
            RANGE,
            "back_face",
            "crosses",
        ),
        ({"backfill_slope": "5 deg"}, RANGE, "layers[1].cohesion", "walls.trial-wedge"),
        ({"backfill_slope": "-20 deg", "layers": sand(), "water_back": "8.8 m"}, RANGE, "water_back", "lowest point"),
        ({"backfill_slope": "-20 deg", "layers": sand(thickness="0.2 m") + sand()}, RANGE, "layers[0]", "lowest point"),
        (
            {"backfill_slope": "-20 deg", "layers": sand(), "back_face": points((4, 0), (4, 8.5), (0, 8.5), (0, 9))},
            RANGE,
            "backfill_slope",
            "cuts the wall",
        ),
        ({"backfill_slope": "-30 deg", "layers": sand(), "back_face": HEEL}, RANGE, "back_face", "does not hold"),
        ({"back_face": points((1, 0), (1, 5), (3, 5), (3, 9))}, RANGE, "back_face", "overhangs"),
        ({"layers.1.friction_angle": "0 deg"}, RANGE, "back_face", "must be vertical"),
    ],
    "trial-wedge": [
        ({"backfill_slope": "33 deg"}, RANGE, "backfill_slope", "steeper"),
        ({"back_inclination": "67 deg"}, RANGE, "back_inclination", "walls.earth-pressure"),
        ({"back_inclination": "-58 deg"}, RANGE, "back_inclination", "overhangs"),
        ({"wall_friction_angle": "33 deg"}, BAD, "wall_friction_angle", "exceed"),
        ({"surface": points((3, 1), (2, 1))}, BAD, "surface[1].offset", "increase"),
        ({"surface": points((0.5, -5))}, BAD, "surface", "cuts the back"),
        ({"strips.0.end": "3 m"}, BAD, "strips[0].end", "beyond its start"),
        (
            {"back_inclination": "-20 deg", "pit_slope": {"angle": "80 deg", "friction_angle": "20 deg"}},
            RANGE,
            "pit_slope.angle",
            "no wedge",
        ),
        (
            {"backfill_slope": "30 deg", "pit_slope": {"angle": "25 deg", "friction_angle": "15 deg"}},
            RANGE,
            "pit_slope.angle",
            "no wedge",
        ),
    ],
    "passive-pressure": [({"wall_friction_angle": "7.4 deg"}, RANGE, "wall_friction_angle", "a third")],
    "uplift": [
        ({"structure_class": 2}, RANGE, "structure_class", "clause 1.25"),
        ({"structure_class": None}, MISSING, "structure_class", "class"),
        ({"contour": None}, MISSING, "contour", "contour"),
        ({"contour": points((7, 0), (0, 0))}, BAD, "contour", "from the front"),
        ({"contour.6.level": "2.5 m"}, RANGE, "contour[6].level", "lower water level"),
        ({"uplift_relief": {"type": "drain", "offset": "3 m"}}, BAD, "uplift_relief", "only for a rock"),
        ({**ON_ROCK, "width": None}, MISSING, "width", "width"),
        ({**ON_ROCK, "allowable_gradient": 0.3}, BAD, "allowable_gradient", "only for soil"),
        ({**ON_ROCK, "uplift_relief": {"type": "curtain", "offset": "8 m"}}, RANGE, "uplift_relief.offset", "within"),
    ],
    "stability": [
        ({"base_inclination": "21 deg"}, BAD, "base_inclination", "at most 20"),
        ({"uplift_offset": None}, MISSING, "uplift_offset", "uplift"),
        ({"uplift_offset": "8 m"}, BAD, "uplift_offset", "outside the base"),
        ({"loads.3.role": "front_active"}, BAD, "loads[3].horizontal", "negative"),
        ({"loads": []}, BAD, "loads", "1 to 50"),
    ],
    "base-pressure": [
        ({"axial_force": "0 kN"}, BAD, "axial_force", "greater than 0"),
        ({"moment": "-5200 kN*m"}, RANGE, "moment", "outside the base"),
        (
            {"slab": {"thickness": "1 m", "elastic_modulus": "24000 MPa"}},
            MISSING,
            "foundation.deformation_modulus",
            "modulus",
        ),
        ({"foundation.unit_weight": None}, MISSING, "foundation.unit_weight", "unit weight"),
    ],
    "section": [
        ({"moment": "100 kN*m/m"}, BAD, "moment", "either"),
        ({"layers": None}, MISSING, "layers", "layers"),
        ({"steel_yield": None}, MISSING, "steel_yield", "yield"),
        ({"cover": "0.4 m"}, BAD, "cover", "tension half"),
        ({"loads": [{"vertical": "-200 kN/m"}]}, RANGE, "loads", "not in tension"),
        ({"material": "concrete", "tensile_strength": None}, MISSING, "tensile_strength", "tensile"),
        ({**DIRECT, "moment": None}, MISSING, "moment", "moment"),
        ({**DIRECT, "material": "masonry"}, RANGE, "axial_force", "must be compressed"),
        ({**DIRECT, "material": "concrete", "structure_class": 1, "axial_force": "400 kN/m"}, RANGE, "moment", "3.31"),
    ],
    "deep-sliding": [
        ({"eccentricity": "-3.5 m"}, RANGE, "eccentricity", "outside the base"),
        (
            {"layers": [{"thickness": "5 mm", "unit_weight": "10 kN/m^3", "friction_angle": "20 deg"}]},
            RANGE,
            "layers",
            "too thin",
        ),
    ],
    "settlement": [
        ({"back_surcharge_width": None}, MISSING, "back_surcharge_width", "width"),
        ({"layers.2.thickness": "3 m"}, RANGE, "layers", "rigid_bottom"),
        ({"layers.2.thickness": "999 m"}, RANGE, "layers", "1000 m"),
    ],
    "elastic-reaction": [
        ({"water_front": "16 m"}, RANGE, "water_front", "overflow"),
        ({"soil": None}, MISSING, "subgrade_modulus", "subgrade"),
        ({"soil": "loam"}, RANGE, "soil", "cohesive"),
        ({"soil": "sand_silty"}, RANGE, "subgrade_modulus", "Table 5"),
        ({"height": "9 m", "water_front": None}, RANGE, "subgrade_modulus", "Table 5"),
        ({"height": "25 m", "soil": "sand_fine", "density": "loose"}, RANGE, "subgrade_modulus", "Table 5"),
    ],
    "cell-pressure": [
        ({"wall_friction_angle": "0 deg"}, BAD, "wall_friction_angle", "greater than 0"),
        ({"wall_friction_angle": "33 deg"}, BAD, "wall_friction_angle", "exceed"),
    ],
}


@pytest.mark.parametrize(
    ("kind", "changes", "code", "path", "words"), [(kind, *row) for kind, rows in REFUSALS.items() for row in rows]
)
def test_refusal(kind, changes, code, path, words):
    assert_refused(f"walls.{kind}", changes, code, path, words)


WEAK_FLOOR = [{"thickness": "60 m", "unit_weight": "9 kN/m^3", "friction_angle": "0 deg", "cohesion": "20 kPa"}]
OPENING = {"foundation": ROCK, "layers.0.soil": "loam", "layers.1.soil": "clay", "combinations.1.water_front": None}


@pytest.mark.parametrize(
    ("kind", "changes", "words"),
    [
        ("retaining-wall", {"combinations.1.surcharge_over_heel": True}, "(up to 68 kN/m) is counted as holding"),
        ("retaining-wall", {"length": "16.8 m"}, "three widths"),
        (
            "retaining-wall",
            {"combinations.0.water_front": "7 m", "combinations.0.water_back": None},
            "into the backfill",
        ),
        ("retaining-wall", OPENING, "Water in the gap"),
        ("retaining-wall", {"backfill_slope": "10 deg", "foundation.plane_shear_limit": 1}, "slope beyond the heel"),
        ("earth-pressure", BY_TABLE, "preliminary design"),
        ("earth-pressure", {"layers.1.wall_friction_angle": "10 deg"}, "hides adhesion"),
        ("earth-pressure", AT_REST, "need test values"),
        (
            "earth-pressure",
            {**AT_REST, "layers.0.at_rest_coefficient": 0.3},
            "0.3 is less than the active coefficient 0.3333",
        ),
        ("trial-wedge", {"cohesion": "9 kPa"}, "about 9 kN/m"),
        ("passive-pressure", {"wall_friction_angle": "7 deg"}, "overstates"),
        ("base-pressure", {"foundation.soil": "loam", "moment": "2700 kN*m"}, "theory of elasticity"),
        ("base-pressure", {"axial_force": "7000 kN"}, "outside the tables"),
        ("base-pressure", {"moment": "1400 kN*m"}, "eccentricity is too large"),
        ("section", {"material": "concrete"}, "calculated steel"),
        ("deep-sliding", {"layers": WEAK_FLOOR, "back_overburden": "300 kPa", "shear": None}, "edge of the search"),
        ("settlement", {"depth_ratio": 0.3, "rigid_bottom": True}, "ratio of 0.2"),
        ("cell-pressure", {"lateral_coefficient": None}, "Rigid cells"),
    ],
)
def test_a_warning_appears_only_when_it_applies(kind, changes, words):
    quiet = {"depth_ratio": 0.2, "rigid_bottom": True} if kind == "settlement" else {}
    assert words in warnings_of(f"walls.{kind}", changes).replace("\u00a0", " ")
    assert words not in warnings_of(f"walls.{kind}", quiet).replace("\u00a0", " ")


def test_ground_that_nothing_drives_forward_passes_no_check():
    kind = "walls.deep-sliding"
    results = results_of(kind, example(kind, {"front_overburden": "400 kPa", "shear": "-3000 kN/m"}))
    assert (results["verdict"], results["values"]) == ("none", {})
    assert "deep sliding is not checked" in results["warnings"][0]
