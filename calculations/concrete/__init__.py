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
    A240 = "А240", "A240"
    A300 = "А300", "A300"
    A400 = "А400", "A400"
    A500 = "А500", "A500"
    B500 = "В500", "B500"


class Duration(Choice):
    short = "непродолжительное", "short-term"
    long = "продолжительное", "long-term"


class _ByClass(Input):
    """A class alone, or a class with surveyed values that replace the table's."""

    @classmethod
    def accept(cls, raw: object) -> object:
        return {"class": raw} if isinstance(raw, str) else raw


class Concrete(_ByClass):
    grade: ConcreteClass = entry("класс бетона", "class of the concrete", key="class")
    rb: float | None = quantity(R_b0, None)
    rbt: float | None = quantity(R_bt0, None)
    rb_ser: float | None = quantity(R_b_ser, None)
    rbt_ser: float | None = quantity(R_bt_ser, None)
    eb: float | None = quantity(E_b, None)
    strength: float | None = quantity(B, None)


class Rebar(_ByClass):
    grade: RebarClass = entry("класс арматуры", "class of the steel", key="class")
    rs: float | None = quantity(R_s, None)
    rsc: float | None = quantity(R_sc, None)
    rsw: float | None = quantity(R_sw, None)
    rs_ser: float | None = quantity(R_s_ser, None)
    es: float | None = quantity(E_s, None)


_TABLES = SP52.part("concrete", Text("таблицы\u00a05.1, 5.2, 5.4", "Tables\u00a05.1, 5.2, 5.4"), CONFIRMED)
_CONCRETE = _TABLES.using(_TABLES.but("numbers", RECALLED))
_STEEL = SP52.part("steel", Text("таблица\u00a05.8, п.\u00a05.2.10", "Table\u00a05.8, clause\u00a05.2.10"), RECALLED)
_DURATION = SP52.clause("5.1.10", RECALLED)
_CLASS_OF_SURVEY = SP52.convention("surveyed-class")

CLASS_STRENGTH, COMPRESSIVE, CONCRETE_MODULUS = (
    Table(__name__, f"concrete/{part}", _CONCRETE, unit, Named())
    for part, unit in (("strength", _CLASS_SCALE), ("rb", MPa), ("eb", MPa))
)
CLASS_BY_RESISTANCE = Table(
    __name__, "concrete/strength_by_rb", _CLASS_OF_SURVEY, _CLASS_SCALE, Linear(MPa, above="hold")
)
TENSILE, STEEL_MODULUS = (Table(__name__, f"rebar/{part}", _STEEL, MPa, Named()) for part in ("rs", "es"))
STEEL_COMPRESSIVE = {
    duration: Table(__name__, f"rebar/rsc_{duration.name}", _STEEL, MPa, Named()) for duration in Duration
}

SURVEYED_CLASS = Formula(B, least(B_cl, B_R), _CLASS_OF_SURVEY)
FOR_DURATION = Formula(R_b, gamma_b1 * R_b0, _DURATION)


def concrete_strengths(calc: Calculation, concrete: Concrete, duration: Duration) -> None:
    if B not in calc and concrete.rb is not None:
        calc.look_up(B_cl, CLASS_STRENGTH, concrete.grade)
        calc.look_up(B_R, CLASS_BY_RESISTANCE, R_b0)
        calc.compute(SURVEYED_CLASS)
    _unless_given(calc, concrete.grade, {B: CLASS_STRENGTH, R_b0: COMPRESSIVE, E_b: CONCRETE_MODULUS})
    load = Text("{duration} действие нагрузки", "{duration} load")(duration=duration)
    calc.adopt(gamma_b1, 0.9 if duration is Duration.long else 1, _DURATION, aside(load))
    calc.compute(FOR_DURATION)


def steel_strengths(calc: Calculation, rebar: Rebar, duration: Duration) -> None:
    _unless_given(calc, rebar.grade, {R_s: TENSILE, R_sc: STEEL_COMPRESSIVE[duration], E_s: STEEL_MODULUS})


def _unless_given(calc: Calculation, grade: Choice, tables: dict[Symbol, Table]) -> None:
    for symbol, table in tables.items():
        if symbol not in calc:
            calc.look_up(symbol, table, grade)
