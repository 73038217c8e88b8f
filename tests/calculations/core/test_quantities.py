import math

import pint
import pytest

from calcnote.calculations.core import Refusal
from calcnote.calculations.core.quantities import read_quantity
from calcnote.calculations.core.units import ONE, K, MPa, W, deg, degC, kg, kN, kPa, m, mm, named_units, percent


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
        "800 kg",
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
