"""Axes with a grid, for the diagrams of a drawing."""

from collections.abc import Iterable, Sequence

from .drawing import Drawing, Point, Scale, Stroke, axis_title, bare, scale, ticks
from .expression import Symbol
from .units import System


class Chart:
    """A plot of `y` against `x` between two corners of the paper, over at least the given ranges.

    With `downward`, `y` is a depth: it grows down the page, and `x` is ruled along the top.
    """

    def __init__(
        self,
        drawing: Drawing,
        corners: tuple[Point, Point],
        x: tuple[Symbol, float, float],
        y: tuple[Symbol, float, float],
        system: System,
        downward: bool = False,
        most_ticks: tuple[int, int] = (8, 7),
    ) -> None:
        (left, top), (right, bottom) = corners
        x_ticks = ticks(x[1], x[2], x[0].unit, system, most_ticks[0])
        y_ticks = ticks(y[1], y[2], y[0].unit, system, most_ticks[1])
        self._drawing, self.corners = drawing, corners
        self.x = scale((x_ticks[0], x_ticks[-1]), (left, right))
        self.y = scale((y_ticks[0], y_ticks[-1]), (top, bottom) if downward else (bottom, top))
        for value in x_ticks:
            zero = not value and value != x_ticks[0]
            drawing.line((self.x(value), top), (self.x(value), bottom), stroke="thin" if zero else "grid")
            drawing.label((self.x(value), top - 2.2 if downward else bottom + 4.8), bare(value, x[0].unit), "middle")
        for value in y_ticks:
            drawing.line((left, self.y(value)), (right, self.y(value)), stroke="grid" if value else "thin")
            drawing.label((left - 1.5, self.y(value) + (2 if downward else 1)), bare(value, y[0].unit), "end")
        drawing.box(*corners, stroke="thin")
        drawing.label((right + 5, (top if downward else bottom) + 1), axis_title(x[0], x[0].unit))
        drawing.label((left, bottom + 6.5 if downward else top - 3), axis_title(y[0], y[0].unit), "middle")

    def at(self, x: float, y: float) -> Point:
        return self.x(x), self.y(y)

    def curve(self, points: Iterable[Point], stroke: Stroke = "accent") -> None:
        self._drawing.line(*(self.at(*point) for point in points), stroke=stroke)


def draw_scale(
    drawing: Drawing,
    symbol: Symbol,
    values: Sequence[float],
    corners: tuple[Point, Point],
    system: System,
    most_ticks: int = 3,
) -> Scale:
    """The axis of a diagram beside a section, ruled along its top; it takes in zero."""
    (left, top), (right, bottom) = corners
    marks = ticks(min(0, *values), max(0, *values), symbol.unit, system, most_ticks)
    across = scale((marks[0], marks[-1]), (left, right))
    for mark in marks:
        drawing.line((across(mark), top), (across(mark), bottom), stroke="grid" if mark else "main")
        drawing.label((across(mark), top - 1.8), bare(mark, symbol.unit), "middle")
    drawing.line((left, top), (right, top), stroke="main")
    drawing.label(((left + right) / 2, top - 8), axis_title(symbol, symbol.unit), "middle")
    return across


def draw_step(drawing: Drawing, on_axis: Point, opposite: Point, label: object) -> None:
    """One bar of a stepped diagram. Its label, if any, stands inside a long bar and after a short one."""
    (zero, top), (end, bottom) = on_axis, opposite
    drawing.box(on_axis, opposite, "thin", "tint")
    if label is not None:
        inside = end - zero > 11
        drawing.label((end + (-1 if inside else 1), (top + bottom) / 2 + 1.2), label, "end" if inside else "start")
