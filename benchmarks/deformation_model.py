"""Compares `frp.flexure-ndm` with structuralcodes on random sections, and times both by CPU time.

structuralcodes gets the same geometry and stress-strain diagrams, and finds by itself the bare capacity, the strain
at bonding and the strengthened capacity. Only the limiting strain of the FRP, a formula of the Guide, is passed on.
"""

import math
import random
import statistics
import sys
import time
from collections import Counter
from typing import NamedTuple

from shapely import box
from structuralcodes.geometry import CompoundGeometry, SurfaceGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import UserDefined
from structuralcodes.sections import BeamSection

from calcnote.calculations.registry import load_kind

KIND = load_kind("frp.flexure-ndm")
SECTIONS, AGREEMENT = 100, 1e-3
STEEL_MODULUS, CONCRETE_LIMIT, STEEL_LIMIT, NO_LIMIT = 200_000, 0.0035, 0.025, 1.0
CONCRETES = {"B15": (8.5, 24_000), "B25": (14.5, 30_000), "B40": (22, 36_000), "B60": (33, 39_500)}  # R_b, E_b
STEELS = {"A240": (215, 215), "A400": (355, 355), "A500": (435, 400)}  # R_s, R_sc
COMPOSITES = ((3600, 230_000, 0.167), (3100, 170_000, 1.4), (1400, 120_000, 0.175), (900, 70_000, 0.35))


class Beam(NamedTuple):
    """In N and mm."""

    width: float
    height: float
    flange: tuple[float, float]
    concrete: str
    steel: str
    bars: tuple[float, float]  # areas of the tension and the compression bars
    offset: float
    composite: tuple[float, float, float]  # strength, modulus, thickness
    plies: int
    frp_width: float
    initial_moment: float


def random_beam(draw: random.Random) -> Beam:
    width, height = draw.uniform(200, 500), draw.uniform(300, 1000)
    flange = (width * draw.uniform(1.5, 5), draw.uniform(50, 150)) if draw.random() < 0.5 else (width, 0)
    area = width * height * draw.uniform(0.003, 0.025)
    return Beam(
        width,
        height,
        flange,
        draw.choice(list(CONCRETES)),
        draw.choice(list(STEELS)),
        (area, area * draw.choice((0.01, 0.2, 0.5))),
        draw.uniform(30, 60),
        draw.choice(COMPOSITES),
        draw.randint(1, 3),
        width * draw.uniform(0.3, 1),
        draw.choice((0, 30, 70)) * area * height,
    )


def by_calcnote(beam: Beam) -> dict[str, float]:
    strength, modulus, thickness = beam.composite
    sizes = zip(("width", "height", "flange_width", "flange_thickness"), (*beam[:2], *beam.flange), strict=True)
    data = {
        "section": {key: f"{size} mm" for key, size in sizes},
        "concrete": beam.concrete,
        "rebar": beam.steel,
        "tension_bars": {"area": f"{beam.bars[0]} mm^2", "offset": f"{beam.offset} mm"},
        "compression_bars": {"area": f"{beam.bars[1]} mm^2", "offset": f"{beam.offset} mm"},
        "frp": {
            "fibre": "carbon",
            "form": "fabric",
            "strength": f"{strength} MPa",
            "modulus": f"{modulus} MPa",
            "thickness": f"{thickness} mm",
            "plies": beam.plies,
            "width": f"{beam.frp_width} mm",
        },
        "exposure": "interior",
        "moment": "0 N*mm",
        "initial_moment": f"{beam.initial_moment} N*mm",
    }
    return {key: result.value for key, result in KIND.calculate(KIND.input.model_validate(data)).results.items()}


def material(points: list[tuple[float, float]]) -> GenericMaterial:
    """Tension is positive, and the ends of the diagram are its limits."""
    strains, stresses = zip(*points, strict=True)
    return GenericMaterial(0, UserDefined(strains, stresses, eps_u=(strains[0], strains[-1]), flag=1))


def with_bar(geometry: CompoundGeometry, level: float, area: float, of: GenericMaterial) -> CompoundGeometry:
    return add_reinforcement(geometry, (0, level), math.sqrt(4 * area / math.pi), of)


def bare_geometry(beam: Beam) -> CompoundGeometry:
    """Levels run up from the soffit."""
    (strength, modulus), (tension, compression) = CONCRETES[beam.concrete], STEELS[beam.steel]
    knees = [(-CONCRETE_LIMIT, -strength), (-0.002, -strength), (-0.6 * strength / modulus, -0.6 * strength)]
    concrete = material([*knees, (0, 0), (NO_LIMIT, 0)])
    yielding = [(stress / STEEL_MODULUS, stress) for stress in (-compression, 0, tension)]
    steel = material([(-NO_LIMIT, -compression), *yielding, (STEEL_LIMIT, tension)])
    outline = box(-beam.width / 2, 0, beam.width / 2, beam.height)
    if beam.flange[1]:
        outline |= box(-beam.flange[0] / 2, beam.height - beam.flange[1], beam.flange[0] / 2, beam.height)
    geometry = with_bar(SurfaceGeometry(outline, concrete), beam.offset, beam.bars[0], steel)
    return with_bar(geometry, beam.height - beam.offset, beam.bars[1], steel)


def by_structuralcodes(beam: Beam, frp_limit: float) -> dict[str, float]:
    geometry = bare_geometry(beam)
    bare = BeamSection(geometry).section_calculator
    limit, at_bonding = bare.calculate_bending_strength(), 0.0
    if beam.initial_moment:
        at_bonding = bare.calculate_strain_profile(0, -beam.initial_moment, 0, max_iter=100).eps_a
    _, modulus, thickness = beam.composite
    frp = material([(-NO_LIMIT, 0), (at_bonding, 0), (at_bonding + frp_limit, modulus * frp_limit)])
    strengthened = BeamSection(with_bar(geometry, 0, beam.plies * thickness * beam.frp_width, frp))
    capacity = strengthened.section_calculator.calculate_bending_strength()
    return {
        "existing_capacity": -limit.m_y / 1000,
        "initial_strain": at_bonding,
        "moment_capacity": -capacity.m_y / 1000,
        "curvature": -capacity.chi_y * 1000,
    }


def governing(results: dict[str, float]) -> str:
    usage = {
        "concrete": results["concrete_strain"] / CONCRETE_LIMIT,
        "steel": results["steel_strain"] / STEEL_LIMIT,
        "FRP": results["frp_strain"] / results["frp_limit_strain"],
    }
    return max(usage, key=usage.__getitem__)


def main() -> int:
    draw, limits = random.Random(1), Counter[str]()
    beams = [random_beam(draw) for _ in range(SECTIONS)]
    by_calcnote(beams[0])  # imports scipy and builds the input model
    differences: dict[str, list[float]] = {}
    seconds: dict[str, list[float]] = {"calcnote": [], "structuralcodes": []}
    for beam in beams:
        start = time.process_time()
        ours = by_calcnote(beam)
        middle = time.process_time()
        theirs = by_structuralcodes(beam, ours["frp_limit_strain"])
        seconds["calcnote"].append(middle - start)
        seconds["structuralcodes"].append(time.process_time() - middle)
        limits[governing(ours)] += 1
        for key, value in theirs.items():
            differences.setdefault(key, []).append(abs(ours[key] / value - 1) if value else ours[key])
    print(f"{SECTIONS} sections; governed by", ", ".join(f"{name}: {count}" for name, count in limits.most_common()))
    for key, found in differences.items():
        print(f"{key:<18} greatest relative difference {max(found):.1e}")
    for name, found in seconds.items():
        print(f"{name:<18} {1000 * statistics.median(found):.1f} ms a section")
    return int(max(map(max, differences.values())) > AGREEMENT)


if __name__ == "__main__":
    sys.exit(main())
