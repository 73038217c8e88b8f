"""The input of a calculation in tables, made from its model. Defaults that were taken are starred."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import cast

from calcnote.calculations.core import Amount, Input, Symbol, Text, aside, joined
from calcnote.calculations.core.inputs import FieldView, fields_of
from calcnote.calculations.core.units import Unit

from ..resources import say
from ..typeset.inline import Inlines, Strong, capitalised, named_with_unit, quantity_text
from ..typeset.numbers import MOST_SIGNIFICANT, SIGNIFICANT, exact_digits, rounded
from .nodes import Alignment
from .page import Page

_MOST_COLUMNS = 4  # items that stand side by side in one table
_MOST_FIELDS_ACROSS = 4


@dataclass(slots=True)
class _Entry:
    field: FieldView
    value: object
    default: bool
    owner: Input | None = None


def compose_input(page: Page, model: Input, used: set[Symbol]) -> None:
    rows: list[list[Inlines]] = []
    lists: list[_Entry] = []
    starred = False
    for group, entries in _groups(model, used):
        scalars = [entry for entry in entries if not _is_table(entry)]
        lists += [entry for entry in entries if _is_table(entry)]
        if group and scalars:
            rows.append([[Strong(page.plain(capitalised(page.cell(group.spec.name))))]])
        rows += [[*_describe(page, entry.field), _value(page, entry)] for entry in scalars]
        starred |= any(entry.default for entry in scalars)
    if rows:
        head = [page.cell(say(key)) for key in ("name", "symbol", "value")]
        note = say("default_note") if starred else None
        page.table(say("input_in_table"), say("section_input"), head, ["left", "center", "center"], rows, note)
    for entry in lists:
        _compose_list(page, entry, entry.field.spec.name, used)


def _compose_list(page: Page, entry: _Entry, title: Text, used: set[Symbol]) -> None:
    """A list inside an item gets tables of its own, after those of the items."""
    items = [list(_flat(item, used)) for item in cast(list[Input], entry.value)]
    _list_tables(page, entry.field, title, [[own for own in item if not _is_table(own)] for item in items])
    for number, item in enumerate(items, 1):
        for inner in filter(_is_table, item):
            owner = joined(", ", title, say("numbered", number=number))
            _compose_list(page, inner, joined(" ", inner.field.spec.name, aside(owner)), used)


def _entries(model: Input, used: set[Symbol], inherited: bool = False) -> Iterator[_Entry]:
    """All of a model is `inherited` if it is itself a default."""
    for field in fields_of(type(model)).values():
        value, spec = getattr(model, field.attribute), field.spec
        default = inherited or field.attribute not in model.model_fields_set
        taken = (
            spec.applies(model)
            if spec.applies
            else spec.symbol is None or spec.symbol in used or isinstance(value, list)
        )
        if spec.printed and value is not None and value != [] and (taken or not default or isinstance(value, Input)):
            yield _Entry(field, value, default, model)
    yield from (_Entry(own.field, own.value, False) for own in model.own_quantities())


def _flat(model: Input, used: set[Symbol], inherited: bool = False) -> Iterator[_Entry]:
    for entry in _entries(model, used, inherited):
        yield from _flat(entry.value, used, entry.default) if isinstance(entry.value, Input) else [entry]


def _groups(model: Input, used: set[Symbol]) -> Iterator[tuple[FieldView | None, list[_Entry]]]:
    """The model's own keys first, then each nested model under its name."""
    entries = list(_entries(model, used))
    yield None, [entry for entry in entries if not isinstance(entry.value, Input)]
    for entry in entries:
        if isinstance(entry.value, Input):
            yield entry.field, list(_flat(entry.value, used, entry.default))


def _is_table(entry: _Entry) -> bool:
    return isinstance(entry.value, list) and entry.field.spec.symbol is None and isinstance(entry.value[0], Input)


def _describe(page: Page, field: FieldView) -> list[Inlines]:
    symbol = field.spec.symbol
    name = named_with_unit(field.spec.name, symbol.unit, page.style) if symbol else field.spec.name
    return [capitalised(page.cell(name)), page.cell(symbol)]


def _value(page: Page, entry: _Entry | None) -> Inlines:
    if entry is None:
        return page.cell(None)
    symbol = entry.field.spec.symbol

    def shown(value: object) -> object:
        match value:
            case bool():
                return say("yes" if value else "no")
            case int() | float() if symbol:
                return _as_given(page, value, symbol.unit)
            case list():
                return joined("; ", *map(shown, value))
            case Input():  # a point of a curve: its argument, then its value
                (*_, of, at), (*_, number) = value.quantities()
                return say("at_point", value=shown(number), at=Amount(at or 0, of.unit))
        return value

    cell = page.cell(joined("", shown(entry.value), "*" * entry.default))
    if symbol:
        page.shown.inputs.append((symbol, entry.value, entry.owner, cell))
    return cell


def _as_given(page: Page, value: float, unit: Unit) -> object:
    """A value that is round only in the other system of units is followed by that form, in brackets."""
    own, other = unit.printed_in(page.style.system), unit.printed_in("tf" if page.style.system == "si" else "si")
    digits, other_digits = exact_digits(value / own.factor), exact_digits(value / other.factor)
    if other_digits >= digits:
        return Amount(value, unit, bare=True, digits=SIGNIFICANT if digits == MOST_SIGNIFICANT else digits)
    typed = quantity_text(rounded(value / other.factor, other_digits).text(page.style.language), other, page.style)
    return joined(" ", Amount(value, unit, bare=True), aside(typed))


def _list_tables(page: Page, field: FieldView, title: Text, items: Sequence[list[_Entry]]) -> None:
    by_key = [{entry.field.key: entry for entry in item} for item in items]
    fields = _in_order(field, {entry.field.key: entry.field for item in items for entry in item})
    if not fields:
        return
    mention = say("list_in_table", name=title)
    if len(fields) <= _MOST_FIELDS_ACROSS + (len(items) > 2 * _MOST_COLUMNS):
        head, rows = _item_a_row(page, fields, by_key)
        page.table(mention, title, head, ["center"] * len(head), rows, _default_note(by_key))
        return
    tables = -(-len(items) // _MOST_COLUMNS)
    size = -(-len(items) // tables)
    for start in range(0, len(items), size):
        part = by_key[start : start + size]
        head = [page.cell(say("name")), page.cell(say("symbol_short"))]
        head += [page.cell(say("numbered", number=start + offset + 1)) for offset in range(len(part))]
        present = [own for own in fields if any(own.key in item for item in part)]
        rows = [[*_describe(page, own), *(_value(page, item.get(own.key)) for item in part)] for own in present]
        alignments: list[Alignment] = ["left"]
        alignments += ["center"] * (len(head) - 1)
        page.table(mention, title, head, alignments, rows, _default_note(part))


def _item_a_row(
    page: Page, fields: list[FieldView], items: list[dict[str, _Entry]]
) -> tuple[list[Inlines], list[list[Inlines]]]:
    head, columns = [page.cell(say("number"))], [[page.cell(number) for number in range(1, len(items) + 1)]]
    for field in fields:
        symbol, entries = field.spec.symbol, [item.get(field.key) for item in items]
        head.append(
            capitalised(page.cell(joined(" ", symbol.meaning, page.heading(symbol)) if symbol else field.spec.name))
        )
        columns.append([_value(page, entry) for entry in entries])
    return head, [list(row) for row in zip(*columns, strict=True)]


def _default_note(items: list[dict[str, _Entry]]) -> Text | None:
    return say("default_note") if any(entry.default for item in items for entry in item.values()) else None


def _in_order(field: FieldView, found: dict[str, FieldView]) -> list[FieldView]:
    model = field.of_type(Input)
    order = [own.key for own in fields_of(model).values()] if model else []
    return sorted(found.values(), key=lambda own: order.index(own.key) if own.key in order else len(order))
