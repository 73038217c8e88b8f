"""The command `kinds`: what each kind takes, reports and checks, read from its declaration."""

import json
from collections.abc import Iterator

from calcnote.calculations.core import Input, Refusal, Text, joined
from calcnote.calculations.core.evaluation import plan_of
from calcnote.calculations.core.inputs import FieldView, fields_of
from calcnote.calculations.core.inventory import inventory_of
from calcnote.calculations.core.text import Language
from calcnote.calculations.plugins import blaming, broken_plugins
from calcnote.calculations.registry import kind_names, load_kind, plugin_of

from ..leaves import is_catalogue
from ..read.tasks import why_not
from ..results import Json
from ..typeset import math
from ..typeset.conditions import written
from ..typeset.inline import NBSP, flat, inlines
from ..typeset.linear import as_text
from ..typeset.style import Style
from .terminal import tell

_REQUIRED = Text("обязательно", "required")
_HEADS = {
    "inputs": (
        Text("Исходные данные", "Input"),
        Text("Ключ|Обозначение|Смысл|Ед.|Значения|По умолчанию", "Key|Symbol|Meaning|Unit|Values|Default"),
    ),
    "results": (Text("Результаты", "Results"), Text("Ключ|Обозначение|Смысл|Ед.", "Key|Symbol|Meaning|Unit")),
    "checks": (Text("Проверки", "Checks"), Text("Ключ|Смысл|Условие|Источник", "Id|Meaning|Condition|Source")),
    "to_verify": (
        Text("Положения, требующие сверки с текстом норм", "Items to be checked against the printed norms"),
        Text(
            "Ключ для project.verified|Источник|Состояние|Что сверить",
            "Id for project.verified|Source|Status|What to check",
        ),
    ),
    "tables": (
        Text("Таблицы, которые проект может заменить", "Tables that a project may replace"),
        Text("Ключ для calcnote tables|Источник", "Id for calcnote tables|Source"),
    ),
}
_AUTHORS = Text("методика автора", "the author's own method")


def run_kinds(name: str | None, as_json: bool, language: Language) -> int:
    style = Style(language)
    if name is not None and not is_known(name, style):
        return 2
    if name:
        try:
            with blaming([name]):
                page = _json(describe(name, style)) if as_json else reference_page(name, style)
        except Refusal as refusal:
            tell(refusal.message, style)
            return 2
        print(page, end="")
        return 0
    summaries = [_summary(own, style) for own in working_kinds(style)]
    if as_json:
        print(_json(summaries), end="")
        return 0
    width = max(len(summary["kind"]) for summary in summaries)
    for summary in summaries:
        origin = "; ".join(filter(None, (summary["norm"], summary.get("package"))))
        print(f"{summary['kind']:{width}}  {summary['title']} ({origin})")
    return 0


def working_kinds(style: Style) -> list[str]:
    """Tells of each plug-in that is left out."""
    for refusal in broken_plugins():
        tell(refusal.message, style)
    return [name for name in kind_names() if why_not(name) is None]


def is_known(name: str, style: Style) -> bool:
    """Says so if it is not, or if it is a broken plug-in's."""
    if refusal := why_not(name):
        tell(refusal.message, style)
    return refusal is None


def words(content: object, style: Style) -> str:
    return flat(inlines(content, style, running=False)).replace(NBSP, " ")


def allowed_values(field: FieldView, style: Style) -> str:
    options: list[object] = []
    if field.spec.symbol and (limits := field.spec.range.described(field.spec.symbol)).arguments:
        options.append(limits)
    if field.options:
        options.append(", ".join(field.options))
    if bool in field.types:
        options.append("true, false")
    return words(joined("; ", *options), style)


def default_text(field: FieldView) -> str:
    """As it is written in a project file."""
    default = field.default
    if field.required or default is None or default == {}:
        return ""
    if isinstance(default, list):
        return f"[{', '.join(map(str, default))}]"
    return str(default).lower() if isinstance(default, bool) else str(default)


def describe(name: str, style: Style) -> Json:
    kind = load_kind(name)
    results = [
        {"key": key, "symbol": words(symbol, style), "meaning": words(symbol.meaning, style), "unit": symbol.unit.ascii}
        for key, symbol in kind.results.items()
    ]
    checks = []
    for check in kind.checks:
        left, right = (written(plan_of(side), style) for side in (check.condition.left, check.condition.right))
        condition = "—" if check.is_in_words else as_text((*left, math.RELATIONS[check.condition.relation], *right))
        checks.append(
            {
                "id": check.id,
                "meaning": words(check.title, style),
                "condition": condition,
                "cite": words(check.source, style),
            }
        )
    status, inventory = words((kind.norm and kind.norm.status) or "", style), inventory_of(kind)
    to_verify = [
        {
            "id": source.id,
            "cite": words(source, style),
            "provenance": source.provenance.name,
            "statement": words(source.doubt, style),
        }
        for source in inventory.sources
        if source.provenance.needs_checking
    ]
    return {
        **_summary(name, style),
        "task": words(kind.task, style),
        "premises": words(kind.premises, style),
        "status": status,
        "inputs": list(_inputs(kind.input, "", style)),
        "results": results,
        "checks": checks,
        "to_verify": to_verify,
        "tables": [{"id": table.id, "cite": words(table.source, style)} for table in inventory.tables],
    }


def reference_page(name: str, style: Style) -> str:
    """Markdown that also reads well in a terminal."""
    kind = describe(name, style)
    lines = [
        f"# {name}: {kind['title']}",
        "",
        kind["task"],
        "",
        kind["premises"],
        "",
        f"{kind['norm'][:1].upper()}{kind['norm'][1:]}. {kind['status']}".rstrip(),
    ]
    for part, (title, head) in _HEADS.items():
        names = words(head, style).split("|")
        rows = [
            [f"`{cell}`" if index == 0 else cell for index, cell in enumerate(item.values())] for item in kind[part]
        ]
        rows = [[cell.replace("|", "\\|") for cell in row] for row in rows]
        if not rows:
            continue
        lines += [
            "",
            f"## {words(title, style)}",
            "",
            *(f"| {' | '.join(row)} |" for row in (names, ["---"] * len(names), *rows)),
        ]
    return "\n".join(lines) + "\n"


def _json(content: object) -> str:
    return json.dumps(content, ensure_ascii=False, indent=1) + "\n"


def _summary(name: str, style: Style) -> Json:
    kind, plugin = load_kind(name), plugin_of(name)
    norm = words(kind.norm.designation if kind.norm else _AUTHORS, style)
    summary = {"kind": name, "title": words(kind.title, style), "norm": norm}
    return summary | ({"package": plugin.package} if plugin else {})


def _inputs(model: type[Input], prefix: str, style: Style) -> Iterator[Json]:
    for field in fields_of(model).values():
        symbol, nested = field.spec.symbol, field.of_type(Input)
        key = prefix + field.key + ("[]" if field.container is list and not field.single else "")
        yield {
            "key": key,
            "symbol": words(symbol, style) if symbol else "",
            "meaning": words(field.spec.name, style),
            "unit": symbol.unit.ascii if symbol else "",
            "values": allowed_values(field, style),
            "default": words(_REQUIRED, style) if field.required else default_text(field),
        }
        # A catalogue repeats the keys of the list that uses it.
        if nested and not is_catalogue(field):
            yield from _inputs(nested, key + "[]" * field.single + ".*" * (field.container is dict) + ".", style)
