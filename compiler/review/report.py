"""A diff as the terminal shows it: verdicts, then inputs, then what followed from them."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, islice
from typing import NamedTuple

from .changes import CalculationDiff, Chain, Change, DocumentDiff, Link, Pair
from .diff import Diff
from .phrases import Shown, Speaker

MOST_IN_FULL = 5  # documents
_MOST_LISTED = 20  # lines of a list that only adds detail
_MOST_NAMED = 8  # causes
_WIDEST = 32  # of a column that others line up after


class Line(NamedTuple):
    text: str = ""
    tone: str = ""  # heading, good or bad


class Report(Speaker):
    def __init__(self, diff: Diff, everything: bool = False) -> None:
        super().__init__(diff.language)
        self._diff, self._everything = diff, everything

    def lines(self) -> Iterator[Line]:
        diff = self._diff
        yield from self.summary()
        changed = [own for own in diff.documents if own.sides.change == "changed"]
        in_full = changed if self._everything else changed[:MOST_IN_FULL]
        for document in in_full:
            yield Line()
            yield Line(self.say("document", id=document.id), "heading")
            yield from _indented(self.details(document))
        if others := changed[len(in_full) :]:
            yield Line()
            yield from self._part("other_documents", self._limited(_table(map(self.brief, others))))
            yield Line(self.say("see_more"))

    def summary(self) -> Iterator[Line]:
        diff = self._diff
        percent = 100 * diff.tolerance
        if not diff.differs:
            yield Line(self.say("none_beyond" if percent else "no_difference", count=diff.compared, tolerance=percent))
            return
        moved = [own for own in diff.documents if own.verdict_moved]
        if diff.compared > 1:
            counts = {"changed": diff.count("changed"), "moved": len(moved)}
            counts |= {change: diff.count(change) for change in ("added", "removed")}
            counts["same"] = diff.compared - len(diff.documents)
            parts = "; ".join(self.say(f"count_{key}", count=count) for key, count in counts.items() if count)
            yield from (Line(self.say("totals", count=diff.compared, parts=parts)), Line())
        yield from self._part("verdicts", [line for own in moved for line in self._verdicts(own)])
        yield from () if moved else [Line(self.say("verdicts_kept"))]
        for change in ("added", "removed"):
            rows = [
                (self.plain(own.id), self.verdict(own.sides.latest.verdict))
                for own in diff.documents
                if own.sides.change == change
            ]
            yield from self._part(f"documents_{change}", _table(rows))
        yield from (Line(self.say("program", old=old, new=new)) for old, new in diff.programs)
        if diff.count("changed") > MOST_IN_FULL:
            yield from self._part("common_inputs", self._limited(_table(self._common_inputs())))
        yield from [Line(self.say("tolerance", tolerance=percent))] if percent else ()

    def details(self, document: DocumentDiff) -> Iterator[Line]:
        yield from self._part("errors", self._texts(document.errors))
        several = any(own and len(own.calculations) > 1 for own in document.sides)
        shown: set[Link] = set()
        for own in document.calculations:
            names = {"id": own.id, "kind": own.sides.latest.kind}
            if own.sides.change != "changed":
                yield Line(self.say(f"calculation_{own.sides.change}", verdict=self.verdict(own.verdicts.new), **names))
                continue
            lines = self._calculation(own, shown)
            yield from [Line(self.say("calculation", **names), "heading"), *_indented(lines)] if several else lines
        yield from self._part("particulars", _table(map(self._input, document.particulars)))

    def brief(self, document: DocumentDiff) -> tuple[str, str, str]:
        """Its id, its most used check that changed, and the keys of its changed inputs."""
        checks = [check for own in document.calculations for check in own.checks if check.new and check.old]
        worst = max(checks, key=lambda check: check.latest.utilisation or 0, default=None)
        changes = [*(change for own in document.calculations for change in own.inputs), *document.particulars]
        keys = ", ".join(dict.fromkeys(change.latest.key for change in changes[:3])) + ", …" * (len(changes) > 3)
        return self.plain(document.id), self._used(worst) if worst else "", self.plain(keys)

    def _verdicts(self, document: DocumentDiff) -> Iterator[Line]:
        yield Line(f"{self.plain(document.id)}: {self._moved(document.verdicts)}", _tone(document.verdicts.new))
        several = len(document.sides.latest.calculations) > 1
        for own in document.calculations:
            for check in own.flipped:
                name = self.plain(f"{own.id}: " * several + (check.latest.name or check.latest.id))
                parts = self._moved(check.each(lambda side: side.state)), self._used(check)
                yield Line(f"  {name}: {', '.join(filter(None, parts))}", _tone(check.new and check.new.state))

    def _common_inputs(self) -> Iterator[tuple[str, ...]]:
        alike: dict[str, list[Change]] = {}
        for document in self._diff.documents:
            changes = [*(change for own in document.calculations for change in own.inputs), *document.particulars]
            for key, change in {change.latest.key: change for change in changes}.items():
                alike.setdefault(key, []).append(change)
        for key, count in Counter({key: len(own) for key, own in alike.items()}).most_common():
            first = alike[key][0]
            same = len({tuple(side and side.values for side in own) for own in alike[key]}) == 1
            moved = self._arrow(self.shown(first)) if same else self.say("various")
            yield self.plain(key), moved, self.say("in_documents", count=count), self.plain(first.latest.name)

    def _calculation(self, diff: CalculationDiff, shown: set[Link]) -> Iterator[Line]:
        yield from self._part("errors", self._texts(diff.errors))
        yield from self._part("inputs", _table(self._input(own, diff) for own in diff.inputs))
        yield from [Line(self.say("unexplained"), "bad")] if diff.unexplained else ()
        methods = [
            (self.plain(key), self._arrow(Shown(*(self.plain(s or "") for s in own))))
            for key, own in diff.method.items()
        ]
        yield from self._part("method", _table(methods))
        yield from self._part("branches", [line for own in diff.branches for line in self._branch(own)])
        for check in sorted(diff.checks, key=lambda own: (own not in diff.flipped, -(own.latest.utilisation or 0))):
            yield from self._check(check, diff, shown)
        if not diff.sides.latest.checks:
            yield from self._part("results", _table(map(self._step, diff.results)))
            links = dict.fromkeys(link for chain in diff.chains.values() for link in chain.steps)
            merged = Chain([], list(links))
            yield from self._part("chain", self._chain(merged, diff, shown))
        elif not diff.checks:
            yield from self._part("other_values", self._limited(_table(map(self._step, diff.values or diff.results))))
        for change in ("added", "removed"):
            rows = [self._step(own, False) for own in diff.steps if own.change == change]
            yield from self._part(f"steps_{change}", self._limited(_table(rows)))
        yield from (Line(self.say("rows", name=name, old=old, new=new)) for name, old, new in diff.rows)
        yield from self._part("formulas", self._limited([line for own in diff.formulas for line in self._formula(own)]))
        yield from self._part("warnings", self._texts(diff.warnings))
        yield from self._part("particulars", _table(map(self._input, diff.particulars)))

    def _check(self, check: Change, diff: CalculationDiff, shown: set[Link]) -> Iterator[Line]:
        title = self.say(
            {"changed": "check"}.get(check.change, f"check_{check.change}"), name=check.latest.name or check.latest.id
        )
        states = Pair(*(side.state for side in (check.old or check.latest, check.latest)))
        tone = _tone(states.new) if check in diff.flipped and check.new else "heading"
        yield Line(f"{title}: {', '.join(filter(None, (self._moved(states), self._used(check))))}", tone)
        yield from _indented(self._chain(diff.chains[check], diff, shown))
        sides = self.shown(check)
        condition = self._arrow(sides) if check.change == "changed" else sides.new or sides.old
        yield Line(f"  {': '.join(filter(None, (self.formula(check.latest), condition)))}")

    def _chain(self, chain: Chain, diff: CalculationDiff, shown: set[Link]) -> list[Line]:
        def label(link: Link, name: str) -> str:
            return self.plain(name if link.calculation == diff.id else f"{link.calculation}/{name}")

        causes = [label(link, link.change.latest.key) for link in chain.causes]
        keys = ", ".join(causes[:_MOST_NAMED])
        keys += f" {self.say('more', count=len(causes) - _MOST_NAMED)}" * (len(causes) > _MOST_NAMED)
        lines = [Line(self.say("because" if chain.certain else "because_likely", keys=keys))] if keys else []
        if above := [label(link, self._label(link.change)) for link in chain.steps if link in shown]:
            above = list(dict.fromkeys(above))
            lines.append(
                Line(
                    self.say(
                        "as_above", symbols=", ".join(above if len(above) <= 6 else [*above[:2], "…", *above[-3:]])
                    )
                )
            )
        rows: list[tuple[str, ...]] = []
        for table, group in groupby((link for link in chain.steps if link not in shown), _recut):
            links = list(group)
            steps = [(label(link, self._label(link.change)), *self._step(link.change)[1:]) for link in links]
            symbols = ", ".join(step[0] for step in steps)
            rows += [(self.say("table"), steps[0][1], "", symbols)] if table else steps
        shown.update(chain.steps)
        return lines + _table(rows)

    def _input(self, change: Change, diff: CalculationDiff | None = None) -> tuple[str, ...]:
        item, shown = change.latest, self.shown(change)
        source = diff and diff.source_of(item.key)
        remarks = [
            self.say("by_find") if source == "find" else self.say("by_result", source=source) if source else "",
            self.say("by_default")
            if item.default
            else self.say("was_default")
            if change.old and change.old.default
            else "",
        ]
        name = " ".join(filter(None, (self.plain(item.name), self.symbol(item))))
        return self.plain(item.key), self._arrow(shown), shown.remark, ", ".join(filter(None, (name, *remarks)))

    def _step(self, change: Change, with_arrow: bool = True) -> tuple[str, ...]:
        item, shown = change.latest, self.shown(change)
        value = self._arrow(shown) if with_arrow and change.old else shown.new or shown.old
        if item.state:
            return (
                self._label(change),
                self.formula(item) if item.role == "branch" else value,
                "",
                self.plain(item.name),
            )
        if item.role == "column":
            return self._label(change), value, "", "; ".join(filter(None, (self.plain(item.name), shown.remark)))
        return self._label(change), value, shown.remark, self.plain(item.name)

    def _label(self, change: Change) -> str:
        item = change.latest
        return self.say("condition") if item.state else self.symbol(item) or self.plain(item.key)

    def _branch(self, change: Change) -> Iterator[Line]:
        for word, item, numbers in zip(("was", "now"), change, self.shown(change), strict=False):
            assert item is not None
            condition = self.formula(item) or self.plain(item.id)
            yield Line(f"{self.say(word) + ':':7}{condition} ({numbers}) — {self.plain(item.name)}")

    def _formula(self, change: Change) -> Iterator[Line]:
        yield Line(
            ", ".join(
                filter(
                    None, (self.symbol(change.latest) or self.plain(change.latest.id), self.plain(change.latest.name))
                )
            )
        )
        for word, item in zip(("was", "now"), change, strict=True):
            assert item is not None
            yield Line(f"  {self.say(word) + ':':7}{self.formula(item)} [{self.plain(item.cite)}]".replace("  [", " ["))

    def _texts(self, changes: Iterable[Pair[str]]) -> list[Line]:
        return [Line(f"{'+' if own.new else '−'} {self.plain(own.latest)}") for own in changes]

    def _moved(self, verdicts: Pair[str]) -> str:
        return " → ".join(dict.fromkeys(map(self.verdict, verdicts)))

    def _used(self, check: Change) -> str:
        old, new, _ = self.ratios(check)
        return self.say("used", ratio=" → ".join(dict.fromkeys(filter(None, (old, new))))) if old or new else ""

    def _arrow(self, shown: Shown) -> str:
        return f"{shown.old or self.say('absent')} → {shown.new or self.say('absent')}"

    def _part(self, key: str, lines: Sequence[Line]) -> list[Line]:
        return [Line(self.say(key), "heading"), *_indented(lines)] if lines else []

    def _limited(self, lines: list[Line]) -> list[Line]:
        if self._everything or len(lines) <= _MOST_LISTED + 1:
            return lines
        return [*islice(lines, _MOST_LISTED), Line(self.say("more", count=len(lines) - _MOST_LISTED))]


def _recut(link: Link) -> str | None:
    """The table of a column whose rows cannot be compared, as there is another number of them."""
    old, new = link.change
    is_recut = old and new and new.role == "column" and len(old.values) != len(new.values)
    return link.change.latest.id.rpartition(":")[0] if is_recut else None


def _tone(verdict: str | None) -> str:
    return "bad" if verdict in ("fail", "refused") else "good"


def _indented(lines: Iterable[Line]) -> list[Line]:
    return [Line(f"  {line.text}", line.tone) for line in lines]


def _table(rows: Iterable[Sequence[str]]) -> list[Line]:
    rows = list(rows)
    columns = [column for column in zip(*rows, strict=True) if any(column)]
    widths = [max((len(cell) for cell in column if len(cell) <= _WIDEST), default=0) for column in columns]
    return [Line("  ".join(map(str.ljust, row, widths)).rstrip()) for row in zip(*columns, strict=True)]
