"""Finds what the families declare at module level, and what a record used of it."""

import pkgutil
from functools import cache
from importlib import import_module

from calcnote.calculations.core import Check, Formula, Source, Table
from calcnote.calculations.core import record as r


@cache
def declared(package):
    """Every formula, table, check and source of a package ("" for all), with the name of a variable that holds it."""
    found = {}

    def collect(value, name):
        if isinstance(value, Formula | Table | Check | Source):
            found.setdefault(value, name)
        elif isinstance(value, dict | tuple | list):
            for key, item in value.items() if isinstance(value, dict) else enumerate(value):
                collect(item, f"{name}[{getattr(key, 'name', key)}]")

    root = import_module(f"calcnote.calculations.{package}".rstrip("."))
    inner = [module.name for module in pkgutil.walk_packages(root.__path__, f"{root.__name__}.")]
    for module in [root.__name__, *inner]:
        for name, value in vars(import_module(module)).items():
            collect(value, f"{module}.{name}")
    return found


def reached(record):
    for entry in r.flattened(record.entries, shown_only=False):
        if isinstance(entry, r.LookupStep):
            yield entry.table
        if isinstance(entry, r.CheckStep):
            yield entry.check
        formula = entry.formula if isinstance(entry, r.FormulaStep) else None
        while formula:
            yield formula
            formula = formula.origin
