"""Curved diagrams of contact pressure: a rigid strip on an elastic base, and the norm's diagram for sand."""

from calcnote.calculations.core import (
    DERIVED,
    READ,
    RECALLED,
    Calculation,
    Formula,
    Greatest,
    Linear,
    Symbol,
    Table,
    Text,
    absolute,
    compare,
    pi,
    sqrt,
)
from calcnote.calculations.core.drawing import Point
from calcnote.calculations.core.units import ONE, MPa, kPa

from .norm import PACKAGE, SNIP
from .slab import t
from .symbols import B, e, gamma_0

sigma_m = Symbol("sigma_m", kPa, "среднее давление по подошве", "mean pressure on the base")
E_0 = Symbol("E_0", MPa, "модуль деформации основания", "deformation modulus of the foundation")
E_b = Symbol("E_b", MPa, "модуль упругости плиты", "elastic modulus of the slab")
t_f = Symbol("t_f", ONE, "показатель гибкости плиты", "flexibility index of the slab")
xi = Symbol(
    "xi", ONE, "расстояние от середины подошвы в долях её полуширины", "distance from the centre over half the width"
)
sigma_e = Symbol("sigma_e", kPa, "давление по упругой эпюре у лицевого ребра", "elastic pressure near the toe")
N_m = Symbol("N_m", ONE, "число моделирования", "pressure number")
m_e = Symbol("m", ONE, "поправочный коэффициент на эксцентриситет", "correction for the eccentricity")
k_xi = Symbol("k_xi", ONE, "относительная ордината эпюры", "relative ordinate of the diagram")
sigma_a = Symbol("sigma'", kPa, "давление с более нагруженной стороны", "pressure on the more loaded side")
sigma_b = Symbol("sigma''", kPa, "давление с менее нагруженной стороны", "pressure on the less loaded side")
sigma_sc = Symbol("sigma_s,0", kPa, "давление по эпюре для песков в середине подошвы", "pressure on sand at the centre")
sigma_smax = Symbol("sigma_s,max", kPa, "наибольшее давление по эпюре для песков", "greatest pressure on sand")

ELASTIC_RULE = SNIP.clause("3.16", READ)
_INDEX = SNIP.formula("15", RECALLED)
_RIGID_STRIP = SNIP.addition("rigid-strip", DERIVED)
_ON_SAND = SNIP.appendix("2В", READ)
_ECCENTRIC = SNIP.formula("39", READ)

FLEXIBILITY = Formula(t_f, 10 * (E_0 / E_b) * (B / (2 * t)) ** 3, _INDEX)
RIGID_STRIP = Formula(sigma_e, 2 * sigma_m / (pi * sqrt(1 - xi**2)) * (1 + 4 * e * xi / B), _RIGID_STRIP)
PRESSURE_NUMBER = Formula(N_m, sigma_m / (B * gamma_0), _ON_SAND)
ORDINATES = Table(PACKAGE, "sand-contact/ordinates", SNIP.table("6", READ), ONE, Linear(ONE), Linear(ONE))
CORRECTION = Table(PACKAGE, "sand-contact/correction", SNIP.table("7", DERIVED), ONE, Linear(ONE))
AT_CENTRE = Formula(sigma_sc, k_xi * sigma_m, SNIP.formula("38", READ))
MORE_LOADED = Formula(sigma_a, k_xi * sigma_m * (1 + 6 * absolute(e) * xi * m_e / B), _ECCENTRIC)
LESS_LOADED = Formula(sigma_b, k_xi * sigma_m * (1 - 6 * absolute(e) * xi * m_e / B), _ECCENTRIC)
GREATEST = Formula(sigma_smax, Greatest(sigma_a), _ECCENTRIC)


def is_rigid(calc: Calculation) -> bool:
    calc.section(Text("Жёсткость плиты", "Rigidity of the slab"))
    calc.compute(FLEXIBILITY)
    rigid, flexible = Text("плита жёсткая", "the slab is rigid"), Text("плита гибкая", "the slab is flexible")
    return calc.holds(t_f <= 1, _INDEX, "rigid", rigid, flexible)


def on_elastic_base(calc: Calculation, rigid: bool) -> list[Point]:
    """Offsets from the toe with their pressures; none if the solution does not apply."""
    if rigid:
        calc.section(Text("Давления по теории упругости", "Pressures by the theory of elasticity"))
    applies = Text("применимо решение для жёсткой полосы", "the solution for a rigid strip applies")
    opens = Text("решение для жёсткой полосы даёт растяжение", "the solution for a rigid strip gives tension")
    if not rigid or not calc.holds(absolute(e) <= B / 4, _RIGID_STRIP, "elastic-contact", applies, opens):
        calc.warn(
            Text(
                "Давления методами теории упругости не определены: плита гибкая или эксцентриситет больше четверти "
                "ширины. Для стен I и II классов такой расчёт необходим",
                "The pressures by the theory of elasticity are not found: the slab is flexible, or the eccentricity "
                "exceeds a quarter of the width. A wall of class I or II needs that calculation",
            ),
            ELASTIC_RULE,
        )
        return []
    near_toe = calc.part("elastic")
    near_toe.adopt(xi, 0.9, SNIP.clause("3.18", READ), Text("для точки в 0,05$B$ от ребра", "at 0.05$B$ from the edge"))
    near_toe.compute(RIGID_STRIP)
    near_toe.export(sigma_e)
    points = []
    for index in range(37):
        trial = calc.trial({xi: 0.9 - index / 20})
        points.append((calc[B] / 2 * (1 - trial[xi]), trial.compute(RIGID_STRIP)))
    return points


def on_sand(calc: Calculation) -> list[Point]:
    """Offsets from the toe with their pressures; none outside the tables."""
    calc.section(Text("Давления на песчаное основание", "Pressures on sand"))
    calc.compute(PRESSURE_NUMBER)
    if not (compare(calc[N_m], ">=", 0.5) and compare(calc[N_m], "<=", 10)):
        words = Text(
            "Эпюра давлений для песков не построена: {number} лежит вне пределов таблиц (от 0,5 до 10)",
            "The diagram for sand is not built: {number} is outside the tables (0.5 to 10)",
        )
        calc.warn(words(number=calc.show(N_m)), _ON_SAND)
        return []
    calc.look_up(m_e, CORRECTION, N_m)
    whole = Text("эпюра не имеет растянутой зоны", "the diagram has no tension")
    opens = Text("эпюра неприменима", "the diagram does not apply")
    limit = _ON_SAND.but("eccentricity", DERIVED)
    if not calc.holds(2 * absolute(e) / B <= 1 / (3 * m_e), limit, "sand-contact", whole, opens):
        words = Text(
            "Эпюра давлений для песков не построена: эксцентриситет слишком велик",
            "The diagram for sand is not built: the eccentricity is too large",
        )
        calc.warn(words, limit)
        return []
    return _tabulate(calc)


def _tabulate(calc: Calculation) -> list[Point]:
    centre = calc.part("centre")
    centre.put({xi: 0})
    centre.look_up(k_xi, ORDINATES, xi, N_m)
    centre.compute(AT_CENTRE)
    centre.export(sigma_sc)
    centre.put({sigma_a: centre[sigma_sc]})
    title = Text("Ординаты эпюры давлений для песков", "Ordinates of the diagram for sand")
    rows = calc.repeat("sand", title, Text("Точка", "Point"), xi, k_xi, sigma_a, sigma_b)
    middle = calc[B] / 2
    towards = -middle if calc[e] >= 0 else middle
    points = [(middle, calc[sigma_sc])]
    for index in range(1, 11):
        row = rows.add()
        row.put({xi: index / 10})
        row.look_up(k_xi, ORDINATES, xi, N_m)
        row.compute_all(MORE_LOADED, LESS_LOADED)
        points += [(middle + towards * row[xi], row[sigma_a]), (middle - towards * row[xi], row[sigma_b])]
    calc.compute(GREATEST, [centre, *rows])
    calc.say(
        Text(
            "Плиту рассчитывают на прочность по более невыгодной из двух эпюр — этой и линейной; касательные "
            "напряжения распределяются пропорционально нормальным",
            "The slab is designed for the worse of this diagram and the linear one; the shear stress follows the "
            "normal one",
        ),
        _ON_SAND,
    )
    return sorted(points)
