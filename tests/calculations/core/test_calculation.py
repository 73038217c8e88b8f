import pytest

from calcnote.calculations.core import (
    ELEMENTARY,
    Calculation,
    Check,
    Equation,
    Formula,
    Number,
    Refusal,
    Sum,
    Symbol,
    Text,
    exp,
    ln,
    sqrt,
)
from calcnote.calculations.core import record as r
from calcnote.calculations.core.units import ONE, degC, kN, kPa, m

a, b, x = (Symbol(name, ONE, name, name) for name in "abx")
WORDS = Text("слова", "words")


def started(**values):
    calc = Calculation()
    for name, value in values.items():
        calc.adopt({"a": a, "b": b}[name], value, ELEMENTARY)
    return calc


@pytest.mark.parametrize("expression", [a / b, sqrt(b - a), ln(b), exp(1000 * a), (b - a) ** 0.5, a * 1e308 * 10])
def test_an_arithmetic_error_refuses_and_leaves_no_value(expression):
    calc = started(a=2, b=0)
    with pytest.raises(Refusal) as refused:
        calc.compute(Formula(x, expression, ELEMENTARY))
    assert refused.value.code == "out-of-range"
    assert x not in calc


def test_an_error_inside_a_check_is_never_a_pass():
    calc = started(a=2, b=0)
    with pytest.raises(Refusal):
        calc.check(Check("x", WORDS, a / b <= 2, ELEMENTARY))
    assert calc.record.verdict == "none"


def test_a_step_keeps_the_values_that_it_used():
    calc = started(a=2)
    calc.compute(Formula(x, a + 3, ELEMENTARY))
    later = calc.part("later")
    later.adopt(a, 30, ELEMENTARY)
    later.export(a)
    assert (calc[a], calc.record.entries[1].worked.operands) == (30, [2])


def test_a_limit_that_acts_is_a_step_of_its_own():
    calc = started(a=2)
    assert calc.compute(Formula(x, a - 5, ELEMENTARY, at_least=Number(0))) == 0
    assert [(type(step), step.id) for step in calc.record.entries[1:]] == [
        (r.FormulaStep, "x.unlimited"),
        (r.LimitStep, "x"),
    ]


def test_the_default_branch_is_recorded_with_the_relation_that_holds():
    calc, otherwise = started(a=2, b=1), Text("иначе", "otherwise")
    assert not calc.holds(a <= b, ELEMENTARY, "branch", WORDS, otherwise)
    step = calc.record.entries[-1]
    assert (step.left.value, step.relation, step.right.value, step.outcome) == (2, ">", 1, otherwise)


def test_a_limit_met_exactly_passes_despite_float_noise():
    calc = started(a=0.1 + 0.2, b=0.3)
    assert calc.check(Check("equal", WORDS, a <= b, ELEMENTARY))
    assert not calc.check(Check("strict", WORDS, b < a, ELEMENTARY))
    assert calc.compute(Formula(x, a - b, ELEMENTARY)) == 0


def test_the_governing_check_is_a_failed_one_or_the_most_used_main_one():
    calc = started(a=1, b=2)
    calc.check(Check("main", WORDS, a <= b, ELEMENTARY))
    calc.check(Check("detail", WORDS, b >= 1.9 * a, ELEMENTARY, detailing=True))
    assert calc.record.governing.check.id == "main"
    calc.check(Check("no-capacity", WORDS, a <= 0 * b, ELEMENTARY, detailing=True))
    assert (calc.record.governing.check.id, calc.record.governing.utilisation) == ("no-capacity", None)


def test_a_temperature_has_no_utilisation():
    calc, temperature = Calculation(), Symbol("T", degC, "", "")
    calc.adopt(temperature, 5, ELEMENTARY)
    calc.check(Check("warm", WORDS, temperature <= Number(45, degC), ELEMENTARY))
    assert calc.record.checks[0].utilisation is None


def test_an_empirical_formula_is_worked_in_its_own_units():
    calc, pressure = Calculation(), Symbol("p", kPa, "", "")
    calc.adopt(pressure, Number(4, kPa.printed_in("tf")), ELEMENTARY)
    assert calc.compute(Formula(x, 0.7 / sqrt(pressure), ELEMENTARY, holds_in="tf")) == pytest.approx(0.35)


def test_a_root_is_put_back_into_its_equation():
    calc = started(a=2)
    assert calc.solve(Equation(x, b, a, ELEMENTARY, (Formula(b, x**2, ELEMENTARY),)), 0, 5) == pytest.approx(2**0.5)
    assert [type(step) for step in calc.record.entries[1:]] == [r.SolveStep, r.FormulaStep, r.ConditionStep]


def test_no_root_refuses():
    with pytest.raises(Refusal):
        started(a=-2).solve(Equation(x, x**2, a, ELEMENTARY), 0, 5)


def test_a_jump_across_zero_is_not_taken_for_a_root():
    with pytest.raises(Refusal):
        started(a=0.3).solve(Equation(x, 1 / (x - a) + 1, a, ELEMENTARY), 0, 5)


def test_a_repeat_shows_its_first_row_and_any_that_works_differently():
    calc, twice, thrice = Calculation(), Formula(b, 2 * a, ELEMENTARY), Formula(b, 3 * a, ELEMENTARY)
    rows = calc.repeat("rows", WORDS, WORDS, a, b)
    for value, formula in ((1, twice), (2, twice), (3, thrice)):
        row = rows.add()
        row.put({a: value})
        row.compute(formula)
    assert calc.compute(Formula(x, Sum(b), ELEMENTARY), rows) == 15
    assert [row.label for row in calc.record.entries[0].shown_rows()] == [1, 3]


def test_a_trial_leaves_no_trace():
    calc = started(a=2)
    trial = calc.trial()
    trial.compute(Formula(x, a + 1, ELEMENTARY))
    trial.warn(WORDS)
    assert (len(calc.record.entries), calc.record.warnings, x in calc) == (1, [], False)


def test_an_omitted_symbol_drops_only_the_terms_that_it_multiplies():
    calc = started(a=2)
    calc.omit(b)
    assert calc.compute(Formula(x, b * a - a + b / a, ELEMENTARY)) == -2
    with pytest.raises(Refusal):
        calc.compute(Formula(Symbol("y", m / m, "", ""), a / b, ELEMENTARY))


def test_a_step_id_cannot_repeat():
    with pytest.raises(ValueError, match="twice"):
        started(a=2).adopt(a, 3, ELEMENTARY)


def test_a_case_reports_its_results_and_checks_under_its_own_keys():
    load, twice = Symbol("P", kN, "нагрузка", "load"), Symbol("Q", kN, "вдвое", "twice")
    doubled = Formula(twice, 2 * load, ELEMENTARY)
    small = Check("small", Text("Мало", "Small"), twice <= Number(3, kN), ELEMENTARY)
    calc = Calculation({twice: "twice"})
    for number in (1, 2):
        case = calc.case(f"c{number}", f"case {number}", Text("Сочетание", "Combination"))
        case.put({load: 1000.0 * number})
        case.compute(doubled)
        case.check(small)
    assert {key: (result.value, result.step) for key, result in calc.results().items()} == {
        "c1_twice": (2000, "c1.twice"),
        "c2_twice": (4000, "c2.twice"),
    }
    assert [(step.key, step.passed) for step in calc.record.checks] == [("c1_small", True), ("c2_small", False)]


def test_a_later_case_shows_only_the_rows_that_bring_something_new():
    width, area = Symbol("b", m, "ширина", "width"), Symbol("A", m**2, "площадь", "area")
    square, strip = Formula(area, width**2, ELEMENTARY), Formula(area, 2 * width**2, ELEMENTARY)
    calc = Calculation()
    for key, formulas in (("c1", [square, square]), ("c2", [square, strip])):
        rows = calc.case(key, key).repeat("parts", Text("части", "parts"), Text("часть", "part"), area)
        for formula in formulas:
            row = rows.add()
            row.put({width: 1.0})
            row.compute(formula)
    assert [[row.label for row in repeat.shown_rows()] for repeat in calc.record.entries] == [[1], [2]]
