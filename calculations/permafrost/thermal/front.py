"""A quasi-steady phase front: it stands where the integral of a rate reaches the time parameter."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from calcnote.calculations.core import Calculation, Formula, Source, Sum, Symbol, Text, joined
from calcnote.calculations.core.evaluation import plan_of
from calcnote.calculations.core.solvers import find_root
from calcnote.calculations.core.units import ONE

Function = Callable[[float], float]
Node = tuple[float, float]  # its place and its weight

u = Symbol("u", ONE, "узел квадратуры (значение переменной интегрирования)", "node of the quadrature")
w = Symbol("w", ONE, "вес узла", "weight of the node")
F = Symbol("F", ONE, "подынтегральная функция", "integrand")
gap = Symbol("Delta_u", ONE, "расстояние от узла до предела", "distance from the node to the limit")
J = Symbol("J", ONE, "значение интеграла", "value of the integral")

_NEAREST = math.log(1e6)  # a front within a millionth of its way from the steady limit has reached it
_CROWDED = math.log(100)  # nearer the limit than this, the printed nodes differ too little to give F
_CLOSE = 3e-6  # both sides of a balance then print the same five digits
_NODE_COUNTS = (3, 4, 5, 6, 8, 12, 16, 24, 32, 48)

_EQUATION = Text(
    "{meaning} {end} определяется из условия Стефана: интеграл функции $F$($u$), приведённой ниже, в пределах от "
    "{start} до {end} равен {target}",
    "{meaning} {end} follows from Stefan's condition: the integral of $F$($u$), given below, from {start} to {end} "
    "equals {target}",
)
_QUADRATURE = Text("Интеграл вычислен адаптивной квадратурой.", "The integral is taken by adaptive quadrature.")
_STEADY = Text(
    "{meaning} {end} принимается по предельному положению: интеграл функции $F$($u$), приведённой ниже, на всём пути "
    "от {start} до {limit}, кроме последней миллионной доли, не достигает {target}, как того требует условие Стефана",
    "{meaning} {end} is that of the steady limit: over all the way from {start} to {limit} but its last millionth, "
    "the integral of $F$($u$), given below, falls short of the {target} that Stefan's condition asks for",
)
_ARRIVED = Text(
    "фронт достигает предельного положения до конца срока эксплуатации",
    "the front reaches its steady limit within the service life",
)
_ARRIVING = Text(
    "фронт достигает предельного положения к концу срока эксплуатации",
    "the front reaches its steady limit at the end of the service life",
)
_GAUSS = Text(
    "Решение проверяется подстановкой: интеграл вычисляется заново по формуле Гаусса{spacing}; число узлов — {count}",
    "The answer is put back: the integral is taken anew by Gauss's rule with {count} nodes{spacing}",
)
_GRADED = Text(
    " в логарифмическом масштабе расстояния до {limit}", ", on a logarithmic scale of the distance to {limit}"
)


@dataclass(frozen=True)
class Front:
    """`rate` gives F from u. It has a pole at `limit`, if the calculation has one."""

    end: Symbol
    start: Symbol
    target: Symbol
    rate: tuple[Formula, ...]
    source: Source
    limit: Symbol | None = None

    def advance(self, calc: Calculation) -> None:
        limit = calc[self.limit] if self.limit is not None and self.limit in calc else math.inf
        way = _Way(calc[self.start], limit - calc[self.start], as_function(calc, *self.rate))
        target, names = calc[self.target], {"meaning": self.end.meaning, "end": self.end, "start": self.start}
        reach = 1.0
        while way.integral(far := way.progress(reach)) < target:
            if math.isfinite(limit) and far == _NEAREST:
                statement = _STEADY(**names, limit=self.limit, target=self.target)
                calc.solved({self.end: limit}, self.source, statement, _QUADRATURE)
                check = self._put_back(calc, way, far, tolerance=1e-3)
                check.holds(J < self.target, self.source, "steady", _ARRIVED, _ARRIVING)
                return
            reach *= 4
        root, method = find_root(lambda progress: way.integral(progress) - target, 0, far, self.source)
        statement = _EQUATION(**names, target=self.target)
        calc.solved({self.end: way.at(root)}, self.source, statement, joined(" ", _QUADRATURE, method))
        self._put_back(calc, way, root).balance(J, self.target, self.source, "balance")

    def _put_back(self, calc: Calculation, way: "_Way", progress: float, tolerance: float = _CLOSE) -> Calculation:
        """Returns the scope that holds the integral J."""
        nodes = gauss(progress, way.at, way.slope, {way.rate: way.integral(progress)}, tolerance)
        spacing = _GRADED(limit=self.limit) if math.isfinite(way.length) else ""
        check = calc.part(self.end.name)
        check.say(_GAUSS(count=len(nodes), spacing=spacing))
        title = Text("Проверка значения {end}", "The check of {end}")(end=self.end)
        columns = self.rate
        if self.limit is not None and math.isfinite(way.length) and progress > _CROWDED:
            columns = (Formula(gap, self.limit - u, self.source), *columns)
        check.compute(Formula(J, Sum(w * F), self.source), tabulate(check, "nodes", title, nodes, *columns))
        return check


@dataclass(frozen=True)
class _Way:
    """The front's path. Towards a limit, progress is the logarithm of the way left: in it the pole vanishes."""

    start: float
    length: float
    rate: Function

    def at(self, progress: float) -> float:
        return self.start + (progress if math.isinf(self.length) else -self.length * math.expm1(-progress))

    def slope(self, progress: float) -> float:
        return 1.0 if math.isinf(self.length) else self.length * math.exp(-progress)

    def progress(self, distance: float) -> float:
        if math.isinf(self.length):
            return distance
        return min(_NEAREST, -math.log1p(-distance / self.length)) if distance < self.length else _NEAREST

    def integral(self, progress: float) -> float:
        return integrate(lambda v: self.rate(self.at(v)) * self.slope(v), progress)


def gauss(
    end: float, at: Function, slope: Function, integrals: Mapping[Function, float], tolerance: float = _CLOSE
) -> list[Node]:
    """Gauss's rule in v from zero to `end`, where u = at(v): the fewest nodes that give these integrals over u."""
    from numpy.polynomial.legendre import leggauss

    for count in _NODE_COUNTS:
        points, weights = leggauss(count)
        nodes = [
            (at(v), end / 2 * float(weight) * slope(v))
            for v, weight in zip((end / 2 * (1 + float(point)) for point in points), weights, strict=True)
        ]
        sums = {function: sum(weight * function(node) for node, weight in nodes) for function in integrals}
        if all(math.isclose(sums[function], exact, rel_tol=tolerance) for function, exact in integrals.items()):
            break
    return nodes


def tabulate(calc: Calculation, key: str, title: Text, nodes: list[Node], *formulas: Formula) -> list[Calculation]:
    """The integrands at the nodes, so that a reader can repeat the sum."""
    rows = calc.repeat(key, title, Text("Узел", "Node"), u, w, *(formula.symbol for formula in formulas))
    for node, weight in nodes:
        row = rows.add()
        row.put({u: node, w: weight})
        row.compute_all(*formulas)
    return rows


def integrate(function: Function, end: float) -> float:
    """From zero to `end`."""
    from scipy.integrate import quad

    # The full output keeps quad from printing warnings; the answer is put back anyway.
    value = float(quad(function, 0, end, epsabs=0, epsrel=1e-8, full_output=True)[0]) if end else 0.0
    if not math.isfinite(value):
        raise OverflowError
    return value


def as_function(calc: Calculation, *formulas: Formula) -> Function:
    """The last of the formulas that the note shows, as a function of u that is fast enough to integrate."""
    plans = [(formula.symbol, plan_of(formula.expression)) for formula in formulas]
    varying = {u, *(formula.symbol for formula in formulas)}
    values: dict[object, float] = {
        symbol: calc[symbol] for _, plan in plans for symbol in plan.symbols if symbol not in varying
    }

    def rate(at: float) -> float:
        values[u] = at
        try:
            for symbol, plan in plans:
                values[symbol] = plan.evaluate([values[leaf] for leaf, _ in plan.operands])
        except ValueError:
            return math.nan
        return values[formulas[-1].symbol]

    return rate
