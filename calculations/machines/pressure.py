"""Static pressure under the base, and the offset of the centre of gravity."""

from collections.abc import Callable

from calcnote.calculations.core import (
    CONFIRMED,
    READ,
    RECALLED,
    Calculation,
    Check,
    Formula,
    Named,
    Number,
    Source,
    Table,
    Text,
    absolute,
    aside,
    greatest,
    least,
)
from calcnote.calculations.core.units import ONE, kPa, m
from calcnote.calculations.soils import Soil

from .inputs import Ground, SoilState
from .norm import GUIDE, PACKAGE, SNIP_BASES
from .symbols import (
    R_0,
    F,
    Q,
    Q_tot,
    R,
    b,
    b_min,
    delta,
    delta_adm,
    gamma,
    h_d,
    k_1,
    k_2,
    l,
    m_0,
    m_1,
    p,
    p_adm,
    x_c,
    y_c,
)

_APPENDIX_4 = SNIP_BASES.appendix("4", CONFIRMED)
_SHALLOW = _APPENDIX_4.but("shallow", RECALLED)
CONDITION = GUIDE.formula("47", CONFIRMED)
_OFFSET = GUIDE.clause("5.12", READ)
_STRICT_OFFSET = _OFFSET.but("weak-soil", RECALLED)
_GRAVELLY_SAND = GUIDE.convention("gravelly-sand")
_UNDER_IMPACT = Text("при ударной нагрузке", "under impact")
_ONE_METRE, _TWO_METRES = Number(1, m), Number(2, m)

WIDTH_FACTOR = Table(PACKAGE, "soil-coefficients/k1", _APPENDIX_4, ONE, Named())
DEPTH_FACTOR = Table(PACKAGE, "soil-coefficients/k2", _APPENDIX_4, ONE, Named())

SHORTER_SIDE = Formula(b_min, least(l, b), _APPENDIX_4)
_FOR_WIDTH = R_0 * (1 + k_1 * (b_min - _ONE_METRE) / _ONE_METRE)
SHALLOW_RESISTANCE = Formula(R, _FOR_WIDTH * (h_d + _TWO_METRES) / Number(4, m), _SHALLOW)
DEEP_RESISTANCE = Formula(R, _FOR_WIDTH + k_2 * gamma * (h_d - _TWO_METRES), _APPENDIX_4)
MEAN_PRESSURE = Formula(p, Q / F, CONDITION)
ALLOWABLE_PRESSURE = Formula(p_adm, m_0 * m_1 * R, CONDITION)
OFFSET = Formula(delta, greatest(absolute(x_c) / l, absolute(y_c) / b), _OFFSET)
OFFSET_ALONG = Formula(delta, absolute(x_c) / l, _OFFSET)
OFFSET_ACROSS = Formula(delta, absolute(y_c) / b, _OFFSET)

PRESSURE = Check(
    "pressure", Text("Статическое давление на основание", "Static pressure on the base"), p <= p_adm, CONDITION
)
CENTROID = Check(
    "centroid", Text("Смещение центра тяжести", "Offset of the centre of gravity"), delta <= delta_adm, _OFFSET, True
)


RESULTS = {"pressure": p, "soil_resistance": R, "allowable_pressure": p_adm, "centroid_offset": delta}


def adopt_impact_factors(
    calc: Calculation, ground: SoilState, source: Source, reason: Text | None = _UNDER_IMPACT
) -> None:
    """`source` cites the service factors in the machine's own section."""
    calc.adopt(m_0, 0.5, source, reason)
    if not (ground.liquid_clay or ground.soil.fine_sand or ground.saturated_sand):
        calc.adopt(m_1, 1, source, aside(ground.soil))
        return
    weak = Text(
        "для мелких, пылеватых и водонасыщенных песков и текучих глинистых грунтов",
        "for fine, silty and saturated sands and for liquid clayey soil",
    )
    calc.adopt(m_1, 0.7, source.using(_GRAVELLY_SAND) if ground.soil is Soil.sand_gravelly else source, weak)


def adopt_steady_factors(calc: Calculation, ground: SoilState, source: Source) -> None:
    calc.adopt(m_0, 0.8, source)
    adopt_saturated_soil_factor(calc, ground, 0.7, source)


def adopt_saturated_soil_factor(calc: Calculation, ground: SoilState, reduced: float, source: Source) -> None:
    if not (ground.liquid_clay or ground.saturated_fine_sand):
        calc.adopt(m_1, 1, source, aside(ground.soil))
        return
    weak = Text(
        "для водонасыщенных мелких и пылеватых песков и текучих глинистых грунтов",
        "for saturated fine and silty sands and for liquid clayey soil",
    )
    calc.adopt(m_1, reduced, source, weak)


def check_pressure(
    calc: Calculation, ground: Ground, adopt_factors: Callable[[Calculation, SoilState], None] | None
) -> None:
    """Without `adopt_factors`, the service factors are inputs. Moving parts count where Q' is known."""
    calc.section(PRESSURE.title)
    calc.compute(MEAN_PRESSURE.of({Q: Q_tot}) if Q_tot in calc else MEAN_PRESSURE)
    if R not in calc:
        _design_resistance(calc, ground)
    if adopt_factors:
        adopt_factors(calc, ground)
    calc.compute(ALLOWABLE_PRESSURE)
    calc.check(PRESSURE)
    _check_offset(calc)


def _design_resistance(calc: Calculation, ground: Ground) -> None:
    calc.compute(SHORTER_SIDE)
    calc.look_up(k_1, WIDTH_FACTOR, ground.soil)
    shallow = Text("давление снижается с учётом малой глубины", "the pressure is reduced for the small depth")
    deep = Text("учитывается пригрузка грунтом", "the overburden is counted")
    if calc.holds(h_d <= _TWO_METRES, _APPENDIX_4, "shallow", shallow, deep):
        calc.compute(SHALLOW_RESISTANCE)
    else:
        calc.look_up(k_2, DEPTH_FACTOR, ground.soil)
        calc.compute(DEEP_RESISTANCE)


def _check_offset(calc: Calculation) -> None:
    if x_c not in calc and y_c not in calc:
        return
    calc.compute(OFFSET_ACROSS if x_c not in calc else OFFSET_ALONG if y_c not in calc else OFFSET)
    firm = Text("допускается смещение до 5 % стороны подошвы", "an offset of 5 % of the side is allowed")
    weak = Text("допускается смещение до 3 % стороны подошвы", "an offset of 3 % of the side is allowed")
    if R_0 in calc and calc.holds(R_0 > Number(15, kPa.printed_in("tf")), _STRICT_OFFSET, "firm-soil", firm, weak):
        calc.adopt(delta_adm, 0.05, _OFFSET)
    else:
        unknown = Text("при незаданном $R_0$ (в запас)", "where $R_0$ is not given (safe side)")
        calc.adopt(delta_adm, 0.03, _STRICT_OFFSET, None if R_0 in calc else unknown)
    calc.check(CENTROID)
