"""Who may import whom."""

import ast

import pytest

from calcnote.calculations.registry import kind_names
from support.running import ROOT

FAMILIES = {name.partition(".")[0].replace("-", "_") for name in kind_names()}
FILES = [file for folder in ("calculations", "compiler", "templates") for file in sorted((ROOT / folder).rglob("*.py"))]


def imports_of(file):
    package = ["calcnote", *file.relative_to(ROOT).parts[:-1]]
    for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = package[: len(package) - node.level + 1] if node.level else []
            yield from ([*base, *(node.module.split(".") if node.module else []), alias.name] for alias in node.names)


def allowed(importer, imported):
    match importer, imported:
        case ("calculations", "core"), _:
            return imported == importer
        case ("calculations", own), ("calculations", other):
            return other == own or other not in FAMILIES
        case ("compiler", _), ("calculations", other):
            return other in ("core", "registry", "plugins")
    return importer[0] == "compiler"


@pytest.mark.parametrize("layer", ["calculations", "compiler", "templates"])
def test_imports_run_one_way(layer):
    files = [file for file in FILES if file.relative_to(ROOT).parts[0] == layer]
    ours = [(file, name) for file in files for name in imports_of(file) if name[0] == "calcnote"]
    assert files
    assert [
        (file.name, ".".join(name))
        for file, name in ours
        if not allowed(file.relative_to(ROOT).parts[:2], tuple(name[1:3]))
    ] == []
