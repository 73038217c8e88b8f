"""The static scheme of a member, and its deflected shape."""

from collections.abc import Sequence

from calcnote.calculations.core import Calculation, Choice, Symbol, Text, neutral
from calcnote.calculations.core.drawing import Drawing
from calcnote.calculations.core.units import System

_LEFT, _RIGHT, _AXIS, _SAG = 22.0, 138.0, 16.0, 13.0
_STEPS = 40


class Scheme(Choice):
    simple_uniform = "балка на двух опорах, равномерная нагрузка", "simple span, uniform load"
    simple_point = "балка на двух опорах, сила в середине пролёта", "simple span, load at midspan"
    cantilever_uniform = "консоль, равномерная нагрузка", "cantilever, uniform load"
    cantilever_point = "консоль, сила на конце", "cantilever, load at the tip"

    @property
    def cantilever(self) -> bool:
        return self in (Scheme.cantilever_uniform, Scheme.cantilever_point)

    def shape(self, along: float) -> float:
        """The elastic line, as a share of the greatest deflection at a share of the length."""
        if self is Scheme.simple_uniform:
            return 3.2 * (along - 2 * along**3 + along**4)
        if self is Scheme.simple_point:
            return 3 * (near := min(along, 1 - along)) - 4 * near**3
        if self is Scheme.cantilever_uniform:
            return (6 * along**2 - 4 * along**3 + along**4) / 3
        return (3 * along**2 - along**3) / 2


def deflected_shape(
    calc: Calculation, scheme: Scheme, span: Symbol, deflections: Sequence[Symbol], _: System
) -> Drawing:
    """`deflections` are the total, the long-term and the limiting one."""
    drawing, (total, long_term, limit) = Drawing(height=48), deflections
    peak = _RIGHT if scheme.cantilever else (_LEFT + _RIGHT) / 2
    drawing.line((_LEFT, _AXIS), (_RIGHT, _AXIS), stroke="heavy")
    if scheme in (Scheme.simple_uniform, Scheme.cantilever_uniform):
        drawing.spread_load((_LEFT, _AXIS), (_RIGHT, _AXIS), 7)
    else:
        drawing.arrow((peak, _AXIS - 12), (peak, _AXIS))
    _draw_supports(drawing, scheme)
    shares = [step / _STEPS for step in range(_STEPS + 1)]
    for symbol in (long_term, total):
        sag = _SAG * calc[symbol] / calc[total]
        points = [(_LEFT + share * (_RIGHT - _LEFT), _AXIS + sag * scheme.shape(share)) for share in shares]
        drawing.line(*points, stroke="accent" if symbol is total else "accent-dashed")
    drawing.dimension_y(_AXIS, _AXIS + _SAG, peak + 5 * scheme.cantilever, "", peak)
    at = (peak + 7, _AXIS + _SAG / 2 + 1) if scheme.cantilever else (peak, _AXIS + _SAG + 6)
    drawing.label(at, calc.show(total), "start" if scheme.cantilever else "middle")
    drawing.dimension_x(_LEFT, _RIGHT, _AXIS + _SAG + 15, calc.show(span), _AXIS + _SAG + 1)
    dashed = Text("штриховая линия — {deflection}", "the dashed line is {deflection}")(deflection=calc.show(long_term))
    drawing.key += [
        Text("Прогибы увеличены", "Deflections are exaggerated"),
        dashed,
        neutral("{limit}", limit=calc.show(limit)),
    ]
    return drawing


def _draw_supports(drawing: Drawing, scheme: Scheme) -> None:
    if scheme.cantilever:
        drawing.ground((_LEFT, _AXIS - 9), (_LEFT, _AXIS + 9))
        return
    drawing.polygon((_LEFT, _AXIS), (_LEFT - 3, _AXIS + 6), (_LEFT + 3, _AXIS + 6), fill="white")
    drawing.line((_RIGHT, _AXIS), (_RIGHT, _AXIS + 6), stroke="main")
    for x in (_LEFT, _RIGHT):
        drawing.ground((x - 5, _AXIS + 6), (x + 5, _AXIS + 6))
        drawing.circle((x, _AXIS), 0.9, "main", "white")
    drawing.circle((_RIGHT, _AXIS + 5.1), 0.9, "main", "white")
