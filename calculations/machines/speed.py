"""The working frequency, which is given either as it is or in revolutions a minute."""

import math

from calcnote.calculations.core import RECALLED, Calculation, Formula, Number, Symbol, Text, bad_value

from .norm import GUIDE
from .symbols import FREQUENCY, n, omega

_CONVERSION = GUIDE.addition("speed", RECALLED)
_PER_REVOLUTION = Number(0.105, FREQUENCY)

FROM_REVOLUTIONS = Formula(omega, _PER_REVOLUTION * n, _CONVERSION)
TO_REVOLUTIONS = Formula(n, omega / _PER_REVOLUTION, _CONVERSION)

_DISAGREE = Text(
    "частота задана дважды, и значения не согласуются: {first} и {second}; оставьте один из ключей angular_frequency "
    "и speed_rpm",
    "the speed is given twice, and {first} disagrees with {second}; keep one of angular_frequency and speed_rpm",
)


def settle_speed(calc: Calculation, *path: str, frequency: Symbol = omega) -> None:
    """`path` leads to the mapping with the two keys. With neither, the frequency is refused as missing at first use."""
    if n not in calc:
        return
    if frequency not in calc:
        calc.compute(FROM_REVOLUTIONS.of({omega: frequency}))
    elif not math.isclose(calc[frequency], _PER_REVOLUTION.value * calc[n], rel_tol=0.01):
        raise bad_value(_DISAGREE(first=calc.show(frequency), second=calc.show(n)), *path, "speed_rpm")
