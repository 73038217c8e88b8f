"""Inclined sections of a wrapped beam under shear."""

from functools import partial

from calcnote.calculations.concrete import SP52, R_b, R_bt, concrete_properties
from calcnote.calculations.core import (
    CONFIRMED,
    DERIVED,
    ELEMENTARY,
    NOT_NEGATIVE,
    READ,
    RECALLED,
    Calculation,
    Check,
    Formula,
    Kind,
    Number,
    Symbol,
    Text,
    compare,
    least,
    quantity,
    sqrt,
)
from calcnote.calculations.core.drawing import Drawing
from calcnote.calculations.core.units import System, kN, m, mm

from .. import advice, materials, wraps
from ..figures.curves import against_projection
from ..figures.support import Loading, support_zone
from ..norm import GUIDE, MANUAL
from ..symbols import MOMENT, b, gain, h_0
from ..wrap_inputs import LOADS, Q_max, SupportZone, c, q_sw, s_w
from ..wraps import V_f

q_g = Symbol("q_g", kN / m, "постоянная распределённая нагрузка", "uniform dead load")
q_v = Symbol("q_v", kN / m, "временная распределённая нагрузка", "uniform live load")
q_1 = Symbol(
    "q_1", kN / m, "нагрузка, учитываемая в пределах наклонного сечения", "load counted within the inclined section"
)
Q_str = Symbol("Q_str", kN, "прочность бетонной полосы между трещинами", "strength of the strut between the cracks")
M_b = Symbol("M_b", MOMENT, "характеристика сопротивления бетона срезу", "measure of the concrete's shear resistance")
c_1 = Symbol("c_1", mm, "наиболее опасная из проекций длиннее 2$h_0$", "worst projection longer than 2$h_0$")
c_2 = Symbol("c_2", mm, "наиболее опасная из проекций не длиннее 2$h_0$", "worst projection up to 2$h_0$")
Q_1 = Symbol(
    "Q_1",
    kN,
    "сила на опоре, которую без ФАС выдерживает сечение с проекцией $c_1$",
    "support shear that the section at $c_1$ carries without FRP",
)
Q_2 = Symbol("Q_2", kN, "то же для сечения с проекцией $c_2$", "the same for the section at $c_2$")
Q_b = Symbol("Q_b", kN, "поперечная сила, воспринимаемая бетоном", "shear carried by the concrete")
Q_sw = Symbol("Q_sw", kN, "поперечная сила, воспринимаемая стальными хомутами", "shear carried by the stirrups")
Q = Symbol("Q", kN, "поперечная сила в конце наклонного сечения", "shear at the end of the inclined section")
Q_ult0 = Symbol("Q_ult,0", kN, "прочность наклонного сечения без усиления", "shear capacity before strengthening")
Q_ult = Symbol("Q_ult", kN, "прочность усиленного наклонного сечения", "shear capacity of the strengthened section")

_STRUT = GUIDE.formula("4.49", READ)
_CONCRETE = GUIDE.formulas("4.51", "4.52", CONFIRMED)
_STIRRUPS = GUIDE.formula("4.53", CONFIRMED)
_TOTAL = GUIDE.formula("4.48", READ)
_LOAD = MANUAL.clause("3.32", CONFIRMED)
_WORST = _LOAD.but("projection", DERIVED)
_COUNTED = SP52.clause("6.2.34", CONFIRMED)

STRUT_CAPACITY = Formula(Q_str, 0.3 * R_b * b * h_0, _STRUT)
PREPARED = (Formula(M_b, 1.5 * R_bt * b * h_0**2, _CONCRETE), Formula(q_1, q_g + 0.5 * q_v, _LOAD))
LONG = Formula(c_1, sqrt(M_b / q_1), _WORST, at_least=2 * h_0, at_most=3 * h_0)
SHORT = Formula(c_2, sqrt(M_b / (q_1 + 0.75 * q_sw)), _WORST, at_least=0.6 * h_0, at_most=2 * h_0)
LONGEST, LONGEST_SHORT = Formula(c_1, 3 * h_0, _WORST), Formula(c_2, 2 * h_0, _WORST)
CARRIED = (
    Formula(Q_1, M_b / c_1 + 0.75 * q_sw * 2 * h_0 + q_1 * c_1, _WORST),
    Formula(Q_2, M_b / c_2 + (0.75 * q_sw + q_1) * c_2, _WORST),
)
CHOSEN = Formula(c, c_1, _WORST)
AT_THE_SECTION = (
    Formula(
        Q_b,
        M_b / c,
        _CONCRETE.using(_CONCRETE.but("least", RECALLED)),
        at_least=0.5 * R_bt * b * h_0,
        at_most=2.5 * R_bt * b * h_0,
    ),
    Formula(Q_sw, 0.75 * q_sw * least(c, 2 * h_0), _STIRRUPS),
    Formula(Q_ult0, Q_b + Q_sw, _TOTAL),
    Formula(Q_ult, Q_b + Q_sw + V_f, _TOTAL),
    Formula(Q, Q_max - q_1 * c, ELEMENTARY, at_least=Number(0)),
)

STRUT = Check("strut", Text("Бетонная полоса между трещинами", "Strut between the cracks"), Q_max <= Q_str, _STRUT)
SHEAR = Check(
    "shear",
    Text("Наклонное сечение на поперечную силу", "Inclined section under shear"),
    Q <= Q_ult,
    GUIDE.formula("4.50", READ),
)


class Shear(SupportZone):
    dead_load: float = quantity(q_g, "0 kN/m", NOT_NEGATIVE, usual=LOADS)
    live_load: float = quantity(q_v, "0 kN/m", NOT_NEGATIVE, usual=LOADS)
    projection: float | None = quantity(c, None, usual=(50, 12_000))


def calculate(calc: Calculation, zone: Shear) -> None:
    calc.assume(
        Text(
            "Сосредоточенные силы в пределах наклонного сечения из поперечной силы не вычитаются, что идёт в запас",
            "Point loads within the inclined section are not deducted from the shear, which is on the safe side",
        )
    )
    title = Text("Приопорный участок и сечение с хомутом ФАС", "The support zone, and the section with a wrap")
    calc.scheme(title, partial(support_zone, calc, zone, Loading(q_1)))
    calc.section(Text("Бетон и сечение", "Concrete and section"))
    materials.require_substrate(calc, zone.concrete)
    concrete_properties(calc, zone.concrete, R_b, R_bt, duration=zone.load_duration)
    calc.compute(materials.EFFECTIVE_DEPTH)
    calc.section(Text("Прочность полосы между наклонными трещинами", "Strength of the strut"))
    calc.compute(STRUT_CAPACITY)
    calc.check(STRUT)
    wraps.wrap_force(calc, zone)
    calc.section(Text("Прочность наклонного сечения", "Strength of the inclined section"))
    _count_stirrups(calc, zone)
    calc.compute_all(*PREPARED)
    if zone.projection is None:
        _worst_projection(calc)
    calc.compute_all(*AT_THE_SECTION)
    advice.show_gain(calc, Q_ult, Q_ult0)
    calc.check(SHEAR)
    wraps.warn_of_short_crack(calc)
    calc.figure(
        Text("Поперечная сила и прочность в зависимости от проекции", "Shear and capacity against the projection"),
        partial(_diagram, calc),
        Text("Другие сечения сопоставлены на рисунке\u00a0{number}.", "Figure\u00a0{number} compares other sections."),
    )
    if zone.projection is not None:
        _compare_with_worst(calc.part("worst"))
    advice.remind_of_duration(calc, zone.load_duration)


def _count_stirrups(calc: Calculation, zone: Shear) -> None:
    if zone.stirrups is None:
        calc.adopt(q_sw, 0, _STIRRUPS, wraps.NO_STIRRUPS)
        return
    part = calc.part("stirrups")
    wraps.stirrup_force(part, zone.stirrups)
    enough = Text("хомутов достаточно, чтобы учитывать их", "there are enough stirrups to count")
    light = Text("стальных хомутов слишком мало, и они не учтены", "the stirrups are too light, and are not counted")
    close = Text("шаг хомутов позволяет учитывать их", "the stirrups are close enough to count")
    wide = Text(
        "стальные хомуты стоят слишком редко и не учтены", "the stirrups are too far apart, and are not counted"
    )
    for condition, source, key, yes, no in (
        (q_sw >= 0.25 * R_bt * b, _COUNTED, "enough", enough, light),
        (s_w * Q_max <= R_bt * b * h_0**2, _COUNTED.but("pitch", RECALLED), "close", close, wide),
    ):
        if not part.holds(condition, source, key, yes, no):
            calc.warn(no, source)
            calc.adopt(q_sw, 0, source, Text("для дальнейшего расчёта", "as counted"))
            return
    part.export(q_sw)


def _worst_projection(calc: Calculation) -> None:
    calc.say(
        Text(
            "Стальные хомуты учитываются на длине не более 2$h_0$, поэтому наиболее опасное сечение отыскивается "
            "отдельно по обе стороны от этой границы",
            "Stirrups count over at most 2$h_0$, so the worst section is sought on each side of that length",
        )
    )
    calc.compute(LONG if calc[q_1] else LONGEST)
    calc.compute(SHORT if calc[q_1] or calc[q_sw] else LONGEST_SHORT)
    calc.compute_all(*CARRIED)
    governs = Text("опаснее сечение с проекцией {length}", "the section at {length} is the worse")
    long = calc.holds(Q_1 <= Q_2, _WORST, "long-governs", governs(length=c_1), governs(length=c_2))
    calc.compute(CHOSEN if long else CHOSEN.of({c_1: c_2}))


def _compare_with_worst(calc: Calculation) -> None:
    calc.section(Text("Наиболее опасное сечение", "The worst section"))
    _worst_projection(calc)
    calc.compute_all(*AT_THE_SECTION)
    outcome = (
        Text("прочность обеспечена", "its strength suffices")
        if compare(calc[Q], "<=", calc[Q_ult])
        else Text("прочность не обеспечена", "its strength does not suffice")
    )
    given = Text(
        "Проекция задана, и сечение может быть не самым опасным. В наиболее опасном сечении ({length}) {outcome}: "
        "{demand}; {capacity}.",
        "The projection is given, and may not be the worst. At the worst section ({length}) {outcome}: {demand}; "
        "{capacity}.",
    )
    calc.warn(given(length=calc.show(c), outcome=outcome, demand=calc.show(Q), capacity=calc.show(Q_ult)))


def _diagram(calc: Calculation, system: System) -> Drawing:
    span = min(0.6 * calc[h_0], calc[c]), max(3 * calc[h_0], calc[c])
    return against_projection(calc, AT_THE_SECTION, (Q, Q_ult0, Q_ult), span, (c,), system)


KIND = Kind(
    title=Text("Усиление наклонных сечений на поперечную силу", "Shear strengthening with FRP wraps"),
    task=Text(
        "Проверяется прочность приопорного участка железобетонной балки, усиленного хомутами из фиброармированной "
        "системы (ФАС): по бетонной полосе между трещинами и по наклонному сечению на действие поперечной силы.",
        "The support zone of a reinforced concrete beam with wraps of fibre-reinforced polymer (FRP) is checked for "
        "crushing of the strut between the cracks and for shear on the inclined section.",
    ),
    premises=wraps.PREMISES,
    norm=GUIDE,
    input=Shear,
    procedure=calculate,
    results={
        "strut_capacity": Q_str,
        **wraps.RESULTS,
        "stirrup_intensity": q_sw,
        "projection": c,
        "concrete_shear": Q_b,
        "stirrup_shear": Q_sw,
        "existing_capacity": Q_ult0,
        "shear_capacity": Q_ult,
        "shear_demand": Q,
        "gain": gain,
    },
    checks=(STRUT, SHEAR),
    headline=(Q_ult0, V_f, Q_ult),
)
