"""The parts of a typed formula, with their units. A part that makes no sense is refused in the author's own words."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from calcnote.calculations.core import Number, Symbol, Text, bad_value
from calcnote.calculations.core.expression import Binary, Call, Expr, Over, walk
from calcnote.calculations.core.spelling import excerpt
from calcnote.calculations.core.units import BASES, ONE, MPa, Unit, cm, deg, kg, kN, kPa, m, mm, percent, rad, tonne
from calcnote.calculations.core.written_units import catalogued

_HIGHEST_POWER = 12
_OF_AN_ANGLE = ("sin", "cos", "tan", "cot")
_GIVING_AN_ANGLE = ("asin", "acos", "atan")
_GRAVITY = (kN / tonne).dimension

_IN_UNIT = Text("«{text}» измеряется в {unit}", "“{text}” is in {unit}")
_NO_UNIT = Text("«{text}» не имеет размерности", "“{text}” has no dimension")
_UNLIKE = Text(
    "размерности не совпадают: {first}, а {second}; {remedy}", "the dimensions differ: {first}, but {second}; {remedy}"
)
_CHECK_UNITS = Text(
    "проверьте формулу и единицы величин; размерная постоянная пишется с единицей, как 0,3 м",
    "check the formula and the units of its quantities; a dimensional constant carries its unit, as in 0.3 m",
)
_MASS = Text("кг и т — единицы массы; силу задают в кгс, тс или кН", "kg and t are masses; a force is in kgf, tf or kN")
_NOT_PLAIN = Text(
    "здесь нужна безразмерная величина, а {term}; в эмпирической формуле разделите её на единицу, как R/(1 МПа)",
    "a plain number is needed here, but {term}; in an empirical formula divide it by its unit, as in R/(1 MPa)",
)
_POWER = Text(
    "размерную величину «{text}» можно возвести только в постоянную степень вроде 2, −1 или (1/3); "
    "в эмпирической формуле разделите её на единицу, как R/(1 МПа)",
    "the dimensional “{text}” can only be raised to a constant power such as 2, -1 or (1/3); "
    "in an empirical formula divide it by its unit, as in R/(1 MPa)",
)
_ODD_UNIT = Text(
    "у «{text}» получается бессмысленная размерность; в эмпирической формуле разделите величины на их единицы, "
    "как R/(1 МПа)",
    "“{text}” comes out with a senseless dimension; in an empirical formula divide the quantities by their units, "
    "as in R/(1 MPa)",
)
_BARE_ANGLE = Text(
    "у угла «{text}» нет единицы; пишите 30° или 0,5 рад", "the angle “{text}” has no unit; write 30° or 0.5 rad"
)
_CONVERTED_ANGLE = Text(
    "углы несут свои единицы и переводятся сами; уберите из формулы множитель π/180",
    "angles carry their units and are converted by themselves; drop the factor π/180",
)


@dataclass(frozen=True, slots=True)
class Term:
    expression: Expr
    unit: Unit | None  # None for a plain zero, which fits any
    text: str
    bare: bool = False  # made only of numbers that were typed without a unit

    @property
    def definite(self) -> Unit:
        return ONE if self.unit is None else self.unit

    @property
    def described(self) -> Text:
        unit = natural_unit(self)
        return (_IN_UNIT if any(unit.dimension) else _NO_UNIT)(text=excerpt(self.text), unit=unit)


def constant(number: Number, text: str) -> Term:
    return Term(number, number.unit if number.magnitude else None, text, number.unit == ONE)


def negated(term: Term, text: str) -> Term:
    if isinstance(number := term.expression, Number):
        return constant(Number(-number.magnitude or 0, number.unit), text)
    return Term(-term.expression, term.unit, text, term.bare)


def combined(sign: str, left: Term, right: Term, text: str) -> Term:
    bare = left.bare and right.bare
    if sign in "+-":
        expression = left.expression + right.expression if sign == "+" else left.expression - right.expression
        return Term(expression, common_unit([left, right]), text, bare)
    if sign == "*":
        return _bounded(Term(left.expression * right.expression, left.definite * right.definite, text, bare))
    if sign == "/":
        return _bounded(Term(left.expression / right.expression, left.definite / right.definite, text, bare))
    _require_plain(right)
    unit = left.definite ** _exponent(right.expression, left) if any(left.definite.dimension) else ONE
    return _bounded(Term(left.expression**right.expression, unit, text, bare))


def called(function: str, arguments: Sequence[Term], text: str) -> Term:
    expression, first = Call(function, tuple(term.expression for term in arguments)), arguments[0]
    if function in ("abs", "min", "max"):
        return Term(expression, common_unit(arguments), text, all(term.bare for term in arguments))
    if function == "sqrt":
        return Term(expression, first.definite**0.5 if any(first.definite.dimension) else ONE, text, first.bare)
    _require_plain(first)
    if function in _OF_AN_ANGLE and first.bare and first.unit is not None:
        raise bad_value(_BARE_ANGLE(text=excerpt(first.text)))
    return Term(expression, deg if function in _GIVING_AN_ANGLE else ONE, text)


def common_unit(terms: Sequence[Term]) -> Unit | None:
    """Of terms that are added or compared."""
    definite = [term for term in terms if term.unit is not None]
    for term in definite[1:]:
        require_alike(definite[0], term)
    if not any(term.unit == deg for term in definite):
        return definite[0].unit if definite else None
    # In tg(45 − φ/2) the 45 would count in radians.
    if bare := next((term for term in definite if term.bare), None):
        raise bad_value(_BARE_ANGLE(text=excerpt(bare.text)))
    return deg


def require_alike(first: Term, second: Term) -> None:
    if first.unit is None or second.unit is None or first.unit.dimension == second.unit.dimension:
        return
    weighs = _GRAVITY in ((first.unit / second.unit).dimension, (second.unit / first.unit).dimension)
    for term in (first, second):
        require_sound(term)
    raise bad_value(_UNLIKE(first=first.described, second=second.described, remedy=_MASS if weighs else _CHECK_UNITS))


def require_sound(term: Term) -> None:
    """Of a whole side: its unit can be printed, and its angles are not converted twice."""
    if any(power.denominator > 2 for power in term.definite.dimension):
        raise bad_value(_ODD_UNIT(text=excerpt(term.text)))
    parts = list(walk(term.expression))
    if Number(180) in parts and Call("pi", ()) in parts and any(map(_is_angle, parts)):
        raise bad_value(_CONVERTED_ANGLE)


def natural_unit(term: Term) -> Unit:
    """What an engineer would give the result in: the unit of a like operand, or else kN and m."""
    unit, dimension = catalogued(term.definite), term.definite.dimension
    if not any(dimension):
        return unit if unit in (deg, rad, percent) else ONE
    operands = [part.unit for part in walk(term.expression) if isinstance(part, Symbol | Number)]
    if like := next((own for own in operands if own.dimension == dimension), None):
        return like
    atoms = {Unit(((atom, Fraction(1)),)) for own in operands for atom, _ in own.powers}
    length = next((own for own in (m, cm, mm) if own in atoms), m)
    if dimension == kPa.dimension:
        return MPa if MPa in atoms or (atoms & {cm, mm} and not atoms & {kPa, m}) else kPa
    if dimension == kg.dimension:
        return kg if kg in atoms else tonne
    if dimension == (m**dimension.length).dimension:
        return catalogued(length**dimension.length)
    return catalogued(BASES["si"][0].unit_of(dimension))


def runs_over_rows(expression: Expr) -> bool:
    return any(isinstance(part, Over) for part in walk(expression))


def _is_angle(part: Expr) -> bool:
    if isinstance(part, Call):
        return part.function in _GIVING_AN_ANGLE
    return isinstance(part, Symbol | Number) and part.unit in (deg, rad)


def _require_plain(term: Term) -> None:
    if any(term.definite.dimension):
        require_sound(term)
        raise bad_value(_NOT_PLAIN(term=term.described))


def _exponent(node: Expr, base: Term) -> Fraction:
    match node:
        case Number() if node.unit == ONE and abs(node.value) <= _HIGHEST_POWER:
            exact = Fraction(node.value).limit_denominator(1000)
            if float(exact) == node.value:
                return exact
        case Binary("/", Number() as above, Number() as below) if below.value:
            return _exponent(above, base) / _exponent(below, base)
    raise bad_value(_POWER(text=excerpt(base.text)))


def _bounded(term: Term) -> Term:
    if any(abs(power) > _HIGHEST_POWER for _, power in term.definite.powers):
        raise bad_value(_ODD_UNIT(text=excerpt(term.text)))
    return term
