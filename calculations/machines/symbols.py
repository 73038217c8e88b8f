"""Symbols that the machine foundations share."""

from calcnote.calculations.core import Symbol
from calcnote.calculations.core.units import ONE, kN, kPa, m, mm, rad, rpm, s, tonne

AMPLITUDE = mm.fixed()
FREQUENCY = s**-1

# Ground
I_L = Symbol("I_L", ONE, "показатель консистенции грунта", "liquidity index of the soil")
E = Symbol("E", kPa, "модуль деформации грунта", "deformation modulus of the soil")
R_0 = Symbol("R_0", kPa, "условное расчётное давление на основание", "conventional design pressure on the base")
R = Symbol("R", kPa, "расчётное давление на основание", "design pressure on the base")
gamma = Symbol("gamma", kN / m**3, "объёмный вес грунта выше подошвы", "unit weight of the soil above the base")
k_1 = Symbol("k_1", ONE, "коэффициент влияния ширины фундамента", "factor for the width of the foundation")
k_2 = Symbol("k_2", ONE, "коэффициент влияния глубины заложения", "factor for the depth of the foundation")
m_0 = Symbol("m_0", ONE, "коэффициент условий работы", "service factor")
m_1 = Symbol("m_1", ONE, "коэффициент условий работы грунта основания", "service factor of the soil")
p = Symbol("p", kPa, "среднее статическое давление на основание", "mean static pressure on the base")
p_adm = Symbol("p_adm", kPa, "допускаемое статическое давление", "allowable static pressure")

# Base
l = Symbol("l", m, "длина подошвы в плоскости колебаний", "length of the base in the plane of vibration")
b = Symbol("b", m, "ширина подошвы", "width of the base")
b_min = Symbol("b_min", m, "меньшая сторона подошвы", "shorter side of the base")
h_d = Symbol("h_d", m, "глубина заложения подошвы", "depth of the base")
F = Symbol("F", m**2, "площадь подошвы", "area of the base")
J = Symbol("J", m**4, "момент инерции площади подошвы", "second moment of area of the base")
J_psi = Symbol("J_psi", m**4, "полярный момент инерции площади подошвы", "polar moment of area of the base")

# Installation
g = Symbol("g", m / s**2, "ускорение силы тяжести", "acceleration of gravity")
Q = Symbol("Q", kN, "вес установки (фундамент, машина и засыпка)", "weight of the foundation, machine and backfill")
Q_tot = Symbol(
    "Q'", kN, "вес установки вместе с подвижными частями", "weight of the installation with its moving parts"
)
mass = Symbol("m", tonne, "масса установки", "mass of the installation")
x_c = Symbol("x_c", m, "смещение центра тяжести установки вдоль оси $x$", "offset of the centre of gravity along $x$")
y_c = Symbol("y_c", m, "смещение центра тяжести установки вдоль оси $y$", "offset of the centre of gravity along $y$")
h_2 = Symbol("h_2", m, "высота центра тяжести установки над подошвой", "height of the centre of gravity above the base")
H = Symbol("H", m, "высота фундамента", "height of the foundation")
h_1 = Symbol(
    "h_1",
    m,
    "расстояние от центра тяжести установки до верхней грани фундамента",
    "distance from the centre of gravity to the top face",
)
l_max = Symbol(
    "l_max",
    m,
    "расстояние от центра тяжести до наиболее удалённого подшипника",
    "distance from the centre of gravity to the farthest bearing",
)
theta = Symbol(
    "theta",
    tonne * m**2,
    "момент инерции массы установки относительно оси, проходящей через её центр тяжести",
    "mass moment of inertia of the installation about its centre of gravity",
)
theta_0 = Symbol(
    "theta_0",
    tonne * m**2,
    "момент инерции массы установки относительно оси, проходящей через центр тяжести подошвы",
    "mass moment of inertia of the installation about the centroid of the base",
)
theta_psi = Symbol(
    "theta_psi",
    tonne * m**2,
    "момент инерции массы установки относительно вертикальной оси",
    "mass moment of inertia of the installation about the vertical axis",
)
delta = Symbol("delta", ONE, "относительное смещение центра тяжести", "relative offset of the centre of gravity")
delta_adm = Symbol("delta_adm", ONE, "допускаемое относительное смещение", "allowable relative offset")

# One part of the installation
l_x = Symbol("l_x", m, "длина элемента", "length of the part")
l_y = Symbol("l_y", m, "ширина элемента", "width of the part")
l_z = Symbol("l_z", m, "высота элемента", "height of the part")
x_i = Symbol("x_i", m, "координата центра элемента по оси $x$", "$x$ of the centre of the part")
y_i = Symbol("y_i", m, "координата центра элемента по оси $y$", "$y$ of the centre of the part")
z_i = Symbol("z_i", m, "высота центра элемента над подошвой", "height of the centre of the part above the base")
gamma_i = Symbol("gamma_i", kN / m**3, "объёмный вес элемента", "unit weight of the part")
G_i = Symbol("G_i", kN, "заданный вес элемента", "given weight of the part")
Q_i = Symbol("Q_i", kN, "вес элемента", "weight of the part")
theta_i = Symbol("theta_i", tonne * m**2, "момент инерции массы элемента", "mass moment of inertia of the part")
theta_psi_i = Symbol(
    "theta_psi,i",
    tonne * m**2,
    "момент инерции массы элемента относительно вертикальной оси установки",
    "mass moment of inertia of the part about the vertical axis of the installation",
)

# Loads
omega = Symbol("omega", FREQUENCY, "рабочая круговая частота", "working circular frequency")
n = Symbol("n", rpm, "частота вращения", "speed of rotation")
P_x = Symbol("P_x", kN, "амплитуда горизонтальной силы", "amplitude of the horizontal force")
P_z = Symbol("P_z", kN, "амплитуда вертикальной силы", "amplitude of the vertical force")
z_P = Symbol("z_P", m, "высота линии действия силы над подошвой", "height of the line of the force above the base")
e_P = Symbol("e", m, "эксцентриситет вертикальной силы", "eccentricity of the vertical force")
M = Symbol(
    "M",
    kN * m,
    "амплитуда момента относительно центра тяжести установки",
    "amplitude of the moment about the centre of gravity",
)
P_d = Symbol(
    "P_d",
    kN,
    "расчётная динамическая нагрузка для расчёта на прочность",
    "design dynamic load for the strength of members",
)
n_f = Symbol("n_f", ONE, "коэффициент перегрузки", "load factor")
eta = Symbol("eta", ONE, "коэффициент динамичности", "dynamic factor")

# Stiffness, damping and frequencies
b_0 = Symbol("b_0", m**-1, "коэффициент, зависящий от вида грунта", "coefficient of the soil type")
C_z = Symbol("C_z", kN / m**3, "коэффициент упругого равномерного сжатия", "coefficient of elastic uniform compression")
C_phi = Symbol(
    "C_phi", kN / m**3, "коэффициент упругого неравномерного сжатия", "coefficient of elastic non-uniform compression"
)
C_x = Symbol("C_x", kN / m**3, "коэффициент упругого равномерного сдвига", "coefficient of elastic uniform shear")
C_psi = Symbol(
    "C_psi", kN / m**3, "коэффициент упругого неравномерного сдвига", "coefficient of elastic non-uniform shear"
)
K_x = Symbol(
    "K_x", kN / m, "коэффициент жёсткости основания при равномерном сдвиге", "horizontal stiffness of the base"
)
K_psi = Symbol(
    "K_psi", kN * m, "коэффициент жёсткости основания при неравномерном сдвиге", "twisting stiffness of the base"
)
K_z = Symbol("K_z", kN / m, "коэффициент жёсткости основания при равномерном сжатии", "vertical stiffness of the base")
K_phi = Symbol(
    "K_phi", kN * m, "коэффициент жёсткости основания при неравномерном сжатии", "rocking stiffness of the base"
)
K_phi_r = Symbol(
    "K'_phi", kN * m, "жёсткость при повороте с учётом веса установки", "rocking stiffness less the effect of weight"
)
xi_z = Symbol(
    "xi_z",
    ONE,
    "коэффициент относительного демпфирования вертикальных колебаний",
    "damping ratio of vertical vibration",
)
xi_phi = Symbol(
    "xi_phi", ONE, "коэффициент относительного демпфирования вращательных колебаний", "damping ratio of rocking"
)
xi_x = Symbol(
    "xi_x",
    ONE,
    "коэффициент относительного демпфирования горизонтальных колебаний",
    "damping ratio of horizontal vibration",
)
xi_psi = Symbol(
    "xi_psi",
    ONE,
    "коэффициент относительного демпфирования колебаний вокруг вертикальной оси",
    "damping ratio of twisting",
)
lambda_x = Symbol(
    "lambda_x",
    FREQUENCY,
    "круговая частота свободных горизонтальных колебаний",
    "natural circular frequency of horizontal vibration",
)
lambda_psi = Symbol(
    "lambda_psi",
    FREQUENCY,
    "круговая частота свободных колебаний вокруг вертикальной оси",
    "natural circular frequency of twisting",
)
lambda_1 = Symbol(
    "lambda_1",
    FREQUENCY,
    "первая главная круговая частота горизонтально-вращательных колебаний",
    "first natural circular frequency of sliding with rocking",
)
lambda_2 = Symbol(
    "lambda_2",
    FREQUENCY,
    "вторая главная круговая частота горизонтально-вращательных колебаний",
    "second natural circular frequency of sliding with rocking",
)
lambda_z = Symbol(
    "lambda_z",
    FREQUENCY,
    "круговая частота свободных вертикальных колебаний",
    "natural circular frequency of vertical vibration",
)
lambda_phi = Symbol(
    "lambda_phi",
    FREQUENCY,
    "круговая частота свободных вращательных колебаний",
    "natural circular frequency of rocking",
)
beta = Symbol("beta", ONE, "отношение моментов инерции массы", "ratio of the mass moments of inertia")

# Amplitudes
A_z = Symbol(
    "A_z",
    AMPLITUDE,
    "амплитуда вертикальных колебаний при центральном ударе",
    "amplitude of vertical vibration under a central blow",
)
A_t = Symbol("A_z", AMPLITUDE, "амплитуда поступательных вертикальных колебаний", "amplitude of vertical translation")
A_rot = Symbol("A'_z", AMPLITUDE, "амплитуда от поворота фундамента", "amplitude due to rocking")
A_x = Symbol(
    "A_x",
    AMPLITUDE,
    "амплитуда горизонтальных колебаний верхней грани фундамента",
    "horizontal amplitude of the top face",
)
A_psi = Symbol("A_psi", rad, "амплитуда угла поворота вокруг вертикальной оси", "amplitude of the angle of twist")
A_i = Symbol("A_i", AMPLITUDE, "амплитуда колебаний от одной машины", "amplitude due to one machine")
A_n = Symbol(
    "A_n", AMPLITUDE, "амплитуды колебаний от соседних фундаментов", "amplitudes due to neighbouring foundations"
)
A = Symbol("A", AMPLITUDE, "расчётная амплитуда колебаний фундамента", "design amplitude of the foundation")
A_sum = Symbol("A_sum", AMPLITUDE, "сумма амплитуд от всех машин", "sum of the amplitudes of all machines")
A_adm = Symbol("A_adm", AMPLITUDE, "предельно допускаемая амплитуда", "allowable amplitude")
k = Symbol("k", ONE, "коэффициент для группы однотипных машин", "factor for a group of like machines")
