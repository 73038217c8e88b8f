"""The capacity of a footing under an eccentric load (7.2.12), and against sliding (7.2.14)."""

from functools import partial

from calcnote.calculations.core import (
    ELEMENTARY,
    READ,
    RECALLED,
    Calculation,
    Check,
    Formula,
    Number,
    Symbol,
    Text,
    absolute,
    aside,
    greatest,
    tan,
)
from calcnote.calculations.core.units import ONE, kN, m

from ..bearing import working_factor
from ..norm import SP22, SP25
from ..stress_factors import a, b
from ..symbols import F_c, F_u, gamma_c, gamma_n, gamma_t
from .inputs import FootingInGround, M_a, M_b, Q, c, phi
from .resistance import R, R_step, h_af

M_af = Symbol("M_af", kN * m, "момент, воспринимаемый силами смерзания", "moment carried by adfreeze")
e_a = Symbol("e_a", m, "эксцентриситет вдоль длины подошвы", "eccentricity along the length")
e_b = Symbol("e_b", m, "эксцентриситет вдоль ширины подошвы", "eccentricity along the width")
a_r = Symbol("a'", m, "приведённая длина подошвы", "reduced length of the base")
b_r = Symbol("b'", m, "приведённая ширина подошвы", "reduced width of the base")
share = Symbol("m", ONE, "доля сил смерзания, занятая моментом", "share of the adfreeze that the moment uses")
F_R = Symbol("F_R", kN, "сопротивление под подошвой", "resistance under the base")
F_af = Symbol("F_af", kN, "сила смерзания по граням ступени", "adfreeze force on the step")
Q_adm = Symbol("Q_adm", kN, "допускаемая сдвигающая сила", "allowable sliding force")

_CAPACITY = SP25.formula("7.2", READ)
_ECCENTRIC = SP25.clause("7.2.12", READ)
_SHARE = SP25.convention("adfreeze-share")
_REDUCED = SP22.part("reduced-base", Text("приведённые размеры подошвы", "reduced base"), RECALLED)
_SLIDING = SP22.part("sliding", Text("расчёт на плоский сдвиг", "sliding"), RECALLED)
_NOTHING = Number(0)

MAGNITUDES = {load: Formula(load, absolute(load), ELEMENTARY) for load in (M_a, M_b, Q)}
TWO_WAY_MOMENT = Formula(M_af, gamma_t * gamma_c * R_step * h_af * a * b, SP25.formula("7.14", READ))
ONE_WAY_MOMENT = Formula(M_af, gamma_t * gamma_c * R_step * h_af * a * (b + 0.5 * a), SP25.formula("7.15", READ))
ECCENTRICITIES = {
    M_a: Formula(e_a, (M_a - M_af) / F_c, SP25.formula("7.12", READ), at_least=_NOTHING),
    M_b: Formula(e_b, (M_b - M_af) / F_c, SP25.formula("7.13", READ), at_least=_NOTHING),
}
REDUCED_SIDES = {
    M_a: Formula(a_r, a - 2 * e_a, _REDUCED, at_least=_NOTHING),
    M_b: Formula(b_r, b - 2 * e_b, _REDUCED, at_least=_NOTHING),
}
SHARE = Formula(share, M_a / M_af, _SHARE, at_most=Number(1))
TWO_WAY_SHARE = Formula(share, greatest(M_a, M_b) / M_af, _SHARE, at_most=Number(1))
BASE_FORCE = Formula(F_R, R * a * b, _CAPACITY)
STEP_FORCE = Formula(F_af, R_step * 2 * (a + b) * h_af, _CAPACITY)
STEP_FORCE_LEFT = Formula(F_af, (1 - share) * R_step * 2 * (a + b) * h_af, _CAPACITY.using(_SHARE))
CAPACITY = Formula(F_u, gamma_t * gamma_c * (F_R + F_af), _CAPACITY)
SLIDING_CAPACITY = Formula(Q_adm, 0.9 * (F_c * tan(phi) + c * a * b) / gamma_n, _SLIDING)

SLIDING = Check("sliding", Text("Сдвиг по подошве", "Sliding on the base"), Q <= Q_adm, SP25.clause("7.2.14", READ))


def capacity(calc: Calculation, task: FootingInGround) -> None:
    calc.section(Text("Несущая способность", "Bearing capacity"))
    working_factor(calc, task, partial(_factor_of_bedding, calc, task.footing.on_fill))
    moments = [moment for moment in (M_a, M_b) if calc[moment]]
    for moment in moments:
        _drop_sign(calc, moment)
    _adfreeze_moment(calc, moments)
    for moment, eccentricity in ECCENTRICITIES.items():
        if moment not in moments:
            calc.adopt(eccentricity.symbol, 0, _ECCENTRIC, Text("в отсутствие момента", "without a moment"))
        elif calc.compute(eccentricity) > 0:
            calc.compute(REDUCED_SIDES[moment])
    calc.compute(_on_reduced_base(calc, BASE_FORCE))
    if not calc[R_step]:
        calc.omit(F_af)
    elif moments:
        calc.compute_all(TWO_WAY_SHARE if len(moments) > 1 else SHARE.of({M_a: moments[0]}), STEP_FORCE_LEFT)
    else:
        calc.compute(STEP_FORCE)
    calc.compute(CAPACITY)


def check_sliding(calc: Calculation) -> None:
    calc.section(Text("Сдвиг по подошве", "Sliding on the base"))
    _drop_sign(calc, Q)
    calc.compute(_on_reduced_base(calc, SLIDING_CAPACITY))
    calc.check(SLIDING)


def _factor_of_bedding(calc: Calculation, on_fill: bool, symbol: Symbol) -> None:
    bedding = Text("на подсыпке", "on a fill") if on_fill else Text("на естественном основании", "on natural ground")
    reason = Text("(столбчатый фундамент {bedding})", "(a footing {bedding})")
    calc.adopt(symbol, 0.9 if on_fill else 1, SP25.table("7.2", READ), reason(bedding=bedding))


def _drop_sign(calc: Calculation, load: Symbol) -> None:
    if calc[load] < 0:
        lead = Text("Знак нагрузки {load} не имеет значения", "The sign of {load} does not matter")
        calc.compute(MAGNITUDES[load], lead=lead(load=load))


def _adfreeze_moment(calc: Calculation, moments: list[Symbol]) -> None:
    if not moments or not calc[R_step]:
        reason = (
            Text("без смерзания", "without adfreeze")
            if moments
            else Text("при центральной нагрузке", "under a central load")
        )
        calc.adopt(M_af, 0, _ECCENTRIC, aside(reason))
        calc.omit(M_af)
    elif len(moments) > 1:
        calc.compute(TWO_WAY_MOMENT)
    else:
        calc.compute(ONE_WAY_MOMENT if moments == [M_a] else ONE_WAY_MOMENT.of({a: b, b: a}))


def _on_reduced_base(calc: Calculation, formula: Formula) -> Formula:
    return formula.of({side: reduced for side, reduced in ((a, a_r), (b, b_r)) if reduced in calc})
