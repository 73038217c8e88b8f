"""A beam or slab strip with a composite on its tension face, by limit forces."""

from calcnote.calculations.core import Calculation, Kind, Text

from .. import bending, materials
from .. import limit_forces as forces
from ..inputs import Composite, frp_entry
from ..norm import GUIDE


class Flexure(bending.ByLimitForces):
    frp: Composite = frp_entry()


def calculate(calc: Calculation, member: Flexure) -> None:
    bending.state_premises(calc, member)
    materials.describe_member(calc, member)
    materials.describe_composite(calc, member.frp, member.exposure)
    materials.debonding_limit(calc)
    forces.bare_section(calc, member)
    forces.state_at_bonding(calc, member)
    bending.check_strengthened(calc, member)
    bending.compare_and_remind(calc, member)


KIND = Kind(
    title=Text("Усиление изгибаемого элемента композитом", "Flexural strengthening with a composite"),
    task=Text(
        "Проверяется прочность нормального сечения изгибаемого железобетонного элемента, усиленного наклейкой "
        "фиброармированной системы (ФАС) на растянутую грань. Расчёт выполняется по предельным усилиям и "
        "сопоставляется с нелинейной деформационной моделью.",
        "The bending strength of a reinforced concrete member with fibre-reinforced polymer (FRP) bonded to its "
        "tension face is checked by limit forces, and compared with the nonlinear deformation model.",
    ),
    premises=bending.PREMISES,
    norm=GUIDE,
    input=Flexure,
    procedure=calculate,
    results=bending.RESULTS,
    checks=bending.CHECKS,
    headline=bending.CAPACITIES,
)
