"""The closed forms against numerical models that share nothing with them."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.linalg import eigh, solve_banded, solve_continuous_lyapunov

from support.running import example, si_values

G = 9.81
QUICK = settings(max_examples=40)


def values_of(kind, changes):
    return si_values(f"machines.{kind}", example(f"machines.{kind}", changes))


def between(low, high):
    return st.integers(0, 1000).map(lambda step: round(low + (high - low) * step / 1000, 6))


class Block:
    """A rigid block in the coordinates (displacement of its centre of gravity, rotation)."""

    def __init__(self, length, slenderness, centre, compression, damping):
        width, self.length, self.height = 5.0, length, slenderness * length
        self.centre, mass = centre * self.height, 2400 * length * width * self.height
        inertia = mass * (length**2 + self.height**2) / 12
        sliding = 0.7 * compression * length * width
        rocking = 2 * compression * width * length**3 / 12 - mass * G * self.centre
        at_base, turn = np.outer([1, -self.centre], [1, -self.centre]), np.diag([0.0, 1.0])
        self.mass, self.stiffness = np.diag([mass, inertia]), sliding * at_base + rocking * turn
        self.damping = (
            2
            * damping
            * (
                0.6 * np.sqrt(sliding * mass) * at_base
                + 0.5 * np.sqrt(rocking * (inertia + mass * self.centre**2)) * turn
            )
        )
        self.input = {
            "foundation_height": f"{self.height} m",
            "base": {"length": f"{length} m", "width": f"{width} m", "depth": "1 m"},
            "ground.compression_coefficient": f"{compression} N/m^3",
            "ground.damping_ratio": damping,
            "installation": {
                "weight": f"{mass * G} N",
                "gravity_centre_level": f"{self.centre} m",
                "inertia": f"{inertia} kg*m^2",
            },
        }

    def at(self, level):
        return np.array([1, level - self.centre])


BLOCKS = st.builds(Block, between(3, 15), between(0.2, 1), between(0.3, 0.8), between(2e7, 1e8), between(0.1, 0.4))


@QUICK
@given(BLOCKS, between(5, 250), between(-5e4, 5e4), between(-1e5, 1e5))
def test_the_coupled_response_equals_the_matrix_solution(block, frequency, force, moment):
    level = 1.2 * block.height
    loads = {
        "horizontal_force": f"{force} N",
        "force_level": f"{level} m",
        "moment": f"{moment} N*m",
        "vertical_force": None,
    }
    got = values_of("harmonic", {**block.input, **loads, "speed_rpm": None, "angular_frequency": f"{frequency} 1/s"})
    dynamic = block.stiffness - frequency**2 * block.mass + 1j * frequency * block.damping
    motion = np.linalg.solve(dynamic, force * block.at(level) + [0, moment])
    assert got["amplitude_horizontal"] == pytest.approx(abs(motion @ block.at(block.height)), rel=1e-8, abs=1e-18)
    assert got["amplitude_rotation"] == pytest.approx(abs(motion[1]) * block.length / 2, rel=1e-8, abs=1e-18)
    natural = np.sqrt(eigh(block.stiffness, block.mass, eigvals_only=True))
    assert [got["frequency_first"], got["frequency_second"]] == pytest.approx(natural, rel=1e-8)


@QUICK
@given(BLOCKS)
def test_the_modal_sum_of_a_mill_errs_by_no_more_than_the_note_says(block):
    axis, intensity = 1.4 * block.height, 5000
    got = values_of("mill", {**block.input, "frame": None, "axis_level": f"{axis} m", "intensity": "5 kN*s^0.5"})
    inverse = np.linalg.inv(block.mass)
    state = np.block([[np.zeros((2, 2)), np.eye(2)], [-inverse @ block.stiffness, -inverse @ block.damping]])
    load = np.concatenate([[0, 0], inverse @ block.at(axis)])
    # The white noise that gives formula (159) for one degree of freedom has an intensity of 2 B².
    covariance = solve_continuous_lyapunov(state, -2 * intensity**2 * np.outer(load, load))[:2, :2]
    exact = np.sqrt(block.at(block.height) @ covariance @ block.at(block.height))
    assert 0.85 <= got["amplitude"] / exact <= 1.005


@QUICK
@given(st.lists(st.tuples(between(0.5, 6), between(5e6, 8e7)), min_size=1, max_size=5), between(1e8, 3e9))
def test_a_pile_is_as_stiff_as_a_fine_chain_of_springs(layers, tip):
    area, perimeter, modulus, pieces = 0.09, 1.2, 3e10, 100
    changes = {
        "layers": [{"thickness": f"{t} m", "side_stiffness": f"{c} N/m^3"} for t, c in layers],
        "tip_stiffness": f"{tip} N/m^3",
        "piles.elastic_modulus": f"{modulus} Pa",
    }
    lengths, sides = np.repeat(np.array(layers) / [pieces, 1], pieces, axis=0).T
    bars = modulus * area / lengths
    each_end = bars + sides * perimeter * lengths / 2
    diagonal = np.append(each_end, tip * area) + np.append(0, each_end)
    bands = [np.append(0, -bars), diagonal, np.append(-bars, 0)]
    settlement = solve_banded((1, 1), bands, np.append(1, np.zeros(len(bars))))[0]
    assert values_of("pile-foundation", changes)["pile_stiffness"] == pytest.approx(1 / settlement, rel=1e-3)


def test_the_ground_moves_with_the_source_at_its_edge_and_ever_less_beyond():
    def attenuation(distance):
        return values_of("ground-vibration", {"source_area": f"{np.pi} m^2", "distance": f"{distance} m"})[
            "attenuation"
        ]

    factors = [attenuation(distance) for distance in (1, 1.2, 2, 3, 5, 10, 100, 400)]
    assert factors[0] == pytest.approx(1)
    assert factors == sorted(factors, reverse=True)
    assert factors[-2] / factors[-1] == pytest.approx(2, rel=1e-3)
