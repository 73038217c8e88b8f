"""Resultants on a plane, and its checks: overturning, contact, pressure and sliding."""

from collections.abc import Sequence
from typing import NamedTuple

from calcnote.calculations.core import (
    DERIVED,
    ELEMENTARY,
    LOST,
    READ,
    Calculation,
    Check,
    Formula,
    Source,
    Sum,
    Symbol,
    Text,
    absolute,
    cos,
    greatest,
    sin,
    tan,
)
from calcnote.calculations.core.drawing import Point
from calcnote.calculations.core.expression import Comparison
from calcnote.calculations.core.units import ONE, m

from .forces import WHOLE_FORCES, Force, Forces, M_i, add_up, beta
from .foundation import f, k_e, k_o_req, k_s_req, require_against_overturning, require_against_sliding
from .inputs import Combination, H_i, V_i
from .norm import SNIP, say_once
from .symbols import FORCE, MOMENT, B, E_af, E_p, N, T, U, c_0, e, sigma_adm, sigma_heel, sigma_max, sigma_toe

P = Symbol("P", FORCE, "сумма вертикальных сил без противодавления", "sum of the vertical forces without uplift")
T_d = Symbol("T_d", FORCE, "сумма сдвигающих горизонтальных сил", "sum of the driving horizontal forces")
T_h = Symbol(
    "T_h",
    FORCE,
    "сумма удерживающих горизонтальных сил без давления грунта перед стеной",
    "sum of the holding horizontal forces, without the earth pressure in front",
)
M_h = Symbol("M_h", MOMENT, "сумма удерживающих моментов", "sum of the holding moments")
M_o = Symbol("M_o", MOMENT, "сумма опрокидывающих моментов", "sum of the overturning moments")
M_af = Symbol("M_a,f", MOMENT, "момент активного давления с лицевой стороны", "moment of the active pressure in front")
M = Symbol("M", MOMENT, "момент всех сил относительно середины подошвы", "moment about the middle of the base")
k_o = Symbol("k_o", ONE, "коэффициент запаса устойчивости на опрокидывание", "factor of safety against overturning")
k_s = Symbol("k_s", ONE, "коэффициент запаса устойчивости на сдвиг", "factor of safety against sliding")
n_s = Symbol("n_s", ONE, "номер применяемой формулы норм", "number of the norm's formula that applies")
B_c = Symbol("B_c", m, "ширина сжатой части подошвы", "compressed width of the base")
R = Symbol("R", FORCE, "предельное сопротивление сдвигу", "ultimate resistance to sliding")
e_adm = Symbol("e_adm", m, "допускаемый эксцентриситет", "allowable eccentricity")

OVERTURNING_RULE = SNIP.formula("10", READ)
LINEAR_LAW = SNIP.formula("14", READ)
NO_TENSION = SNIP.addition("no-tension", DERIVED)
_SWITCH = SNIP.clause("3.12", READ)
_INCLINED = SNIP.addition("inclined-base", DERIVED)
_COMPRESSED_ON_SOIL = SNIP.convention("compressed-cohesion")
_BEARING_LIMIT = SNIP.convention("allowable-pressure")
_ECCENTRICITY = SNIP.clause("3.19", READ)
_FORMULAS = {number: SNIP.formula(str(number), READ) for number in (7, 8, 9, 11, 12)}

VERTICAL = Formula(P, Sum(V_i), ELEMENTARY)
DRIVING = Formula(T_d, Sum(H_i), ELEMENTARY)
HOLDING = Formula(T_h, Sum(absolute(H_i)), ELEMENTARY)
SHEAR = Formula(T, T_d - T_h - E_af, ELEMENTARY)
NORMAL = Formula(N, P - U, ELEMENTARY)
INCLINED_NORMAL = Formula(N, P * cos(beta) + T * sin(beta) - U, _FORMULAS[8])
HOLDING_MOMENT = Formula(M_h, Sum(M_i), OVERTURNING_RULE)
OVERTURNING_MOMENT = Formula(M_o, Sum(absolute(M_i)), OVERTURNING_RULE)
OVERTURNING_FACTOR = Formula(k_o, M_h / M_o, OVERTURNING_RULE)
FRONT_MOMENT = Formula(M_af, Sum(M_i), ELEMENTARY)
CENTRAL_MOMENT = Formula(M, N * B / 2 - M_h + M_o - M_af, ELEMENTARY)
ECCENTRICITY = Formula(e, M / N, ELEMENTARY)
AT_TOE = Formula(sigma_toe, N / B * (1 + 6 * e / B), LINEAR_LAW)
AT_HEEL = Formula(sigma_heel, N / B * (1 - 6 * e / B), LINEAR_LAW)
GREATER = Formula(sigma_max, greatest(sigma_toe, sigma_heel), LINEAR_LAW)
COMPRESSED_WIDTH = Formula(B_c, 3 * (B / 2 - absolute(e)), NO_TENSION)
TRIANGLE_PEAK = Formula(sigma_max, 2 * N / B_c, NO_TENSION)
RESISTANCE = Formula(R, N * f + E_p + c_0 * B_c, _FORMULAS[7])
INCLINED_RESISTANCE = Formula(R, N * f + E_p * cos(beta) + c_0 * B_c, _FORMULAS[8])
NET_FACTOR = Formula(k_s, R / T, _FORMULAS[7])
INCLINED_NET_FACTOR = Formula(k_s, R / (T * cos(beta) - P * sin(beta)), _FORMULAS[8])
GROSS_FACTOR = Formula(k_s, (R + T_h) / T_d, _FORMULAS[11])
INCLINED_GROSS_FACTOR = Formula(k_s, (R + T_h * cos(beta) + P * sin(beta)) / (T_d * cos(beta)), _FORMULAS[11])
USUAL_ECCENTRICITY = Formula(e_adm, B / 6, _ECCENTRICITY.but("limit", LOST))
GIVEN_ECCENTRICITY = Formula(e_adm, k_e * B, _ECCENTRICITY)

OVERTURNING = Check(
    "overturning", Text("Устойчивость на опрокидывание", "Overturning"), k_o >= k_o_req, SNIP.clause("3.9", READ)
)
CONTACT = Check(
    "contact",
    Text("Равнодействующая в пределах подошвы", "Resultant within the base"),
    absolute(M) < N * B / 2,
    NO_TENSION,
    detailing=True,
)
SLIDING = Check("sliding", Text("Устойчивость на сдвиг", "Sliding"), k_s >= k_s_req, SNIP.clause("3.4", READ))
ECCENTRICITY_CHECK = Check("eccentricity", Text("Эксцентриситет", "Eccentricity"), absolute(e) <= e_adm, _ECCENTRICITY)
BEARING = Check("bearing", Text("Давление на основание", "Bearing pressure"), sigma_max <= sigma_adm, _BEARING_LIMIT)

CHECKS = OVERTURNING, CONTACT, ECCENTRICITY_CHECK, BEARING, SLIDING
RESULTS = {
    "vertical_force": P,
    "uplift": U,
    "axial_force": N,
    "driving_force": T_d,
    "holding_moment": M_h,
    "overturning_moment": M_o,
    "overturning_factor": k_o,
    "sliding_factor": k_s,
    "sliding_formula": n_s,
    "eccentricity": e,
    "pressure_toe": sigma_toe,
    "pressure_heel": sigma_heel,
    "pressure_max": sigma_max,
    "passive_force": E_p,
}


class Plane(NamedTuple):
    rock: bool
    combination: Combination
    inclined: bool = False


def find_resultants(calc: Calculation, forces: Forces, plane: Plane) -> None:
    add_up(calc, VERTICAL, [force for force in (*forces.active, *forces.front_active) if force.vertical])
    add_up(calc, DRIVING, [force for force in forces.active if force.horizontal > 0])
    if holding := [force for force in forces.active if force.horizontal < 0]:
        add_up(calc, HOLDING, holding)
    if E_af not in calc and (front := [force for force in forces.front_active if force.horizontal]):
        add_up(calc, HOLDING.of({T_h: E_af}), front)
    calc.omit(*(symbol for symbol in (T_h, E_af, U) if not calc.get(symbol)))
    calc.compute_all(SHEAR, INCLINED_NORMAL if plane.inclined else NORMAL)


def sum_moments(calc: Calculation, forces: Sequence[Force], moment: Symbol = M_i) -> bool:
    """Whether anything overturns; the factor is then found."""
    add_up(calc, HOLDING_MOMENT.of({M_i: moment}), [force for force in forces if force.row[moment] > 0])
    if not add_up(calc, OVERTURNING_MOMENT.of({M_i: moment}), [force for force in forces if force.row[moment] < 0]):
        words = Text("Поэтому коэффициент запаса на опрокидывание не определяется", "So there is no factor to find")
        calc.say(words, OVERTURNING_RULE)
        return False
    calc.compute(OVERTURNING_FACTOR)
    return True


def check_overturning(calc: Calculation, forces: Forces, plane: Plane) -> None:
    calc.section(Text("Устойчивость на опрокидывание", "Overturning"))
    say_once(
        calc,
        Text(
            "Каждая сила относится к удерживающим или опрокидывающим целиком, по знаку своего момента; давление грунта "
            "с лицевой стороны не учитывается",
            "Each force counts as holding or overturning as a whole, by the sign of its moment; the earth pressure in "
            "front is left out",
        ),
        WHOLE_FORCES,
    )
    if not sum_moments(calc, [*forces.active, *forces.uplift]):
        return
    if plane.rock:
        require_against_overturning(calc, plane.combination)
        calc.check(OVERTURNING)
    else:
        words = Text(
            "На нескальном основании опрокидывание не проверяется; коэффициент приведён для сведения",
            "On soil, overturning is not checked; the factor is given for information",
        )
        say_once(calc, words, OVERTURNING.source)


def check_pressures(calc: Calculation, forces: Forces, plane: Plane) -> bool:
    """Whether the base is in contact at all."""
    calc.section(Text("Давление на основание", "Pressure on the foundation"))
    if forces.front_active:
        add_up(calc, FRONT_MOMENT, forces.front_active)
    else:
        calc.omit(M_af)
    calc.compute(CENTRAL_MOMENT)
    if not calc.check(CONTACT):
        calc.say(
            Text(
                "Равновесие стены на основании невозможно, поэтому остальные проверки не выполняются",
                "The wall cannot be in equilibrium on its base, so the other checks are not made",
            )
        )
        return False
    calc.compute_all(ECCENTRICITY, AT_TOE, AT_HEEL)
    if is_wholly_compressed(calc):
        calc.compute(GREATER)
    else:
        calc.compute_all(COMPRESSED_WIDTH, TRIANGLE_PEAK)
    if not plane.rock:
        check_eccentricity(calc)
    if sigma_adm in calc:
        calc.check(BEARING)
    return True


def is_wholly_compressed(calc: Calculation) -> bool:
    whole = Text("подошва сжата по всей ширине", "the whole base is compressed")
    opens = Text(
        "часть подошвы отрывается, и эпюра принимается треугольной",
        "a part of the base lifts, and the diagram is a triangle",
    )
    return calc.holds(absolute(e) <= B / 6, LINEAR_LAW, "kern", whole, opens)


def limit_eccentricity(calc: Calculation) -> None:
    by_default = Text(
        "Допускаемый эксцентриситет в доступном тексте норм не читается и принят из условия отсутствия растяжения",
        "The allowable eccentricity is illegible in the available text, and is taken as that without tension",
    )
    if k_e in calc:
        calc.compute(GIVEN_ECCENTRICITY)
    else:
        calc.compute(USUAL_ECCENTRICITY, lead=by_default)


def check_eccentricity(calc: Calculation) -> None:
    if e_adm not in calc:
        limit_eccentricity(calc)
    calc.check(ECCENTRICITY_CHECK)


def contact_diagram(calc: Calculation) -> list[Point]:
    """Offsets with their pressures, without tension."""
    width = calc[B]
    if B_c not in calc:
        return [(0, calc[sigma_toe]), (width, calc[sigma_heel])]
    if calc[e] > 0:
        return [(0, calc[sigma_max]), (calc[B_c], 0), (width, 0)]
    return [(0, 0), (width - calc[B_c], 0), (width, calc[sigma_max])]


def check_sliding(calc: Calculation, plane: Plane) -> None:
    if calc[T] < 0:
        calc.warn(
            Text(
                "Горизонтальные силы прижимают стену к засыпке. Сдвиг в эту сторону не проверен; отпор засыпки "
                "определяется отдельным расчётом.",
                "The horizontal forces push the wall into the backfill. Sliding that way is not checked; the reaction "
                "of the backfill takes a calculation of its own.",
            ),
            SNIP.clauses("2.4, 2.8", READ),
        )
    if not calc[T_d]:
        calc.say(
            Text("Сдвигающих сил нет, и сдвиг не проверяется", "No force drives the wall, so sliding is not checked")
        )
        return
    mostly_driving = calc.holds(
        _switch(plane),
        _SWITCH.using(_INCLINED) if plane.inclined else _SWITCH,
        "holding-share",
        Text("удерживающие силы вычитаются из сдвигающих", "the holding forces are taken from the driving ones"),
        Text("удерживающие силы прибавляются к сопротивлению", "the holding forces are added to the resistance"),
    )
    if mostly_driving:
        number, factor = 9 if plane.rock else 8 if plane.inclined else 7, (NET_FACTOR, INCLINED_NET_FACTOR)
    else:
        number, factor = 12 if plane.rock else 11, (GROSS_FACTOR, INCLINED_GROSS_FACTOR)
    calc.adopt(n_s, number, _SWITCH)
    source = _source_of(number, plane)
    if not calc[c_0]:
        calc.omit(c_0)
    resistance = INCLINED_RESISTANCE if plane.inclined and calc.get(E_p) else RESISTANCE
    calc.omit(*([] if calc.get(E_p) else [E_p]))
    if B_c not in calc:
        calc.compute(resistance.of({B_c: B}).cited(source))
    else:
        calc.compute(resistance.cited(source if plane.rock or not calc[c_0] else source.using(_COMPRESSED_ON_SOIL)))
    calc.compute(factor[plane.inclined].cited(source))
    require_against_sliding(calc, plane.combination)
    calc.check(SLIDING)


def _switch(plane: Plane) -> Comparison:
    return (T_h + E_af + P * tan(beta) if plane.inclined else T_h + E_af) <= 0.5 * T_d


def _source_of(number: int, plane: Plane) -> Source:
    return _FORMULAS[number].using(_INCLINED) if plane.inclined and number != 8 else _FORMULAS[number]
