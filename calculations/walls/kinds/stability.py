"""Sliding and overturning on one plane, from given forces."""

from functools import partial

from calcnote.calculations.core import (
    ELEMENTARY,
    GIVEN,
    NOT_NEGATIVE,
    READ,
    Calculation,
    Choice,
    Formula,
    Input,
    Kind,
    Range,
    Symbol,
    Text,
    bad_value,
    cos,
    entry,
    quantity,
)
from calcnote.calculations.core.units import m

from .. import inputs, stability
from .. import symbols as s
from ..figures.diagrams import DIAGRAM_IN
from ..figures.plane import forces_on_plane, pressure_on_plane
from ..forces import Forces, beta
from ..foundation import Foundation, eccentricity_limit, find_shear_parameters
from ..geometry import NEAR
from ..inputs import Combination
from ..norm import SNIP

B_h = Symbol("B_h", m, "горизонтальная проекция плоскости сдвига", "horizontal projection of the plane")
E_given = Symbol("E_p", s.FORCE, s.E_p.ru, s.E_p.en)  # no result on rock, where it is dropped

LEVEL_WIDTH = Formula(s.B, B_h, ELEMENTARY)
INCLINED_WIDTH = Formula(s.B, B_h / cos(beta), ELEMENTARY)


class Role(Choice):
    front_active = "активное давление грунта с лицевой стороны", "active pressure of the soil in front"


class RoledLoad(inputs.Load):
    role: Role | None = entry("назначение", "role", None)

    def verify(self) -> None:
        if self.role and self.horizontal > 0:
            message = Text(
                "давление грунта с лицевой стороны направлено к засыпке и задаётся со знаком минус",
                "the pressure of the soil in front acts towards the backfill, so it is negative",
            )
            raise bad_value(message, "horizontal")


class Stability(Input):
    structure_class: int = inputs.structure_class()
    combination: Combination = entry("сочетание нагрузок", "load combination", "basic")
    width: float = inputs.size(B_h)
    base_inclination: float = quantity(beta, "0 deg", Range(at_least=0, at_most=20))
    uplift: float = inputs.force(s.U, range=NOT_NEGATIVE)
    uplift_offset: float | None = inputs.distance(s.x_U, None)
    passive_force: float = inputs.force(E_given, range=NOT_NEGATIVE)
    eccentricity_limit: float | None = eccentricity_limit()
    foundation: Foundation = entry("основание", "foundation")
    loads: list[RoledLoad] = entry("силы выше плоскости сдвига", "forces above the plane")

    def verify(self) -> None:
        inputs.limit_length(self.loads, "loads", least=1)
        if self.uplift and self.need("uplift_offset") > self.width + NEAR:
            message = Text("противодавление приложено за пределами подошвы", "the uplift acts outside the base")
            raise bad_value(message, "uplift_offset")


def calculate(calc: Calculation, data: Stability) -> None:
    ground = data.foundation
    plane = stability.Plane(ground.rock, data.combination, calc[beta] > 0)
    calc.section(Text("Плоскость сдвига", "The plane of sliding"))
    calc.compute(INCLINED_WIDTH if plane.inclined else LEVEL_WIDTH)
    find_shear_parameters(calc, ground)
    if not ground.rock:
        calc.adopt(s.E_p, calc[E_given], GIVEN)
    elif data.passive_force or any(load.role for load in data.loads):
        words = Text(
            "На скальном основании давление грунта с лицевой стороны, активное и пассивное, не учитывается",
            "On rock the earth pressure in front, both active and passive, is not counted",
        )
        calc.say(words, SNIP.formula("9", READ))

    calc.section(Text("Силы и их равнодействующие", "Forces and their resultants"))
    forces = Forces(calc)
    for number, load in enumerate(data.loads, 1):
        if not (load.role and ground.rock):
            forces.add_load(number, load, front_active=load.role is not None)
    forces.add_uplift(plane.inclined)
    calc.scheme(Text("Силы на плоскости сдвига", "Forces on the plane"), partial(forces_on_plane, forces, ground.soil))
    stability.find_resultants(calc, forces, plane)
    stability.check_overturning(calc, forces, plane)
    if stability.check_pressures(calc, forces, plane):
        calc.figure(
            Text("Эпюра давления на основание", "Pressure on the foundation"),
            partial(pressure_on_plane, calc),
            DIAGRAM_IN,
        )
        calc.section(Text("Устойчивость на сдвиг", "Sliding"))
        stability.check_sliding(calc, plane)
    if not ground.rock:
        calc.warn(
            Text(
                "Для нескального основания остаётся проверить схему сдвига, при необходимости глубинный сдвиг, и "
                "местный выпор грунта",
                "On soil it remains to check the mode of shear, deep sliding if it needs that, and local heave",
            ),
            SNIP.clauses("3.5, 3.6, 3.18", READ),
        )


KIND = Kind(
    title=Text("Устойчивость стены на сдвиг и опрокидывание", "Sliding and overturning of a wall"),
    task=Text(
        "По заданным силам проверяются устойчивость подпорной стены на сдвиг по плоскости и на опрокидывание, "
        "положение равнодействующей и давление на основание.",
        "From given forces, a retaining wall is checked for sliding on a plane, for overturning, for the position of "
        "the resultant and for the pressure on the foundation.",
    ),
    premises=Text(
        "Расчёт ведётся на 1 м длины стены для одной плоскости сдвига; подошву, низ зуба и слабую прослойку проверяют "
        "по отдельности, каждую со своими силами. Ось $x$ направлена от лицевого ребра в сторону засыпки, ось $y$ — "
        "вверх; наклонная плоскость понижается к засыпке. Нагрузки приняты без коэффициентов надёжности.",
        "The wall is calculated per metre, for one plane; the base, the bottom of a key and a weak seam are each "
        "checked with the forces above them. $x$ runs from the toe towards the backfill and $y$ upwards; an inclined "
        "plane falls towards the backfill. Loads are unfactored.",
    ),
    norm=SNIP,
    input=Stability,
    procedure=calculate,
    results=stability.RESULTS,
    checks=stability.CHECKS,
)
