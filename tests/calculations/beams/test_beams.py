"""The beam on springs against closed forms."""

import math
from dataclasses import replace
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcnote.calculations.beams import Beam, bend, buckling_load, equal_segments, segments_between

EI, BED, FORCE, MOMENT = 5e8, 2e7, 1e5, 2e5
BETA = (BED / (4 * EI)) ** 0.25


def pile(length, step, bed=lambda depth: BED, **ends):
    parts = equal_segments(0, length, step)
    springs = [bed(part.middle) * part.length for part in parts]
    return Beam([0, *(part.middle for part in parts), length], EI, [0, *springs, 0], **ends)


def pushed(beam, force=FORCE, moment=0.0):
    return bend(beam, [force] + [0] * (len(beam.depths) - 1), moment)


def test_a_long_pile_on_a_uniform_bed_follows_the_closed_form():
    beam = pile(50, 0.05)
    bent = pushed(beam, FORCE, MOMENT)
    for depth, y, moment in zip(beam.depths, bent.displacement, bent.moment, strict=True):
        decay, cos, sin = math.exp(-BETA * depth), math.cos(BETA * depth), math.sin(BETA * depth)
        assert y == pytest.approx(2 * BETA / BED * decay * (FORCE * cos + BETA * MOMENT * (cos - sin)), abs=1e-6)
        assert moment == pytest.approx(decay * (FORCE / BETA * sin + MOMENT * (cos + sin)), abs=50)


def test_a_guided_top_sways_half_as_far():
    bent = pushed(pile(50, 0.05, top="guided"), FORCE, MOMENT)
    assert (bent.displacement[0], bent.slope[0]) == pytest.approx((FORCE * BETA / BED, 0), rel=1e-4)
    assert bent.moment[0] == pytest.approx(-FORCE / (2 * BETA), rel=1e-4)


def test_a_bed_that_stiffens_with_depth_gives_the_tabulated_factors():
    """A0, B0 and C0 of SP 24.13330 for a reduced length of 4."""
    alpha = 0.4
    beam = pile(4 / alpha, 0.02, lambda depth: alpha**5 * EI * depth)
    assert pushed(beam, 1).displacement[0] * alpha**3 * EI == pytest.approx(2.441, abs=1e-3)
    assert pushed(beam, 0, 1).displacement[0] * alpha**2 * EI == pytest.approx(1.621, abs=1e-3)
    assert pushed(beam, 0, 1).slope[0] * alpha * EI == pytest.approx(-1.751, abs=1e-3)


def test_the_error_falls_with_the_square_of_the_step():
    errors = [pushed(pile(50, step)).displacement[0] - 2 * FORCE * BETA / BED for step in (1, 0.5, 0.25, 0.125)]
    assert [coarse / fine for coarse, fine in pairwise(errors)] == pytest.approx([4, 4, 4], rel=0.05)


@pytest.mark.parametrize("share", [0.8, -3])
def test_an_axial_force_changes_the_sway_of_a_cantilever(share):
    force = share * math.pi**2 * EI / (4 * 10**2)
    k = math.sqrt(abs(force) / EI)
    bent = pushed(Beam([0, 10], EI, [0, 0], bottom="clamped", axial_force=force))
    arm = (math.tan(10 * k) if force > 0 else math.tanh(10 * k)) / k
    assert (bent.displacement[0], bent.moment[-1]) == pytest.approx((FORCE * (arm - 10) / force, FORCE * arm))


def test_buckling_loads_are_those_of_euler_and_of_a_long_pile():
    column = pile(10, 0.5, lambda depth: 0, bottom="clamped")
    assert buckling_load(column) == pytest.approx(math.pi**2 * EI / 20**2, rel=1e-5)
    assert buckling_load(replace(column, top="guided")) == pytest.approx(math.pi**2 * EI / 10**2, rel=1e-5)
    assert buckling_load(pile(60, 0.1)) == pytest.approx(math.sqrt(BED * EI), rel=1e-3)


def test_a_mechanism_is_an_error():
    with pytest.raises(ArithmeticError):
        pushed(Beam([0, 1, 1, 2], EI, [0, BED, BED, 0]))


def test_segments_end_on_every_edge_and_forgive_rounding():
    parts = segments_between([0, 0.3, 0.3, 0.45], 0.1)
    assert [part.bottom for part in parts] == pytest.approx([0.1, 0.2, 0.3, 0.375, 0.45])


@settings(max_examples=40)
@given(st.lists(st.tuples(st.floats(0, 10), st.floats(-1e5, 1e5)), min_size=1, max_size=8), st.floats(-1e5, 1e5))
def test_reactions_balance_any_loads_however_close_the_nodes(loads, moment):
    bed = pile(10, 1)
    nodes = [(depth, spring, 0) for depth, spring in zip(bed.depths, bed.springs, strict=True)]
    depths, springs, forces = zip(*sorted(nodes + [(depth, 0, force) for depth, force in loads]), strict=True)
    bent = bend(Beam(depths, EI, springs), forces, moment)
    net = [force - spring * y for force, spring, y in zip(forces, springs, bent.displacement, strict=True)]
    assert sum(net) == pytest.approx(0, abs=1e-3)
    assert sum(force * depth for force, depth in zip(net, depths, strict=True)) == pytest.approx(moment, abs=1e-3)
