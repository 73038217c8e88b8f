"""What a workbook's number format adds to a number: the zeros of marks such as 01 and 1.10, a unit, or per cent."""

import re
from functools import lru_cache
from typing import NamedTuple

from calcnote.calculations.core.numerals import split_number
from calcnote.calculations.core.quantities import names_a_unit
from calcnote.calculations.core.spelling import tidy

_FORMAT = re.compile(r'(?:General|(?P<whole>[#, ]*0+|#)(?:\.(?P<places>0*)#*)?)(?P<label>(?:"[^"]*"|\\.| )*)')
_DIGITS = re.compile(r"[-−]?(?P<whole>\d[\d ]*)(?:[.,](?P<places>\d+))?(?P<label>.*)")


class Look(NamedTuple):
    digits: int = 0  # the fewest before the point
    places: int = 0  # the fewest after it
    unit: str = ""
    percent: bool = False  # the number is shown a hundred times larger than it is stored

    def text(self, value: float) -> str:
        """Never rounded, whatever the cell shows."""
        if self.percent:
            return f"{value * 100:.15g} %"
        text = f"{value:.15g}"
        if plain := re.fullmatch(r"(\d+)(?:\.(\d+))?", text):
            places = (plain[2] or "").ljust(self.places, "0")
            text = f"{plain[1]}.{places}" if places else plain[1].zfill(self.digits)
        return f"{text} {self.unit}".rstrip()


PLAIN, PERCENT = Look(), Look(percent=True)


@lru_cache(maxsize=256)
def look_of_format(number_format: str | None) -> Look:
    """A quoted or escaped per cent sign is only a label, and does not scale the number."""
    if "%" in re.sub(r'"[^"]*"|[\\_*].|\[[^\]]*\]', "", number_format or ""):
        return PERCENT
    parts = _FORMAT.fullmatch(re.sub(r"_.|\[[^\]]*\]", "", (number_format or "").partition(";")[0]))
    if parts is None:
        return PLAIN
    label = re.sub(r'["\\]', "", parts["label"])
    return Look((parts["whole"] or "").count("0"), len(parts["places"] or ""), _unit(label))


def look_of_text(text: str, value: float) -> Look:
    """From what the cell showed when it was saved, unless its format scaled the number."""
    parts, number = _DIGITS.fullmatch(tidy(text)), split_number(tidy(text))
    if parts is None or number is None or abs(number[0] - value) > 0.5:
        return PLAIN
    return Look(len(parts["whole"]) * parts["whole"].startswith("0"), len(parts["places"] or ""), _unit(parts["label"]))


def _unit(label: str) -> str:
    return tidy(label) if names_a_unit(tidy(label)) else ""
