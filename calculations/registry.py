"""Finds kinds: ours by where they lie, and those of other packages by their entry points.

`family.some-kind` is `KIND` in `<family>/kinds/some_kind.py`. Beside a kind's module lies `some_kind.yaml`, the
example that `calcnote new` prints. Other packages are searched for only when a name is not ours.
"""

import re
from dataclasses import dataclass
from functools import cache
from importlib import import_module, resources
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .core.kind import Kind
    from .core.tables import Table

GROUP = "calcnote.kinds"

_PACKAGE = __name__.rpartition(".")[0]
_NAME = re.compile(r"[a-z][a-z0-9-]*\.[a-z][a-z0-9-]*")


@dataclass(frozen=True)
class Plugin:
    name: str
    package: str  # the distribution, with its version
    module: str
    attribute: str
    fault: str | None = None  # why it is not even imported


@cache
def _modules() -> dict[str, str]:
    found = {}
    for family in resources.files(_PACKAGE).iterdir():
        if not family.joinpath("kinds").is_dir():
            continue
        for file in family.joinpath("kinds").iterdir():
            if file.name.endswith(".py") and not file.name.startswith("_"):
                module = file.name.removesuffix(".py")
                name = module if module == family.name else f"{family.name}.{module}"
                found[name.replace("_", "-")] = f"{_PACKAGE}.{family.name}.kinds.{module}"
    return dict(sorted(found.items()))


@cache
def plugins() -> tuple[Plugin, ...]:
    """All that are declared, with those that cannot be taken."""
    from importlib.metadata import entry_points

    points = sorted(entry_points(group=GROUP), key=lambda point: (point.name, point.value))
    families = {name.partition(".")[0] for name in _modules()}
    found = []
    for point in points:
        faults = {
            "taken": point.name.partition(".")[0] in families,
            "name": not _NAME.fullmatch(point.name),
            "twice": sum(other.name == point.name for other in points) > 1,
        }
        module, _, attribute = (part.strip() for part in point.value.partition(":"))
        package = f"{point.dist.name} {point.dist.version}" if point.dist else module
        found.append(Plugin(point.name, package, module, attribute or "KIND", next(filter(faults.get, faults), None)))
    return tuple(found)


def plugin_of(name: str) -> Plugin | None:
    return None if name in _modules() else next((plugin for plugin in plugins() if plugin.name == name), None)


def own_kind_names() -> list[str]:
    return list(_modules())


def kind_names() -> list[str]:
    return [*_modules(), *(plugin.name for plugin in plugins() if plugin.fault is None)]


def is_kind(name: str) -> bool:
    return name in _modules() or plugin_of(name) is not None


def load_kind(name: str) -> "Kind[Any]":
    """Raises a Refusal for a plug-in that is broken."""
    if name in _modules():
        kind: Kind[Any] = import_module(_modules()[name]).KIND
        return kind
    from .plugins import load_plugin

    return load_plugin(name)


def find_table(table_id: str) -> "Table | None":
    """Imports only the package that the id starts with, or the plug-ins if that is not ours."""
    from .core.tables import declared_tables

    package = table_id.partition("/")[0].replace("-", "_")
    if package.isidentifier() and resources.files(_PACKAGE).joinpath(package, "tables").is_dir():
        _import_all(f"{_PACKAGE}.{package}")
    else:
        _import_plugins()
    return declared_tables().get(table_id)


def all_tables() -> dict[str, "Table"]:
    from .core.tables import declared_tables

    _import_all(_PACKAGE)
    _import_plugins()
    return declared_tables()


def _import_all(package: str) -> None:
    from pkgutil import walk_packages

    for module in walk_packages(import_module(package).__path__, f"{package}."):
        import_module(module.name)


def _import_plugins() -> None:
    from .plugins import broken_plugins

    broken_plugins()


def example_of(name: str, language: str = "ru") -> str:
    """The YAML text of a realistic input; `some_kind.en.yaml` if it has words and there is one. Empty if none."""
    plugin = plugin_of(name)
    package, _, module = (plugin.module if plugin else _modules()[name]).rpartition(".")
    files = (resources.files(package).joinpath(f"{module}{suffix}.yaml") for suffix in (f".{language}", ""))
    return next((file.read_text(encoding="utf-8") for file in files if file.is_file()), "") if package else ""
