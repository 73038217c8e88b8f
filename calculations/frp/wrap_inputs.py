"""The support zone of a beam: its steel stirrups and its FRP wraps."""

from calcnote.calculations.concrete import ByClass, Duration, RebarClass
from calcnote.calculations.concrete.bars import need_steel
from calcnote.calculations.core import NOT_NEGATIVE, Choice, Input, Range, Symbol, entry, quantity
from calcnote.calculations.core.units import MPa, deg, kN, m, mm

from .inputs import FORCES, WIDTHS, Bars, Beam, Exposure, Layup, duration_entry, exposure_entry, frp_entry

LOADS = (0.5, 2000)  # the usual range, kN/m

w_s = Symbol("w_f", mm, "ширина полосы хомута", "width of one strip")
s_f = Symbol("s_f", mm, "шаг хомутов ФАС вдоль оси элемента", "pitch of the wraps along the member")
alpha = Symbol("alpha", deg, "угол наклона волокон к оси элемента", "angle of the fibres to the axis")
d_f = Symbol(
    "d_f",
    mm,
    "высота наклейки от растянутой арматуры до верха хомута",
    "depth from the tension bars to the top of a wrap",
)
A_sw = Symbol("A_sw", mm**2, "площадь всех ветвей стального хомута", "area of all legs of a stirrup")
s_w = Symbol("s_w", mm, "шаг стальных хомутов", "pitch of the stirrups")
R_sw = Symbol("R_sw", MPa, "расчётное сопротивление стали хомутов", "design strength of the stirrups")
q_sw = Symbol("q_sw", kN / m, "усилие в стальных хомутах на единицу длины", "force in the stirrups per unit length")
Q_max = Symbol("Q_max", kN, "поперечная сила на опоре", "shear force at the support")
c = Symbol("c", mm, "длина проекции наклонного сечения", "projection of the inclined section")


class Scheme(Choice):
    full = "замкнутая", "closed", "замкнутые хомуты", "вкруговую"
    u = "с трёх сторон", "three sides", "U-образные хомуты", "U-образная"
    sides = "с двух сторон", "two sides"


class Strips(Layup):
    width: float = quantity(w_s, usual=WIDTHS)


class Wraps(Input):
    scheme: Scheme = entry("схема наклейки", "layout")
    spacing: float = quantity(s_f, usual=(30, 2000))
    angle: float = quantity(alpha, "90 deg", Range(above=0, at_most=90))
    depth: float | None = quantity(d_f, None, usual=(50, 4000))


class StirrupSteel(ByClass):
    """Its strength has a symbol of its own, which a surveyed value of the longitudinal steel cannot replace."""

    grade: RebarClass = entry("класс арматуры", "class of the steel", key="class")
    rsw: float | None = quantity(R_sw, None, usual=(100, 600))


class Stirrups(Bars):
    rebar: StirrupSteel = entry("сталь хомутов", "steel of the stirrups")
    area: float | None = quantity(A_sw, None, usual=(10, 3000))
    spacing: float = quantity(s_w, usual=(30, 1000))

    def verify(self) -> None:
        need_steel(self)


class SupportZone(Beam):
    stirrups: Stirrups | None = entry("стальные хомуты", "steel stirrups", None)
    frp: Strips = frp_entry()
    wraps: Wraps = entry("хомуты из ФАС", "FRP wraps")
    exposure: Exposure = exposure_entry()
    load_duration: Duration = duration_entry()
    shear: float = quantity(Q_max, range=NOT_NEGATIVE, usual=FORCES)
