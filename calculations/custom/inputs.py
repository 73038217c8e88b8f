"""The parts of a method as the project file has them."""

import re
from typing import Any

from calcnote.calculations.core import Amount, Input, Refusal, Text, bad_value, entry
from calcnote.calculations.core.numerals import split_number
from calcnote.calculations.core.quantities import Headed, read_quantity
from calcnote.calculations.core.spelling import excerpt, tidy
from calcnote.calculations.core.units import ONE, Unit, deg
from calcnote.calculations.core.written_units import in_si, unit_of

MOST_STEPS, MOST_COLUMNS, MOST_ROWS = 500, 10, 200
ROW_KEYS = ("name", "group", "cite")
UNNAMED_GIVEN = Text("заданная величина", "given quantity")

# Beside the key that makes a step, those that go with it.
_KEYS = {
    "formula": ("name", "unit", "cite", "id"),
    "check": ("name", "cite", "id"),
    "table": ("item", "columns", "rows", "id"),
    "text": ("cite",),
    "section": (),
}
_UNKNOWN_UNIT = Text(
    "единица «{unit}» неизвестна; примеры: кН, кН·м, кН/м³, МПа, тс, мм², °, %",
    "the unit “{unit}” is unknown; for example: kN, kN*m, kN/m^3, MPa, tf, mm^2, deg, %",
)
_NOT_A_VALUE = Text(
    "здесь нужно число с единицей, например 2,5 м; вычисляемая величина задаётся формулой в steps",
    "a number with its unit is needed here, such as 2.5 m; a calculated quantity is a formula in `steps`",
)
_ONE_ACTION = Text(
    "шаг задаётся ровно одним из ключей formula, check, table, text, section; каждый шаг начинается с «- »",
    "a step has exactly one of the keys formula, check, table, text and section; each step starts with “- ”",
)
_FOREIGN_KEY = Text(
    "ключ {key} не относится к шагу {action}; уберите его", "`{key}` does not go with a `{action}` step; remove it"
)
_TABLE_NEEDS = Text("таблице нужны столбцы (columns) и строки (rows)", "a table needs its `columns` and its `rows`")
_TOO_MANY = Text(
    "в таблице больше {columns} столбцов или {rows} строк; разделите её",
    "the table has over {columns} columns or {rows} rows; split it",
)(columns=MOST_COLUMNS, rows=MOST_ROWS)
_BAD_ID = Text(
    "id состоит из букв, цифр и знаков _ и -, всего до 40", "an id is made of up to 40 letters, digits, _ and -"
)
_EMPTY = Text("здесь пусто; впишите текст или уберите шаг", "this is empty; write the text or remove the step")


def read_unit(written: str, *path: str | int) -> Unit:
    """As an SI note prints it."""
    unit = unit_of(written)
    if unit is None:
        raise bad_value(_UNKNOWN_UNIT(unit=excerpt(written)), *path)
    return in_si(unit)


def is_quantity(text: str) -> bool:
    return _unit_in(text) is not None


def read_amount(raw: object, declared: str | None, like: Unit | None = None) -> Amount:
    """A bare number is in the declared unit. Without that or `like`, the value keeps the unit that it is written in."""
    if not isinstance(raw, str | int | float) or isinstance(raw, bool):
        raise bad_value(_NOT_A_VALUE)
    text = with_heading(raw)
    split = split_number(tidy(text))
    if declared is not None:
        unit = read_unit(declared)
        bare = split is not None and not split[1].strip() and unit != ONE
        return Amount(read_quantity(f"{text} {declared}" if bare else text, unit), unit)
    if like is not None:
        return Amount(read_quantity(text, like), like)
    if split is not None and (own := _unit_in(text)) is None:
        rest = split[1].strip()
        raise bad_value(_UNKNOWN_UNIT(unit=excerpt(rest)) if rest[:1].isalpha() else _NOT_A_VALUE)
    unit = in_si(own) if split and own else ONE
    return Amount(read_quantity(text, unit), unit)


def with_heading(cell: object) -> str:
    """A cell of a spreadsheet as it would be typed, with its column's unit."""
    split = split_number(tidy(cell)) if isinstance(cell, Headed) and cell.unit else None
    return f"{cell} {cell.unit}" if isinstance(cell, Headed) and split and not split[1].strip() else str(cell)


def _unit_in(text: str) -> Unit | None:
    split = split_number(tidy(text))
    if split is None:
        return None
    return deg if re.fullmatch("[°º] ?[0-9.,]+['′’].*", split[1]) else unit_of(split[1])


class Given(Input):
    value: Any = entry("значение", "value")
    name: str | None = entry("наименование величины", "what the quantity is", None)
    unit: str | None = entry("единица в записке", "unit in the note", None)
    cite: str | None = entry("откуда взято значение", "where the value comes from", None)

    @classmethod
    def accept(cls, raw: object) -> object:
        """A value alone needs no mapping."""
        given = raw if isinstance(raw, dict) else {"value": "" if raw is None else raw}
        if given.get("value") is None:
            return given
        declared = None if given.get("unit") is None else str(given["unit"])
        if declared is not None:
            read_unit(declared, "unit")
        try:
            amount = read_amount(given["value"], declared)
        except Refusal as refusal:
            raise bad_value(refusal.message, "value") from None
        return given | {"value": amount, "unit": amount.unit.ascii}


class Column(Input):
    name: str | None = entry("наименование величины", "what the quantity is", None)
    unit: str | None = entry("единица столбца", "unit of the column", None)
    formula: str | None = entry(
        "выражение для строк, где значение не задано", "expression for the rows that give no value", None
    )
    cite: str | None = entry("источник формулы", "source of the formula", None)

    @classmethod
    def accept(cls, raw: object) -> object:
        """A name alone needs no mapping."""
        return raw if isinstance(raw, dict | list) else {"name": raw}


class Step(Input):
    formula: str | None = entry("формула", "a formula", None)
    check: str | None = entry("проверка: неравенство", "a check: an inequality", None)
    table: str | None = entry("название таблицы", "title of a table", None)
    text: str | None = entry("абзац текста", "a paragraph", None)
    section: str | None = entry("заголовок подраздела", "heading of a subsection", None)
    name: str | None = entry("наименование результата или проверки", "what the result or the check is", None)
    unit: str | None = entry("единица результата", "unit of the result", None)
    cite: str | None = entry("источник, как он печатается в скобках", "the source, as printed in brackets", None)
    id: str | None = entry("ключ результата, проверки или таблицы", "key of the result, the check or the table", None)
    item: str | None = entry("заголовок первого столбца таблицы", "heading of the table's first column", None)
    columns: dict[str, Column] | None = entry("столбцы по обозначениям", "columns by symbol", None)
    rows: list[Any] | None = entry(
        "строки таблицы",
        "rows of the table",
        None,
    )

    @classmethod
    def accept(cls, raw: object) -> object:
        """A formula or a check alone needs no mapping."""
        if isinstance(raw, str):
            return {"check" if re.search("[<>≤≥⩽⩾]", raw) else "formula": raw}
        if isinstance(raw, dict) and isinstance(rows := raw.get("rows"), list):
            return raw | {"rows": [_typed(row) if isinstance(row, dict) else row for row in rows]}
        return raw

    @property
    def action(self) -> str:
        return next(key for key in _KEYS if getattr(self, key) is not None)

    def verify(self) -> None:
        if sum(getattr(self, key) is not None for key in _KEYS) != 1:
            raise bad_value(_ONE_ACTION)
        if foreign := sorted(self.model_fields_set - {self.action, *_KEYS[self.action]}):
            raise bad_value(_FOREIGN_KEY(key=foreign[0], action=self.action), foreign[0])
        if not tidy(getattr(self, self.action)):
            raise bad_value(_EMPTY, self.action)
        if self.id is not None and not re.fullmatch("[A-Za-zА-Яа-яЁё0-9_-]{1,40}", self.id):
            raise bad_value(_BAD_ID, "id")
        if self.table is not None and not (self.columns and self.rows):
            raise Refusal("missing", _TABLE_NEEDS, ("rows" if self.columns else "columns",))
        if len(self.columns or ()) > MOST_COLUMNS or len(self.rows or ()) > MOST_ROWS:
            raise bad_value(_TOO_MANY, "table")


def _typed(row: dict[Any, Any]) -> dict[str, object]:
    """The unit of a spreadsheet's heading goes into the text, where the input's hash sees it."""
    return {str(key): with_heading(cell) if isinstance(cell, str | int | float) else cell for key, cell in row.items()}
