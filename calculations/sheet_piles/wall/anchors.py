"""Anchors as linear springs. The ODM has none: all of this is our addition."""

from collections.abc import Sequence

from calcnote.calculations.core import (
    DERIVED,
    Calculation,
    Check,
    Formula,
    Greatest,
    Sum,
    Text,
    compare,
    cos,
    tan,
)

from ..norm import ODM
from . import symbols as w
from .inputs import Wall
from .model import Analysis, name_of

ANCHORS = ODM.addition("anchors", DERIVED)

STIFFNESS = Formula(w.k_an, w.EA * cos(w.alpha) ** 2 / (w.l_an * w.s_an), ANCHORS)
REACTION = Formula(w.R_an, w.k_an * w.y, ANCHORS)
FORCE = Formula(w.F_an, w.R_an * w.s_an / cos(w.alpha), ANCHORS)
GREATEST_FORCE = Formula(w.F_max, Greatest(w.F_an), ANCHORS)
DOWNWARD = Formula(w.V_an, Sum(w.R_an * tan(w.alpha)), ANCHORS)

CAPACITY = Check("anchor", Text("Несущая способность анкера", "Resistance of the anchor"), w.F_an <= w.F_d, ANCHORS)
TENSION = Check("anchor", Text("Работа тяги на растяжение", "Tension in the tie"), w.F_an >= 0, ANCHORS)

_ROW = Text("Ярус", "Row")
_ABOUT = Text("ярус {name}", "row {name}")
_IN_COMBINATION = Text("{number}, сочетание {name}", "{number}, combination {name}")


def stiffnesses(calc: Calculation, wall: Wall) -> list[float]:
    if not wall.anchors:
        return []
    rows = calc.repeat("anchor-springs", Text("Жёсткость анкеров", "Stiffness of the anchors"), _ROW, w.z_an, w.k_an)
    for index, anchor in enumerate(wall.anchors):
        row = rows.add()
        row.given(anchor, "anchors", index)
        row.compute(STIFFNESS)
    return [row[w.k_an] for row in rows]


def reactions(analysis: Analysis, springs: Sequence[float]) -> list[float]:
    anchors, displacement = analysis.loading.wall.anchors, analysis.bending.displacement
    return [k * displacement[analysis.place_of(anchor.depth)] for anchor, k in zip(anchors, springs, strict=True)]


def pull_down(calc: Calculation, analysis: Analysis, springs: Sequence[float], place: int) -> None:
    """Gives V_an at a section, or says that it has none."""
    pulling = [
        calc.trial({w.R_an: reaction, w.alpha: anchor.inclination})
        for anchor, reaction in zip(analysis.loading.wall.anchors, reactions(analysis, springs), strict=True)
        if anchor.inclination and analysis.place_of(anchor.depth) <= place
    ]
    if pulling:
        calc.compute(DOWNWARD, pulling)
    else:
        calc.omit(w.V_an)


def check_anchors(calc: Calculation, wall: Wall, ultimate: Sequence[Analysis], springs: Sequence[float]) -> None:
    calc.section(Text("Проверка анкеров", "Anchors"))
    title = Text("Расчётные усилия в анкерах", "Design forces in the anchors")
    rows = calc.repeat("anchor-forces", title, _ROW, w.z_an, w.y, w.R_an, w.F_an, w.F_d)
    for analysis in ultimate:
        for index, anchor in enumerate(wall.anchors):
            label = _IN_COMBINATION(number=index + 1, name=name_of(analysis)) if len(ultimate) > 1 else None
            row = rows.add(label)
            row.given(anchor, "anchors", index)
            row.put({w.k_an: springs[index], w.y: analysis.bending.displacement[analysis.place_of(anchor.depth)]})
            row.compute_all(REACTION, FORCE)
    calc.compute(GREATEST_FORCE, rows)
    slackest = min(rows, key=lambda row: row[w.F_an])
    pushes = compare(slackest[w.F_an], "<", 0)
    worst = slackest if pushes else max(rows, key=lambda row: row[w.F_an] / row[w.F_d])
    governing = calc.part("anchor")
    governing.put({w.F_an: worst[w.F_an], w.F_d: worst[w.F_d]})
    governing.check(TENSION if pushes else CAPACITY, about=_ABOUT(name=worst.label) if len(rows) > 1 else None)
