"""The embedded Typst engine, with the fonts that we ship: it compiles a note to PDF/A, and converts drawings."""

import re
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from importlib import resources
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from calcnote.calculations.core import Refusal, Text, bad_value

from ..assets import Image, Templates
from ..environment_error import EnvironmentFailure
from .environment import BUILT_IN, template_fault

if TYPE_CHECKING:
    import typst

_PIXELS_PER_INCH = 300
_EMPTY_RUNS = 6
_NO_GLYPH = re.compile(r'the text `"(.*)"` could not be displayed')
_PACKAGE = re.compile(rb'"@[\w-]+/[\w-]+:\d')
_UNPRINTABLE = Text(
    "знака «{text}» нет в шрифтах записки; замените его в названиях и подписях",
    "the fonts of the note have no “{text}”; replace it in titles and names",
)
_NO_ENGINE = Text(
    "не загружается модуль typst ({why}); установите его: pip install typst==0.15.2",
    "the typst module does not load ({why}); install it: pip install typst==0.15.2",
)
_FAILED = Text("typst не собрал PDF: {why}", "typst could not make the PDF: {why}")


def compile_pdf(source: str, images: Mapping[str, bytes] = BUILT_IN, templates: Templates = BUILT_IN) -> bytes:
    """The source can read those files and no others. Raises a Refusal for a fault of the user's."""
    own = [name for name in templates if name.endswith((".typ", ".typ.jinja"))]
    for name in own:
        if _PACKAGE.search(templates[name]):
            raise template_fault(name, "Typst packages are not fetched; copy the package's files into the folder")
    files = {**(templates if own else {}), **images}
    _age_cache()
    if not files:
        return _compile(_compiler(), source, pdf_standards="a-3u")
    with scratch_folder(files) as folder:
        return _compile(_new_compiler(folder), source, ", ".join(own), pdf_standards="a-3u")


def converted(image: Image, suffix: Literal["pdf", "png"]) -> tuple[str, bytes]:
    """The suffix and bytes for a format that cannot take SVG. In a PDF its text stays text."""
    if image.suffix != "svg":
        return image.suffix, image.data
    svg = image.data.decode().replace("\\", "\\\\").replace('"', '\\"')
    source = (
        "#set document(date: none)\n#set page(width: auto, height: auto, margin: 0pt)\n"
        f'#image(bytes("{svg}"), format: "svg", width: {image.width}mm, height: {image.height}mm)'
    )
    return suffix, _compile(_compiler(), source, format=suffix, ppi=_PIXELS_PER_INCH)


def unprintable(text: str) -> Refusal:
    return bad_value(_UNPRINTABLE(text=text))


@contextmanager
def scratch_folder(files: Mapping[str, bytes]) -> Iterator[Path]:
    """For an engine that reads only from the disk."""
    with tempfile.TemporaryDirectory(prefix="calcnote-") as name:
        for file, data in files.items():
            path = Path(name, file)
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(data)
        yield Path(name)


def _compile(compiler: "typst.Compiler", source: str, office_files: str = "", **options: Any) -> bytes:
    import typst

    try:
        result = compiler.compile(source.encode(), pdf_tags=False, **{"format": "pdf", **options})
    except typst.TypstError as error:
        if missing := _NO_GLYPH.search(error.message):
            raise unprintable(missing[1]) from None
        if office_files:
            raise template_fault(office_files, error.message.partition(" (searched at")[0]) from None
        raise EnvironmentFailure(_FAILED(why=error.message)) from None
    assert isinstance(result, bytes)
    return result


def _age_cache() -> None:
    """Typst keeps the work of its last ten runs, 300 MB of notes. Empty runs leave it only the last note."""
    for _ in range(_EMPTY_RUNS):
        _compiler().compile(b"", format="svg")


@cache
def _compiler() -> "typst.Compiler":
    return _new_compiler(None)


def _new_compiler(root: Path | None) -> "typst.Compiler":
    try:
        import typst
    except ImportError as error:
        raise EnvironmentFailure(_NO_ENGINE(why=str(error))) from None
    ours = Path(str(resources.files("calcnote.templates.fonts")))
    fonts = typst.Fonts(include_system_fonts=False, font_paths=[str(folder) for folder in (ours, root) if folder])
    return typst.Compiler(root=root or ours, font_paths=fonts)
