"""Reads a number with its unit."""

import math
import re
from functools import cache
from typing import TYPE_CHECKING

from .refusal import bad_value
from .text import Text
from .units import ONE, Hz, K, Unit, deg, degC, named_units, percent, rad, rpm

if TYPE_CHECKING:
    import pint

# pint would read "2,5 m" as 25 m and "1 000 m" as 0 m, so the number is taken off first.
_QUANTITY = re.compile(
    r"(?P<number>[+\-−]?(?:\d{1,3}(?:[ \u00a0\u2009\u202f]\d{3})+|\d+|(?=[.,]\d))(?:[.,]\d*)?(?:[eE][+\-]?\d+)?)"
    r"\s*(?P<unit>.*)",
    re.ASCII | re.DOTALL,
)
_NAME = r"(?:[^\W\d]|[°%])+"
_FACTOR = rf"\(?{_NAME}(?:(?:\^|\*\*)-?\d(?:\.5)?|⁻?[¹²³⁴])?\)?"
# Only a product of named units reaches pint, whose parser would also do arithmetic.
_UNIT = re.compile(rf"(?:1/)?{_FACTOR}(?:\s*[*·/]\s*{_FACTOR}){{0,6}}")
_DEFINITIONS = """
kilo- = 1e3 = k- = к-
mega- = 1e6 = M- = М-
giga- = 1e9 = G- = Г-
centi- = 1e-2 = c- = с-
milli- = 1e-3 = m- = м-
meter = [length] = m = м
second = [time] = s = с
newton = [force] = N = Н
kelvin = [temperature] = K = К = degC = celsius
minute = 60 * second = min = мин
hour = 60 * minute = h = ч
day = 24 * hour = d = сут
year = 365 * day = yr = год = года = лет
pascal = newton / meter ** 2 = Pa = Па
joule = newton * meter = J = Дж
watt = joule / second = W = Вт
gram = 1e-3 * newton * second ** 2 / meter = g = г
tonne = 1e6 * gram = t = т
kilogram_force = 9.80665 * newton = kgf = кгс
tonne_force = 1000 * kilogram_force = tf = тс
"""
_CELSIUS = re.compile("°[CС]|degC")
_PLAIN: dict[Unit, dict[str, float]] = {
    ONE: {"": 1, "%": percent.factor},
    percent: {"": percent.factor, "%": percent.factor},
    rpm: {"": 1, "rpm": 1, "об/мин": 1},
    rad: {"rad": 1, "рад": 1, "deg": deg.factor, "°": deg.factor},
    deg: {"deg": deg.factor, "°": deg.factor, "град": deg.factor, "rad": 1, "рад": 1},
}
_ABSOLUTE_ZERO = -273.15
_SMALLEST, _LARGEST = 1e-24, 1e18  # in base units: far outside engineering, and far inside a float

_NOT_A_NUMBER = Text(
    "«{text}» — не число; пример записи: {example}", "“{text}” is not a number; for example: {example}"
)
_MAGNITUDE = Text("значение {text} неправдоподобно; проверьте его порядок", "{text} is implausible; check its exponent")
_NO_UNIT = Text(
    "у числа {text} не указана единица измерения; пример записи: {example}",
    "the number {text} has no unit; for example: {example}",
)
_WRONG_UNIT = Text(
    "единица «{unit}» неизвестна или не подходит для этой величины; пример записи: {example}",
    "the unit “{unit}” is unknown or does not fit this quantity; for example: {example}",
)


def read_quantity(raw: object, unit: Unit) -> float:
    """The value of `800 kN` or `81,6 тс`, which must be of the same kind as `unit`."""
    text = str(raw).strip()
    example = Text(f"2,5 {unit.label('ru')}".strip(), f"2.5 {unit.ascii}".strip())
    match = _QUANTITY.fullmatch(text) if isinstance(raw, str | int | float) else None
    number = float(re.sub(r"\s", "", match["number"]).replace(",", ".").replace("−", "-")) if match else math.nan
    if match is None or not math.isfinite(number):
        raise bad_value(_NOT_A_NUMBER(text=text[:60], example=example))
    written = match["unit"].strip()
    factor = _factor(written, unit)
    if factor is None:
        raise bad_value((_WRONG_UNIT if written else _NO_UNIT)(text=text, unit=written[:60], example=example))
    if number and not _SMALLEST <= abs(number * factor) <= _LARGEST:
        raise bad_value(_MAGNITUDE(text=text[:60]))
    return number * factor + (_ABSOLUTE_ZERO if unit == degC and written in ("K", "К") else 0)


@cache
def _factor(written: str, unit: Unit) -> float | None:
    if unit in _PLAIN:
        return _PLAIN[unit].get(written)
    if unit in (degC, K):
        return 1 if _CELSIUS.fullmatch(written) or written in ("K", "К") else None
    if unit.dimension == Hz.dimension and written in ("Hz", "Гц"):
        return 1 if unit == Hz else math.tau
    # The spellings that we print ourselves need no pint, which takes 0.3 s to load.
    for known in (unit, unit.printed_in("tf"), *named_units()):
        if known.dimension == unit.dimension and written in (known.ascii, known.label("ru"), known.label("en")):
            return known.factor
    if not _UNIT.fullmatch(written):
        return None
    from tokenize import TokenError

    from pint import PintError

    registry = _registry()
    try:
        size = registry.Quantity(1.0, _CELSIUS.sub("K", written)).to(unit.ascii)
    except (PintError, TokenError, ArithmeticError, AssertionError, AttributeError, TypeError, ValueError):
        return None
    return float(size.magnitude) * unit.factor


@cache
def _registry() -> "pint.UnitRegistry[float]":
    import pint

    registry: pint.UnitRegistry[float] = pint.UnitRegistry(None)
    registry.load_definitions(_DEFINITIONS.strip().splitlines())
    return registry
