"""The results JSON: values, checks and steps for scripts, with the digits that the note prints."""

import hashlib
import json
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Any

from calcnote import __version__
from calcnote.calculations.core import Amount, Choice, Source, Symbol, Text
from calcnote.calculations.core import record as r
from calcnote.calculations.core.evaluation import Plan
from calcnote.calculations.core.inputs import fields_of
from calcnote.calculations.core.sources import OUR_CONVENTION
from calcnote.calculations.core.tables import cells_of
from calcnote.calculations.core.text import Language
from calcnote.calculations.core.units import Unit, deg
from calcnote.calculations.registry import plugin_of

from .calculate import FOUND, Calculated, Outcome, Refused, worst
from .leaves import Leaf, leaves_of
from .lineage import Lineage, column_id, formula_text
from .read.candidates import Candidate
from .read.problem import Cell, Problem, key_text
from .read.schema import DocumentEntry, read_date
from .search import Search
from .typeset.conditions import unit_of_sides
from .typeset.inline import NBSP, plain
from .typeset.linear import as_python
from .typeset.style import Style
from .typeset.substitution import substitute

FORMAT = 1
Json = dict[str, Any]

_ENGLISH = Style("en")
_NOT_CONTENT = ("language", "units", "layout", "logo", "templates", "tables", "verified")
_VERIFIED = Text("сверка с текстом норм", "checked against the norm")
_TITLE = Text("заголовок расчёта", "title of the calculation")
_INSERTS = {"before": Text("перед расчётом", "before the calculation"), "after": Text("после расчёта", "after it")}
_TRIED = Text("значения для подбора", "the values to try")
_ENCODE = json.JSONEncoder(ensure_ascii=False, allow_nan=False).encode


def results_text(documents: list[Json], errors: list[Json] | None = None) -> str:
    """`errors` are those of the project as a whole."""
    head, tail = results_frame([document["verdict"] for document in documents], errors or [])
    return head + ",".join(map(document_text, documents)) + tail


def results_frame(verdicts: list[r.Verdict], errors: list[Json]) -> tuple[str, str]:
    """What stands before and after the documents, whose texts are parted by commas."""
    verdict = "refused" if errors else worst(verdicts)
    head = _laid_out({"format": FORMAT, "program": f"calcnote {__version__}", "verdict": verdict}, 0, 1)
    return f'{head[:-2]},\n "documents": [', f'\n ],\n "errors": {_laid_out(errors, 1, 2)}\n}}\n'


def document_text(document: Json) -> str:
    return f"\n  {_laid_out(document, 2, 6)}"


def _laid_out(value: object, depth: int, deepest: int) -> str:
    """One value, check or step a line: that reads well in a diff, and is several times faster than `indent`."""
    if depth >= deepest or not value or not isinstance(value, dict | list):
        return _ENCODE(value)
    if isinstance(value, dict):
        deepest = depth + 1 if isinstance(next(iter(value.values())), dict) and depth == 3 else deepest
        ends, items = "{}", [f"{_ENCODE(key)}: {_laid_out(own, depth + 1, deepest)}" for key, own in value.items()]
    else:
        ends, items = "[]", [_laid_out(own, depth + 1, deepest) for own in value]
    indent = "\n" + " " * depth
    return f"{ends[0]}{indent} {f',{indent} '.join(items)}{indent}{ends[1]}"


def document_json(outcome: Outcome, style: Style) -> Json:
    return {
        "id": outcome.document.id,
        "verdict": outcome.verdict,
        "language": style.language,
        "units": style.system,
        "input_hash": None if outcome.verdict == "refused" else outcome.input_hash,
        "particulars": _inputs(_particulars(outcome), style),
        "calculations": [_calculation(item, outcome, style) for item in outcome.calculations],
        "errors": [problem_json(problem, style) for problem in outcome.problems],
    }


def problem_json(problem: Problem, style: Style) -> Json:
    refusal, place = problem.refusal, problem.place
    cite = _cite(refusal.source) if refusal.source else None
    return {
        "code": refusal.code,
        "message": _words(refusal.message, style),
        "path": problem.key,
        "line": problem.line,
        "cite": cite,
        **({"file": place.file, "sheet": place.sheet, "cell": place.name} if isinstance(place, Cell) else {}),
    }


def _calculation(item: Calculated | Refused, outcome: Outcome, style: Style) -> Json:
    record = item.record if isinstance(item, Calculated) else r.Record()
    shown = list(r.flattened(record.entries, shown_only=True))
    leaves = leaves_of(item.input, record.used) if isinstance(item, Calculated) else []
    lineage = Lineage(record, leaves)
    results: Json = {
        "id": item.task.id,
        "kind": item.task.kind,
        "verdict": record.verdict if isinstance(item, Calculated) else "refused",
        "method": _method(item, outcome) if isinstance(item, Calculated) else {},
        "inputs": _inputs(leaves, style),
        "particulars": _inputs(_own_parts(item, outcome) if isinstance(item, Calculated) else (), style),
        "values": {
            key: {**_value(result.value, result.symbol.unit, style), "step": result.step}
            for key, result in record.results.items()
        },
        "checks": [_check(check, style) | _working(check, lineage, style) for check in record.checks],
        "steps": list(_steps(record, shown, lineage, style)),
        "tables": [_table(entry, lineage, style) for entry in shown if isinstance(entry, r.Repeat)],
        "to_verify": [
            {"id": source.id, "cite": _cite(source), "provenance": source.provenance.name}
            for source in record.sources()
            if source.provenance.needs_checking
        ],
        "references": [
            {"key": key_text(path), "from": f"${origin.root}.{'.'.join(origin.names)}"}
            for path, origin in item.task.sources().items()
        ],
        "warnings": [_warning(warning, style) for warning in record.warnings],
        "errors": [problem_json(problem, style) for problem in item.problems] if isinstance(item, Refused) else [],
    }
    return _with_search(results, item.search, style) if isinstance(item, Calculated) and item.search else results


def _method(item: Calculated, outcome: Outcome) -> Json:
    """What the work rests on besides the program and the input. An office's table is told by its values."""
    method = {"norm": _name(item.kind.norm.designation, "en")} if item.kind.norm else {}
    if plugin := plugin_of(item.task.kind):
        method["plugin"] = plugin.package
    tables = outcome.document.tables
    for source in item.record.sources() if tables else ():
        if source.id in tables:
            cells = sorted(f"{cell} {value}" for cell, value in cells_of(tables[source.id].values))
            method[source.id] = _digest("\n".join(cells).encode())
    return method


def _digest(content: bytes) -> str:
    return f"sha256:{hashlib.sha256(content).hexdigest()[:16]}"


def _particulars(outcome: Outcome) -> Iterator[Leaf]:
    """What the title page and the title block say."""
    document, settings, fields = outcome.document, outcome.settings, fields_of(DocumentEntry)
    for key in ("title", "designation"):
        if (text := getattr(document, key)) is not None:
            yield Leaf(key, fields[key].spec.name, text)
    changes = (leaves_of(own, prefix=f"changes[{n}].") for n, own in enumerate(document.changes or ()))
    shared = [leaf for leaf in leaves_of(settings, prefix="project.") if not leaf.key[8:].startswith(_NOT_CONTENT)]
    for leaf in (*(leaf for own in changes for leaf in own), *shared):
        yield leaf._replace(value=str(read_date(str(leaf.value)))) if leaf.key.endswith(".date") else leaf
    if settings.verified:
        used = {source.id for item in outcome.calculated for source in item.record.sources()}
        for own in (own for own in settings.verified if own.id in used):
            yield Leaf(f"project.verified.{own.id}", _VERIFIED, f"{own.by}, {read_date(own.date)}")


def _own_parts(item: Calculated, outcome: Outcome) -> Iterator[Leaf]:
    """What stands beside a calculation's input. An image is told by its content."""
    if item.task.title is not None:
        yield Leaf("title", _TITLE, item.task.title)
    for key, name in _INSERTS.items():
        for number, insert in enumerate(getattr(item.task, key)):
            for leaf in leaves_of(insert, prefix=f"{key}[{number}]."):
                if leaf.key.endswith(".image") and (image := outcome.document.images.get(insert.image)):
                    leaf = leaf._replace(value=_digest(image.data))
                yield leaf._replace(name=name, within=((name, number),))
    if item.search:
        values = [own.shown for own in item.search.candidates.values]
        tried = (_candidate(own, _ENGLISH) for own in item.search.candidates.values)
        unit = values[0].unit.ascii if isinstance(values[0], Amount) else ""
        listed = "; ".join(f"{own:.12g}" if isinstance(own := one["value"], float) else str(own) for one in tried)
        yield Leaf("find", _TRIED, f"{key_text(item.search.candidates.path)}: {listed} {unit}".strip())


def _inputs(leaves: Iterable[Leaf], style: Style) -> Json:
    return {leaf.key: _input(leaf, style) for leaf in leaves}


def _input(leaf: Leaf, style: Style) -> Json:
    name, value, symbol = _name(leaf.name, style.language), leaf.value, leaf.symbol
    if leaf.within:
        holder, place = leaf.within[-1]
        label = f"{'№' if style.language == 'ru' else 'No.'} {place + 1}" if isinstance(place, int) else place
        name = f"{name}, {label}" if holder is leaf.name else f"{name} ({_name(holder, style.language)}, {label})"
    if isinstance(value, Choice):
        entry: Json = {"name": name, "value": value.name, "text": _name(value.text, style.language)}
    elif symbol is not None and isinstance(value, int | float):
        entry = {"name": name, **_symbol(symbol, value, style)}
    else:
        entry = {"name": name, "value": value if isinstance(value, str | int | float) else str(value)}
    return entry | {"default": True} if leaf.default else entry


def _working(step: r.Step, lineage: Lineage, style: Style) -> Json:
    """What the step is, and what it was worked from."""
    working: Json = {}
    match step:
        case r.FormulaStep():
            working = {"name": _meaning(step.formula.symbol, style), "formula": formula_text(step.worked.plan.written)}
        case r.LimitStep():
            working = {"name": _meaning(step.symbol, style), "formula": formula_text(step.limit.plan.written)}
        case r.LookupStep() | r.RuleStep():
            working = {"name": _meaning(step.symbol, style)}
        case r.ConditionStep():
            working = {
                "outcome": _words(step.outcome, style),
                "formula": _sides(step.left.plan, step.relation, step.right.plan),
            }
        case r.CheckStep():
            formula = _sides(step.left.plan, step.check.condition.relation, step.right.plan)
            working = {"step": step.id, "name": _words(step.title, style), "formula": formula}
            if step.words:
                working |= {"found": _words(step.words[0], style), "required": _words(step.words[1], style)}
        case r.SolveStep():
            working = {"name": _meaning(next(iter(step.found)), style)}
            working |= {"formula": _sides(step.equation[0], "=", step.equation[1])} if step.equation else {}
    working["uses"] = lineage.of(step.id)
    return working


def _sides(left: Plan, relation: str, right: Plan) -> str:
    return f"{formula_text(left.written)} {relation} {formula_text(right.written)}"


def _with_search(results: Json, search: Search, style: Style) -> Json:
    if search.found:
        value = _candidate(search.found, style)
        results["values"][FOUND] = {**value, "step": FOUND}
        ours = {"cite": _words(OUR_CONVENTION, _ENGLISH), "provenance": "convention"}
        results["steps"].insert(0, {"id": FOUND, "type": "solve", **ours, **value})
    trials = [
        {
            **_candidate(trial.candidate, style),
            "verdict": trial.verdict,
            "governing": trial.governing and _check(trial.governing, style),
            "message": trial.problem and _words(trial.problem.refusal.message, style),
        }
        for trial in search.trials
    ]
    return results | {"find": {"key": key_text(search.candidates.path), "trials": trials}}


def _candidate(candidate: Candidate, style: Style) -> Json:
    shown = candidate.shown
    if isinstance(shown, Amount):
        return _value(shown.value, shown.unit, style)
    return {"value": shown.name if isinstance(shown, Choice) else shown, "unit": ""}


def _steps(record: r.Record, shown: list[r.Entry], lineage: Lineage, style: Style) -> Iterator[Json]:
    reported = {result.step for result in record.results.values()}
    for given in record.given:
        if given.symbol in record.used or given.id in reported:
            yield {"id": given.id, "type": "given", **_symbol(given.symbol, given.value, style)}
    for step in shown:
        if isinstance(step, r.Step) and not isinstance(step, r.CheckStep):
            kind, details = _step(step, style)
            yield {
                "id": step.id,
                "type": kind,
                "cite": _cite(step.source),
                "provenance": step.source.provenance.name,
                **details,
                **_working(step, lineage, style),
            }


def _step(step: r.Step, style: Style) -> tuple[str, Json]:
    match step:
        case r.FormulaStep(formula=formula, worked=worked):
            printed = substitute(worked, formula.symbol.unit, style.system, formula.holds_in)
            arithmetic = as_python(printed.row("en"))
            return "formula", {
                **_symbol(formula.symbol, worked.value, style),
                "substitution": f"deg({arithmetic})" if printed.result_unit is deg else arithmetic,
                "result": printed.result.python,
                "result_unit": printed.result_unit.ascii,
            }
        case r.LookupStep():
            return "lookup", _symbol(step.symbol, step.reading.value, style)
        case r.RuleStep():
            return "lookup", _symbol(step.symbol, step.value, style)
        case r.LimitStep():
            return "lookup", _symbol(step.symbol, step.limit.value, style)
        case r.ConditionStep():
            unit = unit_of_sides(step.left, step.right)
            left, right = (_value(side.value, unit, style) for side in (step.left, step.right))
            details = {"left": left["value"], "relation": step.relation, "right": right["value"], "unit": left["unit"]}
            return "solve" if step.relation == "=" else "lookup", details
        case r.SolveStep():
            found = [_symbol(symbol, value, style) for symbol, value in step.found.items()]
            return "solve", {**found[0], "found": found}
    raise TypeError(f"unknown step {step!r}")


def _check(step: r.CheckStep, style: Style) -> Json:
    unit = unit_of_sides(step.left, step.right)
    demand, capacity = (_value(side.value, unit, style) for side in step.sides)
    return {
        "id": step.key,
        "demand": demand["value"],
        "capacity": capacity["value"],
        "unit": demand["unit"],
        "utilisation": None if step.utilisation is None else json_number(step.utilisation),
        "verdict": "pass" if step.passed else "fail",
        "cite": _cite(step.source),
    }


def _table(repeat: r.Repeat, lineage: Lineage, style: Style) -> Json:
    symbols = [c for c in repeat.columns if isinstance(c, Symbol) and any(c in row.values for row in repeat.rows)]
    units = [symbol.unit.printed_in(style.system) for symbol in symbols]
    rows = [
        [
            json_number(row.values[symbol] / unit.factor) if symbol in row.values else None
            for symbol, unit in zip(symbols, units, strict=True)
        ]
        for row in repeat.rows
    ]
    return {
        "id": repeat.id,
        "name": _words(repeat.title, style),
        "columns": [symbol.name for symbol in symbols],
        "names": [_meaning(symbol, style) for symbol in symbols],
        "uses": [lineage.of(column_id(repeat.id, symbol.name)) for symbol in symbols],
        "units": [unit.ascii for unit in units],
        "rows": rows,
    }


def _warning(warning: r.Remark, style: Style) -> str:
    words = _words(warning.text, style).removesuffix(".")
    return f"{words} [{_words(warning.source, style)}]." if warning.source else f"{words}."


def _symbol(symbol: Symbol, value: float, style: Style) -> Json:
    return {"symbol": symbol.name, **_value(value, symbol.unit, style)}


def _value(value: float, unit: Unit, style: Style) -> Json:
    printed = unit.printed_in(style.system)
    return {"value": json_number(value / printed.factor), "unit": printed.ascii}


def json_number(value: float) -> float:
    """Twelve digits hide the last-bit differences between machines."""
    return float(f"{value:.12g}") + 0.0


@lru_cache(maxsize=8192)
def _meaning(symbol: Symbol, style: Style) -> str:
    return _words(symbol.meaning, style)


@lru_cache(maxsize=8192)
def _name(name: Text, language: Language) -> str:
    return _words(name, Style(language))


@lru_cache(maxsize=8192)
def _cite(source: Source) -> str:
    return _words(source, _ENGLISH)


def _words(content: object, style: Style) -> str:
    return plain(content, style).replace(NBSP, " ")
