"""The strength on a slip surface in frozen or thawing soil: tested, or from Tables В.13 and В.14 (14.7, 14.8)."""

from calcnote.calculations.core import (
    ANY,
    NOT_NEGATIVE,
    READ,
    Calculation,
    Choice,
    Input,
    Linear,
    Named,
    Range,
    Symbol,
    Table,
    Text,
    bad_value,
    entry,
    out_of_range,
    quantity,
)
from calcnote.calculations.core.units import ONE, deg, degC, kPa
from calcnote.calculations.soils import Soil

from ..norm import PACKAGE, SP25
from ..symbols import I_L, T
from .keys import TEMPERATURE
from .steps import remedy

c = Symbol("c", kPa, "удельное сцепление", "cohesion")
phi = Symbol("phi", deg, "угол внутреннего трения", "friction angle")

_FROZEN, _THAWING = SP25.table("В.13", READ), SP25.table("В.14", READ)
_PARTS = {c: "cohesion", phi: "friction_angle"}
_BY_TESTS = Text("задайте cohesion и friction_angle по испытаниям", "give cohesion and friction_angle from tests")

FROZEN = {
    key: Table(PACKAGE, f"slope-frozen/{part}", _FROZEN, key.unit, Named(), Linear(degC, below="hold"))
    for key, part in _PARTS.items()
}
THAWING = {
    key: Table(PACKAGE, f"slope-thawing/{part}", _THAWING, key.unit, Linear(ONE, below="hold"))
    for key, part in _PARTS.items()
}


class Row(Choice):
    sandy = "мёрзлые песчаные грунты", "frozen sandy soil"
    sand_on_rock = "мёрзлый песок по контакту со скалой", "frozen sand on rock"
    clayey = "мёрзлые глинистые грунты", "frozen clayey soil"


class Strength(Input):
    cohesion: float | None = quantity(c, None, NOT_NEGATIVE, usual=(0.5, 1000))
    friction_angle: float | None = quantity(phi, None, Range(at_least=0, at_most=60), usual=(1, 45))
    liquidity_index: float | None = quantity(I_L, None, ANY, usual=(-1.5, 5))
    soil: Soil | None = entry("вид грунта", "soil type", None)
    temperature: float | None = quantity(T, None, TEMPERATURE, usual=(-25, 0))
    rock_contact: bool = entry(
        "сдвиг по контакту со скалой", "sliding on rock", False, applies=lambda it: it.temperature is not None
    )

    def verify(self) -> None:
        if self.tested + (self.liquidity_index is not None) + (self.temperature is not None) != 1:
            raise bad_value(
                Text(
                    "задайте что-то одно: cohesion и friction_angle; liquidity_index для оттаивающего грунта; soil и "
                    "temperature для мёрзлого",
                    "give one of: cohesion and friction_angle; liquidity_index for thawing soil; soil and temperature "
                    "for frozen soil",
                )
            )
        for key in _PARTS.values() if self.tested else ("soil",) if self.temperature is not None else ():
            self.need(key)

    @property
    def tested(self) -> bool:
        return self.cohesion is not None or self.friction_angle is not None


def look_up_strength(calc: Calculation, strength: Strength, *path: str | int) -> None:
    soil, thawing = strength.soil, strength.temperature is None
    if soil is not None and not (soil.clayey or (soil.sandy and not thawing)):
        no_row = Text(
            "в таблице нет строки для грунта «{soil}»; {advice}", "the table has no row for “{soil}”; {advice}"
        )
        raise out_of_range(no_row(soil=soil, advice=_BY_TESTS), _THAWING if thawing else _FROZEN, *path, "soil")
    with remedy(_BY_TESTS, *path, "liquidity_index" if thawing else "temperature"):
        for symbol in _PARTS:
            if soil is None or thawing:
                calc.look_up(
                    symbol, THAWING[symbol], I_L, lead=Text("оттаивающего глинистого грунта", "of thawing clayey soil")
                )
            else:
                row = Row.clayey if soil.clayey else Row.sand_on_rock if strength.rock_contact else Row.sandy
                calc.look_up(symbol, FROZEN[symbol], row, T)
