"""Formation and width of normal cracks in a strengthened or a bare member."""

from functools import partial

from calcnote.calculations.concrete import SP52, E_s, R_s_ser
from calcnote.calculations.concrete.bars import d_i, n_i
from calcnote.calculations.concrete.service import CRACK_WIDTH, PROFILE_FACTOR, phi_2
from calcnote.calculations.core import (
    READ,
    RECALLED,
    Calculation,
    Check,
    Formula,
    Kind,
    Number,
    Sum,
    Symbol,
    Text,
    greatest,
    least,
    out_of_range,
    quantity,
)
from calcnote.calculations.core.evaluation import equal
from calcnote.calculations.core.units import MPa, mm

from .. import materials, service
from ..elastic import I_crc, I_red
from ..figures.section import section_scheme
from ..figures.service import stresses_at_a_crack, stresses_before_cracking
from ..norm import GUIDE, MANUAL
from ..service import M, M_crc, M_crc0, M_l, psi_s, psi_sl, y_t
from ..symbols import A_s, a, b, d_s, h, sigma_s, x

_WIDTH = mm.fixed()  # crack widths are never printed in centimetres

sigma_sl = Symbol(
    "sigma_s,l",
    MPa,
    "напряжение в арматуре от постоянных и длительных нагрузок",
    "stress in the bars under the permanent and long-term loads",
)
A_bt = Symbol("A_bt", mm**2, "площадь растянутого бетона", "area of the concrete in tension")
l_s0 = Symbol("l_s,0", mm, "расстояние между трещинами по условию сцепления", "spacing of the cracks by bond")
l_s = Symbol("l_s", mm, "базовое расстояние между трещинами", "basic spacing of the cracks")
a_1 = Symbol("a_crc,1", _WIDTH, "ширина продолжительного раскрытия трещин", "long-term width of the cracks")
a_2 = Symbol(
    "a_crc,2",
    _WIDTH,
    "раскрытие от непродолжительного действия полной нагрузки",
    "width under the short-term action of the whole load",
)
a_3 = Symbol(
    "a_crc,3",
    _WIDTH,
    "раскрытие от непродолжительного действия постоянных и длительных нагрузок",
    "width under the short-term action of the permanent and long-term loads",
)
a_crc = Symbol("a_crc", _WIDTH, "ширина непродолжительного раскрытия трещин", "short-term width of the cracks")
a_ult1 = Symbol("a_ult,1", _WIDTH, "предельная ширина продолжительного раскрытия", "limit of the long-term width")
a_ult = Symbol("a_ult", _WIDTH, "предельная ширина непродолжительного раскрытия", "limit of the short-term width")

_SPACING = SP52.clause("7.2.14", RECALLED)
_LIMITS = SP52.clause("7.2.3", RECALLED)

MEAN_DIAMETER = Formula(d_s, Sum(n_i * d_i**2) / Sum(n_i * d_i), MANUAL.clause("4.12", RECALLED))
SPACING = (
    Formula(A_bt, b * least(greatest(y_t, 2 * a), 0.5 * h), _SPACING),
    Formula(l_s0, 0.5 * A_bt * d_s / A_s, _SPACING),
    Formula(l_s, least(greatest(l_s0, 10 * d_s, Number(100, mm)), 40 * d_s, Number(400, mm)), _SPACING),
)
WIDTHS = (
    Formula(a_1, 1.4 * phi_2 * psi_sl * sigma_sl * l_s / E_s, CRACK_WIDTH),
    Formula(a_2, phi_2 * psi_s * sigma_s * l_s / E_s, CRACK_WIDTH),
    Formula(a_3, phi_2 * psi_sl * sigma_sl * l_s / E_s, CRACK_WIDTH),
    Formula(a_crc, a_1 + a_2 - a_3, SP52.clause("7.2.4", RECALLED)),
)

NO_CRACKS = Check("cracking", Text("Образование трещин", "Formation of cracks"), M <= M_crc, service.FORMATION)
WHEN_CRACKED = (
    Check("crack_long", Text("Продолжительное раскрытие трещин", "Long-term crack width"), a_1 <= a_ult1, _LIMITS),
    Check("crack_short", Text("Непродолжительное раскрытие трещин", "Short-term crack width"), a_crc <= a_ult, _LIMITS),
    Check(
        "steel_stress",
        Text("Упругая работа арматуры", "Elastic stress in the bars"),
        sigma_s <= R_s_ser,
        GUIDE.convention("elastic-bars"),
    ),
)


class Cracks(service.InService):
    limit_long: float = quantity(a_ult1, "0.3 mm", usual=(0.05, 0.5))
    limit_short: float = quantity(a_ult, "0.4 mm", usual=(0.05, 0.5))


def calculate(calc: Calculation, member: Cracks) -> None:
    calc.scheme(Text("Расчётное сечение", "The section"), partial(section_scheme, calc, member))
    service.describe_member(calc, member)
    if service.is_cracked(calc, member, with_section=True):
        _stresses(calc, member)
        _widths(calc, member)
        return
    for width in (a_1, a_crc):
        calc.adopt(width, 0, service.FORMATION)
    calc.figure(
        Text("Приведённое сечение без трещин", "The uncracked transformed section"),
        partial(stresses_before_cracking, calc, member),
        Text("Сечение показано на рисунке\u00a0{number}.", "The section is shown in Figure\u00a0{number}."),
    )
    calc.check(NO_CRACKS)


def _stresses(calc: Calculation, member: Cracks) -> None:
    if not equal(member.section.soffit_width or calc[b], calc[b]):
        flange = Text(
            "раскрытие трещин в сечении с растянутой полкой не рассчитывается; растянутая грань должна быть шириной с "
            "ребро",
            "crack widths are not covered for a tension flange; the tension face must be as wide as the web",
        )
        raise out_of_range(flange, _SPACING, "section", "soffit_width")
    service.stresses_at_a_crack(calc, member)
    if member.frp:
        calc.compute(service.FRP_STRESS)
    if min(calc[sigma_s], calc.compute(service.STEEL_STRESS.of({M: M_l, sigma_s: sigma_sl}))) < 0:
        compressed = Text(
            "ФАС настолько жёстче арматуры, что стержни оказываются в сжатой зоне; проверьте её толщину и модуль",
            "the FRP is so stiff that the tension bars lie in the compression zone; check its thickness and modulus",
        )
        raise out_of_range(compressed, CRACK_WIDTH, "frp")
    calc.figure(
        Text(
            "Сечение с трещиной и напряжения от полной нагрузки",
            "The cracked section and its stresses under the whole load",
        ),
        partial(stresses_at_a_crack, calc, member),
        Text("Напряжения показаны на рисунке\u00a0{number}.", "The stresses are shown in Figure\u00a0{number}."),
    )


def _widths(calc: Calculation, member: Cracks) -> None:
    calc.section(Text("Ширина раскрытия трещин", "Width of the cracks"))
    materials.bar_diameter(calc, member.tension_bars, MEAN_DIAMETER)
    calc.compute_all(*SPACING)
    if member.frp:
        calc.say(
            Text(
                "Сокращение расстояния между трещинами за счёт ФАС не учитывается",
                "No credit is taken for the FRP in the spacing",
            ),
            GUIDE.clause("5.2.3", READ),
        )
    calc.compute_all(service.UNEVEN_STRAIN, service.UNEVEN_STRAIN_LONG)
    calc.look_up(phi_2, PROFILE_FACTOR, member.rebar.grade)
    calc.compute_all(*WIDTHS)
    for check in WHEN_CRACKED:
        calc.check(check)


KIND = Kind(
    title=Text("Трещиностойкость элемента, усиленного композитом", "Cracking of a member strengthened with FRP"),
    task=Text(
        "Проверяются образование и ширина раскрытия нормальных трещин в изгибаемом железобетонном элементе с учётом "
        "фиброармированной системы (ФАС), если она наклеена на растянутую грань.",
        "The formation and the width of flexural cracks in a reinforced concrete member are checked, counting any "
        "fibre-reinforced polymer (FRP) on its tension face.",
    ),
    premises=service.PREMISES,
    norm=GUIDE,
    input=Cracks,
    procedure=calculate,
    results={
        "uncracked_inertia": I_red,
        "existing_cracking_moment": M_crc0,
        "cracking_moment": M_crc,
        "compression_depth": x,
        "cracked_inertia": I_crc,
        "steel_stress": sigma_s,
        "steel_stress_long": sigma_sl,
        "crack_spacing": l_s,
        "crack_width_long": a_1,
        "crack_width_short": a_crc,
    },
    checks=(NO_CRACKS, *WHEN_CRACKED),
    headline=(M_crc, a_1, a_crc),
)
