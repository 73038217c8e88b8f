"""A bridge abutment of tubular sheet piles, which holds the approach fill and may carry the span."""

from calcnote.calculations.core import READ, Calculation, Kind, Text

from ..earth import LimitState
from ..norm import ODM
from ..reinforced import CRUSHING
from ..wall import design
from ..wall.inputs import Abutment

_HEAD_LOADS = Text(
    "Нагрузки на верх стенки заданы в готовых сочетаниях и включают давление грунта на оголовок; сила $H$ и момент "
    "$M_0$ положительны, когда отклоняют устой в пролёт. В сочетания первой группы они входят с коэффициентами "
    "надёжности: вес пролётного строения, переходной плиты и оголовка — 1,1; выравнивающего, изоляционного и защитного "
    "слоёв и щебня — 1,3; покрытия — 1,5 (все — 0,9, если это опаснее); давление грунта — 1,4; торможение и поперечные "
    "удары — 1,15; температура — 1,2; подвижные нагрузки — по ГОСТ\u00a033390",
    "The loads on the top are given already combined, and include the earth pressure on the head; $H$ and $M_0$ are "
    "positive when they tip the abutment towards the span. In an ultimate combination they hold these factors: 1.1 for "
    "the span, the approach slab and the head; 1.3 for the levelling, waterproofing and protective layers and crushed "
    "stone; 1.5 for the pavement (0.9 for any of these where it is worse); 1.4 for earth pressure; 1.15 for braking "
    "and lateral impact; 1.2 for temperature; and those of GOST\u00a033390 for traffic",
)
_SEPARATE = Text(
    "Устой имеет раздельные функции: он только удерживает насыпь, и нагрузок на его верхе нет",
    "The abutment has separate functions: it only holds the fill, and its top takes no load",
)
_NO_SLAB_TRAFFIC = Text(
    "Ни одно сочетание первой группы не содержит нагрузки НК на переходной плите, хотя ОДМ требует её учитывать.",
    "No ultimate combination has the heavy vehicle on the approach slab, though the ODM requires that load.",
)
_UNLOADED_HEAD = Text(
    "Давление грунта на оголовок не учтено: чтобы передать его на стенку, нужно задать сочетания нагрузок.",
    "The earth pressure on the head is left out: to pass it to the wall, give the load combinations.",
)


def calculate(calc: Calculation, abutment: Abutment) -> None:
    if abutment.combinations is None:
        calc.assume(_SEPARATE)
    else:
        calc.assume(_HEAD_LOADS, ODM.table("В1", READ))
    calc.section(Text("Нагрузки", "Loads"))
    design.design(calc, abutment)
    if abutment.head and abutment.combinations is None:
        calc.warn(_UNLOADED_HEAD)
    if not any(case.slab_traffic for case in abutment.cases if case.limit_state is LimitState.uls):
        calc.warn(_NO_SLAB_TRAFFIC, ODM.clause("В1.6", READ))


KIND = Kind(
    title=Text("Устой моста из трубчатого сварного шпунта", "Bridge abutment of tubular sheet piles"),
    task=Text(
        "Рассчитывается однорядный устой из трубчатого сварного шпунта (ШТС): для каждого сочетания нагрузок "
        "определяются давление грунта, усилия и перемещения; проверяются заделка в грунте, прочность свай с учётом "
        "коррозии и перемещение верха. Если глубина погружения не задана, она подбирается.",
        "A single-row abutment of welded tubular sheet piles is analysed for earth pressure, forces and displacements "
        "under each load combination, and checked for its fixity in the ground, the strength of the corroded piles "
        "and the displacement of its top. An embedment that is not given is found.",
    ),
    premises=design.PREMISES,
    norm=ODM,
    input=Abutment,
    procedure=calculate,
    results=design.RESULTS,
    checks=(*design.CHECKS, CRUSHING),
    headline=design.HEADLINE,
)
