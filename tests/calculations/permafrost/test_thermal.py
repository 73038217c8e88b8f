"""The solutions that replace lost charts, against known values; and what must hold of any input."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import quad

from calcnote.calculations.core import Calculation
from calcnote.calculations.permafrost import stress_factors as elastic
from calcnote.calculations.permafrost.symbols import B
from calcnote.calculations.permafrost.thermal import bowl, pipeline, strip, trench
from calcnote.calculations.permafrost.thermal.under_footing import y_bot
from support.running import example, example_values, results_of


def scope(values):
    return Calculation().trial(values)


def values_of(kind, changes):
    return example_values(f"permafrost.{kind}", changes)


def strip_depth(time, outflow=0, floor=0, basement=0):
    calc = scope({bowl.psi: time, bowl.beta: outflow, bowl.alpha_R: floor, strip.H: basement, trench.n_H: basement})
    strip.thaw_front(calc)
    return calc[strip.xi]


@pytest.mark.parametrize(
    ("parameters", "depth"),
    [
        ((0.1, 0, 0, 0), 0.407),
        ((1, 0, 0, 0), 1.003),
        ((0.5, 0.4, 0, 0), 0.644),
        ((0.5, 0.4, 0.1, 0), 0.646),
        ((1, 1.2, 0, 0), 0.432),
        ((0.5, 0.4, 0.1, 0.25), 0.735),
        ((1, 0.8, 0, 0.75), 0.884),
    ],
)
def test_thaw_under_a_strip(parameters, depth):
    assert strip_depth(*parameters) == pytest.approx(depth, abs=6e-4)


@pytest.mark.parametrize("floor", [0, 0.001])
def test_a_shallow_thaw_follows_stefan(floor):
    assert strip_depth(1e-6, floor=floor) == pytest.approx(math.sqrt(2e-6 + floor**2), rel=1e-3)


def test_a_vanishing_basement_is_a_strip():
    assert strip_depth(0.5, 0.4, 0.1, 1e-7) == pytest.approx(strip_depth(0.5, 0.4, 0.1), rel=1e-4)


def test_a_long_thaw_stops_at_the_steady_isotherm():
    assert strip_depth(3.5, 2) == pytest.approx(0.5 / math.tan(math.pi / 3))


def test_thaw_below_a_deep_table():
    calc = scope({bowl.psi: 0.5, bowl.h_0: 5, B: 10})
    for advance, expected in ((bowl.advance_c, 0.505), (bowl.advance_e, 0.359)):
        bowl.lower_the_table(calc, advance)
        assert calc[advance] == pytest.approx(expected, abs=6e-4)


@pytest.mark.parametrize(("outflow", "depth"), [(0, 8.574), (0.1, 8.227)])
def test_thaw_under_a_pipe(outflow, depth):
    calc = scope({pipeline.h_p: 2, pipeline.r: 1, pipeline.I_t: 10, pipeline.beta: outflow})
    calc.compute_all(*pipeline.FIELD, pipeline.START, *([pipeline.LIMIT] if outflow else []))
    pipeline.advance(calc, pipeline.THAW_REACHED)
    assert calc[pipeline.xi_0] == pytest.approx(depth, abs=6e-4)


def stress_factor(formula, depth, ratio):
    calc = scope({elastic.b: 1, elastic.n: ratio, y_bot: depth})
    calc.compute(elastic.DIAGONAL)
    return elastic.stress_factor(calc, formula, formula.symbol, y_bot)


@pytest.mark.parametrize(
    ("formula", "depth", "ratio", "printed"),
    [
        (elastic.MEAN, 1.0, 1, 0.128),
        (elastic.MEAN, 2.0, 3, 0.093),
        (elastic.DEVIATOR, 0.4, 1, 0.382),
        (elastic.DEVIATOR, 2.5, 3, 0.109),
        (elastic.FLOW, 1.5, 1, 0.181),
        (elastic.FLOW, 4.0, 4, 0.344),
    ],
)
def test_stress_factors_give_the_norms_tables(formula, depth, ratio, printed):
    assert stress_factor(formula, depth, ratio) == pytest.approx(printed, abs=0.003)


def test_the_flow_factor_is_half_the_integral_of_the_deviator():
    integral = quad(lambda depth: stress_factor(elastic.DEVIATOR, depth, 1.7), 0, 4)[0]
    assert stress_factor(elastic.FLOW, 4, 1.7) == pytest.approx(integral / 2)


def test_pre_thawing_to_the_depth_found_is_just_enough():
    keys = {
        "layers.0.thaw_coefficient": 0.01,
        "layers.0.thaw_compressibility": "0.04 1/MPa",
        "limits.settlement": "90 mm",
    }
    keys |= {"layers.1.deformation_modulus": "10 MPa", "layers.2.deformation_modulus": "35 MPa"}
    found = values_of("thaw-settlement", {**keys, "find_prethaw_depth": True})["required_prethaw_depth"]
    enough, short = (
        values_of("thaw-settlement", {**keys, "site.permafrost_top": f"{depth:.1f} m"})["settlement"]
        for depth in (found, found - 0.1)
    )
    assert enough <= 90 < short


@pytest.mark.parametrize(
    ("kind", "key", "unit", "span", "result"),
    [
        ("thaw-settlement", "pressure", "kPa", (0, 600), "settlement"),
        ("ice-rich-settlement", "pressure", "kPa", (0, 600), "settlement"),
        ("thaw-pile", "load.compression", "kN", (0, 4000), "utilisation"),
        ("slope", "slide.surcharge", "kPa", (0, 200), "utilisation"),
        ("crawl-space", "structure.indoor_temperature", "degC", (0, 40), "required_modulus"),
        ("pipeline-thaw", "structure.service_life", "year", (1, 100), "depth"),
        ("table-stabilisation", "structure.service_life", "year", (1, 100), "thaw_below_table"),
    ],
)
@settings(max_examples=8)
@given(data=st.data())
def test_more_load_never_lowers_the_demand(kind, key, unit, span, result, data):
    amounts = sorted(data.draw(st.integers(*span)) for _ in range(2))
    light, heavy = (values_of(kind, {key: f"{amount} {unit}"})[result] for amount in amounts)
    assert light <= heavy


@pytest.mark.parametrize(
    ("kind", "key", "span", "units", "factor"),
    [
        ("thaw-depth", "site.latent_heat", (70, 150), ("MJ/m^3", "кВт·ч/м³"), 1 / 3.6),
        ("thaw-settlement", "pressure", (50, 400), ("kPa", "тс/м²"), 1 / 9.80665),
        ("crawl-space", "climate.winter_duration", (200, 300), ("day", "ч"), 24),
        ("thaw-pile", "rock.uniaxial_strength", (5, 50), ("MPa", "кгс/см²"), 100 / 9.80665),
        ("pipeline-thaw", "pipe.diameter", (200, 1400), ("mm", "м"), 0.001),
        ("ice-rich-settlement", "footing.width", (100, 250), ("cm", "м"), 0.01),
        ("protective-fill", "limits.thaw_depth", (0, 120), ("cm", "м"), 0.01),
        ("slope", "slide.angle", (1, 60), ("deg", "rad"), math.pi / 180),
        ("table-stabilisation", "site.permafrost_top", (500, 1500), ("cm", "м"), 0.01),
        ("monitoring", "thermal_boreholes.depth", (1, 30), ("m", "мм"), 1000),
    ],
)
@settings(max_examples=5)
@given(data=st.data())
def test_other_units_give_the_same_results(kind, key, span, units, factor, data):
    amount = data.draw(st.integers(*span))
    converted = values_of(kind, {key: f"{amount * factor!r} {units[1]}"})
    assert converted == pytest.approx(values_of(kind, {key: f"{amount} {units[0]}"}), rel=1e-8)


@pytest.mark.parametrize(
    ("kind", "part"),
    [
        ("thaw-depth", "structure"),
        ("crawl-space", "structure"),
        ("table-stabilisation", "structure"),
        ("thaw-settlement", "footing"),
        ("ice-rich-settlement", "footing"),
        ("ice-rich-settlement", "structure"),
    ],
)
def test_width_and_length_may_be_swapped(kind, part):
    plan = example(f"permafrost.{kind}")[part]
    assert values_of(kind, {f"{part}.width": plan["length"], f"{part}.length": plan["width"]}) == values_of(kind, {})


def test_an_edge_like_the_middle_settles_as_the_middle():
    same, near = (
        values_of("thaw-settlement", {"tilt.edges.0.perennial_thaw_depth": depth}) for depth in ("9 m", "9.000001 m")
    )
    assert same["edge_1_settlement"] == same["settlement"]
    assert same["tilt"] == pytest.approx(near["tilt"], rel=1e-4)


def steps_of(changes):
    results = results_of("permafrost.thaw-depth", example("permafrost.thaw-depth", changes))
    return {step["id"]: step for step in results["steps"]}


def test_a_basements_elliptic_integrals_are_sums_that_a_reader_can_repeat():
    steps = steps_of({"structure.basement_depth": "3 m"})
    assert {steps[key]["type"] for key in ("I_1", "I_2", "at-s_0.y_0", "at-s_max.xi_max", "at-s.xi")} == {"formula"}


def test_a_front_at_its_steady_limit_shows_the_integral_that_falls_short():
    steps = steps_of({"site.ground_temperature": "-22 degC", "structure.service_life": "100 year"})
    assert float(steps["s.J"]["result"]) < float(steps["time_parameter"]["result"])


def test_a_chart_reading_sets_the_thaw_below_a_stabilised_table():
    # k_n is 1 for this plan and time, and the width is 14 m.
    assert values_of("table-stabilisation", {"readings.xi_c": 0.07})["thaw_below_table"] == pytest.approx(0.98)


@pytest.mark.parametrize(("temperature", "verdict"), [("-1.1 degC", "pass"), ("-1 degC", "fail")])
def test_a_project_may_allow_no_thaw_below_the_table(temperature, verdict):
    kind, changes = "permafrost.table-stabilisation", {"limits.thaw_below_table": "0 m"}
    checks = results_of(kind, example(kind, {**changes, "crawl_space.temperature": temperature}))["checks"]
    assert {check["id"]: check["verdict"] for check in checks}["thaw_below_table"] == verdict


@pytest.mark.parametrize(("depth", "count"), [(0.4, 0), (5, 10), (5.9, 10), (6, 11), (10, 15), (11.9, 15), (12, 16)])
def test_sensors_in_a_borehole(depth, count):
    assert values_of("monitoring", {"thermal_boreholes.depth": f"{depth} m"})["sensors_per_borehole"] == count
