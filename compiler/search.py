"""`find`: tries each candidate in turn, and keeps the first whose checks all pass."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from calcnote.calculations.core import Amount, Input, Text, joined
from calcnote.calculations.core.record import CheckStep, Record, Verdict

from .read.candidates import Candidate, Candidates
from .read.problem import Problem
from .resources import say
from .typeset.numbers import MOST_SIGNIFICANT, SIGNIFICANT, exact_digits
from .typeset.style import Style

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


def in_words(candidate: Candidate, style: Style, bare: bool = False) -> object:
    """In the note's language and units. A `bare` number has no unit."""
    if candidate.parts:
        values = ((symbol, in_words(part, style)) for symbol, part in candidate.parts)
        return joined("; ", *(joined(" = ", symbol, value) if symbol else value for symbol, value in values))
    shown = candidate.shown
    if isinstance(shown, Amount):
        digits = exact_digits(shown.value / shown.unit.printed_in(style.system).factor)
        return replace(shown, bare=bare, digits=SIGNIFICANT if digits == MOST_SIGNIFICANT else digits)
    return say("yes" if shown else "no") if isinstance(shown, bool) else shown
