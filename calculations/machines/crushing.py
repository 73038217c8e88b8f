"""The horizontal amplitude that each crusher causes, on a massive foundation or a frame."""

from collections.abc import Sequence

from calcnote.calculations.core import (
    ANY,
    CONFIRMED,
    ELEMENTARY,
    NOT_NEGATIVE,
    READ,
    RECALLED,
    Calculation,
    Formula,
    Input,
    Rows,
    Symbol,
    Text,
    absolute,
    greatest,
    quantity,
    sqrt,
)
from calcnote.calculations.core.units import ONE, m

from . import modes, response
from .frame import S_psi, S_x, xi_fpsi, xi_fx
from .norm import GUIDE
from .symbols import (
    AMPLITUDE,
    A_i,
    A_psi,
    K_phi_r,
    K_psi,
    K_x,
    M,
    P_x,
    h_1,
    h_2,
    l_max,
    lambda_1,
    lambda_psi,
    lambda_x,
    omega,
    theta_psi,
    xi_phi,
    xi_psi,
    xi_x,
    z_P,
)

e_i = Symbol(
    "e_i",
    m,
    "расстояние в плане от центра тяжести до линии действия силы",
    "distance in plan from the centre of gravity to the line of the force",
)
e_d = Symbol(
    "e_d", m, "расчётный эксцентриситет силы одиночной дробилки", "design eccentricity of the force of a lone crusher"
)
A_xi = Symbol(
    "A_x,i",
    AMPLITUDE,
    "амплитуда горизонтальных колебаний верхней грани от одной дробилки",
    "horizontal amplitude of the top face under one crusher",
)
rho_1 = Symbol("rho_1", ONE, "коэффициент первой формы колебаний", "shape factor of the first mode")
kappa = Symbol(
    "kappa", ONE, "отношение жёсткостей при повороте и сдвиге", "ratio of the rocking stiffness to the sliding one"
)
K_1 = Symbol("K_1", ONE, "относительная жёсткость по первой форме", "relative stiffness of the first mode")
c_1 = Symbol("c_1", ONE, "относительное вязкое сопротивление по первой форме", "relative damping of the first mode")
D_1 = Symbol(
    "D_1", ONE, "относительная динамическая жёсткость по первой форме", "relative dynamic stiffness of the first mode"
)
chi = Symbol(
    "chi",
    ONE,
    "относительная высота силы над центром тяжести",
    "relative height of the force above the centre of gravity",
)
eta_x = Symbol(
    "eta_x", ONE, "коэффициент динамичности при горизонтальных колебаниях", "dynamic factor of horizontal vibration"
)
eta_psi = Symbol(
    "eta_psi", ONE, "коэффициент динамичности при колебаниях вокруг вертикальной оси", "dynamic factor of twisting"
)


class CrusherLoad(Input):
    force: float = quantity(P_x, usual=(0.5, 1000))
    level: float | None = quantity(z_P, None, NOT_NEGATIVE, usual=(0.5, 40))
    offset: float = quantity(e_i, "0 m", ANY, usual=(-40, 40))


APPROXIMATE = GUIDE.formula("143", CONFIRMED)
_FIRST_MODE = GUIDE.formula("144", CONFIRMED)
_TWIST = GUIDE.formula("146", CONFIRMED)
_FRAME = GUIDE.appendix("1", READ).but("frame-amplitudes", RECALLED)

MOMENT = Formula(M, P_x * (z_P - h_2), ELEMENTARY)
FIRST_MODE = (
    modes.SHAPE.of({modes.rho_j: rho_1, modes.lambda_j: lambda_1}),
    Formula(kappa, K_phi_r / (K_x * h_2**2), _FIRST_MODE),
    Formula(K_1, (1 - rho_1) ** 2 + rho_1**2 * kappa, _FIRST_MODE),
    Formula(c_1, (1 - rho_1) ** 2 + rho_1**2 * kappa * xi_phi / xi_x, APPROXIMATE),
    Formula(D_1, sqrt(K_1**2 * (1 - (omega / lambda_1) ** 2) ** 2 + 4 * xi_x**2 * c_1**2), APPROXIMATE),
)
BY_FIRST_MODE = (
    Formula(chi, (z_P - h_2) / h_2, GUIDE.formula("30", READ)),
    Formula(A_xi, P_x * (1 + rho_1 * h_1 / h_2) * absolute(1 + rho_1 * chi) / (K_x * D_1), APPROXIMATE),
)
TWIST_FREQUENCY = Formula(lambda_psi, sqrt(K_psi / theta_psi), GUIDE.formula("148", CONFIRMED))
TWIST_FACTOR = Formula(eta_psi, response.dynamic_factor(lambda_psi, xi_psi), _TWIST)
TWIST = Formula(A_psi, eta_psi * P_x * absolute(e_i) / K_psi, _TWIST)

FRAME_FACTORS = (
    Formula(eta_x, response.dynamic_factor(lambda_x, xi_fx), _FRAME),
    Formula(eta_psi, response.dynamic_factor(lambda_psi, xi_fpsi), _FRAME),
)
FRAME_SWAY = Formula(A_xi, eta_x * P_x / S_x, _FRAME)
LONE_OFFSET = Formula(e_d, greatest(absolute(e_i), l_max / 2), _FRAME)
FRAME_TWIST = Formula(A_psi, eta_psi * P_x * absolute(e_i) / S_psi, GUIDE.formula("147", READ))

OF_ONE = Formula(A_i, A_xi + A_psi * l_max, GUIDE.formula("145", CONFIRMED))

_EACH = Text("Амплитуды колебаний от каждой дробилки", "Amplitudes due to each crusher")
_EACH_APPROXIMATE = Text(
    "Амплитуды колебаний от каждой дробилки по приближённой формуле",
    "Amplitudes due to each crusher, by the approximate formula",
)


def on_frame(calc: Calculation, loads: Sequence[CrusherLoad]) -> Rows:
    calc.compute_all(*FRAME_FACTORS)
    rows = _rows(calc, loads, _EACH, P_x, e_i)
    for row in rows:
        row.compute(FRAME_SWAY)
        if len(rows) == 1:
            row.compute_all(LONE_OFFSET, FRAME_TWIST.of({e_i: e_d}))
        else:
            row.compute(FRAME_TWIST)
        row.compute(OF_ONE)
    return rows


def on_block(calc: Calculation, loads: Sequence[CrusherLoad], approximate: bool) -> Rows:
    twisting = any(load.offset for load in loads)
    if approximate:
        calc.compute_all(*FIRST_MODE)
    else:
        response.find_determinant(calc)
        calc.compute(response.TOP_FACE)
    if twisting:
        calc.compute(TWIST_FACTOR)
    else:
        calc.omit(A_psi)
    columns = (P_x, z_P, e_i) if twisting else (P_x, z_P)
    rows = _rows(calc, loads, _EACH_APPROXIMATE if approximate else _EACH, *columns)
    for row in rows:
        if approximate:
            row.compute_all(*BY_FIRST_MODE)
        else:
            row.compute(MOMENT)
            response.sway(row, A_xi)
        if twisting:
            row.compute(TWIST)
        row.compute(OF_ONE)
    return rows


def _rows(calc: Calculation, loads: Sequence[CrusherLoad], title: Text, *given: Symbol) -> Rows:
    rows = calc.repeat("crushers", title, Text("Дробилка", "Crusher"), *given, A_xi, A_psi, A_i)
    for index, load in enumerate(loads):
        rows.add().given(load, "crushers", index)
    return rows
