"""The ground under the base, its shear parameters and the required factors of safety."""

from typing import Any

from calcnote.calculations.core import (
    NOT_NEGATIVE,
    POSITIVE,
    READ,
    Calculation,
    Choice,
    Formula,
    Input,
    Named,
    Range,
    Symbol,
    Table,
    Text,
    bad_value,
    entry,
    quantity,
    tan,
)
from calcnote.calculations.core.sources import GIVEN
from calcnote.calculations.core.units import ONE, cm, m, tf, year
from calcnote.calculations.soils import Soil

from . import inputs
from .inputs import Combination
from .norm import PACKAGE, SNIP
from .symbols import UNIT_WEIGHT, K, c_0, gamma_0, phi_0, sigma_adm

f = Symbol("f", ONE, "коэффициент трения по основанию", "coefficient of friction on the foundation")
K_r = Symbol("K_r", ONE, "категория скального основания", "category of the rock")
gamma_sb0 = Symbol(
    "gamma_sb,0",
    UNIT_WEIGHT,
    "объёмный вес грунта основания во взвешенном состоянии",
    "submerged unit weight of the foundation soil",
)
C_v = Symbol("C_v", cm**2 / year, "коэффициент консолидации", "coefficient of consolidation")
N_lim = Symbol("N_lim", ONE, "предельное число для плоского сдвига (величина Б)", "limiting number for plane shear")
k_e = Symbol("k_e", ONE, "допускаемый эксцентриситет в долях ширины", "allowable eccentricity over the width")
k_s_req = Symbol("k_s,req", ONE, "требуемый коэффициент запаса на сдвиг", "required factor against sliding")
k_o_req = Symbol("k_o,req", ONE, "требуемый коэффициент запаса на опрокидывание", "required factor against overturning")

SLIDING_FACTORS = Table(PACKAGE, "factors/sliding", SNIP.table("1", READ), ONE, Named(), Named())
OVERTURNING_FACTORS = Table(PACKAGE, "factors/overturning", SNIP.table("2", READ), ONE, Named(), Named())
ROCK_FRICTION = Table(PACKAGE, "rock-shear/friction", SNIP.table("3", READ), ONE, Named())
ROCK_COHESION = Table(PACKAGE, "rock-shear/cohesion", SNIP.table("3", READ), tf / m**2, Named())
SOIL_FRICTION = Formula(f, tan(phi_0), SNIP.formula("7", READ))


class _Class(Choice):
    I = "I\u00a0класс", "class I"
    II = "II\u00a0класс", "class II"
    III = "III\u00a0класс", "class III"
    IV = "IV\u00a0класс", "class IV"


class _Rock(Choice):
    """Group I is stronger than 400 kgf/cm², and group II has 50 to 400."""

    cemented = (
        "породы I группы, практически невыветрелые, весьма слаботрещиноватые, с зацементированными трещинами",
        "group I, unweathered, very slightly fissured, with cemented fissures",
    )
    slightly_fissured = (
        "породы I группы, практически невыветрелые, слаботрещиноватые",
        "group I, unweathered, slightly fissured",
    )
    fissured = (
        "трещиноватые породы: I группы слабовыветрелые или II группы практически невыветрелые",
        "fissured rock: slightly weathered of group I, or unweathered of group II",
    )


class Ground(Input):
    soil: Soil = entry("вид грунта", "soil type")
    friction_angle: float | None = quantity(phi_0, None, Range(above=0, at_most=50))
    cohesion: float | None = inputs.stress(c_0, None, usual=1000)
    unit_weight: float | None = inputs.weight(gamma_0, None)
    allowable_pressure: float | None = quantity(sigma_adm, None, POSITIVE, usual=(50, 2e4))

    def verify(self) -> None:
        inputs.refuse_peat(self.soil)
        if not self.rock:
            self.need("friction_angle")

    @property
    def rock(self) -> bool:
        return self.soil is Soil.rock


class Foundation(Ground):
    submerged_unit_weight: float | None = inputs.weight(gamma_sb0, None)
    consolidation_coefficient: float = quantity(C_v, "0 cm^2/year", NOT_NEGATIVE, usual=(1e3, 1e10))
    plane_shear_limit: float = quantity(N_lim, 3, POSITIVE, usual=(1, 6))
    rock_category: int | None = quantity(K_r, None, Range(at_least=1, at_most=3))
    friction_coefficient: float | None = quantity(f, None, Range(above=0, at_most=1.5))

    def verify(self) -> None:
        super().verify()
        given = [key for key in ("rock_category", "friction_coefficient") if getattr(self, key) is not None]
        if given and not self.rock:
            raise bad_value(ONLY_ON_ROCK, given[0])
        if len(given) > 1:
            message = Text(
                "задайте либо категорию скального основания, либо коэффициент трения",
                "give either the category of the rock or the coefficient of friction",
            )
            raise bad_value(message, given[1])
        if self.rock and not given:
            self.need("rock_category")


ONLY_ON_ROCK = Text("этот ключ относится только к скальному основанию", "this key is only for a rock foundation")


def eccentricity_limit() -> Any:
    return quantity(k_e, None, Range(above=0, at_most=0.5))


def take_cohesion(calc: Calculation) -> None:
    if c_0 not in calc:
        calc.adopt(c_0, 0, GIVEN, Text("не задано", "is not given"))


def find_shear_parameters(calc: Calculation, foundation: Foundation) -> None:
    if not foundation.rock:
        calc.compute(SOIL_FRICTION)
    elif foundation.rock_category:
        rock = list(_Rock)[foundation.rock_category - 1]
        calc.look_up(f, ROCK_FRICTION, rock)
        if c_0 not in calc:
            calc.look_up(c_0, ROCK_COHESION, rock)
    take_cohesion(calc)


def require_against_sliding(calc: Calculation, combination: Combination) -> None:
    if k_s_req not in calc:
        calc.look_up(k_s_req, SLIDING_FACTORS, combination, list(_Class)[int(calc[K]) - 1], lead=_FOR)


def require_against_overturning(calc: Calculation, combination: Combination) -> None:
    calc.look_up(k_o_req, OVERTURNING_FACTORS, combination, list(_Class)[int(calc[K]) - 1], lead=_FOR)


_FOR = Text("для данного сочетания", "for this combination")
