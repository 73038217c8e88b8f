"""A note as files in the formats asked for. Each writer is imported only when it is needed."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal

from calcnote.calculations.core import Text

from ..assets import PAGE_TEMPLATES, Templates
from ..environment_error import EnvironmentFailure
from .attaching import Attachment, with_attachments

if TYPE_CHECKING:
    from ..compose.nodes import Note

Engine = Literal["typst", "weasyprint", "latex"]
Files = dict[str, bytes]

_NO_MODULE = Text(
    "не загружается модуль {name}; установите его: pip install {name}",
    "the module {name} does not load; install it: pip install {name}",
)
_NO_ROOM = Text("не удалось записать временный файл: {why}", "could not write a temporary file: {why}")


@dataclass(frozen=True)
class Output:
    """What to write and how: with the note, all that the bytes depend on."""

    formats: tuple[str, ...] = ()
    engine: Engine = "typst"
    templates: Templates = field(default_factory=dict)
    attachments: Sequence[Attachment] = ()  # of one note's PDF


def write_files(note: Note, name: str, output: Output) -> tuple[Files, list[Text]]:
    """The files by name, and why some could not be made: a missing engine leaves the other formats written.

    Raises a Refusal for text or a template that a format cannot take.
    """
    files: Files = {}
    failures: list[Text] = []
    for format, writer in _WRITERS.items():
        try:
            files |= writer(note, name, output) if format in output.formats else {}
        except EnvironmentFailure as failure:
            failures.append(failure.message)
        except ModuleNotFoundError as error:
            failures.append(_NO_MODULE(name=str(error.name).partition(".")[0]))
        except OSError as error:
            failures.append(_NO_ROOM(why=error.strerror or str(error)))
    return files, failures


def check_templates(templates: Templates) -> None:
    """Raises a Refusal for a fault that shows before any note is written."""
    from .environment import check_template

    for name in PAGE_TEMPLATES:
        if name in templates:
            check_template(name, templates)


def _html(note: Note, name: str, output: Output) -> Files:
    from .html import write_html

    return {f"{name}.html": write_html(note, output.templates).encode()}


def _markdown(note: Note, name: str, output: Output) -> Files:
    from .markdown import markdown_images, write_markdown

    return {f"{name}.md": write_markdown(note, name, output.templates).encode(), **markdown_images(note, name)}


def _latex(note: Note, name: str, output: Output) -> Files:
    from .latex import latex_files, write_latex

    source, included = write_latex(note, name, output.templates)
    return {f"{name}.tex": source.encode(), **latex_files(included)}


def _word(note: Note, name: str, output: Output) -> Files:
    from .word import write_docx

    return {f"{name}.docx": write_docx(note, output.templates)}


def _pdf(note: Note, name: str, output: Output) -> Files:
    return {f"{name}.pdf": pdf_of(note, output.engine, output.templates, output.attachments)}


def pdf_of(note: Note, engine: Engine, templates: Templates, attachments: Sequence[Attachment] = ()) -> bytes:
    if engine == "weasyprint":
        from .weasy import print_pdf

        return with_attachments(print_pdf(note, templates), attachments)
    if engine == "latex":
        from .latex import latex_files, write_latex
        from .latex.engine import compile_latex

        source, included = write_latex(note, "note", templates)
        own = [file for file in ("note.tex.jinja", "style.tex") if file in templates]
        return with_attachments(compile_latex(source, latex_files(included), ", ".join(own))[0], attachments)
    from .pdf import compile_pdf
    from .typst import typst_attachments, typst_images, write_typst

    attaching, files = typst_attachments(attachments)
    return compile_pdf(write_typst(note, templates) + attaching, typst_images(note) | files, templates)


_WRITERS: dict[str, Callable[[Note, str, Output], Files]] = {
    "html": _html,
    "md": _markdown,
    "tex": _latex,
    "docx": _word,
    "pdf": _pdf,
}
