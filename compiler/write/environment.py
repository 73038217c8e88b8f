"""Renders a page template in a sandbox. An office's templates stand before the built-in ones and extend them."""

import base64
import re
import traceback
from collections.abc import Callable
from functools import cache, lru_cache
from importlib import resources
from pathlib import PurePosixPath
from types import MappingProxyType
from urllib.parse import unquote

import jinja2
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from calcnote.calculations.core import Refusal, Text, bad_value
from calcnote.calculations.core.spelling import excerpt, hint

from ..assets import Image, Templates
from ..compose.nodes import Note

BUILT_IN: Templates = MappingProxyType({})

_OURS = "calcnote/"
_CSS_URL = re.compile(r"""url\(\s*(["']?)([^"')]+)\1\s*\)""")
_MEDIA = {
    ".png": "image/png",
    ".jpg": "image/jpeg",
    ".jpeg": "image/jpeg",
    ".svg": "image/svg+xml",
    ".css": "text/css",
    ".ttf": "font/ttf",
    ".otf": "font/otf",
    ".woff": "font/woff",
    ".woff2": "font/woff2",
}
# Jinja's own marks are everyday TeX.
_TEX_MARKS = {"block": r"\BLOCK{", "variable": r"\VAR{", "comment": r"\#{"}
_FAULT = Text("ошибка в шаблоне {place}: {why}", "the template {place} has an error: {why}")
_NO_BLOCK = Text("в шаблоне {file} нет блока «{name}»; {hint}", "the template {file} has no block “{name}”; {hint}")


class _Environment(ImmutableSandboxedEnvironment):
    def join_path(self, template: str, parent: str) -> str:
        """A template that extends its own name extends the built-in one."""
        return _OURS + template if template == parent else template


def render(name: str, templates: Templates, escape: Callable[[str], str], /, **values: object) -> str:
    """Each printed value that is not Markup or a number goes through `escape`. A fault of the office's is a Refusal."""

    def stylesheet(file: str) -> Markup:
        own = template_text(templates.get(file, b""))
        own = _CSS_URL.sub(embedded, own) if file.endswith(".css") else own
        return Markup(f"{built_in(file)}\n{own}".strip())

    def embedded(url: re.Match[str]) -> str:
        file = unquote(url[2].strip()).removeprefix("./")
        return f'url("{asset(file)}")' if file in templates else url[0]

    def asset(file: str) -> str:
        return data_url(file, office_file(templates, file))

    context = {"stylesheet": stylesheet, "asset": asset, **values}
    try:
        return _environment(name, _sources(templates), escape).get_template(name).render(context)
    except Exception as error:
        if not templates:
            raise
        raise _fault(error, name, templates) from None


def check_template(name: str, templates: Templates) -> None:
    """Refuses bad syntax, and a block that no page would ever print."""
    environment = _environment(name, _sources(templates), str)
    try:
        tree = environment.parse(template_text(templates[name]), name)
    except (jinja2.TemplateSyntaxError, RecursionError) as error:
        raise _fault(error, name, templates) from None
    if [node.template for node in tree.find_all(jinja2.nodes.Extends)] == [jinja2.nodes.Const(name)]:
        known = [block.name for block in environment.parse(built_in(name)).find_all(jinja2.nodes.Block)]
        for node in tree.body:
            if isinstance(node, jinja2.nodes.Block) and node.name not in known:
                message = _NO_BLOCK(file=f"{name}:{node.lineno}", name=node.name, hint=hint(node.name, known))
                raise bad_value(message, "templates")


def template_fault(place: str, why: str) -> Refusal:
    return bad_value(_FAULT(place=place, why=why), "templates")


def office_file(templates: Templates, file: str) -> bytes:
    if file not in templates:
        raise FileNotFoundError(f"no file {excerpt(file)!r} in the folder")
    return templates[file]


def fitted_logo(note: Note, width: float, height: float) -> Image:
    if note.cover.logo is None:
        raise LookupError("the project has no logo")
    return note.cover.logo.fitted(width, height)


def media_type(file: str) -> str:
    return _MEDIA.get(PurePosixPath(file).suffix.lower(), "application/octet-stream")


def data_url(file: str, data: bytes) -> str:
    return f"data:{media_type(file)};base64,{base64.b64encode(data).decode()}"


def template_text(data: bytes) -> str:
    return data.decode("utf-8-sig").replace("\r\n", "\n")


@cache
def built_in(file: str) -> str:
    return template_text(resources.files("calcnote.templates").joinpath(file).read_bytes())


def _sources(templates: Templates) -> tuple[tuple[str, bytes], ...]:
    return tuple(templates.items())


@lru_cache(maxsize=32)
def _environment(name: str, sources: tuple[tuple[str, bytes], ...], escape: Callable[[str], str]) -> _Environment:
    files, ours = dict(sources), jinja2.PackageLoader("calcnote.templates", "")
    office = jinja2.FunctionLoader(lambda file: (template_text(files[file]), file, None) if file in files else None)
    environment = _Environment(
        loader=jinja2.ChoiceLoader([jinja2.PrefixLoader({_OURS.rstrip("/"): ours}), office, ours]),
        autoescape=True,
        finalize=lambda value: value if isinstance(value, Markup | int | float) else Markup(escape(str(value))),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
    )
    # Neither gives the same bytes twice.
    del environment.globals["lipsum"], environment.filters["random"]
    if name.endswith(".tex.jinja"):
        for role, mark in _TEX_MARKS.items():
            setattr(environment, f"{role}_start_string", mark)
            setattr(environment, f"{role}_end_string", "}")
    return environment


def _fault(error: Exception, name: str, templates: Templates) -> Refusal:
    if isinstance(error, jinja2.TemplateSyntaxError):
        return template_fault(f"{error.name or name}:{error.lineno}", error.message or "")
    frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename in templates]
    why = f"no file {error.name!r} in the folder" if isinstance(error, jinja2.TemplateNotFound) else str(error)
    return template_fault(f"{frames[-1].filename}:{frames[-1].lineno}" if frames else name, why or type(error).__name__)
