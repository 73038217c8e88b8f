"""Prints the HTML note on sheets with WeasyPrint, which is given every file from memory and opens none itself."""

import contextlib
import io
import logging
import re
from collections.abc import Iterator
from functools import cache
from html import escape
from importlib import resources
from typing import Any
from urllib.parse import unquote

from markupsafe import Markup

from calcnote.calculations.core import Text, bad_value
from calcnote.calculations.core.spelling import excerpt

from ..assets import Templates
from ..compose.nodes import Note
from ..compose.sheet import Cell, Stamp, sheet_of
from ..environment_error import EnvironmentFailure
from .environment import BUILT_IN, media_type
from .html import image_tag, write_html
from .pdf import unprintable

_BASE = "https://calcnote.invalid/"  # relative addresses need a base; nothing is ever asked of it
_FONT = re.compile(r"calcnote/fonts/(LiberationSerif-(Regular|Italic|Bold)\.ttf)")
_NO_GLYPH = re.compile(r'\.notdef glyph rendered .*?: "(.*)"')
_INSTALL = "apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 fonts-dejavu-core"
_NO_ENGINE = Text(
    "не загружается WeasyPrint ({why}); установите недостающее: {command}",
    "WeasyPrint does not load ({why}); install what is missing: {command}",
)
_NOT_FETCHED = Text(
    "шаблон ссылается на «{url}», а в папке шаблонов такого нет; скопируйте его туда и укажите относительный путь",
    "a template refers to “{url}”, which is not in the template folder; copy the file there and give a relative path",
)


def print_pdf(note: Note, templates: Templates = BUILT_IN) -> bytes:
    weasyprint = load_engine()
    refused: list[str] = []

    class Fetcher(weasyprint.URLFetcher):  # type: ignore[misc, name-defined]
        def fetch(self, url: str, headers: object = None) -> Any:
            if url.startswith("data:"):
                return super().fetch(url)
            name = unquote(url.removeprefix(_BASE))
            if font := _FONT.fullmatch(name):
                data = resources.files("calcnote.templates.fonts").joinpath(font[1]).read_bytes()
            elif name in templates:
                data = templates[name]
            else:
                refused.append(name)
                raise FileNotFoundError(name)
            return weasyprint.urls.URLFetcherResponse(url, data, {"Content-Type": media_type(name)})

    page = weasyprint.HTML(string=paged_html(note, templates), base_url=_BASE, url_fetcher=Fetcher())
    with _warnings() as log:
        pdf: bytes = page.write_pdf(font_config=weasyprint.text.fonts.FontConfiguration())
    if refused:
        raise bad_value(_NOT_FETCHED(url=excerpt(refused[0])), "templates")
    if missing := _NO_GLYPH.search(log.getvalue()):
        raise unprintable(missing[1])
    return pdf


def paged_html(note: Note, templates: Templates = BUILT_IN) -> str:
    sheet = sheet_of(note.cover, note.language)
    top, right, bottom, left, first_bottom = sheet.margins
    margins = (
        f"@page {{ margin: {top}mm {right}mm {bottom}mm {left}mm; }}\n"
        f"@page :nth(2) {{ margin-bottom: {first_bottom}mm; }}"
    )
    stamps = {"title": [sheet.common], "first": [sheet.common, sheet.first], "later": [sheet.common, sheet.later]}
    drawn = "\n".join(f'<div class="stamp {name}">{_stamps(parts)}</div>' for name, parts in stamps.items())
    return write_html(note, templates, {"margins": Markup(margins), "stamps": Markup(drawn)})


def _stamps(stamps: list[Stamp]) -> str:
    rules = "".join(
        f'<path d="M{x:g} {y:g}h{width:g}{f"v{height:g}h{-width:g}z" if height else ""}" stroke-width="{weight}"/>'
        for stamp in stamps
        for (x, y, width, height), weight in stamp.rules
    )
    cells = [_cell(cell) for stamp in stamps for cell in stamp.cells if cell.lines or cell.counter]
    logos = [image_tag(logo, style=f"left: {x:g}mm; top: {y:g}mm; ") for stamp in stamps for x, y, logo in stamp.logos]
    return f'<svg viewBox="0 0 210 297" fill="none" stroke="#000">{rules}</svg>' + "".join(cells + logos)


def _cell(cell: Cell) -> str:
    x, y, width, height = cell.box
    if cell.upright:  # it is turned about its centre
        x, y, width, height = x + (width - height) / 2, y + (height - width) / 2, height, width
    roles = " ".join(filter(None, (cell.counter, "left" * cell.flush_left, "upright" * cell.upright)))
    lines = max(1, len(cell.lines))
    place = f"left: {x:g}mm; top: {y + height / 2:g}mm; width: {width:g}mm; margin-top: {-0.56 * lines:g}em"
    text = "<br>".join(map(escape, cell.lines))
    return f'<div class="{roles}" style="{place}; font-size: {cell.size:g}pt">{text}</div>'


@cache
def load_engine() -> Any:
    try:
        # Where a library is missing, it prints advice of its own among our results.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
            import weasyprint.text.fonts
    except (ImportError, OSError) as error:
        command = _INSTALL if isinstance(error, OSError) else "pip install 'weasyprint>=70,<71'"
        raise EnvironmentFailure(_NO_ENGINE(why=str(error).partition(":")[0], command=command)) from None
    # Without it WeasyPrint works, but stamps the time into each font.
    if weasyprint.text.ffi.harfbuzz_subset is None:
        raise EnvironmentFailure(_NO_ENGINE(why="libharfbuzz-subset", command=_INSTALL))
    return weasyprint


@contextlib.contextmanager
def _warnings() -> Iterator[io.StringIO]:
    logger, log = logging.getLogger("weasyprint"), io.StringIO()
    handler = logging.StreamHandler(log)
    logger.addHandler(handler)
    try:
        yield log
    finally:
        logger.removeHandler(handler)
