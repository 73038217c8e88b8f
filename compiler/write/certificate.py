"""The information-certifying sheet (ИУЛ): each file with its checksum, size and time, and lines to sign on."""

import datetime
import hashlib
import zlib
from collections.abc import Sequence
from pathlib import Path
from typing import Literal, NamedTuple

from calcnote import __version__

from ..compose.nodes import Cover
from ..resources import say
from ..typeset.inline import plain
from ..typeset.style import Style
from .environment import BUILT_IN, render
from .pdf import compile_pdf
from .typst import NO_DATE, typst_string

CERTIFICATE = "certifying-sheet.pdf"
Checksum = Literal["md5", "crc32", "sha256"]
_NAMES = {"md5": "MD5", "crc32": "CRC32", "sha256": "SHA-256"}


class Certified(NamedTuple):
    designation: str
    title: str
    file: Path


def write_certificate(files: Sequence[Certified], checksum: Checksum, cover: Cover, style: Style) -> bytes:
    """Its times are the files' real ones, so it alone depends on the clock."""
    source = render(
        "certificate.typ.jinja",
        BUILT_IN,
        typst_string,
        language=style.language,
        cover=cover,
        date=cover.date or NO_DATE,
        files=[{**own._asdict(), **_facts(own.file, checksum)} for own in files],
        change=cover.changes[-1][0] if cover.changes else "—",
        say=lambda key: plain(
            say(key, algorithm=_NAMES[checksum], version=__version__, designation=cover.designation), style
        ),
    )
    return compile_pdf(source)


def _facts(file: Path, checksum: Checksum) -> dict[str, str]:
    content = file.read_bytes()
    value = f"{zlib.crc32(content):08x}" if checksum == "crc32" else ""
    value = value or hashlib.new(checksum, content, usedforsecurity=False).hexdigest()
    changed = datetime.datetime.fromtimestamp(file.stat().st_mtime).astimezone()
    time = f"{changed:%d.%m.%Y %H:%M:%S} UTC{changed.isoformat()[-6:]}"
    return {"name": file.name, "size": str(len(content)), "time": time, "checksum": value.upper()}
