"""What the terminal shows: the verdict table on standard output, messages on standard error."""

import shutil
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path

from calcnote.calculations.core import Text

from ..messages import Message, lines_of
from ..pipeline import Report
from ..typeset.inline import plain
from ..typeset.style import Style

_HEAD = (
    Text("Документ", "Document"),
    Text("Проверка", "Check"),
    Text("Условие", "Condition"),
    Text("Использ.", "Utilisation"),
    Text("Вывод", "Verdict"),
)
_VERDICTS = {
    "pass": (Text("выполнено", "pass"), "green"),
    "fail": (Text("НЕ ВЫПОЛНЕНО", "FAIL"), "bold red"),
    "none": (Text("без проверок", "no checks"), ""),
    "refused": (Text("ОТКАЗ", "REFUSED"), "bold red"),
}
_PIPED_WIDTH = 200


def tell(message: object, style: Style) -> None:
    print(plain(message, style), file=sys.stderr)


def print_messages(project: Path, messages: Iterable[Message], style: Style) -> None:
    for line in lines_of(project, messages, style):
        print(line, file=sys.stderr)


def print_verdicts(reports: Sequence[Report], style: Style) -> None:
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text as Verbatim

    def verdict(key: str) -> Verbatim:
        return Verbatim(plain(_VERDICTS[key][0], style), _VERDICTS[key][1])

    table = Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False)
    for index, title in enumerate(_HEAD):
        table.add_column(
            plain(title, style), justify="right" if index == 3 else "left", no_wrap=index > 1, overflow="fold"
        )
    for report in reports:
        several = len(report.results["calculations"]) > 1
        names = [f"{report.id}/{check.calculation}" if several else report.id for check in report.checks]
        for index, (name, check) in enumerate(zip(names, report.checks, strict=True)):
            cells = (
                "" if index and name == names[index - 1] else plain(name, style),
                check.title,
                check.comparison,
                check.utilisation,
            )
            table.add_row(*map(Verbatim, cells), verdict("pass" if check.passed else "fail"))
        if report.verdict in ("none", "refused"):
            table.add_row(Verbatim(plain(report.id, style)), "", "", "", verdict(report.verdict))
    Console(width=shutil.get_terminal_size().columns if sys.stdout.isatty() else _PIPED_WIDTH).print(table)
