"""The bearing capacity of a pile (7.2)."""

from functools import partial

from calcnote.calculations.core import READ, Calculation, Formula, Symbol, Text, aside

from ..bearing import working_factor
from ..layers import Layer, Stratum
from ..norm import SP25
from ..symbols import F_u, gamma_c, gamma_t
from .inputs import D_h, Grout, Installation, Pile, PileInGround
from .shaft import CAPACITY, F_af, F_th
from .tip import F_R

_T72 = SP25.table("7.2", READ)
_STRONGER = SP25.convention("stronger-grout")

BEARING_CAPACITY = Formula(F_u, gamma_t * gamma_c * (F_R + F_af + F_th), CAPACITY)

_GROUT_RANKS = {Grout.clay: 1, Grout.sand: 2, Grout.lime_sand: 3}


def capacity(calc: Calculation, task: PileInGround, frozen: list[Stratum]) -> None:
    calc.section(Text("Несущая способность", "Bearing capacity"))
    working_factor(calc, task, partial(factor_of_installation, calc, task, frozen))
    calc.compute(BEARING_CAPACITY)


def factor_of_installation(calc: Calculation, task: PileInGround, frozen: list[Stratum], symbol: Symbol) -> None:
    pile = task.pile
    wide = Text("лидерная скважина широкая", "the pilot hole is wide")
    narrow = Text("лидерная скважина узкая", "the pilot hole is narrow")
    if task.structure.is_bridge:
        calc.adopt(symbol, 1, SP25.clause("12.13", READ), Text("для опор мостов", "for a bridge"))
    elif pile.grouted and all(_grout_is_stronger(pile, stratum.layer) for stratum in frozen):
        stronger = Text("при растворе прочнее вмещающих грунтов", "for a grout stronger than the soil")
        calc.adopt(symbol, 1.1, _T72.using(_STRONGER), stronger)
    elif pile.installation is Installation.bored_driven and calc.holds(
        D_h >= 0.8 * pile.size, _T72, "wide-pilot", wide, narrow
    ):
        calc.adopt(symbol, 0.9, _T72, aside(pile.installation))
    else:
        equal = [Text("раствор не прочнее грунта", "the grout no stronger than the soil")] * pile.grouted
        calc.adopt(symbol, 1, _T72.using(_STRONGER) if pile.grouted else _T72, aside(pile.installation, *equal))


def _grout_is_stronger(pile: Pile, layer: Layer) -> bool:
    if pile.grout_adfreeze is not None or layer.saline or layer.adfreeze_resistance is not None:
        return False
    rank = 0 if layer.organic else 1 if layer.soil.clayey else 2
    return _GROUT_RANKS.get(pile.grout, 0) > rank
