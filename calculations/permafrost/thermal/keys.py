"""Input keys that several kinds share: each is `quantity` with its symbol and bounds filled in."""

from functools import partial

from calcnote.calculations.core import NOT_NEGATIVE, Choice, Input, Range, Symbol, quantity
from calcnote.calculations.core.units import K, W, degC, kPa, m, mm

from .. import stress_factors as base
from .. import symbols as s

RESISTANCE = m**2 * K / W
TEMPERATURE = Range(at_least=-60, at_most=30)
SIZE = Range(at_least=0.01, at_most=10_000)

T_in = Symbol("T_in", degC, "расчётная температура воздуха в помещении", "design indoor temperature")
R_0 = Symbol("R_0", RESISTANCE, "сопротивление теплопередаче пола", "thermal resistance of the floor")
d_f = Symbol("d", m, "глубина заложения фундамента", "depth of the foundation")
p = Symbol("p", kPa, "среднее давление под подошвой", "mean pressure under the base")
s_u = Symbol("s_u", mm, "предельная осадка", "limiting settlement")

width = partial(quantity, s.B, range=SIZE, usual=(3, 200))
length = partial(quantity, s.L, range=SIZE, usual=(3, 500))
service_life = partial(quantity, s.tau, "50 year", Range(at_least=0.01, at_most=1000), usual=(5, 200))
indoor_temperature = partial(quantity, T_in, range=Range(at_least=-60, at_most=200), usual=(2, 40))
floor_resistance = partial(quantity, R_0, usual=(0.05, 15))
ground_temperature = partial(quantity, s.T_0, range=TEMPERATURE, usual=(-15, 0))
top_temperature = partial(quantity, s.T_top, range=TEMPERATURE, usual=(-25, 0))
freezing_point = partial(quantity, s.T_bf, range=Range(at_least=-60, at_most=0), usual=(-10, 0))
conductivity_thawed = partial(quantity, s.lambda_th, usual=(0.1, 4))
conductivity_frozen = partial(quantity, s.lambda_f, usual=(0.2, 5))
latent_heat = partial(quantity, s.L_v, usual=(5e6, 3.4e8))
thaw_depth = partial(quantity, s.d_th_n, range=SIZE, usual=(0.2, 6))
depth = partial(quantity, d_f, range=SIZE, usual=(0.3, 50))
pressure = partial(quantity, p, range=NOT_NEGATIVE, usual=(10, 3000))
settlement_limit = partial(quantity, s_u, usual=(10, 1000))


class FoundationType(Choice):
    pile = "свайный", "piles", "свая", "сваи"
    footing = "столбчатый или ленточный", "pad or strip footings", "столбчатый", "ленточный"


class Footing(Input):
    width: float = quantity(base.b, range=SIZE, usual=(0.3, 60))
    length: float = quantity(base.a, range=SIZE, usual=(0.3, 200))
    depth: float = quantity(d_f, range=NOT_NEGATIVE, usual=(0.3, 50))
