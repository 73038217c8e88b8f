"""Reads the data files of the templates package."""

from typing import Any

from calcnote.calculations.core import Text
from calcnote.calculations.core.data import package_data


def template_data(name: str) -> Any:
    return package_data("calcnote.templates", name)


def say(key: str, /, **arguments: object) -> Text:
    """A phrase of the note's fixed wording."""
    ru, en = template_data("wording.yaml")[key]
    return Text(ru, en, arguments)
