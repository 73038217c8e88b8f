"""The numeric detailing rules of sections 6, 10 and 12."""

from typing import Literal, NamedTuple

from calcnote.calculations.core import READ, Check, Choice, Number, Symbol
from calcnote.calculations.core.expression import Expr, symbols_of
from calcnote.calculations.core.units import ONE, Unit, degC, m

from .norm import SP25
from .symbols import d_season

h_b = Symbol("h_b", m, "глубина предварительного оттаивания", "depth of pre-thawing")
B = Symbol("B", m, "ширина здания", "width of the building")
D_max = Symbol("D_max", m, "наибольший размер сечения сваи", "largest dimension of the pile section")
N_0 = Symbol("N_0", ONE, "число устройств по расчёту", "calculated number of devices")
d_f = Symbol("d_f", m, "глубина промерзания", "depth of freezing")


class Rule(Choice):
    crawl_height = "высота вентилируемого подполья", "height of the crawl space"
    crawl_height_utilities = "высота подполья с коммуникациями", "height of a crawl space with utilities"
    crawl_height_local = (
        "высота подполья под участком шириной до 6 м без коммуникаций и фундаментов",
        "height of the crawl space under a strip up to 6 m wide with no utilities or foundations",
    )
    closed_crawl_width = (
        "ширина здания с закрытым подпольем (рекомендация)",
        "width of a building with a closed crawl space (recommended)",
    )
    closed_crawl_temperature = (
        "среднегодовая температура грунта при закрытом подполье (рекомендация)",
        "mean annual ground temperature for a closed crawl space (recommended)",
    )
    infill_class = "класс бетона заполнения полой сваи", "concrete class of a hollow pile's infill"
    infill_class_active = (
        "класс бетона заполнения полой сваи в сезонном слое и выше",
        "concrete class of a hollow pile's infill in and above the seasonal layer",
    )
    inclusions_sunk = "доля крупнообломочных включений для опускных свай", "share of coarse inclusions for sunk piles"
    inclusions_driven = (
        "доля крупнообломочных включений для забивных и бурозабивных свай",
        "share of coarse inclusions for driven piles",
    )
    cap_clearance = "зазор под ростверком", "gap under a pile cap"
    cap_clearance_abutment = "зазор под ростверком устоя", "gap under the cap of an abutment"
    cap_clearance_pier = "зазор под ростверком промежуточной опоры", "gap under the cap of a pier"
    prethaw_overhang = "выход зоны оттаивания за контур сооружения", "reach of the pre-thawed zone beyond the outline"
    section_length = "длина отсека здания жёсткой схемы", "length of a rigid section of the building"
    end_bearing_hole = "диаметр скважины сваи-стойки", "hole diameter of an end-bearing pile"
    frozen_before_fill = "глубина промерзания перед отсыпкой", "frozen crust before fill is placed"
    peaty_slab_cushion = (
        "толщина песчаной подушки под плитой на заторфованных грунтах",
        "sand cushion under a slab on peaty soil",
    )
    bridge_cooling_units = (
        "число сезонных охлаждающих устройств опоры моста",
        "number of cooling devices at a bridge support",
    )
    bridge_base_depth = (
        "глубина подошвы фундамента или ростверка моста в пучинистых грунтах",
        "depth of a bridge footing or buried cap in heaving soil",
    )
    bridge_nonheaving_bottom = "глубина подошвы непучинистой толщи", "bottom of the non-heaving stratum"


class Requirement(NamedTuple):
    value: Symbol
    reference: Symbol | None  # what the limit depends on
    check: Check


def _requirement(
    rule: Rule, name: str, unit: Unit, sense: Literal["min", "max"], limit: Expr, clauses: str
) -> Requirement:
    value = Symbol(name, unit, rule.text.ru, rule.text.en)
    source = SP25.clauses(clauses, READ) if "," in clauses else SP25.clause(clauses, READ)
    check = Check.of_rule(rule.name, rule.text, value >= limit if sense == "min" else value <= limit, source)
    return Requirement(value, next(iter(symbols_of(limit)), None), check)


_ALL = (
    _requirement(Rule.crawl_height, "h_c", m, "min", Number(1.2, m), "6.3.2"),
    _requirement(Rule.crawl_height_utilities, "h_c,u", m, "min", Number(1.4, m), "6.3.2"),
    _requirement(Rule.crawl_height_local, "h_c,l", m, "min", Number(0.6, m), "6.3.2"),
    _requirement(Rule.closed_crawl_width, "B_c", m, "max", Number(15, m), "6.3.2"),
    _requirement(Rule.closed_crawl_temperature, "T_0", degC, "max", Number(-2, degC), "6.3.2"),
    _requirement(Rule.infill_class, "B_in", ONE, "min", Number(7.5), "6.3.10"),
    _requirement(Rule.infill_class_active, "B_in,s", ONE, "min", Number(15), "6.3.10"),
    _requirement(Rule.inclusions_sunk, "n_s", ONE, "max", Number(0.15), "6.3.11"),
    _requirement(Rule.inclusions_driven, "n_d", ONE, "max", Number(0.1), "6.3.11"),
    _requirement(Rule.cap_clearance, "h_g", m, "min", Number(0.15, m), "6.3.12"),
    _requirement(Rule.cap_clearance_abutment, "h_g,a", m, "min", Number(0.5, m), "6.3.12, 12.9"),
    _requirement(Rule.cap_clearance_pier, "h_g,p", m, "min", Number(1, m), "12.9"),
    _requirement(Rule.prethaw_overhang, "a_th", m, "min", 0.5 * h_b, "6.4.3"),
    _requirement(Rule.section_length, "L", m, "max", 1.5 * B, "6.4.5"),
    _requirement(Rule.end_bearing_hole, "D_h", m, "min", D_max + Number(0.15, m), "6.4.7"),
    _requirement(Rule.frozen_before_fill, "d_fr", m, "min", Number(0.2, m), "6.5.4"),
    _requirement(Rule.peaty_slab_cushion, "h_s", m, "min", Number(0.3, m), "10.2"),
    _requirement(Rule.bridge_cooling_units, "N_c", ONE, "min", 1.4 * N_0, "12.6"),
    _requirement(Rule.bridge_base_depth, "d", m, "min", d_season + Number(0.25, m), "12.9"),
    _requirement(Rule.bridge_nonheaving_bottom, "d_nh", m, "min", d_f + Number(1, m), "12.9, 12.10"),
)
REQUIREMENTS = {Rule[requirement.check.id]: requirement for requirement in _ALL}
