"""A friction pile in permafrost that is kept frozen (principle I)."""

from functools import partial

from calcnote.calculations.core import READ, Calculation, Formula, Kind, Sum, Text

from .. import bearing, heave
from .. import symbols as s
from ..inputs import StructureType
from ..layers import State
from ..norm import SP25
from ..pile import detailing, figure, shaft, tip
from ..pile.capacity import capacity
from ..pile.depth_search import find_depth
from ..pile.inputs import Installation, PileInGround, Search
from ..resistances import require_tables_allowed
from ..seasonal import seasonal_depths
from ..temperature_factor import temperature_factor
from ..temperatures import Temperatures

HOLDING_FORCE = Formula(
    heave.F_r, s.u * Sum(s.r * s.h_i), SP25.formula("7.30", READ).using(SP25.convention("holding-force"))
)


def calculate(calc: Calculation, task: PileInGround) -> None:
    if not task.pile.weight:
        calc.assume(
            Text(
                "Собственный вес сваи включён в заданные нагрузки.",
                "The given loads include the self-weight of the pile.",
            )
        )
        calc.omit(s.G)
    seasonal_depths(calc, task)
    if task.pile.depth is Search.auto:
        find_depth(calc, partial(_check_pile, task=task))
    field, along = _check_pile(calc, task)
    along.compare_with_slices()
    heave.warn_of_talik(calc, task)
    title = Text(
        "Свая в грунте, температура и сопротивление по глубине",
        "The pile in the ground, with temperature and resistance by depth",
    )
    calc.scheme(title, partial(figure.borehole, calc, task, field, along.slices))


def _check_pile(calc: Calculation, task: PileInGround) -> tuple[Temperatures, shaft.Shaft]:
    field = Temperatures(calc, task)
    field.equivalent()
    field.at(calc, s.T_z, "z", s.z_d, s.d)
    temperature_factor(calc, field)
    along = shaft.Shaft(calc, task, field)
    under = tip.Tip(calc, task, field)
    capacity(calc, task, along.strata)
    bearing.check_bearing(calc, task)
    calc.section(Text("Морозное пучение", "Frost heave"))
    heave.heave_demand(calc, task)
    calc.compute(HOLDING_FORCE, along.slices)
    heave.check_heave(calc, task.structure.is_bridge)
    detailing.check_detailing(calc, task, field, along.strata)
    require_tables_allowed(calc, task)
    _warn(calc, task, along, under)
    return field, along


def _warn(calc: Calculation, task: PileInGround, along: shaft.Shaft, under: tip.Tip) -> None:
    states, installation = along.states | under.states, task.pile.installation
    if State.plastic in states:
        plastic = Text(
            "В основании есть пластичномёрзлые грунты: необходим расчёт по деформациям",
            "The base has plastic-frozen soil: its settlement must be checked",
        )
        calc.warn(plastic, SP25.clause("7.1.3", READ))
    if installation is Installation.sunk and states != {State.hard}:
        sunk = Text(
            "Опускные сваи предназначены для твёрдомёрзлых грунтов", "Sunk piles are meant for hard-frozen soil"
        )
        calc.warn(sunk, SP25.clause("6.3.11", READ))
    if installation in (Installation.driven, Installation.bored_driven) and states != {State.plastic}:
        driven = Text(
            "Забивные сваи предназначены для пластичномёрзлых грунтов", "Driven piles are meant for plastic-frozen soil"
        )
        calc.warn(driven, SP25.clause("6.3.11", READ))
    if any(stratum.layer.saline for stratum in along.strata + under.strata):
        saline = Text(
            "Под нижним концом сваи в засолённом грунте нужна щебёночная подушка",
            "A pile in saline soil needs a crushed-stone cushion",
        )
        calc.warn(saline, SP25.clause("9.3", READ))
    if task.structure.type is not StructureType.open:
        construction = Text(
            "Стадия строительства требует отдельного расчёта без теплового влияния сооружения",
            "The construction stage needs a run of its own, without the thermal influence of the structure",
        )
        calc.warn(construction, SP25.clause("7.4.1", READ))


KIND = Kind(
    title=Text("Висячая свая в многолетнемёрзлом грунте", "Friction pile in permafrost"),
    task=Text(
        "Проверяется висячая свая в многолетнемёрзлых грунтах, используемых по принципу I: несущая способность "
        "основания при вдавливании, устойчивость против касательных сил морозного пучения и конструктивные требования.",
        "A friction pile in permafrost used by principle I is checked for the bearing capacity of its base in "
        "compression, for stability against the tangential forces of frost heave, and for detailing.",
    ),
    premises=Text(
        "Многолетнемёрзлые грунты используются по принципу I: они сохраняются мёрзлыми весь срок эксплуатации. "
        "Глубины отсчитываются вниз от планировочной отметки, $z$ — вниз от кровли мерзлоты. Вдавливающая и "
        "выдёргивающая нагрузки заданы по абсолютной величине. Табличные значения интерполируются линейно и не "
        "экстраполируются.",
        "The permafrost is used by principle I: it stays frozen throughout the service life. Depths run down from "
        "the finished ground, and $z$ down from the permafrost table. Compression and pull-out loads are both "
        "positive magnitudes. Tables are interpolated linearly and never extrapolated.",
    ),
    norm=SP25,
    input=PileInGround,
    procedure=calculate,
    results={
        "depth": s.d,
        "thaw_depth": s.d_th,
        "ground_temperature": s.T_0,
        "top_temperature": s.T_top,
        "frozen_length": s.z_d,
        "freezing_point": s.T_bf,
        "conductivity_frozen": s.lambda_f,
        "heat_capacity_frozen": s.C_f,
        "equivalent_temperature": s.T_e,
        "tip_temperature": s.T_z,
        "tip_resistance": tip.R,
        "tip_force": tip.F_R,
        "shaft_force": shaft.F_af,
        "talik_force": shaft.F_th,
        "gamma_t": s.gamma_t,
        "gamma_c": s.gamma_c,
        "gamma_n": s.gamma_n,
        "capacity": s.F_u,
        "allowable_load": bearing.F_adm,
        "design_load": s.F,
        "utilisation": bearing.k_u,
        "heave_force": heave.F_fh,
        "heave_demand": heave.F_net,
        "holding_force": heave.F_r,
        "heave_capacity": heave.F_r_adm,
    },
    checks=(bearing.BEARING, heave.FROST_HEAVE, *detailing.CHECKS),
    headline=(s.d, s.F_u),
)
