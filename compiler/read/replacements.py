"""Reads an office's copies of the norms' tables. A copy must have the shape of the table that it replaces."""

import math
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import yaml

from calcnote.calculations.core import Input, Refusal, Text, bad_value, entry
from calcnote.calculations.core.numerals import split_number
from calcnote.calculations.core.refusal import KeyPath
from calcnote.calculations.core.spelling import excerpt, find_name, hint, tidy
from calcnote.calculations.core.tables import Bands, Named, Replacement, Table
from calcnote.calculations.core.written_units import unit_of
from calcnote.calculations.registry import all_tables, find_table

from .checking import checked
from .decoding import decode
from .images import read_file
from .limits import MEGABYTE
from .problem import Cell, Problem, Unreadable
from .tree import Tree
from .yaml_file import read_yaml

_FAR = 5  # times; a value that differs more is likelier a slip than a correction
_MOST_FAULTS = 20
_NO_TABLE = Text("таблицы «{id}» нет; {hint}", "there is no table “{id}”; {hint}")
_SEE_TABLES = Text("список таблиц даёт команда calcnote tables", "`calcnote tables` lists them")
_TWICE = Text(
    "таблица «{id}» уже заменена файлом «{file}»; оставьте одну замену",
    "the table “{id}” is already replaced by “{file}”; keep one replacement",
)
_UNIT = Text(
    "значения этой таблицы записываются в единицах «{unit}»; пересчитайте их и верните эту строку",
    "the values of this table are in “{unit}”; convert them and restore this line",
)
_NUMBER = Text(
    "здесь нужно число без единицы или null на месте прочерка",
    "a number without a unit is needed here, or null for a dash",
)
_KEY = Text("ключ «{key}» должен быть числом", "the key “{key}” must be a number")
_SAME_KEY = Text("ключ «{key}» повторяется; оставьте один", "the key “{key}” comes twice; keep one")
_LEVEL = Text(
    "здесь нужен набор «ключ: значение», как в выводе calcnote tables {id}",
    "a mapping is needed here, as `calcnote tables {id}` prints it",
)
_ROW_LENGTH = Text(
    "в строке значений: {count}, а в columns столбцов: {columns}; на месте прочерка пишется null",
    "the row has {count} values, but `columns` names {columns}; a dash is written as null",
)
_UNKNOWN_ROW = Text(
    "в таблице нет строки или столбца «{key}»; {hint}", "the table has no row or column “{key}”; {hint}"
)
_MISSING_ROW = Text(
    "не хватает «{key}»; если в норме здесь прочерк, напишите null",
    "“{key}” is missing; write null if the norm has a dash",
)
_UNLIKE = Text(
    "значение {theirs} сильно отличается от принятого в программе ({ours}); проверьте знак и порядок",
    "{theirs} is far from the program's {ours}; check its sign and magnitude",
)


class TableFile(Input):
    table: str = entry("ключ заменяемой таблицы", "id of the table that is replaced")
    unit: str = entry("единица значений", "unit of the values", "")
    columns: list[str] | None = entry(
        "ключи значений в строках-списках", "keys of the values in rows that are lists", None
    )
    values: Any = entry("значения", "the values")


def unknown_table(table_id: str) -> Refusal:
    advice = hint(table_id, all_tables())
    return bad_value(
        _NO_TABLE(id=excerpt(table_id), hint=advice if "key" in advice.arguments else _SEE_TABLES), "table"
    )


def file_of(table_id: str, replacement: Replacement) -> bytes:
    """The values alone, as a file that reads back to the same replacement."""
    table = find_table(table_id)
    assert table is not None
    content = {"table": table_id, "unit": table.unit.ascii, "values": replacement.values}
    return yaml.safe_dump(content, allow_unicode=True, sort_keys=False, default_flow_style=None).encode()


def read_replacements(files: list[str], folder: Path | Mapping[str, bytes], project: Tree) -> dict[str, Replacement]:
    """By the ids of the tables. `folder` may be the files' contents by name.

    Raises Unreadable; what is merely odd joins the project's notices.
    """
    found: dict[str, Replacement] = {}
    problems: list[Problem] = []
    for index, name in enumerate(files):
        try:
            if isinstance(folder, Path):
                data = read_file(folder / name.replace("\\", "/"), name, MEGABYTE)
            else:
                data = folder.get(name, b"")
            copy = _Copy(read_yaml(decode(data)))
            table, values = copy.read()
            if table.id in found:
                raise bad_value(_TWICE(id=table.id, file=found[table.id].file))
            found[table.id] = Replacement(name, values)
            project.notices += _in_file(copy.notices[:_MOST_FAULTS], name)
        except Refusal as refusal:
            problems.append(project.locate(refusal, "project", "tables", index))
        except Unreadable as unreadable:
            problems += _in_file(unreadable.problems[:_MOST_FAULTS], name)
    if problems:
        raise Unreadable(problems)
    return found


def _in_file(problems: list[Problem], name: str) -> list[Problem]:
    return [Problem(problem.refusal, problem.path, Cell(name, row=problem.line)) for problem in problems]


class _Copy:
    def __init__(self, tree: Tree) -> None:
        self._tree = tree
        self._problems: list[Problem] = []
        self._columns: list[str] = []
        self.notices: list[Problem] = []

    def read(self) -> tuple[Table, dict[Any, Any]]:
        file = checked(TableFile, self._tree.data, (), self._tree)
        if isinstance(file, list):
            raise Unreadable(file)
        table = find_table(file.table)
        if table is None:
            raise Unreadable([self._tree.locate(unknown_table(file.table))])
        unit = table.unit if file.unit == table.unit.ascii else unit_of(file.unit)
        if unit is None or unit.dimension != table.unit.dimension or not math.isclose(unit.factor, table.unit.factor):
            self._refuse(_UNIT(unit=table.unit.ascii), ("unit",))
        self._columns = file.columns or []
        values = self._node(table, file.values, table.own_values, ("values",), 0, True)
        if self._problems:
            raise Unreadable(self._problems)
        return table, values

    def _node(self, table: Table, raw: object, ours: Any, path: KeyPath, depth: int, same: bool) -> Any:
        """`ours` is our node at the `same` place, or else beside it."""
        if raw is None or raw in ("-", "–", "—"):
            return None if depth else self._refuse(_LEVEL(id=table.id), path)
        if depth == len(table.axes):
            return self._value(raw, ours if same else None, path)
        if isinstance(raw, list) and len(raw) != len(self._columns):
            return self._refuse(_ROW_LENGTH(count=len(raw), columns=len(self._columns)), path)
        if not isinstance(raw, list | dict) or not raw:
            return self._refuse(_LEVEL(id=table.id), path)
        ours, axis = ours if isinstance(ours, dict) else {}, table.axes[depth]
        names = {str(key): key for key in ours}
        beside = next((inner for inner in ours.values() if inner is not None), None)
        node = {}
        for position, typed in enumerate(self._columns if isinstance(raw, list) else raw):
            inner, where = (raw[position], position) if isinstance(raw, list) else (raw[typed], typed)
            if isinstance(axis, Named):
                key = names.get(find_name(typed, names) or "") if names else typed
                fault = _UNKNOWN_ROW(key=excerpt(typed), hint=hint(typed, names))
            else:
                key = math.inf if isinstance(axis, Bands) and typed.lstrip(".") == "inf" else _number(typed)
                fault = _KEY(key=excerpt(typed))
            if key is None or key in node:
                self._refuse(fault if key is None else _SAME_KEY(key=excerpt(typed)), (*path, where))
                continue
            own = beside if ours.get(key) is None else ours[key]
            node[key] = self._node(table, inner, own, (*path, where), depth + 1, same and ours.get(key) is not None)
        for key in ours if isinstance(axis, Named) and same else ():
            if key not in node:
                self._refuse(_MISSING_ROW(key=str(key)), path)
        return node

    def _value(self, raw: object, ours: float | None, path: KeyPath) -> float | None:
        value = _number(raw)
        if value is None:
            self._refuse(_NUMBER, path)
        elif ours and not 1 / _FAR <= value / ours <= _FAR:
            self.notices.append(self._tree.locate(bad_value(_UNLIKE(theirs=value, ours=ours), *path)))
        return value

    def _refuse(self, message: Text, path: KeyPath) -> Any:
        self._problems.append(self._tree.locate(bad_value(message, *path)))


def _number(raw: object) -> float | None:
    """A whole number stays one, as in our own files."""
    split = split_number(tidy(raw)) if isinstance(raw, str) else None
    if split is None or split[1] or not (split[0] == 0 or 1e-18 < abs(split[0]) < 1e18):
        return None
    return int(split[0]) if split[0].is_integer() else split[0]
