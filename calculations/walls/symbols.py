"""Symbols that several parts of the family use. Forces and moments are per metre of wall."""

from calcnote.calculations.core import Number, Symbol
from calcnote.calculations.core.units import ONE, deg, kN, kPa, m, running_m

FORCE, MOMENT, UNIT_WEIGHT = kN / m, kN * m / running_m, kN / m**3
HALF_RIGHT, RIGHT = Number(45, deg), Number(90, deg)

K = Symbol("K", ONE, "класс капитальности", "class of the structure")
x = Symbol("x", m, "абсцисса", "offset")
y = Symbol("y", m, "высота", "level")
B = Symbol("B", m, "ширина подошвы", "width of the base")
H = Symbol("H", m, "высота засыпки у стены", "height of the backfill at the wall")
alpha = Symbol("alpha", deg, "угол наклона поверхности засыпки", "slope of the backfill surface")
epsilon = Symbol("epsilon", deg, "угол наклона тыловой грани к вертикали", "angle of the back to the vertical")
q = Symbol("q", kPa, "пригрузка на поверхности грунта", "surcharge on the ground")
h_b = Symbol("h_b", m, "уровень воды со стороны засыпки", "water level behind the wall")
h_f = Symbol("h_f", m, "уровень воды с лицевой стороны", "water level in front of the wall")
gamma_w = Symbol("gamma_w", UNIT_WEIGHT, "объёмный вес воды", "unit weight of water")
gamma_b = Symbol("gamma_b", UNIT_WEIGHT, "объёмный вес материала стены", "unit weight of the wall")
x_0 = Symbol("x_0", m, "абсцисса примыкания поверхности засыпки к стене", "offset at which the surface meets the wall")
x_t = Symbol("x_t", m, "абсцисса верха расчётной плоскости", "offset of the top of the design back")

# A soil
h = Symbol("h", m, "мощность слоя", "thickness of the layer")
z_b = Symbol("z_b", m, "глубина подошвы слоя", "depth of the bottom of the layer")
gamma = Symbol("gamma", UNIT_WEIGHT, "объёмный вес грунта", "unit weight of the soil")
gamma_sb = Symbol("gamma_sb", UNIT_WEIGHT, "объёмный вес грунта во взвешенном состоянии", "submerged unit weight")
phi = Symbol("phi", deg, "угол внутреннего трения грунта", "friction angle of the soil")
c = Symbol("c", kPa, "удельное сцепление грунта", "cohesion of the soil")
delta = Symbol("delta", deg, "угол трения грунта о стену", "angle of wall friction")
gamma_1 = Symbol("gamma_1", UNIT_WEIGHT, "объёмный вес верхнего слоя засыпки", "unit weight of the top layer")
lambda_a = Symbol("lambda_a", ONE, "коэффициент активного давления", "coefficient of active pressure")
lambda_0 = Symbol("lambda_0", ONE, "коэффициент бокового давления в состоянии покоя", "coefficient of pressure at rest")
p_c = Symbol("p_c", kPa, "снижение давления за счёт сцепления", "relief of the pressure by cohesion")

# The foundation
gamma_0 = Symbol("gamma_0", UNIT_WEIGHT, "объёмный вес грунта основания", "unit weight of the foundation soil")
phi_0 = Symbol("phi_0", deg, "угол внутреннего трения грунта основания", "friction angle of the foundation soil")
c_0 = Symbol("c_0", kPa, "удельное сцепление основания", "cohesion of the foundation")
Q_0 = Symbol("Q_0", kPa, "пригрузка основания перед стеной", "overburden in front of the wall")
sigma_adm = Symbol("sigma_adm", kPa, "допускаемое давление на основание", "allowable pressure on the foundation")

# A segment or a band: 1 is its top, and 2 its bottom
x_1 = Symbol("x_1", m, "абсцисса верха участка", "offset of the top of the segment")
x_2 = Symbol("x_2", m, "абсцисса низа участка", "offset of the bottom of the segment")
y_1 = Symbol("y_1", m, "высота верха участка", "level of the top of the segment")
y_2 = Symbol("y_2", m, "высота низа участка", "level of the bottom of the segment")
h_j = Symbol("h_j", m, "высота участка", "height of the segment")
gamma_j = Symbol(
    "gamma_j",
    UNIT_WEIGHT,
    "объёмный вес на участке (для грунта ниже уровня воды — во взвешенном состоянии)",
    "unit weight in the segment (submerged, for soil below water)",
)

# Resultants
E_h = Symbol("E_h", FORCE, "горизонтальная составляющая давления грунта", "horizontal component of the earth pressure")
E_v = Symbol("E_v", FORCE, "вертикальная составляющая давления грунта", "vertical component of the earth pressure")
y_E = Symbol("y_E", m, "высота приложения давления грунта", "level at which the earth pressure acts")
E_af = Symbol("E_a,f", FORCE, "активное давление грунта с лицевой стороны", "active pressure of the soil in front")
E_p = Symbol("E_p", FORCE, "пассивное давление грунта с лицевой стороны", "passive pressure of the soil in front")
U = Symbol("U", FORCE, "сила противодавления", "uplift force")
x_U = Symbol("x_U", m, "абсцисса силы противодавления", "offset of the uplift force")
N = Symbol("N", FORCE, "нормальная сила за вычетом противодавления", "normal force, net of uplift")
T = Symbol("T", FORCE, "равнодействующая горизонтальных сил", "resultant of the horizontal forces")
e = Symbol("e", m, "эксцентриситет нормальной силы", "eccentricity of the normal force")
sigma_toe = Symbol("sigma_toe", kPa, "давление у лицевого ребра", "pressure at the toe")
sigma_heel = Symbol("sigma_heel", kPa, "давление у тылового ребра", "pressure at the heel")
sigma_max = Symbol("sigma_max", kPa, "наибольшее давление на основание", "greatest pressure on the foundation")
