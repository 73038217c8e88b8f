"""Checks or builds a whole project, for the command line and the Python API alike. It prints nothing."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, closing, contextmanager, nullcontext
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import gettempdir

from calcnote.calculations.core import Text

from .batch.build import Build, Extras
from .environment_error import EnvironmentFailure, explained
from .messages import Message, message_of
from .output.files import locked
from .output.folder import Folder
from .pipeline import Job, Report
from .read.documents import Document
from .read.problem import Problem, Unreadable
from .read.project import Project, read_project
from .request import Request
from .typeset.inline import plain
from .typeset.style import Style

OK, FAILED, REFUSED, BROKEN = range(4)

_MOST_NAMED = 20
_STATUS = {"pass": OK, "none": OK, "fail": FAILED, "refused": REFUSED}
_SET_ASIDE = Text("устаревший файл переименован: {file}", "an outdated file was renamed: {file}")
_SET_ASIDE_IN_ALL = Text("всего переименовано файлов: {count}", "files renamed in all: {count}")
_WAITING = Text(
    "в папку {folder} пишет другая сборка; ждём её окончания", "another build is writing to {folder}; waiting for it"
)
_NOT_USED = Text(
    "положение «{id}» из project.verified не встречается в записках; проверьте обозначение",
    "no note uses the item “{id}” of project.verified; check its id",
)


class Listener:
    """Hears of a run while it goes. This one keeps silent."""

    def progress(self, total: int, style: Style) -> AbstractContextManager[Callable[[], None]]:
        """Gives what to call as each document is done."""
        return nullcontext(lambda: None)

    def tell(self, message: Text, style: Style) -> None:
        pass


@dataclass
class Run:
    """What came of a request. One that was stopped, by its project or by the environment, has no reports."""

    style: Style
    problems: list[Problem] = field(default_factory=list)  # of the project as a whole
    notices: list[Problem] = field(default_factory=list)
    failures: list[str] = field(default_factory=list)  # of the environment
    documents: list[Document] = field(default_factory=list)
    reports: list[Report] = field(default_factory=list)
    remarks: list[Text] = field(default_factory=list)
    files: list[str] = field(default_factory=list)  # of a build: all current ones, written now or before
    published: int = 0  # files
    reused: int = 0  # documents

    @property
    def status(self) -> int:
        """The highest that applies."""
        verdicts = (_STATUS[report.summary.verdict] for report in self.reports)
        return max(BROKEN if self.failures else OK, REFUSED if self.problems else OK, *verdicts)

    def messages(self) -> list[Message]:
        """The errors and the warnings about the input."""
        messages = [message_of(problem, self.style) for problem in self.problems]
        messages += [message_of(notice, self.style, warning=True) for notice in self.notices]
        for document, report in zip(self.documents, self.reports, strict=True):
            messages += report.messages(document, self.style)
        return messages

    def errors(self) -> list[Message]:
        own = [message_of(problem, self.style) for problem in self.problems]
        return own + [error for report in self.reports for error in report.errors]


def refused(request: Request, unreadable: Unreadable) -> Run:
    return Run(request.style(unreadable.language), unreadable.problems)


def check_project(
    request: Request, project: Project, listener: Listener, results: Callable[[str], object] | None = None
) -> Run:
    """`results` takes each document's JSON as it comes, as ten thousand of them are too much to hold."""
    try:
        job, chosen = request.job(project, (), results is not None), request.chosen(project)
    except Unreadable as unreadable:
        return refused(request, unreadable)
    reports: list[Report] = []
    try:
        with (
            listener.progress(len(chosen), job.style) as advance,
            closing(request.workers.compile(chosen, job)) as made,
        ):
            for report in made:
                if results:
                    results(report.results)
                report.results = ""
                reports.append(report)
                advance()
    except (EnvironmentFailure, OSError) as failure:
        return Run(job.style, failures=[plain(explained(failure, Path(gettempdir())), job.style)])
    return _finished(request, project, job, chosen, reports)


def build_project(
    request: Request, output: Path, formats: Sequence[str], force: bool, extras: Extras, listener: Listener
) -> Run:
    if extras.volume or (extras.checksum and not extras.summary):
        formats = [*formats, "pdf"]
    try:
        project = read_project(request.file)
    except Unreadable as unreadable:
        return _retired(request, output, force, listener, refused(request, unreadable))
    style = request.style_of(project)
    try:
        job, chosen = request.job(project, formats), request.chosen(project)
        with (
            _opened(output, request, force, listener, style) as folder,
            listener.progress(len(chosen), style) as advance,
        ):
            build = Build(project, job, folder, request.workers, extras)
            reports = build.run(chosen, advance)
    except Unreadable as unreadable:
        return refused(request, unreadable)
    except (EnvironmentFailure, OSError) as failure:
        return Run(style, failures=[plain(explained(failure, output), style)])
    project.problems += build.problems
    run = _finished(request, project, job, chosen, reports, build.failures)
    run.files, run.published, run.reused = folder.current, folder.published, build.reused
    return run


def _retired(request: Request, output: Path, force: bool, listener: Listener, run: Run) -> Run:
    """The notes of a project that no longer parses must not look current. A mistyped path touches nothing."""
    if request.file.is_file() and output.is_dir():
        try:
            with _opened(output, request, force, listener, run.style) as folder:
                folder.retire_project()
        except (EnvironmentFailure, OSError) as failure:
            run.failures.append(plain(explained(failure, output), run.style))
    return run


@contextmanager
def _opened(output: Path, request: Request, force: bool, listener: Listener, style: Style) -> Iterator[Folder]:
    with locked(output, lambda: listener.tell(_WAITING(folder=str(output)), style)):
        folder = Folder(output, request.file.name, force)
        try:
            yield folder
        finally:
            folder.save()
    aside = folder.set_aside
    for name in aside[:_MOST_NAMED]:
        listener.tell(_SET_ASIDE(file=str(output / name)), style)
    if len(aside) > _MOST_NAMED:
        listener.tell(_SET_ASIDE_IN_ALL(count=str(len(aside))), style)


def _finished(
    request: Request,
    project: Project,
    job: Job,
    documents: list[Document],
    reports: list[Report],
    failures: Sequence[str] = (),
) -> Run:
    failures = [*(failure for report in reports for failure in report.failures), *failures]
    run = Run(job.style, project.problems, project.notices, list(dict.fromkeys(failures)), documents, reports)
    if run.status < REFUSED and not request.only:
        used = {name for report in reports for name in report.summary.verified}
        run.remarks += [_NOT_USED(id=item.id) for item in project.settings.verified or () if item.id not in used]
    return run
