"""What a PDF note carries. These are stored formats: a later release may add keys, and must read all that is here.

The input is a project file of this one document, and the results are its `ID.json`. The third file holds what the
pages depend on besides: the engine, where referred values came from, and which attachment is which file.
"""

import hashlib
import json
import re
from collections.abc import Iterator
from dataclasses import asdict
from typing import TYPE_CHECKING, Any

from calcnote import __version__
from calcnote.calculations.core import Choice, Input
from calcnote.calculations.core.inputs import fields_of
from calcnote.calculations.core.numerals import split_number
from calcnote.calculations.core.quantities import Headed, written
from calcnote.calculations.core.refusal import KeyPath
from calcnote.calculations.core.spelling import find_name, tidy

from ..calculate import Calculated, Outcome
from ..leaves import is_catalogue
from ..read.fields import known_fields, value_along
from ..read.references import Awaited
from ..read.replacements import file_of
from ..read.schema import FORMAT as PROJECT_FORMAT
from ..results import Json
from ..typeset.style import Style
from ..write.attaching import Attachment
from ..write.formats import Output

if TYPE_CHECKING:
    from ..compose.volume import Part

FORMAT = 1
INPUT, RESULTS, PRINTING = "calcnote-input.json", "calcnote-results.json", "calcnote-print.json"
VOLUME = "calcnote-volume.json"

_SIMPLE_NAME = re.compile(r"[^()\[\]$]+")
_DIVISOR = re.compile(r" ?/ ?\d+")


def attachments_of(outcome: Outcome, style: Style, output: Output, results: bytes) -> list[Attachment]:
    images = [
        (name, f"calcnote-image-{number}.{image.suffix}", image)
        for number, (name, image) in enumerate(outcome.document.images.items(), 1)
    ]
    tables = [
        (own.file, f"calcnote-table-{number}.yaml", file_of(table, own))
        for number, (table, own) in enumerate(outcome.document.tables.items(), 1)
    ]
    printing = {
        "format": FORMAT,
        "program": f"calcnote {__version__}",
        "engine": output.engine,
        "templates": templates_digest(output),
        "images": {name: {"file": file, "width": own.width, "height": own.height} for name, file, own in images},
        "tables": {name: {"file": file} for name, file, _ in tables},
        "origins": [
            {"calculation": item.task.id, "path": path, "root": own.root, "names": own.names, "file": own.file}
            | ({"picked": own.picked} if own.picked else {})
            for item in outcome.calculated
            for path, own in item.task.origins.items()
        ],
    }
    return [
        Attachment(INPUT, _encoded(project_of(outcome, style)), "source", "The input, as a calcnote project file"),
        Attachment(RESULTS, results, "data", "The results"),
        Attachment(PRINTING, _encoded(printing), "supplement", "How the pages were made"),
        *(Attachment(file, image.data, "source", "An image of the input") for _, file, image in images),
        *(Attachment(file, data, "source", "An office's copy of a table") for _, file, data in tables),
    ]


def volume_attachment(part: "Part", front_sheets: int) -> Attachment:
    """Only a row whose note is not bound needs its summary: the others' are recomputed."""
    sheets = {row.id: count for row, count in part.bound}
    rows = [
        {"id": row.id, "batch": row.batch}
        | ({"sheets": sheets[row.id]} if row.id in sheets else {"summary": row.summary and asdict(row.summary)})
        for row in part.listed
    ]
    content = {
        "format": FORMAT,
        "governing_only": part.governing_only,
        "fragment": part.number,
        "pages_before": part.pages_before,
        "front_sheets": front_sheets,
        "rows": rows,
    }
    return Attachment(VOLUME, _encoded(content), "supplement", "What the volume lists")


def templates_digest(output: Output) -> str | None:
    """An office's templates are programs, so they are named and never carried."""
    if not output.templates:
        return None
    listed = sorted((name, hashlib.sha256(data).hexdigest()) for name, data in output.templates.items())
    return hashlib.sha256(json.dumps(listed).encode()).hexdigest()


def project_of(outcome: Outcome, style: Style) -> Json:
    """Tables and shared data are put in their places. `find` and `$result` stay, as they are part of the work."""
    document = outcome.document
    settings = {
        key: own for key, own in _plain(outcome.settings).items() if key not in ("language", "units", "templates")
    }
    settings |= {"language": style.language, "units": style.system}
    calculations = [_calculation(item) for item in outcome.calculated]
    for item, own in zip(outcome.calculated, calculations, strict=True):
        _drop_unused(own["input"], item.input, calculations)
    entry = {"id": document.id, "title": document.title, "designation": document.designation}
    entry |= {"changes": _plain(document.changes), "calculations": _plain(calculations)}
    return {"format": PROJECT_FORMAT, "project": settings, "documents": [_without_none(entry)]}


def _calculation(item: Calculated) -> Json:
    task = item.task

    def cell(text: Headed, path: KeyPath) -> str:
        is_text = value_along(item.input, known_fields(item.kind.input, path)) == text
        return str(text) if is_text else _with_unit(text)

    def resolved(node: object, path: KeyPath) -> object:
        if isinstance(node, dict):
            return {str(key): resolved(own, (*path, key)) for key, own in node.items()}
        if isinstance(node, list):
            return [resolved(own, (*path, index)) for index, own in enumerate(node)]
        return cell(node, path) if isinstance(node, Headed) else node

    entry = {"id": task.id, "title": task.title, "kind": task.kind, "input": resolved(task.raw, ()), "find": task.find}
    return _without_none(entry | {"before": task.before or None, "after": task.after or None})


def _with_unit(cell: Headed) -> str:
    split = split_number(tidy(cell))
    is_bare = split is not None and (not split[1].strip() or _DIVISOR.fullmatch(split[1]))
    return f"{cell} {cell.unit}".strip() if is_bare else str(cell)


def _drop_unused(raw: object, model: object, calculations: list[Json]) -> None:
    """The entries of a catalogue that neither the input took nor a trial names may be another structure's."""
    if not (isinstance(raw, dict) and isinstance(model, Input)):
        return
    for field in fields_of(type(model)).values():
        value = getattr(model, field.attribute)
        if not (is_catalogue(field) or isinstance(value, Input)):
            continue
        own = raw.get(field.key if field.key in raw else find_name(field.key, raw))
        if isinstance(value, Input):
            _drop_unused(own, value, calculations)
        elif isinstance(own, dict) and (spare := own.keys() - (value or {}).keys()):
            tried = [_plain(other["find"]) for other in calculations if "find" in other]
            for key in spare - set(_texts([raw, tried], besides=own)):
                del own[key]


def _texts(node: object, besides: object) -> Iterator[str]:
    if isinstance(node, dict | list) and node is not besides:
        for own in node.values() if isinstance(node, dict) else node:
            yield from _texts(own, besides)
    elif isinstance(node, str):
        yield node


def _plain(value: object) -> Any:
    """As a project file would have it."""
    match value:
        case Headed():
            return _with_unit(value)
        case dict():
            return {str(key): _plain(own) for key, own in value.items()}
        case list():
            return [_plain(own) for own in value]
        case Awaited(calculation, key):
            simple = _SIMPLE_NAME.fullmatch(calculation + key) and "." not in key
            return f"$result.{calculation}.{key}" if simple else f"$result[{calculation}][{key}]"
        case int() | float():
            return str(value).lower()
        case Choice():
            return value.name
        case Input():
            given = (field for field in fields_of(type(value)).values() if field.attribute in value.model_fields_set)
            return {
                field.key: written(own, field.spec.symbol.unit) if field.spec.symbol else _plain(own)
                for field in given
                if (own := getattr(value, field.attribute)) is not None
            }
    return value


def _without_none(mapping: Json) -> Json:
    return {key: value for key, value in mapping.items() if value is not None}


def _encoded(content: Json) -> bytes:
    return json.dumps(content, ensure_ascii=False).encode(errors="backslashreplace") + b"\n"
