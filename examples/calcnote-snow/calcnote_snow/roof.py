"""The snow load on a sheltered, insulated roof with one slope."""

from calcnote.plugin import (
    RECALLED,
    Calculation,
    Check,
    Choice,
    Formula,
    Input,
    Kind,
    Linear,
    Named,
    Norm,
    Range,
    Symbol,
    Table,
    Text,
    entry,
    quantity,
    unit,
)

PACKAGE = "calcnote_snow"  # holds doubts.yaml and tables/
SP20 = Norm(
    PACKAGE,
    "sp20",
    Text("СП 20.13330.2016", "SP 20.13330.2016"),
    Text("СП 20.13330.2016 «Нагрузки и воздействия»", "SP 20.13330.2016 “Loads and actions”"),
)

kPa, degree, plain = unit("kPa"), unit("°"), unit("")
alpha = Symbol("alpha", degree, "уклон покрытия", "slope of the roof")
mu = Symbol("mu", plain, "коэффициент формы", "shape coefficient")
S_g = Symbol("S_g", kPa, "вес снегового покрова", "weight of the snow cover")
S = Symbol("S", kPa, "расчётная снеговая нагрузка", "design snow load")
S_u = Symbol("S_u", kPa, "допускаемая снеговая нагрузка", "allowable snow load")

COVER = Table(PACKAGE, "snow/cover", SP20.table("10.1", RECALLED), kPa, Named())
SHAPE = Table(PACKAGE, "snow/shape", SP20.table("Б.1", RECALLED), plain, Linear(degree, "hold", "hold"))
LOAD = Formula(S, 1.4 * mu * S_g, SP20.clauses("10.1, 10.12", RECALLED))
ALLOWED = Check("load", Text("Снеговая нагрузка", "Snow load"), S <= S_u, LOAD.source)


class Region(Choice):
    II = "район II", "region II"
    III = "район III", "region III"
    IV = "район IV", "region IV"


class Roof(Input):
    region: Region = entry("снеговой район", "snow region")
    slope: float = quantity(alpha, "0 deg", Range(at_least=0, at_most=90))
    allowable: float | None = quantity(S_u, None, usual=(0.3, 10))


def calculate(calc: Calculation, roof: Roof) -> None:
    calc.look_up(S_g, COVER, roof.region)
    calc.look_up(mu, SHAPE, alpha)
    calc.compute(LOAD)
    if S_u in calc:
        calc.check(ALLOWED)


KIND = Kind(
    title=Text("Снеговая нагрузка на покрытие", "Snow load on a roof"),
    task=Text("Требуется определить снеговую нагрузку на покрытие.", "The task is to find the snow load on a roof."),
    premises=Text(
        "Покрытие односкатное; снос и таяние снега не учитываются.",
        "The roof has one slope; drifting and melting are not counted on.",
    ),
    norm=SP20,
    input=Roof,
    procedure=calculate,
    results={"load": S},
    checks=(ALLOWED,),
)
