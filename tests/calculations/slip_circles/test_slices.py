import math

import numpy as np
import pytest

from calcnote.calculations.slip_circles import Circle, Section, Stratum, Strip
from calcnote.calculations.slip_circles.figure import slip_figure
from calcnote.calculations.slip_circles.search import Search, descend, on_chords, through_points
from calcnote.calculations.slip_circles.slices import bishop, cut, grouped, ordinary

LEVEL = [(0.0, 0.0)]
BANK = [(0.0, 0.0), (0.0, 4.0), (3.0, 6.0)]
CLAY = Stratum(-math.inf, 18e3, 0, 20e3)


@pytest.mark.parametrize("method", [ordinary, bishop])
def test_strip_on_clay_fails_at_the_classical_load(method):
    search = Search(Section(LEVEL, [CLAY], [Strip(0, 2, 5.52 * CLAY.cohesion)]), method, 400)

    def rate(rows):
        return search.factors(on_chords(rows[:, 0], np.full(len(rows), 2.0), rows[:, 1]))

    _, factor = descend(rate, lambda rows: np.clip(rows, [-9, 0.1], [-0.1, 1.6]), np.array([-1.5, 0.5]), 0.25, 1e-3)
    assert factor == pytest.approx(1, rel=3e-3)


def test_slices_weigh_as_much_as_the_segment():
    circles = on_chords(np.array([-3.0]), np.array([3.0]), np.array([2.0]))
    radius, angle = circles.radius[0], 2 * math.asin(3 / circles.radius[0])
    weights = grouped(cut(Section(LEVEL, [CLAY]), circles, 200).weight, 10)
    assert sum(weights) == pytest.approx(18e3 * radius**2 * (angle - math.sin(angle)) / 2, rel=1e-4)


@pytest.mark.parametrize("method", [ordinary, bishop])
def test_a_balanced_mass_has_no_factor(method):
    assert method(cut(Section(LEVEL, [CLAY]), Circle(0, 4, 5, -3, 3), 50)) == [math.inf]


def test_circles_through_a_point_leave_the_ground_on_its_surface():
    section = Section(BANK, [CLAY])
    circles = through_points(section, np.linspace(-6, 6, 5), np.linspace(6, 18, 5), [(0, -1), (0, -7)])
    assert len(circles.x) == 50
    for circle in map(circles.one, range(50)):
        for x in (circle.front, circle.back):
            assert circle.level_at(x) == pytest.approx(section.level_at(x), abs=1e-6)


def test_a_column_counts_each_stratum_and_the_water_on_an_aquiclude():
    section = Section(BANK, [Stratum(0, 20, 0.5, 0), Stratum(-1, 10, 0.4, 0), Stratum(-2, 19, 0.3, 5, 9.8)])
    slices = cut(section, Circle(0, 10, 15, -8, 8), 1, [0])
    depth = math.sqrt(15**2 - 4**2) - 10
    front = 10 + 9.8 + 19 * (depth - 1)
    assert slices.soil_stress[0] == pytest.approx([front, front + 6 * 20])
    assert slices.stratum.tolist() == [[2, 2]]


def test_bishops_factor_satisfies_its_equation_and_exceeds_the_ordinary_one():
    section = Section(BANK, [Stratum(-math.inf, 18e3, 0.45, 8e3)])
    slices = cut(section, through_points(section, [-1, 1], [8, 12], [(0, -3)]), 100, [0])
    factors = bishop(slices)
    assert slices.bishop_holding(factors).sum(axis=1) / slices.driving.sum(axis=1) == pytest.approx(factors)
    assert all(factors > ordinary(slices))


def test_the_figure_stays_on_its_paper():
    section = Section(BANK, [Stratum(0, 20, 0.5, 0, name=1), CLAY], [Strip(3, math.inf, 10)])
    circle = through_points(section, [1], [9], [(0, -5)]).one(0)
    drawing, _ = slip_figure(section, circle, [circle.front, 0, circle.back])
    points = [point for shape in drawing.shapes for point in getattr(shape, "points", ())]
    assert all(0 <= x <= drawing.width and 0 <= y <= drawing.height for x, y in points)
