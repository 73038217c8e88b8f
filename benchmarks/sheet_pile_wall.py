"""Times the calculation of sheet-pile walls, by CPU time: from the validated input to the finished record."""

import statistics
import time
from typing import Any

import yaml

from calcnote.calculations.registry import example_of, load_kind

WALL, ABUTMENT = "sheet-piles.road-wall", "sheet-piles.abutment"
RUNS = 5


def report(name: str, kind_name: str, **changes: Any) -> None:
    kind = load_kind(kind_name)
    data = kind.input.model_validate({**yaml.safe_load(example_of(kind_name)), **changes})
    embedment = kind.calculate(data).results["embedment"].value  # this run also imports scipy
    seconds = []
    for _ in range(RUNS):
        start = time.process_time()
        kind.calculate(data)
        seconds.append(time.process_time() - start)
    print(f"{name:<50} L = {embedment:4.1f} m  {statistics.median(seconds):6.3f} s")


def main() -> None:
    *upper, lowest = yaml.safe_load(example_of(WALL))["layers"]
    report("Road wall, embedment given", WALL, embedment="9.5 m")
    report("Road wall, embedment found", WALL)
    report("Abutment with 3 combinations, embedment found", ABUTMENT, embedment=None)
    report(
        "Road wall that passes at none of 71 depths",
        WALL,
        height="8 m",
        layers=[*upper, {**lowest, "thickness": "40 m"}],
    )


if __name__ == "__main__":
    main()
