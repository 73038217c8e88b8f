"""The strain that wraps, jackets and ties can use before they peel or lose the concrete."""

from calcnote.calculations.concrete import R_b
from calcnote.calculations.core import CONFIRMED, READ, Formula, Number, Symbol, least, ratio
from calcnote.calculations.core.units import ONE

from .materials import STIFFNESS
from .norm import GUIDE
from .symbols import K, L_f, eps_fe, eps_ft

k_1 = Symbol("k_1", ONE, "коэффициент, учитывающий прочность бетона", "factor for the strength of the concrete")
k_2 = Symbol("k_2", ONE, "коэффициент, учитывающий схему наклейки", "factor for the layout of the FRP")
k_v = Symbol("k_v", ONE, "коэффициент запаса по сцеплению", "bond-reduction factor")

_BOND_LENGTH = GUIDE.formula("4.60", CONFIRMED)

BOND_LENGTH = (STIFFNESS.cited(_BOND_LENGTH), Formula(L_f, 23300 / K**0.58, _BOND_LENGTH, holds_in="si"))
CONCRETE_FACTOR = Formula(k_1, (R_b / 27) ** ratio(2, 3), GUIDE.formula("4.61", CONFIRMED), holds_in="si")
STRAIN_BY_BOND = (
    Formula(
        k_v, k_1 * k_2 * L_f / (11900 * eps_ft), GUIDE.formula("4.59", CONFIRMED), at_most=Number(0.75), holds_in="si"
    ),
    Formula(eps_fe, k_v * eps_ft, GUIDE.formula("4.58", CONFIRMED), at_most=Number(0.004)),
)
STRAIN_OF_CLOSED = Formula(eps_fe, least(0.004, 0.75 * eps_ft), GUIDE.formula("4.57", READ))

RESULTS = {"bond_length_effective": L_f, "k_1": k_1, "k_2": k_2, "k_v": k_v, "frp_effective_strain": eps_fe}
