"""Breaks a long formula into lines, once for every format.

It breaks at a relation, then at a plus or minus, then at a product; the sign is repeated on the next line.
"""

from collections.abc import Iterator

from . import math
from .linear import unstacked
from .math import Fenced, Fraction, Node, Numeral, Power, Root, Row, Sign, Word
from .widths import node_width, row_width

LINE_WIDTH = 33.5  # ems: the text area less the formula's number, with a margin for the estimate

_CROSS = Sign("×")
_RELATIONS = tuple(math.RELATIONS.values())
_BREAKS: tuple[tuple[Node, ...], ...] = ((math.PLUS, math.MINUS, math.SEMICOLON), (math.TIMES, math.SLASH))
_SHORT_START = 4.0  # a symbol alone is not left on a line of its own
_SIGN_ROOM = 2.6


def broken(row: Row, width: float = LINE_WIDTH) -> list[Row]:
    if row_width(row) <= width:
        return [row]
    lines: list[list[Node]] = [[]]
    used = 0.0
    for link in _split(row, _RELATIONS):
        pieces = list(_pieces(link, width - _SIGN_ROOM, 0))
        for piece in pieces:
            size, sign = row_width(piece), piece[0]
            starts_long_link = len(pieces) > 1 and piece is pieces[0] and used > _SHORT_START
            if lines[-1] and (starts_long_link or used + size > width - _SIGN_ROOM / 2):
                sign = _CROSS if sign is math.TIMES else sign
                lines[-1].append(sign)
                piece = piece[1:] if sign is math.SEMICOLON else (sign, *piece[1:])
                lines.append([])
                used = 0.0
            lines[-1] += piece
            used += size
    return [tuple(line) for line in lines]


def _split(row: Row, signs: tuple[Node, ...]) -> list[Row]:
    starts = [index for index, node in enumerate(row) if index and any(node is sign for sign in signs)]
    return [row[start:end] for start, end in zip([0, *starts], [*starts, len(row)], strict=True)]


def _pieces(row: Row, width: float, level: int) -> Iterator[Row]:
    """Runs that fit on a line; each but the first starts with the sign where a break may come."""
    if row_width(row) <= width:
        yield row
    elif level < len(_BREAKS):
        for part in _split(row, _BREAKS[level]):
            yield from _pieces(part, width, level + 1)
    else:
        index = max(range(len(row)), key=lambda position: node_width(row[position]))
        opened = _opened(row[index])
        if opened is None:
            yield row
        else:
            yield from _pieces((*row[:index], *opened, *row[index + 1 :]), width, 0)


def _opened(node: Node) -> Row | None:
    """The same value as a plain run of nodes, whose brackets may stand on different lines."""
    match node:
        case Fraction():
            return unstacked(node)
        case Fenced(body, _, name, fences):
            return Word(name + fences[0]), *body, Word(fences[1])
        case Root(body):
            return (Power((Fenced(body),), (Numeral("1"), math.SLASH, Numeral("2"))),)
        case Power((Fenced(body, _, name, fences),), exponent):
            return Word(name + fences[0]), *body, Power((Word(fences[1]),), exponent)
    return None
