"""The ground, the base and the installation of any machine foundation."""

from calcnote.calculations.core import ANY, NOT_NEGATIVE, Choice, Input, Text, bad_value, entry, out_of_range, quantity
from calcnote.calculations.soils import Soil

from . import symbols as s
from .stiffness import UNIFORM_COMPRESSION


class Moisture(Choice):
    low = "маловлажный", "slightly moist"
    moist = "влажный", "moist"
    saturated = "водонасыщенный", "saturated"


class Ground(Input):
    soil: Soil = entry("вид грунта", "soil type")
    moisture: Moisture | None = entry("влажность песка", "moisture of the sand", None)
    liquidity_index: float | None = quantity(s.I_L, None, ANY)
    deformation_modulus: float | None = quantity(s.E, None)
    conventional_resistance: float | None = quantity(s.R_0, None)
    design_resistance: float | None = quantity(s.R, None)
    unit_weight: float | None = quantity(s.gamma, None)
    compression_coefficient: float | None = quantity(s.C_z, None)
    damping_ratio: float | None = quantity(s.xi_z, None)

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

    @property
    def saturated_sand(self) -> bool:
        return self.soil.sandy and self.moisture is Moisture.saturated


class Base(Input):
    length: float = quantity(s.l)
    width: float = quantity(s.b)
    depth: float | None = quantity(s.h_d, None)
    area: float | None = quantity(s.F, None)
    inertia: float | None = quantity(s.J, None)
    polar_inertia: float | None = quantity(s.J_psi, None)


class Part(Input):
    """A box centred at its offsets and level; without sizes, a point weight."""

    name: str | None = entry("наименование", "name", None)
    length: float = quantity(s.l_x, "0 m", NOT_NEGATIVE)
    width: float = quantity(s.l_y, "0 m", NOT_NEGATIVE)
    height: float = quantity(s.l_z, "0 m", NOT_NEGATIVE)
    offset_x: float = quantity(s.x_i, "0 m", ANY)
    offset_y: float = quantity(s.y_i, "0 m", ANY)
    level: float = quantity(s.z_i, "0 m", ANY)
    weight: float | None = quantity(s.G_i, None)
    unit_weight: float | None = quantity(s.gamma_i, None)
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
    weight: float | None = quantity(s.Q, None)
    gravity_centre_level: float | None = quantity(s.h_2, None)
    inertia: float | None = quantity(s.theta, None)
    torsion_inertia: float | None = quantity(s.theta_psi, None)
    offset_x: float | None = quantity(s.x_c, None, ANY)
    offset_y: float | None = quantity(s.y_c, None, ANY)
    parts: list[Part] | None = entry("элементы установки", "parts of the installation", None)

    def verify(self) -> None:
        if not self.parts:
            self.need("weight")


class Foundation(Input):
    ground: Ground = entry("грунт основания", "ground")
    base: Base = entry("подошва фундамента", "base of the foundation")
    installation: Installation = entry("установка", "installation")
