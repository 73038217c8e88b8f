"""Symbols that the sheet-pile kinds share."""

from calcnote.calculations.core import Symbol
from calcnote.calculations.core.units import MN, ONE, MPa, cm, deg, kg, kN, kPa, m, mm, running_m, s

LINE_FORCE = kN / m
LINE_MOMENT = kN * m / running_m
UNIT_WEIGHT = kN / m**3

# The pipe
D = Symbol("D", mm, "наружный диаметр трубы", "outside diameter of the pipe")
t = Symbol("t", mm, "проектная толщина стенки трубы", "nominal wall thickness of the pipe")
a = Symbol("a", mm, "расстояние в свету между несущими трубами", "clear gap between the bearing pipes")
delta_c = Symbol("delta_c", mm, "потеря толщины стенки на коррозию", "thickness lost to corrosion")
R_y = Symbol("R_y", MPa, "расчётное сопротивление стали трубы", "design resistance of the pipe's steel")
kappa = Symbol("kappa", ONE, "коэффициент развития пластических деформаций", "factor for plastic strain")
m_l = Symbol("m_l", kg / m, "погонная масса замков одной трубы", "mass of the locks of one pipe per metre")
E_b = Symbol("E_b", MPa, "модуль упругости бетона", "modulus of the concrete")
R_b = Symbol("R_b", MPa, "расчётное сопротивление бетона сжатию", "design compressive strength of the concrete")
A_tot = Symbol("A_tot", cm**2, "площадь продольной арматуры одной трубы", "area of the bars in one pipe")
r = Symbol("r", mm, "радиус арматурного каркаса", "radius of the cage")
R_s = Symbol("R_s", MPa, "расчётное сопротивление арматуры", "design resistance of the bars")

# Its section
b = Symbol("b", m, "шаг несущих труб", "spacing of the bearing pipes")
D_o = Symbol("D_o", mm, "наружный диаметр трубы после коррозии", "outside diameter after corrosion")
D_i = Symbol("D_i", mm, "внутренний диаметр трубы", "inside diameter of the pipe")
t_c = Symbol("t_c", mm, "расчётная толщина стенки трубы", "design wall thickness of the pipe")
A_D = Symbol("A_D", cm**2, "площадь сечения трубы", "area of the pipe")
I_D = Symbol("I_D", cm**4, "момент инерции сечения трубы", "second moment of area of the pipe")
W_D = Symbol("W_D", cm**3, "момент сопротивления сечения трубы", "section modulus of the pipe")
S_D = Symbol("S_D", cm**3, "статический момент половины сечения трубы", "first moment of area of half the pipe")
A_red = Symbol("A_red", cm**2, "приведённая к стали площадь сечения сваи", "area of the pile, transformed to steel")
I_red = Symbol("I_red", cm**4, "приведённый к стали момент инерции сваи", "transformed second moment of the pile")
A = Symbol("A", cm**2 / running_m, "площадь сечения на 1 м стенки", "area per metre of wall")
I = Symbol("I", cm**4 / running_m, "момент инерции на 1 м стенки", "second moment of area per metre of wall")
W = Symbol("W", cm**3 / running_m, "момент сопротивления на 1 м стенки", "section modulus per metre of wall")
EI = Symbol("EI", MN * m**2 / running_m, "изгибная жёсткость 1 м стенки", "bending stiffness per metre of wall")
w_st = Symbol("w_st", kN / m, "погонный вес трубы с замками", "weight of the pipe and its locks per metre")
w = Symbol("w", kN / m, "нормативный погонный вес сваи", "characteristic weight of the pile per metre")
g = Symbol("g", m / s**2, "ускорение свободного падения", "acceleration of gravity")

# Forces and strength
M = Symbol("M", LINE_MOMENT, "изгибающий момент", "bending moment")
N = Symbol("N", LINE_FORCE, "продольная сжимающая сила", "axial compression")
Q = Symbol("Q", LINE_FORCE, "поперечная сила", "shear force")
M_lim = Symbol("M_lim", LINE_MOMENT, "несущая способность по изгибающему моменту", "moment capacity")
Q_lim = Symbol("Q_lim", LINE_FORCE, "несущая способность по поперечной силе", "shear capacity")
Q_given = Symbol("Q_lim,0", LINE_FORCE, "заданная несущая способность по поперечной силе", "given shear capacity")
sigma = Symbol("sigma", MPa, "наибольшее нормальное напряжение в трубе", "greatest normal stress in the pipe")
sigma_eq = Symbol("sigma_eq", MPa, "наибольшее приведённое напряжение", "greatest equivalent stress")
P = Symbol("P", LINE_FORCE, "разрывное усилие замка", "rupture force of the lock")

# The wall and its loads
h = Symbol("h", m, "высота надземной части стенки", "exposed height of the wall")
L = Symbol("L", m, "глубина погружения", "embedment")
l_p = Symbol("l_p", m, "длина шпунтовой сваи", "length of the pile")
d = Symbol("d", m, "высота откоса над стенкой", "height of the slope above the wall")
m_s = Symbol("m", ONE, "заложение откоса", "run of the slope per unit rise")
q = Symbol("q", kPa, "нормативная временная нагрузка на земляном полотне", "characteristic traffic surcharge")
gamma_q = Symbol("gamma_f,q", ONE, "коэффициент надёжности по временной нагрузке", "load factor for traffic")
z_w = Symbol(
    "z_w", m, "глубина уровня подземных вод от планировочной поверхности", "water table below the front ground"
)

# The retained soil: as given, then in the limit state at hand
gamma_bn = Symbol(
    "gamma_b,n",
    UNIT_WEIGHT,
    "нормативный удельный вес грунта за стенкой",
    "characteristic unit weight of the retained soil",
)
phi_bn = Symbol(
    "phi_b,n",
    deg,
    "нормативный угол внутреннего трения грунта за стенкой",
    "characteristic friction angle of the retained soil",
)
c_bn = Symbol("c_b,n", kPa, "нормативное сцепление грунта за стенкой", "characteristic cohesion of the retained soil")
gamma_bI = Symbol(
    "gamma_b,I", UNIT_WEIGHT, "расчётный удельный вес грунта за стенкой", "design unit weight of the retained soil"
)
phi_bI = Symbol(
    "phi_b,I", deg, "расчётный угол внутреннего трения грунта за стенкой", "design friction angle of the retained soil"
)
c_bI = Symbol("c_b,I", kPa, "расчётное сцепление грунта за стенкой", "design cohesion of the retained soil")
gamma_a = Symbol(
    "gamma_a",
    UNIT_WEIGHT,
    "удельный вес грунта за стенкой при расчёте давления на надземную часть",
    "unit weight of the retained soil for the pressure on the exposed part",
)
gamma_v = Symbol(
    "gamma_v",
    UNIT_WEIGHT,
    "удельный вес грунта за стенкой как пригрузки основания",
    "unit weight of the retained soil as a surcharge on the ground",
)

# A soil in the limit state at hand
gamma = Symbol("gamma", UNIT_WEIGHT, "удельный вес грунта", "unit weight of the soil")
phi = Symbol("phi", deg, "угол внутреннего трения грунта", "friction angle of the soil")
c = Symbol("c", kPa, "удельное сцепление грунта", "cohesion of the soil")
p_zg = Symbol("p_zg", kPa, "давление от собственного веса грунтов основания", "overburden pressure in the ground")
