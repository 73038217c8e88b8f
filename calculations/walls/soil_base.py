"""What a whole wall on soil is checked for beyond plane sliding: heave at the toe, and deep shear."""

import math

from calcnote.calculations.core import (
    READ,
    RECALLED,
    Calculation,
    Formula,
    Number,
    Sum,
    Symbol,
    Text,
    absolute,
    tan,
)
from calcnote.calculations.core.units import ONE
from calcnote.calculations.slip_circles import Stratum
from calcnote.calculations.soils import Soil

from . import deep, earth, heave
from .design_back import DesignBack
from .foundation import C_v, N_lim, gamma_sb0
from .inputs import Combination
from .norm import SNIP
from .symbols import B, N, T, alpha, c_0, gamma, gamma_0, gamma_1, gamma_j, h_j, phi_0, q, sigma_max, sigma_toe, x_0

N_sigma = Symbol("N_sigma", ONE, "число, определяющее схему сдвига", "number that decides the mode of shear")
f_psi = Symbol("f_psi", ONE, "коэффициент сдвига грунта основания", "shear coefficient of the foundation soil")

PLANE_SHEAR = SNIP.clause("3.5", READ)

TOE_STRESS = Formula(heave.sigma, sigma_toe, heave.RULE)
SHEAR_STRESS = Formula(heave.tau, absolute(T) / B, SNIP.clause("3.15", READ))
SHEAR_NUMBER = Formula(N_sigma, sigma_max / (B * gamma_0), SNIP.formula("6", READ))
SHEAR_COEFFICIENT = Formula(f_psi, tan(phi_0) + c_0 * B / N, PLANE_SHEAR.but("shear-coefficient", RECALLED))
BACK_OVERBURDEN = Formula(deep.Q_b, q + Sum(gamma_j * h_j), earth.LAYERED)
BACK_OVERBURDEN_UNDER_SLOPE = Formula(
    deep.Q_b, q + Sum(gamma_j * h_j) + gamma_1 * (B - x_0) * tan(alpha), earth.UNDER_SLOPE
)

_DEEP = Text("необходим расчёт на глубинный сдвиг", "deep sliding must be checked")


def describe(calc: Calculation) -> None:
    calc.assume(
        Text(
            "Основание принято однородным; слоистое основание требует отдельных расчётов на плоский и глубинный сдвиг",
            "The foundation is taken as uniform; a layered one needs its own checks of plane and deep sliding",
        ),
        SNIP.clause("3.7", READ),
    )
    calc.compute(heave.COHESIVE_PRESSURE)


def check_heave(calc: Calculation) -> None:
    calc.section(Text("Местный выпор грунта у лицевого ребра", "Local heave at the toe"))
    calc.compute_all(TOE_STRESS, SHEAR_STRESS)
    heave.check_heave(calc)


def check_deep_shear(calc: Calculation, back: DesignBack, soil: Soil, flooded: bool, combination: Combination) -> None:
    calc.section(Text("Схема сдвига", "Mode of shear"))
    unit_weight = gamma_sb0 if flooded else gamma_0
    calc.compute(SHEAR_NUMBER.of({gamma_0: unit_weight}))
    if _plane_shear_suffices(calc, soil):
        return
    part = calc.part("deep")
    part.put({x_0: back.face[-1][0], gamma_1: back.strata[0].values[gamma]})
    part.compute(BACK_OVERBURDEN_UNDER_SLOPE if back.slope else BACK_OVERBURDEN, earth.column_over(calc, back, 0))
    stratum = Stratum(-math.inf, calc[unit_weight], calc[phi_0], calc[c_0], fill=soil.hatch)
    deep.check_deep_sliding(part, [stratum], combination)
    if deep.k_d in part:
        part.export(deep.k_d)
    if back.slope > 0:
        calc.warn(
            Text(
                "В расчёте на глубинный сдвиг не учтён откос за тыловым ребром (при уклоне 20° это до 2 % коэффициента "
                "запаса); устойчивость самого откоса проверяется отдельно",
                "The check of deep sliding leaves out the slope beyond the heel (up to 2 % of the factor at 20°); the "
                "slope needs its own check of stability",
            ),
            deep.METHOD,
        )


def _plane_shear_suffices(calc: Calculation, soil: Soil) -> bool:
    enough = Text("достаточно расчёта на плоский сдвиг", "the check of plane sliding is enough")
    if not soil.clayey:
        return calc.holds(N_sigma <= N_lim, PLANE_SHEAR, "plane-shear", enough, _DEEP)
    further = Text(
        "для глинистого грунта проверяются коэффициенты сдвига и консолидации",
        "the coefficients of shear and consolidation of the clayey soil are tested",
    )
    if not calc.holds(N_sigma <= N_lim, PLANE_SHEAR, "plane-shear", further, _DEEP):
        return False
    calc.compute(SHEAR_COEFFICIENT)
    strong = Text("коэффициент сдвига достаточен", "the shear coefficient is high enough")
    return calc.holds(f_psi >= 0.45, PLANE_SHEAR, "shear-coefficient", strong, _DEEP) and calc.holds(
        C_v >= Number(1e7, C_v.unit), PLANE_SHEAR, "consolidation", enough, _DEEP
    )
