"""The checks that decide the embedment, and the search for the least one that passes them."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from calcnote.calculations.core import (
    DERIVED,
    ELEMENTARY,
    LOST,
    READ,
    Amount,
    Calculation,
    Check,
    Formula,
    Greatest,
    Least,
    Number,
    Symbol,
    Text,
    absolute,
    compare,
    greatest,
    joined,
    sqrt,
)
from calcnote.calculations.core.units import m

from .. import earth
from .. import symbols as s
from ..ground import phi_I, phi_min
from ..norm import ODM
from . import symbols as w
from .inputs import Wall
from .loading import STRIP, enter_stratum
from .mesh import layer_bottoms
from .model import FEWEST_SPRINGS, Analysis, Model, name_of
from .validity import GROUND

FIXITY = ODM.clause("В3.5", READ)
_LIMITS = ODM.clause("9.9", READ)
_BACK = ODM.addition("back-pressure", DERIVED)
_SEARCH = ODM.addition("embedment-search", DERIVED)
_SHALLOWEST, _DEEPEST, _STEP = 5.0, 40.0, 0.5
_TRIALS_SHOWN = 6
_LOWER_PART = 5.0

SPRINGS_LEFT = Formula(w.n_min, Least(w.n_s), ELEMENTARY)
FIXED_ULTIMATE = Formula(w.L_I, s.L - Greatest(w.z_fix), FIXITY)
FIXED_SERVICE = FIXED_ULTIMATE.of({w.L_I: w.L_II})
REQUIRED_ULTIMATE = Formula(w.L_req_I, greatest(s.L / 3, Number(5, m)), FIXITY)
REQUIRED_SERVICE = Formula(w.L_req_II, s.L / 2, FIXITY)
SWAY = Formula(w.u, Greatest(absolute(w.y_0)), _LIMITS)
SWAY_LIMIT = Formula(w.u_lim, s.h / 75, _LIMITS)
BACK_LIMIT = (
    Formula(w.p_pr, (s.p_zg + s.gamma_bn * (w.h_0 + s.h)) * earth.lambda_p + 2 * s.c * sqrt(earth.lambda_p), _BACK),
    earth.ACTIVE.of({earth.p_a: w.p_af, earth.p_v: s.p_zg}),
    Formula(w.P_r_lim, (w.p_pr - w.p_af) * STRIP, _BACK),
)

EQUILIBRIUM = Check(
    "equilibrium",
    Text("Равновесие стенки в грунте", "Equilibrium of the wall"),
    w.n_min >= FEWEST_SPRINGS,
    FIXITY.using(ODM.addition("equilibrium", DERIVED)),
    True,
)
FIXITY_ULS = Check(
    "fixity_uls", Text("Защемление по первой группе", "Fixity, ultimate state"), w.L_I >= w.L_req_I, FIXITY
)
FIXITY_SLS = Check(
    "fixity_sls", Text("Защемление по второй группе", "Fixity, serviceability"), w.L_II >= w.L_req_II, FIXITY
)
DISPLACEMENT = Check(
    "displacement", Text("Перемещение верха стенки", "Displacement of the top"), w.u <= w.u_lim, _LIMITS
)
BACK_PRESSURE = Check(
    "back_pressure", Text("Отпор грунта за стенкой", "Resistance behind the wall"), w.P_r <= w.P_r_lim, _BACK
)
BASE_SOIL = Check(
    "base_soil",
    Text("Прочность грунтов основания", "Strength of the ground"),
    phi_I >= phi_min,
    GROUND.using(GROUND.but("figure-13", LOST)),
    True,
)

_SHORT_NAMES = {
    EQUILIBRIUM: Text("нет равновесия", "no equilibrium"),
    FIXITY_ULS: Text("мало $L_fix,I$", "$L_fix,I$ too short"),
    FIXITY_SLS: Text("мало $L_fix,II$", "$L_fix,II$ too short"),
    DISPLACEMENT: Text("велико $u$", "$u$ too great"),
    BACK_PRESSURE: Text("велико $P_r$", "$P_r$ too great"),
}
_PUSHES_BACK = Text(
    "В ОДМ нагрузка на грунт ограничена только перед стенкой. Дополнительно проверяется грунт за ней, на который "
    "давит нижняя часть стенки{which}",
    "The ODM limits the load on the ground only in front of the wall. The ground behind it, on which the lower part "
    "presses, is checked as well{which}",
)
_MOST_USED_NODE = Text(
    "Из узлов с пружинами выбран тот, где отношение нагрузки к предельной наибольшее.",
    "Of the nodes with springs, the one with the greatest ratio of load to limit is taken.",
)
_NOTHING_BEHIND = Text(
    "Ни в одном узле стенка на него не давит; взят узел с наименьшей нагрузкой на переднюю грань.",
    "No node presses on it; the one with the least load on the front face is taken.",
)


def which_combination(analysis: Analysis, among: Sequence[Analysis]) -> object:
    """A phrase to end a sentence with, where there is a choice."""
    words = Text("; определяет сочетание {name}", "; combination {name} governs")
    return words(name=name_of(analysis)) if len(among) > 1 else ""


def check_embedment(calc: Calculation, wall: Wall, analyses: Sequence[Analysis]) -> None:
    def terms(symbol: Symbol, value: Callable[[Analysis], float], among: Sequence[Analysis]) -> list[Calculation]:
        return [calc.trial({symbol: value(analysis)}) for analysis in among]

    fallen = [analysis for analysis in analyses if not analysis.stands]
    calc.compute(SPRINGS_LEFT, terms(w.n_s, lambda analysis: analysis.springs_left, fallen or analyses))
    if not calc.check(EQUILIBRIUM):
        return
    ultimate = [analysis for analysis in analyses if analysis.ultimate]
    service = [analysis for analysis in analyses if not analysis.ultimate]
    for among, fixed, required, check in (
        (ultimate, FIXED_ULTIMATE, REQUIRED_ULTIMATE, FIXITY_ULS),
        (service, FIXED_SERVICE, REQUIRED_SERVICE, FIXITY_SLS),
    ):
        calc.compute(fixed, terms(w.z_fix, lambda analysis: analysis.boundary, among))
        calc.compute(required)
        calc.check(check)
    calc.compute(SWAY, terms(w.y_0, lambda analysis: analysis.bending.displacement[0], service))
    calc.compute(SWAY_LIMIT)
    calc.check(DISPLACEMENT)
    _check_back_pressure(calc, wall, ultimate)


def _check_back_pressure(calc: Calculation, wall: Wall, ultimate: Sequence[Analysis]) -> None:
    part = calc.part("back")
    if not wall.head:
        part.omit(w.h_0)
    limits: dict[int, float] = {}  # the ultimate combinations share their nodes and their soils

    def work_limit(node: Calculation, index: int) -> float:
        depth = ultimate[0].embedded[index].segment.middle
        enter_stratum(node, earth.stratum_at(ultimate[0].loading.strata, depth), depth)
        node.compute_all(*BACK_LIMIT)
        return node[w.P_r_lim]

    def use(analysis: Analysis, index: int) -> float:
        if (load := -analysis.reactions[index]) <= 0:
            return load
        if index not in limits:
            limits[index] = work_limit(part.trial(), index)
        return load / limits[index]

    springs = [(own, index) for own in ultimate for index in range(len(own.embedded)) if index not in own.yielded]
    analysis, index = max(springs, key=lambda spring: use(*spring))
    found = {w.z_0: analysis.embedded[index].segment.middle, w.P_r: -analysis.reactions[index] + 0.0}
    method = _MOST_USED_NODE if found[w.P_r] > 0 else _NOTHING_BEHIND
    part.solved(found, _BACK, _PUSHES_BACK(which=which_combination(analysis, ultimate)), method)
    work_limit(part, index)
    part.check(BACK_PRESSURE)
    part.export(w.P_r)


_BASE_NOT_VERIFIED = Text(
    "Прочность грунтов в пределах нижних 5 м стенки и под ней не проверена: для этих слоёв не задан наименьший угол "
    "трения по рисунку 13.",
    "The strength of the ground along the lowest 5 m of the wall and below it is not verified: these layers have no "
    "least friction angle by Figure 13.",
)


def check_base_soil(calc: Calculation, wall: Wall) -> None:
    limited = [
        (layer.need("friction_angle_design", "layers", index), layer.min_friction_angle, index)
        for index, layer in enumerate(wall.layers)
        if layer.min_friction_angle is not None
    ]
    bottoms = layer_bottoms(wall)
    if not any(compare(bottoms[index] + _LOWER_PART, ">", calc[s.L]) for *_, index in limited):
        calc.warn(_BASE_NOT_VERIFIED, GROUND)
    if not limited:
        return
    angle, least, index = min(limited, key=lambda layer: layer[0] - layer[1])
    if len(limited) > 1:
        calc.say(
            Text(
                "Из слоёв с заданным наименьшим углом трения проверяется слой с наименьшим запасом",
                "Of the layers with a least friction angle, the one with the least margin is checked",
            )
        )
    part = calc.part("base")
    part.put({phi_I: angle, phi_min: least})
    part.check(BASE_SOIL, about=Text("слой {number}", "layer {number}")(number=index + 1))


class Trial(NamedTuple):
    values: Calculation
    failed: list[Check]


def search(calc: Calculation, wall: Wall, model: Model) -> tuple[list[Analysis], list[Trial]]:
    """The analyses at the first embedment that passes, or else at the last one tried; and all the trials."""
    earth.require_depth(wall.layers, _SHALLOWEST)
    deepest, trials = min(_DEEPEST, layer_bottoms(wall)[-1]), []
    embedment = _SHALLOWEST
    while True:
        analyses, trial = model.analyse(embedment), calc.trial({s.L: embedment})
        check_embedment(trial, wall, analyses)
        trials.append(Trial(trial, [step.check for step in trial.record.checks if not step.passed]))
        embedment += _STEP
        if not trials[-1].failed or compare(embedment, ">", deepest):
            return analyses, trials


_VERDICT = Text("Вывод", "Outcome")
_FOUND = Text(
    "Глубина погружения {symbol} подбирается по условиям равновесия, защемления, отпора грунта за стенкой и "
    "перемещения верха",
    "The embedment {symbol} is chosen for equilibrium, fixity, the resistance behind the wall and the "
    "displacement of the top",
)(symbol=s.L)
_FIRST_TO_PASS = Text(
    "Расчёт, изложенный далее, повторён для глубин от 5 м с шагом 0,5 м; принята первая, при которой "
    "эти условия выполнены.",
    "The analysis that follows is repeated for depths from 5 m in steps of 0.5 m; the first that meets them is taken.",
)
_NONE_PASSES = Text(
    "Расчёт, изложенный далее, повторён для глубин от 5 м с шагом 0,5 м; ни одна не подошла, и принята последняя.",
    "The analysis that follows is repeated for depths from 5 m in steps of 0.5 m; none will do, and the last is taken.",
)
_NOT_FOUND = Text(
    "Глубина погружения не подобрана: условия не выполнены ни при одной глубине до {depth}. Нужны более жёсткая труба, "
    "анкеры или данные о более глубоких слоях.",
    "No embedment up to {depth} meets the conditions. A stiffer pipe, anchors or data on deeper layers are needed.",
)


def report_search(calc: Calculation, trials: Sequence[Trial]) -> None:
    calc.section(Text("Подбор глубины погружения", "Choice of the embedment"))
    last = trials[-1]
    calc.solved({s.L: last.values[s.L]}, _SEARCH, _FOUND, _NONE_PASSES if last.failed else _FIRST_TO_PASS)
    if last.failed:
        calc.warn(_NOT_FOUND(depth=Amount(calc[s.L], m)))
    columns = s.L, w.L_I, w.L_req_I, w.L_II, w.L_req_II, w.u, w.u_lim
    title = Text("Подбор глубины погружения", "Trials of the embedment")
    if len(trials) > _TRIALS_SHOWN:
        title = Text("Последние попытки подбора глубины погружения", "The last trials of the embedment")
    rows = calc.repeat("trials", title, Text("Попытка", "Trial"), *columns, _VERDICT)
    for number, trial in list(enumerate(trials, 1))[-_TRIALS_SHOWN:]:
        row = rows.add(number)
        row.put({symbol: trial.values[symbol] for symbol in columns if symbol in trial.values})
        faults = [_SHORT_NAMES[check] for check in trial.failed]
        row.note(_VERDICT, joined("; ", *faults) if faults else Text("подходит", "passes"))
