"""A small pile field, and ways to build it."""

import json
import subprocess
import sys
import time

from .reading import as_csv, written

FIELD = """\
project: {title: Поле, designation: 1-КР, language: en}
data:
  boreholes: {file: boreholes.csv, group_by: borehole}
documents:
  - id: "{mark}"
    title: "Pile {mark}"
    for_each: piles.csv
    calculations:
      - kind: permafrost.pile
        input:
          structure: {type: building, width: 12 m, length: 36 m, position: edge, top_temperature: -3.5 degC}
          site: {ground_temperature: -2.5 degC, thaw_depth: 1.8 m}
          climate: {air_amplitude: 30 K, air_deviation: 1.15 K}
          layers: $data.boreholes($row.borehole)
          pile: {installation: bored_grouted, side: 0.3 m, depth: 9 m, hole_diameter: 0.5 m, grout: sand}
          load: {compression: $row.load}
"""
BOREHOLES = [
    ["borehole", "soil", "bottom, m", "moisture", "dry_density, kg/m3", "plastic_limit", "plasticity_index"],
    ["B1", "sand_fine", 15, 0.22, 1600],
    ["B2", "sand_medium", 15, 0.2, 1650],
]
PILES = [["P-1", "B1", 800], ["P-2", "B2", 5000], ["P-10", "B2", 900.5]]


def field(folder, piles=PILES, boreholes=BOREHOLES, text=FIELD):
    written(folder, as_csv([["mark", "borehole", "load, kN"], *piles]), "piles.csv")
    written(folder, as_csv(boreholes), "boreholes.csv")
    return written(folder, text)


def many(count):
    return [[f"P-{number}", "B1", 500 + number] for number in range(count)]


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir()}


def manifest(folder):
    return json.loads((folder / "manifest.json").read_bytes())["files"]


def started(*arguments, **options):
    command = [sys.executable, "-m", *map(str, arguments)]
    return subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True, **options)


def wait_until(condition):
    for _ in range(12_000):
        if condition():
            return
        time.sleep(0.01)
    raise TimeoutError
