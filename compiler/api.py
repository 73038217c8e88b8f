"""The work behind `calcnote`'s public functions: plain arguments become a request, and a run becomes plain results."""

import json
import multiprocessing
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from html import escape
from os import PathLike
from pathlib import Path
from typing import Any, get_args

from calcnote import Build, Check, InputError, Result, Value
from calcnote.calculations.core import Refusal

from .batch.build import Extras
from .batch.workers import Workers
from .calculate import worst
from .messages import Message, lines_of
from .pipeline import compile_document
from .read.documents import Document
from .read.problem import Unreadable
from .read.project import Project, project_of, read_project
from .read.yaml_file import read_json
from .request import Request, formats_of
from .results import Json
from .running import Listener, Run, build_project, check_project, refused
from .typeset.inline import plain
from .typeset.style import Style
from .write.formats import Engine

_NO_FILE = Path("<input>")  # stands for the project file of a lone calculation
_PREFIXES = ("documents[0].calculations[0].input.", "documents[0].calculations[0].", "documents[0].", "documents[0]")
_UNGUARDED = 'with jobs above 1, a script must do its work under `if __name__ == "__main__":`'
# In a frame without its own base, a link to a step would open the notebook's address.
_BASE = '<base href="about:srcdoc">'
_FRAME = "width: 100%; height: 40em; box-sizing: border-box; border: 1px solid #ccc; resize: vertical; background: #fff"


def request_of(
    project: str | PathLike[str],
    only: str | Iterable[str] | None,
    language: str | None,
    units: str | None,
    jobs: int,
    engine: Engine = "typst",
    templates: str | PathLike[str] | None = None,
) -> Request:
    """Raises ValueError for what the command line would refuse as an option."""
    for name, value, allowed in (
        ("language", language, ("ru", "en")),
        ("units", units, ("si", "tf")),
        ("pdf_engine", engine, get_args(Engine)),
    ):
        if value is not None and value not in allowed:
            raise ValueError(f"{name} must be one of {', '.join(allowed)}, not {value!r}")
    if not isinstance(jobs, int) or jobs < 1:
        raise ValueError(f"jobs must be a whole number from 1, not {jobs!r}")
    names = [] if only is None else [only] if isinstance(only, str) else list(map(str, only))
    if only is not None and not names:
        raise ValueError("only names no document; pass None for all of them")
    return Request(Path(project), language, units, names, Workers(jobs), engine, Path(templates) if templates else None)


def calculate_kind(calculation: Mapping[str, object], title: str | None, language: str, units: str) -> Result:
    request = request_of(_NO_FILE, None, language, units, 1)
    document = {"id": "note", "title": title, "calculations": [calculation]}
    content = {"project": {"language": language, "units": units}, "documents": [document]}
    try:
        text = json.dumps(content, default=_as_written)
    except (TypeError, ValueError, RecursionError) as error:
        raise InputError(f"the input is not made of mappings, lists, text and numbers: {error}") from None
    (result,) = _calculate(request, lambda: project_of(_NO_FILE, read_json(text)))
    if result.errors:
        raise _refusal(request, result.json, result.errors)
    return result


def calculate_project(request: Request) -> list[Result]:
    return _calculate(request, lambda: read_project(request.file))


def build(request: Request, output: Path, formats: str | Iterable[str], volume: bool, force: bool) -> Build:
    # A worker that runs its parent's script again would wait for ever for the folder, which the parent has locked.
    if getattr(multiprocessing.current_process(), "_inheriting", False):
        raise RuntimeError(_UNGUARDED)
    try:
        wanted = formats_of(formats)
    except Refusal as refusal:
        raise ValueError(plain(refusal.message, Style("en"))) from None
    run = build_project(request, output, wanted, force, Extras(volume=volume), Listener())
    if not run.reports or run.failures:
        raise _stopped(request, run)
    verdicts = {report.summary.id: report.summary.verdict for report in run.reports}
    errors = dict.fromkeys(run.errors())
    warnings = _lines(request, [message for message in run.messages() if message not in errors], run.style)
    return Build(
        verdict="refused" if run.problems else worst(report.summary.verdict for report in run.reports),
        verdicts=verdicts,
        files=tuple(output / name for name in run.files),
        warnings=(*warnings, *(plain(remark, run.style) for remark in run.remarks)),
        errors=_lines(request, list(errors), run.style),
    )


def in_notebook(name: str, note: Callable[[str], bytes]) -> str:
    """In a frame, so that neither the note's styles and ids nor the notebook's reach the other."""
    from .write.environment import built_in

    try:
        page = note("linked").decode().replace("</head>", f"{_BASE}<style>{built_in('symbols.css')}</style></head>", 1)
    except InputError as error:
        return f'<pre style="white-space: pre-wrap">{escape(str(error))}</pre>'
    return f'<iframe sandbox title="{escape(name)}" style="{_FRAME}" srcdoc="{escape(page)}"></iframe>'


def _calculate(request: Request, read: Callable[[], Project]) -> list[Result]:
    try:
        project = read()
    except Unreadable as unreadable:
        raise _stopped(request, refused(request, unreadable)) from None
    documents: list[Json] = []
    run = check_project(request, project, Listener(), lambda text: documents.append(json.loads(text)))
    if run.problems or run.failures:
        raise _stopped(request, run)
    of_project = _lines(request, replace(run, documents=[], reports=[]).messages(), run.style)
    results = []
    for document, report, own in zip(run.documents, run.reports, documents, strict=True):
        # A result holds only its own document, so that keeping one does not keep a whole batch.
        note = _Note(request, replace(project, file=project.file.absolute(), documents=[document]), document)
        results.append(_result(own, _lines(request, report.errors, run.style), of_project, note))
    return results


def _result(document: Json, errors: tuple[str, ...], warnings: tuple[str, ...], note: "_Note") -> Result:
    alone = note.request.file == _NO_FILE
    parts = [("" if alone else f"{own['id']}.", own) for own in document["calculations"]]
    return Result(
        id=document["id"],
        verdict=document["verdict"],
        values={
            prefix + key: Value(value["value"], value["unit"])
            for prefix, own in parts
            for key, value in own["values"].items()
        },
        checks={prefix + check["id"]: _check(check) for prefix, own in parts for check in own["checks"]},
        warnings=(*warnings, *(warning for _, own in parts for warning in own["warnings"])),
        errors=errors,
        json=document,
        _note=note,
    )


def _check(check: Json) -> Check:
    return Check(
        passed=check["verdict"] == "pass", **{key: check[key] for key in ("demand", "capacity", "unit", "utilisation")}
    )


@dataclass(frozen=True)
class _Note:
    """Makes the note only when it is asked for, from the input as it was read."""

    request: Request
    project: Project
    document: Document

    def __call__(self, format: str) -> bytes:
        suffix = "pdf" if format == "pdf" else "html"
        try:
            job = replace(self.request.job(self.project, [suffix], with_results=True), linked=format == "linked")
        except Unreadable as unreadable:
            raise _stopped(self.request, refused(self.request, unreadable)) from None
        report = compile_document(self.document, job)
        if report.failures:
            raise OSError("\n".join(report.failures))
        if report.errors:
            raise _refusal(self.request, json.loads(report.results), _lines(self.request, report.errors, job.style))
        return report.files[f"{self.document.id}.{suffix}"]


def _refusal(request: Request, document: Json, lines: tuple[str, ...]) -> InputError:
    first = next(error for own in (document, *document["calculations"]) for error in own["errors"])
    return InputError(
        "\n".join(lines), first["code"], _short(first["path"]) if request.file == _NO_FILE else first["path"]
    )


def _stopped(request: Request, run: Run) -> Exception:
    if run.failures:
        return OSError("\n".join(run.failures))
    lines, first = _lines(request, run.errors(), run.style), run.problems[0]
    return InputError("\n".join(lines), first.refusal.code, first.key)


def _lines(request: Request, messages: list[Message], style: Style) -> tuple[str, ...]:
    if request.file != _NO_FILE:
        return tuple(lines_of(request.file, messages, style))
    return tuple(": ".join(filter(None, (_short(message.key), message.text))) for message in messages)


def _short(key: str) -> str:
    """As the caller of `calculate` sees it."""
    return next((key.removeprefix(prefix) for prefix in _PREFIXES if key.startswith(prefix)), key)


def _as_written(value: Any) -> object:
    """What JSON has no spelling for: other mappings and sequences, numpy's values, and quantities with a unit."""
    if isinstance(value, Mapping):
        return dict(value)
    if hasattr(value, "magnitude") and hasattr(value, "units"):  # pint's, whose own text may be rounded
        if getattr(value.magnitude, "ndim", 0):
            return list(value)
        return f"{float(value.magnitude)!r} {value.units:~C}".strip().replace("Δ°C", "K")
    if hasattr(value, "tolist"):
        return value.tolist()
    return list(value) if isinstance(value, range) else str(value)
