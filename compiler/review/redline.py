"""The redline: each changed note with its old values struck out beside the new, and a list of the changes."""

import base64
import hashlib
from collections.abc import Iterator
from dataclasses import dataclass, field
from html import escape

from markupsafe import Markup

from calcnote.calculations.core import Refusal

from ..compose.note import compose
from ..read.images import read_file
from ..read.limits import MEGABYTE
from ..results import document_json
from ..typeset.style import Style
from ..write.environment import BUILT_IN, built_in, render
from ..write.html import write_html
from .chains import traced
from .changes import Change, DocumentDiff, Pair
from .diff import Diff
from .marks import Marker
from .markup import Element, defused, parsed, spelled
from .report import Report
from .sides import Entry
from .stored import Document, document_of

GENERATOR = '<meta name="generator" content="calcnote diff">'

_MOST_IN_FULL = 20  # notes
_MOST_BYTES = 64 * MEGABYTE
_LONGEST_LABEL = 70
_HEADINGS = ("h2", "h3", "h4", "h5")


@dataclass
class Stop:
    """A place to jump to."""

    anchor: str
    label: str
    section: str = ""


@dataclass
class Sheet:
    """One document of the redline."""

    anchor: str
    diff: DocumentDiff
    body: Markup = field(default_factory=Markup)
    stops: list[Stop] = field(default_factory=list)
    verdicts: list[Stop] = field(default_factory=list)  # the checks whose verdict moved
    has_note: bool = True


def write_redline(diff: Diff, everything: bool = False) -> str:
    report = Report(diff, everything)
    changed = [own for own in diff.documents if own.sides.change == "changed"]
    in_full = changed if everything else changed[:_MOST_IN_FULL]
    sheets = [_sheet(f"d{number}", own, diff, report) for number, own in enumerate(in_full, 1)]
    script = built_in("redline.js")
    return render(
        "redline.html.jinja",
        BUILT_IN,
        escape,
        generator=Markup(GENERATOR),
        diff=diff,
        paths=[report.plain(str(path)) for path in diff.paths],
        report=report,
        sheets=sheets,
        others=[report.brief(own) for own in changed[len(in_full) :]],
        script=Markup(script),
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )


def _sheet(anchor: str, document: DocumentDiff, diff: Diff, report: Report) -> Sheet:
    entries, sheet = diff.entries[document.id], Sheet(anchor, document)
    stored = [entry.document() for entry in entries if entry]
    # A stored HTML note cannot be put into another language or other units, so the other side follows it.
    wanted = stored[-1].style._replace(language=diff.language)
    for style in dict.fromkeys((wanted, stored[-1].style, stored[0].style)):
        notes = [_note(entry, own, style) for entry, own in zip(filter(None, entries), stored, strict=True)]
        if notes[0] and notes[1]:
            sheet.body = Markup("\n".join(_marked(notes[0], notes[1], sheet, report)))
            sheet.verdicts = list(_verdicts(sheet, report))
            return sheet
    sheet.has_note = False
    sheet.body = Markup("\n".join(_listing(Pair(*stored), sheet, report)))
    return sheet


def _verdicts(sheet: Sheet, report: Report) -> Iterator[Stop]:
    numbers = {own.id: number for number, own in enumerate(sheet.diff.sides.latest.calculations, 1)}
    for own in sheet.diff.calculations:
        for check in (check.new for check in own.flipped if check.new):
            anchor = f"{sheet.anchor}-c{numbers[own.id]}-{own.sides.latest.anchors[check.id]}"
            yield Stop(anchor, f"{report.plain(check.name)}: {report.verdict(check.state)}")


def _note(entry: Entry, stored: Document, style: Style) -> Element | None:
    """Composed now if that gives the stored results; else the HTML that was written with them."""
    if stored.verdict == "refused":
        return None
    try:
        outcome = entry.outcome()
        if outcome and not traced(stored, document_of(document_json(outcome, stored.style))).differs_in_content:
            return parsed(write_html(compose(outcome, style)))
        if entry.html and style == stored.style:
            html = read_file(entry.html, entry.html.name, _MOST_BYTES).decode(errors="replace")
            if stored.input_hash and stored.input_hash in html and "<main>" in html:
                return parsed(html[html.find("<body") :])
    except Refusal:
        pass
    return None


def _marked(old: Element, new: Element, sheet: Sheet, report: Report) -> Iterator[str]:
    marker, section = Marker(report.say("old_figure")), report.say("cover")
    for tag in ("header", "main"):
        yield f'<div class="{tag}">'
        for block, is_marked in marker.blocks(*(next(own.elements(tag), Element("")) for own in (old, new))):
            safe = defused(block, f"{sheet.anchor}-")
            first, html = _first(safe), spelled(safe)
            section = first.text if first.tag in _HEADINGS else section
            yield (
                _stop(html, _label(first), section, sheet) if is_marked and first.attribute("class") != "code" else html
            )
        yield "</div>"


def _stop(html: str, label: str, section: str, sheet: Sheet) -> str:
    label = " ".join(label.split())
    short = label if len(label) <= _LONGEST_LABEL else f"{label[:_LONGEST_LABEL].rpartition(' ')[0]}…"
    sheet.stops.append(Stop(f"{sheet.anchor}-change-{len(sheet.stops) + 1}", short, section))
    return f'<div class="change" id="{sheet.stops[-1].anchor}">{html}</div>'


def _first(block: object) -> Element:
    """The block itself, inside whatever marks it."""
    while isinstance(block, Element) and block.tag in ("", "ins", "del"):
        block = next((own for own in block.children[::-1] if isinstance(own, Element)), None)
    return block if isinstance(block, Element) else Element("")


def _label(block: Element) -> str:
    """A caption, or a step's sentence without its citation."""
    lead = next(block.elements("figcaption"), None) or next(block.elements("p"), block)
    return lead.text.partition(" [")[0].rstrip(":")


def _listing(sides: Pair[Document], sheet: Sheet, report: Report) -> Iterator[str]:
    """Every input, step and check of the stored results, in place of the note."""
    calculations = {own.id: own for own in traced(*sides).calculations}
    for calculation in sides.latest.calculations:
        own = calculations.get(calculation.id)
        moved = own.moved | {f"check {check.latest.id}": check for check in own.checks} if own else {}
        gone = [*own.inputs, *own.steps, *own.checks] if own else []
        yield f"<h2>{escape(report.say('calculation', id=calculation.id, kind=calculation.kind))}</h2>"
        for key, items, roles in (
            ("inputs", calculation.inputs, ("input",)),
            ("results", calculation.steps, ("step", "model", "branch", "column")),
            ("checks", calculation.checks, ("check",)),
        ):
            changes = [
                moved.get(f"check {name}" if key == "checks" else name) or Pair(item, item)
                for name, item in items.items()
            ]
            changes += [change for change in gone if not change.new and change.latest.role in roles]
            yield f"<h3>{escape(report.say(key))}</h3>" * bool(changes)
            for change in changes:
                if change.old is not change.new:
                    yield _stop(_row(change, report), change.latest.name or change.latest.key, report.say(key), sheet)
                elif change.latest.role != "column":
                    yield _row(change, report)


def _row(change: Change, report: Report) -> str:
    item = change.latest
    old, new, remark = report.shown(change)
    if item.role == "check":
        old, new = (
            f"{text}, {report.verdict(own.state)}" if own else "" for text, own in zip((old, new), change, strict=True)
        )
    marks = "".join(f"<{tag}>{escape(text)}</{tag}>" for tag, text in (("del", old), ("ins", new)) if text)
    formula = (": " if item.role == "model" else " = ").join(filter(None, (report.symbol(item), report.formula(item))))
    name = report.plain(f"{item.name} ({item.key})" if item.role == "input" else item.name or item.key)
    value = escape(new) if change.old is change.new else f"{marks} <small>{escape(remark)}</small>"
    return f'<p class="row"><span>{escape(name)}</span><span>{escape(formula)}</span><span>{value}</span></p>'
