"""Measures batches of `permafrost.pile` against their targets. It needs two idle cores, and about ten minutes.

Every pile has another load and one of 20 boreholes, so no two notes are alike. Commands run as a user runs them,
start-up included; the engines are compared inside one warm process, taking turns.
"""

import argparse
import contextlib
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import psutil

from calcnote.compiler.calculate import calculate
from calcnote.compiler.compose.note import compose
from calcnote.compiler.pipeline import Job, compile_document
from calcnote.compiler.read.project import read_project
from calcnote.compiler.typeset.style import Style
from calcnote.compiler.write.formats import Output
from calcnote.compiler.write.pdf import compile_pdf
from calcnote.compiler.write.typst import write_typst

PROJECT = """\
project: {title: Свайное поле, designation: 2026-001-КР}
data:
  boreholes: {file: boreholes.csv, group_by: borehole}
documents:
  - id: "{mark}"
    title: Свая {mark}
    for_each: piles.csv
    calculations:
      - kind: permafrost.pile
        input:
          structure: {type: building, width: 12 m, length: 36 m, position: edge, top_temperature: -3.5 degC}
          site: {ground_temperature: -2.5 degC, thaw_depth: 1.8 m}
          climate: {air_amplitude: 30 K, air_deviation: 1.15 K}
          layers: $data.boreholes($row.borehole)
          pile: {installation: bored_grouted, side: 0.3 m, depth: $row.depth, hole_diameter: 0.5 m, grout: sand}
          load: {compression: $row.load}
"""
BOREHOLES = 20


class Spent(NamedTuple):
    seconds: float
    megabytes: float  # the peak of the largest process


def project(folder: Path, rows: int, first_load: float = 500) -> Path:
    log = ["borehole;soil;bottom, m;moisture;dry_density, kg/m3;plastic_limit;plasticity_index;liquidity_index"]
    for n in range(BOREHOLES):
        log += [f"B{n};loam;{3 + n / 10};0.28;{1400 + 5 * n};0.18;0.12;0.4", f"B{n};sand_fine;15;0.22;1600;;;"]
    piles = ["mark;borehole;depth, m;load, kN"]
    piles += [f"P-{n};B{n % BOREHOLES};{9 + n % 101 / 100:g};{500 + n / 50 if n else first_load}" for n in range(rows)]
    folder.mkdir(exist_ok=True)
    for name, text in (("boreholes.csv", "\n".join(log)), ("piles.csv", "\n".join(piles)), ("project.yaml", PROJECT)):
        (folder / name).write_text(text, encoding="utf-8")
    return folder / "project.yaml"


def command(file: Path, name: str, *options: object) -> Spent:
    start, peak = time.perf_counter(), 0
    arguments = [sys.executable, "-m", "calcnote", name, file.name, *map(str, options)]
    process = psutil.Popen(arguments, cwd=file.parent, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    while process.poll() is None:
        with contextlib.suppress(psutil.Error):
            peak = max(peak, *(own.memory_info().rss for own in (process, *process.children())))
        with contextlib.suppress(psutil.TimeoutExpired):
            process.wait(0.1)
    if process.returncode:
        sys.exit(f"{' '.join(arguments)} exits with {process.returncode}")
    return Spent(time.perf_counter() - start, peak / 1e6)


def seconds(work: Callable[..., object], *arguments: object) -> float:
    start = time.process_time()
    work(*arguments)
    return time.process_time() - start


def engines(file: Path) -> tuple[float, float, float]:
    """CPU seconds of a whole note, of typst alone, and of a whole note by WeasyPrint."""
    read = read_project(file)
    default, weasy = (Job(read.settings, Style(), Output(("pdf",), engine)) for engine in ("typst", "weasyprint"))
    whole, alone, printed = [], [], []
    # Typst remembers its last sources, so the same one is never compiled twice running.
    for ours, other in zip(read.documents, [*read.documents[20:], *read.documents[:20]], strict=True):
        whole.append(seconds(compile_document, ours, default))
        alone.append(seconds(compile_pdf, write_typst(compose(calculate(other, read.settings), Style()))))
        if len(whole) % 4 == 1:
            printed.append(seconds(compile_document, ours, weasy))
    return statistics.median(whole[1:]), statistics.median(alone[1:]), statistics.median(printed[1:])


def report(measure: str, value: float, relation: str, target: float, details: str) -> bool:
    met = value <= target if relation == "at most" else value >= target
    print(f"{measure:<42}{value:8.2f}  {'ok    ' if met else 'MISSED'} {relation} {target:<5g} {details}", flush=True)
    return met


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--notes", type=int, default=1000, help="a smaller number gives a rough answer sooner")
    notes = parser.parse_args().notes
    print(f"Python {platform.python_version()}, {platform.machine()}, {psutil.cpu_count()} cores")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        whole, alone, printed = engines(project(folder / "engines", 40))
        met = [
            report("Whole note against typst alone", whole / alone, "at most", 1.25, f"{whole:.3f} s, {alone:.3f} s")
        ]
        met += [report("WeasyPrint against the default", printed / whole, "at least", 10, f"{printed:.2f} s")]

        one, two = (command(project(folder / f"j{n}", notes // 10), "build", "-j", n).seconds for n in (1, 2))
        met += [report("Two workers against one", one / two, "at least", 1.7, f"{one:.1f} s, {two:.1f} s")]

        full = command(project(folder / "field", notes), "build")
        again = command(project(folder / "field", notes, first_load=501), "build")
        share, details = 100 * again.seconds / full.seconds, f"{again.seconds:.2f} s, {full.seconds:.0f} s"
        met += [report("Rebuild against the full build, %", share, "at most", 3, details)]

        few, many = (command(project(folder / "rows", rows), "check") for rows in (notes, 10 * notes))
        details = f"{few.seconds:.1f} s, {many.seconds:.1f} s; {100 * many.seconds / notes:.1f} ms a row"
        met += [report("Check of ten times the rows", many.seconds / few.seconds, "at most", 11, details)]

        built = command(project(folder / "rows", 10 * notes), "build", "-f", "json")
        details = f"check {many.megabytes:.0f}, build of JSON {built.megabytes:.0f}, of PDFs {full.megabytes:.0f}"
        met += [report("Peak memory, MB", max(own.megabytes for own in (many, built, full)), "at most", 400, details)]
    sys.exit(not all(met))


if __name__ == "__main__":
    main()
