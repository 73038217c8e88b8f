"""A non-isolated foundation of a vibrating platform or stamp for precast concrete."""

from functools import partial

from calcnote.calculations.core import (
    ANY,
    DERIVED,
    ELEMENTARY,
    LOST,
    READ,
    Calculation,
    Check,
    Choice,
    Formula,
    Kind,
    Symbol,
    Text,
    absolute,
    aside,
    entry,
    in_percent,
    quantity,
    sqrt,
)
from calcnote.calculations.core.units import ONE, kN, m

from .. import blow, group, modes, pressure, response, stiffness
from ..blow import V
from ..figures import charts, machines
from ..inputs import Foundation
from ..mass import weigh
from ..norm import GUIDE
from ..speed import settle_speed
from ..symbols import AMPLITUDE, FREQUENCY, A, A_adm, A_rot, A_t, A_z, P_z, Q, Q_tot, e_P, g, l, lambda_z, n, omega

_LEAST_RATIO = 5  # of the working frequency to that of the platform on its springs

Q_0 = Symbol("Q_0", kN, "вес подвижных частей с формуемым изделием", "weight of the moving parts with the product")
M_k = Symbol("M_k", kN * m, "момент эксцентриков вибратора", "eccentric moment of the vibrator")
c = Symbol("c", kN / m, "суммарный коэффициент жёсткости опор", "stiffness of all supports")
P_v = Symbol("P_v", kN, "возмущающая сила вибратора", "exciting force of the vibrator")
A_s = Symbol(
    "A_s",
    AMPLITUDE,
    "амплитуда колебаний фундамента виброштампа, заданная в исходных данных",
    "given amplitude of the foundation of the stamp",
)
lambda_0 = Symbol(
    "lambda_0",
    FREQUENCY,
    "круговая частота свободных колебаний площадки на опорах",
    "natural circular frequency of the platform on its supports",
)
delta_e = Symbol(
    "delta_e", ONE, "относительный эксцентриситет динамической нагрузки", "relative eccentricity of the dynamic load"
)
delta_e_adm = Symbol("delta_e,adm", ONE, "допускаемый относительный эксцентриситет", "allowable relative eccentricity")


class MachineType(Choice):
    vibrating = "вибрационная площадка", "vibrating platform"
    vibro_impact = "виброударная площадка", "vibro-impact platform"
    impact = "ударная площадка", "impact platform"
    stamp_stationary = "стационарный виброштамп", "stationary vibro-stamp"
    stamp_sliding = "скользящий виброштамп", "sliding vibro-stamp"

    @property
    def strikes(self) -> bool:
        return self in (MachineType.vibro_impact, MachineType.impact)


class Platform(Foundation):
    machine_type: MachineType = entry("тип машины", "type of machine")
    moving_weight: float = quantity(Q_0, usual=(3, 800))
    eccentricity: float = quantity(e_P, "0 m", ANY, usual=(-10, 10))
    allowable_amplitude: float = quantity(A_adm, usual=(0.001, 1))
    angular_frequency: float | None = quantity(omega, None, usual=(15, 700))
    speed_rpm: float | None = quantity(n, None, usual=(150, 6600))
    eccentric_moment: float | None = quantity(M_k, None, usual=(0.001, 2))
    spring_stiffness: float | None = quantity(c, None, usual=(200, 500_000))
    vibrator_force: float | None = quantity(P_v, None, usual=(3, 2500))
    drop_height: float | None = quantity(blow.h, None, usual=(0.001, 0.05))
    stamp_amplitude: float | None = quantity(A_s, None, usual=(0.0002, 1))


_ECCENTRICITY = GUIDE.clause("6.9", READ)
_FORCE = GUIDE.formula("135", DERIVED)
_BLOWS = GUIDE.clause("6.11", READ)

RELATIVE_ECCENTRICITY = Formula(delta_e, absolute(e_P) / l, _ECCENTRICITY)
TOTAL_WEIGHT = Formula(Q_tot, Q + Q_0, ELEMENTARY)
ON_SUPPORTS = Formula(lambda_0, sqrt(c * g / Q_0), GUIDE.formula("137", READ))
SPRING_FORCE = Formula(P_z, M_k * c / Q_0, _FORCE)
FROM_VIBRATOR = Formula(V, P_v * g / (Q_0 * omega), GUIDE.formula("138", DERIVED))
UNDER_BLOW = blow.TRANSLATION.of({A_z: A, blow.Q_0: Q_0})
OF_STAMP = Formula(A, A_s, GUIDE.formulas("139", "140", LOST))

ECCENTRICITY = Check(
    "eccentricity",
    Text("Эксцентриситет динамической нагрузки", "Eccentricity of the dynamic load"),
    delta_e <= delta_e_adm,
    _ECCENTRICITY,
    True,
)
AMPLITUDE_CHECK = group.amplitude_check(GUIDE.clause("6.13", READ))


def calculate(calc: Calculation, platform: Platform) -> None:
    machine = platform.machine_type
    draw = partial(machines.platform, calc, platform, Q_0 if machine.strikes else P_z)
    calc.scheme(Text("Схема фундамента и нагрузки", "Scheme of the foundation and its load"), draw)
    rocking = machine is MachineType.vibrating and bool(platform.eccentricity)
    weigh(calc, platform.installation, rocking)
    calc.compute(TOTAL_WEIGHT)
    pressure.check_pressure(
        calc, platform.ground, partial(pressure.adopt_impact_factors, source=GUIDE.clause("6.14", READ), reason=None)
    )
    _check_eccentricity(calc, machine)
    stiffness.vertical(
        calc, platform.ground.soil, stiffness.IMPACT_DAMPING if machine.strikes else stiffness.STEADY_DAMPING
    )
    calc.compute(stiffness.FREQUENCY_AFTER_BLOW if machine.strikes else stiffness.VERTICAL_FREQUENCY)
    if rocking:
        modes.couple(calc)
    calc.section(Text("Амплитуда колебаний", "Vibration amplitude"))
    if machine is MachineType.vibrating:
        _on_springs(calc, platform)
    elif machine.strikes:
        _under_blows(calc, machine)
    else:
        lead = Text(
            "Формулы для виброштампов в доступном тексте нормы утрачены, поэтому амплитуда принята по исходным данным",
            "The formulas for stamps are lost in the available text, so the amplitude is an input",
        )
        calc.compute(OF_STAMP, lead=lead)
        calc.check(AMPLITUDE_CHECK)


def _check_eccentricity(calc: Calculation, machine: MachineType) -> None:
    calc.section(ECCENTRICITY.title)
    if machine is MachineType.stamp_sliding:
        calc.say(
            Text(
                "Для скользящих виброштампов эксцентриситет не нормируется",
                "The eccentricity of a sliding stamp is not limited",
            ),
            _ECCENTRICITY,
        )
        return
    calc.compute(RELATIVE_ECCENTRICITY)
    calc.adopt(delta_e_adm, 0.01 if machine.strikes else 0.03, _ECCENTRICITY, aside(machine))
    calc.check(ECCENTRICITY)


def _on_springs(calc: Calculation, platform: Platform) -> None:
    settle_speed(calc)
    calc.compute(ON_SUPPORTS)
    calc.require(
        omega / lambda_0 >= _LEAST_RATIO,
        GUIDE.convention("soft-supports"),
        "soft-supports",
        Text("опоры работают как виброизоляторы", "the supports act as isolators"),
        Text(
            "формула силы, передаваемой опорами, применима, когда рабочая частота не менее чем в 5 раз выше "
            "собственной частоты площадки; уменьшите жёсткость опор",
            "the formula of the force in the supports needs a working frequency at least 5 times that of the "
            "platform; soften the supports",
        ),
        "spring_stiffness",
    )
    calc.compute(SPRING_FORCE)
    response.under_vertical_force(calc, e_P)
    calc.compute(response.VERTICAL_TOTAL)
    calc.check(AMPLITUDE_CHECK)
    charts.add_vertical_resonance(calc, e_P, lowest=_LEAST_RATIO * calc[lambda_0])
    warning = Text(
        "Сила $P_z$ найдена без учёта близости рабочей частоты к собственной частоте площадки и поэтому занижена на "
        "{share}.",
        "The force $P_z$ ignores how near the working frequency is to that of the platform, and so is {share} too low.",
    )
    calc.warn(warning(share=in_percent((calc[lambda_0] / calc[omega]) ** 2)), _FORCE)


def _under_blows(calc: Calculation, machine: MachineType) -> None:
    if machine is MachineType.impact:
        calc.compute(blow.FREE_FALL)
    else:
        settle_speed(calc)
        calc.compute(FROM_VIBRATOR)
    calc.adopt(blow.epsilon, 0.5, _BLOWS)
    calc.compute(UNDER_BLOW)
    calc.check(AMPLITUDE_CHECK)
    charts.add_decay(calc, A, lambda_z)
    calc.warn(
        Text(
            "Фундаменты виброударных и ударных площадок следует, как правило, виброизолировать.",
            "Foundations of vibro-impact and impact platforms should as a rule be isolated.",
        ),
        _BLOWS,
    )


KIND = Kind(
    title=Text("Фундамент виброплощадки или виброштампа", "Foundation of a vibrating platform or stamp"),
    task=Text(
        "Проверяется невиброизолированный фундамент формовочной машины для производства сборного железобетона на "
        "естественном основании: статическое давление на грунт, эксцентриситет динамической нагрузки и амплитуда "
        "вертикальных колебаний. Допускаемая амплитуда устанавливается санитарными нормами и принята по исходным "
        "данным.",
        "A non-isolated foundation of a machine that moulds precast concrete, on natural ground, is checked for the "
        "static pressure on the soil, the eccentricity of the dynamic load and the amplitude of vertical vibration. "
        "Sanitary norms set the allowable amplitude, which is an input.",
    ),
    premises=Text(
        "Фундамент с неподвижными частями машины и засыпкой рассматривается как жёсткое тело на упруговязком "
        "основании. Подвижные части учитываются в давлении на грунт, но не входят в колеблющуюся массу. Ось $x$ "
        "направлена вдоль длины подошвы, ось $z$ — вверх; начало координат находится в центре тяжести подошвы. "
        "Нагрузки приняты без коэффициентов перегрузки.",
        "The foundation with the fixed parts of the machine and the backfill is a rigid body on a visco-elastic "
        "base. The moving parts add to the pressure on the soil, but not to the vibrating mass. $x$ runs along the "
        "length of the base and $z$ upwards, from the centroid of the base. Loads are unfactored.",
    ),
    norm=GUIDE,
    input=Platform,
    procedure=calculate,
    results={
        "total_weight": Q_tot,
        **pressure.RESULTS,
        **stiffness.RESULTS,
        "frequency_vertical": lambda_z,
        **stiffness.ROCKING_RESULTS,
        "platform_frequency": lambda_0,
        "dynamic_force": P_z,
        "velocity": V,
        "amplitude_translation": A_t,
        "amplitude_rotation": A_rot,
        "amplitude": A,
        "allowable_amplitude": A_adm,
    },
    checks=(pressure.PRESSURE, pressure.CENTROID, ECCENTRICITY, AMPLITUDE_CHECK),
    headline=(lambda_z, lambda_0, P_z),
)
