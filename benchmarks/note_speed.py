"""Times one 50-formula note, calculated and written to HTML, in calcnote and in efficalc.

The note is active earth pressure: 10 layers of 5 formulas, every one printed in full. Each run has another
surcharge, the two programs take turns, and each total is checked against plain Python. calcnote also validates
its input and typesets the formulas; efficalc leaves the typesetting to MathJax in the browser.
"""

import argparse
import math
import platform
import statistics
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

from calcnote.calculations.core import (
    NOT_NEGATIVE,
    READ,
    Calculation,
    Formula,
    Input,
    Kind,
    Norm,
    Number,
    Symbol,
    Text,
    entry,
    quantity,
    sqrt,
    tan,
)
from calcnote.calculations.core.units import ONE, deg, kN, kPa, m
from calcnote.compiler.calculate import Calculated, Outcome
from calcnote.compiler.compose.note import compose
from calcnote.compiler.read.documents import Document
from calcnote.compiler.read.schema import Settings
from calcnote.compiler.read.tasks import Task
from calcnote.compiler.read.tree import Tree
from calcnote.compiler.typeset.style import Style
from calcnote.compiler.write.html import write_html

TARGET = 20
# Thickness in m, unit weight in kN/m^3, friction angle in degrees, cohesion in kPa
LAYERS = [(round(0.8 + 0.1 * i, 1), round(17.5 + 0.3 * i, 1), 22 + i, 2.0 + 0.5 * i) for i in range(10)]

h = Symbol("h", m, "толщина слоя", "thickness")
gamma = Symbol("gamma", kN / m**3, "удельный вес", "unit weight")
phi = Symbol("phi", deg, "угол внутреннего трения", "friction angle")
c = Symbol("c", kPa, "сцепление", "cohesion")
p_t = Symbol("p_t", kPa, "вертикальное давление на кровле слоя", "vertical pressure at the top")
p_b = Symbol("p_b", kPa, "вертикальное давление на подошве слоя", "vertical pressure at the bottom")
K_a = Symbol("K_a", ONE, "коэффициент активного давления", "coefficient of active pressure")
sigma_t = Symbol("sigma_t", kPa, "активное давление на кровле слоя", "active pressure at the top")
sigma_b = Symbol("sigma_b", kPa, "активное давление на подошве слоя", "active pressure at the bottom")
E_0 = Symbol("E_0", kN / m, "давление вышележащих слоёв", "thrust of the layers above")
E_a = Symbol("E_a", kN / m, "равнодействующая давления", "thrust")

TITLE = Text("Активное давление грунта", "Active earth pressure")
RANKINE = Norm(__name__, "rankine", Text("Ренкин", "Rankine"), Text("теория Ренкина", "Rankine's theory"))
SOURCE = RANKINE.clause("1", READ)
FORMULAS = (
    Formula(K_a, tan(Number(45, deg) - phi / 2) ** 2, SOURCE),
    Formula(p_b, p_t + gamma * h, SOURCE),
    Formula(sigma_t, p_t * K_a - 2 * c * sqrt(K_a), SOURCE),
    Formula(sigma_b, p_b * K_a - 2 * c * sqrt(K_a), SOURCE),
    Formula(E_a, E_0 + (sigma_t + sigma_b) * h / 2, SOURCE),
)


class Layer(Input):
    thickness: float = quantity(h)
    unit_weight: float = quantity(gamma)
    friction_angle: float = quantity(phi)
    cohesion: float = quantity(c, range=NOT_NEGATIVE)


class Wall(Input):
    surcharge: float = quantity(p_t)
    layers: list[Layer] = entry("слои", "layers")


def earth_pressure(calc: Calculation, wall: Wall) -> None:
    top, total = wall.surcharge, 0.0
    for number, layer in enumerate(wall.layers, 1):
        calc.section(Text("Слой {n}", "Layer {n}")(n=number))
        part = calc.part(f"layer-{number}")
        part.given(layer)
        part.put({p_t: top, E_0: total})
        part.compute_all(*FORMULAS)
        top, total = part[p_b], part[E_a]
        part.export(E_a)


KIND = Kind(TITLE, TITLE, TITLE, RANKINE, Wall, earth_pressure, {"thrust": E_a}, ())


def calcnote_note(surcharge: float) -> tuple[str, float]:
    layers = [
        {"thickness": f"{t} m", "unit_weight": f"{w} kN/m^3", "friction_angle": f"{f} deg", "cohesion": f"{k} kPa"}
        for t, w, f, k in LAYERS
    ]
    wall = Wall.model_validate({"surcharge": f"{surcharge} kPa", "layers": layers})
    task, record = Task("wall", "benchmark", ()), KIND.calculate(wall)
    outcome = Outcome(Document("wall", (), Tree(), tasks=[task]), Settings(), [Calculated(task, KIND, wall, record)])
    return write_html(compose(outcome, Style())), record.results["thrust"].value / kN.factor


def efficalc_note(surcharge: float) -> tuple[str, float]:
    import efficalc as ef
    from efficalc.report_builder import ReportBuilder

    thrusts: list[Any] = []

    def calculation() -> None:
        above, thrust = ef.Input("q", surcharge, "kPa"), ef.Input("E_0", 0.0, "kN/m")
        for number, (thickness, weight, angle, cohesion) in enumerate(LAYERS, 1):
            ef.Heading(f"Layer {number}")
            t, w = ef.Input("h", thickness), ef.Input(r"\gamma", weight)
            f, k = ef.Input(r"\phi", math.radians(angle)), ef.Input("c", cohesion)
            active = ef.Calculation("K_a", ef.tan(ef.PI / 4 - f / 2) ** 2)
            below = ef.Calculation("p_b", above + w * t, "kPa")
            upper = ef.Calculation(r"\sigma_t", above * active - 2 * k * ef.sqrt(active), "kPa")
            lower = ef.Calculation(r"\sigma_b", below * active - 2 * k * ef.sqrt(active), "kPa")
            above, thrust = below, ef.Calculation("E_a", thrust + ef.brackets(upper + lower) * t / 2, "kN/m")
        thrusts.append(thrust)

    return ReportBuilder(calculation).get_html_as_str(), thrusts[0].result()


def plain_thrust(surcharge: float) -> float:
    thrust = 0.0
    for thickness, weight, angle, cohesion in LAYERS:
        root = math.tan(math.radians(45 - angle / 2))
        thrust += ((surcharge + weight * thickness / 2) * root**2 - 2 * cohesion * root) * thickness
        surcharge += weight * thickness
    return thrust


def milliseconds(note: Callable[[float], tuple[str, float]], surcharge: float) -> float:
    start = time.perf_counter()
    _, thrust = note(surcharge)
    elapsed = 1000 * (time.perf_counter() - start)
    if not math.isclose(thrust, plain_thrust(surcharge), rel_tol=1e-9):
        sys.exit(f"{note.__name__} gives a wrong thrust: {thrust}")
    return elapsed


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=30)
    parser.add_argument("--save", type=Path, help="write calcnote's note to this file")
    options = parser.parse_args()
    notes = (calcnote_note, efficalc_note)
    runs = [[milliseconds(note, 10.0 + run) for note in notes] for run in range(options.runs + 1)]
    ours, theirs = (statistics.median(times) for times in zip(*runs[1:], strict=True))
    print(f"Python {platform.python_version()}, {platform.machine()}; median of {options.runs} notes after a warm-up")
    print(f"calcnote {ours:.1f} ms, efficalc {theirs:.1f} ms: {theirs / ours:.1f} times faster (target {TARGET})")
    if options.save:
        options.save.write_text(calcnote_note(10.0)[0], encoding="utf-8")
    sys.exit(theirs / ours < TARGET)


if __name__ == "__main__":
    main()
