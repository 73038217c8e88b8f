"""The numeric detailing rules of `tables/detailing-rules.yaml`, as symbols, input fields and checks."""

from typing import Any, NamedTuple

from pydantic import create_model

from calcnote.calculations.core import (
    NOT_NEGATIVE,
    POSITIVE,
    READ,
    Amount,
    Calculation,
    Check,
    Choice,
    Input,
    Number,
    Symbol,
    Text,
    compare,
    joined,
    least,
    quantity,
)
from calcnote.calculations.core.data import package_data
from calcnote.calculations.core.expression import Expr, Relation
from calcnote.calculations.core.sources import Provenance
from calcnote.calculations.core.units import ONE, deg, m, mm, percent

from .jolt_pad import G
from .norm import GUIDE, PACKAGE

_DATA = package_data(PACKAGE, "tables", "detailing-rules.yaml")
_UNITS = {"count": ONE, "number": ONE, "percent": percent, "deg": deg, "mm": mm.fixed(), "m": m}
_BOUNDS = {
    ">": Text("свыше {bound}", "over {bound}"),
    ">=": Text("не менее {bound}", "at least {bound}"),
    "<": Text("менее {bound}", "under {bound}"),
    "<=": Text("не более {bound}", "at most {bound}"),
}

V_f = Symbol("V_f", m**3, "объём фундамента", "volume of the foundation")
b_col = Symbol("b_col", m, "меньшая сторона сечения стойки", "least side of a column")
t_w = Symbol("t_w", m, "толщина стены", "thickness of a wall")
D = Symbol("D", m, "диаметр или наибольший размер в плане", "diameter or largest side in plan")


class Machine(Choice):
    moulding = "формовочная машина литейного производства", "foundry moulding machine"
    precast = "виброплощадка или виброштамп", "vibrating platform or stamp"
    drop_yard = "копровая бойная площадка", "drop-weight yard"
    crusher = "дробилка", "crusher"
    mill = "мельница", "mill"


class Context(Input):
    capacity: float | None = quantity(G, None, usual=(1, 600))
    volume: float | None = quantity(V_f, None, usual=(1, 10_000))
    column_size: float | None = quantity(b_col, None, usual=(0.2, 3))
    wall_thickness: float | None = quantity(t_w, None, usual=(0.15, 4))
    plan_size: float | None = quantity(D, None, usual=(1, 40))


class Rule(NamedTuple):
    key: str
    checks: tuple[Check, ...]  # the lower limit, the upper one, or both
    selector: Symbol | None  # the rule applies where this lies within `bounds`
    bounds: dict[Relation, Number]

    def applies(self, calc: Calculation) -> bool:
        selector = self.selector
        return selector is None or all(
            compare(calc[selector], relation, bound.value) for relation, bound in self.bounds.items()
        )


SYMBOLS = {
    key: Symbol(own["symbol"], _UNITS[own["unit"]], own["ru"], own["en"]) for key, own in _DATA["quantities"].items()
}
_KNOWN = {**SYMBOLS, "capacity": G, "volume": V_f, "column_size": b_col, "wall_thickness": t_w, "plan_size": D}


def _field(key: str, own: dict[str, Any]) -> Any:
    field = quantity(SYMBOLS[key], None, NOT_NEGATIVE if own.get("zero") else POSITIVE, usual=tuple(own["usual"]))
    return (int | None if own["unit"] == "count" else float | None), field


def _rule(row: dict[str, Any]) -> Rule:
    key, symbol = row["key"], SYMBOLS[row["key"]]
    source = GUIDE.clause(row["clause"], READ)
    if "provenance" in row:
        source = source.but(key.replace("_", "-"), Provenance[row["provenance"]])

    def limit(number: float) -> Expr:
        if "times" not in row:
            return Number(number, symbol.unit)
        product = _KNOWN[row["times"]] if number == 1 else number * _KNOWN[row["times"]]
        return least(product, Number(row["cap"], m)) if "cap" in row else product

    conditions = [symbol >= limit(row["min"])] if "min" in row else []
    conditions += [symbol <= limit(row["max"])] if "max" in row else []
    selector, bounds, scope = None, {}, None
    for name, own in row.get("when", {}).items():
        selector = _KNOWN[name]
        # In the Guide's own units, in which the bounds are round.
        bounds = {relation: Number(bound, selector.unit.printed_in("tf")) for relation, bound in own.items()}
        limits = [_BOUNDS[relation](bound=Amount(bound.value, bound.unit)) for relation, bound in bounds.items()]
        scope = joined(" ", selector.meaning, joined(", ", *limits))
    checks = tuple(Check.of_rule(key, symbol.meaning, condition, source, scope) for condition in conditions)
    return Rule(key, checks, selector, bounds)


Provided: Any = create_model(
    "Provided", __base__=Input, **{key: _field(key, own) for key, own in _DATA["quantities"].items()}
)
RULES = {machine: [_rule(row) for row in _DATA["rules"][machine.name]] for machine in Machine}
