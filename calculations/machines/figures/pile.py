"""A pile in its layers, beside the bar on springs that stands for it."""

import math
from collections.abc import Sequence
from itertools import pairwise

from calcnote.calculations.core import Amount, Calculation, Symbol, Text, joined, neutral
from calcnote.calculations.core.drawing import LINE_HEIGHT, Drawing, Fill, bare, scale, spread
from calcnote.calculations.core.units import System, m

from ..piles import C_t, F_p, L, Layer, boundaries, c_i, n_p, t_i

_HEAD = 30.0
_PILE, _BAR = 42.0, 86.0
_FILLS: tuple[Fill, ...] = "sandy-loam", "sand", "loam"


def pile_in_layers(calc: Calculation, layers: Sequence[Layer], load: Symbol, _: System) -> Drawing:
    length = max(78, LINE_HEIGHT * (len(layers) + 1))
    y, tip = scale((0, calc[L]), (_HEAD, _HEAD + length)), _HEAD + length
    drawing = Drawing(height=tip + 13)
    spans = list(pairwise(boundaries(layers)))
    label_levels = spread([y((top + bottom) / 2) for top, bottom in spans], last=tip)
    for index, ((top, bottom), level) in enumerate(zip(spans, label_levels, strict=True)):
        drawing.box((20, y(top)), (64, y(bottom)), "thin", _FILLS[index % len(_FILLS)])
        drawing.line((64, y(bottom)), (_BAR + 8, y(bottom)), stroke="grid")
        sizes = joined("; ", Amount(bottom - top, m, t_i), Amount(layers[index].side_stiffness, c_i.unit, c_i))
        drawing.callout(
            (_BAR + 8, y((top + bottom) / 2)),
            (_BAR + 15, level),
            neutral("{number}: {sizes}", number=index + 1, sizes=sizes),
        )
    drawing.box((20, tip), (64, tip + 9), "none", "ground")
    half = min(max(math.sqrt(calc[F_p]) / calc[L] * length / 2, 0.8), 10)
    drawing.polygon(
        (_PILE - half, _HEAD),
        (_PILE + half, _HEAD),
        (_PILE + half, tip),
        (_PILE, tip + 2),
        (_PILE - half, tip),
        fill="white",
    )
    drawing.box((26, _HEAD - 10), (58, _HEAD), "main", "concrete")
    drawing.callout((56, _HEAD - 7), (66, _HEAD - 15), Text("ростверк", "cap"))
    drawing.arrow((_PILE, 7), (_PILE, _HEAD - 10.5), "heavy")
    drawing.label((_PILE, 5), load, "middle")
    drawing.dimension_y(_HEAD, tip, 12, bare(calc[L], m), 20)
    _draw_model(drawing, tip)
    drawing.callout((_BAR + 1.5, tip + 4.5), (_BAR + 15, tip + 6), calc.show(C_t))
    drawing.key.append(
        Text(
            "Слева — одна из свай ({count}), справа — её модель; размеры в метрах; очертания ростверка и штриховка "
            "слоёв условны",
            "On the left is one of the piles ({count}), on the right its model; sizes in metres; the outline of the "
            "cap and the hatching are schematic",
        )(count=calc.show(n_p))
    )
    return drawing


def _draw_model(drawing: Drawing, tip: float) -> None:
    drawing.line((_BAR, _HEAD), (_BAR, tip), stroke="heavy")
    drawing.line((_BAR + 8, _HEAD), (_BAR + 8, tip), stroke="main")
    count = round((tip - _HEAD) / 10)
    for index in range(count):
        top = _HEAD + (tip - _HEAD) * (index + 0.15) / count
        drawing.line((_BAR, top), (_BAR + 4, top))
        drawing.spring((_BAR + 4, top), (_BAR + 4, top + 7))
        drawing.line((_BAR + 4, top + 7), (_BAR + 8, top + 7))
    drawing.spring((_BAR, tip), (_BAR, tip + 9), 1.5)
    drawing.ground((_BAR - 5, tip + 9), (_BAR + 5, tip + 9))
