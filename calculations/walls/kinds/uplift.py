"""Water pressure on the base: on rock, with a drain or a curtain; on soil, along the underground contour."""

import math
from functools import partial
from itertools import pairwise

from calcnote.calculations.core import (
    ELEMENTARY,
    POSITIVE,
    Calculation,
    Check,
    Formula,
    Input,
    Kind,
    Sum,
    Symbol,
    Text,
    bad_value,
    entry,
    out_of_range,
    quantity,
    sqrt,
)
from calcnote.calculations.core.drawing import Point
from calcnote.calculations.core.units import ONE, m
from calcnote.calculations.soils import Soil

from .. import inputs, uplift
from ..figures.diagrams import DIAGRAM_IN
from ..figures.seepage import contour_scheme, rock_scheme, uplift_diagram
from ..foundation import ONLY_ON_ROCK
from ..geometry import NEAR, cleaned
from ..inputs import Vertex
from ..norm import SNIP
from ..symbols import FORCE, B, U, gamma_w, h_b, h_f, x_U
from ..uplift import ON_SOIL, H_min, H_w, M_Uj, Relief, U_b, U_j, U_s, u_1, u_2, x_a, x_b

y_a = Symbol("y_a", m, "высота начала участка", "level of the start of the segment")
y_b = Symbol("y_b", m, "высота конца участка", "level of the end of the segment")
l_j = Symbol("l_j", m, "длина участка", "length of the segment")
s_a = Symbol("s_a", m, "развёрнутая длина контура до начала участка", "developed length up to its start")
s_b = Symbol("s_b", m, "развёрнутая длина контура до конца участка", "developed length up to its end")
L_c = Symbol("L_c", m, "развёрнутая длина подземного контура", "developed length of the underground contour")
U_bj = Symbol("U_b,j", FORCE, "взвешивающее противодавление на участке", "buoyant uplift on the segment")
J = Symbol("J", ONE, "средний градиент напора", "mean hydraulic gradient")
J_adm = Symbol("J_adm", ONE, "допускаемый средний градиент напора", "allowable mean gradient")

SEGMENT_LENGTH = Formula(l_j, sqrt((x_b - x_a) ** 2 + (y_b - y_a) ** 2), ELEMENTARY)
DEVELOPED_LENGTH = Formula(L_c, Sum(l_j), ON_SOIL)
GRADIENT = Formula(J, H_w / L_c, ON_SOIL)
ON_CONTOUR = Formula(u_1, gamma_w * (h_f + (h_b - h_f) * s_a / L_c - y_a), ON_SOIL)
BUOYANT_ON_SEGMENT = Formula(U_bj, gamma_w * (H_min - (y_a + y_b) / 2) * (x_b - x_a), ON_SOIL)
BUOYANT = Formula(U_b, Sum(U_bj), ON_SOIL)
SEEPAGE = Formula(U_s, U - U_b, ON_SOIL)

GRADIENT_CHECK = Check(
    "gradient", Text("Средний градиент напора", "Mean hydraulic gradient"), J <= J_adm, SNIP.convention("gradient")
)


class Uplift(Input):
    soil: Soil = entry("грунт основания", "foundation soil")
    structure_class: int | None = inputs.structure_class(None)
    water_back: float = inputs.distance(h_b, "0 m")
    water_front: float = inputs.distance(h_f, "0 m")
    water_unit_weight: float = inputs.water_unit_weight()
    width: float | None = inputs.size(B, None)
    area_factor: float = uplift.area_factor()
    uplift_relief: Relief | None = entry("снижение противодавления", "relief of the uplift", None)
    contour: list[Vertex] | None = entry("подземный контур", "underground contour", None)
    allowable_gradient: float | None = quantity(J_adm, None, POSITIVE, usual=(0.05, 3))

    def verify(self) -> None:
        inputs.refuse_peat(self.soil)
        if self.soil is not Soil.rock:
            self._verify_on_soil()
            return
        uplift.limit_relief(self.uplift_relief, self.need("width"))
        for key in ("contour", "allowable_gradient"):
            if getattr(self, key) is not None:
                raise bad_value(
                    Text("этот ключ относится только к нескальному основанию", "this key is only for soil"), key
                )

    def _verify_on_soil(self) -> None:
        if self.uplift_relief or self.area_factor != 1:
            raise bad_value(ONLY_ON_ROCK, "uplift_relief" if self.uplift_relief else "area_factor")
        if self.need("structure_class") <= 2:
            message = Text(
                "линейная эпюра напоров допускается только для стен III и IV классов; нужен фильтрационный расчёт",
                "a linear fall of the head is allowed only for classes III and IV; a seepage analysis is needed",
            )
            raise out_of_range(message, ON_SOIL, "structure_class")
        contour: list[Vertex] = self.need("contour")
        inputs.limit_length(contour, "contour", least=2)
        if contour[-1].offset < contour[0].offset + 1e-3:
            message = Text(
                "контур задаётся от лицевой стороны к тыловой", "the contour runs from the front to the back"
            )
            raise bad_value(message, "contour")
        for index, point in enumerate(contour):
            if point.level > min(self.water_back, self.water_front) + NEAR:
                message = Text(
                    "точка контура выше нижнего уровня воды; оставьте только затопленную часть контура",
                    "the point is above the lower water level; give only the submerged part of the contour",
                )
                raise out_of_range(message, ON_SOIL, "contour", index, "level")


def calculate(calc: Calculation, data: Uplift) -> None:
    title = Text("Подземный контур и уровни воды", "Underground contour and water levels")
    if data.contour:
        contour = inputs.points_of(data.contour)
        calc.scheme(title, partial(contour_scheme, calc, contour, data.soil))
        diagram = _on_soil(calc, contour)
    else:
        calc.scheme(title, partial(rock_scheme, calc, data.uplift_relief))
        calc.section(uplift.TITLE)
        diagram = uplift.on_rock(calc, data.uplift_relief)
    if calc[U] > 0:
        calc.figure(
            Text("Эпюра противодавления", "Diagram of the uplift pressure"),
            partial(uplift_diagram, calc, diagram),
            DIAGRAM_IN,
        )


def _on_soil(calc: Calculation, contour: list[Point]) -> list[Point]:
    calc.section(Text("Развёрнутая длина контура и градиент напора", "Developed length and gradient"))
    segments = [(start, end) for start, end in pairwise(contour) if math.dist(start, end) > NEAR]
    title = Text("Участки подземного контура", "Segments of the underground contour")
    lengths = calc.repeat("contour", title, uplift.SEGMENT, x_a, y_a, x_b, y_b, l_j)
    for start, end in segments:
        row = lengths.add()
        row.put({x_a: start[0], y_a: start[1], x_b: end[0], y_b: end[1]})
        row.compute(SEGMENT_LENGTH)
    calc.compute(DEVELOPED_LENGTH, lengths)
    calc.compute_all(uplift.LOWER_LEVEL, uplift.HEAD, GRADIENT)
    if J_adm in calc:
        calc.check(GRADIENT_CHECK)

    calc.section(uplift.TITLE)
    calc.say(
        Text("Вертикальные участки контура вертикальной силы не дают", "Vertical segments carry no vertical force")
    )
    rows = calc.repeat("seepage", uplift.TABLE, uplift.SEGMENT, s_a, s_b, u_1, u_2, U_j, U_bj, M_Uj)
    developed, diagram = 0.0, []
    for segment in lengths:
        if cleaned(segment[x_b] - segment[x_a]):
            row = rows.add(segment.label)
            row.put({symbol: segment[symbol] for symbol in (x_a, y_a, x_b, y_b)})
            row.put({s_a: developed, s_b: developed + segment[l_j]})
            row.compute_all(ON_CONTOUR, ON_CONTOUR.of({u_1: u_2, s_a: s_b, y_a: y_b}))
            row.compute_all(uplift.ON_SEGMENT, BUOYANT_ON_SEGMENT, uplift.SEGMENT_MOMENT)
            diagram += [(row[x_a], row[u_1]), (row[x_b], row[u_2])]
        developed += segment[l_j]
    calc.compute(uplift.SUMMED, rows)
    calc.compute(BUOYANT, rows)
    calc.compute(SEEPAGE)
    if calc[U]:
        calc.compute(uplift.OFFSET, rows)
    return diagram


KIND = Kind(
    title=Text("Противодавление на подошву стены", "Uplift on the base of a wall"),
    task=Text(
        "Определяются взвешивающее и фильтрационное противодавление на подошву подпорной стены и точка приложения их "
        "равнодействующей.",
        "The buoyant and seepage uplift on the base of a retaining wall are found, with the point at which their "
        "resultant acts.",
    ),
    premises=Text(
        "Фильтрация плоская и установившаяся; расчёт ведётся на 1 м длины стены. Ось $x$ направлена от лицевого ребра "
        "в сторону засыпки, ось $y$ — вверх; уровни воды отсчитываются от $y$ = 0.",
        "Seepage is plane and steady; the wall is calculated per metre. $x$ runs from the toe towards the backfill "
        "and $y$ upwards; water levels are heights above $y$ = 0.",
    ),
    norm=SNIP,
    input=Uplift,
    procedure=calculate,
    results={"uplift": U, "uplift_buoyant": U_b, "uplift_seepage": U_s, "uplift_offset": x_U, "mean_gradient": J},
    checks=(GRADIENT_CHECK,),
    headline=(U, U_b, U_s, x_U),
)
