"""The ground, the base and the installation of any machine foundation."""

from collections.abc import Sequence

from calcnote.calculations.core import (
    ANY,
    NOT_NEGATIVE,
    Choice,
    Input,
    Source,
    Text,
    bad_value,
    compare,
    entry,
    out_of_range,
    quantity,
)
from calcnote.calculations.soils import Soil

from . import symbols as s
from .stiffness import UNIFORM_COMPRESSION


class Moisture(Choice):
    low = "маловлажный", "slightly moist"
    moist = "влажный", "moist"
    saturated = "водонасыщенный", "saturated"


class Species(Choice):
    oak = "дуб", "oak"
    larch = "лиственница", "larch"
    pine = "сосна", "pine"


class SoilState(Input):
    soil: Soil = entry("вид грунта", "soil type")
    moisture: Moisture | None = entry("влажность песка", "moisture of the sand", None)
    liquidity_index: float | None = quantity(s.I_L, None, ANY, usual=(-1, 2))

    @property
    def saturated_sand(self) -> bool:
        return self.soil.sandy and self.moisture is Moisture.saturated

    @property
    def liquid_clay(self) -> bool:
        return self.soil.clayey and compare(self.need("liquidity_index", "ground"), ">", 1)

    @property
    def saturated_fine_sand(self) -> bool:
        return self.soil.fine_sand and self.saturated_sand


class Ground(SoilState):
    deformation_modulus: float | None = quantity(s.E, None, usual=(2000, 200000))
    conventional_resistance: float | None = quantity(s.R_0, None, usual=(50, 1000))
    design_resistance: float | None = quantity(s.R, None, usual=(50, 3000))
    unit_weight: float | None = quantity(s.gamma, None, usual=(8, 25))
    compression_coefficient: float | None = quantity(s.C_z, None, usual=(5000, 500000))
    damping_ratio: float | None = quantity(s.xi_z, None, usual=(0.05, 1))

    def verify(self) -> None:
        if self.soil in (Soil.rock, Soil.peat):
            message = Text(
                "для скальных грунтов и торфа жёсткость основания не нормируется",
                "the Guide gives no base stiffness for rock or peat",
            )
            raise out_of_range(message, UNIFORM_COMPRESSION.source, "soil")
        if self.soil.sandy:
            self.need("moisture")
        if self.conventional_resistance is None:
            self.need("design_resistance")


class Base(Input):
    length: float = quantity(s.l, usual=(1, 60))
    width: float = quantity(s.b, usual=(1, 80))
    depth: float | None = quantity(s.h_d, None, usual=(0.3, 15))
    area: float | None = quantity(s.F, None, usual=(1, 3000))
    inertia: float | None = quantity(s.J, None, usual=(0.08, 1000000))
    polar_inertia: float | None = quantity(s.J_psi, None, usual=(0.15, 2000000))


class Part(Input):
    """A box centred at its offsets and level; without sizes, a point weight."""

    name: str | None = entry("наименование", "name", None)
    length: float = quantity(s.l_x, "0 m", NOT_NEGATIVE, usual=(0.02, 60))
    width: float = quantity(s.l_y, "0 m", NOT_NEGATIVE, usual=(0.02, 80))
    height: float = quantity(s.l_z, "0 m", NOT_NEGATIVE, usual=(0.02, 30))
    offset_x: float = quantity(s.x_i, "0 m", ANY, usual=(-30, 30))
    offset_y: float = quantity(s.y_i, "0 m", ANY, usual=(-40, 40))
    level: float = quantity(s.z_i, "0 m", ANY, usual=(-5, 40))
    weight: float | None = quantity(s.G_i, None, usual=(0.5, 100000))
    unit_weight: float | None = quantity(s.gamma_i, None, usual=(4, 80))
    void: bool = entry("пустота (вес вычитается)", "void (its weight is subtracted)", False, applies=lambda _: False)

    def verify(self) -> None:
        if self.weight is not None:
            return
        self.need("unit_weight")
        if not self.length * self.width * self.height:
            raise bad_value(
                Text(
                    "элементу с объёмным весом нужны все три размера: length, width, height",
                    "a part with a unit weight needs all three sizes: length, width, height",
                )
            )


class Installation(Input):
    weight: float | None = quantity(s.Q, None, usual=(20, 300000))
    gravity_centre_level: float | None = quantity(s.h_2, None, usual=(0.2, 20))
    inertia: float | None = quantity(s.theta, None, usual=(0.5, 10000000))
    torsion_inertia: float | None = quantity(s.theta_psi, None, usual=(0.5, 20000000))
    offset_x: float | None = quantity(s.x_c, None, ANY, usual=(-3, 3))
    offset_y: float | None = quantity(s.y_c, None, ANY, usual=(-4, 4))
    parts: list[Part] | None = entry("элементы установки", "parts of the installation", None)

    def verify(self) -> None:
        if not self.parts:
            self.need("weight")


class Foundation(Input):
    ground: Ground = entry("грунт основания", "ground")
    base: Base = entry("подошва фундамента", "base of the foundation")
    installation: Installation = entry("установка", "installation")


def require_within_base(base: Base, eccentricity: float, source: Source, *path: str | int) -> None:
    if compare(abs(eccentricity), ">", base.length / 2):
        raise out_of_range(Text("удар приходится за пределы подошвы", "the blow falls outside the base"), source, *path)


def require_count(items: Sequence[object], most: int, key: str) -> None:
    if not 0 < len(items) <= most:
        message = Text("в списке должно быть от 1 до {most} элементов", "the list must have from 1 to {most} items")
        raise bad_value(message(most=most), key)
