"""Measures `calcnote diff` over two folders of 1,000 piles, in CPU seconds with start-up. It takes two minutes."""

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

PROJECT = """\
documents:
  - id: "{mark}"
    for_each: piles.csv
    calculations:
      - kind: permafrost.pile
        input:
          structure: {type: building, width: 12 m, length: 36 m, position: edge, top_temperature: -3.5 degC}
          site: {ground_temperature: $row.temperature, thaw_depth: 1.8 m}
          climate: {air_amplitude: 30 K, air_deviation: 1.15 K}
          layers:
            - {soil: loam, bottom: 4 m, moisture: 0.28, dry_density: 1450 kg/m3, plastic_limit: 0.18,
               plasticity_index: 0.12, liquidity_index: 0.4}
            - {soil: sand_fine, bottom: 15 m, moisture: 0.22, dry_density: 1600 kg/m3}
          pile: {installation: bored_grouted, side: 0.3 m, depth: 9 m, hole_diameter: 0.5 m, grout: sand}
          load: {compression: $row.load}
"""
MOST_SECONDS = 15  # for 1,000 notes that all changed


def calcnote(folder: Path, *arguments: str) -> float:
    before = os.times()
    done = subprocess.run([sys.executable, "-m", "calcnote", *arguments], cwd=folder, capture_output=True, check=False)
    if done.returncode > 1:
        sys.exit(done.stderr.decode())
    after = os.times()
    return after.children_user + after.children_system - before.children_user - before.children_system


def build(folder: Path, name: str, notes: int, warmer: int) -> None:
    """The ground of the first `warmer` piles is warmer, which changes nearly every step."""
    rows = (f"P-{n};{-2.3 if n < warmer else -2.5};{500 + n * 700 / notes:g}" for n in range(notes))
    (folder / "piles.csv").write_text("\n".join(("mark;temperature, degC;load, kN", *rows)))
    calcnote(folder, "build", "project.yaml", "-o", name, "-f", "json")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--notes", type=int, default=1000)
    notes = parser.parse_args().notes
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "project.yaml").write_text(PROJECT)
        build(folder, "old", notes, 0)
        shutil.copytree(folder / "old", folder / "some")
        build(folder, "some", notes, notes // 100)
        build(folder, "all", notes, notes)
        spent = {side: calcnote(folder, "diff", "old", side) for side in ("old", "some", "all")}
    for side, label in (("old", "none changed"), ("some", "1 % changed"), ("all", "all changed")):
        print(f"diff of {notes} notes, {label:<14}{spent[side]:6.2f} s")
    if spent["all"] > MOST_SECONDS * max(1, notes / 1000):
        sys.exit(f"slower than {MOST_SECONDS} s for 1,000 notes")


if __name__ == "__main__":
    main()
