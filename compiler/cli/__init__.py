"""The command line. Each command imports its work when it runs, so `--help` appears at once."""

import io
import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from calcnote import __version__

app = typer.Typer(
    help="Compiles engineering calculation notes from a project file.",
    epilog="Exit status: 0 all is well; 1 a check fails; 2 input is refused; 3 the environment failed.",
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)


class Lang(StrEnum):
    ru = "ru"
    en = "en"


class Units(StrEnum):
    si = "si"
    tf = "tf"


class PdfEngine(StrEnum):
    typst = "typst"
    weasyprint = "weasyprint"
    latex = "latex"


class Checksum(StrEnum):
    md5 = "md5"
    crc32 = "crc32"
    sha256 = "sha256"


def _kinds(incomplete: str) -> list[str]:
    from calcnote.calculations.registry import kind_names

    return [name for name in kind_names() if name.startswith(incomplete)]


def _formats(incomplete: str) -> list[str]:
    from ..pipeline import FORMATS

    *chosen, last = incomplete.split(",")
    return [",".join((*chosen, name)) for name in FORMATS if name.startswith(last) and name not in chosen]


def _documents(context: typer.Context, incomplete: str) -> list[str]:
    from ..read.problem import Unreadable
    from ..read.project import read_project

    # While an option still waits for its value, the arguments are left unparsed.
    given = [context.params.get("project"), *context.args]
    try:
        documents = read_project(Path(next(filter(None, given), ""))).documents
    except Unreadable:
        return []
    return [document.id for document in documents if document.has_files and document.id.startswith(incomplete)]


ProjectArgument = Annotated[Path, typer.Argument(metavar="PROJECT", help="The project file: YAML, TOML or JSON.")]
LangOption = Annotated[
    Lang | None, typer.Option("--lang", help="Language of the notes and messages; the project's by default.")
]
UnitsOption = Annotated[
    Units | None, typer.Option("--units", help="Units that the notes print; the project's by default.")
]
OnlyOption = Annotated[
    list[str] | None,
    typer.Option("--only", metavar="ID", help="Only this document; may be repeated.", autocompletion=_documents),
]
JobsOption = Annotated[
    int | None,
    typer.Option("--jobs", "-j", metavar="N", min=1, help="Number of worker processes; all cores by default."),
]
SchedulerOption = Annotated[
    str | None, typer.Option("--scheduler", metavar="ADDRESS", help="Run on the workers of this Dask scheduler.")
]
JsonOption = Annotated[bool, typer.Option("--json", help="Print JSON and nothing else.")]


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"calcnote {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    pass


@app.command()
def build(
    project: ProjectArgument,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="Folder for the notes.")] = Path(
        "output"
    ),
    formats: Annotated[
        str,
        typer.Option(
            "--formats",
            "-f",
            metavar="FORMATS",
            help="Comma list of pdf, html, json, md, tex, docx.",
            autocompletion=_formats,
        ),
    ] = "pdf,html,json",
    pdf_engine: Annotated[PdfEngine, typer.Option("--pdf-engine", help="What makes the PDF.")] = PdfEngine.typst,
    templates: Annotated[
        Path | None,
        typer.Option("--templates", metavar="DIR", help="An office's templates; the project's by default."),
    ] = None,
    lang: LangOption = None,
    units: UnitsOption = None,
    only: OnlyOption = None,
    jobs: JobsOption = None,
    scheduler: SchedulerOption = None,
    volume: Annotated[bool, typer.Option("--volume", help="Also bind all notes into volume.pdf.")] = False,
    volume_summary: Annotated[
        bool,
        typer.Option(
            "--volume-summary", help="Also write volume-summary.pdf: all rows, and the governing note in full."
        ),
    ] = False,
    volume_limit: Annotated[
        float,
        typer.Option("--volume-limit", metavar="MB", min=0.1, max=1e6, help="Split a volume into files of this size."),
    ] = 80,
    certifying_sheet: Annotated[
        bool, typer.Option("--certifying-sheet", help="Also write the information-certifying sheet of the PDFs.")
    ] = False,
    checksum: Annotated[Checksum, typer.Option("--checksum", help="Of the certifying sheet.")] = Checksum.md5,
    force: Annotated[
        bool, typer.Option("--force", help="Make every note anew, and replace files that were edited or are not ours.")
    ] = False,
    check: Annotated[
        bool, typer.Option("--check", help="Write nothing; exit 1 if the folder is not what the project now gives.")
    ] = False,
) -> None:
    """Calculate every document and write its note."""
    from ..batch.build import Extras
    from ..batch.workers import Workers
    from ..request import Request
    from .run import run_build

    request = Request(project, lang, units, only or [], Workers(jobs, scheduler), pdf_engine.value, templates)
    extras = Extras(volume, volume_summary, int(volume_limit * 1e6), checksum.value if certifying_sheet else None)
    if check:
        from .review import run_build_check

        raise typer.Exit(run_build_check(request, output, formats, extras))
    raise typer.Exit(run_build(request, output, formats, force, extras))


@app.command()
def check(
    project: ProjectArgument,
    json: JsonOption = False,
    lang: LangOption = None,
    units: UnitsOption = None,
    only: OnlyOption = None,
    jobs: JobsOption = None,
    scheduler: SchedulerOption = None,
) -> None:
    """Calculate and print the verdicts; write no file."""
    from ..batch.workers import Workers
    from ..request import Request
    from .run import run_check

    raise typer.Exit(run_check(Request(project, lang, units, only or [], Workers(jobs, scheduler)), json))


@app.command()
def diff(
    old: Annotated[
        Path, typer.Argument(metavar="OLD", help="An output folder, a results JSON, a PDF note or a project file.")
    ],
    new: Annotated[Path, typer.Argument(metavar="NEW", help="Any of the same.")],
    json: JsonOption = False,
    html: Annotated[
        Path | None, typer.Option("--html", metavar="FILE", help="Also write the new notes with the changes marked.")
    ] = None,
    tolerance: Annotated[
        str,
        typer.Option("--tolerance", metavar="SHARE", help="Hide changes up to this: 0.005 or 0.5%. Never a verdict's."),
    ] = "0",
    only: OnlyOption = None,
    everything: Annotated[bool, typer.Option("--all", help="Show every changed document in full.")] = False,
    lang: Annotated[Lang | None, typer.Option("--lang", help="Language of the report; NEW's by default.")] = None,
    jobs: JobsOption = None,
) -> None:
    """Say what changed between two builds, and what followed from it. Exits 1 if anything did."""
    from ..batch.workers import Workers
    from ..request import Request
    from .review import run_diff

    raise typer.Exit(
        run_diff(Request(old, lang, None, only or [], Workers(jobs)), new, tolerance, json, html, everything)
    )


@app.command()
def verify(
    note: Annotated[Path, typer.Argument(metavar="NOTE.pdf", help="A PDF note or a volume.")],
    extract: Annotated[
        Path | None, typer.Option("--extract", metavar="DIR", help="Also write its input there, as a project.")
    ] = None,
    templates: Annotated[
        Path | None, typer.Option("--templates", metavar="DIR", help="The office's templates that it was set with.")
    ] = None,
    json: JsonOption = False,
    lang: Annotated[Lang | None, typer.Option("--lang", help="Language of the report; the note's by default.")] = None,
) -> None:
    """Recompute a PDF from the input that it carries, and compare its results and pages. Exits 1 if they differ."""
    from .review import run_verify

    raise typer.Exit(run_verify(note, templates, extract, json, lang))


@app.command()
def serve(
    project: ProjectArgument,
    port: Annotated[
        int, typer.Option("--port", metavar="N", min=0, max=65535, help="On this machine only; 0 takes a free one.")
    ] = 8700,
    lang: LangOption = None,
    units: UnitsOption = None,
) -> None:
    """Show the notes in a browser, and refresh them as the project's files are saved."""
    from ..request import Request
    from .serve import run_serve

    raise typer.Exit(run_serve(Request(project, lang, units), port))


@app.command()
def kinds(
    kind: Annotated[
        str | None, typer.Argument(metavar="[KIND]", help="A kind to explain.", autocompletion=_kinds)
    ] = None,
    json: JsonOption = False,
    lang: Annotated[Lang, typer.Option("--lang", help="Language of the explanation.")] = Lang.en,
) -> None:
    """List the kinds of calculation, or explain one."""
    from .reference import run_kinds

    raise typer.Exit(run_kinds(kind, json, lang.value))


@app.command()
def new(
    kind: Annotated[str, typer.Argument(metavar="KIND", help="A kind from `calcnote kinds`.", autocompletion=_kinds)],
    lang: Annotated[Lang, typer.Option("--lang", help="Language of the comments and of the note.")] = Lang.ru,
) -> None:
    """Print a commented project file that builds as it is."""
    from .scaffold import run_new

    raise typer.Exit(run_new(kind, lang.value))


@app.command()
def schema(
    kinds: Annotated[
        list[str] | None,
        typer.Argument(metavar="[KIND]...", help="Only these kinds; all by default.", autocompletion=_kinds),
    ] = None,
    lang: Annotated[Lang, typer.Option("--lang", help="Language of the hover text.")] = Lang.ru,
) -> None:
    """Print the JSON Schema of the project file, for an editor's completion and hover text."""
    from .schema import run_schema

    raise typer.Exit(run_schema(kinds or [], lang.value))


@app.command()
def tables(
    table: Annotated[str | None, typer.Argument(metavar="[TABLE]", help="A table to print.")] = None,
    lang: Annotated[Lang, typer.Option("--lang", help="Language of the citations and comments.")] = Lang.en,
) -> None:
    """List the norms' tables, or print one as the start of an office's own copy."""
    from .tables import run_tables

    raise typer.Exit(run_tables(table, lang.value))


@app.command()
def selftest(
    kinds: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[KIND]...", help="Only these kinds or families; all by default.", autocompletion=_kinds
        ),
    ] = None,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="Folder for the report.")] = Path(
        "output"
    ),
    formats: Annotated[
        str, typer.Option("--formats", "-f", metavar="FORMATS", help="As for build.", autocompletion=_formats)
    ] = "pdf,html,json",
    lang: Annotated[Lang, typer.Option("--lang", help="Language of the report.")] = Lang.ru,
) -> None:
    """Run the norms' worked examples and write the software verification report."""
    from .selftest import run_selftest

    raise typer.Exit(run_selftest(kinds or [], output, formats, lang.value))


def main() -> None:
    # Redirected output must be UTF-8 whatever the locale, as a project file or JSON is.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    app(prog_name="calcnote")
