"""Writes the input of a PDF as a project that builds. Every file gets a name inside the chosen folder."""

import os
from collections.abc import Sequence
from pathlib import Path

import yaml

from calcnote.calculations.core import Text

from ..calculate import Outcome
from ..environment_error import EnvironmentFailure
from ..read.replacements import file_of
from ..read.schema import is_file_name
from ..request import Request
from .attachments import project_of

PROJECT = "project.yaml"

_TAKEN = Text(
    "файл {file} уже есть и не заменён; укажите другую папку", "{file} exists, and is not replaced; name another folder"
)
_SUFFIXES = {"jpg": (".jpg", ".jpeg"), "yaml": (".yaml", ".yml")}


def extract(outcomes: Sequence[Outcome], folder: Path) -> Path:
    """Writes all files or none. Raises EnvironmentFailure or OSError."""
    files: dict[str, bytes] = {}
    names: dict[str, str] = {}

    def placed(name: str, data: bytes, stem: str, suffix: str) -> str:
        """The input's hash covers the name, so a harmless one is kept."""
        if name not in names:
            taken = {own.casefold() for own in (PROJECT, *files)}
            fits = name.lower().endswith(_SUFFIXES.get(suffix, f".{suffix}")) and name.casefold() not in taken
            harmless = fits and all(map(is_file_name, name.split("/"))) and "." not in name.rpartition("/")[0]
            names[name] = name if harmless else f"calcnote-{stem}-{len(files) + 1}.{suffix}"
            files[names[name]] = data
        return names[name]

    projects = [
        project_of(outcome, Request(folder).style(outcome.settings.language.name, outcome.settings.units.name))
        for outcome in outcomes
    ]
    for outcome, project in zip(outcomes, projects, strict=True):
        calculations = project["documents"][0]["calculations"]
        inserts = [insert for own in calculations for key in ("before", "after") for insert in own.get(key, ())]
        for holder, key in ((project["project"], "logo"), *((insert, "image") for insert in inserts)):
            if image := outcome.document.images.get(holder.get(key, "")):
                holder[key] = placed(holder[key], image.data, "image", image.suffix)
    for table, own in outcomes[0].document.tables.items():
        listed = projects[0]["project"]["tables"]
        listed[listed.index(own.file)] = placed(own.file, file_of(table, own), "table", "yaml")
    whole = projects[0] | {"documents": [project["documents"][0] for project in projects]}
    files[PROJECT] = yaml.safe_dump(whole, allow_unicode=True, sort_keys=False, width=120).encode()
    if taken := next((name for name in files if os.path.lexists(folder / name)), None):
        raise EnvironmentFailure(_TAKEN(file=str(folder / taken)))
    for name, data in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data)
    return folder / PROJECT
