"""Vertical vibration of the ground at a distance from a source foundation."""

from functools import partial

from calcnote.calculations.core import (
    ELEMENTARY,
    GIVEN,
    READ,
    Calculation,
    Check,
    Choice,
    Formula,
    Input,
    Kind,
    Text,
    entry,
    quantity,
)

from ..figures.waves import attenuation_chart, section
from ..mass import adopt_gravity
from ..norm import GUIDE
from ..propagation import (
    A_0,
    ACCELERATION_LIMIT,
    ATTENUATION,
    F_0,
    RADIUS,
    RELATIVE_DISTANCE,
    A_r,
    a,
    a_adm,
    delta_r,
    k_r,
    omega_0,
    r,
)
from ..speed import settle_speed
from ..symbols import A_adm, n


class SourceType(Choice):
    moulding = "формовочная машина", "moulding machine"
    other = "прочая машина", "another machine"


class GroundVibration(Input):
    source: SourceType = entry("источник колебаний", "source of vibration", "other")
    source_amplitude: float = quantity(A_0, usual=(0.0005, 3))
    source_area: float = quantity(F_0, usual=(1, 3000))
    distance: float = quantity(r, usual=(1, 500))
    angular_frequency: float | None = quantity(omega_0, None, usual=(2, 700))
    speed_rpm: float | None = quantity(n, None, usual=(20, 6600))
    allowable_amplitude: float | None = quantity(A_adm, None, usual=(0.0005, 1.5))


_NEAR_MOULDING = ACCELERATION_LIMIT.source

ACCELERATION = Formula(a, A_r * omega_0**2, ELEMENTARY)

AMPLITUDE_CHECK = Check("amplitude", Text("Амплитуда колебаний грунта", "Amplitude of the ground"), A_r <= A_adm, GIVEN)
ACCELERATION_CHECK = Check(
    "acceleration", Text("Ускорение колебаний грунта", "Acceleration of the ground"), a <= a_adm, _NEAR_MOULDING
)


def calculate(calc: Calculation, vibration: GroundVibration) -> None:
    calc.scheme(Text("Схема распространения колебаний", "Scheme of the spread of vibration"), partial(section, calc))
    calc.section(Text("Амплитуда колебаний грунта", "Amplitude of the ground"))
    calc.compute_all(RADIUS, RELATIVE_DISTANCE)
    calc.require(
        delta_r >= 1,
        RADIUS.source,
        "outside",
        Text("точка лежит за пределами фундамента-источника", "the point lies outside the source foundation"),
        Text(
            "точка лежит в пределах фундамента-источника; расстояние отсчитывается от его оси",
            "the point lies within the source foundation; the distance is measured from its axis",
        ),
        "distance",
    )
    calc.compute_all(*ATTENUATION)
    if vibration.allowable_amplitude is not None:
        calc.check(AMPLITUDE_CHECK)
    calc.section(Text("Ускорение колебаний грунта", "Acceleration of the ground"))
    settle_speed(calc, frequency=omega_0)
    calc.compute(ACCELERATION)
    if vibration.source is SourceType.moulding:
        adopt_gravity(calc)
        calc.compute(ACCELERATION_LIMIT)
        calc.check(ACCELERATION_CHECK)
    calc.figure(
        Text("Амплитуда колебаний грунта в зависимости от расстояния", "Amplitude of the ground against the distance"),
        partial(attenuation_chart, calc),
        Text(
            "Затухание колебаний с расстоянием показано на рисунке\u00a0{number}.",
            "Figure\u00a0{number} shows how the vibration fades with distance.",
        ),
    )
    calc.warn(
        Text(
            "Результат является оценкой. Там, где нужна точность, уровень колебаний следует прогнозировать по опытам "
            "на площадке.",
            "The result is an estimate. Where accuracy matters, the vibration should be forecast from tests on the "
            "site.",
        ),
        GUIDE.clause("7.11", READ),
    )


KIND = Kind(
    title=Text("Колебания грунта вблизи фундамента машины", "Vibration of the ground near a machine foundation"),
    task=Text(
        "Оцениваются амплитуда и ускорение вертикальных колебаний грунта на заданном расстоянии от фундамента "
        "машины. Амплитуда сравнивается с допускаемой, если та задана; вблизи формовочной машины проверяется также "
        "ускорение.",
        "The amplitude and acceleration of vertical vibration of the ground are estimated at a given distance from a "
        "machine foundation. The amplitude is compared with the allowable one, if that is given; near a moulding "
        "machine the acceleration is checked too.",
    ),
    premises=Text(
        "Подошва фундамента-источника заменяется равновеликим кругом, от центра которого отсчитывается расстояние. "
        "Грунт считается однородным, колебания — гармоническими с частотой колебаний источника; вдали от него они "
        "затухают как поверхностная волна.",
        "The base of the source is replaced by a circle of the same area, and the distance is measured from its "
        "centre. The ground is uniform and vibrates harmonically at the frequency of the source; far from it the "
        "vibration fades as a surface wave.",
    ),
    norm=GUIDE,
    input=GroundVibration,
    procedure=calculate,
    results={"relative_distance": delta_r, "attenuation": k_r, "amplitude": A_r, "acceleration": a},
    checks=(AMPLITUDE_CHECK, ACCELERATION_CHECK),
    headline=(A_r,),
)
