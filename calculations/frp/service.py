"""The member in service: when it cracks, and its stresses at a crack. The FRP takes only what follows bonding."""

from calcnote.calculations.concrete import (
    SP52,
    E_b,
    E_s,
    R_b_ser,
    R_bt_ser,
    R_s_ser,
    concrete_properties,
    steel_properties,
)
from calcnote.calculations.core import (
    DERIVED,
    ELEMENTARY,
    NOT_NEGATIVE,
    READ,
    RECALLED,
    Calculation,
    Formula,
    Input,
    Number,
    Range,
    Symbol,
    Text,
    bad_value,
    compare,
    entry,
    quantity,
)
from calcnote.calculations.core.units import ONE, mm

from . import elastic, materials
from . import symbols as s
from .elastic import A_ov, A_red, A_t, E_red, I_crc, I_red, S_red, S_t, alpha_f1, alpha_s1, alpha_s2, y_c
from .inputs import MODULI, MOMENTS, PLIES, STRENGTHS, THICKNESSES, WIDTHS, Fibre, Form, ReinforcedBeam
from .norm import GUIDE
from .symbols import M_0, MOMENT, A_f, h, h_0, sigma_b, sigma_f, sigma_s, x

M = Symbol("M", MOMENT, "момент от полной нормативной нагрузки", "moment of the whole characteristic load")
M_l = Symbol("M_l", MOMENT, "момент от постоянных и длительных нагрузок", "moment of the permanent and long-term loads")
gamma = Symbol("gamma", ONE, "коэффициент, учитывающий неупругие деформации бетона", "plastic factor of the concrete")
y_t = Symbol(
    "y_t", mm, "расстояние от центра тяжести до растянутой грани", "distance from the centroid to the tension face"
)
M_crc0 = Symbol("M_crc,0", MOMENT, "момент образования трещин без усиления", "cracking moment before strengthening")
M_crc1 = Symbol(
    "M_crc,1", MOMENT, "момент образования трещин при наклейке без нагрузки", "cracking moment if bonded without load"
)
M_crc = Symbol("M_crc", MOMENT, "момент образования трещин", "cracking moment")
psi_s = Symbol(
    "psi_s",
    ONE,
    "коэффициент неравномерности деформаций арматуры",
    "factor for the uneven strain of the bars between cracks",
)
psi_sl = Symbol("psi_s,l", ONE, "то же при моменте $M_l$", "the same under $M_l$")


def _before_strengthening(symbol: Symbol) -> Symbol:
    name = f"{symbol.name}{',' if '_' in symbol.name else '_'}0"
    return Symbol(name, symbol.unit, f"{symbol.ru} без усиления", f"{symbol.en}, without the FRP")


BARE = {symbol: _before_strengthening(symbol) for symbol in (A_red, y_c, I_red, y_t, A_t, x, I_crc)}
BARE |= {symbol: Symbol(f"{symbol.name},0", symbol.unit, symbol.ru, symbol.en) for symbol in (S_red, S_t)}
x_0, I_crc0 = BARE[x], BARE[I_crc]

AT_A_CRACK = {E_b: E_red, elastic.alpha: alpha_s1, elastic.alpha_f: alpha_f1}

CRACKING = SP52.clauses("7.2.8, 7.2.9", RECALLED)
STAGES = GUIDE.addition("service-stages", DERIVED)
_AT_A_CRACK = SP52.clause("7.2.13", RECALLED)
_IN_STAGES = _AT_A_CRACK.using(STAGES)
FORMATION = GUIDE.clause("5.1.1", READ)

TENSION_FACE = Formula(y_t, h - y_c, ELEMENTARY)
SECTION_CRACKS = Formula(M_crc1, gamma * R_bt_ser * I_red / y_t, CRACKING)
AS_BARE = Formula(M_crc, M_crc0, STAGES)
AS_BONDED = Formula(M_crc, M_crc1, CRACKING)
IN_TWO_STAGES = Formula(M_crc, M_0 + (1 - M_0 / M_crc0) * M_crc1, STAGES)
REDUCED_MODULUS = Formula(E_red, R_b_ser / 0.0015, _AT_A_CRACK)
STEEL_STRESS = Formula(
    sigma_s, alpha_s1 * M_0 * (h_0 - x_0) / I_crc0 + alpha_s1 * (M - M_0) * (h_0 - x) / I_crc, _IN_STAGES
)
CONCRETE_STRESS = Formula(sigma_b, M_0 * x_0 / I_crc0 + (M - M_0) * x / I_crc, _IN_STAGES)
FRP_STRESS = Formula(sigma_f, alpha_f1 * (M - M_0) * (h - x) / I_crc, STAGES)
UNEVEN_STRAIN = Formula(psi_s, 1 - 0.8 * M_crc / M, SP52.clause("7.2.15", RECALLED), at_least=Number(0.2))
UNEVEN_STRAIN_LONG = UNEVEN_STRAIN.of({M: M_l, psi_s: psi_sl})

PREMISES = Text(
    "Бетон тяжёлый, арматура без предварительного напряжения; нагрузки нормативные. ФАС включается в приведённое "
    "сечение и воспринимает только момент, приложенный после наклейки. Расстояния отсчитываются от сжатой грани.",
    "The concrete is normal-weight and there is no prestress; the loads are characteristic. The FRP joins the "
    "transformed section and takes only the moment that is added after bonding. Depths run down from the compressed "
    "face.",
)


class Stiffening(Input):
    """The mapping of a strength kind fits here; only the stiffness of the FRP is used."""

    fibre: Fibre | None = entry("волокно", "fibre", None)
    form: Form | None = entry("вид материала", "form", None)
    modulus: float = quantity(s.E_f, usual=MODULI)
    thickness: float = quantity(s.t_f, usual=THICKNESSES)
    plies: int = quantity(s.n, 1, usual=PLIES)
    width: float = quantity(s.w_f, usual=WIDTHS)
    strength: float | None = quantity(s.R_f, None, usual=STRENGTHS)
    rupture_strain: float | None = quantity(s.eps_f, None, Range(above=0, at_most=1))
    environment_factor: float | None = quantity(s.C_E, None, Range(above=0, at_most=1))


class InService(ReinforcedBeam):
    frp: Stiffening | None = entry("фиброармированная система (ФАС)", "fibre-reinforced polymer (FRP)", None)
    moment: float = quantity(M, usual=MOMENTS)
    moment_long: float = quantity(M_l, usual=MOMENTS)
    initial_moment: float = quantity(M_0, "0 kN*m", NOT_NEGATIVE, usual=MOMENTS)
    precracked: bool = entry("трещины есть до усиления", "cracked before strengthening", False)
    plastic_factor: float = quantity(gamma, 1.0, usual=(1, 1.75))

    def verify(self) -> None:
        super().verify()
        if self.frp:
            self.section.verify_fits(self.frp.width, "frp", "width")
        if compare(self.moment_long, ">", self.moment):
            part = Text(
                "момент от постоянных и длительных нагрузок — часть полного и не может быть больше него",
                "the long-term moment is a part of the whole moment and cannot exceed it",
            )
            raise bad_value(part, "moment_long")
        if compare(self.initial_moment, ">", self.moment_long):
            stays = Text(
                "нагрузка при наклейке считается длительной, и её момент не может быть больше moment_long",
                "the load at bonding counts as long-term, so its moment cannot exceed moment_long",
            )
            raise bad_value(stays, "initial_moment")

    @property
    def staged(self) -> bool:
        """Whether the bare section carries a moment of its own before the FRP joins it."""
        return self.frp is not None and self.initial_moment > 0


def describe_member(calc: Calculation, member: InService) -> None:
    calc.section(materials.MATERIALS)
    materials.require_substrate(calc, member.concrete)
    concrete_properties(calc, member.concrete, R_bt_ser, E_b)
    steel_properties(calc, member.rebar, E_s)
    materials.describe_section(calc, member)
    if member.section.flanged:
        calc.compute(elastic.OVERHANG_AREA)
    else:
        calc.omit(A_ov)
    if member.frp:
        calc.compute(materials.FRP_AREA)
    else:
        calc.omit(A_f)
    if not member.staged:
        calc.omit(M_0)
    if member.frp and not calc[M_0]:
        calc.warn(
            Text(
                "Элемент принят полностью разгруженным при наклейке. Если ФАС наклеена под половиной предельного "
                "момента, раскрытие трещин и прогиб обычно больше на 4–8 %, а при мощном усилении — более чем на 25 %.",
                "The member is taken as fully unloaded at bonding. If the FRP is bonded under half the bare capacity, "
                "crack widths and deflection are typically 4–8 % greater, and over 25 % with heavy FRP.",
            )
        )


def bare_part(calc: Calculation, key: str) -> Calculation:
    part = calc.part(key)
    part.omit(A_f)
    return part


def is_cracked(calc: Calculation, member: InService, with_section: bool) -> bool:
    """`with_section` asks for the strengthened uncracked section even if the cracking moment does not need it."""
    calc.section(Text("Образование трещин", "Formation of cracks"))
    calc.compute(elastic.STEEL_RATIO)
    if member.frp:
        _cracking_moment(calc, member, with_section)
    else:
        _uncracked(calc, {})
        calc.compute_all(SECTION_CRACKS.of({M_crc1: M_crc0}), AS_BARE)
    if member.precracked:
        calc.say(Text("По исходным данным трещины в элементе уже есть", "By the input, the member has already cracked"))
        return True
    cracks = Text("трещины образуются", "the member cracks")
    whole = Text("трещины не образуются", "the member does not crack")
    if calc.holds(M > M_crc, FORMATION, "cracked", cracks, whole):
        return True
    calc.warn(
        Text(
            "Трещины от прежних нагрузок не учтены. Если они есть, прогиб слабо армированной плиты больше примерно на "
            "40 %; укажите тогда в исходных данных, что трещины были до усиления.",
            "Cracks from earlier loads are not counted. They raise the deflection of a lightly reinforced slab by "
            "about 40 %; if there are any, say in the input that the member cracked before strengthening.",
        )
    )
    return False


def _uncracked(calc: Calculation, names: dict[Symbol, Symbol]) -> None:
    elastic.uncracked_section(calc, names)
    calc.compute(TENSION_FACE.of(names))


def _cracking_moment(calc: Calculation, member: InService, with_section: bool) -> None:
    bare = bare_part(calc, "uncracked-bare")
    _uncracked(bare, BARE)
    bare.compute(SECTION_CRACKS.of({**BARE, M_crc1: M_crc0}))
    bare.export(M_crc0)
    before = Text("трещины образовались ещё до наклейки", "the member cracked before bonding")
    after = Text("при наклейке трещин ещё нет", "the member is uncracked at bonding")
    earlier = member.precracked or (
        member.staged and calc.holds(M_0 >= M_crc0, STAGES, "cracked-before", before, after)
    )
    if with_section or not earlier:
        calc.compute(elastic.FRP_RATIO)
        _uncracked(calc, {})
    if earlier:
        calc.compute(AS_BARE)
    else:
        calc.compute_all(SECTION_CRACKS, IN_TWO_STAGES if member.staged else AS_BONDED)


def stresses_at_a_crack(calc: Calculation, member: InService) -> None:
    calc.section(Text("Напряжения в сечении с трещиной", "Stresses at a crack"))
    concrete_properties(calc, member.concrete, R_b_ser)
    steel_properties(calc, member.rebar, R_s_ser)
    calc.compute(REDUCED_MODULUS)
    elastic.modular_ratios(calc, member.frp is not None, AT_A_CRACK)
    if member.staged:
        bare = bare_part(calc, "cracked-bare")
        elastic.cracked_section(bare, {**BARE, alpha_s2: alpha_s1})
        bare.export(x_0, I_crc0)
    elastic.cracked_section(calc, {alpha_s2: alpha_s1})
    calc.compute_all(STEEL_STRESS, CONCRETE_STRESS)
