"""The results JSON: values, checks and steps for scripts, with the digits that the note prints."""

import json
from collections.abc import Iterator
from typing import Any

from calcnote import __version__
from calcnote.calculations.core import Amount, Choice, Source, Symbol
from calcnote.calculations.core import record as r
from calcnote.calculations.core.sources import OUR_CONVENTION
from calcnote.calculations.core.units import Unit, deg

from .calculate import FOUND, Calculated, Outcome, Refused, worst
from .read.candidates import Candidate
from .read.problem import Cell, Problem, key_text
from .search import Search
from .typeset.conditions import unit_of_sides
from .typeset.inline import NBSP, plain
from .typeset.linear import as_python
from .typeset.style import Style
from .typeset.substitution import substitute

FORMAT = 1
Json = dict[str, Any]

_ENGLISH = Style("en")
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
        "calculations": [_calculation(item, style) for item in outcome.calculations],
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


def _calculation(item: Calculated | Refused, style: Style) -> Json:
    record = item.record if isinstance(item, Calculated) else r.Record()
    shown = list(r.flattened(record.entries, shown_only=True))
    results: Json = {
        "id": item.task.id,
        "kind": item.task.kind,
        "verdict": record.verdict if isinstance(item, Calculated) else "refused",
        "values": {
            key: {**_value(result.value, result.symbol.unit, style), "step": result.step}
            for key, result in record.results.items()
        },
        "checks": [_check(check, style) for check in record.checks],
        "steps": list(_steps(record, shown, style)),
        "tables": [_table(entry, style) for entry in shown if isinstance(entry, r.Repeat)],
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


def _steps(record: r.Record, shown: list[r.Entry], style: Style) -> Iterator[Json]:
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


def _table(repeat: r.Repeat, style: Style) -> Json:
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
        "columns": [symbol.name for symbol in symbols],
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


def _cite(source: Source) -> str:
    return _words(source, _ENGLISH)


def _words(content: object, style: Style) -> str:
    return plain(content, style).replace(NBSP, " ")
