"""Deflection of a statically determinate member, from the curvature at its greatest moment."""

from functools import partial

from calcnote.calculations.concrete import SP52, R_b_ser, R_s_ser
from calcnote.calculations.concrete.service import Humidity
from calcnote.calculations.core import (
    DERIVED,
    RECALLED,
    Calculation,
    Check,
    Choice,
    Formula,
    Kind,
    Symbol,
    Text,
    entry,
    quantity,
    ratio,
)
from calcnote.calculations.core.units import m, mm

from .. import curvature, service
from ..curvature import kappa, kappa_l
from ..figures.section import section_scheme
from ..figures.span import Scheme, deflected_shape
from ..norm import GUIDE
from ..symbols import h, sigma_b, sigma_s

l = Symbol("l", m, "пролёт (вылет консоли)", "span (reach of a cantilever)")
f = Symbol("f", mm, "полный прогиб", "total deflection")
f_l = Symbol(
    "f_l", mm, "прогиб от постоянных и длительных нагрузок", "deflection under the permanent and long-term loads"
)
f_ult = Symbol("f_ult", mm, "предельный прогиб", "limiting deflection")

_BY_CURVATURE = SP52.clause("7.3.6", DERIVED)
_LIMIT = SP52.clause("7.3.2", RECALLED)
_BENDING_ONLY = GUIDE.convention("bending-only")
_LINEAR = GUIDE.convention("linear-range")

DEFLECTIONS = {
    scheme: Formula(f, ratio(*factor) * l**2 * kappa, _BY_CURVATURE)
    for scheme, factor in zip(Scheme, ((5, 48), (1, 12), (1, 4), (1, 3)), strict=True)
}


class Limited(Choice):
    total = "полный", "total"
    long = "от длительных нагрузок", "long-term", "длительный"


CHECKS = {
    Limited.total: Check("deflection", Text("Прогиб", "Deflection"), f <= f_ult, _LIMIT),
    Limited.long: Check(
        "deflection", Text("Прогиб от длительных нагрузок", "Long-term deflection"), f_l <= f_ult, _LIMIT
    ),
}


class Deflection(service.InService):
    scheme: Scheme = entry("расчётная схема", "static scheme", "simple_uniform")
    span: float = quantity(l, usual=(0.5, 40))
    deflection_limit: float = quantity(f_ult, usual=(2, 200))
    limit_applies_to: Limited = entry("ограничиваемый прогиб", "deflection that is limited", "total")
    humidity: Humidity = entry("относительная влажность воздуха", "relative humidity of the air", "normal")


def calculate(calc: Calculation, member: Deflection) -> None:
    calc.assume(
        Text(
            "Элемент статически определим, его сечение постоянно. Жёсткость по всей длине принята такой же, как в "
            "сечении с наибольшим моментом",
            "The member is statically determinate and its section is constant. The stiffness of the section with the "
            "greatest moment is taken over the whole length",
        ),
        _BY_CURVATURE,
    )
    shape = partial(deflected_shape, calc, member.scheme, l, (f, f_l, f_ult))
    calc.scheme(Text("Расчётная схема и линия прогибов", "The static scheme and the deflected shape"), shape)
    inverted = Text(
        "Расчётное сечение консоли, сжатой гранью вверх", "The section of the cantilever, compressed face up"
    )
    calc.scheme(
        inverted if member.scheme.cantilever else Text("Расчётное сечение", "The section"),
        partial(section_scheme, calc, member),
        Text("Сечение показано на рисунке\u00a0{number}.", "The section is shown in Figure\u00a0{number}."),
    )
    service.describe_member(calc, member)
    _require_slender(calc, member.scheme)
    cracked = service.is_cracked(calc, member, with_section=False)
    if cracked:
        _require_linear(calc, member)
    stiffness = curvature.uncracked_stiffness(calc, member, member.concrete.grade, member.humidity, cracked)
    if cracked:
        curvature.with_cracks(calc, member, member.humidity, stiffness)
    else:
        curvature.without_cracks(calc, stiffness)
    calc.section(Text("Прогиб", "Deflection"))
    formula = DEFLECTIONS[member.scheme]
    calc.compute_all(formula, formula.of({f: f_l, kappa: kappa_l}))
    calc.check(CHECKS[member.limit_applies_to])


def _require_slender(calc: Calculation, scheme: Scheme) -> None:
    slender = Text("деформациями сдвига можно пренебречь", "shear deformation may be neglected")
    deep = Text(
        "элемент слишком короток для своей высоты: нужен учёт деформаций сдвига, которого в расчёте нет",
        "the member is too short for its depth: shear deformation counts, and is not covered",
    )
    calc.require((2 * l if scheme.cantilever else l) / h >= 10, _BENDING_ONLY, "slender", slender, deep, "span")


def _require_linear(calc: Calculation, member: Deflection) -> None:
    service.stresses_at_a_crack(calc, member)
    beyond = Text(
        "{why}; линейный расчёт занизил бы прогиб, увеличьте сечение или усиление",
        "{why}; a linear calculation would understate the deflection, so enlarge the section or the FRP",
    )
    elastic = Text("арматура работает упруго", "the bars stay elastic")
    yields = Text("арматура течёт под нормативной нагрузкой", "the bars yield under the service load")
    calc.require(sigma_s <= R_s_ser, _LINEAR, "steel-linear", elastic, beyond(why=yields), "moment")
    linear = Text(
        "бетон работает на линейном участке диаграммы", "the concrete stays on the linear part of its diagram"
    )
    crushes = Text("бетон выходит за линейный участок диаграммы", "the concrete leaves the linear part of its diagram")
    calc.require(sigma_b <= R_b_ser, _LINEAR, "concrete-linear", linear, beyond(why=crushes), "moment")


KIND = Kind(
    title=Text("Прогиб элемента, усиленного композитом", "Deflection of a member strengthened with FRP"),
    task=Text(
        "Проверяется прогиб изгибаемого железобетонного элемента с учётом трещин, ползучести бетона и "
        "фиброармированной системы (ФАС), если она наклеена на растянутую грань.",
        "The deflection of a reinforced concrete member is checked, counting cracks, creep and any fibre-reinforced "
        "polymer (FRP) on its tension face.",
    ),
    premises=service.PREMISES,
    norm=GUIDE,
    input=Deflection,
    procedure=calculate,
    results={
        "cracking_moment": service.M_crc,
        "curvature_long": kappa_l,
        "curvature": kappa,
        "deflection": f,
        "deflection_long": f_l,
    },
    checks=tuple(CHECKS.values()),
    headline=(f, f_l),
)
