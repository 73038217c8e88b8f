"""A look-up: its table, its row, and the interpolation with the nodes that it used."""

from collections.abc import Iterator

from calcnote.calculations.core import Amount, Symbol, Text, aside, joined
from calcnote.calculations.core import record as r
from calcnote.calculations.core.evaluation import plan_of
from calcnote.calculations.core.tables import Interpolation, Named, value_of
from calcnote.calculations.core.units import ONE, Unit

from ..resources import say
from ..typeset import layout, math
from ..typeset.inline import quantity_text
from ..typeset.numbers import rounded
from ..typeset.substitution import substitute
from .page import Page

_Y1, _Y2, _X, _X1, _X2 = (Symbol(name, ONE, "", "") for name in ("y_1", "y_2", "x", "x_1", "x_2"))
_EQUALS = "\u00a0=\u00a0"
_LINEAR = plan_of(_Y1 + (_Y2 - _Y1) * ((_X - _X1) / (_X2 - _X1)))


def compose_lookup(page: Page, step: r.LookupStep) -> None:
    symbol, reading = step.symbol, step.reading
    page.introduce(symbol)
    numeric = [key for key in step.keys if isinstance(key, tuple)]
    lead = page.sentence(_lead(page, step), *step.sources(), end=":")
    symbols = [key for key, _ in numeric]
    if reading.interpolation is None:
        page.run_in(step.id, [*lead, " ", *page.inlines(_value(page, step)), "."], symbols)
        return
    row = (math.name_of(symbol.name), math.EQUALS, *_interpolation(page, step, reading.interpolation))
    inner = list(_inner_nodes(page, step, reading.interpolation, []))
    remarks = [say("nodes", nodes=joined("; ", *inner)) if inner else None, page.meanings(symbols)]
    after = joined(" ", *filter(None, remarks)) if any(remarks) else None
    page.equation(step.id, lead, row, after=after, numbered=False)


def _lead(page: Page, step: r.LookupStep) -> Text:
    rows = [key for key in step.keys if not isinstance(key, tuple)]
    parts: list[object] = [step.symbol.meaning, *([step.lead] if step.lead else []), *([aside(*rows)] if rows else [])]
    arguments = [_argument(page, step, axis) for axis, key in enumerate(step.keys) if isinstance(key, tuple)]
    return joined(" ", *parts, *([say("at", values=joined("; ", *arguments))] if arguments else []))


def _argument(page: Page, step: r.LookupStep, axis: int) -> object:
    (symbol, value), unit = _numeric_key(step, axis), _axis_unit(step, axis)
    parts: list[object] = [Amount(value, symbol.unit, symbol)]
    if unit.factor != symbol.unit.printed_in(page.style.system).factor:
        parts.append(_in_table_units(page, value, unit))
    argument = joined(_EQUALS, *parts)
    if axis in step.reading.held:
        return joined(" ", argument, aside(say("held", value=_in_table_units(page, step.reading.held[axis], unit))))
    if axis not in step.reading.bands:
        return argument
    above, up_to = step.reading.bands[axis]
    bounds = [say(key, value=_in_table_units(page, at, unit)) for key, at in (("above", above), ("up_to", up_to)) if at]
    return joined(" ", argument, aside(say("band", bounds=joined(" ", *bounds))))


def _value(page: Page, step: r.LookupStep) -> object:
    symbol, value = step.symbol, step.reading.value
    if step.table.unit.factor == symbol.unit.printed_in(page.style.system).factor:
        return Amount(value, symbol.unit, symbol)
    return joined(_EQUALS, symbol, _in_table_units(page, value, step.table.unit), Amount(value, symbol.unit))


def _interpolation(page: Page, step: r.LookupStep, last: Interpolation) -> math.Row:
    """The last interpolation, in the table's own units."""
    unit, language = step.table.unit, page.style.language
    across = _axis_unit(step, last.axis).factor
    numbers = {_Y1: value_of(last.ends[0]) / unit.factor, _Y2: value_of(last.ends[1]) / unit.factor}
    numbers |= {_X: last.at / across, _X1: last.keys[0] / across, _X2: last.keys[1] / across}
    worked = r.Worked(_LINEAR, [numbers[symbol] for symbol in _LINEAR.symbols], last.value / unit.factor)
    printed = substitute(worked, ONE, "si")
    row = (*printed.row(language), math.EQUALS, *layout.with_unit(printed.result, unit, language))
    final = step.symbol.unit.printed_in(page.style.system)
    if final.factor == unit.factor:
        return row
    return (*row, math.EQUALS, *layout.with_unit(rounded(last.value / final.factor), final, language))


def _inner_nodes(page: Page, step: r.LookupStep, outer: Interpolation, above: list[object]) -> Iterator[Text]:
    """The interpolations that gave the ends of `outer`, innermost first."""
    for key, end in zip(outer.keys, outer.ends, strict=True):
        if not isinstance(end, Interpolation):
            continue
        place = [*above, _node(page, step, outer.axis, key)]
        yield from _inner_nodes(page, step, end, place)
        first, second, value = (value_of(number) / step.table.unit.factor for number in (*end.ends, end))
        first_at, second_at = (_node(page, step, end.axis, at) for at in end.keys)
        yield say(
            "between",
            at=joined("; ", *place),
            first=first,
            first_at=first_at,
            second=second,
            second_at=second_at,
            value=value,
        )


def _node(page: Page, step: r.LookupStep, axis: int, at: float) -> Text:
    return joined(_EQUALS, _numeric_key(step, axis)[0], _in_table_units(page, at, _axis_unit(step, axis)))


def _numeric_key(step: r.LookupStep, axis: int) -> tuple[Symbol, float]:
    key = step.keys[axis]
    assert isinstance(key, tuple)
    return key


def _axis_unit(step: r.LookupStep, index: int) -> Unit:
    axis = step.table.axes[index]
    return ONE if isinstance(axis, Named) else axis.unit


def _in_table_units(page: Page, value: float, unit: Unit) -> str:
    return quantity_text(rounded(value / unit.factor).text(page.style.language), unit, page.style)
