import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcnote.calculations.core.data import package_data
from calcnote.calculations.sheet_piles.norm import PACKAGE
from support.refusals import assert_refused, warnings_of
from support.running import example, example_values

SECTION = "sheet-piles.section"
RANGE, BAD, MISSING = "out-of-range", "bad-value", "missing"
REINFORCED = {"pipe": example("sheet-piles.abutment")["pipe"]}


@pytest.mark.parametrize(
    ("changes", "code", "path", "words"),
    [
        ({"pipe.diameter": "529 mm"}, RANGE, "pipe.diameter", "clause 6.1"),
        ({"pipe.diameter": "1.421 m"}, RANGE, "pipe.diameter", "530 to 1420"),
        ({"pipe.fill": "none"}, RANGE, "pipe.fill", "clause 7.3"),
        ({"pipe.thickness": "510 mm"}, BAD, "pipe.thickness", "radius"),
        ({"pipe.corrosion": "12 mm"}, BAD, "pipe.corrosion", "less than the wall"),
        ({"pipe.plastic_factor": 1.16}, BAD, "pipe.plastic_factor", "1.15"),
        ({"pipe.yield_resistance": None}, MISSING, "pipe.yield_resistance", "steel"),
        ({"pipe.fill": "concrete"}, MISSING, "pipe.concrete", "concrete"),
        ({**REINFORCED, "pipe.concrete.eb": None}, MISSING, "pipe.concrete.eb", "modulus"),
        ({**REINFORCED, "pipe.concrete.rb": None}, MISSING, "pipe.concrete.rb", "strength"),
        ({**REINFORCED, "pipe.rebar": None}, MISSING, "pipe.rebar", "cage"),
        ({**REINFORCED, "pipe.rebar.cage_radius": "600 mm"}, BAD, "pipe.rebar.cage_radius", "does not fit"),
        ({"axial_force": "-1 kN/m"}, RANGE, "axial_force", "tension"),
    ],
)
def test_refusals(changes, code, path, words):
    assert_refused(SECTION, changes, code, path, words)


def test_every_pipe_of_the_printed_range_is_reproduced():
    rows = package_data(PACKAGE, "tables", "pipes.yaml")["values"]
    assert len(rows) == 33
    for diameter, thickness, *printed in rows:
        found = example_values(SECTION, {"pipe.diameter": f"{diameter} mm", "pipe.thickness": f"{thickness} mm"})
        assert [found[key] for key in ("pipe_area", "pipe_inertia", "pipe_modulus")] == pytest.approx(printed, abs=1)


def test_only_a_pipe_outside_the_range_is_flagged():
    assert warnings_of(SECTION, {}) == ""
    assert "1020×15 mm is not in the recommended range" in warnings_of(SECTION, {"pipe.thickness": "15 mm"})


def test_a_cage_in_plain_concrete_is_flagged_and_adds_nothing():
    plain = {**REINFORCED, "pipe.fill": "concrete"}
    assert "are not used" in warnings_of(SECTION, plain)
    assert example_values(SECTION, plain) == example_values(SECTION, {**plain, "pipe.rebar": None})


def test_pure_shear_is_worst_at_the_neutral_axis():
    found = example_values(SECTION, {"moment": None, "axial_force": None})
    assert found["equivalent_stress"] == pytest.approx(math.sqrt(3) * 0.58 * 295 * 420 / found["shear_capacity"])


@settings(max_examples=20)
@given(st.integers(-3000, 3000), st.integers(-2000, 2000), st.integers(0, 10))
def test_signs_do_not_matter_and_corrosion_never_helps(moment, shear, corrosion):
    def stress(sign, loss):
        forces = {"moment": f"{sign * moment} kN*m/m", "shear": f"{sign * shear} kN/m"}
        return example_values(SECTION, {**forces, "pipe.corrosion": f"{loss} mm"})["equivalent_stress"]

    assert stress(1, corrosion) == stress(-1, corrosion) < stress(1, corrosion + 1)
