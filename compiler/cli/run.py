"""The commands `build` and `check`: what the terminal says of a run."""

import sys
from collections.abc import Callable
from contextlib import AbstractContextManager
from itertools import chain, repeat
from pathlib import Path
from tempfile import SpooledTemporaryFile

from calcnote.calculations.core import Refusal, Text

from ..batch.build import Extras
from ..read.problem import Unreadable
from ..read.project import read_project
from ..request import Request, formats_of
from ..results import problem_json, results_frame
from ..running import BROKEN, REFUSED, Listener, Run, build_project, check_project, refused
from ..typeset.style import Style
from .terminal import print_messages, print_verdicts, progress, tell

INTERRUPTED = 130

_HELD_BYTES = 2**24
_WRITTEN = Text("Файлов в папке {folder} записано: {count}", "Files written to {folder}: {count}")
_REUSED = Text("{written}; записок без изменений: {count}", "{written}; notes that needed no change: {count}")
_INTERRUPTED = Text(
    "сборка прервана; повторите команду, и она продолжится", "interrupted; run the command again, and it will go on"
)


class Terminal(Listener):
    def __init__(self, style: Style) -> None:
        self.style = style  # the project's, once the run has begun

    def progress(self, total: int, style: Style) -> AbstractContextManager[Callable[[], None]]:
        self.style = style
        return progress(total)

    def tell(self, message: Text, style: Style) -> None:
        self.style = style
        tell(message, style)


def run_check(request: Request, as_json: bool) -> int:
    # The verdict stands before the documents, so they wait for it.
    with SpooledTemporaryFile(_HELD_BYTES, "w+", encoding="utf-8") as spool:
        separators = chain([""], repeat(","))
        keep = (lambda results: spool.write(next(separators) + results)) if as_json else None
        try:
            run = check_project(request, read_project(request.file), Terminal(request.style()), keep)
        except Unreadable as unreadable:
            run = refused(request, unreadable)
        if as_json and run.status != BROKEN:
            errors = [problem_json(problem, run.style) for problem in run.problems]
            head, tail = results_frame([report.summary.verdict for report in run.reports], errors)
            spool.seek(0)
            sys.stdout.writelines(chain([head], spool, [tail]))
    return report_run(request, run, with_verdicts=not as_json)


def run_build(request: Request, output: Path, formats: str, force: bool, extras: Extras) -> int:
    terminal = Terminal(request.style())
    try:
        wanted = formats_of(formats)
    except Refusal as refusal:
        tell(refusal.message, terminal.style)
        return REFUSED
    try:
        run = build_project(request, output, wanted, force, extras, terminal)
    except KeyboardInterrupt:
        tell(_INTERRUPTED, terminal.style)
        return INTERRUPTED
    status = report_run(request, run)
    if run.reports:
        written = _WRITTEN(count=str(run.published), folder=str(output))
        tell(_REUSED(written=written, count=str(run.reused)) if run.reused else written, run.style)
    return status


def report_run(request: Request, run: Run, with_verdicts: bool = True) -> int:
    """Prints the verdict table and every message, and gives the exit status."""
    if with_verdicts and run.reports:
        print_verdicts([report.summary for report in run.reports], run.style)
    print_messages(request.file, run.messages(), run.style)
    for message in (*run.failures, *run.remarks):
        tell(message, run.style)
    return run.status
