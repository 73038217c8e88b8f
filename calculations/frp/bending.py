"""What the three kinds of bending strength share: the input of limit forces, the checks and the results."""

from functools import partial

from calcnote.calculations.core import READ, Calculation, Check, Range, Text, entry, quantity

from . import advice, debonding
from . import limit_forces as forces
from . import symbols as s
from .cross_check import M_dm, cross_check
from .figures.bending import section_with_stress_block
from .inputs import BentMember
from .norm import GUIDE


class ByLimitForces(BentMember):
    initial_strain: float | None = quantity(s.eps_bi, None, Range(at_least=0, at_most=1), usual=(1e-6, 0.01))
    concrete_reference_strain: float = quantity(forces.eps_bu1, 0.002, Range(at_least=0.002, at_most=0.0056))
    require_crushing: bool = entry("не допускать разрушения по ФАС", "forbid failure of the FRP", False)


PREMISES = Text(
    "Бетон тяжёлый, арматура без предварительного напряжения. Моменты, усилия и напряжения сжатия и растяжения "
    "записаны по абсолютной величине; расстояния отсчитываются от сжатой грани.",
    "The concrete is normal-weight and there is no prestress. Moments, forces, and compressive and tensile stresses "
    "are all positive magnitudes; depths run down from the compressed face.",
)

MOMENT_CHECK = Check("moment", forces.STRENGTH, s.M <= s.M_ult, GUIDE.formula("4.14", READ))
COMPRESSION_ZONE = Check(
    "compression_zone",
    Text("Высота сжатой зоны", "Depth of the compression zone"),
    forces.xi <= forces.xi_R,
    GUIDE.clause("4.1.11", READ),
    detailing=True,
)
FRP_STRESS = Check(
    "frp_stress",
    Text("Напряжение в ФАС", "Stress in the FRP"),
    forces.sigma_free <= s.R_fu,
    GUIDE.clause("4.1.22", READ),
)
CHECKS = (MOMENT_CHECK, COMPRESSION_ZONE, advice.MOMENT_WITHOUT_FRP, FRP_STRESS)
CAPACITIES = (s.M_ult0, s.M_ult, M_dm, debonding.M_fd)
RESULTS = {
    "frp_design_strength": s.R_ft,
    "frp_design_strain": s.eps_ft,
    "k_m": s.k_m,
    "frp_limit_strain": s.eps_fu,
    "frp_limit_stress": s.R_fu,
    "frp_area": s.A_f,
    "relative_depth_limit": forces.xi_R,
    "existing_depth": s.x_0,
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
    "deformation_model_capacity": M_dm,
    "debonding_strain": debonding.eps_fd,
    "debonding_capacity": debonding.M_fd,
    "development_length": advice.l_df,
}


def state_premises(calc: Calculation, member: BentMember) -> None:
    calc.assume(
        Text(
            "Растянутый бетон не учитывается, напряжения в сжатой зоне распределены равномерно; деформации следуют "
            "гипотезе плоских сечений, ФАС и бетон работают совместно",
            "Concrete takes no tension and the stress in the compression zone is uniform; plane sections stay plane, "
            "and the FRP acts together with the concrete",
        ),
        GUIDE.clause("4.1.10", READ),
    )
    title = Text(
        "Усиленное сечение и напряжения в предельном состоянии",
        "The strengthened section and its stresses at the limit",
    )
    calc.scheme(title, partial(section_with_stress_block, calc, member))


def check_strengthened(calc: Calculation, member: ByLimitForces) -> None:
    forces.strengthened_section(calc, member)
    calc.check(MOMENT_CHECK)
    calc.check(COMPRESSION_ZONE)
    advice.check_without_frp(calc, advice.MOMENT_WITHOUT_FRP, member.moment_without_frp)
    if member.require_crushing:
        calc.check(FRP_STRESS)


def compare_and_remind(calc: Calculation, member: ByLimitForces) -> None:
    cross_check(calc, member, strain_given=member.initial_strain is not None)
    advice.remind_of_duration(calc, member.load_duration)
    advice.remind_of_shear(calc)
