"""Times and its like have no raised minus or zero, so a power such as 10⁻¹⁰ is set as ordinary text, raised."""

import re

_RUN = re.compile("([¹²³⁴-⁹]*[⁻⁰][⁰¹²³⁴-⁹]*)")
_LOWERED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "−0123456789")


def with_powers(text: str) -> list[tuple[str, bool]]:
    """The pieces of the text, and whether each is raised."""
    if "⁻" not in text and "⁰" not in text:
        return [(text, False)]
    pieces = enumerate(_RUN.split(text))
    return [(piece.translate(_LOWERED), True) if index % 2 else (piece, False) for index, piece in pieces if piece]
