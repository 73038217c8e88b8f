"""Small pieces that several drawings share."""

from calcnote.calculations.core.drawing import Drawing, Point, between


def break_line(drawing: Drawing, start: Point, end: Point) -> None:
    """A line with a zigzag, where a member goes on; it overshoots both points."""
    length = abs(end[0] - start[0]) + abs(end[1] - start[1])
    across = (start[1] - end[1]) / length, (end[0] - start[0]) / length

    def at(along: float, aside: float) -> Point:
        x, y = between(start, end, along / length)
        return x + aside * across[0], y + aside * across[1]

    zigzag = [at(length / 2 + along, aside) for along, aside in ((-1.5, 0), (-0.5, 1.5), (0.5, -1.5), (1.5, 0))]
    drawing.line(at(-2, 0), *zigzag, at(length + 2, 0))


def gap(drawing: Drawing, x: float, top: float, bottom: float) -> None:
    """Cuts the middle out of a long horizontal member."""
    drawing.box((x - 1.8, top - 1), (x + 1.8, bottom + 1), "none", "white")
    for side in (x - 1.8, x + 1.8):
        break_line(drawing, (side, top), (side, bottom))
