"""The end of a note: the checks, the warnings, the items to verify and the references."""

import datetime
from collections.abc import Sequence

from calcnote import __version__
from calcnote.calculations.core import Amount, Source, aside, joined
from calcnote.calculations.core import record as r
from calcnote.calculations.core.sources import OUR_CONVENTION

from ..calculate import Calculated, Outcome
from ..read.schema import Layout, Verified, read_date
from ..resources import say
from ..typeset import math
from ..typeset.conditions import check_amounts, unit_of_sides, utilisation_text, written
from ..typeset.inline import Inlines, Link, Math, Strong, capitalised, named_with_unit
from .listing import verdict_text
from .nodes import Paragraph, Section
from .page import APPENDIX, Page
from .search import compose_answer
from .steps import used_phrase


def compose_conclusion(page: Page, item: Calculated) -> None:
    record = item.record
    if item.search:
        compose_answer(page, item.search)
    if record.governing is None:
        page.paragraph(say("no_checks"))
        chosen = item.kind.headline if item.kind.norm is None else ()  # an author's own summary
        _results(page, [result for result in record.results.values() if not chosen or result.symbol in chosen])
    else:
        _results(page, [result for result in record.results.values() if result.symbol in item.kind.headline])
        _checks(page, record.checks)
        failed = [say("quoted", title=step.title) for step in record.checks if not step.passed]
        summary = Strong(
            page.plain(say("some_fail", titles=joined(", ", *failed)) if failed else say("all_pass")), bool(failed)
        )
        most = max(step.utilisation or 0 for step in record.checks)
        outdone = not failed and most > (record.governing.utilisation or 0)
        phrase = "governing_design" if outdone else "governing"
        governing = say(phrase, title=record.governing.title, used=used_phrase(page, record.governing))
        page.blocks.append(Paragraph(page.inlines(joined(" ", summary, governing))))
    if record.warnings:
        page.blocks.append(Paragraph(page.inlines(say("warnings")), "lead"))
        page.blocks += [Paragraph(page.sentence(warning.text, warning.source), "item") for warning in record.warnings]


def compose_overall(page: Page, calculations: Sequence[Calculated]) -> None:
    """For a note of several calculations."""
    rows = []
    for item in calculations:
        step, verdict = item.record.governing, item.record.verdict
        check = (step.title, utilisation_text(step, page.style)) if step else (None, None)
        words = Strong(page.plain(say("fail")), alarming=True) if verdict == "fail" else verdict_text(verdict)
        rows.append([page.cell(cell) for cell in (item.task.title or item.kind.title, *check, words)])
    head = [page.cell(say(key)) for key in ("section_calculation", "governing_check", "check_ratio", "check_verdict")]
    page.table(say("overall_in_table"), say("section_summary"), head, ["left", "left", "center", "center"], rows)
    failed = [
        say("quoted", title=own.task.title or own.kind.title) for own in calculations if own.record.verdict == "fail"
    ]
    words = say("calculations_fail", titles=joined(", ", *failed)) if failed else say("all_calculations_pass")
    page.blocks.append(Paragraph([Strong(page.plain(words), bool(failed))]))


def _checks(page: Page, checks: Sequence[r.CheckStep]) -> None:
    keys = ("check", "check_condition", "check_actual", "check_limit", "check_ratio", "check_verdict")
    head = [page.cell(say(key)) for key in keys]
    rows = [_check_row(page, step) for step in checks]
    page.table(
        say("checks_in_table"), say("checks"), head, ["left", "center", "center", "center", "center", "center"], rows
    )


def _check_row(page: Page, step: r.CheckStep) -> list[Inlines]:
    style, unit = page.style, unit_of_sides(step.left, step.right)
    title = named_with_unit(Link(page.plain(step.title), page.anchor(step.id)), unit, style)
    relation = math.RELATIONS[step.check.condition.relation]
    condition = Math((*written(step.left.plan, style), relation, *written(step.right.plan, style)))
    verdict = say("pass") if step.passed else Strong(page.plain(say("fail")), alarming=True)
    compared = (None, *step.words) if step.words else (condition, *check_amounts(step, style))
    cells = (title, *compared, utilisation_text(step, style), verdict)
    return [page.cell(cell) for cell in cells]


def _results(page: Page, results: Sequence[r.Result]) -> None:
    rows = []
    for result in results:
        symbol = result.symbol
        meaning = symbol.meaning if result.case is None else joined(" ", symbol.meaning, aside(result.case))
        name = named_with_unit(meaning, symbol.unit, page.style)
        rows.append(
            [capitalised(page.cell(name)), page.cell(symbol), page.cell(Amount(result.value, symbol.unit, bare=True))]
        )
        page.shown.results.append((result, rows[-1][1]))
    if rows:
        head = [page.cell(say(key)) for key in ("name", "symbol", "value")]
        page.table(say("rows_in_table"), say("results"), head, ["left", "center", "center"], rows)


def compose_appendix(page: Page, doubts: Sequence[Source], verified: Sequence[Verified]) -> None:
    checked = {item.id: item for item in verified}
    page.blocks.append(
        Section(APPENDIX, 1, page.plain(say("appendix")), page.plain(say("appendix_title")), appendix=True)
    )
    page.paragraph(say("appendix_intro" if doubts else "appendix_empty"))
    for source in doubts:
        link, mark = page.doubts[source.id], checked.get(source.id)
        # A convention's citation already says what its provenance would.
        origin = page.sentence(source if source.cite is OUR_CONVENTION else joined(" — ", source, source.provenance))
        status = (
            say("verified", by=mark.by, date=date_text(read_date(mark.date), page)) if mark else say("not_verified")
        )
        words = joined(
            " ", Strong(link.text), origin, source.doubt, Strong(page.plain(page.sentence(status))) if mark else status
        )
        page.blocks.append(Paragraph(page.inlines(words), anchor=link.anchor))


def compose_references(page: Page, outcome: Outcome, sources: Sequence[Source]) -> None:
    page.blocks.append(Section("norms", 1, "", page.plain(say("section_norms"))))
    main = [item.kind.norm for item in outcome.calculated if item.kind.norm]
    for norm in dict.fromkeys([*main, *(source.norm for source in sources if source.norm)]):
        entry = joined("", norm.title, ".")
        page.blocks.append(
            Paragraph(
                page.inlines(joined(" ", entry, norm.status) if norm.status else entry), anchor=f"norm-{norm.key}"
            )
        )
    for title in dict.fromkeys(page.plain(own) for item in outcome.calculated for own in item.kind.references):
        page.paragraph(title)
    if outcome.settings.layout is Layout.gost:
        page.paragraph(say("layout", edition=outcome.settings.layout_edition))
    page.blocks.append(Paragraph(page.inlines(say("program", version=__version__)), "lead"))
    page.blocks.append(Paragraph([outcome.input_hash], "code"))


def date_text(date: datetime.date | None, page: Page) -> str:
    if date is None:
        return ""
    return f"{date.day:02}.{date.month:02}.{date.year}" if page.style.language == "ru" else date.isoformat()
