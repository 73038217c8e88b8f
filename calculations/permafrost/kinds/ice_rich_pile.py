"""A pile grouted in a hole in ice-rich soil (8.4, 8.9)."""

from functools import partial

from calcnote.calculations.core import (
    ELEMENTARY,
    READ,
    Amount,
    Calculation,
    Check,
    Formula,
    Kind,
    Linear,
    Rows,
    Symbol,
    Table,
    Text,
    out_of_range,
)
from calcnote.calculations.core.drawing import Drawing
from calcnote.calculations.core.units import System, degC, m

from .. import bearing
from .. import symbols as s
from ..borehole_log import IN_METRES, draw_bars, draw_curves, draw_frost_levels
from ..ice_rich import capacity
from ..ice_rich.inputs import IceRichGround
from ..norm import SP25
from ..pile import detailing, figure, tip
from ..pile.inputs import D, D_h, a, h_c
from ..pile.shaft import PERIMETER
from ..resistances import require_tables_allowed
from ..strata import warn_of_unread

h_min = Symbol("h_c,min", m, "наименьшая толщина подушки", "least thickness of the cushion")

_RULES = SP25.clause("8.4", READ)

LEAST_CUSHION = Formula(h_min, D, _RULES)
LEAST_SPACING = Formula(detailing.a_min, 2 * D_h, _RULES)

CUSHION = Check("cushion", Text("Толщина подушки", "Thickness of the cushion"), h_c >= h_min, _RULES, True)
SPACING = Check("spacing", Text("Шаг свай", "Spacing of the piles"), a >= detailing.a_min, _RULES, True)


def calculate(calc: Calculation, task: IceRichGround) -> None:
    calc.omit(s.G)
    pile = task.pile
    points = [(point.depth, point.temperature) for point in task.site.temperature_profile]
    profile = Table.of_points(points, degC, Linear(m, "hold", "hold"))
    _geometry(calc, task)
    capacity.tip_resistance(calc, task, profile)
    slices = capacity.shaft_resistance(calc, task, profile)
    calc.section(Text("Несущая способность", "Bearing capacity"))
    calc.compute(capacity.ON_PILE_CONTACT, slices)
    calc.compute(capacity.ON_HOLE_CONTACT, slices)
    calc.compute_all(capacity.LESSER, bearing.LOAD)
    bearing.check_design_load(calc, task.responsibility)
    calc.section(Text("Конструктивные требования", "Detailing"))
    calc.compute(LEAST_CUSHION.of({D: pile.size}))
    calc.check(CUSHION)
    if pile.spacing is not None:
        calc.compute(LEAST_SPACING)
        calc.check(SPACING)
    calc.compute(detailing.HOLE)
    calc.check(detailing.HOLE_DIAMETER)
    require_tables_allowed(calc, task)
    frozen = task.strata(calc[s.d_0], calc[s.d] + calc[h_c] + 4 * calc[pile.size])
    warn_of_unread(calc, frozen, "adfreeze_resistance", "shear_resistance", "strength_test", "freezing_point")
    tests = Text(
        "Несущую способность свай в сильнольдистых грунтах, как правило, определяют полевыми испытаниями, а осадку — "
        "только ими",
        "The capacity of piles in ice-rich soil is as a rule found by field tests, and their settlement by tests alone",
    )
    calc.warn(tests, SP25.clauses("8.6, 8.9", READ))
    calc.warn(
        Text(
            "Морозное пучение и наименьшая глубина погружения в этом расчёте не проверяются.",
            "Frost heave and the least depth are not checked here.",
        )
    )
    title = Text(
        "Свая в грунте, температура и сопротивление сдвигу",
        "The pile in the ground, with temperature and shear resistance",
    )
    calc.scheme(title, partial(_draw, calc, task, profile, slices))


def _geometry(calc: Calculation, task: IceRichGround) -> None:
    calc.section(Text("Размеры сваи и скважины", "The pile and its hole"))
    size = task.pile.size
    frozen = Text("свая заглублена в мерзлоту", "the pile enters the permafrost")
    short = Text("свая не достигает многолетнемёрзлого грунта", "the pile does not reach the permafrost")
    calc.require(s.d > s.d_0, SP25.table("6.1", READ), "embedded", frozen, short, "pile", "depth")
    calc.compute_all(PERIMETER[size], tip.AREA[size], tip.HOLE_AREA, detailing.LARGEST[size])
    fits = Text("свая входит в скважину", "the pile fits the hole")
    tight = Text("скважина должна быть шире сваи", "the hole must be wider than the pile")
    calc.require(D_h > detailing.D_max, ELEMENTARY, "fits", fits, tight, "pile", "hole_diameter")
    if not task.strata(calc[s.d] + calc[h_c]):
        message = Text("слои должны быть описаны глубже низа подушки", "the layers must reach below the cushion")
        raise out_of_range(message, SP25.clause("7.2.3", READ), "layers")


def _draw(calc: Calculation, task: IceRichGround, profile: Table, slices: Rows, system: System) -> Drawing:
    drawing, down = figure.pile_section(calc, task.strata(), task.pile.size, in_hole=True)
    top, end = calc[s.d_0], calc[s.d]
    depths = top, *sorted(at for at in profile.values if top < at < end), end
    draw_curves(
        drawing, s.T_z, {"accent": [(at, profile.read([at]).value) for at in depths]}, figure.FIRST, down, system
    )
    draw_bars(drawing, capacity.R_mix, slices, figure.SECOND, down, system)
    ice = Text("в слое {number} льдистость {content}", "layer {number} has {content}")
    drawing.key += [
        ice(number=stratum.index + 1, content=Amount(stratum.layer.ice_content, s.i_i.unit, s.i_i))
        for stratum in task.strata(top, end + calc[h_c])
        if stratum.layer.ice_content
    ]
    drawing.key.append(Text("скважина {hole}", "hole {hole}")(hole=calc.show(D_h)))
    draw_frost_levels(drawing, calc, figure.LOG, figure.SECOND[1], down)
    drawing.key.append(IN_METRES)
    return drawing


KIND = Kind(
    title=Text("Буроопускная свая в сильнольдистом грунте", "Grouted pile in ice-rich soil"),
    task=Text(
        "Проверяются несущая способность основания буроопускной сваи в сильнольдистых грунтах, используемых по "
        "принципу I, и конструктивные требования к ней.",
        "A pile grouted in a bored hole in ice-rich soil, used by principle I, is checked for the bearing capacity of "
        "its base and for detailing.",
    ),
    premises=Text(
        "Несущая способность — меньшая из двух: при сдвиге сваи по раствору и при сдвиге раствора по льдистому грунту. "
        "Грунты не засолены и не заторфованы; сопротивления грунта и льда сдвигу принимаются по таблицам, раствор — "
        "известково-песчаный, если его сопротивление не задано. Расчётная температура задана по глубине. Глубины "
        "отсчитываются вниз от планировочной отметки.",
        "The capacity is the lesser of two: with the pile slipping in the grout, and with the grout slipping in the "
        "icy soil. The soil is neither saline nor peaty; the shear resistances of soil and ice come from the tables, "
        "and the grout is lime-sand unless its resistance is given. The design temperature is given by depth. Depths "
        "run down from the finished ground.",
    ),
    norm=SP25,
    input=IceRichGround,
    procedure=calculate,
    results={
        "tip_resistance": tip.R,
        "capacity_pile_contact": capacity.F_pile,
        "capacity_hole_contact": capacity.F_hole,
        "capacity": s.F_u,
        "allowable_load": bearing.F_adm,
        "utilisation": bearing.k_u,
    },
    checks=(bearing.BEARING, CUSHION, SPACING, detailing.HOLE_DIAMETER),
    headline=(capacity.F_pile, capacity.F_hole, s.F_u),
)
