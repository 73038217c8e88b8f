"""Compiles Typst source to PDF/A with the embedded engine and the fonts that we ship."""

import re
from functools import cache
from importlib import resources
from typing import TYPE_CHECKING

from calcnote.calculations.core import Text, bad_value

from ..environment_error import EnvironmentFailure

if TYPE_CHECKING:
    import typst

_NO_GLYPH = re.compile(r'the text `"(.*)"` could not be displayed')
_UNPRINTABLE = Text(
    "знака «{text}» нет в шрифтах записки; замените его в названиях и подписях",
    "the fonts of the note have no “{text}”; replace it in titles and names",
)
_NO_ENGINE = Text(
    "не загружается модуль typst ({why}); установите его: pip install typst==0.15.2",
    "the typst module does not load ({why}); install it: pip install typst==0.15.2",
)
_FAILED = Text("typst не собрал PDF: {why}", "typst could not make the PDF: {why}")


def compile_pdf(source: str) -> bytes:
    """Raises a Refusal for a character of the user's that no font has."""
    compiler = _compiler()
    import typst

    try:
        pdf = compiler.compile(source.encode(), format="pdf", pdf_standards="a-2u", pdf_tags=False)
    except typst.TypstError as error:
        if missing := _NO_GLYPH.search(error.message):
            raise bad_value(_UNPRINTABLE(text=missing[1])) from None
        raise EnvironmentFailure(_FAILED(why=error.message)) from None
    assert isinstance(pdf, bytes)
    return pdf


@cache
def _compiler() -> "typst.Compiler":
    try:
        import typst
    except ImportError as error:
        raise EnvironmentFailure(_NO_ENGINE(why=str(error))) from None
    folder = str(resources.files("calcnote.templates.fonts"))
    return typst.Compiler(font_paths=typst.Fonts(include_system_fonts=False, font_paths=[folder]))
