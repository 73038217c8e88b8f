"""Traces each changed check back to the inputs that moved it, through every step between them that changed."""

from collections.abc import Iterable

from ..calculate import FOUND
from .changes import CalculationDiff, Chain, Change, DocumentDiff, Link, compare_documents
from .stored import Document

Place = tuple[str, str]  # the ids of a calculation and of what moved in it


def traced(old: Document | None, new: Document | None, tolerance: float = 0) -> DocumentDiff:
    """What differs, with only the calculations that do."""
    diff = compare_documents(old, new, tolerance)
    tracer = _Tracer(diff.calculations)
    for own in diff.calculations:
        for check in own.checks if own.sides.change == "changed" else ():
            own.chains[check] = tracer.chain(own, check.new.uses) if check.new else Chain()
        for result in own.results if not own.sides.latest.checks else ():
            own.chains[result] = tracer.chain(own, [own.sides.latest.result_steps.get(result.latest.id, "")])
    # An input below the tolerance is still shown, if something above it followed.
    causes = {link.change for own in diff.calculations for chain in own.chains.values() for link in chain.causes}
    for own in diff.calculations:
        listed = {*own.inputs, *causes}
        own.inputs = [change for change in own.moved.values() if change in listed]
    diff.calculations = [own for own in diff.calculations if own.differs]
    return diff


class _Tracer:
    def __init__(self, calculations: list[CalculationDiff]) -> None:
        self._calculations = {own.id: own for own in calculations if own.sides.new}
        self._known: dict[Place, tuple[list[Place], bool]] = {}

    def chain(self, diff: CalculationDiff, uses: Iterable[str]) -> Chain:
        """Each step comes after those that it uses."""
        chain, seen = Chain(), set()
        waiting = [((diff.id, name), False) for name in reversed(list(uses)) if name in diff.moved]
        if not waiting:
            inputs = _inputs(diff)
            waiting, chain.certain = [(place, False) for place in reversed(inputs)], len(inputs) < 2
        while waiting:
            place, is_traced = waiting.pop()
            own = self._calculations[place[0]]
            change = own.moved[place[1]]
            if is_traced:
                is_cause = change.latest.role == "input" and not own.source_of(change.latest.key)
                if place[1] != FOUND:
                    (chain.causes if is_cause else chain.steps).append(Link(own.id, change))
            elif place not in seen:
                seen.add(place)
                sources, certain = self._known.get(place) or self._known.setdefault(place, self._sources(place))
                chain.certain &= certain
                waiting += [(place, True), *((source, False) for source in reversed(sources))]
        return chain

    def _sources(self, place: Place) -> tuple[list[Place], bool]:
        """What changed among its operands, and whether that is known and not only likely."""
        diff = self._calculations[place[0]]
        change = diff.moved[place[1]]
        item = change.latest
        if item.role == "input":
            source = diff.source_of(item.key)
            if source != "find":
                return self._result(source) if source else [], True
            inputs = [own for own in _inputs(diff) if own != place]
            return inputs, len(inputs) < 2
        sources = [(diff.id, name) for name in item.uses if name in diff.moved]
        if item.role != "branch" and (not sources or change.old is None or change.old.method != item.method):
            sources += _switched_before(diff, change)
        if sources:
            return sources, True
        # A rule picks by a choice, a model reads all before it, and a table may cut the input into rows of its own.
        used = {
            name for own in (*diff.sides.latest.steps.values(), *diff.sides.latest.checks.values()) for name in own.uses
        }
        inputs = _inputs(diff)
        if item.role == "model":
            names = list(diff.moved)
            earlier = [
                name
                for name in names[: names.index(place[1])]
                if name not in used and diff.moved[name].latest.role == "step"
            ]
            return inputs + [(diff.id, name) for name in earlier], len(inputs) < 2
        return [own for own in inputs if own[1] not in used] or inputs, len(inputs) < 2

    def _result(self, reference: str) -> list[Place]:
        name, _, key = reference.removeprefix("$result.").rpartition(".")
        diff = self._calculations.get(name)
        if diff is None:
            return []
        steps = {own.casefold(): step for own, step in diff.sides.latest.result_steps.items()}
        step = diff.sides.latest.result_steps.get(key) or steps.get(key.casefold())
        return [(name, step)] if step in diff.moved else []


def _inputs(diff: CalculationDiff) -> list[Place]:
    return [(diff.id, name) for name, own in diff.moved.items() if own.latest.role == "input"]


def _switched_before(diff: CalculationDiff, change: Change) -> list[Place]:
    names = list(diff.moved)
    earlier = set(names[: names.index(change.latest.id)])
    return [(diff.id, own.latest.id) for own in diff.branches if own.latest.id in earlier][-1:]
