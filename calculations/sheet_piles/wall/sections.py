"""Strength of the piles: the worst sections of all the ultimate combinations."""

from collections.abc import Sequence
from typing import NamedTuple

from calcnote.calculations.core import DERIVED, READ, Amount, Calculation, Check, Formula, Symbol, Text

from .. import properties, reinforced, strength
from .. import symbols as s
from ..norm import ODM
from . import anchors
from . import symbols as w
from .embedment import which_combination
from .inputs import Wall
from .model import Analysis

DIAGRAMS = ODM.clause("В4.7", READ)
_AXIAL = ODM.addition("axial-force", DERIVED)

AXIAL_FORCE = Formula(s.N, w.P + 1.1 * s.w * w.z / s.b + w.V_an, _AXIAL)
SHEAR = Check("shear", strength.SHEAR.title, w.Q_max <= s.Q_lim, strength.SHEAR.source)
MOMENT = Check("moment", reinforced.MOMENT.title, w.M_max <= s.M_lim, reinforced.MOMENT.source)

_EXTREME = Text("{meaning} {symbol} берётся с эпюры{which}", "{meaning} {symbol} is read from the diagram{which}")
_AT_DEPTH = Text("Сечение находится на глубине {depth} от верха стенки.", "The section is {depth} below the top.")
_EVERY_SECTION = Text("Перебраны все узлы и точки приложения сил.", "Every node and every point of load is tried.")
_WORST = {
    s.sigma: Text(
        "Находится сечение с наибольшим нормальным напряжением{which}",
        "The section with the greatest normal stress is sought{which}",
    ),
    s.sigma_eq: Text(
        "Наибольшее приведённое напряжение возникает в другом сечении{which}",
        "The greatest equivalent stress is in another section{which}",
    ),
    s.M_lim: Text(
        "Несущая способность по моменту зависит от продольной силы; находится сечение, где она наименьшая{which}",
        "The moment capacity depends on the axial force; the section where it is least is sought{which}",
    ),
}


class Section(NamedTuple):
    analysis: Analysis
    place: int

    @property
    def forces(self) -> dict[Symbol, float]:
        bending = self.analysis.bending
        return {
            w.z: self.analysis.depths[self.place],
            s.M: bending.moment[self.place],
            s.Q: bending.greater_shear(self.place),
        }

    def axial_force(self, calc: Calculation, springs: Sequence[float]) -> float:
        calc.put({w.P: self.analysis.case.axial_force})
        if not self.analysis.case.axial_force:
            calc.omit(w.P)
        anchors.pull_down(calc, self.analysis, springs, self.place)
        return calc.compute(AXIAL_FORCE)


def check_strength(calc: Calculation, wall: Wall, ultimate: Sequence[Analysis], springs: Sequence[float]) -> None:
    calc.section(Text("Проверка прочности свай", "Strength of the piles"))
    sections = [Section(analysis, place) for analysis in ultimate for place in analysis.sections]
    for symbol, force in ((w.M_max, s.M), (w.Q_max, s.Q)):
        peak = max(sections, key=lambda section: abs(section.forces[force]))
        which = which_combination(peak.analysis, ultimate)
        statement = _EXTREME(meaning=symbol.meaning, symbol=symbol, which=which)
        calc.solved(
            {symbol: abs(peak.forces[force])}, DIAGRAMS, statement, _AT_DEPTH(depth=Amount(peak.forces[w.z], w.z.unit))
        )
    strength.shear_capacity(calc)
    calc.check(SHEAR)
    properties.pile_weight(calc, wall.pipe)
    (_check_reinforced if wall.pipe.reinforced else _check_steel)(calc, sections, ultimate, springs)


def _check_steel(
    calc: Calculation, sections: Sequence[Section], ultimate: Sequence[Analysis], springs: Sequence[float]
) -> None:
    calc.compute(strength.MOMENT_CAPACITY)
    stresses = []
    for section in sections:
        trial = calc.trial(section.forces)
        section.axial_force(trial, springs)
        strength.normal_stress(trial)
        strength.equivalent_stress(trial)
        stresses.append({symbol: trial[symbol] for symbol in (s.sigma, s.sigma_eq)})

    def open_worst(key: str, symbol: Symbol) -> tuple[Calculation, dict[Symbol, float]]:
        section, found = max(zip(sections, stresses, strict=True), key=lambda pair: pair[1][symbol])
        part = _open(calc, key, symbol, section, section.forces, ultimate)
        section.axial_force(part, springs)
        strength.normal_stress(part)
        return part, found

    part, found = open_worst("normal", s.sigma)
    part.export(s.sigma)
    calc.check(strength.NORMAL)
    if any(other[s.sigma_eq] > found[s.sigma_eq] for other in stresses):
        part, _ = open_worst("equivalent", s.sigma_eq)
    strength.equivalent_stress(part)
    part.export(s.sigma_eq)
    calc.check(strength.EQUIVALENT)


def _check_reinforced(
    calc: Calculation, sections: Sequence[Section], ultimate: Sequence[Analysis], springs: Sequence[float]
) -> None:
    reinforced.ultimate_forces(calc)
    forces = [(section.axial_force(calc.trial(section.forces), springs), section) for section in sections]

    def capacity(pair: tuple[float, Section]) -> float:
        trial = calc.trial({s.N: pair[0]})
        reinforced.moment_capacity(trial)
        return trial[s.M_lim]

    # The capacity rises with the axial force to one peak and then falls, so it is least at an end of their range.
    _, section = min((end(forces, key=lambda pair: pair[0]) for end in (min, max)), key=capacity)
    part = _open(calc, "weakest", s.M_lim, section, {w.z: section.forces[w.z]}, ultimate)
    section.axial_force(part, springs)
    stands = reinforced.moment_capacity(part)
    part.export(s.M_lim)
    part.check(MOMENT if stands else reinforced.CRUSHING)


def _open(
    calc: Calculation, key: str, worst: Symbol, section: Section, found: dict[Symbol, float], among: Sequence[Analysis]
) -> Calculation:
    part = calc.part(key)
    part.solved(found, DIAGRAMS, _WORST[worst](which=which_combination(section.analysis, among)), _EVERY_SECTION)
    return part
