"""Times the permafrost kinds that integrate or search, by CPU time: from the validated input to the finished record."""

import time
import timeit
from typing import Any

import yaml

from calcnote.calculations.registry import example_of, load_kind

THAW_KEYS = {"thaw_coefficient": 0.01, "thaw_compressibility": "0.04 1/MPa", "deformation_modulus": "15 MPa"}


def report(name: str, kind_name: str, **changes: Any) -> None:
    kind = load_kind(kind_name)
    data = kind.input.model_validate({**yaml.safe_load(example_of(kind_name)), **changes})
    seconds = timeit.repeat(lambda: kind.calculate(data), timer=time.process_time, number=1, repeat=6)
    print(f"{name:<50} {1000 * min(seconds):6.1f} ms")


def main() -> None:
    layers = [{**THAW_KEYS, **layer} for layer in yaml.safe_load(example_of("permafrost.thaw-settlement"))["layers"]]
    report("Thaw bowl", "permafrost.thaw-depth")
    report("Thaw bulb of a pipeline", "permafrost.pipeline-thaw")
    report("Creep of ice-rich soil and ice", "permafrost.ice-rich-settlement")
    report(
        "Pre-thawing that is enough at none of 66 depths",
        "permafrost.thaw-settlement",
        layers=layers,
        find_prethaw_depth=True,
        limits={"settlement": "10 mm"},
    )


if __name__ == "__main__":
    main()
