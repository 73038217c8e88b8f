"""Reads an office's template folder into memory."""

import os
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from calcnote.calculations.core import Text, bad_value
from calcnote.calculations.core.spelling import excerpt

from ..assets import PAGE_TEMPLATES, STYLESHEETS, Templates
from .decoding import decode
from .following import follow
from .images import read_file
from .limits import MEGABYTE
from .problem import Unreadable

_MOST_FILES, _MOST_BYTES = 500, 32 * MEGABYTE
_TEXTS = (".jinja", ".css", ".typ", ".tex")
_OTHERS = (".png", ".jpg", ".jpeg", ".svg", ".pdf", ".ttf", ".otf", ".woff", ".woff2")

_NO_FOLDER = Text(
    "нет папки шаблонов «{folder}»; проверьте путь", "there is no template folder “{folder}”; check the path"
)
_NO_TEMPLATE = Text(
    "в папке «{folder}» нет ни одного шаблона; допустимые имена: {names}",
    "the folder “{folder}” has no template; the names that count are {names}",
)
_TOO_MUCH = Text(
    "в папке «{folder}» больше 500 файлов или 32 МБ; держите в ней только шаблоны",
    "the folder “{folder}” has over 500 files or 32 MB; keep only the templates in it",
)
_LEADS_OUT = Text(
    "«{file}» — ссылка за пределы папки шаблонов; скопируйте сам файл",
    "“{file}” is a link that leads out of the template folder; copy the file itself",
)
_NOT_TEXT = Text("шаблон «{file}»: {why}", "the template “{file}”: {why}")


def read_templates(folder: Path) -> Templates:
    """Text comes back in UTF-8, however it was saved. Raises a Refusal."""
    shown = str(folder)[-200:]
    follow(folder)
    if not os.path.isdir(folder):  # noqa: PTH112 (Path.is_dir raises for a name that is too long)
        raise bad_value(_NO_FOLDER(folder=shown))
    paths = sorted(islice(_paths(folder), _MOST_FILES + 1))
    if len(paths) > _MOST_FILES:
        raise bad_value(_TOO_MUCH(folder=shown))
    files: dict[str, bytes] = {}
    for path in paths:
        name = path.relative_to(folder).as_posix()
        if path.suffix.lower() not in (*_TEXTS, *_OTHERS):
            continue
        if not Path(os.path.realpath(path)).is_relative_to(folder.resolve()):
            raise bad_value(_LEADS_OUT(file=excerpt(name)))
        data = read_file(path, name, _MOST_BYTES)
        files[name] = _in_utf8(data, name) if path.suffix.lower() in _TEXTS else data
        if sum(map(len, files.values())) > _MOST_BYTES:
            raise bad_value(_TOO_MUCH(folder=shown))
    if files.keys().isdisjoint((*PAGE_TEMPLATES, *STYLESHEETS)):
        raise bad_value(_NO_TEMPLATE(folder=shown, names=", ".join((*PAGE_TEMPLATES, *STYLESHEETS))))
    return files


def _paths(folder: Path) -> Iterator[Path]:
    """Files and folders, but not hidden ones such as `.git`. Links to folders are not followed."""
    for parent, folders, files in os.walk(folder):
        follow(Path(parent))
        folders[:] = [name for name in folders if not name.startswith(".")]
        yield from (Path(parent, name) for name in (*folders, *files) if not name.startswith("."))


def _in_utf8(data: bytes, name: str) -> bytes:
    try:
        return decode(data).replace("\r\n", "\n").encode()
    except Unreadable as unreadable:
        raise bad_value(_NOT_TEXT(file=excerpt(name), why=unreadable.problems[0].refusal.message)) from None
