"""A foundation of one drum mill, or several identical ones, under the random load of the charge."""

from functools import partial

from calcnote.calculations.core import (
    ANY,
    CONFIRMED,
    DERIVED,
    ELEMENTARY,
    GIVEN,
    LOST,
    READ,
    RECALLED,
    Amount,
    Calculation,
    Choice,
    Formula,
    Kind,
    Number,
    Sum,
    Symbol,
    Text,
    absolute,
    aside,
    compare,
    entry,
    quantity,
    sqrt,
)
from calcnote.calculations.core.units import ONE, kN, m, s

from .. import drive, frame, group, modes, pressure, stiffness
from ..drive import Drive
from ..figures import machines
from ..figures.block import Loads
from ..frame import Frame, S_psi, S_x, xi_fpsi, xi_fx
from ..inputs import Foundation, require_count
from ..mass import weigh
from ..modes import lambda_j, rho_j
from ..norm import DESIGN_LOAD, GUIDE
from ..speed import settle_speed
from ..symbols import (
    AMPLITUDE,
    A,
    A_adm,
    A_psi,
    A_x,
    H,
    K_phi_r,
    K_x,
    P_d,
    Q,
    eta,
    g,
    h_1,
    h_2,
    l_max,
    lambda_1,
    lambda_2,
    lambda_phi,
    lambda_psi,
    lambda_x,
    n,
    n_f,
    omega,
    xi_phi,
    xi_x,
)

_MOST_MILLS = 50
_MODAL_ACCURACY = 0.8  # the modal sum over the exact random response, at worst: for a low block under a high drum
_INTENSITY = kN * s**0.5

alpha = Symbol("alpha", ONE, "коэффициент, зависящий от типа мельницы", "factor of the type of mill")
B_1 = Symbol(
    "B_1", _INTENSITY, "интенсивность случайной нагрузки от одной мельницы", "intensity of the random load of one mill"
)
B = Symbol(
    "B", _INTENSITY, "интенсивность случайной нагрузки на фундамент", "intensity of the random load on the foundation"
)
j = Symbol("j", ONE, "число мельниц на фундаменте", "number of mills on the foundation")
e_i = Symbol(
    "e_i",
    m,
    "расстояние в плане от центра тяжести верхней части до середины барабана",
    "distance in plan from the centre of gravity of the top to the middle of the drum",
)
z_a = Symbol("z_a", m, "высота оси барабана над подошвой", "height of the axis of the drum above the base")
h_0 = Symbol(
    "h_0",
    m,
    "расстояние от центра тяжести установки до оси барабана",
    "distance from the centre of gravity to the axis of the drum",
)
K_j = Symbol("K_j", kN / m, "обобщённая жёсткость", "generalised stiffness")
c_j = Symbol("c_j", kN * s / m, "обобщённый коэффициент вязкого сопротивления", "generalised viscous damping")
a_j = Symbol(
    "a_j", AMPLITUDE, "вклад формы в перемещение верхней грани", "share of the mode in the displacement of the top face"
)
Q_m = Symbol("Q_m", kN, "вес мельницы без загрузки, приходящийся на опору", "weight of the empty mill on one support")
k_m = Symbol(
    "k_m",
    ONE,
    "доля веса, принимаемая за нормативную динамическую нагрузку",
    "share of the weight that is taken as the dynamic load",
)


class MillType(Choice):
    rod = "стержневая", "rod"
    ball = "шаровая", "ball"
    pebble = "рудно-галечная", "pebble"


class DrumClass(Choice):
    tube = "трубчатая мельница", "tube mill"
    short = "мельница с коротким барабаном", "mill with a short drum"


class Mill(Foundation):
    mill_type: MillType | None = entry("тип мельницы", "type of mill", None)
    drum_diameter: float | None = quantity(drive.d, None, usual=(0.8, 12))
    angular_frequency: float | None = quantity(omega, None, usual=(0.6, 5))
    speed_rpm: float | None = quantity(n, None, usual=(6, 48))
    charge_weight: float | None = quantity(drive.Q_c, None, usual=(5, 15_000))
    drum_weight: float | None = quantity(drive.Q_b, None, usual=(10, 20_000))
    intensity: float | None = quantity(B_1, None, usual=(0.005, 50))
    offsets: list[float] = quantity(e_i, ["0 m"], ANY, usual=(-40, 40))
    foundation_height: float = quantity(H, usual=(0.5, 30))
    axis_level: float | None = quantity(z_a, None, usual=(1, 35))
    bearing_distance: float | None = quantity(l_max, None, usual=(0.5, 40))
    gearbox: bool = entry("привод с редуктором", "the drive has a gearbox", False)
    support_weight: float | None = quantity(Q_m, None, usual=(10, 10_000))
    drum_class: DrumClass | None = entry("вид мельницы по длине барабана", "class of the drum by its length", None)
    frame: Frame | None = entry("рамный фундамент", "frame foundation", None)
    drive: Drive | None = entry("привод", "drive", None)

    def verify(self) -> None:
        require_count(self.offsets, _MOST_MILLS, "offsets")


_ONE_MILL = GUIDE.formula("152", CONFIRMED)
_GROUP = GUIDE.formula("157", READ)
_MODAL = GUIDE.addition("mill-modes", DERIVED)
_LIMIT = GUIDE.clause("9.11", CONFIRMED)
_STRENGTH = GUIDE.clause("9.12", READ)
_FACTORS = GUIDE.clause("9.13", READ).but("factors", RECALLED)
_CENTRIFUGAL = omega**2 * drive.d / (2 * g)

OF_ONE_MILL = Formula(B_1, alpha * (drive.Q_c / g) * omega * drive.d * sqrt(omega * (1 - _CENTRIFUGAL**2)), _ONE_MILL)
OF_LONE_MILL = Formula(B, B_1, _GROUP)
OF_ALL_MILLS = Formula(B, B_1 * sqrt(j), _GROUP)

FRAME_SWAY = Formula(A_x, B / S_x * sqrt(lambda_x / (2 * xi_fx)), GUIDE.formula("159", CONFIRMED))
_TWIST = GUIDE.formula("160", CONFIRMED)
_TWIST_GAIN = sqrt(lambda_psi / (2 * xi_fpsi))
FRAME_TWIST = Formula(A_psi, B * Sum(absolute(e_i)) / S_psi * _TWIST_GAIN, _TWIST)
FRAME_TWIST_OF_GROUP = Formula(
    A_psi, B_1 * sqrt(Sum(e_i**2)) / S_psi * _TWIST_GAIN, _TWIST.using(GUIDE.convention("mill-offsets"))
)
ON_FRAME = Formula(A, A_x + A_psi * l_max, GUIDE.formula("158", CONFIRMED))

AXIS_ABOVE_CENTRE = Formula(h_0, z_a - h_2, ELEMENTARY)
MODE = (
    modes.SHAPE,
    Formula(K_j, K_x * (1 - rho_j) ** 2 + K_phi_r * (rho_j / h_2) ** 2, _MODAL),
    Formula(
        c_j,
        2 * xi_x * K_x / lambda_x * (1 - rho_j) ** 2 + 2 * xi_phi * K_phi_r / lambda_phi * (rho_j / h_2) ** 2,
        _MODAL,
    ),
    Formula(a_j, B * (1 + rho_j * h_0 / h_2) * (1 + rho_j * h_1 / h_2) / sqrt(K_j * c_j), _MODAL),
)
ON_BLOCK = Formula(A, sqrt(Sum(a_j**2)), _MODAL)
DESIGN_FORCE = Formula(P_d, n_f * eta * k_m * Q_m, DESIGN_LOAD)

AMPLITUDE_CHECK = group.amplitude_check(_LIMIT)


def calculate(calc: Calculation, mill: Mill) -> None:
    _describe(calc, mill)
    massive = mill.frame is None
    weigh(calc, mill.installation, massive, with_mass=massive)
    pressure.check_pressure(calc, mill.ground, partial(pressure.adopt_steady_factors, source=_FACTORS))
    stiffness.vertical(calc, mill.ground.soil, stiffness.STEADY_DAMPING)
    if mill.frame:
        frame.find_frequencies(calc, mill.frame)
    else:
        modes.find_modes(calc)
    _find_intensity(calc, mill)
    _check_amplitude(calc, mill)
    drive.check_detuning(calc, None if mill.gearbox else mill.need("drive"), massive)
    if mill.support_weight is not None or mill.drum_class is not None:
        _find_design_force(calc, mill.need("drum_class"))


def _describe(calc: Calculation, mill: Mill) -> None:
    calc.assume(frame.PREMISE if mill.frame else modes.PREMISE)
    diameter = mill.drum_diameter or 0.35 * mill.base.length
    level = mill.axis_level or mill.foundation_height + diameter / 2
    drums = [(offset, level) for offset in mill.offsets]
    loads = Loads(along=drums, along_name=B, level_known=mill.axis_level is not None, offset=e_i)
    draw = partial(machines.mills, calc, mill, mill.frame, diameter, loads)
    calc.scheme(Text("Схема фундамента мельницы", "Scheme of the mill foundation"), draw)


def _find_intensity(calc: Calculation, mill: Mill) -> None:
    calc.section(Text("Случайная динамическая нагрузка", "Random dynamic load"))
    if B_1 not in calc:
        settle_speed(calc)
        calc.require(
            _CENTRIFUGAL < 1,
            _ONE_MILL,
            "subcritical",
            Text("частота вращения барабана ниже критической", "the drum turns below its critical speed"),
            Text(
                "частота вращения барабана не ниже критической: загрузка прижата к стенке; проверьте частоту и "
                "диаметр или задайте intensity",
                "the drum is at or above its critical speed, so the charge clings to the shell; check the speed and "
                "the diameter, or give intensity",
            ),
            "speed_rpm" if mill.angular_frequency is None else "angular_frequency",
        )
        mill_type = mill.need("mill_type")
        calc.adopt(alpha, 0.015 if mill_type is MillType.rod else 0.001, _ONE_MILL, aside(mill_type))
        calc.compute(OF_ONE_MILL)
    if len(mill.offsets) == 1:
        calc.compute(OF_LONE_MILL, lead=Text("На фундаменте стоит одна мельница", "The foundation carries one mill"))
        return
    calc.adopt(j, len(mill.offsets), GIVEN)
    calc.compute(OF_ALL_MILLS)


def _check_amplitude(calc: Calculation, mill: Mill) -> None:
    calc.section(Text("Амплитуда колебаний", "Vibration amplitude"))
    if mill.frame:
        _on_frame(calc, mill.offsets)
    else:
        _on_block(calc, mill.offsets)
    calc.adopt(A_adm, Number(0.1, AMPLITUDE), _LIMIT)
    calc.check(AMPLITUDE_CHECK)
    calc.warn(
        Text(
            "Амплитуда колебаний фундамента мельницы — среднеквадратичное значение случайного процесса; отдельные "
            "пики примерно втрое больше.",
            "The amplitude of a mill foundation is the root-mean-square value of a random process; its peaks are "
            "about three times larger.",
        ),
        GUIDE.addition("mill-peaks", DERIVED),
    )
    if mill.frame is None and compare(calc[A], ">", _MODAL_ACCURACY * calc[A_adm]):
        calc.warn(
            Text(
                "Амплитуда составляет {share} допускаемой, а разложение по формам занижает её на величину до 6 %, у "
                "низкого фундамента с высоко расположенным барабаном — до 20 %; повторите расчёт по формуле (151) "
                "печатного издания.",
                "The amplitude is {share} of the allowable one, and the modal sum understates it by up to 6 %, or 20 "
                "% for a low block under a high drum; repeat the calculation by formula (151) of the printed "
                "edition.",
            )(share=Amount(calc[A] / calc[A_adm], digits=2)),
            _MODAL,
        )


def _on_frame(calc: Calculation, offsets: list[float]) -> None:
    drums = [calc.part(f"drum-{number}") for number in range(len(offsets))]
    for drum, offset in zip(drums, offsets, strict=True):
        drum.put({e_i: offset})
    calc.compute(FRAME_SWAY)
    calc.compute(FRAME_TWIST if len(drums) == 1 else FRAME_TWIST_OF_GROUP, drums)
    calc.compute(ON_FRAME)


def _on_block(calc: Calculation, offsets: list[float]) -> None:
    calc.say(
        Text(
            "Формулы (151), (153) и (155) в доступном тексте нормы неразборчивы. Вместо них отклик на случайную "
            "нагрузку найден разложением по двум главным формам. Для фундаментов обычных пропорций он на 0–6 % "
            "меньше точного решения, для низких с высоко расположенным барабаном — до 20 %; от результата по "
            "печатной формуле он также может отличаться",
            "Formulas (151), (153) and (155) are illegible in the available text. In their place the response to the "
            "random load is summed over the two modes. It lies 0 to 6 % below the exact solution for blocks of usual "
            "proportions, and up to 20 % for a low block under a high drum; it may also differ from the printed "
            "formula",
        ),
        _MODAL,
    )
    calc.compute(AXIS_ABOVE_CENTRE)
    rows = calc.repeat(
        "modes",
        Text("Вклад главных форм колебаний", "Shares of the modes"),
        Text("Форма", "Mode"),
        lambda_j,
        rho_j,
        K_j,
        c_j,
        a_j,
    )
    for frequency in (lambda_1, lambda_2):
        row = rows.add()
        row.put({lambda_j: calc[frequency]})
        row.compute_all(*MODE)
    calc.compute(ON_BLOCK, rows)
    if any(offsets):
        calc.warn(
            Text(
                "Барабаны смещены в плане, но поворот массивного фундамента вокруг вертикальной оси в амплитуде не "
                "учтён.",
                "The drums are offset in plan, but the twist of a massive foundation is not included in the amplitude.",
            )
        )


def _find_design_force(calc: Calculation, drum_class: DrumClass) -> None:
    calc.section(Text("Нагрузка на опору для расчёта на прочность", "Load on a support for the strength of members"))
    calc.adopt(n_f, 1.3, _STRENGTH)
    calc.adopt(eta, 1, _STRENGTH)
    calc.adopt(
        k_m,
        0.2 if drum_class is DrumClass.tube else 0.1,
        _STRENGTH.using(GUIDE.formula("150", LOST)),
        aside(drum_class),
    )
    calc.compute(DESIGN_FORCE)


KIND = Kind(
    title=Text("Фундамент барабанной мельницы", "Foundation of a drum mill"),
    task=Text(
        "Проверяется фундамент одной или нескольких одинаковых барабанных мельниц на естественном основании: "
        "статическое давление на грунт, амплитуда горизонтальных колебаний верхней грани и, для привода без "
        "редуктора, отстройка от частоты крутильных колебаний вала. Прочность элементов не проверяется.",
        "A foundation of one drum mill, or of several identical ones, on natural ground is checked for the static "
        "pressure on the soil, the horizontal amplitude of its top face and, for a drive without a gearbox, its "
        "detuning from the torsional frequency of the shaft. The strength of members is not checked.",
    ),
    premises=Text(
        "Падение загрузки создаёт случайную горизонтальную силу, приложенную на оси барабана. Ось $x$ направлена "
        "поперёк барабана, вдоль длины подошвы, ось $z$ — вверх; начало координат находится в центре тяжести "
        "подошвы. Амплитуды и давление определяются без коэффициентов перегрузки.",
        "The falling charge exerts a random horizontal force on the axis of the drum. $x$ runs across the drum, "
        "along the length of the base, and $z$ upwards, from the centroid of the base. Amplitudes and pressure are "
        "found from unfactored loads.",
    ),
    norm=GUIDE,
    input=Mill,
    procedure=calculate,
    results={
        "total_weight": Q,
        **pressure.RESULTS,
        **stiffness.RESULTS,
        **modes.RESULTS,
        **frame.RESULTS,
        "intensity": B,
        "amplitude_horizontal": A_x,
        "twist_angle": A_psi,
        "amplitude": A,
        "allowable_amplitude": A_adm,
        "shaft_frequency": drive.lambda_k,
        "detuning": drive.Delta,
        "design_force": P_d,
    },
    checks=(pressure.PRESSURE, pressure.CENTROID, AMPLITUDE_CHECK, drive.DETUNED),
    headline=(lambda_x, lambda_psi, lambda_1, lambda_2, drive.lambda_k, P_d),
)
