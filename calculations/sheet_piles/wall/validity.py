"""Where the method applies, and what a reader of its results must be told."""

from itertools import groupby

from calcnote.calculations.core import (
    DERIVED,
    ELEMENTARY,
    READ,
    RECALLED,
    Amount,
    Calculation,
    Formula,
    Number,
    Text,
    compare,
    out_of_range,
    tan,
)
from calcnote.calculations.core.units import deg, m

from .. import symbols as s
from ..norm import ODM
from . import symbols as w
from .inputs import Abutment, Mesh, StructureClass, Wall

GROUND = ODM.clause("9.7", READ)
_SCOPE, _HEIGHTS = ODM.clause("5.2", READ), ODM.clause("7.1", READ)
_THICKEST_WEAK = 1.5

FILL_HEIGHT = Formula(w.h_f, w.h_0 + s.h, ELEMENTARY)
FREE_HEIGHT = Formula(w.h_c, 2 * s.c_bI / (s.gamma_a * tan(Number(45, deg) - s.phi_bI / 2)), ODM.formula("2", DERIVED))

_CLASS = Text("ОДМ не распространяется на сооружения класса КС-3", "the ODM does not cover structures of class KS-3")
_EARTHQUAKE = Text(
    "ОДМ не распространяется на площадки сейсмичностью более 9 баллов",
    "the ODM does not cover sites of intensity over 9",
)
_UNSTABLE = Text(
    "структурно-неустойчивые и текучие грунты в основании не допускаются",
    "unstable or fluid soil is not allowed in the ground",
)
_WEAK = Text(
    "прослойка слабых грунтов толщиной {thickness} в основании не допускается: предел — 1,5 м",
    "a band of weak soil {thickness} thick is not allowed in the ground: the limit is 1.5 m",
)
_TOO_HIGH = Text(
    "высота больше допустимой: 8 м, с армогрунтом (reinforced_zone) — 10 м, для выемки в связном грунте — 12 м",
    "the wall is too high: the limit is 8 m, or 10 m with a reinforced_zone, or 12 m for a cut in cohesive soil",
)


def require_site(wall: Wall) -> None:
    if wall.structure_class is StructureClass.ks_3:
        raise out_of_range(_CLASS, _SCOPE, "structure_class")
    if wall.seismic_intensity > 9:
        raise out_of_range(_EARTHQUAKE, _SCOPE, "seismic_intensity")
    for index, layer in enumerate(wall.layers):
        if layer.unstable:
            raise out_of_range(_UNSTABLE, GROUND, "layers", index, "unstable")
    for weak, run in groupby(enumerate(wall.layers), key=lambda item: item[1].weak):
        band = list(run)
        thickness = sum(layer.thickness for _, layer in band)
        if weak and compare(thickness, ">", _THICKEST_WEAK):
            raise out_of_range(_WEAK(thickness=Amount(thickness, m)), GROUND, "layers", band[0][0], "weak")


def require_height(calc: Calculation, ultimate: Calculation, wall: Wall) -> None:
    """`ultimate` is the part of `calc` that holds the design values of the retained soil."""
    calc.section(Text("Условия применения", "Conditions of use"))
    if wall.head:
        calc.compute(FILL_HEIGHT)
    if wall.retained.cut:
        ultimate.compute(FREE_HEIGHT)
        ultimate.export(w.h_c)
    height = w.h_f if wall.head else s.h
    if compare(calc[height], "<=", 8):
        limit, allowed = 8, Text("высота допустима для однорядной стенки", "a single row may be this high")
    elif wall.reinforced_zone and (compare(calc[height], "<=", 10) or not wall.retained.cut):
        limit, allowed = (
            10,
            Text("высота допустима для стенки с армогрунтом", "a wall with reinforced soil may be this high"),
        )
    elif wall.retained.cut:
        limit, allowed = (
            12,
            Text("высота допустима для выемки в связном грунте", "a cut in cohesive soil may be this high"),
        )
    else:
        limit, allowed = 8, _TOO_HIGH
    calc.require(height <= Number(limit, m), _HEIGHTS, "height", allowed, _TOO_HIGH, "height")
    if limit == 12:
        calc.require(
            w.h_c >= s.h / 2,
            _HEIGHTS,
            "cohesive-cut",
            Text(
                "сцепление удерживает не менее половины высоты выемки",
                "cohesion holds at least half the height of the cut",
            ),
            Text(
                "для выемки такой высоты сцепление должно удерживать не менее половины её грани",
                "in a cut this high, cohesion must hold at least half the face",
            ),
            "height",
        )
    calc.say(
        Text(
            "По исходным данным в основании нет структурно-неустойчивых и текучих грунтов и прослоек слабых грунтов "
            "толще 1,5 м",
            "By the input, the ground has no unstable or fluid soil and no band of weak soil over 1.5 m thick",
        ),
        GROUND,
    )


_SEISMIC = Text(
    "Сейсмичность площадки 7 баллов и более: сейсмостойкость не проверена, нужен расчёт по СП\u00a014.13330.",
    "The site's intensity is 7 or more: the seismic design is not verified, and must follow SP\u00a014.13330.",
)
_COARSE = Text(
    "Крупная разбивка отвечает п.\u00a0В4.1 и служит для сравнения с примерами ОДМ, но может занизить момент на 13 %, "
    "перемещение на 10 % и завысить длину защемлённой части на величину до 4 м.",
    "The coarse mesh meets clause\u00a0В4.1 and serves to compare with the ODM's examples, but can understate the "
    "moment by 13 % and the displacement by 10 %, and overstate the fixed length by up to 4 m.",
)
_NO_LOAD_BELOW = Text(
    "По ОДМ к защемлённой части активное давление не прикладывается: грунт за стенкой входит здесь только в предельную "
    "нагрузку. Если приложить и его, перемещение обычно возрастает в 1,2 раза (у одной стенки из двадцати — в 1,8 раза "
    "и более), а момент обычно не меняется (у одной из двадцати возрастает на 16 % и более, в худшем случае на 57 %).",
    "The ODM puts no active pressure on the fixed part, where the retained soil acts only through the limit load. With "
    "that pressure added, a wall typically moves 1.2 times as far (one in twenty: 1.8 times or more), and its moment "
    "is typically unchanged (one in twenty: 16 % higher or more; at worst 57 %).",
)
_CONTINUUM = Text(
    "Устой с совмещёнными функциями рекомендуется рассчитать также методом конечных элементов с "
    "моделью сплошной среды.",
    "For an abutment that also carries the span, a continuum finite-element analysis is recommended as well.",
)
_LONE_PIPES = Text(
    "Шаг труб больше трёх диаметров. Предельная нагрузка найдена как для сплошной стенки, тогда как отдельная труба "
    "вовлекает грунт на ширине около трёх диаметров; сопротивление грунта может быть завышено в {times} раза.",
    "The pipes stand over three diameters apart. The limit load is that of a continuous wall, while a lone pipe "
    "mobilises about three diameters of soil; the resistance may be overstated {times} times.",
)
_REINFORCED_SOIL = Text(
    "Армогрунт считается самонесущим; его собственный расчёт в эту проверку не входит.",
    "The reinforced soil is taken to stand by itself; its own design is not verified here.",
)
_STABILITY = Text(
    "Общая устойчивость сооружения вместе с массивом грунта проверяется отдельным расчётом.",
    "The overall stability of the structure and the soil mass needs a calculation of its own.",
)
_BEARING = Text(
    "Стенка несёт вертикальную нагрузку: несущая способность свай по грунту проверяется отдельным расчётом.",
    "The wall carries vertical load: the vertical capacity of the piles needs a calculation of its own.",
)


def warn(calc: Calculation, wall: Wall) -> None:
    carries_span = isinstance(wall, Abutment) and any(case.axial_force for case in wall.cases)
    if wall.seismic_intensity > 6:
        calc.warn(_SEISMIC, ODM.clause("9.10", READ))
    if wall.mesh is Mesh.coarse:
        calc.warn(_COARSE, ODM.addition("coarse-mesh-error", DERIVED))
    calc.warn(_NO_LOAD_BELOW, ODM.addition("fixed-part-pressure", DERIVED))
    if carries_span:
        calc.warn(_CONTINUUM, ODM.clause("9.1", READ))
    if compare(times := calc[s.b] / (3 * calc[s.D]), ">", 1):
        calc.warn(_LONE_PIPES(times=Amount(times, digits=3)), ODM.addition("lone-pipe-width", RECALLED))
    if wall.reinforced_zone:
        calc.warn(_REINFORCED_SOIL, ODM.clause("7.2", READ))
    calc.warn(_STABILITY, ODM.clause("Г.5", READ))
    if carries_span or any(anchor.inclination for anchor in wall.anchors):
        calc.warn(_BEARING, ODM.clause("В5.7", READ))
