"""Sliding coupled with rocking: the two natural modes of a massive or wall foundation."""

from calcnote.calculations.core import (
    CONFIRMED,
    ELEMENTARY,
    Calculation,
    Formula,
    Symbol,
    Text,
    compare,
    out_of_range,
    sqrt,
)
from calcnote.calculations.core.units import ONE

from . import stiffness
from .norm import GUIDE
from .symbols import FREQUENCY, H, beta, h_1, h_2, lambda_1, lambda_2, lambda_phi, lambda_x

s_r = Symbol(
    "s",
    ONE,
    "отношение частот вращательных и горизонтальных колебаний",
    "ratio of the rocking frequency to the horizontal one",
)
Z = Symbol("Z", ONE, "параметр уравнения частот", "parameter of the frequency equation")
lambda_j = Symbol("lambda_j", FREQUENCY, "главная круговая частота", "natural circular frequency of the mode")
rho_j = Symbol("rho_j", ONE, "коэффициент формы колебаний", "shape factor of the mode")

PREMISE = Text(
    "Фундамент массивный или стенчатый: вместе с машиной и засыпкой он рассматривается как жёсткое тело на "
    "упруговязком основании.",
    "The block or wall foundation, with its machine and backfill, is a rigid body on a visco-elastic base.",
)

_MODES = GUIDE.formulas("35", "36", CONFIRMED)
_DISCRIMINANT = sqrt(Z**2 / 4 - (1 + beta) * s_r**2)

FREQUENCY_RATIO = Formula(s_r, lambda_phi / lambda_x, ELEMENTARY)
FREQUENCIES = (
    Formula(Z, (1 + beta) * (1 + s_r**2), _MODES),
    Formula(lambda_1, lambda_x * sqrt(Z / 2 - _DISCRIMINANT), _MODES),
    Formula(lambda_2, lambda_x * sqrt(Z / 2 + _DISCRIMINANT), _MODES),
)
SHAPE = Formula(rho_j, 1 - (lambda_j / lambda_x) ** 2, GUIDE.formula("154", CONFIRMED))
ABOVE_CENTRE = Formula(h_1, H - h_2, ELEMENTARY)

RESULTS = {
    **stiffness.ROCKING_RESULTS,
    "frequency_horizontal": lambda_x,
    "frequency_first": lambda_1,
    "frequency_second": lambda_2,
}


def couple(calc: Calculation) -> None:
    """The frequencies that the block would have if it could only rock, or only slide."""
    stiffness.rocking(calc, Text("Свободные горизонтально-вращательные колебания", "Free sliding and rocking"))
    calc.compute_all(*stiffness.SLIDING, stiffness.SLIDING_FREQUENCY, FREQUENCY_RATIO)


def find_modes(calc: Calculation) -> None:
    couple(calc)
    calc.compute_all(*FREQUENCIES)
    if compare(calc[H], "<=", calc[h_2]):
        message = Text(
            "центр тяжести установки ({centre}) должен лежать ниже верхней грани фундамента ({top}); проверьте "
            "высоты, они отсчитываются от подошвы",
            "the centre of gravity ({centre}) must lie below the top face ({top}); check the heights, which are "
            "measured from the base",
        )
        raise out_of_range(message(centre=calc.show(h_2), top=calc.show(H)), _MODES, "foundation_height")
    calc.compute(ABOVE_CENTRE)
