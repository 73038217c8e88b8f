"""A road retaining wall of tubular sheet piles, holding an embankment or a cut."""

from calcnote.calculations.core import Calculation, Kind, Text

from .. import earth
from .. import symbols as s
from ..norm import ODM
from ..wall import design
from ..wall.inputs import RoadWall
from ..wall.symbols import h_c


def calculate(calc: Calculation, wall: RoadWall) -> None:
    calc.section(Text("Нагрузки", "Loads"))
    earth.traffic_load(calc, wall.surcharge, wall.traffic)
    design.design(calc, wall)


KIND = Kind(
    title=Text("Дорожная подпорная стенка из трубчатого сварного шпунта", "Road retaining wall of tubular sheet piles"),
    task=Text(
        "Рассчитывается однорядная подпорная стенка из трубчатого сварного шпунта (ШТС): определяются давление грунта, "
        "усилия и перемещения; проверяются заделка в грунте, прочность свай с учётом коррозии и перемещение верха. "
        "Если глубина погружения не задана, она подбирается.",
        "A single-row retaining wall of welded tubular sheet piles is analysed for earth pressure, forces and "
        "displacements, and checked for its fixity in the ground, the strength of the corroded piles and the "
        "displacement of its top. An embedment that is not given is found.",
    ),
    premises=design.PREMISES,
    norm=ODM,
    input=RoadWall,
    procedure=calculate,
    results={**design.RESULTS, "surcharge": s.q, "free_height": h_c},
    checks=design.CHECKS,
    headline=design.HEADLINE,
)
