"""Loads and runs other packages' kinds, so that a fault of theirs refuses only what needs them."""

import re
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, redirect_stdout
from functools import cache
from importlib import import_module
from traceback import extract_tb
from typing import Any

from .core import Input, Kind, Refusal, Text
from .core.inputs import fields_of
from .registry import Plugin, plugin_of, plugins

_FAULTS = {
    "name": Text(
        "имя вида записывается как семейство.вид строчными латинскими буквами",
        "a kind is named family.kind, in small Latin letters",
    ),
    "taken": Text(
        "это семейство принадлежит calcnote, и его виды не заменяются; выберите другое имя",
        "the family is calcnote's own, and its kinds are never replaced; choose another name",
    ),
    "twice": Text(
        "это имя объявлено несколькими пакетами; оставьте один из них",
        "several packages declare this name; keep one of them",
    ),
}
_BLAME = Text(
    "вид расчёта «{kind}» из пакета {package} не работает: {why}",
    "the kind “{kind}” of the package {package} does not work: {why}",
)
_CRASH = Text("{error}; исправьте или удалите пакет", "{error}; mend or uninstall the package")
_ABSENT = Text(
    "пакет с видом расчёта «{kind}» здесь не установлен; установите его на каждом узле",
    "the package of the kind “{kind}” is not installed here; install it on every worker",
)


def load_plugin(name: str) -> Kind[Any]:
    """Raises a Refusal."""
    plugin = plugin_of(name)
    found = _loaded(plugin) if plugin else Refusal("unknown-kind", _ABSENT(kind=name))
    if isinstance(found, Refusal):
        raise found.with_traceback(None)
    return found


def broken_plugins() -> list[Refusal]:
    """Imports all the others."""
    return [found for found in map(_loaded, plugins()) if isinstance(found, Refusal)]


@contextmanager
def blaming(kinds: Iterable[str]) -> Iterator[None]:
    """Turns a crash into a Refusal if one of the kinds is a plug-in's, and keeps what it prints out of the results."""
    plugin = next(filter(None, map(plugin_of, kinds)), None)
    if plugin is None:
        yield
        return
    try:
        with redirect_stdout(sys.stderr):
            yield
    except Refusal:
        raise
    except (Exception, SystemExit) as error:
        theirs = rf"[\\/]{re.escape(plugin.module.partition('.')[0])}\b"
        frames = [frame for frame in extract_tb(error.__traceback__) if re.search(theirs, frame.filename)]
        place = f" ({frames[-1].filename}:{frames[-1].lineno})" if frames else ""
        raise _blame(plugin, _CRASH(error=f"{type(error).__name__}: {error}"[:300] + place)) from None


@cache
def _loaded(plugin: Plugin) -> Kind[Any] | Refusal:
    if plugin.fault:
        return _blame(plugin, _FAULTS[plugin.fault])
    try:
        with blaming([plugin.name]):
            kind = getattr(import_module(plugin.module), plugin.attribute)
            if not isinstance(kind, Kind):
                raise TypeError(f"{plugin.module}:{plugin.attribute} is not a Kind")
            if not all(isinstance(words, Text) for words in (kind.title, kind.task, kind.premises)):
                raise TypeError("the title, the task and the premises must each be a Text")
            model: type[Input] = kind.input
            fields_of(model)
    except Refusal as refusal:
        return refusal
    return kind


def _blame(plugin: Plugin, why: Text) -> Refusal:
    return Refusal("unknown-kind", _BLAME(kind=plugin.name, package=plugin.package, why=why))
