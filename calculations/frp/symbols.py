"""Symbols of a strengthened section. Depths run down from the compressed face."""

from calcnote.calculations.core import Symbol
from calcnote.calculations.core.units import ONE, MPa, N, kN, m, mm

MOMENT = kN * m

# Section
b = Symbol("b", mm, "ширина сечения (ребра)", "width of the section (web)")
h = Symbol("h", mm, "высота сечения", "height of the section")
b_f = Symbol("b'_f", mm, "ширина сжатой полки", "width of the compressed flange")
h_f = Symbol("h'_f", mm, "толщина сжатой полки", "thickness of the compressed flange")
b_ov = Symbol("b_ov", mm, "суммарная ширина свесов полки", "total width of the flange overhangs")
b_t = Symbol("b_t", mm, "ширина растянутой грани", "width of the tension face")
A_s = Symbol("A_s", mm**2, "площадь растянутой арматуры", "area of the tension bars")
a = Symbol(
    "a",
    mm,
    "расстояние от растянутой грани до центра тяжести арматуры",
    "distance from the tension face to the centroid of the bars",
)
d_s = Symbol("d_s", mm.fixed(), "диаметр стержней", "diameter of the bars")
A_sc = Symbol("A'_s", mm**2, "площадь сжатой арматуры", "area of the compression bars")
a_c = Symbol("a'", mm, "расстояние от сжатой грани до центра тяжести сжатой арматуры", "depth of the compression bars")
h_0 = Symbol("h_0", mm, "рабочая высота сечения", "effective depth")

# Composite
R_f = Symbol("R_f", MPa, "нормативная прочность ФАС на растяжение", "characteristic tensile strength of the FRP")
E_f = Symbol("E_f", MPa, "модуль упругости ФАС", "modulus of the FRP")
t_f = Symbol("t_f", mm, "толщина монослоя", "thickness of one ply")
n = Symbol("n", ONE, "число слоёв", "number of plies")
w_f = Symbol("w_f", mm, "ширина наклейки", "bonded width")
eps_f = Symbol("epsilon_f", ONE, "нормативная предельная деформация ФАС", "characteristic rupture strain of the FRP")
C_E = Symbol("C_E", ONE, "коэффициент условий работы ФАС", "environmental factor of the FRP")
gamma_f = Symbol("gamma_f", ONE, "коэффициент надёжности по материалу", "material safety factor")
R_ft = Symbol("R_ft", MPa, "расчётная прочность ФАС", "design strength of the FRP")
eps_ft = Symbol("epsilon_ft", ONE, "расчётная деформация растяжения ФАС", "design tensile strain of the FRP")
K = Symbol("K", N / mm, "жёсткость ФАС на единицу ширины", "stiffness of the FRP per unit width")
k_m = Symbol("k_m", ONE, "коэффициент, ограничивающий деформацию ФАС по отслаиванию", "debonding factor of the FRP")
eps_fu = Symbol("epsilon_fu", ONE, "предельная расчётная деформация ФАС", "limiting design strain of the FRP")
R_fu = Symbol("R_fu", MPa, "предельное расчётное напряжение в ФАС", "limiting design stress of the FRP")
A_f = Symbol("A_f", mm**2, "площадь сечения ФАС", "area of the FRP")
L_f = Symbol("L_f", mm, "активная длина сцепления", "effective bond length")
eps_fe = Symbol("epsilon_fe", ONE, "эффективная деформация ФАС", "effective strain of the FRP")

# Moments
M = Symbol("M", MOMENT, "расчётный изгибающий момент после усиления", "design moment after strengthening")
M_0 = Symbol("M_0", MOMENT, "изгибающий момент при наклейке", "moment at the time of bonding")
M_g = Symbol(
    "M_g",
    MOMENT,
    "момент от постоянной и ограниченной временной нагрузки",
    "moment of the permanent and limited live load",
)
M_ult0 = Symbol(
    "M_ult,0", MOMENT, "предельный момент сечения без усиления", "ultimate moment of the unstrengthened section"
)
M_ult = Symbol("M_ult", MOMENT, "предельный момент усиленного сечения", "ultimate moment of the strengthened section")
gain = Symbol("Delta", ONE, "относительный прирост несущей способности", "relative gain in capacity")

# State of the section
x = Symbol("x", mm, "высота сжатой зоны", "depth of the compression zone")
eps_bi = Symbol("epsilon_bi", ONE, "начальная деформация растянутой грани", "initial strain of the tension face")
sigma_b = Symbol("sigma_b", MPa, "напряжение в бетоне у сжатой грани", "stress in the concrete at the compressed face")
sigma_s = Symbol("sigma_s", MPa, "напряжение в растянутой арматуре", "stress in the tension bars")
sigma_sc = Symbol("sigma_sc", MPa, "напряжение в сжатой арматуре", "stress in the compression bars")
sigma_f = Symbol("sigma_f", MPa, "напряжение в ФАС", "stress in the FRP")
kappa = Symbol("kappa", m**-1, "кривизна", "curvature")
x_0 = Symbol("x_0", mm, "высота сжатой зоны сечения без усиления", "depth of the compression zone before strengthening")
t = Symbol("t", mm, "сжатая часть толщины полки", "compressed part of the flange")
eps_b = Symbol("epsilon_b", ONE, "деформация сжатой грани", "strain of the compressed face")
eps_s = Symbol("epsilon_s", ONE, "деформация растянутой арматуры", "strain of the tension bars")
eps_fi = Symbol("epsilon_fi", ONE, "деформация ФАС", "strain of the FRP")

# Axial members
A_tot = Symbol("A_s", mm**2, "площадь всей продольной арматуры", "area of all longitudinal bars")
N_d = Symbol("N", kN, "расчётная продольная сила после усиления", "design axial force after strengthening")
N_g = Symbol(
    "N_g", kN, "сила от постоянной и ограниченной временной нагрузки", "force of the permanent and limited live load"
)
N_ult0 = Symbol("N_ult,0", kN, "несущая способность без усиления", "capacity before strengthening")
N_ult = Symbol("N_ult", kN, "несущая способность усиленного элемента", "capacity of the strengthened member")
l_0 = Symbol("l_0", m, "расчётная длина", "effective length")
l_b = Symbol("l_b", mm, "длина сцепления за пределами усиляемой зоны", "bonded length beyond the strengthened zone")

# Works
A_bond = Symbol("A", m**2, "площадь наклейки одного слоя", "bonded area of one layer")
