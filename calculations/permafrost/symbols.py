"""Symbols that the permafrost kinds share. Depths run down from the surface; z, from the permafrost table."""

from calcnote.calculations.core import Symbol
from calcnote.calculations.core.units import ONE, J, K, MPa, W, day, degC, hour, kg, kN, kPa, m, percent, tonne, year

CONDUCTIVITY = W / (m * K)
VOLUMETRIC_HEAT = J / (m**3 * K)
SPECIFIC_HEAT = J / (kg * K)

# A layer
thickness = Symbol("h", m, "мощность слоя", "thickness of the layer")
bottom = Symbol("d_b", m, "глубина подошвы слоя", "depth of the bottom of the layer")
W_tot = Symbol("W_tot", ONE, "суммарная влажность", "total moisture")
W_m = Symbol("W_m", ONE, "влажность между включениями льда", "moisture between ice inclusions")
W_p = Symbol("W_p", ONE, "влажность на границе раскатывания", "plastic limit")
W_w = Symbol("W_w", ONE, "влажность за счёт незамёрзшей воды", "unfrozen moisture")
I_p = Symbol("I_p", ONE, "число пластичности", "plasticity index")
I_L = Symbol("I_L", ONE, "показатель текучести", "liquidity index")
S_r = Symbol("S_r", ONE, "степень влажности", "degree of saturation")
fines = Symbol("n_f", ONE, "доля заполнителя", "share of fines")
rho_d = Symbol("rho_d", kg / m**3, "плотность скелета грунта", "dry density")
i_i = Symbol("i_i", ONE, "льдистость за счёт включений льда", "ice content of inclusions")
D_sal = Symbol("D_sal", percent, "засолённость", "salinity")
I_om = Symbol("I_om", ONE, "содержание органического вещества", "organic content")
f_i = Symbol("f_i", kPa, "сопротивление талого грунта на боковой поверхности", "side friction of thawed soil")
m_i = Symbol("m_i", ONE, "понижающий коэффициент для талого грунта", "reduction factor of thawed soil")
r = Symbol("r_i", kPa, "расчётное сопротивление по боковой поверхности", "design side resistance")
T_i = Symbol(
    "T_z,i",
    degC,
    "расчётная температура грунта в середине участка",
    "design ground temperature at the middle of the slice",
)
h_max = Symbol("h_max", m, "наибольшая толщина расчётного участка", "greatest thickness of a slice")
T_bf_i = Symbol("T_bf,i", degC, "температура начала замерзания грунта слоя", "freezing point of the layer")
lambda_f_i = Symbol(
    "lambda_f,i", CONDUCTIVITY, "теплопроводность мёрзлого грунта слоя", "frozen conductivity of the layer"
)
lambda_th = Symbol("lambda_th", CONDUCTIVITY, "теплопроводность талого грунта", "thawed conductivity")
C_f_i = Symbol(
    "C_f,i", VOLUMETRIC_HEAT, "объёмная теплоёмкость мёрзлого грунта слоя", "frozen heat capacity of the layer"
)
C_th = Symbol("C_th", VOLUMETRIC_HEAT, "объёмная теплоёмкость талого грунта", "thawed heat capacity")
L_v = Symbol("L_v", J / m**3, "теплота таяния грунта", "latent heat of the soil")
R_test = Symbol(
    "R_test", kPa, "расчётное давление на мёрзлый грунт по испытаниям", "tested design pressure on the frozen soil"
)
R_af_test = Symbol(
    "R_af,test", kPa, "сопротивление сдвигу по поверхности смерзания по испытаниям", "tested adfreeze resistance"
)
R_sh_test = Symbol("R_sh,test", kPa, "сопротивление сдвигу по грунту по испытаниям", "tested shear resistance")
c_eq = Symbol("c_eq", kPa, "эквивалентное сцепление", "equivalent cohesion")
R_c = Symbol("R_c", kPa, "сопротивление одноосному сжатию", "uniaxial strength")
gamma_g = Symbol("gamma_g", ONE, "коэффициент надёжности по грунту", "reliability factor of the soil")
gamma_I = Symbol("gamma_I", kN / m**3, "расчётный удельный вес грунта", "design unit weight of the soil")
tau_fh = Symbol("tau_fh", kPa, "расчётная удельная касательная сила пучения", "design tangential heave stress")
K_s = Symbol("K", kN / m**4, "коэффициент пропорциональности грунта", "subgrade factor of the soil")
gamma = Symbol("gamma", kN / m**3, "удельный вес грунта", "unit weight of the soil")
E_f = Symbol("E_f", MPa, "модуль деформации мёрзлого грунта", "deformation modulus of the frozen soil")
m_f = Symbol("m_f", MPa**-1, "коэффициент сжимаемости мёрзлого грунта", "compressibility of the frozen soil")
h_i = Symbol(
    "h_i", m, "толщина слоя в пределах рассматриваемого участка", "thickness of the layer within the stretch considered"
)
upper = Symbol("d_top", m, "глубина верха участка", "depth of the top of the stretch")
lower = Symbol("d_bot", m, "глубина низа участка", "depth of the bottom of the stretch")

# Structure and site
B = Symbol("B", m, "ширина сооружения", "width of the structure")
L = Symbol("L", m, "длина сооружения", "length of the structure")
D_b = Symbol("D_b", m, "диаметр сооружения", "diameter of the structure")
tau = Symbol("tau", year, "срок эксплуатации", "service life")
T_top = Symbol(
    "T'_0",
    degC,
    "среднегодовая температура на кровле мерзлоты под сооружением",
    "mean annual temperature of the permafrost table under the structure",
)
T_0 = Symbol("T_0", degC, "среднегодовая температура грунта", "mean annual ground temperature")
d_th_n = Symbol("d_th,n", m, "нормативная глубина сезонного оттаивания", "normative depth of seasonal thaw")
d_th = Symbol("d_th", m, "расчётная глубина сезонного оттаивания", "design depth of seasonal thaw")
k_h = Symbol(
    "k'_h",
    ONE,
    "коэффициент теплового влияния сооружения на глубину оттаивания",
    "factor of the structure's influence on the thaw depth",
)
d_pf = Symbol("d_pf", m, "глубина кровли мерзлоты по изысканиям", "surveyed depth of the permafrost table")
d_0 = Symbol("d_0", m, "расчётная глубина кровли многолетнемёрзлых грунтов", "design depth of the permafrost table")
d = Symbol("d", m, "глубина заложения фундамента (погружения сваи)", "depth of the foundation or pile")
z_d = Symbol("z_d", m, "заглубление в многолетнемёрзлый грунт", "embedment in permafrost")
depth = Symbol("d_i", m, "глубина от поверхности", "depth below the surface")
z = Symbol("z", m, "глубина от кровли многолетнемёрзлых грунтов", "depth below the permafrost table")
T = Symbol("T", degC, "температура грунта", "ground temperature")
T_bf = Symbol("T_bf", degC, "средняя температура начала замерзания грунтов", "mean freezing point of the soils")
lambda_f = Symbol("lambda_f", CONDUCTIVITY, "средняя теплопроводность мёрзлых грунтов", "mean frozen conductivity")
C_f = Symbol("C_f", VOLUMETRIC_HEAT, "средняя объёмная теплоёмкость мёрзлых грунтов", "mean frozen heat capacity")
T_e = Symbol("T_e", degC, "эквивалентная температура грунта", "equivalent ground temperature")
T_z = Symbol(
    "T_z",
    degC,
    "расчётная температура грунта на глубине заложения",
    "design ground temperature at the depth of the foundation",
)
T_m = Symbol(
    "T_m",
    degC,
    "максимальная за год температура грунта на глубине заложения",
    "yearly maximum ground temperature at the depth of the foundation",
)
T_w = Symbol(
    "T_inst",
    degC,
    "средняя температура грунта по длине сваи при её погружении",
    "mean ground temperature along the pile at installation",
)

# Climate
T_th_m = Symbol(
    "T_th,m",
    degC,
    "средняя температура воздуха за период положительных температур",
    "mean air temperature of the warm season",
)
t_th_m = Symbol("t_th,m", day, "продолжительность периода положительных температур", "length of the warm season")
T_f_m = Symbol(
    "T_f,m",
    degC,
    "средняя температура воздуха за период отрицательных температур",
    "mean air temperature of the cold season",
)
t_f_m = Symbol("t_f,m", day, "продолжительность периода отрицательных температур", "length of the cold season")
d_f_n = Symbol("d_f,n", m, "нормативная глубина сезонного промерзания", "normative depth of seasonal freezing")
d_season = Symbol("d_s", m, "расчётная глубина сезонного промерзания-оттаивания", "design depth of the seasonal layer")
d_s = Symbol("d_s", m, "среднезимняя высота снежного покрова", "mean winter depth of snow")
rho_s = Symbol("rho_s", tonne.fixed() / m**3, "среднезимняя плотность снега", "mean winter density of snow")
lambda_s = Symbol("lambda_s", CONDUCTIVITY, "теплопроводность снега", "conductivity of snow")
d_obs = Symbol("d'_th", m, "глубина оттаивания в год наблюдений", "thaw depth in the year of observation")
T_obs = Symbol(
    "T'_th",
    degC,
    "средняя температура тёплого периода в год наблюдений",
    "mean warm-season temperature in the year of observation",
)
t_obs = Symbol(
    "t'_th",
    day,
    "продолжительность тёплого периода в год наблюдений",
    "length of the warm season in the year of observation",
)
A_T = Symbol("A_T", K, "амплитуда среднемесячных температур воздуха", "amplitude of the monthly mean air temperature")
sigma = Symbol(
    "sigma",
    K,
    "среднее квадратическое отклонение среднегодовой температуры воздуха",
    "standard deviation of the mean annual air temperature",
)
T_air = Symbol("T_air", degC, "среднегодовая температура воздуха", "mean annual air temperature")
N_layer = Symbol(
    "n_l", ONE, "номер слоя, по которому определяется оттаивание", "number of the layer that sets the thaw depth"
)

# Loads, factors and capacity
F_c = Symbol("F_c", kN, "расчётная вдавливающая нагрузка", "design compressive load")
F_s = Symbol("F_s", kN, "кратковременная часть нагрузки", "short-term part of the load")
t_s = Symbol("t", hour, "время действия кратковременной нагрузки", "duration of the short-term load")
F_min = Symbol(
    "F_min",
    kN,
    "наименьшая постоянная вдавливающая нагрузка при промерзании",
    "least permanent compression while the ground freezes",
)
F_up = Symbol("F_up", kN, "выдёргивающая нагрузка при промерзании", "pull-out load while the ground freezes")
G = Symbol("G", kN, "расчётный собственный вес сваи", "design self-weight of the pile")
F = Symbol("F", kN, "расчётная нагрузка на основание", "design load on the base")
F_u = Symbol("F_u", kN, "несущая способность основания", "bearing capacity of the base")
gamma_t = Symbol("gamma_t", ONE, "температурный коэффициент", "temperature factor")
gamma_c = Symbol("gamma_c", ONE, "коэффициент условий работы основания", "working-condition factor of the base")
gamma_n = Symbol(
    "gamma_n", ONE, "коэффициент надёжности по уровню ответственности", "importance factor for the responsibility level"
)
gamma_af = Symbol("gamma_af", ONE, "коэффициент, зависящий от поверхности смерзания", "factor of the adfreeze surface")
u = Symbol("u", m, "периметр сечения", "perimeter of the section")
intensity = Symbol("I", ONE, "расчётная сейсмичность в баллах", "design seismic intensity")
h_d = Symbol(
    "h_d",
    m,
    "глубина, до которой смерзание при землетрясении не учитывается",
    "depth down to which adfreeze is ignored in an earthquake",
)
