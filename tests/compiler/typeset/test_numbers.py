import json
from importlib import resources

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calcnote.compiler.typeset.numbers import column, rounded, utilisation
from calcnote.templates.fonts.measure import widths


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (1341.46, "1341"),
        (0.1 + 0.2, "0,3"),
        (-0.0, "0"),
        (-2.68183, "−2,682"),
        (198.72, "198,72"),
        (81518.3, "81518"),
        (665.53e6, "665,53·10⁶"),
        (999999.7, "1·10⁶"),
        (0.00086341234, "0,0008634"),
        (4e-5, "4·10⁻⁵"),
        (9.99996123, "10"),
    ],
)
def test_a_number_as_a_russian_note_prints_it(value, text):
    assert rounded(value).text("ru") == text


@given(st.floats(1e-300, 1e300), st.sampled_from([1, -1]))
def test_no_value_prints_as_zero_or_far_from_itself(size, sign):
    assert rounded(sign * size).value == pytest.approx(sign * size, rel=5.1e-4, abs=0)


@pytest.mark.parametrize(
    ("values", "texts"),
    [
        ([1.5, 2, 0, -0.0], ["1.5", "2.0", "0.0", "0.0"]),
        ([1548.31, -130.47], ["1548.3", "−130.5"]),
        ([1200, -0.004], ["1200.000", "−0.004"]),
        ([2.4931e6, 1.9e6], ["2.493·10⁶", "1.900·10⁶"]),
    ],
)
def test_a_column_keeps_one_number_of_decimals(values, texts):
    assert [digits.text("en") for digits in column(values)] == texts


def test_utilisation_never_hides_a_failure_or_a_load():
    shown = [utilisation(*case).mantissa for case in ((0.6858, True), (1.0004, False), (0.002, True), (1.0, True))]
    assert shown == ["0.69", "1.0004", "0.002", "1.00"]


def test_the_stored_widths_are_those_of_the_shipped_font():
    assert json.loads(resources.files("calcnote.templates.fonts").joinpath("widths.json").read_bytes()) == widths()


def test_a_half_rounds_up_as_by_hand():
    assert [digits.mantissa for digits in column([17.325, 12.375, -17.325])] == ["17.33", "12.38", "-17.33"]
    assert [rounded(value, 3).mantissa for value in (1.005, 2.675, 0.125)] == ["1.01", "2.68", "0.125"]
