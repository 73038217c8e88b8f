"""Problems as the terminal shows them: `file:line: key: message [clause]`."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from calcnote.calculations.core import Text

from .read.problem import Cell, Problem
from .typeset.inline import NBSP, plain
from .typeset.style import Style

_CELL = Text("ячейка {cell}", "cell {cell}")
_SHEET = Text("лист «{sheet}»", "sheet “{sheet}”")
_WARNING = Text("предупреждение: ", "warning: ")
_DOCUMENTS = Text(" (документы: {names})", " (documents: {names})")
_MORE = Text("{names} и ещё {count}", "{names} and {count} more")
_MOST_NAMED = 3


class Message(NamedTuple):
    table: str | None  # None for the project file
    line: int | None
    key: str
    text: str
    document: str | None = None  # for a row, whose key does not tell it from the others


def message_of(problem: Problem, style: Style, document: str | None = None, warning: bool = False) -> Message:
    refusal, place = problem.refusal, problem.place
    text = plain(_WARNING if warning else "", style) + plain(refusal.message, style)
    text += f" [{plain(refusal.source, style)}]" if refusal.source else ""
    if isinstance(place, Cell):
        where = [_SHEET(sheet=place.sheet)] * bool(place.sheet) + [_CELL(cell=place.name)] * bool(place.name)
        text = ": ".join(filter(None, (", ".join(plain(part, style) for part in where), text)))
    table = place.file if isinstance(place, Cell) else None
    return Message(table, problem.line, plain(problem.key, style), text.replace(NBSP, " "), document)


def lines_of(project: Path, messages: Iterable[Message], style: Style) -> Iterator[str]:
    """In the order of the files. A fault in shared data is told once, however many documents meet it."""
    alike: dict[tuple[str, int, str, str], list[Message]] = {}
    for message in messages:
        same = message.table or "", message.line or 0, message.text, message.key.rpartition("input.")[2]
        alike.setdefault((*same[:3], "" if message.table else same[3]), []).append(message)
    for _, group in sorted(alike.items(), key=lambda item: item[0][:2]):
        first = group[0]
        file = project.parent / first.table.replace("\\", "/") if first.table else project
        place = (
            f"{plain(str(file), style)}:"
            + (f"{first.line}:" if first.line else "")
            + (f" {first.key}:" if first.key else "")
        )
        yield f"{place} {first.text}{_documents(group, style)}"


def _documents(group: list[Message], style: Style) -> str:
    names = list(dict.fromkeys(message.document for message in group if message.document))
    listed: object = ", ".join(names[:_MOST_NAMED])
    if len(names) > _MOST_NAMED:
        listed = _MORE(names=listed, count=str(len(names) - _MOST_NAMED))
    return plain(_DOCUMENTS(names=listed), style) if names else ""
