"""Takes a number off the front of a text. pint would read "2,5 m" as 25 m and "1 000 m" as 0 m."""

import re

_PLAIN_SIGNS = str.maketrans("−–—‒‐‑⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "------+-0123456789")
_SIGN = "[+\\-−–—‒‐‑]"
_POWER = rf"10 ?(?:(?:\^|\*\*) ?(?:\({_SIGN}?[0-9]+\)|{_SIGN}?[0-9]+)|[⁺⁻\-−–]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)"
_MANTISSA = "|".join(
    (
        r"[1-9][0-9]{0,2}(?:[ '’][0-9]{3})+(?![0-9])(?:[.,][0-9]*)?",
        r"(?P<commas>[1-9][0-9]{0,2}(?:(?:,[0-9]{3})+\.[0-9]+|(?:,[0-9]{3}){2,}))",
        r"(?P<points>[1-9][0-9]{0,2}(?:(?:\.[0-9]{3})+,[0-9]+|(?:\.[0-9]{3}){2,}))",
        r"[0-9]*[.,][0-9]{3}(?: [0-9]{3})+(?: [0-9]{1,2})?(?![0-9/])",
        r"[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+",
    )
)
_NUMBER = re.compile(
    rf"(?P<sign>{_SIGN} ?|(?i:минус|minus) )?"
    rf"(?:(?P<power>{_POWER})|(?P<mantissa>{_MANTISSA})"
    rf"(?:[eEеЕ](?P<exponent>{_SIGN}?[0-9]+)| ?[·×*xх∙⋅•] ?(?P<times>{_POWER}))?)"
)
_MONTH = (
    "(?:янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[^\\W\\d]*"
)
# What Excel makes of 2.5 or 1-2: 02.май, май.50, 02.05, 02.05.2026, 2026-05-02.
_DATE = re.compile(
    rf"\d{{1,2}}[.\-/ ]{_MONTH}\b.*|{_MONTH}[.\-/ ]+\d+|0[1-9]\.(?:0[1-9]|1[0-2])"
    r"|\d{1,2}[./]\d{1,2}[./](?:\d\d){1,2}(?: .*)?|\d{4}-\d\d-\d\d(?:[ T].*)?",
    re.IGNORECASE,
)
_THREE_PLACES = re.compile(rf"{_SIGN}?[1-9][0-9]{{0,2}}([.,])[0-9]{{3}}(?![0-9.,eEеЕ·×*])")
_DECIMAL_MARK = re.compile(rf"{_SIGN}?[0-9 ]*([.,])[0-9]+(?![0-9.,])")


def split_number(text: str) -> tuple[float, str] | None:
    """The number that a tidy text starts with, and the rest of the text."""
    match = _NUMBER.match(text)
    if match is None or looks_like_date(text):
        return None
    digits = re.sub("[ '’]", "", match["mantissa"] or "1")
    digits = digits.replace("," if match["commas"] else "." if match["points"] else " ", "").replace(",", ".")
    power = match["exponent"] or (match["power"] or match["times"] or "100")[2:]
    exponent = re.sub(r"[^\d+\-]", "", power.translate(_PLAIN_SIGNS))
    negative = match["sign"] and match["sign"][0] != "+"
    return float(f"{'-' if negative else ''}{digits}e{exponent}"), text[match.end() :]


def looks_like_date(text: str) -> bool:
    return bool(_DATE.fullmatch(text))


def doubtful_mark(text: str) -> str | None:
    """The comma or point of a number such as 1,200, where it could also group thousands."""
    return match[1] if (match := _THREE_PLACES.match(text)) else None


def decimal_mark(text: str) -> str | None:
    """The comma or point of a number, where it can only be decimal."""
    match = _DECIMAL_MARK.match(text)
    return match[1] if match and not doubtful_mark(text) else None
