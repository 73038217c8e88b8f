"""The command `tables`: lists the norms' tables, or prints one as the start of an office's own copy."""

import textwrap
from collections.abc import Iterator
from importlib import resources
from itertools import takewhile
from typing import Any

import yaml

from calcnote.calculations.core import Text, joined
from calcnote.calculations.core.tables import Bands, Named, Table
from calcnote.calculations.core.text import Language
from calcnote.calculations.registry import all_tables, find_table

from ..read.replacements import unknown_table
from ..typeset.style import Style
from .reference import words
from .terminal import tell

_WIDTH = 118
_HOW = Text(
    "Сверьте значения с изданием нормы и укажите этот файл в project.tables. Прочерк записывается как null.",
    "Compare the values with the printed norm, and name this file in project.tables. A dash is written as null.",
)
_LEVELS = Text("Уровни values: {levels}.", "The levels of `values`: {levels}.")
_NAMED = Text("названия", "names")
_BANDS = Text("верхние границы интервалов", "upper bounds of bands")
_LINEAR = Text("узлы линейной интерполяции", "nodes of a linear interpolation")
_DOUBT = Text("Сверить прежде всего, {cells}: {statement}", "Check first, {cells}: {statement}")


def run_tables(table_id: str | None, language: Language) -> int:
    style = Style(language)
    if table_id is None:
        tables = all_tables()
        width = max(map(len, tables))
        print(*(f"{key:{width}}  {words(table.source, style)}" for key, table in tables.items()), sep="\n")
        return 0
    table = find_table(table_id)
    if table is None:
        tell(unknown_table(table_id).message, style)
        return 2
    print(table_text(table, style), end="")
    return 0


def table_text(table: Table, style: Style) -> str:
    comments = [line for comment in _comments(table, style) for line in textwrap.wrap(comment, _WIDTH)]
    content = {"table": table.id, **({"unit": table.unit.ascii} if table.unit.ascii else {})}
    content |= {key: _unshared(table.data[key]) for key in ("columns", "values") if key in table.data}
    # Rows stay on one line each, but a long list of names gets a line for each.
    flow = None if len(table.axes) > 1 or "columns" in content else False
    body = yaml.safe_dump(content, allow_unicode=True, sort_keys=False, default_flow_style=flow, width=1000)
    return "".join(f"# {line}\n" for line in comments) + body


def _comments(table: Table, style: Style) -> Iterator[str]:
    yield f"{words(table.source, style)}. {words(_HOW, style)}"
    file = resources.files(table.package).joinpath("tables", f"{table.name.partition('/')[0]}.yaml")
    heading = takewhile(lambda line: line.startswith("#"), file.read_text(encoding="utf-8").splitlines())
    yield " ".join(line.lstrip("# ") for line in heading)
    levels: list[object] = []
    for axis in table.axes:
        name = _NAMED if isinstance(axis, Named) else _BANDS if isinstance(axis, Bands) else _LINEAR
        unit = "" if isinstance(axis, Named) else axis.unit.label(style.language)
        levels.append(joined(", ", name, unit) if unit else name)
    yield words(_LEVELS(levels=joined("; ", *levels)), style)
    for doubt in {source.id: source for _, source in table.doubts}.values():
        cells = (f"[{', '.join(map(str, at))}]" for at, source in table.doubts if source.id == doubt.id)
        yield words(_DOUBT(cells=" ".join(cells), statement=doubt.doubt), style)


def _unshared(node: Any) -> Any:
    """Without YAML's aliases, so that mending one row changes no other."""
    if isinstance(node, dict):
        return {key: _unshared(inner) for key, inner in node.items()}
    return list(node) if isinstance(node, list) else node
