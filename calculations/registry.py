"""Finds kinds by where they lie: `family.some-kind` is `KIND` in `<family>/kinds/some_kind.py`.

Beside the module lies `some_kind.yaml`, the example that `calcnote new` prints.
"""

from functools import cache
from importlib import import_module, resources
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .core.kind import Kind

_PACKAGE = __name__.rpartition(".")[0]


@cache
def _modules() -> dict[str, tuple[str, str]]:
    found = {}
    for family in resources.files(_PACKAGE).iterdir():
        if not family.joinpath("kinds").is_dir():
            continue
        for file in family.joinpath("kinds").iterdir():
            if file.name.endswith(".py") and not file.name.startswith("_"):
                module = file.name.removesuffix(".py")
                found[f"{family.name}.{module}".replace("_", "-")] = f"{_PACKAGE}.{family.name}.kinds", module
    return dict(sorted(found.items()))


def kind_names() -> list[str]:
    return list(_modules())


def load_kind(name: str) -> "Kind[Any]":
    kind: Kind[Any] = import_module(".".join(_modules()[name])).KIND
    return kind


def example_of(name: str) -> str:
    """The YAML text of a realistic input."""
    package, module = _modules()[name]
    return resources.files(package).joinpath(f"{module}.yaml").read_text(encoding="utf-8")
