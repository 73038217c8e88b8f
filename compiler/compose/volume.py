"""The sheets that open a volume: its title page, its contents and the summary tables."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcnote import __version__
from calcnote.calculations.core import joined

from ..assets import Image
from ..read.schema import Settings
from ..resources import say
from ..typeset.inline import Inlines, Strong
from ..typeset.style import Style
from .cover import cover_of
from .listing import Listed, groups_of, input_headings, totals, verdict_text
from .nodes import Alignment, Bound, Note, Section
from .page import Page

_MOST_INPUTS = 4  # columns of a summary table


@dataclass(frozen=True)
class Part:
    """One file of a volume."""

    listed: Sequence[Listed]
    bound: Sequence[tuple[Listed, int]]  # the notes that follow, each with its number of sheets
    governing_only: bool = False
    number: int | None = None  # of a fragment
    pages_before: int = 0  # in the earlier fragments


def compose_front(part: Part, settings: Settings, logo: Image | None, style: Style) -> Note:
    page = Page(style, [])
    page.blocks.append(Section("summary", 1, "", page.plain(say("section_summary"))))
    page.paragraph(totals([row.verdict for row in part.listed]))
    if part.governing_only and (worst := [row.id for row, _ in part.bound if row.batch is not None]):
        page.paragraph(say("governing_in_full", names=", ".join(worst)))
    for group in groups_of(part.listed):
        _summary_table(page, group)
    page.paragraph(say("volume_closing", version=__version__))
    title = say("summary_volume" if part.governing_only else "volume")
    title = joined(". ", title, say("fragment", number=str(part.number))) if part.number else title
    cover = cover_of(page, settings, title, settings.designation, logo, settings.changes or [], say("calculations"))
    bound, sheets = [], part.pages_before
    for row, count in part.bound:
        bound.append(Bound(name_of(row), sheets + 1))
        sheets += count
    return Note(style.language, cover, page.plain(say("contents")), page.blocks, bound, part.pages_before)


def name_of(row: Listed) -> str:
    """In the contents and the bookmarks. Rows of a batch may share a title, but never an id."""
    title = row.summary.title if row.summary else ""
    mark = row.id.rpartition("-")[2]
    return title if title and (row.batch is None or mark in title) else ". ".join(filter(None, (row.id, title)))


def _summary_table(page: Page, rows: Sequence[Listed]) -> None:
    """The inputs that differ between the rows are preferred."""
    headings = input_headings(rows)
    given = [row.inputs for row in rows if row.inputs]
    same = {heading: len({inputs.get(heading) for inputs in given}) == 1 for heading in headings}
    # What `find` gave is the last input, and is what the reader looks for.
    kept = sorted(headings, key=lambda heading: (heading != headings[-1], same[heading]))[:_MOST_INPUTS]
    headings = [heading for heading in headings if heading in kept]
    checks = list(dict.fromkeys(row.summary.governing.title for row in rows if row.summary and row.summary.governing))
    # A batch repeats a few long titles, so they get numbers and each row stays on one line.
    names = {title: str(number) if headings else title for number, title in enumerate(checks, 1)}
    key = say(
        "numbered_checks",
        checks=joined("; ", *(joined(" — ", n, say("quoted", title=title)) for title, n in names.items())),
    )
    head = [say("document"), *headings, say("check" if headings else "governing_check")]
    head += [say("check_ratio"), say("check_verdict")]
    alignments: list[Alignment] = ["left"]
    alignments += ["center"] * (len(head) - 1)
    if headings and checks:
        page.paragraph(key)
    cells = [_row(page, row, headings, names) for row in rows]
    page.table(say("rows_in_table"), say("section_summary"), [page.cell(cell) for cell in head], alignments, cells)


def _row(page: Page, row: Listed, headings: list[str], names: dict[str, str]) -> list[Inlines]:
    check, inputs = row.summary.governing if row.summary else None, row.inputs
    words = page.plain(verdict_text(row.verdict))
    cells = (
        name_of(row) if row.batch is None else row.id,
        *(inputs[heading].shown if heading in inputs else None for heading in headings),
        *((names[check.title], check.shown) if check else (None, None)),
        words if row.verdict in ("pass", "none") else Strong(words, alarming=True),
    )
    return [page.cell(cell) for cell in cells]
