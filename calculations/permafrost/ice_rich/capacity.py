"""The resistances of a pile in ice-rich soil, on its two contacts (8.9)."""

from calcnote.calculations.core import (
    READ,
    Calculation,
    Formula,
    Number,
    Rows,
    Sum,
    Symbol,
    Table,
    Text,
    compare,
    least,
    out_of_range,
    pi,
)
from calcnote.calculations.core.units import kN, kPa
from calcnote.calculations.soils import Soil

from ..layers import Group
from ..norm import SP25
from ..pile.inputs import A, D, D_h, R_g_test, h_c
from ..pile.shaft import CAPACITY, GROUT_ON_SURFACE, R_g, R_g_tab
from ..pile.tip import WEAKEST, ZONE, A_h, R, R_i, d_1, d_2, reduced_pressure, take_weakest
from ..resistances import (
    ADFREEZE,
    ICE_PRESSURE,
    ICE_SHEAR,
    SHEAR,
    SURFACE_FACTOR,
    TIP,
    R_sh,
    R_tab,
    at_key,
    require_deep_enough,
    side_row,
    tip_row,
)
from ..slices import LAYER, MIDDLE, say_sliced, slice_row
from ..strata import Stretch
from ..symbols import F_u, R_test, T_i, T_z, d, d_0, depth, gamma_af, gamma_c, gamma_t, h_i, h_max, i_i, lower, u, upper
from .inputs import IceRichGround, IcyLayer, R_cushion

R_04 = Symbol("R_04", kPa, "давление на грунт при льдистости 0,4", "pressure on the soil at an ice content of 0.4")
R_ice = Symbol("R_ice", kPa, "расчётное давление на лёд", "design pressure on ice")
R_sh_ice = Symbol("R_sh,i", kPa, "сопротивление сдвигу раствора по льду", "shear resistance of the grout on ice")
R_mix = Symbol("R_m", kPa, "сопротивление сдвигу с учётом включений льда", "shear resistance with the ice inclusions")
F_R = Symbol("F_R", kN, "сопротивление по забою скважины", "resistance at the bottom of the hole")
F_1 = Symbol("F_1,i", kN, "сила сдвига сваи по раствору на участке", "force of the slice between pile and grout")
F_2 = Symbol("F_2,i", kN, "сила сдвига по льдистому грунту на участке", "force of the slice on the icy soil")
F_pile = Symbol(
    "F_u,1", kN, "несущая способность при сдвиге сваи по раствору", "capacity with the pile slipping in the grout"
)
F_hole = Symbol("F_u,2", kN, "несущая способность при сдвиге по льдистому грунту", "capacity with slip on the icy soil")

_CLAUSE = SP25.clause("8.9", READ)
_F84 = SP25.formula("8.4", READ)
_BETWEEN = SP25.convention("ice-rich-pressure")

ZONE_BOTTOM = Formula(d_2, d + h_c + 4 * D, WEAKEST.source)
AT_ICE_LIMIT = Formula(R_04, (1 - Number(0.4)) * R_tab, reduced_pressure(R_tab, True, False).source)
ICE_RICH_PRESSURE = Formula(R_i, R_04 + (R_ice - R_04) * (i_i - 0.4) / 0.6, _CLAUSE.using(_BETWEEN))
MIXED = Formula(R_mix, (1 - i_i) * R_sh + i_i * R_sh_ice, _F84)
WITHOUT_ICE = Formula(R_mix, R_sh, _F84)
BOTTOM_FORCE = Formula(F_R, R * A_h, _F84)
THROUGH_CUSHION = Formula(F_R, least(R_cushion * A_h, R * A_h + pi * D_h * Sum(R_mix * h_i)), _CLAUSE)
WITHOUT_CUSHION = Formula(F_R, least(R_cushion * A_h, R * A_h), _CLAUSE)
PILE_FORCE = Formula(F_1, R_g * u * h_i, CAPACITY)
FORCE_ON_PILE = Formula(F_2, R_mix * u * h_i, _F84)
FORCE_ON_HOLE = Formula(F_2, R_mix * pi * D_h * h_i, _F84)
ON_PILE_CONTACT = Formula(F_pile, gamma_t * gamma_c * (F_R * A / A_h + Sum(F_1)), CAPACITY)
ON_HOLE_CONTACT = Formula(F_hole, gamma_t * gamma_c * (F_R + Sum(F_2)), _F84)
LESSER = Formula(F_u, least(F_pile, F_hole), _CLAUSE)

_PROFILE = ("site", "temperature_profile")


def tip_resistance(calc: Calculation, task: IceRichGround, profile: Table) -> None:
    calc.section(Text("Сопротивление под нижним концом", "Resistance under the tip"))
    size = task.pile.size
    calc.compute_all(ZONE[0].of({D: size}), ZONE_BOTTOM.of({D: size}))
    for stratum in task.strata(calc[d_0], calc[d_2]):
        _require_covered(stratum)
    calc.look_up(T_z, profile, d)
    rows = calc.repeat("tip", Text("Слои у нижнего конца сваи", "Layers at the tip of the pile"), LAYER, i_i, R_i)
    for stratum in task.strata(calc[d_1], calc[d_2]):
        _pressure(stratum.row_in(rows), stratum)
    take_weakest(calc, rows)
    if R_cushion not in calc:
        calc.compute(BOTTOM_FORCE)
    elif beside := task.strata(calc[d], calc[d] + calc[h_c]):
        through = Text(
            "Подушка передаёт нагрузку на забой и стенки скважины, но не больше, чем выдерживает сама",
            "The cushion passes the load to the bottom and the wall of the hole, but no more than it bears itself",
        )
        calc.say(through, _CLAUSE)
        rows = calc.repeat(
            "cushion", Text("Слои вокруг подушки", "Layers around the cushion"), LAYER, h_i, i_i, R_sh, R_mix
        )
        for stratum in beside:
            row = stratum.row_in(rows)
            with at_key(*_PROFILE):
                row.look_up(R_sh, SHEAR, side_row(row, stratum.layer.soil, stratum.index), T_z)
                _with_ice(row, R_sh, T_z)
        calc.compute(THROUGH_CUSHION, rows)
    else:
        calc.compute(WITHOUT_CUSHION)


def shaft_resistance(calc: Calculation, task: IceRichGround, profile: Table) -> Rows:
    calc.section(Text("Сопротивление по боковой поверхности", "Resistance along the shaft"))
    grout = R_g if task.pile.grout_adfreeze is None else R_g_test
    if grout is R_g:
        calc.look_up(gamma_af, SURFACE_FACTOR, task.pile.surface)
    say_sliced(calc)
    title = Text("Сопротивление по участкам мёрзлой части сваи", "Resistance by slices of the frozen length")
    rows = calc.repeat(
        "slices", title, Text("Участок", "Slice"), LAYER, upper, lower, T_i, R_g, R_sh, R_sh_ice, R_mix, F_1, F_2
    )
    on_pile = Text("сдвиг идёт по поверхности сваи", "the slip is on the surface of the pile")
    on_hole = Text("сдвиг идёт по стенке скважины", "the slip is on the wall of the hole")
    for piece in (piece for stratum in task.strata(calc[d_0], calc[d]) for piece in stratum.parts(calc[h_max])):
        row = slice_row(rows, piece)
        row.compute(MIDDLE)
        row.look_up(T_i, profile, depth)
        with at_key(*_PROFILE):
            if grout is R_g:
                row.look_up(R_g_tab, ADFREEZE, Group.lime_sand, T_i)
                row.compute(GROUT_ON_SURFACE)
            row.compute(PILE_FORCE.of({R_g: grout}))
            row.look_up(R_sh, SHEAR, side_row(row, piece.layer.soil, piece.index), T_i)
            weaker_grout = row.holds(grout < R_sh, _CLAUSE, "contact", on_pile, on_hole)
            _with_ice(row, grout if weaker_grout else R_sh, T_i)
        row.compute(FORCE_ON_PILE if weaker_grout else FORCE_ON_HOLE)
    return rows


def _require_covered(stratum: Stretch[IcyLayer]) -> None:
    layer = stratum.layer
    if layer.soil is Soil.ice or compare(layer.ice_content, ">", 0.9):
        message = Text(
            "это подземный лёд: опирать на него сваи нельзя, а несущую способность свай в нём определяют испытаниями",
            "this is ground ice: a pile may not bear on it, and the capacity of a pile in it is found by tests",
        )
        raise out_of_range(message, SP25.clauses("8.4, 8.5", READ), *stratum.path)
    if layer.soil in (Soil.peat, Soil.rock) or not layer.plain:
        message = Text(
            "расчёт не распространяется на торф, скальные, засолённые и заторфованные грунты",
            "the method does not cover peat, rock, or saline or peaty soil",
        )
        raise out_of_range(message, _CLAUSE, *stratum.path)


def _pressure(row: Calculation, stratum: Stretch[IcyLayer]) -> None:
    icy, ice_rich = compare(row[i_i], ">=", 0.2), compare(row[i_i], ">", 0.4)
    if R_test in row:
        row.compute(reduced_pressure(R_test, icy and not ice_rich, False))
        return
    with at_key("pile", "depth"):
        require_deep_enough(row)
    with at_key(*_PROFILE):
        row.look_up(R_tab, TIP, Group.icy if icy else tip_row(row, stratum.layer.soil), d, T_z)
        if ice_rich:
            row.compute(AT_ICE_LIMIT)
            row.look_up(R_ice, ICE_PRESSURE, T_z)
    row.compute(ICE_RICH_PRESSURE if ice_rich else reduced_pressure(R_tab, icy, False))


def _with_ice(row: Calculation, soil: Symbol, temperature: Symbol) -> None:
    if row[i_i]:
        row.look_up(R_sh_ice, ICE_SHEAR, temperature)
    row.compute((MIXED if row[i_i] else WITHOUT_ICE).of({R_sh: soil}))
