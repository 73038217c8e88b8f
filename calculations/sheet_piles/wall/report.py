"""The analyses of one limit state as steps of the note: pressures, the solution, its balance and its diagrams."""

from collections.abc import Sequence
from functools import partial
from itertools import pairwise

from calcnote.calculations.core import (
    CONFIRMED,
    DERIVED,
    ELEMENTARY,
    READ,
    Calculation,
    Formula,
    Symbol,
    Text,
    absolute,
    joined,
)

from .. import symbols as s
from ..earth import LimitState, p_a, p_p, p_v, stratum_at
from ..ground import K
from ..norm import ODM
from . import anchors
from . import symbols as w
from .diagrams import diagrams, limit_diagram
from .inputs import Mesh, RoadWall, Wall
from .loading import strata_of
from .model import Analysis, name_of

_SUMS = ODM.clause("В4.3", READ)
_STEPS = ODM.clauses("В4.5, В4.6", READ).using(ODM.addition("yielding", DERIVED))
_STRIDE = 5
_EXPOSED_ROWS = 5

LIMIT_AT_END = Formula(w.P_first, w.P_lim, ELEMENTARY)
TOE_ON_SPRING = Formula(w.P_toe, w.B * w.y / w.t_e, ODM.formulas("В20", "В21", CONFIRMED))
TOE_YIELDED = Formula(w.P_toe, w.P_last, ODM.formula("В22", CONFIRMED))

_STRATA = Text(
    "Для слоёв основания находятся давление от собственного веса и коэффициенты бокового давления.",
    "The overburden and the coefficients of lateral pressure are found for the layers of the ground.",
)
_EXPOSED = Text(
    "Активное давление на надземную часть приводится к силам в узлах.",
    "The active pressure on the exposed part is gathered into forces at the nodes.",
)
_WITH_SLAB = joined(" ", _EXPOSED, Text("Нагрузка на переходной плите учитывается.", "The approach slab is loaded."))
_WITHOUT_SLAB = joined(" ", _EXPOSED, Text("Нагрузки на переходной плите нет.", "The approach slab is not loaded."))
_EMBEDDED = Text(
    "В каждом узле заглублённой части находятся предельная нагрузка на основание и жёсткость пружины.",
    "Each embedded node gets its limit load and the stiffness of its spring.",
)
_AT_BREAKS = Text(
    "В таблицу вынесены крайние узлы каждого слоя; между ними величины меняются плавно.",
    "The table has the end nodes of each layer; between them the values run smoothly.",
)
_FIGURE_TITLES = {
    LimitState.uls: Text("Эпюры при расчётных нагрузках", "Diagrams under design loads"),
    LimitState.sls: Text("Эпюры при нормативных нагрузках", "Diagrams under service loads"),
}
_NODE = Text("Узел", "Node")
_STATE = Text("Грунт", "Soil")
_ELASTIC, _YIELDED = Text("упр.", "elastic"), Text("пред.", "yielded")
_THINNED = Text(
    "В таблицу вынесены каждый пятый узел, узлы у границ слоёв и защемлённой части и узлы с наибольшими усилиями.",
    "The table has every fifth node, those beside the boundaries of the layers and of the fixed part, and those with "
    "the greatest forces.",
)
_KEY_NODES = Text(
    "В таблицу вынесены характерные узлы: у планировочной поверхности, у границ слоёв и защемлённой части и с "
    "наибольшими усилиями.",
    "The table has the key nodes: those at the front ground, beside the boundaries of the layers and of the fixed "
    "part, and with the greatest forces.",
)
_NODE_TABLE = Text(
    "Из поперечных сил над узлом и под ним указана наибольшая; «пред.» означает предельное состояние грунта, "
    "«упр.» — упругое.",
    "The shear is the greater of those just above and just below the node.",
)
_RESULTANT = Text(
    "Равнодействующая активного давления и её момент равны суммам узловых сил и их моментов",
    "The resultant of the active pressure and its moment are the sums of the nodal forces and of their moments",
)
_SUMMED = Text("Суммируются все узлы надземной части; их число — {count}.", "All {count} exposed nodes are summed.")
_SOLVED = Text(
    "Стенка рассчитывается последовательными приближениями{under}", "The wall is analysed by successive steps{under}"
)
_CONVERGED = Text(
    "На последнем шаге предельная нагрузка не превышена ни в одном узле.",
    "At the last step no node exceeds its limit load.",
)
_COLLAPSED = Text(
    "Предельного состояния достиг почти весь грунт перед стенкой, и расчёт остановлен.",
    "Nearly all the ground in front of the wall has yielded, and the analysis stops.",
)
_UNDER = Text(" при нагрузках {loads}", " under {loads}")
_REACTIONS = Text(
    "Для проверки равновесия узловые реакции и их моменты суммируются",
    "To check the balance, the nodal reactions and their moments are summed",
)
_BY_SIGN = Text(
    "Узлы с положительной нагрузкой $P_z$ отнесены к передней грани, с отрицательной — к задней.",
    "A node with a positive load $P_z$ belongs to the front face, one with a negative load to the back face.",
)
_FORCES_BALANCE = (
    Text("силы уравновешены", "the forces balance"),
    Text("Силы, сдвигающие стенку и удерживающие её", "The forces that drive the wall, and those that hold it"),
)
_MOMENTS_BALANCE = (
    Text("моменты уравновешены", "the moments balance"),
    Text(
        "Опрокидывающий и удерживающий моменты относительно низа стенки",
        "The overturning and holding moments about the toe",
    ),
)
_DIAGRAMS_IN_FIGURE = Text(
    "Эпюры приведены на рисунке\u00a0{number}.", "The diagrams are given in Figure\u00a0{number}."
)


def report_state(calc: Calculation, wall: Wall, analyses: Sequence[Analysis], springs: Sequence[float]) -> None:
    """`calc` is the part of the state. Of several combinations, the first and the worst are shown."""
    first, several = analyses[0], len(analyses) > 1
    calc.say(_STRATA)
    strata_of(calc, wall, first.case.limit_state, first.embedment)
    worst = max(analyses, key=lambda own: own.greatest_moment if own.ultimate else abs(own.bending.displacement[0]))
    pressures: dict[bool, Calculation] = {}
    for analysis in dict.fromkeys([first, worst]):
        slab, reported = analysis.case.slab_traffic, analysis is first and analysis.ultimate and analysis.stands
        named = several or len(wall.cases) > len(LimitState) or bool(analysis.case.name)
        if slab not in pressures:
            if pressures:
                calc.section(_titled(PRESSURE_TITLES[analysis.case.limit_state], analysis))
            pressures[slab] = calc.part("pressure" if analysis is first else "other-pressure")
            _report_pressures(pressures[slab], analysis, reported)
        title = _RESPONSE_TITLES[analysis.case.limit_state]
        calc.section(_titled(title, analysis) if named else title)
        part = pressures[slab].part(f"c{analysis.number}")
        _report_solution(part, analysis, named, in_full=analysis is worst and analysis.ultimate)
        if not analysis.stands:
            return
        if reported:
            _report_toe(part, analysis)
            part.export(w.n_it, w.y_0, w.psi_0, w.P_toe)
        _show_balance(part, analysis, springs)
        if analysis is first:
            pressures[slab].export(*_REPORTED[analysis.case.limit_state])
            calc.export(*_REPORTED[analysis.case.limit_state])
    if several:
        _tabulate_combinations(calc, analyses)


PRESSURE_TITLES = {
    LimitState.uls: Text("Давление грунта при расчётных нагрузках", "Earth pressure under design loads"),
    LimitState.sls: Text("Давление грунта при нормативных нагрузках", "Earth pressure under service loads"),
}
_RESPONSE_TITLES = {
    LimitState.uls: Text("Работа стенки при расчётных нагрузках", "The wall under design loads"),
    LimitState.sls: Text("Работа стенки при нормативных нагрузках", "The wall under service loads"),
}
_REPORTED = {
    LimitState.uls: (w.E_a, w.M_a, w.P_first, w.P_last, w.n_it, w.y_0, w.psi_0, w.P_toe),
    LimitState.sls: (w.E_an,),
}


def _titled(title: Text, analysis: Analysis) -> Text:
    return Text("{title}, сочетание {name}", "{title}, combination {name}")(title=title, name=name_of(analysis))


def _resultant(analysis: Analysis) -> Symbol:
    return w.E_a if analysis.ultimate else w.E_an


def _report_pressures(calc: Calculation, analysis: Analysis, reported: bool) -> None:
    loading, exposed, embedded = analysis.loading, analysis.exposed, analysis.embedded
    wall, every = loading.wall, loading.wall.mesh is Mesh.coarse
    calc.say(_EXPOSED if isinstance(wall, RoadWall) else _WITH_SLAB if loading.slab_traffic else _WITHOUT_SLAB)
    title = Text("Активное давление на надземную часть", "Active pressure on the exposed part")
    rows = calc.repeat("exposed", title, _NODE, w.z, w.t_e, w.p_pp, p_v, p_a, w.F_a)
    stride = 1 if every else -(-len(exposed) // _EXPOSED_ROWS)
    for index in _picked([node.pressure > 0 for node in exposed], stride):
        loading.work_exposed(rows.add(index + 1), exposed[index].segment)
    totals = {
        _resultant(analysis): sum(node.force for node in exposed),
        w.M_a: sum(node.force * (wall.height - node.segment.middle) for node in exposed),
    }
    calc.solved(totals, _SUMS, _RESULTANT, _SUMMED(count=len(exposed)))
    calc.say(_EMBEDDED if every else joined(" ", _EMBEDDED, _AT_BREAKS))
    title = Text(
        "Давления, предельная нагрузка и пружины в основании", "Pressures, limit load and springs in the ground"
    )
    rows = calc.repeat("embedded", title, _NODE, w.z_0, s.p_zg, w.p_pp, p_v, p_a, p_p, w.P_lim, K, w.B)
    strata = [stratum_at(loading.strata, node.segment.middle).top for node in embedded]
    for index in _picked(strata, 1 if every else len(embedded)):
        loading.work_embedded(rows.add(len(exposed) + index + 1), embedded[index].segment)
    for key, symbol, row in (("top", w.P_first, rows[0]), ("toe", w.P_last, rows[-1])) if reported else ():
        end = calc.part(key)
        end.put({w.P_lim: row[w.P_lim]})
        end.compute(LIMIT_AT_END.of({w.P_first: symbol}))
        end.export(symbol)


def _picked(kinds: Sequence[object], stride: int) -> list[int]:
    """Every so many nodes, the last one, and those on either side of each change of kind."""
    changes = [index for index, (upper, lower) in enumerate(pairwise(kinds)) if upper != lower]
    return sorted({*range(0, len(kinds), stride), len(kinds) - 1, *changes, *(index + 1 for index in changes)})


def _report_solution(calc: Calculation, analysis: Analysis, named: bool, in_full: bool) -> None:
    """Only the analysis that governs strength is shown `in_full`, with its steps and a close run of nodes."""
    case, bending = analysis.case, analysis.bending
    loads = {w.P: case.axial_force, w.H: case.shear, w.M_0: case.moment}
    calc.put(loads)
    acting = [calc.show(symbol) for symbol, value in loads.items() if value]
    statement = _SOLVED(under=_UNDER(loads=joined("; ", *acting)) if acting else "")
    found: dict[Symbol, float] = {w.n_it: len(analysis.steps), w.n_s: analysis.springs_left}
    if analysis.stands:
        found |= {w.z_fix: analysis.boundary, w.y_0: bending.displacement[0], w.psi_0: 0.0 - bending.slope[0]}
    calc.solved(found, _STEPS, statement, _CONVERGED if analysis.stands else _COLLAPSED)
    if (in_full and len(analysis.steps) > 1) or not analysis.stands:
        columns = (w.n_lim, w.y_0, w.n_new, w.z_fix) if analysis.stands else (w.n_lim, w.n_new, w.z_fix)
        rows = calc.repeat("steps", Text("Шаги расчёта", "Steps of the analysis"), Text("Шаг", "Step"), *columns)
        for step in analysis.steps:
            rows.add().put(
                {w.n_lim: step.yielded, w.y_0: step.top_displacement, w.n_new: step.exceeding, w.z_fix: step.boundary}
            )
    if not analysis.stands:
        title = Text("Активное давление и предельная нагрузка на основание", "Active pressure and the limit load")
        calc.figure(title, partial(limit_diagram, analysis), _DIAGRAMS_IN_FIGURE)
        return
    title = _FIGURE_TITLES[case.limit_state]
    calc.figure(_titled(title, analysis) if named else title, partial(diagrams, analysis), _DIAGRAMS_IN_FIGURE)
    _tabulate_nodes(calc, analysis, in_full)


def _tabulate_nodes(calc: Calculation, analysis: Analysis, in_full: bool) -> None:
    bending, exposed, embedded = analysis.bending, analysis.exposed, analysis.embedded
    every = analysis.loading.wall.mesh is Mesh.coarse
    stride = 1 if every else _STRIDE if in_full else len(analysis.depths)
    calc.say(_NODE_TABLE if every else joined(" ", _THINNED if in_full else _KEY_NODES, _NODE_TABLE))
    title = Text("Перемещения и усилия в узлах", "Displacements and forces at the nodes")
    rows = calc.repeat("nodes", title, _NODE, w.z, w.y, w.P_lim, w.P_z, _STATE, s.Q, s.M)
    labels: dict[int, object] = {
        analysis.place_of(node.segment.middle): index + 1 for index, node in enumerate(exposed)
    }
    labels |= {analysis.first_embedded + index: len(exposed) + index + 1 for index in range(len(embedded))}
    kinds = [
        (stratum_at(analysis.loading.strata, node.segment.middle).index, index in analysis.yielded)
        for index, node in enumerate(embedded)
    ]
    held = {analysis.place_of(anchor.depth): Text("анкер", "anchor") for anchor in analysis.loading.wall.anchors}
    labels |= {0: Text("верх", "top"), **held}
    places = {
        0,
        *held,
        *(analysis.place_of(node.segment.middle) for node in exposed[stride - 1 :: stride]),
        *(analysis.first_embedded + index for index in _picked(kinds, stride)),
        max(analysis.sections, key=lambda place: abs(bending.moment[place])),
        max(analysis.sections, key=lambda place: abs(bending.greater_shear(place))),
    }
    for place in sorted(places):
        row = rows.add(labels[place])
        row.put({w.z: analysis.depths[place], w.y: bending.displacement[place]})
        row.put({s.Q: bending.greater_shear(place), s.M: bending.moment[place]})
        if (index := place - analysis.first_embedded) >= 0:
            row.put({w.P_lim: embedded[index].limit, w.P_z: analysis.reactions[index]})
            row.note(_STATE, _YIELDED if index in analysis.yielded else _ELASTIC)


def _report_toe(calc: Calculation, analysis: Analysis) -> None:
    node, toe = analysis.embedded[-1], calc.part("toe")
    toe.put({w.B: node.spring, w.y: analysis.bending.displacement[-2], w.t_e: node.segment.length})
    toe.compute(TOE_YIELDED if len(analysis.embedded) - 1 in analysis.yielded else TOE_ON_SPRING)
    toe.export(w.P_toe)


def _show_balance(calc: Calculation, analysis: Analysis, springs: Sequence[float]) -> None:
    wall = analysis.loading.wall
    soil = [
        (reaction * node.segment.length, analysis.embedment - node.segment.middle)
        for node, reaction in zip(analysis.embedded, analysis.reactions, strict=True)
    ]
    groups = {
        (w.R_f, w.M_f): [(force, arm) for force, arm in soil if force > 0],
        (w.R_r, w.M_r): [(-force, arm) for force, arm in soil if force < 0],
    }
    if wall.anchors:
        arms = [analysis.depths[-1] - anchor.depth for anchor in wall.anchors]
        groups[w.R_t, w.M_t] = list(zip(anchors.reactions(analysis, springs), arms, strict=True))
    else:
        calc.omit(w.R_t, w.M_t)
    sums: dict[Symbol, float] = {}
    for (total, moment), forces in groups.items():
        sums |= {total: sum(force for force, _ in forces), moment: sum(force * arm for force, arm in forces)}
    calc.solved(sums, ELEMENTARY, _REACTIONS, _BY_SIGN)
    # Each side holds what acts one way, so neither is a small difference of large terms.
    resultant = _resultant(analysis)
    sides = [[resultant + w.R_r, w.M_a + resultant * s.L + w.M_r], [w.R_f + w.R_t, w.M_f + w.M_t]]
    if shear := analysis.case.shear:
        size = w.H if shear > 0 else absolute(w.H)
        sides[shear < 0][0] += size
        sides[shear < 0][1] += size * (s.h + s.L)
    if moment_on_top := analysis.case.moment:
        sides[moment_on_top < 0][1] += w.M_0 if moment_on_top > 0 else absolute(w.M_0)
    (forward, tipping), (backward, holding) = sides
    calc.balance(forward, backward, ELEMENTARY, "forces", *_FORCES_BALANCE)
    calc.balance(tipping, holding, ELEMENTARY, "moments", *_MOMENTS_BALANCE)


def _tabulate_combinations(calc: Calculation, analyses: Sequence[Analysis]) -> None:
    title = (
        Text("Сводка сочетаний первой группы", "Summary of the ultimate combinations")
        if analyses[0].ultimate
        else Text("Сводка сочетаний второй группы", "Summary of the service combinations")
    )
    calc.section(title)
    calc.say(
        Text(
            "Выше показаны первое сочетание и то, которое даёт наибольший момент или перемещение; так же "
            "рассчитаны все сочетания",
            "The first combination and the one with the greatest moment or displacement are shown above; all are "
            "analysed in the same way",
        )
    )
    columns = w.n_it, w.n_s, w.z_fix, w.y_0, w.M_max, w.Q_max
    rows = calc.repeat("combinations", title, Text("Сочетание", "Combination"), *columns)
    for own in analyses:
        values = (
            len(own.steps),
            own.springs_left,
            own.boundary,
            own.bending.displacement[0],
            own.greatest_moment,
            own.greatest_shear,
        )
        rows.add(name_of(own)).put(dict(zip(columns, values, strict=True)))
