"""The whole design of a wall, in the order of its note."""

from collections.abc import Sequence
from functools import partial

from calcnote.calculations.core import CONFIRMED, DERIVED, ELEMENTARY, READ, Amount, Calculation, Formula, Text
from calcnote.calculations.core.units import m

from .. import earth, properties, section_figure, strength
from .. import symbols as s
from ..earth import LimitState
from ..norm import ODM
from . import anchors, embedment, loading, sections, validity
from . import symbols as w
from .inputs import Mesh, Wall
from .model import Analysis, Model
from .report import PRESSURE_TITLES, report_state
from .scheme import scheme

RESULTS = {
    "embedment": s.L,
    "pile_length": s.l_p,
    "bending_stiffness": s.EI,
    "active_force": w.E_a,
    "active_moment": w.M_a,
    "limit_load_first": w.P_first,
    "limit_load_last": w.P_last,
    "toe_reaction": w.P_toe,
    "steps_uls": w.n_it,
    "fixed_length_uls": w.L_I,
    "top_displacement_uls": w.y_0,
    "top_rotation_uls": w.psi_0,
    "max_moment": w.M_max,
    "max_shear": w.Q_max,
    "moment_capacity": s.M_lim,
    "shear_capacity": s.Q_lim,
    "normal_stress": s.sigma,
    "equivalent_stress": s.sigma_eq,
    "anchor_force": w.F_max,
    "active_force_sls": w.E_an,
    "fixed_length_sls": w.L_II,
    "top_displacement": w.u,
    "displacement_limit": w.u_lim,
}
CHECKS = (
    embedment.EQUILIBRIUM,
    embedment.FIXITY_ULS,
    embedment.FIXITY_SLS,
    embedment.DISPLACEMENT,
    embedment.BACK_PRESSURE,
    embedment.BASE_SOIL,
    anchors.CAPACITY,
    anchors.TENSION,
    sections.SHEAR,
    strength.NORMAL,
    strength.EQUIVALENT,
    sections.MOMENT,
)
HEADLINE = s.L, s.l_p, w.M_max, w.Q_max
PREMISES = Text(
    "Рассматривается полоса стенки шириной 1 м. Надземная часть нагружена активным давлением, заглублённая опирается "
    "на грунт, коэффициент постели которого растёт с глубиной, а отпор ограничен разностью пассивного и активного "
    "давлений. Трение грунта о стенку, сдвиг сечений и продольный изгиб не учитываются. Перемещения и "
    "силы положительны в сторону от удерживаемого грунта, момент — когда растянута задняя грань.",
    "A strip of wall 1 m wide is considered. Its exposed part takes active pressure; its embedded part rests on ground "
    "whose stiffness grows with depth and whose resistance is limited to the passive less the active pressure. Wall "
    "friction, shear deformation and second-order effects are ignored. Displacements and forces are positive away from "
    "the retained soil, and a moment is positive when the back face is in tension.",
)

PILE_LENGTH = Formula(s.l_p, s.h + s.L, ELEMENTARY)

_MESH = ODM.clause("В4.1", CONFIRMED)
_DRAINED = Text(
    "За стенкой устроен дренаж, поэтому уровень подземных вод с обеих сторон одинаков и давление воды уравновешено",
    "The wall is drained, so the water table is the same on both sides and there is no net water pressure",
)
_ANCHORED = Text(
    "В ОДМ рассмотрены только безанкерные стенки. Анкеры введены в расчёт сверх ОДМ как линейные пружины, без "
    "предварительного натяжения и без учёта стадий возведения",
    "The ODM covers only cantilever walls. The anchors go beyond it: they are linear springs, without prestress or "
    "stages of construction",
)
_FALLS = Text(
    "Грунт не удерживает стенку: нужны большая глубина погружения или анкеры. Усилия и перемещения не определены, "
    "остальные проверки не выполнялись.",
    "The ground does not hold the wall, which needs a deeper embedment or anchors. It has no forces or displacements, "
    "and the other checks are not made.",
)
_WITHOUT_CAP = Text("Длина шпунтовой сваи без заделки в насадку", "Length of the pile, without its entry into the cap")
_SEGMENTS = Text(
    "Стенка разбита на участки с узлом в середине каждого: в надземной части их {above} длиной до {upper}, в грунте — "
    "{below} длиной до {lower}. Узлы пронумерованы сверху вниз",
    "The wall is cut into segments with a node at the middle of each: {above} up to {upper} long in the exposed part, "
    "and {below} up to {lower} long in the ground. The nodes are numbered from the top",
)
_METHOD = Text(
    "Полоса стенки шириной 1 м — балка жёсткостью $EI$ со свободными концами. Между узлами её прогиб $y$ — кубическая "
    "парабола; в надземном узле приложена сила активного давления, в грунте — пружина. Условия равновесия и "
    "неразрывности в узлах образуют ленточную систему линейных уравнений, которая решается методом Гаусса. После "
    "каждого решения пружины, где нагрузка $P_z$ превысила предельную $P_lim$, заменяются силами, отвечающими $P_lim$, "
    "и расчёт повторяется. Часть стенки ниже последнего такого узла считается защемлённой",
    "A strip of wall 1 m wide is a beam of stiffness $EI$ with free ends. Between nodes its deflection $y$ is a cubic; "
    "an exposed node takes a force of active pressure, an embedded one has a spring. Equilibrium and continuity at "
    "the nodes give a banded linear system, which is solved by Gaussian elimination. After each solution, the springs "
    "whose load $P_z$ exceeds the limit $P_lim$ give way to forces that match $P_lim$, and the beam is solved again. "
    "The part below the last such node is the fixed part",
)


def design(calc: Calculation, wall: Wall) -> None:
    """Follows the opening of the section on loads."""
    earth.characteristic_fill(calc, wall.retained)
    analyses, trials = _analyse(calc.trial(), wall)
    _describe(calc, wall, analyses[0].embedment)
    stands = analyses[-1].stands
    # A wall that does not stand has no results but its embedment and its load.
    work = calc if stands else calc.part("unbalanced")
    ultimate = _prepare(work, wall)
    if trials:
        embedment.report_search(calc, trials)
    work.section(Text("Расчётная модель", "The model"))
    work.compute(PILE_LENGTH, lead=_WITHOUT_CAP)
    _describe_model(work, wall, analyses[0])
    loading.subgrade_coefficients(work, wall, calc[s.L])
    loading.spacing_factor(work)
    springs = anchors.stiffnesses(work, wall)
    for state in LimitState:
        own = [analysis for analysis in (analyses if stands else analyses[-1:]) if analysis.case.limit_state is state]
        if own:
            work.section(PRESSURE_TITLES[state])
            report_state(
                ultimate if state is LimitState.uls else loading.open_state(work, wall, state), wall, own, springs
            )
    work.section(Text("Проверка заделки в грунте и перемещения", "Embedment and displacement"))
    embedment.check_embedment(work, wall, analyses)
    if stands:
        _check_members(calc, wall, [analysis for analysis in analyses if analysis.ultimate], springs)
    else:
        calc.warn(_FALLS)
    validity.warn(work, wall)


def _prepare(calc: Calculation, wall: Wall) -> Calculation:
    """Returns the part that holds the design loads."""
    calc.say(
        Text(
            "Для первой группы предельных состояний нагрузки берутся с коэффициентами надёжности, для второй — без них",
            "Loads are factored in the ultimate limit state, and unfactored in the serviceability state",
        )
    )
    ultimate = loading.open_state(calc, wall, LimitState.uls)
    validity.require_height(calc, ultimate, wall)
    properties.section_properties(calc, wall.pipe)
    return ultimate


def _analyse(trial: Calculation, wall: Wall) -> tuple[list[Analysis], list[embedment.Trial]]:
    """Solves first and unseen: what the note shows, and in what detail, depends on the answer."""
    validity.require_site(wall)
    ultimate = _prepare(trial, wall)
    wall.pipe.need("yield_resistance", "pipe")
    loading.spacing_factor(trial)
    model = Model(trial, wall, ultimate, anchors.stiffnesses(trial, wall))
    if wall.embedment is None:
        return embedment.search(trial, wall, model)
    earth.require_depth(wall.layers, wall.embedment)
    return model.analyse(wall.embedment), []


def _describe(calc: Calculation, wall: Wall, depth: float) -> None:
    if wall.water_table is not None:
        calc.assume(_DRAINED, ODM.clause("7.6", READ))
    if wall.anchors:
        calc.assume(_ANCHORED, anchors.ANCHORS)
    calc.scheme(Text("Разрез и расчётная схема", "Section and model"), partial(scheme, calc, wall, depth))
    mention = Text(
        "Сечение стенки показано на рисунке\u00a0{number}.", "The section of the wall is shown in Figure\u00a0{number}."
    )
    calc.scheme(Text("Сечение стенки", "Section of the wall"), partial(section_figure.pipe_plan, wall.pipe), mention)


def _describe_model(calc: Calculation, wall: Wall, analysis: Analysis) -> None:
    upper, lower = (
        Amount(max(node.segment.length for node in nodes), m) for nodes in (analysis.exposed, analysis.embedded)
    )
    source = _MESH.using(ODM.addition("fine-mesh", DERIVED)) if wall.mesh is Mesh.fine else _MESH
    calc.say(_SEGMENTS(above=len(analysis.exposed), below=len(analysis.embedded), upper=upper, lower=lower), source)
    calc.say(_METHOD, ODM.clauses("В4.2–В4.6", READ))


def _check_members(calc: Calculation, wall: Wall, ultimate: Sequence[Analysis], springs: Sequence[float]) -> None:
    embedment.check_base_soil(calc, wall)
    if wall.anchors:
        anchors.check_anchors(calc, wall, ultimate, springs)
    sections.check_strength(calc, wall, ultimate, springs)
