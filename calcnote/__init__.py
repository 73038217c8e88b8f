"""calcnote: a compiler for formal engineering calculation notes.

The names in `__all__` are public. Each function imports its work when it is called, so `import calcnote` is quick.
"""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from typing import Any, Literal

__version__ = "0.1.0"
__all__ = [
    "Build",
    "Check",
    "InputError",
    "Result",
    "Value",
    "__version__",
    "build",
    "calculate",
    "calculate_project",
]

_Verdict = Literal["pass", "fail", "none", "refused"]
_Language = Literal["ru", "en"]
_Units = Literal["si", "tf"]


class InputError(ValueError):
    """The input is refused. The text has a line for each fault; `code` and `path` are those of the first."""

    def __init__(self, message: str, code: str = "bad-value", path: str = "") -> None:
        super().__init__(message)
        self.code = code
        self.path = path


@dataclass(frozen=True)
class Value:
    """A result in the note's units. It may be given as an input of another calculation."""

    value: float | str | bool  # only what `find` found can be other than a number
    unit: str

    def __float__(self) -> float:
        return float(self.value)

    def __str__(self) -> str:
        return f"{self.value} {self.unit}".strip()


@dataclass(frozen=True, kw_only=True)
class Check:
    passed: bool
    demand: float
    capacity: float
    unit: str
    utilisation: float | None  # None where a ratio says nothing, as for temperatures


@dataclass(frozen=True, kw_only=True)
class Result:
    """One calculated document. Jupyter displays it as its note."""

    id: str
    verdict: _Verdict
    values: Mapping[str, Value] = field(repr=False)
    checks: Mapping[str, Check] = field(repr=False)
    warnings: tuple[str, ...] = field(repr=False)
    errors: tuple[str, ...] = field(repr=False)  # why it is refused
    json: dict[str, Any] = field(repr=False)  # the document's part of the results JSON
    _note: Callable[[str], bytes] = field(repr=False, compare=False)

    def html(self) -> str:
        """The note as one self-contained page. Raises InputError if the document is refused."""
        return self._note("html").decode()

    def pdf(self) -> bytes:
        """The note as `calcnote build` writes it. Raises InputError if the document is refused."""
        return self._note("pdf")

    def _repr_html_(self) -> str:
        from .compiler.api import in_notebook

        return in_notebook(self.id, self._note)


@dataclass(frozen=True, kw_only=True)
class Build:
    """What `build` did."""

    verdict: _Verdict  # the worst of all
    verdicts: Mapping[str, _Verdict] = field(repr=False)  # by the ids of the documents
    files: tuple[Path, ...] = field(repr=False)  # the project's current files in the folder
    warnings: tuple[str, ...] = field(repr=False)
    errors: tuple[str, ...]


def calculate(
    kind: str,
    input: Mapping[str, Any],
    *,
    find: Mapping[str, Any] | None = None,
    title: str | None = None,
    language: _Language = "ru",
    units: _Units = "si",
) -> Result:
    """Calculates one kind. `input` and `find` have the keys of a project file. Raises InputError."""
    from .compiler import api

    return api.calculate_kind({"kind": kind, "input": input, "find": find}, title, language, units)


def calculate_project(
    project: str | PathLike[str],
    *,
    only: str | Iterable[str] | None = None,
    language: _Language | None = None,
    units: _Units | None = None,
    jobs: int = 1,
) -> list[Result]:
    """Calculates each document of a project file, and writes nothing. Values and checks are keyed `CALCULATION.KEY`.

    A refused document is a result with that verdict. Raises InputError for a fault of the project as a whole.
    """
    from .compiler import api

    return api.calculate_project(api.request_of(project, only, language, units, jobs))


def build(
    project: str | PathLike[str],
    output: str | PathLike[str] = "output",
    *,
    formats: str | Iterable[str] = ("pdf", "html", "json"),
    only: str | Iterable[str] | None = None,
    language: _Language | None = None,
    units: _Units | None = None,
    jobs: int = 1,
    pdf_engine: Literal["typst", "weasyprint", "latex"] = "typst",
    templates: str | PathLike[str] | None = None,
    volume: bool = False,
    force: bool = False,
) -> Build:
    """Writes the notes of a project file, as `calcnote build` does.

    A refused document stops no other. Raises InputError if the project cannot be read, and OSError if the disk or an
    engine fails.
    """
    from .compiler import api

    request = api.request_of(project, only, language, units, jobs, pdf_engine, templates)
    return api.build(request, Path(output), formats, volume, force)
