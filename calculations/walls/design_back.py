"""The design back: the surface on which the earth pressure is taken, and its coefficients."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from calcnote.calculations.core import (
    DERIVED,
    ELEMENTARY,
    READ,
    Calculation,
    Choice,
    Formula,
    Symbol,
    Text,
    atan,
    compare,
    cos,
    greatest,
    out_of_range,
    sin,
    sqrt,
    tan,
)
from calcnote.calculations.core.drawing import Point, between
from calcnote.calculations.core.refusal import KeyPath
from calcnote.calculations.core.units import ONE

from . import backfill
from .backfill import FillLayer, Stratum, epsilon_p, epsilon_s, stratum_at
from .geometry import NEAR, Line, cleaned, offsets, split, up_to
from .inputs import is_positive
from .norm import SNIP, item
from .symbols import HALF_RIGHT, H, alpha, c, delta, epsilon, lambda_a, p_c, phi, x_1, x_2, y_1, y_2

z = Symbol("z", ONE, "вспомогательная величина", "auxiliary quantity")

COULOMB = SNIP.formula("17", READ)
_COHESION = item("1Г.2", DERIVED)
_AT_REST = SNIP.addition("at-rest-plane", DERIVED)
_INCLINED = item("1В.2", READ).using(SNIP.convention("no-cohesion-on-slip-plane"))
_VERTICAL = item("1Б.2", READ)
_FALLING = _VERTICAL.but("falling-surface", DERIVED)

INCLINATION = Formula(epsilon, atan((x_2 - x_1) / (y_1 - y_2)), ELEMENTARY)
AUXILIARY = Formula(z, sin(phi + delta) * sin(phi - alpha) / (cos(epsilon + delta) * cos(epsilon - alpha)), COULOMB)
ACTIVE = Formula(
    lambda_a, cos(phi - epsilon) ** 2 / ((1 + sqrt(z)) ** 2 * cos(epsilon) ** 2 * cos(epsilon + delta)), COULOMB
)
ACTIVE_IF_SMOOTH = Formula(lambda_a, tan(HALF_RIGHT - phi / 2) ** 2, COULOMB)
RELIEF = Formula(
    p_c, c * (1 - lambda_a * cos(delta) * cos(epsilon)) / (tan(phi) * cos(delta) * cos(epsilon)), _COHESION
)
RELIEF_IF_SMOOTH = Formula(p_c, 2 * c * sqrt(lambda_a), SNIP.formula("30", READ))


class State(Choice):
    active = "активное давление", "active pressure", "активное"
    at_rest = "давление покоя", "pressure at rest", "покой"


class FlatScheme(Choice):
    inclined_plane = "наклонная плоскость скольжения", "inclined slip plane"
    vertical_plane = "вертикальная плоскость", "vertical plane"


class Surface(Choice):
    face = "грань стены", "face of the wall"
    slip_plane = "плоскость скольжения", "slip plane"
    vertical = "вертикальная плоскость", "vertical plane"


class Facet(NamedTuple):
    """A plane part of the design back, within one layer."""

    lower: Point
    upper: Point
    surface: Surface


@dataclass(frozen=True)
class DesignBack:
    face: Line  # of the wall, up to the backfill level
    slope: float
    strata: Sequence[Stratum]
    at_rest: bool
    facets: Sequence[Facet]  # from above
    coefficients: Sequence[Calculation]  # for each facet

    @property
    def line(self) -> list[Point]:
        return [self.facets[-1].lower, *(facet.upper for facet in reversed(self.facets))]

    @property
    def top(self) -> Point:
        return self.facets[0].upper

    def surface_at(self, offset: float) -> float:
        return _surface_at(self.face, self.slope, offset)


def build(
    calc: Calculation,
    whole_face: Line,
    layers: Sequence[FillLayer],
    state: State,
    scheme: FlatScheme,
    waters: Mapping[KeyPath, float],
) -> DesignBack:
    """`waters` are the levels behind the wall in all combinations, by their keys."""
    if calc[H] > whole_face[-1][1] + NEAR:
        message = Text("засыпка не может быть выше верха стены", "the backfill cannot be above the top of the wall")
        raise out_of_range(message, None, "backfill_level")
    face, slope, at_rest = up_to(whole_face, calc[H]), calc[alpha], state is State.at_rest
    if not slope:
        calc.omit(alpha)
    calc.section(Text("Засыпка и расчётная плоскость", "Backfill and the design back"))
    strata = backfill.describe_layers(calc, layers, at_rest, max(waters.values()))
    if slope:
        _limit_slope(calc, face, strata, at_rest, waters)
    pieces = split(face, [stratum.bottom for stratum in strata])
    if at_rest:
        facets = _facets(pieces, [True] * len(pieces), strata, slope, Surface.vertical)
        calc.say(
            Text(
                "Давление покоя определяется на вертикальной плоскости, проведённой через низ тыловой грани, без учёта "
                "трения и сцепления",
                "The pressure at rest is taken on the vertical through the foot of the back, without friction or "
                "cohesion",
            ),
            _AT_REST,
        )
        values = [stratum_at(strata, (facet.lower[1] + facet.upper[1]) / 2).values for facet in facets]
        return DesignBack(face, slope, strata, True, facets, values)
    flat = _find_flat(calc, pieces, strata)
    through_soil = Surface.slip_plane if scheme is FlatScheme.inclined_plane else Surface.vertical
    facets = _facets(pieces, flat, strata, slope, through_soil)
    _explain(calc, facets)
    return DesignBack(face, slope, strata, False, facets, _find_coefficients(calc, facets, strata))


def _surface_at(face: Line, slope: float, offset: float) -> float:
    return face[-1][1] + (offset - face[-1][0]) * math.tan(slope)


def _limit_slope(
    calc: Calculation, face: Line, strata: Sequence[Stratum], at_rest: bool, waters: Mapping[KeyPath, float]
) -> None:
    if at_rest:
        message = Text(
            "давление покоя определено только для горизонтальной поверхности засыпки",
            "the pressure at rest is defined only for a level backfill",
        )
        raise out_of_range(message, SNIP.formula("34", READ), "backfill_slope")
    lowest = min(calc[H], _surface_at(face, calc[alpha], max(x for x, _ in face)))
    backfill.limit_sloping_fill(calc, strata, lowest, waters)
    if any(x > face[-1][0] + NEAR and y > _surface_at(face, calc[alpha], x) - NEAR for x, y in face):
        message = Text(
            "поверхность засыпки пересекает стену; уменьшите уклон или поднимите засыпку",
            "the surface of the backfill cuts the wall; flatten the slope or raise the backfill",
        )
        raise out_of_range(message, None, "backfill_slope")


def _find_flat(calc: Calculation, pieces: Sequence[tuple[Point, Point]], strata: Sequence[Stratum]) -> list[bool]:
    leaning = [(lower, upper) for lower, upper in pieces if lower[0] - upper[0] > NEAR]
    for stratum in strata if leaning else ():
        if any(upper[1] > lower[1] for lower, upper in leaning):
            backfill.find_limiting_angle(stratum.values)
        stratum.values.compute(backfill.SLIP_PLANE_UNDER_SLOPE if calc[alpha] else backfill.SLIP_PLANE)
    if all(abs(lower[0] - upper[0]) <= NEAR for lower, upper in pieces):
        return [False] * len(pieces)
    calc.say(
        Text(
            "Тыловая грань разбита на участки в точках перелома и на границах слоёв. Участок считается пологим, если "
            "он горизонтален или наклонён больше обоих углов $epsilon_p$ и $epsilon_s$: грунт тогда скользит не по "
            "стене",
            "The back is divided at its vertices and at the boundaries of the layers. A segment is flat if it is "
            "horizontal or leans more than both $epsilon_p$ and $epsilon_s$: the soil then does not slide on the wall",
        ),
        backfill.FLAT,
    )
    verdict, title = Text("Грань", "Face"), Text("Участки тыловой грани", "Segments of the back")
    rows = calc.repeat("face", title, Text("Участок", "Segment"), x_1, y_1, x_2, y_2, epsilon, verdict)
    flat = []
    for lower, upper in reversed(pieces):
        row = rows.add()
        flat.append(_is_flat(row, lower, upper, stratum_at(strata, (lower[1] + upper[1]) / 2).values))
        row.note(verdict, Text("пологая", "flat") if flat[-1] else Text("крутая", "steep"))
    return flat[::-1]


def _is_flat(row: Calculation, lower: Point, upper: Point, layer: Calculation) -> bool:
    row.put({x_1: upper[0], y_1: upper[1], x_2: lower[0], y_2: lower[1]})
    run = cleaned(lower[0] - upper[0])
    if not run or upper[1] == lower[1]:
        row.put({epsilon: math.atan2(run, upper[1] - lower[1])})
        return run > 0
    if row.compute(INCLINATION) < 0:
        return False
    row.put({symbol: layer[symbol] for symbol in (epsilon_p, epsilon_s)})
    flat, steep = Text("участок пологий", "the segment is flat"), Text("участок крутой", "the segment is steep")
    return row.holds(epsilon > greatest(epsilon_p, epsilon_s), backfill.FLAT, "flat", flat, steep)


def _facets(
    pieces: Sequence[tuple[Point, Point]],
    flat: Sequence[bool],
    strata: Sequence[Stratum],
    slope: float,
    through_soil: Surface,
) -> list[Facet]:
    """Walks up the face, and leaves it for a plane through the soil at the foot of each flat piece."""

    def lean(stratum: Stratum) -> float:
        return math.tan(stratum.values[epsilon_s]) if through_soil is Surface.slip_plane else 0.0

    edge = pieces[-1][1]
    levels = [edge[1], *(stratum.bottom for stratum in strata)]
    facets: list[Facet] = []
    index, start = 0, pieces[0][0]
    while index < len(pieces):
        if not flat[index]:
            if math.dist(start, pieces[index][1]) > NEAR:
                facets.append(Facet(start, pieces[index][1], Surface.face))
            index, start = index + 1, pieces[index][1]
            continue
        plane = _rise(start, edge, slope, strata, lean)
        meeting = _meeting(plane, pieces, index)
        if meeting and through_soil is Surface.vertical:
            message = Text(
                "тыловая грань пересекает вертикальную расчётную плоскость: стена не должна нависать за неё",
                "the back crosses the vertical design plane: the wall must not overhang it",
            )
            raise out_of_range(message, _VERTICAL, "back_face")
        index, start = meeting or (len(pieces), plane[-1])
        facets += [Facet(*ends, through_soil) for ends in split(up_to(plane, start[1]), levels)]
    return facets[::-1]


def _rise(
    start: Point, edge: Point, slope: float, strata: Sequence[Stratum], lean: Callable[[Stratum], float]
) -> list[Point]:
    """A plane from `start` through the layers to the surface, which meets the wall at `edge`."""
    line = [start]
    for stratum in reversed(strata[1:]):
        x, y = line[-1]
        if stratum.top > y + NEAR:
            line.append((x - (stratum.top - y) * lean(stratum), stratum.top))
    (x, y), run, rise = line[-1], lean(strata[0]), math.tan(slope)
    # The surface ends at the edge: a plane that passes under the edge runs into the wall, and is followed to its level.
    under_edge = x - (edge[1] - y) * run <= edge[0]
    level = edge[1] if under_edge else (edge[1] + (x + y * run - edge[0]) * rise) / (1 + run * rise)
    return [*line, (x - (level - y) * run, level)]


def _meeting(plane: Line, pieces: Sequence[tuple[Point, Point]], first: int) -> tuple[int, Point] | None:
    """The piece of the face that the plane first runs into, and the point."""
    for index, (lower, upper) in enumerate(pieces[first:], first):
        below, above = offsets(plane, lower[1], upper[1])
        gaps = max(below - lower[0], 0), above - upper[0]
        if gaps[1] < -NEAR:
            return index, between(lower, upper, gaps[0] / (gaps[0] - gaps[1]))
    return None


def _explain(calc: Calculation, facets: Sequence[Facet]) -> None:
    surfaces = {facet.surface for facet in facets}
    if Surface.slip_plane in surfaces:
        words = Text(
            "От низа пологого участка расчётная плоскость идёт в грунте под углом $epsilon_s$ до поверхности засыпки "
            "или до стены; на ней $delta$ = $phi$, сцепление не учитывается. Грунт между ней и стеной относится к "
            "весу стены",
            "From the foot of a flat segment the design back runs through the soil at $epsilon_s$ to the surface or "
            "to the wall; on it $delta$ = $phi$ and cohesion is ignored. The soil between it and the wall moves with "
            "the wall",
        )
        calc.say(words, _INCLINED)
    elif Surface.vertical in surfaces:
        words = Text(
            "От низа пологого участка расчётная плоскость идёт в грунте вертикально до поверхности засыпки; на ней "
            "$delta$ = {friction}. Грунт между ней и стеной относится к весу стены",
            "From the foot of a flat segment the design back runs vertically through the soil to the surface; on it "
            "$delta$ = {friction}. The soil between it and the wall moves with the wall",
        )
        falling = calc[alpha] < 0
        calc.say(words(friction=alpha if falling else 0), _FALLING if falling else _VERTICAL)
    else:
        words = Text(
            "Пологих участков нет, поэтому расчётной плоскостью служит тыловая грань стены",
            "No segment is flat, so the design back is the back of the wall",
        )
        calc.say(words, backfill.FLAT)


def _find_coefficients(calc: Calculation, facets: Sequence[Facet], strata: Sequence[Stratum]) -> list[Calculation]:
    where, layer = Text("Положение", "Lies on"), Text("Слой", "Layer")
    title = Text("Коэффициенты давления на расчётной плоскости", "Coefficients of pressure on the design back")
    columns = where, layer, y_1, y_2, epsilon, phi, delta, z, lambda_a, p_c
    rows = calc.repeat("back", title, Text("Участок", "Segment"), *columns)
    for lower, upper, surface in facets:
        row, stratum = rows.add(), stratum_at(strata, (lower[1] + upper[1]) / 2)
        soil = stratum.values
        friction = {Surface.face: soil[delta], Surface.slip_plane: soil[phi], Surface.vertical: min(calc[alpha], 0)}
        row.note(where, surface)
        row.note(layer, stratum.number)
        row.put({y_1: upper[1], y_2: lower[1], phi: soil[phi], delta: friction[surface]})
        row.put({epsilon: math.atan2(cleaned(lower[0] - upper[0]), upper[1] - lower[1])})
        row.put({c: 0 if surface is Surface.slip_plane else soil[c]})
        _limit_inclination(row)
        smooth = not (row[epsilon] or row[delta] or row[alpha])
        row.compute_all(*([ACTIVE_IF_SMOOTH] if smooth else [AUXILIARY, ACTIVE]))
        if row[c]:
            row.compute(RELIEF_IF_SMOOTH if smooth else RELIEF)
    return rows


def limit_overhang(calc: Calculation, key: str) -> None:
    if compare(calc[epsilon], "<=", calc[phi] - math.pi / 2):
        message = Text(
            "тыловая грань нависает над засыпкой так, что призма обрушения не образуется ({angle})",
            "the back overhangs the backfill so far that no wedge can form ({angle})",
        )
        raise out_of_range(message(angle=calc.show(epsilon)), COULOMB, key)


def _limit_inclination(row: Calculation) -> None:
    limit_overhang(row, "back_face")
    if not all(is_positive(math.cos(row[epsilon] + other)) for other in (row[delta], -row[alpha])):
        message = Text(
            "при таком наклоне расчётной плоскости ({angle}) формула активного давления неприменима; "
            "уменьшите уклон засыпки или примите вертикальную расчётную плоскость",
            "the formula of active pressure does not hold at this angle of the design back ({angle}); "
            "flatten the surface or take the vertical plane",
        )
        raise out_of_range(message(angle=row.show(epsilon)), COULOMB, "back_face")
    if row[epsilon] and not row[phi]:
        message = Text(
            "для грунта без внутреннего трения расчётная плоскость должна быть вертикальной",
            "in a soil without friction the design back must be vertical",
        )
        raise out_of_range(message, _COHESION, "back_face")
