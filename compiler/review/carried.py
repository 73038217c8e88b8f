"""Reads what a PDF carries. Nothing in the file is trusted: every size is bounded before it is unpacked."""

import io
import json
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pikepdf

from calcnote.calculations.core import Text

from ..read.decoding import read_bytes
from ..read.limits import MEGABYTE
from ..read.problem import Unreadable
from ..results import Json
from ..write.binding import bound_prefix
from .attachments import FORMAT, INPUT, PRINTING, RESULTS, VOLUME
from .unusable import Foreign, Unusable, is_pdf, malformed_as

MOST_PDF_BYTES = 512 * MEGABYTE
MOST_ATTACHED_BYTES = 32 * MEGABYTE

ALTERED = Text(
    "вложения PDF повреждены или изменены; запросите исходный файл",
    "the attachments of the PDF are damaged or altered; ask for the original file",
)
_NOT_PDF = Text("это не PDF; нужна записка в формате PDF", "this is not a PDF; a PDF note is needed")
_DAMAGED = Text(
    "PDF повреждён или обрезан; запросите файл заново", "the PDF is damaged or truncated; ask for the file again"
)
_LOCKED = Text(
    "PDF защищён паролем, а calcnote этого не делает; запросите исходный файл",
    "the PDF is locked with a password, which calcnote never does; ask for the original file",
)
_NO_FILE = Text(
    "во вложениях PDF нет файла {name}; запросите исходный PDF",
    "the PDF lacks its attachment {name}; ask for the original",
)
_TOO_LARGE = Text(
    "вложение {name} больше {limit} МБ; calcnote таких не создаёт",
    "the attachment {name} is over {limit} MB, which calcnote never writes",
)
_NEWER = Text(
    "вложения записаны в формате более новой версии calcnote; обновите программу",
    "the attachments are in the format of a newer calcnote; update it",
)
_FOREIGN = Text(
    "в PDF нет исходных данных calcnote: он создан другой программой либо пересохранён без вложений",
    "the PDF carries no calcnote input: another program made it, or it was saved again without its attachments",
)


@dataclass(frozen=True)
class Carried:
    """The attachments of one note. Methods raise Unusable."""

    files: dict[str, Any]  # of the whole PDF
    prefix: str = ""  # of a note in a volume

    def data(self, name: str) -> bytes:
        name = self.prefix + name
        if name not in self.files:
            raise Unusable(_NO_FILE(name=name[:80]))
        try:
            with malformed_as(ALTERED):
                return _unpacked(self.files[name].EF.F, name)
        except (pikepdf.PdfError, zlib.error):
            raise Unusable(ALTERED) from None

    def json(self, name: str) -> Json:
        with malformed_as(ALTERED):
            content: Json = json.loads(self.data(name))
            if name in (PRINTING, VOLUME) and content["format"] > FORMAT:
                raise Unusable(_NEWER)
            return {**content}


@dataclass(frozen=True)
class Opened:
    content: bytes
    notes: list[Carried]
    volume: Json | None


@contextmanager
def opened(file: Path) -> Iterator[Opened]:
    try:
        content = read_bytes(file, MOST_PDF_BYTES)
    except Unreadable as unreadable:
        raise Unusable(unreadable.problems[0].refusal.message) from None
    if not is_pdf(content[:1024]):
        raise Unusable(_NOT_PDF)
    # Viewers mend a broken file each in its own way, so a mended one proves nothing.
    try:
        pdf = pikepdf.open(io.BytesIO(content), attempt_recovery=False)
    except pikepdf.PasswordError:
        raise Unusable(_LOCKED) from None
    except (pikepdf.PdfError, ValueError, RuntimeError):
        raise Unusable(_DAMAGED) from None
    with pdf:
        if b"%%EOF" not in content[-1024:]:
            raise Unusable(_DAMAGED)
        whole = Carried(_attached(pdf))
        if VOLUME in whole.files:
            volume = whole.json(VOLUME)
            with malformed_as(ALTERED):
                count = sum("sheets" in row for row in volume["rows"])
            notes = [Carried(whole.files, bound_prefix(number)) for number in range(1, count + 1)]
            yield Opened(content, notes, volume)
        elif whole.files.keys().isdisjoint((INPUT, RESULTS, PRINTING)):
            raise Foreign(_FOREIGN)
        else:
            yield Opened(content, [whole], None)


def _attached(pdf: pikepdf.Pdf) -> dict[str, Any]:
    try:
        with malformed_as(ALTERED):
            tree = pdf.Root.get("/Names", pikepdf.Dictionary()).get("/EmbeddedFiles")
            return {} if tree is None else {name: spec.obj for name, spec in pdf.attachments.items()}
    except (pikepdf.PdfError, RuntimeError):
        raise Unusable(ALTERED) from None


def _unpacked(stream: Any, name: str) -> bytes:
    """Only from the PDF's own bytes, and only by the one filter that can be stopped at a size."""
    filters = stream.get("/Filter")
    filters = [] if filters is None else list(filters) if isinstance(filters, pikepdf.Array) else [filters]
    if filters not in ([], [pikepdf.Name.FlateDecode]) or "/F" in stream:
        raise ValueError(filters)
    data: bytes = stream.read_raw_bytes()
    if filters:
        data = zlib.decompressobj().decompress(data, MOST_ATTACHED_BYTES + 1)
    if len(data) > MOST_ATTACHED_BYTES:
        raise Unusable(_TOO_LARGE(name=name[:80], limit=str(MOST_ATTACHED_BYTES // MEGABYTE)))
    return data
