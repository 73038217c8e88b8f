"""The two choices that change what a note prints."""

from typing import NamedTuple

from calcnote.calculations.core.text import Language
from calcnote.calculations.core.units import System


class Style(NamedTuple):
    language: Language = "ru"
    system: System = "si"
