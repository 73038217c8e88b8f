"""What differs between two issues of a document."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import Generic, NamedTuple, TypeVar

from calcnote.calculations.core.numerals import split_number
from calcnote.calculations.core.spelling import tidy
from calcnote.calculations.core.written_units import unit_of

from .stored import Calculation, Document, Item, Value

_SAME_INPUT = 1e-9  # results have twelve digits
_SAME_RESULT = 1e-7  # `0.3 m` and `300 mm` differ in their last bit, and a solver makes more of that
_ZERO = 1e-13
_DEEPEST_LIST = 2
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")

_Thing = TypeVar("_Thing")
_Other = TypeVar("_Other")
_Lists = dict[str, dict[int, list[tuple[str, object]]]]  # by key, then by place: the keys and values of an item


class Pair(NamedTuple, Generic[_Thing]):
    """One side is None for what was added or removed."""

    old: _Thing | None
    new: _Thing | None

    @property
    def latest(self) -> _Thing:
        latest = self.old if self.new is None else self.new
        assert latest is not None
        return latest

    @property
    def change(self) -> str:
        return "added" if self.old is None else "removed" if self.new is None else "changed"

    def each(self, convert: Callable[[_Thing], _Other]) -> "Pair[_Other]":
        return Pair(*(None if own is None else convert(own) for own in (self.old, self.new)))


Change = Pair[Item]


class Link(NamedTuple):
    calculation: str
    change: Change


@dataclass
class Chain:
    """How a change reached a check or a result. It is not `certain` where the record does not tell the inputs apart."""

    causes: list[Link] = field(default_factory=list)
    steps: list[Link] = field(default_factory=list)
    certain: bool = True


@dataclass
class CalculationDiff:
    """`moved` holds every input, step and column that differs at all; the lists hold what is reported."""

    sides: Pair[Calculation]
    moved: dict[str, Change] = field(default_factory=dict)
    inputs: list[Change] = field(default_factory=list)
    particulars: list[Change] = field(default_factory=list)
    checks: list[Change] = field(default_factory=list)
    results: list[Change] = field(default_factory=list)
    branches: list[Change] = field(default_factory=list)
    steps: list[Change] = field(default_factory=list)  # added or removed
    values: list[Change] = field(default_factory=list)  # steps and columns with other numbers
    formulas: list[Change] = field(default_factory=list)  # the same step by another formula or citation
    rows: list[tuple[str, int, int]] = field(default_factory=list)  # tables that grew or shrank
    method: dict[str, Pair[str]] = field(default_factory=dict)
    warnings: list[Pair[str]] = field(default_factory=list)
    errors: list[Pair[str]] = field(default_factory=list)
    chains: dict[Change, Chain] = field(default_factory=dict)
    unexplained: bool = False  # the work differs, and its input does not

    @property
    def id(self) -> str:
        return self.sides.latest.id

    @property
    def verdicts(self) -> Pair[str]:
        return self.sides.each(lambda own: own.verdict)

    @property
    def flipped(self) -> list[Change]:
        """The checks that failed and no longer do, or the reverse."""
        return [own for own in self.checks if len({side is not None and side.state == "fail" for side in own}) > 1]

    @property
    def differs(self) -> bool:
        work = self.checks, self.results, self.branches, self.steps, self.values, self.formulas, self.rows, self.method
        others = self.inputs, self.particulars, self.warnings, self.errors
        return self.verdicts.old != self.verdicts.new or any(work) or any(others)

    def source_of(self, key: str) -> str | None:
        """`find`, or the `$result` that fills this input in both issues."""
        sources = [
            next((source for own, source in side.follows.items() if _overlap(own, key)), None)
            for side in self.sides
            if side
        ]
        return sources[-1] if all(sources) and len({source == "find" for source in sources}) == 1 else None


@dataclass
class DocumentDiff:
    sides: Pair[Document]
    particulars: list[Change] = field(default_factory=list)
    calculations: list[CalculationDiff] = field(default_factory=list)
    errors: list[Pair[str]] = field(default_factory=list)

    @property
    def id(self) -> str:
        return self.sides.latest.id

    @property
    def verdicts(self) -> Pair[str]:
        return self.sides.each(lambda own: own.verdict)

    @property
    def programs(self) -> tuple[str, str] | None:
        """If they differ."""
        old, new = (own.program if own else "" for own in self.sides)
        return (old, new) if old and new and old != new else None

    @property
    def verdict_moved(self) -> bool:
        both = self.sides.change == "changed"
        return both and (self.verdicts.old != self.verdicts.new or any(own.flipped for own in self.calculations))

    @property
    def differs_in_content(self) -> bool:
        return bool(self.particulars or self.errors or self.calculations) or self.verdicts.old != self.verdicts.new


def compare_documents(old: Document | None, new: Document | None, tolerance: float = 0) -> DocumentDiff:
    """With every calculation, even an unchanged one: a chain may lead through it."""
    diff = DocumentDiff(Pair(old, new))
    if old and new:
        diff.particulars = [own for own in _aligned(old.particulars, new.particulars) if _differs(own, _SAME_INPUT)]
        same_words = old.style == new.style
        diff.errors = _compare_texts(old.errors, new.errors, same_words)
        diff.calculations = [_compare(sides, tolerance, same_words) for sides in _paired(old, new)]
    return diff


def _overlap(key: str, other: str) -> bool:
    """A shorthand may give a value under a shorter or a longer key than the input's model has."""
    return f"{key}.".startswith(f"{other}.") or f"{other}.".startswith(f"{key}.")


def _paired(old: Document, new: Document) -> Iterator[Pair[Calculation]]:
    """By id; one that only got another id is told by its kind."""
    names = {(own.id, own.kind) for own in new.calculations}
    spare = [own for own in old.calculations if (own.id, own.kind) not in names]
    for own in new.calculations:
        match = next((other for other in old.calculations if (other.id, other.kind) == (own.id, own.kind)), None)
        if match is None and (match := next((other for other in spare if other.kind == own.kind), None)):
            spare.remove(match)
        yield Pair(match, own)
    yield from (Pair(own, None) for own in spare)


def _compare(sides: Pair[Calculation], tolerance: float, same_words: bool) -> CalculationDiff:
    diff, (old, new) = CalculationDiff(sides), sides
    if not (old and new):
        whole = _by_id(old.checks if old else {}, new.checks if new else {})
        diff.checks = [own for own in whole if own.latest.state == "fail"]
        return diff
    diff.errors = _compare_texts(old.errors, new.errors, same_words)
    if "refused" in (old.verdict, new.verdict):
        return diff
    checks = list(_by_id(old.checks, new.checks))
    if any(own.old and own.new and own.old.state != own.new.state for own in checks):
        tolerance = 0  # what moved a verdict is not noise
    inputs = [own for own in _aligned(old.inputs, new.inputs) if _differs(own, _SAME_INPUT) and not _only_default(own)]
    steps = list(_by_id(old.steps, new.steps))
    moved = [own for own in steps if _differs(own, _SAME_RESULT)]
    diff.moved = {own.latest.id: own for own in (*inputs, *moved) if own.new}
    diff.moved |= {f"{own.latest.id} (removed)": own for own in inputs if not own.new}
    beyond = max(tolerance, _SAME_RESULT)
    diff.inputs = [own for own in inputs if _differs(own, max(tolerance, _SAME_INPUT))]
    diff.particulars = [own for own in _aligned(old.particulars, new.particulars) if _differs(own, _SAME_INPUT)]
    diff.checks = [own for own in checks if _differs(own, beyond)]
    diff.results = [own for own in _by_id(old.results, new.results) if _differs(own, beyond)]
    kept = [own for own in moved if own.old and own.new]
    diff.values = [own for own in kept if not tolerance or _differs(own, beyond)]
    diff.branches = [own for own in kept if own.old and own.old.role == "branch" and own.old.state != own.latest.state]
    # Which rows a note works in full follows from the input, and says nothing new.
    in_rows = tuple(f"{name}." for name in (*old.tables, *new.tables)) if inputs else ()
    diff.steps = [own for own in moved if own.change != "changed" and not own.latest.id.startswith(in_rows)]
    diff.formulas = [
        own for own in (*steps, *checks) if _has_other_method(own) and not own.latest.id.startswith(in_rows)
    ]
    diff.rows = [
        (name, old.tables[key][1], count)
        for key, (name, count) in new.tables.items()
        if old.tables.get(key, ("", count))[1] != count
    ]
    keys = old.method | new.method if old.method and new.method else {}
    diff.method = {key: pair for key in keys if len(set(pair := Pair(old.method.get(key), new.method.get(key)))) > 1}
    diff.warnings = _compare_texts(old.warnings, new.warnings, same_words)
    work = diff.values, diff.results, diff.checks, diff.steps, diff.formulas
    diff.unexplained = any(work) and not inputs
    return diff


def _by_id(old: dict[str, Item], new: dict[str, Item]) -> Iterator[Change]:
    yield from (Pair(old.get(key), item) for key, item in new.items())
    yield from (Pair(item, None) for key, item in old.items() if key not in new)


def _aligned(old: dict[str, Item], new: dict[str, Item]) -> Iterator[Change]:
    """An item that is put into a list renumbers those after it, and changes none of them."""
    if old.keys() == new.keys():
        return _by_id(old, new)
    for depth in range(_DEEPEST_LIST):
        pattern = re.compile(rf"((?:[^\[]+\[\d+\]){{{depth}}}[^\[]+)\[(\d{{1,6}})\](.*)", re.DOTALL)
        places = dict(_places(_lists(old, pattern), _lists(new, pattern)))
        renumbered = {}
        for key, item in old.items():
            if (part := pattern.fullmatch(key)) and (part[1], int(part[2])) in places:
                place = places[part[1], int(part[2])]
                key = f"{part[1]}[{f'was {part[2]}' if place is None else place}]{part[3]}"
            renumbered[key] = item
        old = renumbered
    return _by_id(old, new)


def _lists(items: dict[str, Item], pattern: re.Pattern[str]) -> _Lists:
    lists: _Lists = {}
    for key, item in items.items():
        if not item.default and (part := pattern.fullmatch(key)):
            content = item.values[0].content
            mark = part[3], f"{content:.9g}" if isinstance(content, float) else content
            lists.setdefault(part[1], {}).setdefault(int(part[2]), []).append(mark)
    return lists


def _places(old: _Lists, new: _Lists) -> Iterator[tuple[tuple[str, int], int | None]]:
    """Where each item of a list that grew or shrank now stands; None if it is gone."""
    for name, was in old.items():
        now = new.get(name, {})
        if len(was) != len(now):
            before, after = list(was), list(now)
            first, second = ([tuple(own) for own in side.values()] for side in (was, now))
            for _, start, end, new_start, new_end in SequenceMatcher(None, first, second, False).get_opcodes():
                pairs = zip_longest(before[start:end], after[new_start:new_end])
                yield from (((name, number), place) for number, place in pairs if number is not None)


def _only_default(change: Change) -> bool:
    """A default is listed only while a step takes it."""
    return change.change != "changed" and change.latest.default


def _has_other_method(change: Change) -> bool:
    """Results that hold no formulas are told by their citations alone."""
    old, new = change
    methods = zip(old.method, new.method, strict=True) if old and new else ()
    return any(was and now and was != now for was, now in methods)


def _differs(change: Change, tolerance: float) -> bool:
    old, new = change
    if old is None or new is None:
        return True
    return old.state != new.state or len(old.values) != len(new.values) or any(unlike_cells(old, new, tolerance))


def unlike_cells(old: Item, new: Item, tolerance: float = _SAME_RESULT) -> Iterator[bool]:
    """In a column, a cell near zero is measured against the largest."""
    if old.values == new.values:
        return
    sizes = [abs(own.content) for own in new.values if isinstance(own.content, float)] if new.role == "column" else []
    floor = max(_ZERO, _SAME_RESULT * max(sizes, default=0))
    yield from (_unlike(*pair, tolerance, floor) for pair in zip(old.values, new.values, strict=False))


def _unlike(old: Value, new: Value, tolerance: float, floor: float) -> bool:
    if old.content != new.content and isinstance(old.content, str) and isinstance(new.content, str):
        old, new = _as_quantity(old.content), _as_quantity(new.content)
    first, second = old.content, new.content
    if not (isinstance(first, float) and isinstance(second, float)):
        return first != second
    if old.unit is not new.unit and old.unit.dimension != new.unit.dimension:
        return True
    return abs(first - second) > max(floor, tolerance * max(abs(first), abs(second)))


def _as_quantity(text: str) -> Value:
    """The cells of an author's own table are kept as they were typed."""
    split = split_number(tidy(text))
    unit = unit_of(split[1]) if split else None
    return Value(split[0] * unit.factor, unit) if split and unit is not None else Value(text)


def _compare_texts(old: list[str], new: list[str], same_words: bool) -> list[Pair[str]]:
    """A message is the same whatever numbers it quotes. Across languages or units only their number can be told."""
    if not same_words and len(old) == len(new):
        return []
    was, now = ({_NUMBER.sub("0", text): text for text in side} for side in (old, new))
    return [
        *(Pair(text, None) for key, text in was.items() if key not in now),
        *(Pair(None, text) for key, text in now.items() if key not in was),
    ]
