"""The design load, and the check of bearing capacity (7.1)."""

from collections.abc import Callable

from calcnote.calculations.core import (
    ELEMENTARY,
    READ,
    RECALLED,
    Calculation,
    Check,
    Formula,
    Linear,
    Named,
    Symbol,
    Table,
    Text,
    compare,
    greatest,
)
from calcnote.calculations.core.units import ONE, hour, kN

from .inputs import LoadedGround, Responsibility, gamma_c0
from .norm import PACKAGE, SP22, SP25
from .symbols import F, F_c, F_s, F_u, G, gamma_c, gamma_n, t_s

n_t = Symbol(
    "n_t",
    ONE,
    "коэффициент повышения сопротивлений при кратковременной нагрузке",
    "factor of resistance to short-term load",
)
F_adm = Symbol("F_adm", kN, "допускаемая нагрузка на основание", "allowable load on the base")
k_u = Symbol("k_u", ONE, "коэффициент использования несущей способности", "utilisation of the capacity")

_CONDITION = SP25.formula("7.1", READ)
_RAISED = SP25.clause("7.2.4", READ)
_BRIDGES = SP25.clause("12.13", READ)
_SHORT_TERM = SP25.convention("short-term-load")
_IMPORTANCE = SP22.clause("5.7.2", RECALLED)

SHORT_LOAD = Table(PACKAGE, "short-load", SP25.table("7.1", READ), ONE, Linear(hour, below="hold"))
TRAFFIC = Table(PACKAGE, "factors/bridge_traffic", _BRIDGES, ONE, Named())
RELIABILITY = Table(PACKAGE, "factors/reliability", _IMPORTANCE, ONE, Named())

RAISED_FACTOR = Formula(gamma_c, gamma_c0 * (F_c + G) / greatest((F_c + G) / 1.2, F_c + G - F_s), _RAISED)
PLAIN_FACTOR = Formula(gamma_c, gamma_c0, _RAISED)
LOAD = Formula(F, F_c + G, _CONDITION)
REDUCED_LOAD = Formula(F, F_c + G - F_s + F_s / n_t, _SHORT_TERM)
ALLOWABLE_LOAD = Formula(F_adm, F_u / gamma_n, _CONDITION)
UTILISATION = Formula(k_u, F / F_adm, ELEMENTARY)

BEARING = Check(
    "bearing", Text("Несущая способность основания", "Bearing capacity of the base"), F <= F_adm, _CONDITION
)

_LONGEST_SHORT_LOAD = 24 * hour.factor


def working_factor(calc: Calculation, ground: LoadedGround, tabulated: Callable[[Symbol], object]) -> None:
    """`tabulated` gives the factor of the foundation type to the symbol that it is passed."""
    raised = ground.factors.raise_gamma_c
    if gamma_c0 not in calc:
        tabulated(gamma_c0 if raised else gamma_c)
    if gamma_c0 in calc:
        calc.compute(RAISED_FACTOR if raised else PLAIN_FACTOR)
    if raised:
        settlement = Text(
            "Коэффициент $gamma_c$ повышен, поэтому необходим расчёт основания по деформациям",
            "The factor $gamma_c$ is raised, so the settlement must be checked",
        )
        calc.warn(settlement, _RAISED)


def check_bearing(calc: Calculation, ground: LoadedGround) -> None:
    load = ground.load
    if load.bridge_traffic:
        calc.look_up(n_t, TRAFFIC, load.bridge_traffic)
    elif load.duration is not None and compare(load.duration, ">", _LONGEST_SHORT_LOAD):
        calc.adopt(n_t, 1, SHORT_LOAD.source, Text("длительностью более 24 ч", "lasting over 24 h"))
    elif load.duration is not None:
        calc.look_up(n_t, SHORT_LOAD, t_s)
    calc.compute(REDUCED_LOAD if n_t in calc else LOAD)
    if gamma_n not in calc and ground.structure.is_bridge:
        calc.adopt(gamma_n, 1.4, _BRIDGES, Text("для опор мостов", "for a bridge"))
    check_design_load(calc, ground.responsibility)


def check_design_load(calc: Calculation, responsibility: Responsibility) -> None:
    """Condition (7.1) for the F and F_u that are known."""
    if gamma_n not in calc:
        calc.look_up(gamma_n, RELIABILITY, responsibility)
    if calc.compute(ALLOWABLE_LOAD) > 0:
        calc.compute(UTILISATION)
    calc.check(BEARING)
