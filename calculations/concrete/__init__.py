"""Concrete and reinforcing steel by SP 52-101-2003: classes, surveyed values and design strengths."""

from calcnote.calculations.core import (
    CONFIRMED,
    RECALLED,
    Calculation,
    Choice,
    Formula,
    Input,
    Linear,
    Named,
    Norm,
    Symbol,
    Table,
    Text,
    aside,
    compare,
    entry,
    least,
    quantity,
)
from calcnote.calculations.core.units import ONE, MPa

SP52 = Norm(
    __name__,
    "sp52-101",
    Text("СП\u00a052-101-2003", "SP\u00a052-101-2003"),
    Text(
        "СП\u00a052-101-2003 «Бетонные и железобетонные конструкции без предварительного напряжения арматуры»",
        "SP\u00a052-101-2003 “Concrete and reinforced concrete structures without prestressing”",
    ),
    Text(
        "На практике заменён СП\u00a063.13330, где часть сопротивлений арматуры иная.",
        "Superseded in practice by SP\u00a063.13330, where some strengths of steel differ.",
    ),
)

_CLASS_SCALE = MPa.fixed()
B = Symbol("B", _CLASS_SCALE, "прочность бетона по шкале классов", "strength of the concrete on the class scale")
B_cl = Symbol("B_cl", _CLASS_SCALE, "прочность по классу бетона", "strength by the class of the concrete")
B_R = Symbol(
    "B_R",
    _CLASS_SCALE,
    "прочность, отвечающая сопротивлению по обследованию",
    "strength that matches the surveyed resistance",
)
R_b0 = Symbol("R_b,0", MPa, "расчётное сопротивление бетона сжатию", "design compressive strength of the concrete")
R_b = Symbol(
    "R_b",
    MPa,
    "сопротивление бетона сжатию с учётом длительности нагрузки",
    "compressive strength for the duration of the load",
)
R_bt0 = Symbol("R_bt,0", MPa, "расчётное сопротивление бетона растяжению", "design tensile strength of the concrete")
R_bt = Symbol(
    "R_bt",
    MPa,
    "сопротивление бетона растяжению с учётом длительности нагрузки",
    "tensile strength for the duration of the load",
)
R_b_ser = Symbol(
    "R_b,ser", MPa, "нормативное сопротивление бетона сжатию", "characteristic compressive strength of the concrete"
)
R_bt_ser = Symbol(
    "R_bt,ser", MPa, "нормативное сопротивление бетона растяжению", "characteristic tensile strength of the concrete"
)
E_b = Symbol("E_b", MPa, "начальный модуль упругости бетона", "initial modulus of the concrete")
gamma_b1 = Symbol("gamma_b1", ONE, "коэффициент условий работы бетона", "working-condition factor of the concrete")
R_s = Symbol("R_s", MPa, "расчётное сопротивление арматуры растяжению", "design tensile strength of the steel")
R_sc = Symbol("R_sc", MPa, "расчётное сопротивление арматуры сжатию", "design compressive strength of the steel")
R_sw = Symbol("R_sw", MPa, "расчётное сопротивление поперечной арматуры", "design strength of transverse steel")
R_s_ser = Symbol("R_s,ser", MPa, "нормативное сопротивление арматуры", "characteristic strength of the steel")
E_s = Symbol("E_s", MPa, "модуль упругости арматуры", "modulus of the steel")


class ConcreteClass(Choice):
    B10 = "В10", "B10"
    B15 = "В15", "B15"
    B20 = "В20", "B20"
    B25 = "В25", "B25"
    B30 = "В30", "B30"
    B35 = "В35", "B35"
    B40 = "В40", "B40"
    B45 = "В45", "B45"
    B50 = "В50", "B50"
    B55 = "В55", "B55"
    B60 = "В60", "B60"


class RebarClass(Choice):
    A240 = "А240", "A240", "А-I", "АI"
    A300 = "А300", "A300", "А-II", "АII"
    A400 = "А400", "A400", "А400С", "А-III", "АIII"
    A500 = "А500", "A500", "А500С"
    B500 = "В500", "B500", "В500С", "Вр-I"


class Duration(Choice):
    short = "непродолжительное", "short-term"
    long = "продолжительное", "long-term"


class ByClass(Input):
    """A class alone, or a class with surveyed values that replace the table's."""

    @classmethod
    def accept(cls, raw: object) -> object:
        return {"class": raw} if isinstance(raw, str) else raw


class Concrete(ByClass):
    grade: ConcreteClass = entry("класс бетона", "class of the concrete", key="class")
    rb: float | None = quantity(R_b0, None, usual=(3, 60))
    rbt: float | None = quantity(R_bt0, None, usual=(0.3, 3))
    rb_ser: float | None = quantity(R_b_ser, None, usual=(4, 80))
    rbt_ser: float | None = quantity(R_bt_ser, None, usual=(0.4, 4.5))
    eb: float | None = quantity(E_b, None, usual=(10000, 50000))
    strength: float | None = quantity(B, None, usual=(5, 100))


class Rebar(ByClass):
    grade: RebarClass = entry("класс арматуры", "class of the steel", key="class")
    rs: float | None = quantity(R_s, None, usual=(150, 900))
    rsc: float | None = quantity(R_sc, None, usual=(150, 600))
    rsw: float | None = quantity(R_sw, None, usual=(100, 600))
    rs_ser: float | None = quantity(R_s_ser, None, usual=(180, 1100))
    es: float | None = quantity(E_s, None, usual=(160000, 220000))


_TABLES = SP52.part("concrete", Text("таблицы\u00a05.1, 5.2, 5.4", "Tables\u00a05.1, 5.2, 5.4"), CONFIRMED)
_CONCRETE = _TABLES.using(_TABLES.but("numbers", RECALLED))
_STEEL = SP52.part("steel", Text("таблица\u00a05.8, п.\u00a05.2.10", "Table\u00a05.8, clause\u00a05.2.10"), RECALLED)
_DURATION = SP52.clause("5.1.10", RECALLED)
_CLASS_OF_SURVEY = SP52.convention("surveyed-class")

CLASS_STRENGTH = Table(__name__, "concrete/strength", _CONCRETE, _CLASS_SCALE, Named())
COMPRESSIVE, CONCRETE_TENSILE, COMPRESSIVE_IN_SERVICE, CONCRETE_TENSILE_IN_SERVICE, CONCRETE_MODULUS = (
    Table(__name__, f"concrete/{part}", _CONCRETE, MPa, Named()) for part in ("rb", "rbt", "rb_ser", "rbt_ser", "eb")
)
CLASS_BY_RESISTANCE = Table(
    __name__, "concrete/strength_by_rb", _CLASS_OF_SURVEY, _CLASS_SCALE, Linear(MPa, above="hold")
)
TENSILE, TRANSVERSE, STEEL_MODULUS = (
    Table(__name__, f"rebar/{part}", _STEEL, MPa, Named()) for part in ("rs", "rsw", "es")
)
TENSILE_IN_SERVICE = Table(__name__, "rebar/rs_ser", SP52.table("5.7", RECALLED), MPa, Named())
STEEL_COMPRESSIVE = {
    duration: Table(__name__, f"rebar/rsc_{duration.name}", _STEEL, MPa, Named()) for duration in Duration
}

SURVEYED_CLASS = Formula(B, least(B_cl, B_R), _CLASS_OF_SURVEY)
FOR_DURATION = Formula(R_b, gamma_b1 * R_b0, _DURATION)
TENSILE_FOR_DURATION = Formula(R_bt, gamma_b1 * R_bt0, _DURATION)

_OF_CONCRETE = {
    R_b0: COMPRESSIVE,
    R_bt0: CONCRETE_TENSILE,
    R_b_ser: COMPRESSIVE_IN_SERVICE,
    R_bt_ser: CONCRETE_TENSILE_IN_SERVICE,
    E_b: CONCRETE_MODULUS,
}
_FROM_TABLE_VALUE = {R_b: (R_b0, FOR_DURATION), R_bt: (R_bt0, TENSILE_FOR_DURATION)}


def class_strength(calc: Calculation, concrete: Concrete) -> None:
    if B not in calc and concrete.rb is not None:
        calc.look_up(B_cl, CLASS_STRENGTH, concrete.grade)
        calc.look_up(B_R, CLASS_BY_RESISTANCE, R_b0)
        calc.compute(SURVEYED_CLASS)
    _unless_given(calc, concrete.grade, {B: CLASS_STRENGTH})


def concrete_properties(
    calc: Calculation, concrete: Concrete, *wanted: Symbol, duration: Duration = Duration.short
) -> None:
    """Any of R_b, R_bt, R_b_ser, R_bt_ser and E_b; the first two depend on `duration`."""
    tabulated = [_FROM_TABLE_VALUE[symbol][0] if symbol in _FROM_TABLE_VALUE else symbol for symbol in wanted]
    if any(symbol not in calc for symbol in tabulated if symbol is not E_b):
        _warn_if_below_class(calc, concrete.grade)
    _unless_given(calc, concrete.grade, {symbol: _OF_CONCRETE[symbol] for symbol in tabulated})
    if formulas := [_FROM_TABLE_VALUE[symbol][1] for symbol in wanted if symbol in _FROM_TABLE_VALUE]:
        load = Text("{duration} действие нагрузки", "{duration} load")(duration=duration)
        calc.adopt(gamma_b1, 0.9 if duration is Duration.long else 1, _DURATION, aside(load))
        calc.compute_all(*formulas)


def steel_properties(calc: Calculation, rebar: Rebar, *wanted: Symbol, duration: Duration = Duration.short) -> None:
    """Any of R_s, R_sc, R_sw, R_s_ser and E_s; R_sc depends on `duration`."""
    tables = {
        R_s: TENSILE,
        R_sc: STEEL_COMPRESSIVE[duration],
        R_sw: TRANSVERSE,
        R_s_ser: TENSILE_IN_SERVICE,
        E_s: STEEL_MODULUS,
    }
    _unless_given(calc, rebar.grade, {symbol: tables[symbol] for symbol in wanted})


def _warn_if_below_class(calc: Calculation, grade: ConcreteClass) -> None:
    if B in calc and compare(calc[B], "<", int(grade.name[1:]) * B.unit.factor):
        overstated = Text(
            "По обследованию бетон слабее класса {grade}, но сопротивления, которых нет в исходных данных, взяты по "
            "этому классу и могут быть завышены.",
            "The survey found the concrete weaker than class {grade}, yet the strengths that are not given are those "
            "of that class, and may be too high.",
        )
        calc.warn(overstated(grade=grade))


def _unless_given(calc: Calculation, grade: Choice, tables: dict[Symbol, Table]) -> None:
    for symbol, table in tables.items():
        if symbol not in calc:
            calc.look_up(symbol, table, grade)
