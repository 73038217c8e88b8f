"""Reads the data files of the templates package."""

from functools import cache
from importlib import resources
from typing import Any

import yaml

from calcnote.calculations.core import Text


@cache
def template_data(name: str) -> Any:
    text = resources.files("calcnote.templates").joinpath(name).read_text(encoding="utf-8")
    return yaml.load(text, Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader))


def say(key: str, /, **arguments: object) -> Text:
    """A phrase of the note's fixed wording."""
    ru, en = template_data("wording.yaml")[key]
    return Text(ru, en, arguments)
