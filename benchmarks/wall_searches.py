"""Times the numerical searches of the walls family by CPU time, and compares the slip search with a denser one."""

import os

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # idle threads would count as CPU time

import math
import random
import statistics
import sys
import time

import numpy as np
import yaml

from calcnote.calculations.core.inputs import validate
from calcnote.calculations.registry import example_of, load_kind
from calcnote.calculations.slip_circles import Section, Stratum, Strip
from calcnote.calculations.slip_circles.search import Search, on_chords
from calcnote.calculations.slip_circles.slices import ordinary
from calcnote.calculations.walls.deep_search import REACH, SLICES, critical_circle

BUDGET, RUNS, SECTIONS = 0.3, 7, 12
KINDS = ("trial-wedge", "deep-sliding", "settlement", "elastic-reaction", "retaining-wall")


def seconds(name: str) -> float:
    """The median for the kind's example, from the validated input to the record."""
    kind = load_kind(name)
    data = validate(kind.input, yaml.safe_load(example_of(name)))
    times = []
    for _ in range(RUNS):
        start = time.process_time()
        kind.calculate(data)
        times.append(time.process_time() - start)
    return statistics.median(times)


def excess_over_dense_grid(draw: random.Random) -> float:
    """How far the factor found lies above the least of about 20 000 circles, for a random two-layer foundation."""
    width, depths = 7.0, [draw.uniform(1, 6), draw.uniform(8, 20)]
    strata = [Stratum(-depth, 10, math.radians(draw.uniform(5, 32)), draw.uniform(2, 40)) for depth in depths]
    loads = Strip(-math.inf, 0, 20), Strip(0, width, draw.uniform(80, 200)), Strip(width, math.inf, 120)
    section = Section([(0, 0)], strata, loads, thrust=draw.uniform(0, 250))
    search = Search(section, ordinary, SLICES)
    found = critical_circle(section, width, width, depths)
    circle = found.circle
    factor = search.factors(on_chords(np.array([circle.front]), np.array([circle.back]), np.array([found.sag])))[0]
    spans = np.linspace(0, 1, 28) ** 2
    axes = -REACH * width * spans, width + (REACH - 1) * width * spans, np.linspace(0.02, 1, 28)
    front, back, share = (axis.ravel() for axis in np.meshgrid(*axes))
    sag = share * np.minimum((back - front) / 2 * math.tan(math.radians(40)), depths[-1])
    return factor / search.factors(on_chords(front, back, sag)).min() - 1


def main() -> int:
    times = {kind: seconds(f"walls.{kind}") for kind in KINDS}
    for kind, taken in times.items():
        print(f"walls.{kind:<18} {1000 * taken:6.1f} ms")
    draw = random.Random(1)
    worst = max(excess_over_dense_grid(draw) for _ in range(SECTIONS))
    print(f"slip search against a dense grid, worst of {SECTIONS} sections: {100 * worst:+.2f} %")
    return int(max(times.values()) > BUDGET or worst > 0.005)


if __name__ == "__main__":
    sys.exit(main())
