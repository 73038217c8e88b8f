"""Longitudinal strips that replace missing bars of a column."""

from functools import partial

from calcnote.calculations.concrete import Concrete, E_s, R_s, Rebar, steel_properties
from calcnote.calculations.concrete.bars import accept_bars, bar_area, need_steel
from calcnote.calculations.core import (
    DERIVED,
    ELEMENTARY,
    READ,
    Amount,
    Calculation,
    Check,
    Choice,
    Formula,
    Input,
    Kind,
    Symbol,
    Text,
    entry,
    greatest,
    out_of_range,
    quantity,
)
from calcnote.calculations.core.drawing import Drawing
from calcnote.calculations.core.units import ONE, System, mm

from .. import materials
from ..figures.axial import force_against_strain, strip_on_a_column
from ..inputs import AREAS, Composite, Exposure, exposure_entry, frp_entry
from ..norm import GUIDE
from ..symbols import A_f, E_f, R_fu, eps_fu, k_m, n, t_f

A_add = Symbol("A_s,add", mm**2, "недостающая площадь продольной арматуры", "missing area of longitudinal bars")
A_req = Symbol("A_f,req", mm**2, "требуемая площадь ФАС", "required area of the FRP")
w_req = Symbol("w_req", mm, "требуемая ширина наклейки", "required bonded width")
A_yield = Symbol(
    "A_f,y",
    mm**2,
    "требуемая площадь ФАС при деформации текучести арматуры",
    "required area of FRP strained only to the yield of the bars",
)
k_y = Symbol("k_y", ONE, "отношение этих двух площадей", "ratio of these two areas")

_REPLACEMENT = GUIDE.formula("4.67", DERIVED)
_AT_YIELD = GUIDE.addition("area-at-yield", DERIVED)

REQUIRED = (Formula(A_req, A_add * R_s / R_fu, _REPLACEMENT), Formula(w_req, A_req / (n * t_f), ELEMENTARY))
AT_YIELD = (Formula(A_yield, greatest(A_req, A_add * E_s / E_f), _AT_YIELD), Formula(k_y, A_yield / A_req, ELEMENTARY))

AREA = Check("area", Text("Площадь сечения ФАС", "Area of the FRP"), A_req <= A_f, _REPLACEMENT)


class BarStress(Choice):
    tension = "растяжение", "tension"
    compression = "сжатие", "compression"


class ColumnStrips(Input):
    concrete: Concrete = entry("бетон", "concrete")
    rebar: Rebar = entry("арматурная сталь", "reinforcing steel")
    bars: str | None = entry("недостающие стержни (число и диаметр)", "missing bars (number and diameter)", None)
    missing_steel_area: float | None = quantity(A_add, None, usual=AREAS)
    bar_stress: BarStress = entry("работа заменяемой арматуры", "stress in the bars to replace")
    frp: Composite = frp_entry()
    exposure: Exposure = exposure_entry()

    @classmethod
    def accept(cls, raw: object) -> object:
        return accept_bars(raw, "missing_steel_area")

    def verify(self) -> None:
        need_steel(self, "missing_steel_area")


def calculate(calc: Calculation, member: ColumnStrips) -> None:
    if member.bar_stress is BarStress.compression:
        no_compression = Text(
            "ФАС работает только на растяжение и не заменяет сжатую арматуру; рассмотрите обойму (frp.column-wrap)",
            "FRP carries only tension and cannot replace compressed bars; consider a jacket (frp.column-wrap)",
        )
        raise out_of_range(no_compression, GUIDE.clauses("3.2, 3.7, 4.3.2", READ), "bar_stress")
    title = Text("Полоса ФАС на растянутой грани колонны", "The strip on the tension face of the column")
    calc.scheme(title, partial(strip_on_a_column, calc, w_req))
    calc.section(Text("Бетон и арматура", "Concrete and steel"))
    materials.require_substrate(calc, member.concrete)
    steel_properties(calc, member.rebar, R_s, E_s)
    bar_area(calc, A_add, member.bars, member.rebar.grade, "bars")
    materials.describe_composite(calc, member.frp, member.exposure, with_strength=False)
    materials.debonding_limit(calc)
    calc.section(Text("Требуемая площадь ФАС", "The required area of the FRP"))
    calc.compute_all(*REQUIRED)
    calc.check(AREA)
    _compare_at_yield(calc)


def _compare_at_yield(calc: Calculation) -> None:
    calc.section(Text("Справочная оценка по совместности деформаций", "Compatibility of strains, for information"))
    calc.compute_all(*AT_YIELD)
    calc.figure(
        Text("Усилия в недостающей арматуре и в ФАС", "Forces in the missing bars and in the FRP"),
        partial(_diagram, calc),
        Text(
            "При какой деформации ФАС заменяет арматуру, видно из рисунка\u00a0{number}.",
            "Figure\u00a0{number} shows at what strain the FRP replaces the bars.",
        ),
    )
    unverified = Text(
        "Формула (4.67) Руководства не проверяет, достигает ли ФАС напряжения $R_fu$: в колонне бетон часто "
        "разрушается раньше. Если ФАС деформируется лишь до текучести арматуры, нужна площадь {area}; её отношение к "
        "требуемой по формуле — {ratio}.",
        "Formula (4.67) of the Guide does not verify that the FRP reaches $R_fu$: in a column the concrete often "
        "crushes first. Strained only to the yield of the bars, the FRP needs {area}, which is {ratio} times the area "
        "by the formula.",
    )
    calc.warn(unverified(area=calc.show(A_yield), ratio=Amount(calc[k_y], digits=2)))


def _diagram(calc: Calculation, system: System) -> Drawing:
    yielding, steel = calc[R_s] / calc[E_s], calc[A_add] * calc[R_s]
    bars = [(0.0, 0.0), (yielding, steel), (max(calc[eps_fu], 1.2 * yielding), steel)]
    strip = [(0.0, 0.0), (calc[eps_fu], calc[A_f] * calc[R_fu])]
    return force_against_strain(
        [(Text("арматура", "the bars"), bars, "main"), (Text("ФАС", "the FRP"), strip, "accent")], system
    )


KIND = Kind(
    title=Text("Усиление колонны продольными полосами композита", "Longitudinal FRP strips on a column"),
    task=Text(
        "Определяется площадь продольных полос фиброармированной системы (ФАС), заменяющих недостающую растянутую "
        "арматуру железобетонной колонны, и проверяется принятое сечение полос.",
        "The area of longitudinal strips of fibre-reinforced polymer (FRP) that replace missing tension bars of a "
        "reinforced concrete column is found, and the chosen strips are checked.",
    ),
    premises=Text(
        "Недостающая площадь арматуры найдена отдельным расчётом колонны. Полосы наклеиваются на растянутую грань и "
        "воспринимают то же усилие, что и заменяемая арматура.",
        "The missing area of steel comes from a separate calculation of the column. The strips are bonded to the "
        "tension face and carry the same force as the bars that they replace.",
    ),
    norm=GUIDE,
    input=ColumnStrips,
    procedure=calculate,
    results={
        "k_m": k_m,
        "frp_limit_stress": R_fu,
        "frp_area": A_f,
        "required_area": A_req,
        "required_width": w_req,
        "required_area_at_yield": A_yield,
    },
    checks=(AREA,),
    headline=(A_req, w_req),
)
