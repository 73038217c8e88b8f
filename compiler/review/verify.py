"""Recomputes a PDF from the input that it carries, and compares both its results and its pages."""

import json
import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from calcnote import __version__
from calcnote.calculations.core import Refusal, Text
from calcnote.calculations.plugins import blaming

from ..assets import Templates
from ..batch.volume import bound_volume
from ..calculate import Outcome, calculate
from ..compose.listing import Listed
from ..compose.nodes import Note, Table
from ..compose.note import compose
from ..compose.sheet import sheet_of
from ..compose.volume import Part, compose_front
from ..pipeline import Job, note_output
from ..read.tree import Map
from ..results import Json, document_json, document_text, results_text
from ..summary import Summary, summarise
from ..typeset.inline import flat, plain
from ..typeset.style import Style
from ..write.binding import page_count
from ..write.formats import Output, pdf_of
from .attachments import RESULTS, templates_digest
from .carried import ALTERED, Carried, opened
from .pages.compare import Stretch, compare_pages
from .pages.loose import Layout, squeezed
from .pages.words import Finding
from .restore import Restored, as_of, problem_line, refuse_unknown_kinds, restore
from .unusable import Unusable, malformed_as

_SHEET_HEIGHT = 297  # mm
_SAME = 1e-7  # between machines, a solver's answer differs in more than its last bits
_NO_NOTES = Text(
    "в томе нет ни одной записки, и пересчитывать нечего", "the volume holds no note, so there is nothing to recompute"
)
_OTHER_TEMPLATES = Text(
    "записка свёрстана не с этими шаблонами; укажите ту же папку шаблонов или уберите --templates",
    "the note was not made with these templates; give the same folder, or drop --templates",
)
_UNDRAWN = Text(
    "страницы PDF не удалось прочитать: файл повреждён или требует слишком много времени или памяти",
    "the pages of the PDF cannot be read: it is damaged, or takes too much time or memory",
)


@dataclass
class Verification:
    style: Style
    version: str  # of the program that made the file
    outcomes: list[Outcome] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    pages: int = 0
    compared: str = "nothing"  # bytes, pages or text
    lacks_templates: bool = False
    signed: bool = False
    unbound: int = 0  # rows of a volume's summary whose notes it does not hold


@dataclass
class _Remade:
    restored: Restored
    outcome: Outcome
    note: Note
    pdf: bytes


def verify(file: Path, templates: Templates, language: str | None = None) -> Verification:
    """Raises Unusable, or EnvironmentFailure for a missing engine."""
    with opened(file) as pdf:
        if not pdf.notes:
            raise Unusable(_NO_NOTES)
        restored = [restore(carried) for carried in pdf.notes]
        first = restored[0]
        if templates and first.templates != templates_digest(Output(templates=templates)):
            raise Unusable(_OTHER_TEMPLATES)
        style = first.style._replace(language="en" if (language or first.style.language) == "en" else "ru")
        done = Verification(style, first.version, lacks_templates=bool(first.templates) and not templates)
        remade = [_remade(*own, templates, done) for own in zip(pdf.notes, restored, strict=True)]
    notes = [own for own in remade if own]
    if len(notes) == len(remade):
        _compare(pdf.content, pdf.volume, notes, templates, done)
    return done


def _remade(carried: Carried, restored: Restored, templates: Templates, done: Verification) -> _Remade | None:
    outcome, style = calculate(restored.document, restored.settings), restored.style
    refuse_unknown_kinds(outcome, done.style)
    done.outcomes.append(outcome)
    name = outcome.document.id
    done.findings += [
        Finding("input", found=problem_line(own, done.style), context=name) for own in outcome.all_problems
    ]
    if outcome.verdict == "refused":
        return None
    results = document_json(outcome, style)
    recomputed = json.loads(results_text([results])) | {"program": f"calcnote {restored.version}"}
    with malformed_as(ALTERED):
        done.findings += _differences(carried.json(RESULTS), recomputed, (), restored.version == __version__)
    job = Job(restored.settings, style, Output(("pdf",), restored.engine, templates))
    try:
        with blaming(item.task.kind for item in outcome.calculated):
            note = as_of(compose(outcome, style), restored.version)
        attachments = note_output(outcome, job, document_text(results)).attachments
        return _Remade(restored, outcome, note, pdf_of(note, restored.engine, templates, attachments))
    except Refusal as refusal:
        done.findings.append(Finding("input", found=plain(refusal.message, done.style), context=name))
        return None


def _differences(found: object, expected: object, path: tuple[str, ...], strictly: bool) -> Iterator[Finding]:
    """Results of another version may lack the keys that were added since."""
    if isinstance(found, list) and isinstance(expected, list):
        keyed = _keyed(found), _keyed(expected)
        yield from (
            _differences(*keyed, path, strictly) if len(found) == len(keyed[0]) else [_unlike(found, expected, path)]
        )
    elif isinstance(found, dict) and isinstance(expected, dict):
        is_record = "id" in expected or "value" in expected
        for key in found if is_record and not strictly else expected | found:
            if key in expected or strictly or not is_record:
                yield from _differences(found.get(key), expected.get(key), (*path, key), strictly)
    elif isinstance(expected, float) and type(found) in (int, float):
        if not math.isclose(found, expected, rel_tol=_SAME):  # type: ignore[arg-type]
            yield _unlike(found, expected, path)
    elif found != expected:
        yield _unlike(found, expected, path)


def _keyed(items: list[object]) -> Json:
    return {str(own.get("id", at) if isinstance(own, dict) else at): own for at, own in enumerate(items)}


def _unlike(found: object, expected: object, path: tuple[str, ...]) -> Finding:
    shown = (
        "" if own is None else (own if isinstance(own, str) else json.dumps(own, ensure_ascii=False))[:120]
        for own in (expected, found)
    )
    names = [name for name in path if name not in ("documents", "calculations")]
    return Finding("result", expected=next(shown), found=next(shown), context="/".join(names)[:200])


def _compare(
    content: bytes, volume: Json | None, notes: list[_Remade], templates: Templates, done: Verification
) -> None:
    ours, places = (notes[0].pdf, [None]) if volume is None else _rebound(volume, notes, templates, done)
    done.pages = page_count(ours)
    if ours == content:
        done.compared = "bytes"
        return
    # WeasyPrint and TeX lay a page out by what is installed on the machine.
    may_differ = done.lacks_templates or notes[0].restored.engine != "typst"
    stretches = [Stretch(pages, own.pdf, _layout(own.note)) for pages, own in zip(places, notes, strict=True)]
    compared = compare_pages(
        content, None if done.lacks_templates else ours, stretches if may_differ else [], done.pages
    )
    if compared is None:
        raise Unusable(_UNDRAWN)
    done.findings += compared.findings
    done.pages, done.signed, done.compared = compared.pages, compared.signed, "pages" if compared.exactly else "text"


def _rebound(
    volume: Json, notes: list[_Remade], templates: Templates, done: Verification
) -> tuple[bytes, list[range | None]]:
    """The volume made anew, and the pages of their file where each note should be."""
    first, waiting = notes[0].restored, iter(notes)
    rows, bound, pdfs, places = [], [], {}, list[range | None]()
    with malformed_as(ALTERED):
        start = int(volume["front_sheets"])
        for stored in volume["rows"]:
            batch = None if stored["batch"] is None else int(stored["batch"])
            if "sheets" not in stored:
                rows.append(Listed(stored["id"], batch, stored["summary"] and Summary.from_json(stored["summary"])))
                continue
            own = next(waiting)
            own.outcome.document.row = None if batch is None else Map()
            rows.append(Listed(own.outcome.document.id, batch, summarise(own.outcome, first.style)))
            bound.append((rows[-1], page_count(own.pdf)))
            pdfs[rows[-1].id] = own.pdf
            places.append(range(start, start := start + min(int(stored["sheets"]), 10_000)))
        done.unbound = len(rows) - len(bound)
        number = volume["fragment"] and int(volume["fragment"])
        part = Part(rows, bound, bool(volume["governing_only"]), number, int(volume["pages_before"]))
        logo = first.document.images.get(first.settings.logo or "")
        try:
            front = as_of(compose_front(part, first.settings, logo, first.style), first.version)
            return bound_volume(part, front, pdfs, templates)[0], places
        except Refusal:
            raise Unusable(ALTERED) from None


def _layout(note: Note) -> Layout:
    top, _, bottom, left, _ = sheet_of(note.cover, note.language).margins
    heads = {
        squeezed(block.continued): sum(map(str.isalnum, squeezed("".join(map(flat, block.head)))))
        for block in note.blocks
        if isinstance(block, Table)
    }
    first = note.sections[0]
    return Layout(first.number + first.title, (left, top, _SHEET_HEIGHT - bottom), heads)
