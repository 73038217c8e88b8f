"""The trials of `find`, and what came of them."""

from calcnote.calculations.core import aside, joined
from calcnote.calculations.core.sources import OUR_CONVENTION

from ..resources import say
from ..search import Search, Trial, in_words
from ..typeset.conditions import utilisation_text
from ..typeset.inline import Inlines, Strong, capitalised, named_with_unit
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
    below = say("found_below") if search.found else say("worked_below", value=in_words(search.worked, page.style))
    words = page.inlines(joined(" ", _answer(page, search), below))
    page.blocks.append(Paragraph(words, anchor=page.anchor("found")))


def compose_answer(page: Page, search: Search) -> None:
    """For the conclusion."""
    worked = "" if search.found else say("checked_at", value=in_words(search.worked, page.style))
    page.blocks.append(
        Paragraph(page.inlines(joined(" ", _answer(page, search), worked) if worked else _answer(page, search)))
    )


def _answer(page: Page, search: Search) -> object:
    if search.found:
        return say("found_value", name=_name(search), value=in_words(search.found, page.style))
    return Strong(page.plain(say("none_found", name=search.candidates.field.spec.name)), alarming=True)


def _name(search: Search) -> object:
    spec, path = search.candidates.field.spec, search.candidates.path
    name = joined(" ", spec.name, spec.symbol) if spec.symbol else spec.name
    items = [say("numbered", number=part + 1) for part in path if isinstance(part, int)]
    return joined(" ", name, aside(*items)) if items else name


def _row(page: Page, trial: Trial) -> list[Inlines]:
    value = in_words(trial.candidate, page.style, bare=True)
    if trial.governing is not None:
        ratio = utilisation_text(trial.governing, page.style)
        return [page.cell(cell) for cell in (value, trial.governing.title, ratio, say(trial.verdict))]
    assert trial.problem is not None
    # The refusal's own words are advice on the project file; the results JSON has them.
    refusal = trial.problem.refusal
    reason = say(f"trial_{refusal.code}")
    reason = joined(" ", reason, aside(refusal.source)) if refusal.source else reason
    return [page.cell(cell) for cell in (value, reason, None, say("not_taken"))]
