"""What is asked of a project, by a command or through the Python API, and the job that this makes of it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from calcnote.calculations.core import Refusal, Text, bad_value
from calcnote.calculations.core.spelling import hint

from .assets import Templates
from .batch.workers import Workers
from .pipeline import FORMATS, Job
from .read.documents import Document
from .read.office import read_templates
from .read.problem import Problem, Unreadable
from .read.project import Project
from .typeset.style import Style
from .write.formats import Engine, Output, check_templates

_NO_DOCUMENT = Text("в проекте нет документа «{id}»; {hint}", "the project has no document “{id}”; {hint}")
_NO_FORMAT = Text("формат «{name}» не поддерживается; {hint}", "the format “{name}” is not supported; {hint}")


@dataclass
class Request:
    """What it sets wins over the project's settings."""

    file: Path
    language: str | None = None
    units: str | None = None
    only: list[str] = field(default_factory=list)
    workers: Workers = field(default_factory=lambda: Workers(1))
    engine: Engine = "typst"
    templates: Path | None = None

    def style(self, language: str = "ru", units: str = "si") -> Style:
        return Style(
            "en" if (self.language or language) == "en" else "ru", "tf" if (self.units or units) == "tf" else "si"
        )

    def style_of(self, project: Project) -> Style:
        return self.style(project.settings.language.name, project.settings.units.name)

    def chosen(self, project: Project) -> list[Document]:
        """Raises Unreadable for an id that the project lacks."""
        names = [document.id for document in project.documents]
        if unknown := [name for name in self.only if name not in names]:
            refusals = [bad_value(_NO_DOCUMENT(id=name, hint=hint(name, names))) for name in unknown]
            raise Unreadable([Problem(refusal, (), None) for refusal in refusals], self.style_of(project).language)
        return [document for document in project.documents if not self.only or document.id in self.only]

    def job(self, project: Project, formats: Sequence[str], with_results: bool = False) -> Job:
        """Raises Unreadable for a fault in the office's templates."""
        output = Output(tuple(formats), self.engine, self._templates(project) if formats else {})
        return Job(project.settings, self.style_of(project), output, with_results)

    def _templates(self, project: Project) -> Templates:
        named = project.settings.templates
        folder = self.templates or (named and project.file.parent / named.replace("\\", "/"))
        if not folder:
            return {}
        try:
            templates = read_templates(folder)
            check_templates(templates)
        except Refusal as refusal:
            refusal.path = ("templates",)
            own = project.documents[0].tree.locate(refusal, "project")
            problem = Problem(refusal, ("--templates",), None) if self.templates else own
            raise Unreadable([problem], self.style_of(project).language) from None
        return templates


def formats_of(names: str | Iterable[str]) -> list[str]:
    """A text is a comma list. Raises a Refusal."""
    wanted = [name.strip().lower() for name in (names.split(",") if isinstance(names, str) else names)]
    if unknown := [name for name in wanted if name not in FORMATS]:
        raise bad_value(_NO_FORMAT(name=unknown[0], hint=hint(unknown[0], FORMATS)))
    return wanted
