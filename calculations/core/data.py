"""Reads the YAML files that lie beside the code."""

from functools import cache
from importlib import resources
from typing import Any

import yaml


@cache
def package_data(package: str, *path: str) -> Any:
    text = resources.files(package).joinpath(*path).read_text(encoding="utf-8")
    return yaml.load(text, Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader))
