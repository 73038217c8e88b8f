"""The design temperatures of the ground at a depth (7.2.5-7.2.9)."""

from functools import partial

from calcnote.calculations.core import (
    READ,
    Calculation,
    Check,
    Formula,
    Input,
    Kind,
    Least,
    Number,
    Range,
    Symbol,
    Text,
    aside,
    entry,
    joined,
    quantity,
)
from calcnote.calculations.core.drawing import Drawing, Stroke, bare, scale
from calcnote.calculations.core.units import K, System, degC, m
from calcnote.calculations.soils import Soil

from .. import symbols as s
from ..borehole_log import IN_METRES, draw_curves, draw_frost_levels, draw_log, frost_levels
from ..inputs import GROUND, Ground
from ..layers import Layer
from ..norm import SP25
from ..resistances import require_tables_allowed
from ..seasonal import seasonal_depths
from ..temperatures import ALPHA, Temperatures

T_load = Symbol("T_l", degC, "температура грунта при загружении", "ground temperature at loading")
T_low = Symbol(
    "T_bf,min", degC, "наименьшая температура начала замерзания слоёв", "lowest freezing point of the layers"
)
T_allowed = Symbol(
    "T_l,max", degC, "наивысшая температура, при которой допускается загружение", "warmest ground that may be loaded"
)

_EARLY = SP25.clause("7.2.5", READ)

LOWEST = Formula(T_low, Least(s.T_bf_i), SP25.convention("loading-freezing-point"))
WARMEST_COHESIONLESS = Formula(T_allowed, s.T_bf - Number(0.5, K), _EARLY)
WARMEST_COHESIVE = Formula(T_allowed, s.T_bf - Number(1, K), _EARLY)

EARLY_LOADING = Check(
    "early_loading",
    Text("Температура грунта при загружении", "Ground temperature at loading"),
    T_load <= T_allowed,
    _EARLY,
)

_SURFACE, _HEIGHT, _LOG, _DIAGRAM = 22.0, 90.0, (22.0, 62.0), (88.0, 160.0)


class Loading(Input):
    temperature: float = quantity(T_load, range=GROUND, usual=(-20, 5))
    soil: Soil = entry("вид грунта основания", "soil type of the base")


class GroundAtDepth(Ground):
    layers: list[Layer] = entry("слои грунта сверху вниз", "soil layers, top down", [])
    depth: float = quantity(s.d, range=Range(above=0, at_most=200), usual=(1, 50))
    loading: Loading | None = entry("загружение до выхода на расчётный режим", "loading before the design regime", None)

    def verify(self) -> None:
        if self.layers:
            super().verify()


def calculate(calc: Calculation, task: GroundAtDepth) -> None:
    seasonal_depths(calc, task)
    by_layers = task.loading is not None and task.site.freezing_point is None
    field = Temperatures(calc, task, own_points=by_layers)
    field.at(calc, s.T_m, "m", s.z_d, s.d)
    field.at(calc, s.T_z, "z", s.z_d, s.d)
    field.equivalent()
    if task.loading:
        calc.section(Text("Загружение до выхода на расчётный режим", "Loading before the design regime"))
        if by_layers:
            calc.compute(LOWEST, field.layers)
        soil = task.loading.soil
        warmest = WARMEST_COHESIONLESS if soil.sandy or soil is Soil.coarse else WARMEST_COHESIVE
        lead = joined(" ", T_allowed.meaning, aside(soil))
        calc.compute(warmest.of({s.T_bf: T_low}) if by_layers else warmest, lead=lead)
        calc.check(EARLY_LOADING)
        conditions = Text(
            "Загружение при температуре выше расчётной нужно обосновать расчётом по деформациям, а несущую способность "
            "определить без теплового влияния сооружения",
            "Loading ground that is warmer than designed needs a settlement calculation, and a bearing capacity found "
            "without the thermal influence of the structure",
        )
        calc.warn(conditions, _EARLY)
    require_tables_allowed(calc, task)
    calc.scheme(Text("Расчётные температуры по глубине", "Design temperatures by depth"), partial(_draw, calc, field))


def _draw(calc: Calculation, field: Temperatures, system: System) -> Drawing:
    shown = 1.12 * calc[s.d]
    down = scale((0, shown), (_SURFACE, _SURFACE + _HEIGHT))
    drawing = Drawing(height=_SURFACE + _HEIGHT + 3)
    if strata := field.ground.strata(0, shown):
        draw_log(drawing, strata, *_LOG, down, frost_levels(calc))
    else:
        drawing.box((_LOG[0], down(calc[s.d_0])), (_LOG[1], down(shown)), "thin", "tint")
        drawing.box((_LOG[0], _SURFACE), (_LOG[1], down(calc[s.d_0])), "thin", "warm")
    drawing.dimension_y(_SURFACE, down(calc[s.d]), 6, bare(calc[s.d], m))
    drawing.line((4.5, down(calc[s.d])), (9, down(calc[s.d])))
    drawing.line((_LOG[0], down(calc[s.d])), (_DIAGRAM[1], down(calc[s.d])))
    curves: dict[Stroke, list[tuple[float, float]]] = {"accent": field.sampled("z")}
    if not field.profile:
        curves["dashed"] = field.sampled("m")
        drawing.key.append(
            Text("сплошная кривая — $T_z$, штриховая — $T_m$", "the solid curve is $T_z$, the dashed one $T_m$")
        )
    draw_curves(drawing, s.T, curves, _DIAGRAM, down, system)
    draw_frost_levels(drawing, calc, _LOG, _DIAGRAM[1], down)
    drawing.key.append(IN_METRES)
    return drawing


KIND = Kind(
    title=Text("Расчётные температуры многолетнемёрзлого грунта", "Design temperatures of permafrost"),
    task=Text(
        "Определяются расчётные температуры многолетнемёрзлых грунтов основания, используемых по принципу I: "
        "максимальная за год, на глубине заложения и эквивалентная.",
        "The design temperatures of a permafrost base used by principle I are found: the yearly maximum, that at the "
        "depth of the foundation, and the equivalent one.",
    ),
    premises=Text(
        "Температурный режим основания — установившийся. $T_m$ — максимальная за год температура на данной глубине; "
        "$T_e$ — максимальная за год средняя температура от кровли мерзлоты до глубины заложения; $T_z$ — температура "
        "на данной глубине в тот же момент. Глубины отсчитываются вниз от планировочной отметки, $z$ — от кровли "
        "мерзлоты.",
        "The thermal regime of the base is steady. $T_m$ is the yearly maximum at a depth; $T_e$ is the yearly maximum "
        "of the mean from the permafrost table down to the foundation depth; $T_z$ is the temperature at a depth at "
        "that moment. Depths run down from the finished ground, and $z$ from the permafrost table.",
    ),
    norm=SP25,
    input=GroundAtDepth,
    procedure=calculate,
    results={
        "thaw_depth": s.d_th,
        "frozen_length": s.z_d,
        "ground_temperature": s.T_0,
        "top_temperature": s.T_top,
        "alpha_m": ALPHA["m"],
        "alpha_z": ALPHA["z"],
        "alpha_e": ALPHA["e"],
        "max_temperature": s.T_m,
        "tip_temperature": s.T_z,
        "equivalent_temperature": s.T_e,
    },
    checks=(EARLY_LOADING,),
    headline=(s.T_m, s.T_z, s.T_e),
)
