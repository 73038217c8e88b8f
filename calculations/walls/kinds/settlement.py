"""Settlement and tilt of a wall by layer summation."""

from functools import partial
from typing import TYPE_CHECKING

from calcnote.calculations.core import (
    DERIVED,
    ELEMENTARY,
    POSITIVE,
    READ,
    RECALLED,
    REQUIRED,
    Amount,
    Calculation,
    Check,
    Formula,
    Input,
    Kind,
    Range,
    Sum,
    Symbol,
    Text,
    absolute,
    atan,
    entry,
    greatest,
    out_of_range,
    pi,
    quantity,
    sin,
)
from calcnote.calculations.core.units import ONE, MPa, kPa, m, mm, rad

from .. import inputs
from ..columns import column_down_to
from ..figures.diagrams import DIAGRAMS_IN
from ..figures.foundation import settling_foundation, stress_chart
from ..norm import SNIP
from ..symbols import B, gamma, gamma_j, h_j, sigma_heel, sigma_toe

if TYPE_CHECKING:
    from ..half_plane import Profile

SETTLEMENT = mm.fixed()

p_0 = Symbol("p_0", kPa, "бытовое давление на уровне подошвы", "natural pressure at base level")
q_b = Symbol("q_b", kPa, "дополнительная пригрузка за стеной", "net new load behind the heel")
b_q = Symbol("b_q", m, "ширина пригрузки за стеной", "width of the load behind the heel")
k = Symbol("k", ONE, "отношение напряжений на границе сжимаемой толщи", "ratio of stresses at the compressible depth")
E = Symbol("E", MPa, "модуль деформации", "deformation modulus")
s_adm = Symbol("s_adm", SETTLEMENT, "допускаемая осадка", "allowable settlement")
i_adm = Symbol("i_adm", ONE, "допускаемый крен", "allowable tilt")
p_toe = Symbol("p_toe", kPa, "дополнительное давление у лицевого ребра", "net pressure at the toe")
p_heel = Symbol("p_heel", kPa, "дополнительное давление у тылового ребра", "net pressure at the heel")
H_a = Symbol("H_a", m, "глубина сжимаемой толщи", "compressible depth")
omega_1 = Symbol("omega_1", rad, "угол от вертикали до тылового ребра", "angle from the vertical to the heel")
omega_2 = Symbol(
    "omega_2", rad, "угол от вертикали до конца пригрузки", "angle from the vertical to the end of the load"
)
sigma_w = Symbol("sigma_z,w", kPa, "напряжение от стены под серединой подошвы", "stress of the wall under its centre")
sigma_q = Symbol("sigma_z,q", kPa, "напряжение от пригрузки в той же точке", "stress of the load behind, at that point")
sigma_g = Symbol("sigma_g", kPa, "бытовое давление на этой глубине", "natural pressure at that depth")
z_1 = Symbol("z_1", m, "глубина верха расчётного слоя", "depth of the top of the stratum")
z_2 = Symbol("z_2", m, "глубина низа расчётного слоя", "depth of the bottom of the stratum")
s_toe = Symbol("s_toe", SETTLEMENT, "осадка лицевого ребра", "settlement of the toe")
s_c = Symbol("s_c", SETTLEMENT, "осадка середины подошвы", "settlement of the centre")
s_heel = Symbol("s_heel", SETTLEMENT, "осадка тылового ребра", "settlement of the heel")
s_max = Symbol("s_max", SETTLEMENT, "наибольшая осадка", "greatest settlement")
i = Symbol("i", ONE, "крен (положительный — в лицевую сторону)", "tilt, positive towards the front")
_PLACES = (
    ("под лицевым ребром", "under the toe"),
    ("под серединой", "under the centre"),
    ("под тыловым ребром", "under the heel"),
)
STRESSES = [
    Symbol(f"sigma_{index}", kPa, f"среднее в слое дополнительное напряжение {ru}", f"mean added stress {en}")
    for index, (ru, en) in enumerate(_PLACES, 1)
]
SHARES = [
    Symbol(f"s_{index}", SETTLEMENT, f"сжатие слоя {ru}", f"compression of the stratum {en}")
    for index, (ru, en) in enumerate(_PLACES, 1)
]

_RULE = SNIP.clause("3.20", READ)
_SUMMATION = SNIP.addition("layer-summation", RECALLED)
_FLAMANT = SNIP.addition("flamant", DERIVED)
_DEEPEST = 1000.0  # m

NET_PRESSURE = Formula(p_toe, sigma_toe - p_0, _SUMMATION)
TO_HEEL = Formula(omega_1, atan(B / (2 * H_a)), ELEMENTARY)
TO_END = Formula(omega_2, atan((B / 2 + b_q) / H_a), ELEMENTARY)
OF_WALL = Formula(sigma_w, (p_toe + p_heel) / (2 * pi) * (2 * omega_1 + sin(2 * omega_1)), _FLAMANT)
OF_LOAD = Formula(sigma_q, q_b / pi * (omega_2 - omega_1 + (sin(2 * omega_2) - sin(2 * omega_1)) / 2), _FLAMANT)
NATURAL = Formula(sigma_g, p_0 + Sum(gamma_j * h_j), ELEMENTARY)
COMPRESSION = Formula(SHARES[0], 0.8 * STRESSES[0] * (z_2 - z_1) / E, _SUMMATION)
TOTAL = Formula(s_toe, Sum(SHARES[0]), _SUMMATION)
GREATEST = Formula(s_max, greatest(s_toe, s_c, s_heel), ELEMENTARY)
TILT = Formula(i, (s_toe - s_heel) / B, ELEMENTARY)

SETTLEMENT_CHECK = Check("settlement", Text("Осадка", "Settlement"), s_max <= s_adm, _RULE)
TILT_CHECK = Check("tilt", Text("Крен", "Tilt"), absolute(i) <= i_adm, _RULE)


class CompressibleLayer(inputs.Layer):
    unit_weight: float = inputs.weight(gamma)
    deformation_modulus: float = quantity(E, range=POSITIVE, usual=(1, 2000))


class Settlement(Input):
    width: float = inputs.size(B)
    pressure_toe: float = inputs.stress(sigma_toe, REQUIRED, usual=2000)
    pressure_heel: float = inputs.stress(sigma_heel, REQUIRED, usual=2000)
    natural_pressure: float = inputs.stress(p_0)
    back_surcharge: float = inputs.stress(q_b, usual=1000)
    back_surcharge_width: float | None = inputs.size(b_q, None, usual=(0.5, 1000))
    depth_ratio: float = quantity(k, 0.5, Range(above=0, at_most=1))
    rigid_bottom: bool = entry("под последним слоем — несжимаемый грунт", "the last layer rests on rock", False)
    allowable_settlement: float | None = quantity(s_adm, None, POSITIVE, usual=(5, 1000))
    allowable_tilt: float | None = quantity(i_adm, None, POSITIVE, usual=(1e-4, 0.05))
    layers: list[CompressibleLayer] = entry("слои основания", "layers of the foundation")

    def verify(self) -> None:
        if self.back_surcharge:
            self.need("back_surcharge_width")
        if inputs.depths_of(self.layers)[-1][1] > _DEEPEST:
            message = Text("общая мощность слоёв не должна превышать {depth}", "the layers must total at most {depth}")
            raise out_of_range(message(depth=Amount(_DEEPEST, m)), None, "layers")


def calculate(calc: Calculation, data: Settlement) -> None:
    from ..half_plane import profile_of

    width, depths = data.width, inputs.depths_of(data.layers)
    on_wall = (0, data.pressure_toe), (width, data.pressure_heel), [calc.show(sigma_toe), calc.show(sigma_heel)]
    behind = (width, calc[q_b]), (width + calc.get(b_q, 1), calc[q_b]), [calc.show(q_b)]
    scheme = partial(settling_foundation, width, [on_wall, behind], data.layers, data.rigid_bottom)
    calc.scheme(Text("Основание и нагрузки на него", "The foundation and its loads"), scheme)

    calc.section(Text("Сжимаемая толща", "Compressible depth"))
    calc.compute_all(NET_PRESSURE, NET_PRESSURE.of({p_toe: p_heel, sigma_toe: sigma_heel}))
    loads = [((0.0, calc[p_toe]), (width, calc[p_heel])), behind[:2]]
    profile = profile_of(loads, (0, width / 2, width), depths, [own.unit_weight for own in data.layers], calc[p_0])
    count = profile.compressed(calc[k])
    _find_depth(calc, data, profile, count)
    draw = partial(stress_chart, profile, calc[k], calc.show(H_a))
    calc.figure(Text("Напряжения в основании", "Stresses in the foundation"), draw, DIAGRAMS_IN)

    calc.section(Text("Осадка и крен", "Settlement and tilt"))
    _sum_layers(calc, data, profile, count)
    calc.compute(TILT)
    if s_adm in calc:
        calc.compute(GREATEST)
        calc.check(SETTLEMENT_CHECK)
    if i_adm in calc:
        calc.check(TILT_CHECK)
    if calc[k] > 0.2:
        calc.warn(
            Text(
                "Сжатие грунта ниже сжимаемой толщи не учтено. При слабых грунтах её границу обычно принимают по "
                "отношению напряжений 0,2; в пробном расчёте это дало осадку примерно на 30 % больше, чем при 0,5",
                "Soil below the compressible depth is ignored. For weak soil that depth is usually taken at a ratio "
                "of 0.2, which in a trial gave about 30 % more settlement than 0.5",
            ),
            _SUMMATION,
        )


def _find_depth(calc: Calculation, data: Settlement, profile: "Profile", count: int) -> None:
    at_bottom = count == len(profile.depth)
    if at_bottom and not data.rigid_bottom:
        message = Text(
            "сжимаемая толща уходит ниже последнего слоя; добавьте слои или укажите rigid_bottom: true",
            "the compressible depth goes below the last layer; add layers, or set rigid_bottom: true",
        )
        raise out_of_range(message, _SUMMATION, "layers")
    if not count:
        small = Text(
            "при дополнительных напряжениях, всюду меньших заданной доли бытовых",
            "where the added stress is everywhere below the given share of the natural one",
        )
        calc.adopt(H_a, 0, _SUMMATION, small)
        return
    calc.solved(
        {H_a: float(profile.depth[count - 1])},
        _SUMMATION,
        Text(
            "Глубина сжимаемой толщи $H_a$ определяется как наибольшая, на которой дополнительное напряжение под "
            "серединой подошвы ещё составляет долю $k$ бытового",
            "The compressible depth $H_a$ follows as the greatest at which the added stress under the centre is still "
            "the share $k$ of the natural one",
        ),
        Text(
            "Напряжения вычислены в серединах элементарных слоёв толщиной не более 0,02 м.",
            "The stresses are found at the middles of sublayers at most 0.02 m thick.",
        ),
    )
    calc.compute_all(TO_HEEL, OF_WALL)
    if calc[q_b]:
        calc.compute_all(TO_END, OF_LOAD)
    else:
        calc.omit(sigma_q)
    layers = zip(inputs.depths_of(data.layers), data.layers, strict=True)
    calc.compute(NATURAL, column_down_to(calc, calc[H_a], [(bottom, own.unit_weight) for (_, bottom), own in layers]))
    reached = Text("эта глубина ещё входит в сжимаемую толщу", "this depth is still compressed")
    on_rock = Text("сжимаемая толща доходит до несжимаемого грунта", "the compressible depth reaches the rock")
    outcome = on_rock if at_bottom else reached
    calc.holds(sigma_w + sigma_q >= k * sigma_g, _SUMMATION, "compressed", outcome, outcome)


def _sum_layers(calc: Calculation, data: Settlement, profile: "Profile", count: int) -> None:
    totals = s_toe, s_c, s_heel
    if not count:
        for symbol in totals:
            calc.adopt(symbol, 0, _SUMMATION)
        return
    calc.say(
        Text(
            "Элементарные слои объединены в расчётные, и напряжения осреднены в каждом из них; растягивающие "
            "напряжения не учитываются",
            "The sublayers are joined into strata, and the stresses are averaged over each; tension is not counted",
        ),
        _FLAMANT,
    )
    title = Text("Послойное суммирование осадок", "Layer summation")
    rows = calc.repeat("strata", title, Text("Расчётный слой", "Stratum"), z_1, z_2, E, *STRESSES, *SHARES)
    for layer, top, bottom, stresses in profile.strata(count):
        row = rows.add()
        row.put({z_1: top, z_2: bottom, E: data.layers[layer].deformation_modulus})
        row.put(dict(zip(STRESSES, stresses, strict=True)))
        for stress, share in zip(STRESSES, SHARES, strict=True):
            row.compute(COMPRESSION.of({STRESSES[0]: stress, SHARES[0]: share}))
    for total, share in zip(totals, SHARES, strict=True):
        calc.compute(TOTAL.of({s_toe: total, SHARES[0]: share}), rows)


KIND = Kind(
    title=Text("Осадка и крен стены", "Settlement and tilt of a wall"),
    task=Text(
        "Методом послойного суммирования определяются осадки и крен подпорной стены на нескальном основании с учётом "
        "веса засыпки за стеной.",
        "The settlements and the tilt of a retaining wall on soil are found by layer summation, with the weight of "
        "the backfill behind it.",
    ),
    premises=Text(
        "Основание рассматривается как линейно деформируемая полуплоскость; жёсткость фундаментной плиты не "
        "учитывается. Глубины отсчитываются от подошвы. Для затопленных слоёв задаётся объёмный вес во взвешенном "
        "состоянии. Предельные осадку и крен назначает проектировщик.",
        "The foundation is a linearly deformable half-plane; the stiffness of the slab is ignored. Depths are taken "
        "from the base. A flooded layer is given its submerged unit weight. The limits of settlement and tilt are the "
        "designer's.",
    ),
    norm=SNIP,
    input=Settlement,
    procedure=calculate,
    results={
        "compressible_depth": H_a,
        "settlement_toe": s_toe,
        "settlement_centre": s_c,
        "settlement_heel": s_heel,
        "tilt": i,
    },
    checks=(SETTLEMENT_CHECK, TILT_CHECK),
    headline=(H_a, s_toe, s_c, s_heel, i),
)
