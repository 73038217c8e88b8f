"""Estimates widths in ems, from the metrics of the note's font."""

import json
from functools import cache, lru_cache
from importlib import resources

from .math import Fenced, Fraction, Name, Node, Numeral, Power, Root, Row, Sign, Word, is_tall

MM_PER_POINT = 25.4 / 72

_SCRIPT = 0.7
_UNKNOWN = 1000
_SIGNS = {"·": 0.73, "/": 0.5}


@cache
def _advances() -> dict[str, int]:
    file = resources.files("calcnote.templates.fonts").joinpath("widths.json")
    advances: dict[str, int] = json.loads(file.read_text(encoding="utf-8"))
    return advances


@lru_cache(maxsize=8192)
def text_width(text: str) -> float:
    advances = _advances()
    return sum(advances.get(character, _UNKNOWN) for character in text) / 1000


def row_width(row: Row) -> float:
    return sum(map(node_width, row))


def node_width(node: Node) -> float:
    if isinstance(node, Numeral):
        power = 1.8 + 0.36 * len(str(node.exponent)) if node.exponent else 0
        return 0.5 * len(node.text) - 0.25 * ("," in node.text or "." in node.text) + power + 0.4 * node.degrees
    if isinstance(node, Sign):
        return (1.6 if node.text == "Σ" else 0.8) if node.prefix else _SIGNS.get(node.text, 1.3)
    if isinstance(node, Name):
        return text_width(node.base) + _SCRIPT * text_width(node.subscript) + 0.06
    if isinstance(node, Word):
        return text_width(node.text)
    if isinstance(node, Fenced):
        return text_width(node.name) + row_width(node.body) + (1.5 if is_tall(node.body) else 0.85)
    if isinstance(node, Fraction):
        return max(row_width(node.above), row_width(node.below)) + 0.3
    if isinstance(node, Power):
        return row_width(node.base) + _SCRIPT * row_width(node.exponent)
    if isinstance(node, Root):
        return row_width(node.body) + 1.05
    raise TypeError(f"cannot measure {node!r}")
