"""A non-isolated foundation on natural ground under one forge hammer, or several identical ones."""

from functools import partial

from calcnote.calculations.core import (
    ANY,
    CONFIRMED,
    FRACTION,
    LOST,
    NOT_NEGATIVE,
    READ,
    RECALLED,
    Calculation,
    Check,
    Choice,
    Formula,
    Input,
    Kind,
    Number,
    Symbol,
    Text,
    aside,
    bad_value,
    entry,
    out_of_range,
    quantity,
)
from calcnote.calculations.core.units import m, tf

from .. import blow, group, pressure, stiffness
from .. import symbols as s
from ..figures import charts, machines
from ..inputs import Foundation, Ground, Moisture, Species, require_within_base
from ..mass import weigh
from ..norm import GUIDE

t = Symbol("t", m, "толщина подшаботной части фундамента", "thickness of the foundation under the anvil")
t_min = Symbol("t_min", m, "наименьшая толщина подшаботной части", "least thickness under the anvil")


class Process(Choice):
    stamping_steel = "штамповка стальных изделий", "stamping of steel"
    stamping_nonferrous = "штамповка цветных металлов", "stamping of non-ferrous metals"
    forging = "ковка", "forging"


class Action(Choice):
    single = "простого действия", "single-acting"
    double = "двойного действия", "double-acting"


class Pad(Input):
    thickness: float = quantity(blow.b_p, usual=(0.05, 2))
    species: Species = entry("порода древесины", "timber", "oak")


class Hammer(Foundation):
    process: Process = entry("вид работы", "process")
    falling_weight: float = quantity(blow.Q_0, usual=(0.4, 250))
    velocity: float | None = quantity(blow.V, None, usual=(2, 12))
    blow_energy: float | None = quantity(blow.E_n, None, usual=(0.5, 1000))
    drop_height: float | None = quantity(blow.h, None, usual=(0.2, 3))
    action: Action | None = entry("тип молота", "action of the hammer", None)
    steam_pressure: float | None = quantity(blow.p_s, None, usual=(200, 1500))
    piston_area: float | None = quantity(blow.f, None, usual=(0.01, 1))
    restitution: float | None = quantity(blow.epsilon, None, FRACTION)
    anvil_weight: float = quantity(blow.Q_1, usual=(5, 5000))
    anvil_area: float = quantity(blow.F_1, usual=(0.2, 40))
    eccentricities: list[float] = quantity(blow.e, ["0 m"], ANY, usual=(-15, 15))
    neighbour_amplitudes: list[float] | None = quantity(s.A_n, None, NOT_NEGATIVE, usual=(0.001, 2))
    under_anvil_thickness: float | None = quantity(t, None, usual=(0.5, 6))
    min_under_anvil_thickness: float | None = quantity(t_min, None, usual=(0.5, 6))
    pad: Pad = entry("подшаботная прокладка", "anvil pad")

    def verify(self) -> None:
        if not self.eccentricities:
            message = Text("нужен эксцентриситет каждого молота, например [0 м]", "give one a hammer, such as [0 m]")
            raise bad_value(message, "eccentricities")
        for index, eccentricity in enumerate(self.eccentricities):
            require_within_base(self.base, eccentricity, blow.ROTATION.source, "eccentricities", index)


_ISOLATION = GUIDE.clause("4.13", READ)
_LIMIT = GUIDE.clause("4.12", READ)
_MOIST_SAND = GUIDE.convention("moist-sand")
_WEAK_SOILS = pressure.CONDITION.but("hammer-soils", RECALLED)
_STEEL = GUIDE.clause("4.10", CONFIRMED)
_OTHER_WORK = _STEEL.but("restitution", RECALLED)
_RESTITUTION = {
    Process.stamping_steel: (0.5, _STEEL),
    Process.stamping_nonferrous: (0.0, _OTHER_WORK),
    Process.forging: (0.25, _OTHER_WORK),
}
_THICKNESS = GUIDE.table("18", LOST)
_NEIGHBOURS = GUIDE.clause("4.11", READ).but("neighbours", RECALLED)

AMPLITUDE = group.amplitude_check(_LIMIT)
PAD = Check(
    "pad_stress",
    Text("Давление на подшаботную прокладку", "Pressure on the anvil pad"),
    blow.sigma <= blow.R_p,
    blow.PAD_RESISTANCE.source,
)
UNDER_ANVIL = Check(
    "under_anvil", Text("Толщина подшаботной части", "Thickness under the anvil"), t >= t_min, _THICKNESS, True
)


def calculate(calc: Calculation, hammer: Hammer) -> None:
    eccentric = any(hammer.eccentricities)
    _describe(calc, hammer)
    _require_no_isolation(calc, hammer.ground)
    weigh(calc, hammer.installation, eccentric)
    factors = partial(pressure.adopt_impact_factors, source=pressure.CONDITION.using(_WEAK_SOILS))
    pressure.check_pressure(calc, hammer.ground, factors)
    stiffness.vertical(calc, hammer.ground.soil, stiffness.IMPACT_DAMPING)
    calc.compute(stiffness.FREQUENCY_AFTER_BLOW)
    if eccentric:
        stiffness.rocking(calc)
    _check_amplitude(calc, hammer)
    _check_anvil(calc, hammer)


def _describe(calc: Calculation, hammer: Hammer) -> None:
    draw = partial(machines.hammer, calc, hammer, hammer.eccentricities)
    calc.scheme(Text("Схема фундамента молота", "Scheme of the hammer foundation"), draw)


def _require_no_isolation(calc: Calculation, ground: Ground) -> None:
    calc.section(Text("Условия применения", "Conditions of use"))
    if ground.saturated_fine_sand:
        message = Text(
            "на водонасыщенных мелких и пылеватых песках виброизоляция фундамента молота обязательна",
            "on saturated fine or silty sand a hammer foundation must be isolated",
        )
        raise out_of_range(message, _ISOLATION, "ground", "soil")
    calc.require(
        blow.Q_0 < Number(10, tf),
        _ISOLATION,
        "light-hammer",
        Text(
            "по весу падающих частей виброизоляция не обязательна",
            "the falling weight does not make isolation mandatory",
        ),
        Text(
            "при весе падающих частей 10 тс и более виброизоляция обязательна",
            "a falling weight of 10 tf or more must be isolated",
        ),
        "falling_weight",
    )
    calc.warn(
        Text(
            "Фундаменты молотов следует, как правило, виброизолировать. Виброизоляция обязательна и в том случае, "
            "когда на водонасыщенных мелких или пылеватых песках стоят фундаменты самого здания.",
            "Hammer foundations should as a rule be isolated. Isolation is also mandatory where the building's own "
            "foundations stand on saturated fine or silty sand.",
        ),
        _ISOLATION,
    )


def _check_amplitude(calc: Calculation, hammer: Hammer) -> None:
    calc.section(Text("Амплитуда колебаний", "Vibration amplitude"))
    if blow.V not in calc:
        calc.compute(_velocity_formula(hammer))
    if blow.epsilon not in calc:
        calc.adopt(blow.epsilon, *_RESTITUTION[hammer.process], aside(hammer.process))
    calc.compute(blow.TRANSLATION)
    _adopt_limit(calc, hammer.ground)
    charts.add_decay(calc, s.A_z, s.lambda_z)
    if not any(hammer.eccentricities):
        calc.adopt(s.A_rot, 0, blow.ROTATION.source, Text("при центральном ударе", "under a central blow"))
        calc.omit(s.A_rot, blow.A_rot_i)
    _combine_sources(calc, hammer)
    calc.check(AMPLITUDE)


def _velocity_formula(hammer: Hammer) -> Formula:
    if hammer.blow_energy is not None:
        return blow.FROM_ENERGY
    if hammer.drop_height is None:
        hammer.need("velocity")
    return blow.FREE_FALL if hammer.need("action") is Action.single else blow.DRIVEN_FALL


def _adopt_limit(calc: Calculation, ground: Ground) -> None:
    if ground.saturated_sand or ground.soil.fine_sand:
        loose = Text("на водонасыщенных, мелких и пылеватых песках", "on saturated, fine and silty sands")
        source = _LIMIT.using(_MOIST_SAND) if ground.moisture is Moisture.moist else _LIMIT
        calc.adopt(s.A_adm, Number(0.8, s.AMPLITUDE), source, loose)
    else:
        calc.adopt(s.A_adm, Number(1.2, s.AMPLITUDE), _LIMIT)


def _combine_sources(calc: Calculation, hammer: Hammer) -> None:
    neighbours = hammer.neighbour_amplitudes or []
    group.mention_neighbours(calc, neighbours, Text("ударами молотов", "the blows of the hammers"), _NEIGHBOURS)
    if not neighbours and len(hammer.eccentricities) == 1:
        if hammer.eccentricities[0]:
            lone = calc.part("hammer")
            lone.put({blow.e: hammer.eccentricities[0]})
            lone.compute(blow.ROTATION)
            lone.export(s.A_rot)
        calc.compute(blow.OF_LONE_HAMMER)
        return
    rows = group.list_sources(calc, blow.e, blow.A_rot_i)
    for number, eccentricity in enumerate(hammer.eccentricities, 1):
        row = rows.add(Text("молот {n}", "hammer {n}")(n=number))
        row.put({blow.e: eccentricity})
        if any(hammer.eccentricities):
            row.compute(blow.ROTATION_BY_ONE)
        row.compute(blow.OF_ONE_OF_SEVERAL)
    if any(hammer.eccentricities):
        calc.compute(
            blow.LARGEST_ROTATION,
            rows,
            Text("Наибольшая амплитуда от поворота", "The largest amplitude due to rocking"),
        )
    group.add_neighbours(rows, neighbours)
    group.combine(calc, rows, 0.7, group.CONFIRMED_FACTOR, Text("(молоты)", "(hammers)"))


def _check_anvil(calc: Calculation, hammer: Hammer) -> None:
    calc.section(Text("Подшаботная прокладка и подшаботная часть", "Anvil pad and the foundation under it"))
    calc.look_up(blow.E_p, blow.PAD_MODULUS, hammer.pad.species)
    calc.compute(blow.PAD_STRESS)
    calc.look_up(blow.R_p, blow.PAD_RESISTANCE, hammer.pad.species)
    calc.check(PAD)
    if t in calc or t_min in calc:
        calc.check(UNDER_ANVIL)
    else:
        calc.warn(
            Text(
                "Толщина подшаботной части не задана и не проверена.",
                "The thickness under the anvil is not given and not checked.",
            )
        )


KIND = Kind(
    title=Text("Фундамент кузнечного молота", "Foundation of a forge hammer"),
    task=Text(
        "Проверяется невиброизолированный фундамент кузнечного молота на естественном основании: статическое "
        "давление на грунт, амплитуда вертикальных колебаний от удара и давление на подшаботную прокладку.",
        "A non-isolated foundation of a forge hammer on natural ground is checked for the static pressure on the "
        "soil, the amplitude of vertical vibration after a blow and the pressure on the anvil pad.",
    ),
    premises=Text(
        "Фундамент с молотом и засыпкой рассматривается как жёсткое тело на упруговязком естественном "
        "основании, без виброизоляции. Ось $x$ направлена вдоль длины подошвы, ось $z$ — вверх; начало "
        "координат находится в центре тяжести подошвы. Нагрузки приняты без коэффициентов перегрузки, "
        "давление сжатия считается положительным.",
        "The foundation with its hammer and backfill is a rigid body on a visco-elastic natural base, without "
        "isolation. $x$ runs along the length of the base and $z$ upwards, from the centroid of the base. "
        "Loads are unfactored; compression is positive.",
    ),
    norm=GUIDE,
    input=Hammer,
    procedure=calculate,
    results={
        "total_weight": s.Q,
        **pressure.RESULTS,
        **stiffness.RESULTS,
        "frequency_vertical": s.lambda_z,
        **stiffness.ROCKING_RESULTS,
        "velocity": blow.V,
        "amplitude_translation": s.A_z,
        "amplitude_rotation": s.A_rot,
        "amplitude": s.A,
        "amplitude_sum": s.A_sum,
        "allowable_amplitude": s.A_adm,
        "pad_stress": blow.sigma,
    },
    checks=(pressure.PRESSURE, pressure.CENTROID, AMPLITUDE, PAD, UNDER_ANVIL),
)
