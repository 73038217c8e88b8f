"""Pressure of the fill in a cell of a cellular wall, by Janssen's equation."""

from dataclasses import replace
from functools import partial

from calcnote.calculations.core import (
    DERIVED,
    Calculation,
    Formula,
    Input,
    Kind,
    Range,
    Symbol,
    Text,
    exp,
    quantity,
    tan,
)
from calcnote.calculations.core.units import ONE, kN, kPa, m

from .. import backfill, inputs
from ..figures.cell import cell_scheme, pressure_chart
from ..norm import SNIP
from ..symbols import HALF_RIGHT, delta, gamma, phi, q

a = Symbol("a", m, "ширина ячейки в свету", "clear width of the cell")
b = Symbol("b", m, "длина ячейки в свету", "clear length of the cell")
z = Symbol("z", m, "глубина от поверхности засыпки", "depth below the surface of the fill")
lambda_ = Symbol("lambda", ONE, "коэффициент бокового давления", "coefficient of lateral pressure")
h_0 = Symbol("h_0", m, "характерная глубина", "reference depth")
sigma_v = Symbol("sigma_v", kPa, "вертикальное давление засыпки", "vertical pressure of the fill")
sigma_h = Symbol("sigma_h", kPa, "горизонтальное давление на стенки", "horizontal pressure on the walls")
F = Symbol("F", kN, "вес засыпки и пригрузки, переданный трением на стенки", "weight that friction hangs on the walls")

JANSSEN = replace(SNIP.addition("janssen", DERIVED), cite=Text("уравнение Янсена", "Janssen's equation"))

ACTIVE = Formula(lambda_, tan(HALF_RIGHT - phi / 2) ** 2, JANSSEN)
REFERENCE_DEPTH = Formula(h_0, a * b / (2 * (a + b) * lambda_ * tan(delta)), JANSSEN)
VERTICAL = Formula(sigma_v, gamma * h_0 * (1 - exp(-(z / h_0))) + q * exp(-(z / h_0)), JANSSEN)
HORIZONTAL = Formula(sigma_h, lambda_ * sigma_v, JANSSEN)
FRICTION = Formula(F, (gamma * z + q - sigma_v) * a * b, JANSSEN)

_SOME_FRICTION = Range(above=0, at_most=50)


class Cell(Input):
    width: float = inputs.size(a)
    length: float = inputs.size(b)
    depth: float = inputs.size(z)
    unit_weight: float = inputs.weight(gamma)
    friction_angle: float = quantity(phi, range=_SOME_FRICTION)
    surcharge: float = inputs.stress(q)
    wall_friction_angle: float | None = quantity(delta, None, _SOME_FRICTION)
    lateral_coefficient: float | None = quantity(lambda_, None, Range(above=0, at_most=3))

    def verify(self) -> None:
        inputs.limit_wall_friction(self.wall_friction_angle, self.friction_angle)


def calculate(calc: Calculation, cell: Cell) -> None:
    sizes = calc.show(a), calc.show(b), calc.show(z)
    calc.scheme(
        Text("Разрез и план ячейки", "Section and plan of the cell"), partial(cell_scheme, *sizes, calc.show(q))
    )
    calc.section(Text("Давление засыпки в ячейке", "Pressure of the fill in the cell"))
    if delta not in calc:
        calc.compute(backfill.WALL_FRICTION)
    if lambda_ not in calc:
        calc.compute(ACTIVE)
        calc.warn(
            Text(
                "Принят коэффициент активного давления. Для жёстких ячеек нужен коэффициент давления покоя, который "
                "увеличивает горизонтальное давление не более чем в отношении этих коэффициентов, для песка — "
                "примерно на 30 %.",
                "The active coefficient is taken. Rigid cells need the coefficient at rest, which raises the "
                "horizontal pressure by up to the ratio of the two, about 30 % in sand.",
            )
        )
    if not cell.surcharge:
        calc.omit(q)
    calc.compute_all(REFERENCE_DEPTH, VERTICAL, HORIZONTAL, FRICTION)
    title = Text("Давление засыпки по глубине ячейки", "Pressure of the fill against depth")
    calc.figure(title, partial(pressure_chart, calc, z, VERTICAL, HORIZONTAL))


KIND = Kind(
    title=Text("Давление засыпки в ячейке", "Pressure of the fill in a cell"),
    task=Text(
        "Определяются вертикальное и горизонтальное давление засыпки в прямоугольной ячейке ячеистой подпорной стены "
        "и часть её веса, которую трение передаёт на стенки.",
        "The vertical and horizontal pressure of the fill in a rectangular cell of a cellular retaining wall are "
        "found, with the part of its weight that friction hangs on the walls.",
    ),
    premises=Text(
        "Нормы не содержат формул для ячеек; применено уравнение Янсена, выражающее равновесие горизонтального слоя "
        "засыпки. Засыпка несвязная и однородная. Для затопленной засыпки задаётся объёмный вес во взвешенном "
        "состоянии, а давление воды учитывается отдельно.",
        "The norm has no formulas for cells; Janssen's equation, the equilibrium of a horizontal slice of the fill, "
        "is used. The fill is uniform and cohesionless. A flooded fill is given its submerged unit weight, and the "
        "water is counted separately.",
    ),
    norm=SNIP,
    input=Cell,
    procedure=calculate,
    results={"reference_depth": h_0, "vertical_pressure": sigma_v, "horizontal_pressure": sigma_h, "friction_force": F},
    checks=(),
)
