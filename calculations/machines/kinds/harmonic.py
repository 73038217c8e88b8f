"""A massive or wall foundation under in-phase harmonic loads of one frequency."""

from functools import partial

from calcnote.calculations.core import (
    ANY,
    ELEMENTARY,
    GIVEN,
    NOT_NEGATIVE,
    Calculation,
    Formula,
    Kind,
    Symbol,
    Text,
    greatest,
    quantity,
)
from calcnote.calculations.core.units import kN, m

from .. import group, modes, pressure, response, stiffness
from ..figures import charts, machines
from ..inputs import Foundation
from ..mass import weigh
from ..norm import GUIDE
from ..speed import settle_speed
from ..symbols import (
    AMPLITUDE,
    A,
    A_adm,
    A_rot,
    A_t,
    A_x,
    H,
    M,
    P_x,
    P_z,
    Q,
    e_P,
    h_2,
    lambda_1,
    lambda_2,
    lambda_z,
    m_0,
    m_1,
    n,
    omega,
    z_P,
)

M_0 = Symbol("M_0", kN * m, "амплитуда возмущающего момента", "amplitude of the exciting moment")
A_v = Symbol("A_v", AMPLITUDE, "амплитуда вертикальных колебаний у края фундамента", "vertical amplitude at the edge")


class Harmonic(Foundation):
    angular_frequency: float | None = quantity(omega, None, usual=(2, 650))
    speed_rpm: float | None = quantity(n, None, usual=(20, 6200))
    horizontal_force: float = quantity(P_x, "0 kN", ANY, usual=(-3000, 3000))
    force_level: float | None = quantity(z_P, None, NOT_NEGATIVE, usual=(0.3, 30))
    vertical_force: float = quantity(P_z, "0 kN", ANY, usual=(-3000, 3000))
    eccentricity: float = quantity(e_P, "0 m", ANY, usual=(-15, 15))
    moment: float = quantity(M_0, "0 kN*m", ANY, usual=(-10_000, 10_000))
    foundation_height: float = quantity(H, usual=(0.4, 25))
    machine_service_factor: float = quantity(m_0, usual=(0.4, 1))
    soil_service_factor: float = quantity(m_1, usual=(0.5, 1))
    allowable_amplitude: float = quantity(A_adm, usual=(0.002, 1.5))


MOMENT = Formula(M, P_x * (z_P - h_2) + P_z * e_P + M_0, ELEMENTARY)
VERTICAL = response.VERTICAL_TOTAL.of({A: A_v})
LARGER = Formula(A, greatest(A_x, A_v), ELEMENTARY)

AMPLITUDE_CHECK = group.amplitude_check(GIVEN)


def calculate(calc: Calculation, block: Harmonic) -> None:
    calc.scheme(
        Text("Схема фундамента и нагрузок", "Scheme of the foundation and its loads"),
        partial(machines.harmonic, calc, block, M_0),
    )
    weigh(calc, block.installation, rocking=True)
    pressure.check_pressure(calc, block.ground, None)
    stiffness.vertical(calc, block.ground.soil, stiffness.STEADY_DAMPING)
    calc.compute(stiffness.VERTICAL_FREQUENCY)
    modes.find_modes(calc)
    calc.section(Text("Вынужденные колебания", "Forced vibration"))
    settle_speed(calc)
    _add_moments(calc, block)
    _respond(calc)
    calc.compute(LARGER)
    calc.check(AMPLITUDE_CHECK)
    charts.add_resonance(calc, (A_x, A_v), _respond, (lambda_1, lambda_z, lambda_2))


def _add_moments(calc: Calculation, block: Harmonic) -> None:
    lever = calc[z_P] - calc[h_2] if block.horizontal_force else 0.0
    terms = block.horizontal_force * lever, block.vertical_force * block.eccentricity, block.moment
    # The note leaves out the terms of loads that are absent.
    calc.omit(
        *(symbol for symbol, size in ((P_x, block.horizontal_force), (e_P, terms[1]), (M_0, block.moment)) if not size)
    )
    calc.compute(MOMENT)
    if min(terms) < 0 < max(terms):
        calc.warn(
            Text(
                "Слагаемые момента $M$ имеют разные знаки. Они гасят друг друга, только если нагрузки действительно "
                "синфазны; две составляющие вращающейся неуравновешенной силы не синфазны.",
                "The terms of the moment $M$ differ in sign. They cancel only if the loads are truly in phase, which "
                "the two components of a rotating unbalance are not.",
            )
        )
    if not (block.horizontal_force or block.vertical_force or block.moment):
        calc.warn(
            Text(
                "Динамические нагрузки не заданы, поэтому амплитуды равны нулю.",
                "No dynamic load is given, so the amplitudes are zero.",
            )
        )


def _respond(calc: Calculation) -> tuple[float, float]:
    response.find_determinant(calc)
    calc.compute(response.TOP_FACE)
    horizontal = response.sway(calc)
    calc.compute_all(response.AT_EDGE, response.VERTICAL_FACTOR, response.TRANSLATION)
    return horizontal, calc.compute(VERTICAL)


KIND = Kind(
    title=Text("Массивный фундамент при гармонической нагрузке", "Massive foundation under a harmonic load"),
    task=Text(
        "Проверяется массивный или стенчатый фундамент машины с периодической нагрузкой: статическое давление на "
        "грунт и амплитуды горизонтальных и вертикальных вынужденных колебаний. Коэффициенты условий работы и "
        "допускаемая амплитуда зависят от типа машины и приняты по исходным данным.",
        "A massive or wall foundation of a machine with a periodic load is checked for the static pressure on the "
        "soil and for the amplitudes of horizontal and vertical forced vibration. The service factors and the "
        "allowable amplitude depend on the machine and are inputs.",
    ),
    premises=Text(
        "Фундамент с машиной и засыпкой рассматривается как жёсткое тело на упруговязком естественном основании. "
        "Нагрузки гармонические, одной частоты, синфазные, без коэффициентов перегрузки. Ось $x$ направлена вдоль "
        "длины подошвы, ось $z$ — вверх; начало координат находится в центре тяжести подошвы. Положительная сила "
        "$P_x$ направлена по оси $x$, сила $P_z$ — вниз; положительный момент наклоняет верх фундамента по оси $x$.",
        "The foundation with its machine and backfill is a rigid body on a visco-elastic natural base. The loads are "
        "harmonic, of one frequency, in phase and unfactored. $x$ runs along the length of the base and $z$ upwards, "
        "from the centroid of the base. A positive $P_x$ acts along $x$ and a positive $P_z$ downwards; a positive "
        "moment tips the top along $x$.",
    ),
    norm=GUIDE,
    input=Harmonic,
    procedure=calculate,
    results={
        "total_weight": Q,
        **pressure.RESULTS,
        **stiffness.RESULTS,
        "frequency_vertical": lambda_z,
        **modes.RESULTS,
        "amplitude_horizontal": A_x,
        "amplitude_translation": A_t,
        "amplitude_rotation": A_rot,
        "amplitude_vertical": A_v,
        "amplitude": A,
        "allowable_amplitude": A_adm,
    },
    checks=(pressure.PRESSURE, pressure.CENTROID, AMPLITUDE_CHECK),
    headline=(lambda_z, lambda_1, lambda_2, A_x, A_v),
)
