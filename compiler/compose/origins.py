"""Says where the referred values of an input came from."""

from collections.abc import Sequence
from dataclasses import replace

from calcnote.calculations.core import joined
from calcnote.calculations.core.refusal import KeyPath

from ..calculate import FOUND, Calculated, result_of
from ..read.fields import fields_to
from ..read.references import Awaited
from ..read.tree import Origin
from ..resources import say
from ..typeset.inline import Link, capitalised
from .page import Page


def compose_origins(page: Page, item: Calculated, calculations: Sequence[Calculated]) -> None:
    taken: dict[Origin, list[object]] = {}
    for path, origin in item.sources().items():
        # The name of a set of shared data is enough: its keys would only repeat the input's.
        whole = replace(origin, names=origin.names[:1]) if origin.root == "data" and not origin.file else origin
        taken.setdefault(whole, []).append(_name(item, path))
    rows = [
        [capitalised(page.cell(content)) for content in (joined("; ", *names), _origin(page, origin, calculations))]
        for origin, names in taken.items()
    ]
    if rows:
        head = [page.cell(say("name")), page.cell(say("origin"))]
        page.table(say("origins_in_table"), say("origins"), head, ["left", "left"], rows)


def _name(item: Calculated, path: KeyPath) -> object:
    """The names along the path. A quantity outside a list needs only its own, with its symbol."""
    steps = fields_to(item.kind.input, item.task.raw, path)
    parts: list[object] = []
    for position, (key, field) in enumerate(steps):
        if position and field is steps[position - 1][1]:
            parts.append(say("numbered", number=key + 1) if isinstance(key, int) else key)
        else:
            parts.append(joined(" ", field.spec.name, field.spec.symbol) if field.spec.symbol else field.spec.name)
    if steps and steps[-1][1].spec.symbol and not any(field.container for _, field in steps):
        return parts[-1]
    return joined(", ", *parts) if parts else say("all_input")


def _origin(page: Page, origin: Origin, calculations: Sequence[Calculated]) -> object:
    if origin.root == "result":
        number, source = next((n, own) for n, own in enumerate(calculations, 1) if own.task.id == origin.names[0])
        result = result_of(Awaited(*origin.names), source)
        title = page.plain(source.task.title or source.kind.title)
        if result is None:
            return say("from_found", title=Link(title, f"c{number}-{FOUND}"))
        shown = result.step not in {given.id for given in source.record.given}
        link = Link(title, f"c{number}-{result.step}") if shown else title
        return say("from_result", symbol=result.symbol, title=link)
    # The file's name says which table it is better than the project's own name for it.
    names = origin.names[1:] if origin.root == "data" and origin.file else origin.names
    source_name = say("from_file", file=origin.file) if origin.file else say(f"from_{origin.root}")
    column = origin.root == "row" and origin.file
    return joined(", ", source_name, *(say("column" if column else "quoted", title=name) for name in names))
