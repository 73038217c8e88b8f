"""The least programme of geotechnical monitoring (section 15, appendix М)."""

from calcnote.calculations.core import (
    NOT_NEGATIVE,
    READ,
    Calculation,
    Check,
    Formula,
    Input,
    Kind,
    Number,
    Range,
    Symbol,
    Text,
    aside,
    ceil,
    entry,
    floor,
    quantity,
)
from calcnote.calculations.core.units import ONE, m, year

from ..norm import SP25
from ..symbols import tau
from ..thermal import keys
from ..thermal.keys import FoundationType
from ..thermal.keys import d_f as d
from ..thermal.monitoring_programme import NETWORK, Scheme, describe
from ..thermal.steps import warn_unused

N = Symbol("N", ONE, "число фундаментов", "number of foundations")
H_c = Symbol("H_c", m, "глубина сжимаемой толщи от подошвы", "compressible depth below the base")
t = Symbol("t", year, "продолжительность мониторинга", "duration of the monitoring")
t_req = Symbol("t_req", year, "требуемая продолжительность мониторинга", "required duration of the monitoring")
n_t = Symbol("n_t", ONE, "число термометрических скважин", "number of thermal boreholes")
n_t_req = Symbol("n_t,req", ONE, "требуемое число термометрических скважин", "required number of thermal boreholes")
d_t = Symbol("d_t", m, "глубина термометрических скважин", "depth of the thermal boreholes")
d_t_req = Symbol("d_t,req", m, "требуемая глубина термометрических скважин", "required depth of the thermal boreholes")
n_w = Symbol("n_w", ONE, "число гидрогеологических скважин", "number of groundwater boreholes")
d_w = Symbol("d_w", m, "глубина гидрогеологических скважин", "depth of the groundwater boreholes")
d_w_req = Symbol(
    "d_w,req", m, "требуемая глубина гидрогеологических скважин", "required depth of the groundwater boreholes"
)
n_s = Symbol("n_s", ONE, "число датчиков в термометрической скважине", "number of sensors in a thermal borehole")

_COUNT = Range(at_least=0, at_most=10_000)


class Foundation(Input):
    type: FoundationType = entry("тип фундаментов", "type of the foundations")
    count: int | None = quantity(N, None, Range(at_least=1, at_most=100_000))
    depth: float = keys.depth()


class Structure(Input):
    service_life: float = keys.service_life()


class ThermalBoreholes(Input):
    count: int = quantity(n_t, range=_COUNT)
    depth: float = quantity(d_t, range=NOT_NEGATIVE, usual=(1, 60))


class WaterBoreholes(Input):
    count: int = quantity(n_w, range=_COUNT)
    depth: float = quantity(d_w, range=NOT_NEGATIVE, usual=(1, 60))


class Monitoring(Input):
    scheme: Scheme = entry("использование грунтов", "use of the permafrost")
    table_stabilised: bool = entry(
        "кровля мерзлоты стабилизируется",
        "the permafrost table is stabilised",
        False,
        applies=lambda task: task.scheme is Scheme.principle_1,
    )
    compressible_depth: float | None = quantity(H_c, None, usual=(0.5, 60))
    duration: float = quantity(t, range=NOT_NEGATIVE, usual=(1, 200))
    foundation: Foundation = entry("фундаменты", "foundations")
    structure: Structure = entry("сооружение", "structure", {})
    thermal_boreholes: ThermalBoreholes | None = entry("термометрические скважины", "thermal boreholes", None)
    water_boreholes: WaterBoreholes = entry("гидрогеологические скважины", "groundwater boreholes")

    def verify(self) -> None:
        if self.scheme is not Scheme.prethaw:
            self.need("thermal_boreholes")


_DURATION = SP25.clause("15.7", READ)
_5M, _10M = Number(5, m), Number(10, m)

THERMAL_COUNT = Formula(n_t_req, ceil(0.02 * N), NETWORK)
TO_THE_BASE = Formula(d_t_req, d, NETWORK)
BELOW_THE_BASE = Formula(d_t_req, d + _5M, NETWORK)
THROUGH_THE_THAW = Formula(d_t_req, d + H_c, NETWORK, at_most=Number(20, m))
SENSORS_TO_5M = Formula(n_s, floor(d_t / Number(0.5, m)), NETWORK)
SENSORS_TO_10M = Formula(n_s, 10 + floor((d_t - _5M) / Number(1, m)), NETWORK)
SENSORS_BELOW = Formula(n_s, 15 + floor((d_t - _10M) / Number(2, m)), NETWORK)
WHOLE_LIFE = Formula(t_req, tau, _DURATION)

ENOUGH_THERMAL = Check(
    "thermal_count",
    Text("Число термометрических скважин", "Number of thermal boreholes"),
    n_t >= n_t_req,
    NETWORK,
    detailing=True,
)
DEEP_THERMAL = Check(
    "thermal_depth",
    Text("Глубина термометрических скважин", "Depth of the thermal boreholes"),
    d_t >= d_t_req,
    NETWORK,
    detailing=True,
)
ENOUGH_WATER = Check(
    "water_count",
    Text("Число гидрогеологических скважин", "Number of groundwater boreholes"),
    n_w >= 2,
    NETWORK,
    detailing=True,
)
DEEP_WATER = Check(
    "water_depth",
    Text("Глубина гидрогеологических скважин", "Depth of the groundwater boreholes"),
    d_w >= d_w_req,
    NETWORK,
    detailing=True,
)
LONG_ENOUGH = Check(
    "duration",
    Text("Продолжительность мониторинга", "Duration of the monitoring"),
    t >= t_req,
    _DURATION,
    detailing=True,
)


def calculate(calc: Calculation, task: Monitoring) -> None:
    calc.section(Text("Термометрические скважины", "Thermal boreholes"))
    if task.scheme is Scheme.prethaw:
        calc.adopt(n_t_req, 0, NETWORK, Text("при предварительном оттаивании", "with pre-thawing"))
        kept = Text(
            "Рекомендуется законсервировать под зданием две-три скважины, пройденные при оттаивании",
            "Two or three boreholes from the pre-thawing should be kept under the building",
        )
        calc.say(kept, NETWORK)
        warn_unused(calc, n_t, d_t)
    else:
        _thermal_boreholes(calc, task)
    calc.section(Text("Гидрогеологические скважины", "Groundwater boreholes"))
    calc.check(ENOUGH_WATER)
    calc.compute(
        (TO_THE_BASE if task.foundation.type is FoundationType.pile else BELOW_THE_BASE).of({d_t_req: d_w_req})
    )
    calc.check(DEEP_WATER)
    calc.section(Text("Продолжительность мониторинга", "Duration of the monitoring"))
    if task.scheme is Scheme.principle_1:
        calc.compute(WHOLE_LIFE)
    else:
        calc.adopt(t_req, Number(5 if task.scheme is Scheme.prethaw else 10, year), _DURATION, aside(task.scheme))
    calc.check(LONG_ENOUGH)
    describe(calc, task.scheme)


def _thermal_boreholes(calc: Calculation, task: Monitoring) -> None:
    share = Text(
        "Требуемое число скважин — не менее 2\u00a0% числа фундаментов",
        "The boreholes must number at least 2\u00a0% of the foundations",
    )
    calc.compute(THERMAL_COUNT, lead=share)
    calc.check(ENOUGH_THERMAL)
    if task.scheme is Scheme.thaw_in_service:
        calc.compute(THROUGH_THE_THAW)
    else:
        calc.compute(BELOW_THE_BASE if task.table_stabilised else TO_THE_BASE)
    calc.check(DEEP_THERMAL)
    spacing = Text(
        "Число датчиков в скважине при шаге 0,5\u00a0м до глубины 5\u00a0м (10 датчиков), 1\u00a0м до глубины "
        "10\u00a0м (ещё 5) и 2\u00a0м глубже",
        "Sensors in a borehole, 0.5\u00a0m apart down to 5\u00a0m (10 of them), 1\u00a0m apart down to 10\u00a0m "
        "(5 more) and 2\u00a0m apart below",
    )
    depth = calc[d_t]
    calc.compute(SENSORS_TO_5M if depth <= 5 else SENSORS_TO_10M if depth <= 10 else SENSORS_BELOW, lead=spacing)


KIND = Kind(
    title=Text("Программа геотехнического мониторинга", "Programme of geotechnical monitoring"),
    task=Text(
        "Проверяется достаточность наблюдательной сети и продолжительности геотехнического мониторинга сооружения на "
        "многолетнемёрзлых грунтах и назначается периодичность измерений.",
        "The network and the duration of the geotechnical monitoring of a structure on permafrost are checked, and "
        "the frequency of the readings is set.",
    ),
    premises=Text(
        "Состав сети зависит от принципа использования грунтов. Проверяются наименьшие требования нормы; глубины "
        "отсчитываются от планировочной отметки.",
        "The network depends on the principle of using the permafrost. The norm's least requirements are checked; "
        "depths run down from the finished ground.",
    ),
    norm=SP25,
    input=Monitoring,
    procedure=calculate,
    results={
        "required_thermal_boreholes": n_t_req,
        "required_thermal_borehole_depth": d_t_req,
        "sensors_per_borehole": n_s,
        "required_water_borehole_depth": d_w_req,
        "required_duration": t_req,
    },
    checks=(ENOUGH_THERMAL, DEEP_THERMAL, ENOUGH_WATER, DEEP_WATER, LONG_ENOUGH),
    headline=(n_t_req, d_t_req, n_s, d_w_req, t_req),
)
