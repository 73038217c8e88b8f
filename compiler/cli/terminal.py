"""What the terminal shows: the verdict table on standard output, messages and progress on standard error."""

import shutil
import sys
import textwrap
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import zip_longest
from pathlib import Path

import typer

from calcnote.calculations.core import Text

from ..compose.listing import totals
from ..messages import Message, lines_of
from ..summary import Summary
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
    "fail": (Text("НЕ ВЫПОЛНЕНО", "FAIL"), "red"),
    "none": (Text("без проверок", "no checks"), None),
    "refused": (Text("ОТКАЗ", "REFUSED"), "red"),
}
_GAP, _NARROWEST_TITLE = "   ", 20
_COUNTED_FROM = 10  # documents


def tell(message: object, style: Style) -> None:
    print(plain(message, style), file=sys.stderr)


def print_messages(project: Path, messages: Iterable[Message], style: Style) -> None:
    for line in lines_of(project, messages, style):
        print(line, file=sys.stderr)


@contextmanager
def progress(total: int) -> Iterator[Callable[[], None]]:
    """Gives what to call as each document is done. Only a terminal gets the bar."""
    if total < 2 or not sys.stderr.isatty():
        yield lambda: None
        return
    from rich import progress as bars
    from rich.console import Console

    columns = bars.BarColumn(), bars.MofNCompleteColumn(), bars.TimeRemainingColumn()
    with bars.Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task("", total=total)
        yield lambda: bar.advance(task)


def print_verdicts(summaries: Sequence[Summary], style: Style) -> None:
    """Laid out here, as a table library takes a minute over ten thousand rows."""
    words = {key: plain(text, style) for key, (text, _) in _VERDICTS.items()}
    head = [plain(title, style) for title in _HEAD]
    rows = [([*cells, words[verdict]], verdict) for summary in summaries for *cells, verdict in _rows(summary, style)]
    widths = [max(map(len, column)) for column in zip(head, *(cells for cells, _ in rows), strict=True)]
    if sys.stdout.isatty():
        room = shutil.get_terminal_size().columns - sum(widths) + widths[1] - 4 * len(_GAP)
        widths[1] = min(widths[1], max(room, _NARROWEST_TITLE))
    lines = [*_lines(head, None, widths), "─" * (sum(widths) + 4 * len(_GAP))]
    lines += [line for cells, verdict in rows for line in _lines(cells, _VERDICTS[verdict][1], widths)]
    if len(summaries) >= _COUNTED_FROM:
        lines += ["", plain(totals([summary.verdict for summary in summaries]), style)]
    typer.echo("\n".join(lines))


def _rows(summary: Summary, style: Style) -> Iterator[list[str]]:
    name, previous = plain(summary.id, style), None
    for check in summary.checks:
        own = f"{name}/{plain(check.calculation, style)}" if check.calculation else name
        yield [own * (own != previous), check.title, check.comparison, check.shown, "pass" if check.passed else "fail"]
        previous = own
    if summary.verdict in ("none", "refused"):
        yield [name, "", "", "", summary.verdict]


def _lines(cells: list[str], colour: str | None, widths: list[int]) -> Iterator[str]:
    titles = textwrap.wrap(cells[1], widths[1]) if len(cells[1]) > widths[1] else [cells[1]]
    for title, own in zip_longest(titles, [cells], fillvalue=[""] * len(cells)):
        parts = own[0].ljust(widths[0]), f"{title:{widths[1]}}", own[2].ljust(widths[2]), own[3].rjust(widths[3])
        yield _GAP.join((*parts, typer.style(own[4], colour) if colour and own[4] else own[4])).rstrip()
