"""Warnings, limiting cases and properties of the kinds of capacity, temperature and heave."""

import json
import math
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from support.refusals import warnings_of
from support.running import ROOT, example, results_of, values_in

LOADS = {  # a load of each kind, its unit, and a value beyond what the example bears
    "footing": ("load.compression", "kN", 3000),
    "frost-heave": ("load.uplift", "kN", 500),
    "pile-lateral": ("load.shear", "kN", 60),
    "pile-load-test": ("load.compression", "kN", 2000),
    "pile-sounding": ("load.compression", "kN", 800),
    "frozen-settlement": ("pressure", "kPa", 1500),
    "ice-rich-pile": ("load.compression", "kN", 2000),
}
KINDS = [*LOADS, "pile", "ground-temperature", "seasonal-depth", "soil-properties", "detailing", "temperature-factor"]
OTHER_UNITS = {
    "m": {"mm": 1e3, "см": 1e2},
    "mm": {"m": 1e-3},
    "kN": {"tf": 1 / 9.80665, "МН": 1e-3},
    "kPa": {"MPa": 1e-3, "тс/м2": 1 / 9.80665},
    "MPa": {"кгс/см2": 100 / 9.80665},
    "kN*m": {"тс·м": 1 / 9.80665, "N*mm": 1e6},
    "kN*m^2": {"MN*m^2": 1e-3},
    "kN/m^3": {"тс/м3": 1 / 9.80665},
    "kN/m^4": {"tf/m^4": 1 / 9.80665},
    "kg/m^3": {"г/см3": 1e-3},
    "day": {"h": 24},
    "year": {"day": 365},
}
CENTRAL = {"load.moment_along_length": None, "load.shear": None}
TESTED = {
    "layer.freezing_point": "-0.3 degC",
    "layer.unfrozen_moisture": 0.08,
    "layer.conductivity_frozen": "1.8 W/(m*K)",
    "layer.conductivity_thawed": "1.5 W/(m*K)",
    "layer.heat_capacity_frozen": "2 MJ/(m^3*K)",
    "layer.heat_capacity_thawed": "3 MJ/(m^3*K)",
    "layer.latent_heat": "90 MJ/m^3",
}
OBSERVED = {"depth": "2 m", "temperature": "8 degC", "duration": "120 day"}
SHALLOW = {"foundation.depth": "0.9 m", "foundation.base_area": "0.16 m^2", "normal_pressure": "200 kPa"}


def run(kind, changes=None):
    return results_of(f"permafrost.{kind}", example(f"permafrost.{kind}", changes))


def under_base(soil):
    layers = example("permafrost.footing")["layers"]
    return {"layers": [layers[0], {**layers[1], "bottom": "4 m"}, soil]}


@pytest.mark.parametrize(
    ("kind", "changes", "words"),
    [
        ("footing", under_base({"soil": "clay", "tip_resistance": "300 kPa"}), "300 kPa against R = 909.3 kPa"),
        ("footing", under_base({"soil": "clay", "freezing_point": "-5 degC"}), "no design pressure for it"),
        ("footing", under_base({"soil": "peat"}), "data are incomplete"),
        ("footing", {"layers.1.ice_content": 0.5}, "creep"),
        ("footing", {"layers.1.state": "plastic"}, "plastic-frozen"),
        ("footing", {"seismic": {"intensity": 8}}, "Each direction"),
        ("footing", {"site.permafrost_top": "2 m"}, "add 76 kN"),  # 1.6 m * 95 kPa * 0.5 m
        ("footing", {"seismic": {"intensity": 8, "no_adfreeze_depth": "3 m"}}, "piles only"),
        ("ice-rich-pile", {"layers.1.shear_resistance": "20 kPa"}, "does not use some"),
        ("frozen-settlement", {"layers.0.buoyant_unit_weight": "9 kN/m^3"}, "(buoyant unit weight)"),
        ("pile-lateral", {"layers.1.state": "plastic"}, "(state of the frozen soil)"),
        ("seasonal-depth", {"layer.thickness": "1 m"}, "lies below layer"),
        ("seasonal-depth", {"thaw_depth": "2 m", "observed_thaw": OBSERVED}, "observed thaw is not used"),
        ("frost-heave", SHALLOW, "135.36 kN"),  # 1.6 m * 94 kPa * 0.9 m
        ("frost-heave", {"foundation.anchor_perimeter": None}, "no anchor perimeter"),
        ("pile-lateral", {"pile.head": "fixed"}, "is not counted"),
        ("pile-lateral", {"test": {"ultimate_load": "50 kN", "displacement": "8 mm"}}, "scheme 3 only"),
        ("pile-load-test", {"layers.0.adfreeze_resistance": "90 kPa"}, "single value"),
        ("pile-load-test", {"factors.gamma_c": 1.2}, "both piles take"),
        ("pile-load-test", {"test.temperature_profile.1.temperature": "-0.3 degC"}, "raised by slices"),
        ("seasonal-depth", {"climate.snow_depth": "0.9 m"}, "does not sustain"),
        ("temperature-factor", {"climate.station": "тамбей"}, "misprint"),
        ("detailing", {"rules.0.value": "1500 m"}, "is unusual"),
    ],
)
def test_warning_comes_only_with_its_cause(kind, changes, words):
    assert words in warnings_of(f"permafrost.{kind}", changes).replace("\u00a0", " ")
    assert words not in warnings_of(f"permafrost.{kind}", {}).replace("\u00a0", " ")


def test_level_one_takes_a_table_for_a_warning_alone():
    results = run("frost-heave", {**SHALLOW, "responsibility": "I"})
    assert [check["id"] for check in results["checks"]] == ["normal_heave"]
    assert "sides.F_fh" in [step["id"] for step in results["steps"]]


def test_level_one_takes_a_soil_that_is_all_tested():
    found = values_in(run("soil-properties", {**TESTED, "responsibility": "I"}))
    assert found["diffusivity_frozen"] == pytest.approx(9e-7)


def test_a_moment_beyond_the_base_leaves_no_capacity():
    results = run("footing", {"load.moment_along_length": "2000 kN*m"})
    assert (results["verdict"], values_in(results)["capacity"]) == ("fail", 0)
    assert "utilisation" not in results["values"]


def test_a_footing_turned_a_quarter_is_the_same_footing():
    turned = {
        "footing.length": "1.4 m",
        "footing.width": "1.8 m",
        "load.moment_along_length": None,
        "load.moment_along_width": "-360 kN*m",
    }
    first, second = values_in(run("footing")), values_in(run("footing", turned))
    assert second["eccentricity_along_width"] == pytest.approx(first["eccentricity_along_length"])
    assert second["capacity"] == pytest.approx(first["capacity"])


def test_a_long_pile_has_the_tabulated_flexibility():
    stiffness, rate = 20250, 0.95 * 12000 / 3
    alpha = (rate / stiffness) ** 0.2
    pile = {
        "ground": "plastic",
        "pile.depth": f"{4 / alpha} m",
        "pile.free_length": None,
        "layers": [{"subgrade_factor": "12000 kN/m^4"}],
        "load.axial_force": None,
    }
    expected = 2.441 * 10 / (alpha**3 * stiffness) + 1.621 * 4 / (alpha**2 * stiffness)
    assert values_in(run("pile-lateral", pile))["head_displacement"] == pytest.approx(1000 * expected, rel=1e-3)


def test_a_cantilever_under_compression_sways_as_the_closed_form_says():
    length, k = 1.2 + 1.4 + 0.45, math.sqrt(600 / 20250)
    expected = 10 / (600 * k) * (math.tan(k * length) - k * length) + 4 / 600 * (1 / math.cos(k * length) - 1)
    assert values_in(run("pile-lateral", {"thaw_depth": "1.4 m"}))["head_displacement"] == pytest.approx(
        1000 * expected
    )


def test_a_test_at_the_design_temperatures_transfers_as_it_is():
    profile = example("permafrost.pile-load-test")["test"]["temperature_profile"]
    same = {"site.temperature_profile": profile, "site.thaw_depth": "1.6 m", "factors.gamma_t": 0.8}
    assert values_in(run("pile-load-test", same))["capacity"] == pytest.approx(0.8 * 1350 / 1.1)


def test_the_ground_temperature_of_saline_soil_is_found_where_repeating_the_formula_oscillates():
    saline = {"layer.salinity_percent": 0.5, "layer.salinity_type": "marine", "layer.salinity_grade": "medium"}
    # The figure is from the same formula, repeated with heavy damping.
    assert values_in(run("seasonal-depth", saline))["ground_temperature"] == pytest.approx(-5.74996, abs=1e-4)


def test_a_rule_may_be_checked_twice_and_a_class_typed_with_its_letter():
    rules = [{"rule": "infill_class", "value": value} for value in ("В7,5", "B5")]
    checks = run("detailing", {"rules": rules})["checks"]
    assert [(check["id"], check["verdict"]) for check in checks] == [
        ("infill_class", "pass"),
        ("infill_class_2", "fail"),
    ]


def test_one_borehole_serves_kinds_that_read_different_keys():
    layers = example("permafrost.pile")["layers"]
    shared = [layer | {"subgrade_factor": "9000 kN/m^4", "unit_weight": "18 kN/m^3"} for layer in layers]
    assert values_in(run("pile", {"layers": shared})) == values_in(run("pile"))
    assert run("pile-lateral", {"layers": shared})["verdict"] == "pass"
    assert run("pile", {"layers.0.subgrade_facter": 1})["errors"][0]["code"] == "unknown-key"


def test_a_key_left_out_is_warned_of_through_the_catalogue_and_only_where_it_could_count():
    soils = {"A": {"soil": "loam", "shear_resistance": "20 kPa"}}
    thawing, frozen = (warnings_of("permafrost.ice-rich-pile", {"soils": soils, f"layers.{i}.soil": "A"}) for i in "01")
    assert "does not use" not in thawing
    assert "does not use" in frozen


def test_a_load_test_reports_the_temperature_that_it_took_from_the_table():
    tabulated = {"structure.top_temperature": "table"}
    assert (
        values_in(run("pile-load-test", tabulated))["top_temperature"]
        == values_in(run("pile", tabulated))["top_temperature"]
    )


def test_early_loading_states_its_conditions():
    assert "needs a settlement calculation" in warnings_of("permafrost.ground-temperature", {})
    assert not warnings_of("permafrost.ground-temperature", {"loading": None})


def test_the_house_passes_with_no_message(calcnote):
    done = calcnote("check", ROOT / "inputs" / "permafrost-house.yaml", "--json")
    assert (done.exit_code, done.stderr) == (0, "")
    found = {item["id"]: values_in(item) for item in json.loads(done.stdout)["documents"][0]["calculations"]}
    assert found["pile"]["thaw_depth"] == pytest.approx(found["season"]["thaw_depth"], rel=1e-3)


@pytest.mark.parametrize("kind", LOADS)
@settings(max_examples=8)
@given(st.floats(0.01, 1), st.floats(0.01, 1))
def test_more_load_never_lowers_utilisation(kind, first, second):
    """The footing is central: under a fixed moment more compression lessens the eccentricity, and helps."""
    key, unit, most = LOADS[kind]
    fixed = CENTRAL if kind == "footing" else {}
    light, heavy = (run(kind, {**fixed, key: f"{share * most:.1f} {unit}"}) for share in sorted((first, second)))
    assert light["checks"][0]["utilisation"] <= heavy["checks"][0]["utilisation"]


@settings(max_examples=10)
@given(st.integers(0, 1100), st.integers(0, 1100))
def test_more_moment_never_raises_the_capacity_of_a_footing(first, second):
    light, heavy = (run("footing", {"load.moment_along_length": f"{at} kN*m"}) for at in sorted((first, second)))
    assert values_in(light)["capacity"] >= values_in(heavy)["capacity"]


@pytest.mark.parametrize("kind", KINDS)
@settings(max_examples=3)
@given(st.randoms(use_true_random=False))
def test_the_same_input_in_other_units_gives_the_same_result(kind, random):
    def retyped(raw):
        if isinstance(raw, dict):
            return {key: retyped(value) for key, value in raw.items()}
        if isinstance(raw, list):
            return list(map(retyped, raw))
        if not (typed := re.fullmatch(r"([-\d.]+) (\S+)", str(raw))) or typed[2] not in OTHER_UNITS:
            return raw
        unit, factor = random.choice(list(OTHER_UNITS[typed[2]].items()))
        return f"{float(typed[1]) * factor!r} {unit}"

    name = f"permafrost.{kind}"
    first, second = results_of(name, example(name)), results_of(name, retyped(example(name)))
    assert values_in(second) == pytest.approx(values_in(first), rel=1e-6)
    assert [check["verdict"] for check in second["checks"]] == [check["verdict"] for check in first["checks"]]
