"""Sorts a table's rows under the names in one of its columns."""

from itertools import pairwise

from calcnote.calculations.core import Text, bad_value
from calcnote.calculations.core.spelling import excerpt, fold, tidy

from ..tree import Fault, Map, Seq, fault
from .grid import Grid
from .heading import Column
from .rows import Rows

_NO_NAME = Text(
    "в столбце «{column}» пусто, и неясно, к чему относится строка; заполните ячейку",
    "the column “{column}” is empty here, so the row belongs nowhere; fill in the cell",
)
_SAME_NAME = Text(
    "«{name}» уже встречалось выше; имена в столбце key_by не должны повторяться",
    "“{name}” has come before; the names in a `key_by` column must differ",
)


def grouped(rows: Rows, grid: Grid, column: Column, one_row_each: bool) -> Map | Fault:
    """A row that cannot be placed refuses the whole table: some group would silently lack it."""
    names = {number: rows.shifted(number) or rows.cell(number, column) for number in rows.numbers()}
    # A log may name each borehole once, in its first row. If it names one twice running, an empty cell is a slip.
    carried = not one_row_each and not any(
        isinstance(first, str) and isinstance(second, str) and fold(first) == fold(second)
        for first, second in pairwise(names.values())
    )
    groups, spellings, name, whole = Map(), dict[str, str](), None, Fault([])
    for number, own in names.items():
        name = name if own is None and carried else own
        if not isinstance(name, str):
            cause = name or fault(bad_value(_NO_NAME(column=excerpt(column.name))), grid.place(number, column.index))
            whole.causes += [] if own is None and name else cause.causes
            continue
        key, place = spellings.setdefault(fold(name), tidy(name)), grid.place(number)
        if one_row_each:
            twice = fault(bad_value(_SAME_NAME(name=excerpt(key))), grid.place(number, column.index))
            groups.add(key, twice if key in groups else rows.row(number), place)
        else:
            row, opens = rows.row(number), key not in groups
            if opens:
                groups.add(key, Seq(), place)
            if row or not opens:  # the name may have a row to itself
                groups[key].add(row, place)
    for group in groups.values():
        if isinstance(group, Seq):
            group.measured().file = grid.file
    return whole if whole.causes else groups
