"""The detailing rules of a tubular sheet-pile wall (sections 6 to 8, and 10.11)."""

from calcnote.calculations.core import (
    NOT_NEGATIVE,
    READ,
    Calculation,
    Check,
    Choice,
    Formula,
    Kind,
    Number,
    Range,
    Symbol,
    Text,
    aside,
    compare,
    entry,
    greatest,
    out_of_range,
    quantity,
)
from calcnote.calculations.core.units import ONE, day, m, mm, year

from ..norm import ODM
from ..symbols import P, h, l_p
from ..works.rules import RESULTS, Checklist, Rule, Rules, Structure, clause, fixed, rule

d_f = Symbol("d_f", m, "расчётная глубина промерзания", "design frost depth")
H_e = Symbol("H_e", m, "высота насыпи", "height of the embankment")

n_s = Symbol("n_s", ONE, "число поперечных стыков в трубе", "number of splices in a pipe")
n_s_max = Symbol("n_s,max", ONE, "наибольшее число стыков", "greatest number of splices")
l_e = Symbol("l_e", m, "расстояние от торца трубы до стыка", "distance from the end of a pipe to a splice")
l_s = Symbol("l_s", m, "расстояние между стыками", "distance between splices")
Delta_s = Symbol("Delta_s", m, "смещение стыков соседних труб по высоте", "stagger of the splices of adjacent pipes")
n_l = Symbol("n_l", ONE, "шаг труб со стыками на одном уровне", "interval of pipes spliced at one level")
k_s = Symbol("k_s", ONE, "отношение усилия в стыке к предельному", "ratio of the force in a splice to its limit")
n_c = Symbol("n_c", ONE, "число накладок стыка", "number of cover plates of a splice")
l_0 = Symbol("l_0", m, "длина нижней части трубы без замков", "length of the lower part of a pipe without locks")
h_w = Symbol("h_w", m, "подпор воды", "head of water")
h_open = Symbol("h_w,0", m, "подпор воды на негерметизированные замки", "head of water on unsealed locks")
h_1 = Symbol("h_1", m, "глубина герметизации ниже планировочной отметки", "depth of sealing below the ground level")
h_2 = Symbol("h_2", m, "высота герметизации над уровнем подпора", "height of sealing above the water")
L_s = Symbol("L_s", m, "глубина погружения незаглублённых элементов", "embedment of the short piles")
l_j = Symbol("l_j", m, "шаг деформационных швов насадки", "spacing of the joints of the cap")
T_c = Symbol("T_c", year, "срок службы антикоррозионного покрытия", "life of the protective coating")
l_t = Symbol("l_t", m, "длина дренирующей засыпки поверху", "length of the draining backfill at its top")
l_b = Symbol("l_b", m, "длина дренирующей засыпки понизу", "length of the draining backfill at its base")
k_f = Symbol("k_f", m / day, "коэффициент фильтрации засыпки", "permeability of the backfill")
k_f_min = Symbol("k_f,min", m / day, "наименьший коэффициент фильтрации", "least permeability")
k_c = Symbol("k_c", ONE, "коэффициент уплотнения засыпки", "compaction of the backfill")
k_c_min = Symbol("k_c,min", ONE, "наименьший коэффициент уплотнения", "least compaction")
a_g = Symbol("a_g", mm, "зазор между стенкой и армогрунтом", "gap between the wall and the reinforced soil")
d_d = Symbol("d_d", mm, "диаметр дренажной трубы", "diameter of the drain pipe")
l_d = Symbol("l_d", m, "длина трубчатого дренажа", "length of the pipe drain")
i_d = Symbol("i_d", ONE, "уклон трубчатого дренажа", "slope of the pipe drain")
i_p = Symbol("i_p", ONE, "уклон кучевого дренажа", "slope of the stone drain")
d_o = Symbol("d_o", mm, "диаметр водоотводных трубок", "diameter of the weep pipes")
s_o = Symbol("s_o", m, "шаг дренажных отверстий", "spacing of the weep holes")
h_o = Symbol("h_o", m, "высота отверстий над дном кювета", "height of the weep holes above the ditch")

_SPLICING, _BACKFILL, _DRAINS, _SEALING = map(clause, ("6.6", "7.5", "7.6", "7.9"))
_PIPES = ODM.clauses("6.1, 6.7", READ)
_ORIGIN = Text("вид труб", "origin of the pipes")
_NEW = Text("новые", "new")
_SPLICES_ALLOWED = (
    ("<", 12, 1, Text("менее 12 м", "under 12 m")),
    ("<=", 24, 2, Text("от 12 до 24 м", "of 12 to 24 m")),
    ("<=", 42, 4, Text("свыше 24 до 42 м", "over 24 and up to 42 m")),
    ("<=", 48, 5, Text("свыше 42 до 48 м", "over 42 and up to 48 m")),
)

ORIGIN = Check.in_words("pipe_origin", Text("Вид труб", "Origin of the pipes"), _PIPES)
UNSEALED_HEAD = Formula(h_open, h_w, _SEALING)


class PipeOrigin(Choice):
    new = "новые бесшовные или прямошовные", "new, seamless or straight-welded", "новые"
    spiral = "спиральношовные", "spiral-welded"
    used = "бывшие в употреблении", "used"


class Detailing(Checklist):
    height: float | None = quantity(h, None, usual=(1, 15))
    pile_length: float | None = quantity(l_p, None, usual=(3, 48))
    frost_depth: float | None = quantity(d_f, None, NOT_NEGATIVE, usual=(0.3, 5))
    embankment_height: float | None = quantity(H_e, None, usual=(1, 25))
    locks_sealed: bool = entry(
        "замки герметизированы", "the locks are sealed", False, applies=lambda data: data.water_head is not None
    )


def _judge_origin(calc: Calculation, data: Detailing) -> bool:
    permitted = Text(
        "Спиральношовные и бывшие в употреблении трубы (после входного контроля) допускаются только в дорожных "
        "подпорных стенках и в устоях с раздельными функциями",
        "Spiral-welded pipes, and used pipes after inspection, are permitted only in road walls and in abutments "
        "with separate functions",
    )
    calc.say(permitted, _PIPES)
    origin, only_new = data.need("pipe_origin"), data.structure is Structure.abutment_combined
    required = _NEW if only_new else Text("любые", "any")
    is_new = origin is PipeOrigin.new
    return calc.check_in_words(ORIGIN, is_new or not only_new, _NEW if is_new else origin, required)


def _limit_splices(calc: Calculation, _: Detailing) -> None:
    for relation, length, count, band in _SPLICES_ALLOWED:
        if compare(calc[l_p], relation, length):
            reason = Text("при длине сваи {band} ({length})", "for a pile {band} ({length})")
            calc.adopt(n_s_max, count, _SPLICING, reason(band=band, length=calc.show(l_p)))
            return
    too_long = Text(
        "число стыков нормируется для свай длиной до 48 м; уменьшите длину или не задавайте splice_count",
        "the number of splices is set for piles up to 48 m long; shorten the pile or leave out splice_count",
    )
    raise out_of_range(too_long, _SPLICING, "pile_length")


def _find_unsealed_head(calc: Calculation, data: Detailing) -> None:
    if data.locks_sealed:
        calc.adopt(h_open, 0, _SEALING, Text("(все замки герметизированы)", "(all the locks are sealed)"))
    else:
        calc.compute(UNSEALED_HEAD)


def _limit_permeability(calc: Calculation, data: Detailing) -> None:
    least = 0.5 if data.structure is Structure.road_wall else 2
    calc.adopt(k_f_min, Number(least, m / day), _BACKFILL, aside(data.structure))


def _limit_compaction(calc: Calculation, data: Detailing) -> None:
    calc.adopt(k_c_min, 0.95 if data.structure is Structure.road_wall else 0.98, _BACKFILL, aside(data.structure))


_PIPES_AND_SPLICES = (
    Rule(
        "pipe_origin",
        _ORIGIN,
        (PipeOrigin | None, entry(_ORIGIN.ru, _ORIGIN.en, None)),
        (ORIGIN,),
        judge=_judge_origin,
    ),
    rule("splice_count", n_s, _SPLICING, (1, 10), n_s <= n_s_max, whole=True, prepare=_limit_splices),
    fixed("splice_end_distance", l_e, _SPLICING, (0.1, 24), at_least=1),
    fixed("splice_spacing", l_s, _SPLICING, (0.3, 24), at_least=3),
    fixed("splice_stagger", Delta_s, clause("7.8"), (0.1, 24), at_least=2),
    fixed("splice_same_level_interval", n_l, clause("7.8"), (1, 50), at_least=3, whole=True, range=Range(at_least=1)),
    fixed("splice_utilisation", k_s, clause("10.11"), (0.01, 2), at_most=0.5),
    fixed("splice_cover_plates", n_c, clause("10.11"), (1, 24), at_least=4, whole=True),
)
_LOCKS = (
    fixed("lock_rupture_force", P, clause("6.3"), (300, 10000), at_least=1500),
    rule("lock_free_length", l_0, clause("7.12"), (0.1, 30), l_0 <= h - Number(1, m)),
    rule("water_head", h_w, _SEALING, (0.02, 15), h_open <= Number(0.5, m), prepare=_find_unsealed_head),
    fixed("seal_below_ground", h_1, _SEALING, (0.02, 15), at_least=0.25),
    fixed("seal_above_water", h_2, _SEALING, (0.02, 15), at_least=0.25),
)
_WALL = (
    rule("short_pile_embedment", L_s, clause("7.1"), (0.3, 15), L_s >= greatest(Number(1.5, m), d_f)),
    fixed("cap_joint_spacing", l_j, clause("7.7"), (2, 100), at_most=20),
    fixed("coating_life", T_c, clause("8.4"), (1, 100), at_least=15),
)
_FILL = (
    rule("backfill_top_length", l_t, _BACKFILL, (1, 100), l_t >= H_e + Number(2, m)),
    fixed("backfill_base_length", l_b, _BACKFILL, (0.2, 50), at_least=2),
    rule("backfill_permeability", k_f, _BACKFILL, (0.01, 500), k_f >= k_f_min, prepare=_limit_permeability),
    rule("backfill_compaction", k_c, _BACKFILL, (0.8, 1.1), k_c >= k_c_min, prepare=_limit_compaction),
    fixed("geotextile_gap", a_g, clause("7.2"), (10, 1000), at_least=100, at_most=150),
)
_DRAINAGE = (
    fixed("drain_pipe_diameter", d_d, _DRAINS, (50, 1000), at_least=200, at_most=300),
    fixed("drain_pipe_length", l_d, _DRAINS, (2, 500), at_most=50),
    fixed("drain_pipe_slope", i_d, _DRAINS, (0.0002, 0.1), at_least=0.002, at_most=0.003),
    fixed("drain_prism_slope", i_p, _DRAINS, (0.002, 0.3), at_least=0.04),
    fixed("weep_diameter", d_o, _DRAINS, (10, 300), at_least=40),
    fixed("weep_spacing", s_o, _DRAINS, (0.5, 20), at_least=2, at_most=3),
    fixed("weep_height", h_o, _DRAINS, (0.05, 5), at_least=0.5),
)
RULES = Rules(
    Detailing,
    (Text("Трубы и их стыки", "Pipes and their splices"), _PIPES_AND_SPLICES),
    (Text("Замковые соединения", "Locks"), _LOCKS),
    (Text("Незаглублённые элементы, насадка и покрытие", "Short piles, cap and coating"), _WALL),
    (Text("Засыпка", "Backfill"), _FILL),
    (Text("Застенный дренаж", "Drainage behind the wall"), _DRAINAGE),
)

KIND = Kind(
    title=Text("Конструктивные требования к стенке из трубошпунта", "Detailing of a tubular sheet-pile wall"),
    task=Text(
        "Проверяется соответствие стенки из трубчатого сварного шпунта конструктивным требованиям к трубам и их "
        "стыкам, замковым соединениям, насадке, засыпке и дренажу.",
        "A wall of welded tubular sheet piles is checked against the detailing rules for its pipes and their "
        "splices, locks, cap, backfill and drainage.",
    ),
    premises=Text(
        "Каждое заданное проектное значение сравнивается с пределом, который установлен для сооружения этого вида; "
        "значение, равное пределу, допускается. Требования, для которых данные не заданы, перечислены в заключении.",
        "Each design value that is given is compared with the limit for this kind of structure; a value equal to "
        "its limit passes. The rules for which no data are given are listed in the conclusion.",
    ),
    norm=ODM,
    input=RULES.input,
    procedure=RULES.check,
    results=RESULTS,
    checks=RULES.checks,
)
