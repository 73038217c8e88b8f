"""A pile and its symbols."""

from calcnote.calculations.core import NOT_NEGATIVE, Choice, Input, Range, Symbol, Text, bad_value, entry, quantity
from calcnote.calculations.core.units import kPa, m

from .. import symbols as s
from ..inputs import LoadedGround, Surface
from ..layers import Tested, verify_curve

b = Symbol("b", m, "сторона квадратного сечения сваи", "side of the square pile")
D = Symbol("D", m, "диаметр сваи", "diameter of the pile")
D_h = Symbol("D_h", m, "диаметр скважины", "diameter of the hole")
A = Symbol("A", m**2, "площадь опирания сваи на грунт", "bearing area of the pile")
h_c = Symbol("h_c", m, "толщина подушки под сваей", "thickness of the cushion under the pile")
a = Symbol("a", m, "шаг свай в осях", "spacing of the piles")
step = Symbol("Delta_d", m, "шаг подбора глубины", "step of the search for the depth")
R_g_test = Symbol(
    "R_af,g,test",
    kPa,
    "сопротивление раствора сдвигу по поверхности смерзания по испытаниям",
    "tested adfreeze resistance of the grout",
)

SECTION = Range(above=0, at_most=10)
SQUARE_OR_ROUND = Text("задайте либо side, либо diameter", "give either side or diameter")


class Installation(Choice):
    bored_grouted = "буроопускная свая", "pile grouted in a bored hole"
    sunk = "опускная свая", "pile sunk in thawed ground"
    driven = "забивная свая", "driven pile"
    bored_driven = "бурозабивная свая", "pile driven in a pilot hole"
    bored_cased = "бурообсадная свая", "bored cased pile"
    cast_in_place = "буронабивная свая", "cast-in-place pile"


class Grout(Choice):
    soil = "грунтовый раствор", "slurry of the drilled soil"
    clay = "глинистый раствор", "clay grout"
    sand = "песчаный раствор", "sand grout"
    lime_sand = "известково-песчаный раствор", "lime-sand grout"
    cement_sand = "цементно-песчаный раствор", "cement-sand grout"


class Search(Choice):
    auto = "подбирается", "to be found"


class PileSection(Input):
    side: float | None = quantity(b, None, SECTION, usual=(0.1, 1))
    diameter: float | None = quantity(D, None, SECTION, usual=(0.1, 3))

    def verify(self) -> None:
        if self.diameter is None:
            self.need("side")
        elif self.side is not None:
            raise bad_value(SQUARE_OR_ROUND, "diameter")

    @property
    def size(self) -> Symbol:
        return b if self.diameter is None else D


class Pile(PileSection):
    installation: Installation = entry("способ устройства", "installation")
    depth: float | Search = quantity(s.d, range=Range(above=0, at_most=200), usual=(2, 50))
    depth_step: float = quantity(step, "0.5 m", Range(at_least=0.01, at_most=30))
    surface: Surface = entry("поверхность сваи", "surface of the pile", "concrete")
    hole_diameter: float | None = quantity(D_h, None, SECTION, usual=(0.1, 3.5))
    grout: Grout = entry("раствор в скважине", "grout in the hole", "soil", applies=lambda pile: pile.grouted)
    grout_adfreeze: Tested = quantity(R_g_test, None, NOT_NEGATIVE, usual=(2, 1000))
    antifreeze: bool = entry(
        "противоморозные добавки", "antifreeze in the concrete", False, applies=lambda pile: pile.cast
    )
    tip_area: float | None = quantity(A, None, usual=(0.005, 10))
    cushion_thickness: float = quantity(h_c, "0 m", NOT_NEGATIVE, usual=(0.05, 5))
    weight: float = quantity(s.G, "0 kN", NOT_NEGATIVE, usual=(0.5, 2000))
    spacing: float | None = quantity(a, None, usual=(0.3, 20))

    def verify(self) -> None:
        super().verify()
        if self.grouted or self.installation is Installation.bored_driven:
            self.need("hole_diameter")
        if self.grouted and self.grout is Grout.cement_sand:
            self.need("grout_adfreeze")
        verify_curve(self.grout_adfreeze, "grout_adfreeze")

    @property
    def grouted(self) -> bool:
        return self.installation is Installation.bored_grouted

    @property
    def cast(self) -> bool:
        return self.installation is Installation.cast_in_place


class PileInGround(LoadedGround):
    pile: Pile = entry("свая", "pile")
    max_slice: float = quantity(s.h_max, "2 m", Range(at_least=0.01), usual=(0.01, 10))
