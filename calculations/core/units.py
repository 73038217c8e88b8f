"""The units that a note prints. Values are held as floats in m, N, s, °C and radians."""

import math
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache, cached_property
from typing import Literal, NamedTuple

from .text import Language

System = Literal["si", "tf"]

_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_SINGULAR = {"лет": "год", "years": "year"}  # inside a compound unit


def superscript(number: int) -> str:
    return str(number).translate(_SUPERSCRIPTS)


class Dimension(NamedTuple):
    force: Fraction = Fraction(0)
    length: Fraction = Fraction(0)
    time: Fraction = Fraction(0)
    temperature: Fraction = Fraction(0)

    def times(self, other: "Dimension") -> "Dimension":
        return Dimension(*(mine + theirs for mine, theirs in zip(self, other, strict=True)))

    def power(self, exponent: Fraction) -> "Dimension":
        return Dimension(*(mine * exponent for mine in self))


DIMENSIONLESS = Dimension()


@dataclass(frozen=True, eq=False)
class Atom:
    """A unit with a name of its own; `tf` is what stands for it in a tonne-force note."""

    ascii: str
    ru: str
    en: str
    factor: float
    dimension: Dimension
    tf: "Unit | None" = None


@dataclass(frozen=True)
class Unit:
    powers: tuple[tuple[Atom, Fraction], ...] = ()

    def __mul__(self, other: "Unit") -> "Unit":
        merged = dict(self.powers)
        for atom, power in other.powers:
            merged[atom] = merged.get(atom, Fraction(0)) + power
        return Unit(tuple((atom, power) for atom, power in merged.items() if power))

    def __truediv__(self, other: "Unit") -> "Unit":
        return self * other**-1

    def __pow__(self, exponent: float | Fraction) -> "Unit":
        return Unit(tuple((atom, power * Fraction(exponent)) for atom, power in self.powers if exponent))

    def __hash__(self) -> int:
        return self._hash

    @cached_property
    def _hash(self) -> int:
        return hash(self.powers)

    @cached_property
    def factor(self) -> float:
        """The size of this unit in the units that values are held in."""
        return math.prod(math.pow(atom.factor, power) for atom, power in self.powers)

    @cached_property
    def dimension(self) -> Dimension:
        total = DIMENSIONLESS
        for atom, power in self.powers:
            total = total.times(atom.dimension.power(power))
        return total

    @cached_property
    def ascii(self) -> str:
        """The unit as pint spells it."""
        return self._spell("ascii")

    @cached_property
    def _labels(self) -> dict[Language, str]:
        return {"ru": self._spell("ru"), "en": self._spell("en")}

    @cached_property
    def _tf(self) -> "Unit":
        total = Unit()
        for atom, power in self.powers:
            total *= (atom.tf or Unit(((atom, Fraction(1)),))) ** power
        return self if total == self else total

    def label(self, language: Language) -> str:
        return self._labels[language]

    def printed_in(self, system: System) -> "Unit":
        return self if system == "si" else self._tf

    def fixed(self) -> "Unit":
        """The same unit, kept as it is in a tonne-force note."""
        return Unit(tuple((replace(atom, tf=None), power) for atom, power in self.powers))

    def _spell(self, spelling: str) -> str:
        def raised(atom: Atom, power: Fraction) -> str:
            name: str = getattr(atom, spelling)
            if len(self.powers) > 1 or self.powers[0][1] != 1:
                name = _SINGULAR.get(name, name)
            if power == 1:
                return name
            if spelling == "ascii":
                return f"{name}^{float(power):g}"
            return name + superscript(int(power)) if power.denominator == 1 else f"√{raised(atom, 2 * power)}"

        dot = "*" if spelling == "ascii" else "·"
        above = [raised(atom, power) for atom, power in self.powers if power > 0]
        below = [raised(atom, -power) for atom, power in self.powers if power < 0]
        if not below:
            return dot.join(above)
        if not above and spelling != "ascii":
            return dot.join(raised(atom, power) for atom, power in self.powers)
        divisor = below[0] if len(below) == 1 else f"({dot.join(below)})"
        return f"{dot.join(above) or '1'}/{divisor}"


_CATALOGUE: list[Unit] = []


def _named(ascii: str, ru: str, factor: float, like: Unit | Dimension, en: str = "", tf: Unit | None = None) -> Unit:
    if isinstance(like, Unit):
        factor, like = factor * like.factor, like.dimension
    unit = Unit(((Atom(ascii, ru, en or ascii, factor, like, tf), Fraction(1)),))
    _CATALOGUE.append(unit)
    return unit


ONE = Unit()
_FORCE = Dimension(force=Fraction(1))
_TEMPERATURE = Dimension(temperature=Fraction(1))

m = _named("m", "м", 1, Dimension(length=Fraction(1)))
cm = _named("cm", "см", 0.01, m)
mm = _named("mm", "мм", 0.001, m, tf=cm)
s = _named("s", "с", 1, Dimension(time=Fraction(1)))
minute = _named("min", "мин", 60, s)
hour = _named("h", "ч", 3600, s)
day = _named("day", "сут", 24, hour)
year = _named("year", "лет", 365, day, en="years")  # as the norms count it
kgf = _named("kgf", "кгс", 9.80665, _FORCE)
tf = _named("tf", "тс", 1000, kgf)
N = _named("N", "Н", 1, _FORCE, tf=kgf)
kN = _named("kN", "кН", 1000, N, tf=tf)
MN = _named("MN", "МН", 1000, kN, tf=tf)
Pa = _named("Pa", "Па", 1, N / m**2)
kPa = _named("kPa", "кПа", 1, kN / m**2, tf=tf / m**2)
MPa = _named("MPa", "МПа", 1, N / mm**2, tf=kgf / cm**2)
kg = _named("kg", "кг", 1, N * s**2 / m)
tonne = _named("t", "т", 1000, kg, tf=tf * s**2 / m)
J = _named("J", "Дж", 1, N * m)
kJ = _named("kJ", "кДж", 1000, J)
MJ = _named("MJ", "МДж", 1000, kJ)
Hz = _named("Hz", "Гц", 1, s**-1)  # cycles; a circular frequency is in 1/s
W = _named("W", "Вт", 1, J / s)
degC = _named("degC", "°С", 1, _TEMPERATURE, en="°C")
K = _named("K", "°С", 1, _TEMPERATURE)  # a difference; Russian norms write it in °С
deg = _named("deg", "°", math.pi / 180, ONE, en="°")
rad = _named("rad", "рад", 1, ONE)
rpm = _named("rpm", "об/мин", 1, ONE)  # a count, as the norms' formulas take it
percent = _named("percent", "%", 0.01, ONE, en="%")

_RUNNING = {length: length.fixed() for length in (m, cm, mm)}
running_m = _RUNNING[m]  # the metre of a wall's length: it does not cancel in kN·m/m


def named_units() -> tuple[Unit, ...]:
    return tuple(_CATALOGUE)


class Basis(NamedTuple):
    """A coherent set of units: with numbers in it, every formula holds without factors."""

    force: Unit
    length: Unit

    def unit_of(self, dimension: Dimension) -> Unit:
        return _coherent(self, dimension)

    def unit_like(self, unit: Unit) -> Unit:
        """The coherent unit of the same dimension, which still reads as a mass or as per length if `unit` does."""
        mass = next((own for own in (kg, tonne) if math.isclose(own.factor, self.unit_of(kg.dimension).factor)), None)
        kept = ONE
        for atom, power in unit.powers:
            own = Unit(((atom, Fraction(1)),))
            if own == running_m:
                kept *= _RUNNING[self.length] ** power
            elif mass and own in (kg, tonne):
                kept *= mass**power
        return self.unit_of((unit / kept).dimension) * kept


@cache
def _coherent(basis: Basis, dimension: Dimension) -> Unit:
    force, length, time, temperature = dimension
    return basis.force**force * basis.length**length * s**time * K**temperature


BASES: dict[System, tuple[Basis, ...]] = {
    "si": (Basis(kN, m), Basis(N, mm), Basis(N, m)),
    "tf": (Basis(tf, m), Basis(kgf, cm), Basis(N, m)),
}
