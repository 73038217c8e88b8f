import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from support.refusals import assert_refused, warnings_of
from support.running import example, results_of

PILE = "permafrost.pile"
RANGE, BAD, MISSING = "out-of-range", "bad-value", "missing"
FIXED = {"factors.gamma_t": 0.8, "site.conductivity_frozen": "2 W/(m*K)", "site.heat_capacity_frozen": "2e6 J/(m^3*K)"}
MARINE = {
    **FIXED,
    "layers.0.salinity_percent": 0.2,
    "layers.0.salinity_type": "marine",
    "layers.0.plasticity_index": 0.15,
}
PROFILE = [{"depth": "2 m", "temperature": "-1 degC"}, {"depth": "10 m", "temperature": "-3 degC"}]
SUMMER = {"site.thaw_depth": None, "climate.summer_temperature": "12 degC", "climate.summer_duration": "150 day"}
BRIDGE = {"structure": {"type": "bridge", "support": "abutment"}}
ONE_COLD_LAYER = {"structure": {"type": "open"}, "site.ground_temperature": "-6 degC", "layers.0.bottom": "20 m"}
WARM = {"structure": {"type": "open"}, "site.ground_temperature": "-0.2 degC"}


@pytest.mark.parametrize(
    ("changes", "code", "path", "words"),
    [
        ({"responsibility": "I"}, RANGE, "responsibility", "clause 5.9"),
        (MARINE, RANGE, "responsibility", "9.4, 10.3"),
        ({**MARINE, "preliminary": True, "layers.0.plasticity_index": 0.12}, RANGE, "layers[0]", "light loams"),
        (
            {**MARINE, "preliminary": True, "layers.0.salinity_percent": 1.6, "layers.0.freezing_point": "-0.3 degC"},
            RANGE,
            "layers[0]",
            "Table В.9",
        ),
        ({**MARINE, "preliminary": True, "layers.0.organic_content": 0.2}, RANGE, "layers[0]", "both saline and peaty"),
        (
            {**FIXED, "layers.1": {"soil": "peat", "moisture": 3, "tip_resistance": "900 kPa"}},
            RANGE,
            "layers[1]",
            "clause 10.2",
        ),
        ({"layers.0.ice_content": 0.41}, RANGE, "layers[0].ice_content", "clause 8.9"),
        ({**WARM, **FIXED}, RANGE, "layers[1]", "no design pressure"),
        (
            {**FIXED, "site.freezing_point": "-0.1 degC", "layers.1.freezing_point": "-4 degC"},
            RANGE,
            "layers[1]",
            "not frozen",
        ),
        ({**FIXED, "pile.depth": "2.9 m"}, RANGE, "layers[0]", "depth of 3 m"),
        ({"pile.depth": "1.8 m"}, RANGE, "", "does not reach"),
        ({"layers.1.bottom": "9 m"}, RANGE, "layers", "must reach below"),
        ({"site.ground_temperature": "-0.1 degC"}, RANGE, "site.ground_temperature", "principle I"),
        ({"structure.top_temperature": "0 degC"}, RANGE, "structure.top_temperature", "principle I"),
        ({"structure.top_temperature": "table", "pile.depth": "6 m"}, RANGE, "structure.top_temperature", "Table Д.2"),
        (WARM, RANGE, "", "too close to thawing"),
        ({**WARM, "site.ground_temperature": "-0.4 degC"}, RANGE, "", "varies too much"),
        ({**WARM, "site.ground_temperature": "-0.62 degC"}, RANGE, "", "(П.1)"),
        ({"structure.service_life": "1 year"}, RANGE, "structure.service_life", "2 years"),
        ({"climate.air_deviation": None, "climate.station": "Якуцк"}, RANGE, "climate.station", "Якутск"),
        ({"climate.air_deviation": None, "climate.station": "Кола"}, RANGE, "climate.station", "Table П.2"),
        ({"layers.0.dry_density": "2100 kg/m^3"}, RANGE, "layers[0]", "Table Б.8"),
        ({"layers.1.moisture": 0.31}, RANGE, "layers[1].moisture", "0.05 outside"),
        ({"layers.1.soil": "coarse"}, RANGE, "layers[1]", "tested conductivity"),
        ({"layers.1.soil": "rock"}, RANGE, "layers[1].soil", "rock"),
        ({**SUMMER, "climate.summer_duration": "19 day"}, RANGE, "climate.summer_duration", "too short"),
        (
            {**SUMMER, "site.ground_temperature": "-0.1 degC"},
            RANGE,
            "site.ground_temperature",
            "above the freezing point",
        ),
        ({"responsibility": "I", "pile.depth": "auto"}, RANGE, "responsibility", "clause 5.9"),
        ({"layers.0.organic_content": 0.2}, MISSING, "layers[0].unfrozen_moisture", "(Б.5)"),
        ({"layers.0.plastic_limit": None}, MISSING, "layers[0].plastic_limit", "plastic limit"),
        ({"layers.1.moisture": None, "pile.depth": "auto"}, MISSING, "layers[1].moisture", "total moisture"),
        ({"layers.0.salinity_percent": 0.2}, MISSING, "layers[0].salinity_type", "salinity"),
        ({"layers.0.bottom": None}, MISSING, "layers[0].bottom", "bottom"),
        (BRIDGE, MISSING, "site.temperature_profile", "clause 7.2.7"),
        ({"site.temperature_profile": PROFILE}, MISSING, "factors.gamma_t", "temperature factor"),
        (
            {"seismic": {"intensity": 8}, "layers.0.state": "plastic"},
            MISSING,
            "seismic.no_adfreeze_depth",
            "earthquake",
        ),
        ({"site.thaw_depth": None}, MISSING, "site.thaw_depth", "thaw"),
        ({"site.ground_temperature": None}, MISSING, "site.ground_temperature", "temperature"),
        ({"structure": {"type": "line_support"}}, MISSING, "structure.cap", "cap"),
        ({"structure.width": None}, MISSING, "structure.width", "width"),
        ({"pile.grout": "cement_sand"}, MISSING, "pile.grout_adfreeze", "grout"),
        ({"pile.hole_diameter": None}, MISSING, "pile.hole_diameter", "hole"),
        ({"pile.diameter": "0.3 m"}, BAD, "pile.diameter", "either"),
        ({"pile.side": "300 m"}, BAD, "pile.side", "at most 10 m"),
        ({"layers.0.thickness": "3 m"}, BAD, "layers[0].bottom", "either"),
        ({"layers.1.bottom": "4 m"}, BAD, "layers[1].bottom", "below"),
        ({"layers.0.organic_content": 0.6}, BAD, "layers[0].organic_content", "peat"),
        ({"layers.0.moisture": 28}, BAD, "layers[0].moisture", "at most 20"),
        (
            {"layers.0.adfreeze_resistance": [{"temperature": "-1 degC", "value": 90}]},
            BAD,
            "layers[0].adfreeze_resistance[0].value",
            "no unit",
        ),
        ({"load.short_term": "900 kN"}, BAD, "load.short_term", "exceed"),
        ({"load.bridge_traffic": "road"}, BAD, "load.bridge_traffic", "bridges only"),
        ({**BRIDGE, "load.duration": "1 h"}, BAD, "load.duration", "bridge_traffic"),
        ({"load.duration": "1 h", "factors.raise_gamma_c": True}, BAD, "factors.raise_gamma_c", "not together"),
        (
            {"structure": {"type": "building", "diameter": "9 m", "position": "corner"}},
            BAD,
            "structure.position",
            "no corner",
        ),
        ({"seismic": {"intensity": 7.5}}, BAD, "seismic.intensity", "whole"),
        ({**SUMMER, "climate.layer_number": 3}, BAD, "climate.layer_number", "no layer"),
    ],
)
def test_refusal(changes, code, path, words):
    assert_refused(PILE, changes, code, path, words)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"layers.0.adfreeze_resistance": "20 kPa"}, "20 kPa, is not used"),
        ({"pile.cushion_thickness": "1 m"}, "thinner than three hole diameters"),
        ({"pile.cushion_thickness": "2 m", "pile.hole_diameter": "0.6 m"}, "wider than 1.5 pile diameters"),
        ({"site.permafrost_top": "3 m"}, "add 132.48 kN"),  # 1.2 m * 92 kPa * 1.2 m
        ({"layers.0.liquidity_index": None}, "the worst for this soil"),
        ({"pile.side": "3 m"}, "outside the usual range"),
        ({"load.uplift": "10 kN"}, "Pull-out"),
        ({"factors.raise_gamma_c": True}, "is raised"),
        ({**MARINE, "preliminary": True}, "crushed-stone cushion"),
    ],
)
def test_warning_comes_only_with_its_cause(changes, words):
    assert words in warnings_of(PILE, changes)
    assert words not in warnings_of(PILE, {})


@pytest.mark.parametrize(
    ("changes", "step"),
    [
        ({"site.permafrost_top": "3 m"}, "frozen-talik.F_fh,t"),
        ({**MARINE, **ONE_COLD_LAYER, "preliminary": True}, "sliced.F_af,s"),
    ],
)
def test_the_force_that_a_warning_quotes_has_its_step(changes, step):
    results = results_of(PILE, example(PILE, changes))
    [force] = [shown["result"] for shown in results["steps"] if shown["id"] == step]
    assert f"{force} kN" in " ".join(results["warnings"]).replace("\u00a0", " ")


def test_no_capacity_fails_and_has_no_utilisation():
    nothing = {"adfreeze_resistance": "0 kPa", "tip_resistance": "0 kPa"}
    changes = {f"layers.{index}.{key}": value for index in (0, 1) for key, value in nothing.items()}
    results = results_of(PILE, example(PILE, {**changes, "pile.installation": "driven"}))
    assert (results["verdict"], results["checks"][0]["utilisation"]) == ("fail", None)
    assert "utilisation" not in results["values"]


def test_the_depth_found_is_the_least_that_passes():
    depth = results_of(PILE, example(PILE, {"pile.depth": "auto"}))["values"]["depth"]["value"]
    verdicts = [results_of(PILE, example(PILE, {"pile.depth": f"{at} m"}))["verdict"] for at in (depth - 0.5, depth)]
    assert verdicts == ["fail", "pass"]


def test_thin_slices_converge():
    forces = [
        results_of(PILE, example(PILE, {"max_slice": size}))["values"]["shaft_force"]["value"]
        for size in ("0.1 m", "0.01 m")
    ]
    assert forces[0] == pytest.approx(forces[1], rel=1e-3)


@settings(max_examples=20)
@given(st.integers(0, 3000), st.integers(0, 3000))
def test_more_load_never_lowers_utilisation(first, second):
    light, heavy = (
        results_of(PILE, example(PILE, {"load.compression": f"{load} kN"})) for load in sorted((first, second))
    )
    assert light["checks"][0]["utilisation"] <= heavy["checks"][0]["utilisation"]
