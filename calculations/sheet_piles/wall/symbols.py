"""Symbols of the wall's model and of its checks."""

from calcnote.calculations.core import Symbol
from calcnote.calculations.core.units import ONE, deg, kN, kPa, m, mm, rad

from ..symbols import LINE_FORCE, LINE_MOMENT

# Input
h_0 = Symbol(
    "h_0",
    m,
    "высота оголовка от верха ШТС до низа переходной плиты",
    "height of the head, from the top of the piles to the approach slab",
)
l_pp = Symbol("l_pp", m, "длина переходной плиты", "length of the approach slab")
K_NK = Symbol("K_NK", ONE, "класс нагрузки НК", "class of the heavy-vehicle load")
P = Symbol("P", LINE_FORCE, "вертикальная сила на верхе стенки", "vertical force on the top")
H = Symbol("H", LINE_FORCE, "горизонтальная сила на верхе стенки", "horizontal force on the top")
M_0 = Symbol("M_0", LINE_MOMENT, "момент на верхе стенки", "moment on the top")
z_rt = Symbol(
    "z_r,1", m, "глубина верха армогрунта от верха засыпки", "top of the reinforced soil below the top of the fill"
)
z_rb = Symbol(
    "z_r,2", m, "глубина низа армогрунта от верха засыпки", "bottom of the reinforced soil below the top of the fill"
)
J = Symbol("J", ONE, "сейсмичность площадки в баллах", "seismic intensity of the site")

# Anchors
z_an = Symbol("z_an", m, "глубина анкера от верха стенки", "depth of the anchor below the top of the wall")
s_an = Symbol("s_an", m, "шаг анкеров вдоль стенки", "spacing of the anchors along the wall")
alpha = Symbol("alpha", deg, "наклон анкера к горизонту", "inclination of the anchor below the horizontal")
EA = Symbol("EA", kN, "продольная жёсткость тяги", "axial stiffness of one tie")
l_an = Symbol("l_an", m, "свободная длина тяги", "free length of the tie")
F_d = Symbol("F_an,d", kN, "расчётная несущая способность анкера", "design resistance of one anchor")
k_an = Symbol(
    "k_an",
    kN / m**2,
    "горизонтальная жёсткость яруса анкеров на 1 м стенки",
    "horizontal stiffness of the anchors per metre of wall",
)
R_an = Symbol("R_an", LINE_FORCE, "горизонтальная реакция яруса анкеров", "horizontal reaction of a row of anchors")
F_an = Symbol("F_an", kN, "усилие в одном анкере", "force in one anchor")
F_max = Symbol("F_an,max", kN, "наибольшее усилие в анкере", "greatest force in an anchor")
V_an = Symbol(
    "V_an", LINE_FORCE, "вертикальная сила от анкеров выше сечения", "vertical force from the anchors above the section"
)

# A node
z = Symbol("z", m, "глубина от верха стенки", "depth below the top of the wall")
z_0 = Symbol("z_0", m, "глубина от планировочной поверхности", "depth below the front ground")
z_pp = Symbol("z_pp", m, "глубина от низа переходной плиты", "depth below the approach slab")
t_e = Symbol("t_e", m, "длина участка, отнесённого к узлу", "length of the node's segment")
t_j = Symbol("t_j", m, "часть участка в пределах слоя", "part of the segment within a layer")
K_j = Symbol("K_j", kN / m**4, "коэффициент пропорциональности слоя", "subgrade coefficient of a layer")
gamma_d = Symbol(
    "gamma_d", ONE, "коэффициент условий работы разреженного ряда труб", "service factor for the spacing of the pipes"
)
lambda_b = Symbol(
    "lambda_a,b",
    ONE,
    "коэффициент активного давления грунта за стенкой",
    "coefficient of active pressure of the retained soil",
)
p_14 = Symbol(
    "p_14",
    kPa,
    "вертикальное давление от нагрузки Н14 на переходной плите",
    "vertical pressure due to load H14 on the approach slab",
)
p_pp = Symbol(
    "p_pp",
    kPa,
    "вертикальное давление от нагрузки на переходной плите",
    "vertical pressure due to the load on the approach slab",
)
F_a = Symbol("F_a", LINE_FORCE, "узловая сила активного давления", "nodal force of active pressure")
P_lim = Symbol("P_lim", LINE_FORCE, "предельная погонная нагрузка на основание", "limit load on the ground")
P_first = Symbol(
    "P_lim,1", LINE_FORCE, "предельная нагрузка на основание в верхнем узле", "limit load at the top embedded node"
)
P_last = Symbol(
    "P_lim,n", LINE_FORCE, "предельная нагрузка на основание в нижнем узле", "limit load at the bottom node"
)
B = Symbol("B_z", kN / m, "жёсткость пружины в узле", "stiffness of the node's spring")
y = Symbol("y", mm, "горизонтальное перемещение", "horizontal displacement")
P_z = Symbol("P_z", LINE_FORCE, "погонная нагрузка на основание", "load on the ground")
P_toe = Symbol(
    "P_z,n", LINE_FORCE, "погонная нагрузка на основание в нижнем узле", "load on the ground at the bottom node"
)

# The wall under one combination
E_a = Symbol(
    "E_a", LINE_FORCE, "равнодействующая расчётного активного давления", "resultant of the design active pressure"
)
E_an = Symbol(
    "E_a,n",
    LINE_FORCE,
    "равнодействующая нормативного активного давления",
    "resultant of the characteristic active pressure",
)
M_a = Symbol(
    "M_a",
    LINE_MOMENT,
    "момент активного давления относительно планировочной поверхности",
    "moment of the active pressure about the front ground",
)
n_it = Symbol("n_it", ONE, "число шагов расчёта", "number of steps")
n_lim = Symbol("n_lim", ONE, "число узлов в предельном состоянии", "number of yielded nodes")
n_new = Symbol(
    "n_new", ONE, "число узлов, где предельная нагрузка превышена", "number of nodes that exceed the limit load"
)
n_s = Symbol("n_s", ONE, "число оставшихся пружин", "number of springs left")
y_0 = Symbol("y_0", mm, "перемещение верха стенки", "displacement of the top")
psi_0 = Symbol("psi_0", rad, "угол поворота верха стенки", "rotation of the top")
z_fix = Symbol(
    "z_fix",
    m,
    "глубина границы защемлённой части от планировочной поверхности",
    "depth of the top of the fixed part below the front ground",
)
R_f = Symbol("R_f", LINE_FORCE, "сумма сил грунта на переднюю грань", "total force of the ground on the front face")
R_r = Symbol(
    "R_r", LINE_FORCE, "сумма сил грунта основания на заднюю грань", "total force of the ground on the back face"
)
R_t = Symbol("R_t", LINE_FORCE, "сумма реакций анкеров", "total reaction of the anchors")
M_f = Symbol(
    "M_f",
    LINE_MOMENT,
    "момент сил на переднюю грань относительно низа стенки",
    "moment of the forces on the front face about the toe",
)
M_r = Symbol("M_r", LINE_MOMENT, "то же для сил на заднюю грань", "the same for the back face")
M_t = Symbol("M_t", LINE_MOMENT, "то же для анкеров", "the same for the anchors")

# Checks
h_f = Symbol("h_f", m, "высота насыпи за устоем", "height of the fill behind the abutment")
h_c = Symbol(
    "h_c",
    m,
    "высота грани выемки, свободной от активного давления",
    "height of the cut that is free of active pressure",
)
n_min = Symbol("n_s,min", ONE, "наименьшее число оставшихся пружин", "least number of springs left")
L_I = Symbol(
    "L_fix,I", m, "длина защемлённой части по первой группе предельных состояний", "fixed length in the ultimate state"
)
L_II = Symbol(
    "L_fix,II",
    m,
    "длина защемлённой части по второй группе предельных состояний",
    "fixed length in the serviceability state",
)
L_req_I = Symbol(
    "L_min,I", m, "требуемая длина защемлённой части по первой группе", "fixed length required in the ultimate state"
)
L_req_II = Symbol(
    "L_min,II",
    m,
    "требуемая длина защемлённой части по второй группе",
    "fixed length required in the serviceability state",
)
u = Symbol("u", mm, "перемещение верха стенки от нормативных нагрузок", "displacement of the top under service loads")
u_lim = Symbol("u_lim", mm, "предельное перемещение верха стенки", "limit on the displacement of the top")
p_pr = Symbol("p_p,r", kPa, "пассивное давление на заднюю грань", "passive pressure on the back face")
p_af = Symbol("p_a,f", kPa, "активное давление на переднюю грань", "active pressure on the front face")
P_r = Symbol("P_r", LINE_FORCE, "нагрузка на грунт за стенкой", "load on the ground behind the wall")
P_r_lim = Symbol(
    "P_r,lim", LINE_FORCE, "предельная нагрузка на грунт за стенкой", "limit load on the ground behind the wall"
)
M_max = Symbol("M_max", LINE_MOMENT, "наибольший по модулю изгибающий момент", "greatest bending moment")
Q_max = Symbol("Q_max", LINE_FORCE, "наибольшая по модулю поперечная сила", "greatest shear force")
