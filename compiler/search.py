"""`find`: tries each candidate in turn, and keeps the first whose checks all pass."""

from collections.abc import Callable
from dataclasses import dataclass

from calcnote.calculations.core import Input, Text
from calcnote.calculations.core.record import CheckStep, Record, Verdict

from .read.candidates import Candidate, Candidates
from .read.problem import Problem

NO_CHECKS = Text(
    "в этом расчёте нет проверок, поэтому подбирать не по чему; уберите find или задайте нагрузку либо предел",
    "this calculation has no checks, so nothing can pass; drop `find`, or give a load or a limit",
)

Attempt = tuple[Input, Record] | list[Problem]


@dataclass(frozen=True)
class Trial:
    candidate: Candidate
    verdict: Verdict
    governing: CheckStep | None = None
    problem: Problem | None = None  # why it is refused


@dataclass(frozen=True)
class Search:
    candidates: Candidates
    trials: list[Trial]

    @property
    def found(self) -> Candidate | None:
        return self.trials[-1].candidate if self.trials[-1].verdict == "pass" else None

    @property
    def worked(self) -> Candidate:
        """The one that the note is made for: if none passes, the last that could be calculated."""
        return next(trial.candidate for trial in reversed(self.trials) if trial.verdict != "refused")


def search(candidates: Candidates, attempt: Callable[[Candidate], Attempt]) -> tuple[Search, Attempt]:
    """A refused candidate does not pass. The attempt is refused if all are, or if a key is unknown."""
    done = Search(candidates, [])
    kept: Attempt = []
    for candidate in candidates.values:
        outcome = attempt(candidate)
        if isinstance(outcome, list):
            if not outcome or any(problem.refusal.code == "unknown-key" for problem in outcome):
                return done, outcome
            done.trials.append(Trial(candidate, "refused", problem=outcome[0]))
            kept = kept or outcome
            continue
        kept, record = outcome, outcome[1]
        done.trials.append(Trial(candidate, record.verdict, record.governing))
        if record.verdict != "fail":
            break
    return done, kept
