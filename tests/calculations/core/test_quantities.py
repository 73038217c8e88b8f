import math
from contextlib import suppress

import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcnote.calculations.core import Input, Refusal
from calcnote.calculations.core.inputs import fields_of
from calcnote.calculations.core.quantities import read_quantity
from calcnote.calculations.core.units import (
    ONE,
    Hz,
    K,
    MPa,
    W,
    deg,
    degC,
    kg,
    kN,
    kPa,
    m,
    mm,
    named_units,
    percent,
    rpm,
    s,
    year,
)
from calcnote.calculations.registry import kind_names, load_kind


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("800 kN", kN, 8e5),
        ("0,8 МН", kN, 8e5),
        ("81,6 тс", kN, 81.6 * 9806.65),
        ("1 200 кН·м", kN * m, 1.2e6),
        ("−2,5 °С", degC, -2.5),
        ("270.65 K", degC, -2.5),
        ("30 degC", K, 30),
        ("2 кгс/см²", kPa, 196133),
        ("201 GPa", MPa, 2.01e11),
        ("1.45 g/cm^3", kg / m**3, 1450),
        ("2 Вт/(м·°С)", W / (m * K), 2),
        ("3e2mm", mm, 0.3),
        ("30°", deg, math.pi / 6),
        ("28 %", ONE, 0.28),
        ("0.25", percent, 0.0025),
        (7, ONE, 7),
        *((f"1{space}200,5{space}кН", kN, 1200500) for space in " \u00a0\u2007\u2009\u202f"),
        *((f"{minus}2,5 °C", degC, -2.5) for minus in ("-", "−", "–", "—", "‑", "− ", "минус ")),
        *(
            (f"{number} кПа", kPa, 1.2e8)
            for number in (
                "1,2·10^5",
                "1.2*10**5",
                "1,2×10⁵",
                "1,2 х 10^5",
                "1,2Е+05",
                "120 000",
                "120,000.0",
                "120'000",
            )
        ),
        ("1.200,5 kN", kN, 1200500),
        ("1,200,000 N", kN, 1.2e6),
        ("1,200 m", m, 1.2),
        ("0,000 125", ONE, 0.000125),
        ("10^-3", ONE, 0.001),
        ("5·10⁻⁴", ONE, 5e-4),
        ("5·10^(−4)", ONE, 5e-4),
        ("1/6", ONE, 1 / 6),
        ("28%", ONE, 0.28),
        ("0,28 д.е.", ONE, 0.28),
        ("«800 кН»", kN, 8e5),
        ("\u200b800\u00adкН\u200e ", kN, 8e5),
        *((f"5,7{area}", m**2, 5.7) for area in ("м2", " м²", " m^2", " m**2", " кв.м", " кв. м.", " М2", " M2")),
        *((f"800 {force}", kN, 8e5) for force in ("кH", "kН", "КН", "Кн", "кн", "KN", "kn", "кН.")),
        *((f"26 {stress}", MPa, 26e6) for stress in ("МПа", "MПa", "Мпа", "МПА", "MРа", "Н/мм2", "N/mm²", "МН/м2")),
        *((f"2 {moment}", kN * m, 2000) for moment in ("кНм", "кН*м", "кН м", "кН∙м", "кН×м", "кН.м", "kNm", "kN-m")),
        *((f"-2,5{degrees}", degC, -2.5) for degrees in ("°С", " °C", " ° С", "℃", " ºС", " оС", " С", " град", "°")),
        *((f"2 {unit}", W / (m * K), 2) for unit in ("Вт/м·°С", "Вт/(м*К)", "W/m/K", "Вт/(м °C)", "W*m^-1*K^-1")),
        ("1 ккал/(м·ч·°С)", W / (m * K), 1.163),
        ("30 °С", K, 30),
        ("3 т", kN, 3 * 9806.65),
        ("3 т", kg, 3000),
        ("1,8 т/м3", kN / m**3, 1.8 * 9806.65),
        ("1,8 т/м3", kg / m**3, 1800),
        ("1,8 г/см3", kN / m**3, 1.8 * 9806.65),
        ("2 кг/см2", kPa, 196133),
        ("5 тм", kN * m, 5 * 9806.65),
        ("40 кН/п.м", kN / m, 40000),
        ("40 кН·м/м", kN * m / m, 40000),
        ("2 tf*s^0.5", kN * s**0.5, 2 * 9806.65),
        ("10 Гц", s**-1, 20 * math.pi),
        ("300 об/мин", s**-1, 10 * math.pi),
        *((f"100 {unit}", s**-1, 100) for unit in ("1/с", "1/s", "с-1", "с⁻¹", "рад/с")),
        ("10 Гц", Hz, 10),
        ("600 об/мин", Hz, 10),
        ("5 Гц", rpm, 300),
        ("300 об/мин", rpm, 300),
        ("-0°30′", deg, -math.pi / 360),
        ("50 лет", year, 50 * 365 * 86400),
        ("120 сут.", year, 120 * 86400),
    ],
)
def test_a_quantity_is_read_into_base_units(text, unit, value):
    assert read_quantity(text, unit) == pytest.approx(value)


@pytest.mark.parametrize(
    "text",
    [
        "800",
        800,
        "800 m",
        "800 ton",
        "8 кН кН",
        "8 00 kN",
        "8,00,000 kN",
        "700-800 kN",
        "~800 kN",
        "8OO kN",
        "8 kN/",
        "kN",
        "8,0,0 kN",
        "1 2 kN",
        "nan kN",
        "1e999 kN",
        "1e308 MN",
        "2*400 kN",
        "8 kN*100",
        "8 kN**9**9**9",
        "8 (kN",
        "",
        None,
        True,
        ["800 kN"],
    ],
)
def test_anything_else_is_refused(text):
    with pytest.raises(Refusal) as refused:
        read_quantity(text, kN)
    assert refused.value.code == "bad-value"


@pytest.mark.parametrize(
    ("text", "unit", "words"),
    [
        ("0,8 мН", kN, "means milli"),
        ("26 мПа", MPa, "means milli"),
        ("26 mpa", MPa, "means milli"),
        ("1,2·105 кПа", kPa, "power of ten"),
        *((date, ONE, "is a date") for date in ("02.май", "май.50", "2-May", "02.05", "02.05.2026", "2026-05-02")),
        ("800", kN, "has no unit"),
        ("800 м", kN, "does not fit"),
        ("800 кнопок", kN, "is unknown"),
        ("3 тс", kg, "does not fit"),
        ("300 1/мин", s**-1, "does not fit"),
        ("251/с", s**-1, "not a number"),
        ("1:1,5", ONE, "not a number"),
        ("30 м/м", ONE, "does not fit"),
    ],
)
def test_a_refusal_names_its_cause(text, unit, words):
    with pytest.raises(Refusal) as refused:
        read_quantity(text, unit)
    assert words in refused.value.message.en


def units_of(model):
    for field in fields_of(model).values():
        yield from [field.spec.symbol.unit] if field.spec.symbol else ()
        yield from units_of(nested) if (nested := field.of_type(Input)) else ()


def test_every_input_reads_its_unit_as_a_note_prints_it():
    for unit in {unit for kind in kind_names() for unit in units_of(load_kind(kind).input)}:
        for printed in (unit, unit.printed_in("tf")):
            for spelling in (printed.ascii, printed.label("ru"), printed.label("en")):
                assert read_quantity(f"2 {spelling}", unit) == pytest.approx(2 * printed.factor), spelling


@given(st.text("0123456789 ,.-−+eЕ^*·/()%°'кНмMPaтс²⁻", max_size=14), st.sampled_from([ONE, kN, kPa, deg, degC, s**-1]))
@settings(max_examples=1500)
def test_any_text_gives_a_finite_number_or_a_refusal(text, unit):
    with suppress(Refusal):
        assert math.isfinite(read_quantity(f"1{text}", unit))


def test_an_angle_needs_its_unit():
    with pytest.raises(Refusal):
        read_quantity("30", deg)


# Our year is the norms' 365 days, and our rpm is a count.
@pytest.mark.parametrize(
    "unit", [unit for unit in named_units() if unit.ascii not in ("degC", "year", "rpm")], ids=lambda unit: unit.ascii
)
def test_our_units_have_the_size_that_pint_gives_their_names(unit):
    registry = pint.get_application_registry()
    for printed in (unit, unit.printed_in("tf")):
        assert registry.Quantity(1, printed.ascii).to_base_units().magnitude == pytest.approx(printed.factor)
    assert unit.printed_in("tf").dimension == unit.dimension
