"""Vertical stress from the weight of the ground, and the pressure that a footing adds to it."""

from collections.abc import Sequence
from itertools import pairwise

from calcnote.calculations.core import ELEMENTARY, Calculation, Formula, Number, Source, Symbol, Text, compare
from calcnote.calculations.core.units import kN, kPa, m

from ..strata import LayerExtent, Stretch
from ..symbols import gamma, h_i, lower, upper
from .keys import d_f as d
from .keys import p
from .soil import gamma_sb

d_w = Symbol("d_w", m, "глубина уровня подземных вод", "depth of the groundwater level")
d_m = Symbol("d_m", m, "глубина середины участка", "depth of the middle of the stretch")
d_t = Symbol(
    "d_t", m, "глубина верха слоя в таблице природных напряжений", "depth of the layer's top in the table of overburden"
)
gamma_i = Symbol("gamma_i", kN / m**3, "удельный вес грунта, принятый для слоя", "unit weight taken for the layer")
sigma_t = Symbol(
    "sigma_zg,t", kPa, "природное напряжение на верхней границе слоя", "overburden at the top of the layer"
)
sigma_b = Symbol(
    "sigma_zg,b", kPa, "природное напряжение на нижней границе слоя", "overburden at the bottom of the layer"
)
sigma_0 = Symbol("sigma_zg,0", kPa, "природное напряжение на уровне подошвы", "overburden at the level of the base")
sigma_m = Symbol("sigma_zg", kPa, "природное напряжение в середине участка", "overburden at the middle of the stretch")
p_0 = Symbol("p_0", kPa, "дополнительное давление под подошвой", "additional pressure under the base")

MIDDLE = Formula(d_m, upper + h_i / 2, ELEMENTARY)
AT_BOTTOM = Formula(sigma_b, sigma_t + gamma_i * h_i, ELEMENTARY)
AT_BASE = Formula(sigma_0, sigma_b, ELEMENTARY)
AT_MIDDLE = Formula(sigma_m, sigma_t + gamma_i * (d_m - d_t), ELEMENTARY)
ADDITIONAL = Formula(p_0, p - sigma_0, ELEMENTARY, at_least=Number(0))


def cut(stratum: Stretch[LayerExtent], *levels: float) -> list[tuple[float, float]]:
    inside = {level for level in levels if compare(level, ">", stratum.top) and compare(level, "<", stratum.bottom)}
    edges = pairwise((stratum.top, *sorted(inside), stratum.bottom))
    return [(top, bottom) for top, bottom in edges if compare(top, "<", bottom)]


class Overburden:
    """Making it tabulates the stress through `strata`, which start at the surface, and computes it at the base."""

    def __init__(self, calc: Calculation, strata: Sequence[Stretch[LayerExtent]], source: Source) -> None:
        calc.section(Text("Природное и дополнительное давление", "Overburden and additional pressure"))
        water = calc.get(d_w, float("inf"))
        if d_w in calc:
            buoyant = Text(
                "Ниже уровня подземных вод ({level}) вес грунта принимается с учётом взвешивания в тех слоях, для "
                "которых он задан",
                "Below the groundwater ({level}) the buoyant unit weight is taken in the layers that have one",
            )
            calc.say(buoyant(level=calc.show(d_w)), source)
        title = Text("Напряжения от собственного веса грунта", "Stress from the weight of the ground")
        self.rows = calc.repeat(
            "overburden", title, Text("Слой", "Layer"), upper, lower, h_i, gamma_i, sigma_t, sigma_b
        )
        stress = 0.0
        for stratum in strata:
            for top, bottom in cut(stratum, calc[d], water):
                row = stratum.between(top, bottom).row_in(self.rows)
                weight = row[gamma_sb if gamma_sb in row and compare(top, ">=", water) else gamma]
                row.put({upper: top, lower: bottom, gamma_i: weight, sigma_t: stress})
                stress = row.compute(AT_BOTTOM)
        above = [row[sigma_b] for row in self.rows if row[upper] + row[h_i] / 2 < calc[d]]
        base = calc.part("base")
        base.put({sigma_b: above[-1] if above else 0})
        base.compute(AT_BASE)
        base.export(sigma_0)
        calc.compute(ADDITIONAL)

    def at_middle(self, piece: Calculation) -> None:
        """For a row that holds the top and the thickness of a stretch."""
        middle = piece.compute(MIDDLE)
        holder = next((row for row in self.rows if middle <= row[lower]), self.rows[-1])
        piece.put({sigma_t: holder[sigma_t], gamma_i: holder[gamma_i], d_t: holder[upper]})
        piece.compute(AT_MIDDLE)

    def curve(self) -> list[tuple[float, float]]:
        return [(0, 0), *((row[lower], row[sigma_b]) for row in self.rows)]
