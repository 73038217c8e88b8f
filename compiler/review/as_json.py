"""What `diff --json` and `verify --json` print."""

from typing import TYPE_CHECKING

from ..results import Json, json_number
from .changes import CalculationDiff, Chain, Change, DocumentDiff, Link
from .diff import Diff
from .pages.words import MM_PER_POINT, Finding
from .stored import Item

if TYPE_CHECKING:
    from .verify import Verification

FORMAT = 1


def diff_json(diff: Diff) -> Json:
    counts = {change: diff.count(change) for change in ("changed", "added", "removed")}
    moved = [own for own in diff.documents if own.verdict_moved]
    return {
        "format": FORMAT,
        "different": diff.differs,
        "tolerance": diff.tolerance,
        "summary": {
            "documents": diff.compared,
            **counts,
            "unchanged": diff.compared - len(diff.documents),
            "verdicts": len(moved),
        },
        "verdicts": [
            {
                "document": document.id,
                **document.verdicts._asdict(),
                "checks": [
                    {"calculation": own.id, "id": check.latest.id, **check.each(lambda side: side.state)._asdict()}
                    for own in document.calculations
                    for check in own.flipped
                ],
            }
            for document in moved
        ],
        "programs": [{"old": old, "new": new, "documents": count} for (old, new), count in diff.programs.items()],
        "documents": [_document(own) for own in diff.documents],
    }


def verification_json(done: "Verification") -> Json:
    return {
        "format": FORMAT,
        "matches": not done.findings,
        "compared": done.compared,
        "program": f"calcnote {done.version}",
        "pages": done.pages,
        "signed": done.signed,
        "not_recomputed": done.unbound,
        "documents": [
            {
                "id": own.document.id,
                "verdict": own.verdict,
                "input_hash": None if own.verdict == "refused" else own.input_hash,
            }
            for own in done.outcomes
        ],
        "findings": [_finding(own) for own in done.findings],
    }


def _finding(finding: Finding) -> Json:
    box = finding.box and [round(edge * MM_PER_POINT, 1) for edge in finding.box]
    texts = {"expected": finding.expected, "found": finding.found, "context": finding.context}
    return {"kind": finding.kind, "page": finding.page, "box": box, **texts}


def _document(diff: DocumentDiff) -> Json:
    return {
        "id": diff.id,
        "change": diff.sides.change,
        "verdict": diff.verdicts._asdict(),
        "particulars": _changes(diff.particulars),
        "errors": [own._asdict() for own in diff.errors],
        "calculations": [_calculation(own) for own in diff.calculations],
    }


def _calculation(diff: CalculationDiff) -> Json:
    return {
        "id": diff.id,
        "kind": diff.sides.latest.kind,
        "change": diff.sides.change,
        "verdict": diff.verdicts._asdict(),
        "inputs": [_change(own) | {"from": diff.source_of(own.latest.key)} for own in diff.inputs],
        "checks": [_change(own) | _chain(diff.chains.get(own)) for own in diff.checks],
        "results": [_change(own) | _chain(diff.chains.get(own)) for own in diff.results],
        "branches": _changes(diff.branches),
        "steps": _changes([*diff.values, *diff.steps]),
        "formulas": [
            {"id": own.latest.id, **own.each(lambda s: {"formula": s.formula, "cite": s.cite})._asdict()}
            for own in diff.formulas
        ],
        "method": {key: own._asdict() for key, own in diff.method.items()},
        "method_changed": diff.unexplained or bool(diff.method),
        "particulars": _changes(diff.particulars),
        "warnings": [own._asdict() for own in diff.warnings],
        "errors": [own._asdict() for own in diff.errors],
    }


def _chain(chain: Chain | None) -> Json:
    def links(own: list[Link]) -> list[Json]:
        return [{"calculation": link.calculation, "id": link.change.latest.key} for link in own]

    return (
        {} if chain is None else {"causes": links(chain.causes), "certain": chain.certain, "chain": links(chain.steps)}
    )


def _changes(changes: list[Change]) -> list[Json]:
    return [_change(own) for own in changes]


def _change(change: Change) -> Json:
    """Both sides are in the new one's unit."""
    item = change.latest
    head = {"key" if item.role == "input" else "id": item.key, "name": item.name, "change": change.change}
    return (
        head | ({"symbol": item.symbol} if item.symbol else {}) | change.each(lambda side: _side(side, item))._asdict()
    )


def _side(item: Item, like: Item) -> Json:
    if not item.values:
        return {}
    unit = next(
        own.unit for own in (*like.values[:1], item.values[0]) if own.unit.dimension == item.values[0].unit.dimension
    )
    values = [
        json_number(own.content / unit.factor) if isinstance(own.content, float) else own.content for own in item.values
    ]
    if item.role == "check":
        return {
            "demand": values[0],
            "capacity": values[1],
            "unit": unit.ascii,
            "utilisation": item.utilisation,
            "verdict": item.state,
        }
    if item.state:
        return {"left": values[0], "relation": item.state, "right": values[1], "unit": unit.ascii, "outcome": item.name}
    return {"values": values, "unit": unit.ascii} if item.role == "column" else {"value": values[0], "unit": unit.ascii}
