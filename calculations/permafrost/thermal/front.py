"""A quasi-steady phase front: it stands where the integral of a rate reaches the time parameter."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from calcnote.calculations.core import Amount, Calculation, Formula, Source, Sum, Symbol, Text, joined
from calcnote.calculations.core.evaluation import plan_of
from calcnote.calculations.core.solvers import find_root
from calcnote.calculations.core.units import ONE

u = Symbol("u", ONE, "узел квадратуры (значение переменной интегрирования)", "node of the quadrature")
w = Symbol("w", ONE, "вес узла", "weight of the node")
F = Symbol("F", ONE, "подынтегральная функция", "integrand")
J = Symbol("J", ONE, "значение интеграла", "value of the integral")

_NEAREST = math.log(1e6)  # a front within a millionth of its way from the steady limit has reached it
_NODE_COUNTS = (3, 4, 5, 6, 8, 12, 16, 24, 32, 48)

_EQUATION = Text(
    "{meaning} {end} определяется из условия Стефана: интеграл функции $F$($u$), приведённой ниже, в пределах от "
    "{start} до {end} равен {target}",
    "{meaning} {end} follows from Stefan's condition: the integral of $F$($u$), given below, from {start} to {end} "
    "equals {target}",
)
_QUADRATURE = Text("Интеграл вычислен адаптивной квадратурой.", "The integral is taken by adaptive quadrature.")
_STEADY = Text(
    "{meaning} {end} принимается по предельному положению: на всём пути от {start} до {limit}, кроме последней "
    "миллионной доли, интеграл условия Стефана равен {reached} и не достигает {target}",
    "{meaning} {end} is that of the steady limit: over all the way from {start} to {limit} but its last millionth, "
    "the integral of Stefan's condition is {reached} and falls short of {target}",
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
        way = _Way(calc[self.start], limit - calc[self.start], _as_function(calc, self.rate))
        target, names = calc[self.target], {"meaning": self.end.meaning, "end": self.end, "start": self.start}
        reach = 1.0
        while way.integral(far := way.progress(reach)) < target:
            if math.isfinite(limit) and far == _NEAREST:
                reached = Amount(way.integral(far))
                statement = _STEADY(**names, limit=self.limit, reached=reached, target=self.target)
                calc.solved({self.end: limit}, self.source, statement, _QUADRATURE)
                return
            reach *= 4
        root, method = find_root(lambda progress: way.integral(progress) - target, 0, far, self.source)
        statement = _EQUATION(**names, target=self.target)
        calc.solved({self.end: way.at(root)}, self.source, statement, joined(" ", _QUADRATURE, method))
        self._put_back(calc.part(self.end.name), way, root)

    def _put_back(self, calc: Calculation, way: "_Way", progress: float) -> None:
        """With the fewest nodes that confirm the answer, so that a reader can repeat it."""
        for count in _NODE_COUNTS:
            nodes = way.gauss(progress, count)
            if math.isclose(sum(weight * way.rate(node) for node, weight in nodes), calc[self.target], rel_tol=3e-6):
                break
        spacing = _GRADED(limit=self.limit) if math.isfinite(way.length) else ""
        calc.say(_GAUSS(count=count, spacing=spacing))
        title = Text("Проверка значения {end}", "The check of {end}")(end=self.end)
        rows = calc.repeat("nodes", title, Text("Узел", "Node"), u, w, *(formula.symbol for formula in self.rate))
        for node, weight in nodes:
            row = rows.add()
            row.put({u: node, w: weight})
            row.compute_all(*self.rate)
        calc.compute(Formula(J, Sum(w * F), self.source), rows)
        calc.balance(J, self.target, self.source, "balance")


@dataclass(frozen=True)
class _Way:
    """The front's path. Towards a limit, progress is the logarithm of the way left: in it the pole vanishes."""

    start: float
    length: float
    rate: Callable[[float], float]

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

    def gauss(self, progress: float, count: int) -> list[tuple[float, float]]:
        from numpy.polynomial.legendre import leggauss

        half = progress / 2
        points = [
            (half * (1 + float(node)), half * float(weight)) for node, weight in zip(*leggauss(count), strict=True)
        ]
        return [(self.at(point), weight * self.slope(point)) for point, weight in points]


def integrate(function: Callable[[float], float], end: float) -> float:
    """From zero to `end`."""
    from scipy.integrate import quad

    # The full output keeps quad from printing warnings; the answer is put back anyway.
    value = float(quad(function, 0, end, epsabs=0, epsrel=1e-8, full_output=True)[0]) if end else 0.0
    if not math.isfinite(value):
        raise OverflowError
    return value


def _as_function(calc: Calculation, formulas: tuple[Formula, ...]) -> Callable[[float], float]:
    """The formulas that the note shows, made fast enough to integrate."""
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
        return values[F]

    return rate
