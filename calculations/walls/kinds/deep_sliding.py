"""Deep sliding of a wall on a layered foundation, from the resultants on its base."""

from functools import partial

from calcnote.calculations.core import (
    POSITIVE,
    REQUIRED,
    Calculation,
    Input,
    Kind,
    Text,
    compare,
    entry,
    out_of_range,
    quantity,
)
from calcnote.calculations.slip_circles import Stratum

from .. import deep, inputs
from .. import symbols as s
from ..figures.foundation import loaded_foundation
from ..inputs import Combination
from ..norm import SNIP


class BaseLayer(inputs.Layer):
    unit_weight: float = inputs.weight(s.gamma)
    friction_angle: float = quantity(s.phi, range=inputs.FRICTION)
    cohesion: float = inputs.stress(s.c, usual=300)


class DeepSliding(Input):
    structure_class: int = inputs.structure_class()
    combination: Combination = entry("сочетание нагрузок", "load combination", "basic")
    width: float = inputs.size(s.B)
    axial_force: float = inputs.force(s.N, REQUIRED, POSITIVE)
    eccentricity: float = inputs.coordinate(s.e, "0 m")
    shear: float = inputs.force(s.T)
    back_overburden: float = inputs.stress(deep.Q_b, usual=1000)
    front_overburden: float = inputs.stress(s.Q_0)
    water_back: float = inputs.distance(s.h_b, "0 m")
    water_front: float = inputs.distance(s.h_f, "0 m")
    water_unit_weight: float = inputs.water_unit_weight()
    layers: list[BaseLayer] = entry("слои основания", "layers of the foundation")

    def verify(self) -> None:
        if compare(abs(self.eccentricity), ">=", self.width / 2):
            raise out_of_range(inputs.OUTSIDE_THE_BASE, None, "eccentricity")
        if inputs.depths_of(self.layers)[-1][1] < self.width / 1000:
            message = Text("слои слишком тонки для окружности скольжения", "the layers are too thin for a slip circle")
            raise out_of_range(message, deep.METHOD, "layers")


def calculate(calc: Calculation, data: DeepSliding) -> None:
    strata = [
        Stratum(
            -bottom, own.unit_weight, own.friction_angle, own.cohesion, fill=own.hatch(own.cohesion > 0), name=number
        )
        for number, (own, (_, bottom)) in enumerate(zip(data.layers, inputs.depths_of(data.layers), strict=True), 1)
    ]
    calc.section(Text("Глубинный сдвиг", "Deep sliding"))
    deep.check_deep_sliding(calc, strata, data.combination)
    draw = partial(
        loaded_foundation, calc, deep.section_of(calc, strata).loads, data.layers, [own.cohesion > 0 for own in strata]
    )
    calc.scheme(Text("Основание и нагрузки на него", "The foundation and its loads"), draw)
    if len(strata) > 1:
        calc.warn(
            Text(
                "Окружности не выявляют сдвига по тонкой слабой прослойке: в пробных расчётах с прослойкой 0,2 м "
                "завышение коэффициента запаса достигало 50 %. Такую плоскость проверяют отдельно на плоский сдвиг",
                "Circles miss sliding along a thin weak seam: in trials with one 0.2 m thick the factor was up to "
                "50 % too high. Check such a plane for plane sliding",
            ),
            deep.METHOD,
        )


KIND = Kind(
    title=Text("Устойчивость стены на глубинный сдвиг", "Deep sliding of a wall"),
    task=Text(
        "Проверяется устойчивость подпорной стены вместе с частью нескального основания на сдвиг по "
        "круглоцилиндрической поверхности.",
        "A retaining wall, with a part of its soil foundation, is checked for sliding on a circular surface.",
    ),
    premises=Text(
        "Расчёт ведётся на 1 м длины стены. Всё, что выше подошвы, заменено нагрузками; грунт под последним слоем "
        "принят скальным. Для затопленных слоёв задаётся объёмный вес во взвешенном состоянии. Ось $x$ направлена от "
        "лицевого ребра в сторону засыпки; сила $T$ и эксцентриситет положительны в лицевую сторону.",
        "The wall is calculated per metre. All above the base is taken as load, and the ground under the last layer "
        "as rock. A flooded layer is given its submerged unit weight. $x$ runs from the toe towards the backfill; the "
        "force $T$ and the eccentricity are positive towards the front.",
    ),
    norm=SNIP,
    input=DeepSliding,
    procedure=calculate,
    results={"deep_factor": deep.k_d},
    checks=(deep.DEEP_SLIDING,),
)
