"""Weight, centre of gravity and inertia of the installation."""

from calcnote.calculations.core import (
    CONFIRMED,
    ELEMENTARY,
    Calculation,
    Formula,
    Rows,
    Sum,
    Symbol,
    Text,
    bad_value,
    compare,
)

from .inputs import Installation, Part
from .norm import GUIDE
from .symbols import (
    F,
    G_i,
    Q,
    Q_i,
    b,
    g,
    gamma_i,
    h_2,
    l,
    l_x,
    l_y,
    l_z,
    mass,
    theta,
    theta_i,
    theta_psi,
    theta_psi_i,
    x_c,
    x_i,
    y_c,
    y_i,
    z_i,
)

AREA = Formula(F, l * b, ELEMENTARY)
MASS = Formula(mass, Q / g, ELEMENTARY)
WEIGHT = Formula(Q, Sum(Q_i), ELEMENTARY)
SOLID_WEIGHT = Formula(Q_i, gamma_i * l_x * l_y * l_z, ELEMENTARY)
VOID_WEIGHT = Formula(Q_i, -gamma_i * l_x * l_y * l_z, ELEMENTARY)
GIVEN_VOID_WEIGHT = Formula(Q_i, -G_i, ELEMENTARY)
CENTRE = tuple(Formula(total, Sum(Q_i * at) / Q, ELEMENTARY) for total, at in ((x_c, x_i), (y_c, y_i), (h_2, z_i)))
PART_INERTIA = Formula(theta_i, Q_i / g * ((l_x**2 + l_z**2) / 12 + (x_i - x_c) ** 2 + (z_i - h_2) ** 2), ELEMENTARY)
INERTIA = Formula(theta, Sum(theta_i), ELEMENTARY)
PART_TWIST_INERTIA = Formula(
    theta_psi_i, Q_i / g * ((l_x**2 + l_y**2) / 12 + (x_i - x_c) ** 2 + (y_i - y_c) ** 2), ELEMENTARY
)
TWIST_INERTIA = Formula(theta_psi, Sum(theta_psi_i), ELEMENTARY)

_PART = Text("Элемент", "Part")
_NOT_POSITIVE = Text(
    "по списку элементов получается {value}, а значение должно быть положительным; проверьте пустоты и отметки",
    "the parts give {value}, which must be positive; check the voids and the levels",
)


def adopt_gravity(calc: Calculation) -> None:
    calc.adopt(g, 9.81, GUIDE.clause("4.10", CONFIRMED))


def weigh(
    calc: Calculation, installation: Installation, rocking: bool, twisting: bool = False, with_mass: bool = True
) -> None:
    """`rocking` and `twisting` say which moments of inertia the method needs."""
    calc.section(
        Text("Масса установки и площадь подошвы", "Mass of the installation and area of the base")
        if with_mass
        else Text("Общие расчётные величины", "General quantities")
    )
    adopt_gravity(calc)
    if installation.parts:
        rows = _weigh_parts(calc, installation.parts)
        if rocking:
            _add_inertia(calc, rows)
        if twisting:
            _add_twist_inertia(calc, rows)
        if installation.model_fields_set != {"parts"}:
            calc.warn(
                Text(
                    "Установка задана списком элементов, поэтому заданные отдельно вес, положение центра тяжести "
                    "и моменты инерции не использованы.",
                    "The installation is given by its parts, so the weight, centre of gravity and inertia that "
                    "were given beside them are not used.",
                )
            )
    if with_mass:
        calc.compute(MASS)
    if F not in calc:
        calc.compute(AREA)


def _weigh_parts(calc: Calculation, parts: list[Part]) -> Rows:
    rows = calc.repeat("parts", Text("Вес элементов установки", "Weights of the parts"), _PART, Q_i, x_i, y_i, z_i)
    for part in parts:
        row = rows.add(part.name)
        row.given(part)
        if part.void:
            lead = Text("Вес пустоты (вычитается)", "Weight of the void (subtracted)")
            row.compute(VOID_WEIGHT if part.weight is None else GIVEN_VOID_WEIGHT, lead=lead)
        elif part.weight is None:
            row.compute(SOLID_WEIGHT)
        else:
            row.put({Q_i: part.weight})
    _require_positive(calc, WEIGHT, rows)
    for formula in CENTRE:
        calc.compute(formula, rows)
    return rows


def _add_inertia(calc: Calculation, weights: Rows) -> None:
    title = Text("Моменты инерции массы элементов", "Mass moments of inertia of the parts")
    rows = _for_each_part(calc, weights, "inertias", title, (Q_i, l_x, l_z, x_i, z_i), PART_INERTIA)
    _require_positive(calc, INERTIA, rows)
    if compare(calc[h_2], "<=", 0):
        raise bad_value(_NOT_POSITIVE(value=calc.show(h_2)), "installation", "parts")


def _add_twist_inertia(calc: Calculation, weights: Rows) -> None:
    title = Text(
        "Моменты инерции массы элементов относительно вертикальной оси",
        "Mass moments of inertia of the parts about the vertical axis",
    )
    rows = _for_each_part(calc, weights, "twist-inertias", title, (Q_i, l_x, l_y, x_i, y_i), PART_TWIST_INERTIA)
    _require_positive(calc, TWIST_INERTIA, rows)


def _for_each_part(
    calc: Calculation, weights: Rows, key: str, title: Text, known: tuple[Symbol, ...], formula: Formula
) -> Rows:
    rows = calc.repeat(key, title, _PART, *known, formula.symbol)
    for weighed in weights:
        row = rows.add(weighed.label)
        row.put({symbol: weighed[symbol] for symbol in known})
        row.compute(formula)
    return rows


def _require_positive(calc: Calculation, total: Formula, rows: Rows) -> None:
    if calc.compute(total, rows) <= 0:
        raise bad_value(_NOT_POSITIVE(value=calc.show(total.symbol)), "installation", "parts")
