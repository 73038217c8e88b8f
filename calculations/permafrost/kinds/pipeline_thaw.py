"""The thaw or frost bulb under a pipeline (13.7, appendix Н)."""

import math
from functools import partial
from itertools import pairwise

from calcnote.calculations.core import (
    GIVEN,
    NOT_NEGATIVE,
    READ,
    Calculation,
    Check,
    Choice,
    Input,
    Kind,
    Range,
    Symbol,
    Text,
    bad_value,
    compare,
    entry,
    out_of_range,
    quantity,
)
from calcnote.calculations.core.drawing import Drawing, Fill, Point, View, arc, point_at_y, spread
from calcnote.calculations.core.units import System, m

from .. import symbols as s
from ..layers import TOO_MUCH_UNFROZEN
from ..norm import SP25
from ..thermal import keys
from ..thermal import pipeline as p
from ..thermal.steps import warn_unused
from ..thermal.thaw_figures import GROWTH, growth, mark_depth

H_u = Symbol("H_u", m, "допустимая глубина ореола", "allowed depth of the bulb")
_METHOD = SP25.clause("13.7", READ)
_LEFT, _RIGHT, _SURFACE = 22.0, 158.0, 20.0


class Laying(Choice):
    buried = "подземная", "buried"
    surface = "наземная", "on the ground"


class Pipe(Input):
    laying: Laying = entry("прокладка", "laying")
    diameter: float = quantity(p.D, range=keys.SIZE, usual=(0.05, 2.5))
    depth: float | None = quantity(p.h_p, None, keys.SIZE, usual=(0.3, 15))
    insulation_thickness: float = quantity(p.delta, "0 m", NOT_NEGATIVE, usual=(0.005, 0.6))
    insulation_conductivity: float | None = quantity(p.lambda_ins, None, usual=(0.015, 0.5))
    temperature: float = quantity(p.T_pr, range=Range(at_least=-170, at_most=600), usual=(-40, 150))

    @property
    def cold(self) -> bool:
        return self.temperature <= 0


class Structure(Input):
    service_life: float = keys.service_life()


class Site(Input):
    ground_temperature: float = keys.ground_temperature()
    freezing_point: float = keys.freezing_point()
    permafrost_top: float = quantity(p.H_0, "0 m", NOT_NEGATIVE, usual=(0.3, 30))
    conductivity_thawed: float = keys.conductivity_thawed()
    conductivity_frozen: float | None = keys.conductivity_frozen(None)
    heat_capacity_thawed: float | None = quantity(s.C_th, None, usual=(5e5, 5e6))
    heat_capacity_frozen: float | None = quantity(s.C_f, None, usual=(5e5, 5e6))
    dry_density: float = quantity(s.rho_d, usual=(50, 2400))
    moisture: float = quantity(s.W_tot, range=Range(above=0, at_most=20))
    unfrozen_moisture: float | None = quantity(s.W_w, None, NOT_NEGATIVE, usual=(0.001, 5))

    def verify(self) -> None:
        if self.ground_temperature > self.freezing_point:
            thawed = Text(
                "грунт теплее температуры начала замерзания и не является мёрзлым",
                "the ground is above its freezing point, so it is not frozen",
            )
            raise out_of_range(thawed, p.APPENDIX, "ground_temperature")
        if (self.unfrozen_moisture or 0) > self.moisture:
            raise bad_value(TOO_MUCH_UNFROZEN, "unfrozen_moisture")


class Readings(Input):
    alpha_p: float | None = quantity(p.alpha_p, None, usual=(0.7, 1.05))
    beta_p: float | None = quantity(p.beta_p, None, usual=(0.7, 0.9))
    xi: float | None = quantity(p.xi, None, usual=(2, 200))


class Factors(Input):
    model_factor: float | None = quantity(p.k_x_given, None, usual=(1, 1.5))


class Limits(Input):
    depth: float | None = quantity(H_u, None, usual=(0.5, 60))


class Pipeline(Input):
    pipe: Pipe = entry("трубопровод", "pipeline")
    structure: Structure = entry("эксплуатация", "service", {})
    site: Site = entry("грунт", "ground")
    readings: Readings = entry("отсчёты по графикам приложения Н", "readings of the charts of appendix Н", {})
    factors: Factors = entry("заданные коэффициенты", "given factors", {})
    limits: Limits = entry("ограничения проекта", "limits of the project", {})

    def verify(self) -> None:
        if self.pipe.cold and (self.pipe.laying is Laying.surface or not self.site.permafrost_top):
            no_method = Text(
                "для холодного трубопровода норма даёт расчёт только при подземной прокладке над несливающейся "
                "мерзлотой (site.permafrost_top)",
                "for a cold pipeline the norm has a method only where it is buried over non-merging permafrost "
                "(site.permafrost_top)",
            )
            raise out_of_range(no_method, _METHOD, "pipe", "temperature")


DEPTH = Check("depth", Text("Глубина ореола", "Depth of the bulb"), p.H <= H_u, GIVEN)


def calculate(calc: Calculation, task: Pipeline) -> None:
    pipe = task.pipe
    numerical = Text(
        "Норма требует численного теплотехнического расчёта трубопроводов и лишь допускает расчёт по приложению Н",
        "The norm asks for a numerical model of a pipeline, and only permits appendix Н",
    )
    calc.warn(numerical, _METHOD)
    if pipe.laying is Laying.surface:
        p.thaw_below(calc)
        warn_unused(calc, p.h_p, p.xi, p.k_x_given)
    else:
        (p.freeze_around if pipe.cold else p.thaw_around)(calc)
        warn_unused(calc, p.alpha_p, p.beta_p)
    if p.I_t in calc and p.xi in calc and compare(calc[p.xi], "<", calc[p.x_0]):
        above = Text(
            "По заданному отсчёту {reading} граница ореола лежит выше своего начального положения; проверьте отсчёт",
            "The given reading {reading} puts the front above where it starts; check the reading",
        )
        calc.warn(above(reading=calc.show(p.xi)))
    if H_u in calc:
        calc.check(DEPTH)
    calc.scheme(
        Text("Поперечный разрез по трубопроводу", "Cross-section of the pipeline"), partial(_section, calc, pipe)
    )
    if s.L_v in calc:
        title = Text("Глубина ореола по годам эксплуатации", "Depth of the bulb, year by year")
        calc.figure(title, partial(growth, calc, p.H, partial(p.depth_after, pipe.cold)), GROWTH)


def _section(calc: Calculation, pipe: Pipe, _: System) -> Drawing:
    buried, radius, table = pipe.laying is Laying.buried, pipe.diameter / 2, calc[p.H_0]
    axis = calc[p.h_p] if buried else -radius - pipe.insulation_thickness
    bottom = max(1.12 * max(calc[p.H], table, axis + radius), 6 * pipe.diameter, 6 * pipe.insulation_thickness)
    view = View((-0.7 * bottom, 0.7 * bottom), (-bottom, 0), ((_LEFT, _SURFACE), (_RIGHT, _SURFACE + 68)))
    drawing = Drawing(height=view.bottom + 2)
    drawing.box((_LEFT, _SURFACE), (_RIGHT, view.bottom), "none", "tint")
    if table:
        drawing.box((_LEFT, _SURFACE), (_RIGHT, view.y(-table)), "none", "sand")
    if s.L_v in calc:
        fill: Fill = "tint" if pipe.cold else "warm"
        ceiling = _SURFACE if pipe.cold else view.y(-table)  # a talik is thawed already
        drawing.polygon(*_below(ceiling, _bulb(calc, view, buried)), stroke="accent", fill=fill)
        frost = Text("цветная линия — граница промерзания", "the coloured line is the frost front")
        thaw = Text("цветная линия — граница оттаивания", "the coloured line is the thaw front")
        isotherm = Text("её очертание — изотерма стационарного поля", "its outline is an isotherm of the steady field")
        shape = isotherm if buried else Text("её очертание условно", "its outline is schematic")
        drawing.key += [frost if pipe.cold else thaw, shape]
    if table:
        drawing.line((_LEFT, view.y(-table)), (_RIGHT, view.y(-table)), stroke="dashed")
        drawing.key.append(
            Text("штриховая линия — кровля мерзлоты, {depth}", "the dashed line is the permafrost table, {depth}")(
                depth=calc.show(p.H_0)
            )
        )
    drawing.line((_LEFT, _SURFACE), (_RIGHT, _SURFACE), stroke="heavy")
    centre = view(0, -axis)
    if pipe.insulation_thickness:
        drawing.key.append(Text("теплоизоляция {thickness}", "insulation {thickness}")(thickness=calc.show(p.delta)))
        if buried:
            drawing.circle(centre, view.factor * calc[p.r], "thin", "insulation")
        else:
            drawing.box(view(-3 * radius, pipe.insulation_thickness), view(3 * radius, 0), "thin", "insulation")
    drawing.circle(centre, view.factor * radius, "main", "white")
    for label, y in zip((p.D, p.T_pr), spread([8.0, 8.0]), strict=True):
        drawing.label((centre[0] + 25, y + 1), calc.show(label))
    drawing.line(centre, (centre[0] + 20, 10), (centre[0] + 24, 10))
    for y, reach in ((_SURFACE, _LEFT), (view.y(-calc[p.H]), centre[0])):
        drawing.line((_LEFT - 9.5, y), (reach, y))
    mark_depth(drawing, _SURFACE, view.y(-calc[p.H]), _LEFT - 8, calc.show(p.H), _SURFACE)
    if buried:
        drawing.dimension_y(_SURFACE, centre[1], _RIGHT + 4, "", centre[0])
        drawing.label((_RIGHT + 5, _SURFACE - 3), calc.show(p.h_p), "end")
    drawing.label((_RIGHT - 1, view.bottom - 1.5), calc.show(s.T_0), "end")
    return drawing


def _below(level: float, outline: list[Point]) -> list[Point]:
    """The part of a closed outline under a level of the paper; all of it, if none is."""
    kept = []
    for start, end in pairwise([*outline, outline[0]]):
        if start[1] >= level:
            kept.append(start)
        if (start[1] >= level) != (end[1] >= level):
            kept.append(point_at_y(start, end, level))
    return kept or outline


def _bulb(calc: Calculation, view: View, buried: bool) -> list[Point]:
    depth = calc[p.H]
    if not buried:
        half = [(0.55 * math.cos(turn), math.sin(turn)) for turn in (math.pi * step / 40 for step in range(41))]
        return [view(depth * x, -depth * y) for x, y in half]
    # An isotherm of a buried pipe is a circle; the depths of its top and bottom multiply to (c*r)^2.
    top = min(depth, (calc[p.c] * calc[p.r]) ** 2 / depth)
    return arc(view(0, -(depth + top) / 2), view.factor * (depth - top) / 2, 0, math.tau, 72)[:-1]


KIND = Kind(
    title=Text("Ореол оттаивания или промерзания под трубопроводом", "Thaw or frost bulb under a pipeline"),
    task=Text(
        "Определяется глубина многолетнего оттаивания грунта под тёплым трубопроводом или многолетнего промерзания "
        "под холодным за срок эксплуатации.",
        "The depth of perennial thaw under a warm pipeline, or of perennial frost under a cold one, during its "
        "service life is found.",
    ),
    premises=Text(
        "Задача плоская, грунт однороден, температура продукта постоянна и равна среднегодовой. Трубопровод с "
        "температурой продукта не выше 0\u00a0°С считается холодным. Глубины отсчитываются от поверхности грунта.",
        "The problem is plane, the soil uniform, and the product keeps its mean annual temperature. A pipeline at 0 "
        "°C or below is cold. Depths run down from the ground surface.",
    ),
    norm=SP25,
    input=Pipeline,
    procedure=calculate,
    results={
        "insulation_temperature": p.T_ins,
        "heat_of_thaw": s.L_v,
        "time_parameter": p.I_t,
        "temperature_parameter": p.beta,
        "model_factor": p.k_x,
        "equivalent_layer": p.S,
        "depth_at_service_life": p.H_t,
        "depth": p.H,
    },
    checks=(DEPTH,),
    headline=(p.T_ins, p.H),
)
