"""The inclined section at a simple support of a wrapped beam, under moment."""

from functools import partial

from calcnote.calculations.concrete import R_b, R_bt, R_s, concrete_properties, steel_properties
from calcnote.calculations.concrete.bars import bar_area
from calcnote.calculations.core import (
    CONFIRMED,
    DERIVED,
    ELEMENTARY,
    NOT_NEGATIVE,
    READ,
    Calculation,
    Check,
    Formula,
    Kind,
    Number,
    Symbol,
    Text,
    entry,
    quantity,
)
from calcnote.calculations.core.drawing import Drawing
from calcnote.calculations.core.evaluation import equal
from calcnote.calculations.core.units import System, kN, m, mm

from .. import advice, materials, wraps
from .. import bar_anchorage as bars
from ..bar_anchorage import N_s, l_s, l_sup
from ..figures.curves import against_projection
from ..figures.support import Loading, support_zone
from ..inputs import ReinforcedBeam
from ..norm import GUIDE
from ..symbols import MOMENT, A_s, a_c, b, gain, h_0
from ..wrap_inputs import LOADS, Q_max, SupportZone, c, q_sw
from ..wraps import V_f

q = Symbol("q", kN / m, "полная распределённая нагрузка", "total uniform load")
z_s = Symbol("z_s", mm, "плечо внутренней пары сил", "lever arm")
M_s = Symbol("M_s", MOMENT, "момент, воспринимаемый продольной арматурой", "moment carried by the tension bars")
M_sw = Symbol("M_sw", MOMENT, "момент, воспринимаемый стальными хомутами", "moment carried by the stirrups")
M_f = Symbol("M_f", MOMENT, "момент, воспринимаемый хомутами ФАС", "moment carried by the wraps")
y = Symbol(
    "y", mm, "расстояние от опорной реакции до конца сечения", "distance from the reaction to the end of the section"
)
M = Symbol("M", MOMENT, "момент внешних сил в конце наклонного сечения", "moment at the end of the inclined section")
M_ult0 = Symbol("M_ult,0", MOMENT, "предельный момент наклонного сечения без усиления", "capacity before strengthening")
M_ult = Symbol(
    "M_ult", MOMENT, "предельный момент усиленного наклонного сечения", "capacity of the strengthened inclined section"
)
c_w = Symbol("c_w", mm, "проекция сечения с наименьшим запасом", "projection of the section with the least margin")
y_w = Symbol("y_w", mm, "расстояние от опорной реакции до конца этого сечения", "distance from the reaction to its end")
M_w = Symbol("M_w", MOMENT, "момент внешних сил в этом сечении", "moment at that section")
M_ultw = Symbol("M_ult,w", MOMENT, "предельный момент этого сечения", "capacity of that section")
margin = Symbol("Delta_M", MOMENT, "наименьший запас по моменту", "least margin of moment")

_STRENGTH = GUIDE.formula("4.63", CONFIRMED)
_BARS = GUIDE.formula("4.64", CONFIRMED)
_STIRRUPS = GUIDE.formula("4.65", CONFIRMED)
_WORST = GUIDE.addition("least-margin", DERIVED)
_SHORT_ARM = GUIDE.convention("least-lever-arm")

_ARM = h_0 - N_s / (2 * R_b * b)
LEVER_ARM = Formula(z_s, _ARM, bars.EXAMPLE)
LEVER_ARM_WITH_TOP_BARS = Formula(z_s, _ARM, bars.EXAMPLE, at_least=h_0 - a_c)
BAR_MOMENT = Formula(M_s, N_s * z_s, _BARS)
PROJECTION = Formula(c, Q_max / (q_sw + q), bars.EXAMPLE, at_most=2 * h_0)
LONGEST = Formula(c, 2 * h_0, bars.EXAMPLE)
DEMAND = (Formula(y, l_sup / 3 + c, bars.EXAMPLE), Formula(M, Q_max * y - q * y**2 / 2, ELEMENTARY))
AT_THE_SECTION = (
    Formula(M_sw, 0.5 * q_sw * c**2, _STIRRUPS),
    Formula(M_f, 0.5 * V_f * c, GUIDE.formula("4.66", CONFIRMED)),
    Formula(M_ult0, M_s + M_sw, _STRENGTH),
    Formula(M_ult, M_s + M_sw + M_f, _STRENGTH),
    *DEMAND,
)
WORST_PROJECTION = Formula(
    c_w, (Q_max - q * l_sup / 3 - 0.5 * V_f) / (q_sw + q), _WORST, at_least=Number(0), at_most=2 * h_0
)
WORST_IS_LONGEST = Formula(c_w, 2 * h_0, _WORST)
AT_THE_SAME = (Formula(M_ultw, M_ult, ELEMENTARY), Formula(M_w, M, ELEMENTARY))
AT_THE_WORST = (
    Formula(M_ultw, M_s + 0.5 * q_sw * c_w**2 + 0.5 * V_f * c_w, _STRENGTH),
    *(formula.of({c: c_w, y: y_w, M: M_w}) for formula in DEMAND),
)
LEAST_MARGIN = Formula(margin, M_ultw - M_w, ELEMENTARY)

MOMENT_CHECK = Check(
    "moment", Text("Наклонное сечение на момент", "Inclined section under moment"), M <= M_ult, _STRENGTH
)
WORST_CHECK = Check(
    "moment_worst", Text("Сечение с наименьшим запасом", "Section with the least margin"), M_w <= M_ultw, _STRENGTH
)


class InclinedMoment(SupportZone, ReinforcedBeam):
    load: float = quantity(q, "0 kN/m", NOT_NEGATIVE, usual=LOADS)
    support_length: float = quantity(l_sup, usual=(40, 1500))
    embedment: float | None = quantity(l_s, None, usual=(30, 3000))
    anchored: bool = entry("стержни имеют анкеры", "the bars have anchors", False)
    welded_bars: bars.WeldedBars | None = entry("приваренные поперечные стержни", "welded cross bars", None)


def calculate(calc: Calculation, beam: InclinedMoment) -> None:
    calc.assume(
        Text(
            "Балка свободно оперта и загружена равномерно; свесы полки не учитываются",
            "The beam is simply supported and uniformly loaded; the overhangs of a flange are not counted",
        )
    )
    anchorage_zone = Text(
        "Продольная ФАС в зоне своей анкеровки не учитывается", "Longitudinal FRP is not counted in its anchorage zone"
    )
    calc.assume(anchorage_zone, GUIDE.clause("4.2.5", READ))
    title = Text(
        "Опора, арматура, хомуты и наклонное сечение", "The support, the bars, the wraps and the inclined section"
    )
    calc.scheme(title, partial(support_zone, calc, beam, Loading(q, l_sup, l_s)))
    calc.section(materials.MATERIALS)
    materials.require_substrate(calc, beam.concrete)
    concrete_properties(calc, beam.concrete, R_b, *[R_bt] * (not beam.anchored), duration=beam.load_duration)
    steel_properties(calc, beam.rebar, R_s)
    bar_area(calc, A_s, beam.tension_bars.bars, beam.rebar.grade, "tension_bars")
    calc.compute(materials.EFFECTIVE_DEPTH)
    _bar_moment(calc, beam)
    wraps.wrap_force(calc, beam)
    _section_of_the_guide(calc, beam)
    _worst_section(calc)
    advice.remind_of_duration(calc, beam.load_duration)


def _bar_moment(calc: Calculation, beam: InclinedMoment) -> None:
    calc.section(Text("Момент, воспринимаемый продольной арматурой", "Moment carried by the tension bars"))
    if beam.anchored:
        calc.compute(bars.ANCHORED_FORCE, lead=Text("усилие в стержнях с анкерами", "force in the anchored bars"))
    else:
        bars.bonded_force(calc, beam.tension_bars, beam.rebar.grade, beam.welded_bars)
    calc.compute(LEVER_ARM_WITH_TOP_BARS if beam.compression_bars else LEVER_ARM)
    shallow = Text(
        "сжатая зона не опускается до растянутой арматуры", "the compression zone stays above the tension bars"
    )
    deep = Text(
        "сжатая зона не умещается над растянутой арматурой: сечение переармировано",
        "the compression zone does not fit above the tension bars: the section is over-reinforced",
    )
    calc.require(z_s >= 0.5 * h_0, _SHORT_ARM, "lever-arm", shallow, deep, "tension_bars")
    calc.compute(BAR_MOMENT)


def _section_of_the_guide(calc: Calculation, beam: InclinedMoment) -> None:
    calc.section(Text("Прочность наклонного сечения", "Strength of the inclined section"))
    if beam.stirrups:
        wraps.stirrup_force(calc, beam.stirrups)
    else:
        calc.adopt(q_sw, 0, _STIRRUPS, wraps.NO_STIRRUPS)
    calc.compute(PROJECTION if calc[q_sw] + calc[q] else LONGEST)
    calc.compute_all(*AT_THE_SECTION)
    advice.show_gain(calc, M_ult, M_ult0)
    calc.check(MOMENT_CHECK)
    wraps.warn_of_short_crack(calc)


def _worst_section(calc: Calculation) -> None:
    calc.section(Text("Сечение с наименьшим запасом", "The section with the least margin"))
    calc.say(
        Text(
            "Проекция $c$ найдена без учёта ФАС, поэтому дополнительно проверяется сечение, в котором разность "
            "предельного и действующего моментов наименьшая",
            "The projection $c$ ignores the FRP, so the section where the capacity exceeds the moment least is "
            "checked too",
        )
    )
    falls = Text("запас убывает с ростом проекции", "the margin falls as the projection grows")
    grows = Text("запас с ростом проекции не убывает", "the margin does not fall as the projection grows")
    if calc[q_sw] + calc[q]:
        calc.compute(WORST_PROJECTION)
    elif calc.holds(Q_max > 0.5 * V_f, _WORST, "margin-falls", falls, grows):
        calc.compute(WORST_IS_LONGEST)
    else:
        calc.adopt(c_w, 0, _WORST)
    same = equal(calc[c_w], calc[c])
    if same:
        calc.say(Text("Это сечение совпадает с уже проверенным", "This is the section that was checked above"))
    calc.compute_all(*(AT_THE_SAME if same else AT_THE_WORST), LEAST_MARGIN)
    calc.check(WORST_CHECK)
    calc.figure(
        Text(
            "Действующий и предельный моменты в зависимости от проекции", "Moment and capacity against the projection"
        ),
        partial(_diagram, calc, (c,) if same else (c, c_w)),
        Text("Другие сечения сопоставлены на рисунке\u00a0{number}.", "Figure\u00a0{number} compares other sections."),
    )


def _diagram(calc: Calculation, marked: tuple[Symbol, ...], system: System) -> Drawing:
    return against_projection(calc, AT_THE_SECTION, (M, M_ult0, M_ult), (0, 2 * calc[h_0]), marked, system)


KIND = Kind(
    title=Text("Усиление наклонного сечения на момент", "An inclined section under moment, with FRP wraps"),
    task=Text(
        "Проверяется прочность наклонного сечения у свободной опоры железобетонной балки, усиленной хомутами из "
        "фиброармированной системы (ФАС), на действие изгибающего момента с учётом анкеровки продольной арматуры.",
        "The inclined section at a simple support of a reinforced concrete beam with wraps of fibre-reinforced "
        "polymer (FRP) is checked for the bending moment, allowing for the anchorage of the tension bars.",
    ),
    premises=wraps.PREMISES,
    norm=GUIDE,
    input=InclinedMoment,
    procedure=calculate,
    results={
        "anchorage_length": bars.l_an,
        "weld_force": bars.N_w,
        "bar_force": N_s,
        "lever_arm": z_s,
        "bar_moment": M_s,
        **wraps.RESULTS,
        "projection": c,
        "stirrup_moment": M_sw,
        "frp_moment": M_f,
        "existing_capacity": M_ult0,
        "moment_capacity": M_ult,
        "moment_demand": M,
        "gain": gain,
        "projection_worst": c_w,
        "margin_worst": margin,
    },
    checks=(MOMENT_CHECK, WORST_CHECK),
    headline=(M_ult0, M_ult, margin),
)
