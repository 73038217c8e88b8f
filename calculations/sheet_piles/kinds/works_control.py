"""The control of driving, and the acceptance of a tubular sheet-pile wall (section 10, Table 1)."""

from calcnote.calculations.core import (
    FRACTION,
    LOST,
    READ,
    Calculation,
    Kind,
    Number,
    Range,
    Refusal,
    Symbol,
    Text,
    aside,
    bad_value,
    entry,
    quantity,
)
from calcnote.calculations.core.units import ONE, m, mm

from ..norm import ODM
from ..properties import INSIDE_DIAMETER
from ..symbols import D, D_i, l_p, t
from ..works.rules import RESULTS, Checklist, Rules, Structure, clause, fixed, rule

Delta = Symbol("Delta", mm, "смещение сваи в плане", "offset of a pile in plan")
Delta_u = Symbol("Delta_u", mm, "допускаемое смещение сваи в плане", "permitted offset of a pile in plan")
s_m = Symbol("s", mm, "измеренный отказ", "measured set")
s_a = Symbol("s_a", mm, "расчётный отказ", "design set")
A_m = Symbol("A", mm, "амплитуда в конце вибропогружения", "amplitude at the end of vibrodriving")
A_d = Symbol("A_d", mm, "расчётная амплитуда", "design amplitude")
i_v = Symbol("i_v", ONE, "отклонение стены от вертикали", "deviation of the wall from the vertical")
Delta_h = Symbol("Delta_h", mm, "недобивка при достижении отказа", "underdriving once the set is reached")
i_f = Symbol("i_f", ONE, "клиновидность (веерность) стены", "fanning of the wall")
n_d = Symbol("n_d", ONE, "число свай, вышедших из замков", "number of declutched piles")
k_g = Symbol("k_g", ONE, "доля свай, проверенных геодезически", "share of the piles surveyed")
n_r = Symbol("n_r", ONE, "число рядов в штабеле", "number of rows in a stack")
n_r_max = Symbol("n_r,max", ONE, "наибольшее число рядов в штабеле", "greatest number of rows in a stack")
l_t = Symbol("l_t", m, "длина шаблона для протяжки замков", "length of the template for the locks")
l_r = Symbol("l_r", m, "длина заменённого участка замка", "length of a replaced piece of lock")
c_g = Symbol("c_g", mm, "зазор направляющего каркаса", "clearance of the guide frame")
h_g = Symbol("h_g", m, "высота направляющих над поверхностью земли", "height of the guides above the ground")
n_g = Symbol("n_g", ONE, "число ярусов направляющих", "number of tiers of guides")
n_g_min = Symbol("n_g,min", ONE, "наименьшее число ярусов", "least number of tiers")
s_g = Symbol("s_g", m, "расстояние между ярусами направляющих", "distance between the tiers of guides")
t_h = Symbol("t_h", mm, "толщина плиты наголовника", "thickness of the helmet plate")
h_l = Symbol("h_l", mm, "высота упорной части уступов наголовника", "height of the bearing part of the helmet's lugs")
n_l = Symbol("n_l", ONE, "число уступов наголовника", "number of the helmet's lugs")
h_c = Symbol("h_c", mm, "высота ловильных выступов", "height of the catching lugs")
D_h = Symbol("D_h", mm, "диаметр лидерной скважины", "diameter of the pilot hole")
b_g = Symbol("b_g", mm, "наибольший размер раскрытого грейфера", "greatest size of the open grab")
h_a = Symbol("h_a", m, "высота нагнетания пульпы эрлифтом", "lift of the airlift")
d_a = Symbol("d_a", m, "глубина погружения эрлифта", "depth of the airlift")
h_b = Symbol("h_b", m, "высота свободного сброса бетона", "free fall of the concrete")
l_w = Symbol("l_w", m, "расстояние от стенки до катков", "distance from the wall to the rollers")

_TOLERANCES = ODM.table("1", READ)
_CORRESPONDS = _TOLERANCES.using(ODM.convention("design-set"))
_GUIDED = _TOLERANCES.but("guide-frame", LOST)
_STORAGE, _INSPECTION, _GUIDES, _HELMET, _CORE = map(clause, ("10.4", "10.5", "10.7", "10.9", "10.14"))


class Works(Checklist):
    diameter: float | None = quantity(D, None, Range(at_least=530, at_most=1420))
    thickness: float | None = quantity(t, None, usual=(6, 40))
    pile_length: float | None = quantity(l_p, None, usual=(3, 48))
    guide_frame: bool = entry(
        "сваи погружены в направляющем каркасе",
        "the piles are driven in a guide frame",
        False,
        applies=lambda data: data.plan_offset is not None and _combined(data.structure),
    )
    guide_height: float | None = quantity(h_g, None, usual=(0.2, 20))
    plan_offset_limit: float | None = quantity(Delta_u, None, usual=(10, 300))
    design_set: float | None = quantity(s_a, None, usual=(1, 100))
    design_amplitude: float | None = quantity(A_d, None, usual=(1, 50))
    airlift_depth: float | None = quantity(d_a, None, usual=(1, 50))

    def verify(self) -> None:
        if self.diameter and self.thickness and 2 * self.thickness >= self.diameter:
            message = Text(
                "толщина стенки должна быть меньше радиуса трубы", "the wall must be thinner than the radius"
            )
            raise bad_value(message, "thickness")


def _combined(structure: Structure) -> bool:
    return structure is Structure.abutment_combined


def _find_inner_diameter(calc: Calculation, _: Works) -> None:
    if D_i not in calc:
        calc.compute(INSIDE_DIAMETER)


def _limit_offset(calc: Calculation, data: Works) -> None:
    if data.plan_offset_limit is not None:
        given = Text("Допускаемое смещение принято по исходным данным", "The permitted offset is taken from the input")
        calc.say(given, _GUIDED if _combined(data.structure) and data.guide_frame else None)
    elif not _combined(data.structure):
        calc.adopt(Delta_u, Number(150, mm), _TOLERANCES, aside(data.structure))
    elif not data.guide_frame:
        unguided = Text("без направляющего каркаса", "without a guide frame")
        calc.adopt(Delta_u, Number(100, mm), _TOLERANCES, aside(data.structure, unguided))
    else:
        lost = Text(
            "допускаемое смещение свай устоя с совмещёнными функциями при направляющем каркасе в доступном тексте "
            "не читается; задайте его по официальному изданию",
            "the permitted offset for an abutment with combined functions driven in a guide frame is illegible in the "
            "available text; enter it from the official one",
        )
        raise Refusal("missing", lost, ("plan_offset_limit",), _GUIDED)


def _limit_stack(calc: Calculation, _: Works) -> None:
    small = Text("трубы можно складировать в три ряда", "the pipes may be stacked three high")
    large = Text("трубы складируют в один или два ряда", "the pipes are stacked one or two high")
    calc.adopt(n_r_max, 3 if calc.holds(D <= Number(630, mm), _STORAGE, "small-pipe", small, large) else 2, _STORAGE)


def _limit_tiers(calc: Calculation, _: Works) -> None:
    two = Text("направляющие устраивают не менее чем в два яруса", "the guides need at least two tiers")
    one = Text("достаточно одного яруса направляющих", "one tier of guides is enough")
    calc.adopt(n_g_min, 2 if calc.holds(l_p > 2 * h_g, _GUIDES, "long-pile", two, one) else 1, _GUIDES)


_DELIVERY = (
    rule("stack_rows", n_r, _STORAGE, (1, 10), n_r <= n_r_max, whole=True, prepare=_limit_stack),
    fixed("lock_template_length", l_t, _INSPECTION, (0.3, 12), at_least=2),
    fixed("lock_repair_length", l_r, _INSPECTION, (0.05, 5), at_most=0.5),
)
_DRIVING = (
    fixed("guide_clearance", c_g, _GUIDES, (2, 200), at_least=10, at_most=30),
    rule("guide_tiers", n_g, _GUIDES, (1, 6), n_g >= n_g_min, whole=True, prepare=_limit_tiers),
    fixed("guide_tier_spacing", s_g, _GUIDES, (0.5, 20), at_least=3),
    rule("helmet_plate_thickness", t_h, _HELMET, (20, 500), t_h >= 0.15 * D_i, prepare=_find_inner_diameter),
    fixed("helmet_lug_height", h_l, _HELMET, (10, 500), at_least=50),
    fixed("helmet_lug_count", n_l, _HELMET, (1, 24), at_least=4, whole=True),
    fixed("helmet_catcher_height", h_c, _HELMET, (30, 1000), at_least=150),
    rule("pilot_hole_diameter", D_h, clause("10.10"), (100, 1500), D_h <= 0.9 * D),
)
_FILLING = (
    rule("grab_size", b_g, _CORE, (100, 1500), b_g <= D_i - Number(300, mm), prepare=_find_inner_diameter),
    rule("airlift_lift", h_a, _CORE, (0.3, 30), h_a <= 0.5 * d_a),
    fixed("concrete_drop_height", h_b, clause("10.15"), (0.3, 48), at_most=6),
    fixed("roller_distance", l_w, clause("10.17"), (0.2, 50), at_least=3),
)
_ACCEPTANCE = (
    rule("measured_set", s_m, _CORRESPONDS, (0.1, 200), s_m <= s_a, applies=_combined),
    rule("measured_amplitude", A_m, _CORRESPONDS, (0.1, 100), A_m <= A_d, applies=_combined),
    rule("plan_offset", Delta, _TOLERANCES, (1, 1000), Delta <= Delta_u, prepare=_limit_offset),
    fixed("verticality", i_v, _TOLERANCES, (0.0001, 0.2), at_most=0.02),
    fixed("underdriving", Delta_h, _TOLERANCES, (5, 5000), at_most=250),
    fixed("fanning", i_f, _TOLERANCES, (0.0001, 0.2), at_most=0.01),
    fixed("declutched_piles", n_d, _TOLERANCES, (1, 100), at_most=0, whole=True),
    fixed("surveyed_share", k_g, _TOLERANCES, (0.01, 1), at_least=0.2, range=FRACTION),
)
RULES = Rules(
    Works,
    (Text("Хранение и входной контроль", "Storage and inspection on delivery"), _DELIVERY),
    (Text("Погружение свай", "Driving"), _DRIVING),
    (Text("Заполнение труб и засыпка", "Filling the pipes, and backfilling"), _FILLING),
    (Text("Допускаемые отклонения при приёмке", "Tolerances at acceptance"), _ACCEPTANCE),
)

KIND = Kind(
    title=Text("Контроль работ и приёмка стенки из трубошпунта", "Control and acceptance of a tubular sheet-pile wall"),
    task=Text(
        "Проверяется соблюдение требований к хранению, погружению и заполнению трубчатого сварного шпунта и "
        "допускаемых отклонений готовой стенки.",
        "The storage, driving and filling of welded tubular sheet piles are checked against the rules for the works, "
        "and the finished wall against its tolerances.",
    ),
    premises=Text(
        "Каждое заданное значение сравнивается с пределом, который установлен для сооружения этого вида; значение, "
        "равное пределу, допускается. Отклонения задаются по абсолютной величине, наибольшие из измеренных. "
        "Требования, для которых данные не заданы, перечислены в заключении.",
        "Each value that is given is compared with the limit for this kind of structure; a value equal to its limit "
        "passes. A deviation is the largest magnitude measured. The rules for which no data are given are listed in "
        "the conclusion.",
    ),
    norm=ODM,
    input=RULES.input,
    procedure=RULES.check,
    results=RESULTS,
    checks=RULES.checks,
)
