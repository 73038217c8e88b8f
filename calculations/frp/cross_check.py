"""Compares a limit-force design with the deformation model, and with later rules on debonding."""

from calcnote.calculations.core import (
    ELEMENTARY,
    READ,
    Calculation,
    Formula,
    Refusal,
    Symbol,
    Text,
    compare,
    greatest,
    in_percent,
)
from calcnote.calculations.core.units import ONE, mm

from . import debonding
from . import model_steps as steps
from .deformation_model import Limit, SectionModel, State
from .inputs import BentMember
from .norm import GUIDE
from .symbols import M_0, MOMENT, M, eps_bi, eps_fu, kappa, sigma_f, sigma_s, sigma_sc, x

x_n = Symbol("x_n", mm, "глубина нейтральной оси", "depth of the neutral axis")
M_in = Symbol("M_in", MOMENT, "момент внутренних сил", "internal moment")
M_dm = Symbol("M_dm", MOMENT, "предельный момент по деформационной модели", "ultimate moment by the deformation model")
M_dm0 = Symbol(
    "M_dm,0",
    MOMENT,
    "предельный момент сечения без усиления по деформационной модели",
    "ultimate moment of the bare section by the deformation model",
)
delta_dm = Symbol(
    "delta_dm",
    ONE,
    "превышение расчётного момента над предельным по деформационной модели",
    "excess of the design moment over the model's capacity",
)

DEBONDING_CAPACITY = Formula(debonding.M_fd, greatest(debonding.M_d, M_dm0), debonding.WITH_DEBONDING)
EXCESS = Formula(delta_dm, M / M_dm - 1, ELEMENTARY)

_LIMITS: dict[Limit, Text] = {
    "concrete": Text("бетон", "concrete"),
    "steel": Text("арматура", "steel"),
    "frp": Text("ФАС", "FRP"),
}
_GOVERNS = Text("Предел", "Limit")
_COLUMNS = (kappa, x_n, steps.N_b, steps.z_b, sigma_s, sigma_sc, sigma_f)


def cross_check(calc: Calculation, member: BentMember, strain_given: bool) -> None:
    calc.section(Text("Сопоставление с деформационной моделью", "Comparison with the deformation model"))
    try:
        model = steps.section_model(calc, member, steps.CONCRETE_LIMIT, steps.STEEL_LIMIT)
        bare_state = steps.bare_limit(calc, model)
    except Refusal as refusal:
        not_run = Text(
            "Сопоставление с деформационной моделью и оценка отслаивания не выполнены: {why}.",
            "The comparison with the deformation model and the debonding estimate were not made: {why}.",
        )
        calc.say(not_run(why=refusal.message))
        calc.warn(not_run(why=refusal.message))
    else:
        steps.describe_diagrams(calc)
        calc.adopt(steps.eps_b2, model.concrete_limit, steps.LIMIT_STRAINS)
        calc.adopt(steps.eps_s2, model.steel_limit, steps.USUAL_STEEL_LIMIT)
        debonding.debonding_strain(calc)
        _show_states(calc, member, model, bare_state, preloaded=calc[M_0] > 0 and not strain_given)
        _warn_of_model(calc)
        debonding.warn_of_debonding(calc)
    debonding.warn_of_anchorage(calc)


def _show_states(
    calc: Calculation, member: BentMember, model: SectionModel, bare_state: State, preloaded: bool
) -> None:
    scope = calc.part("model")
    at_bonding = model.under(calc[M_0], bare_state) if preloaded else None
    if at_bonding:
        bonding = scope.part("bonding")
        statement = Text("{state}; усилия в нём даны ниже в таблице", "{state}; its forces are tabulated below")
        found = {x_n: at_bonding.depth, kappa: at_bonding.curvature}
        bonding.solved(found, steps.EQUILIBRIUM, statement(state=steps.AT_BONDING), steps.METHOD)
        by_model = Text("{strain} по деформационной модели", "{strain} by the deformation model")
        bonding.compute(steps.INITIAL_STRAIN.of({x: x_n}), lead=by_model(strain=eps_bi.meaning))
        bonding.export(eps_bi)
    scope.say(
        Text(
            "Полностью приведено предельное состояние усиленного сечения; остальные состояния рассчитаны так же",
            "The ultimate state of the strengthened section is written out; the other states are worked alike",
        )
    )
    rows = scope.repeat(
        "states",
        Text("Состояния сечения по деформационной модели", "States of the section by the deformation model"),
        Text("Состояние", "State"),
        _GOVERNS,
        *_COLUMNS,
        M_in,
    )
    for label, limit in (
        (Text("с усилением", "strengthened"), eps_fu),
        (Text("отслаивание", "debonding"), debonding.eps_fd),
        (Text("без усиления", "bare"), None),
    ):
        row, frp = rows.add(label), steps.bonded(scope, limit) if limit else None
        state, statement = (
            (model.ultimate(frp), steps.AT_LIMIT(limit=limit)) if frp else (bare_state, steps.AT_BARE_LIMIT)
        )
        _show_row(row, member, state, statement, with_frp=frp is not None, in_full=len(rows) == 1)
        row.note(_GOVERNS, _LIMITS[steps.governing_limit(model, state, frp)])
    if at_bonding:
        row = rows.add(Text("при наклейке", "at bonding"))
        _show_row(row, member, at_bonding, steps.AT_BONDING, with_frp=False, in_full=False)
    rows[0].export(M_dm)
    scope.export(M_dm)
    limited = calc.part("debonding")
    limited.put({debonding.M_d: rows[1][M_in], M_dm0: rows[2][M_in]})
    limited.compute(DEBONDING_CAPACITY)
    limited.export(debonding.M_fd)


def _show_row(
    row: Calculation, member: BentMember, state: State, statement: Text, with_frp: bool, in_full: bool
) -> None:
    """Only the first state is written out: the model is a comparison here, and has a kind of its own."""
    work = row if in_full else row.trial()
    steps.show_state(work, member, state, statement, (x_n, M_dm), with_frp)
    absent = {sigma_f: not with_frp, sigma_sc: member.compression_bars is None}
    row.put({M_in: work[M_dm], **{symbol: work[symbol] for symbol in _COLUMNS if not absent.get(symbol)}})


def _warn_of_model(calc: Calculation) -> None:
    if compare(calc[M], ">", calc[M_dm]):
        exceeded = Text(
            "Расчётный момент на {excess} больше предельного по деформационной модели, {capacity}. Она является "
            "основным методом Руководства; расчёт по предельным усилиям обычно даёт большее значение.",
            "The design moment is {excess} above the capacity by the deformation model, {capacity}. That model is the "
            "Guide's primary method; limit forces usually give more.",
        )
        calc.warn(
            exceeded(excess=in_percent(calc.compute(EXCESS)), capacity=calc.show(M_dm)), GUIDE.clause("4.1", READ)
        )
