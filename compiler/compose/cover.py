"""What the title page and the title blocks say."""

from ..assets import Image
from ..read.schema import Change, Layout, Settings, read_date
from ..resources import say
from .conclusion import date_text
from .nodes import Cover
from .page import Page


def cover_of(
    page: Page,
    settings: Settings,
    title: object,
    designation: str,
    logo: Image | None,
    changes: list[Change],
    kind: object = None,
) -> Cover:
    date = read_date(settings.date)
    signatures = [(role, "") for role in page.plain(say("roles")).split("|")]
    if settings.signatures is not None:
        signatures = [(page.plain(row.role), page.plain(row.name)) for row in settings.signatures]
    return Cover(
        organisation=page.plain(settings.organisation),
        project=page.plain(settings.title),
        kind=page.plain(kind or say("note")),
        title=page.plain(title),
        designation=page.plain(designation),
        stage=page.plain(settings.stage),
        stage_line=page.plain(say("stage", stage=settings.stage)) if settings.stage else "",
        signatures=signatures,
        date=date,
        date_line=date_text(date, page),
        framed=settings.layout is Layout.gost,
        logo=logo,
        changes=[_change_row(page, change) for change in changes],
        change_lines=[_change_line(page, change) for change in changes],
    )


def _change_row(page: Page, change: Change) -> list[str]:
    date = read_date(change.date)
    cells = (change.number, change.areas, change.sheet, change.document, "", f"{date:%d.%m.%y}" if date else "")
    return [page.plain(cell) for cell in cells]


def _change_line(page: Page, change: Change) -> str:
    keys = [key for key in ("number", "areas", "sheet", "document") if getattr(change, key)]
    parts = [page.plain(say(f"change_{key}", value=getattr(change, key))) for key in keys]
    return "; ".join(filter(None, (*parts, date_text(read_date(change.date), page))))
