"""The report's own phrases."""

from calcnote.calculations.core import Text

from ..resources import template_data


def phrase(key: str, /, **arguments: object) -> Text:
    ru, en = template_data("selftest.yaml")[key]
    return Text(ru, en, arguments)
