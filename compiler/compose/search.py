"""The trials of `find`, and what came of them."""

from dataclasses import replace

from calcnote.calculations.core import Amount, aside, joined
from calcnote.calculations.core.sources import OUR_CONVENTION

from ..read.candidates import Candidate
from ..resources import say
from ..search import Search, Trial
from ..typeset.conditions import utilisation_text
from ..typeset.inline import Inlines, Strong, capitalised, named_with_unit
from ..typeset.numbers import MOST_SIGNIFICANT, SIGNIFICANT, exact_digits
from .nodes import Alignment, Paragraph
from .page import Page


def compose_search(page: Page, search: Search, level: int) -> None:
    spec = search.candidates.field.spec
    page.section(level, say("section_search"))
    page.paragraph(say("search_intro", name=_name(search), cite=OUR_CONVENTION))
    first = named_with_unit(spec.symbol, spec.symbol.unit, page.style) if spec.symbol else spec.name
    head = [first, *(say(key) for key in ("governing_check", "check_ratio", "check_verdict"))]
    alignments: list[Alignment] = ["center", "left", "center", "center"]
    rows = [_row(page, trial) for trial in search.trials]
    page.table(say("trials_in_table"), say("trials"), [capitalised(page.cell(c)) for c in head], alignments, rows)
    below = say("found_below") if search.found else say("worked_below", value=_value(page, search.worked))
    words = page.inlines(joined(" ", _answer(page, search), below))
    page.blocks.append(Paragraph(words, anchor=page.anchor("found")))


def compose_answer(page: Page, search: Search) -> None:
    """For the conclusion."""
    worked = "" if search.found else say("checked_at", value=_value(page, search.worked))
    page.blocks.append(
        Paragraph(page.inlines(joined(" ", _answer(page, search), worked) if worked else _answer(page, search)))
    )


def _answer(page: Page, search: Search) -> object:
    if search.found:
        return say("found_value", name=_name(search), value=_value(page, search.found))
    return Strong(page.plain(say("none_found", name=search.candidates.field.spec.name)), alarming=True)


def _name(search: Search) -> object:
    spec, path = search.candidates.field.spec, search.candidates.path
    name = joined(" ", spec.name, spec.symbol) if spec.symbol else spec.name
    items = [say("numbered", number=part + 1) for part in path if isinstance(part, int)]
    return joined(" ", name, aside(*items)) if items else name


def _value(page: Page, candidate: Candidate, bare: bool = False) -> object:
    shown = candidate.shown
    if isinstance(shown, Amount):
        digits = exact_digits(shown.value / shown.unit.printed_in(page.style.system).factor)
        return replace(shown, bare=bare, digits=SIGNIFICANT if digits == MOST_SIGNIFICANT else digits)
    return say("yes" if shown else "no") if isinstance(shown, bool) else shown


def _row(page: Page, trial: Trial) -> list[Inlines]:
    value = _value(page, trial.candidate, bare=True)
    if trial.governing is not None:
        ratio = utilisation_text(trial.governing, page.style)
        return [page.cell(cell) for cell in (value, trial.governing.title, ratio, say(trial.verdict))]
    assert trial.problem is not None
    # The refusal's own words are advice on the project file; the results JSON has them.
    refusal = trial.problem.refusal
    reason = say(f"trial_{refusal.code}")
    reason = joined(" ", reason, aside(refusal.source)) if refusal.source else reason
    return [page.cell(cell) for cell in (value, reason, None, say("not_taken"))]
