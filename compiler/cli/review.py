"""The commands `diff`, `verify` and `build --check`."""

import json
import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path
from tempfile import gettempdir
from typing import TYPE_CHECKING

import typer

from calcnote import __version__
from calcnote.calculations.core import Refusal, neutral

from ..batch.build import Extras
from ..environment_error import EnvironmentFailure, explained
from ..output.files import write_atomically
from ..request import Request, formats_of
from ..review.as_json import diff_json, verification_json
from ..review.diff import Diff, compare
from ..review.pages.words import MM_PER_POINT, Finding
from ..review.phrases import Speaker, phrase
from ..review.report import Line, Report
from ..review.unusable import Unusable
from ..running import BROKEN, FAILED, OK, REFUSED
from ..typeset.style import Style
from .run import Terminal, report_run
from .terminal import tell

if TYPE_CHECKING:
    from ..review.verify import Verification

_TONES = {"heading": (None, True), "good": ("green", False), "bad": ("red", True)}
_MOST_FINDINGS, _MOST_DOCUMENTS, _MOST_FILES = 50, 10, 50


def run_diff(old: Request, new: Path, tolerance: str, as_json: bool, html: Path | None, everything: bool) -> int:
    try:
        diff = compare(old, replace(old, file=new), _tolerance(tolerance))
        if html:
            _write_redline(diff, html, everything)
    except Unusable as unusable:
        return _refuse(unusable, old.style())
    except (EnvironmentFailure, OSError) as failure:
        tell(explained(failure, html or Path(gettempdir())), old.style())
        return BROKEN
    if diff.narrowed:
        tell(phrase("narrowed"), Style(diff.language))
    if as_json:
        _print_json(diff_json(diff))
    else:
        _print(Report(diff, everything).lines())
    if html:
        tell(phrase("written", file=str(html)), Style(diff.language))
    return FAILED if diff.differs else OK


def run_verify(file: Path, templates: Path | None, extract_to: Path | None, as_json: bool, language: str | None) -> int:
    from ..read.office import read_templates
    from ..review.verify import verify

    style = Request(file, language).style()
    try:
        done = verify(file, read_templates(templates) if templates else {}, language)
        style = done.style
        if as_json:
            _print_json(verification_json(done))
        else:
            _print(_verification(file, done))
        if extract_to:
            _extract(done, extract_to)
    except Refusal as refusal:
        return _refuse(Unusable(refusal.message), style)
    except Unusable as unusable:
        return _refuse(
            Unusable(neutral("{file}: {why}", file=str(file), why=unusable.message), *unusable.details), style
        )
    except (EnvironmentFailure, OSError) as failure:
        tell(explained(failure, extract_to or Path(gettempdir())), style)
        return BROKEN
    return FAILED if done.findings else OK


def run_build_check(request: Request, output: Path, formats: str, extras: Extras) -> int:
    from ..review.current import check_folder

    terminal = Terminal(request.style())
    try:
        run, stale = check_folder(request, output, formats_of(formats), extras, terminal)
    except Refusal as refusal:
        return _refuse(Unusable(refusal.message), terminal.style)
    except OSError as failure:
        tell(explained(failure, output), terminal.style)
        return BROKEN
    if (status := report_run(request, run, with_verdicts=False)) >= REFUSED:
        return status
    speaker = Speaker(run.style.language)
    _print(
        _first([Line(speaker.say(f"file_{why}", file=str(output / name))) for name, why in stale], _MOST_FILES, speaker)
    )
    tell(phrase("outdated" if stale else "current", folder=str(output), count=len(stale or run.files)), run.style)
    if status == FAILED:
        tell(phrase("current_but_fails"), run.style)
    return FAILED if stale else OK


def _tolerance(text: str) -> float:
    number = text.strip().replace(",", ".")
    try:
        share = float(number.removesuffix("%")) / (100 if number.endswith("%") else 1)
    except ValueError:
        share = math.nan
    if not 0 <= share < 1:
        raise Unusable(phrase("bad_tolerance", text=text))
    return share


def _write_redline(diff: Diff, file: Path, everything: bool) -> None:
    """A note of one of the sides is an easy name to give by mistake, so only a redline is replaced."""
    from ..review.redline import GENERATOR, write_redline

    if file.is_file() and (old := file.read_bytes()) and GENERATOR.encode() not in old[:1024]:
        raise EnvironmentFailure(phrase("not_a_redline", file=str(file)))
    content = write_redline(diff, everything).encode(errors="replace")
    if file.exists() and not file.is_file():  # a pipe is written to, and never replaced
        file.write_bytes(content)
        return
    file.parent.mkdir(parents=True, exist_ok=True)
    write_atomically(file, content)


def _extract(done: "Verification", folder: Path) -> None:
    from ..review.extract import extract

    if any(outcome.verdict == "refused" for outcome in done.outcomes):
        tell(phrase("not_extracted"), done.style)
    else:
        tell(phrase("extracted", file=str(extract(done.outcomes, folder))), done.style)


def _verification(file: Path, done: "Verification") -> Iterator[Line]:
    speaker = Speaker(done.style.language)
    say = speaker.say
    verdict = "forged" if done.findings else "genuine_text" if done.compared == "text" else "genuine"
    yield Line(say(verdict, file=str(file), count=len(done.findings)), "bad" if done.findings else "good")
    for finding in done.findings[:_MOST_FINDINGS]:
        yield from _finding(finding, speaker)
    if len(done.findings) > _MOST_FINDINGS:
        yield Line(f"  {say('more', count=len(done.findings) - _MOST_FINDINGS)}")
    documents = [
        Line(
            "  "
            + say("verified_document", id=own.document.id, verdict=speaker.verdict(own.verdict), hash=own.input_hash)
        )
        for own in done.outcomes
        if own.verdict != "refused"
    ]
    yield from [Line(say("recomputed"), "heading"), *_first(documents, _MOST_DOCUMENTS, speaker)] if documents else ()
    versions = {"theirs": done.version, "ours": __version__}
    remarks = {
        f"compared_{done.compared}": True,
        "lacks_templates": done.lacks_templates,
        "other_layout": done.compared == "text" and not done.lacks_templates,
        "other_version": done.version != __version__,
        "other_version_differs": done.version != __version__ and bool(done.findings),
        "signed": done.signed,
    }
    yield from (Line(say(key, count=done.pages, **versions)) for key, applies in remarks.items() if applies)
    yield from [Line(say("unbound", count=done.unbound))] if done.unbound else ()


def _finding(finding: Finding, speaker: Speaker) -> Iterator[Line]:
    key, box = f"finding_{finding.kind}", finding.box
    if finding.kind == "text" and not (finding.expected and finding.found):
        key += "_removed" if finding.expected else "_added"
    key += "_over" * (finding.kind == "annotation" and bool(finding.expected))
    absent = speaker.say("absent")
    words = speaker.say(
        key, expected=finding.expected or absent, found=finding.found or absent, context=finding.context
    )
    if box:
        down, across = (round(edge * MM_PER_POINT) for edge in (box.top, box.left))
        words = f"{speaker.say('at_place', page=finding.page, down=down, across=across)}: {words}"
    elif finding.page and finding.kind != "missing":
        words = f"{speaker.say('on_page', page=finding.page)}: {words}"
    yield Line(f"  {words}")
    if box and finding.context and finding.context != finding.expected:
        yield Line(f"    {speaker.say('in_line', line=finding.context)}")


def _first(lines: list[Line], most: int, speaker: Speaker) -> list[Line]:
    return lines if len(lines) <= most else [*lines[:most], Line(f"  {speaker.say('more', count=len(lines) - most)}")]


def _refuse(unusable: Unusable, style: Style) -> int:
    for message in (unusable.message, *unusable.details):
        tell(message, style)
    return REFUSED


def _print(lines: Iterable[Line]) -> None:
    styled = [typer.style(text, _TONES[tone][0], bold=_TONES[tone][1]) if tone else text for text, tone in lines]
    if styled:
        typer.echo("\n".join(styled))


def _print_json(content: object) -> None:
    print(json.dumps(content, ensure_ascii=False, allow_nan=False))
