"""The commands `build` and `check`."""

import sys
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass, replace
from itertools import chain
from pathlib import Path
from tempfile import SpooledTemporaryFile, gettempdir

from calcnote.calculations.core import Refusal, Text, bad_value
from calcnote.calculations.core.spelling import hint

from ..assets import Templates
from ..batch.build import Build, Extras
from ..batch.workers import Workers
from ..environment_error import EnvironmentFailure, explained
from ..messages import message_of
from ..output.files import locked
from ..output.folder import Folder
from ..pipeline import FORMATS, Job, Report
from ..read.documents import Document
from ..read.office import read_templates
from ..read.problem import Problem, Unreadable
from ..read.project import Project, read_project
from ..results import Json, problem_json, results_frame, results_text
from ..typeset.style import Style
from ..write.formats import Engine, Output, check_templates
from .terminal import print_messages, print_verdicts, progress, tell

OK, FAILED, REFUSED, BROKEN = range(4)
INTERRUPTED = 130

_HELD_BYTES, _MOST_NAMED = 2**24, 20
_STATUS = {"pass": OK, "none": OK, "fail": FAILED, "refused": REFUSED}
_NO_DOCUMENT = Text("в проекте нет документа «{id}»; {hint}", "the project has no document “{id}”; {hint}")
_NO_FORMAT = Text("формат «{name}» не поддерживается; {hint}", "the format “{name}” is not supported; {hint}")
_SET_ASIDE = Text("устаревший файл переименован: {file}", "an outdated file was renamed: {file}")
_SET_ASIDE_IN_ALL = Text("всего переименовано файлов: {count}", "files renamed in all: {count}")
_WRITTEN = Text("Файлов в папке {folder} записано: {count}", "Files written to {folder}: {count}")
_REUSED = Text("{written}; записок без изменений: {count}", "{written}; notes that needed no change: {count}")
_WAITING = Text(
    "в папку {folder} пишет другая сборка; ждём её окончания", "another build is writing to {folder}; waiting for it"
)
_INTERRUPTED = Text(
    "сборка прервана; повторите команду, и она продолжится", "interrupted; run the command again, and it will go on"
)
_NOT_USED = Text(
    "положение «{id}» из project.verified не встречается в записках; проверьте обозначение",
    "no note uses the item “{id}” of project.verified; check its id",
)


@dataclass
class Request:
    file: Path
    language: str | None
    units: str | None
    only: list[str]
    workers: Workers
    engine: Engine = "typst"
    templates: Path | None = None

    def style(self, language: str = "ru", units: str = "si") -> Style:
        """The command line wins over the project's settings."""
        return Style(
            "en" if (self.language or language) == "en" else "ru", "tf" if (self.units or units) == "tf" else "si"
        )


def run_check(request: Request, as_json: bool) -> int:
    try:
        project = read_project(request.file)
        job, chosen = _job(request, project, (), as_json), _chosen(request, project)
    except Unreadable as unreadable:
        errors = _refuse(request, unreadable)
        if as_json:
            sys.stdout.write(results_text([], errors))
        return REFUSED
    reports: list[Report] = []
    # The verdict stands before the documents, and ten thousand of them are too much to hold.
    with SpooledTemporaryFile(_HELD_BYTES, "w+", encoding="utf-8") as spool:
        try:
            with progress(len(chosen)) as advance, closing(request.workers.compile(chosen, job)) as made:
                for report in made:
                    spool.write("," * bool(reports) + report.results)
                    reports.append(replace(report, results=""))
                    advance()
        except (EnvironmentFailure, OSError) as failure:
            tell(explained(failure, Path(gettempdir())), job.style)
            return BROKEN
        if as_json:
            errors = [problem_json(problem, job.style) for problem in project.problems]
            head, tail = results_frame([report.summary.verdict for report in reports], errors)
            spool.seek(0)
            sys.stdout.writelines(chain([head], spool, [tail]))
        else:
            print_verdicts([report.summary for report in reports], job.style)
    return _status(request, project, chosen, reports, job.style)


def run_build(request: Request, output: Path, formats: str, force: bool, extras: Extras) -> int:
    wanted = [name.strip().lower() for name in formats.split(",")]
    if unknown := [name for name in wanted if name not in FORMATS]:
        tell(_NO_FORMAT(name=unknown[0], hint=hint(unknown[0], FORMATS)), request.style())
        return REFUSED
    if extras.volume or (extras.checksum and not extras.summary):
        wanted.append("pdf")
    try:
        project = read_project(request.file)
    except Unreadable as unreadable:
        _refuse(request, unreadable)
        return _retire_notes(request, output, force, request.style(unreadable.language))
    style = _style(request, project)
    try:
        job, chosen = _job(request, project, wanted), _chosen(request, project)
        with _opened(output, request, force, style) as folder, progress(len(chosen)) as advance:
            build = Build(project, job, folder, request.workers, extras)
            reports = build.run(chosen, advance)
    except Unreadable as unreadable:
        _refuse(request, unreadable)
        return REFUSED
    except (EnvironmentFailure, OSError) as failure:
        tell(explained(failure, output), style)
        return BROKEN
    except KeyboardInterrupt:
        tell(_INTERRUPTED, style)
        return INTERRUPTED
    print_verdicts([report.summary for report in reports], style)
    project.problems += build.problems
    status = _status(request, project, chosen, reports, style, build.failures)
    written = _WRITTEN(count=str(folder.published), folder=str(output))
    tell(_REUSED(written=written, count=str(build.reused)) if build.reused else written, style)
    return status


def _retire_notes(request: Request, output: Path, force: bool, style: Style) -> int:
    """The notes of a project that no longer parses must not look current. A mistyped path touches nothing."""
    if not (request.file.is_file() and output.is_dir()):
        return REFUSED
    try:
        with _opened(output, request, force, style) as folder:
            folder.retire_project()
    except (EnvironmentFailure, OSError) as failure:
        tell(explained(failure, output), style)
        return BROKEN
    return REFUSED


@contextmanager
def _opened(output: Path, request: Request, force: bool, style: Style) -> Iterator[Folder]:
    with locked(output, lambda: tell(_WAITING(folder=str(output)), style)):
        folder = Folder(output, request.file.name, force)
        try:
            yield folder
        finally:
            folder.save()
    aside = folder.set_aside
    for name in aside[:_MOST_NAMED]:
        tell(_SET_ASIDE(file=str(output / name)), style)
    if len(aside) > _MOST_NAMED:
        tell(_SET_ASIDE_IN_ALL(count=str(len(aside))), style)


def _style(request: Request, project: Project) -> Style:
    return request.style(project.settings.language.name, project.settings.units.name)


def _chosen(request: Request, project: Project) -> list[Document]:
    names = [document.id for document in project.documents]
    if unknown := [name for name in request.only if name not in names]:
        refusals = [bad_value(_NO_DOCUMENT(id=name, hint=hint(name, names))) for name in unknown]
        raise Unreadable([Problem(refusal, (), None) for refusal in refusals], _style(request, project).language)
    return [document for document in project.documents if not request.only or document.id in request.only]


def _job(request: Request, project: Project, formats: Sequence[str], with_results: bool = False) -> Job:
    style = _style(request, project)
    output = Output(tuple(formats), request.engine, _templates(request, project, style) if formats else {})
    return Job(project.settings, style, output, with_results)


def _templates(request: Request, project: Project, style: Style) -> Templates:
    named = project.settings.templates
    folder = request.templates or (named and project.file.parent / named.replace("\\", "/"))
    if not folder:
        return {}
    try:
        templates = read_templates(folder)
        check_templates(templates)
    except Refusal as refusal:
        refusal.path = ("templates",)
        own = project.documents[0].tree.locate(refusal, "project")
        raise Unreadable(
            [Problem(refusal, ("--templates",), None) if request.templates else own], style.language
        ) from None
    return templates


def _refuse(request: Request, unreadable: Unreadable) -> list[Json]:
    style = request.style(unreadable.language)
    print_messages(request.file, [message_of(problem, style) for problem in unreadable.problems], style)
    return [problem_json(problem, style) for problem in unreadable.problems]


def _status(
    request: Request,
    project: Project,
    documents: list[Document],
    reports: list[Report],
    style: Style,
    failures: Sequence[str] = (),
) -> int:
    """Tells of every error, and gives the highest status that applies."""
    messages = [message_of(problem, style) for problem in project.problems]
    messages += [message_of(notice, style, warning=True) for notice in project.notices]
    for document, report in zip(documents, reports, strict=True):
        messages += report.messages(document, style)
    print_messages(request.file, messages, style)
    failures = [*(failure for report in reports for failure in report.failures), *failures]
    for failure in dict.fromkeys(failures):
        tell(failure, style)
    status = max(_STATUS[report.summary.verdict] for report in reports)
    status = BROKEN if failures else max(status, REFUSED if project.problems else OK)
    if status < REFUSED and not request.only:
        used = {name for report in reports for name in report.summary.verified}
        for item in project.settings.verified or ():
            if item.id not in used:
                tell(_NOT_USED(id=item.id), style)
    return status
