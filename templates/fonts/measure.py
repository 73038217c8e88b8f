"""Writes widths.json from the fonts beside it: `python templates/fonts/measure.py`. Needs fonttools."""

import json
from pathlib import Path

from fontTools.ttLib import TTFont  # type: ignore[import-untyped]

_FOLDER = Path(__file__).parent
_BLOCKS = ((0x20, 0x17F), (0x391, 0x3C9), (0x400, 0x45F), (0x2010, 0x2122), (0x2211, 0x2265))


def widths() -> dict[str, int]:
    """Advance widths of the regular face, in thousandths of an em."""
    font = TTFont(_FOLDER / "LiberationSerif-Regular.ttf")
    em = font["head"].unitsPerEm
    return {
        chr(code): round(1000 * font["hmtx"][glyph][0] / em)
        for code, glyph in sorted(font.getBestCmap().items())
        if any(first <= code <= last for first, last in _BLOCKS)
    }


if __name__ == "__main__":
    (_FOLDER / "widths.json").write_text(json.dumps(widths(), ensure_ascii=False) + "\n", encoding="utf-8")
