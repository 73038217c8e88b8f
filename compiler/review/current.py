"""`build --check`: whether an output folder is what its project now gives."""

import filecmp
import json
from collections.abc import Iterator, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from ..batch.build import Extras
from ..output.folder import MANIFEST, OUTDATED
from ..read.schema import is_file_name
from ..request import Request
from ..running import REFUSED, Listener, Run, build_project

Stale = tuple[str, str]  # a file, and `missing`, `differs` or `left`


def check_folder(
    request: Request, folder: Path, formats: Sequence[str], extras: Extras, listener: Listener
) -> tuple[Run, list[Stale]]:
    """Builds elsewhere from nothing, so it trusts neither the folder's cache nor its manifest."""
    with TemporaryDirectory(prefix="calcnote-") as name:
        run = build_project(request, Path(name), formats, False, extras, listener)
        if run.status >= REFUSED:
            return run, []
        made = _entries(Path(name))
        # With --only, the files over all documents would lack the others.
        made = {file: own for file, own in made.items() if not request.only or own["document"] in request.only}
        run.files = list(made)
        return run, list(_stale(folder, Path(name), made, request))


def _stale(folder: Path, fresh: Path, made: dict[str, Any], request: Request) -> Iterator[Stale]:
    wrong = False
    for name in made:
        if not (folder / name).is_file() or not filecmp.cmp(folder / name, fresh / name, shallow=False):
            wrong = True
            yield name, "differs" if (folder / name).is_file() else "missing"
    listed, inputs = _entries(folder), {own["document"]: own["input"] for own in made.values()}
    for name, own in listed.items():
        # Other formats of the same input, a volume that was not asked for and other projects' notes may stay.
        document = own["document"]
        is_ours = (
            own["project"] == request.file.name and is_file_name(document) and document in (request.only or [document])
        )
        is_current = name in made or name.endswith(OUTDATED) or inputs.get(document) == own["input"]
        if is_ours and not is_current and Path(name).name == name and (folder / name).is_file():
            yield name, "left"
    if not wrong and any(listed.get(name, {}).get("sha256") != own["sha256"] for name, own in made.items()):
        yield MANIFEST, "differs" if (folder / MANIFEST).is_file() else "missing"


def _entries(folder: Path) -> dict[str, Any]:
    """Of the manifest; none if it is absent or damaged."""
    try:
        files = json.loads((folder / MANIFEST).read_bytes())["files"]
        return {
            name: {key: str(own[key]) for key in ("sha256", "project", "document", "input")}
            for name, own in files.items()
        }
    except (OSError, ValueError, LookupError, TypeError, AttributeError, RecursionError):
        return {}
