"""Tables of SP 52-101-2003 for creep, cracks and the bond of bars."""

from calcnote.calculations.core import CONFIRMED, RECALLED, Choice, Named, Symbol, Table, Text
from calcnote.calculations.core.units import ONE

from . import SP52

_PACKAGE = __name__.rpartition(".")[0]


class Humidity(Choice):
    high = "выше 75 %", "above 75 %", "высокая", "повышенная"
    normal = "от 40 до 75 %", "40 to 75 %", "нормальная"
    low = "ниже 40 %", "below 40 %", "низкая", "пониженная"


phi_cr = Symbol("phi_b,cr", ONE, "коэффициент ползучести бетона", "creep coefficient of the concrete")
eta_1 = Symbol("eta_1", ONE, "коэффициент, учитывающий вид поверхности арматуры", "factor for the surface of the bars")
phi_2 = Symbol("phi_2", ONE, "коэффициент, учитывающий профиль арматуры", "factor for the profile of the bars")

_TABLES = SP52.part("creep", Text("таблицы\u00a05.5, 5.6", "Tables\u00a05.5, 5.6"), CONFIRMED)
_CREEP = _TABLES.using(_TABLES.but("numbers", RECALLED))
ANCHORAGE = SP52.clauses("8.3.21, 8.3.22", RECALLED)
CRACK_WIDTH = SP52.clause("7.2.12", RECALLED)

CREEP = Table(_PACKAGE, "creep/coefficient", _CREEP, ONE, Named(), Named())
LONG_TERM_STRAIN = Table(_PACKAGE, "creep/reduced_strain", _CREEP, ONE, Named())
BOND_FACTOR = Table(_PACKAGE, "rebar/eta1", ANCHORAGE, ONE, Named())
PROFILE_FACTOR = Table(_PACKAGE, "rebar/phi2", CRACK_WIDTH, ONE, Named())
