"""A massive, wall or frame foundation under one crusher, or several of one type and speed."""

from functools import partial

from calcnote.calculations.core import (
    CONFIRMED,
    ELEMENTARY,
    READ,
    RECALLED,
    Calculation,
    Choice,
    Formula,
    Greatest,
    Kind,
    Linear,
    Number,
    Rows,
    Symbol,
    Table,
    Text,
    compare,
    entry,
    greatest,
    in_percent,
    out_of_range,
    quantity,
)
from calcnote.calculations.core.units import kN, m, rpm

from .. import crushing, frame, group, modes, pressure, speed, stiffness
from ..crushing import A_xi, CrusherLoad
from ..figures import charts, machines
from ..frame import Frame
from ..inputs import Foundation, require_count
from ..mass import weigh
from ..norm import DESIGN_LOAD, GUIDE, PACKAGE
from ..symbols import (
    AMPLITUDE,
    A,
    A_adm,
    A_i,
    A_sum,
    A_x,
    H,
    P_d,
    P_x,
    Q,
    eta,
    g,
    l_max,
    lambda_1,
    lambda_2,
    lambda_psi,
    lambda_x,
    n,
    n_f,
    omega,
)

_MOST_CRUSHERS = 50

G_h = Symbol("G_h", kN, "вес одного молотка", "weight of one hammer")
r_h = Symbol(
    "r_h",
    m,
    "расстояние от оси ротора до центра тяжести молотка",
    "distance from the axis of the rotor to the centre of a hammer",
)
P_1 = Symbol(
    "P_1", kN, "расчётная нагрузка от неуравновешенности ротора", "design load from the unbalance of the rotor"
)
P_2 = Symbol("P_2", kN, "расчётная нагрузка при отрыве молотка", "design load when a hammer breaks off")
A_1 = Symbol("A_max", AMPLITUDE, "наибольшая амплитуда от одной дробилки", "largest amplitude due to one crusher")
A_full = Symbol("A_f", AMPLITUDE, "амплитуда колебаний по полному решению", "amplitude by the full solution")


class CrusherType(Choice):
    jaw = "щековая", "jaw"
    cone = "конусная", "cone"
    hammer = "молотковая", "hammer"


class Motor(Choice):
    synchronous = "синхронный", "synchronous"
    asynchronous = "асинхронный", "asynchronous"


class Method(Choice):
    full = "полное решение", "full solution"
    approximate = "приближённая формула", "approximate formula"


class Crusher(Foundation):
    crusher_type: CrusherType = entry("тип дробилки", "type of crusher")
    angular_frequency: float | None = quantity(omega, None, usual=(5, 320))
    speed_rpm: float | None = quantity(n, None, usual=(50, 3000))
    motor: Motor = entry("электродвигатель", "motor", "synchronous", applies=lambda own: len(own.crushers) > 2)
    crushers: list[CrusherLoad] = entry("нормативные нагрузки от дробилок", "loads of the crushers")
    foundation_height: float = quantity(H, usual=(0.5, 30))
    bearing_distance: float | None = quantity(l_max, None, usual=(0.3, 40))
    method: Method = entry(
        "способ расчёта амплитуды", "method for the amplitude", "full", applies=lambda own: own.frame is None
    )
    hammer_weight: float | None = quantity(G_h, None, usual=(0.01, 3))
    hammer_radius: float | None = quantity(r_h, None, usual=(0.1, 2))
    allowable_amplitude: float | None = quantity(A_adm, None, usual=(0.02, 0.5))
    frame: Frame | None = entry("рамный фундамент", "frame foundation", None)

    def verify(self) -> None:
        require_count(self.crushers, _MOST_CRUSHERS, "crushers")
        if self.crusher_type is CrusherType.cone and compare(self.base.length, ">", self.base.width):
            message = Text(
                "фундамент конусной дробилки рассчитывается в плоскости меньшей стороны подошвы; задайте её как length",
                "the foundation of a cone crusher is calculated in the plane of the shorter side; give that side as "
                "length",
            )
            raise out_of_range(message, GUIDE.clause("8.11", READ), "base", "length")
        if self.approximate and self.crusher_type is CrusherType.hammer:
            message = Text(
                "приближённая формула допускается только для щековых и конусных дробилок; задайте method: full",
                "the approximate formula is only for jaw and cone crushers; give method: full",
            )
            raise out_of_range(message, _METHODS, "method")

    @property
    def approximate(self) -> bool:
        return self.frame is None and self.method is Method.approximate

    @property
    def twisting(self) -> bool:
        return any(load.offset for load in self.crushers)


_METHODS = GUIDE.clause("8.10", READ)
_LIMIT = GUIDE.clause("8.12", READ)
_STRENGTH = GUIDE.clause("8.13", READ)
_GROUP_FACTORS = {
    Motor.synchronous: (1.5, group.RECALLED_FACTOR, Text("с синхронными двигателями", "with synchronous motors")),
    Motor.asynchronous: (1.3, group.CONFIRMED_FACTOR, Text("с асинхронными двигателями", "with asynchronous motors")),
}

HAMMER_LIMITS = Table(
    PACKAGE, "hammer-crusher-amplitudes", GUIDE.table("14", RECALLED), AMPLITUDE, Linear(rpm, "hold", "hold")
)

LARGEST_SWAY = Formula(A_x, Greatest(A_xi), ELEMENTARY)
LARGEST = Formula(A_1, Greatest(A_i), ELEMENTARY)
DESIGN_FORCE = Formula(P_d, n_f * eta * Greatest(P_x), DESIGN_LOAD)
BROKEN_HAMMER = Formula(P_2, n_f * (G_h / g) * r_h * omega**2, GUIDE.formula("149", READ))
LARGER_FORCE = Formula(P_d, greatest(P_1, P_2), _STRENGTH)

AMPLITUDE_CHECK = group.amplitude_check(_LIMIT)


def calculate(calc: Calculation, crusher: Crusher) -> None:
    _describe(calc, crusher)
    massive = crusher.frame is None
    weigh(calc, crusher.installation, massive, twisting=massive and crusher.twisting, with_mass=massive)
    pressure.check_pressure(
        calc, crusher.ground, partial(pressure.adopt_steady_factors, source=GUIDE.clause("8.14", CONFIRMED))
    )
    stiffness.vertical(calc, crusher.ground.soil, stiffness.STEADY_DAMPING)
    natural = _find_frequencies(calc, crusher)
    rows = _check_amplitude(calc, crusher)
    if crusher.approximate:
        _compare_with_full(calc, crusher)
    curves = (A, A_full) if crusher.approximate else (A,)
    charts.add_resonance(calc, curves, partial(_respond, crusher), natural)
    _find_design_force(calc, crusher, rows)


def _describe(calc: Calculation, crusher: Crusher) -> None:
    calc.assume(frame.PREMISE if crusher.frame else modes.PREMISE)
    forces = [
        (load.offset, 1.1 * crusher.foundation_height if load.level is None else load.level)
        for load in crusher.crushers
    ]
    calc.scheme(
        Text("Схема фундамента дробилки", "Scheme of the crusher foundation"),
        partial(machines.crushers, calc, crusher, crusher.frame, forces),
    )


def _find_frequencies(calc: Calculation, crusher: Crusher) -> tuple[Symbol, ...]:
    if crusher.frame:
        frame.find_frequencies(calc, crusher.frame)
        return lambda_x, lambda_psi
    modes.find_modes(calc)
    if not crusher.twisting:
        return lambda_1, lambda_2
    calc.section(Text("Свободные колебания вокруг вертикальной оси", "Free twisting"))
    stiffness.resist_twisting(calc)
    calc.compute(crushing.TWIST_FREQUENCY)
    return lambda_1, lambda_2, lambda_psi


def _each(calc: Calculation, crusher: Crusher, approximate: bool) -> Rows:
    if crusher.frame:
        return crushing.on_frame(calc, crusher.crushers)
    return crushing.on_block(calc, crusher.crushers, approximate)


def _respond(crusher: Crusher, trial: Calculation) -> list[float]:
    scopes = [(trial.trial(), approximate) for approximate in ((True, False) if crusher.approximate else (False,))]
    return [group.add_up(scope, _each(scope, crusher, approximate)) for scope, approximate in scopes]


def _check_amplitude(calc: Calculation, crusher: Crusher) -> Rows:
    calc.section(Text("Амплитуда вынужденных колебаний", "Amplitude of forced vibration"))
    speed.settle_speed(calc)
    _adopt_limit(calc, crusher.crusher_type)
    rows = _each(calc, crusher, crusher.approximate)
    calc.compute(
        LARGEST_SWAY,
        rows,
        Text("Наибольшая амплитуда без учёта поворота в плане", "The largest amplitude without twist"),
    )
    calc.compute(LARGEST, rows)
    group.combine(calc, rows, *_GROUP_FACTORS[crusher.motor])
    calc.check(AMPLITUDE_CHECK)
    return rows


def _adopt_limit(calc: Calculation, crusher_type: CrusherType) -> None:
    if A_adm in calc:
        calc.warn(
            Text(
                "Допускаемая амплитуда принята по исходным данным, а не по норме.",
                "The allowable amplitude is an input, not that of the norm.",
            ),
            _LIMIT,
        )
    elif crusher_type is CrusherType.hammer:
        if n not in calc:
            calc.compute(speed.TO_REVOLUTIONS)
        calc.look_up(A_adm, HAMMER_LIMITS, n)
    else:
        calc.adopt(A_adm, Number(0.3, AMPLITUDE), _LIMIT)


def _compare_with_full(calc: Calculation, crusher: Crusher) -> None:
    calc.section(Text("Сопоставление с полным решением", "Comparison with the full solution"))
    calc.say(
        Text(
            "Приближённая формула учитывает только первую форму колебаний и может занижать амплитуду. Норма её "
            "допускает, поэтому проверка выполнена по ней; полное решение приведено для сведения",
            "The approximate formula keeps only the first mode and may understate the amplitude. The norm permits "
            "it, so the check follows it; the full solution is given for information",
        ),
        _METHODS,
    )
    full = calc.part("full")
    group.add_up(full, _each(full, crusher, approximate=False), A_full)
    full.export(A_full)
    if compare(calc[A_full], "<=", calc[A]):
        return
    warning = Text(
        "Полное решение даёт {full} — на {excess} больше, чем приближённая формула; это значение {verdict} "
        "допускаемую амплитуду.",
        "The full solution gives {full}, {excess} more than the approximate formula; it {verdict} the allowable "
        "amplitude.",
    )
    exceeds = compare(calc[A_full], ">", calc[A_adm])
    verdict = Text("превышает", "exceeds") if exceeds else Text("не превышает", "does not exceed")
    calc.warn(
        warning(full=calc.show(A_full), excess=in_percent(calc[A_full] / calc[A] - 1), verdict=verdict),
        crushing.APPROXIMATE,
    )


def _find_design_force(calc: Calculation, crusher: Crusher, rows: Rows) -> None:
    calc.section(Text("Нагрузка для расчёта на прочность", "Load for the strength of members"))
    hammers = crusher.crusher_type is CrusherType.hammer
    calc.adopt(
        n_f, 4 if hammers else 1.3, _STRENGTH, Text("({type} дробилка)", "({type} crusher)")(type=crusher.crusher_type)
    )
    calc.adopt(eta, 1 if hammers else 1.2, _STRENGTH)
    if hammers:
        calc.compute(DESIGN_FORCE.of({P_d: P_1}), rows)
        calc.compute_all(BROKEN_HAMMER, LARGER_FORCE)
    else:
        calc.compute(DESIGN_FORCE, rows)


KIND = Kind(
    title=Text("Фундамент дробилки", "Foundation of a crusher"),
    task=Text(
        "Проверяется фундамент одной или нескольких однотипных дробилок на естественном основании: статическое "
        "давление на грунт и амплитуда горизонтальных колебаний верхней грани. Определяется динамическая нагрузка "
        "для расчёта на прочность; сама прочность элементов не проверяется.",
        "A foundation of one crusher, or of several alike, on natural ground is checked for the static pressure on "
        "the soil and the horizontal amplitude of its top face. The dynamic load for the strength of members is "
        "found; their strength is not checked.",
    ),
    premises=Text(
        "Каждая дробилка создаёт горизонтальную гармоническую силу вдоль оси $x$, направленной по длине подошвы. Ось "
        "$z$ направлена вверх; начало координат находится в центре тяжести подошвы. Амплитуды и давление "
        "определяются без коэффициентов перегрузки.",
        "Each crusher exerts a horizontal harmonic force along $x$, the length of the base. $z$ runs upwards from "
        "the centroid of the base. Amplitudes and pressure are found from unfactored loads.",
    ),
    norm=GUIDE,
    input=Crusher,
    procedure=calculate,
    results={
        "total_weight": Q,
        **pressure.RESULTS,
        **stiffness.RESULTS,
        **modes.RESULTS,
        **frame.RESULTS,
        "amplitude_horizontal": A_x,
        "amplitude_single": A_1,
        "amplitude": A,
        "amplitude_sum": A_sum,
        "amplitude_full": A_full,
        "allowable_amplitude": A_adm,
        "design_force": P_d,
    },
    checks=(pressure.PRESSURE, pressure.CENTROID, AMPLITUDE_CHECK),
    headline=(lambda_x, lambda_psi, lambda_1, lambda_2, A_full, P_d),
)
