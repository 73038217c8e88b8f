"""The pressure under a footing against the design resistance of the thawed soil (7.3.5, by SP 22.13330)."""

from calcnote.calculations.core import (
    ELEMENTARY,
    NOT_NEGATIVE,
    READ,
    RECALLED,
    Calculation,
    Check,
    Formula,
    Input,
    Number,
    Range,
    Symbol,
    Text,
    entry,
    pi,
    quantity,
    tan,
)
from calcnote.calculations.core.units import ONE, deg, kN, kPa, m

from ..norm import SP22, SP25
from ..stress_factors import b
from .keys import p
from .overburden import sigma_0

phi = Symbol("phi_II", deg, "угол внутреннего трения оттаявшего грунта", "friction angle of the thawed soil")
phi_r = Symbol("phi_r", ONE, "угол внутреннего трения в радианах", "friction angle in radians")
c = Symbol("c_II", kPa, "удельное сцепление оттаявшего грунта", "cohesion of the thawed soil")
gamma = Symbol("gamma_II", kN / m**3, "удельный вес грунта ниже подошвы", "unit weight of the soil below the base")
gamma_c1 = Symbol("gamma_c1", ONE, "коэффициент условий работы грунта", "working-condition factor of the soil")
gamma_c2 = Symbol("gamma_c2", ONE, "коэффициент условий работы сооружения", "working-condition factor of the structure")
k = Symbol("k", ONE, "коэффициент надёжности прочностных характеристик", "reliability factor of the strength")
k_z = Symbol("k_z", ONE, "коэффициент ширины подошвы", "factor of the width of the base")
M_c = Symbol("M_c", ONE, "коэффициент при сцеплении", "coefficient of the cohesion")
M_gamma = Symbol("M_gamma", ONE, "коэффициент при весе грунта ниже подошвы", "coefficient of the weight below the base")
M_q = Symbol("M_q", ONE, "коэффициент при пригрузке", "coefficient of the overburden")
R = Symbol("R", kPa, "расчётное сопротивление оттаявшего грунта", "design resistance of the thawed soil")


class Strength(Input):
    friction_angle: float = quantity(phi, range=Range(at_least=0, at_most=60), usual=(3, 45))
    cohesion: float = quantity(c, range=NOT_NEGATIVE, usual=(0.5, 150))
    unit_weight: float = quantity(gamma, usual=(6, 28))
    gamma_c1: float = quantity(gamma_c1, usual=(1, 1.4))
    gamma_c2: float = quantity(gamma_c2, usual=(1, 1.4))
    from_tables: bool = entry("прочность принята по таблицам", "the strength is taken from tables", False)


CLAUSE, _SOURCE = SP25.clause("7.3.5", READ), SP22.formula("5.7", RECALLED)

COEFFICIENTS = (
    Formula(phi_r, pi * phi / Number(180, deg), ELEMENTARY),
    Formula(M_c, pi / (1 + (phi_r - pi / 2) * tan(phi)), _SOURCE),
    Formula(M_gamma, M_c * tan(phi) / 4, _SOURCE),
    Formula(M_q, 1 + M_c * tan(phi), _SOURCE),
)
WIDE_BASE = Formula(k_z, Number(8, m) / b + 0.2, _SOURCE)
RESISTANCE = Formula(R, gamma_c1 * gamma_c2 / k * (M_gamma * k_z * b * gamma + M_q * sigma_0 + M_c * c), _SOURCE)
PRESSURE = Check("pressure", Text("Давление под подошвой", "Pressure under the base"), p <= R, CLAUSE)


def check_pressure(calc: Calculation, strength: Strength | None) -> None:
    if strength is None and R not in calc:
        unchecked = Text(
            "Давление под подошвой не сопоставлено с расчётным сопротивлением оттаявшего грунта $R$: оно не задано. "
            "Расчёт осадки справедлив только при $p$ не более $R$",
            "The pressure is not checked against the design resistance $R$ of the thawed soil, which is not given. "
            "The settlement holds only if $p$ is at most $R$",
        )
        calc.warn(unchecked, CLAUSE)
        return
    calc.section(Text("Давление на оттаявший грунт", "Pressure on the thawed soil"))
    if strength is not None:
        calc.compute_all(*COEFFICIENTS)
        if strength.from_tables:
            calc.adopt(k, 1.1, _SOURCE, Text("(приняты по таблицам)", "(taken from tables)"))
        else:
            calc.adopt(k, 1, _SOURCE, Text("(определены испытаниями)", "(found by tests)"))
        if calc[b] < 10:
            calc.adopt(k_z, 1, _SOURCE, Text("при $b$ менее 10\u00a0м", "for $b$ under 10\u00a0m"))
        else:
            calc.compute(WIDE_BASE)
        calc.compute(RESISTANCE)
    calc.check(PRESSURE)
