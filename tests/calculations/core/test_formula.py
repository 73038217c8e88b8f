import pytest

from calcnote.calculations.core import ELEMENTARY, Check, Formula, Number, Symbol, Text, least, ln, sqrt
from calcnote.calculations.core.dimensions import DimensionError
from calcnote.calculations.core.units import ONE, kN, kPa, m, mm

F, A, p, h, k = (Symbol(name, unit, "", "") for name, unit in zip("FAphk", (kN, m**2, kPa, mm, ONE), strict=True))


@pytest.mark.parametrize("expression", [F * A, F / A + h, ln(h) * p, least(p, F), p + 1, p**k, sqrt(p)])
def test_unlike_dimensions_are_refused_at_declaration(expression):
    with pytest.raises(DimensionError, match=r"^p:"):
        Formula(p, expression, ELEMENTARY)


@pytest.mark.parametrize("expression", [F / h**2, sqrt(F * p / A), least(p, 0), p * k**1.5, p * h / Number(1, m)])
def test_like_dimensions_are_accepted(expression):
    assert Formula(p, expression, ELEMENTARY).symbol.unit == kPa


def test_limits_and_checks_are_checked_too():
    with pytest.raises(DimensionError):
        Formula(p, F / A, ELEMENTARY, at_most=F)
    with pytest.raises(DimensionError):
        Check("p", Text("", ""), p <= F, ELEMENTARY)


def test_an_empirical_formula_names_its_units_instead():
    assert Formula(k, 0.7 / sqrt(p), ELEMENTARY, holds_in="tf").holds_in == "tf"


@pytest.mark.parametrize("operand", ["2", None, [1], float("nan"), True])
def test_what_cannot_be_shown_is_an_error_at_declaration(operand):
    with pytest.raises(TypeError):
        p * operand


def test_python_cannot_branch_on_a_comparison_unseen():
    with pytest.raises(TypeError, match="holds"):
        bool(p <= F / A)
