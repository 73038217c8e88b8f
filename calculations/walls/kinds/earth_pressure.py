"""The diagram of active or at-rest pressure of a layered backfill on a broken back."""

from functools import partial

from calcnote.calculations.core import (
    ELEMENTARY,
    Calculation,
    Formula,
    Input,
    Kind,
    Symbol,
    Text,
    cos,
    entry,
    greatest,
    quantity,
)
from calcnote.calculations.core.refusal import KeyPath
from calcnote.calculations.core.units import ONE, kPa

from .. import design_back, earth, inputs, weights
from .. import symbols as s
from ..backfill import FillLayer
from ..design_back import DesignBack, FlatScheme, State
from ..figures.diagrams import DIAGRAMS_IN
from ..figures.loading import Loading, loading_figure
from ..figures.section import Site, wall_scheme
from ..geometry import vertical
from ..inputs import Material, Vertex
from ..norm import SNIP
from ..premises import state_premise
from ..wall import Outline

lambda_t = Symbol("lambda_t", ONE, "коэффициент давления на верхнем участке", "coefficient of the top segment")
lambda_b = Symbol("lambda_b", ONE, "коэффициент давления на нижнем участке", "coefficient of the bottom segment")
p_b = Symbol("p_b", kPa, "горизонтальное давление грунта у низа стены", "horizontal earth pressure at the foot")
W = Symbol("W_b", s.FORCE, "горизонтальное давление воды", "horizontal force of the water")
E_total = Symbol("E_Sigma", s.FORCE, "полное горизонтальное давление грунта и воды", "total horizontal force")

AT_FOOT = Formula(p_b, greatest(earth.p_2, 0) * cos(s.epsilon + s.delta), earth.HORIZONTAL.source)
AT_FOOT_AT_REST = Formula(p_b, earth.p_2, earth.AT_REST.source)
WATER = Formula(W, s.gamma_w * s.h_b**2 / 2, inputs.WATER_RULE)
TOTAL = Formula(E_total, s.E_h + W, ELEMENTARY)


class EarthPressure(Input):
    back_face: list[Vertex] = entry("тыловая грань", "back face")
    backfill_level: float = inputs.size(s.H)
    backfill_slope: float = quantity(s.alpha, "0 deg", inputs.SLOPE)
    surcharge: float = inputs.stress(s.q)
    water_back: float = inputs.distance(s.h_b, "0 m")
    water_unit_weight: float = inputs.water_unit_weight()
    pressure_state: State = entry("вид давления грунта", "state of the earth pressure", "active")
    flat_scheme: FlatScheme = entry(
        "схема для пологой грани",
        "scheme for a flat back",
        "inclined_plane",
        applies=lambda own: own.pressure_state is State.active,
    )
    layers: list[FillLayer] = entry("слои засыпки", "layers of the backfill")

    def verify(self) -> None:
        inputs.limit_water(self.water_back, inputs.face_of(self.back_face, "back_face")[-1][1], "water_back")


def calculate(calc: Calculation, data: EarthPressure) -> None:
    face = inputs.points_of(data.back_face)
    state_premise(calc, data.pressure_state)
    waters: dict[KeyPath, float] = {("water_back",): data.water_back}
    back = design_back.build(calc, face, data.layers, data.pressure_state, data.flat_scheme, waters)
    height = face[-1][1]
    sketch = Outline(vertical(min(x for x, _ in face) - 0.08 * height, height), face, Material.concrete)
    site = Site(sketch, back, schematic=True)
    scheme = partial(wall_scheme, site, [(0, data.water_back)], None, data.surcharge > 0)
    calc.scheme(Text("Тыловая грань и засыпка", "The back of the wall and the backfill"), scheme)

    calc.section(Text("Давление грунта", "Earth pressure"))
    segments = earth.press(calc, back, with_offset=False)
    _report_ends(calc, back, segments[-1].row)
    draw = partial(loading_figure, site, Loading(calc, segments))
    calc.figure(Text("Эпюры давления на стену", "Diagrams of pressure on the wall"), draw, DIAGRAMS_IN)

    calc.section(Text("Вес грунта на стене и давление воды", "Soil on the wall, and water"))
    title = Text("Вес грунта между стеной и расчётной плоскостью", "Soil between the wall and the design back")
    (soil,) = weights.weigh(calc, title, weights.soil_on_wall(back, data.water_back), moments=False)
    weights.add_soil_weight(calc, soil)
    if data.water_back:
        calc.compute(WATER)
    else:
        calc.adopt(W, 0, WATER.source, Text("при сухой засыпке", "in a dry backfill"))
    calc.compute(TOTAL)


def _report_ends(calc: Calculation, back: DesignBack, lowest: Calculation) -> None:
    coefficient = s.lambda_0 if back.at_rest else s.lambda_a
    calc.adopt(lambda_t, back.coefficients[0][coefficient], ELEMENTARY)
    calc.adopt(lambda_b, back.coefficients[-1][coefficient], ELEMENTARY)
    foot = calc.part("foot")
    foot.put({symbol: lowest[symbol] for symbol in (earth.p_2, s.epsilon, s.delta) if symbol in lowest})
    foot.compute(AT_FOOT_AT_REST if back.at_rest else AT_FOOT)
    foot.export(p_b)


KIND = Kind(
    title=Text("Боковое давление грунта", "Lateral earth pressure"),
    task=Text(
        "Строится эпюра бокового давления слоистой засыпки на тыловую грань стены с учётом пригрузки и грунтовых вод; "
        "определяются равнодействующая и точка её приложения.",
        "The diagram of the lateral pressure of a layered backfill on the back of a wall is built, with the surcharge "
        "and groundwater; its resultant and the point at which it acts are found.",
    ),
    premises=Text(
        "Расчёт ведётся на 1 м длины стены. Ось $x$ направлена в сторону засыпки, ось $y$ — вверх от низа тыловой "
        "грани. Границы слоёв горизонтальны; грунт ниже уровня воды взвешен. Нагрузки приняты без коэффициентов "
        "надёжности.",
        "The wall is calculated per metre. $x$ runs towards the backfill, and $y$ upwards from the foot of the back. "
        "The layers are horizontal; soil below water is submerged. Loads are unfactored.",
    ),
    norm=SNIP,
    input=EarthPressure,
    procedure=calculate,
    results={
        "coefficient_top": lambda_t,
        "coefficient_bottom": lambda_b,
        "pressure_bottom": p_b,
        "earth_horizontal": s.E_h,
        "earth_vertical": s.E_v,
        "earth_arm": s.y_E,
        "soil_weight": weights.G_s,
        "water_horizontal": W,
        "total_horizontal": E_total,
    },
    checks=(),
)
