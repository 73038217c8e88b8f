"""A beam or slab strip with a composite on its tension face, by limit forces."""

from functools import partial

from calcnote.calculations.concrete import Duration
from calcnote.calculations.core import READ, Calculation, Check, Kind, Range, Text, entry, quantity

from .. import cross_check, figures, materials
from .. import limit_forces as forces
from .. import symbols as s
from ..inputs import BentMember
from ..norm import GUIDE


class Flexure(BentMember):
    initial_strain: float | None = quantity(s.eps_bi, None, Range(at_least=0, at_most=1))
    concrete_reference_strain: float = quantity(forces.eps_bu1, 0.002, Range(at_least=0.002, at_most=0.0056))
    require_crushing: bool = entry("не допускать разрушения по ФАС", "forbid failure of the FRP", False)


_WITHOUT_FRP = GUIDE.clause("3.8", READ)

MOMENT = Check(
    "moment",
    Text("Прочность усиленного сечения", "Strength of the strengthened section"),
    s.M <= s.M_ult,
    GUIDE.formula("4.14", READ),
)
COMPRESSION_ZONE = Check(
    "compression_zone",
    Text("Высота сжатой зоны", "Depth of the compression zone"),
    forces.xi <= forces.xi_R,
    GUIDE.clause("4.1.11", READ),
    True,
)
WITHOUT_FRP = Check(
    "without_frp",
    Text("Прочность при повреждении усиления", "Strength if the FRP is lost"),
    s.M_g <= s.M_ult0,
    _WITHOUT_FRP,
)
FRP_STRESS = Check(
    "frp_stress",
    Text("Напряжение в ФАС", "Stress in the FRP"),
    forces.sigma_free <= s.R_fu,
    GUIDE.clause("4.1.22", READ),
)


def calculate(calc: Calculation, member: Flexure) -> None:
    calc.assume(
        Text(
            "Растянутый бетон не учитывается, напряжения в сжатой зоне распределены равномерно; деформации следуют "
            "гипотезе плоских сечений, ФАС и бетон работают совместно",
            "Concrete takes no tension and the stress in the compression zone is uniform; plane sections stay "
            "plane, and the FRP acts together with the concrete",
        ),
        GUIDE.clause("4.1.10", READ),
    )
    title = Text(
        "Усиленное сечение и напряжения в предельном состоянии",
        "The strengthened section and its stresses at the limit",
    )
    calc.scheme(title, partial(figures.section_with_stress_block, calc, member))
    materials.describe_member(calc, member)
    materials.describe_composite(calc, member.frp, member.exposure)
    forces.bare_section(calc, member)
    forces.state_at_bonding(calc, member)
    forces.strengthened_section(calc, member)
    _check(calc, member)
    cross_check.cross_check(calc, member, strain_given=member.initial_strain is not None)
    _remind(calc, member)


def _check(calc: Calculation, member: Flexure) -> None:
    calc.check(MOMENT)
    calc.check(COMPRESSION_ZONE)
    if member.moment_without_frp is not None:
        calc.check(WITHOUT_FRP)
    if member.require_crushing:
        calc.check(FRP_STRESS)


def _remind(calc: Calculation, member: Flexure) -> None:
    if member.moment_without_frp is None:
        unchecked = Text(
            "Не проверено, воспринимает ли элемент постоянную и ограниченную временную нагрузку при повреждении "
            "усиления",
            "Whether the member carries its permanent and limited live load if the FRP is lost was not checked",
        )
        calc.warn(unchecked, _WITHOUT_FRP)
    if member.load_duration is Duration.short:
        calc.warn(
            Text(
                "Расчёт выполнен на непродолжительное действие нагрузки. Постоянные и длительные нагрузки требуют "
                "отдельного расчёта, в котором сопротивления бетона на 10 % ниже.",
                "The load is taken as short-term. Permanent and long-term loads need a run of their own, with "
                "concrete strengths 10 % lower.",
            )
        )
    shear = Text(
        "Наклонные сечения усиленного элемента необходимо проверить отдельно",
        "The inclined sections of the strengthened member must be checked separately",
    )
    calc.warn(shear, GUIDE.clause("4.1.23", READ))


KIND = Kind(
    title=Text("Усиление изгибаемого элемента композитом", "Flexural strengthening with a composite"),
    task=Text(
        "Проверяется прочность нормального сечения изгибаемого железобетонного элемента, усиленного наклейкой "
        "фиброармированной системы (ФАС) на растянутую грань. Расчёт выполняется по предельным усилиям и "
        "сопоставляется с нелинейной деформационной моделью.",
        "The bending strength of a reinforced concrete member with fibre-reinforced polymer (FRP) bonded to its "
        "tension face is checked by limit forces, and compared with the nonlinear deformation model.",
    ),
    premises=Text(
        "Бетон тяжёлый, арматура без предварительного напряжения. Моменты, усилия и напряжения сжатия и "
        "растяжения записаны по абсолютной величине; расстояния отсчитываются от сжатой грани.",
        "The concrete is normal-weight and there is no prestress. Moments, forces, and compressive and tensile "
        "stresses are all positive magnitudes; depths run down from the compressed face.",
    ),
    norm=GUIDE,
    input=Flexure,
    procedure=calculate,
    results={
        "frp_design_strength": s.R_ft,
        "frp_design_strain": s.eps_ft,
        "k_m": s.k_m,
        "frp_limit_strain": s.eps_fu,
        "frp_limit_stress": s.R_fu,
        "frp_area": s.A_f,
        "relative_depth_limit": forces.xi_R,
        "existing_depth": forces.x_0,
        "existing_capacity": s.M_ult0,
        "elastic_depth": forces.x_e,
        "initial_strain": s.eps_bi,
        "omega": forces.omega,
        "frp_relative_depth_limit": forces.xi_Rf,
        "compression_depth": s.x,
        "relative_depth": forces.xi,
        "frp_relative_depth": forces.xi_f,
        "frp_stress": s.sigma_f,
        "steel_stress": s.sigma_s,
        "moment_capacity": s.M_ult,
        "gain": s.gain,
        "deformation_model_capacity": cross_check.M_dm,
        "debonding_strain": cross_check.eps_fd,
        "debonding_capacity": cross_check.M_fd,
        "development_length": cross_check.l_df,
    },
    checks=(MOMENT, COMPRESSION_ZONE, WITHOUT_FRP, FRP_STRESS),
)
