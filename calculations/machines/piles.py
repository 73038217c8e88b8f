"""Vertical stiffness of a pile: an elastic bar on the springs of the soil at its side and under its tip."""

from collections.abc import Sequence

from calcnote.calculations.core import (
    DERIVED,
    ELEMENTARY,
    Amount,
    Calculation,
    Formula,
    Input,
    Sum,
    Symbol,
    Text,
    bad_value,
    compare,
    quantity,
    sqrt,
    tanh,
)
from calcnote.calculations.core.units import ONE, kN, kPa, m

from .norm import GUIDE

n_p = Symbol("n_p", ONE, "число свай", "number of piles")
F_p = Symbol("F_p", m**2, "площадь поперечного сечения сваи", "area of the section of a pile")
u = Symbol("u", m, "периметр сечения сваи", "perimeter of a pile")
E_p = Symbol("E_p", kPa, "модуль упругости материала сваи", "elastic modulus of a pile")
gamma_p = Symbol("gamma_p", kN / m**3, "объёмный вес материала сваи", "unit weight of a pile")
C_t = Symbol(
    "C_t",
    kN / m**3,
    "коэффициент упругого равномерного сжатия грунта под остриём",
    "coefficient of elastic compression of the soil under the tip",
)
t_i = Symbol("t_i", m, "толщина слоя", "thickness of the layer")
z_t = Symbol("z_t", m, "глубина кровли слоя от низа ростверка", "depth of the top of the layer below the cap")
z_b = Symbol("z_b", m, "глубина подошвы слоя от низа ростверка", "depth of the bottom of the layer below the cap")
c_i = Symbol(
    "c_i",
    kN / m**3,
    "упругое сопротивление грунта по боковой поверхности",
    "elastic resistance of the soil at the side",
)
L = Symbol("L", m, "глубина погружения сваи", "embedded length of a pile")
k_0 = Symbol("k_0", kN / m, "жёсткость грунта под остриём", "stiffness of the soil under the tip")
k_b = Symbol(
    "k_b", kN / m, "жёсткость нижележащей части сваи с грунтом", "stiffness of the pile and soil below the layer"
)
k_t = Symbol("k_t", kN / m, "жёсткость сваи на уровне кровли слоя", "stiffness of the pile at the top of the layer")
k_p = Symbol("k_p", kN / m, "вертикальная жёсткость одной сваи", "vertical stiffness of one pile")
alpha_i = Symbol(
    "alpha_i",
    m**-1,
    "показатель затухания перемещений по длине сваи",
    "rate at which displacement fades along the pile",
)
S_i = Symbol(
    "S_i", kN / m, "жёсткость бесконечно длинной сваи в этом грунте", "stiffness of an endless pile in this soil"
)
T_i = Symbol("T_i", ONE, "коэффициент влияния толщины слоя", "factor for the thickness of the layer")


class Piles(Input):
    count: int = quantity(n_p, usual=(2, 1000))
    area: float = quantity(F_p, usual=(0.005, 3))
    perimeter: float = quantity(u, usual=(0.4, 7))
    elastic_modulus: float = quantity(E_p, usual=(5e6, 2.2e8))
    unit_weight: float = quantity(gamma_p, "2.5 tf/m^3", usual=(4, 80))


class Layer(Input):
    thickness: float | None = quantity(t_i, None, usual=(0.1, 40))
    bottom: float | None = quantity(z_b, None, usual=(0.1, 60))
    side_stiffness: float = quantity(c_i, usual=(1000, 150_000))

    def verify(self) -> None:
        if self.bottom is None:
            self.need("thickness")
        elif self.thickness is not None:
            raise bad_value(
                Text("задайте что-то одно: thickness или bottom", "give either thickness or bottom"), "bottom"
            )


_BAR = GUIDE.addition("pile-bar", DERIVED)

UNDER_TIP = Formula(k_0, C_t * F_p, _BAR)
THICKNESS = Formula(t_i, z_b - z_t, ELEMENTARY)
THROUGH_LAYER = (
    Formula(alpha_i, sqrt(c_i * u / (E_p * F_p)), _BAR),
    Formula(S_i, E_p * F_p * alpha_i, _BAR),
    Formula(T_i, tanh(alpha_i * t_i), _BAR),
    Formula(k_t, S_i * (S_i * T_i + k_b) / (S_i + k_b * T_i), _BAR),
)
AT_HEAD = Formula(k_p, k_t, _BAR)
LENGTH = Formula(L, Sum(t_i), ELEMENTARY)


def boundaries(layers: Sequence[Layer]) -> list[float]:
    """Depths below the cap, from 0 to the tip."""
    depths = [0.0]
    for index, layer in enumerate(layers):
        bottom = layer.bottom or depths[-1] + layer.need("thickness")
        if compare(bottom, "<=", depths[-1]):
            message = Text(
                "подошва слоя должна лежать ниже его кровли ({top}); слои перечисляются сверху вниз",
                "the bottom of the layer must lie below its top ({top}); layers are listed from the top down",
            )
            raise bad_value(
                message(top=Amount(depths[-1], m)), "layers", index, "bottom" if layer.bottom else "thickness"
            )
        depths.append(bottom)
    return depths


def find_stiffness(calc: Calculation, layers: Sequence[Layer]) -> None:
    calc.section(Text("Жёсткость одной сваи", "Stiffness of one pile"))
    below = calc.compute(UNDER_TIP)
    calc.say(
        Text(
            "Жёсткость пересчитывается послойно, от острия вверх. Для нижнего слоя $k_b$ = $k_0$; для каждого "
            "следующего $k_b$ равна жёсткости $k_t$, найденной на кровле предыдущего",
            "The stiffness is carried up from the tip, layer by layer. For the lowest layer $k_b$ = $k_0$; for each "
            "next one $k_b$ is the $k_t$ found at the top of the last",
        )
    )
    title = Text("Жёсткость сваи по слоям, снизу вверх", "Stiffness of the pile by layers, from the tip up")
    rows = calc.repeat("layers", title, Text("Слой", "Layer"), t_i, alpha_i, S_i, T_i, k_b, k_t)
    tops = boundaries(layers)
    for index in reversed(range(len(layers))):
        row = rows.add(index + 1)
        row.given(layers[index], "layers", index)
        row.put({z_t: tops[index], k_b: below})
        if t_i not in row:
            row.compute(THICKNESS)
        row.compute_all(*THROUGH_LAYER)
        below = row[k_t]
    rows[-1].export(k_t)
    calc.compute(
        AT_HEAD,
        lead=Text(
            "Жёсткость сваи равна её значению на кровле верхнего слоя",
            "The stiffness of the pile is that at the top of the top layer",
        ),
    )
    calc.compute(LENGTH, rows[::-1])
