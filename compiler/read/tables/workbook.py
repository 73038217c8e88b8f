"""Tells what a table's file is by its content, and guards the readers from what would swamp them."""

import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import NamedTuple

from calcnote.calculations.core import Text, bad_value

from .. import limits
from ..limits import too_large
from ..problem import Cell, Unreadable, unreadable
from .grid import Grid

_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_MOST_PARTS = 10_000
_DAMAGED = Text(
    "книга повреждена, защищена паролем или записана не в формате XLSX, XLS или ODS; откройте её и сохраните как XLSX",
    "the workbook is damaged, has a password, or is not XLSX, XLS or ODS; open it and save it as XLSX",
)


class Sheet(NamedTuple):
    name: str
    visible: bool
    read: Callable[[], Grid]


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _COMPOUND))


def sheets_of(content: bytes, file: str) -> list[Sheet]:
    """Call it, and read the sheets, under `guarded`."""
    if content.startswith(_COMPOUND):
        from .xls import xls_sheets

        return xls_sheets(content, file)
    archive = zipfile.ZipFile(io.BytesIO(content))
    # zipfile never unpacks a part past its declared size, so the declared sizes bind.
    parts = archive.infolist()
    if len(parts) > _MOST_PARTS or sum(part.file_size for part in parts) > limits.UNPACKED_BYTES:
        raise unreadable(too_large("unpacked", limits.UNPACKED_BYTES), Cell(file))
    for part in parts:
        _require_plain(archive, part)
    if "content.xml" in archive.namelist():
        from .ods import ods_sheets

        return ods_sheets(content, archive.read("content.xml"), file)
    from .xlsx import xlsx_sheets

    return xlsx_sheets(content, archive, file)


@contextmanager
def guarded(file: str) -> Iterator[None]:
    """The readers fail on a damaged file in more ways than they document, and warn of styles that we do not use."""
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except (Unreadable, KeyboardInterrupt, ImportError):
        raise
    except BaseException:  # a panic of a reader in Rust is no Exception
        raise unreadable(bad_value(_DAMAGED), Cell(file)) from None


def _require_plain(archive: zipfile.ZipFile, part: zipfile.ZipInfo) -> None:
    """No spreadsheet writes another compression or XML entities; both can expand past any declared size."""
    if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise ValueError(part.filename)
    with archive.open(part) as stream:
        start = stream.read(2**16).replace(b"\0", b"")
        while stream.read(2**20):  # a part that is longer than declared fails its checksum here
            pass
    if re.search(rb"<!ENTITY", start):
        raise ValueError(part.filename)
