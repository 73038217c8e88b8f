"""An axially loaded column in a continuous hoop jacket."""

from functools import partial

from calcnote.calculations.concrete import SP52, E_b, R_b, R_sc, concrete_properties, steel_properties
from calcnote.calculations.concrete.bars import bar_area
from calcnote.calculations.core import (
    DERIVED,
    ELEMENTARY,
    NOT_NEGATIVE,
    READ,
    RECALLED,
    Calculation,
    Check,
    Choice,
    Formula,
    Kind,
    Linear,
    Named,
    Number,
    Range,
    Refusal,
    Symbol,
    Table,
    Text,
    aside,
    compare,
    entry,
    greatest,
    quantity,
)
from calcnote.calculations.core.units import ONE, mm

from .. import advice, column, materials
from ..column import A, R_bc, eps_cc, h_min, r
from ..figures.column import jacketed_column
from ..inputs import AxialMember
from ..norm import GUIDE, PACKAGE
from ..symbols import A_tot, N_d, N_ult, N_ult0, eps_fe, gain, l_0

e_0 = Symbol("e_0", mm, "эксцентриситет продольной силы", "eccentricity of the force")
slenderness = Symbol("lambda", ONE, "гибкость", "slenderness")
phi = Symbol("phi", ONE, "коэффициент продольного изгиба", "buckling factor")
m_c = Symbol("m", ONE, "коэффициент, учитывающий вид поперечной арматуры", "factor for the transverse steel")
psi_f = Symbol("psi_f", ONE, "коэффициент запаса для обоймы", "reduction factor of the jacket")
eps_req = Symbol("epsilon_req", ONE, "требуемая деформация сжатия", "required compressive strain")

_BARE = SP52.clause("6.2.17", RECALLED)
_CAPACITY = GUIDE.formulas("4.74", "4.75", RECALLED)
_FACTORS = GUIDE.clause("4.3.3", READ)
_SLENDER = GUIDE.addition("slenderness", DERIVED)

BUCKLING = Table(PACKAGE, "buckling", SP52.table("6.2", RECALLED), ONE, Named(), Linear(ONE, below="hold"))

SLENDERNESS = Formula(slenderness, l_0 / h_min, ELEMENTARY)
BARE_CAPACITY = Formula(N_ult0, phi * (R_b * A + R_sc * A_tot), _BARE)
CAPACITY = Formula(N_ult, m_c * phi * (0.85 * psi_f * R_bc * (A - A_tot) + R_sc * A_tot), _CAPACITY)

AXIAL = Check("axial", Text("Прочность колонны в обойме", "Strength of the jacketed column"), N_d <= N_ult, _CAPACITY)
CORNERS = Check(
    "corner_radius",
    Text("Радиус скругления углов", "Radius of the corners"),
    r >= Number(10, mm),
    GUIDE.clause("6.2.9", READ),
    detailing=True,
)
DUCTILITY = Check(
    "ductility", Text("Деформативность бетона в обойме", "Ductility"), eps_req <= eps_cc, GUIDE.clause("4.3.6", READ)
)


class Transverse(Choice):
    ties = "хомуты", "ties"
    spiral = "спираль", "spiral"


class WrappedColumn(AxialMember):
    section: column.ColumnSection = entry("сечение", "section")
    transverse: Transverse = entry("поперечная арматура", "transverse steel", "ties")
    effective_length: float | None = quantity(l_0, None, usual=(0.5, 20))
    buckling_factor: float | None = quantity(phi, None, Range(above=0, at_most=1))
    eccentricity: float = quantity(e_0, "0 mm", NOT_NEGATIVE, usual=(1, 100))
    required_strain: float | None = quantity(eps_req, None, Range(above=0, at_most=1), usual=(0.001, 0.05))

    def verify(self) -> None:
        super().verify()
        if self.effective_length is None and self.buckling_factor is None:
            either = Text(
                "задайте расчётную длину, например 3,6 м, или коэффициент продольного изгиба (buckling_factor)",
                "give the effective length, such as 3.6 m, or the buckling_factor",
            )
            raise Refusal("missing", either, ("effective_length",))


def calculate(calc: Calculation, member: WrappedColumn) -> None:
    calc.assume(
        Text(
            "Руководство не даёт примера такого расчёта, а его формулы в доступном тексте повреждены. Они "
            "восстановлены по ACI\u00a0440.2R-02 без первоисточника и требуют сверки",
            "The Guide prints no example of this calculation, and its formulas are damaged in the available text. "
            "They follow ACI\u00a0440.2R-02 as recalled, and need checking",
        )
    )
    calc.scheme(
        Text("Колонна в обойме и её сечение", "The jacketed column and its section"),
        partial(jacketed_column, calc, member),
    )
    calc.section(materials.MATERIALS)
    materials.require_substrate(calc, member.concrete, jacket=True)
    concrete_properties(calc, member.concrete, R_b, E_b, duration=member.load_duration)
    steel_properties(calc, member.rebar, R_sc, duration=member.load_duration)
    bar_area(calc, A_tot, member.bars, member.rebar.grade, "bars")
    column.describe_section(calc, member.section)
    _buckling(calc, member)
    materials.describe_composite(calc, member.frp, member.exposure, with_strength=False)
    column.confine(calc, member.section)
    _capacity(calc, member)
    advice.remind_of_duration(calc, member.load_duration)


def _buckling(calc: Calculation, member: WrappedColumn) -> None:
    calc.section(Text("Эксцентриситет и гибкость", "Eccentricity and slenderness"))
    accidental = Text("эксцентриситет не больше случайного", "the eccentricity is within the accidental one")
    eccentric = Text(
        "эксцентриситет больше случайного, а расчёта на внецентренное сжатие в Руководстве нет",
        "the eccentricity exceeds the accidental one, and the Guide has no method for eccentric compression",
    )
    limit = greatest(h_min / 30, Number(10, mm))
    calc.require(e_0 <= limit, _BARE, "accidental", accidental, eccentric, "eccentricity")
    if member.effective_length is not None:
        calc.compute(SLENDERNESS)
        short = Text(
            "колонна достаточно коротка, чтобы учитывать обойму", "the column is short enough for the jacket to count"
        )
        slender = Text(
            "обойма не добавляет жёсткости, и при гибкости больше 14 метод значительно завышает несущую способность",
            "a jacket adds no stiffness, and above a slenderness of 14 the method greatly overstates the capacity",
        )
        calc.require(slenderness <= 14, _SLENDER, "short", short, slender, "effective_length")
    if phi not in calc:
        lead = Text("с учётом действия нагрузки", "for the duration of the load")
        calc.look_up(phi, BUCKLING, member.load_duration, slenderness, lead=lead)
    if member.effective_length is None or compare(calc[slenderness], ">", 10):
        overstated = Text(
            "Обойма повышает прочность, но не жёсткость. По расчёту второго порядка для круглых колонн несущая "
            "способность завышена на величину до 4 % при гибкости 10, до 16 % при 12, до 34 % при 14 и до 59 % при "
            "16; {here}",
            "A jacket adds strength but no stiffness. Against a second-order analysis of round columns, the capacity "
            "is too high by up to 4 % at a slenderness of 10, 16 % at 12, 34 % at 14 and 59 % at 16; {here}",
        )
        here = (
            Text("здесь {value}", "here {value}")(value=calc.show(slenderness))
            if slenderness in calc
            else Text("расчётная длина не задана", "the effective length is not given")
        )
        calc.warn(overstated(here=here), _SLENDER)


def _capacity(calc: Calculation, member: WrappedColumn) -> None:
    calc.section(Text("Несущая способность колонны", "Capacity of the column"))
    calc.compute(BARE_CAPACITY)
    calc.adopt(m_c, 0.85 if member.transverse is Transverse.spiral else 0.8, _FACTORS, aside(member.transverse))
    calc.adopt(psi_f, 0.95, _FACTORS)
    calc.compute(CAPACITY)
    advice.show_gain(calc, N_ult, N_ult0)
    if compare(calc[N_ult], "<", calc[N_ult0]):
        calc.warn(
            Text(
                "Несущая способность в обойме получилась меньше, чем без усиления: понижающие коэффициенты формул "
                "(4.74), (4.75) Руководства перевешивают действие лёгкой обоймы.",
                "The jacketed capacity comes out below the bare one: the reduction factors of formulas (4.74) and "
                "(4.75) of the Guide outweigh a light jacket.",
            )
        )
    calc.check(AXIAL)
    if member.section.diameter is None:
        calc.check(CORNERS)
    advice.check_without_frp(calc, advice.FORCE_WITHOUT_FRP, member.force_without_frp)
    if member.required_strain is not None:
        calc.check(DUCTILITY)


KIND = Kind(
    title=Text("Усиление колонны композитной обоймой", "A column in an FRP jacket"),
    task=Text(
        "Проверяется прочность железобетонной колонны, сжатой со случайным эксцентриситетом и усиленной обоймой из "
        "фиброармированной системы (ФАС) с поперечным расположением волокон.",
        "The strength of a reinforced concrete column under axial load with accidental eccentricity is checked, with "
        "a jacket of fibre-reinforced polymer (FRP) whose fibres run round it.",
    ),
    premises=Text(
        "Обойма сплошная, на всю высоту колонны, и плотно прилегает к бетону. Она сдерживает поперечное расширение "
        "бетона и сама продольной силы не воспринимает. Сжатие положительно.",
        "The jacket is continuous over the whole height and fits the concrete closely. It restrains the lateral "
        "expansion of the concrete and takes no axial force itself. Compression is positive.",
    ),
    norm=GUIDE,
    input=WrappedColumn,
    procedure=calculate,
    results={
        "buckling_factor": phi,
        "frp_effective_strain": eps_fe,
        "frp_ratio": column.rho_f,
        "k_a": column.k_a,
        "confining_pressure": column.p,
        "confined_strength": R_bc,
        "confined_strain": eps_cc,
        "existing_capacity": N_ult0,
        "axial_capacity": N_ult,
        "gain": gain,
    },
    checks=(AXIAL, CORNERS, advice.FORCE_WITHOUT_FRP, DUCTILITY),
    headline=(R_bc, N_ult0, N_ult),
)
