"""The unit that a text names, where no quantity says what kind of unit to expect."""

from fractions import Fraction
from functools import lru_cache

from .spelling import fold, tidy
from .unit_spelling import Powers, readings
from .units import (
    ONE,
    Atom,
    Hz,
    MPa,
    N,
    Unit,
    W,
    cm,
    day,
    deg,
    degC,
    kg,
    kgf,
    kJ,
    kN,
    kPa,
    m,
    named_units,
    percent,
    rpm,
    running_m,
    tf,
)

_LONGEST = 40


def _multiple(ascii: str, ru: str, factor: float, of: Unit, in_tf: Unit | None = None) -> Unit:
    return Unit(((Atom(ascii, ru, ascii, factor * of.factor, of.dimension, in_tf), Fraction(1)),))


# What people write, though no kind of ours prints it.
_RARE = (
    _multiple("dm", "дм", 0.1, m),
    _multiple("km", "км", 1000, m),
    _multiple("month", "мес", 365 / 12, day),
    _multiple("GN", "ГН", 1e9, N, tf),
    _multiple("gf", "гс", 0.001, kgf),
    _multiple("GPa", "ГПа", 1000, MPa, kgf / cm**2),
    _multiple("bar", "бар", 100, kPa),
    _multiple("g", "г", 0.001, kg),
    _multiple("kcal", "ккал", 4.1868, kJ),
    _multiple("kW", "кВт", 1000, W),
)
_ALONE = {
    fold(word): unit
    for unit, words in (
        (ONE, "|-|1|шт"),
        (percent, "%|percent"),
        (deg, "°|º|˚|deg|град"),
        (degC, "°C|ºC|℃|degC"),
        (Hz, "Hz|Гц"),
        (rpm, "rpm|об/мин"),
    )
    for word in words.split("|")
}
_IN_SI = {tf / m**2: kPa, kgf / cm**2: MPa, kgf: N, tf: kN}


@lru_cache(maxsize=1024)
def unit_of(written: str) -> Unit | None:
    """`kN/m^2`, `тс·м` or `°`; None if the text is no unit. A kilogram and a tonne are masses."""
    text = tidy(written)
    if len(text) > _LONGEST:
        return None
    if (word := fold(text).rstrip(".")) in _ALONE:
        return _ALONE[word]
    known = {unit.ascii: unit for unit in (*_RARE, *named_units())}
    ways = [powers for powers in readings(text) if all(name in known for name, _ in powers)]
    if not ways:
        return None
    best = min(ways, key=lambda powers: _strain(powers, text))
    total = ONE
    for name, power in best:
        # The metre of kN·m/m must not cancel.
        runs = name == "m" and power == -1 and any(other == "m" and own > 0 for other, own in best)
        total *= (running_m if runs else known[name]) ** power
    return catalogued(total)


def in_si(unit: Unit) -> Unit:
    """The unit that a tonne-force note prints as the given one."""
    if unit in _IN_SI:
        return _IN_SI[unit]
    total = ONE
    for atom, power in unit.powers:
        own = Unit(((atom, Fraction(1)),))
        total *= _IN_SI.get(own, own) ** power
    return catalogued(total)


def catalogued(unit: Unit) -> Unit:
    """The catalogue's own object for a named unit, as a degree is told by identity."""
    return next((own for own in (ONE, *named_units()) if own == unit), unit)


def _strain(powers: Powers, text: str) -> int:
    """How many names are read as what they do not spell: `т` as a force, `г` as a year, `С` as a second."""
    letters = text.casefold()
    far_fetched = {
        "tf": not any(word in letters for word in ("тс", "tf", "тм", "tm", "tonf")),
        "kgf": not any(word in letters for word in ("кгс", "kgf")),
        "gf": not any(word in letters for word in ("гс", "gf")),
        "year": "/см" in letters,
        "h": "H" in text,
    }
    return sum(far_fetched.get(name, False) for name, _ in powers)
