"""A single pile under a horizontal force and a moment (7.2.13, appendix Ж)."""

from functools import partial

from calcnote.calculations.core import GIVEN, Calculation, Check, Kind, Text

from ..lateral import bending, figure
from ..lateral.inputs import EI, M_0, H, Head, LateralPile, M_u, N, l_0, u_u
from ..lateral.model import Model
from ..lateral.subgrade import alpha_e, choose_scheme, d_fix, n_s, soil_beds
from ..norm import SP25
from ..strata import warn_of_unread
from ..symbols import d

DISPLACEMENT = Check(
    "displacement", Text("Перемещение головы сваи", "Displacement of the head"), bending.u_p <= u_u, GIVEN
)
MOMENT = Check("moment", Text("Прочность сваи при изгибе", "Bending strength of the pile"), bending.M_max <= M_u, GIVEN)


def calculate(calc: Calculation, task: LateralPile) -> None:
    scheme, fixed_head = choose_scheme(calc, task), task.pile.head is Head.fixed
    end = d if scheme == 3 else d_fix
    beds = soil_beds(calc, task, end) if scheme > 1 else []
    model = Model(calc[l_0], calc[end], calc[EI], calc[N], beds, fixed_head, clamped=scheme < 3)
    calc.section(Text("Перемещения и изгибающие моменты", "Displacements and bending moments"))
    calc.compute(bending.LENGTH.of({d_fix: end}))
    if fixed_head and task.load.moment:
        ignored = Text(
            "Момент $M_0$ не учтён: голова сваи закреплена от поворота, и его воспринимает ростверк.",
            "The moment $M_0$ is not counted: the head cannot turn, so the cap takes it.",
        )
        calc.warn(ignored)
    if calc[N] > 0:
        bending.require_stable(calc, model)
    if beds or calc[N]:
        bending.on_springs(calc, model, model.solve(calc[H], 0 if fixed_head else calc[M_0]))
    else:
        bending.cantilever(calc, fixed_head)
    calc.figure(
        Text("Эпюры по длине сваи", "Diagrams along the pile"),
        partial(figure.diagrams, calc, model),
        Text("Эпюры приведены на рисунке {number}", "The diagrams are shown in Figure {number}"),
    )
    checks = [check for check, limit in ((DISPLACEMENT, u_u), (MOMENT, M_u)) if limit in calc]
    if checks:
        calc.section(Text("Проверки", "Checks"))
    for check in checks:
        calc.check(check)
    pressure = Text(
        "Устойчивость грунта вокруг сваи по давлению на него (СП\u00a024.13330) в этом расчёте не проверяется.",
        "The pressure of the pile on the soil around it (SP\u00a024.13330) is not checked here.",
    )
    calc.warn(pressure)
    warn_of_unread(calc, task.strata(0, calc[d]), "state", "deformation_modulus")
    calc.scheme(
        Text("Свая в грунте и её расчётная модель", "The pile in the ground and its model"),
        partial(figure.scheme, calc, task, model),
    )


KIND = Kind(
    title=Text("Свая в мерзлоте при горизонтальной нагрузке", "Pile in permafrost under lateral load"),
    task=Text(
        "Определяются перемещения и изгибающие моменты одиночной сваи от горизонтальной силы и момента с учётом "
        "продольной силы. Если заданы предельные значения, выполняется их проверка.",
        "The displacements and bending moments of a single pile under a horizontal force and a moment are found, with "
        "the effect of the axial force, and compared with their limits where those are given.",
    ),
    premises=Text(
        "Свая — упругий стержень постоянной жёсткости. Глубина $y$ отсчитывается вниз от поверхности грунта, а при "
        "низком ростверке — от его подошвы. Перемещение положительно по направлению положительной силы $H$; "
        "положительный момент $M_0$ увеличивает это перемещение; положительная сила $N$ сжимает сваю.",
        "The pile is an elastic bar of constant stiffness. The depth $y$ runs down from the ground, or from the "
        "underside of a buried cap. A displacement is positive along a positive force $H$; a positive moment $M_0$ "
        "adds to it; a positive force $N$ compresses the pile.",
    ),
    norm=SP25,
    input=LateralPile,
    procedure=calculate,
    results={
        "scheme": n_s,
        "fixity_depth": d_fix,
        "deformation_factor": alpha_e,
        "head_displacement": bending.u_p,
        "head_rotation": bending.psi_p,
        "ground_displacement": bending.u_0,
        "max_moment": bending.M_max,
    },
    checks=(DISPLACEMENT, MOMENT),
    headline=(bending.u_p, bending.psi_p, bending.M_max),
)
