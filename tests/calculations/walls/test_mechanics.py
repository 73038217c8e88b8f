"""Laws of mechanics that hold for any wall, and tie the kinds to each other."""

import math
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import quad

from calcnote.calculations.walls.half_plane import stress_under
from support.running import example, si_values

QUICK = settings(max_examples=25)
WATER = 9806.65


def values(kind, data):
    return si_values(f"walls.{kind}", data)


def points(*pairs):
    return [{"offset": f"{x:.12f} m", "level": f"{y:.12f} m"} for x, y in pairs]


def tenths(low, high):
    return st.integers(round(10 * low), round(10 * high)).map(lambda number: number / 10)


def soil(friction, **more):
    return {"unit_weight": "18 kN/m^3", "friction_angle": f"{friction} deg", **more}


@QUICK
@given(st.integers(20, 45), tenths(0, 1), st.integers(-15, 25), st.integers(-18, 18), st.integers(0, 40))
def test_the_wedge_search_agrees_with_coulombs_coefficient(friction, roughness, lean, slope, surcharge):
    fill = soil(friction, wall_friction_angle=f"{roughness * friction / 2} deg")
    common = {"backfill_slope": f"{slope} deg", "surcharge": f"{surcharge} kPa"}
    face = points((6 * math.tan(math.radians(lean)), 0), (0, 6))
    closed = values(
        "earth-pressure",
        {"back_face": face, "backfill_level": "6 m", "layers": [{"thickness": "6 m", **fill}], **common},
    )
    searched = values("trial-wedge", {"height": "6 m", "back_inclination": f"{lean} deg", **fill, **common})
    for key in ("earth_horizontal", "earth_vertical", "earth_arm"):
        assert searched[key] == pytest.approx(closed[key], rel=3e-4, abs=1e-3)


@QUICK
@given(st.integers(20, 40), st.integers(-18, 18))
def test_a_long_heel_carries_rankines_thrust(friction, slope):
    face = points((9, 0), (9, 0.001), (0, 0.001), (0, 6))
    data = {"back_face": face, "backfill_level": "6 m", "backfill_slope": f"{slope} deg"}
    found = values("earth-pressure", {**data, "layers": [{"thickness": "6 m", **soil(friction)}]})
    across, inner = math.cos(math.radians(slope)), math.cos(math.radians(friction))
    root, height = math.sqrt(across**2 - inner**2), 6 + 9 * math.tan(math.radians(slope))
    assert found["earth_horizontal"] == pytest.approx(
        9e3 * height**2 * across**2 * (across - root) / (across + root), rel=1e-3
    )


@st.composite
def walls(draw):
    """Stepped, battered and cantilever sections, with water on both sides."""
    width, step, toe = draw(tenths(5, 8)), draw(tenths(0.5, 3)), draw(tenths(0, 1.5))
    ledge, crest = toe + draw(tenths(1, 3)), toe + draw(tenths(0.4, 1))
    case = {key: f"{draw(tenths(0, 5))} m" for key in ("water_back", "water_front")}
    changes = {
        "front_face": points((0, 0), (0, 0.5), (toe, draw(tenths(0.5, 2))), (toe, 7)),
        "back_face": points((width, 0), (width, step), (ledge, step + draw(tenths(0, 2))), (crest, 7)),
        "flat_scheme": draw(st.sampled_from(["inclined_plane", "vertical_plane"])),
        "pressure_state": draw(st.sampled_from(["active", "at_rest"])),
        "foundation.plane_shear_limit": 99,
        "slab": None,
        "combinations": [{**case, "surcharge": f"{draw(st.integers(0, 30))} kPa"}],
    }
    return example("walls.retaining-wall", changes)


@QUICK
@given(walls(), tenths(0.1, 3.9))
def test_splitting_a_layer_in_two_changes_nothing(wall, cut):
    upper, lower = wall["layers"]
    halves = [{**lower, "thickness": f"{thickness:.1f} m"} for thickness in (cut, 4 - cut)]
    whole = values("retaining-wall", wall)
    assert values("retaining-wall", {**wall, "layers": [upper, *halves]}) == pytest.approx(whole, rel=1e-7, abs=1e-6)


@QUICK
@given(walls())
def test_the_base_pressure_balances_the_forces_and_their_moments(wall):
    found = values("retaining-wall", {**wall, "front_soil": None})
    width, toe, heel = float(wall["back_face"][0]["offset"][:-2]), found["c1_pressure_toe"], found["c1_pressure_heel"]
    assert (toe + heel) * width / 2 == pytest.approx(found["c1_vertical_force"] - found["c1_uplift"])
    assert (toe + 2 * heel) * width**2 / 6 == pytest.approx(found["c1_holding_moment"] - found["c1_overturning_moment"])


@QUICK
@given(walls())
def test_water_all_round_a_wall_only_buoys_it(wall):
    """Archimedes: it is the dry wall of a lighter material behind a lighter fill."""
    wall = {**wall, "front_soil": None, "wall_unit_weight": "24 kN/m^3"}
    flooded = values("retaining-wall", {**wall, "combinations": [{"water_back": "7 m", "water_front": "7 m"}]})
    light = [{**layer, "unit_weight": layer["submerged_unit_weight"]} for layer in wall["layers"]]
    changes = {"layers": light, "wall_unit_weight": f"{24e3 - WATER} N/m^3", "combinations": [{}]}
    dry = values("retaining-wall", {**wall, **changes})
    for key in ("c1_axial_force", "c1_pressure_toe", "c1_pressure_heel"):
        assert flooded[key] == pytest.approx(dry[key], rel=1e-7)


@pytest.mark.parametrize("eccentricity", [0, 0.8])
def test_a_strip_on_frictionless_clay_carries_the_classical_load(eccentricity):
    clay = {"thickness": "30 m", **soil(0, cohesion="40 kPa")}
    load = {"axial_force": f"{5.52 * 40 * (6 - 2 * eccentricity)} kN/m", "eccentricity": f"{eccentricity} m"}
    found = values("deep-sliding", {"structure_class": 3, "width": "6 m", "layers": [clay], **load})
    assert found["deep_factor"] == pytest.approx(1, rel=3e-3)


def test_heave_under_a_vertical_load_is_prandtls():
    found = values("base-pressure", example("walls.base-pressure", {"shear": None, "foundation.cohesion": None}))
    friction = math.radians(33)
    assert found["limit_pressure"] == pytest.approx(
        25e3 * math.exp(math.pi * math.tan(friction)) * math.tan(math.pi / 4 + friction / 2) ** 2
    )


@pytest.mark.parametrize(("friction", "printed"), [(15, 71), (20, 69.83), (25, 68.33), (30, 67), (35, 65.33)])
def test_a_back_turns_flat_at_the_angles_of_table_4(friction, printed):
    def soil_weight(lean):
        face = points((3 * math.tan(math.radians(lean)), 0), (0, 3))
        data = {"back_face": face, "backfill_level": "3 m", "layers": [{"thickness": "3 m", **soil(friction)}]}
        return values("earth-pressure", data)["soil_weight"]

    assert soil_weight(printed - 0.12) == 0 < soil_weight(printed + 0.12)


@pytest.mark.parametrize("x", [-1, 0, 2.5, 6])
def test_the_stress_under_a_trapezoid_is_flamants_integral(x):
    integral, _ = quad(lambda s: 2 * (200 - 25 * s) * 3**3 / (math.pi * ((s - x) ** 2 + 3**2) ** 2), 0, 6)
    assert stress_under(((0, 200), (6, 50)), x, np.array([3.0])) == pytest.approx([integral])


def test_a_stem_pulled_from_its_backfill_is_a_free_cantilever():
    changes = {"thickness_bottom": "1 m", "water_front": None, "temperature_difference": None, "top_force": "-10 kN/m"}
    found = values("elastic-reaction", example("walls.elastic-reaction", changes))
    assert found["reaction_force"] == 0
    assert found["top_displacement"] == pytest.approx(-10e3 * 15**3 / (3 * 24e9 / 12), rel=1e-4)


def test_the_relief_of_uplift_grows_as_the_drain_nears_the_high_water():
    def uplift(offset):
        relief = {"type": "drain", "offset": f"{offset} m"}
        return values("uplift", {"soil": "rock", "width": "10 m", "water_back": "9 m", "uplift_relief": relief})[
            "uplift"
        ]

    assert all(further > nearer for further, nearer in pairwise(map(uplift, (1, 4, 8, 9.5))))


def test_the_greatest_moment_of_a_stem_may_lie_above_its_base():
    unsupported = values("elastic-reaction", example("walls.elastic-reaction", {"temperature_difference": "-60 K"}))
    assert unsupported["moment_max"] == pytest.approx(WATER * 12**3 / 6)
    warmed = values("elastic-reaction", example("walls.elastic-reaction"))
    assert warmed["moment_max"] < 1.5 * warmed["base_moment"] < 0
