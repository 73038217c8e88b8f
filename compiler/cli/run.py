"""The commands `build` and `check`."""

import sys
from collections.abc import Iterator, Sequence
from concurrent.futures import BrokenExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from calcnote.calculations.core import Refusal, Text, bad_value
from calcnote.calculations.core.spelling import hint

from ..assets import Templates
from ..environment_error import EnvironmentFailure
from ..messages import message_of
from ..output.folder import Folder
from ..pipeline import FORMATS, Report, compile_documents
from ..read.office import read_templates
from ..read.problem import Problem, Unreadable
from ..read.project import Project, read_project
from ..results import Json, problem_json, results_text
from ..typeset.inline import plain
from ..typeset.style import Style
from ..write.formats import Engine, Output, check_templates
from .terminal import print_messages, print_verdicts, tell

OK, FAILED, REFUSED, BROKEN = range(4)

_STATUS = {"pass": OK, "none": OK, "fail": FAILED, "refused": REFUSED}
_NO_DOCUMENT = Text("в проекте нет документа «{id}»; {hint}", "the project has no document “{id}”; {hint}")
_NO_FORMAT = Text("формат «{name}» не поддерживается; {hint}", "the format “{name}” is not supported; {hint}")
_DISK = Text("не удалось записать {file}: {why}", "could not write {file}: {why}")
_WORKER = Text("рабочий процесс прерван; повторите сборку", "a worker process died; run the command again")
_SET_ASIDE = Text("устаревший файл переименован: {file}", "an outdated file was renamed: {file}")
_WRITTEN = Text("Файлов в папке {folder} записано: {count}", "Files written to {folder}: {count}")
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
    jobs: int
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
        style = _style(request, project)
        reports = list(_compile(request, project, style, ()))
    except Unreadable as unreadable:
        errors = _refuse(request, unreadable)
        if as_json:
            sys.stdout.write(results_text([], errors))
        return REFUSED
    except BrokenExecutor:
        tell(_WORKER, style)
        return BROKEN
    if as_json:
        sys.stdout.write(
            results_text([report.results for report in reports], [problem_json(p, style) for p in project.problems])
        )
    else:
        print_verdicts(reports, style)
    return _status(request, project, reports, style)


def run_build(request: Request, output: Path, formats: str, force: bool) -> int:
    wanted = [name.strip().lower() for name in formats.split(",")]
    if unknown := [name for name in wanted if name not in FORMATS]:
        tell(_NO_FORMAT(name=unknown[0], hint=hint(unknown[0], FORMATS)), request.style())
        return REFUSED
    try:
        project = read_project(request.file)
    except Unreadable as unreadable:
        _refuse(request, unreadable)
        return _retire_notes(request, output, force, request.style(unreadable.language))
    style = _style(request, project)
    try:
        reports = _compile(request, project, style, wanted)
        with _opened(output, request, force, style) as folder:
            published = [_publish(report, folder, style) for report in reports]
    except Unreadable as unreadable:
        _refuse(request, unreadable)
        return REFUSED
    except (EnvironmentFailure, OSError, BrokenExecutor) as failure:
        tell(_explained(failure, output), style)
        return BROKEN
    print_verdicts(published, style)
    status = _status(request, project, published, style)
    tell(_WRITTEN(count=folder.published, folder=str(output)), style)
    return status


def _retire_notes(request: Request, output: Path, force: bool, style: Style) -> int:
    """The notes of a project that no longer parses must not look current. A mistyped path touches nothing."""
    if not request.file.is_file():
        return REFUSED
    try:
        with _opened(output, request, force, style) as folder:
            folder.retire_project()
    except (EnvironmentFailure, OSError) as failure:
        tell(_explained(failure, output), style)
        return BROKEN
    return REFUSED


@contextmanager
def _opened(output: Path, request: Request, force: bool, style: Style) -> Iterator[Folder]:
    folder = Folder(output, request.file.name, force)
    try:
        yield folder
    finally:
        folder.save()
    for name in folder.set_aside:
        tell(_SET_ASIDE(file=str(output / name)), style)


def _style(request: Request, project: Project) -> Style:
    return request.style(project.settings.language.name, project.settings.units.name)


def _compile(request: Request, project: Project, style: Style, formats: Sequence[str]) -> Iterator[Report]:
    names = [document.id for document in project.documents]
    if unknown := [name for name in request.only if name not in names]:
        refusals = [bad_value(_NO_DOCUMENT(id=name, hint=hint(name, names))) for name in unknown]
        raise Unreadable([Problem(refusal, (), None) for refusal in refusals], style.language)
    documents = [document for document in project.documents if not request.only or document.id in request.only]
    output = Output(tuple(formats), request.engine, _templates(request, project, style) if formats else {})
    return compile_documents(documents, project.settings, style, output, request.jobs)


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


def _publish(report: Report, folder: Folder, style: Style) -> Report:
    """Returns the report without its files, to free their bytes."""
    files, report.files = report.files, {}
    if report.has_files:
        try:
            folder.publish(report.id, report.results["input_hash"], files)
        except (EnvironmentFailure, OSError) as failure:
            report.failures.append(plain(_explained(failure, folder.path), style))
    return report


def _explained(failure: Exception, output: Path) -> Text:
    if isinstance(failure, EnvironmentFailure):
        return failure.message
    if isinstance(failure, OSError):
        return _DISK(file=str(failure.filename2 or failure.filename or output), why=failure.strerror or str(failure))
    return _WORKER


def _refuse(request: Request, unreadable: Unreadable) -> list[Json]:
    style = request.style(unreadable.language)
    print_messages(request.file, [message_of(problem, style) for problem in unreadable.problems], style)
    return [problem_json(problem, style) for problem in unreadable.problems]


def _status(request: Request, project: Project, reports: list[Report], style: Style) -> int:
    """Tells of every error, and gives the highest status that applies."""
    messages = [message_of(problem, style) for problem in project.problems]
    messages += [message_of(notice, style, warning=True) for notice in project.notices]
    print_messages(request.file, [*messages, *(message for report in reports for message in report.messages)], style)
    for failure in dict.fromkeys(failure for report in reports for failure in report.failures):
        tell(failure, style)
    status = max(BROKEN if report.failures else _STATUS[report.verdict] for report in reports)
    status = max(status, REFUSED if project.problems else OK)
    if status < REFUSED and not request.only:
        used = {item["id"] for report in reports for own in report.results["calculations"] for item in own["to_verify"]}
        for item in project.settings.verified or ():
            if item.id not in used:
                tell(_NOT_USED(id=item.id), style)
    return status
