"""What must hold whatever the numbers are."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcnote.calculations.registry import load_kind
from support.running import example

QUICK = settings(max_examples=15)


def results(name, changes):
    """In m and N."""
    kind = load_kind(f"frp.{name}")
    record = kind.calculate(kind.input.model_validate(example(f"frp.{name}", changes)))
    return {key: result.value for key, result in record.results.items()} | {"verdict": record.verdict}


@QUICK
@given(st.integers(20, 280), st.integers(0, 550))
def test_more_frp_adds_strength_and_load_at_bonding_takes_it(width, preload):
    def capacity(width, preload):
        return results("flexure-ndm", {"frp.width": f"{width} mm", "initial_moment": f"{preload} kN*m"})

    own = capacity(width, preload)
    assert own["debonding_capacity"] <= own["moment_capacity"] < capacity(width + 20, preload)["moment_capacity"]
    if own["concrete_strain"] == pytest.approx(0.0035):
        assert capacity(width, preload + 50)["moment_capacity"] < own["moment_capacity"]


@settings(max_examples=5)
@given(st.integers(130, 195))
def test_sizing_takes_the_least_frp_that_flexure_passes(moment):
    chosen, trials = results("flexure-sizing", {"moment": f"{moment} kN*m"}), []
    kind, data = (
        load_kind("frp.flexure"),
        example("frp.flexure-sizing", {"moment": f"{moment} kN*m", "max_plies": None}),
    )
    for width in data.pop("widths"):
        for plies in (1, 2, 3):
            record = kind.calculate(
                kind.input.model_validate({**data, "frp": {**data["frp"], "plies": plies, "width": width}})
            )
            trials += [record.results["frp_area"].value] * (record.verdict == "pass")
    assert chosen["frp_area"] == pytest.approx(min(trials))


@QUICK
@given(st.integers(0, 100), st.sampled_from([100, 150, 400]), st.integers(222, 1110))
def test_no_projection_has_less_shear_margin_than_the_one_found(load, pitch, projection):
    def margin(**given):
        own = results("shear", {"dead_load": f"{load} kN/m", "stirrups.spacing": f"{pitch} mm", **given})
        return own["shear_capacity"] - own["shear_demand"]

    assert margin() <= margin(projection=f"{projection} mm") + 1e-6


@QUICK
@given(st.integers(0, 200), st.integers(0, 100))
def test_the_worst_inclined_section_has_the_least_margin(shear, load):
    own = results("inclined-moment", {"shear": f"{shear} kN", "load": f"{load} kN/m"})
    assert own["margin_worst"] <= own["moment_capacity"] - own["moment_demand"] + 1e-6


@QUICK
@given(st.integers(0, 190), st.integers(1, 8))
def test_rounder_corners_confine_better(radius, plies):
    sharp, round_ = (
        results("column-wrap", {"section.corner_radius": f"{r} mm", "frp.plies": plies}) for r in (radius, radius + 10)
    )
    assert sharp["confined_strength"] < round_["confined_strength"]
    assert sharp["k_a"] < round_["k_a"] <= 1


@QUICK
@given(st.integers(0, 400), st.sampled_from([None, "120 mm", "400 mm"]))
def test_frp_bonded_under_load_helps_less_in_service_but_never_harms(preload, flange):
    shape = {"section.flange_width": "900 mm", "section.flange_thickness": flange, "moment": "500 kN*m"}
    for name, key in (("cracks", "steel_stress"), ("deflection", "deflection")):
        unloaded, loaded, bare = (
            results(name, {**shape, "precracked": True, **changes})[key]
            for changes in ({"initial_moment": None}, {"initial_moment": f"{preload} kN*m"}, {"frp": None})
        )
        assert unloaded <= loaded < bare


def test_a_surveyed_strength_of_the_bars_does_not_reach_the_stirrups():
    surveyed = {"rebar": {"class": "A400", "rsw": "100 MPa"}}
    assert results("inclined-moment", surveyed) == results("inclined-moment", {})


def test_shorthand_means_the_same_as_its_mapping():
    assert results("inclined-moment", {"welded_bars": "6Ø8"}) == results("inclined-moment", {})
    assert results("site-control", {"delaminations": ["4 cm^2", "7 cm^2"]}) == results("site-control", {})


@pytest.mark.parametrize(
    ("name", "key", "unit", "passing", "failing"),
    [
        ("site-control", "air_temperature", "degC", (5, 45), (4.9, 45.1)),
        ("site-control", "flatness_2m", "mm", (4.9,), (5,)),
        ("detailing", "slot_strip_width", "mm", (10, 30), (9.9, 30.1)),
    ],
)
def test_the_limits_of_a_rule(name, key, unit, passing, failing):
    verdicts = [results(name, {key: f"{value} {unit}"})["verdict"] for value in (*passing, *failing)]
    assert verdicts == ["pass"] * len(passing) + ["fail"] * len(failing)
