"""A column footing and its symbols."""

from calcnote.calculations.core import (
    ANY,
    NOT_NEGATIVE,
    READ,
    Input,
    Range,
    Symbol,
    Text,
    bad_value,
    compare,
    entry,
    out_of_range,
    quantity,
)
from calcnote.calculations.core.units import deg, kN, kPa, m

from .. import symbols as s
from ..heave import N_t
from ..inputs import Load, LoadedGround, Surface
from ..norm import SP25
from ..stress_factors import a, b

h_p = Symbol("h_p", m, "высота нижней ступени", "height of the bottom step")
b_c = Symbol("b_c", m, "сторона сечения стойки", "side of the column")
h_c = Symbol("h_c", m, "толщина песчаной подушки", "thickness of the sand cushion")
phi = Symbol("phi", deg, "угол трения по подошве", "friction angle of the base")
c = Symbol("c", kPa, "сцепление по подошве", "cohesion of the base")
M_a = Symbol("M_a", kN * m, "момент в плоскости, параллельной длине подошвы", "moment in the plane of the length")
M_b = Symbol("M_b", kN * m, "момент в плоскости, параллельной ширине подошвы", "moment in the plane of the width")
Q = Symbol("Q", kN, "сдвигающая сила", "sliding force")

SIDE = Range(above=0, at_most=200)


class Base(Input):
    length: float = quantity(a, range=SIDE, usual=(0.4, 30))
    width: float = quantity(b, range=SIDE, usual=(0.4, 10))
    depth: float = quantity(s.d, range=SIDE, usual=(0.5, 12))


class Footing(Base):
    step_height: float = quantity(h_p, range=SIDE, usual=(0.15, 2.5))
    column_side: float = quantity(b_c, usual=(0.15, 2))
    surface: Surface = entry("поверхность фундамента", "surface of the footing", "concrete")
    moist_backfill: bool = entry("пазухи засыпаются влажным грунтом", "the backfill is moist soil", True)
    on_fill: bool = entry("фундамент на подсыпке", "the footing stands on a fill", False)
    cushion_thickness: float = quantity(h_c, "0 m", Range(at_least=0, at_most=200), usual=(0.05, 5))
    tensile_capacity: float | None = quantity(N_t, None, NOT_NEGATIVE, usual=(10, 20000))
    friction_angle: float | None = quantity(phi, None, Range(at_least=0, at_most=60))
    cohesion: float | None = quantity(c, None, NOT_NEGATIVE, usual=(1, 1000))

    def verify(self) -> None:
        if compare(self.column_side, ">", min(self.length, self.width)):
            raise bad_value(
                Text("стойка не может быть шире подошвы", "the column cannot be wider than the base"), "column_side"
            )


class FootingLoad(Load):
    moment_along_length: float = quantity(M_a, "0 kN*m", ANY, decisive=True, usual=(-20000, 20000))
    moment_along_width: float = quantity(M_b, "0 kN*m", ANY, decisive=True, usual=(-20000, 20000))
    shear: float | None = quantity(Q, None, ANY, usual=(-10000, 10000))


class FootingInGround(LoadedGround):
    load: FootingLoad = entry("нагрузки в уровне подошвы", "loads at the level of the base")
    footing: Footing = entry("фундамент", "footing")
    max_slice: float = quantity(s.h_max, "2 m", Range(at_least=0.01), usual=(0.01, 10))

    def verify(self) -> None:
        if self.structure.is_bridge:
            message = Text(
                "фундаменты мелкого заложения опор мостов этим расчётом не охвачены; для свай есть permafrost.pile",
                "shallow foundations of bridges are not covered; for piles use permafrost.pile",
            )
            raise out_of_range(message, SP25.clauses("12.7, 12.14", READ), "structure", "type")
        super().verify()
        if not self.load.compression and (self.load.moment_along_length or self.load.moment_along_width):
            message = Text(
                "при моменте нужна вдавливающая нагрузка больше нуля; включите в неё вес фундамента и грунта",
                "a moment needs a compression above zero; include the weight of the footing and the soil",
            )
            raise bad_value(message, "load", "compression")
        if self.load.shear is not None:
            self.footing.need("friction_angle", "footing")
            self.footing.need("cohesion", "footing")
