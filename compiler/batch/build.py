"""A build: the notes that are not already there, and then the files over all of them."""

import errno
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING

from calcnote.calculations.core import Refusal

from ..compose.listing import Listed, governing_rows
from ..environment_error import EnvironmentFailure, explained
from ..output.cache import Cache, Made
from ..output.files import digest
from ..output.folder import Folder
from ..pipeline import FORMATS, Job, Report
from ..read.documents import Document
from ..read.problem import Problem
from ..read.project import Project
from ..resources import say
from ..typeset.inline import plain
from .keys import Keys, digest_of
from .workers import Workers

if TYPE_CHECKING:
    from ..write.certificate import Checksum

# Their names are reserved, so the folder takes them for documents like any other.
_INDEX, _REGISTER, _VOLUME, _SUMMARY, _CERTIFICATE = _OVERALL = (
    "index",
    "register",
    "volume",
    "volume-summary",
    "certifying-sheet",
)
_FULL = (errno.ENOSPC, errno.EDQUOT)


@dataclass(frozen=True)
class Extras:
    volume: bool = False
    summary: bool = False
    limit: int = 80_000_000  # bytes in a file of a volume
    checksum: "Checksum | None" = None  # asks for the certifying sheet


@dataclass
class Build:
    """Methods raise EnvironmentFailure or OSError for what stops the whole build."""

    project: Project
    job: Job
    folder: Folder
    workers: Workers = field(default_factory=Workers)
    extras: Extras = field(default_factory=Extras)
    reused: int = 0  # documents
    problems: list[Problem] = field(default_factory=list)  # of the files over all documents
    failures: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        self._keys, self._cache = Keys(self.job), Cache(self.folder.path)

    def run(self, chosen: Sequence[Document], advance: Callable[[], None] = lambda: None) -> list[Report]:
        """A report for each chosen document, without its files."""
        everything = self.project.documents
        try:
            if len(chosen) == len(everything):
                for name in self.folder.retire_project({*_OVERALL, *(own.id for own in everything if own.has_files)}):
                    self._cache.forget(name)
            reports = self._notes(chosen, advance)
            listed = {id(own): self._listed(own, reports.get(id(own)) or self._kept(own)) for own in everything}
            self._overall(list(listed.values()), [listed[id(own)] for own in chosen], reports.values())
        except BaseException:
            # Some notes may be new by now, so what was said of all of them no longer holds.
            for name in _OVERALL if self.folder.published else ():
                self.folder.publish(name, "", {})
            raise
        self._cache.save()
        return [reports[id(document)] for document in chosen]

    def _notes(self, chosen: Sequence[Document], advance: Callable[[], None]) -> dict[int, Report]:
        reports: dict[int, Report] = {}
        for document in () if self.folder.force else chosen:
            if kept := self._kept(document):
                reports[id(document)] = kept
                advance()
        self.reused = len(reports)
        pending = [document for document in chosen if id(document) not in reports]
        with closing(self.workers.compile(pending, self.job)) as made:
            for document, report in zip(pending, made, strict=True):
                reports[id(document)] = self._publish(document, report)
                advance()
        return reports

    def _kept(self, document: Document) -> Report | None:
        if document.problems:
            return None
        made = self._intact(document.id, self._keys.of(document))
        if not (made and made.summary and set(self.job.output.formats) <= set(made.formats)):
            return None
        self.folder.keep(document.id, made.summary.input_hash or "", made.files)
        return Report(made.summary, notices=made.notices or [])

    def _intact(self, name: str, key: str) -> Made | None:
        made = self._cache.get(name, key)
        return made if made and self.folder.holds(made.files) else None

    def _publish(self, document: Document, report: Report) -> Report:
        files, report.files, summary = report.files, {}, report.summary
        if not document.has_files:
            return report
        if not self._write(document.id, summary.input_hash, files, report.failures) or summary.input_hash is None:
            self._cache.forget(document.id)
        elif not report.failures:
            key = self._keys.of(document)
            other = self._intact(document.id, key) or Made(key, [], {})
            formats = sorted({*other.formats, *self.job.output.formats})
            hashes = other.files | {name: digest(content) for name, content in files.items()}
            self._cache.put(document.id, Made(key, formats, dict(sorted(hashes.items())), summary, report.notices))
        return report

    def _write(self, name: str, input_hash: str | None, files: Mapping[str, bytes], failures: list[str]) -> bool:
        """One file that cannot be replaced stops no other document; a full disk stops all."""
        try:
            self.folder.publish(name, input_hash, files)
        except (EnvironmentFailure, OSError) as failure:
            if isinstance(failure, OSError) and failure.errno in _FULL:
                raise
            failures.append(plain(explained(failure, self.folder.path), self.job.style))
            return False
        return True

    def _listed(self, document: Document, report: Report | None) -> Listed:
        batch = None if document.row is None else int(document.path[-1])
        if report is None:
            return Listed(document.id, batch, None)
        current = self.folder.files_of(document.id, report.summary.input_hash or "") if document.has_files else ()
        names = {format: f"{document.id}.{format}" for format in FORMATS if format in self.job.output.formats}
        files = {format: name for format, name in names.items() if name in current}
        return Listed(document.id, batch, report.summary, files, report.errors[0].text if report.errors else "")

    def _overall(self, rows: list[Listed], chosen: list[Listed], reports: Iterable[Report]) -> None:
        from ..write.index import INDEX, write_index
        from ..write.register import REGISTER, write_register

        settings, style = self.job.settings, self.job.style
        state = digest_of([(row.id, row.summary and row.summary.input_hash) for row in rows])
        self._write(_INDEX, state, {INDEX: write_index(rows, settings, style).encode()}, self.failures)
        self._write(_REGISTER, state, {REGISTER: write_register(rows, settings, style)}, self.failures)
        state = digest_of(state, self._keys.common)  # a volume must be the notes as they are now printed
        for name in (_VOLUME, _SUMMARY):
            self.folder.publish(name, state, {})
        try:
            # A volume that lacked a note would look whole.
            if not any(report.failures for report in reports):
                self._bind(chosen, state)
        except Refusal as refusal:
            self.problems.append(self.project.documents[0].tree.locate(refusal, "project"))
        finally:
            self.folder.publish(_CERTIFICATE, self.folder.state_of_pdfs(besides=_CERTIFICATE), {})

    def _bind(self, rows: list[Listed], state: str) -> None:
        volumes = [name for name, wanted in ((_VOLUME, self.extras.volume), (_SUMMARY, self.extras.summary)) if wanted]
        for name in volumes:
            self._volume(name, rows, state)
        if self.extras.checksum and not self.failures:
            self._certificate(self.extras.checksum, rows, volumes, state)

    def _volume(self, name: str, rows: list[Listed], state: str) -> None:
        from .volume import volume_files

        documents = {document.id: document for document in self.project.documents if document.has_files}
        bound = governing_rows(rows) if name == _SUMMARY else [row for row in rows if "pdf" in row.files]
        keys = [self._keys.of(documents[row.id]) for row in bound]
        key = digest_of(self._keys.common, name, self.extras.limit, keys, [replace(row, files={}) for row in rows])
        if not self.folder.force and (made := self._intact(name, key)):
            self.folder.keep(name, state, made.files)
            return
        hashes, notes = {}, self._pdfs([documents[row.id] for row in bound], bound)
        for file, content in volume_files(name, rows, notes, self.job, self.project.logo, self.extras.limit):
            if not self._write(name, state, {file: content}, self.failures):
                return
            hashes[file] = digest(content)
        self.folder.retire_others(name, hashes)
        self._cache.put(name, Made(key, [], hashes))

    def _pdfs(self, documents: list[Document], rows: list[Listed]) -> dict[str, Path | bytes]:
        """A summary needs only a few notes, and makes them itself if the build wrote no PDF."""
        if "pdf" in self.job.output.formats:
            return {row.id: self.folder.path / row.files["pdf"] for row in rows}
        job = replace(self.job, output=replace(self.job.output, formats=("pdf",)))
        notes: dict[str, Path | bytes] = {}
        for report in self.workers.compile(documents, job):
            if not report.files:
                why = [*report.failures, *(message.text for message in report.errors)]
                raise EnvironmentFailure(say("quoted_reason", name=report.summary.id, why=why[0]))
            notes[report.summary.id] = report.files[f"{report.summary.id}.pdf"]
        return notes

    def _certificate(self, checksum: "Checksum", rows: list[Listed], volumes: list[str], state: str) -> None:
        from ..compose.cover import cover_of
        from ..compose.page import Page
        from ..write.certificate import CERTIFICATE, Certified, write_certificate

        settings, page, path = self.job.settings, Page(self.job.style, []), self.folder.path
        cover = cover_of(page, settings, "", settings.designation, None, settings.changes or [])
        files = [
            Certified(
                cover.designation, page.plain(say("volume" if name == _VOLUME else "summary_volume")), path / file
            )
            for name in volumes
            for file in sorted(self.folder.files_of(name, state), key=lambda own: (len(own), own))
        ] or [
            Certified(row.summary.designation, row.summary.title, path / row.files["pdf"])
            for row in rows
            if row.summary and "pdf" in row.files
        ]
        if files:
            content = write_certificate(files, checksum, cover, self.job.style)
            pdfs = self.folder.state_of_pdfs(besides=_CERTIFICATE)
            self._write(_CERTIFICATE, pdfs, {CERTIFICATE: content}, self.failures)
