"""A fill that keeps the seasonal thaw out of ice-rich ground (8.2, 8.3)."""

from functools import partial

from calcnote.calculations.core import (
    NOT_NEGATIVE,
    READ,
    RECALLED,
    Calculation,
    Check,
    Formula,
    Input,
    Kind,
    Number,
    Symbol,
    Text,
    aside,
    entry,
    quantity,
)
from calcnote.calculations.core.drawing import Drawing, View, bare
from calcnote.calculations.core.units import ONE, System, m
from calcnote.calculations.soils import Soil

from ..norm import SP25
from ..symbols import d_th_n
from ..thermal import keys

d_allowed = Symbol(
    "d'_th",
    m,
    "допустимая глубина оттаивания природного грунта под подсыпкой",
    "thaw allowed in the natural soil under the fill",
)
d_fill = Symbol(
    "d_ths,n", m, "нормативная глубина сезонного оттаивания грунта подсыпки", "normative seasonal thaw of the fill soil"
)
h_s = Symbol("h_s", m, "толщина подсыпки", "thickness of the fill")
h_req = Symbol("h_s,req", m, "требуемая толщина подсыпки", "required thickness of the fill")
b_s = Symbol("b_s", m, "расстояние от цоколя до бровки", "distance from the plinth to the crest")
slope = Symbol("m", ONE, "заложение откоса на единицу высоты", "run of the slope per unit rise")
slope_min = Symbol("m_min", ONE, "наименьшее заложение откоса", "least run of the slope")


class Site(Input):
    thaw_depth: float = keys.thaw_depth()


class Limits(Input):
    thaw_depth: float = quantity(d_allowed, range=NOT_NEGATIVE, usual=(0.05, 6))


class Fill(Input):
    soil: Soil | None = entry("грунт подсыпки", "soil of the fill", None)
    thaw_depth: float = quantity(d_fill, range=keys.SIZE, usual=(0.3, 8))
    thickness: float = quantity(h_s, range=keys.SIZE, usual=(0.1, 10))
    slope_protected: bool = entry("откос укреплён", "the slope is protected", False)
    berm_width: float | None = quantity(b_s, None, NOT_NEGATIVE, usual=(0.3, 50))
    slope: float | None = quantity(slope, None, NOT_NEGATIVE, usual=(0.5, 10))


class FilledSite(Input):
    site: Site = entry("природный грунт", "natural ground")
    limits: Limits = entry("ограничения проекта", "limits of the project")
    fill: Fill = entry("подсыпка", "fill")


_METHOD, _EDGE = SP25.clause("8.2", READ), SP25.clause("8.3", READ)

REQUIRED = Formula(h_req, d_fill * (1.2 - d_allowed / d_th_n), SP25.formula("8.1", RECALLED))
THICKNESS = Check("thickness", Text("Толщина подсыпки", "Thickness of the fill"), h_s >= h_req, _METHOD)
BERM = Check("berm", Text("Ширина бермы", "Width of the berm"), b_s >= Number(3, m), _EDGE, detailing=True)
SLOPE = Check("slope", Text("Заложение откоса", "Run of the slope"), slope >= slope_min, _EDGE, detailing=True)


def calculate(calc: Calculation, task: FilledSite) -> None:
    calc.section(Text("Толщина подсыпки", "Thickness of the fill"))
    kept = Text("кровля мерзлоты не понижается", "the permafrost table does not sink")
    sinks = Text(
        "кровля мерзлоты не должна понижаться; задайте глубину не больше природной",
        "the permafrost table must not sink; give a depth no greater than the natural one",
    )
    calc.require(d_allowed <= d_th_n, _METHOD, "table-kept", kept, sinks, "limits", "thaw_depth")
    calc.compute(REQUIRED)
    calc.check(THICKNESS)
    calc.section(Text("Откос подсыпки", "Slope of the fill"))
    if task.fill.slope_protected:
        calc.say(
            Text(
                "Откос укреплён, поэтому ширина бермы и крутизна откоса не ограничиваются",
                "The slope is protected, so neither the berm nor the slope is limited",
            ),
            _EDGE,
        )
    else:
        soil: Soil = task.fill.need("soil", "fill")
        calc.check(BERM)
        calc.adopt(slope_min, 1.5 if soil is Soil.coarse else 1.75 if soil.sandy else 2, _EDGE, aside(soil))
        calc.check(SLOPE)
    calc.scheme(
        Text("Разрез по краю подсыпки", "Section through the edge of the fill"), partial(_section, calc, task.fill)
    )


def _section(calc: Calculation, fill: Fill, _: System) -> Drawing:
    height, natural, allowed = calc[h_s], calc[d_th_n], calc[d_allowed]
    berm, run = calc.get(b_s, 3), calc.get(slope, 1.5) * height
    margin = 0.3 * (berm + run + height + natural)
    start, toe, end, bottom = -margin, berm + run, berm + run + margin, -1.7 * natural
    view = View((start, end), (bottom, height), ((16, 20), (154, 84)))
    drawing = Drawing(height=view.bottom + 8)
    table = [view(start, -allowed), view(berm, -allowed), view(toe, -natural), view(end, -natural)]
    drawing.box(view(start, 0), view(end, bottom), "none", "loam")
    drawing.polygon(*table, view(end, bottom), view(start, bottom), stroke="none", fill="tint")
    outline = view(start, 0), view(start, height), view(berm, height), view(toe, 0)
    drawing.polygon(*outline, stroke="none", fill=fill.soil.hatch if fill.soil else "sand")
    drawing.line(*outline[1:], view(end, 0), stroke="heavy")
    drawing.line(view(start, 0), view(toe, 0))
    drawing.line(view(start, -natural), view(toe, -natural), stroke="dashed")
    drawing.line(*table, stroke="accent")
    drawing.box((view.x(start), 8), view(0, height), "main", "masonry")
    left, right = view.x(start) - 4, view.x(end) + 8
    for top, low, x, reach in ((height, 0, left, start), (0, -allowed, left, start), (0, -natural, right, end)):
        if top == low:
            continue
        size = bare(top - low, m) if view.factor * (top - low) > 6 else ""
        drawing.dimension_y(view.y(top), view.y(low), x, size, view.x(reach))
    if calc.get(b_s):
        drawing.dimension_x(view.x(0), view.x(berm), 13, bare(berm, m), 19)
    if slope in calc:
        x, y = view(berm + run / 2, height / 2)
        drawing.label((x + 2, y - 2), Text("1:{run}", "1:{run}")(run=bare(calc[slope], ONE)))
    drawing.key += [
        Text(
            "цветная линия — кровля мерзлоты после отсыпки при допустимом оттаивании {depth}",
            "the coloured line is the permafrost table under the fill, at the allowed thaw {depth}",
        )(depth=calc.show(d_allowed)),
        Text(
            "штриховая — её природное положение; размеры в метрах",
            "the dashed one is its natural level; sizes in metres",
        ),
    ]
    if b_s not in calc or slope not in calc:
        drawing.key.append(Text("берма и откос показаны условно", "the berm and the slope are schematic"))
    return drawing


KIND = Kind(
    title=Text("Теплоизолирующая подсыпка", "Insulating fill"),
    task=Text(
        "Проверяются толщина и очертание сплошной подсыпки, которая защищает сильнольдистые грунты и подземные льды "
        "от оттаивания.",
        "The thickness and the outline of a continuous fill that keeps ice-rich soil and ground ice from thawing are "
        "checked.",
    ),
    premises=Text(
        "Подсыпка устраивается в пределах всей застраиваемой площадки. Кровля многолетнемёрзлых грунтов под ней "
        "должна сохранить природное положение или подняться. Глубины оттаивания природного грунта отсчитываются от "
        "его поверхности.",
        "The fill covers the whole site. The permafrost table under it must keep its natural level or rise. Thaw "
        "depths in the natural soil run from its own surface.",
    ),
    norm=SP25,
    input=FilledSite,
    procedure=calculate,
    results={"required_thickness": h_req},
    checks=(THICKNESS, BERM, SLOPE),
    headline=(h_req,),
)
