"""Later practice on debonding and on the ends of the composite. It gives warnings, never a verdict."""

from calcnote.calculations.core import (
    CONFIRMED,
    DERIVED,
    ELEMENTARY,
    READ,
    Calculation,
    Formula,
    Symbol,
    Text,
    compare,
    in_percent,
    sqrt,
)
from calcnote.calculations.core.units import ONE

from .advice import CYLINDER_STRENGTH, DEVELOPMENT_LENGTH, f_c, l_df
from .norm import ACI, GUIDE
from .symbols import MOMENT, K, M, eps_fu

eps_fd = Symbol("epsilon_fd", ONE, "деформация ФАС при отслаивании", "debonding strain of the FRP")
M_d = Symbol("M_d", MOMENT, "момент в начале отслаивания", "moment as debonding starts")
M_fd = Symbol("M_fd", MOMENT, "предельный момент с учётом отслаивания", "ultimate moment limited by debonding")
delta_fd = Symbol(
    "delta_fd",
    ONE,
    "превышение расчётного момента над моментом отслаивания",
    "excess of the design moment over the debonding one",
)

WITH_DEBONDING = GUIDE.addition("debonding-capacity", DERIVED)
_DEBONDING = ACI.part("debonding", Text("деформация отслаивания", "debonding strain"), CONFIRMED)

DEBONDING_STRAIN = Formula(eps_fd, 0.41 * sqrt(f_c / K), _DEBONDING, at_most=eps_fu, holds_in="si")
EXCESS = Formula(delta_fd, M / M_fd - 1, ELEMENTARY)

_DETAILING_ANCHORAGE = 0.1


def debonding_strain(calc: Calculation) -> None:
    calc.compute_all(CYLINDER_STRENGTH, DEBONDING_STRAIN)


def warn_of_debonding(calc: Calculation) -> None:
    if compare(calc[M], ">", calc[M_fd]):
        debonds = Text(
            "Расчётный момент на {excess} больше предельного с учётом отслаивания, {capacity}: решение опирается на "
            "деформацию ФАС, которую более поздняя практика не допускает.",
            "The design moment is {excess} above the capacity limited by debonding, {capacity}: the design relies on "
            "a bond strain that later practice no longer allows.",
        )
        calc.warn(debonds(excess=in_percent(calc.compute(EXCESS)), capacity=calc.show(M_fd)), _DEBONDING)


def warn_of_anchorage(calc: Calculation) -> None:
    if f_c not in calc:
        calc.compute(CYLINDER_STRENGTH)
    if compare(calc.compute(DEVELOPMENT_LENGTH), ">", _DETAILING_ANCHORAGE):
        short = Text(
            "Анкеровка концов ФАС в Руководстве не рассчитывается. Для передачи усилия нужна длина {length}, что "
            "больше конструктивных 100 мм",
            "The Guide does not calculate the ends of the FRP. Developing its force takes {length}, which is more "
            "than the 100 mm of the detailing rule",
        )
        calc.warn(short(length=calc.show(l_df)), GUIDE.clause("П1.3", READ))
