"""A frame foundation: its top on the frames and the ground, as springs in series."""

from calcnote.calculations.core import (
    ANY,
    CONFIRMED,
    DERIVED,
    NOT_NEGATIVE,
    READ,
    RECALLED,
    Calculation,
    Formula,
    Input,
    Sum,
    Symbol,
    Text,
    entry,
    out_of_range,
    quantity,
    sqrt,
)
from calcnote.calculations.core.units import ONE, kN, kPa, m, tonne

from . import stiffness
from .norm import GUIDE
from .symbols import H, K_phi, K_psi, K_x, g, lambda_psi, lambda_x, xi_phi, xi_psi, xi_x

Q_t = Symbol(
    "Q_t",
    kN,
    "вес верхней части (машина, верхняя плита, ригели и 30 % веса стоек)",
    "weight of the top (machine, top slab, beams and 30 % of the columns)",
)
l_t = Symbol("l_t", m, "длина верхней плиты", "length of the top slab")
m_t = Symbol("m_t", tonne, "масса верхней части", "mass of the top")
theta_t = Symbol(
    "theta_t",
    tonne * m**2,
    "момент инерции массы верхней части относительно вертикальной оси",
    "mass moment of inertia of the top about the vertical axis",
)
gamma_c = Symbol("gamma_c", ONE, "коэффициент неупругого сопротивления материала рам", "loss factor of the frames")
S_0x = Symbol(
    "S_0x", kN / m, "суммарная жёсткость рам при горизонтальном смещении", "horizontal stiffness of all frames"
)
S_0psi = Symbol(
    "S_0,psi", kN * m, "суммарная жёсткость рам при повороте верхней плиты", "twisting stiffness of all frames"
)
S_x = Symbol(
    "S_x",
    kN / m,
    "горизонтальная жёсткость фундамента с учётом основания",
    "horizontal stiffness of the foundation on its base",
)
S_psi = Symbol(
    "S_psi",
    kN * m,
    "жёсткость фундамента при повороте в плане с учётом основания",
    "twisting stiffness of the foundation on its base",
)
xi_fx = Symbol(
    "xi'_x",
    ONE,
    "относительное демпфирование системы «фундамент — грунт» при горизонтальных колебаниях",
    "horizontal damping ratio of the foundation with the ground",
)
xi_fpsi = Symbol(
    "xi'_psi",
    ONE,
    "относительное демпфирование системы «фундамент — грунт» при повороте в плане",
    "twisting damping ratio of the foundation with the ground",
)

a_i = Symbol(
    "a_i",
    m,
    "расстояние от центра тяжести верхней части до рамы",
    "distance from the centre of gravity of the top to the frame",
)
S_i = Symbol("S_i", kN / m, "горизонтальная жёсткость рамы", "horizontal stiffness of the frame")
h_c = Symbol("h_c", m, "высота стоек рамы", "height of the columns")
l_b = Symbol("l_b", m, "пролёт ригеля", "span of the beam")
E_b = Symbol("E_b", kPa, "модуль упругости материала рамы", "elastic modulus of the frame")
J_c = Symbol("J_c", m**4, "момент инерции сечения стойки", "second moment of area of a column")
J_b = Symbol("J_b", m**4, "момент инерции сечения ригеля", "second moment of area of the beam")
k_i = Symbol(
    "k_i",
    ONE,
    "отношение погонных жёсткостей ригеля и стойки",
    "ratio of the stiffness of the beam to that of a column",
)


class Portal(Input):
    """One transverse frame, by its stiffness or by its members."""

    offset: float = quantity(a_i, range=ANY, usual=(-40, 40))
    stiffness: float | None = quantity(S_i, None, usual=(2e3, 2e7))
    height: float | None = quantity(h_c, None, usual=(1, 25))
    span: float | None = quantity(l_b, None, usual=(1, 20))
    elastic_modulus: float | None = quantity(E_b, None, usual=(1e7, 2.2e8))
    column_inertia: float | None = quantity(J_c, None, usual=(1e-4, 50))
    beam_inertia: float | None = quantity(J_b, None, usual=(1e-4, 100))


class Frame(Input):
    top_weight: float = quantity(Q_t, usual=(50, 100_000))
    top_length: float | None = quantity(l_t, None, usual=(1.5, 80))
    top_inertia: float | None = quantity(theta_t, None, usual=(2, 1e7))
    loss_factor: float = quantity(gamma_c, 0.1, NOT_NEGATIVE, usual=(0.01, 0.2))
    stiffness_horizontal: float | None = quantity(S_0x, None, usual=(5e3, 1e8))
    stiffness_twist: float | None = quantity(S_0psi, None, usual=(1e4, 1e11))
    frames: list[Portal] | None = entry("поперечные рамы", "transverse frames", None)


PREMISE = Text(
    "Фундамент рамный: его верхняя часть с машиной рассматривается как жёсткое тело, которое смещается и "
    "поворачивается в плане на поперечных рамах и упруговязком основании, работающих последовательно.",
    "The foundation is a frame: its top with the machine is a rigid body that slides and twists on the transverse "
    "frames and the visco-elastic base, which act in series.",
)

_PORTAL = GUIDE.appendix("1", READ).but("portal", DERIVED)
_SERIES = GUIDE.formulas("9", "10", CONFIRMED)
_FREQUENCIES = GUIDE.formulas("17", "19", CONFIRMED)

PORTAL = (
    Formula(k_i, h_c * J_b / (l_b * J_c), _PORTAL),
    Formula(S_i, 12 * E_b * J_c * (1 + 6 * k_i) / (h_c**3 * (2 + 3 * k_i)), _PORTAL),
)
ALL_SLIDING = Formula(S_0x, Sum(S_i), _SERIES)
ALL_TWISTING = Formula(S_0psi, Sum(S_i * a_i**2), _SERIES)
ON_GROUND = (
    Formula(S_x, 1 / (1 / K_x + H**2 / K_phi + 1 / S_0x), GUIDE.formula("9", CONFIRMED)),
    Formula(S_psi, 1 / (1 / K_psi + 1 / S_0psi), GUIDE.formula("10", CONFIRMED)),
    Formula(xi_fx, S_x * (xi_x / K_x + xi_phi * H**2 / K_phi + gamma_c / (2 * S_0x)), GUIDE.formula("15", CONFIRMED)),
    Formula(xi_fpsi, S_psi * (xi_psi / K_psi + gamma_c / (2 * S_0psi)), GUIDE.formula("16", CONFIRMED)),
)
TOP_MASS = Formula(m_t, Q_t / g, _FREQUENCIES.using(_FREQUENCIES.but("columns", RECALLED)))
TOP_INERTIA = Formula(theta_t, 0.1 * m_t * l_t**2, _FREQUENCIES)
FREQUENCIES = Formula(lambda_x, sqrt(S_x / m_t), _FREQUENCIES), Formula(lambda_psi, sqrt(S_psi / theta_t), _FREQUENCIES)

RESULTS = {
    "stiffness_horizontal": S_x,
    "stiffness_twist": S_psi,
    "damping_horizontal": xi_fx,
    "damping_twist": xi_fpsi,
    "frequency_twist": lambda_psi,
}


def find_frequencies(calc: Calculation, frame: Frame) -> None:
    """Goes on from the vertical stiffness and damping of the base."""
    stiffness.resist_rocking(calc)
    calc.compute_all(stiffness.ROCKING_DAMPING, *stiffness.SLIDING)
    stiffness.resist_twisting(calc)
    calc.section(
        Text(
            "Жёсткость и свободные колебания рамного фундамента", "Stiffness and free vibration of the frame foundation"
        )
    )
    if frame.frames and not (S_0x in calc and S_0psi in calc):
        _add_frames(calc, frame.frames)
    calc.compute_all(*ON_GROUND, TOP_MASS)
    if theta_t not in calc:
        calc.compute(TOP_INERTIA)
    calc.compute_all(*FREQUENCIES)


def _add_frames(calc: Calculation, portals: list[Portal]) -> None:
    rows = calc.repeat(
        "frames", Text("Жёсткость поперечных рам", "Stiffness of the frames"), Text("Рама", "Frame"), a_i, k_i, S_i
    )
    for index, portal in enumerate(portals):
        row = rows.add()
        row.given(portal, "frame", "frames", index)
        if portal.stiffness is None:
            row.compute_all(*PORTAL)
    if S_0x not in calc:
        calc.compute(ALL_SLIDING, rows)
    if S_0psi not in calc and not calc.compute(ALL_TWISTING, rows):
        message = Text(
            "все рамы стоят под центром тяжести верхней части и не сопротивляются её повороту; задайте расстояния "
            "offset",
            "all frames stand under the centre of gravity of the top and cannot resist its twist; give their offsets",
        )
        raise out_of_range(message, _SERIES, "frame", "frames")
