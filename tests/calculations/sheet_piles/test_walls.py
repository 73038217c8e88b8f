import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcnote.calculations.core.record import Figure, Repeat
from calcnote.calculations.sheet_piles.wall import mesh
from calcnote.calculations.sheet_piles.wall import symbols as w
from support.refusals import assert_refused, warnings_of
from support.running import case_outcome, cases, example, example_values, outcome_of, results_of

WALL, ABUTMENT = "sheet-piles.road-wall", "sheet-piles.abutment"
RANGE, BAD, MISSING = "out-of-range", "bad-value", "missing"
QUICK = {"embedment": "12 m", "mesh": "coarse"}
CUT = {"retained": cases()["sheet-piles/road-wall-printed"]["input"]["retained"]}
ZONE = {"reinforced_zone": {"top": "0 m", "bottom": "4 m"}}
ANCHOR = {"depth": "1 m", "spacing": "2 m", "axial_stiffness": "160 MN", "free_length": "12 m", "capacity": "550 kN"}


def failed(kind, changes):
    return {check["id"] for check in results_of(kind, example(kind, changes))["checks"] if check["verdict"] == "fail"}


@pytest.mark.parametrize(
    ("changes", "code", "path", "words"),
    [
        ({"structure_class": "ks_3"}, RANGE, "structure_class", "clause 5.2"),
        ({"seismic_intensity": 10}, RANGE, "seismic_intensity", "clause 5.2"),
        ({"layers.2.unstable": True}, RANGE, "layers[2].unstable", "clause 9.7"),
        ({"layers.1.weak": True}, RANGE, "layers[1].weak", "3 m thick"),
        (
            {"layers.0.weak": True, "layers.1.weak": True, "layers.0.thickness": "1 m", "layers.1.thickness": "0.6 m"},
            RANGE,
            "layers[0].weak",
            "1.6 m thick",
        ),
        ({"height": "8.01 m"}, RANGE, "height", "clause 7.1"),
        ({**ZONE, "height": "10.1 m"}, RANGE, "height", "too high"),
        ({**CUT, "height": "9 m"}, RANGE, "height", "half the face"),
        ({**CUT, "height": "12.1 m", "retained.cohesion_design": "90 kPa"}, RANGE, "height", "too high"),
        ({"embedment": "19.5 m"}, BAD, "layers", "needed to 19.5 m"),
        ({"layers": example(WALL)["layers"][:1]}, BAD, "layers", "needed to 5 m"),
        ({"layers": []}, BAD, "layers", "at least one"),
        ({"layers": example(WALL)["layers"] * 34}, BAD, "layers", "over 100"),
        ({"traffic": None}, MISSING, "surcharge", "exactly one"),
        ({"surcharge": "20 kPa"}, BAD, "surcharge", "exactly one"),
        ({"water_table": "-1 m"}, BAD, "water_table", "at least 0"),
        ({"layers.0.void_ratio": None}, MISSING, "layers[0].void_ratio", "void ratio"),
        ({"layers.1.subgrade_group": None}, MISSING, "layers[1].subgrade_coefficient", "subgrade"),
        ({"layers.0.friction_angle_design": None}, MISSING, "layers[0].friction_angle_design", "design friction"),
        ({"layers.0.unit_weight": None}, MISSING, "layers[0].unit_weight", "unit weight"),
        ({"pipe.yield_resistance": None}, MISSING, "pipe.yield_resistance", "steel"),
        ({**CUT, "retained.friction_angle": None}, MISSING, "retained.friction_angle", "retained"),
        ({"retained.cohesion": "5 kPa"}, BAD, "retained.cohesion", "type: cut"),
        ({"reinforced_zone": {"top": "2 m", "bottom": "2 m"}}, BAD, "reinforced_zone.bottom", "below its top"),
        ({"reinforced_zone": {"top": "5 m", "bottom": "6 m"}}, BAD, "reinforced_zone.top", "above the front"),
        ({"anchors": [{**ANCHOR, "depth": "5 m"}]}, BAD, "anchors[0].depth", "exposed part"),
        ({"anchors": [ANCHOR] * 11}, BAD, "anchors", "over 10"),
    ],
)
def test_refusals_of_a_wall(changes, code, path, words):
    assert_refused(WALL, changes, code, path, words)


@pytest.mark.parametrize(
    ("changes", "code", "path", "words"),
    [
        (CUT, RANGE, "retained.type", "embankment"),
        ({"surcharge": "10 kPa"}, "unknown-key", "surcharge", "unknown key"),
        ({"head_height": "4.3 m"}, RANGE, "height", "too high"),
        ({"slab_length": None}, MISSING, "slab_length", "approach slab"),
        ({"slab_length": "8.1 m"}, RANGE, "slab_length", "Table В2"),
        ({"combinations.2.limit_state": "uls"}, BAD, "combinations", "both limit states"),
        ({"combinations": []}, BAD, "combinations", "both limit states"),
        ({"combinations": example(ABUTMENT)["combinations"] * 11}, BAD, "combinations", "over 30"),
    ],
)
def test_refusals_of_an_abutment(changes, code, path, words):
    assert_refused(ABUTMENT, changes, code, path, words)


@pytest.mark.parametrize(
    "changes",
    [
        {"height": "8 m"},
        {**ZONE, "height": "10 m"},
        {**CUT, "height": "12 m", "retained.cohesion_design": "45 kPa"},
        {"layers.1.weak": True, "layers.1.thickness": "1.5 m", "seismic_intensity": 9},
    ],
)
def test_limits_are_inclusive(changes):
    assert results_of(WALL, example(WALL, {**QUICK, **changes}))["errors"] == []


@pytest.mark.parametrize(
    ("kind", "changes", "words"),
    [
        (WALL, {"seismic_intensity": 7}, "seismic design is not verified"),
        (WALL, {"pipe.clear_gap": "2460 mm"}, "overstated 1.33 times"),
        (WALL, {"layers.0.subgrade_coefficient": "1500 kN/m^4"}, "outside the usual range"),
        (WALL, ZONE, "its own design is not verified"),
        (WALL, {"anchors": [{**ANCHOR, "inclination": "15 deg"}]}, "vertical capacity"),
        (WALL, {"embedment": None, "layers.2.thickness": "1 m"}, "No embedment up to 8 m"),
        (ABUTMENT, {"combinations": None}, "pressure on the head is left out"),
        (ABUTMENT, {f"combinations.{index}.slab_traffic": False for index in (0, 1)}, "the ODM requires that load"),
    ],
)
def test_a_warning_comes_only_with_its_cause(kind, changes, words):
    assert words in warnings_of(kind, {**QUICK, **changes})
    assert words not in warnings_of(kind, QUICK)


def test_the_ground_is_verified_only_by_a_limit_near_or_below_the_toe():
    assert "below it is not verified" in warnings_of(WALL, {**QUICK, "layers.1.min_friction_angle": "15 deg"})
    assert "below it is not verified" not in warnings_of(WALL, {**QUICK, "layers.2.min_friction_angle": "15 deg"})
    assert failed(WALL, {**QUICK, "layers.0.min_friction_angle": "30 deg"}) == {"base_soil"}


def test_the_printed_wall_is_reproduced_node_by_node():
    """Tables В5 and В6 of the ODM, from the top node down."""
    record = case_outcome("sheet-piles/road-wall-printed").calculated[0].record
    tables = [entry.rows for entry in record.entries if isinstance(entry, Repeat) and entry.id.endswith(".nodes")]
    ultimate, service = (
        {key: [row.values[key] / 1e3 for row in rows[-20:]] for key in (w.P_lim, w.P_z)} for rows in tables
    )

    def printed(row, within):
        return pytest.approx([float(number) for number in row.split()], abs=within)

    assert ultimate[w.P_lim] == printed(
        "-12 12.7 37.5 62.4 87.4 36.5 44.7 53 61.4 69.8 168.4 285 305.4 325.8 346.1 366.9 387.4 407.9 428.4 449", 0.5
    )
    assert service[w.P_lim] == printed(
        "48 75 102 129.1 156.3 55.3 64.4 73.5 82.6 91.8 190.7 308 330 351.9 374 395.9 418 440 462 484", 0.5
    )
    assert ultimate[w.P_z][10:] == printed("137.4 48.9 -29 -70.8 -84.1 -78.3 -61.4 -39.1 -14.2 12.8", 4.7)


def test_a_long_wall_in_elastic_ground_follows_the_closed_form():
    """The factors are those of an endless pile in a bed that stiffens in proportion to depth."""
    strong = {**example(WALL)["layers"][2], "thickness": "40 m", "cohesion": "290 kPa", "cohesion_design": "290 kPa"}
    found = example_values(
        WALL, {"layers": [strong], "embedment": "25 m", "reinforced_zone": {"top": "0.1 m", "bottom": "5 m"}}
    )
    stiffness, force, moment = 1e3 * found["bending_stiffness"], found["active_force"], found["active_moment"]
    alpha, arm = (7000 / stiffness) ** 0.2, moment / force
    sway = (2.429 * force / alpha + 1.619 * moment) / (alpha**2 * stiffness)
    turn = (1.619 * force / alpha + 1.747 * moment) / (alpha * stiffness)
    top = sway + 5 * turn + force * arm**2 * (3 * 5 - arm) / (6 * stiffness)
    assert (found["steps_uls"], found["top_displacement_uls"]) == (1, pytest.approx(1e3 * top, rel=1e-3))


def test_the_fine_mesh_has_converged(monkeypatch):
    fine = example_values(WALL, {"embedment": "9.5 m"})
    monkeypatch.setattr(mesh, "_FINE_STEP", 0.025)
    finer = example_values(WALL, {"embedment": "9.5 m"})
    assert finer["limit_load_first"] != fine["limit_load_first"]
    for key in ("max_moment", "max_shear", "top_displacement", "top_displacement_uls"):
        assert fine[key] == pytest.approx(finer[key], rel=2e-3)
    assert fine["fixed_length_uls"] == pytest.approx(finer["fixed_length_uls"], abs=0.1)


def test_the_search_gives_the_least_embedment_and_the_results_of_that_embedment():
    found = example_values(WALL, {})
    assert found["pile_length"] == 5 + found["embedment"]
    assert found == pytest.approx(example_values(WALL, {"embedment": f"{found['embedment']} m"}))
    assert failed(WALL, {"embedment": f"{found['embedment'] - 0.5} m"}) == {"fixity_uls"}


def test_a_wall_that_falls_reports_only_its_embedment_and_load():
    changes = {**CUT, "embedment": "1 m", "pipe.shear_capacity": "394 kN/m"}
    assert set(example_values(WALL, changes)) == {"embedment", "surcharge"}
    assert failed(WALL, changes) == {"equilibrium"}


def test_a_wall_that_falls_still_draws_its_pressures():
    record = outcome_of(WALL, example(WALL, {"embedment": "5 m"})).calculated[0].record
    assert [entry.title.en for entry in record.entries if isinstance(entry, Figure)] == [
        "Active pressure and the limit load"
    ]


def test_a_cut_that_stands_by_itself_loads_nothing():
    firm = {f"{soil}.{key}": "200 kPa" for soil in ("retained", "layers.0") for key in ("cohesion", "cohesion_design")}
    changes = {**QUICK, **CUT, **firm}
    assert (example_values(WALL, changes)["max_moment"], failed(WALL, changes)) == (0, set())


def test_an_anchor_on_a_node_acts_like_one_beside_it():
    on, beside = (
        example_values(WALL, {**QUICK, "anchors": [{**ANCHOR, "depth": at}]}) for at in ("1.25 m", "1.2500001 m")
    )
    assert on["anchor_force"] == pytest.approx(beside["anchor_force"], rel=1e-6)


def test_the_order_of_combinations_changes_no_envelope():
    straight = example_values(ABUTMENT, QUICK)
    turned = example_values(ABUTMENT, {**QUICK, "combinations": example(ABUTMENT)["combinations"][::-1]})
    assert turned["top_displacement_uls"] != straight["top_displacement_uls"]
    for key in ("max_moment", "max_shear", "moment_capacity", "fixed_length_uls", "top_displacement"):
        assert turned[key] == straight[key]


@settings(max_examples=15)
@given(st.integers(20, 55), st.integers(0, 30))
def test_a_level_fill_presses_as_rankine_says_and_more_load_bends_the_wall_more(decimetres, surcharge):
    height = decimetres / 10
    level = {**QUICK, "height": f"{height} m", "slope_height": None, "traffic": None}
    light, heavy = (example_values(WALL, {**level, "surcharge": f"{load} kPa"}) for load in (surcharge, surcharge + 5))
    pressure = math.tan(math.radians(27.5)) ** 2 * (1.4 * 17.7 * height / 2 + 1.25 * surcharge)
    assert light["active_force"] == pytest.approx(pressure * height)
    assert light["active_moment"] < light["max_moment"] < heavy["max_moment"]
    assert light["top_displacement"] < heavy["top_displacement"]
