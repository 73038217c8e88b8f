"""The frozen length of a foundation in slices, each at its own temperature (7.2.3)."""

from collections.abc import Callable, Sequence

from calcnote.calculations.core import ELEMENTARY, READ, Calculation, Formula, Rows, Symbol, Text

from .layers import Stratum
from .norm import SP25
from .resistances import Resistances
from .strata import Extent, Stretch
from .symbols import T_bf_i, T_e, T_i, d, d_0, depth, h_i, h_max, lower, r, upper, z
from .temperatures import ALPHA, INFLUENCE, Temperatures

RULES = SP25.clause("7.2.3", READ)
SLICES = SP25.convention("slices")

THICKNESS = Formula(h_i, lower - upper, ELEMENTARY)
MIDDLE = Formula(depth, (upper + lower) / 2, ELEMENTARY)
BELOW_TABLE = Formula(z, depth - d_0, ELEMENTARY)

LAYER, _TABLE = Text("Слой", "Layer"), Text("Таблица", "Table")

Work = Callable[[Resistances], None]  # gives r to the slice of this soil


def frozen_slices(calc: Calculation, field: Temperatures, work: Work, *columns: Symbol) -> Rows:
    """One layer is one slice, at T_e; layered ground is cut."""
    strata = field.ground.strata(calc[d_0], calc[d])
    if len(strata) > 1:
        return cut_slices(calc, field, work, *columns)
    uniform = Text(
        "Мёрзлая часть фундамента лежит в одном слое, поэтому сопротивление принимается при эквивалентной температуре",
        "The frozen length lies in one layer, so the resistance is taken at the equivalent temperature",
    )
    calc.say(uniform, RULES)
    return _rows(calc, field, strata, T_e, work, columns)


def cut_slices(calc: Calculation, field: Temperatures, work: Work, *columns: Symbol) -> Rows:
    say_sliced(calc)
    pieces = [piece for stratum in field.ground.strata(calc[d_0], calc[d]) for piece in stratum.parts(calc[h_max])]
    return _rows(calc, field, pieces, T_i, work, columns)


def say_sliced(calc: Calculation) -> None:
    sliced = Text(
        "Мёрзлая часть фундамента делится на участки толщиной не более {limit}, каждый при температуре своей середины",
        "The frozen length is cut into slices no thicker than {limit}, each at the temperature of its middle",
    )
    calc.say(sliced(limit=calc.show(h_max)), SLICES)


def slice_row(rows: Rows, piece: Stretch[Extent]) -> Calculation:
    row = rows.add()
    row.given(piece.layer, *piece.path)
    row.put({upper: piece.top, lower: piece.bottom})
    row.note(LAYER, piece.index + 1)
    row.say(Text("Грунт участка: слой {layer}", "The soil of the slice: layer {layer}")(layer=piece.label))
    row.compute(THICKNESS)
    return row


def _rows(
    calc: Calculation,
    field: Temperatures,
    pieces: Sequence[Stratum],
    temperature: Symbol,
    work: Work,
    last_columns: Sequence[Symbol],
) -> Rows:
    title = Text("Сопротивление по участкам мёрзлой части фундамента", "Resistance by slices of the frozen length")
    place = upper, lower, z, ALPHA["z"], INFLUENCE["z"], T_i
    rows = calc.repeat("slices", title, Text("Участок", "Slice"), LAYER, *place, _TABLE, r, *last_columns)
    for piece in pieces:
        row = slice_row(rows, piece)
        row.put({T_bf_i: field.freezing_points[piece.index]})
        if temperature is T_i:
            row.compute_all(MIDDLE, BELOW_TABLE)
            field.at(row, T_i, "z", z, depth)
        soil = Resistances(row, piece, temperature)
        work(soil)
        row.note(_TABLE, ", ".join(soil.tables) or None)
    return rows
