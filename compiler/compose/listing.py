"""A document as the index, the register and a volume list it."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

from calcnote.calculations.core import Text, joined

from ..resources import say
from ..summary import Figure, Summary

VERDICTS = ("pass", "fail", "refused", "none", "unbuilt")


@dataclass(frozen=True, slots=True)
class Listed:
    id: str
    batch: int | None  # the entry of the project whose table made it
    summary: Summary | None  # None if this build left it out, and it has no current note
    files: dict[str, str] = field(default_factory=dict)  # by format
    problem: str = ""  # why it is refused

    @property
    def verdict(self) -> str:
        return self.summary.verdict if self.summary else "unbuilt"

    @property
    def inputs(self) -> dict[str, Figure]:
        return {figure.heading: figure for figure in self.summary.inputs} if self.summary else {}

    @property
    def severity(self) -> tuple[bool, float]:
        check = self.summary and self.summary.governing
        unmeasured = float("inf") if self.verdict == "fail" else 0.0
        return self.verdict == "fail", unmeasured if not check or check.utilisation is None else check.utilisation


def groups_of(rows: Sequence[Listed]) -> list[list[Listed]]:
    """The rows of each batch, and the documents outside batches as one more group."""
    groups: dict[int | None, list[Listed]] = {}
    for row in rows:
        groups.setdefault(row.batch, []).append(row)
    return list(groups.values())


def input_headings(rows: Sequence[Listed]) -> list[str]:
    """Of the batches, whose rows share them."""
    return list(dict.fromkeys(heading for row in rows if row.batch is not None for heading in row.inputs))


def other_inputs(row: Listed) -> list[str]:
    return [] if row.batch is not None else [f"{heading}: {own.shown}" for heading, own in row.inputs.items()]


def governing_rows(rows: Sequence[Listed]) -> list[Listed]:
    """The worst structure of each batch, and every document that stands alone."""
    done = [row for row in rows if row.verdict in ("pass", "fail", "none")]
    worst = {max(group, key=lambda row: row.severity).id for group in groups_of(done)}
    return [row for row in done if row.batch is None or row.id in worst]


def verdict_text(verdict: str) -> Text:
    return say(verdict if verdict in ("pass", "fail") else f"verdict_{verdict}")


def totals(verdicts: Sequence[str]) -> Text:
    counts = Counter(verdicts)
    parts = [say(f"count_{verdict}", count=str(counts[verdict])) for verdict in VERDICTS if counts[verdict]]
    return say("totals", count=str(len(verdicts)), parts=joined("; ", *parts))
