"""Contact pressures under a base, and local heave at its toe."""

from functools import partial

from calcnote.calculations.core import (
    ANY,
    ELEMENTARY,
    POSITIVE,
    READ,
    Calculation,
    Check,
    Formula,
    Input,
    Kind,
    Symbol,
    Text,
    absolute,
    compare,
    entry,
    out_of_range,
    quantity,
)
from calcnote.calculations.core.units import kN, kPa, m

from .. import contact, heave, inputs, slab, stability
from ..contact import sigma_e, sigma_m
from ..figures.base import base_scheme, contact_chart, heave_chart
from ..figures.diagrams import DIAGRAMS_IN
from ..foundation import Ground, eccentricity_limit, take_cohesion
from ..heave import sigma, tau
from ..norm import SNIP
from ..stability import B_c
from ..symbols import Q_0, B, e, sigma_adm, sigma_max

L = Symbol("L", m, "длина рассчитываемого участка стены", "length of wall that is calculated")
N = Symbol("N", kN, "нормальная сила за вычетом противодавления", "normal force, net of uplift")
M = Symbol(
    "M", kN * m, "момент относительно середины подошвы поперёк стены", "moment across the wall, about the centre"
)
M_L = Symbol("M_L", kN * m, "момент вдоль стены", "moment along the wall")
T = Symbol("T", kN, "сдвигающая сила", "shear force")
sigma_L = Symbol(
    "sigma_L", kPa, "краевое давление от момента вдоль стены", "edge pressure of the moment along the wall"
)
sigma_min = Symbol("sigma_min", kPa, "наименьшее давление на основание", "least pressure on the foundation")
sigma_p = Symbol("sigma_p", kPa, "наибольшее давление по эпюре без растяжения", "greatest pressure without tension")

_BOTH_WAYS = SNIP.formula("13", READ)

ECCENTRICITY = Formula(e, M / N, ELEMENTARY)
MEAN = Formula(sigma_m, N / (B * L), _BOTH_WAYS)
ALONG = Formula(sigma_L, 6 * absolute(M_L) / (B * L**2), _BOTH_WAYS)
GREATEST = Formula(sigma_max, sigma_m * (1 + 6 * absolute(e) / B) + sigma_L, _BOTH_WAYS)
LEAST = Formula(sigma_min, sigma_m * (1 - 6 * absolute(e) / B) - sigma_L, _BOTH_WAYS)
SHEAR = Formula(tau, absolute(T) / (B * L), SNIP.clause("3.15", READ))
WHOLE_PEAK = Formula(sigma_p, sigma_max, _BOTH_WAYS)
TRIANGLE_PEAK = Formula(sigma_p, 2 * N / (B_c * L) + sigma_L, stability.NO_TENSION)
AT_TOE = Formula(sigma, sigma_m * (1 + 6 * e / B) + sigma_L, _BOTH_WAYS)
ELASTIC_AT_TOE = Formula(sigma, sigma_e, heave.RULE)

BEARING = Check("bearing", stability.BEARING.title, sigma_p <= sigma_adm, stability.BEARING.source)


class ElasticGround(Ground):
    deformation_modulus: float | None = quantity(contact.E_0, None, POSITIVE, usual=(1, 1e5))


class ElasticSlab(Input):
    thickness: float = inputs.size(slab.t)
    elastic_modulus: float = quantity(contact.E_b, range=POSITIVE, usual=(2000, 50000))


class BasePressure(Input):
    structure_class: int = inputs.structure_class()
    width: float = inputs.size(B)
    length: float = inputs.size(L, "1 m", usual=(1, 200))
    axial_force: float = quantity(N, range=POSITIVE, usual=(10, 2e6))
    moment: float = quantity(M, "0 kN*m", ANY, usual=(-1e7, 1e7))
    moment_along: float = quantity(M_L, "0 kN*m", ANY, usual=(-1e7, 1e7))
    shear: float = quantity(T, "0 kN", ANY, usual=(-1e6, 1e6))
    front_overburden: float = inputs.stress(Q_0)
    eccentricity_limit: float | None = eccentricity_limit()
    slab: ElasticSlab | None = entry("фундаментная плита", "base slab", None)
    foundation: ElasticGround = entry("основание", "foundation")

    def verify(self) -> None:
        if compare(abs(self.moment) / self.axial_force, ">=", self.width / 2):
            raise out_of_range(inputs.OUTSIDE_THE_BASE, None, "moment")


def calculate(calc: Calculation, data: BasePressure) -> None:
    ground = data.foundation
    loads = calc.show(N), calc.show(M), calc.show(T)
    calc.scheme(Text("Нагрузки на подошву", "Loads on the base"), partial(base_scheme, calc, ground.soil, *loads))
    _find_linear_pressures(calc, data)
    needs_elastic = data.structure_class <= 2 and (ground.rock or ground.soil.clayey)
    rigid = contact.is_rigid(calc) if data.slab else True
    curved = contact.on_elastic_base(calc, rigid) if needs_elastic else []
    if not (ground.rock or ground.soil.clayey):
        curved = contact.on_sand(calc)
    title = Text("Эпюры давления на основание поперёк стены", "Pressure on the foundation across the wall")
    calc.figure(title, partial(contact_chart, calc, curved, needs_elastic), DIAGRAMS_IN)
    if not ground.rock:
        _check_heave(calc)


def _find_linear_pressures(calc: Calculation, data: BasePressure) -> None:
    calc.section(Text("Давления по линейному закону", "Pressures by the linear law"))
    calc.compute_all(ECCENTRICITY, MEAN)
    if data.moment_along:
        calc.compute(ALONG)
    else:
        calc.omit(sigma_L)
    calc.compute_all(GREATEST, LEAST, SHEAR)
    if not data.foundation.rock:
        stability.check_eccentricity(calc)
    if sigma_adm in calc:
        calc.compute_all(
            *([WHOLE_PEAK] if stability.is_wholly_compressed(calc) else [stability.COMPRESSED_WIDTH, TRIANGLE_PEAK])
        )
        calc.check(BEARING)


def _check_heave(calc: Calculation) -> None:
    calc.section(Text("Местный выпор грунта у лицевого ребра", "Local heave at the toe"))
    take_cohesion(calc)
    calc.compute_all(heave.COHESIVE_PRESSURE, AT_TOE)
    states = {heave.eta: calc} if heave.check_heave(calc, with_shear=True) else {}
    if sigma_e in calc:
        elastic = calc.part("heave_elastic")
        elastic.compute(ELASTIC_AT_TOE)
        if heave.check_heave(elastic, heave.ELASTIC_HEAVE, with_shear=True):
            elastic.export(heave.eta_e)
            states[heave.eta_e] = elastic
    if states:
        title = Text("Предельная кривая местного выпора", "The limiting curve of local heave")
        calc.figure(title, partial(heave_chart, states))


KIND = Kind(
    title=Text("Контактные давления и местный выпор", "Contact pressures and local heave"),
    task=Text(
        "Определяются давления по подошве подпорной стены; проверяются эксцентриситет, давление на основание и "
        "местный выпор грунта из-под лицевого ребра.",
        "The pressures under the base of a retaining wall are found; the eccentricity, the bearing pressure and local "
        "heave from under the toe are checked.",
    ),
    premises=Text(
        "Силы заданы на всю длину рассчитываемого участка за вычетом противодавления. Положительный момент догружает "
        "лицевое ребро; сжатие положительно. Если плита не задана, она считается жёсткой. Для затопленного основания "
        "задаётся объёмный вес во взвешенном состоянии.",
        "The forces are totals on the length calculated, net of uplift. A positive moment loads the toe; compression "
        "is positive. A slab that is not given is taken as rigid. A flooded foundation is given its submerged unit "
        "weight.",
    ),
    norm=SNIP,
    input=BasePressure,
    procedure=calculate,
    results={
        "eccentricity": e,
        "pressure_mean": sigma_m,
        "pressure_max": sigma_max,
        "pressure_min": sigma_min,
        "shear_stress": tau,
        "flexibility": contact.t_f,
        "elastic_pressure_toe": sigma_e,
        "heave_utilisation": heave.eta,
        "limit_pressure": heave.sigma_lim,
        "heave_elastic_utilisation": heave.eta_e,
        "pressure_number": contact.N_m,
        "eccentricity_correction": contact.m_e,
        "sand_pressure_centre": contact.sigma_sc,
        "sand_pressure_max": contact.sigma_smax,
    },
    checks=(stability.ECCENTRICITY_CHECK, BEARING, heave.HEAVE, *heave.PRECONDITIONS, heave.ELASTIC_HEAVE),
    headline=(sigma_m, sigma_max, sigma_min, sigma_e, contact.sigma_smax),
)
