"""The curvature of a section in service. The moment at bonding acts on the bare section, the rest on the whole."""

from collections.abc import Iterator

from calcnote.calculations.concrete import SP52, ConcreteClass, Duration, E_b, E_s, R_b_ser
from calcnote.calculations.concrete.service import CREEP, LONG_TERM_STRAIN, Humidity, phi_cr
from calcnote.calculations.core import RECALLED, Calculation, Formula, Rows, Symbol, Text, joined, least
from calcnote.calculations.core.units import ONE, MPa, kN, m

from . import elastic, service
from .elastic import E_red, I_crc, I_red, alpha, alpha_f, alpha_s2, y_c
from .service import STAGES, InService, M, M_l, psi_s, psi_sl
from .symbols import M_0, A_f, x

_STIFFNESS, _CURVATURE = kN * m**2, m**-1

E_b1 = Symbol("E_b1", MPa, "модуль деформации бетона", "deformation modulus of the concrete")
E_short = Symbol(
    "E_b1,sh", MPa, "модуль деформации бетона при непродолжительной нагрузке", "short-term modulus of the concrete"
)
E_long = Symbol("E_b1,l", MPa, "то же при продолжительной нагрузке", "the same under long-term load")
eps_red = Symbol(
    "epsilon_b1,red",
    ONE,
    "приведённая деформация бетона при продолжительной нагрузке",
    "long-term reduced strain of the concrete",
)
E_red_long = Symbol(
    "E_b,red,l",
    MPa,
    "приведённый модуль бетона при продолжительной нагрузке",
    "long-term reduced modulus of the concrete",
)
D_u = Symbol("D_u", _STIFFNESS, "жёсткость сечения без трещин", "stiffness of the uncracked section")
D = Symbol("D", _STIFFNESS, "изгибная жёсткость сечения", "bending stiffness of the section")
D_0 = Symbol("D_0", _STIFFNESS, "жёсткость сечения без ФАС", "stiffness of the section without the FRP")
D_short = Symbol("D_sh", _STIFFNESS, "жёсткость при непродолжительной нагрузке", "short-term stiffness")
kappa_1 = Symbol(
    "kappa_1",
    _CURVATURE,
    "кривизна от непродолжительного действия полной нагрузки",
    "curvature under the short-term action of the whole load",
)
kappa_2 = Symbol(
    "kappa_2",
    _CURVATURE,
    "кривизна от непродолжительного действия постоянных и длительных нагрузок",
    "curvature under the short-term action of the permanent and long-term loads",
)
kappa_l = Symbol(
    "kappa_lt",
    _CURVATURE,
    "кривизна от продолжительного действия постоянных и длительных нагрузок",
    "curvature under the long-term action of the permanent and long-term loads",
)
kappa = Symbol("kappa", _CURVATURE, "полная кривизна", "total curvature")

OF_STATES = {
    number: {
        D: Symbol(f"D_{number}", _STIFFNESS, f"жёсткость в состоянии {number}", f"stiffness in state {number}"),
        D_0: Symbol(
            f"D_{number},0",
            _STIFFNESS,
            f"жёсткость в состоянии {number} без ФАС",
            f"stiffness in state {number}, without the FRP",
        ),
    }
    for number in (1, 2, 3)
}

_UNCRACKED = SP52.clause("7.3.10", RECALLED)
_CRACKED = SP52.clause("7.3.11", RECALLED)

MODULI = {
    Duration.short: Formula(E_short, 0.85 * E_b, _UNCRACKED),
    Duration.long: Formula(E_long, E_b / (1 + phi_cr), _UNCRACKED),
}
UNCRACKED_STIFFNESS = Formula(D_u, E_b1 * I_red, _UNCRACKED)
LONG_TERM_MODULUS = Formula(E_red_long, R_b_ser / eps_red, _CRACKED)
STIFFENED_BARS = Formula(alpha_s2, E_s / (psi_s * E_red), _CRACKED)
CRACKED_STIFFNESS = Formula(D, least(E_red * I_crc, D_u), _CRACKED)
IN_STAGES = Formula(kappa_l, M_0 / D_0 + (M_l - M_0) / D, SP52.clause("7.3.9", RECALLED).using(STAGES))
TOTAL_UNCRACKED = Formula(kappa, kappa_l + (M - M_l) / D_short, SP52.formula("7.28", RECALLED))
TOTAL_CRACKED = Formula(kappa, kappa_1 - kappa_2 + kappa_l, SP52.formula("7.29", RECALLED))

_BY_HUMIDITY = Text("с учётом влажности воздуха", "for the humidity of the air")
_WITH, _WITHOUT = Text("с ФАС", "with FRP"), Text("без ФАС", "without FRP")
Stiffnesses = dict[tuple[Duration, bool], float]  # by the duration, and whether the FRP is left out


def _stages(rows: Rows, member: InService, name: object, with_bare: bool = True) -> Iterator[tuple[bool, Calculation]]:
    """A row for the section as it is and, if it matters, one for the bare section."""
    for bare in (False, True) if member.staged and with_bare else (False,):
        row = rows.add(joined(", ", name, _WITHOUT if bare else _WITH) if member.staged else name)
        if bare:
            row.omit(A_f)
        yield bare, row


def uncracked_stiffness(
    calc: Calculation, member: InService, grade: ConcreteClass, humidity: Humidity, cracked: bool
) -> Stiffnesses:
    calc.section(Text("Жёсткость сечения без трещин", "Stiffness of the uncracked section"))
    calc.look_up(phi_cr, CREEP, humidity, grade, lead=_BY_HUMIDITY)
    calc.compute_all(*MODULI.values())
    title, item = (
        Text("Жёсткость сечения без трещин", "Stiffness of the uncracked section"),
        Text("Действие нагрузки", "Load"),
    )
    rows = calc.repeat("uncracked", title, item, E_b1, alpha, alpha_f, y_c, I_red, D_u)
    found = {}
    for duration in (Duration.long, Duration.short):
        for bare, row in _stages(rows, member, duration, with_bare=cracked or duration is Duration.long):
            row.put({E_b1: calc[MODULI[duration].symbol]})
            elastic.modular_ratios(row, member.frp is not None and not bare, {E_b: E_b1})
            elastic.uncracked_section(row, {})
            found[duration, bare] = row.compute(UNCRACKED_STIFFNESS)
    return found


def without_cracks(calc: Calculation, stiffness: Stiffnesses) -> None:
    calc.section(Text("Кривизна", "Curvature"))
    part = calc.part("uncracked-curvature")
    part.put({D_0 if bare else D: value for (duration, bare), value in stiffness.items() if duration is Duration.long})
    part.put({D_short: stiffness[Duration.short, False]})
    part.compute_all(IN_STAGES, TOTAL_UNCRACKED)
    part.export(kappa_l, kappa)


def with_cracks(calc: Calculation, member: InService, humidity: Humidity, uncracked: Stiffnesses) -> None:
    calc.section(Text("Жёсткость и кривизна на участке с трещинами", "Stiffness and curvature with cracks"))
    calc.look_up(eps_red, LONG_TERM_STRAIN, humidity, lead=_BY_HUMIDITY)
    calc.compute_all(LONG_TERM_MODULUS, service.UNEVEN_STRAIN, service.UNEVEN_STRAIN_LONG)
    calc.say(
        Text(
            "Жёсткость определяется для трёх состояний: 1 — непродолжительное действие полной нагрузки; 2 — "
            "непродолжительное и 3 — продолжительное действие постоянных и длительных нагрузок. Она принимается не "
            "больше жёсткости сечения без трещин",
            "The stiffness is found for three states: 1, the short-term action of the whole load; 2, the short-term "
            "and 3, the long-term action of the permanent and long-term loads. It is never taken above that of the "
            "uncracked section",
        ),
        _CRACKED,
    )
    title = Text("Жёсткость сечения с трещиной", "Stiffness of the cracked section")
    rows = calc.repeat("states", title, Text("Состояние", "State"), E_red, psi_s, x, I_crc, D_u, D)
    states = ((kappa_1, M, Duration.short), (kappa_2, M_l, Duration.short), (kappa_l, M_l, Duration.long))
    part = calc.part("cracked-curvature")
    for number, (_, moment, duration) in enumerate(states, 1):
        modulus, uneven = E_red if duration is Duration.short else E_red_long, psi_s if moment is M else psi_sl
        for bare, row in _stages(rows, member, number):
            row.put({E_red: calc[modulus], psi_s: calc[uneven], D_u: uncracked[duration, bare]})
            elastic.modular_ratios(row, member.frp is not None and not bare, service.AT_A_CRACK)
            row.compute(STIFFENED_BARS)
            elastic.cracked_section(row, {})
            part.put({OF_STATES[number][D_0 if bare else D]: row.compute(CRACKED_STIFFNESS)})
    for number, (result, moment, _) in enumerate(states, 1):
        part.compute(IN_STAGES.of({kappa_l: result, M_l: moment, **OF_STATES[number]}))
        part.export(result)
    calc.compute(TOTAL_CRACKED)
