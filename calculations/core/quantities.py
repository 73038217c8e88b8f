"""Reads a number with its unit."""

import math
import re
from functools import cache, lru_cache
from typing import TYPE_CHECKING

from .numerals import looks_like_date, split_number
from .refusal import bad_value
from .spelling import excerpt, fold, tidy
from .text import Text
from .unit_spelling import Powers, has_milli, is_unit, readings
from .units import ONE, Hz, K, Unit, deg, degC, named_units, percent, rad, rpm

if TYPE_CHECKING:
    import pint

_DEFINITIONS = """
k- = 1e3
M- = 1e6
G- = 1e9
m = [length]
dm = 0.1 * m
cm = 0.01 * m
mm = 0.001 * m
s = [time]
N = [force]
K = [temperature]
degC = K
min = 60 * s
h = 60 * min
day = 24 * h
year = 365 * day
month = year / 12
Hz = 1 / s
rad = []
Pa = N / m ** 2
bar = 1e5 * Pa
J = N * m
cal = 4.1868 * J
W = J / s
g = 1e-3 * N * s ** 2 / m
t = 1e6 * g
gf = 9.80665e-3 * N
tf = 1e6 * gf
"""
_ABSOLUTE_ZERO = -273.15
_SMALLEST, _LARGEST = 1e-24, 1e18  # in base units: far outside engineering, and far inside a float


def _folded(sizes: dict[str, float]) -> dict[str, float]:
    return {fold(word).replace(".", ""): size for words, size in sizes.items() for word in words.split("|")}


_SHARES = _folded({"%|percent|проц": 0.01, "‰": 0.001, "д.е.|д. е.|д.ед.|д. ед.|доли|доли ед.|доли единицы": 1})
_ANGLES = _folded({"deg|degree|degrees|°|º|˚|⁰|град|градус|градуса|градусов": deg.factor, "rad|radian|рад": 1})
_TURNS = _folded({"Hz|Гц|об/с|rps": 1, "rpm|об/мин|об / мин|rev/min": 1 / 60})  # turns a second
_RADIANS = _folded({"rad/s|рад/с|рад/сек": 1 / math.tau})
_PER_MINUTE = _folded({"1/min|1/мин|мин-1|мин^-1|мин⁻¹|min^-1|уд/мин": 1 / 60})
_PLAIN: dict[Unit, dict[str, float]] = {
    ONE: _folded({"|-|шт.|pcs|балл|балла|баллов": 1}) | _SHARES,
    percent: {"": percent.factor} | _SHARES,
    deg: _ANGLES,
    rad: _ANGLES | _folded({"mrad|мрад": 0.001}),
    rpm: {"": 1} | {word: 60 * size for word, size in (_TURNS | _RADIANS | _PER_MINUTE).items()},
}
_MINUTES = re.compile(r"[°º] ?([0-5]?\d(?:[.,]\d+)?) ?['′’](?: ?([0-5]?\d(?:[.,]\d+)?) ?(?:[\"″”]|''))?")
_DIVISOR = re.compile(r" ?/ ?([1-9]\d{0,5})")

_NOT_A_NUMBER = Text(
    "«{text}» — не число; пример записи: {example}", "“{text}” is not a number; for example: {example}"
)
_DATE = Text(
    "«{text}» — дата, а нужно число; так Excel искажает записи вроде 2.5. Введите число заново, например {example}",
    "“{text}” is a date, but a number is needed; Excel does this to entries such as 2.5. "
    "Type the number again, such as {example}",
)
_MAGNITUDE = Text("значение {text} неправдоподобно; проверьте его порядок", "{text} is implausible; check its exponent")
_NO_UNIT = Text(
    "у числа {text} не указана единица измерения; пример записи: {example}",
    "the number {text} has no unit; for example: {example}",
)
_UNKNOWN_UNIT = Text(
    "единица «{unit}» неизвестна; пример записи: {example}", "the unit “{unit}” is unknown; for example: {example}"
)
_WRONG_UNIT = Text(
    "единица «{unit}» не подходит для этой величины; пример записи: {example}",
    "the unit “{unit}” does not fit this quantity; for example: {example}",
)
_MILLI = Text(
    "в единице «{unit}» строчная «м» означает «милли»; «мега» пишется с прописной: МН, МПа",
    "the small “m” of “{unit}” means milli; mega takes a capital: MN, MPa",
)
_LOST_POWER = Text(
    "в записи «{text}» не читается степень десяти; пишите 1,2·10^5 или 1,2e5",
    "the power of ten in “{text}” cannot be read; write 1.2*10^5 or 1.2e5",
)


class Headed(str):
    """The text of a table's cell. A bare number in it is in the unit of its column's heading."""

    unit = ""


def read_quantity(raw: object, unit: Unit, usual: tuple[float, float] | None = None) -> float:
    """The value of `800 kN` or `81,6 тс`, which must be of the same kind as `unit`. `usual` is for examples."""
    if not isinstance(raw, str | int | float):
        raise bad_value(_NOT_A_NUMBER(text="[…]" if isinstance(raw, list) else "{…}", example=example_of(unit, usual)))
    return _read(str(raw), raw.unit if isinstance(raw, Headed) else "", unit, usual)


def written(value: float, unit: Unit) -> str:
    """Text that reads back as this value. A difference in K must not be taken for an absolute temperature."""
    return f"{value / unit.factor:.15g} {'degC' if unit == K else unit.ascii}".strip()


def example_of(unit: Unit, usual: tuple[float, float] | None = None) -> Text:
    """Within the usual values, where the caller knows them."""
    number = f"{float(f'{(usual[0] + usual[1]) / 2:.1g}'):g}" if usual and not usual[0] <= 2.5 <= usual[1] else "2.5"
    return Text(f"{number.replace('.', ',')} {unit.label('ru')}".strip(), f"{number} {unit.ascii}".strip())


def names_a_unit(text: str) -> bool:
    word = fold(text).replace(".", "")
    return bool(word) and (any(word in sizes for sizes in _PLAIN.values()) or is_unit(text) or has_milli(text))


@lru_cache(maxsize=8192)
def _read(raw: str, heading: str, unit: Unit, usual: tuple[float, float] | None) -> float:
    text = tidy(raw)
    split = split_number(text)
    if split is None:
        message = _DATE if looks_like_date(text) else _NOT_A_NUMBER
        raise bad_value(message(text=excerpt(text), example=example_of(unit, usual)))
    number, rest = split
    if unit == ONE and (divisor := _DIVISOR.fullmatch(rest)):
        number, rest = number / int(divisor[1]), ""
    if angle := _MINUTES.fullmatch(rest):
        minutes, seconds = (float((part or "0").replace(",", ".")) for part in angle.groups())
        number, rest = number + math.copysign(minutes / 60 + seconds / 3600, number), "deg"
    written = rest.strip() or heading
    factor = _factor(written, unit)
    if factor is None:
        own = Text("{n} " + unit.label("ru"), "{n} " + unit.ascii)(n=excerpt(text))
        example = example_of(unit, usual) if written else own
        raise bad_value(_why_not(written)(text=excerpt(text), unit=excerpt(written), example=example))
    if number and not _SMALLEST <= abs(number * factor) <= _LARGEST:
        raise bad_value(_MAGNITUDE(text=excerpt(text)))
    kelvins = unit == degC and fold(written) in ("k", "kelvin")
    return number * factor + (_ABSOLUTE_ZERO if kelvins else 0.0)


def _why_not(written: str) -> Text:
    if not written:
        return _NO_UNIT
    if has_milli(written):
        return _MILLI
    if names_a_unit(written):
        return _WRONG_UNIT
    if re.match(r"[·×*xх∙⋅•] ?10", written):
        return _LOST_POWER
    return _NOT_A_NUMBER if re.match(r"[\d\W]", written) else _UNKNOWN_UNIT


@lru_cache(maxsize=1024)
def _factor(written: str, unit: Unit) -> float | None:
    word = fold(written).replace(".", "")
    if unit in _PLAIN:
        return _PLAIN[unit].get(word)
    if not any(unit.dimension) and written in ("", "%"):
        return _PLAIN[ONE][written] if unit.factor == 1 or written else None
    if unit.dimension == Hz.dimension and (turns := (_TURNS | _RADIANS).get(word)):
        return turns if unit == Hz else turns * math.tau
    if unit.dimension == Hz.dimension and unit.factor == 1 and unit != Hz and word in _PER_MINUTE:
        return None  # turns or radians a minute: nobody can tell
    # Our own units need no pint, which takes 0.3 s to load.
    ways = [(powers, _of_our_own(powers)) for powers in readings(written)]
    for _, own in ways:
        if own is not None and own.dimension == unit.dimension:
            return own.factor
    if any(own is None for _, own in ways):
        return next(filter(None, (_by_pint(powers, unit) for powers, own in ways if own is None)), None)
    return unit.factor if written in (unit.ascii, unit.label("ru")) else None


def _of_our_own(powers: Powers) -> Unit | None:
    known, total = _known(), ONE
    for name, power in powers:
        if name not in known:
            return None
        total *= known[name] ** power
    return total


def _by_pint(powers: Powers, unit: Unit) -> float | None:
    registry = _registry()
    size = math.prod((registry.Quantity(1.0, name) ** power for name, power in powers), start=registry.Quantity(1.0))
    wanted = zip(("[force]", "[length]", "[time]", "[temperature]"), unit.dimension, strict=True)
    if any(size.dimensionality[name] != power for name, power in wanted):
        return None
    return float(size.to_root_units().magnitude)


@cache
def _known() -> dict[str, Unit]:
    return {unit.ascii: unit for unit in named_units()}


@cache
def _registry() -> "pint.UnitRegistry[float]":
    import pint

    registry: pint.UnitRegistry[float] = pint.UnitRegistry(None)
    registry.load_definitions(_DEFINITIONS.strip().splitlines())
    return registry
