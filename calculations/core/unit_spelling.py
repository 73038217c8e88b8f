"""Every way to read a written unit, in ASCII. The quantity that it is given for then picks among them.

So `т` is a tonne for a mass and a tonne-force for a force, and a Latin `C` is a degree or a second.
"""

import re
from collections.abc import Iterator
from itertools import islice, product

Powers = tuple[tuple[str, float], ...]

_SPELLINGS = {
    "mm": "мм millimeter millimetre",
    "cm": "см centimeter centimetre",
    "dm": "дм",
    "m": "м метр метра метров meter metre meters metres",
    "km": "км",
    "s": "с сек sec second seconds",
    "min": "мин minute minutes",
    "h": "ч час часа часов hr hour hours",
    "day": "сут сутки суток день дня дней дн d days",
    "month": "мес месяц месяца месяцев months",
    "year": "г год года лет yr years",
    "N": "Н newton",
    "kN": "кН kilonewton",
    "MN": "МН",
    "GN": "ГН",
    "gf": "гс г g",
    "kgf": "кгс кг kg",
    "tf": "тс т t тн тонн тонна тонны tonf",
    "Pa": "Па pascal",
    "kPa": "кПа kilopascal",
    "MPa": "МПа megapascal",
    "GPa": "ГПа",
    "bar": "бар",
    "g": "г",
    "kg": "кг kilogram",
    "t": "т тн тонн тонна тонны tonne",
    "J": "Дж joule",
    "kJ": "кДж",
    "MJ": "МДж",
    "kcal": "ккал",
    "W": "Вт watt",
    "kW": "кВт",
    "K": "К kelvin °С °C degC celsius С C оС oC град градС °",
    "rad": "рад",
    "N*m": "Нм Nm",
    "N*mm": "Нмм Nmm",
    "kN*m": "кНм kNm",
    "kN*cm": "кНсм kNcm",
    "MN*m": "МНм MNm",
    "tf*m": "тм тсм tm tfm",
    "W*h": "Втч Wh",
    "kW*h": "кВтч kWh",
}
# A small м is milli. No quantity here is that small, so it is a slip, and a slip by 10⁹.
_MILLI = re.compile(r"(?<![^\W\d_])[мm](?:[НHNнn]м?m?|[Пп][аaАA]|[PpРр][aаAА]|[Дд][жЖ]|[Jj])(?![^\W\d_])")
_TO_CYRILLIC = str.maketrans("ABCEHKMOPTXacekmopx", "АВСЕНКМОРТХасекморх")
_TO_LATIN = str.maketrans("АВСЕНКМОРТХасекморх", "ABCEHKMOPTXacekmopx")
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−–,", "0123456789---.")
_REWRITES = [
    (re.compile(pattern, re.IGNORECASE), replacement)
    for pattern, replacement in (
        ("℃|[°º˚⁰] ?[сc]\\b|град\\.? ?[сc]\\b|^0[сc]$", "°C"),
        ("[º˚]", "°"),
        (r"\b(т|кг)\. ?с\.(?=$|[/·*])", r"\1с"),
        (r"\b(?:пог\.? ?м|п\.? ?м|м\.? ?п|м\.? ?пог)\b\.?", "м"),
        (r"\bкв\.? ?(мм|см|м)\b|\b(мм|см|м)\.? ?кв\b", r"\1\2^2"),
        (r"\bкуб\.? ?(мм|см|м)\b|\b(мм|см|м)\.? ?куб\b", r"\1\2^3"),
        (r"\*\*", "^"),
        (r"√(\w+)", r"\1^0.5"),
        (r" ?[·×∙⋅•*] ?| [xх] |[.\-](?=[^\W\d⁰¹²³⁴⁵⁶⁷⁸⁹]|°)", "*"),
        (r" ?([/^]) ?", r"\1"),
        (r"\( ", "("),
        (r" \)|\.\)", ")"),
        (r"\.(?=$|[/*])", ""),
        (" ", "*"),
    )
]
_FACTOR = re.compile(
    r"(?P<open>\(?)(?P<name>1(?=/)|°?[A-Za-zА-Яа-яЁё]*)"
    r"(?:\^\((?P<enclosed>[-−–]?\d(?:[.,]5)?)\)|\^?(?P<power>[-−–⁻]?[0-9¹²³⁴](?:[.,]5)?))?"
    r"(?P<close>\)?)(?P<next>[*/]|$)"
)
_LONGEST, _MOST_READINGS = 40, 64


def _table() -> dict[str, list[str]]:
    table: dict[str, list[str]] = {}
    for name, others in _SPELLINGS.items():
        for spelling in dict.fromkeys(word.casefold() for word in (name, *others.split())):
            table.setdefault(spelling, []).append(name)
    return table


_NAMES = _table()


def has_milli(written: str) -> bool:
    return bool(_MILLI.search(written))


def readings(written: str) -> Iterator[Powers]:
    """Each as names with their powers, the likeliest first; none if the text is no unit."""
    if len(written) > _LONGEST or has_milli(written):
        return
    for pattern, replacement in _REWRITES:
        written = pattern.sub(replacement, written)
    # Engineers write Вт/м·°С for Вт/(м·°С), so a slash may reach to the end.
    for far_slash in (False, True):
        factors = _factors(written, far_slash)
        for names in islice(product(*(_meanings(word) for word, _ in factors)), _MOST_READINGS) if factors else ():
            pairs = zip(names, (power for _, power in factors), strict=True)
            yield tuple((part, power) for name, power in pairs for part in name.split("*"))


def is_unit(written: str) -> bool:
    return next(readings(written), None) is not None


def _factors(text: str, far_slash: bool) -> list[tuple[str, float]]:
    factors: list[tuple[str, float]] = []
    position, sign, bracket = 0, 1, 0
    while position < len(text):
        match = _FACTOR.match(text, position)
        if match is None or not match["name"] or (match["open"] and bracket):
            return []
        if match["open"]:
            bracket, sign = sign, 1
        power = float((match["power"] or match["enclosed"] or "1").translate(_SUPERSCRIPTS))
        if match["name"] != "1":
            factors.append((match["name"], power * sign * (bracket or 1)))
        if match["close"]:
            if not bracket:
                return []
            bracket, sign = 0, bracket
        sign = -1 if match["next"] == "/" else sign if far_slash else 1
        position = match.end()
    return [] if bracket or text.endswith(("*", "/")) else factors


def _meanings(word: str) -> list[str]:
    forms = (word, word.translate(_TO_CYRILLIC), word.translate(_TO_LATIN))
    return list(dict.fromkeys(name for form in forms for name in _NAMES.get(form.casefold(), ())))
