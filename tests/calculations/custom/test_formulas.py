"""Formulas as engineers type them."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcnote.compiler.compose.note import compose
from calcnote.compiler.results import document_json
from calcnote.compiler.write.markdown import write_markdown
from support import audits
from support.running import STYLES, outcome_of, results_of

GIVEN = {
    "a": "2 m",
    "b": "300 мм",
    "B": "5 м",
    "h0": "0,5 m",
    "F": "12 кН",
    "Р_св": "3 тс",
    "R_b,n": "18,5 МПа",
    "gamma_f": "1,2",
    "φ": "30°",
    "k": 4,
    "a'": "40 mm",
}


def result_of(formula, **others):
    return results_of("custom", {"given": GIVEN, "steps": [{"formula": formula, **others}]})


@pytest.mark.parametrize(
    ("expression", "value", "unit"),
    [
        ("0,5·a + 1.5*a", 4, "m"),
        ("a × B ∙ k", 40, "m^2"),
        ("a − b – 10 см", 1.6, "m"),
        ("B/b", 5 / 0.3, ""),
        ("b²", 90000, "mm^2"),
        ("a**3/12", 8 / 12, "m^3"),
        ("-k^2", -16, ""),
        ("2^3^2", 512, ""),
        ("k^-1 + k⁻²", 0.3125, ""),
        ("(a^3)^(1/3)", 2, "m"),
        ("k/2·10^2", 200, ""),
        ("2,06·10^5 МПа", 206000, "MPa"),
        ("1 200 кН·м", 1200, "kN*m"),
        ("F/(2 м2)", 6, "kPa"),
        ("2 [kN/m]·a", 4, "kN"),
        ("2 kN/m·a", 4, "kN"),
        ("15 %·F", 1.8, "kN"),
        ("P_cв", 3 * 9.80665, "kN"),
        ("γ_f·gamma_f", 1.44, ""),
        ("h_0 + h₀", 1, "m"),
        ("R_{b,n} + R_b,n", 37, "MPa"),
        ("a - a′", 1.96, "m"),
        ("tg(45° − phi/2)", math.tan(math.pi / 6), ""),
        ("tg²(φ) + ctg φ + sin^2 φ", 1 / 3 + 3**0.5 + 0.25, ""),
        ("cos(π/3)", 0.5, ""),
        ("arctg(a/a)", 45, "deg"),
        ("√(a·B) + sqrt(a^2)", 10**0.5 + 2, "m"),
        ("|b − a|", 1700, "mm"),
        ("[a + b]·k", 9.2, "m"),
        ("max(a; B) + min(a, 0,5 м)", 5.5, "m"),
        ("max(h_0,a)", 2, "m"),
        ("max(a − B,0)", 0, "m"),
        ("lg(100)·ln(exp(k))", 8, ""),
        ("F·a", 24, "kN*m"),
        ("F/b²", 12000 / 90000, "MPa"),
        ("200 ГПа", 200, "GPa"),
        ("2,5 т/м³·a³", 20, "t"),
        ("5 кН·м/м", 5, "kN*m/m"),
    ],
)
def test_an_expression_is_read_as_it_is_meant(expression, value, unit):
    results = result_of(f"x = {expression}")
    assert results["errors"] == []
    assert (results["values"]["x"]["value"], results["values"]["x"]["unit"]) == (pytest.approx(value), unit)
    assert list(audits.json_arithmetic(results)) == []


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("a·b", "symbol = expression"),
        ("x = a + F", "“a” is in m, but “F” is in kN"),
        ("x = a + 1", "a dimensional constant carries its unit"),
        ("x = F + 200 кг", "kg and t are masses"),
        ("x = ln(a)", "divide it by its unit"),
        ("x = a^k", "constant power"),
        ("x = a^(1/3)", "senseless dimension"),
        ("x = a^12·a", "senseless dimension"),
        ("x = sin(30)", "write 30°"),
        ("x = tg(45 − φ/2)", "the angle “45” has no unit"),
        ("x = tg(k)", "the angle “k” has no unit"),
        ("x = sin(φ·π/180)", "drop the factor"),
        ("x = tg φ/2", "in brackets"),
        ("x = tg^-1(k)", "atan"),
        ("x = 2a", "no sign between “2” and “a”"),
        ("x = a(b + B)", "no sign"),
        ("x = aB", "a product needs its sign: a·B"),
        ("x = gamma_ff", "did you mean “γ_f”"),
        ("x = x + 1", "not defined before"),
        ("x = e^k", "exp(x)"),
        ("x = log(k)", "ln(x) and lg(x)"),
        ("x = sqr(k)", "did you mean “sqrt”"),
        ("x = (a + b", "add “)”"),
        ("x = a + b)", "a stray “)”"),
        ("x = a +", "must follow “a +”"),
        ("x = ", "must start with"),
        ("x = a = 2 m", "one equals sign"),
        ("x = max(1,5)", "semicolon"),
        ("x = max(k,1,5)", "semicolon"),
        ("x = sin(φ; φ)", "one argument"),
        ("x = Σa", "a `table` step"),
        ("x = 2 [a]", "not a unit"),
        ("x = 1e999", "implausible"),
        ("x = 1/(k − 4)", "division by zero"),
        ("x = sqrt(1 − k)", "root of a negative"),
        ("x = 9^9^9", "overflow"),
        ("x = k^200", "implausibly large"),
        ("a = 1 m", "already taken"),
        ("P_св = F", "already taken"),
        ("sin = 1", "names a function"),
        ("x y = 1", "cannot be a symbol"),
        ("x = __import__('os').system('true')", "“_” cannot stand in a formula"),
        ("x = k.real", "“.” cannot stand"),
        ("x = " + "(" * 13 + "k" + ")" * 13, "too large"),
        ("x = " + "-" * 400 + "k", "too large"),
        ("x = " + "+".join("k" * 81), "too large"),
        ("x = " + "k+" * 4000 + "k", "too large"),
    ],
    ids=lambda value: value[:30],
)
def test_a_fault_has_its_place_and_its_remedy(formula, words):
    [error] = result_of(formula)["errors"]
    assert error["path"] == "input.steps[0].formula"
    assert words in error["message"]


def test_a_word_that_is_both_a_unit_and_a_symbol_is_never_guessed():
    def outcome(expression):
        return results_of("custom", {"given": {"m": "3", "h": "2 m"}, "steps": [f"x = {expression}"]})

    for doubtful in ("2 m", "2h", "5 kN/m"):
        assert "a unit or a symbol" in outcome(doubtful)["errors"][0]["message"]
    assert outcome("6 [kN/m]·h")["values"]["x"]["value"] == 12
    assert outcome("6 kN / m")["values"]["x"]["value"] == 2


def test_the_declared_unit_must_fit_and_follows_the_notes_system():
    assert "“x” is in kPa, but “F/a” is in kN/m" in result_of("x = F/a", unit="кПа")["errors"][0]["message"]
    assert "is unknown" in result_of("x = F", unit="пуд")["errors"][0]["message"]
    data = {"given": GIVEN, "steps": [{"formula": "x = Р_св/a²", "unit": "тс/м²"}]}
    assert results_of("custom", data, system="tf")["values"]["x"] == {"value": 0.75, "unit": "tf/m^2", "step": "x"}
    assert results_of("custom", data)["values"]["x"]["unit"] == "kPa"


OPERANDS = st.sampled_from([*GIVEN, "0", "2", "0,5", "π", "3 кН", "10°", "5 %", "2 т", "20 °C", "1e-7", "7 кгс/см²"])
EXPRESSIONS = st.recursive(
    OPERANDS,
    lambda inner: (
        st.builds("({}) {} ({})".format, inner, st.sampled_from("+-**//^"), inner)
        | st.builds("{}({})".format, st.sampled_from(["-", "√", "abs", "tg", "arctg", "ln", "ceil", "exp"]), inner)
        | st.builds("max({0}; 2·({0}))".format, inner)
        | st.builds("({})^{}".format, inner, st.sampled_from(["2", "-1", "0,5", "(1/3)"]))
    ),
    max_leaves=6,
)


@settings(max_examples=200)
@given(EXPRESSIONS | st.text("abk0125,.·*/^()|+-=<; °мΣ√²'_", max_size=12), st.sampled_from(STYLES))
def test_any_text_is_refused_or_prints_arithmetic_that_holds(expression, style):
    outcome = outcome_of("custom", {"given": GIVEN, "steps": [f"x = {expression}", {"check": f"{expression} ≤ x"}]})
    results = document_json(outcome, style)["calculations"][0]
    if results["verdict"] == "refused":
        assert all(error["message"] and error["path"].startswith("input.steps[") for error in results["errors"])
        return
    assert results["verdict"] == "pass"
    assert list(audits.json_arithmetic(results)) == []
    assert write_markdown(compose(outcome, style), "note")
