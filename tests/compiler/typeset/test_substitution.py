"""The printed arithmetic: whatever the tree and the numbers, the line that is printed gives the printed result."""

import operator
from itertools import pairwise

import pytest
from hypothesis import assume, example, given, settings
from hypothesis import strategies as st

from calcnote.calculations.core import ELEMENTARY, Calculation, Formula, Number, Refusal, Symbol
from calcnote.calculations.core import expression as e
from calcnote.calculations.core.units import ONE, MPa, deg, kN, kPa, m, mm
from calcnote.compiler.typeset.breaking import broken
from calcnote.compiler.typeset.conditions import chain, comparison
from calcnote.compiler.typeset.linear import as_python, as_text
from calcnote.compiler.typeset.style import Style
from calcnote.compiler.typeset.substitution import substitute
from calcnote.compiler.typeset.widths import row_width
from support.arithmetic import agrees, evaluate, evaluate_printed

a, b, c, y = (Symbol(name, ONE, "", "") for name in "abcy")


def worked(symbol, expression, values, holds_in=None):
    calc = Calculation().trial()
    calc.put({key: value * key.unit.factor for key, value in values.items()})
    calc.compute(Formula(symbol, expression, ELEMENTARY, holds_in=holds_in))
    return calc.record.entries[0].worked


def line(expression, values, symbol=y, style=Style(), holds_in=None):
    printed = substitute(worked(symbol, expression, values, holds_in), symbol.unit, style.system, holds_in)
    return as_text(chain(printed, symbol.unit, style)).replace("\u00a0", " ")


def grown(parts):
    binary = st.sampled_from([operator.add, operator.sub, operator.sub, operator.mul, operator.truediv, e.least])
    unary = st.sampled_from([operator.neg, e.brackets, e.absolute, e.sqrt, e.ln, e.atan, lambda x: 2 ** e.atan(x)])
    exponents = st.sampled_from([2, 3, -1, -2, 0.5, e.ratio(1, 3)])
    return (
        st.builds(lambda apply, left, right: apply(left, right), binary, parts, parts)
        | st.builds(lambda apply, part: apply(part), unary, parts)
        | st.builds(operator.pow, parts, exponents)
    )


TREES = st.recursive(st.sampled_from([a, b, c, Number(2), Number(-0.5), Number(3e7), e.pi]), grown, max_leaves=10)
VALUES = st.builds(
    lambda size, power, sign: sign * size * 10.0**power, st.floats(1, 10), st.integers(-7, 8), st.sampled_from([1, -1])
)


@settings(max_examples=1000)
@given(TREES, VALUES, VALUES, st.sampled_from([1, 1 + 1e-3, 1 - 1e-6, 1 + 1e-9, -1, 7.3]))
@example((a - c) / (a + c), 1234.56789, 1.0, 1 + 1e-9)
def test_any_printed_line_gives_its_printed_result(tree, first, second, closeness):
    try:
        step = worked(y, tree, {a: first, b: second, c: first * closeness})
    except Refusal:
        assume(False)
    assume(step.value)
    printed = substitute(step, ONE, "si")
    assert printed.result.value == pytest.approx(step.value, rel=5.1e-4)
    assert agrees(evaluate(as_python(printed.row("en"))), printed.result.python)
    assert agrees(evaluate_printed(as_text(printed.row("ru"))), printed.result.python)


@settings(max_examples=200)
@given(TREES, VALUES, VALUES)
def test_a_broken_line_keeps_its_value(tree, first, second):
    try:
        step = worked(y, tree, {a: first, b: second, c: 1.5})
    except Refusal:
        assume(False)
    row = substitute(step, ONE, "si").row("ru")
    lines = [as_text(part).strip() for part in broken(row, 12)]
    whole = "".join(
        text if previous.endswith(";") else text[1:] for previous, text in zip([";", *lines], lines, strict=False)
    )
    assert evaluate_printed(whole.replace("×", "·")) == pytest.approx(
        evaluate_printed(as_text(row)), rel=1e-6, abs=1e-6
    )


def test_a_long_fraction_under_a_root_is_opened_to_fit():
    terms = [Symbol(f"a_{index}", ONE, "", "") for index in range(40)]
    row = substitute(worked(y, e.sqrt(sum(terms[1:], terms[0]) / b), dict.fromkeys([*terms, b], 123.4)), ONE, "si").row(
        "ru"
    )
    lines = broken(row, 30)
    assert max(map(row_width, lines)) <= 30
    assert all(
        as_text(first).endswith(" + ") and as_text(second).startswith(" + ") for first, second in pairwise(lines)
    )


@pytest.mark.parametrize(
    ("expression", "values", "expected"),
    [
        (a - (b + a), {a: 2, b: 5}, "a − (b + a) = 2 − (5 + 2) = −5"),
        (a - b, {a: 2, b: -3}, "a − b = 2 − (−3) = 5"),
        (a**2 * b, {a: -3, b: 4e-5}, "a²·b = (−3)²·4·10⁻⁵ = 0,00036"),
        (a**2, {a: 2e6}, "a² = (2·10⁶)² = 4·10¹²"),
        (-(a**2), {a: 3}, "−a² = −3² = −9"),
        (a / (b * c), {a: 1, b: 2, c: 4}, "a/(b·c) = 1/(2·4) = 0,125"),
        (e.brackets(a * b) + c + 0 * a, {a: 1, b: 2, c: 4}, "(a·b) + c + 0·a = (1·2) + 4 + 0·1 = 6"),
        (e.least(a, b), {a: 1.5, b: 2.5}, "min(a; b) = min(1,5; 2,5) = 1,5"),
        (a - b, {a: 1000.1234567, b: 1000.1111111}, "a − b = 1000,12346 − 1000,11111 = 0,01235"),
    ],
)
def test_brackets_signs_and_digits(expression, values, expected):
    assert line(expression, values) == expected


def test_an_angle_carries_its_unit():
    phi, psi = Symbol("phi", deg, "", ""), Symbol("psi", deg, "", "")
    assert line(e.tan(Number(45, deg) - phi / 2) ** 2, {phi: 30}) == "tg²(45° − φ/2) = tg²(45° − 30°/2) = 0,3333"
    assert line(e.atan(a), {a: 1}, psi, Style("en", "tf")) == "arctan(a) = arctan(1) = 45°"
    assert as_python(substitute(worked(y, e.sin(phi), {phi: 30}), ONE, "tf").row("en")) == "sin(rad(30))"


def test_one_coherent_set_of_units_then_the_conversion():
    moment, strength, area, arm = (
        Symbol(*named, "", "") for named in (("M", kN * m), ("R", MPa), ("A", mm**2), ("z", mm))
    )
    formula, values = strength * area * arm, {strength: 355, area: 2945, arm: 600}
    assert line(formula, values, moment) == "R·A·z = 355·2945·600 = 627,3·10⁶ Н·мм = 627,3 кН·м"
    assert line(formula, values, moment, Style("ru", "tf")) == "R·A·z = 3620·29,45·60 = 6,397·10⁶ кгс·см = 63,97 тс·м"


def test_an_empirical_formula_keeps_its_units_in_any_note():
    pressure = Symbol("p", kPa, "", "")
    assert line(0.7 / e.sqrt(pressure), {pressure: 4 * 9.80665}, holds_in="tf") == "0,7/√(p) = 0,7/√(4) = 0,35"


def test_a_comparison_gets_the_digits_that_show_why_it_fails():
    left, right = worked(y, a, {a: 800.004}), worked(y, b, {b: 800.0})
    assert as_text(comparison(left, ">", right, Style())) == "a = 800,004 > b = 800"
