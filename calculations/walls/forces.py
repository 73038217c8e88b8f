"""The table of forces on a wall, with their arms and their moments about the toe."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from calcnote.calculations.core import ELEMENTARY, READ, Calculation, Formula, Sum, Symbol, Text, cos
from calcnote.calculations.core.drawing import Point
from calcnote.calculations.core.units import deg

from .inputs import H_i, Load, V_i, x_i, y_i
from .norm import SNIP, say_once
from .symbols import FORCE, MOMENT, U, x_U
from .weights import G_j, M_j, Weighed

M_i = Symbol("M_i", MOMENT, "момент силы относительно лицевого ребра", "moment of the force about the toe")
beta = Symbol("beta", deg, "угол наклона плоскости сдвига", "inclination of the plane of sliding")

_MARK = Text("Обозн.", "Mark")
WHOLE_FORCES = SNIP.clause("3.11", READ)

OF_INCLINED = Formula(M_i, V_i * x_i - H_i * y_i, WHOLE_FORCES)
OF_VERTICAL = Formula(M_i, V_i * x_i, WHOLE_FORCES)
OF_HORIZONTAL = Formula(M_i, -H_i * y_i, WHOLE_FORCES)
OF_UPLIFT = Formula(M_i, -U * x_U, WHOLE_FORCES)
OF_INCLINED_UPLIFT = Formula(M_i, -U * x_U / cos(beta), WHOLE_FORCES)
WEIGHT = Formula(V_i, Sum(G_j), ELEMENTARY)
CENTROID = Formula(x_i, Sum(M_j) / V_i, ELEMENTARY)


def mark(name: str) -> Symbol:
    """Names a force in the table and in the drawing."""
    return Symbol(name, FORCE, "", "")


class Force(NamedTuple):
    mark: Symbol
    row: Calculation
    at: Point  # on its line of action, for the drawing

    @property
    def horizontal(self) -> float:
        return self.row.get(H_i)

    @property
    def vertical(self) -> float:
        return self.row.get(V_i)

    @property
    def moment(self) -> float:
        return self.row[M_i]


@dataclass
class Forces:
    """Each row is one whole force. Open a row, give it its components and arms, and close it."""

    calc: Calculation
    active: list[Force] = field(default_factory=list)
    front_active: list[Force] = field(default_factory=list)  # kept out of the check of overturning
    uplift: list[Force] = field(default_factory=list)

    def __post_init__(self) -> None:
        say_once(
            self.calc,
            Text(
                "Горизонтальные силы положительны в сторону лицевой грани, вертикальные — вниз. Положительный момент "
                "удерживает стену, отрицательный — опрокидывает",
                "Horizontal forces are positive towards the front, and vertical ones downwards. A positive moment "
                "holds the wall, and a negative one overturns it",
            ),
        )
        title = Text("Силы, плечи и моменты относительно лицевого ребра", "Forces, arms and moments about the toe")
        self._rows = self.calc.repeat("forces", title, Text("Сила", "Force"), _MARK, H_i, V_i, U, x_i, y_i, M_i)
        self._mark = U

    def open(self, name: object, symbol: Symbol) -> Calculation:
        self._mark = symbol
        row = self._rows.add(name)
        row.note(_MARK, symbol)
        return row

    def close(self, drawn_at: Point = (0, 0), front_active: bool = False) -> None:
        """`drawn_at` stands in for an arm that the force does not have."""
        row = self._rows[-1]
        if row.get(H_i):
            row.compute(OF_INCLINED if row.get(V_i) else OF_HORIZONTAL)
        elif x_i in row:
            row.compute(OF_VERTICAL)
        else:
            row.put({M_i: 0})
        force = Force(self._mark, row, (row.get(x_i, drawn_at[0]), row.get(y_i, drawn_at[1])))
        (self.front_active if front_active else self.active).append(force)

    def add_weight(self, name: Text, symbol: Symbol, body: Weighed) -> None:
        if body.rows:
            sum_weight(self.open(name, symbol), body)
            self.close((0, body.level))

    def add_load(self, number: int, load: Load, front_active: bool = False) -> None:
        row = self.open(load.name or Text("нагрузка {number}", "load {number}")(number=number), mark(f"F_{number}"))
        if load.horizontal:
            row.put({H_i: load.horizontal, y_i: load.level})
        if load.vertical:
            row.put({V_i: load.vertical, x_i: load.offset})
        self.close((load.offset, load.level), front_active)

    def add_uplift(self, inclined: bool = False) -> None:
        if self.calc[U]:
            row = self.open(Text("противодавление", "uplift"), U)
            row.put({U: self.calc[U], x_i: self.calc[x_U]})
            row.compute(OF_INCLINED_UPLIFT if inclined else OF_UPLIFT)
            self.uplift.append(Force(U, row, (self.calc[x_U], 0)))


def sum_weight(row: Calculation, body: Weighed) -> None:
    lead = Text("Вес по таблице полос", "The weight, from the table of bands")
    if body.rows and row.compute(WEIGHT, body.rows, lead):
        row.compute(CENTROID, body.rows)


def rows_of(forces: Sequence[Force]) -> list[Calculation]:
    return [force.row for force in forces]


def add_up(calc: Calculation, formula: Formula, forces: Sequence[Force], lead: Text | None = None) -> float:
    """A sum over some of the forces, which is zero if there are none."""
    if forces:
        return calc.compute(formula, rows_of(forces), lead)
    return calc.adopt(formula.symbol, 0, formula.source, Text("(таких сил нет)", "(there are no such forces)"))
