"""Compares pages in a process of its own, as a hostile page can take any time and memory to draw."""

import contextlib
import os
import sys
from dataclasses import dataclass
from multiprocessing import get_context
from typing import TYPE_CHECKING, Any, NamedTuple

from .words import Finding

if TYPE_CHECKING:
    from .loose import Layout

_SECONDS, _SECONDS_A_PAGE = 120, 3
_MOST_MEMORY = 6 * 2**30
_MOST_SPARE_PAGES = 1000


class Stretch(NamedTuple):
    """Pages of their file that hold one note, and that note as we lay it out."""

    pages: range | None  # None for all
    reference: bytes
    layout: "Layout"


@dataclass(frozen=True)
class Compared:
    findings: list[Finding]
    pages: int
    exactly: bool
    signed: bool


def compare_pages(theirs: bytes, ours: bytes | None, stretches: list[Stretch], pages: int) -> Compared | None:
    """Exactly with `ours`; by `stretches` without it, or if most pages differ. None if the pages cannot be read."""
    context = get_context("spawn")
    receiver, sender = context.Pipe(duplex=False)
    process = context.Process(target=_work, args=(sender, theirs, ours, stretches, pages), daemon=True)
    process.start()
    sender.close()
    try:
        compared: Compared | None = receiver.recv() if receiver.poll(_SECONDS + _SECONDS_A_PAGE * pages) else None
    except EOFError:
        compared = None
    finally:
        process.kill()
        process.join()
        receiver.close()
    return compared


def _work(sender: Any, *arguments: Any) -> None:
    for name in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"):
        os.environ[name] = "1"
    if sys.platform == "linux":
        import resource

        with contextlib.suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_DATA, (_MOST_MEMORY, _MOST_MEMORY))
    try:
        sender.send(_compared(*arguments))
    except (RuntimeError, ValueError, TypeError, LookupError, AttributeError, MemoryError, _pdf_error()):
        sender.send(None)


def _pdf_error() -> type[Exception]:
    from pikepdf import PdfError

    return PdfError


def _compared(content: bytes, reference: bytes | None, stretches: list[Stretch], pages: int) -> Compared:
    from pypdfium2 import PdfDocument

    from .exact import compare_exactly
    from .loose import compare_loosely
    from .overlays import overlays_of

    theirs = PdfDocument(content)
    if len(theirs) > 2 * pages + _MOST_SPARE_PAGES:
        raise ValueError(len(theirs))
    overlays, signed = overlays_of(content, theirs)
    findings = [] if reference is None else list(compare_exactly(theirs, PdfDocument(reference)))
    relaid = 2 * len({finding.page for finding in findings}) > len(theirs)
    exactly = reference is not None and not (relaid and stretches)
    if not exactly:
        findings = [
            finding
            for own in stretches
            for finding in compare_loosely(
                theirs, own.pages or range(len(theirs)), PdfDocument(own.reference), own.layout
            )
        ]
    return Compared(sorted([*overlays, *findings], key=lambda own: own.page or 0), len(theirs), exactly, signed)
