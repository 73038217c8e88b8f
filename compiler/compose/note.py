"""Puts the parts of a note in order."""

from collections.abc import Callable

from calcnote.calculations.core import Norm, Source, joined
from calcnote.calculations.core import record as r
from calcnote.calculations.core.tables import replacing
from calcnote.calculations.registry import plugin_of

from ..calculate import Calculated, Outcome
from ..resources import say
from ..typeset.inline import Link
from ..typeset.style import Style
from .conclusion import compose_appendix, compose_conclusion, compose_overall, compose_references
from .cover import cover_of
from .input_tables import compose_input
from .inserts import compose_inserts
from .nodes import Cover, Note
from .origins import compose_origins
from .page import APPENDIX, Page
from .search import compose_search
from .steps import compose_entries
from .symbol_links import link_symbols


def compose(outcome: Outcome, style: Style, linked: bool = False) -> Note:
    """`linked` is for a screen: each symbol leads to where the note gives its value."""
    with replacing(outcome.document.tables):  # a figure may read a table as it is drawn
        return _note(outcome, style, linked)


def _note(outcome: Outcome, style: Style, linked: bool) -> Note:
    calculations = outcome.calculated
    sources = list({source.id: source for item in calculations for source in item.record.sources()}.values())
    doubts = [source for source in sources if source.provenance.needs_checking]
    page = Page(style, doubts)
    level = 2 if len(calculations) == 1 else 3

    def each(compose_one: Callable[[Calculated], None]) -> None:
        for number, item in enumerate(calculations, 1):
            page.begin_calculation(number)
            if len(calculations) > 1:
                page.section(2, item.task.title or item.kind.title)
            compose_one(item)

    def part(title: str, compose_one: Callable[[Calculated], None]) -> None:
        page.section(1, say(title))
        each(compose_one)

    # What holds for the whole note comes after its only task, or before its several.
    norms = list(dict.fromkeys(item.kind.norm for item in calculations))
    page.section(1, say("section_task"))
    if len(calculations) > 1:
        _basis(page, outcome, norms, doubts)
    each(lambda item: _task(page, item, names_norm=len(norms) > 1))
    if len(calculations) == 1:
        _basis(page, outcome, norms, doubts)
    part("section_input", lambda item: _input(page, item, calculations))
    part("section_scheme", lambda item: _scheme(page, item))
    part("section_calculation", lambda item: _calculation(page, item, level, outcome))
    part("section_conclusion", lambda item: compose_conclusion(page, item))
    if len(calculations) > 1 and any(item.record.checks for item in calculations):
        page.section(2, say("section_overall"))
        compose_overall(page, calculations)
    compose_appendix(page, doubts, outcome.settings.verified or [])
    if any(item.kind.norm is None for item in calculations):
        page.paragraph(say("appendix_author"))
    compose_references(page, outcome, sources)
    if linked:
        link_symbols(page, calculations)
    return Note(style.language, _cover(page, outcome), page.plain(say("contents")), page.blocks)


def _basis(page: Page, outcome: Outcome, norms: list[Norm | None], doubts: list[Source]) -> None:
    for norm in filter(None, norms):
        by_norm = say("by_norm" if len(norms) == 1 else "by_one_of_norms", title=norm.title)
        page.paragraph(joined(" ", by_norm, norm.status) if norm.status else by_norm)
    page.paragraph(joined(" ", say(f"units_{page.style.system}"), say("how_to_read")))
    if doubts:
        unchecked = {source.id for source in doubts} - {item.id for item in outcome.settings.verified or ()}
        appendix = Link(page.plain(say("of_appendix")), APPENDIX)
        page.paragraph(say("to_verify", appendix=appendix, total=len(doubts), open=len(unchecked)))


def _task(page: Page, item: Calculated, names_norm: bool) -> None:
    norm = item.kind.norm
    page.paragraph(item.kind.task)
    if norm and names_norm:
        page.paragraph(say("by_norm", title=norm.designation))
    if plugin := plugin_of(item.task.kind):
        page.paragraph(say("by_plugin", package=plugin.package))
    elif norm is None:
        page.paragraph(say("by_author"))


def _input(page: Page, item: Calculated, calculations: list[Calculated]) -> None:
    before = len(page.blocks)
    compose_input(page, item.input, item.record.used)
    if len(page.blocks) == before:
        page.paragraph(say("input_in_steps"))
    compose_origins(page, item, calculations)


def _scheme(page: Page, item: Calculated) -> None:
    page.paragraph(item.kind.premises)
    for entry in item.record.scheme:
        if isinstance(entry, r.Figure):
            page.figure(entry.mention or say("scheme_in_figure"), entry)
        else:
            page.paragraph(entry.text, entry.source)


def _calculation(page: Page, item: Calculated, level: int, outcome: Outcome) -> None:
    compose_inserts(page, item.task.before, outcome.document.images)
    if item.search:
        compose_search(page, item.search, level)
        if not isinstance(item.record.entries[0], r.Heading):
            page.section(level, say("section_checking"))
    compose_entries(page, item.record.entries, level)
    compose_inserts(page, item.task.after, outcome.document.images)


def _cover(page: Page, outcome: Outcome) -> Cover:
    settings, document, first = outcome.settings, outcome.document, outcome.calculated[0]
    title, designation = document.title or first.task.title or first.kind.title, document.designation
    changes = (settings.changes if document.changes is None else document.changes) or []
    logo = document.images.get(settings.logo or "")
    return cover_of(page, settings, title, designation or settings.designation, logo, changes)
