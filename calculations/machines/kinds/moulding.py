"""A non-isolated foundation of a jolt moulding machine with a vertical blow."""

from functools import partial

from calcnote.calculations.core import (
    ANY,
    CONFIRMED,
    DERIVED,
    ELEMENTARY,
    NOT_NEGATIVE,
    READ,
    RECALLED,
    Calculation,
    Formula,
    Kind,
    Number,
    Symbol,
    Text,
    absolute,
    compare,
    entry,
    out_of_range,
    quantity,
    sqrt,
)
from calcnote.calculations.core.units import ONE, kN, kPa, m, tf, tonne

from .. import blow, group, jolt_pad, modes, pressure, response, stiffness
from ..blow import Q_0, V, e
from ..figures import charts, machines, schemes
from ..inputs import Foundation, Ground, Species, require_within_base
from ..jolt_pad import F_1, G, Pad, Q_m, c
from ..mass import MASS, weigh
from ..norm import GUIDE
from ..symbols import (
    AMPLITUDE,
    FREQUENCY,
    A,
    A_adm,
    A_i,
    A_n,
    A_rot,
    A_sum,
    A_t,
    A_z,
    K_phi,
    K_z,
    P_z,
    Q,
    Q_tot,
    g,
    h_2,
    l,
    lambda_phi,
    lambda_z,
    mass,
    omega,
    theta,
    xi_phi,
)

d = Symbol("d", m, "диаметр поршня встряхивающего механизма", "diameter of the jolting piston")
p_a = Symbol("p_a", kPa, "рабочее давление сжатого воздуха", "working pressure of the air")
Q_1 = Symbol("Q_1", kN, "вес станины встряхивающего механизма", "weight of the frame of the jolting mechanism")
z_m = Symbol(
    "z_m",
    m,
    "высота центра тяжести падающих частей и станины над подошвой",
    "height of the centre of gravity of the falling parts and frame",
)
omega_p = Symbol(
    "omega_p",
    FREQUENCY,
    "круговая частота свободных колебаний машины на прокладке",
    "natural circular frequency of the machine on the pad",
)
lambda_all = Symbol(
    "lambda'_z",
    FREQUENCY,
    "круговая частота свободных вертикальных колебаний всей установки на грунте",
    "natural circular frequency of the whole installation on the ground",
)
nu = Symbol("nu", ONE, "отношение частот", "ratio of the frequencies")
theta_all = Symbol(
    "theta'_0",
    tonne * m**2,
    "момент инерции массы установки с подвижными частями относительно оси, проходящей через центр тяжести подошвы",
    "mass moment of inertia with the moving parts, about the centroid of the base",
)


class Moulding(Foundation):
    capacity: float = quantity(G, usual=(1, 600))
    falling_weight: float | None = quantity(Q_0, None, usual=(1, 1200))
    piston_diameter: float | None = quantity(d, None, usual=(0.05, 1.5))
    air_pressure: float | None = quantity(p_a, None, usual=(300, 1000))
    frame_weight: float = quantity(Q_1, usual=(1, 2000))
    frame_area: float = quantity(F_1, usual=(0.1, 40))
    velocity: float | None = quantity(V, None, usual=(0.2, 2.5))
    drop_height: float | None = quantity(blow.h, None, usual=(0.005, 0.3))
    eccentricity: float = quantity(e, "0 m", ANY, usual=(-10, 10))
    moving_parts_level: float | None = quantity(z_m, None, usual=(0.5, 20))
    height_under_machine: float | None = quantity(jolt_pad.H_m, None, usual=(0.5, 10))
    thickness_below_channels: float | None = quantity(jolt_pad.t_c, None, usual=(0.1, 6))
    neighbour_amplitudes: list[float] | None = quantity(A_n, None, NOT_NEGATIVE, usual=(0.001, 2))
    pad: Pad = entry("надфундаментная прокладка", "pad under the machine")

    def verify(self) -> None:
        require_within_base(self.base, self.eccentricity, _BRANCHES, "eccentricity")
        if self.piston_diameter is None and self.air_pressure is None:
            self.need("falling_weight")
        if self.drop_height is None:
            self.need("velocity")
        if self.pad.species is not Species.oak and compare(self.capacity, ">=", 5 * tf.factor):
            message = Text(
                "при грузоподъёмности 5 тс и более брусья прокладки должны быть дубовыми",
                "at a capacity of 5 tf or more the timber of the pad must be oak",
            )
            raise out_of_range(message, jolt_pad.MATERIALS, "pad", "species")


_BRANCHES = GUIDE.clause("5.12", READ)
_LIMIT = GUIDE.clause("5.14", READ)
_WEIGHT = GUIDE.formula("132", CONFIRMED)
_ROCKING = GUIDE.formula("133", READ)
_TWO_MASSES = GUIDE.addition("two-masses", DERIVED)
_NEIGHBOURS = GUIDE.clause("5.13", READ).but("neighbours", RECALLED)

FROM_PISTON = Formula(Q_0, 0.8 * d**2 * p_a, GUIDE.clause("5.2", READ))
WEIGHTS = Formula(Q_m, Q_0 + Q_1, _WEIGHT), Formula(Q_tot, Q + Q_m, _WEIGHT)
FREQUENCIES = (
    Formula(omega_p, sqrt(c * g / Q_m), GUIDE.formula("130", CONFIRMED)),
    Formula(lambda_all, sqrt(K_z * g / Q_tot), GUIDE.formula("131", CONFIRMED)),
    Formula(nu, omega_p / lambda_all, ELEMENTARY),
)
UNDER_BLOW = blow.TRANSLATION.of({A_z: A_t, lambda_z: lambda_all, Q: Q_tot})
ROCKING_UNDER_BLOW = (
    Formula(theta_all, theta + mass * h_2**2 + Q_m / g * z_m**2, ELEMENTARY),
    Formula(lambda_phi, sqrt(K_phi / theta_all), _ROCKING),
    stiffness.ROCKING_DAMPING,
    Formula(
        A_rot,
        V * Q_0 * absolute(e) * l / (2 * g * theta_all * lambda_phi * (1 + 1.67 * xi_phi)),
        blow.ROTATION.source.but("moulding", DERIVED),
    ),
)
PAD_FORCE = Formula(P_z, Q_0 * V * sqrt(c / (Q_m * g)), GUIDE.formula("134", CONFIRMED))
LOAD_FREQUENCY = Formula(omega, omega_p, _BRANCHES)

AMPLITUDE_CHECK = group.amplitude_check(_LIMIT)


def calculate(calc: Calculation, machine: Moulding) -> None:
    _describe(calc, machine)
    weigh(calc, machine.installation, rocking=bool(machine.eccentricity), with_mass=False)
    if Q_0 not in calc:
        calc.compute(FROM_PISTON)
    calc.compute_all(*WEIGHTS)
    pressure.check_pressure(
        calc, machine.ground, partial(pressure.adopt_impact_factors, source=GUIDE.clause("5.11", CONFIRMED))
    )
    calc.section(Text("Надфундаментная прокладка", "The pad"))
    if V not in calc:
        calc.compute(blow.FREE_FALL)
    jolt_pad.check_pad(calc, machine.pad)
    impact = _acts_as_blow(calc, machine.ground)
    if impact:
        _under_blow(calc)
    else:
        _under_harmonic_force(calc)
    _check_amplitude(calc, machine.neighbour_amplitudes or [])
    if impact:
        charts.add_decay(calc, A_t, lambda_all)
    else:
        charts.add_vertical_resonance(calc, e, A_i if machine.neighbour_amplitudes else A)
    jolt_pad.check_sizes(calc)


def _describe(calc: Calculation, machine: Moulding) -> None:
    pad = machine.pad.timber_thickness + machine.pad.rubber_thickness
    calc.scheme(
        Text("Схема фундамента формовочной машины", "Scheme of the foundation of the moulding machine"),
        partial(machines.moulding, calc, machine, machine.frame_area, pad),
    )
    calc.scheme(
        Text("Двухмассовая динамическая модель", "The dynamic model of two masses"),
        partial(schemes.two_masses, calc, Q_m, c),
        Text(
            "Динамическая модель показана на рисунке\u00a0{number}.",
            "The dynamic model is shown in Figure\u00a0{number}.",
        ),
    )
    if machine.ground.saturated_fine_sand and compare(machine.capacity, ">=", 10 * tf.factor):
        calc.warn(
            Text(
                "На водонасыщенных мелких и пылеватых песках фундаменты машин грузоподъёмностью 10 тс и более "
                "следует, как правило, виброизолировать.",
                "On saturated fine or silty sand, foundations of machines with a capacity of 10 tf or more should as "
                "a rule be isolated.",
            ),
            GUIDE.clause("5.15", READ),
        )


def _acts_as_blow(calc: Calculation, ground: Ground) -> bool:
    calc.section(
        Text("Частоты свободных колебаний и выбор расчётного случая", "Natural frequencies and the design case")
    )
    stiffness.resist_compression(calc, ground.soil)
    calc.compute_all(*FREQUENCIES)
    return calc.holds(
        nu > 0.7,
        _BRANCHES,
        "impact",
        Text(
            "прокладка жёсткая, и фундамент рассчитывается на удар", "the pad is stiff, and the foundation takes a blow"
        ),
        Text(
            "прокладка податливая, и фундамент рассчитывается на гармоническую силу",
            "the pad is soft, and the foundation takes a harmonic force",
        ),
    )


def _under_blow(calc: Calculation) -> None:
    calc.section(Text("Амплитуда колебаний при ударе", "Amplitude under the blow"))
    stiffness.damp(calc, stiffness.IMPACT_DAMPING)
    calc.adopt(blow.epsilon, 0, _BRANCHES)
    calc.compute(UNDER_BLOW)
    if calc[e]:
        stiffness.resist_rocking(calc)
        calc.compute_all(MASS, *ROCKING_UNDER_BLOW)
    else:
        response.adopt_no_rocking(calc, _BRANCHES)
    calc.warn(
        Text(
            "Расчёт на удар при $epsilon$ = 0 предполагает, что прокладка гасит отскок (п. 5.3), и идёт не в запас: "
            "двухмассовая модель с демпфированием прокладки 5 % даёт амплитуду в 1,1–1,7 раза больше $A_z$.",
            "The blow with $epsilon$ = 0 presumes a pad that absorbs the rebound (clause 5.3), and errs on the "
            "unsafe side: a model of two masses with 5 % damping in the pad gives 1.1 to 1.7 times $A_z$.",
        ),
        _TWO_MASSES,
    )
    if compare(calc[nu], "<=", 1):
        warning = Text(
            "Отношение частот {ratio} близко к границе 0,7, на которой два расчётных случая нормы не стыкуются: чуть "
            "ниже неё тот же фундамент получает примерно вдвое большую амплитуду. Запас, полученный ужесточением "
            "прокладки, мнимый.",
            "The ratio {ratio} is near 0.7, where the norm's two cases do not meet: just below it the same "
            "foundation gets about twice the amplitude. A pass that is won by stiffening the pad is not real.",
        )
        calc.warn(warning(ratio=calc.show(nu)), _TWO_MASSES)


def _under_harmonic_force(calc: Calculation) -> None:
    calc.section(
        Text(
            "Свободные колебания фундамента без подвижных частей",
            "Free vibration of the foundation without the moving parts",
        )
    )
    stiffness.damp(calc, stiffness.STEADY_DAMPING)
    calc.compute_all(MASS, stiffness.VERTICAL_FREQUENCY)
    if calc[e]:
        modes.couple(calc)
    calc.section(Text("Амплитуда вынужденных колебаний", "Amplitude of forced vibration"))
    calc.compute(PAD_FORCE)
    calc.compute(
        LOAD_FREQUENCY,
        lead=Text(
            "За частоту нагрузки принимается частота колебаний машины на прокладке",
            "The frequency of the load is that of the machine on its pad",
        ),
    )
    response.under_vertical_force(calc, e)


def _check_amplitude(calc: Calculation, neighbours: list[float]) -> None:
    calc.adopt(A_adm, Number(0.5, AMPLITUDE), _LIMIT)
    group.mention_neighbours(
        calc, neighbours, Text("колебаниями от самой машины", "that of the machine itself"), _NEIGHBOURS
    )
    if neighbours:
        rows = group.list_sources(calc)
        own = rows.add(Text("формовочная машина", "the moulding machine"))
        own.compute(response.VERTICAL_TOTAL.of({A: A_i}))
        own.export(A_i)
        group.add_neighbours(rows, neighbours)
        group.combine(calc, rows, 0.7, group.RECALLED_FACTOR, Text("(формовочные машины)", "(moulding machines)"))
    else:
        calc.compute(response.VERTICAL_TOTAL)
    calc.check(AMPLITUDE_CHECK)


KIND = Kind(
    title=Text("Фундамент формовочной встряхивающей машины", "Foundation of a jolt moulding machine"),
    task=Text(
        "Проверяется невиброизолированный фундамент формовочной встряхивающей машины литейного производства на "
        "естественном основании: статическое давление на грунт, давление на надфундаментную прокладку, амплитуда "
        "вертикальных колебаний и наименьшие размеры.",
        "A non-isolated foundation of a foundry's jolt moulding machine on natural ground is checked for the static "
        "pressure on the soil, the pressure on the pad, the amplitude of vertical vibration and its least sizes.",
    ),
    premises=Text(
        "Станина с падающими частями стоит на упругой прокладке, фундамент с засыпкой — на упруговязком основании; "
        "оба тела жёсткие. Вес установки $Q$ не включает падающие части и станину. Ось $x$ направлена вдоль длины "
        "подошвы, ось $z$ — вверх; начало координат находится в центре тяжести подошвы. Нагрузки приняты без "
        "коэффициентов перегрузки.",
        "The machine frame with the falling parts stands on an elastic pad, and the foundation with its backfill on "
        "a visco-elastic base; both bodies are rigid. The weight $Q$ leaves out the falling parts and the frame. $x$ "
        "runs along the length of the base and $z$ upwards, from the centroid of the base. Loads are unfactored.",
    ),
    norm=GUIDE,
    input=Moulding,
    procedure=calculate,
    results={
        "total_weight": Q_tot,
        **pressure.RESULTS,
        **stiffness.RESULTS,
        **stiffness.ROCKING_RESULTS,
        "velocity": V,
        "pad_stiffness": c,
        "pad_stress": blow.sigma,
        "pad_frequency": omega_p,
        "frequency_vertical": lambda_all,
        "frequency_ratio": nu,
        "dynamic_force": P_z,
        "amplitude_translation": A_t,
        "amplitude_rotation": A_rot,
        "amplitude": A,
        "amplitude_sum": A_sum,
        "allowable_amplitude": A_adm,
    },
    checks=(pressure.PRESSURE, pressure.CENTROID, AMPLITUDE_CHECK, *jolt_pad.CHECKS),
    headline=(omega_p, lambda_all, P_z),
)
