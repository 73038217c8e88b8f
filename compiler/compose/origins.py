"""Says where the referred values of an input came from."""

from collections.abc import Sequence

from calcnote.calculations.core import Input, joined
from calcnote.calculations.core.inputs import fields_of
from calcnote.calculations.core.refusal import KeyPath
from calcnote.calculations.core.spelling import find_name

from ..calculate import Calculated, result_of
from ..read.references import Awaited
from ..read.tree import Origin
from ..resources import say
from ..typeset.inline import Link, capitalised
from .page import Page


def compose_origins(page: Page, item: Calculated, calculations: Sequence[Calculated]) -> None:
    rows = [
        [
            capitalised(page.cell(_name(item.kind.input, path))),
            capitalised(page.cell(_origin(page, origin, calculations))),
        ]
        for path, origin in item.task.sources().items()
    ]
    if rows:
        head = [page.cell(say("name")), page.cell(say("origin"))]
        page.table(say("origins_in_table"), say("origins"), head, ["left", "left"], rows)


def _name(model: type[Input] | None, path: KeyPath) -> object:
    """The names along the path. A quantity outside a list needs only its own, with its symbol."""
    parts: list[object] = []
    listed = False
    for position, key in enumerate(path):
        fields = {field.key: field for field in fields_of(model).values()} if model else {}
        field = None if listed else fields.get(find_name(str(key), fields) or "")
        if isinstance(key, int) or listed:
            parts.append(say("numbered", number=key + 1) if isinstance(key, int) else key)
            listed = False
        elif field is not None:
            symbol, model, listed = field.spec.symbol, field.of_type(Input), field.container is not None
            if symbol and len(parts) == position and not any(isinstance(part, int) for part in path):
                return joined(" ", field.spec.name, symbol)
            parts.append(joined(" ", field.spec.name, symbol) if symbol else field.spec.name)
    return joined(", ", *parts) if parts else say("all_input")


def _origin(page: Page, origin: Origin, calculations: Sequence[Calculated]) -> object:
    if origin.root == "result":
        number, source = next((n, own) for n, own in enumerate(calculations, 1) if own.task.id == origin.names[0])
        result = result_of(Awaited(*origin.names), source)
        assert result is not None
        title = page.plain(source.task.title or source.kind.title)
        shown = result.step not in {given.id for given in source.record.given}
        link = Link(title, f"c{number}-{result.step}") if shown else title
        return say("from_result", symbol=result.symbol, title=link)
    # The file's name says which table it is better than the project's own name for it.
    names = origin.names[1:] if origin.root == "data" and origin.file else origin.names
    source_name = say("from_file", file=origin.file) if origin.file else say(f"from_{origin.root}")
    column = origin.root == "row" and origin.file
    return joined(", ", source_name, *(say("column" if column else "quoted", title=name) for name in names))
