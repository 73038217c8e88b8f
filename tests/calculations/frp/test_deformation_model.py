import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcnote.calculations.core import ELEMENTARY
from calcnote.calculations.frp.deformation_model import Bonded, SectionModel


def section(height=0.8, flange=(), area=2945e-6, limit=0.0034):
    return SectionModel(
        ELEMENTARY,
        height,
        ((0.3, height), *flange),
        ((area, height - 0.07),),
        14.5e6,
        30e9,
        200e9,
        355e6,
        355e6,
        limit,
        0.025,
    )


def test_example_3_of_the_guide():
    state = section().ultimate(Bonded(120e9 * 52.5e-6, 0, 0.00861))
    assert state.depth == pytest.approx(0.2962, rel=0.015)
    assert state.moment == pytest.approx(658e3, rel=0.012)


@settings(max_examples=30)
@given(st.floats(0.3, 1.2), st.floats(0, 1), st.floats(0.03, 0.25), st.floats(2e-4, 8e-3), st.floats(0, 2e-3))
def test_the_exact_integral_agrees_with_thin_strips_and_a_limit_is_reached(height, overhangs, thickness, area, initial):
    model, frp = section(height, ((overhangs, thickness),), area), Bonded(3e7, initial, 0.008)
    state = model.ultimate(frp)
    depths = (np.arange(20000) + 0.5) * state.depth / 20000
    stresses = np.interp(state.curvature * (state.depth - depths), [0, 0.6 * 14.5 / 30000, 0.002], [0, 8.7e6, 14.5e6])
    forces = stresses * (0.3 + overhangs * (depths < thickness)) * state.depth / 20000
    assert state.concrete_force == pytest.approx(forces.sum(), rel=1e-3)
    assert state.concrete_depth == pytest.approx(forces @ depths / forces.sum(), rel=1e-3)
    assert max(model.usage(state, frp).values()) == pytest.approx(1)


def test_the_state_under_a_moment_carries_it():
    model = section()
    assert model.under(300e3, model.ultimate()).moment == pytest.approx(300e3)
