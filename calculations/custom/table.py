"""A table of the author's, such as a load collection: each column is a symbol, and each row is worked alike."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from calcnote.calculations.core import Formula, Refusal, Symbol, Text, bad_value, verbatim
from calcnote.calculations.core.expression import symbols_of
from calcnote.calculations.core.refusal import KeyPath
from calcnote.calculations.core.spelling import excerpt, fold, tidy
from calcnote.calculations.core.units import ONE, Unit

from .faults import Faults
from .formulas import formula_of, require_no_sum, source_of
from .inputs import ROW_KEYS, Column, Step, is_quantity, read_amount, read_unit
from .names import identity, symbol_of
from .parser import read_expression
from .scope import Scope, Spoilt, nearest
from .terms import natural_unit

_ITEM = Text("Позиция", "Item")
_UNNAMED = Text("величина", "quantity")
_DASHES = ("", "-", "–", "—")
_NOT_A_ROW = Text(
    "строка таблицы — набор «ключ: значение», например {example}",
    "a row is a mapping of keys to values, such as {example}",
)(example="{name: …, g: 0.5 kPa}")
_NO_COLUMN = Text(
    "в таблице нет столбца «{key}»; {hint}; текст с запятой внутри фигурных скобок берут в кавычки",
    "the table has no column “{key}”; {hint}; inside braces, a text with a comma needs quotes",
)
_TWICE = Text("значение {name} задано в строке дважды; оставьте одно", "the row gives {name} twice; keep one")
_NOT_A_CELL = Text("здесь нужен текст, число или выражение", "text, a number or an expression is needed here")
_RESERVED = Text(
    "ключи name, group и cite в строках заняты; выберите столбцу другое обозначение",
    "the keys name, group and cite are taken in rows; choose another symbol for the column",
)
_EMPTY_COLUMN = Text(
    "столбец {name} пуст; задайте его значения в строках или формулу",
    "the column {name} is empty; give its values in the rows, or a formula",
)
_LACKS = Text(
    "в строке нет значения {needed}, нужного для {name}; задайте {needed} или само значение {name}",
    "the row has no {needed}, which {name} needs; give {needed}, or {name} itself",
)


@dataclass
class OwnRow:
    path: KeyPath
    name: str | None
    group: str | None
    cite: str | None
    cells: dict[str, tuple[str, str]]  # by the column's identity: the key as typed, and the text
    values: dict[Symbol, float] = field(default_factory=dict)
    formulas: dict[Symbol, Formula] = field(default_factory=dict)

    def has(self, column: Symbol) -> bool:
        return column in self.values or column in self.formulas


@dataclass(eq=False)
class OwnTable:
    id: str
    title: Text
    item: Text
    rows: list[OwnRow]
    columns: dict[str, Symbol] = field(default_factory=dict)  # by identity
    sound: bool = True  # false once a cell is at fault, so that its absence is not blamed again


def read_table(step: Step, key: str, scope: Scope, faults: Faults, path: KeyPath) -> OwnTable:
    """Adds its columns to those of the scope."""
    declared = step.columns or {}
    item = verbatim(step.item) if step.item else _ITEM
    table = OwnTable(key, verbatim(step.table or ""), item, [])
    for index, raw in enumerate(step.rows or ()):
        with faults.at(*path, "rows", index):
            table.rows.append(_row(raw, declared, (*path, "rows", index)))
    table.sound = len(table.rows) == len(step.rows or ())
    inner = scope.inside_table(map(identity, declared))
    for typed, column in declared.items():
        with faults.defining(typed, inner, *path, "columns", typed):
            _column(table, typed, column, inner, faults)
    scope.columns |= table.columns
    scope.spoilt |= inner.spoilt
    return table


def _row(raw: object, declared: Iterable[str], path: KeyPath) -> OwnRow:
    if not isinstance(raw, dict):
        raise bad_value(_NOT_A_ROW)
    cells: dict[str, tuple[str, str]] = {}
    for key, cell in raw.items():
        name = _meant(key, list(declared))
        if not isinstance(cell, str | None):
            raise bad_value(_NOT_A_CELL, key)
        if name in cells:
            raise bad_value(_TWICE(name=name), key)
        if cell is not None and tidy(cell) not in _DASHES:
            cells[name] = key, cell.strip()
    label, group, cite = (cells.pop(key)[1] if key in cells else None for key in ROW_KEYS)
    return OwnRow(path, label, group, cite, cells)


def _meant(key: str, declared: list[str]) -> str:
    """A spreadsheet's Latin headings come in lower case."""
    names = [*map(identity, declared), *ROW_KEYS]
    alike = [name for name in names if fold(name) in (fold(key), fold(identity(excerpt(key))))]
    if identity(excerpt(key)) in alike or len(alike) == 1:
        return identity(key) if len(alike) > 1 else alike[0]
    raise Refusal("unknown-key", _NO_COLUMN(key=excerpt(key), hint=nearest(key, [*declared, *ROW_KEYS])), (key,))


def _column(table: OwnTable, typed: str, column: Column, scope: Scope, faults: Faults) -> None:
    key = scope.claim(typed)
    if typed in ROW_KEYS:
        raise bad_value(_RESERVED)
    cells = [(row, *row.cells[key]) for row in table.rows if key in row.cells]
    if not cells and column.formula is None:
        raise bad_value(_EMPTY_COLUMN(name=typed)) if table.sound else Spoilt
    unit = None if column.unit is None else read_unit(column.unit, "unit")
    common = None
    if column.formula is not None:
        common = _common_formula(typed, column, scope, unit)
        unit = common.symbol.unit
    symbol = common.symbol if common else None
    for row, cell_key, text in cells:
        filled = False
        with faults.at(*row.path, cell_key):
            term = None if is_quantity(text) else read_expression(text, scope)
            if symbol is None:
                own = unit or (natural_unit(term) if term else read_amount(text, None).unit)
                symbol = scope.shared(symbol_of(typed, own, column.name, _UNNAMED))
            if term is None:
                row.values[symbol] = read_amount(text, column.unit, symbol.unit).value
            else:
                require_no_sum(term.expression)
                row.formulas[symbol] = formula_of(symbol, term, source_of(row.cite))
            filled = True
        table.sound &= filled
    if symbol is None:
        raise Spoilt
    for row in table.rows:
        if common and key not in row.cells:
            row.formulas[symbol] = common
        with faults.at(*row.path):
            _require_operands(table, row, symbol)
    scope.bare.discard(symbol)
    if symbol.unit == ONE and not any(symbol in row.formulas for row in table.rows):
        scope.bare.add(symbol)
    scope.symbols[key] = table.columns[key] = symbol


def _common_formula(typed: str, column: Column, scope: Scope, unit: Unit | None) -> Formula:
    """It may repeat the column's symbol, as a step's formula does."""
    own, equals, expression = (column.formula or "").partition("=")
    text = expression if equals and identity(own.strip()) == identity(typed) else column.formula or ""
    try:
        term = read_expression(text, scope)
        require_no_sum(term.expression)
        symbol = scope.shared(symbol_of(typed, unit or natural_unit(term), column.name, _UNNAMED))
        return formula_of(symbol, term, source_of(column.cite))
    except Refusal as refusal:
        raise bad_value(refusal.message, "formula") from None


def _require_operands(table: OwnTable, row: OwnRow, symbol: Symbol) -> None:
    operands = symbols_of(row.formulas[symbol].expression) if symbol in row.formulas and table.sound else ()
    for needed in operands:
        if needed in table.columns.values() and not row.has(needed):
            raise Refusal("missing", _LACKS(needed=needed.name, name=symbol.name))
